# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/rockchip/rockchip,dp-link.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HPD and the second link of eDP and DisplayPort on RK3576 and RK3588

maintainers:
  - rkdrm maintainers <maintainers@users.noreply.rkdrm.example>

description:
  What rkdrm reads in these nodes beside mainline's rockchip,analogix-dp.yaml
  and rockchip,dw-dp.yaml. The endpoint of port 1 may have link-frequencies, and
  an eDP controller takes the optional properties of rockchip,rk3568-edp.yaml.

select:
  properties:
    compatible:
      contains:
        enum:
          - rockchip,rk3576-dp
          - rockchip,rk3576-edp
          - rockchip,rk3588-dp
          - rockchip,rk3588-edp
  required:
    - compatible

properties:
  force-hpd:
    description: Nothing is wired to the HPD pin.
    type: boolean

  hpd-gpios:
    description: HPD is wired to this GPIO, and not to the transmitter's pin.
    maxItems: 1

  rockchip,dual-channel:
    description:
      RK3588's other eDP controller, which must be enabled, carries the right
      half of each line of this one's panel. It may be spelt dual-channel.
    type: boolean

  rockchip,split-mode:
    description:
      The same for two like sinks side by side, whose modes are then doubled in
      width. It may be spelt split-mode.
    type: boolean

  rockchip,data-swap:
    description: In edp0, with one of those two, gives the left half to edp1.
    type: boolean

additionalProperties: true

examples:
  - |
    edp@fdec0000 {
        compatible = "rockchip,rk3588-edp";
        reg = <0xfdec0000 0x1000>;
        force-hpd;
        rockchip,dual-channel;
        rockchip,data-swap;
    };
