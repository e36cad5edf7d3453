// SPDX-License-Identifier: GPL-2.0-only
/* Copies into a board's tree from dts/soc, from a user's file or from another place of its own. */

#include "board/board.h"

/* A DTB does not mark its phandles, so there only the property's name tells. */
static bool is_reference(const struct dt_prop *prop, size_t index)
{
	const char *name = prop->name;

	if (prop->marks.size)
		return dt_mark_at(prop, index * sizeof(u32));
	if (pin_is_property(name))
		return index % CELLS_OF_GPIO == 0;
	if (same(name, "rockchip,pins"))
		return index % CELLS_OF_PIN == CELLS_OF_PIN - 1;
	if (starts_with(name, "pinctrl-"))
		return !same(name, "pinctrl-names");

	return !index && (ends_with(name, "supply") ||
			  is_one_of(name, "backlight pwms native-mode ddc-i2c-bus interrupt-parent"));
}

int carry_prop(struct board *board, struct dt_node *to, const char *name,
	       const struct dt_prop *prop)
{
	struct dt_prop copy = { .form = prop->form, .place = prop->place };
	size_t i, cells = dt_count_cells(prop);
	const struct dt_mark *mark;

	buffer_for_each(mark, &prop->marks) {
		if (mark->kind == DT_UNKNOWN)
			return fail(mark->place, "%s: nothing defines %s; write its number, or give it with -D",
				    prop->name, mark->text);
		if (mark->kind == DT_PATH && !same(to->name, "aliases"))
			return fail(mark->place, "%s has the path of %s, which is not carried over; write it as a string",
				    prop->name, mark->text);
		if (mark->offset % sizeof(u32))
			return fail(mark->place, "%s has a reference among bytes; remove it",
				    prop->name);
	}

	mark = dt_mark_at(prop, 0);
	if (mark && mark->kind == DT_PATH) {
		const struct dt_node *target = board_counterpart(board, dt_target(prop, 0),
								 mark->text, mark->place);

		if (target)
			dt_set_string(to, name, dt_path(target));
		return target ? 0 : -EINVAL;
	}

	for (i = 0; i < cells; i++) {
		const struct dt_node *target;

		if (!is_reference(prop, i)) {
			buffer_add(&copy.value, prop->value.data + i * sizeof(u32), sizeof(u32));
			continue;
		}

		mark = dt_mark_at(prop, i * sizeof(u32));
		target = board_counterpart(board, dt_target(prop, i),
					   mark ? mark->text :
						  text_of("phandle %#x", dt_cell(prop, i)),
					   prop->place);
		if (!target)
			return -EINVAL;

		board_add_reference(&copy, target);
	}

	buffer_add(&copy.value, buffer_text(&prop->value) + cells * sizeof(u32),
		   prop->value.size % sizeof(u32));
	dt_copy_prop(to, name, &copy);
	return 0;
}

void carry_nodes(struct board *board, struct dt_node *to, const struct dt_node *from)
{
	const struct dt_node *child;

	map_set(&board->copies, from, "", to);
	dt_for_each_child(child, from)
		carry_nodes(board, dt_add_child(to, child->name), child);
}

/* A link needs both of its ends, and a syscon's new child is no device without simple-mfd. */
static bool replaces_boards(const struct dt_prop *prop)
{
	return same(prop->name, "remote-endpoint") ||
	       (same(prop->name, "compatible") && dt_is_compatible(prop->node, "simple-mfd"));
}

/* What the board has set mostly stays. */
int carry_props(struct board *board, const struct dt_node *from)
{
	const struct dt_node *node;
	const struct dt_prop *prop;
	int ret = 0;

	dt_for_each_node(node, from) {
		struct dt_node *to = map_get(&board->copies, node, "");

		dt_for_each_prop(prop, node)
			if (!is_one_of(prop->name, "phandle linux,phandle") &&
			    (!dt_prop(to, prop->name) || replaces_boards(prop)))
				ret = carry_prop(board, to, prop->name, prop) ?: ret;
	}

	return ret;
}
