// SPDX-License-Identifier: GPL-2.0-only
/* An MCU bus's timing: from the VOP's nodes, or derived from the panel's mode. */

#include <linux/of.h>

#include "rgb.h"

static bool read_timing(struct device_node *node, struct rkdrm_mcu_timing *timing,
			struct rkdrm_reason *fault)
{
	const struct {
		const char *name;
		u32 *value;
	} numbers[] = {
		{ "mcu-pix-total", &timing->pix_total },
		{ "mcu-cs-pst", &timing->cs_start },
		{ "mcu-cs-pend", &timing->cs_end },
		{ "mcu-rw-pst", &timing->rw_start },
		{ "mcu-rw-pend", &timing->rw_end },
	};
	bool any = false;
	unsigned int i;

	/* As on Rockchip's kernel, one that is left out is 0. */
	for (i = 0; node && i < ARRAY_SIZE(numbers); i++) {
		if (!of_property_present(node, numbers[i].name))
			continue;

		any = true;
		if (of_property_read_u32(node, numbers[i].name, numbers[i].value))
			rkdrm_note(fault, "%pOFn: %s is no 32-bit number", node, numbers[i].name);
	}

	return any;
}

/* Under a VOP 2's port, or else under the VOP. */
static struct device_node *find_node(struct device_node *port, const char *name)
{
	struct device_node *parent __free(device_node) = of_get_parent(port);

	return of_get_child_by_name(port, name) ?: of_get_child_by_name(parent, name);
}

/* Of several ports that feed the output, the first that has a node counts. */
void rgb_read_mcu_nodes(struct rgb_mcu_nodes *nodes, struct device_node *port)
{
	struct device_node *pixels __free(device_node) = find_node(port, "mcu-timing");
	struct device_node *commands __free(device_node) = find_node(port, "mcu-bypass-timing");
	u32 hold = 0;

	if (!nodes->has_pixels)
		nodes->has_pixels = read_timing(pixels, &nodes->pixels, &nodes->fault);
	if (!nodes->has_commands)
		nodes->has_commands = read_timing(commands, &nodes->commands, &nodes->fault);

	/* It may be the node's only property, and written as a flag. */
	if (pixels && of_property_present(pixels, "mcu-hold-mode"))
		nodes->hold |= of_property_read_u32(pixels, "mcu-hold-mode", &hold) || hold;
}

static int plan_for_native_mode(struct rgb_output *rgb, bool *clock_is_dclk,
				struct rkdrm_reason *note, struct rkdrm_reason *why)
{
	const struct rkdrm_panel_facts *facts = rgb->described->facts;
	const struct videomode *mode = &facts->timings[0];
	const struct rkdrm_mcu_request request = {
		.timing = rgb->mcu_nodes.has_pixels ? &rgb->mcu_nodes.pixels : NULL,
		.clock_hz = mode->pixelclock,
		.clock_is_dclk = facts->clock_is_dclk,
		.frame_pixels =
			(mode->hactive + mode->hfront_porch + mode->hsync_len + mode->hback_porch) *
			(mode->vactive + mode->vfront_porch + mode->vsync_len + mode->vback_porch),
		.cycles_per_pixel = rkdrm_pixel_bus_cycles(&rgb->bus),
		.max_dclk_hz = rgb->soc->max_mcu_dclk_hz,
	};
	struct rkdrm_mcu_plan plan;

	if (!facts->num_timings)
		return rkdrm_refuse(why, "display-timings has no timing; an MCU panel needs one");

	if (rkdrm_pixel_bus_is_yuv(&rgb->bus))
		return rkdrm_refuse(why, "bus-format is %#x, %s; an MCU bus carries RGB",
				    rgb->bus.format, rgb->bus.name);

	if (rkdrm_mcu_plan(&request, &plan, note, why))
		return -EINVAL;

	rgb->mcu.pixels = plan.timing;
	*clock_is_dclk = plan.clock_is_dclk;
	return 0;
}

/* Fills in @rgb->mcu for a described panel. */
int rgb_plan_mcu(struct rgb_output *rgb, bool *clock_is_dclk, struct rkdrm_reason *note,
		 struct rkdrm_reason *why)
{
	const struct rgb_mcu_nodes *nodes = &rgb->mcu_nodes;

	if (!rgb->soc->max_mcu_dclk_hz)
		return rkdrm_refuse(why, "this is an MCU panel, and the SoC has no MCU bus");

	if (rkdrm_noted(&nodes->fault))
		return rkdrm_refuse(why, "%s", nodes->fault.text);

	if (nodes->has_commands && rkdrm_mcu_timing_check("mcu-bypass-timing", &nodes->commands, why))
		return -EINVAL;

	rgb->mcu.commands = nodes->commands;
	rgb->mcu.hold = nodes->hold;
	return plan_for_native_mode(rgb, clock_is_dclk, note, why);
}
