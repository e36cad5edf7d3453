// SPDX-License-Identifier: GPL-2.0-only
/*
 * RK3568's eDP PHY, by Naneng. Powering it on gives the AUX channel, and
 * configuring it starts the lanes. Documentation/hardware.rst names the sources.
 */

#include <linux/bitfield.h>
#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/mfd/syscon.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/phy/phy.h>
#include <linux/platform_device.h>
#include <linux/regmap.h>

#include <rkdrm/handover.h>
#include <rkdrm/lib/dp_link.h>

#define MAIN_POWER		0x00
#define   PLL_OFF		BIT(0)
#define   LANES_OFF		GENMASK(7, 4)
#define   LANES_IDLE		GENMASK(11, 8)
#define PLL_FEEDBACK		0x04
#define   FEEDBACK_DIVIDER	GENMASK(14, 0)
#define PLL_RATE		0x08
#define   REFERENCE_DIVIDER	GENMASK(3, 0)
#define   OUTPUT_RATE		GENMASK(5, 4)
#define   LANE_TERMINATION	GENMASK(10, 8)
#define LANE_EMPHASIS		0x0c	/* four bits a lane */
#define LANE_AMPLITUDE		0x10	/* likewise, of which three are used */
#define   AMPLITUDES		0x7777
#define LANE_MODE		0x14
#define   AMPLITUDE_SCALES	GENMASK(7, 0)	/* two bits a lane */
#define   MODE_STOPPED		GENMASK(9, 8)
#define SPREAD			0x18
#define   SPREAD_PERIOD		GENMASK(9, 0)
#define   SPREAD_ON		BIT(11)
#define   SPREAD_DEPTH		GENMASK(15, 12)
#define PLL_TUNING		0x20
#define LANE_TUNING		0x24
#define AUX_POWER		0x28
#define   AUX_OFF		GENMASK(1, 0)	/* the driver and the receiver */
#define   AUX_IDLE		BIT(2)
#define AUX_TUNING		0x2c
#define   AUX_TERMINATION	GENMASK(2, 0)
#define   AUX_AMPLITUDE		GENMASK(6, 4)
#define   AUX_AMPLITUDE_SCALE	GENMASK(9, 8)
#define   AUX_MODE		GENMASK(11, 10)
#define   AUX_COMMON_VOLTAGE	GENMASK(14, 12)
#define PLL_STATUS		0x30
#define   PLL_READY		BIT(0)

#define WHOLE			GENMASK(15, 0)
#define EVERY_SCALE_1		0x55

#define SETTLE_US		100
#define AUX_WAKE_US		10000
#define PLL_TIMEOUT_US		10000

struct naneng_phy {
	struct regmap *regs;
	struct clk *reference;
	bool inherits;		/* the next power_on finds it running */
};

/* By DisplayPort's level of swing, and then of pre-emphasis. They follow no formula. */
static const struct {
	u8 amplitude, emphasis;
} levels[RKDRM_DP_MAX_LEVEL + 1][RKDRM_DP_MAX_LEVEL + 1] = {
	{ { 1, 0 }, { 2, 4 }, { 3, 8 }, { 4, 13 } },
	{ { 3, 0 }, { 5, 7 }, { 6, 6 } },
	{ { 5, 0 }, { 7, 4 } },
	{ { 7, 0 } },
};

/* The upper half of a word says which bits of the lower to take. */
static void naneng_set(struct naneng_phy *naneng, u32 offset, u32 mask, u32 value)
{
	regmap_write(naneng->regs, offset, mask << 16 | (value & mask));
}

static void stop_lanes(struct naneng_phy *naneng)
{
	naneng_set(naneng, MAIN_POWER, LANES_IDLE | LANES_OFF, LANES_IDLE | LANES_OFF);
	fsleep(SETTLE_US);
	naneng_set(naneng, LANE_MODE, MODE_STOPPED, MODE_STOPPED);
	naneng_set(naneng, MAIN_POWER, PLL_OFF, PLL_OFF);
}

