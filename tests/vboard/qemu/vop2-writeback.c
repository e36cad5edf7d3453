// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP2's writeback: copies each frame of one port's overlay to memory. */

#include "qemu/osdep.h"
#include "qemu/bswap.h"
#include "vop2-internal.h"

/* From the block's base */
REG32(WB_CTRL0, 0x00)
	FIELD(WB_CTRL0, EN, 0, 1)
	FIELD(WB_CTRL0, FORMAT, 1, 3)
	FIELD(WB_CTRL0, DITHER, 4, 1)
	FIELD(WB_CTRL0, R2Y, 5, 1)
	FIELD(WB_CTRL0, R2Y_BT709, 6, 1)
	FIELD(WB_CTRL0, X_SCALE, 7, 1)
	FIELD(WB_CTRL0, Y_THROW, 8, 1)
	FIELD(WB_CTRL0, Y_THROW_MODE, 9, 1)
	FIELD(WB_CTRL0, HANDSHAKE, 11, 1)
REG32(WB_XSPD, 0x04)
	FIELD(WB_XSPD, FACTOR, 16, 14)
REG32(WB_MST, 0x08)
REG32(WB_MST_CHROMA, 0x0c)
/* What a block of its own adds */
FIELD(WB_CTRL0, ONE_FRAME, 12, 1)
FIELD(WB_CTRL0, PORT, 30, 2)
REG32(WB_LINE, 0x10)
	FIELD(WB_LINE, STRIDE_WORDS, 0, 13)
	FIELD(WB_LINE, EN, 15, 1)
	FIELD(WB_LINE, LAST_PIXEL, 16, 13)

REG32(WB_AMONG_SYSTEM, 0x040)
REG32(WB_OWN_BLOCK, 0x100)

#define NAME "writeback"
#define WIDTH_ALIGN 16
#define MAX_WIDTH 1920

enum { WB_ARGB8888, WB_BGR888, WB_RGB565, WB_NV12 = 4, WB_FORMATS = 8 };

static const uint8_t pixel_bytes[WB_FORMATS] = {
	[WB_ARGB8888] = 4, [WB_BGR888] = 3, [WB_RGB565] = 2, [WB_NV12] = 1,
};

static const struct rk_feature writeback_features[] = {
	{ R_WB_CTRL0, R_WB_CTRL0_DITHER_MASK, "dithering" },
	{ }
};

static unsigned int base_of(const struct rk_vop2 *vop)
{
	return vop->desc->own_writeback_block ? R_WB_OWN_BLOCK : R_WB_AMONG_SYSTEM;
}

static unsigned int words_of(const struct rk_vop2 *vop)
{
	return 1 + (vop->desc->own_writeback_block ? R_WB_LINE : R_WB_MST_CHROMA);
}

static const uint32_t *regs_of(const struct rk_vop2 *vop)
{
	return &vop->live[base_of(vop)];
}

/* 0 where the lines follow each other, and the width is what the scaler makes. */
static uint32_t line_layout(const struct rk_vop2 *vop)
{
	uint32_t line = regs_of(vop)[R_WB_LINE];

	return vop->desc->own_writeback_block && FIELD_EX32(line, WB_LINE, EN) ? line : 0;
}

static bool one_frame(const struct rk_vop2 *vop)
{
	return vop->desc->own_writeback_block &&
	       FIELD_EX32(regs_of(vop)[R_WB_CTRL0], WB_CTRL0, ONE_FRAME);
}

static const char *unmodelled(const struct rk_vop2_port *port)
{
	const struct rk_vop2 *vop = port->vop;

	if (!vop->desc->own_writeback_block &&
	    FIELD_EX32(regs_of(vop)[R_WB_CTRL0], WB_CTRL0, HANDSHAKE))
		return "handshake mode";
	if (vop2_right_half(port))
		return "a spliced port";
	return vop2_port_timing(port).interlaced ? "an interlaced port" : NULL;
}

static struct rk_scale_axis scale_across(const uint32_t *regs)
{
	if (!FIELD_EX32(regs[R_WB_CTRL0], WB_CTRL0, X_SCALE))
		return (struct rk_scale_axis){ RK_UNSCALED, RK_STEP_ONE };
	return (struct rk_scale_axis){
		RK_BILINEAR, FIELD_EX32(regs[R_WB_XSPD], WB_XSPD, FACTOR) << 4
	};
}

/* Unless a register has the width, the scaler runs to the end of the line. 0 after a violation. */
static uint32_t writeback_width(const struct rk_vop2_port *port)
{
	const uint32_t *regs = regs_of(port->vop);
	struct rk_timing timing = vop2_port_timing(port);
	uint32_t step = scale_across(regs).step, width;

	if (!rk_check_features(NAME, regs, writeback_features))
		return 0;
	if (unmodelled(port)) {
		rk_not_modelled(NAME, unmodelled(port));
		return 0;
	}
	if (one_frame(port->vop) && FIELD_EX32(port->vop->live[R_AUTO_GATING], AUTO_GATING, WRITEBACK))
		rk_violation(NAME, "single frames with its automatic clock gating on");
	if (!pixel_bytes[FIELD_EX32(regs[R_WB_CTRL0], WB_CTRL0, FORMAT)] || step < RK_STEP_ONE) {
		rk_violation(NAME, "reserved format, or a factor that scales up");
		return 0;
	}
	width = ROUND_DOWN((timing.h.active - 1) * RK_STEP_ONE / step + 1, WIDTH_ALIGN);
	if (line_layout(port->vop))
		width = FIELD_EX32(line_layout(port->vop), WB_LINE, LAST_PIXEL) + 1;
	if (width && width <= MAX_WIDTH)
		return width;
	rk_violation(NAME, "a width of %u is out of range", width);
	return 0;
}

