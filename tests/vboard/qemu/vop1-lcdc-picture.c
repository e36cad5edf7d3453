// SPDX-License-Identifier: GPL-2.0-or-later
/* What an LCDC shows and sends, decoded from its live registers. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop1-lcdc.h"

#define SIZE_BITS 11
#define STRIDE_BITS 13

static const struct rk_feature features[] = {
	{ R_SYS_CTRL, R_SYS_CTRL_HWC_EN_MASK, "hardware cursor" },
	{ R_SYS_CTRL, R_SYS_CTRL_OTHER_INPUT_MASK, "3D and the image enhancer's pixels" },
	{ R_SYS_CTRL, R_SYS_CTRL_WIN0_BYTE_SWAPS_MASK | R_SYS_CTRL_WIN1_BYTE_SWAPS_MASK,
	  "byte swaps" },
	{ R_SYS_CTRL, R_SYS_CTRL_WIN1_LUT_MASK, "palette" },
	{ R_DSP_CTRL0, R_DSP_CTRL0_FIELDS_MASK, "interlace and deflicker" },
	{ R_DSP_CTRL0, R_DSP_CTRL0_ALPHA_SEL1_MASK, "the other sum for alpha" },
	{ R_DSP_CTRL0, R_DSP_CTRL0_TOP_BIT_MASK, "YUV overlay and the differential dclk" },
	{ R_DSP_CTRL1, R_DSP_CTRL1_SERIAL_SWAPS_MASK, "delta and dummy swaps" },
	{ R_WIN0_SCL_OFFSET, UINT32_MAX, "scaling offsets" },
	{ }
};

static const struct rk_feature rk312x_features[] = {
	{ R_RK312X_BUS_CTRL, R_RK312X_BUS_CTRL_TV_AND_HDMI_MASK, "CVBS and HDMI" },
	{ R_RK312X_BUS_CTRL, R_RK312X_BUS_CTRL_CORE_CLK_DIV_MASK, "the halved core clock" },
	{ R_RK312X_SCALER_CTRL, R_RK312X_SCALER_CTRL_EN_MASK, "the second screen's scaler" },
	{ }
};

static enum rk_matrix matrix_to_rgb(const char *who, unsigned int mode)
{
	static const enum rk_matrix matrices[] = { RK_BT601, RK_BT601_FULL, RK_BT709, RK_NO_MATRIX };

	if (!matrices[mode])
		rk_not_modelled(who, "YUV without conversion");
	return matrices[mode];
}

static uint32_t stride_at(uint32_t word, unsigned int shift)
{
	return 4 * extract32(word, shift, STRIDE_BITS);
}

/* The second window's bits follow the first's. */
static uint32_t window_field(uint32_t word, int window, unsigned int shift, unsigned int width)
{
	return extract32(word, shift + window * width, width);
}

