# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/rockchip/rockchip,dsi-link.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Lane rate, second link and TE of a Rockchip DSI host

maintainers:
  - rkdrm maintainers <maintainers@users.noreply.rkdrm.example>

description:
  What rkdrm reads in a host's node beside mainline's rockchip,dw-mipi-dsi.yaml
  or rockchip,rk3588-mipi-dsi2.yaml, and dsi-controller.yaml. A clock called hclk,
  as in Rockchip's trees, is enabled too, and sys may be called sys_clk.

select:
  properties:
    compatible:
      contains:
        enum:
          - rockchip,px30-mipi-dsi
          - rockchip,rk1808-mipi-dsi
          - rockchip,rk3128-mipi-dsi
          - rockchip,rk3288-mipi-dsi
          - rockchip,rk3399-mipi-dsi
          - rockchip,rk3568-mipi-dsi
          - rockchip,rk3576-mipi-dsi2
          - rockchip,rk3588-mipi-dsi2
          - rockchip,rv1126-mipi-dsi
  required:
    - compatible

properties:
  rockchip,lane-rate:
    description:
      The rate of one lane, in Mbit/s or, from 80000 up, in kbit/s. Without it,
      or with 0, the rate is automatic. A C-PHY counts symbols.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 4500000

  rockchip,dual-channel:
    description:
      The SoC's other host, which must be enabled, carries half of each line of
      this one's panel. Only its presence counts, so the phandle of older trees
      works too. So does mainline's form, with clock-master.
    type: boolean

  rockchip,data-swap:
    description:
      On the host that leads two links, gives the left half to the SoC's second
      host. RK3288 cannot do this.
    type: boolean

  te-gpios:
    description:
      In command mode, a frame starts when this pin becomes active. It may
      stand in the panel's node instead. PX30 cannot wait for it. Without it,
      RK3576 and RK3588 wait for their own TE pin, which needs a pinctrl here.
    maxItems: 1

  disable-hold-mode:
    description: In command mode, frames go out freely, whatever te-gpios says.
    type: boolean

additionalProperties: true

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    dsi@ff960000 {
        compatible = "rockchip,rk3399-mipi-dsi", "snps,dw-mipi-dsi";
        reg = <0xff960000 0x8000>;

        rockchip,dual-channel;
        rockchip,lane-rate = <1000>;
        te-gpios = <&gpio2 3 GPIO_ACTIVE_HIGH>;
    };
