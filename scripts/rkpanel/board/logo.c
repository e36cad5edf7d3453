// SPDX-License-Identifier: GPL-2.0-only
/* --logo: what keeps a bootloader's picture up until the modules load, and where it tells of it. */

#include "board/fit.h"

#define KEEPER_PROPERTY	"rkdrm,until-handover"
#define LOGO_REGION	"rockchip,drm-logo"
#define KEEP_CLOCKS	"clk_ignore_unused"

struct keeper {
	struct dt_node *node;
	const struct dt_node *crystal;
	struct map seen;
};

static void make_bus(struct dt_node *node)
{
	dt_set_string(node, "compatible", "simple-bus");
	dt_set(node, "ranges");
}

static void copy_cells(struct dt_node *node, const char *name)
{
	if (!dt_prop(node, name) && dt_prop(node->tree->root, name))
		dt_copy_prop(node, name, dt_prop(node->tree->root, name));
}

static void span_root(struct dt_node *node)
{
	copy_cells(node, "#address-cells");
	copy_cells(node, "#size-cells");
	if (!dt_prop(node, "ranges"))
		dt_set(node, "ranges");
}

/* The kernel's driver for such a bus joins its domain, and never lets it drop. */
static void keep_domain(struct keeper *keeper, const struct dt_prop *domains)
{
	const struct dt_node *provider = dt_target(domains, 0);
	struct dt_node *bus;

	if (!provider || dt_count_cells(domains) != 2)
		return;

	bus = dt_add_child(keeper->node, text_of("domain-%u-bus", dt_cell(domains, 1)));
	make_bus(bus);
	span_root(bus);
	board_add_reference(dt_set(bus, "power-domains"), provider);
	dt_add_cell(dt_prop(bus, "power-domains"), dt_cell(domains, 1));
}

static bool is_kept(const struct keeper *keeper, const struct dt_node *supply)
{
	const struct dt_node *user;

	dt_for_each_child(user, keeper->node)
		if (dt_prop(user, "vin-supply") && dt_target(dt_prop(user, "vin-supply"), 0) == supply)
			return true;

	return false;
}

/*
 * Its driver would switch it off at probe, and the kernel 30 s later if it has no user.
 * A regulator holds its own supply only if it has a switch, and the crystal serves as that.
 */
static void keep_supply(struct keeper *keeper, struct dt_node *supply)
{
	struct dt_node *user;

	if (dt_prop(supply, "regulator-always-on") || is_kept(keeper, supply))
		return;

	dt_set(supply, "regulator-boot-on");
	if (!keeper->crystal)
		return;

	user = board_add_node(keeper->node, "regulator");
	dt_set_string(user, "compatible", "regulator-fixed-clock");
	board_add_reference(dt_set(user, "clocks"), keeper->crystal);
	dt_set_string(user, "regulator-name", text_of("keeper-%s", user->name));
	dt_set(user, "regulator-always-on");
	board_add_reference(dt_set(user, "vin-supply"), supply);
}

static void keep_device(struct keeper *keeper, struct dt_node *device);

static void keep_links(struct keeper *keeper, const struct dt_node *node)
{
	struct dt_node *child;

	dt_for_each_child(child, node) {
		if (dt_is_named(child, "endpoint"))
			keep_device(keeper, graph_target(child));
		else if (dt_is_named(child, "port") || dt_is_named(child, "ports"))
			keep_links(keeper, child);
		else if (strstr(child->name, "panel"))
			keep_device(keeper, child);
	}
}

/* With all that it is linked to or needs. */
static void keep_device(struct keeper *keeper, struct dt_node *device)
{
	const struct dt_prop *prop;

	if (!board_is_on(device) || map_get(&keeper->seen, device, ""))
		return;

	map_set(&keeper->seen, device, "", device);

	dt_for_each_prop(prop, device) {
		struct dt_node *target = dt_target(prop, 0);
		bool is_supply = supply_is_property(prop->name) && !dt_prop(device, "power-invert");

		if (same(prop->name, "power-domains"))
			keep_domain(keeper, prop);
		if (is_supply && board_is_on(target))
			keep_supply(keeper, target);
		if (is_supply || is_one_of(prop->name, "phys backlight"))
			keep_device(keeper, target);
	}

	keep_links(keeper, device);
}

