# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/panel/simple-panel.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Panels that the device tree describes, in Rockchip's dialect

maintainers:
  - rkdrm maintainers <maintainers@users.noreply.rkdrm.example>

description: |
  The node carries the panel's timing, delays and commands, so the panel needs
  no driver of its own. The steps are:

    on:  supply on, enable, prepare delay, wait for HPD, reset asserted,
         reset delay, reset released, init delay, init sequence, video,
         enable delay, backlight on
    off: backlight off, disable delay, video off, exit sequence, reset asserted,
         enable off, supply off, unprepare delay

  Of display-timings the native one is the preferred mode, and up to 63 others
  of the same size are offered too. Without a usable native-mode the first is
  native.

  A DSI host's lane rate and second link are in
  ../rockchip/rockchip,dsi-link.yaml.

  An MCU panel is a child of the rgb node whose name starts with mcu-panel, and
  needs no compatible. Its bus's timing is in ../rockchip/rockchip,rgb.yaml.

select:
  anyOf:
    - properties:
        compatible:
          contains:
            enum: [simple-panel, simple-panel-dsi, simple-panel-spi, panel-simple-spi]
      required:
        - compatible
    - properties:
        $nodename:
          pattern: "^mcu-panel"

allOf:
  - $ref: panel-common.yaml#
  - if:
      properties:
        compatible:
          contains:
            const: simple-panel-dsi
      required:
        - compatible
    then:
      required:
        - reg
        - dsi,lanes

properties:
  compatible:
    description:
      Others may come first. A DSI node with a timing is driven as described,
      even if the kernel has a driver for one of those.
    minItems: 1
    maxItems: 4
    contains:
      enum: [simple-panel, simple-panel-dsi, simple-panel-spi, panel-simple-spi]

  reg:
    description: The DSI virtual channel, or the SPI chip select.
    maxItems: 1

  backlight:
    description:
      Without one, a DSI panel gets a backlight device of range 0 to 255 that
      sends DCS command 0x51.

  display-timings: true
  panel-timing: true
  width-mm: true
  height-mm: true
  rotation: true
  power-supply: true
  enable-gpios: true
  ddc-i2c-bus: true
  no-hpd: true
  port: true

  ports:
    description:
      On two LVDS channels, each port has one of dual-lvds-odd-pixels and
      dual-lvds-even-pixels, or of dual-lvds-left-pixels and
      dual-lvds-right-pixels. A line's first pixel is odd.

  reset-gpios:
    description: Active means in reset, so the usual pin is GPIO_ACTIVE_LOW.

  hpd-gpios:
    description: The driver waits up to 2 s for it, unless no-hpd is set.

  power-invert:
    description: The panel has power while its supply is off.
    type: boolean

  bus-format:
    description:
      A number from dt-bindings/display/media-bus-format.h. Those of 16 and 18
      bits switch dithering on. The default is RGB888_1X24, and on LVDS
      RGB888_1X7X4_SPWG.
    $ref: /schemas/types.yaml#/definitions/uint32

  data-mapping:
    description: The order of the bits on LVDS, unless bus-format gives one.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [vesa-24, jeida-24, vesa-18, jeida-18]

  rockchip,data-mapping:
    description: With rockchip,data-width, the older form of data-mapping.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [vesa, jeida]
    default: jeida
    deprecated: true

  rockchip,data-width:
    description: Bits in a pixel on LVDS.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [18, 24]
    default: 24
    deprecated: true

  rockchip,output:
    description: Takes the place of the LVDS transmitter's property of that name.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [lvds, duallvds, rgb]
    deprecated: true

  rgb-mode:
    description: The older form of bus-format.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [p888, p666, p565, s888, s888_dummy]
    deprecated: true

  rkdrm,use-de-active:
    description:
      Makes de-active = <0> count. Otherwise DE is active high, as on Rockchip's
      kernel.
    type: boolean

  rockchip,cmd-type:
    description:
      Gives a simple-panel a bus for its sequences. With spi it needs the three
      spi-*-gpios. With mcu its clock-frequency is the dclk itself.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [spi, mcu]

  spi-max-frequency:
    default: 1000000

  te-gpios:
    description: An MCU frame, or one in DSI's command mode, starts at its rising edge.

  rkdrm,id:
    description:
      What this MCU panel answers to rkdrm,id-command, after a dummy byte. Of
      several mcu-panel nodes, the one that matches is used.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 1
    maxItems: 8

  rkdrm,id-command:
    description: The command that reads the ID.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  bpc:
    description:
      Bits in each colour. 6 makes 3x8 and 4x8 into 3x6 and 4x6, and switches
      dithering on for LVDS.
    $ref: /schemas/types.yaml#/definitions/uint32

  connector-type:
    description: A DRM connector number, for simple-panel. The default is DPI.
    $ref: /schemas/types.yaml#/definitions/uint32

  phy-c-option:
    description: The panel has a C-PHY, of up to 3 lanes. Only on RK3576 and RK3588.
    type: boolean

  scrambling-enable:
    description: The host scrambles its packets. Only on RK3576 and RK3588.
    type: boolean

  compressed-data:
    description:
      The panel takes DSC, which only RK3588 has. The first record of type 0a in
      the init sequence is its PPS, and must agree with the timing and the two
      properties below. Without one, a PPS for 8 bits a pixel is computed from
      those and sent.
    type: boolean

  slice-width:
    description:
      In pixels. A link's share of hactive is 1 or 2 times this, or on the first
      host alone also 4 or 8 times.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  slice-height:
    description: In lines.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  version-major:
    description: Of DSC, for a computed PPS. It and the next may also be one byte.
    $ref: /schemas/types.yaml#/definitions/uint32
    const: 1

  version-minor:
    description: The minor version of DSC.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1, 2]
    default: 1

  dsi,lanes:
    description:
      6 and 8 count the lanes of two hosts. With one host, 8 is taken as 4, as
      by Rockchip's kernel.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 3, 4, 6, 8]

  dsi,format:
    description: RGB888, RGB666, RGB666 packed or RGB565.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1, 2, 3]
    default: 0

  dsi,flags:
    description: |
      Bits of dt-bindings/display/drm_mipi_dsi.h. These have an effect:
        0   video mode
        1   burst; it wins over bit 2
        2   sync pulses rather than sync events
        5   stay in HS during the horizontal front porch
        6   stay in HS during the horizontal back porch
        9   send no EoTp
        10  stop the clock lane when it is idle
        11  send commands in LP
    $ref: /schemas/types.yaml#/definitions/uint32
    default: 0

  supply:
    description: The older name of power-supply. Its regulator needs a regulator-name.
    $ref: /schemas/types.yaml#/definitions/phandle
    deprecated: true

  reset-value:
    description: Ignored, as on Rockchip's kernel.
    $ref: /schemas/types.yaml#/definitions/uint32
    deprecated: true

  stbyb-delay-ms:
    description: Ignored, as on Rockchip's kernel.
    deprecated: true

