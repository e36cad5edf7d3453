// SPDX-License-Identifier: GPL-2.0-only

#include "../../../drivers/panel/description.h"
#include "check/described.h"

static struct rkdrm_timing timing_of(const struct videomode *mode)
{
	return (struct rkdrm_timing){
		.pixel_hz = mode->pixelclock,
		.h = { mode->hactive, mode->hfront_porch, mode->hsync_len, mode->hback_porch },
		.v = { mode->vactive, mode->vfront_porch, mode->vsync_len, mode->vback_porch },
		.interlaced = mode->flags & DISPLAY_FLAGS_INTERLACED,
	};
}

int describe(const struct dt_node *node, const char *bus, struct described *described,
	     struct rkdrm_reason *why)
{
	struct panel_description *desc = alloc(sizeof(*desc));
	struct map *all = alloc(sizeof(*all));
	struct device_node *panel = device_node_of(all, node);
	struct dt_node *host = dt_new()->root;
	enum panel_kind kind = same(bus, "dsi") ? PANEL_DSI :
			       same(bus, "spi") ? PANEL_SPI : panel_kind_of_platform_node(panel);
	unsigned int i;
	int ret;

	dt_set_string(host, "compatible", text_of("rockchip,any-%s", bus));
	panel->host = device_node_of(all, host);
	ret = panel_read_description(panel, kind, desc, why);

	*described = (struct described){
		.timing = timing_of(&desc->facts.timings[0]),
		.doubles_lines = desc->facts.timings[0].flags & DISPLAY_FLAGS_DOUBLESCAN,
		.doubles_clock = desc->facts.timings[0].flags & DISPLAY_FLAGS_DOUBLECLK,
		.bus_format = desc->facts.bus_format,
		.bpc = desc->facts.bpc,
		.swap = desc->facts.swap,
		.width_mm = desc->width_mm,
		.height_mm = desc->height_mm,
		.is_mcu = desc->facts.is_mcu,
		.clock_is_dclk = desc->facts.clock_is_dclk,
		.has_reads = desc->has_reads,
		.dsi_lanes = desc->dsi_lanes,
		.dsi_format = desc->dsi_format,
		.dsi_flags = desc->dsi_flags,
		.compressed = desc->compressed,
		.dsc = desc->dsc,
		.init = desc->init,
		.exit = desc->exit,
	};

	for (i = 0; i < NUM_NOTES; i++)
		if (rkdrm_noted(&desc->notes[i]))
			buffer_add(&described->notes, &desc->notes[i], sizeof(desc->notes[i]));

	return ret;
}
