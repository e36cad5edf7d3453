// SPDX-License-Identifier: GPL-2.0-or-later
/* What VOP 1 sends to its interfaces, decoded from the live registers. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop1-internal.h"

static const struct rk_feature features[] = {
	{ R_SYS_CTRL2, R_SYS_CTRL2_PAD_MODES_MASK, "other data and clock modes of the pads" },
	{ R_SYS_CTRL2, R_SYS_CTRL2_TIMING_IMD_MASK, "timing without config-done" },
	{ R_DSP_CTRL0, R_DSP_CTRL0_DCLK_DDR_MASK, "data on both clock edges" },
	{ R_DSP_CTRL1, R_DSP_CTRL1_BT_OUT_MODES_MASK, "BT.656 and BT.1120 on other pins" },
	{ R_DSP_CTRL2, R_DSP_CTRL2_OTHER_SWAP_MASK | R_DSP_CTRL2_LAST_SWAP_MASK,
	  "the unnamed output swaps" },
	{ R_HWC_CTRL0, R_HWC_CTRL0_EN_MASK, "hardware cursor" },
	{ R_BLANKING_VALUE, R_BLANKING_VALUE_EN_MASK, "blanking value" },
	{ }
};

static const struct rk_feature bt656_features[] = {
	{ R_DSP_CTRL0, R_DSP_CTRL0_BT656_MASK, "BT.656 on this SoC" },
	{ }
};

static const struct rk_feature yuv_features[] = {
	{ R_DSP_CTRL0, R_DSP_CTRL0_BT1120_MASK, "BT.1120 on this SoC" },
	{ R_DSP_CTRL2, R_DSP_CTRL2_YUV_OVERLAY_MASK, "YUV overlay on this SoC" },
	{ }
};

static enum rk_protocol vop1_protocol(const struct rk_vop1 *vop)
{
	uint32_t interfaces = vop->live[R_DSP_CTRL0];

	if (FIELD_EX32(vop->live[R_MCU], MCU, TYPE))
		return RK_PROTOCOL_MCU;
	if (FIELD_EX32(interfaces, DSP_CTRL0, BT656))
		return RK_PROTOCOL_BT656;
	return FIELD_EX32(interfaces, DSP_CTRL0, BT1120) ? RK_PROTOCOL_BT1120 : RK_PROTOCOL_RGB;
}

struct rk_drive vop1_drive(const struct rk_vop1 *vop)
{
	uint32_t pins = vop->live[R_DSP_CTRL0], ctrl = vop->live[R_DSP_CTRL2];
	unsigned int dithered = FIELD_EX32(ctrl, DSP_CTRL2, DITHER_TO_666) ? 18 : 16;
	struct rk_drive drive = {
		.protocol = vop1_protocol(vop),
		.mode = FIELD_EX32(ctrl, DSP_CTRL2, OUT_MODE),
		.dither = FIELD_EX32(ctrl, DSP_CTRL2, DITHER_DOWN) ? dithered : 0,
		.swap_bg = FIELD_EX32(ctrl, DSP_CTRL2, BG_SWAP),
		.swap_rb = FIELD_EX32(ctrl, DSP_CTRL2, RB_SWAP),
		.swap_rg = FIELD_EX32(ctrl, DSP_CTRL2, RG_SWAP),
		.swap_yc = FIELD_EX32(pins, DSP_CTRL0, BT_YC_SWAP),
		.swap_uv = FIELD_EX32(pins, DSP_CTRL0, BT_UV_SWAP),
		.half_rate = FIELD_EX32(pins, DSP_CTRL0, CORE_CLK_SEL),
		.hsync_high = FIELD_EX32(pins, DSP_CTRL0, RGB_HSYNC_HIGH),
		.vsync_high = FIELD_EX32(pins, DSP_CTRL0, RGB_VSYNC_HIGH),
		.de_low = FIELD_EX32(pins, DSP_CTRL0, RGB_DEN_LOW),
		.clock_inverted = FIELD_EX32(pins, DSP_CTRL0, RGB_DCLK_POL),
	};

	vop1_mcu_describe(vop, &drive);
	return drive;
}

void vop1_output_check(const struct rk_vop1 *vop)
{
	const struct rk_vop1_design *design = vop->desc->design;
	const char *name = vop->block.desc->name;
	struct rk_drive drive = vop1_drive(vop);
	bool interlaced = vop1_timing(vop).interlaced;

	rk_raster_check(name, &vop->live[R_HTOTAL_HS_END], interlaced, design->max_width);
	if (!(design->out_modes & BIT(drive.mode)))
		rk_not_modelled(name, "this output mode");
	if (interlaced && drive.protocol == RK_PROTOCOL_MCU)
		rk_not_modelled(name, "interlace on an MCU bus");
	if (interlaced && !design->interlace)
		rk_not_modelled(name, "interlace on this SoC");
	if (!design->bt656)
		rk_check_features(name, vop->live, bt656_features);
	if (!design->yuv)
		rk_check_features(name, vop->live, yuv_features);
	if (!design->afbc && FIELD_EX32(vop->live[R_AFBCD_CTRL], AFBCD_CTRL, EN))
		rk_violation(name, "AFBC enabled, but this VOP has no decoder");
	rk_check_features(name, vop->live, features);
	vop1_colour_check(vop);
}

/* The vendor's driver sends its MCU commands before the clock enable has latched. */
bool vop1_interface_on(const struct rk_vop1 *vop, enum rk_interface interface)
{
	uint32_t enables = vop->live[R_DSP_CTRL0];

	if (interface == RK_INTERFACE_MIPI)
		return FIELD_EX32(enables, DSP_CTRL0, MIPI_DCLK_EN);
	return FIELD_EX32(enables, DSP_CTRL0, RGB_DCLK_EN) || vop1_protocol(vop) == RK_PROTOCOL_MCU;
}

