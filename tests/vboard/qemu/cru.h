/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Clock and reset units, and the clock tree that a SoC describes as a table. */
#ifndef RKDRM_CRU_H
#define RKDRM_CRU_H

#include "block.h"

#define RK_MAX_CLOCKS 128
#define RK_CRYSTAL 1	/* in every table of clocks */
#define RK_MAX_CRUS 2

/* A soft reset of a CRU with several units, each at an offset from the first. */
#define RK_RESET(unit, word, bit) (((unit) / 4 + (word)) * 16 + (bit))

/* Bits of a CRU register, by byte offset. A width of 0 means that there is no such field. */
struct rk_cru_field {
	uint32_t offset;
	uint8_t shift, width;
};

struct rk_pll_setting {
	uint16_t refdiv, fbdiv, postdiv1, postdiv2;
	uint32_t fraction;	/* of 1 << 24; 0 for integer mode */
};

/* An oscillator, a PLL, or a mux, divider and gate in a row. */
struct rk_clock_desc {
	uint32_t fixed_hz;
	bool supplied;		/* by another block */
	uint8_t cru;
	uint8_t parents[8];
	struct rk_cru_field mux, div, gate;
	bool halves;
	bool thirds;
	bool div_is_log2;
	uint32_t fraction;	/* offset of a word with a numerator and a denominator */
	/* A PLL has a boot setting, and its mux is the mode field. */
	uint32_t pll_offset;
	struct rk_pll_setting boot;
	uint8_t lock_bit;	/* in the SoC's PLL status, if it has one */
};

#define RK_PLL(unit, offset, mode_offset, mode_shift, ...) \
	{ .cru = unit, .parents = { RK_CRYSTAL }, .pll_offset = offset, \
	  .mux = { mode_offset, mode_shift, 2 }, .boot = { __VA_ARGS__ } }

struct rk_cru_value {
	uint32_t offset;
	uint32_t value;
};

enum rk_pll_type { RK_PLL_RK3328, RK_PLL_RK3399, RK_PLL_RK3066, RK_PLL_RK3588 };

/* Both lists end with an offset of 0. */
struct rk_cru_desc {
	struct rk_block_desc block;
	uint16_t softrst_offset;
	const uint32_t *unmasked;		/* fractional dividers: all 32 bits are data */
	const struct rk_cru_value *boot;	/* as firmware leaves them */
	enum rk_pll_type pll_type;
};

struct rk_cru {
	struct rk_block block;
	const struct rk_cru_desc *desc;
};

struct rk_clock {
	uint64_t hz;
	uint64_t lockable_hz;	/* a PLL's rate when the no-lock fault was last off */
	bool current;		/* in the course of an update */
};

void rk_cru_init(struct rk_cru *cru, struct rk_soc *soc, const struct rk_cru_desc *desc);
void rk_clocks_update(struct rk_soc *soc);
/* Sets the rate of a supplied clock, 0 for none, and settles the SoC if that is a change. */
void rk_clock_supply(struct rk_soc *soc, int clock, uint64_t hz);
uint64_t rk_clock_rate(const struct rk_soc *soc, int clock);
/* Whether a clock selects a supplied one that is not running. */
bool rk_clock_starved(const struct rk_soc *soc, int clock);
bool rk_reset_asserted(const struct rk_soc *soc, int reset);

#endif
