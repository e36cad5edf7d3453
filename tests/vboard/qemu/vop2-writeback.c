// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP2's writeback: copies each frame of one port's overlay to memory. */

#include "qemu/osdep.h"
#include "qemu/bswap.h"
#include "vop2-internal.h"

#define NAME "writeback"
#define WIDTH_ALIGN 16
#define MAX_WIDTH 1920

enum { WB_ARGB8888, WB_BGR888, WB_RGB565, WB_NV12 = 4, WB_FORMATS = 8 };

static const uint8_t pixel_bytes[WB_FORMATS] = {
	[WB_ARGB8888] = 4, [WB_BGR888] = 3, [WB_RGB565] = 2, [WB_NV12] = 1,
};

static const struct rk_feature writeback_features[] = {
	{ R_WB_CTRL0, R_WB_CTRL0_DITHER_MASK, "dithering" },
	{ R_WB_CTRL0, R_WB_CTRL0_HANDSHAKE_MASK, "handshake mode" },
	{ }
};

static struct rk_scale_axis scale_across(const uint32_t *regs)
{
	if (!FIELD_EX32(regs[R_WB_CTRL0], WB_CTRL0, X_SCALE))
		return (struct rk_scale_axis){ RK_UNSCALED, RK_STEP_ONE };
	return (struct rk_scale_axis){
		RK_BILINEAR, FIELD_EX32(regs[R_WB_XSPD], WB_XSPD, FACTOR) << 4
	};
}

/* No register has the width: the scaler runs to the end of the line. 0 after a violation. */
static uint32_t writeback_width(const struct rk_vop2_port *port)
{
	const uint32_t *regs = port->vop->live;
	struct rk_timing timing = vop2_port_timing(port);
	uint32_t step = scale_across(regs).step, width;

	if (!rk_check_features(NAME, regs, writeback_features))
		return 0;
	if (timing.interlaced) {
		rk_not_modelled(NAME, "an interlaced port");
		return 0;
	}
	if (!pixel_bytes[FIELD_EX32(regs[R_WB_CTRL0], WB_CTRL0, FORMAT)] || step < RK_STEP_ONE) {
		rk_violation(NAME, "reserved format, or a factor that scales up");
		return 0;
	}
	width = ROUND_DOWN((timing.h.active - 1) * RK_STEP_ONE / step + 1, WIDTH_ALIGN);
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
	for (uint32_t x = 0; x < width; x += 2) {
		to[x] = from[3 * x + RK_U];
		to[x + 1] = from[3 * x + RK_V];
	}
}

static bool write_line(struct rk_vop2 *vop, unsigned int reg, uint32_t y, const uint8_t *line,
		       uint32_t size)
{
	struct rk_dma dma = vop2_dma(vop, NAME, VOP2_FIRST_BUS, vop->live[reg]);

	return rk_dma_write(&dma, dma.buffer + y * size, line, size);
}

static void write_frame(struct rk_vop2 *vop, const struct rk_samples *samples)
{
	uint32_t ctrl = vop->live[R_WB_CTRL0], width = samples->width;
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

bool vop2_writeback_selects(const struct rk_vop2_port *port)
{
	return FIELD_EX32(port->vop->live[R_LUT_PORT_SEL], LUT_PORT_SEL, WRITEBACK) == port->id;
}

void vop2_writeback_start_frame(struct rk_vop2_port *port)
{
	port->writes_back = vop2_writeback_selects(port) &&
			    FIELD_EX32(port->vop->live[R_WB_CTRL0], WB_CTRL0, EN);
}

void vop2_writeback_end_frame(struct rk_vop2_port *port)
{
	struct rk_vop2 *vop = port->vop;
	struct rk_scaler scaler = { .x = scale_across(vop->live) };
	uint32_t ctrl = vop->live[R_WB_CTRL0], width;
	struct rk_picture *picture;
	struct rk_samples *samples;

	if (!port->writes_back)
		return;
	if (!vop2_writeback_selects(port)) {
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
