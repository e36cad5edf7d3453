// SPDX-License-Identifier: GPL-2.0-only
/*
 * The component master: decides when to bind the card, and from which parts.
 *
 * Components bind all or not at all, so one missing module would keep every
 * screen dark. Therefore the master lists only the parts that are there, and
 * starts again when that set changes.
 */

#include <linux/component.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>
#include <linux/reboot.h>
#include <linux/workqueue.h>

#include <drm/drm_drv.h>

#include <rkdrm/panel.h>

#include "handover.h"

/* How long after the last change the parts and panels that are there wait for the rest. */
#define PATIENCE	(3 * HZ)
/* Longer while a bootloader's display runs: it shows its logo, and only the first card can keep it. */
#define LOGO_PATIENCE	(10 * HZ)
/* A closing file still counts as open when we hear of it. */
#define CLOSE_DELAY	(HZ / 10)

struct wanted_part {
	struct device_node *node;
	bool reported;
};

static void update_later(struct work_struct *work);

/* Parts can come before the display-subsystem device, and a SoC has one of those. */
static DEFINE_MUTEX(master_lock);
static LIST_HEAD(known_parts);
static DECLARE_DELAYED_WORK(update_work, update_later);
static struct {
	struct device *dev;
	struct wanted_part wanted[RKDRM_MAX_PARTS];	/* controllers first */
	unsigned int num_wanted;
	struct rkdrm_parts parts;	/* of the card, or of the last try at one */
	void *resources;		/* a devres group, likewise */
	struct rkdrm_device *card;
	unsigned long deadline;		/* of our patience, in jiffies */
	bool console_started;
	bool bridge_is_late;		/* a bridge can be attached only at bind */
	bool rebind_on_close;
	bool rebooting;
} master;

/* Panels that were refused before their output came. The nodes are only compared. */
static struct device_node *refused_panels[RKDRM_MAX_PARTS];
static unsigned int num_refusals;

static struct rkdrm_part *find_part(struct device_node *node)
{
	struct rkdrm_part *part;

	list_for_each_entry(part, &known_parts, link)
		if (part->node == node)
			return part;

	return NULL;
}

static struct rkdrm_part *part_of(struct device *dev)
{
	struct rkdrm_part *part;

	list_for_each_entry(part, &known_parts, link)
		if (part->dev == dev)
			break;

	return part;
}

static int part_bind(struct device *dev, struct device *master_dev, void *rkdrm)
{
	struct rkdrm_part *part = part_of(dev);

	return part->ops->bind(part, rkdrm);
}

static void part_unbind(struct device *dev, struct device *master_dev, void *rkdrm)
{
	struct rkdrm_part *part = part_of(dev);

	part->ops->unbind(part, rkdrm);
}

static const struct component_ops part_component_ops = {
	.bind = part_bind,
	.unbind = part_unbind,
};

static int master_bind(struct device *dev)
{
	struct rkdrm_device *card = rkdrm_card_create(dev, &master.parts);

	if (IS_ERR(card))
		return PTR_ERR(card);

	master.card = card;
	return 0;
}

static void master_unbind(struct device *dev)
{
	rkdrm_card_destroy(master.card);
	master.card = NULL;
}

static const struct component_master_ops master_component_ops = {
	.bind = master_bind,
	.unbind = master_unbind,
};

static void take_down(void)
{
	if (master.card)
		component_master_del(master.dev, &master_component_ops);
	if (master.resources)
		devres_release_group(master.dev, master.resources);

	master.resources = NULL;
	master.parts.count = 0;
	master.console_started = false;
	master.bridge_is_late = false;
	WRITE_ONCE(master.rebind_on_close, false);
}

static void bring_up(const struct rkdrm_parts *parts)
{
	struct component_match *match = NULL;
	unsigned int i;
	int ret;

	master.parts = *parts;

	/* The match is a managed resource, and would pile up with every bind. */
	master.resources = devres_open_group(master.dev, NULL, GFP_KERNEL);
	for (i = 0; master.resources && i < parts->count; i++)
		component_match_add(master.dev, &match, component_compare_dev, parts->part[i]->dev);

	if (IS_ERR_OR_NULL(match))
		ret = -ENOMEM;
	else
		ret = component_master_add_with_match(master.dev, &master_component_ops, match);
	if (ret)
		dev_err(master.dev, "no card: binding failed with %pe\n", ERR_PTR(ret));
}