static void program_pll(struct naneng_phy *naneng, unsigned int mbps, bool spread)
{
	bool slow = mbps == RKDRM_DP_RBR;

	naneng_set(naneng, PLL_FEEDBACK, FEEDBACK_DIVIDER, slow ? 0x4380 : 0x3840);
	naneng_set(naneng, PLL_RATE, REFERENCE_DIVIDER | OUTPUT_RATE | LANE_TERMINATION,
		   FIELD_PREP(OUTPUT_RATE, slow) | FIELD_PREP(LANE_TERMINATION, 1));
	naneng_set(naneng, PLL_TUNING, WHOLE, 0x0800);
	naneng_set(naneng, LANE_TUNING, WHOLE, 0);

	if (spread)
		naneng_set(naneng, SPREAD, SPREAD_ON | SPREAD_DEPTH | SPREAD_PERIOD,
			   SPREAD_ON | FIELD_PREP(SPREAD_DEPTH, 9) | FIELD_PREP(SPREAD_PERIOD, 381));
	else
		naneng_set(naneng, SPREAD, SPREAD_ON, 0);
}

static int start_lanes(struct naneng_phy *naneng, const struct phy_configure_opts_dp *dp)
{
	u32 unused = GENMASK(RKDRM_DP_MAX_LANES - 1, 0) & ~GENMASK(dp->lanes - 1, 0);
	u32 status;
	int ret;

	program_pll(naneng, dp->link_rate, dp->ssc);
	naneng_set(naneng, MAIN_POWER, PLL_OFF, 0);
	naneng_set(naneng, MAIN_POWER, LANES_OFF, FIELD_PREP(LANES_OFF, unused));

	ret = regmap_read_poll_timeout(naneng->regs, PLL_STATUS, status, status & PLL_READY,
				       SETTLE_US, PLL_TIMEOUT_US);
	if (ret)
		return ret;

	naneng_set(naneng, LANE_MODE, MODE_STOPPED, 0);
	naneng_set(naneng, MAIN_POWER, LANES_IDLE, FIELD_PREP(LANES_IDLE, unused));
	return 0;
}

static void set_levels(struct naneng_phy *naneng, const struct phy_configure_opts_dp *dp)
{
	u32 amplitudes = 0, emphases = 0;
	unsigned int i;

	for (i = 0; i < dp->lanes; i++) {
		amplitudes |= levels[dp->voltage[i]][dp->pre[i]].amplitude << 4 * i;
		emphases |= levels[dp->voltage[i]][dp->pre[i]].emphasis << 4 * i;
	}

	naneng_set(naneng, LANE_EMPHASIS, WHOLE, emphases);
	naneng_set(naneng, LANE_AMPLITUDE, AMPLITUDES, amplitudes);
	naneng_set(naneng, LANE_MODE, AMPLITUDE_SCALES, EVERY_SCALE_1);
}

static bool is_possible(const struct phy_configure_opts_dp *dp)
{
	unsigned int i;

	if (dp->lanes > RKDRM_DP_MAX_LANES)
		return false;

	for (i = 0; dp->set_voltages && i < dp->lanes; i++)
		if (dp->voltage[i] + dp->pre[i] > RKDRM_DP_MAX_LEVEL)
			return false;

	/* The lanes and the PLL start together, so a change of either needs both. */
	return !(dp->set_rate || dp->set_lanes) || !dp->lanes ||
	       dp->link_rate == RKDRM_DP_RBR || dp->link_rate == RKDRM_DP_HBR;
}

/* With no lanes, only the AUX channel stays on. */
static int naneng_configure(struct phy *phy, union phy_configure_opts *options)
{
	const struct phy_configure_opts_dp *dp = &options->dp;
	struct naneng_phy *naneng = phy_get_drvdata(phy);

	if (!is_possible(dp))
		return -EINVAL;

	if (dp->set_voltages)
		set_levels(naneng, dp);

	if (!dp->set_rate && !dp->set_lanes)
		return 0;

	stop_lanes(naneng);
	return dp->lanes ? start_lanes(naneng, dp) : 0;
}

static void stop_all(struct naneng_phy *naneng)
{
	stop_lanes(naneng);
	naneng_set(naneng, AUX_POWER, AUX_OFF | AUX_IDLE, AUX_OFF | AUX_IDLE);
}

