// SPDX-License-Identifier: GPL-2.0-only
/* Reads a panel's node. Every spelling of Rockchip's kernels is known here, and nowhere else. */

#include <linux/media-bus-format.h>
#include <linux/of.h>

#include <drm/drm_of.h>
#include <drm/drm_panel.h>

#include "description.h"

/* Those that mean the same in every kernel. */
#define DSI_FLAGS	GENMASK(11, 0)

/* In Rockchip's numbering. */
#define FORMAT_RGB888_DUMMY_4X8	0x101f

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

static int read_sequence(struct panel_description *desc, enum panel_kind kind, const char *name,
			 struct rkdrm_sequence *sequence, struct rkdrm_reason *note,
			 struct rkdrm_reason *why)
{
	int size = 0;

	sequence->name = name;
	sequence->data = of_get_property(desc->facts.node, name, &size);
	sequence->size = sequence->data ? size : 0;

	if (sequence->size && sequence == &desc->frame && kind != PANEL_MCU) {
		rkdrm_note(note, "%s is not sent: only an MCU panel takes one", name);
		return 0;
	}

	switch (kind) {
	case PANEL_DSI:
		return rkdrm_sequence_check_dsi(sequence, note, why);
	case PANEL_MCU:
		return rkdrm_sequence_check_mcu(sequence, desc->has_reads, note, why);
	case PANEL_SPI_GPIO:
		return rkdrm_sequence_check_spi_gpio(sequence, note, why);
	case PANEL_PLAIN:
		if (sequence->size)
			rkdrm_note(note, "%s is not sent: a simple-panel has no bus for it", name);
		fallthrough;
	default:
		return rkdrm_sequence_check(sequence, why);
	}
}

static int read_sequences(struct panel_description *desc, enum panel_kind kind,
			  struct rkdrm_reason *why)
{
	struct rkdrm_reason *notes = desc->notes;

	return read_sequence(desc, kind, "panel-init-sequence", &desc->init, &notes[NOTE_INIT], why) ?:
	       read_sequence(desc, kind, "panel-exit-sequence", &desc->exit, &notes[NOTE_EXIT], why) ?:
	       read_sequence(desc, kind, "panel-frame-sequence", &desc->frame, &notes[NOTE_FRAME],
			     why);
}

