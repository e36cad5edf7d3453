/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The timing generator that both generations of VOP have: its registers and its clock. */
#ifndef RKDRM_RASTER_H
#define RKDRM_RASTER_H

#include "qemu/timer.h"
#include "block.h"
#include "video.h"

/* Timings, sizes and positions are pairs of numbers. */
FIELD(PAIR, LOW, 0, 14)
FIELD(PAIR, HIGH, 16, 14)

/* The timing registers, which follow each other in this order. */
enum {
	RASTER_HTOTAL_HS_END,
	RASTER_HACT_ST_END,
	RASTER_VTOTAL_VS_END,
	RASTER_VACT_ST_END,
	RASTER_VS_ST_END_F1,
	RASTER_VACT_ST_END_F1,
};

/* Times one scan from top to bottom: a frame, or a field if it is interlaced. */
struct rk_raster {
	QEMUTimer *timer;
	int64_t start_ns, period_ns;	/* the period is 0 while it stands still */
};

static inline uint32_t pair_low(uint32_t pair)
{
	return FIELD_EX32(pair, PAIR, LOW);
}

static inline uint32_t pair_high(uint32_t pair)
{
	return FIELD_EX32(pair, PAIR, HIGH);
}

/* An axis whose registers are out of order is all zeros. */
struct rk_timing rk_raster_timing(const uint32_t *regs, bool interlaced, uint64_t dclk_hz);
bool rk_raster_check(const char *who, const uint32_t *regs, bool interlaced, uint32_t max_width);

/* Sets the timer for the end of a scan of which the given part has passed. */
void rk_raster_schedule(struct rk_raster *raster, const struct rk_timing *timing,
			unsigned int pixel_dclks, int64_t now, double passed);
void rk_raster_stop(struct rk_raster *raster);
double rk_raster_passed(const struct rk_raster *raster, int64_t now);
int64_t rk_raster_next_start(const struct rk_raster *raster);

#endif
