// SPDX-License-Identifier: GPL-2.0-only
/* Switches the transmitters, which are bits of the GRF, and their PHYs. */

#include <linux/pinctrl/consumer.h>
#include <linux/regmap.h>

#include <rkdrm/crtc.h>
#include <rkdrm/handover.h>
#include <rkdrm/lvds_phy.h>

#include "lvds.h"

#define SLOTS_PER_PIXEL	7

static struct lvds_output *to_lvds(struct rkdrm_output *output)
{
	return container_of(output, struct lvds_output, output);
}

static unsigned int num_transmitters(const struct lvds_output *lvds)
{
	return lvds->wiring.partner ? 2 : 1;
}

static const struct lvds_transmitter *transmitter(const struct lvds_output *lvds, unsigned int i)
{
	return &lvds->soc->transmitters[lvds->wiring.index + i];
}

static int lvds_acquire(struct rkdrm_output *output, struct device *holder)
{
	struct lvds_output *lvds = to_lvds(output);
	struct device_node *nodes[] = { lvds->dev->of_node, lvds->wiring.partner };
	unsigned int i;

	if (lvds->own_phy) {
		lvds->phys[0] = lvds->own_phy;
		return 0;
	}

	for (i = 0; i < num_transmitters(lvds); i++) {
		lvds->phys[i] = devm_rkdrm_output_get_lvds_phy(output, holder, nodes[i]);
		if (IS_ERR(lvds->phys[i]))
			return PTR_ERR(lvds->phys[i]);
	}

	return 0;
}

static int lvds_accept(struct rkdrm_output *output, struct drm_panel *panel,
		       struct rkdrm_reason *why)
{
	struct lvds_output *lvds = to_lvds(output);
	struct rkdrm_panel *described = rkdrm_described_panel(panel);
	int mapping;

	lvds->described = described;
	if (!panel || lvds->wiring.is_ttl)
		return 0;

	mapping = lvds_read_mapping(lvds, why);
	if (mapping != -ENOENT)
		return min(mapping, 0);

	if (described && described->facts->bus_format)
		dev_warn(lvds->dev, "%pOF: bus-format is %#x, which is not for LVDS; sending vesa-24 as Rockchip's kernel does\n",
			 described->facts->node, described->facts->bus_format);

	return 0;
}

/* What a described panel leaves open is settled as Rockchip's kernel settles it. */
static void route_described(const struct rkdrm_panel_facts *facts,
			    const struct drm_display_mode *mode, struct rkdrm_route *route)
{
	route->hsync_positive = !(mode->flags & DRM_MODE_FLAG_NHSYNC);
	route->vsync_positive = !(mode->flags & DRM_MODE_FLAG_NVSYNC);
	if (facts->num_timings)
		route->drive_on_falling_edge = facts->timings[0].flags & DISPLAY_FLAGS_PIXDATA_NEGEDGE;

	if (facts->bpc == 6)
		route->bus.depth = RKDRM_DEPTH_666;
	rkdrm_pixel_bus_exchange(&route->bus, facts->swap);
}

static int limit_clock(const struct lvds_output *lvds, struct rkdrm_route *route,
		       struct rkdrm_reason *why)
{
	u32 limit_hz = lvds->soc->max_lane_bps / SLOTS_PER_PIXEL * num_transmitters(lvds);

	route->max_dclk_hz = limit_hz ?: U32_MAX;
	if (route->dclk_hz > route->max_dclk_hz)
		return rkdrm_refuse(why, "clock-frequency is %u; lanes of %u Mbit/s limit %s to %u",
				    route->dclk_hz, lvds->soc->max_lane_bps / 1000000,
				    lvds->wiring.partner ? "two channels" : "one channel", limit_hz);

	return 0;
}

static int lvds_route(struct rkdrm_output *output, const struct drm_display_mode *mode,
		      struct rkdrm_route *route, struct rkdrm_reason *why)
{
	struct lvds_output *lvds = to_lvds(output);
	int mapping = lvds_find_mapping(lvds, route->bus.format, why);

