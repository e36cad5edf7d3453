// SPDX-License-Identifier: GPL-2.0-only
/*
 * Changes properties of the live device tree, for devices that are unbound
 * meanwhile. A value has a block of its own size, so KASAN sees a read past it.
 */

#include <linux/hex.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>

#define MAX_CHANGES	64

static struct change {
	struct property **link;
	struct property *old, *added;
} changes[MAX_CHANGES];
static unsigned int num_changes;

static void free_property(struct property *property)
{
	if (!property)
		return;

	kfree(property->name);
	kfree(property->value);
	kfree(property);
}

static struct property *make_property(const char *name, const char *hex)
{
	struct property *property = kzalloc(sizeof(*property), GFP_KERNEL);

	if (!property)
		return NULL;

	property->name = kstrdup(name, GFP_KERNEL);
	property->length = strlen(hex) / 2;
	property->value = kmalloc(property->length, GFP_KERNEL);
	if (property->name && property->value && !hex2bin(property->value, hex, property->length))
		return property;

	free_property(property);
	return NULL;
}

/* Takes "PATH NAME =HEX", or "PATH NAME" to remove one. */
static int change(const char *text, const struct kernel_param *param)
{
	char *copy __free(kfree) = kstrdup(text, GFP_KERNEL);
	char *rest = copy, *path = strsep(&rest, " "), *name = strsep(&rest, " ");
	struct device_node *node __free(device_node) = name ? of_find_node_by_path(path) : NULL;
	struct property **link, *added = NULL, *after;

	if (!node || num_changes == MAX_CHANGES)
		return -EINVAL;

	for (link = &node->properties; *link && strcmp((*link)->name, name);)
		link = &(*link)->next;
	after = *link ? (*link)->next : NULL;

	if (rest) {
		added = *rest == '=' ? make_property(name, rest + 1) : NULL;
		if (!added)
			return -EINVAL;
		added->next = after;
	}

	changes[num_changes++] = (struct change){ link, *link, added };
	*link = added ?: after;
	return 0;
}

static const struct kernel_param_ops change_ops = { .set = change };
module_param_cb(change, &change_ops, NULL, 0200);

static int undo(const char *text, const struct kernel_param *param)
{
	while (num_changes) {
		struct change *last = &changes[--num_changes];

		*last->link = last->old;
		free_property(last->added);
	}

	return 0;
}

static const struct kernel_param_ops undo_ops = { .set = undo };
module_param_cb(undo, &undo_ops, NULL, 0200);
