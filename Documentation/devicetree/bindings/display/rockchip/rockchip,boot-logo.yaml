# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/rockchip/rockchip,boot-logo.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Displays that Rockchip's U-Boot leaves running

maintainers:
  - rkdrm maintainers <maintainers@users.noreply.rkdrm.example>

description: |
  The node "route" under the display subsystem has a child for each display.
  The board gives connect and the names of the pictures. U-Boot adds the
  numbers, and the reg of the reserved memory with the compatible
  "rockchip,drm-logo", which must not be no-map if it is to be freed.

  The names have commas but no vendor's prefix, so they are matched as patterns.

select:
  properties:
    $nodename:
      pattern: "^route-(dp|dsi|edp|hdmi|lvds|rgb)[0-9]?$"
  required:
    - $nodename

properties:
  connect:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: The video port's endpoint that leads to the output.

  force-output:
    type: boolean
    description: For U-Boot alone.

patternProperties:
  "^logo,(uboot|kernel)$":
    $ref: /schemas/types.yaml#/definitions/string
    description: The files of U-Boot's own picture, and of the one for the kernel.

  "^(charge_)?logo,mode$":
    $ref: /schemas/types.yaml#/definitions/string
    enum: [center, fullscreen]

  "^logo,(offset|rotate)$":
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Where the kernel's picture starts in the region, and by how many degrees
      U-Boot has turned it. Its lines are padded to 4 bytes.

  "^logo,(width|height)$":
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 8192

  "^logo,(bpp)$":
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [16, 24, 32]

  "^logo,(ymirror)$":
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
    description: 1 if the last line comes first.

  "^video,(clock|[hv]display|crtc_[hv]sync_end|vrefresh|flags|aspect_ratio)$":
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The mode. The registers count, and only the size must agree.

  "^overscan,(left|right|top|bottom)_margin$":
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100
    default: 100
    description: How much of that half of the screen is used, in percent.

  "^bcsh,(brightness|contrast|saturation|hue)$":
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100
    default: 50

  "^(post-csc,[a-z-]+|cubic_lut,offset)$":
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Not used.

required:
  - connect

additionalProperties: false

examples:
  - |
    route-dsi0 {
        connect = <&vp0_out_dsi0>;
        logo,uboot = "logo.bmp";
        logo,kernel = "logo_kernel.bmp";
        logo,mode = "fullscreen";
    };
