// SPDX-License-Identifier: GPL-2.0-only
/* What goes over the parallel pins for a panel or a bridge, and at which clock. */

#include <linux/media-bus-format.h>
#include <linux/pinctrl/consumer.h>
#include <linux/regmap.h>

#include <rkdrm/crtc.h>
#include <rkdrm/handover.h>
#include <rkdrm/lvds_phy.h>

#include "rgb.h"

/* A panel has a shortest write cycle, so an MCU clock may be only about 3 % fast. */
#define MCU_CLOCK_EXCESS_DIVISOR	32

static struct rgb_output *to_rgb(struct rkdrm_output *output)
{
	return container_of(output, struct rgb_output, output);
}

static int rgb_acquire(struct rkdrm_output *output, struct device *holder)
{
	struct rgb_output *rgb = to_rgb(output);
	struct phy *phy;

	rgb->phy = NULL;
	if (!rgb->soc->transmitter && !of_property_present(rgb->dev->of_node, "phys"))
		return 0;

	phy = devm_rkdrm_output_get_lvds_phy(output, holder, rgb->dev->of_node);

	/* The log says why there is no PHY. Most of PX30's pins work without it. */
	if (phy == ERR_PTR(-ENODEV) && !rgb->soc->transmitter)
		return 0;
	if (IS_ERR(phy))
		return PTR_ERR(phy);

	rgb->phy = phy;
	return 0;
}

static int choose_bus(struct rgb_output *rgb, struct rkdrm_reason *note, struct rkdrm_reason *why)
{
	const struct rkdrm_panel_facts *facts = rgb->described->facts;
	struct rkdrm_pixel_bus *bus = &rgb->bus;

	if (!rkdrm_pixel_bus_find(bus, facts->bus_format ?: MEDIA_BUS_FMT_RGB888_1X24, true))
		rkdrm_note(note, "bus-format is %#x, which no VOP has; sending RGB888_1X24 as Rockchip's kernel does",
			   facts->bus_format);

	/* 4x6 has no number of its own. */
	if (facts->bpc == 6 && rkdrm_pixel_bus_is_serial(bus) && bus->depth == RKDRM_DEPTH_888)
		bus->depth = RKDRM_DEPTH_666;

	if (facts->swap && rkdrm_pixel_bus_is_yuv(bus))
		return rkdrm_refuse(why, "a swap of colours is set, and bus-format is %s; choose the YUV order with bus-format",
				    bus->name);

	rkdrm_pixel_bus_exchange(bus, facts->swap);
	return 0;
}

static u32 dclks_per_pixel(const struct rkdrm_pixel_bus *bus, const struct rkdrm_mcu_route *mcu)
{
	return rkdrm_pixel_bus_cycles(bus) * (mcu->pixels.pix_total + 1);
}

static void warn(struct rgb_output *rgb, const char *text)
{
	/* The first of several panels is judged before it is known to be the one. */
	if (text[0] && !rgb->described->identify)
		dev_warn(rgb->dev, "%pOF: %s\n", rgb->described->facts->node, text);
}

static int rgb_accept(struct rkdrm_output *output, struct drm_panel *panel,
		      struct rkdrm_reason *why)
{
	struct rgb_output *rgb = to_rgb(output);
	struct rkdrm_reason note = { };
	bool clock_is_dclk;

	rgb->mcu = (struct rkdrm_mcu_route){ };
	rgb->described = rkdrm_described_panel(panel);
	if (!rgb->described)
		return 0;

	if (choose_bus(rgb, &note, why))
		return -EINVAL;

	/* Rockchip's kernel multiplies the clock for BT.656, but not for serial RGB. */
	clock_is_dclk = !rkdrm_pixel_bus_is_yuv(&rgb->bus);

	/* It also takes any panel for an MCU one if the VOP has that timing. */
	if (rgb->described->facts->is_mcu || rgb->mcu_nodes.pixels.pix_total) {
		if (rgb_plan_mcu(rgb, &clock_is_dclk, &note, why))
			return -EINVAL;
	} else if (rgb->described->facts->ignored_de_low && clock_is_dclk) {
		dev_info(rgb->dev, "%pOF: DE is active high, as on Rockchip's kernel; rkdrm,use-de-active makes de-active = <0> count\n",
			 rgb->described->facts->node);
	}

