/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The kinds of window that VOP2 has, and the fields that they have in common. */
#ifndef RKDRM_VOP2_WINDOW_H
#define RKDRM_VOP2_WINDOW_H

#include "vop2.h"

enum { FILTER_NEAREST, FILTER_BILINEAR, FILTER_BICUBIC };

/* How one SoC's windows differ from another's. */
struct vop2_window_design {
	uint8_t cluster_scale;	/* the most, up or down */
	/* RK3568: clusters need AFBC, and some widths do not work. */
	bool first_silicon;
	/* RK3576: 32x8 AFBC, no turns, and another scaler, which needs no factors for chroma. */
	bool third_generation;
	bool read_ids, long_read_ids;	/* each window has its own on its bus; of 5 bits */
};

/* What a window takes of the things that all share. */
struct vop2_needs {
	bool second_bus;
	int id_count;
	uint8_t ids[4];
	bool scales;		/* on one of the engines */
	uint8_t engine;
};

/* The registers count from the window's base. */
struct vop2_window_ops {
	bool (*enabled)(const uint32_t *regs);
	struct vop2_needs (*needs)(const struct vop2_window_design *design, const uint32_t *regs);
	/* Makes a plane from the blank for each region that can be drawn, and counts them. */
	int (*decode)(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window,
		      const struct rk_plane *blank, struct rk_plane *planes);
};

struct vop2_format {
	unsigned int number;
	enum rk_format format;
};

extern const struct vop2_window_ops vop2_smart_ops, vop2_cluster_ops;

void vop2_cluster_latches(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window,
			  const uint32_t *written);

/* vop2-layer.c */
struct vop2_needs vop2_window_needs(const struct rk_vop2 *vop,
				    const struct rk_vop2_window_desc *window);

/* vop2-window.c */
bool vop2_format_find(const struct vop2_format *formats, size_t count, unsigned int number,
		      enum rk_format *format);
void vop2_window_key(uint32_t key, struct rk_plane *plane);
/* From a pre-scaler's bits: the factor of 2 or 4 as a shift, or 0. It is drawn as skipping. */
unsigned int vop2_pre_scale(bool on, unsigned int mode);
void vop2_scale_chroma_alike(struct rk_plane *plane);
/* These return false after a violation. */
bool vop2_window_sound(const struct rk_plane *plane, const char *fault);
bool vop2_window_format(const char *name, unsigned int number, enum rk_format *format);
/* From three registers: the source size, the size on the screen and the position. */
bool vop2_window_geometry(const uint32_t *regs, unsigned int max_scale, struct rk_plane *plane);
bool vop2_scale_axis(const struct vop2_window_design *design, const char *name, unsigned int mode,
		     unsigned int filter, uint16_t factor, unsigned int skip,
		     struct rk_scale_axis *axis);
const char *vop2_linear_fault(const struct vop2_window_design *design,
			      const struct rk_plane *plane);

#endif