/* The widest first, so that programs pair them. DSI0 is DSI-1, whichever port feeds it. */
static bool goes_before(struct rkdrm_part *part, struct rkdrm_part *other)
{
	struct rkdrm_output *output = rkdrm_part_to_output(part);
	struct rkdrm_output *other_output = rkdrm_part_to_output(other);

	if (!output != !other_output)
		return false;

	if (output && part->max_width == other->max_width)
		return output->interface < other_output->interface;

	return part->max_width > other->max_width;
}

static void insert(struct rkdrm_parts *parts, struct rkdrm_part *part)
{
	unsigned int i;

	for (i = parts->count++; i && goes_before(part, parts->part[i - 1]); i--)
		parts->part[i] = parts->part[i - 1];

	parts->part[i] = part;
}

/* Collects the wanted parts that are there. True if they can show a picture. */
static bool gather(struct rkdrm_parts *parts)
{
	unsigned int i, outputs = 0;

	parts->count = 0;
	for (i = 0; i < master.num_wanted; i++) {
		struct rkdrm_part *part = find_part(master.wanted[i].node);

		if (!part)
			continue;

		insert(parts, part);
		if (rkdrm_part_to_output(part))
			outputs++;
	}

	return outputs && outputs < parts->count;
}

static void report_missing_parts(void)
{
	struct rkdrm_reason why;
	unsigned int i;

	for (i = 0; i < master.num_wanted; i++) {
		struct wanted_part *wanted = &master.wanted[i];

		if (wanted->reported || find_part(wanted->node))
			continue;

		if (rkdrm_find_missing_provider(wanted->node, &why))
			dev_warn(master.dev, "%pOF is left out for now; %s\n", wanted->node, why.text);
		else
			dev_warn(master.dev,
				 "%pOF is enabled, but no rkdrm module has bound it within %u s; going on without it\n",
				 wanted->node, PATIENCE / HZ);
		wanted->reported = true;
	}
}

static bool awaits_panel(const struct rkdrm_parts *parts)
{
	unsigned int i;

	for (i = 0; i < parts->count; i++) {
		struct rkdrm_output *output = rkdrm_part_to_output(parts->part[i]);

		if (output && rkdrm_output_awaits_panel(output))
			return true;
	}

	return false;
}

/* Both of these return whether there is something to wait for. */
static bool update_card(bool impatient)
{
	struct rkdrm_parts parts;
	bool usable = gather(&parts);

	if (parts.count < master.num_wanted) {
		if (!impatient)
			return parts.count;
		report_missing_parts();
	}

	/* The first card settles what becomes of the bootloader's displays. */
	if (!impatient && rkdrm_survey_result(0) && awaits_panel(&parts))
		return true;

	/* Parts that leave take the card with them, so equal counts mean equal sets. */
	if (!usable || (parts.count == master.parts.count && !master.bridge_is_late))
		return false;

	if (master.card && atomic_read(&master.card->drm.open_count)) {
		if (!master.rebind_on_close)
			dev_info(master.dev, "a late output will be added when the card is closed\n");
		WRITE_ONCE(master.rebind_on_close, true);
		return false;
	}

	take_down();
	bring_up(&parts);
	return false;
}

/* The console's buffer is sized once, so it waits for all the panels. */
static bool update_console(bool impatient)
{
	unsigned int i;

	if (!master.card || master.console_started)
		return false;

	for (i = 0; i < master.parts.count; i++) {
		struct rkdrm_output *output = rkdrm_part_to_output(master.parts.part[i]);

		if (!output || !rkdrm_output_awaits_panel(output))
			continue;
		if (!impatient)
			return true;
		rkdrm_output_explain_absence(output);
	}

	master.console_started = true;
	rkdrm_card_start_console(master.card);
	return false;
}

static void update(void)
{
	long time_left = master.deadline - jiffies;
	bool waiting;

	lockdep_assert_held(&master_lock);

	if (!master.dev || master.rebooting)
		return;

	waiting = update_card(time_left <= 0);
	waiting |= update_console(time_left <= 0);
	if (waiting)
		mod_delayed_work(system_freezable_wq, &update_work, time_left);
}

