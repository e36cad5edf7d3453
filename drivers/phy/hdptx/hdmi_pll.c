// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PLLs for HDMI. TMDS comes from the ring PLL and FRL from the LC PLL, but for
 * 8 Gbit/s, which takes both in a row. Rockchip names few of these registers.
 */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/reset.h>

#include <rkdrm/lib/hdptx_pll.h>

#include "hdptx.h"

#define LC_CONTROL		0x08
#define   LC_ON			(BIT(6) | BIT(4))
#define LC_OPTIONS		0x1e
#define   LC_INTERPOLATOR	BIT(5)
#define   LC_100_MHZ		BIT(0)
#define LC_MULTIPLIERS		0x20	/* for running, and for calibration */
#define LC_INPUT_DIVIDERS	0x22
#define LC_DIVIDERS		0x23
#define LC_TRIM_DENOMINATOR	0x2a
#define LC_TRIM_DOWN		0x2b
#define LC_TRIM_NUMERATOR	0x2c
#define LC_MODULATOR		0x2d
#define   LC_WHOLE		GENMASK(3, 1)

#define RING_MULTIPLIER		0x51
#define RING_CALIBRATION	0x55
#define RING_INPUT_DIVIDERS	0x59
#define RING_DIVIDER		0x5a
#define RING_TRIM		0x5e
#define   TRIM_ON		(BIT(6) | GENMASK(3, 0))
#define RING_TRIM_DENOMINATOR	0x60
#define RING_TRIM_SIGN		0x64
#define   TRIM_DOWN		BIT(3)
#define RING_TRIM_NUMERATOR	0x65
#define RING_MODULATOR		0x69
#define   RING_WHOLE		GENMASK(2, 0)
#define   LEAST_WHOLE		3
#define RING_PART_NUMERATOR	0x6c
#define RING_PART_DENOMINATOR	0x70

#define PIXEL_CLOCK		0x86
#define   PIXEL_CLOCK_ON	BIT(0)
#define   PIXEL_CLOCK_DEEP	GENMASK(3, 1)
#define DIVIDER			GENMASK(7, 4)	/* less one, wherever there is one */
#define UNDIVIDED		0x11

#define CASCADED_GBPS		8
#define STEP_US			10

static const struct hdptx_run for_all[] = {
	HDPTX_RUN(0x09, 0x0c, 0x83, 0x06, 0x20, 0xb8, 0x0f, 0x0f, 0x04),
	HDPTX_RUN(0x12, 0x26, 0x22, 0x24, 0x77, 0x08),
	HDPTX_RUN(0x18, 0x04, 0x48, 0x01, 0x00, 0x01, 0x64),
	HDPTX_RUN(0x1f, 0x00),
	HDPTX_RUN(0x29, 0x01),
	HDPTX_RUN(0x35, 0x00),
	HDPTX_RUN(0x38, 0x00, 0x00, 0x00, 0x00, 0x80),
	HDPTX_RUN(0x3e, 0x0c, 0x83, 0x06, 0x20),
	HDPTX_RUN(0x43, 0x00, 0x46, 0x24),
	HDPTX_RUN(0x47, 0x00),
	HDPTX_RUN(0x49, 0xfa, 0x08, 0x00, 0x01, 0x64),
	HDPTX_RUN(0x4f, 0x00, 0x00),
	HDPTX_RUN(RING_INPUT_DIVIDERS, UNDIVIDED),
	HDPTX_RUN(0x5f, 0x01),
	HDPTX_RUN(0x75, 0x20, 0x30, 0x08, 0x0c),
	HDPTX_RUN(0x7b, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00),
	HDPTX_RUN(0x82, 0x04, 0x24, 0x20, 0x03),
	HDPTX_RUN(0x8a, 0x55, 0x25, 0x2c, 0x22, 0x14, 0x20, 0x00, 0x00, 0x00, 0x00),
	HDPTX_RUN(0x9a, 0x11),
	{ }
};

