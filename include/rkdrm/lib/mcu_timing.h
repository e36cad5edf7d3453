/* SPDX-License-Identifier: GPL-2.0-only */
/* The write cycle of an MCU (8080) bus, and the clock that it needs. */

#ifndef RKDRM_LIB_MCU_TIMING_H
#define RKDRM_LIB_MCU_TIMING_H

#include <rkdrm/lib/reason.h>

/* In dclk periods. A cycle has @pix_total + 1, and a strobe is low from its start to its end. */
struct rkdrm_mcu_timing {
	u32 pix_total;
	u32 cs_start;
	u32 cs_end;
	u32 rw_start;
	u32 rw_end;
};

struct rkdrm_mcu_request {
	const struct rkdrm_mcu_timing *timing;	/* NULL to have one derived */
	u32 clock_hz;				/* the panel's clock-frequency */
	bool clock_is_dclk;			/* else it is the pixel rate, if that can be */
	u32 frame_pixels;			/* htotal x vtotal */
	u32 cycles_per_pixel;
	u32 max_dclk_hz;
};

struct rkdrm_mcu_plan {
	struct rkdrm_mcu_timing timing;
	bool clock_is_dclk;
	u32 dclk_hz;
};

/* Refuses what the register cannot hold, and strobes out of order. @name is the node's. */
int rkdrm_mcu_timing_check(const char *name, const struct rkdrm_mcu_timing *timing,
			   struct rkdrm_reason *why);

/* A derived timing gets a @note, and so does a clock that is taken as the dclk after all. */
int rkdrm_mcu_plan(const struct rkdrm_mcu_request *request, struct rkdrm_mcu_plan *plan,
		   struct rkdrm_reason *note, struct rkdrm_reason *why);

/* In hundredths of a nanosecond. */
u32 rkdrm_mcu_cycle_time(const struct rkdrm_mcu_timing *timing, u32 dclk_hz);

/* The most frames, in hundredths of a hertz, for a panel whose cycle takes @min_cycle_ns. */
u32 rkdrm_mcu_max_refresh(u32 frame_pixels, u32 cycles_per_pixel, u32 min_cycle_ns);

#define RKDRM_MCU_TIMING_TEXT_SIZE	48

/* Puts a valid @timing in words, and returns @text. */
const char *rkdrm_mcu_timing_text(const struct rkdrm_mcu_timing *timing, char *text);

#endif
