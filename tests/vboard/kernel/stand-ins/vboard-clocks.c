// SPDX-License-Identifier: GPL-2.0-only
/*
 * The clocks of a virtual board whose SoC has no driver in the kernel. The SoC's
 * clock-tree.h lists them. The PLLs stay as the firmware has set them.
 */

#include <linux/bitfield.h>
#include <linux/clk-provider.h>
#include <linux/io.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#define CRYSTAL_HZ		24000000

#define PLL_CON0_FBDIV		GENMASK(11, 0)
#define PLL_CON0_POSTDIV1	GENMASK(14, 12)
#define PLL_CON1_REFDIV		GENMASK(5, 0)
#define PLL_CON1_POSTDIV2	GENMASK(8, 6)
#define PLL_CON1_INTEGER	BIT(12)
#define PLL_FRACTION_BITS	24

#define FRACTION_BITS		16

struct pll {
	const char *name;
	unsigned int id;
	u32 offset;
};

struct field {
	u32 offset;
	u8 shift, width;
};

/* A mux, a divider and a gate in a row. Only the gate is always there. Or else a fraction. */
struct branch {
	const char *name;
	unsigned int id;
	const char *parents[8];
	struct field gate, div, mux;
	unsigned long flags;
	u32 fraction;
};

struct branch_parts {
	struct clk_mux mux;
	struct clk_divider div;
	struct clk_gate gate;
};

#include "clock-tree.h"

static unsigned long pll_rate(const u32 __iomem *con)
{
	u32 con0 = readl(con), con1 = readl(con + 1);
	u64 feedback = (u64)FIELD_GET(PLL_CON0_FBDIV, con0) << PLL_FRACTION_BITS;

	if (!(con1 & PLL_CON1_INTEGER))
		feedback += readl(con + 2);
	return div_u64(CRYSTAL_HZ * feedback >> PLL_FRACTION_BITS,
		       FIELD_GET(PLL_CON1_REFDIV, con1) * FIELD_GET(PLL_CON0_POSTDIV1, con0) *
		       FIELD_GET(PLL_CON1_POSTDIV2, con1));
}

static struct clk_hw *add_branch(struct device *dev, void __iomem *cru, const struct branch *branch)
{
	struct branch_parts *parts = devm_kzalloc(dev, sizeof(*parts), GFP_KERNEL);
	unsigned int parents = 1;

	if (!parts)
		return ERR_PTR(-ENOMEM);
	if (branch->fraction)
		return clk_hw_register_fractional_divider(dev, branch->name, branch->parents[0], 0,
							  cru + branch->fraction, FRACTION_BITS,
							  FRACTION_BITS, 0, FRACTION_BITS, 0, NULL);

	while (parents < ARRAY_SIZE(branch->parents) && branch->parents[parents])
		parents++;

	parts->mux = (struct clk_mux){
		.reg = cru + branch->mux.offset,
		.shift = branch->mux.shift,
		.mask = BIT(branch->mux.width) - 1,
		.flags = CLK_MUX_HIWORD_MASK,
	};
	parts->div = (struct clk_divider){
		.reg = cru + branch->div.offset,
		.shift = branch->div.shift,
		.width = branch->div.width,
		.flags = CLK_DIVIDER_HIWORD_MASK,
	};
	parts->gate = (struct clk_gate){
		.reg = cru + branch->gate.offset,
		.bit_idx = branch->gate.shift,
		.flags = CLK_GATE_HIWORD_MASK | CLK_GATE_SET_TO_DISABLE,
	};
	/* The kernel has long since stopped its unused clocks. */
	writel(BIT(branch->gate.shift + 16) | BIT(branch->gate.shift), parts->gate.reg);

	return clk_hw_register_composite(dev, branch->name, branch->parents, parents,
					 branch->mux.width ? &parts->mux.hw : NULL, &clk_mux_ops,
					 branch->div.width ? &parts->div.hw : NULL,
					 &clk_divider_ops, &parts->gate.hw, &clk_gate_ops,
					 branch->flags);
}

static int clocks_probe(struct platform_device *pdev)
{
	void __iomem *cru = devm_platform_ioremap_resource(pdev, 0);
	struct clk_hw_onecell_data *clocks;
	struct device *dev = &pdev->dev;
	struct clk_hw *clock;
	unsigned int i;

	if (IS_ERR(cru))
		return PTR_ERR(cru);
	clocks = devm_kzalloc(dev, struct_size(clocks, hws, CLOCK_IDS), GFP_KERNEL);
	if (!clocks)
		return -ENOMEM;
	clocks->num = CLOCK_IDS;
	for (i = 0; i < CLOCK_IDS; i++)
		clocks->hws[i] = ERR_PTR(-ENOENT);

	for (i = 0; i < ARRAY_SIZE(plls); i++) {
		clock = clk_hw_register_fixed_rate(dev, plls[i].name, "xin24m", 0,
						   pll_rate(cru + plls[i].offset));
		if (IS_ERR(clock))
			return PTR_ERR(clock);
		clocks->hws[plls[i].id] = clock;
	}
	for (i = 0; i < ARRAY_SIZE(branches); i++) {
		clock = add_branch(dev, cru, &branches[i]);
		if (IS_ERR(clock))
			return PTR_ERR(clock);
		if (branches[i].id)
			clocks->hws[branches[i].id] = clock;
	}
	return devm_of_clk_add_hw_provider(dev, of_clk_hw_onecell_get, clocks);
}

static const struct of_device_id clocks_ids[] = {
	{ .compatible = CRU_COMPATIBLE },
	{ }
};
MODULE_DEVICE_TABLE(of, clocks_ids);

static struct platform_driver clocks_driver = {
	.probe = clocks_probe,
	.driver = {
		.name = "vboard-clocks",
		.of_match_table = clocks_ids,
		.suppress_bind_attrs = true,
	},
};

/* Like the driver that it stands in for, it never goes. */
builtin_platform_driver(clocks_driver);

MODULE_DESCRIPTION("Clocks of a virtual board");
MODULE_LICENSE("GPL");
