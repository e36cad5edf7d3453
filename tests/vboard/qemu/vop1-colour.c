// SPDX-License-Identifier: GPL-2.0-or-later
/* What VOP 1 does to the mixed picture: BCSH between two conversions, then the gamma table. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop1-internal.h"

#define CONTRAST_SHIFT 8
#define BCSH_ONE 256
#define STEPS_PER_LEVEL 4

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
	set_bit(entry, vop->gamma_written);
}

static struct rk_gamma gamma_decode(const struct rk_vop1 *vop)
{
	const uint32_t *table = &vop->block.regs[R_GAMMA_LUT];
	struct rk_gamma gamma;

	for (int level = 0; level < RK_VOP1_GAMMA_SIZE; level++) {
		gamma.levels[RK_RED][level] = table[level] >> 16;
		gamma.levels[RK_GREEN][level] = table[level] >> 8;
		gamma.levels[RK_BLUE][level] = table[level];
	}
	return gamma;
}

/* The cosine is never negative, and needs its top bit for 1.0. */
static struct rk_bcsh bcsh_decode(const struct rk_vop1 *vop)
{
	const struct vop1_bcsh_layout *layout = &vop->desc->design->bcsh;
	uint32_t bcs = vop->live[R_BCSH_BCS], hue = vop->live[R_BCSH_HUE];
	int width = layout->gain_width, unit = BCSH_ONE / layout->one;

	return (struct rk_bcsh){
		.brightness = STEPS_PER_LEVEL * sextract32(bcs, 0, layout->brightness_width),
		.contrast = unit * extract32(bcs, CONTRAST_SHIFT, width),
		.sat_con = unit * extract32(bcs, layout->saturation_shift, width + 1),
		.sin_hue = unit * sextract32(hue, 0, width),
		.cos_hue = unit * extract32(hue, layout->cosine_shift, width),
	};
}

static enum rk_matrix matrix_before(uint32_t ctrl)
{
	return rk_matrix(FIELD_EX32(ctrl, BCSH_CTRL, R2Y), FIELD_EX32(ctrl, BCSH_CTRL, R2Y_BT709));
}

static enum rk_matrix matrix_after(uint32_t ctrl)
{
	return rk_matrix(FIELD_EX32(ctrl, BCSH_CTRL, Y2R), FIELD_EX32(ctrl, BCSH_CTRL, Y2R_MODE));
}

void vop1_matrix_check(const char *who, enum rk_matrix matrix)
{
	if (matrix == RK_BT2020)
		rk_violation(who, "conversion mode 3 is reserved");
}

void vop1_colour_check(const struct rk_vop1 *vop)
{
	const char *name = vop->block.desc->name;
	uint32_t ctrl = vop->live[R_BCSH_CTRL];

	vop1_matrix_check(name, matrix_after(ctrl));
	if (FIELD_EX32(ctrl, BCSH_CTRL, EN) &&
	    FIELD_EX32(ctrl, BCSH_CTRL, VIDEO_MODE) != VIDEO_MODE_NORMAL)
		rk_not_modelled(name, "BCSH's test pictures");
	if (gamma_enabled(vop) && !bitmap_full(vop->gamma_written, RK_VOP1_GAMMA_SIZE))
		rk_violation(name, "gamma table enabled with entries that were never written");
}

void vop1_colour_apply(const struct rk_vop1 *vop, struct rk_picture *picture)
{
	uint32_t ctrl = vop->live[R_BCSH_CTRL];

	rk_picture_to_yuv(picture, matrix_before(ctrl));
	if (FIELD_EX32(ctrl, BCSH_CTRL, EN)) {
		struct rk_bcsh bcsh = bcsh_decode(vop);

		rk_picture_bcsh(picture, &bcsh);
	}
	rk_picture_to_rgb(picture, matrix_after(ctrl));
	if (gamma_enabled(vop)) {
		struct rk_gamma gamma = gamma_decode(vop);

		rk_picture_gamma(picture, &gamma);
	}
}
