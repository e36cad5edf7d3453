// SPDX-License-Identifier: GPL-2.0-only
/* Reads a panel's node. Every spelling of Rockchip's kernels is known here, and nowhere else. */

#include <linux/of.h>

#include <drm/drm_of.h>
#include <drm/drm_panel.h>

#include "description.h"

/* Those that mean the same in every kernel. */
#define DSI_FLAGS	GENMASK(11, 0)

static int read_delays(struct device_node *node, struct panel_description *desc,
		       struct rkdrm_reason *why)
{
	static const char * const names[NUM_DELAYS][2] = {
		[DELAY_PREPARE]   = { "prepare-delay-ms",   "delay,prepare" },
		[DELAY_RESET]     = { "reset-delay-ms",     "delay,reset" },
		[DELAY_INIT]      = { "init-delay-ms",      "delay,init" },
		[DELAY_ENABLE]    = { "enable-delay-ms",    "delay,enable" },
		[DELAY_DISABLE]   = { "disable-delay-ms",   "delay,disable" },
		[DELAY_UNPREPARE] = { "unprepare-delay-ms", "delay,unprepare" },
	};
	unsigned int i;

	for (i = 0; i < NUM_DELAYS; i++) {
		const char *name = names[i][!of_property_present(node, names[i][0])];

		of_property_read_u32(node, name, &desc->delay_ms[i]);
		if (desc->delay_ms[i] > RKDRM_MAX_DELAY_MS)
			return rkdrm_refuse(why, "%s is %u; the limit is %u",
					    name, desc->delay_ms[i], RKDRM_MAX_DELAY_MS);
	}

	return 0;
}

static int read_sequence(struct device_node *node, enum panel_kind kind, const char *name,
			 struct rkdrm_sequence *sequence, struct rkdrm_reason *note,
			 struct rkdrm_reason *why)
{
	int size = 0;

	sequence->name = name;
	sequence->data = of_get_property(node, name, &size);
	sequence->size = sequence->data ? size : 0;

	if (kind == PANEL_DSI)
		return rkdrm_sequence_check_dsi(sequence, note, why);

	if (sequence->size)
		rkdrm_note(note, "%s is not sent: a simple-panel has no bus for it", name);

	return rkdrm_sequence_check(sequence, why);
}

/* A provider that is disabled would have the probe deferred for ever. */
static int check_providers(struct device_node *node, struct rkdrm_reason *why)
{
	static const char * const names[] = {
		"power-supply", "supply", "backlight", "ddc-i2c-bus",
		"enable-gpios", "enable-gpio", "reset-gpios", "reset-gpio", "hpd-gpios",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		struct device_node *provider __free(device_node) =
			of_parse_phandle(node, names[i], 0);
		struct device_node *step = of_node_get(provider);

		while (of_device_is_available(step))
			step = of_get_next_parent(step);

		if (step) {
			rkdrm_refuse(why, "%s needs %pOF, whose status is not \"okay\"",
				     names[i], step);
			of_node_put(step);
			return -EINVAL;
		}
	}

	return 0;
}

static int read_wiring(struct device_node *node, struct panel_description *desc,
		       struct rkdrm_reason *why)
{
	static const char * const pins[] = { "enable", "reset" };
	struct device_node *old_supply __free(device_node) = of_parse_phandle(node, "supply", 0);
	unsigned int i;

	/* The regulator core follows only names that end in -supply, but knows each by its own. */
	if (of_property_present(node, "power-supply"))
		desc->supply_name = "power";
	else if (old_supply && of_property_read_string(old_supply, "regulator-name",
						       &desc->supply_name))
		return rkdrm_refuse(why, "supply is %pOF, which has no regulator-name; call it power-supply",
				    old_supply);

	/* Some boards give this a value, which Rockchip's kernel does not read. */
	desc->supply_inverted = of_property_present(node, "power-invert");
	desc->no_hpd = of_property_present(node, "no-hpd");

	for (i = 0; i < ARRAY_SIZE(pins); i++)
		if (of_property_present(node, pins[i]))
			rkdrm_note(&desc->notes[NOTE_WIRING],
				   "%s is ignored; a pin is called %s-gpios", pins[i], pins[i]);

	return check_providers(node, why);
}

static int read_glass(struct device_node *node, struct panel_description *desc,
		      struct rkdrm_reason *why)
{
	u32 rotation = 0;

	of_property_read_u32(node, "bus-format", &desc->bus_format);
	of_property_read_u32(node, "bpc", &desc->bpc);
	of_property_read_u32(node, "width-mm", &desc->width_mm);
	of_property_read_u32(node, "height-mm", &desc->height_mm);

	if (!drm_of_get_panel_orientation(node, &desc->orientation))
		return 0;

	of_property_read_u32(node, "rotation", &rotation);
	return rkdrm_refuse(why, "rotation is %u; it must be one number: 0, 90, 180 or 270",
			    rotation);
}

/* The host judges lanes and format. */
static int read_dsi(struct device_node *node, struct panel_description *desc,
		    struct rkdrm_reason *why)
{
	desc->connector_type = DRM_MODE_CONNECTOR_DSI;

	of_property_read_u32(node, "dsi,lanes", &desc->dsi_lanes);
	of_property_read_u32(node, "dsi,format", &desc->dsi_format);
	of_property_read_u32(node, "dsi,flags", &desc->dsi_flags);
	desc->dsi_flags &= DSI_FLAGS;

	if (of_property_present(node, "compressed-data"))
		return rkdrm_refuse(why, "compressed-data is set; no supported host has DSC");

	return 0;
}

static int read_plain(struct device_node *node, struct panel_description *desc,
		      struct rkdrm_reason *why)
{
	const char *bus = "default";

	of_property_read_u32(node, "connector-type", &desc->connector_type);
	if (desc->connector_type != DRM_MODE_CONNECTOR_LVDS &&
	    desc->connector_type != DRM_MODE_CONNECTOR_eDP &&
	    desc->connector_type != DRM_MODE_CONNECTOR_DSI)
		desc->connector_type = DRM_MODE_CONNECTOR_DPI;

	of_property_read_string(node, "rockchip,cmd-type", &bus);
	if (!strcmp(bus, "spi") || !strcmp(bus, "mcu"))
		return rkdrm_refuse(why, "rockchip,cmd-type is \"%s\"; only DSI carries commands",
				    bus);

	return 0;
}

int panel_read_description(struct device_node *node, enum panel_kind kind,
			   struct panel_description *desc, struct rkdrm_reason *why)
{
	int ret;

	ret = kind == PANEL_DSI ? read_dsi(node, desc, why) : read_plain(node, desc, why);

	return ret ?: read_glass(node, desc, why) ?:
		      panel_read_timings(node, desc, why) ?:
		      read_delays(node, desc, why) ?:
		      read_sequence(node, kind, "panel-init-sequence", &desc->init,
				    &desc->notes[NOTE_INIT], why) ?:
		      read_sequence(node, kind, "panel-exit-sequence", &desc->exit,
				    &desc->notes[NOTE_EXIT], why) ?:
		      read_wiring(node, desc, why);
}
