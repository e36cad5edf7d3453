/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_INNO_DSIDPHY_H
#define RKDRM_INNO_DSIDPHY_H

#include <linux/clk.h>
#include <linux/io.h>
#include <linux/phy/phy.h>

#include <rkdrm/lib/inno_pll.h>

#include "inno_dsidphy_regs.h"

struct inno_band;

struct inno_soc {
	const struct inno_band *bands;
	unsigned int num_bands;
	/* The later design: longer counters, T-LPX from the table, and more analog controls. */
	bool is_fast;
	bool has_only_mipi;
};

enum { CLOCK_BUS, CLOCK_REF, NUM_CLOCKS };

enum inno_mode { INNO_MIPI, INNO_LVDS, INNO_TTL };

struct inno_setting {
	struct rkdrm_inno_pll pll;
	const struct inno_band *band;
};

struct inno_phy {
	struct device *dev;
	const struct inno_soc *soc;
	void __iomem *regs;
	struct clk_bulk_data clocks[NUM_CLOCKS];
	enum inno_mode mode;

	/* From the last phy_configure(). */
	struct inno_setting setting;
	struct phy_configure_opts_mipi_dphy dphy;
	bool inherits;		/* the next power_on finds it running */
};

/* Registers hold undocumented bits, so nothing is written whole. */
static inline void inno_update(struct inno_phy *inno, u32 reg, u32 mask, u32 value)
{
	void __iomem *address = inno->regs + 4 * reg;

	writel((readl(address) & ~mask) | (value & mask), address);
}

#define inno_set_field(inno, reg, field, value) \
	inno_update(inno, reg, field, (u32)(value) << __ffs(field))

static inline void inno_set_dividers(struct inno_phy *inno, u32 prediv, u32 fbdiv)
{
	inno_set_field(inno, ANALOG_DIVIDERS, PREDIV, prediv);
	inno_set_field(inno, ANALOG_DIVIDERS, FBDIV_HIGH, fbdiv >> 8);
	inno_set_field(inno, ANALOG_FBDIV, FBDIV_LOW, fbdiv);
}

/* inno_dsidphy_lvds.c */
void inno_start_lvds(struct inno_phy *inno);
int inno_start_ttl(struct inno_phy *inno);
void inno_stop_ttl(struct inno_phy *inno);

#endif