static void update_after_change(void)
{
	master.deadline = jiffies + (rkdrm_survey_result(0) ? LOGO_PATIENCE : PATIENCE);
	update();
}

static void update_later(struct work_struct *work)
{
	guard(mutex)(&master_lock);

	update();
}

void rkdrm_master_file_closed(void)
{
	if (READ_ONCE(master.rebind_on_close))
		mod_delayed_work(system_freezable_wq, &update_work, CLOSE_DELAY);
}

static void forget_refusal(struct device_node *node)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(refused_panels); i++)
		if (refused_panels[i] == node)
			refused_panels[i] = NULL;
}

void rkdrm_master_panel_changed(struct rkdrm_output *output)
{
	guard(mutex)(&master_lock);

	/* Its node has been mended, so it is worth waiting for if it goes again. */
	if (READ_ONCE(output->panel))
		forget_refusal(output->sink_node);

	if (output->encoder)
		rkdrm_connector_hotplug(output->encoder->connector);

	update_after_change();
}

void rkdrm_master_hotplug(struct rkdrm_output *output)
{
	guard(mutex)(&master_lock);

	if (output->encoder && output->encoder->connector)
		rkdrm_connector_report(output->encoder);
}

/* @bridge is NULL when it leaves, and then the card cannot wait. */
void rkdrm_output_set_bridge(struct rkdrm_output *output, struct drm_bridge *bridge)
{
	guard(mutex)(&master_lock);

	if (output->encoder && output->encoder->bridge)
		take_down();

	scoped_guard(mutex, &output->lock)
		output->bridge = bridge;

	master.bridge_is_late = bridge && output->encoder;
	update_after_change();
}
EXPORT_SYMBOL_GPL(rkdrm_output_set_bridge);

static bool is_refused(struct device_node *node)
{
	unsigned int i;

	for (i = 0; node && i < ARRAY_SIZE(refused_panels); i++)
		if (refused_panels[i] == node)
			return true;

	return false;
}

bool rkdrm_master_has_refused(struct device_node *node)
{
	guard(mutex)(&master_lock);

	return is_refused(node);
}

int rkdrm_refuse_panel(struct device *dev, struct device_node *node,
		       const struct rkdrm_reason *why)
{
	struct rkdrm_part *part;

	dev_err(dev, "%pOF: %s\n", node, why->text);

	guard(mutex)(&master_lock);

	if (!is_refused(node))
		refused_panels[num_refusals++ % ARRAY_SIZE(refused_panels)] = node;

	list_for_each_entry(part, &known_parts, link) {
		struct rkdrm_output *output = rkdrm_part_to_output(part);

		if (output && output->sink_node == node)
			rkdrm_output_stop_waiting(output);
	}

	update();
	return -ENODEV;
}
EXPORT_SYMBOL_GPL(rkdrm_refuse_panel);

int rkdrm_part_add(struct rkdrm_part *part)
{
	struct rkdrm_output *output = rkdrm_part_to_output(part);
	int ret;

	guard(mutex)(&master_lock);

	ret = component_add(part->dev, &part_component_ops);
	if (ret)
		return ret;

	if (output && is_refused(output->sink_node))
		rkdrm_output_stop_waiting(output);

	list_add_tail(&part->link, &known_parts);
	update_after_change();
	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_part_add);

void rkdrm_part_remove(struct rkdrm_part *part)
{
	unsigned int i;

	guard(mutex)(&master_lock);

	for (i = 0; i < master.parts.count; i++)
		if (master.parts.part[i] == part)
			take_down();

	list_del(&part->link);
	component_del(part->dev, &part_component_ops);
	update_after_change();
}
EXPORT_SYMBOL_GPL(rkdrm_part_remove);

/* Takes over the reference to @node, which may be NULL. */
static void want(struct device *dev, struct device_node *node)
{
	unsigned int i;

	for (i = 0; i < master.num_wanted; i++)
		if (master.wanted[i].node == node)
			break;

	if (i == RKDRM_MAX_PARTS && node)
		dev_warn(dev, "%pOF is left out; the limit is %u parts\n", node, RKDRM_MAX_PARTS);

	if (i == master.num_wanted && i < RKDRM_MAX_PARTS && of_device_is_available(node))
		master.wanted[master.num_wanted++] = (struct wanted_part){ .node = node };
	else
		of_node_put(node);
}

