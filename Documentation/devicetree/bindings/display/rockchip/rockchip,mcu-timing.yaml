# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/rockchip/rockchip,mcu-timing.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The bus cycle of a Rockchip VOP's MCU interface

maintainers:
  - rkdrm maintainers <maintainers@users.noreply.rkdrm.example>

description: |
  Children of a VOP or of its port: mcu-timing for pixels, and mcu-bypass-timing
  for commands and reads. The numbers count dclk periods, and must keep to

    cs-pst <= rw-pst < rw-pend <= cs-pend <= pix-total

  An mcu-timing with numbers makes any described panel an MCU one. Without them
  the driver derives a timing for an MCU panel.

select:
  properties:
    $nodename:
      pattern: "^mcu-(bypass-)?timing$"

properties:
  mcu-pix-total:
    description: One less than the periods in a cycle.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 63

  mcu-hold-mode:
    description: With 1 in mcu-timing, a frame goes out only when the picture changes.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]

patternProperties:
  "^mcu-(cs|rw)-pst$":
    description: Where the chip select, or the write or read strobe, falls.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  "^mcu-(cs|rw)-pend$":
    description: Where it rises.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

additionalProperties: false

examples:
  - |
    mcu-timing {
        mcu-pix-total = <5>;
        mcu-cs-pst = <1>;
        mcu-cs-pend = <4>;
        mcu-rw-pst = <2>;
        mcu-rw-pend = <3>;
        mcu-hold-mode = <1>;
    };