static const struct hdptx_run for_tmds[] = {
	HDPTX_RUN(LC_CONTROL, 0x00),
	HDPTX_RUN(0x11, 0x01),
	HDPTX_RUN(0x17, 0x20),
	HDPTX_RUN(LC_OPTIONS, 0x14),
	HDPTX_RUN(0x20, 0x00, 0x00, 0x11, 0x00, 0x00, 0x53, 0x00, 0x00, 0x01),
	HDPTX_RUN(0x2a, 0x00, 0x00, 0x00, 0x00, 0x04, 0x00, 0x20, 0x30, 0x0b, 0x23, 0x00),
	HDPTX_RUN(0x3d, 0x40),
	HDPTX_RUN(0x42, 0x78),
	HDPTX_RUN(0x46, 0xdd),
	HDPTX_RUN(0x48, 0x11),
	HDPTX_RUN(0x4e, 0x34),
	HDPTX_RUN(0x5c, 0x25, 0x0c),
	HDPTX_RUN(0x6b, 0x04),
	HDPTX_RUN(0x73, 0x30, 0x04),
	HDPTX_RUN(0x79, 0x00),
	HDPTX_RUN(0x81, 0x01),
	HDPTX_RUN(0x87, 0x04),
	HDPTX_RUN(0x89, 0x00),
	HDPTX_RUN(0x95, 0x00),
	HDPTX_RUN(0x97, 0x02),
	HDPTX_RUN(0x99, 0x04),
	HDPTX_RUN(0x9b, 0x00),
	{ }
};

static const struct hdptx_run for_frl[] = {
	HDPTX_RUN(0x11, 0x00),
	HDPTX_RUN(0x17, 0x00),
	HDPTX_RUN(LC_INPUT_DIVIDERS, UNDIVIDED),
	HDPTX_RUN(0x25, 0x10, 0x53),
	HDPTX_RUN(0x28, 0x0d),
	HDPTX_RUN(0x30, 0x00, 0x20, 0x30, 0x0b, 0x23),
	HDPTX_RUN(0x42, 0xb8),
	HDPTX_RUN(0x46, 0xff),
	HDPTX_RUN(0x48, 0x44),
	HDPTX_RUN(0x4e, 0x14),
	HDPTX_RUN(0x74, 0x00),
	HDPTX_RUN(0x81, 0x09),
	HDPTX_RUN(0x87, 0x0c),
	HDPTX_RUN(0x97, 0x00),
	HDPTX_RUN(0x99, 0x00),
	HDPTX_RUN(0x9b, 0x10),
	{ }
};

static const struct hdptx_run for_lc_alone[] = {
	HDPTX_RUN(0x27, 0x01),
	HDPTX_RUN(0x2e, 0x02, 0x0d),
	HDPTX_RUN(0x3d, 0x00),
	HDPTX_RUN(RING_MULTIPLIER, 0x00),
	HDPTX_RUN(RING_CALIBRATION, 0x00),
	HDPTX_RUN(RING_DIVIDER, 0x03),
	HDPTX_RUN(0x5c, 0x05, 0x0c, 0x07),
	HDPTX_RUN(RING_TRIM_DENOMINATOR, 0x01),
	HDPTX_RUN(RING_TRIM_SIGN, 0x07, 0x00),
	HDPTX_RUN(RING_MODULATOR, 0x00),
	HDPTX_RUN(0x6b, 0x04, 0x00),
	HDPTX_RUN(RING_PART_DENOMINATOR, 0x01),
	HDPTX_RUN(0x73, 0x30),
	HDPTX_RUN(0x79, 0x00),
	HDPTX_RUN(0x89, 0x02),
	HDPTX_RUN(0x95, 0x00),
	{ }
};