/* Blanking stops the sync signals too. */
static bool source_running(const struct rk_source *source)
{
	const struct rk_vop1 *vop = vop1_of(source);

	return vop->raster.period_ns && !FIELD_EX32(vop->live[R_DSP_CTRL2], DSP_CTRL2, BLANK) &&
	       !FIELD_EX32(vop->live[R_SYS_CTRL2], SYS_CTRL2, OUT_ZERO);
}

static struct rk_drive source_drive(const struct rk_source *source)
{
	return vop1_drive(vop1_of(source));
}

/* LVDS takes the parallel interface's signals. */
static void source_feed(const struct rk_source *source, enum rk_interface interface,
			struct rk_feed *feed)
{
	uint32_t pins = vop1_of(source)->live[R_DSP_CTRL0];

	if (interface == RK_INTERFACE_MIPI)
		pins >>= R_DSP_CTRL0_MIPI_DCLK_EN_SHIFT;
	rk_feed_set_polarity(feed, pins >> R_DSP_CTRL0_RGB_HSYNC_HIGH_SHIFT);
	feed->clock_inverted = FIELD_EX32(pins, DSP_CTRL0, RGB_DCLK_POL);
}

static struct rk_picture *source_picture(struct rk_source *source)
{
	const struct rk_vop1 *vop = vop1_of(source);
	struct rk_timing timing = vop1_timing(vop);
	struct rk_picture *picture = rk_picture_new(timing.h.active, timing.v.active);
	struct rk_drive drive = vop1_drive(vop);
	const uint32_t *regs = vop->live;

	if (FIELD_EX32(regs[R_DSP_CTRL2], DSP_CTRL2, BLACK))
		return picture;

	rk_picture_fill(picture, FIELD_EX32(regs[R_DSP_BG], DSP_BG, RED),
			FIELD_EX32(regs[R_DSP_BG], DSP_BG, GREEN),
			FIELD_EX32(regs[R_DSP_BG], DSP_BG, BLUE));
	for (int i = 0; i < vop->plane_count; i++)
		rk_plane_draw(&vop->planes[i], picture);
	vop1_colour_apply(vop, picture);
	rk_drive_finish(&drive, picture);
	return picture;
}

const struct rk_source_ops vop1_source_ops = {
	.running = source_running,
	.timing = vop1_source_timing,
	.drive = source_drive,
	.feed = source_feed,
	.picture = source_picture,
};
