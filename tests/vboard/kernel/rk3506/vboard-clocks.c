// SPDX-License-Identifier: GPL-2.0-only
/*
 * The virtual RK3506's clocks, from the PLLs to the blocks that the board has.
 * The PLLs stay as the firmware has set them.
 */

#include <linux/bitfield.h>
#include <linux/clk-provider.h>
#include <linux/io.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "clock-ids.h"

#define CRYSTAL_HZ		24000000

#define PMU(offset)		(0x10000 + (offset))
#define SEL(n)			(0x300 + 4 * (n))
#define GATE(n)			(0x800 + 4 * (n))

#define PLL_CON(pll, n)		PMU(0x20 * (pll) + 4 * (n))
#define PLL_CON0_FBDIV		GENMASK(11, 0)
#define PLL_CON0_POSTDIV1	GENMASK(14, 12)
#define PLL_CON1_REFDIV		GENMASK(5, 0)
#define PLL_CON1_POSTDIV2	GENMASK(8, 6)
#define PLL_CON1_INTEGER	BIT(12)
#define PLL_FRACTION_BITS	24

struct field {
	u32 offset;
	u8 shift, width;
};

/* A mux, a divider and a gate in a row. Only the gate is always there. */
struct branch {
	const char *name;
	unsigned int id;
	const char *parents[8];
	struct field gate, div, mux;
	unsigned long flags;
};

struct branch_parts {
	struct clk_mux mux;
	struct clk_divider div;
	struct clk_gate gate;
};

#define GATED_PLLS	"clk_gpll_gate", "clk_v0pll_gate", "clk_v1pll_gate"
#define DIVIDED_PLLS	"clk_gpll_div", "clk_v0pll_div", "clk_v1pll_div"
#define NO_DCLK		"dummy_vop_dclk"

static const char *const plls[] = { "gpll", "v0pll", "v1pll" };

static const struct branch branches[] = {
	{ "xin24m_gate", 0, { "xin24m" }, { GATE(0), 1 }, .flags = CLK_IS_CRITICAL },
	{ "clk_gpll_gate", CLK_GPLL_GATE, { "gpll" }, { GATE(0), 2 }, .flags = CLK_IS_CRITICAL },
	{ "clk_v0pll_gate", CLK_V0PLL_GATE, { "v0pll" }, { GATE(0), 3 }, .flags = CLK_IS_CRITICAL },
	{ "clk_v1pll_gate", CLK_V1PLL_GATE, { "v1pll" }, { GATE(0), 4 } },
	{ "clk_gpll_div", 0, { "clk_gpll_gate" }, { GATE(0), 5 }, { SEL(0), 6, 4 } },
	{ "clk_gpll_div_100m", 0, { "clk_gpll_div" }, { GATE(0), 6 }, { SEL(0), 10, 4 } },
	{ "clk_v0pll_div", 0, { "clk_v0pll_gate" }, { GATE(0), 7 }, { SEL(1), 0, 4 } },
	{ "clk_v1pll_div", 0, { "clk_v1pll_gate" }, { GATE(0), 8 }, { SEL(1), 4, 4 } },

	{ "aclk_vio_root", 0, { GATED_PLLS }, { GATE(21), 0 }, { SEL(58), 0, 5 },
	  { SEL(58), 5, 2 } },
	{ "hclk_vio_root", 0, { DIVIDED_PLLS }, { GATE(21), 1 }, { SEL(58), 7, 5 },
	  { SEL(58), 12, 2 } },
	{ "aclk_vop", ACLK_VOP, { "aclk_vio_root" }, { GATE(21), 9 } },
	{ "hclk_vop", HCLK_VOP, { "hclk_vio_root" }, { GATE(21), 10 } },
	{ "dclk_vop", DCLK_VOP, { "xin24m_gate", GATED_PLLS, NO_DCLK, NO_DCLK, NO_DCLK, NO_DCLK },
	  { GATE(21), 11 }, { SEL(60), 0, 8 }, { SEL(60), 8, 3 } },

	{ "hclk_lsperi_root", 0, { DIVIDED_PLLS }, { GATE(11), 0 }, { SEL(29), 0, 5 },
	  { SEL(29), 5, 2 } },
	{ "pclk_lsperi_root", 0, { "hclk_lsperi_root" }, { GATE(11), 1 } },
	{ "pclk_pmu_root", 0, { "pclk_lsperi_root" }, { GATE(14), 10 }, .flags = CLK_IS_CRITICAL },
	{ "pclk_i2c2", PCLK_I2C2, { "pclk_lsperi_root" }, { GATE(12), 2 } },
	{ "clk_i2c2", CLK_I2C2, { "xin24m_gate", DIVIDED_PLLS }, { GATE(12), 3 },
	  { SEL(33), 0, 4 }, { SEL(33), 4, 2 } },
	{ "pclk_spi0", PCLK_SPI0, { "pclk_lsperi_root" }, { GATE(12), 10 } },
	{ "clk_spi0", CLK_SPI0, { "xin24m_gate", DIVIDED_PLLS }, { GATE(12), 11 },
	  { SEL(34), 4, 4 }, { SEL(34), 8, 2 } },
	{ "pclk_pwm0", PCLK_PWM0, { "pclk_pmu_root" }, { PMU(GATE(0)), 15 } },
	{ "clk_pwm0", CLK_PWM0, { "clk_gpll_div_100m" }, { PMU(GATE(1)), 0 },
	  { PMU(SEL(0)), 6, 4 } },
};

static unsigned long pll_rate(void __iomem *cru, unsigned int pll)
{
	u32 con0 = readl(cru + PLL_CON(pll, 0)), con1 = readl(cru + PLL_CON(pll, 1));
	u64 feedback = (u64)FIELD_GET(PLL_CON0_FBDIV, con0) << PLL_FRACTION_BITS;

	if (!(con1 & PLL_CON1_INTEGER))
		feedback += readl(cru + PLL_CON(pll, 2));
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
		clock = clk_hw_register_fixed_rate(dev, plls[i], "xin24m", 0, pll_rate(cru, i));
		if (IS_ERR(clock))
			return PTR_ERR(clock);
		clocks->hws[PLL_GPLL + i] = clock;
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
	{ .compatible = "rockchip,rk3506-cru" },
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

MODULE_DESCRIPTION("Clocks of the virtual RK3506 board");
MODULE_LICENSE("GPL");
