// SPDX-License-Identifier: GPL-2.0-only
/* Who holds the devices, what they wait for, and why one was refused. */

#include <syslog.h>

#include "doctor/doctor.h"

#define PANEL_MODULE	"rkdrm-panel-simple"
/* A panel's backlight's supply's PMIC's pin. */
#define MAX_DEPTH	5

static const char *driver_of(const struct dt_node *node)
{
	return device_of(node) ? device_of(node)->driver : NULL;
}

static bool has_other_driver(const struct dt_node *node)
{
	return driver_of(node) && !starts_with(driver_of(node), "rkdrm");
}

static bool check_holder(struct screen *screen, const struct dt_node *node, const char *module)
{
	if (has_other_driver(node))
		return found(screen, LEVEL_FAULT,
			     "the in-tree driver %s holds %s; run rkdrm-switch on, and reboot if it says so",
			     driver_of(node), dt_path(node));

	if (module && dt_is_enabled(node) && !driver_is_loaded(module))
		return found(screen, LEVEL_FAULT,
			     "%s needs the module %s, which is not loaded; run rkdrm-switch on",
			     dt_path(node), module);

	return true;
}

/* Only VOP 2 has several ports. */
static const char *controller_module(const struct dt_node *controller)
{
	return dt_child(controller, "ports") ? "rkdrm-vop2" : "rkdrm-vop";
}

/* The other PHYs that the kernel has a driver for need that driver. */
static bool needs_our_driver(const struct dt_node *phy)
{
	const char *compatible = dt_string(phy, "compatible") ?: "";

	return ends_with(compatible, "-dsi-dphy") || ends_with(compatible, "-mipi-dcphy") ||
	       ends_with(compatible, "-hdptx-phy");
}

bool check_driver(struct screen *screen)
{
	const struct dt_node *phy = dt_target(dt_prop(screen->output, "phys"), 0);
	const struct dt_node *own = screen->output == screen->sink ? NULL : screen->output;

	if (!check_holder(screen, screen->subsystem, "rkdrm") ||
	    !check_holder(screen, screen->controller, controller_module(screen->controller)))
		return false;

	if (screen->kind && !screen->kind->module)
		return found(screen, LEVEL_UNUSED, "rkdrm has no driver for this output");
	if (own && !check_holder(screen, own, screen->kind->module))
		return false;
	if (screen->output && !own && !driver_is_loaded(screen->kind->module))
		return found(screen, LEVEL_FAULT, "the module %s is not loaded; run rkdrm-switch on",
			     screen->kind->module);

	if (needs_our_driver(phy) && !check_holder(screen, phy, NULL))
		return false;

	if (is_described_panel(screen->sink) && has_other_driver(screen->sink))
		return found(screen, LEVEL_DOUBT,
			     "the kernel's driver %s holds %s and ignores its description; remove its first compatible, or run rkdrm-switch on again",
			     driver_of(screen->sink), dt_path(screen->sink));

	return found(screen, LEVEL_OK, "rkdrm is loaded, and no other driver is in its way");
}

static bool names_provider(const char *name)
{
	return is_one_of(name, "phys backlight ddc-i2c-bus pwms supply gpio gpios") ||
	       ends_with(name, "-supply") || ends_with(name, "-gpios") || ends_with(name, "-gpio");
}

static const struct dt_node *disabled_above(const struct dt_node *node)
{
	while (dt_is_enabled(node))
		node = node->parent;

	return node;
}

/* A PMIC's regulator is a child of the node that has the driver. */
static const struct dt_node *device_above(const struct dt_node *node)
{
	while (node && !device_of(node))
		node = node->parent;

	return node;
}

/* The end of the chain that @node waits for, in words; or NULL. */
static const char *missing_provider(const struct dt_node *node, unsigned int depth)
{
	const struct dt_prop *prop;

	if (!node || depth > MAX_DEPTH)
		return NULL;

	dt_for_each_prop(prop, node) {
		const struct dt_node *named = names_provider(prop->name) ? dt_target(prop, 0) : NULL;
		const struct dt_node *provider = device_above(named);

		if (disabled_above(named))
			return text_of("%s needs %s (%s), which is disabled; set its status to \"okay\"",
				       dt_path(node), dt_path(disabled_above(named)), prop->name);

		if (provider && !driver_of(provider))
			return missing_provider(provider, depth + 1) ?:
			       text_of("%s waits for %s (%s), which has no driver; load the module for %s",
				       dt_path(node), dt_path(provider), prop->name,
				       dt_string(provider, "compatible") ?: "it");
	}

	return NULL;
}

