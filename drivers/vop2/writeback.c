// SPDX-License-Identifier: GPL-2.0-only
/* Writeback of one port's picture, line after line with no gap. */

#include <linux/bitfield.h>

#include <drm/drm_fb_dma_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_dma_helper.h>

#include "vop2.h"

#define MAX_WIDTH	1920
#define WIDTH_STEP	16
#define MAX_SHRINK	3	/* what the factor's field holds */
#define FIFO_WORD_BYTES	16
#define BUS_IDS		(FIELD_PREP(WB_BUS_ID, 0xd) | FIELD_PREP(WB_CHROMA_BUS_ID, 0xe))
#define ONE_SHOT	(FIELD_PREP(WB_ONE_SHOT_BUS_ID, 0xd) | FIELD_PREP(WB_ONE_SHOT_CHROMA_BUS_ID, 0xe) | \
			 WB_ONE_SHOT | WB_STOP_AT_UNDERRUN)

static const struct rkdrm_format formats[] = {
	{ DRM_FORMAT_ARGB8888, 0 },
	{ DRM_FORMAT_XRGB8888, 0 },
	{ DRM_FORMAT_BGR888, 1 },
	{ DRM_FORMAT_RGB565, 2 },
	{ DRM_FORMAT_NV12, 4 },
};

static int check_size(const struct rkdrm_timing *timing, const struct drm_framebuffer *fb,
		      struct rkdrm_reason *why)
{
	u32 most = min_t(u32, timing->h.active, MAX_WIDTH);
	u32 least = DIV_ROUND_UP(timing->h.active, MAX_SHRINK);

	if (fb->width % WIDTH_STEP || fb->width < least || fb->width > most)
		return rkdrm_refuse(why, "the width is %u; it must be a multiple of %u from %u to %u",
				    fb->width, WIDTH_STEP, least, most);

	if (fb->height != timing->v.active && 2 * fb->height != timing->v.active)
		return rkdrm_refuse(why, "the height is %u; it must be the mode's %u, or half of that",
				    fb->height, timing->v.active);

	return 0;
}

static int writeback_check(const struct rkdrm_crtc_state *port, const struct drm_framebuffer *fb,
			   struct rkdrm_reason *why)
{
	const struct rkdrm_pixel_bus *bus = &port->route.bus;
	u32 i, pitch = fb->width * fb->format->cpp[0];

	if (port->timing.interlaced || rkdrm_pixel_bus_swaps_windows(bus))
		return rkdrm_refuse(why, "the port's picture is in fields, or has red and blue swapped");

	if (port->route.spliced)
		return rkdrm_refuse(why, "two ports make the picture, and only one can be written back");

	if (rkdrm_pixel_bus_is_yuv(bus) && !fb->format->is_yuv)
		return rkdrm_refuse(why, "the port's picture is in YUV, and can be written only as NV12");

	for (i = 0; i < fb->format->num_planes; i++)
		if (fb->pitches[i] != pitch)
			return rkdrm_refuse(why, "the pitch is %u; lines have no gaps, so it must be %u",
					    fb->pitches[i], pitch);

	return check_size(&port->timing, fb, why);
}

static u32 control_for(const struct rkdrm_crtc_state *state, const struct drm_framebuffer *fb)
{
	const struct rkdrm_format *format = formats;

	while (format->fourcc != fb->format->format)
		format++;

	return WB_ENABLE | FIELD_PREP(WB_FORMAT, format->bits) |
	       (fb->format->is_yuv && !rkdrm_pixel_bus_is_yuv(&state->route.bus) ? WB_TO_YUV : 0) |
	       (fb->width < state->timing.h.active ? WB_SCALE_X : 0) |
	       (fb->height < state->timing.v.active ? WB_HALVE_Y : 0);
}

static u32 offset_of(const struct vop2 *vop2)
{
	return vop2->soc->has_one_shot_writeback ? WB_ONE_SHOT_OFFSET : 0;
}

void vop2_writeback_begin(struct vop2_port *port, const struct rkdrm_crtc_state *state,
			  struct drm_framebuffer *fb)
{
	static const u32 addresses[] = { WB_ADDRESS, WB_CHROMA_ADDRESS };
	struct vop2_scale x = vop2_scale_columns(state->timing.h.active, fb->width);
	struct vop2 *vop2 = port->vop2;
	u32 i, at = offset_of(vop2), control = control_for(state, fb);

	for (i = 0; i < fb->format->num_planes; i++)
		vop2_set(vop2, at + addresses[i],
			 drm_fb_dma_get_gem_obj(fb, i)->dma_addr + fb->offsets[i]);

	vop2_set(vop2, at + WB_SCALE_AND_FIFO, FIELD_PREP(WB_X_FACTOR, x.factor) |
		 FIELD_PREP(WB_FIFO_THRESHOLD, fb->pitches[0] / FIFO_WORD_BYTES));

	if (vop2->soc->has_one_shot_writeback) {
		vop2_set(vop2, WB_ONE_SHOT_LINE,
			 VOP2_PAIR(fb->width - 1, WB_HAS_PITCH | fb->pitches[0] / 4));

		/* It has cleared its enable bit since the last time. */
		clear_bit((at + WB_CONTROL) / 4, vop2->shadow_valid);
		control |= ONE_SHOT | FIELD_PREP(WB_ONE_SHOT_PORT, port->id);
	} else {
		vop2_choose(vop2, WRITEBACK_PORT, port->id);
		control |= BUS_IDS;
	}

	vop2_set(vop2, at + WB_CONTROL, control);
	port->writing_back = true;
}

static void writeback_end(struct rkdrm_crtc *crtc)
{
	struct vop2_port *port = crtc->hw;

	if (!port->writing_back)
		return;

	port->writing_back = false;
	vop2_update(port->vop2, offset_of(port->vop2) + WB_CONTROL, WB_ENABLE, 0);
	vop2_latch_request_with(port, CONFIG_DONE_WRITEBACK);
	vop2_mcu_want_frame(port);
}

const struct rkdrm_writeback_desc vop2_writeback = {
	.formats = formats,
	.num_formats = ARRAY_SIZE(formats),
	.check = writeback_check,
	.end = writeback_end,
};
