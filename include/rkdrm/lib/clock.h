/* SPDX-License-Identifier: GPL-2.0-only */
/* The search for a pixel clock among PLL rates and dividers. */

#ifndef RKDRM_LIB_CLOCK_H
#define RKDRM_LIB_CLOCK_H

#include <rkdrm/lib/base.h>

struct rkdrm_clock_search {
	u32 wanted_hz;
	u32 max_hz;
	u32 max_divider;

	/* The best so far; both 0 at first. */
	u32 hz;
	u32 parent_hz;
};

/* True if a divider of @parent_hz comes closer than all that was tried before. */
bool rkdrm_clock_try(struct rkdrm_clock_search *search, u32 parent_hz);

/* True within 0.5 %, the tolerance of VESA's and CTA's timings. */
bool rkdrm_clock_is_close(u32 wanted_hz, u32 hz);

#endif
