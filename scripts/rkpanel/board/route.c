// SPDX-License-Identifier: GPL-2.0-only
/* Chooses the video port, and links it to the hosts. */

#include "board/fit.h"

/* The best first. */
enum claim {
	PORT_OURS,		/* the board feeds this output from it, and no other */
	PORT_FREE,
	PORT_OF_MONITOR,	/* which may not be plugged in */
	PORT_OF_PANEL,
	PORT_TOO_SMALL,
	PORT_ABSENT,
};

/* Where a host has several, the driver takes whichever is free, so it claims none. */
static const struct dt_node *only_port_of(const struct dt_node *host)
{
	const struct dt_node *input = graph_port(host, INPUT_PORT), *endpoint, *port = NULL;

	for (endpoint = input ? input->children : NULL; endpoint; endpoint = endpoint->next) {
		if (!board_is_on(graph_target(endpoint)))
			continue;
		if (port)
			return NULL;

		port = graph_remote(endpoint)->parent;
	}

	return port;
}

static bool is_for_monitor(const struct dt_node *host)
{
	const char *compatible = dt_string(host, "compatible") ?: "";

	return strstr(compatible, "hdmi") || strstr(compatible, "cdn-dp") ||
	       is_one_of(compatible, "rockchip,rk3576-dp rockchip,rk3588-dp");
}

/* Another output that has only @port, a panel before a monitor. */
static const struct dt_node *other_user(const struct fit *fit, const struct dt_node *port)
{
	const struct dt_node *endpoint, *user = NULL;

	dt_for_each_child(endpoint, port) {
		const struct dt_node *host = graph_target(endpoint);

		if (board_is_on(host) && host != fit->host && host != fit->second_host &&
		    only_port_of(host) == port && (!user || is_for_monitor(user)))
			user = host;
	}

	return user;
}

/* The typical one of a timing's figures, which may be a range. */
static u32 native(const struct dt_node *panel, const char *name)
{
	const struct dt_prop *prop = dt_prop(panel_timing_node(panel), name);

	return dt_cell(prop, dt_count_cells(prop) / 2);
}

static enum claim claim_on(const struct fit *fit, const struct soc_port *known)
{
	const struct dt_node *port = board_soc_node(fit->board, known->graph_port), *user;
	const struct dt_node *panel = fit->panel->node;

	if (!port)
		return PORT_ABSENT;
	if (native(panel, "hactive") > known->max_width ||
	    (known->max_pixel_hz && native(panel, "clock-frequency") > known->max_pixel_hz))
		return PORT_TOO_SMALL;

	user = other_user(fit, port);
	if (user)
		return is_for_monitor(user) ? PORT_OF_MONITOR : PORT_OF_PANEL;

	return only_port_of(fit->host) == port ? PORT_OURS : PORT_FREE;
}

static const struct soc_port *choose_port(const struct fit *fit)
{
	const char *wanted = fit->options->port, *digit;
	const struct soc_port *best = NULL;
	struct buffer names = { };

	for (digit = fit->output->ports; *digit; digit++) {
		const struct soc_port *port = &fit->board->soc->ports[*digit - '0'];

		if (claim_on(fit, port) == PORT_ABSENT)
			continue;

		buffer_printf(&names, "%s%s", names.size ? " or " : "", port->label);
		if (wanted && strcasecmp(wanted, port->label) &&
		    !same(wanted, text_of("%c", *digit)))
			continue;
		if (!best || claim_on(fit, port) < claim_on(fit, best))
			best = port;
	}

	if (!names.size)
		fail(fit->board->place, "has no VOP for %s; give the DTB that the board boots with",
		     fit->output->name);
	else if (!best)
		fail(fit->board->place, "%s cannot hang on port %s; choose %s", fit->output->name,
		     wanted, names.data);
	else if (claim_on(fit, best) == PORT_TOO_SMALL)
		fail(fit->panel->node->place,
		     "the mode is too much for %s, which takes %u pixels a line%s; choose another port or output",
		     best->label, best->max_width,
		     best->max_pixel_hz ? text_of(" and %u MHz", best->max_pixel_hz / 1000000) :
					  "");
	else
		return best;

	return NULL;
}

/* Where the SoC's file leaves the link to the board, the host has one input, which moves. */
static void make_link(struct fit *fit, struct dt_node *input, u32 number)
{
	struct dt_node *end = graph_add_endpoint(input), *old = graph_remote(end), *start;

	if (old)
		board_remove(fit->board, old);

	start = dt_add_child(fit->port, text_of("endpoint@%x", number));
	if (graph_remote(start) && graph_remote(start) != end)
		start = board_add_node(fit->port, start->name);

	board_set_bus_cells(fit->port);
	dt_set_u32(start, "reg", number);
	graph_link(start, end);
}

static void route_host(struct fit *fit, struct dt_node *host, u32 number)
{
	struct dt_node *input = graph_add_port(host, INPUT_PORT), *end, *chosen = NULL;

	dt_for_each_child(end, input)
		if (graph_remote(end) && graph_remote(end)->parent == fit->port)
			chosen = end;

	if (chosen) {
		graph_link(graph_remote(chosen), chosen);
	} else {
		make_link(fit, input, number);
		chosen = graph_add_endpoint(input);
	}

	dt_for_each_child(end, input)
		if (end != chosen)
			board_disable(end);
}

int route_hosts(struct fit *fit)
{
	const struct soc_port *known = choose_port(fit);
	const struct dt_node *user;

	if (!known)
		return -EINVAL;

	fit->port = board_soc_node(fit->board, known->graph_port);
	fit_tell(fit, "port", known->label, NULL);

	user = other_user(fit, fit->port);
	if (user)
		warn(fit->board->place, "%s feeds %s too, so the two can be on together only in one mode; --disable %s leaves it to the panel",
		     known->label, dt_path(user), dt_path(user));

	route_host(fit, fit->host, fit->output->endpoint);
	if (fit->second_host)
		route_host(fit, fit->second_host, fit->second_output->endpoint);

	return 0;
}
