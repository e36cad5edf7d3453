// SPDX-License-Identifier: GPL-2.0-only
/* rkpanel apply and rkpanel overlay, which differ only in what they write. */

#include "base/file.h"
#include "base/json.h"
#include "board/fit.h"
#include "commands.h"

static struct panel_request request;
static struct fit_options options;
static const char *dtb_path, *out_path;
static bool wants_json;

static const struct board_soc *find_soc(const struct dt_node *root)
{
	const struct board_soc *soc;
	char *compatible, *rest;

	for (soc = board_socs; soc->name; soc++)
		for_each_word(compatible, rest, soc->compatibles)
			if (dt_is_compatible(root, compatible))
				return soc;

	return NULL;
}

static int read_board(struct board *board)
{
	struct buffer content = { }, names = { };
	const struct board_soc *soc;

	board->place = IN_FILE(dtb_path);
	if (file_read(dtb_path, &content))
		return -EINVAL;

	board->tree = dt_from_blob(&content, dtb_path);
	if (!board->tree)
		return -EINVAL;

	board->before = dt_from_blob(&content, dtb_path);
	board->soc = find_soc(board->tree->root);
	if (dt_child(board->tree->root->children, "__overlay__"))
		return fail(board->place, "is an overlay; give the whole DTB that the board boots with");
	if (board->soc)
		return 0;

	for (soc = board_socs; soc->name; soc++)
		buffer_printf(&names, "%s%s", names.size ? ", " : "", soc->name);

	return fail(board->place, "is a tree for %s, and rkdrm drives panels on %s; give the DTB of such a board",
		    dt_string(board->tree->root, "compatible") ?: "no board", names.data);
}

static int check_paths(const char *path)
{
	if (file_is_same(out_path, dtb_path) || file_is_same(out_path, path))
		return fail_usage("-o %s would overwrite an input; give another name, so that you can go back",
				  out_path);
	if (same(out_path, "-") && wants_json)
		return fail_usage("-o - and --json both need standard output; give -o a file");

	return 0;
}

static int make_overlay(struct board *board, struct buffer *content)
{
	bool has_fixed_phandles;
	struct dt_tree *overlay = board_overlay(board, &has_fixed_phandles);

	if (!overlay)
		return -EINVAL;

	if (has_fixed_phandles)
		note(board->place, "has no __symbols__, so the overlay holds its phandles and fits this very file alone; make it again when the DTB changes, as with a new kernel");

	if (!ends_with(out_path, ".dts") && !ends_with(out_path, ".dtso"))
		return dt_to_blob(overlay, content);

	buffer_add_text(content, "/dts-v1/;\n\n");
	dt_print(content, overlay->root, 0);
	return 0;
}

static void print_facts(const struct fit *fit)
{
	const struct fit_fact *fact;

	buffer_for_each(fact, &fit->facts)
		printf("%-15s %s%s\n", printable(fact->name), printable(fact->value),
		       fact->source ? text_of(" (%s)", fact->source) : "");
}

static void print_list(const struct fit *fit, const char *name)
{
	const struct fit_fact *fact;

	json_array(name);
	buffer_for_each(fact, &fit->facts)
		if (same(fact->name, name))
			json_text(NULL, fact->value);
	json_end();
}

static void print_json(const struct fit *fit, bool is_written)
{
	const struct fit_fact *fact;

	json_object(NULL);
	json_bool("ok", is_written);
	json_text("written", is_written ? out_path : NULL);
	buffer_for_each(fact, &fit->facts)
		if (!fact->source && !is_one_of(fact->name, "replaced disabled"))
			json_text(fact->name, fact->value);

	print_list(fit, "replaced");
	print_list(fit, "disabled");

	json_array("wiring");
	buffer_for_each(fact, &fit->facts) {
		if (!fact->source)
			continue;

		json_object(NULL);
		json_text("name", fact->name);
		json_text("value", fact->value);
		json_text("source", fact->source);
		json_end();
	}
	json_end();

	json_messages();
	json_end();
}

