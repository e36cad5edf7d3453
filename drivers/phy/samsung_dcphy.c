// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sending half of Samsung's combined D-PHY and C-PHY, in RK3576 and RK3588.
 * The kernel's driver, where there is one, has no C-PHY and cannot be asked for a rate.
 */

#include <linux/bitfield.h>
#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/iopoll.h>
#include <linux/mfd/syscon.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/phy/phy.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/regmap.h>
#include <linux/reset.h>

#include <dt-bindings/phy/phy.h>

#include <rkdrm/handover.h>
#include <rkdrm/lib/dcphy.h>
#include <rkdrm/lib/dsi2_link.h>

/* The first three hold the nominal currents and voltages. */
#define BIAS(n)			(0x0000 + 4 * (n))
#define BIAS_WORDS		{ 0x0010, 0x0110, 0x3223 }
#define BIAS_OUTPUT		0x0010
#define   OUTPUT_LEVEL		GENMASK(6, 5)
#define   OUTPUT_400_MV		0
#define   OUTPUT_530_MV		2

#define PLL_CONTROL		0x0100
#define   PLL_RUN		BIT(12)
#define   PLL_SHIFT		GENMASK(10, 8)
#define   PLL_PREDIV		GENMASK(5, 0)
#define PLL_FRACTION		0x0104
#define PLL_FEEDBACK		0x0108
#define   PLL_FBDIV		GENMASK(9, 0)
#define PLL_SPREAD		0x010c
#define   SPREAD_STEP		GENMASK(13, 8)
#define   SPREAD_PERIOD		GENMASK(7, 0)
#define PLL_OPTIONS		0x0110
#define   PLL_SPREADS		BIT(11)
#define PLL_SOURCES		0x0114
#define   PLL_BY_REGISTERS	(BIT(10) | BIT(8))
#define PLL_LOCK_WAIT		0x011c
#define PLL_SETTLE_WAIT		0x0120
#define   PLL_WAIT		0xf000
#define PLL_STATUS		0x0140
#define   PLL_LOCKED		BIT(0)

#define CLOCK_LANE		0x0300
#define DATA_LANE(n)		(0x0400 + 0x100 * (n))

#define LANE_CONTROL		0x00
#define   LANE_ON		BIT(0)
#define   CLOCK_LANE_SETUP	0xf000
#define LANE_READY_WAIT		0x04
#define   READY_WAIT		0x2000
#define LANE_DRIVE		0x08
#define   DRIVE_SLOW_EDGES	(GENMASK(14, 12) | BIT(8))
#define   DRIVE_PULL_UP		GENMASK(7, 4)
#define   DRIVE_PULL_DOWN	GENMASK(3, 0)
#define LANE_BOOST		0x0c
#define LANE_REGULATOR		0x10
#define   REGULATOR_FOR_CPHY	2
#define LANE_LPX		0x30
#define   LPX_FINE		BIT(12)
#define   LPX_COUNT		GENMASK(11, 4)
#define LANE_START		0x34	/* zero and prepare */
#define LANE_END		0x38	/* exit and trail */
#define LANE_POST		0x3c	/* of the clock lane */
#define LANE_TURNAROUND		0x3c	/* of the others */
#define   TURNAROUND_TIMES	0x30
#define LANE_WAKEUP		0x40
#define   WAKEUP_AT_20_MHZ	0x1f4
#define LANE_DESKEW		0x50
#define   DESKEW_AT_START	0x9cb1

#define GRF_MODE		0x0000
#define   GRF_SENDS_CPHY	BIT(0)

#define MAX_UNSKEWED_MBPS	1500
#define BOOST_MBPS		4500
#define LOCK_TIMEOUT_US		20000
#define DESKEW_US		100

enum ohms { OHMS_43 = 0x0, OHMS_52 = 0x3, OHMS_34 = 0xb, OHMS_39 = 0xe };

struct dcphy_soc {
	u32 max_dphy_kbps;
	u32 max_cphy_kbps;
	enum ohms clock_drive;
	enum ohms data_drive;
};

enum { CLOCK_BUS, CLOCK_REF, NUM_CLOCKS };

struct dcphy {
	struct device *dev;
	const struct dcphy_soc *soc;
	void __iomem *regs;
	struct regmap *grf;
	struct clk_bulk_data clocks[NUM_CLOCKS];
	struct reset_control *bus_reset;
	struct reset_control *sender_reset;

	bool cphy;
	bool inherited;
	unsigned int lanes;
	struct rkdrm_dcphy_pll pll;
};

static void dcphy_write(struct dcphy *dcphy, u32 offset, u32 value)
{
	writel(value, dcphy->regs + offset);
}

