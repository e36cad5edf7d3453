// SPDX-License-Identifier: GPL-2.0-only
/* What each kind of host needs beside its links: pins, HPD, channels and the MCU bus's timing. */

#include "board/fit.h"

static int set_groups(struct fit *fit, const char *name, const char *labels)
{
	struct dt_prop *prop = dt_set(fit->host, name);
	char *label, *rest;

	for_each_word(label, rest, labels) {
		const struct dt_node *group = board_add_pin_group(fit->board, label);

		if (!group)
			return -EINVAL;

		board_add_reference(prop, group);
	}

	return 0;
}

static int set_pins(struct fit *fit, const char *labels)
{
	if (!dt_prop(fit->host, "pinctrl-names"))
		dt_set_string(fit->host, "pinctrl-names", "default");

	fit_tell(fit, "pins", labels, NULL);
	return set_groups(fit, "pinctrl-0", labels);
}

static const char *given_groups(const struct fit *fit)
{
	struct buffer labels = { };
	const char * const *label;

	buffer_for_each(label, &fit->options->pin_groups)
		buffer_printf(&labels, "%s%s", labels.size ? " " : "", *label);

	return labels.data;
}

static enum rkdrm_packing packing_of(const struct dt_node *panel)
{
	const char *mode = dt_string(panel, "rgb-mode") ?: "";
	struct rkdrm_pixel_bus bus;
	u32 format;

	if (dt_u32(panel, "bus-format", &format)) {
		rkdrm_pixel_bus_find(&bus, format, true);
		return bus.packing;
	}

	if (starts_with(mode, "s888"))
		return RKDRM_PACK_3X8;
	if (same(mode, "p666"))
		return RKDRM_PACK_666;

	return same(mode, "p565") ? RKDRM_PACK_565 : RKDRM_PACK_888;
}

/* A board that has the output on knows which of the SoC's choices it is wired for. */
static bool has_pins_for(const struct dt_node *host, enum rkdrm_packing packing)
{
	const struct dt_node *port = graph_port(host, OUTPUT_PORT);
	const struct dt_node *sink = dt_child(host, "mcu-panel");

	if (port && port->children)
		sink = graph_target(port->children) ?: sink;

	return dt_prop(host, "pinctrl-0") && dt_is_enabled(sink) && packing_of(sink) == packing;
}

/* A property of the host that feeds the panel in the user's file. */
static const struct dt_prop *of_files_host(const struct fit *fit, const char *name)
{
	const struct dt_node *hosts[2];

	if (!fit->panel->original || !panel_hosts(fit->panel->original, hosts))
		return NULL;

	return dt_prop(hosts[0], name);
}

static int choose_pins(struct fit *fit, const struct soc_pins *pins)
{
	const struct dt_prop *in_file = of_files_host(fit, "pinctrl-0");
	enum rkdrm_packing packing = packing_of(fit->panel->node);
	const char *labels = given_groups(fit);

	if (labels)
		return set_pins(fit, labels);
	if (in_file && fit->options->same_board)
		return wiring_take_from_file(fit, fit->host, in_file);
	if (in_file)
		note(in_file->place, "these pins are those of the file's board, and are left out; --pins or --same-board chooses others than the usual");
	if (fit->host_was_on && has_pins_for(fit->host, packing))
		return 0;

	labels = fit->panel->kind == PANEL_MCU ? pins->mcu[packing] : NULL;
	return set_pins(fit, labels ?: pins->rgb[packing] ?: pins->rgb[RKDRM_PACK_888]);
}

int host_set_pins(struct fit *fit)
{
	const struct soc_pins *pins = fit->output->pins;
	struct board *board = fit->board;
	const struct dt_node *phy;

	if (!pins)
		return 0;
	if (choose_pins(fit, pins))
		return -EINVAL;
	if (!pins->phy)
		return 0;

	if (dt_target(dt_prop(fit->host, "pinctrl-0"), 0) != board_find(board, pins->beside_phy))
		return board_unset(board, fit->host, "phys") ?:
		       board_unset(board, fit->host, "phy-names");

	phy = board_counterpart(board, NULL, pins->phy, board->place);
	if (!phy)
		return -EINVAL;

	board_add_reference(dt_set(fit->host, "phys"), phy);
	dt_set_string(fit->host, "phy-names", "phy");
	return set_groups(fit, "pinctrl-1", pins->beside_phy_asleep);
}

