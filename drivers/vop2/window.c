// SPDX-License-Identifier: GPL-2.0-only
/* Smart and Esmart windows as planes: linear RGB, unscaled. */

#include <linux/bitfield.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "vop2.h"

struct window_state {
	struct drm_plane_state base;
	u32 control;
	u32 csc;
	u32 address;
	u32 stride;
	u32 size;
	u32 position;
};

static const u32 formats[] = {
	DRM_FORMAT_XRGB8888, DRM_FORMAT_XBGR8888,
	DRM_FORMAT_ARGB8888, DRM_FORMAT_ABGR8888,
	DRM_FORMAT_RGB888, DRM_FORMAT_BGR888,
	DRM_FORMAT_RGB565, DRM_FORMAT_BGR565,
};

static u32 format_control(u32 format)
{
	switch (format) {
	case DRM_FORMAT_XBGR8888:
	case DRM_FORMAT_ABGR8888:
		return FIELD_PREP(SMART_FORMAT, SMART_ARGB8888) | SMART_SWAP_RB;
	case DRM_FORMAT_RGB888:
		return FIELD_PREP(SMART_FORMAT, SMART_RGB888);
	case DRM_FORMAT_BGR888:
		return FIELD_PREP(SMART_FORMAT, SMART_RGB888) | SMART_SWAP_RB;
	case DRM_FORMAT_RGB565:
		return FIELD_PREP(SMART_FORMAT, SMART_RGB565) | SMART_DITHER_UP;
	case DRM_FORMAT_BGR565:
		return FIELD_PREP(SMART_FORMAT, SMART_RGB565) | SMART_DITHER_UP | SMART_SWAP_RB;
	default:
		return FIELD_PREP(SMART_FORMAT, SMART_ARGB8888);
	}
}

static u32 csc_for(const struct rkdrm_pixel_bus *bus)
{
	if (!rkdrm_pixel_bus_is_yuv(bus))
		return 0;

	return SMART_TO_YUV |
	       FIELD_PREP(SMART_MATRIX, bus->packing == RKDRM_PACK_BT656 ? MATRIX_BT601 : MATRIX_BT709);
}

static int window_check(struct rkdrm_plane *plane, struct drm_plane_state *base,
			const struct rkdrm_crtc_state *port, struct rkdrm_reason *why)
{
	struct window_state *state = container_of(base, struct window_state, base);
	const struct drm_rect *dst = &base->dst;
	u32 pitch = base->fb->pitches[0];

	if (pitch % 4 || !FIELD_FIT(SMART_STRIDE_WORDS, pitch / 4))
		return rkdrm_refuse(why, "the pitch is %u; it must be a multiple of 4, up to %u",
				    pitch, 4 * (u32)FIELD_MAX(SMART_STRIDE_WORDS));

	state->control = SMART_ENABLE | format_control(base->fb->format->format);
	if (rkdrm_pixel_bus_swaps_windows(&port->route.bus))
		state->control ^= SMART_SWAP_RB;

	state->csc = csc_for(&port->route.bus);
	state->address = rkdrm_plane_address(base);
	state->stride = pitch / 4;
	state->size = VOP2_PAIR(drm_rect_height(dst) - 1, drm_rect_width(dst) - 1);
	state->position = VOP2_PAIR(dst->y1, dst->x1);
	return 0;
}

static void window_set(struct vop2_window *window, u32 offset, u32 value)
{
	vop2_set(window->vop2, window->desc->base + offset, value);
}

static void window_update(struct rkdrm_plane *plane, const struct drm_plane_state *base)
{
	const struct window_state *state = container_of(base, struct window_state, base);
	struct vop2_window *window = plane->hw;

	window_set(window, SMART_ADDRESS, state->address);
	window_set(window, SMART_STRIDE, state->stride);
	window_set(window, SMART_SOURCE_SIZE, state->size);
	window_set(window, SMART_SCREEN_SIZE, state->size);
	window_set(window, SMART_POSITION, state->position);
	window_set(window, SMART_CSC, state->csc);
	window_set(window, SMART_CONTROL(0), state->control);
}

void vop2_window_close(struct vop2_window *window)
{
	window_set(window, SMART_CONTROL(0), 0);
}

static void window_disable(struct rkdrm_plane *plane)
{
	vop2_window_close(plane->hw);
}

/* Closes a window of either kind, and undoes what a bootloader may have set. */
void vop2_window_reset(struct vop2_window *window)
{
	struct vop2 *vop2 = window->vop2;
	u32 base = window->desc->base;
	unsigned int i;

	/* Only the enable bits: a Cluster that closes without AFBC makes the IOMMU fault. */
	if (window->desc->kind == VOP2_CLUSTER) {
		for (i = 0; i < CLUSTER_SUBS; i++)
			vop2_clear(vop2, base + CLUSTER_SUB_CONTROL(i), CLUSTER_ENABLE);
		vop2_clear(vop2, base + CLUSTER_CONTROL, CLUSTER_ENABLE);
		return;
	}

	for (i = 0; i < SMART_REGIONS; i++)
		window_set(window, SMART_CONTROL(i), 0);

	window_set(window, SMART_CSC, 0);
	window_set(window, SMART_SCALE_CONTROL, 0);
	window_set(window, SMART_SCALE, 0);
	window_set(window, SMART_COLOR_KEY, 0);
	/* The rest of this register is the window's IDs on the bus. */
	vop2_clear(vop2, base + SMART_FETCH, SMART_MIRROR_Y);
}

static const struct rkdrm_plane_ops window_ops = {
	.state_size = sizeof(struct window_state),
	.min_size = 4,
	.max_size = 4096,
	.check = window_check,
	.update = window_update,
	.disable = window_disable,
};

struct rkdrm_plane *vop2_window_create_plane(struct vop2_window *window, struct rkdrm_device *rkdrm)
{
	const struct rkdrm_plane_desc desc = {
		.ops = &window_ops,
		.formats = formats,
		.num_formats = ARRAY_SIZE(formats),
		.name = window->desc->name,
		.hw = window,
	};

	return rkdrm_primary_plane_create(rkdrm, &desc);
}