/* A provider that is disabled would have the probe deferred for ever. */
static int check_providers(struct device_node *node, struct rkdrm_reason *why)
{
	static const char * const names[] = {
		"power-supply", "supply", "backlight", "ddc-i2c-bus",
		"enable-gpios", "enable-gpio", "reset-gpios", "reset-gpio", "hpd-gpios",
		"te-gpios", "spi-sdi-gpios", "spi-scl-gpios", "spi-cs-gpios",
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

static int read_bus_format(struct device_node *node, u32 *format, struct rkdrm_reason *why)
{
	static const struct {
		const char *name;
		u32 format;
	} old_names[] = {
		{ "p888", MEDIA_BUS_FMT_RGB888_1X24 },
		{ "p666", MEDIA_BUS_FMT_RGB666_1X18 },
		{ "p565", MEDIA_BUS_FMT_RGB565_1X16 },
		{ "s888", MEDIA_BUS_FMT_RGB888_3X8 },
		{ "s888_dummy", FORMAT_RGB888_DUMMY_4X8 },
	};
	const char *name;
	unsigned int i;

	if (!of_property_read_u32(node, "bus-format", format) ||
	    of_property_read_string(node, "rgb-mode", &name))
		return 0;

	for (i = 0; i < ARRAY_SIZE(old_names); i++) {
		if (!strcasecmp(name, old_names[i].name)) {
			*format = old_names[i].format;
			return 0;
		}
	}

	return rkdrm_refuse(why, "rgb-mode is \"%.32s\"; it must be p888, p666, p565, s888 or s888_dummy",
			    name);
}

/* A flag, or a number that is not 0. */
static bool is_set(struct device_node *node, const char *name)
{
	u32 value = node && of_property_present(node, name);

	if (value)
		of_property_read_u32(node, name, &value);

	return value;
}

/* The driver before DRM had these in the timing. */
static int read_swap(struct device_node *node, enum rkdrm_swap *swap, struct rkdrm_reason *why)
{
	static const char * const names[] = {
		[RKDRM_SWAP_RB] = "swap-rb",
		[RKDRM_SWAP_RG] = "swap-rg",
		[RKDRM_SWAP_GB] = "swap-gb",
	};
	struct device_node *timing __free(device_node) = panel_native_timing(node);
	unsigned int i;

	for (i = RKDRM_SWAP_RB; i < ARRAY_SIZE(names); i++) {
		if (!is_set(node, names[i]) && !is_set(timing, names[i]))
			continue;

		if (*swap)
			return rkdrm_refuse(why, "%s and %s are both set, and their order is not defined; use one, with a bus-format such as BGR888_1X24 for the other",
					    names[*swap], names[i]);
		*swap = i;
	}

	return 0;
}

static int read_glass(struct device_node *node, struct panel_description *desc,
		      struct rkdrm_reason *why)
{
	u32 rotation = 0;

	of_property_read_u32(node, "bpc", &desc->facts.bpc);
	of_property_read_u32(node, "width-mm", &desc->width_mm);
	of_property_read_u32(node, "height-mm", &desc->height_mm);

	if (!drm_of_get_panel_orientation(node, &desc->orientation))
		return 0;

	of_property_read_u32(node, "rotation", &rotation);
	return rkdrm_refuse(why, "rotation is %u; it must be one number: 0, 90, 180 or 270",
			    rotation);
}

/* The host judges lanes and format. */
static int read_dsi(struct device_node *node, struct panel_description *desc)
{
	desc->connector_type = DRM_MODE_CONNECTOR_DSI;

	of_property_read_u32(node, "dsi,lanes", &desc->dsi_lanes);
	of_property_read_u32(node, "dsi,format", &desc->dsi_format);
	of_property_read_u32(node, "dsi,flags", &desc->dsi_flags);
	desc->dsi_flags &= DSI_FLAGS;
	desc->compressed = of_property_present(node, "compressed-data");

	return 0;
}

/* Rockchip's binding has one byte, and its boards a whole cell. */
static u32 read_version(struct device_node *node, const char *name)
{
	int size = 0;
	const u8 *bytes = of_get_property(node, name, &size);
	u32 value = bytes && size == 1 ? bytes[0] : 0;

	of_property_read_u32(node, name, &value);
	return value;
}

static int read_dsc(struct device_node *node, struct panel_description *desc,
		    struct rkdrm_reason *why)
{
	const struct videomode *native = &desc->facts.timings[0];
	struct rkdrm_dsc_properties properties = {
		.major = read_version(node, "version-major"),
		.minor = read_version(node, "version-minor"),
	};
	u8 pps[RKDRM_DSI_PPS_SIZE];
	size_t length;

	if (!desc->compressed)
		return 0;

	of_property_read_u32(node, "slice-width", &properties.slice_width);
	of_property_read_u32(node, "slice-height", &properties.slice_height);

	if (!rkdrm_dsc_find_pps(&desc->init, pps, &length))
		return rkdrm_dsc_from_properties(&properties, native->hactive, native->vactive,
						 &desc->dsc, why);

	desc->dsc = rkdrm_dsc_read(pps);
	return rkdrm_dsc_check_pps(pps, length, &properties, &desc->notes[NOTE_DSC], why) ?:
	       rkdrm_dsc_check_size(&desc->dsc, native->hactive, native->vactive, why);
}

static int read_id(struct device_node *node, struct panel_description *desc,
		   struct rkdrm_reason *why)
{
	u32 command = U32_MAX;
	int size = 0;

	desc->id = of_get_property(node, "rkdrm,id", &size);
	if (!desc->id && !of_property_present(node, "rkdrm,id-command"))
		return 0;

	if (size < 1 || size > PANEL_MAX_ID_SIZE)
		return rkdrm_refuse(why, "rkdrm,id has %d bytes; it needs 1 to %u",
				    max(size, 0), PANEL_MAX_ID_SIZE);

	if (of_property_read_u32(node, "rkdrm,id-command", &command) || command > U8_MAX)
		return rkdrm_refuse(why, "rkdrm,id-command must be one number up to 0xff, to go with rkdrm,id");

	desc->id_size = size;
	desc->id_command = command;
	return 0;
}

static int read_mcu(struct device_node *node, struct panel_description *desc,
		    struct rkdrm_reason *why)
{
	desc->connector_type = DRM_MODE_CONNECTOR_DPI;
	desc->facts.is_mcu = true;

	/* The older form, a simple-panel, differs in these two. */
	desc->has_reads = rkdrm_is_mcu_panel_node(node);
	desc->facts.clock_is_dclk = !desc->has_reads;

	return read_id(node, desc, why);
}

static int read_spi_gpio(struct device_node *node, struct panel_description *desc,
			 struct rkdrm_reason *why)
{
	static const char * const pins[] = { "spi-sdi-gpios", "spi-scl-gpios", "spi-cs-gpios" };
	unsigned int i;

	desc->connector_type = DRM_MODE_CONNECTOR_DPI;

	for (i = 0; i < ARRAY_SIZE(pins); i++)
		if (!of_property_present(node, pins[i]))
			return rkdrm_refuse(why, "rockchip,cmd-type is \"spi\", and %s is missing; or make this a simple-panel-spi on an SPI bus",
					    pins[i]);

	return 0;
}

static int read_plain(struct device_node *node, struct panel_description *desc)
{
	of_property_read_u32(node, "connector-type", &desc->connector_type);
	if (desc->connector_type != DRM_MODE_CONNECTOR_LVDS &&
	    desc->connector_type != DRM_MODE_CONNECTOR_eDP &&
	    desc->connector_type != DRM_MODE_CONNECTOR_DSI)
		desc->connector_type = DRM_MODE_CONNECTOR_DPI;

	return 0;
}

enum panel_kind panel_kind_of_platform_node(struct device_node *node)
{
	const char *bus = "default";

	of_property_read_string(node, "rockchip,cmd-type", &bus);

	if (rkdrm_is_mcu_panel_node(node) || !strcasecmp(bus, "mcu"))
		return PANEL_MCU;

	return strcasecmp(bus, "spi") ? PANEL_PLAIN : PANEL_SPI_GPIO;
}

static int read_kind(struct device_node *node, enum panel_kind kind,
		     struct panel_description *desc, struct rkdrm_reason *why)
{
	switch (kind) {
	case PANEL_DSI:
		return read_dsi(node, desc);
	case PANEL_MCU:
		return read_mcu(node, desc, why);
	case PANEL_SPI_GPIO:
		return read_spi_gpio(node, desc, why);
	default:
		return read_plain(node, desc);
	}
}

int panel_read_description(struct device_node *node, enum panel_kind kind,
			   struct panel_description *desc, struct rkdrm_reason *why)
{
	desc->facts.node = node;

	return read_kind(node, kind, desc, why) ?:
	       read_glass(node, desc, why) ?:
	       read_bus_format(node, &desc->facts.bus_format, why) ?:
	       read_swap(node, &desc->facts.swap, why) ?:
	       panel_read_timings(node, desc, why) ?:
	       read_delays(node, desc, why) ?:
	       read_sequences(desc, kind, why) ?:
	       read_dsc(node, desc, why) ?:
	       read_wiring(node, desc, why);
}