	rgb->described->clocks_per_pixel = clock_is_dclk ? dclks_per_pixel(&rgb->bus, &rgb->mcu) : 1;
	warn(rgb, note.text);
	return 0;
}

/* A mode's clock is in whole kHz, and the node's is not. 0 if @mode is not the node's. */
static u64 exact_dclk_hz(const struct rkdrm_panel *panel, const struct drm_display_mode *mode,
			 u32 dclks_per_pixel)
{
	const struct rkdrm_panel_facts *facts = panel->facts;
	unsigned int i;

	for (i = 0; i < facts->num_timings; i++)
		if (rkdrm_panel_mode_clock(panel, &facts->timings[i]) == mode->clock)
			return (u64)facts->timings[i].pixelclock *
			       (dclks_per_pixel / panel->clocks_per_pixel);

	return 0;
}

/* What the node leaves open is settled as Rockchip's kernel settles it. */
static void route_described(struct rgb_output *rgb, const struct drm_display_mode *mode,
			    struct rkdrm_route *route)
{
	const struct rkdrm_panel_facts *facts = rgb->described->facts;

	route->bus = rgb->bus;
	route->mcu = rgb->mcu;
	route->hsync_positive = !(mode->flags & DRM_MODE_FLAG_NHSYNC);
	route->vsync_positive = !(mode->flags & DRM_MODE_FLAG_NVSYNC);
	route->drive_on_falling_edge = facts->timings[0].flags & DISPLAY_FLAGS_PIXDATA_NEGEDGE;
}

static int rgb_route(struct rkdrm_output *output, const struct drm_display_mode *mode,
		     struct rkdrm_route *route, struct rkdrm_reason *why)
{
	struct rgb_output *rgb = to_rgb(output);
	u64 dclk_hz = 0, limit = rgb->soc->max_dclk_hz;
	struct rkdrm_pixel_bus known;

	if (rgb->described)
		route_described(rgb, mode, route);
	else if (!rkdrm_pixel_bus_find(&known, route->bus.format, false))
		return rkdrm_refuse(why, "the bus format is %#x, which no VOP has", route->bus.format);

	if (rgb->soc->has_only_bt && !rkdrm_pixel_bus_is_yuv(&route->bus))
		return rkdrm_refuse(why, "bus-format is %#x, %s; this SoC's parallel pins carry only BT.656 and BT.1120",
				    route->bus.format, route->bus.name);

	if (rgb->soc->has_18_data_pins && route->bus.packing == RKDRM_PACK_888)
		return rkdrm_refuse(why, "bus-format is %#x, %s; this SoC has 18 data pins, for RGB666_1X18 or less",
				    route->bus.format, route->bus.name);

	route->dclks_per_pixel = dclks_per_pixel(&route->bus, &route->mcu);
	if (rgb->described)
		dclk_hz = exact_dclk_hz(rgb->described, mode, route->dclks_per_pixel);
	dclk_hz = dclk_hz ?: (u64)route->dclk_hz * route->dclks_per_pixel;

	if (rkdrm_route_is_mcu(route))
		limit = rgb->soc->max_mcu_dclk_hz;
	if (dclk_hz > limit)
		return rkdrm_refuse(why, "clock-frequency needs a dclk of %llu; the parallel output's limit is %llu",
				    dclk_hz, limit);

	route->dclk_hz = dclk_hz;
	route->max_dclk_hz = limit;
	if (rkdrm_route_is_mcu(route))
		route->max_dclk_hz = clamp_t(u64, route->dclk_hz + route->dclk_hz / MCU_CLOCK_EXCESS_DIVISOR,
					     rgb->soc->slowest_dclk_hz, limit);

	return 0;
}

static void write_grf(struct rgb_output *rgb, const struct rkdrm_crtc *crtc,
		      const struct rkdrm_route *route)
{
	const struct rgb_soc *soc = rgb->soc;
	const struct rgb_pad_setting *pads = &soc->rgb;
	u32 mask, value;

	if (route->bus.packing == RKDRM_PACK_BT656)
		pads = &soc->bt656;
	else if (route->bus.packing == RKDRM_PACK_BT1120)
		pads = &soc->bt1120;

	mask = soc->second_vop | soc->bypass | soc->clock_delay_field | pads->falling_edge |
	       pads->rising_edge;
	value = pads->clock_delay |
		(route->drive_on_falling_edge ? pads->falling_edge : pads->rising_edge);
	if (crtc->source)
		value |= soc->second_vop;
	if (rgb->bypass || rkdrm_route_is_mcu(route))
		value |= soc->bypass;

	regmap_write(rgb->grf, soc->grf_offset, mask << 16 | value);
	if (soc->second_bypass_offset)
		regmap_write(rgb->grf, soc->second_bypass_offset,
			     (u32)soc->bypass << 16 | (value & soc->bypass));
}

