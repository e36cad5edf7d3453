// SPDX-License-Identifier: GPL-2.0-only
/* The steps that HDMI and eDP have in common. */

#include <linux/delay.h>
#include <linux/regmap.h>
#include <linux/reset.h>

#include "hdptx.h"

#define GRF_INPUTS		0x00
#define GRF_OUTPUTS		0x80

#define LANE_DRIVER		0x00
#define LANE_IDLE		0x01
#define   IDLE_OVERRIDE		BIT(7)
#define SIDEBAND_REGULATOR	0x0f

#define RESET_US		20
#define POLL_US			50
#define TIMEOUT_US		20000

void hdptx_write_runs(struct hdptx *hdptx, unsigned int base, const struct hdptx_run *runs)
{
	unsigned int i;

	for (; runs->count; runs++)
		for (i = 0; i < runs->count; i++)
			hdptx_write(hdptx, base + runs->first + i, runs->values[i]);
}

void hdptx_set_inputs(struct hdptx *hdptx, u16 inputs, bool on)
{
	regmap_write(hdptx->grf, GRF_INPUTS, (u32)inputs << 16 | (on ? inputs : 0));
}

bool hdptx_runs_for_hdmi(struct hdptx *hdptx)
{
	return regmap_test_bits(hdptx->grf, GRF_OUTPUTS, HDPTX_OUT_LOCKED) > 0 &&
	       !regmap_test_bits(hdptx->grf, GRF_INPUTS, HDPTX_IN_DISPLAYPORT);
}

int hdptx_await(struct hdptx *hdptx, u32 outputs, const char *complaint)
{
	u32 status;
	int ret;

	ret = regmap_read_poll_timeout(hdptx->grf, GRF_OUTPUTS, status, (status & outputs) == outputs,
				       POLL_US, TIMEOUT_US);
	if (ret && complaint)
		dev_err(hdptx->dev, "%s\n", complaint);

	return ret;
}

static void reset(struct hdptx *hdptx)
{
	reset_control_assert(hdptx->lane_reset);
	reset_control_assert(hdptx->common_reset);
	reset_control_assert(hdptx->init_reset);
	hdptx_set_inputs(hdptx, HDPTX_IN_PLL | HDPTX_IN_BIAS | HDPTX_IN_BANDGAP | HDPTX_IN_CASCADE,
			 false);

	/* Nothing else takes back the PLL's word that it is locked. */
	reset_control_assert(hdptx->apb_reset);
	fsleep(RESET_US);
	reset_control_deassert(hdptx->apb_reset);
	hdptx->running_hz = 0;
}

int hdptx_take_as_found(struct hdptx *hdptx)
{
	int ret = hdptx->awake ? 0 : clk_bulk_enable(ARRAY_SIZE(hdptx->clocks), hdptx->clocks);

	if (ret) {
		dev_err(hdptx->dev, "cannot enable its clocks: %pe\n", ERR_PTR(ret));
		return ret;
	}

	hdptx->awake = true;
	return 0;
}

int hdptx_wake(struct hdptx *hdptx)
{
	int ret = hdptx_take_as_found(hdptx);

	if (!ret)
		reset(hdptx);

	return ret;
}

void hdptx_sleep(struct hdptx *hdptx)
{
	unsigned int lane;

	if (!hdptx->awake)
		return;

	/* Rockchip parks the lanes and the sideband channel so. */
	reset(hdptx);
	hdptx_write(hdptx, HDPTX_LANE(0, LANE_DRIVER), 0x82);
	hdptx_write(hdptx, HDPTX_SIDEBAND(SIDEBAND_REGULATOR), 0xc1);
	hdptx_write(hdptx, HDPTX_SIDEBAND(SIDEBAND_REGULATOR + 1), 0x01);
	for (lane = 0; lane < HDPTX_LANES; lane++)
		hdptx_write(hdptx, HDPTX_LANE(lane, LANE_IDLE), IDLE_OVERRIDE);

	clk_bulk_disable(ARRAY_SIZE(hdptx->clocks), hdptx->clocks);
	hdptx->awake = false;
}
