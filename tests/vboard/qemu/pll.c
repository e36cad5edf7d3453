// SPDX-License-Identifier: GPL-2.0-or-later
/* The PLLs' control words, by the names that Linux has for the designs. */

#include "qemu/osdep.h"
#include "pll.h"

REG32(RK3328_CON0, 0x0)
	FIELD(RK3328_CON0, FBDIV, 0, 12)
	FIELD(RK3328_CON0, POSTDIV1, 12, 3)
	FIELD(RK3328_CON0, BYPASS, 15, 1)
REG32(RK3328_CON1, 0x4)
	FIELD(RK3328_CON1, REFDIV, 0, 6)
	FIELD(RK3328_CON1, POSTDIV2, 6, 3)
	FIELD(RK3328_CON1, LOCK, 10, 1)
	FIELD(RK3328_CON1, DSMPD, 12, 1)
	FIELD(RK3328_CON1, PD0, 13, 1)
	FIELD(RK3328_CON1, PD1, 14, 1)
	FIELD(RK3328_CON1, PDSEL, 15, 1)
REG32(RK3328_CON2, 0x8)
	FIELD(RK3328_CON2, FRACDIV, 0, 24)

REG32(RK3399_CON0, 0x0)
	FIELD(RK3399_CON0, FBDIV, 0, 12)
REG32(RK3399_CON1, 0x4)
	FIELD(RK3399_CON1, REFDIV, 0, 6)
	FIELD(RK3399_CON1, POSTDIV1, 8, 3)
	FIELD(RK3399_CON1, POSTDIV2, 12, 3)
REG32(RK3399_CON2, 0x8)
	FIELD(RK3399_CON2, FRACDIV, 0, 24)
	FIELD(RK3399_CON2, LOCK, 31, 1)
REG32(RK3399_CON3, 0xc)
	FIELD(RK3399_CON3, POWER_DOWN, 0, 1)
	FIELD(RK3399_CON3, BYPASS, 1, 1)
	FIELD(RK3399_CON3, DSMPD, 3, 1)
	FIELD(RK3399_CON3, POSTDIV_DOWN, 4, 1)

/* Each divider is one more than its field. */
REG32(RK3066_CON0, 0x0)
	FIELD(RK3066_CON0, OD, 0, 4)
	FIELD(RK3066_CON0, NR, 8, 6)
REG32(RK3066_CON1, 0x4)
	FIELD(RK3066_CON1, NF, 0, 13)
REG32(RK3066_CON3, 0xc)
	FIELD(RK3066_CON3, BYPASS, 0, 1)
	FIELD(RK3066_CON3, POWER_DOWN, 1, 1)
	FIELD(RK3066_CON3, RESET, 5, 1)

REG32(RK3588_CON0, 0x0)
	FIELD(RK3588_CON0, M, 0, 10)
REG32(RK3588_CON1, 0x4)
	FIELD(RK3588_CON1, P, 0, 6)
	FIELD(RK3588_CON1, S, 6, 3)
	FIELD(RK3588_CON1, POWER_DOWN, 13, 1)
REG32(RK3588_CON2, 0x8)
	FIELD(RK3588_CON2, K, 0, 16)
REG32(RK3588_CON6, 0x18)
	FIELD(RK3588_CON6, LOCK, 15, 1)

#define GET(reg, field) FIELD_EX32(con[R_##reg], reg, field)
#define PUT(reg, field, value) (con[R_##reg] |= (value) << R_##reg##_##field##_SHIFT)
#define PLACE(reg, field) { A_##reg, R_##reg##_##field##_SHIFT, 1 }

static uint64_t multiply(uint64_t ref_hz, uint32_t feedback, uint32_t fraction, uint32_t divisor)
{
	return divisor ? (ref_hz * (((uint64_t)feedback << 24) + fraction) >> 24) / divisor : 0;
}

static uint64_t rk3328_rate(const uint32_t *con, uint64_t ref_hz)
{
	if (GET(RK3328_CON1, PDSEL) ? GET(RK3328_CON1, PD1) : GET(RK3328_CON1, PD0))
		return 0;
	return multiply(ref_hz, GET(RK3328_CON0, FBDIV),
			GET(RK3328_CON1, DSMPD) ? 0 : GET(RK3328_CON2, FRACDIV),
			GET(RK3328_CON1, REFDIV) * GET(RK3328_CON0, POSTDIV1) *
			GET(RK3328_CON1, POSTDIV2));
}