bool check_deferred(struct screen *screen)
{
	const struct dt_node *nodes[] = {
		screen->subsystem, screen->controller, screen->output, screen->sink,
	};
	const char *reason;
	unsigned int i;

	/* What is disabled waits for nothing, and the graph's check speaks of it. */
	if (!dt_is_enabled(screen->output))
		return true;

	if (!reports(screen, "sink", "panel bridge monitor")) {
		reason = missing_provider(screen->output, 1) ?:
			 missing_provider(dt_is_enabled(screen->sink) ? screen->sink : NULL, 1);
		if (reason)
			return found(screen, LEVEL_FAULT, "%s", reason);
	}

	for (i = 0; i < ARRAY_SIZE(nodes); i++) {
		reason = deferred_reason(device_of(nodes[i]));
		if (reason)
			return found(screen, LEVEL_FAULT, "the probe of %s is deferred: %s",
				     dt_path(nodes[i]), *reason ? reason : "the kernel gives no reason");
	}

	return found(screen, LEVEL_OK, "nothing is waited for");
}

static bool explain_absent_sink(struct screen *screen)
{
	const struct dt_node *sink = screen->sink;
	bool is_ours = is_described_panel(sink) || dt_is_compatible(sink, "simple-panel-dsi") ||
		       dt_is_compatible(sink, "simple-panel");
	const struct log_line *line;
	bool was_tried = is_ours || !sink;

	if (is_ours && !driver_is_loaded(PANEL_MODULE))
		return found(screen, LEVEL_FAULT,
			     "%s needs the module %s, which is not loaded; run rkdrm-switch on",
			     dt_path(sink), PANEL_MODULE);

	if (!driver_of(sink) && !check_pins_are_free(screen))
		return false;

	buffer_for_each(line, kernel_log())
		was_tried |= line->level <= LOG_ERR && (log_line_is_from(line, sink) ||
							log_line_is_from(line, screen->output));
	if (was_tried)
		return found(screen, LEVEL_FAULT, "it was refused: %s", logged_reason(screen));

	return found(screen, LEVEL_FAULT,
		     "no driver has taken %s, which is \"%s\"; load its module, or describe it as a simple-panel",
		     dt_path(sink), dt_string(sink, "compatible") ?: "");
}

/* What the driver had to say about a node that it took all the same. */
static void add_remarks(struct screen *screen)
{
	const char *key = text_of(" %s: ", dt_path(screen->sink));
	const struct log_line *line;
	struct map seen = { };

	buffer_for_each(line, kernel_log()) {
		const char *text = strstr(line->text, key);

		if (!text || line->level != LOG_WARNING || strstr(text, "no driver has taken") ||
		    map_get(&seen, NULL, text))
			continue;

		map_set(&seen, NULL, text, screen);
		found(screen, LEVEL_NOTE, "%s", text + strlen(key));
	}
}

bool check_panel(struct screen *screen)
{
	if (!*reported(screen, "output")) {
		if (driver_of(screen->output) && driver_of(screen->controller) &&
		    system_find(DEBUGFS "/dri/*/outputs"))
			return found(screen, LEVEL_FAULT,
				     "the output came late, and joins the card when no program has that open");

		return found(screen, LEVEL_FAULT, "the output is not part of a card: %s",
			     logged_reason(screen));
	}

	if (reports(screen, "sink", "none"))
		return explain_absent_sink(screen);
	if (reports(screen, "sink", "rejected") || !*reported(screen, "connector"))
		return found(screen, LEVEL_FAULT, "it was refused: %s", logged_reason(screen));

	if (screen->sink) {
		found(screen, LEVEL_OK, "%s drives it", driver_of(screen->sink) ?: PANEL_MODULE);
		add_remarks(screen);
	}

	return true;
}