static void open_transmitter(struct rgb_output *rgb, const struct rkdrm_crtc *crtc,
			     const struct rkdrm_route *route)
{
	const struct rgb_transmitter *transmitter = rgb->soc->transmitter;
	u32 edge = transmitter->falling_edge[crtc->source];

	regmap_write(rgb->grf, transmitter->edge_offset,
		     edge << 16 | (route->drive_on_falling_edge ? edge : 0));
	regmap_write(rgb->grf, transmitter->offset, (u32)transmitter->mask << 16 | transmitter->on);
}

/* A PHY's PLL may need the port to run, but an MCU panel needs its pins before that. */
static int rgb_start(struct rkdrm_output *output)
{
	struct rgb_output *rgb = to_rgb(output);
	int ret;

	if (!rgb->phy || rgb->phy_on)
		return 0;

	ret = rkdrm_lvds_phy_power_on(output, rgb->phy, RKDRM_LVDS_PHY_TTL);
	rgb->phy_on = !ret;
	return ret;
}

static int rgb_prepare(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
		       const struct rkdrm_output_state *state)
{
	struct rkdrm_crtc *crtc = to_rkdrm_crtc(port->base.crtc);
	struct rgb_output *rgb = to_rgb(output);

	if (rkdrm_route_is_mcu(&output->route)) {
		int ret = rgb_start(output);

		if (ret)
			return ret;

		rgb->described->mcu = crtc->mcu;
	}

	if (rgb->grf)
		write_grf(rgb, crtc, &output->route);
	if (rgb->soc->transmitter)
		open_transmitter(rgb, crtc, &output->route);
	pinctrl_pm_select_default_state(rgb->dev);

	return 0;
}

static void rgb_unprepare(struct rkdrm_output *output)
{
	struct rgb_output *rgb = to_rgb(output);
	const struct rgb_transmitter *transmitter = rgb->soc->transmitter;

	if (rgb->described)
		rgb->described->mcu = NULL;

	if (rgb->phy_on)
		phy_power_off(rgb->phy);
	rgb->phy_on = false;

	if (transmitter)
		regmap_write(rgb->grf, transmitter->offset,
			     (u32)transmitter->mask << 16 | transmitter->off);
	pinctrl_pm_select_sleep_state(rgb->dev);
}

static int inherit_phy(struct rgb_output *rgb)
{
	int ret = rgb->phy ? rkdrm_phy_inherit(rgb->phy, PHY_MODE_LVDS, RKDRM_LVDS_PHY_TTL) : 0;

	if (ret)
		dev_err(rgb->dev, "cannot take over the PHY: %pe\n", ERR_PTR(ret));

	rgb->phy_on = rgb->phy && !ret;
	return ret;
}

static int rgb_inherit(struct rkdrm_output *output, const struct rkdrm_crtc_state *port)
{
	struct rgb_output *rgb = to_rgb(output);
	int ret = inherit_phy(rgb);

	if (!ret && rkdrm_route_is_mcu(&output->route))
		rgb->described->mcu = to_rkdrm_crtc(port->base.crtc)->mcu;

	return ret;
}

/* Only while there is a sink is the PHY sure to be there. */
static void rgb_halt(struct rkdrm_output *output)
{
	if ((output->panel || output->bridge) && !inherit_phy(to_rgb(output)))
		rgb_unprepare(output);
}

const struct rkdrm_output_ops rgb_output_ops = {
	.encoder_type = DRM_MODE_ENCODER_DPI,
	.connector_type = DRM_MODE_CONNECTOR_DPI,
	.state_size = sizeof(struct rkdrm_output_state),
	.acquire = rgb_acquire,
	.accept = rgb_accept,
	.route = rgb_route,
	.prepare = rgb_prepare,
	.start = rgb_start,
	.unprepare = rgb_unprepare,
	.inherit = rgb_inherit,
	.halt = rgb_halt,
};