	if (mapping < 0)
		return mapping;
	if (mode->flags & DRM_MODE_FLAG_INTERLACE)
		return rkdrm_refuse(why, "LVDS carries no interlaced mode");

	lvds_mapping_to_bus(mapping, &route->bus);
	if (lvds->described)
		route_described(lvds->described->facts, mode, route);

	/* The slots have DE active high, whatever the panel's own pins would take. */
	route->de_negative = false;

	if (lvds->wiring.partner) {
		route->split = lvds->wiring.split;
		route->swap_channels = lvds->wiring.swap;
		route->second_interface = BIT(RKDRM_INTERFACE_LVDS1);
	}

	return limit_clock(lvds, route, why);
}

/* As on mainline, each colour is on its own eight pins, however few the panel has. */
static int lvds_ttl_route(struct rkdrm_output *output, const struct drm_display_mode *mode,
			  struct rkdrm_route *route, struct rkdrm_reason *why)
{
	struct rkdrm_panel *described = to_lvds(output)->described;

	rkdrm_pixel_bus_find(&route->bus, route->bus.format, described);
	if (rkdrm_pixel_bus_cycles(&route->bus) > 1 || rkdrm_pixel_bus_is_yuv(&route->bus))
		return rkdrm_refuse(why, "the bus format is %s; rockchip,output = \"rgb\" has only parallel RGB",
				    route->bus.name);

	if (described)
		route_described(described->facts, mode, route);
	route->bus.packing = RKDRM_PACK_888;
	return 0;
}

static void grf_write(struct lvds_output *lvds, struct lvds_field field, u32 value)
{
	if (field.mask)
		regmap_write(lvds->grf, field.offset,
			     (u32)field.mask << 16 | (value << __ffs(field.mask) & field.mask));
}

static void write_channels(struct lvds_output *lvds, const struct lvds_transmitter *tx,
			   const struct rkdrm_crtc_state *port)
{
	const struct lvds_wiring *wiring = &lvds->wiring;
	const struct rkdrm_axis *h = &port->timing.h;
	bool dual = wiring->split != RKDRM_SPLIT_NONE;

	grf_write(lvds, tx->ttl, wiring->is_ttl);
	grf_write(lvds, tx->channels, dual || wiring->is_ttl ? BIT(0) | BIT(1) : BIT(0));
	grf_write(lvds, tx->dual, dual);
	grf_write(lvds, tx->swap, wiring->swap);

	/* It counts pixels from the start of hsync. */
	grf_write(lvds, tx->odd_start, (h->sync_len + h->back_porch) % 2);
	grf_write(lvds, tx->hsync_positive, lvds->output.route.hsync_positive);

	/* The VOP has given DE its polarity. */
	grf_write(lvds, tx->de_negative, false);
}

static void select_ttl_pins(struct lvds_output *lvds)
{
	struct pinctrl_state *state = pinctrl_lookup_state(lvds->pins, "lcdc");

	if (!IS_ERR(state))
		pinctrl_select_state(lvds->pins, state);
}

/* Nothing reaches the panel yet, which has no power. */
static int lvds_prepare(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
			const struct rkdrm_output_state *state)
{
	struct lvds_output *lvds = to_lvds(output);
	int mapping = lvds->wiring.is_ttl ? 0 : lvds_format_to_mapping(output->route.bus.format);
	unsigned int i, vop = to_rkdrm_crtc(port->base.crtc)->source;

	for (i = 0; i < num_transmitters(lvds); i++) {
		const struct lvds_transmitter *tx = transmitter(lvds, i);

		grf_write(lvds, tx->second_vop, vop);
		grf_write(lvds, tx->falling_edge[!!vop], output->route.drive_on_falling_edge);
		grf_write(lvds, tx->mapping, mapping);
		grf_write(lvds, tx->msb_first, lvds->soc->msb_first);
		grf_write(lvds, tx->inverted_clock, lvds->soc->inverted_clock);
		write_channels(lvds, tx, port);
	}

	if (lvds->pins)
		select_ttl_pins(lvds);

	return 0;
}

