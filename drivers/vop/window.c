// SPDX-License-Identifier: GPL-2.0-only
/* The primary window as a plane: linear RGB, unscaled. */

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "vop.h"

enum { WINDOW_32_BITS, WINDOW_24_BITS, WINDOW_16_BITS };
enum { MATRIX_BT601, MATRIX_BT709 };

struct window_state {
	struct drm_plane_state base;
	struct vop_window_setting setting;
};

static const u32 formats[] = {
	DRM_FORMAT_XRGB8888, DRM_FORMAT_XBGR8888,
	DRM_FORMAT_ARGB8888, DRM_FORMAT_ABGR8888,
	DRM_FORMAT_RGB888, DRM_FORMAT_BGR888,
	DRM_FORMAT_RGB565, DRM_FORMAT_BGR565,
};

static bool has_blue_on_top(u32 format)
{
	return format == DRM_FORMAT_XBGR8888 || format == DRM_FORMAT_ABGR8888 ||
	       format == DRM_FORMAT_BGR888 || format == DRM_FORMAT_BGR565;
}

static u32 window_format(const struct drm_format_info *format)
{
	switch (format->cpp[0]) {
	case 2:
		return WINDOW_16_BITS;
	case 3:
		return WINDOW_24_BITS;
	default:
		return WINDOW_32_BITS;
	}
}

static int window_check(struct rkdrm_plane *plane, struct drm_plane_state *base,
			const struct rkdrm_crtc_state *port, struct rkdrm_reason *why)
{
	const struct rkdrm_axis field = rkdrm_timing_field(&port->timing);
	const struct drm_format_info *format = base->fb->format;
	u32 pitch = base->fb->pitches[0], fields = port->timing.interlaced ? 2 : 1;
	const struct drm_rect *dst = &base->dst;
	struct vop *vop = plane->hw;
	u32 max_pitch = 4 * (BIT(vop->soc->primary->stride.width) - 1);

	if (pitch % 4 || pitch > max_pitch)
		return rkdrm_refuse(why, "the pitch is %u; it must be a multiple of 4, up to %u",
				    pitch, max_pitch);

	if (dst->y1 % fields || dst->y2 % fields)
		return rkdrm_refuse(why, "the lines are %d to %d; an interlaced mode needs even numbers",
				    dst->y1, dst->y2);

	/* Size and position count a field's lines, and the position from the sync pulses. */
	container_of(base, struct window_state, base)->setting = (struct vop_window_setting){
		.enable = true,
		.format = window_format(format),
		.swap_rb = has_blue_on_top(format->format) !=
			   rkdrm_pixel_bus_swaps_windows(&port->route.bus),
		.address = rkdrm_plane_address(base),
		.stride = pitch / 4,
		.size = VOP_PAIR(drm_rect_height(dst) / fields - 1, drm_rect_width(dst) - 1),
		.position = VOP_PAIR(rkdrm_axis_start(&field) + dst->y1 / fields,
				     rkdrm_axis_start(&port->timing.h) + dst->x1),
	};
	return 0;
}

static void window_update(struct rkdrm_plane *plane, const struct drm_plane_state *base)
{
	struct vop *vop = plane->hw;

	vop->window = container_of(base, struct window_state, base)->setting;
}

static void window_disable(struct rkdrm_plane *plane)
{
	struct vop *vop = plane->hw;

	vop->window.enable = false;
}

void vop_window_set(struct vop *vop)
{
	const struct vop_window_desc *window = vop->soc->primary;
	const struct vop_window_setting *setting = &vop->window;

	vop_set(vop, window->enable, setting->enable);
	vop_set(vop, window->format, setting->format);
	vop_set(vop, window->swap_rb, setting->swap_rb);
	vop_set(vop, window->address, setting->address);
	vop_set(vop, window->stride, setting->stride);
	vop_set(vop, window->size, setting->size);
	vop_set(vop, window->position, setting->position);
}

/* Closes every window, and sets what stays the same throughout a mode. */
void vop_windows_reset(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	const struct vop_window_desc *const *window, *primary = vop->soc->primary;

	for (window = vop->soc->windows; *window; window++)
		vop_set(vop, (*window)->enable, 0);

	vop->window = (struct vop_window_setting){ };
	vop_window_set(vop);

	vop_set(vop, primary->color_key, 0);
	vop_set(vop, primary->alpha, 0);
	vop_set(vop, primary->every_other_line, state->timing.interlaced);
	vop_set(vop, primary->yuv_matrix,
		state->route.bus.packing == RKDRM_PACK_BT1120 ? MATRIX_BT709 : MATRIX_BT601);
}

static const struct rkdrm_plane_ops window_ops = {
	.state_size = sizeof(struct window_state),
	.min_size = 4,
	.max_size = 2048,
	.check = window_check,
	.update = window_update,
	.disable = window_disable,
};

struct rkdrm_plane *vop_window_create_plane(struct vop *vop, struct rkdrm_device *rkdrm)
{
	const struct rkdrm_plane_desc desc = {
		.ops = &window_ops,
		.formats = formats,
		.num_formats = ARRAY_SIZE(formats),
		.name = vop->soc->primary->name,
		.hw = vop,
	};

	return rkdrm_primary_plane_create(rkdrm, &desc);
}
