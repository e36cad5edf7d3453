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
#include <rkdrm/mcu_bus.h>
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

#define VOP_MAX_WINDOWS		4

struct vop_area_desc {
	struct vop_field enable;
	struct vop_field format;
	struct vop_field swap_rb;
	struct vop_field address;
	struct vop_field stride;
	struct vop_field size;
	struct vop_field position;
};

struct vop_yuv_desc {
	struct vop_field ten_bits;
	struct vop_field swap_uv;
	struct vop_field chroma_address;
	struct vop_field chroma_stride;		/* without it, that follows from luma's */
};

struct vop_scaler_desc {
	struct vop_field source_size;
	struct vop_field factors;
	struct vop_field chroma_factors;

	/* Only a scaler with a choice of filters has these. */
	struct vop_field modes;
	struct vop_field skips;
	struct vop_field line_buffer;
};

/* Between RGB and YUV. Without the two switches, a window converts whenever it has to. */
struct vop_converter_desc {
	struct vop_field matrix;
	bool full_range_first;		/* it is number 1, and BT.709 is 2 */

	struct vop_field to_rgb;
	struct vop_field to_yuv;
	u16 to_rgb_table;		/* offsets, where the matrices have to be written */
	u16 to_yuv_table;
};

struct vop_afbc_desc {
	struct vop_field enable;
	struct vop_field format;
	struct vop_field ytr;
	struct vop_field headers;
	struct vop_field size;

	/* Without these it decodes only whole buffers. */
	struct vop_field stride;
	struct vop_field position;
};

struct vop_window_desc {
	enum drm_plane_type type;
	const struct rkdrm_window_caps *caps;
	struct vop_area_desc areas[RKDRM_MAX_AREAS];
	struct vop_field any_area;		/* gates them all */
	bool areas_share_format;

	struct vop_field every_other_line;
	struct vop_field from_right;
	struct vop_field from_bottom;
	struct vop_field keyed;
	struct vop_field key;
	struct vop_field blending;
	struct vop_field blending_below;

	/* Where these lie apart, and @blending is only a switch. */
	struct vop_field pixel_alpha;
	struct vop_field premultiplied;
	struct vop_field plane_alpha;

	struct vop_converter_desc converter;
	struct vop_scaler_desc scaler;
	struct vop_yuv_desc yuv;
	struct vop_afbc_desc afbc;
};

struct vop_bcsh_desc {
	struct vop_field enable;
	struct vop_field output;
	struct vop_field brightness;
	struct vop_field contrast;
	struct vop_field chroma_gain;
	struct vop_field sine;
	struct vop_field cosine;

	/* Without these it converts by itself. */
	struct vop_field to_yuv;
	struct vop_field to_rgb;
	struct vop_field to_yuv_matrix;
	struct vop_field to_rgb_matrix;

	struct vop_field clock_gating;		/* where that has to be off while it works */
};

struct vop_post_scaler_desc {
	struct vop_field h_active;
	struct vop_field v_active;
	struct vop_field v_active_field1;
	struct vop_field factors;
	struct vop_field directions;
};

/* A block inside the SoC may take only one, and a clock may be inverted on its way to the pin. */
enum vop_clock_edge { VOP_EDGE_AS_ASKED, VOP_EDGE_RISING, VOP_EDGE_FALLING, VOP_EDGE_OPPOSITE };

/* Several may have the same fields. */
struct vop_interface_desc {
	struct vop_field enable;	/* a VOP's only one may be always on */
	bool needs_rgb;			/* that interface is to be on too, and set alike */
	enum vop_clock_edge clock_edge;
	struct vop_field clock_inverted;
	struct vop_field pin_clock_inverted;	/* a second bit, which is set alike */
	struct vop_field hsync_positive;
	struct vop_field vsync_positive;
	struct vop_field de_negative;
};

static inline bool vop_interface_exists(const struct vop_interface_desc *interface)
{
	return interface->enable.width || interface->hsync_positive.width;
}

struct vop_fields {
	struct vop_field standby;
	struct vop_field one_config_done;	/* for all blocks */
	struct vop_field limit_requests;
	struct vop_field max_requests;
	struct vop_field background;
	struct vop_field widen_565;
	struct vop_field window_order;		/* two bits for each layer, from the bottom */
	struct vop_field gamma;
	struct vop_field swap_gamma;		/* where there are two tables; it clears itself */
	struct vop_bcsh_desc bcsh;
	struct vop_post_scaler_desc post_scaler;