static void dcphy_update(struct dcphy *dcphy, u32 offset, u32 mask, u32 value)
{
	dcphy_write(dcphy, offset, (readl(dcphy->regs + offset) & ~mask) | value);
}

static int choose_pll(struct dcphy *dcphy, bool cphy, struct phy_configure_opts_mipi_dphy *options,
		      struct rkdrm_dcphy_pll *pll)
{
	u32 max_kbps = cphy ? dcphy->soc->max_cphy_kbps : dcphy->soc->max_dphy_kbps;

	if (options->hs_clk_rate > max_kbps * 1000ULL ||
	    !rkdrm_dcphy_pll_round_up(clk_get_rate(dcphy->clocks[CLOCK_REF].clk),
				      options->hs_clk_rate, pll))
		return -EINVAL;

	options->hs_clk_rate = pll->bps;
	return 0;
}

/* The kernel has no mode for a C-PHY, so that is a submode, and takes a D-PHY's options. */
static int dcphy_validate(struct phy *phy, enum phy_mode mode, int submode,
			  union phy_configure_opts *options)
{
	struct rkdrm_dcphy_pll pll;

	if (mode != PHY_MODE_MIPI_DPHY)
		return -EINVAL;

	return choose_pll(phy_get_drvdata(phy), submode == PHY_TYPE_CPHY, &options->mipi_dphy, &pll);
}

static int dcphy_set_mode(struct phy *phy, enum phy_mode mode, int submode)
{
	struct dcphy *dcphy = phy_get_drvdata(phy);

	if (mode != PHY_MODE_MIPI_DPHY)
		return -EINVAL;

	dcphy->cphy = submode == PHY_TYPE_CPHY;
	dcphy->inherited = submode & RKDRM_PHY_INHERIT;
	dcphy->lanes = 0;
	return 0;
}

static unsigned int all_lanes(struct dcphy *dcphy)
{
	return dcphy->cphy ? RKDRM_CPHY_MAX_LANES : RKDRM_DSI_MAX_LANES;
}

static int dcphy_configure(struct phy *phy, union phy_configure_opts *options)
{
	struct dcphy *dcphy = phy_get_drvdata(phy);
	unsigned int lanes = options->mipi_dphy.lanes;

	if (!lanes || lanes > all_lanes(dcphy) ||
	    choose_pll(dcphy, dcphy->cphy, &options->mipi_dphy, &dcphy->pll))
		return -EINVAL;

	dcphy->lanes = lanes;
	return 0;
}

static void write_bias(struct dcphy *dcphy)
{
	static const u16 words[] = BIAS_WORDS;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(words); i++)
		dcphy_write(dcphy, BIAS(i), words[i]);

	dcphy_update(dcphy, BIAS_OUTPUT, OUTPUT_LEVEL,
		     FIELD_PREP(OUTPUT_LEVEL, dcphy->cphy ? OUTPUT_530_MV : OUTPUT_400_MV));
	if (dcphy->cphy)
		dcphy_write(dcphy, CLOCK_LANE + LANE_REGULATOR, REGULATOR_FOR_CPHY);
}

static void write_pll(struct dcphy *dcphy)
{
	const struct rkdrm_dcphy_pll *pll = &dcphy->pll;

	dcphy_update(dcphy, PLL_CONTROL, PLL_SHIFT | PLL_PREDIV,
		     FIELD_PREP(PLL_SHIFT, pll->shift) | FIELD_PREP(PLL_PREDIV, pll->prediv));
	dcphy_write(dcphy, PLL_FRACTION, (u16)pll->fraction);
	dcphy_update(dcphy, PLL_FEEDBACK, PLL_FBDIV, pll->fbdiv);

	if (pll->spread_step) {
		dcphy_write(dcphy, PLL_SPREAD, FIELD_PREP(SPREAD_STEP, pll->spread_step) |
					       FIELD_PREP(SPREAD_PERIOD, pll->spread_period));
		dcphy_update(dcphy, PLL_OPTIONS, PLL_SPREADS, PLL_SPREADS);
	}

	dcphy_write(dcphy, PLL_SOURCES, PLL_BY_REGISTERS);
	dcphy_write(dcphy, PLL_LOCK_WAIT, PLL_WAIT);
	dcphy_write(dcphy, PLL_SETTLE_WAIT, PLL_WAIT);
}

static u32 rate_mbps(struct dcphy *dcphy)
{
	return div_u64(dcphy->pll.bps, 1000000);
}

