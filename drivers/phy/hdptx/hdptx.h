/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Samsung's HDPTX PHY of RK3588 and RK3576: two PLLs, four lanes and a sideband
 * channel, which send HDMI or eDP. Documentation/hardware.rst names the sources.
 */

#ifndef RKDRM_PHY_HDPTX_H
#define RKDRM_PHY_HDPTX_H

#include <linux/clk.h>
#include <linux/clk-provider.h>
#include <linux/io.h>
#include <linux/mutex.h>
#include <linux/phy/phy.h>

#define HDPTX_LANES		4

/* Registers are bytes, a word apart, and go by their number. The PLLs' start at 0. */
#define HDPTX_SIDEBAND(n)	(0x100 + (n))
#define HDPTX_ALL_LANES(n)	(0x200 + (n))
#define HDPTX_LANE(lane, n)	(0x300 + 0x100 * (lane) + (n))

/* The PHY's own GRF: its inputs, */
#define HDPTX_IN_DISPLAYPORT	BIT(0)
#define HDPTX_IN_BANDGAP	BIT(5)
#define HDPTX_IN_BIAS		BIT(6)
#define HDPTX_IN_PLL		BIT(7)
#define HDPTX_IN_CASCADE	BIT(11)		/* the LC PLL is the ring PLL's reference */
/* and its outputs. */
#define HDPTX_OUT_SIDEBAND	BIT(0)
#define HDPTX_OUT_LANES		BIT(1)
#define HDPTX_OUT_CLOCK		BIT(2)
#define HDPTX_OUT_LOCKED	BIT(3)

/* Values for registers in a row. A list ends with an empty one. */
struct hdptx_run {
	u16 first, count;
	const u8 *values;
};

#define HDPTX_RUN(first, ...) \
	{ first, sizeof((const u8[]){ __VA_ARGS__ }), (const u8[]){ __VA_ARGS__ } }

struct hdptx;

/* A protocol. All three are called with the lock held, and log why they fail. */
struct hdptx_side {
	int (*power_on)(struct hdptx *hdptx);
	void (*power_off)(struct hdptx *hdptx);
	/* Optional, and only while it is on. */
	int (*configure)(struct hdptx *hdptx, union phy_configure_opts *options);
};

struct hdptx {
	struct device *dev;
	void __iomem *regs;
	struct regmap *grf;
	struct clk_bulk_data clocks[2];		/* prepared for good */
	struct reset_control *apb_reset, *init_reset, *common_reset, *lane_reset;
	struct clk_hw tmds_clock;

	/* The clock framework's lock comes first, so nothing is prepared under this one. */
	struct mutex lock;
	const struct hdptx_side *side;		/* that is on, or NULL */
	bool awake;
	bool inherits;				/* the next power_on finds it running */

	bool clock_prepared;
	u32 clock_hz;				/* as it is set, */
	u32 running_hz;				/* and as it runs, or 0 */
	u8 frl_lanes, frl_gbps;
};

static inline u8 hdptx_read(struct hdptx *hdptx, unsigned int reg)
{
	return readl(hdptx->regs + 4 * reg);
}

static inline void hdptx_write(struct hdptx *hdptx, unsigned int reg, u8 value)
{
	writel(value, hdptx->regs + 4 * reg);
}

static inline void hdptx_update(struct hdptx *hdptx, unsigned int reg, u8 mask, u8 value)
{
	hdptx_write(hdptx, reg, (hdptx_read(hdptx, reg) & ~mask) | (value & mask));
}

/* power.c */
/* Takes its clocks, and changes nothing. */
int hdptx_take_as_found(struct hdptx *hdptx);
/* Leaves the registers within reach and as after reset, and all else held and off. */
int hdptx_wake(struct hdptx *hdptx);
/* Leaves everything off. It does nothing unless the PHY is awake. */
void hdptx_sleep(struct hdptx *hdptx);
void hdptx_write_runs(struct hdptx *hdptx, unsigned int base, const struct hdptx_run *runs);
void hdptx_set_inputs(struct hdptx *hdptx, u16 inputs, bool on);
bool hdptx_runs_for_hdmi(struct hdptx *hdptx);
/* Waits for all of @outputs, or logs @complaint if there is one. */
int hdptx_await(struct hdptx *hdptx, u32 outputs, const char *complaint);

/* clock.c */
int devm_hdptx_add_clock(struct hdptx *hdptx, unsigned int number);
/* Starts, retunes or stops the TMDS clock, as its users want it. */
int hdptx_follow_clock(struct hdptx *hdptx);

/* hdmi_pll.c */
int hdptx_start_tmds_pll(struct hdptx *hdptx, u32 hz);
int hdptx_start_frl_pll(struct hdptx *hdptx, unsigned int gbps);
/* At probe: takes on a TMDS clock that a bootloader has left running. */
int hdptx_look_for_tmds(struct hdptx *hdptx);

/* hdmi.c */
extern const struct hdptx_side hdptx_tmds, hdptx_frl;

/* driver.c */
/* NULL if @phy is another driver's. */
struct hdptx *hdptx_of(struct phy *phy);

#endif
