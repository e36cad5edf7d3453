// SPDX-License-Identifier: GPL-2.0-only
/* What follows the overlay: background, 3D table, BCSH, gamma and the post scaler. */

#include <linux/bitfield.h>
#include <linux/iopoll.h>

#include <drm/drm_gem_dma_helper.h>

#include "vop2.h"

#define POST_SCALE_FRACTION_BITS	12

/* The part of an axis that is left for the picture. */
struct span {
	u32 start;
	int size;
};

static struct span h_span(const struct rkdrm_crtc_state *state)
{
	const struct drm_connector_tv_margins *margins = &state->look.margins;

	return (struct span){ rkdrm_axis_start(&state->timing.h) + margins->left,
			      state->timing.h.active - margins->left - margins->right };
}

static struct span v_span(const struct rkdrm_crtc_state *state, const struct rkdrm_axis *field)
{
	u32 top = state->look.margins.top >> state->timing.interlaced;
	u32 bottom = state->look.margins.bottom >> state->timing.interlaced;

	return (struct span){ rkdrm_axis_start(field) + top, field->active - top - bottom };
}

static bool can_shrink(u32 whole, int size)
{
	return size == whole || (size % 2 == 0 && size >= (int)whole / 2 && size > 2);
}

int vop2_margins_check(const struct rkdrm_crtc_state *state, struct rkdrm_reason *why)
{
	const struct rkdrm_axis field = rkdrm_timing_field(&state->timing);
	int width = h_span(state).size, height = v_span(state, &field).size;

	if (state->timing.interlaced && (state->look.margins.top | state->look.margins.bottom) % 2)
		return rkdrm_refuse(why, "the top or bottom margin is odd; an interlaced mode needs even ones");

	if (!can_shrink(state->timing.h.active, width) || !can_shrink(field.active, height))
		return rkdrm_refuse(why, "the margins leave %dx%d of %ux%u; that must be even, and at least half",
				    width, height, state->timing.h.active, field.active);

	return 0;
}

static u32 span_bits(struct span span, u32 offset)
{
	return VOP2_PAIR(offset + span.start, offset + span.start + span.size);
}

static u32 post_factor(u32 from, u32 to)
{
	return ((from - 1) << POST_SCALE_FRACTION_BITS) / (to - 1);
}

static void write_post_scaler(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	const struct rkdrm_axis field = rkdrm_timing_field(&state->timing);
	struct span h = h_span(state), v = v_span(state, &field);
	u32 width = state->timing.h.active, height = field.active;

	vop2_port_set(port, PORT_POST_H_ACTIVE, span_bits(h, 0));
	vop2_port_set(port, PORT_POST_V_ACTIVE, span_bits(v, 0));
	if (state->timing.interlaced)
		vop2_port_set(port, PORT_POST_V_ACTIVE_FIELD1,
			      span_bits(v, rkdrm_axis_total(&field) + 1));

	vop2_port_set(port, PORT_POST_SCALE,
		      VOP2_PAIR(post_factor(height, v.size), post_factor(width, h.size)));
	vop2_port_set(port, PORT_POST_SCALE_CONTROL,
		      (h.size != width ? POST_SCALE_X : 0) | (v.size != height ? POST_SCALE_Y : 0));
}

/* It works in YUV. */
static void write_bcsh(struct vop2_port *port, const struct rkdrm_bcsh *bcsh, bool has_yuv)
{
	vop2_port_set(port, PORT_BCSH_CONTROL, bcsh->on && !has_yuv ? BCSH_TO_YUV | BCSH_TO_RGB : 0);
	vop2_port_set(port, PORT_BCSH_ENABLE, bcsh->on ? BCSH_ENABLE : 0);
	if (!bcsh->on)
		return;

	vop2_port_set(port, PORT_BCSH_LEVELS,
		      FIELD_PREP(BCSH_BRIGHTNESS, bcsh->brightness) |
		      FIELD_PREP(BCSH_CONTRAST, bcsh->contrast) |
		      FIELD_PREP(BCSH_CHROMA_GAIN, bcsh->chroma_gain) | BCSH_SHOW_PICTURE);
	vop2_port_set(port, PORT_BCSH_HUE,
		      FIELD_PREP(BCSH_SINE, bcsh->sine) | FIELD_PREP(BCSH_COSINE, bcsh->cosine));
}

void vop2_look_write(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	vop2_port_set(port, PORT_BACKGROUND, vop2_color(state->look.background));
	write_bcsh(port, &state->look.bcsh, rkdrm_pixel_bus_is_yuv(&state->route.bus));
	write_post_scaler(port, state);
}

void vop2_cube_write(struct vop2_port *port, const struct drm_gem_dma_object *cube)
{
	if (cube) {
		vop2_update(port->vop2, SYS_TABLE_FETCH, TABLE_FETCH_ENABLE, TABLE_FETCH_ENABLE);
		vop2_port_set(port, PORT_CUBE_ADDRESS, cube->dma_addr);
	}

	/* Each time, in case the port has cleared the bit for fetching. */
	writel_relaxed(cube ? CUBE_ENABLE | CUBE_FETCH : 0,
		       port->vop2->regs + PORT_BASE(port->id) + PORT_CUBE_CONTROL);
}

/* A read gives what is latched. */
static bool reads_gamma(struct vop2_port *port)
{
	return readl_relaxed(port->vop2->regs + PORT_BASE(port->id) + PORT_CONTROL) & PORT_GAMMA;
}

/* The table cannot be written while a port reads it. So that port shows a frame without. */
static void free_gamma(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;
	bool in_use;

	if (!test_bit(port->id, &vop2->ports_on))
		return;

	vop2_port_update(port, PORT_CONTROL, PORT_GAMMA, 0);
	if (!reads_gamma(port))
		return;

	vop2_latch_request(port);
	if (readx_poll_timeout(reads_gamma, port, in_use, !in_use, vop2_poll_us(port),
			       vop2_timeout_us(port)))
		dev_err_ratelimited(vop2->part.dev, "video port %u: still reads the gamma table after %u us\n",
				    port->id, vop2_timeout_us(port));
}

void vop2_gamma_prepare(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	struct vop2 *vop2 = port->vop2;

	lockdep_assert_held(&vop2->lock);

	if (state->gamma) {
		free_gamma(vop2->gamma_port ?: port);
		vop2->gamma_port = port;
		vop2_choose_port(port, GAMMA_PORT);
		rkdrm_gamma_write(state, vop2->gamma_table);
	}

	vop2_port_update(port, PORT_CONTROL, PORT_GAMMA, state->gamma ? PORT_GAMMA : 0);
}