patternProperties:
  "^spi-(sdi|scl|cs)-gpios$":
    description: Flagged active high. The SoC sends on sdi.
    maxItems: 1

  "^swap-(rb|rg|gb)$":
    description:
      Exchanges two colours on the parallel pins. At most one may be set, here
      or in the native timing.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]

  "^(prepare|reset|init|enable|disable|unprepare)-delay-ms$":
    description: The least wait at that step.
    maximum: 10000
    default: 0

  "^delay,(prepare|reset|init|enable|disable|unprepare)$":
    description: The older names of the delays.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 10000
    deprecated: true

  "^panel-(init|exit|frame)-sequence$":
    description: |
      Records back to back: type, delay in ms after the record, length, and
      that many bytes. At most 65536 bytes, and 10 s of delays. One that is cut
      short is refused. On DSI the types are:
        03 13 23 29  generic write; the length picks the packet
        05 15 39     DCS write; likewise
        07           compression on or off, by the first byte
        0a           picture parameter set, padded or cut to 128 bytes
        22 32        shut down and turn on peripheral; no payload is sent
      Any other ends the sequence, with a warning. It may not end in a write of
      length 0. On SPI, 0 is commands and any other type data. On MCU, 0 is
      commands, 1 data, and 2 a read for each byte; any other is skipped, with a
      warning. The frame sequence follows each frame, on MCU alone.
    $ref: /schemas/types.yaml#/definitions/uint8-array

dependencies:
  rkdrm,id: [ 'rkdrm,id-command' ]

anyOf:
  - required: [display-timings]
  - required: [panel-timing]
  - required: [ddc-i2c-bus]

additionalProperties: false

examples:
  - |
    #include <dt-bindings/display/drm_mipi_dsi.h>
    #include <dt-bindings/gpio/gpio.h>

    dsi {
        #address-cells = <1>;
        #size-cells = <0>;

        panel@0 {
            compatible = "simple-panel-dsi";
            reg = <0>;
            backlight = <&backlight>;
            power-supply = <&vcc3v3_lcd>;
            reset-gpios = <&gpio3 14 GPIO_ACTIVE_LOW>;

            dsi,lanes = <2>;
            dsi,format = <MIPI_DSI_FMT_RGB888>;
            dsi,flags = <(MIPI_DSI_MODE_VIDEO | MIPI_DSI_MODE_VIDEO_BURST |
                          MIPI_DSI_MODE_LPM)>;

            reset-delay-ms = <10>;
            init-delay-ms = <20>;
            panel-init-sequence = [05 78 01 11  05 14 01 29];
            panel-exit-sequence = [05 00 01 28  05 00 01 10];

            display-timings {
                timing0 {
                    clock-frequency = <27000000>;
                    hactive = <480>;
                    hfront-porch = <24>;
                    hsync-len = <6>;
                    hback-porch = <30>;
                    vactive = <800>;
                    vfront-porch = <16>;
                    vsync-len = <4>;
                    vback-porch = <14>;
                };
            };

            port {
                panel_in: endpoint {
                    remote-endpoint = <&dsi0_out_panel>;
                };
            };
        };
    };
