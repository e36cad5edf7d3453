// SPDX-License-Identifier: GPL-2.0-only
/* Around the controller: its power, its clocks, the GRF and the PHY. Callers hold dsi_lock. */

#include <linux/delay.h>
#include <linux/phy/phy.h>
#include <linux/regmap.h>
#include <linux/reset.h>

#include "dsi2.h"

static void write_grf(struct dsi_host *dsi)
{
	const struct dsi2_desc *desc = dsi->desc->dsi2;

	regmap_write(dsi->grf, desc->grf_offset,
		     (u32)(desc->grf_depth | desc->grf_format) << 16 |
		     dsi2_depth(&dsi->stream) << __ffs(desc->grf_depth) |
		     dsi2_format(&dsi->stream) << __ffs(desc->grf_format));
}

int dsi2_start_phy(struct dsi2_host *dsi2)
{
	struct dsi_host *dsi = &dsi2->base;
	int ret = dsi->desc->phy->start(dsi);

	if (ret)
		dev_err(dsi->dev, "cannot power up the PHY: %pe\n", ERR_PTR(ret));

	dsi2->phy_runs = !ret;
	return ret;
}

static void stop_phy(struct dsi2_host *dsi2)
{
	if (dsi2->phy_runs)
		dsi2->base.desc->phy->stop(&dsi2->base);
	dsi2->phy_runs = false;
}

/* Rockchip's kernel takes the D-PHY's least times, in words of 16 bits, for a C-PHY too. */
void dsi2_get_switch_times(struct dsi2_host *dsi2, u32 *to_hs, u32 *to_lp)
{
	u64 word_hz = dsi2->base.stream.kbps * 1000ULL / 16;
	struct phy_configure_opts_mipi_dphy least;

	phy_mipi_dphy_get_default_config(dsi2->base.stream.kbps, 1000, 1, &least);

	*to_hs = rkdrm_div_closest((least.lpx + least.hs_prepare + least.hs_zero) * word_hz << 16,
				   PSEC_PER_SEC);
	*to_lp = rkdrm_div_closest((least.hs_trail + least.hs_exit) * word_hz << 16, PSEC_PER_SEC);
}

int dsi2_start(struct dsi_host *dsi, const struct dsi_stream *stream, bool second_vop)
{
	u32 system_hz = clk_get_rate(dsi->clocks[DSI_CLOCK_SYSTEM].clk);
	struct dsi2_host *dsi2 = to_dsi2(dsi);
	struct rkdrm_reason why;
	int ret;

	ret = rkdrm_dsi2_system_clock(&stream->wire, stream->kbps, system_hz, &dsi2->system, &why);
	if (ret) {
		dev_err(dsi->dev, "%pOF: %s\n", dsi->dev->of_node, why.text);
		return ret;
	}

	ret = rkdrm_dsi_get_power(dsi);
	if (ret) {
		dev_err(dsi->dev, "cannot power up: %pe\n", ERR_PTR(ret));
		return ret;
	}

	reset_control_assert(dsi->reset);
	fsleep(10);
	reset_control_deassert(dsi->reset);

	dsi->stream = *stream;
	dsi2_share_pps(dsi);
	write_grf(dsi);

	ret = dsi2->controller->start(dsi2);
	if (ret) {
		stop_phy(dsi2);
		rkdrm_dsi_put_power(dsi);
		return ret;
	}

	dev_dbg(dsi->dev, "%u lanes at %u k%s/s\n", stream->lanes, stream->kbps,
		stream->wire.cphy ? "symbol" : "bit");
	dsi->link_state = DSI_LINK_COMMANDS;
	return 0;
}

int dsi2_inherit(struct dsi_host *dsi)
{
	struct dsi2_host *dsi2 = to_dsi2(dsi);
	int ret;

	if (!dsi2->controller->runs)
		return -ENOLINK;

	ret = rkdrm_dsi_get_power(dsi);
	if (ret)
		return ret;

	ret = dsi2->controller->runs(dsi2) ? dsi->desc->phy->inherit(dsi) : -ENOLINK;
	if (ret) {
		rkdrm_dsi_put_power(dsi);
		return ret;
	}

	dsi2->phy_runs = true;
	dsi->link_state = DSI_LINK_PIXELS;
	return 0;
}

void dsi2_set_state(struct dsi_host *dsi, enum dsi_link_state link_state)
{
	struct dsi2_host *dsi2 = to_dsi2(dsi);

	dsi->link_state = link_state;
	dsi2->controller->set_pixels(dsi2, link_state == DSI_LINK_PIXELS);
}

void dsi2_stop(struct dsi_host *dsi)
{
	struct dsi2_host *dsi2 = to_dsi2(dsi);

	dsi->link_state = DSI_LINK_DOWN;
	dsi2->controller->stop(dsi2);
	stop_phy(dsi2);
	rkdrm_dsi_put_power(dsi);
}
