# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/rockchip/rockchip,lvds.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The LVDS transmitters of Rockchip SoCs, in mainline's binding and Rockchip's

maintainers:
  - rkdrm maintainers <maintainers@users.noreply.rkdrm.example>

description: |
  A transmitter is bits of the GRF in front of a PHY. Mainline's node for
  RK3288 has the PHY's registers; every other has phys.

  RK3568 has a node for each channel. The second has the alias lvds1, or that
  name. For a panel with two channels the first has dual-channel, and the
  panel's ports say which pixels each takes; see ../panel/simple-panel.yaml.

properties:
  compatible:
    enum:
      - rockchip,px30-lvds
      - rockchip,rk3126-lvds
      - rockchip,rk3288-lvds
      - rockchip,rk3568-lvds

  reg:
    maxItems: 1

  clocks:
    maxItems: 1

  clock-names:
    const: pclk_lvds

  power-domains:
    maxItems: 1

  phys:
    maxItems: 1

  phy-names:
    enum: [dphy, phy]

  pinctrl-names:
    description: The syncs and the clock, for rockchip,output = "rgb".
    const: lcdc

  dual-channel:
    description:
      The panel takes two channels. On RK3568 it is enough that both
      transmitters lead to it.
    type: boolean

  rockchip,dual-channel:
    description: The same as dual-channel.
    type: boolean

  rockchip,data-swap:
    description: Exchanges the two channels.
    type: boolean

  rockchip,output:
    description:
      duallvds is the same as dual-channel, and rgb makes RK3288's pins a
      parallel output. The default is lvds; but rgb on a node with reg whose
      sink is no simple-panel and has no data-mapping.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [lvds, duallvds, rgb]

  rockchip,data-mapping:
    description: For a panel that names no mapping.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [vesa, jeida]
    deprecated: true

  rockchip,data-width:
    description: Goes with rockchip,data-mapping.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [18, 24]
    default: 24
    deprecated: true

  rockchip,grf:
    description: Marks mainline's form, which then has mainline's defaults.
    $ref: /schemas/types.yaml#/definitions/phandle

  ports:
    $ref: /schemas/graph.yaml#/properties/ports
    properties:
      port@0:
        $ref: /schemas/graph.yaml#/properties/port
        description: An endpoint for each VOP or video port; the enabled ones are used.

      port@1:
        $ref: /schemas/graph.yaml#/properties/port
        description: To the panel or bridge.

    required:
      - port@0

patternProperties:
  "^avdd(1v0|1v8|3v3)-supply$":
    description: RK3288's analog supplies. As on mainline, they must be on already.

required:
  - compatible
  - ports

oneOf:
  - required: [phys]
  - required: [reg, clocks, clock-names]

allOf:
  - if:
      properties:
        compatible:
          enum:
            - rockchip,px30-lvds
            - rockchip,rk3126-lvds
            - rockchip,rk3568-lvds
    then:
      properties:
        reg: false
  - if:
      properties:
        compatible:
          enum:
            - rockchip,px30-lvds
            - rockchip,rk3126-lvds
    then:
      properties:
        dual-channel: false
        rockchip,dual-channel: false

additionalProperties: false

examples:
  - |
    lvds {
        compatible = "rockchip,rk3568-lvds";
        phys = <&video_phy0>;
        phy-names = "phy";
        rockchip,dual-channel;

        ports {
            #address-cells = <1>;
            #size-cells = <0>;

            port@0 {
                reg = <0>;

                endpoint {
                    remote-endpoint = <&vp1_out_lvds>;
                };
            };

            port@1 {
                reg = <1>;

                endpoint {
                    remote-endpoint = <&panel_in_odd>;
                };
            };
        };
    };
