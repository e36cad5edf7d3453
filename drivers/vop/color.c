// SPDX-License-Identifier: GPL-2.0-only
/* The background, BCSH and gamma. */

#include <linux/iopoll.h>

#include "vop.h"

#define BCSH_ENABLE		BIT(0)
#define BCSH_SHOW_PICTURE	GENMASK(3, 2)
#define BCSH_TO_RGB		BIT(6)	/* each by BT.601, with the other bits 0 */
#define BCSH_TO_YUV		BIT(7)

/* It works in YUV. */
static void set_bcsh(struct vop *vop, const struct rkdrm_bcsh *bcsh, bool has_yuv)
{
	const struct vop_bcsh_desc *fields = &vop->soc->fields->bcsh;

	if (!bcsh->on) {
		vop_set(vop, fields->control, 0);
		return;
	}

	vop_set(vop, fields->control,
		BCSH_ENABLE | BCSH_SHOW_PICTURE | (has_yuv ? 0 : BCSH_TO_YUV | BCSH_TO_RGB));
	vop_set(vop, fields->brightness, bcsh->brightness);
	vop_set(vop, fields->contrast, bcsh->contrast);
	vop_set(vop, fields->chroma_gain, bcsh->chroma_gain);
	vop_set(vop, fields->sine, bcsh->sine);
	vop_set(vop, fields->cosine, bcsh->cosine);
}

void vop_look_set(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	vop_set(vop, vop->soc->fields->background, state->look.background);
	vop_set(vop, vop->soc->fields->gamma, !!state->gamma);
	set_bcsh(vop, &state->look.bcsh, rkdrm_pixel_bus_is_yuv(&state->route.bus));
}

/* The table cannot be written while it is read. So one frame is shown without. */
void vop_gamma_load(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	bool in_use = vop_get_latched(vop, vop->soc->fields->gamma);

	if (in_use) {
		scoped_guard(spinlock_irq, &vop->lock) {
			vop_set(vop, vop->soc->fields->gamma, 0);
			vop_request_latch(vop);
			vop_pace_picture_changed(vop);
		}

		/* Not for config-done, which a moving cursor sets again and again. */
		if (read_poll_timeout(vop_get_latched, in_use, !in_use, vop->frame_us / 16,
				      vop_timeout_us(vop), false, vop, vop->soc->fields->gamma))
			dev_err_ratelimited(vop->part.dev, "still reads the gamma table after %u us\n",
					    vop_timeout_us(vop));
	}

	rkdrm_gamma_write(state, vop->gamma_table);
}
