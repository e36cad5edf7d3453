// SPDX-License-Identifier: GPL-2.0-or-later
/* What a VOP2 port does to the overlay's picture: 3D LUT, BCSH, gamma and the post scaler. */

#include "qemu/osdep.h"
#include "post.h"
#include "vop2-internal.h"

#define BCSH_NORMAL_VIDEO 3

/* On the SoC that splices, the vendor's kernel has none, and leaves its area unset. */
static bool has_post_scaler(const struct rk_vop2_port *port)
{
	return !port->vop->desc->splices;
}

static struct rk_post post_decode(const struct rk_vop2_port *port)
{
	const uint32_t *regs = vop2_port_regs(port);

	return (struct rk_post){
		.raster = &regs[R_HTOTAL_HS_END],
		.across = regs[R_POST_HACT],
		.down = { regs[R_POST_VACT], regs[R_POST_VACT_F1] },
		.factors = regs[R_POST_SCL_FACTOR],
		.scale_x = FIELD_EX32(regs[R_POST_SCL_CTRL], POST_SCL_CTRL, X_EN),
		.scale_y = FIELD_EX32(regs[R_POST_SCL_CTRL], POST_SCL_CTRL, Y_EN),
		.interlaced = vop2_port_timing(port).interlaced,
		.yuv_border = FIELD_EX32(regs[R_DSP_CTRL], DSP_CTRL, YUV_BORDER),
	};
}

void vop2_post_check(const struct rk_vop2_port *port)
{
	const uint32_t *regs = vop2_port_regs(port);
	struct rk_post post = post_decode(port);
	const char *name = port->desc->name;

	if (has_post_scaler(port))
		rk_post_check(name, &post);
	else if (post.scale_x || post.scale_y)
		rk_violation(name, "it has no post scaler");
	if (FIELD_EX32(regs[R_BCSH_COLOR_BAR], BCSH_COLOR_BAR, BCSH_EN) &&
	    FIELD_EX32(regs[R_BCSH_BCS], BCSH_BCS, OUT_MODE) != BCSH_NORMAL_VIDEO)
		rk_not_modelled(name, "BCSH's test pictures");
	if (port->desc->acm && (regs[R_BCSH_CTRL] || regs[R_BCSH_COLOR_BAR]))
		rk_violation(name, "it has no BCSH");
	if (port->desc->acm && FIELD_EX32(regs[R_ACM_CTRL], ACM_CTRL, CONVERTERS))
		rk_not_modelled(name, "the converters around the ACM");
	if ((post.scale_x || post.scale_y) &&
	    FIELD_EX32(port->vop->live[R_AUTO_GATING], AUTO_GATING, ACLK_PRE) &&
	    port->vop->desc->own_overlays)
		rk_violation(name, "the post scaler is on with aclk's automatic pre-gating");
	vop2_gamma_check(port);
}

static void post_bcsh(const struct rk_vop2_port *port, struct rk_picture *picture)
{
	const uint32_t *regs = vop2_port_regs(port);
	uint32_t ctrl = regs[R_BCSH_CTRL], bcs = regs[R_BCSH_BCS];
	struct rk_bcsh bcsh = {
		.brightness = port->desc->ten_bit ? sextract32(bcs, 0, 8) :
						    sextract32(bcs, 0, 6) * 4,
		.contrast = FIELD_EX32(bcs, BCSH_BCS, CONTRAST),
		.sat_con = FIELD_EX32(bcs, BCSH_BCS, SAT_CON),
		.sin_hue = FIELD_SEX32(regs[R_BCSH_H], BCSH_H, SIN),
		.cos_hue = FIELD_EX32(regs[R_BCSH_H], BCSH_H, COS),
	};

	rk_picture_to_yuv(picture, rk_matrix(FIELD_EX32(ctrl, BCSH_CTRL, R2Y),
					     FIELD_EX32(ctrl, BCSH_CTRL, R2Y_MODE)));
	if (FIELD_EX32(regs[R_BCSH_COLOR_BAR], BCSH_COLOR_BAR, BCSH_EN))
		rk_picture_bcsh(picture, &bcsh);
	rk_picture_to_rgb(picture, rk_matrix(FIELD_EX32(ctrl, BCSH_CTRL, Y2R),
					     FIELD_EX32(ctrl, BCSH_CTRL, Y2R_MODE)));
}

static struct rk_picture *coloured_overlay(struct rk_vop2_port *port)
{
	struct rk_picture *picture = vop2_overlay(port);

	vop2_cubic_apply(port, picture);
	post_bcsh(port, picture);
	vop2_gamma_apply(port, picture);
	return picture;
}

struct rk_picture *vop2_post_picture(struct rk_vop2_port *port)
{
	struct rk_picture *picture = coloured_overlay(port);
	struct rk_post post = post_decode(port);

	if (vop2_right_half(port)) {
		g_autofree struct rk_picture *right = coloured_overlay(vop2_right_half(port));
		g_autofree struct rk_picture *left = picture;

		picture = rk_picture_join(left, right, false);
	}
	if (has_post_scaler(port))
		rk_post_scale(&post, picture);
	return picture;
}
