/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What tells one VOP 1 from another. The same controls lie in different places
 * from SoC to SoC, so each is a field in a table.
 */

#ifndef RKDRM_VOP_SOC_H
#define RKDRM_VOP_SOC_H

#include <rkdrm/color.h>
#include <rkdrm/dclk.h>
#include <rkdrm/lib/timing.h>
#include <rkdrm/route.h>

/* One of no width is not there, and setting it does nothing. */
struct vop_field {
	u16 offset;
	u8 shift;
	u8 width;
};

#define VOP_BITS(offset, high, low)	{ offset, low, (high) - (low) + 1 }
#define VOP_BIT(offset, bit)		VOP_BITS(offset, bit, bit)
#define VOP_WORD(offset)		VOP_BITS(offset, 31, 0)

#define VOP_MAX_WINDOWS		3

struct vop_area_desc {
	struct vop_field enable;
	struct vop_field format;
	struct vop_field swap_rb;
	struct vop_field address;
	struct vop_field stride;
	struct vop_field size;
	struct vop_field position;
};

struct vop_afbc_desc {
	struct vop_field enable;
	struct vop_field format;
	struct vop_field ytr;
	struct vop_field stride;
	struct vop_field headers;
	struct vop_field size;
	struct vop_field position;
};

struct vop_window_desc {
	enum drm_plane_type type;
	const struct rkdrm_window_caps *caps;
	struct vop_area_desc areas[RKDRM_MAX_AREAS];
	struct vop_field any_area;		/* gates them all */

	struct vop_field matrix;
	struct vop_field every_other_line;
	struct vop_field color_key;
	struct vop_field blending;

	struct vop_field swap_uv;
	struct vop_field chroma_address;
	struct vop_field chroma_stride;
	struct vop_field source_size;
	struct vop_field scale;
	struct vop_field chroma_scale;

	struct vop_afbc_desc afbc;
};

struct vop_bcsh_desc {
	struct vop_field control;
	struct vop_field brightness;
	struct vop_field contrast;
	struct vop_field chroma_gain;
	struct vop_field sine;
	struct vop_field cosine;
};

struct vop_interface_desc {
	struct vop_field enable;
	struct vop_field clock_inverted;
	struct vop_field hsync_positive;
	struct vop_field vsync_positive;
	struct vop_field de_negative;
};

struct vop_fields {
	struct vop_field standby;
	struct vop_field one_config_done;	/* for all blocks */
	struct vop_field limit_requests;
	struct vop_field max_requests;
	struct vop_field background;
	struct vop_field widen_565;
	struct vop_field window_order;		/* two bits for each layer, from the bottom */
	struct vop_field gamma;
	struct vop_bcsh_desc bcsh;

	/* Each of these holds two numbers. */
	struct vop_field h_total_sync;
	struct vop_field h_active;
	struct vop_field v_total_sync;
	struct vop_field v_active;
	struct vop_field v_sync_field1;
	struct vop_field v_active_field1;
	struct vop_field interlace;

	struct vop_field output_mode;
	struct vop_field swap_gb;
	struct vop_field swap_rb;
	struct vop_field swap_rg;
	struct vop_field dither;
	struct vop_field dither_to_666;

	struct vop_field overlay_in_yuv;
	struct vop_field bt656;
	struct vop_field bt1120;
	struct vop_field luma_first;
	struct vop_field clip_yuv;
	struct vop_field two_clocks_a_pixel;

	struct vop_interface_desc interfaces[RKDRM_INTERFACE_COUNT];

	/* What a bootloader may have left on. */
	struct vop_field pins_low;
	struct vop_field dither_by_frames;
	struct vop_field blank;
	struct vop_field unused[3];
};

struct vop_irq_desc {
	u16 enable;	/* offsets */
	u16 clear;
	u16 status;

	u16 frame_start;	/* bits */
	u16 standby;
	u16 bus_error;
	u16 underrun;
};

struct vop_mcu_desc {
	u16 control;	/* offsets */
	u16 port;
	bool can_read;
	/* Otherwise commands go through the output mode like pixels, and need the plain one. */
	bool commands_pass_intact;
	/* For commands, if the device tree has no mcu-bypass-timing. Else they take the pixels'. */
	struct rkdrm_mcu_timing command_timing;
};

struct vop_soc {
	struct rkdrm_port_limits limits;
	const struct rkdrm_dclk_desc *dclk;
	unsigned int source;		/* 1 for a SoC's little VOP */

	u16 config_done;		/* its offset */
	const struct vop_fields *fields;
	const struct vop_irq_desc *irqs;
	const struct vop_mcu_desc *mcu;	/* NULL if there is no MCU bus */
	bool has_serial_666;		/* otherwise 3x6 is the top six pins of 3x8 */

	/* By number. One that is left out still has a layer, if a later one is there. */
	const struct vop_window_desc *windows[VOP_MAX_WINDOWS];
	struct rkdrm_color_caps color;
	u16 gamma_table;		/* its offset, where one range of reg spans it */
};

extern const struct rkdrm_window_caps vop_rgb_window, vop_afbc_window, vop_video_window;

extern const struct vop_soc vop_px30_big;
extern const struct vop_soc vop_px30_little;
extern const struct vop_soc vop_rk3308;
extern const struct vop_soc vop_rk3506;

#endif
