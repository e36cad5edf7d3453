// SPDX-License-Identifier: GPL-2.0-only
/* The outputs that the tree means to use, and the driver's report on each. */

#include "doctor/doctor.h"

/* The first that matches counts. */
static const struct output_kind kinds[] = {
	{ "-rgb",	"rkdrm-rgb",	false },
	{ "-mipi-dsi",	"rkdrm-dsi",	false },
	{ "-mipi-dsi2",	"rkdrm-dsi2",	false },
	{ "-lvds",	"rkdrm-lvds",	false },
	{ "-cdn-dp",	NULL,		true },
	{ "-edp",	"rkdrm-edp",	true },
	{ "rk3576-dp",	"rkdrm-dp",	true },
	{ "rk3588-dp",	"rkdrm-dp",	true },
	{ "-dp",	"rkdrm-edp",	true },
	{ "-dw-hdmi",	"rkdrm-hdmi",	true },
	{ "-dw-hdmi-qp", "rkdrm-hdmi-qp", true },
};

/* Where a VOP is wired straight to a sink, that is the parallel output. */
#define DIRECT_KIND	(&kinds[0])

static const struct output_kind *kind_of(const struct dt_node *node)
{
	const char *compatible = dt_string(node, "compatible") ?: "";
	unsigned int i;

	for (i = 0; starts_with(compatible, "rockchip,") && i < ARRAY_SIZE(kinds); i++)
		if (ends_with(compatible, kinds[i].suffix))
			return &kinds[i];

	return NULL;
}

bool is_described_panel(const struct dt_node *node)
{
	return (dt_child(node, "display-timings") || dt_child(node, "panel-timing")) &&
	       (dt_is_compatible(node, "simple-panel") || dt_is_compatible(node, "simple-panel-dsi") ||
		dt_is_compatible(node, "simple-panel-spi") ||
		dt_is_compatible(node, "panel-simple-spi") || starts_with(node->name, "mcu-panel"));
}

const char *reported(const struct screen *screen, const char *key)
{
	return map_get(&screen->report, NULL, key) ?: "";
}

bool reports(const struct screen *screen, const char *key, const char *values)
{
	return *reported(screen, key) && is_one_of(reported(screen, key), values);
}

static void read_report(struct screen *screen, const char *report)
{
	bool is_ours = false;
	char *line;

	while ((line = next_line(&report))) {
		const char *key = strsep(&line, ":");

		if (!line || *line++ != ' ')
			continue;
		if (same(key, "output"))
			is_ours = same(line, dt_path(screen->output));
		if (is_ours)
			map_set(&screen->report, NULL, key, line);
	}
}

static void add_screen(struct buffer *screens, struct screen screen, const char *report)
{
	read_report(&screen, report);
	graph_find_port(&screen);

	if (!reports(&screen, "sink", "second-channel"))
		buffer_add(screens, &screen, sizeof(screen));
}

static struct dt_node *find_direct_sink(const struct dt_node *subsystem)
{
	struct dt_node *controller, *node;
	unsigned int i;

	for (i = 0; (controller = graph_controller(subsystem, i)); i++) {
		dt_for_each_node(node, controller) {
			struct dt_node *far = graph_far_node(node);

			if (dt_is_enabled(far) &&
			    !starts_with(dt_string(far, "compatible") ?: "", "rockchip,"))
				return far;
		}
	}

	return NULL;
}

void find_screens(struct dt_node *subsystem, struct buffer *screens)
{
	const char *file = system_find(DEBUGFS "/dri/*/outputs");
	/* Once only, since it asks each panel. */
	const char *report = file ? system_read("%s", file) : NULL;
	struct dt_node *node;

	dt_for_each_node(node, subsystem->tree->root) {
		struct screen screen = { .subsystem = subsystem, .output = node, .kind = kind_of(node) };

		if (!screen.kind)
			continue;

		screen.sink = graph_find_sink(node);
		if (dt_is_enabled(node) || dt_is_enabled(screen.sink))
			add_screen(screens, screen, report);
	}

	node = find_direct_sink(subsystem);
	if (node)
		add_screen(screens, (struct screen){
			.subsystem = subsystem, .output = node, .kind = DIRECT_KIND, .sink = node,
		}, report);

	if (!screens->size)
		buffer_add(screens, &(struct screen){ .subsystem = subsystem }, sizeof(struct screen));
}