static int naneng_set_mode(struct phy *phy, enum phy_mode mode, int submode)
{
	struct naneng_phy *naneng = phy_get_drvdata(phy);

	naneng->inherits = submode & RKDRM_PHY_INHERIT;
	return 0;
}

static int naneng_power_on(struct phy *phy)
{
	struct naneng_phy *naneng = phy_get_drvdata(phy);
	int ret;

	ret = clk_prepare_enable(naneng->reference);
	if (ret || naneng->inherits)
		return ret;

	/* A bootloader may have left it running. */
	stop_all(naneng);
	fsleep(SETTLE_US);

	naneng_set(naneng, AUX_TUNING,
		   AUX_TERMINATION | AUX_AMPLITUDE | AUX_AMPLITUDE_SCALE | AUX_MODE |
		   AUX_COMMON_VOLTAGE,
		   FIELD_PREP(AUX_TERMINATION, 1) | FIELD_PREP(AUX_AMPLITUDE, 3) |
		   FIELD_PREP(AUX_AMPLITUDE_SCALE, 1) | FIELD_PREP(AUX_MODE, 1) |
		   FIELD_PREP(AUX_COMMON_VOLTAGE, 4));
	naneng_set(naneng, AUX_POWER, AUX_OFF, 0);
	fsleep(SETTLE_US);
	naneng_set(naneng, AUX_POWER, AUX_IDLE, 0);
	fsleep(AUX_WAKE_US);
	return 0;
}

static int naneng_power_off(struct phy *phy)
{
	struct naneng_phy *naneng = phy_get_drvdata(phy);

	stop_all(naneng);
	clk_disable_unprepare(naneng->reference);
	return 0;
}

static const struct phy_ops naneng_ops = {
	.owner = THIS_MODULE,
	.set_mode = naneng_set_mode,
	.configure = naneng_configure,
	.power_on = naneng_power_on,
	.power_off = naneng_power_off,
};

/* The registers are the parent's, but Rockchip's older trees give them to the PHY itself. */
static struct regmap *find_registers(struct platform_device *pdev)
{
	static const struct regmap_config config = { .reg_bits = 32, .val_bits = 32, .reg_stride = 4 };
	struct device *dev = &pdev->dev;
	void __iomem *base;

	if (!of_property_present(dev->of_node, "reg"))
		return syscon_node_to_regmap(dev->parent->of_node);

	base = devm_platform_ioremap_resource(pdev, 0);
	return IS_ERR(base) ? ERR_CAST(base) : devm_regmap_init_mmio_clk(dev, "pclk", base, &config);
}

static int naneng_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct naneng_phy *naneng;
	struct phy *phy;

	naneng = devm_kzalloc(dev, sizeof(*naneng), GFP_KERNEL);
	if (!naneng)
		return -ENOMEM;

	naneng->regs = find_registers(pdev);
	if (IS_ERR(naneng->regs))
		return dev_err_probe(dev, PTR_ERR(naneng->regs),
				     "it needs a syscon for a parent, or reg and the clock pclk\n");

	naneng->reference = devm_clk_get(dev, "refclk");
	if (IS_ERR(naneng->reference))
		return dev_err_probe(dev, PTR_ERR(naneng->reference), "clocks: cannot get refclk\n");

	phy = devm_phy_create(dev, NULL, &naneng_ops);
	if (IS_ERR(phy))
		return PTR_ERR(phy);
	phy_set_drvdata(phy, naneng);

	return PTR_ERR_OR_ZERO(devm_of_phy_provider_register(dev, of_phy_simple_xlate));
}

static const struct of_device_id naneng_of_match[] = {
	{ .compatible = "rockchip,rk3568-edp-phy" },
	{ }
};
MODULE_DEVICE_TABLE(of, naneng_of_match);

static struct platform_driver naneng_driver = {
	.probe = naneng_probe,
	.driver = {
		.name = "rkdrm-naneng-edp",
		.of_match_table = naneng_of_match,
	},
};
module_platform_driver(naneng_driver);

MODULE_DESCRIPTION("rkdrm: Naneng eDP PHY");
MODULE_LICENSE("GPL");
