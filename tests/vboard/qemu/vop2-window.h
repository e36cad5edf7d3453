/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The kinds of window that VOP2 has, and the fields that they have in common. */
#ifndef RKDRM_VOP2_WINDOW_H
#define RKDRM_VOP2_WINDOW_H

#include "vop2.h"

enum { FILTER_NEAREST, FILTER_BILINEAR, FILTER_BICUBIC };

/* The registers count from the window's base. */
struct vop2_window_ops {
	bool (*enabled)(const uint32_t *regs);
	/* Makes a plane from the blank for each region that can be drawn, and counts them. */
	int (*decode)(const struct rk_vop2_window_desc *window, const uint32_t *regs,
		      const struct rk_plane *blank, struct rk_plane *planes);
};

struct vop2_format {
	unsigned int number;
	enum rk_format format;
};

extern const struct vop2_window_ops vop2_smart_ops, vop2_cluster_ops;

void vop2_cluster_latches(const char *name, const uint32_t *live, const uint32_t *written);

/* vop2-window.c */
bool vop2_format_find(const struct vop2_format *formats, size_t count, unsigned int number,
		      enum rk_format *format);
/* These return false after a violation. */
bool vop2_window_sound(const struct rk_plane *plane, const char *fault);
bool vop2_window_format(const char *name, unsigned int number, enum rk_format *format);
/* From three registers: the source size, the size on the screen and the position. */
bool vop2_window_geometry(const uint32_t *regs, unsigned int max_scale, struct rk_plane *plane);
bool vop2_scale_axis(const char *name, unsigned int mode, unsigned int filter, uint16_t factor,
		     unsigned int skip, struct rk_scale_axis *axis);

#endif