	/* Each of these holds two numbers. */
	struct vop_field h_total_sync;
	struct vop_field h_active;
	struct vop_field v_total_sync;
	struct vop_field v_active;
	struct vop_field v_sync_field1;
	struct vop_field v_active_field1;
	struct vop_field interlace;
	struct vop_field split_frames;		/* otherwise each window reads a field's lines */

	struct vop_field output_mode;
	struct vop_field swap_gb;
	struct vop_field swap_rb;
	struct vop_field swap_rg;
	struct vop_field dither_to_888;
	struct vop_field dither;
	struct vop_field dither_to_666;

	struct vop_field overlay_in_yuv;
	struct vop_field output_in_yuv;
	struct vop_field bt656;
	struct vop_field bt1120;
	struct vop_field luma_first;
	struct vop_field clip_yuv;
	struct vop_field two_clocks_a_pixel;
	struct vop_field both_clock_edges;

	struct vop_interface_desc interfaces[RKDRM_INTERFACE_COUNT];
	struct vop_field dual_dsi;
	struct vop_field swap_dsi;

	/* For DSI's command mode. */
	struct vop_field hold;
	struct vop_field send_frame;		/* it clears itself */
	struct vop_field dsi_flow_control;

	/* What a bootloader may have left on. */
	struct vop_field pins_low;
	struct vop_field dither_by_frames;
	struct vop_field blank;
	struct vop_field unused[11];
};

struct vop_irq_desc {
	struct vop_field enable;
	struct vop_field clear;
	struct vop_field status;
	/* Otherwise each has its own, where a bit is written only with its twin in the high half. */
	bool share_register;

	u16 frame_start;	/* bits */
	u16 standby;		/* 0 if nothing tells of it */
	u16 bus_error;
	u16 underrun;
};

/* Later silicon under the same compatible. */
struct vop_revision {
	struct vop_field version;
	u16 number;
	struct vop_bcsh_desc bcsh;
};

struct vop_soc {
	struct rkdrm_port_limits limits;
	const struct rkdrm_dclk_desc *dclk;
	unsigned int source;		/* 1 for a SoC's little VOP */

	/* Where one compatible stands for both, the VOP at this address is the little one. */
	const struct vop_soc *little;
	u32 little_address;
	const struct vop_revision *revision;

	u16 config_done;		/* its offset */
	u16 dump_size;			/* if what follows must not be read */
	const struct vop_fields *fields;
	const struct vop_irq_desc *irqs;
	const struct rkdrm_mcu_bus_desc *mcu;	/* NULL if there is no MCU bus */
	bool has_serial_666;		/* otherwise 3x6 is the top six pins of 3x8 */
	bool has_30_bits;		/* on its way to HDMI and eDP */

	/* By number. One that is left out keeps the layer of its number. */
	const struct vop_window_desc *windows[VOP_MAX_WINDOWS];
	u8 pixels_per_bus_cycle;
	bool reads_888_as_bgr;
	bool has_mixers;		/* for plane and pixel alpha together, and scaled alpha */
	struct rkdrm_color_caps color;
	u16 gamma_table;		/* its offset, where one range of reg spans it */
};

/* formats.c */
extern const struct rkdrm_window_caps vop_lite_rgb, vop_lite_afbc, vop_lite_video;
extern const struct rkdrm_window_caps vop_rk3188_rgb, vop_rk3188_video, vop_rv1126_video;
extern const struct rkdrm_window_caps vop_rk3288_rgb, vop_rk3288_video;
extern const struct rkdrm_window_caps vop_rk3399_rgb, vop_rk3399_video, vop_rk3399_video_afbc;

extern const struct vop_soc vop_px30_big;
extern const struct vop_soc vop_px30_little;
extern const struct vop_soc vop_rk1808;
extern const struct vop_soc vop_rk3126;
extern const struct vop_soc vop_rk3188;
extern const struct vop_soc vop_rk3288_big;
extern const struct vop_soc vop_rk3288_little;
extern const struct vop_soc vop_rk3308;
extern const struct vop_soc vop_rk3399_big;
extern const struct vop_soc vop_rk3399_little;
extern const struct vop_soc vop_rk3506;
extern const struct vop_soc vop_rv1106;
extern const struct vop_soc vop_rv1126;

#endif