static void pack_line(unsigned int format, const uint8_t *from, uint8_t *to, uint32_t width)
{
	for (uint32_t x = 0; x < width; x++, from += 3, to += pixel_bytes[format]) {
		uint32_t red = from[RK_RED], green = from[RK_GREEN], blue = from[RK_BLUE];

		if (format == WB_ARGB8888)
			stl_le_p(to, 0xff000000 | red << 16 | green << 8 | blue);
		else if (format == WB_BGR888)
			memcpy(to, from, 3);
		else if (format == WB_RGB565)
			stw_le_p(to, red >> 3 << 11 | green >> 2 << 5 | blue >> 3);
		else
			*to = from[RK_Y];
	}
}

static void pack_chroma(const uint8_t *from, uint8_t *to, uint32_t width)
{
	for (uint32_t x = 0; x + 1 < width; x += 2) {
		to[x] = from[3 * x + RK_U];
		to[x + 1] = from[3 * x + RK_V];
	}
}

static bool write_line(struct rk_vop2 *vop, unsigned int reg, uint32_t y, const uint8_t *line,
		       uint32_t size)
{
	struct rk_dma dma = vop2_dma(vop, NAME, false, regs_of(vop)[reg]);
	uint32_t stride = 4 * FIELD_EX32(line_layout(vop), WB_LINE, STRIDE_WORDS);

	return rk_dma_write(&dma, dma.buffer + y * (stride ?: size), line, size);
}

static void write_frame(struct rk_vop2 *vop, const struct rk_samples *samples)
{
	uint32_t ctrl = regs_of(vop)[R_WB_CTRL0], width = samples->width;
	unsigned int format = FIELD_EX32(ctrl, WB_CTRL0, FORMAT);
	unsigned int halved = FIELD_EX32(ctrl, WB_CTRL0, Y_THROW);
	unsigned int first = halved & FIELD_EX32(ctrl, WB_CTRL0, Y_THROW_MODE);
	uint8_t line[MAX_WIDTH * 4];

	for (uint32_t y = 0; y < samples->height >> halved; y++) {
		const uint8_t *from = samples->bytes + (size_t)((y << halved) + first) * width * 3;

		pack_line(format, from, line, width);
		if (!write_line(vop, R_WB_MST, y, line, width * pixel_bytes[format]))
			return;
		if (format != WB_NV12 || y % 2)
			continue;
		pack_chroma(from, line, width);
		if (!write_line(vop, R_WB_MST_CHROMA, y / 2, line, width))
			return;
	}
}

/* The selection acts at once. */
static bool selects(const struct rk_vop2_port *port)
{
	const struct rk_vop2 *vop = port->vop;

	if (vop->desc->own_writeback_block)
		return FIELD_EX32(vop->block.regs[R_WB_OWN_BLOCK], WB_CTRL0, PORT) == port->id;
	return FIELD_EX32(vop->live[R_LUT_PORT_SEL], LUT_PORT_SEL, WRITEBACK) == port->id;
}

bool vop2_writeback_owns(const struct rk_vop2 *vop, unsigned int reg)
{
	return reg - base_of(vop) < words_of(vop);
}

/* Writeback follows its port's config-done, and has a bit of its own too. */
void vop2_writeback_latch(struct rk_vop2_port *port)
{
	struct rk_vop2 *vop = port->vop;

	if (!selects(port) || !(vop->live[R_CFG_DONE] & (BIT(port->id) | R_CFG_DONE_WRITEBACK_MASK)))
		return;
	vop->live[R_CFG_DONE] &= ~R_CFG_DONE_WRITEBACK_MASK;
	vop2_latch_words(vop, base_of(vop), words_of(vop));
	if (one_frame(vop))
		vop->block.regs[base_of(vop)] &= ~R_WB_CTRL0_EN_MASK;
}

void vop2_writeback_start_frame(struct rk_vop2_port *port)
{
	port->writes_back = selects(port) && FIELD_EX32(regs_of(port->vop)[R_WB_CTRL0], WB_CTRL0, EN);
}

void vop2_writeback_end_frame(struct rk_vop2_port *port)
{
	struct rk_vop2 *vop = port->vop;
	struct rk_scaler scaler = { .x = scale_across(regs_of(vop)) };
	uint32_t ctrl = regs_of(vop)[R_WB_CTRL0], width;
	struct rk_picture *picture;
	struct rk_samples *samples;

	if (!port->writes_back)
		return;
	if (one_frame(vop))
		vop->live[base_of(vop)] &= ~R_WB_CTRL0_EN_MASK;
	if (!selects(port)) {
		rk_violation(NAME, "switched to another port within a frame");
		return;
	}
	width = writeback_width(port);
	if (!width)
		return;

	picture = vop2_overlay(port);
	rk_picture_to_yuv(picture, rk_matrix(FIELD_EX32(ctrl, WB_CTRL0, R2Y),
					     FIELD_EX32(ctrl, WB_CTRL0, R2Y_BT709)));
	samples = rk_samples_scale(rk_picture_samples(picture), &scaler, width, picture->height);
	write_frame(vop, samples);
	g_free(samples);
	g_free(picture);
	vop2_raise_system(vop, R_SYS_INTR_WB_FINISH_MASK);
}
