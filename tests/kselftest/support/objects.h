/* SPDX-License-Identifier: GPL-2.0-only */
/* What the card says of its planes, CRTCs and connectors. */

#ifndef RKDRM_TESTS_OBJECTS_H
#define RKDRM_TESTS_OBJECTS_H

#include "journal.h"
#include "kms.h"

#define MAX_PLANES	24
#define MAX_LAYOUTS	160
#define NOT_OFFERED	UINT64_MAX

enum property_name {
	P_TYPE, P_NAME, P_SHARE_ID, P_IN_FORMATS, P_FB_ID, P_CRTC_ID,
	P_SRC_X, P_SRC_Y, P_SRC_W, P_SRC_H, P_CRTC_X, P_CRTC_Y, P_CRTC_W, P_CRTC_H,
	P_ZPOS, P_ALPHA, P_BLEND, P_ROTATION, P_ENCODING, P_RANGE, P_KEY,
	P_ACTIVE, P_MODE_ID, P_BACKGROUND, P_GAMMA, P_GAMMA_SIZE, P_CUBIC, P_CUBIC_SIZE,
	P_BRIGHTNESS, P_CONTRAST, P_SATURATION, P_HUE, P_LEFT, P_RIGHT, P_TOP, P_BOTTOM,
	P_WRITEBACK_FB, P_WRITEBACK_FENCE, P_WRITEBACK_FORMATS,
	PROPERTIES
};

struct object {
	uint32_t id;
	drmModePropertyPtr properties[PROPERTIES];	/* NULL where it has none */
	uint64_t values[PROPERTIES];
};

struct layout {
	uint32_t fourcc;
	uint64_t modifier;
};

struct plane {
	struct object object;
	const char *name;
	unsigned int index;
	uint32_t type, crtcs, first_zpos, top_zpos, rotations;
	/* The first area of its window. That is the plane itself, unless it is a further one. */
	const struct plane *window;
	/* Blend modes, encodings and ranges: the property's value for each, or NOT_OFFERED. */
	uint64_t blends[BLENDS], encodings[ENCODINGS], ranges[RANGES];
	struct layout layouts[MAX_LAYOUTS];
	unsigned int layout_count;
};

void object_read(int fd, uint32_t id, struct object *object);

/* Returns their number. They are in the order of their IDs. */
unsigned int planes_read(int fd, struct plane *planes);

static inline bool offers(const struct plane *plane, enum property_name name)
{
	return plane->object.properties[name];
}

#define for_each_layout(each, plane)					\
	for (const struct layout *each = (plane)->layouts;		\
	     each < (plane)->layouts + (plane)->layout_count; each++)

/* The first of its layouts with that format, for a Cluster the first compressed one; or NULL. */
const struct layout *layout_with(const struct plane *plane, uint32_t fourcc);
const struct layout *layout_linear(const struct plane *plane, uint32_t fourcc);
/* The first in RGB with alpha, in RGB without, and in YUV. */
const struct layout *layout_with_alpha(const struct plane *plane);
const struct layout *layout_opaque(const struct plane *plane);
const struct layout *layout_yuv(const struct plane *plane);

enum vop { VOP_LITE, VOP_RK3288, VOP_RK3399_LITTLE, VOP_RK3399_BIG, VOP_2 };

/* These know the hardware, by the SoC's and the windows' names. They do not ask the driver. */
enum vop vop_of(const struct plane *plane);
bool is_vop2(const struct plane *plane);
bool is_rk3188(void);
bool is_rk3576(void);
bool is_rk3588(void);
bool is_cluster(const struct plane *plane);
/* A Cluster's second window. */
bool is_win1(const struct plane *plane);
/* A lite VOP has no margins, cannot scale alpha, and has pixel alpha or plane alpha but not both. */
bool is_lite(const struct plane *plane);
/* That of RK3288 and RK3399. */
bool is_full(const struct plane *plane);
bool can_turn(const struct plane *plane, const struct layout *layout, uint32_t rotation);
int largest_scale(const struct plane *plane);

#endif