static const struct hdptx_run for_cascade[] = {
	HDPTX_RUN(LC_CONTROL, 0xd0),
	HDPTX_RUN(LC_OPTIONS, 0x35),
	HDPTX_RUN(LC_MULTIPLIERS, 0x6b, 0x6b),
	HDPTX_RUN(0x24, 0x00),
	HDPTX_RUN(0x27, 0x15),
	HDPTX_RUN(LC_TRIM_DENOMINATOR, 0x09, 0x01, 0x02, 0x02, 0x0d, 0x61),
	HDPTX_RUN(0x37, 0x00),
	HDPTX_RUN(0x3d, 0xc0),
	HDPTX_RUN(0x54, 0x19),
	HDPTX_RUN(0x58, 0x19),
	HDPTX_RUN(0x5b, 0x30, 0x25, 0x14, 0x0e),
	HDPTX_RUN(0x63, 0x01, 0x0e),
	HDPTX_RUN(0x68, 0x00, 0x02),
	HDPTX_RUN(0x6b, 0x00),
	HDPTX_RUN(0x6f, 0x00),
	HDPTX_RUN(0x73, 0x02),
	HDPTX_RUN(0x7a, 0x00),
	HDPTX_RUN(PIXEL_CLOCK, 0x11),
	HDPTX_RUN(0x89, 0x00),
	HDPTX_RUN(0x95, 0x03),
	HDPTX_RUN(0x9e, 0x03, 0xff, 0x60),
	{ }
};

static int start(struct hdptx *hdptx, const char *complaint)
{
	hdptx_set_inputs(hdptx, HDPTX_IN_BIAS | HDPTX_IN_BANDGAP, true);
	fsleep(STEP_US);
	reset_control_deassert(hdptx->init_reset);
	fsleep(STEP_US);
	hdptx_set_inputs(hdptx, HDPTX_IN_PLL, true);
	fsleep(STEP_US);
	reset_control_deassert(hdptx->common_reset);

	return hdptx_await(hdptx, HDPTX_OUT_CLOCK, complaint);
}

int hdptx_start_tmds_pll(struct hdptx *hdptx, u32 hz)
{
	struct rkdrm_hdptx_pll pll;
	u8 divider;

	if (!rkdrm_hdptx_pll_solve(hz, &pll))
		return -ERANGE;

	divider = FIELD_PREP(DIVIDER, pll.divider - 1);
	hdptx_set_inputs(hdptx, HDPTX_IN_DISPLAYPORT, false);
	hdptx_write_runs(hdptx, 0, for_all);
	hdptx_write_runs(hdptx, 0, for_tmds);

	hdptx_write(hdptx, RING_MULTIPLIER, pll.multiplier);
	hdptx_write(hdptx, RING_CALIBRATION, pll.multiplier);
	hdptx_write(hdptx, RING_DIVIDER, divider);
	hdptx_write(hdptx, RING_TRIM, pll.trim.numerator ? TRIM_ON : 0);
	hdptx_update(hdptx, RING_TRIM_SIGN, TRIM_DOWN, pll.trims_up ? 0 : TRIM_DOWN);
	hdptx_write(hdptx, RING_TRIM_NUMERATOR, pll.trim.numerator);
	hdptx_write(hdptx, RING_TRIM_DENOMINATOR, pll.trim.denominator);
	hdptx_update(hdptx, RING_MODULATOR, RING_WHOLE, pll.whole - LEAST_WHOLE);
	hdptx_write(hdptx, RING_PART_NUMERATOR, pll.part.numerator);
	hdptx_write(hdptx, RING_PART_DENOMINATOR, pll.part.denominator);
	hdptx_write(hdptx, PIXEL_CLOCK, divider | PIXEL_CLOCK_ON);

	return start(hdptx, "the PLL does not lock on the TMDS rate");
}

