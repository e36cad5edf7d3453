# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/rockchip/rockchip,vop-scanout.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Windows, gamma and bandwidth of a Rockchip VOP

maintainers:
  - rkdrm maintainers <maintainers@users.noreply.rkdrm.example>

description:
  What rkdrm reads beside mainline's bindings of the VOPs, their ports and the
  display subsystem. dt-bindings/display/rockchip_vop.h numbers VOP 2's windows.

select:
  anyOf:
    - required: [cursor-win-id]
    - required: [disable-win-move]
    - required: [dsp-lut]
    - required: [gamma-lut]
    - required: ["rockchip,dual-channel-swap"]
    - required: ["rockchip,plane-mask"]
    - required: ["rockchip,primary-plane"]
    - required: [support-multi-area]

properties:
  rockchip,plane-mask:
    description:
      On a VOP 2's port, a bit for each of its windows. Together the ports'
      masks name every window once; on RK3576, at most once.
    $ref: /schemas/types.yaml#/definitions/uint32

  rockchip,primary-plane:
    description:
      On a VOP 2's port, the window that is its primary plane. On RK356x that
      cannot be a Cluster.
    $ref: /schemas/types.yaml#/definitions/uint32

  cursor-win-id:
    description: Likewise for its cursor.
    $ref: /schemas/types.yaml#/definitions/uint32

  disable-win-move:
    description: On a VOP 2, ties each overlay to one port.
    type: boolean

  support-multi-area:
    description:
      On a VOP, makes a plane of each area of a window that is no cursor. On
      PX30 and on RK3399's little VOP, the cursor gives way to the areas.
    type: boolean

  rockchip,dual-channel-swap:
    description: On a VOP of RK3399, exchanges the halves of a panel on two DSI hosts.
    type: boolean

  dsp-lut:
    description:
      On a VOP 1, or on one port of a VOP 2, the node with the gamma-lut that
      holds while no program has set a table.
    $ref: /schemas/types.yaml#/definitions/phandle

  gamma-lut:
    description:
      N entries, each of three digits in base N. The highest is red on VOP 1,
      and blue on VOP 2. The hardware has 1024 entries on VOP 2, RK3288 and
      RK3399's big VOP, and 256 on the others.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 2
    maxItems: 1024

  max-memory-bandwidth:
    description: On the display subsystem, the bytes a second that all planes may read.
    $ref: /schemas/types.yaml#/definitions/uint32

additionalProperties: true

examples:
  - |
    #include <dt-bindings/display/rockchip_vop.h>

    port {
        rockchip,plane-mask = <(1 << ROCKCHIP_VOP2_ESMART0 | 1 << ROCKCHIP_VOP2_SMART0)>;
        rockchip,primary-plane = <ROCKCHIP_VOP2_ESMART0>;
        cursor-win-id = <ROCKCHIP_VOP2_SMART0>;
    };
