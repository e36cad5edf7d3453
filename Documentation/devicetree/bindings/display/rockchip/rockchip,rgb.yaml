# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/rockchip/rockchip,rgb.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The parallel output of Rockchip SoCs, in Rockchip's binding

maintainers:
  - rkdrm maintainers <maintainers@users.noreply.rkdrm.example>

description:
  It carries RGB, an MCU bus, BT.656 or BT.1120, as its panel says. The timing
  of an MCU bus is under the VOP that feeds it; see rockchip,mcu-timing.yaml.

properties:
  compatible:
    enum:
      - rockchip,px30-rgb
      - rockchip,rk1808-rgb
      - rockchip,rk3128-rgb
      - rockchip,rk3188-rgb
      - rockchip,rk3288-rgb
      - rockchip,rk3308-rgb
      - rockchip,rk3506-rgb
      - rockchip,rk3568-rgb
      - rockchip,rk3576-rgb
      - rockchip,rk3588-rgb
      - rockchip,rv1106-rgb
      - rockchip,rv1126-rgb

  phys:
    description:
      The PHY whose pins carry signals as TTL. On RK3288 those are all the data,
      and on RK3128 D0 to D9. On PX30 they stand in for the pins that the m1
      group lacks.
    maxItems: 1

  phy-names:
    const: phy

  rockchip,data-sync-bypass:
    description:
      Bypasses the stage that retimes the data at the pins. For an MCU panel
      the driver does so anyway.
    type: boolean

  ports:
    $ref: /schemas/graph.yaml#/properties/ports
    properties:
      port@0:
        $ref: /schemas/graph.yaml#/properties/port
        description: An endpoint for each VOP or video port; the enabled ones are used.

      port@1:
        $ref: /schemas/graph.yaml#/properties/port
        description: To the panel or bridge. An mcu-panel child needs none.

    required:
      - port@0

patternProperties:
  "^mcu-panel":
    description: See ../panel/simple-panel.yaml.
    type: object

required:
  - compatible
  - ports

if:
  properties:
    compatible:
      enum:
        - rockchip,rk3128-rgb
        - rockchip,rk3288-rgb
then:
  required:
    - phys

additionalProperties: false

examples:
  - |
    #include <dt-bindings/display/media-bus-format.h>

    rgb {
        compatible = "rockchip,rk3506-rgb";

        mcu-panel {
            bus-format = <MEDIA_BUS_FMT_RGB565_1X16>;
            rkdrm,id-command = <0xd3>;
            rkdrm,id = [00 94 88];
            panel-init-sequence = [00 78 01 11  00 00 02 29 2c];

            display-timings {
                timing0 {
                    clock-frequency = <10453500>;
                    hactive = <320>;
                    hfront-porch = <5>;
                    hsync-len = <10>;
                    hback-porch = <10>;
                    vactive = <480>;
                    vfront-porch = <5>;
                    vsync-len = <10>;
                    vback-porch = <10>;
                };
            };
        };

        ports {
            #address-cells = <1>;
            #size-cells = <0>;

            port@0 {
                reg = <0>;

                endpoint {
                    remote-endpoint = <&vop_out_rgb>;
                };
            };
        };
    };