static u32 read_tmds_rate(struct hdptx *hdptx)
{
	struct rkdrm_hdptx_pll pll = {
		.multiplier = hdptx_read(hdptx, RING_MULTIPLIER),
		.divider = FIELD_GET(DIVIDER, hdptx_read(hdptx, RING_DIVIDER)) + 1,
		.trims_up = !(hdptx_read(hdptx, RING_TRIM_SIGN) & TRIM_DOWN),
		.trim.denominator = hdptx_read(hdptx, RING_TRIM_DENOMINATOR),
		.whole = (hdptx_read(hdptx, RING_MODULATOR) & RING_WHOLE) + LEAST_WHOLE,
		.part.numerator = hdptx_read(hdptx, RING_PART_NUMERATOR),
		.part.denominator = hdptx_read(hdptx, RING_PART_DENOMINATOR),
	};

	/* FRL has no such clock, and for more than 8 bits it is not that of the characters. */
	if (hdptx_read(hdptx, LC_CONTROL) & LC_ON || hdptx_read(hdptx, PIXEL_CLOCK) & PIXEL_CLOCK_DEEP)
		return 0;

	if (hdptx_read(hdptx, RING_TRIM) & TRIM_ON)
		pll.trim.numerator = hdptx_read(hdptx, RING_TRIM_NUMERATOR);

	if (pll.trim.numerator &&
	    (!pll.trim.denominator || pll.whole * pll.part.denominator <= pll.part.numerator))
		return 0;

	return rkdrm_hdptx_pll_rate(&pll);
}

int hdptx_look_for_tmds(struct hdptx *hdptx)
{
	int ret;

	if (!hdptx_runs_for_hdmi(hdptx))
		return 0;

	ret = hdptx_take_as_found(hdptx);
	if (ret)
		return ret;

	hdptx->running_hz = read_tmds_rate(hdptx);
	hdptx->clock_hz = hdptx->running_hz;
	return 0;
}

/* 12 Gbit/s and its halves are whole multiples of the reference, and 10 is not. */
static void set_lc_pll(struct hdptx *hdptx, unsigned int gbps)
{
	bool trimmed = 12 % gbps;
	u8 divider = trimmed ? 0 : 12 / gbps - 1;

	hdptx_write_runs(hdptx, 0, for_lc_alone);
	hdptx_update(hdptx, LC_CONTROL, LC_ON, LC_ON);
	hdptx_update(hdptx, LC_OPTIONS, LC_INTERPOLATOR | LC_100_MHZ, trimmed ? LC_INTERPOLATOR : 0);
	hdptx_write(hdptx, LC_MULTIPLIERS, trimmed ? 104 : 125);
	hdptx_write(hdptx, LC_MULTIPLIERS + 1, trimmed ? 104 : 125);
	hdptx_write(hdptx, LC_DIVIDERS, FIELD_PREP(DIVIDER, divider) | divider);
	hdptx_write(hdptx, LC_TRIM_DENOMINATOR, trimmed ? 9 : 1);
	hdptx_write(hdptx, LC_TRIM_DOWN, 0);
	hdptx_write(hdptx, LC_TRIM_NUMERATOR, trimmed);
	hdptx_update(hdptx, LC_MODULATOR, LC_WHOLE, FIELD_PREP(LC_WHOLE, trimmed ? 1 : 2));
	hdptx_write(hdptx, PIXEL_CLOCK, FIELD_PREP(DIVIDER, divider) | PIXEL_CLOCK_ON);
}

int hdptx_start_frl_pll(struct hdptx *hdptx, unsigned int gbps)
{
	hdptx_set_inputs(hdptx, HDPTX_IN_DISPLAYPORT, false);
	hdptx_set_inputs(hdptx, HDPTX_IN_CASCADE, gbps == CASCADED_GBPS);
	hdptx_write_runs(hdptx, 0, for_all);
	hdptx_write_runs(hdptx, 0, for_frl);

	if (gbps == CASCADED_GBPS)
		hdptx_write_runs(hdptx, 0, for_cascade);
	else
		set_lc_pll(hdptx, gbps);

	return start(hdptx, "the PLL does not lock on the FRL rate");
}