static void rk3328_program(uint32_t *con, const struct rk_pll_setting *setting)
{
	PUT(RK3328_CON0, FBDIV, setting->fbdiv);
	PUT(RK3328_CON0, POSTDIV1, setting->postdiv1);
	PUT(RK3328_CON1, REFDIV, setting->refdiv);
	PUT(RK3328_CON1, POSTDIV2, setting->postdiv2);
	PUT(RK3328_CON1, DSMPD, !setting->fraction);
	PUT(RK3328_CON2, FRACDIV, setting->fraction);
}

static uint64_t rk3399_rate(const uint32_t *con, uint64_t ref_hz)
{
	if (GET(RK3399_CON3, POWER_DOWN) || GET(RK3399_CON3, POSTDIV_DOWN))
		return 0;
	return multiply(ref_hz, GET(RK3399_CON0, FBDIV),
			GET(RK3399_CON3, DSMPD) ? 0 : GET(RK3399_CON2, FRACDIV),
			GET(RK3399_CON1, REFDIV) * GET(RK3399_CON1, POSTDIV1) *
			GET(RK3399_CON1, POSTDIV2));
}

static void rk3399_program(uint32_t *con, const struct rk_pll_setting *setting)
{
	PUT(RK3399_CON0, FBDIV, setting->fbdiv);
	PUT(RK3399_CON1, REFDIV, setting->refdiv);
	PUT(RK3399_CON1, POSTDIV1, setting->postdiv1);
	PUT(RK3399_CON1, POSTDIV2, setting->postdiv2);
	PUT(RK3399_CON2, FRACDIV, setting->fraction);
	PUT(RK3399_CON3, DSMPD, !setting->fraction);
}

static uint64_t rk3066_rate(const uint32_t *con, uint64_t ref_hz)
{
	if (GET(RK3066_CON3, POWER_DOWN) || GET(RK3066_CON3, RESET))
		return 0;
	return multiply(ref_hz, GET(RK3066_CON1, NF) + 1, 0,
			(GET(RK3066_CON0, NR) + 1) * (GET(RK3066_CON0, OD) + 1));
}

static void rk3066_program(uint32_t *con, const struct rk_pll_setting *setting)
{
	PUT(RK3066_CON0, NR, setting->refdiv - 1);
	PUT(RK3066_CON0, OD, setting->postdiv1 - 1);
	PUT(RK3066_CON1, NF, setting->fbdiv - 1);
}

/* The fraction is signed, and the last divider a power of two. */
static uint64_t rk3588_rate(const uint32_t *con, uint64_t ref_hz)
{
	int64_t feedback = (GET(RK3588_CON0, M) << 16) + (int16_t)GET(RK3588_CON2, K);

	if (GET(RK3588_CON1, POWER_DOWN) || feedback < 0)
		return 0;
	return multiply(ref_hz, feedback >> 16, (feedback & 0xffff) << 8,
			GET(RK3588_CON1, P) << GET(RK3588_CON1, S));
}

static void rk3588_program(uint32_t *con, const struct rk_pll_setting *setting)
{
	PUT(RK3588_CON0, M, setting->fbdiv);
	PUT(RK3588_CON1, P, setting->refdiv);
	PUT(RK3588_CON1, S, ctz32(setting->postdiv1));
	PUT(RK3588_CON2, K, setting->fraction >> 8);
}

const struct rk_pll_design rk_pll_designs[] = {
	[RK_PLL_RK3328] = { rk3328_rate, rk3328_program, PLACE(RK3328_CON0, BYPASS),
			    PLACE(RK3328_CON1, LOCK), A_RK3328_CON2 },
	[RK_PLL_RK3399] = { rk3399_rate, rk3399_program, PLACE(RK3399_CON3, BYPASS),
			    PLACE(RK3399_CON2, LOCK), A_RK3399_CON2 },
	[RK_PLL_RK3066] = { rk3066_rate, rk3066_program, PLACE(RK3066_CON3, BYPASS) },
	[RK_PLL_RK3588] = { rk3588_rate, rk3588_program, .lock = PLACE(RK3588_CON6, LOCK) },
};