static void add_keeper(struct fit *fit)
{
	struct keeper keeper = { .node = dt_add_child(fit->board->tree->root, "display-keeper") };

	dt_for_each_node(keeper.crystal, fit->board->tree->root)
		if (same(dt_string(keeper.crystal, "clock-output-names") ?: "", "xin24m"))
			break;

	make_bus(keeper.node);
	/* The children of a simple-bus would need addresses. */
	dt_set_string(keeper.node, "compatible", "simple-mfd");
	span_root(keeper.node);
	dt_set(keeper.node, KEEPER_PROPERTY);
	keep_device(&keeper, fit->node);
	keep_device(&keeper, fit->host);
	keep_device(&keeper, fit->second_host);
	keep_device(&keeper, graph_device(fit->port));
}

static void keep_clocks(struct dt_node *root)
{
	struct dt_node *chosen = dt_add_child(root, "chosen");
	const char *arguments = dt_string(chosen, "bootargs") ?: "";

	if (!is_one_of(KEEP_CLOCKS, arguments))
		dt_set_string(chosen, "bootargs",
			      text_of("%s%s" KEEP_CLOCKS, arguments, *arguments ? " " : ""));
}

static struct dt_node *find_compatible(struct dt_node *root, const char *compatible)
{
	struct dt_node *node;

	dt_for_each_node(node, root)
		if (dt_is_compatible(node, compatible))
			break;

	return node;
}

/* The bootloader fills in reg. */
static void add_region(struct dt_node *root, struct dt_node *subsystem)
{
	struct dt_node *reserved = dt_add_child(root, "reserved-memory"), *region;
	u32 address_cells = 2, size_cells = 1, i;
	struct dt_prop *reg;

	if (find_compatible(reserved, LOGO_REGION))
		return;

	span_root(reserved);
	dt_u32(reserved, "#address-cells", &address_cells);
	dt_u32(reserved, "#size-cells", &size_cells);

	region = board_add_node(reserved, "drm-logo@0");
	dt_set_string(region, "compatible", LOGO_REGION);
	reg = dt_set(region, "reg");
	for (i = 0; i < (address_cells > 1 ? 2 : 1) + (size_cells > 1 ? 2U : 1U); i++)
		dt_add_cell(reg, 0);

	board_add_reference(dt_set(subsystem, "logo-memory-region"), region);
}

static void set_default(struct dt_node *node, const char *name, const char *value)
{
	if (!dt_prop(node, name))
		dt_set_string(node, name, value);
}

static void add_route(struct fit *fit, struct dt_node *subsystem)
{
	struct dt_node *route = dt_add_child(dt_add_child(subsystem, "route"),
					     text_of("route-%s", fit->output->name));
	const struct dt_node *endpoint;

	dt_set_string(route, "status", "okay");
	set_default(route, "logo,uboot", "logo.bmp");
	set_default(route, "logo,kernel", "logo_kernel.bmp");
	set_default(route, "logo,mode", "center");
	set_default(route, "charge_logo,mode", "center");

	dt_for_each_child(endpoint, fit->port)
		if (graph_target(endpoint) == fit->host)
			board_add_reference(dt_set(route, "connect"), endpoint);

	fit_tell(fit, "logo", dt_path(route), NULL);
}

void logo_prepare(struct fit *fit)
{
	struct dt_node *root = fit->board->tree->root;
	struct dt_node *subsystem = find_compatible(root, "rockchip,display-subsystem");

	if (!fit->options->logo || !subsystem)
		return;

	add_keeper(fit);
	keep_clocks(root);
	add_region(root, subsystem);
	add_route(fit, subsystem);

	note(fit->board->place, "gets " KEEP_CLOCKS " in /chosen/bootargs; if the bootloader replaces those, add it to its own");
	if (!fit_is_described(fit))
		warn(fit->panel->node->place,
		     "the kernel's driver resets this panel, so the screen goes dark between the logo and the console");
}
