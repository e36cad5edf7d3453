// SPDX-License-Identifier: GPL-2.0-only
/* The steps from a board and a panel to a tree that lights it. */

#include "board/fit.h"
#include "command.h"

#define LANES_OF_HOST	4

void fit_tell(struct fit *fit, const char *name, const char *value, const char *source)
{
	buffer_add(&fit->facts, &(struct fit_fact){ name, value, source }, sizeof(struct fit_fact));
}

bool fit_is_described(const struct fit *fit)
{
	const struct dt_node *node = fit->panel->node;

	return fit->panel->kind == PANEL_MCU || fit->panel->kind == PANEL_SPI ||
	       dt_is_compatible(node, "simple-panel") || dt_is_compatible(node, "simple-panel-dsi");
}

static const struct soc_output *find_output(const struct board_soc *soc, const char *name)
{
	const struct soc_output *output;

	if (!strcasecmp(name, "dsi"))
		name = "dsi0";
	else if (!strcasecmp(name, "lvds0"))
		name = "lvds";
	else if (!strcasecmp(name, "edp0"))
		name = "edp";
	else if (!strcasecmp(name, "mcu"))
		name = "rgb";

	for (output = soc->outputs; output->name; output++)
		if (!strcasecmp(output->name, name))
			return output;

	return NULL;
}

static int choose_output(struct fit *fit)
{
	const struct board_soc *soc = fit->board->soc;
	enum panel_kind kind = fit->panel->kind;
	const struct soc_output *output;
	struct buffer names = { };

	fit->output = find_output(soc, fit->options->output);
	if (!fit->output) {
		for (output = soc->outputs; output->name; output++)
			buffer_printf(&names, "%s%s", names.size ? ", " : "", output->name);
		return fail(fit->board->place, "is a tree of %s, which has no panel output %s; choose from %s",
			    soc->name, fit->options->output, names.data);
	}

	output = fit->output;
	if ((kind == PANEL_SPI || kind == PANEL_SPI_GPIO) && output->kind != OUTPUT_RGB)
		return fail(fit->panel->node->place, "this panel takes its commands over SPI, and its pixels from rgb; choose that output");

	/* The node for one of the kernel's drivers need not tell. */
	if (output->kind == OUTPUT_DSI && !fit_is_described(fit))
		fit->panel->kind = PANEL_DSI;

	return 0;
}

static int check_options(const struct fit *fit)
{
	const struct fit_options *options = fit->options;
	enum panel_output kind = fit->output->kind;

	if (options->hpd_gpio && kind != OUTPUT_EDP)
		return fail_usage("--hpd-gpio is for edp; leave it out");
	if (options->pin_groups.size && kind != OUTPUT_EDP && kind != OUTPUT_RGB)
		return fail_usage("--pins is for rgb and edp; %s has pads of its own",
				  fit->output->name);
	if (options->pin_groups.size && options->hpd_gpio)
		return fail_usage("--pins and --hpd-gpio both say where HPD is; keep one");
	if (options->spi && fit->panel->kind != PANEL_SPI && fit->panel->kind != PANEL_SPI_GPIO)
		return fail_usage("--spi is for a panel that takes its commands over SPI; leave it out");

	return 0;
}

static bool file_says_dual(const struct panel *panel)
{
	return dt_prop(panel->host, "rockchip,dual-channel") ||
	       same(dt_string(panel->host, "rockchip,output") ?: "", "duallvds") ||
	       same(dt_string(panel->node, "rockchip,output") ?: "", "duallvds") ||
	       graph_port(panel->node, 1);
}

static int choose_channels(struct fit *fit)
{
	const struct soc_output *output = fit->output;
	struct panel *panel = fit->panel;

	fit->is_dual = fit->options->dual || file_says_dual(panel) ||
		       (output->second &&
			dt_cell(dt_prop(panel->node, "dsi,lanes"), 0) > LANES_OF_HOST);
	if (fit->is_dual && !output->second && !output->has_two_channels)
		return fail(panel->node->place, "the panel has two channels, and %s of %s has one; give the first of two outputs",
			    output->name, fit->board->soc->name);

	/* For the check. The board's tree gets links that say it. */
	if (fit->is_dual)
		dt_set(panel->host, "rockchip,dual-channel");

	return 0;
}

static int disable_devices(struct fit *fit)
{
	const char * const *name;

	buffer_for_each(name, &fit->options->to_disable) {
		struct dt_node *node = board_find(fit->board, *name);

		if (!node || !node->parent)
			return fail(fit->board->place, "has no device %s, or several; give --disable a node's path",
				    *name);

		board_disable(node);
		fit_tell(fit, "disabled", dt_path(node), NULL);
	}

	return 0;
}

static int add_hosts(struct fit *fit)
{
	struct board *board = fit->board;

	if (fit->is_dual && fit->output->second) {
		fit->second_output = find_output(board->soc, fit->output->second);
		fit->second_host = board_add_host(board, fit->second_output);
		if (!fit->second_host)
			return -EINVAL;
	}

	fit->host = board_add_host(board, fit->output);
	fit->host_was_on = board_is_on(fit->host);

	return fit->host ? 0 : -EINVAL;
}

bool fit_is_child_of_rgb(const struct fit *fit)
{
	const struct panel *panel = fit->panel;

	return panel->kind == PANEL_MCU &&
	       (starts_with(panel->node->name, "mcu-panel") || !dt_prop(panel->node, "compatible"));
}

