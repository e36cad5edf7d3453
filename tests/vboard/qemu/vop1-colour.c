// SPDX-License-Identifier: GPL-2.0-or-later
/* What VOP 1 does to the mixed picture: BCSH between two conversions, then the gamma table. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop1-internal.h"

static bool gamma_enabled(const struct rk_vop1 *vop)
{
	return FIELD_EX32(vop->live[R_DSP_CTRL2], DSP_CTRL2, LUT);
}

/* The latched enable gives the memory to the scan or to the CPU. */
void vop1_gamma_write(struct rk_vop1 *vop, unsigned int entry, uint32_t value)
{
	if (gamma_enabled(vop)) {
		rk_violation(vop->block.desc->name, "gamma table written while it is enabled");
		return;
	}
	vop->block.regs[R_GAMMA_LUT + entry] = value;
	vop1_gamma_store(&vop->gamma[0], entry, value);
}

static enum rk_matrix matrix_before(uint32_t ctrl)
{
	return rk_matrix(FIELD_EX32(ctrl, BCSH_CTRL, R2Y), FIELD_EX32(ctrl, BCSH_CTRL, R2Y_BT709));
}

static enum rk_matrix matrix_after(uint32_t ctrl)
{
	return rk_matrix(FIELD_EX32(ctrl, BCSH_CTRL, Y2R), FIELD_EX32(ctrl, BCSH_CTRL, Y2R_MODE));
}

void vop1_colour_check(const struct rk_vop1 *vop)
{
	const char *name = vop->block.desc->name;
	uint32_t ctrl = vop->live[R_BCSH_CTRL];

	vop1_matrix_check(name, matrix_after(ctrl));
	if (FIELD_EX32(ctrl, BCSH_CTRL, EN) &&
	    FIELD_EX32(ctrl, BCSH_CTRL, VIDEO_MODE) != VIDEO_MODE_NORMAL)
		rk_not_modelled(name, "BCSH's test pictures");
	if (gamma_enabled(vop))
		vop1_gamma_check(vop);
}

void vop1_colour_apply(const struct rk_vop1 *vop, struct rk_picture *picture)
{
	uint32_t ctrl = vop->live[R_BCSH_CTRL];

	rk_picture_to_yuv(picture, matrix_before(ctrl));
	if (FIELD_EX32(ctrl, BCSH_CTRL, EN)) {
		struct rk_bcsh bcsh = vop1_bcsh_decode(vop, vop->live[R_BCSH_BCS],
						       vop->live[R_BCSH_HUE]);

		rk_picture_bcsh(picture, &bcsh);
	}
	rk_picture_to_rgb(picture, matrix_after(ctrl));
	if (gamma_enabled(vop) && vop->desc->design->gamma_size)
		vop1_gamma_apply(vop, picture);
}
