// SPDX-License-Identifier: GPL-2.0-only
/* What follows the overlay: the background, BCSH, gamma and the post scaler. */

#include <linux/iopoll.h>

#include <rkdrm/margins.h>

#include "vop.h"

#define BCSH_SHOW_PICTURE	3

/* It works in YUV. */
static void set_bcsh(struct vop *vop, const struct rkdrm_bcsh *bcsh, bool has_yuv)
{
	const struct vop_bcsh_desc *fields = vop->bcsh;

	vop_set(vop, fields->enable, bcsh->on);
	vop_set(vop, fields->to_yuv, bcsh->on && !has_yuv);
	vop_set(vop, fields->to_rgb, bcsh->on && !has_yuv);
	if (!bcsh->on)
		return;

	/* It stays off: that bit may act at once, and BCSH goes on until the frame ends. */
	vop_set(vop, fields->clock_gating, 0);
	vop_set(vop, fields->output, BCSH_SHOW_PICTURE);
	vop_set(vop, fields->to_yuv_matrix, RKDRM_MATRIX_BT601);
	vop_set(vop, fields->to_rgb_matrix, RKDRM_MATRIX_BT601);
	vop_set(vop, fields->brightness, bcsh->brightness);
	vop_set(vop, fields->contrast, bcsh->contrast);
	vop_set(vop, fields->chroma_gain, bcsh->chroma_gain);
	vop_set(vop, fields->sine, bcsh->sine);
	vop_set(vop, fields->cosine, bcsh->cosine);
}

static void set_post_scaler(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	const struct vop_post_scaler_desc *fields = &vop->soc->fields->post_scaler;
	const struct rkdrm_post_scaler scaler = rkdrm_margins_to_scaler(state);

	vop_set(vop, fields->h_active, scaler.h_active);
	vop_set(vop, fields->v_active, scaler.v_active);
	if (state->timing.interlaced)
		vop_set(vop, fields->v_active_field1, scaler.v_active_field1);

	vop_set(vop, fields->factors, scaler.factors);
	vop_set(vop, fields->directions, scaler.directions);
}

static void set_look(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	vop_set_color(vop, vop->soc->fields->background, state->look.background);
	set_bcsh(vop, &state->look.bcsh, rkdrm_pixel_bus_is_yuv(&state->route.bus));
	if (vop->soc->color.has_post_scaler)
		set_post_scaler(vop, state);
}

/* For the frames before the first flush. The gamma table is not loaded yet. */
void vop_look_reset(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	const struct vop_revision *revision = vop->soc->revision;
	const struct vop_fields *fields = vop->soc->fields;

	vop->bcsh = &fields->bcsh;
	if (revision && vop_get_latched(vop, revision->version) == revision->number)
		vop->bcsh = &revision->bcsh;

	vop_set(vop, fields->gamma, 0);
	vop_set(vop, fields->swap_gamma, 0);
	set_look(vop, state);
}

void vop_look_set(struct vop *vop, const struct rkdrm_crtc_state *state, u32 changes)
{
	set_look(vop, state);

	vop_set(vop, vop->soc->fields->gamma, !!state->gamma);
	if (changes & RKDRM_NEW_GAMMA && state->gamma)
		vop_pulse(vop, vop->soc->fields->swap_gamma);
}

/* A table cannot be written while it is read. Unless there are two, a frame is shown without. */
void vop_gamma_load(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	const struct vop_fields *fields = vop->soc->fields;
	bool in_use = !fields->swap_gamma.width && vop_get_latched(vop, fields->gamma);

	if (in_use) {
		scoped_guard(spinlock_irq, &vop->lock) {
			vop_set(vop, fields->gamma, 0);
			vop_request_latch(vop);
			rkdrm_mcu_bus_picture_changed(&vop->mcu);
		}

		/* Not for config-done, which a moving cursor sets again and again. */
		if (read_poll_timeout(vop_get_latched, in_use, !in_use, vop->frame_us / 16,
				      vop_timeout_us(vop), false, vop, fields->gamma))
			dev_err_ratelimited(vop->part.dev, "still reads the gamma table after %u us\n",
					    vop_timeout_us(vop));
	}

	rkdrm_gamma_write(state, vop->gamma_table);
}
