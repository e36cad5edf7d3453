/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What VOP 1's register layouts have in common: the scan and the planes. */
#ifndef RKDRM_VOP1_FAMILY_H
#define RKDRM_VOP1_FAMILY_H

#include "vop1.h"

/* The live settings that the scan follows. */
struct vop1_control {
	bool standby, interlaced;
	bool mcu_hold;		/* sends no frame unasked, and shows nothing meanwhile */
	bool edpi_hold;		/* sends one on leaving standby, and keeps its planes */
	uint32_t line_flags;	/* a pair of line numbers */
	uint32_t interrupts;	/* that are enabled */
};

/* The bits of each event; 0 if there is none. */
struct vop1_interrupts {
	uint32_t frame_start, line_flags[2], hold_valid, dma_finish, underrun, bus_error;
};

struct vop1_family {
	const struct rk_block_ops *block;
	const struct rk_source_ops *source;
	unsigned int raster;		/* the first timing register */
	struct vop1_interrupts interrupts;
	bool stops_unasked;		/* may lose its clocks out of standby, with no window on */
	struct vop1_control (*control)(const struct rk_vop1 *vop);
	bool (*interface_on)(const struct rk_vop1 *vop, enum rk_interface interface);
	void (*raise)(struct rk_vop1 *vop, uint32_t interrupts);
	/* At a frame start: takes over the shadow registers if config-done is pending. */
	bool (*latch)(struct rk_vop1 *vop);
	void (*check)(const struct rk_vop1 *vop);
	void (*decode_planes)(struct rk_vop1 *vop);
};

/* Brightness, contrast and the sine start at the same bits in every design. */
struct vop1_bcsh_layout {
	uint8_t brightness_width;
	uint8_t gain_width;		/* contrast, sine and cosine; saturation has one more */
	uint8_t saturation_shift, cosine_shift;
	uint16_t one;
};

/* How one SoC's VOP differs from the others. */
struct rk_vop1_design {
	const struct vop1_family *family;
	uint8_t windows;		/* a bit for each that it has */
	uint16_t out_modes;		/* likewise */
	uint32_t max_width;
	struct vop1_bcsh_layout bcsh;
	bool afbc;			/* one decoder: in front of win1, or of any if full */
	uint16_t gamma_size;		/* 0 without a table */
	/* Of the lite family: */
	unsigned int scan_line;		/* the line counter's register, or 0 */
	bool layer_select;		/* orders its windows by a list, not by WIN0_TOP */
	bool global_regdone;
	bool yuv;			/* BT.1120, and the overlay for it */
	bool bt656, interlace;
	bool plain_port;		/* the MCU port's words go round the output stage */
	bool mcu_read;
};

static inline const struct vop1_family *vop1_family(const struct rk_vop1 *vop)
{
	return vop->desc->design->family;
}

static inline const struct rk_vop1 *vop1_of(const struct rk_source *source)
{
	return container_of(source, const struct rk_vop1, source);
}

/* vop1-family.c */
/* Takes the registers, at their reset values, for the live ones. */
void vop1_reset(struct rk_vop1 *vop);
void vop1_set_irq(struct rk_vop1 *vop, bool level);
struct rk_timing vop1_timing(const struct rk_vop1 *vop);
struct rk_timing vop1_source_timing(const struct rk_source *source);
void vop1_update(struct rk_block *block);
/* A name such as "vopb win2 area 1", which lasts. */
const char *vop1_plane_name(const struct rk_vop1 *vop, int window, int area);
/* Shows the plane that was decoded after the last shown one. Its window's first was that. */
void vop1_plane_show(struct rk_vop1 *vop, const struct rk_plane *first);
/* The one layer that a list of two bits each has the window in, or -1 after a violation. */
int vop1_listed_layer(const struct rk_vop1 *vop, int window, uint32_t list, int layers);
/* Returns false, after a violation, if the plane cannot be drawn. */
bool vop1_plane_sizes_check(const struct rk_vop1 *vop, const struct rk_plane *plane,
			    uint32_t max_source_width);
/* Of the families without mixers, and with one filter. */
void vop1_plain_blend(struct rk_plane *plane, bool per_pixel, bool premultiplied, uint8_t value);
struct rk_scaler vop1_plain_scaler(uint32_t factors);
bool vop1_afbc_format_is(unsigned int number, enum rk_format format);
void vop1_matrix_check(const char *who, enum rk_matrix matrix);
void vop1_gamma_store(struct rk_vop1_gamma *table, unsigned int entry, uint32_t value);
void vop1_gamma_check(const struct rk_vop1 *vop);
void vop1_gamma_apply(const struct rk_vop1 *vop, struct rk_picture *picture);
uint32_t vop1_stuck_interrupts(const struct rk_vop1 *vop);
struct rk_bcsh vop1_bcsh_decode(const struct rk_vop1 *vop, uint32_t bcs, uint32_t hue);

/* vop1-scan.c */
void vop1_scan_init(struct rk_vop1 *vop);
void vop1_scan_reset(struct rk_vop1 *vop);
/* Follows the clocks, standby, hold and the MCU timing. */
void vop1_scan_update(struct rk_vop1 *vop);
void vop1_scan_one_frame(struct rk_vop1 *vop);
void vop1_scan_flag_lines(struct rk_vop1 *vop);
uint32_t vop1_scan_line(const struct rk_vop1 *vop);
/* The part of the frame's pixels that has gone out: 1 if there is no frame. */
double vop1_scan_sent(const struct rk_vop1 *vop);

#endif