#define WINDOW_FIELD(regs, window, reg, field) \
	window_field((regs)[R_##reg], window, R_##reg##_##field##_SHIFT, R_##reg##_##field##_LENGTH)

static struct rk_plane plane_basics(struct rk_vop1 *vop, int window)
{
	const uint32_t *regs = vop->live;
	uint32_t size = regs[window ? R_WIN1_DSP_INFO : R_WIN0_DSP_INFO];
	uint32_t position = regs[window ? R_WIN1_DSP_ST : R_WIN0_DSP_ST];
	uint32_t width = extract32(size, 0, SIZE_BITS) + 1, height = extract32(size, 16, SIZE_BITS) + 1;
	uint32_t key = regs[R_WIN0_COLOR_KEY + window];

	return (struct rk_plane){
		.name = vop1_plane_name(vop, window, 0),
		.soc = vop->block.soc,
		.src_width = width,
		.src_height = height,
		.format = WINDOW_FIELD(regs, window, SYS_CTRL, WIN0_FORMAT),
		.dither_up = FIELD_EX32(regs[R_DSP_CTRL0], DSP_CTRL0, DITHER_UP),
		.keyed = FIELD_EX32(key, WIN0_COLOR_KEY, EN),
		.key = { [RK_RED] = key >> 16, [RK_GREEN] = key >> 8, [RK_BLUE] = key },
		.x = pair_low(position) - pair_high(regs[R_HACT_ST_END]),
		.y = pair_high(position) - pair_high(regs[R_VACT_ST_END]),
		.width = width,
		.height = height,
	};
}

static void decode_win0(const struct rk_vop1 *vop, struct rk_plane *plane)
{
	const uint32_t *regs = vop->live;

	plane->address = regs[R_WIN0_MST];
	plane->stride = stride_at(regs[R_WIN_VIR], 0);
	plane->swap_rb = FIELD_EX32(regs[R_SYS_CTRL], SYS_CTRL, WIN0_RB_SWAP);
	plane->src_width = pair_low(regs[R_WIN0_ACT_INFO]) + 1;
	plane->src_height = pair_high(regs[R_WIN0_ACT_INFO]) + 1;
	plane->scaler = vop1_plain_scaler(regs[R_WIN0_SCL_FACTOR]);
	if (!rk_format_is_yuv(plane->format))
		return;

	plane->chroma_address = regs[R_WIN0_CHROMA_MST];
	plane->chroma_stride = lcdc_is_rk3188(vop) ? plane->stride << (plane->format == RK_FORMAT_YUV444) :
						     stride_at(regs[R_WIN_VIR], 16);
	plane->chroma_scaler = vop1_plain_scaler(regs[R_WIN0_CHROMA_FACTOR]);
	plane->swap_uv = FIELD_EX32(regs[R_SYS_CTRL], SYS_CTRL, WIN0_UV_SWAP);
	plane->to_rgb = matrix_to_rgb(plane->name, FIELD_EX32(regs[R_DSP_CTRL0], DSP_CTRL0, CSC_MODE));
	if (plane->keyed || plane->swap_rb)
		rk_not_modelled(plane->name, "a colour key or the R/B swap on YUV");
}

static void decode_win1(const struct rk_vop1 *vop, struct rk_plane *plane)
{
	const uint32_t *regs = vop->live;

	plane->address = regs[R_WIN1_MST];
	plane->stride = lcdc_is_rk3188(vop) ? stride_at(regs[R_WIN_VIR], 16) :
					      stride_at(regs[R_RK312X_WIN1_VIR], 0);
	plane->swap_rb = FIELD_EX32(regs[R_SYS_CTRL], SYS_CTRL, WIN1_RB_SWAP);
}

static bool has_format(int window, enum rk_format format)
{
	return format <= RK_FORMAT_RGB565 ||
	       (!window && format >= RK_FORMAT_YUV420 && format <= RK_FORMAT_YUV444);
}

static void show_window(struct rk_vop1 *vop, int window, bool on_top)
{
	struct rk_plane *plane = &vop->planes[vop->plane_count];
	const uint32_t *regs = vop->live;
	bool blends = WINDOW_FIELD(regs, window, ALPHA_CTRL, WIN0_EN);

	*plane = plane_basics(vop, window);
	if (!has_format(window, plane->format)) {
		rk_violation(plane->name, "format %d is reserved", plane->format);
		return;
	}
	(window ? decode_win1 : decode_win0)(vop, plane);
	if (!vop1_plane_sizes_check(vop, plane, vop->desc->design->max_width))
		return;

	if (blends && !on_top)
		rk_violation(plane->name, "alpha blending in the bottom layer");
	else if (blends)
		vop1_plain_blend(plane, WINDOW_FIELD(regs, window, DSP_CTRL0, WIN0_PIXEL_ALPHA),
				 FIELD_EX32(regs[R_DSP_CTRL0], DSP_CTRL0, ALPHA_SEL0),
				 WINDOW_FIELD(regs, window, ALPHA_CTRL, WIN0_VALUE));
	rk_plane_check(plane);
	vop1_plane_show(vop, plane);
}

void lcdc_planes_decode(struct rk_vop1 *vop)
{
	const uint32_t *regs = vop->live;

	vop->plane_count = 0;
	if (FIELD_EX32(regs[R_SYS_CTRL], SYS_CTRL, DMA_STOP))
		return;

	for (int layer = 0; layer < LCDC_WINDOWS; layer++) {
		int window = layer ^ FIELD_EX32(regs[R_DSP_CTRL0], DSP_CTRL0, WIN0_TOP);

		if (WINDOW_FIELD(regs, window, SYS_CTRL, WIN0_EN))
			show_window(vop, window, layer);
	}
}

static struct rk_drive source_drive(const struct rk_source *source)
{
	const struct rk_vop1 *vop = vop1_of(source);
	uint32_t ctrl = vop->live[R_DSP_CTRL0], swaps = vop->live[R_DSP_CTRL1];
	unsigned int dithered = FIELD_EX32(ctrl, DSP_CTRL0, DITHER_TO_666) ? 18 : 16;
	struct rk_drive drive = {
		.protocol = RK_PROTOCOL_RGB,
		.mode = FIELD_EX32(ctrl, DSP_CTRL0, OUT_MODE),
		.dither = FIELD_EX32(ctrl, DSP_CTRL0, DITHER_DOWN) ? dithered : 0,
		.swap_bg = FIELD_EX32(swaps, DSP_CTRL1, BG_SWAP),
		.swap_rb = FIELD_EX32(swaps, DSP_CTRL1, RB_SWAP),
		.swap_rg = FIELD_EX32(swaps, DSP_CTRL1, RG_SWAP),
		.hsync_high = FIELD_EX32(ctrl, DSP_CTRL0, HSYNC_HIGH),
		.vsync_high = FIELD_EX32(ctrl, DSP_CTRL0, VSYNC_HIGH),
		.de_low = FIELD_EX32(ctrl, DSP_CTRL0, DEN_LOW),
		.clock_inverted = FIELD_EX32(ctrl, DSP_CTRL0, DCLK_POL),
	};

	vop1_mcu_describe(vop, &drive);
	return drive;
}

static uint32_t bcsh_control(const struct rk_vop1 *vop)
{
	return lcdc_is_rk3188(vop) ? 0 : vop->live[R_BCSH_CTRL];
}

void lcdc_output_check(const struct rk_vop1 *vop)
{
	const char *name = vop->block.desc->name;
	uint32_t bcsh = bcsh_control(vop);

	rk_raster_check(name, &vop->live[R_HTOTAL_HS_END], false, vop->desc->design->max_width);
	if (!(vop->desc->design->out_modes & BIT(source_drive(&vop->source).mode)))
		rk_not_modelled(name, "this output mode");
	rk_check_features(name, vop->live, features);
	if (!lcdc_is_rk3188(vop))
		rk_check_features(name, vop->live, rk312x_features);
	if (FIELD_EX32(bcsh, BCSH_CTRL, EN) &&
	    FIELD_EX32(bcsh, BCSH_CTRL, VIDEO_MODE) != VIDEO_MODE_NORMAL)
		rk_not_modelled(name, "BCSH's test pictures");
	if (FIELD_EX32(vop->live[R_SYS_CTRL], SYS_CTRL, DSP_LUT))
		vop1_gamma_check(vop);
}

/* Each enable is followed by the bit that inverts that interface's clock. */
static uint32_t interface_bits(const struct rk_vop1 *vop, enum rk_interface interface)
{
	uint32_t enables = vop->live[R_RK312X_BUS_CTRL];

	if (interface == RK_INTERFACE_MIPI)
		return enables >> R_RK312X_BUS_CTRL_MIPI_EN_SHIFT;
	if (interface == RK_INTERFACE_LVDS)
		return enables >> R_RK312X_BUS_CTRL_LVDS_EN_SHIFT;
	return enables >> R_RK312X_BUS_CTRL_RGB_EN_SHIFT;
}

bool lcdc_interface_on(const struct rk_vop1 *vop, enum rk_interface interface)
{
	return lcdc_is_rk3188(vop) || interface_bits(vop, interface) & BIT(0);
}

static bool source_running(const struct rk_source *source)
{
	const struct rk_vop1 *vop = vop1_of(source);

	return vop->raster.period_ns &&
	       !(vop->live[R_DSP_CTRL1] & (R_DSP_CTRL1_BLANK_MASK | R_DSP_CTRL1_OUT_ZERO_MASK));
}

static void source_feed(const struct rk_source *source, enum rk_interface interface,
			struct rk_feed *feed)
{
	const struct rk_vop1 *vop = vop1_of(source);

	rk_feed_set_polarity(feed, vop->live[R_DSP_CTRL0] >> R_DSP_CTRL0_HSYNC_HIGH_SHIFT);
	if (!lcdc_is_rk3188(vop))
		feed->clock_inverted = interface_bits(vop, interface) & BIT(1);
}

static void apply_bcsh(const struct rk_vop1 *vop, struct rk_picture *picture)
{
	uint32_t ctrl = bcsh_control(vop);

	rk_picture_to_yuv(picture, rk_matrix(FIELD_EX32(ctrl, BCSH_CTRL, R2Y),
					     FIELD_EX32(ctrl, BCSH_CTRL, R2Y_BT709)));
	if (FIELD_EX32(ctrl, BCSH_CTRL, EN)) {
		struct rk_bcsh bcsh = vop1_bcsh_decode(vop, vop->live[R_BCSH_BCS],
						       vop->live[R_BCSH_HUE]);

		rk_picture_bcsh(picture, &bcsh);
	}
	if (FIELD_EX32(ctrl, BCSH_CTRL, Y2R))
		rk_picture_to_rgb(picture, matrix_to_rgb(vop->block.desc->name,
							 FIELD_EX32(ctrl, BCSH_CTRL, Y2R_MODE)));
}

static struct rk_picture *source_picture(struct rk_source *source)
{
	const struct rk_vop1 *vop = vop1_of(source);
	struct rk_timing timing = vop1_timing(vop);
	struct rk_picture *picture = rk_picture_new(timing.h.active, timing.v.active);
	struct rk_drive drive = source_drive(source);
	uint32_t ctrl = vop->live[R_DSP_CTRL1];

	if (FIELD_EX32(ctrl, DSP_CTRL1, BLACK))
		return picture;

	rk_picture_fill(picture, FIELD_EX32(ctrl, DSP_CTRL1, RED), FIELD_EX32(ctrl, DSP_CTRL1, GREEN),
			FIELD_EX32(ctrl, DSP_CTRL1, BLUE));
	for (int i = 0; i < vop->plane_count; i++)
		rk_plane_draw(&vop->planes[i], picture);
	apply_bcsh(vop, picture);
	if (FIELD_EX32(vop->live[R_SYS_CTRL], SYS_CTRL, DSP_LUT))
		vop1_gamma_apply(vop, picture);
	rk_drive_finish(&drive, picture);
	return picture;
}

const struct rk_source_ops lcdc_source_ops = {
	.running = source_running,
	.timing = vop1_source_timing,
	.drive = source_drive,
	.feed = source_feed,
	.picture = source_picture,
};
