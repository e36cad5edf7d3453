// SPDX-License-Identifier: GPL-2.0-only
/*
 * Any rate from a PHY's reference PLL. The kernel's clock driver has a table that
 * lacks most monitors' rates, and no divider lies between this PLL and the PHY.
 * So while a port holds the PLL exclusively we replace its dividers, with values
 * from the range that Rockchip's clock driver computes. The framework still stops,
 * starts and selects the PLL, and gets its own values back afterwards.
 */

#include <linux/clk.h>
#include <linux/clk-provider.h>
#include <linux/io.h>
#include <linux/math64.h>
#include <linux/of_address.h>

#include <drm/drm_managed.h>

#include "pll.h"

#define MIN_HZ		25000000
#define MIN_LOOP_HZ	1200000000
#define MAX_LOOP_HZ	2000000000
#define MAX_POST	7
#define FRACTION_BITS	24

/* The inputs of the mux that the framework calls the PLL. */
enum { INPUT_CRYSTAL, INPUT_LOOP };

enum { PRE, FEEDBACK, FRACTION, IS_WHOLE, POST1, POST2, NUM_FIELDS };

struct layout {
	const char *provider, *name;
	u32 offset;
	struct {
		u8 word, shift, width;
	} fields[NUM_FIELDS];
};

static const struct layout layouts[] = {
	{
		"rockchip,rk3399-cru", "vpll", 0xc0, {
			[FEEDBACK] = { 0, 0, 12 },
			[PRE] = { 1, 0, 6 }, [POST1] = { 1, 8, 3 }, [POST2] = { 1, 12, 3 },
			[FRACTION] = { 2, 0, FRACTION_BITS },
			[IS_WHOLE] = { 3, 3, 1 },
		},
	}, {
		"rockchip,rk3568-pmucru", "hpll", 0x40, {
			[FEEDBACK] = { 0, 0, 12 }, [POST1] = { 0, 12, 3 },
			[PRE] = { 1, 0, 6 }, [POST2] = { 1, 6, 3 }, [IS_WHOLE] = { 1, 12, 1 },
			[FRACTION] = { 2, 0, FRACTION_BITS },
		},
	},
};

struct rkdrm_trim {
	const struct layout *layout;
	void __iomem *regs;
	struct clk_hw *mux;
	unsigned int users;	/* ports, which all want the same rate */
	u32 others[NUM_FIELDS];	/* the values that are not in the registers */
};

static void unmap(struct drm_device *drm, void *data)
{
	struct rkdrm_trim *trim = data;

	iounmap(trim->regs);
}

/* NULL leaves @pll with the rates of its table. */
struct rkdrm_trim *rkdrm_trim_create(struct drm_device *drm, struct clk_hw *pll)
{
	unsigned int i;

	for (i = 0; pll && i < ARRAY_SIZE(layouts); i++) {
		struct device_node *node __free(device_node) =
			of_find_compatible_node(NULL, NULL, layouts[i].provider);
		struct rkdrm_trim *trim;

		if (!node || strcmp(clk_hw_get_name(pll), layouts[i].name))
			continue;

		trim = drmm_kzalloc(drm, sizeof(*trim), GFP_KERNEL);
		if (!trim)
			break;

		trim->layout = &layouts[i];
		trim->mux = pll;
		trim->regs = of_iomap(node, 0);
		if (trim->regs && !drmm_add_action_or_reset(drm, unmap, trim))
			return trim;
	}

	return NULL;
}

bool rkdrm_trim_reaches(const struct rkdrm_trim *trim, u32 hz)
{
	return trim && hz >= MIN_HZ && hz <= MAX_LOOP_HZ / 2;
}

/* A loop without a fraction jitters least, and then the fastest. */
static void find_dividers(u32 crystal_hz, u32 hz, u32 *values)
{
	u32 post1, post2, best = 0;

	for (post1 = 1; post1 <= MAX_POST; post1++) {
		for (post2 = 1; post2 <= post1 && post1 * post2 <= MAX_LOOP_HZ / hz; post2++) {
			u32 loop_hz = hz * post1 * post2, rest = loop_hz % crystal_hz;
			u32 merit = loop_hz + (rest ? 0 : MAX_LOOP_HZ - MIN_LOOP_HZ);

			if (loop_hz < MIN_LOOP_HZ || merit <= best)
				continue;

			best = merit;
			values[PRE] = 1;
			values[FEEDBACK] = loop_hz / crystal_hz;
			values[FRACTION] = DIV_ROUND_UP_ULL((u64)rest << FRACTION_BITS, crystal_hz);
			values[IS_WHOLE] = !rest;
			values[POST1] = post1;
			values[POST2] = post2;
		}
	}
}

static void swap_field(struct rkdrm_trim *trim, unsigned int i)
{
	const struct layout *layout = trim->layout;
	void __iomem *reg = trim->regs + layout->offset + 4 * layout->fields[i].word;
	u32 shift = layout->fields[i].shift, mask = GENMASK(layout->fields[i].width - 1, 0) << shift;
	u32 old = readl(reg);

	/* Only the fraction's word has no write mask. */
	writel((i == FRACTION ? old & ~mask : mask << 16) | trim->others[i] << shift, reg);
	trim->others[i] = (old & mask) >> shift;
}

static int select_input(struct rkdrm_trim *trim, unsigned int input)
{
	return clk_set_parent(trim->mux->clk, clk_hw_get_parent_by_index(trim->mux, input)->clk);
}

/* Leaving the loop powers it down, and coming back waits for its lock, if the PLL is enabled. */
static int swap_dividers(struct rkdrm_trim *trim)
{
	int i, ret = clk_prepare_enable(trim->mux->clk);

	if (ret)
		return ret;

	ret = select_input(trim, INPUT_CRYSTAL);
	for (i = 0; !ret && i < NUM_FIELDS; i++)
		swap_field(trim, i);

	ret = ret ?: select_input(trim, INPUT_LOOP);
	clk_disable_unprepare(trim->mux->clk);
	return ret;
}

/* Call these two while the port does not hold the PLL exclusively. */
int rkdrm_trim_set(struct rkdrm_trim *trim, u32 hz)
{
	struct clk_hw *crystal = clk_hw_get_parent_by_index(trim->mux, INPUT_CRYSTAL);
	int ret = 0;

	if (!trim->users) {
		find_dividers(clk_get_rate(crystal->clk), hz, trim->others);
		ret = swap_dividers(trim);
	}

	trim->users += !ret;
	return ret;
}

int rkdrm_trim_undo(struct rkdrm_trim *trim)
{
	return --trim->users ? 0 : swap_dividers(trim);
}