static void write_drive(struct dcphy *dcphy, u32 lane, enum ohms ohms)
{
	dcphy_write(dcphy, lane + LANE_DRIVE, DRIVE_SLOW_EDGES | FIELD_PREP(DRIVE_PULL_UP, ohms) |
					      FIELD_PREP(DRIVE_PULL_DOWN, ohms));
	if (rate_mbps(dcphy) >= BOOST_MBPS)
		dcphy_write(dcphy, lane + LANE_BOOST, 1);
}

static void write_common_times(struct dcphy *dcphy, u32 lane, const struct rkdrm_dcphy_times *times)
{
	dcphy_write(dcphy, lane + LANE_LPX,
		    (times->fine ? LPX_FINE : 0) | FIELD_PREP(LPX_COUNT, times->lpx));
	dcphy_write(dcphy, lane + LANE_WAKEUP, WAKEUP_AT_20_MHZ);
}

static void write_clock_lane(struct dcphy *dcphy, const struct rkdrm_dcphy_times *times)
{
	dcphy_write(dcphy, CLOCK_LANE + LANE_CONTROL, CLOCK_LANE_SETUP);
	write_drive(dcphy, CLOCK_LANE, dcphy->soc->clock_drive);
	write_common_times(dcphy, CLOCK_LANE, times);
	dcphy_write(dcphy, CLOCK_LANE + LANE_START, times->clock_zero << 8 | times->clock_prepare);
	dcphy_write(dcphy, CLOCK_LANE + LANE_END, times->exit << 8 | times->clock_trail);
	dcphy_write(dcphy, CLOCK_LANE + LANE_POST, times->clock_post);

	if (rate_mbps(dcphy) > MAX_UNSKEWED_MBPS)
		dcphy_write(dcphy, CLOCK_LANE + LANE_DESKEW, DESKEW_AT_START);
}

static void write_lanes(struct dcphy *dcphy)
{
	struct rkdrm_dcphy_times times = rkdrm_dcphy_times(dcphy->pll.bps, dcphy->cphy);
	unsigned int i;

	if (!dcphy->cphy)
		write_clock_lane(dcphy, &times);

	for (i = 0; i < all_lanes(dcphy); i++) {
		if (!dcphy->cphy)
			write_drive(dcphy, DATA_LANE(i), dcphy->soc->data_drive);
		write_common_times(dcphy, DATA_LANE(i), &times);
		dcphy_write(dcphy, DATA_LANE(i) + LANE_START, times.zero << 8 | times.prepare);
		dcphy_write(dcphy, DATA_LANE(i) + LANE_END, times.exit << 8 | times.trail);
		dcphy_write(dcphy, DATA_LANE(i) + LANE_TURNAROUND, TURNAROUND_TIMES);
	}
}

static void start_lane(struct dcphy *dcphy, u32 lane)
{
	dcphy_write(dcphy, lane + LANE_READY_WAIT, READY_WAIT);
	dcphy_update(dcphy, lane + LANE_CONTROL, LANE_ON, LANE_ON);
}

/* Rockchip's kernel runs all trios of a C-PHY, however many the panel has. */
static void start_lanes(struct dcphy *dcphy)
{
	unsigned int i, count = dcphy->cphy ? RKDRM_CPHY_MAX_LANES : dcphy->lanes;

	if (!dcphy->cphy)
		start_lane(dcphy, CLOCK_LANE);
	for (i = 0; i < count; i++)
		start_lane(dcphy, DATA_LANE(i));
}

static int start_pll(struct dcphy *dcphy)
{
	u32 status;

	dcphy_update(dcphy, PLL_CONTROL, PLL_RUN, PLL_RUN);
	if (!readl_poll_timeout(dcphy->regs + PLL_STATUS, status, status & PLL_LOCKED, 500,
				LOCK_TIMEOUT_US))
		return 0;

	dev_err(dcphy->dev, "the PLL did not lock within %u us at %u Mbit/s; check the PHY's supplies\n",
		LOCK_TIMEOUT_US, rate_mbps(dcphy));
	return -ETIMEDOUT;
}

static int dcphy_power_off(struct phy *phy)
{
	struct dcphy *dcphy = phy_get_drvdata(phy);
	unsigned int i;

	dcphy_update(dcphy, CLOCK_LANE + LANE_CONTROL, LANE_ON, 0);
	for (i = 0; i < RKDRM_DSI_MAX_LANES; i++)
		dcphy_update(dcphy, DATA_LANE(i) + LANE_CONTROL, LANE_ON, 0);

	dcphy_update(dcphy, PLL_CONTROL, PLL_RUN, 0);
	clk_bulk_disable_unprepare(NUM_CLOCKS, dcphy->clocks);
	return 0;
}

