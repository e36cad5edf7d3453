// SPDX-License-Identifier: GPL-2.0-only
/*
 * A board that may have one of several MCU panels lists them all. They share
 * the first one's pins, supply and backlight, and are told apart by a read.
 */

#include <linux/of.h>

#include "mcu.h"

/* Powered up with the delays of the panel that it may be. */
static int read_id(struct simple_panel *panel, u8 *id)
{
	const struct panel_description *desc = panel->desc;
	struct rkdrm_mcu *bus = panel->base.mcu;
	unsigned int i;
	int ret;

	ret = simple_panel_power_up(panel);
	if (ret)
		return ret;

	bus->ops->take(bus);
	bus->ops->write(bus, false, desc->id_command);

	/* The first read is a dummy. */
	bus->ops->read(bus);
	for (i = 0; i < desc->id_size; i++)
		id[i] = bus->ops->read(bus);

	bus->ops->release(bus, NULL);
	simple_panel_power_down(panel);
	return 0;
}

/* One without an ID is for when no other answers. */
static int find_fitted(struct mcu_panel *mcu, struct rkdrm_reason *why)
{
	const struct panel_description *fallback = NULL;
	struct simple_panel *panel = mcu->panel;
	u8 id[PANEL_MAX_ID_SIZE];
	unsigned int i;

	for (i = 0; i < mcu->num_candidates; i++) {
		const struct panel_description *desc = mcu->candidates[i];

		if (!desc->id) {
			fallback = fallback ?: desc;
			continue;
		}

		panel->desc = desc;
		if (read_id(panel, id))
			return rkdrm_refuse(why, "the panel cannot be powered to read its ID");
		if (!memcmp(id, desc->id, desc->id_size))
			return 0;

		rkdrm_refuse(why, "the panel answers [%*ph] to command %#04x, which is the rkdrm,id of none of the %u listed",
			     desc->id_size, id, desc->id_command, mcu->num_candidates);
	}

	if (!fallback)
		return -ENODEV;

	panel->desc = fallback;
	return 0;
}

static int identify(struct rkdrm_panel *base, struct rkdrm_reason *why)
{
	struct simple_panel *panel = container_of(base, struct simple_panel, base);
	struct mcu_panel *mcu = panel->bus_data;

	if (!base->mcu->ops->read) {
		dev_warn(panel->dev, "%pOF is used unasked; this SoC's MCU bus cannot read an ID\n",
			 base->facts->node);
	} else {
		if (find_fitted(mcu, why))
			return -ENODEV;
		dev_info(panel->dev, "%pOF is the panel that is fitted\n", panel->desc->facts.node);
	}

	base->facts = &panel->desc->facts;
	base->identify = NULL;
	simple_panel_log_notes(panel);
	return 0;
}

static void put_node(void *node)
{
	of_node_put(node);
}

/* A faulty one is left out, since it may well not be the one that is fitted. */
static int add_candidate(struct mcu_panel *mcu, struct device_node *node)
{
	struct device *dev = mcu->panel->dev;
	struct panel_description *desc = devm_kzalloc(dev, sizeof(*desc), GFP_KERNEL);
	struct rkdrm_reason why;
	int ret;

	if (!desc)
		return -ENOMEM;

	if (mcu->num_candidates == MCU_MAX_CANDIDATES)
		ret = rkdrm_refuse(&why, "the limit is %u panels", MCU_MAX_CANDIDATES);
	else
		ret = panel_read_description(node, PANEL_MCU, desc, &why);
	if (ret) {
		dev_warn(dev, "%pOF: %s; that panel is left out\n", node, why.text);
		devm_kfree(dev, desc);
		return 0;
	}

	mcu->candidates[mcu->num_candidates++] = desc;
	return devm_add_action_or_reset(dev, put_node, of_node_get(node));
}

int mcu_panel_read_candidates(struct mcu_panel *mcu)
{
	struct simple_panel *panel = mcu->panel;
	struct device_node *first = panel->dev->of_node;
	struct device_node *parent __free(device_node) = of_get_parent(first);
	unsigned int i;
	int ret;

	if (!rkdrm_is_mcu_panel_node(first))
		return 0;

	mcu->candidates[mcu->num_candidates++] = panel->desc;

	for_each_available_child_of_node_scoped(parent, node) {
		if (node == first || !rkdrm_is_mcu_panel_node(node))
			continue;

		ret = add_candidate(mcu, node);
		if (ret)
			return ret;
	}

	for (i = 0; i < mcu->num_candidates; i++)
		if (mcu->candidates[i]->id)
			panel->base.identify = identify;

	if (mcu->num_candidates > 1 && !panel->base.identify)
		dev_warn(panel->dev, "%pOF is used; none of the %u panels has an rkdrm,id\n",
			 first, mcu->num_candidates);

	return 0;
}
