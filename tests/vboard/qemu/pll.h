/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The four designs of PLL, as far as their control words differ. */
#ifndef RKDRM_PLL_H
#define RKDRM_PLL_H

#include "cru.h"

struct rk_pll_design {
	/* What the words ask for; 0 if the PLL is powered down or cannot run. */
	uint64_t (*rate)(const uint32_t *con, uint64_t ref_hz);
	void (*program)(uint32_t *con, const struct rk_pll_setting *setting);
	struct rk_cru_field bypass;
	struct rk_cru_field lock;	/* none if it is in the SoC's PLL status */
	uint32_t fraction_offset;	/* that word has no write mask; 0 without one */
};

extern const struct rk_pll_design rk_pll_designs[];

#endif