static struct dt_node *add_panel_node(struct fit *fit)
{
	const struct panel *panel = fit->panel;
	u32 channel = dt_cell(dt_prop(panel->node, "reg"), 0);
	struct dt_node *node;

	if (panel->kind == PANEL_SPI)
		return spi_add_panel(fit);
	if (fit_is_child_of_rgb(fit))
		return board_add_node(fit->host, "mcu-panel");

	/* The kernel's driver for these reads the EDID through its parent. */
	if (fit->output->kind == OUTPUT_EDP &&
	    (dt_is_compatible(panel->node, "edp-panel") ||
	     (panel->original && dt_is_named(panel->original->parent, "aux-bus"))))
		return board_add_node(dt_add_child(fit->host, "aux-bus"), "panel");

	if (fit->output->kind != OUTPUT_DSI)
		return board_add_node(fit->board->tree->root,
				      text_of("panel-%s", fit->output->name));

	board_set_bus_cells(fit->host);
	node = board_add_node(fit->host, text_of("panel@%x", channel));
	dt_set_u32(node, "reg", channel);
	return node;
}

/* Without its wiring. */
static int copy_panel(struct fit *fit)
{
	const struct dt_node *from = fit->panel->node, *child;
	const struct dt_prop *prop;
	struct dt_node *timings;
	int ret = 0;

	fit->node = add_panel_node(fit);
	if (!fit->node)
		return -EINVAL;

	fit_tell(fit, "panel", dt_path(fit->node), NULL);
	carry_nodes(fit->board, fit->node, from);

	dt_for_each_prop(prop, from)
		if (!wiring_is_of_board(prop) && !same(prop->name, "reg"))
			ret = carry_prop(fit->board, fit->node, prop->name, prop) ?: ret;

	dt_for_each_child(child, from)
		dt_for_each_prop(prop, child)
			if (wiring_is_of_board(prop)) {
				warn(prop->place, "%s of %s refers to the file's board, and is left out",
				     prop->name, child->name);
				dt_unset(prop->node, prop->name);
			}

	dt_for_each_child(child, from)
		ret = carry_props(fit->board, child) ?: ret;

	/* Else the first is native, and libfdt reverses the nodes of an overlay. */
	timings = dt_child(fit->node, "display-timings");
	if (timings && timings->children != timings->last_child && !dt_prop(timings, "native-mode"))
		board_add_reference(dt_set(timings, "native-mode"), timings->children);

	return ret;
}

static void link_host(struct dt_node *host, struct dt_node *port_of_panel)
{
	graph_link(graph_add_endpoint(graph_add_port(host, OUTPUT_PORT)),
		   graph_add_endpoint(port_of_panel));
}

/* The marks on an LVDS panel's ports hold for the transmitters that the file links to them. */
static bool has_second_first(const struct panel *panel)
{
	const struct dt_node *hosts[2];

	return panel->original && panel_hosts(panel->original, hosts) == 2 &&
	       (strstr(hosts[0]->name, "lvds1") || strstr(dt_label(hosts[0]) ?: "", "lvds1"));
}

/* Two hosts that lead to one panel are its two channels. On eDP a property says that. */
static void link_panel(struct fit *fit)
{
	if (fit_is_child_of_rgb(fit))
		return;

	if (fit->second_host && fit->output->kind != OUTPUT_EDP) {
		link_host(fit->host, graph_add_port(fit->node, has_second_first(fit->panel)));
		link_host(fit->second_host,
			  graph_add_port(fit->node, !has_second_first(fit->panel)));
	} else if (dt_child(fit->node, "ports")) {
		link_host(fit->host, graph_add_port(fit->node, 0));
	} else {
		link_host(fit->host, dt_add_child(fit->node, "port"));
	}
}

static void enable_path(struct fit *fit)
{
	struct board *board = fit->board;

	board_enable(board, board_add_subsystem(board));
	board_enable(board, graph_device(fit->port));
	board_enable(board, fit->port);
	board_enable(board, fit->host);
	board_enable(board, fit->second_host);
	board_enable(board, fit->node);
}

static int check_still_disabled(const struct fit *fit)
{
	const char * const *name;

	buffer_for_each(name, &fit->options->to_disable)
		if (board_is_on(board_find(fit->board, *name)))
			return fail_usage("the panel needs %s; leave out that --disable", *name);

	return 0;
}

int fit_panel(struct fit *fit)
{
	struct board *board = fit->board;
	int ret;

	spi_announce_pins(fit);
	ret = choose_output(fit) ?: check_options(fit) ?: choose_channels(fit) ?:
	      panel_check(fit->panel, board->soc->name, fit->output->name);
	if (ret)
		return ret;

	fit_tell(fit, "soc", board->soc->name, NULL);
	fit_tell(fit, "output", fit->output->name, NULL);
	if (fit->is_dual)
		fit_tell(fit, "second_channel", fit->output->second ?: fit->output->name, NULL);

	ret = disable_devices(fit) ?: vacate_direct_link(fit) ?: add_hosts(fit) ?:
	      host_set_pins(fit) ?: vacate_hosts(fit) ?: route_hosts(fit) ?: copy_panel(fit) ?:
	      host_set_up(fit) ?: wiring_connect(fit);
	if (ret)
		return ret;

	link_panel(fit);
	vacate_finish(fit);
	enable_path(fit);
	supplies_check_rails(fit);
	logo_prepare(fit);

	return check_still_disabled(fit) ?: board_check_pins(board, fit->options->force);
}
