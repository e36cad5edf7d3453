# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/rockchip/rkdrm,display-keeper.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Keeps a bootloader's display powered until rkdrm has taken it over

maintainers:
  - rkdrm maintainers <maintainers@users.noreply.rkdrm.example>

description:
  A node whose children hold power domains and supplies through drivers
  of the kernel's. rkdrm removes their devices after the hand-over.

select:
  required:
    - rkdrm,until-handover

properties:
  compatible:
    const: simple-mfd

  rkdrm,until-handover:
    type: boolean
    description: Marks the node.

patternProperties:
  "^domain-[0-9]+-bus$":
    type: object
    description: A simple-bus without children, with one entry in power-domains.

  "^regulator(-[0-9]+)?$":
    type: object
    description:
      A regulator-fixed-clock that is always on, with the supply as its
      vin-supply and the crystal as its clock. One without any switch would not
      hold its supply.

additionalProperties: true

examples:
  - |
    display-keeper {
        compatible = "simple-mfd";
        #address-cells = <1>;
        #size-cells = <1>;
        ranges;
        rkdrm,until-handover;

        domain-9-bus {
            compatible = "simple-bus";
            #address-cells = <1>;
            #size-cells = <1>;
            ranges;
            power-domains = <&power 9>;
        };

        regulator {
            compatible = "regulator-fixed-clock";
            clocks = <&xin24m>;
            regulator-name = "keeper-regulator";
            regulator-always-on;
            vin-supply = <&vcc3v3_lcd0_n>;
        };
    };
