// SPDX-License-Identifier: GPL-2.0-or-later
/* What a VOP2 port does to the overlay's picture: 3D LUT, BCSH, gamma and the post scaler. */

#include "qemu/osdep.h"
#include "vop2-internal.h"

#define BCSH_NORMAL_VIDEO 3

/* Where the post scaler puts the picture along one axis of a field. */
struct post_axis {
	int active, start, size;
	struct rk_scale_axis scale;
};

static struct post_axis post_axis(uint32_t post, uint32_t active, bool scaled, uint16_t factor)
{
	return (struct post_axis){
		.active = pair_low(active) - pair_high(active),
		.start = pair_high(post) - pair_high(active),
		.size = pair_low(post) - pair_high(post),
		.scale = { scaled ? RK_BILINEAR : RK_UNSCALED, factor << 4 },
	};
}

static struct post_axis post_across(const uint32_t *regs)
{
	return post_axis(regs[R_POST_HACT], regs[R_HACT_ST_END],
			 FIELD_EX32(regs[R_POST_SCL_CTRL], POST_SCL_CTRL, X_EN),
			 regs[R_POST_SCL_FACTOR]);
}

static struct post_axis post_down(const uint32_t *regs, bool second_field)
{
	return post_axis(regs[second_field ? R_POST_VACT_F1 : R_POST_VACT],
			 regs[second_field ? R_VACT_ST_END_F1 : R_VACT_ST_END],
			 FIELD_EX32(regs[R_POST_SCL_CTRL], POST_SCL_CTRL, Y_EN),
			 regs[R_POST_SCL_FACTOR] >> 16);
}

static bool axis_scales(const struct post_axis *axis)
{
	return axis->scale.filter && axis->start >= 0 && axis->size > 0 &&
	       axis->start + axis->size <= axis->active;
}

/* Linux rounds the size of an unscaled area down to an even number. */
static void axis_check(const char *name, const char *what, const struct post_axis *axis)
{
	if (axis_scales(axis))
		rk_scale_check(name, what, &axis->scale, axis->active, axis->size);
	else if (axis->scale.filter)
		rk_violation(name, "the post-processing area leaves the active area");
	else if (axis->start || axis->size > axis->active || axis->size < axis->active - 1)
		rk_violation(name, "the post-processing area is not the active area");
}

void vop2_post_check(const struct rk_vop2_port *port)
{
	const uint32_t *regs = vop2_port_regs(port);
	struct post_axis across = post_across(regs), down = post_down(regs, false);
	struct post_axis second = post_down(regs, true);
	const char *name = port->desc->name;

	axis_check(name, "width", &across);
	axis_check(name, "height", &down);
	if (vop2_port_timing(port).interlaced &&
	    (second.start != down.start || second.size != down.size))
		rk_violation(name, "the fields' post-processing areas differ");
	if (FIELD_EX32(regs[R_BCSH_COLOR_BAR], BCSH_COLOR_BAR, BCSH_EN) &&
	    FIELD_EX32(regs[R_BCSH_BCS], BCSH_BCS, OUT_MODE) != BCSH_NORMAL_VIDEO)
		rk_not_modelled(name, "BCSH's test pictures");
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

static struct post_axis axis_as_drawn(struct post_axis axis)
{
	return axis_scales(&axis) ? axis : (struct post_axis){ axis.active, 0, axis.active };
}

/* Each field is scaled by itself: seen as twice as wide, a frame has a field in each half. */
static void post_scale(const struct rk_vop2_port *port, struct rk_picture *picture)
{
	const uint32_t *regs = vop2_port_regs(port);
	struct post_axis across = axis_as_drawn(post_across(regs));
	struct post_axis down = axis_as_drawn(post_down(regs, false));
	unsigned int fields = 1 + vop2_port_timing(port).interlaced;
	size_t line = 3 * across.size;
	struct rk_samples *samples;

	if (!across.scale.filter && !down.scale.filter)
		return;

	samples = rk_picture_samples(picture);
	samples = rk_samples_scale(samples, &(struct rk_scaler){ .x = across.scale }, across.size,
				   samples->height);
	samples->width *= fields;
	samples->height /= fields;
	samples = rk_samples_scale(samples, &(struct rk_scaler){ .y = down.scale }, samples->width,
				   down.size);

	if (FIELD_EX32(regs[R_DSP_CTRL], DSP_CTRL, YUV_BORDER))
		rk_picture_fill(picture, rk_yuv_black[0], rk_yuv_black[1], rk_yuv_black[2]);
	else
		rk_picture_fill(picture, 0, 0, 0);
	for (size_t y = 0; y < down.size * fields; y++) {
		size_t at = (down.start * fields + y) * picture->width + across.start;

		memcpy(picture->rgb + 3 * at, samples->bytes + y * line, line);
	}
	g_free(samples);
}

void vop2_post_process(const struct rk_vop2_port *port, struct rk_picture *picture)
{
	vop2_cubic_apply(port, picture);
	post_bcsh(port, picture);
	vop2_gamma_apply(port, picture);
	post_scale(port, picture);
}