static int run(const char *path, bool as_overlay)
{
	struct board board = { .only_adds = as_overlay };
	struct buffer content = { };
	struct panel panel = { };
	struct fit fit = { .options = &options, .board = &board, .panel = &panel };
	int ret;

	ret = check_paths(path);
	if (ret)
		return ret;

	ret = read_board(&board) ?: panel_load(path, &request, &panel) ?: fit_panel(&fit);
	if (!ret)
		ret = as_overlay ? make_overlay(&board, &content) :
				   dt_to_blob(board.tree, &content);
	if (!ret)
		ret = file_write(out_path, content.data, content.size);

	if (wants_json)
		print_json(&fit, !ret);
	else if (!ret && !same(out_path, "-"))
		print_facts(&fit);

	return ret;
}

static int run_apply(const char *path)
{
	return run(path, false);
}

static int run_overlay(const char *path)
{
	return run(path, true);
}

static const struct command_option command_options[] = {
	{ "dtb", 0, "BOARD", "the DTB that the board boots with", true, .text = &dtb_path },
	{ "output", 0, "NAME", "dsi0, dsi1, rgb, lvds, lvds1 or edp", true,
	  .text = &options.output },
	{ "out", 'o', "OUT", "the file to write", true, .text = &out_path },
	{ "reset-gpio", 0, "PIN", "the reset pin; active low", .text = &options.reset_gpio },
	{ "enable-gpio", 0, "PIN", "the enable pin", .text = &options.enable_gpio },
	{ "supply", 0, "NAME|PIN", "a regulator, or the pin of a switch", .text = &options.supply },
	{ "keep-on", 0, "NAME|PIN", "another supply, which stays on; may be repeated",
	  .list = &options.to_keep_on },
	{ "backlight", 0, "NAME|PWM", "a backlight, or pwm4[:PERIOD_NS][:low]",
	  .text = &options.backlight },
	{ "backlight-gpio", 0, "PIN", "the backlight's enable pin",
	  .text = &options.backlight_gpio },
	{ "te-gpio", 0, "PIN", "the tearing effect pin", .text = &options.te_gpio },
	{ "hpd-gpio", 0, "PIN", "eDP's hot-plug pin", .text = &options.hpd_gpio },
	{ "spi", 0, "BUS|SCK,SDA,CS", "a controller such as spi1.0, or three pins",
	  .text = &options.spi },
	{ "pins", 0, "GROUP", "a pin group of rgb, or for eDP's HPD; may be repeated",
	  .list = &options.pin_groups },
	{ "same-board", 0, NULL, "FILE is for this board: take its wiring",
	  .flag = &options.same_board },
	{ "port", 0, "PORT", "vp0, vp1, vp2, vopb or vopl; default: a free one",
	  .text = &options.port },
	{ "dual", 0, NULL, "the panel has two channels, though FILE does not say so",
	  .flag = &options.dual },
	{ "disable", 0, "NODE", "switch off a device that is in the way; may be repeated",
	  .list = &options.to_disable },
	{ "logo", 0, NULL, "keep the bootloader's picture up until rkdrm takes over",
	  .flag = &options.logo },
	{ "force", 0, NULL, "only warn of pins that another device has", .flag = &options.force },
	PANEL_OPTIONS(request),
	{ "json", 0, NULL, "print the result as JSON", .flag = &wants_json },
	{ }
};

#define DETAILS \
	"A PIN is GPIO3_B6, GPIO3_B6:low or GPIO3_B6:high. Wiring that no option gives comes\n" \
	"from the panel that is replaced, and none leaves it out. The pins, supply and backlight\n" \
	"in FILE count only with --same-board.\n"

const struct command apply_command = {
	.name = "apply",
	.operand = "FILE",
	.summary = "Write a copy of a board's DTB with the panel on one of its outputs",
	.details = DETAILS,
	.options = command_options,
	.run = run_apply,
};

const struct command overlay_command = {
	.name = "overlay",
	.operand = "FILE",
	.summary = "Write an overlay that puts the panel on one of a board's outputs",
	.details = DETAILS "\nOUT is compiled, unless its name ends in .dts or .dtso.\n",
	.options = command_options,
	.run = run_overlay,
};