static void forget_wanted(void)
{
	while (master.num_wanted)
		of_node_put(master.wanted[--master.num_wanted].node);
}

static int find_wanted(struct device *dev)
{
	struct device_node *port, *endpoint = NULL;
	unsigned int i, controllers;

	for (i = 0; (port = of_parse_phandle(dev->of_node, "ports", i)); i++)
		want(dev, of_get_next_parent(port));

	controllers = master.num_wanted;
	for (i = 0; i < controllers; i++)
		while ((endpoint = rkdrm_next_endpoint(master.wanted[i].node, endpoint)))
			want(dev, rkdrm_endpoint_target(endpoint));

	if (master.num_wanted > controllers)
		return 0;

	if (controllers)
		dev_err(dev, "%pOF: no endpoint leads to an enabled output\n",
			master.wanted[0].node);
	else
		dev_err(dev, "%pOF: ports names no enabled VOP\n", dev->of_node);

	forget_wanted();
	return -ENODEV;
}

/* A shutdown callback could come after the IOMMU's, and the VOP would fetch untranslated. */
static int before_reboot(struct notifier_block *notifier, unsigned long action, void *unused)
{
	guard(mutex)(&master_lock);

	master.rebooting = true;
	if (master.card)
		rkdrm_shut_down_for_good(master.card);

	return NOTIFY_DONE;
}

static struct notifier_block reboot_notifier = {
	.notifier_call = before_reboot,
};

static int master_probe(struct platform_device *pdev)
{
	int ret;

	if (master.dev)
		return dev_err_probe(&pdev->dev, -EBUSY, "%s is the display subsystem already\n",
				     dev_name(master.dev));

	ret = devm_register_reboot_notifier(&pdev->dev, &reboot_notifier) ?:
	      devm_rkdrm_add_direct_output(&pdev->dev);
	if (ret)
		return ret;

	guard(mutex)(&master_lock);

	ret = find_wanted(&pdev->dev);
	if (ret)
		return ret;

	master.dev = &pdev->dev;
	update_after_change();
	return 0;
}

static void master_remove(struct platform_device *pdev)
{
	scoped_guard(mutex, &master_lock) {
		take_down();
		forget_wanted();
		master.dev = NULL;
	}

	cancel_delayed_work_sync(&update_work);
}

/* These run before any device sleeps and after all have woken, so the panels' supplies work. */
static int master_pm_prepare(struct device *dev)
{
	guard(mutex)(&master_lock);

	return master.card ? rkdrm_card_suspend(master.card) : 0;
}

static void master_pm_complete(struct device *dev)
{
	guard(mutex)(&master_lock);

	if (master.card)
		rkdrm_card_resume(master.card);
}

static const struct dev_pm_ops master_pm_ops = {
	.prepare = master_pm_prepare,
	.complete = master_pm_complete,
};

static const struct of_device_id master_of_match[] = {
	{ .compatible = "rockchip,display-subsystem" },
	{ }
};
MODULE_DEVICE_TABLE(of, master_of_match);

static struct platform_driver master_driver = {
	.probe = master_probe,
	.compat_remove = master_remove,
	.driver = {
		.name = "rkdrm",
		.of_match_table = master_of_match,
		.pm = pm_sleep_ptr(&master_pm_ops),
	},
};

static struct platform_driver * const drivers[] = {
	&rkdrm_follower_driver, &rkdrm_holder_driver, &master_driver,
};

static int __init rkdrm_init(void)
{
	int ret;

	if (drm_firmware_drivers_only())
		return -ENODEV;

	rkdrm_handover_begin();
	ret = platform_register_drivers(drivers, ARRAY_SIZE(drivers));
	if (ret)
		rkdrm_handover_end();

	return ret;
}
module_init(rkdrm_init);

static void __exit rkdrm_exit(void)
{
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
	rkdrm_handover_end();
}
module_exit(rkdrm_exit);

MODULE_DESCRIPTION("rkdrm: display subsystem of Rockchip SoCs");
MODULE_LICENSE("GPL");