static void switch_transmitter(struct lvds_output *lvds, unsigned int i, bool on)
{
	const struct lvds_transmitter *tx = transmitter(lvds, i);

	grf_write(lvds, tx->lvds_mode, on);
	grf_write(lvds, tx->serializer, on);
	grf_write(lvds, tx->power_down, !on);
}

static void stop_transmitters(struct lvds_output *lvds, unsigned int count)
{
	while (count--) {
		switch_transmitter(lvds, count, false);
		phy_power_off(lvds->phys[count]);
	}
}

static enum rkdrm_lvds_phy_mode phy_mode(const struct lvds_wiring *wiring)
{
	if (wiring->is_ttl)
		return RKDRM_LVDS_PHY_TTL;

	return wiring->split && !wiring->partner ? RKDRM_LVDS_PHY_DUAL : RKDRM_LVDS_PHY_SINGLE;
}

/* A PHY's PLL locks on the pixel clock, so this waits until the port runs. */
static int lvds_start(struct rkdrm_output *output)
{
	struct lvds_output *lvds = to_lvds(output);
	unsigned int i;
	int ret;

	for (i = 0; i < num_transmitters(lvds); i++) {
		switch_transmitter(lvds, i, true);
		ret = rkdrm_lvds_phy_power_on(output, lvds->phys[i], phy_mode(&lvds->wiring));
		if (ret) {
			switch_transmitter(lvds, i, false);
			stop_transmitters(lvds, i);
			return ret;
		}
	}

	lvds->sending = true;
	return 0;
}

static void lvds_disable(struct rkdrm_output *output)
{
	struct lvds_output *lvds = to_lvds(output);

	if (lvds->sending)
		stop_transmitters(lvds, num_transmitters(lvds));
	lvds->sending = false;
}

static int lvds_inherit(struct rkdrm_output *output, const struct rkdrm_crtc_state *port)
{
	struct lvds_output *lvds = to_lvds(output);
	unsigned int i;
	int ret;

	for (i = 0; i < num_transmitters(lvds); i++) {
		ret = rkdrm_phy_inherit(lvds->phys[i], PHY_MODE_LVDS, phy_mode(&lvds->wiring));
		if (ret) {
			dev_err(lvds->dev, "cannot take over the PHY: %pe\n", ERR_PTR(ret));
			stop_transmitters(lvds, i);
			return ret;
		}
	}

	lvds->sending = true;
	return 0;
}

/* Only while there is a sink are the PHYs sure to be there. */
static void lvds_halt(struct rkdrm_output *output)
{
	if ((output->panel || output->bridge) && !lvds_inherit(output, NULL))
		lvds_disable(output);
}

const struct rkdrm_output_ops lvds_output_ops = {
	.encoder_type = DRM_MODE_ENCODER_LVDS,
	.connector_type = DRM_MODE_CONNECTOR_LVDS,
	.state_size = sizeof(struct rkdrm_output_state),
	.acquire = lvds_acquire,
	.accept = lvds_accept,
	.route = lvds_route,
	.prepare = lvds_prepare,
	.start = lvds_start,
	.disable = lvds_disable,
	.inherit = lvds_inherit,
	.halt = lvds_halt,
};

const struct rkdrm_output_ops lvds_ttl_output_ops = {
	.encoder_type = DRM_MODE_ENCODER_DPI,
	.connector_type = DRM_MODE_CONNECTOR_DPI,
	.state_size = sizeof(struct rkdrm_output_state),
	.acquire = lvds_acquire,
	.accept = lvds_accept,
	.route = lvds_ttl_route,
	.prepare = lvds_prepare,
	.start = lvds_start,
	.disable = lvds_disable,
	.inherit = lvds_inherit,
	.halt = lvds_halt,
};