static int dcphy_power_on(struct phy *phy)
{
	struct dcphy *dcphy = phy_get_drvdata(phy);
	int ret;

	if (!dcphy->lanes && !dcphy->inherited)
		return -EINVAL;

	ret = clk_bulk_prepare_enable(NUM_CLOCKS, dcphy->clocks);
	if (ret || dcphy->inherited)
		return ret;

	/* This clears whatever another mode or rate has left. */
	reset_control_assert(dcphy->bus_reset);
	udelay(1);
	reset_control_deassert(dcphy->bus_reset);

	regmap_write(dcphy->grf, GRF_MODE, GRF_SENDS_CPHY << 16 | (dcphy->cphy ? GRF_SENDS_CPHY : 0));
	reset_control_assert(dcphy->sender_reset);

	write_bias(dcphy);
	write_pll(dcphy);
	write_lanes(dcphy);

	ret = start_pll(dcphy);
	if (ret) {
		dcphy_power_off(phy);
		return ret;
	}

	start_lanes(dcphy);
	reset_control_deassert(dcphy->sender_reset);
	fsleep(DESKEW_US);
	return 0;
}

static const struct phy_ops dcphy_ops = {
	.owner = THIS_MODULE,
	.set_mode = dcphy_set_mode,
	.validate = dcphy_validate,
	.configure = dcphy_configure,
	.power_on = dcphy_power_on,
	.power_off = dcphy_power_off,
};

static int get_resources(struct dcphy *dcphy, struct platform_device *pdev)
{
	struct device *dev = dcphy->dev;

	dcphy->regs = devm_platform_ioremap_resource(pdev, 0);
	if (IS_ERR(dcphy->regs))
		return PTR_ERR(dcphy->regs);

	dcphy->grf = syscon_regmap_lookup_by_phandle(dev->of_node, "rockchip,grf");
	if (IS_ERR(dcphy->grf))
		return dev_err_probe(dev, PTR_ERR(dcphy->grf), "rockchip,grf names no syscon\n");

	dcphy->bus_reset = devm_reset_control_get_exclusive(dev, "apb");
	if (IS_ERR(dcphy->bus_reset))
		return dev_err_probe(dev, PTR_ERR(dcphy->bus_reset), "resets: cannot get apb\n");

	dcphy->sender_reset = devm_reset_control_get_exclusive(dev, "m_phy");
	if (IS_ERR(dcphy->sender_reset))
		return dev_err_probe(dev, PTR_ERR(dcphy->sender_reset), "resets: cannot get m_phy\n");

	dcphy->clocks[CLOCK_BUS].id = "pclk";
	dcphy->clocks[CLOCK_REF].id = "ref";
	return devm_clk_bulk_get(dev, NUM_CLOCKS, dcphy->clocks);
}

static int dcphy_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct dcphy *dcphy;
	struct phy *phy;
	int ret;

	dcphy = devm_kzalloc(dev, sizeof(*dcphy), GFP_KERNEL);
	if (!dcphy)
		return -ENOMEM;

	dcphy->dev = dev;
	dcphy->soc = device_get_match_data(dev);

	ret = get_resources(dcphy, pdev);
	if (ret)
		return ret;

	phy = devm_phy_create(dev, NULL, &dcphy_ops);
	if (IS_ERR(phy))
		return PTR_ERR(phy);
	phy_set_drvdata(phy, dcphy);

	return PTR_ERR_OR_ZERO(devm_of_phy_provider_register(dev, of_phy_simple_xlate));
}

static const struct dcphy_soc rk3576_dcphy = {
	.max_dphy_kbps = 2500000,
	.max_cphy_kbps = 1700000,
	.clock_drive = OHMS_52,
	.data_drive = OHMS_39,
};

static const struct dcphy_soc rk3588_dcphy = {
	.max_dphy_kbps = 4500000,
	.max_cphy_kbps = 2000000,
	.clock_drive = OHMS_34,
	.data_drive = OHMS_43,
};

static const struct of_device_id dcphy_of_match[] = {
	{ .compatible = "rockchip,rk3576-mipi-dcphy", .data = &rk3576_dcphy },
	{ .compatible = "rockchip,rk3588-mipi-dcphy", .data = &rk3588_dcphy },
	{ }
};
MODULE_DEVICE_TABLE(of, dcphy_of_match);

static struct platform_driver dcphy_driver = {
	.probe = dcphy_probe,
	.driver = {
		.name = "rkdrm-samsung-dcphy",
		.of_match_table = dcphy_of_match,
	},
};
module_platform_driver(dcphy_driver);

MODULE_DESCRIPTION("rkdrm: Samsung MIPI D-PHY and C-PHY");
MODULE_LICENSE("GPL");
