// SPDX-License-Identifier: GPL-2.0-only
/* What a sink wants of the link, its compression included, and whether the host can give it. */

#include <linux/of.h>

#include <dt-bindings/phy/phy.h>

#include <rkdrm/dsc.h>
#include <rkdrm/panel.h>

#include "dsi2.h"

/* Rockchip's trees say this at the sink, and mainline's in the host's phys. */
static bool wants_cphy(struct dsi_host *dsi)
{
	struct of_phandle_args phy;

	if (of_property_present(dsi->sink_node, "phy-c-option"))
		return true;
	if (of_parse_phandle_with_args(dsi->dev->of_node, "phys", "#phy-cells", 0, &phy))
		return false;

	of_node_put(phy.np);
	return phy.args_count && phy.args[0] == PHY_TYPE_CPHY;
}

static int plan_dsc(struct dsi_host *dsi, const struct rkdrm_dsc *dsc, struct rkdrm_dsc_plan *plan,
		    struct rkdrm_reason *note, struct rkdrm_reason *why)
{
	return rkdrm_dsc_plan(dsc, dsi->desc->interface == RKDRM_INTERFACE_DSI1, dsi->link.dual,
			      plan, note, why);
}

/* The kernel's panel drivers may leave the picture's size to the host, which has no mode yet. */
static int accept_dsc(struct dsi_host *dsi, struct mipi_dsi_device *device,
		      struct rkdrm_reason *note, struct rkdrm_reason *why)
{
	const struct drm_dsc_config *config = device->dsc;
	struct rkdrm_dsc_plan plan;
	struct rkdrm_dsc dsc;

	if (!dsi->desc->dsi2->has_dsc)
		return rkdrm_refuse(why, "the panel needs DSC; this host has no encoder for it");
	if (config->bits_per_component != 8 || device->format != MIPI_DSI_FMT_RGB888)
		return rkdrm_refuse(why, "the panel wants DSC of %u bits a colour, with dsi,format %u; the host has only 8 bits, with 0 (RGB888)",
				    config->bits_per_component, device->format);
	if (!dsi->link.vendor_tuned)
		return 0;

	dsc = rkdrm_dsc_read(to_rkdrm_panel_dsc(device->dsc)->pps);
	return plan_dsc(dsi, &dsc, &plan, note, why);
}

static struct rkdrm_dsi2_wire wire_of(struct dsi2_host *dsi2, struct mipi_dsi_device *device)
{
	return (struct rkdrm_dsi2_wire){
		.cphy = dsi2->cphy,
		.video = dsi_mode_flags(device) & MIPI_DSI_MODE_VIDEO,
		.burst = device->mode_flags & MIPI_DSI_MODE_VIDEO_BURST,
	};
}

int dsi2_accept(struct dsi_host *dsi, struct mipi_dsi_device *device, struct rkdrm_reason *note,
		struct rkdrm_reason *why)
{
	struct dsi2_host *dsi2 = to_dsi2(dsi);
	struct rkdrm_dsi_link *link = &dsi->link;
	struct rkdrm_dsi2_wire wire;

	dsi2->cphy = wants_cphy(dsi);
	dsi2->scrambled = of_property_present(dsi->sink_node, "scrambling-enable");
	wire = wire_of(dsi2, device);

	if (dsi2->cphy) {
		link->max_kbps = dsi->desc->dsi2->max_cphy_kbps;
		if (link->fixed_kbps > link->max_kbps)
			rkdrm_note(note, "rockchip,lane-rate is %u; a C-PHY's limit is %u Msymbol/s, which is used",
				   link->lane_rate, link->max_kbps / 1000);
	}

	if (rkdrm_dsi2_check_lanes(link, &wire, why))
		return -EINVAL;

	return device->dsc ? accept_dsc(dsi, device, note, why) : 0;
}

bool dsi2_widen(struct dsi_host *dsi, struct rkdrm_axis *h)
{
	return rkdrm_dsi2_widen(&dsi->link, h);
}

static int make_pps(struct dsi_host *dsi, u32 width, u32 height, u8 *pps, struct rkdrm_reason *why)
{
	struct drm_dsc_config config = *dsi->device->dsc;
	struct rkdrm_dsc dsc;

	if (!dsi->link.vendor_tuned)
		return rkdrm_dsc_complete(&config, width, height, pps, why);

	memcpy(pps, to_rkdrm_panel_dsc(dsi->device->dsc)->pps, RKDRM_DSC_PPS_USED);
	dsc = rkdrm_dsc_read(pps);
	return rkdrm_dsc_check_size(&dsc, width, height, why);
}

int dsi2_route(struct dsi_host *dsi, const struct drm_display_mode *mode,
	       struct rkdrm_route *route, struct rkdrm_reason *why)
{
	route->memory_writes = !(dsi_mode_flags(dsi->device) & MIPI_DSI_MODE_VIDEO);
	route->compressed = dsi->device->dsc;
	if (!route->compressed)
		return 0;

	return make_pps(dsi, mode->hdisplay, mode->vdisplay, route->pps, why);
}

static int plan_compression(struct dsi_host *dsi, struct dsi_stream *stream,
			    struct rkdrm_reason *why)
{
	const struct rkdrm_timing *timing = &stream->timing;
	struct rkdrm_reason note = { };
	struct rkdrm_dsc_plan plan;
	u8 pps[RKDRM_DSC_PPS_USED];
	struct rkdrm_dsc dsc;

	if (make_pps(dsi, timing->h.active, timing->v.active, pps, why))
		return -EINVAL;

	dsc = rkdrm_dsc_read(pps);
	if (plan_dsc(dsi, &dsc, &plan, &note, why))
		return -EINVAL;

	stream->wire.compressed_bits_x16 = dsc.bits_x16;
	stream->wire.stream_divider = plan.stream_divider;
	return 0;
}

/* Like other hosts, this one tells a kernel's panel driver the rest of its PPS before it starts. */
void dsi2_share_pps(struct dsi_host *dsi)
{
	const struct rkdrm_timing *timing = &dsi->stream.timing;
	u8 pps[RKDRM_DSC_PPS_USED];
	struct rkdrm_reason why;

	if (dsi->device && dsi->device->dsc && !dsi->stream.vendor_tuned)
		rkdrm_dsc_complete(dsi->device->dsc, timing->h.active, timing->v.active, pps, &why);
}

int dsi2_plan(struct dsi_host *dsi, u32 nominal_hz, struct dsi_stream *stream,
	      struct rkdrm_reason *why)
{
	u32 system_hz = clk_get_rate(dsi->clocks[DSI_CLOCK_SYSTEM].clk);
	const struct rkdrm_dsi2_wire *wire = &stream->wire;
	struct dsi2_host *dsi2 = to_dsi2(dsi);
	struct rkdrm_dsi2_system system;

	stream->wire = wire_of(dsi2, dsi->device);
	stream->scrambled = dsi2->scrambled;

	if ((dsi->device->dsc && plan_compression(dsi, stream, why)) ||
	    rkdrm_dsi2_lane_rate(&dsi->link, wire, nominal_hz, stream->timing.pixel_hz,
				 &stream->kbps, why))
		return -EINVAL;

	stream->kbps = roundup(stream->kbps, dsi2->controller->rate_step_kbps);
	stream->own_kbps = stream->kbps;

	return rkdrm_dsi_round_rate(dsi, &stream->kbps, why) ?:
	       rkdrm_dsi2_system_clock(wire, stream->kbps, system_hz, &system, why) ?:
	       rkdrm_dsi2_line_times(&dsi->link, wire, &stream->timing, stream->kbps,
				     &stream->times, why);
}
