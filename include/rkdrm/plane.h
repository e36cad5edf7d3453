/* SPDX-License-Identifier: GPL-2.0-only */
/* A hardware window, or one area of it, as the core sees it. */

#ifndef RKDRM_PLANE_H
#define RKDRM_PLANE_H

#include <drm/drm_plane.h>

#include <rkdrm/lib/reason.h>

#define RKDRM_MIN_PLANE_SIZE	4
#define RKDRM_MAX_AREAS		4
#define RKDRM_AFBC_BLOCK	16

struct rkdrm_crtc_state;
struct rkdrm_device;
struct rkdrm_plane;

/* Between RGB and YUV. Every VOP numbers them so; only one has the full range. */
enum rkdrm_matrix {
	RKDRM_MATRIX_BT601,
	RKDRM_MATRIX_BT709,
	RKDRM_MATRIX_BT601_FULL,
	RKDRM_MATRIX_BT2020,
};

struct rkdrm_format {
	u32 fourcc;
	u32 bits;	/* the controller's own */
};

struct rkdrm_window_caps {
	const struct rkdrm_format *formats;
	unsigned int num_formats;
	bool reads_linear;
	u8 num_linear_formats;	/* if not 0, those after them must be compressed */
	bool reads_afbc;
	bool reads_split_afbc;
	bool reads_wide_afbc;	/* split blocks of 32x8 */

	u32 rotations;		/* beside DRM_MODE_ROTATE_0 */
	u32 encodings;		/* none, if it reads only RGB */
	u16 max_width;		/* of the source */
	u16 max_height;
	u16 max_pitch_words;
	u8 max_scale;		/* up or down; 1 without a scaler */
	bool has_color_key;

	/* If not 0, its areas may overlap and blend, and this is how wide each may then be. */
	u16 max_blended_width;
};

/* What the core has worked out for a visible plane. */
struct rkdrm_view {
	u32 format_bits;

	/* The part of the buffer that is on the screen, in whole pixels. */
	u32 x, y, width, height;
	/* Where the first line that is read begins, in each plane; or where AFBC's headers do. */
	u32 address[2];
	u32 afbc_stride;	/* in pixels; 0 for a linear buffer */

	/* Which way the source is read, and whether its columns become lines. */
	bool from_right, from_bottom, transposed;

	bool swap_rb;		/* for the bus's sake, on top of the format's */
	bool to_rgb, to_yuv;
	enum rkdrm_matrix matrix;
	bool keyed;
	u32 key;		/* 0xRRGGBB, as the window compares it */

	/* The controller raises this if it reads only every so many lines. */
	u32 line_step;
	/* And lowers this, from @width, if two windows share the work. */
	u32 window_width;
};

struct rkdrm_plane_state {
	struct drm_plane_state base;
	u32 color_key;
	u32 frame_bytes;	/* read from memory for each frame */
	struct rkdrm_view view;
};

struct rkdrm_plane_ops {
	/* Of the controller's state, which starts with a struct rkdrm_plane_state. */
	size_t state_size;

	/* Turns a visible @state into register values. */
	int (*check)(struct rkdrm_plane *plane, struct rkdrm_plane_state *state,
		     const struct rkdrm_crtc_state *port, struct rkdrm_reason *why);
};

struct rkdrm_plane_desc {
	const struct rkdrm_plane_ops *ops;
	const struct rkdrm_window_caps *caps;
	enum drm_plane_type type;
	const char *name;
	void *hw;
	u32 crtcs;			/* bit 0 is the next CRTC that will be made */
	u8 window;			/* the controller's number for it */
	u8 zpos, max_zpos;
	struct rkdrm_plane *first_area;	/* NULL if this is it */
};

struct rkdrm_plane {
	struct drm_plane base;
	void *hw;		/* the controller's own */
	u8 window;
	u8 area;

	/* private: */
	const struct rkdrm_plane_ops *ops;
	const struct rkdrm_window_caps *caps;
	size_t state_size;
	u8 num_linear_formats;
	struct rkdrm_plane *first_area, *next_area;

	/* As last flushed, or NULL. It and its buffer last while event_lock is held. */
	const struct rkdrm_plane_state *flushed;
};

struct rkdrm_plane *rkdrm_plane_create(struct rkdrm_device *rkdrm,
				       const struct rkdrm_plane_desc *desc);

#define to_rkdrm_plane(plane)		container_of(plane, struct rkdrm_plane, base)
#define to_rkdrm_plane_state(state)	container_of(state, struct rkdrm_plane_state, base)

#endif