static int copy_settings(struct fit *fit)
{
	const struct dt_prop *prop;
	int ret = 0;

	dt_for_each_prop(prop, fit->panel->host)
		if (!ends_with(prop->name, "dual-channel"))
			ret = carry_prop(fit->board, fit->host, prop->name, prop) ?: ret;

	prop = of_files_host(fit, "te-gpios");
	if (prop && !fit->options->te_gpio)
		ret = ret ?: wiring_take_from_file(fit, fit->host, prop);

	prop = of_files_host(fit, "hpd-gpios");
	if (prop && !fit->options->hpd_gpio && !given_groups(fit))
		ret = ret ?: wiring_take_from_file(fit, fit->host, prop);

	return ret;
}

/* The SoC's file may give the controller its own pin for HPD, which is also HDMI's CEC. */
static int set_hpd(struct fit *fit)
{
	const char *gpio = fit->options->hpd_gpio, *groups = given_groups(fit);
	struct board *board = fit->board;
	struct dt_node *host = fit->host;

	if (groups)
		return board_unset(board, host, "force-hpd") ?:
		       board_unset(board, host, "hpd-gpios") ?: set_pins(fit, groups);

	if (!gpio && fit->host_was_on)
		return 0;

	if (is_none(gpio) || (!gpio && !dt_prop(host, "hpd-gpios"))) {
		dt_set(host, "force-hpd");
		fit_tell(fit, "hpd-gpios", "none", gpio ? "option" : "default");
		if (board_unset(board, host, "hpd-gpios"))
			return -EINVAL;
	}

	return board_unset(board, host, "pinctrl-0") ?:
	       wiring_set_pin(fit, host, "hpd-gpio", gpio, 0);
}

static int set_second_edp(struct fit *fit)
{
	if (!fit->second_host)
		return 0;

	dt_set(fit->host, "rockchip,dual-channel");
	if (board_is_on(fit->second_host))
		return 0;

	dt_set(fit->second_host, "force-hpd");
	return board_unset(fit->board, fit->second_host, "pinctrl-0");
}

/* The driver takes any panel for an MCU one while the VOP has these. */
static int set_mcu_timing(struct fit *fit, const char *name)
{
	const struct dt_node *wanted = dt_child(fit->panel->port, name);
	struct dt_node *holders[] = { fit->port, fit->port->parent };
	struct dt_node *node = NULL;
	const struct dt_prop *prop;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(holders); i++) {
		struct dt_node *old = dt_child(holders[i], name);

		for (prop = old ? old->props : NULL; prop; prop = prop->next)
			if (starts_with(prop->name, "mcu-") && !dt_prop(wanted, prop->name) &&
			    board_unset(fit->board, old, prop->name))
				return -EINVAL;

		if (old && !fit->board->only_adds)
			board_remove(fit->board, old);
		else
			node = node ?: old;
	}

	if (!wanted)
		return 0;

	node = node ?: dt_add_child(graph_device(fit->port), name);
	dt_for_each_prop(prop, wanted)
		if (carry_prop(fit->board, node, prop->name, prop))
			return -EINVAL;

	return 0;
}

int host_set_up(struct fit *fit)
{
	if (copy_settings(fit))
		return -EINVAL;

	switch (fit->output->kind) {
	case OUTPUT_DSI:
		if (fit->is_dual)
			dt_set(fit->host, "clock-master");
		return 0;
	case OUTPUT_LVDS:
		if (fit->output->has_two_channels || dt_prop(fit->host, "rockchip,output"))
			dt_set_string(fit->host, "rockchip,output",
				      fit->is_dual && !fit->second_host ? "duallvds" : "lvds");
		return 0;
	case OUTPUT_EDP:
		return set_hpd(fit) ?: set_second_edp(fit);
	default:
		return set_mcu_timing(fit, "mcu-timing") ?:
		       set_mcu_timing(fit, "mcu-bypass-timing");
	}
}
