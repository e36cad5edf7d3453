// SPDX-License-Identifier: GPL-2.0-only
/* An output and its panel: their coming and going. */

#include <linux/of.h>

#include <drm/drm_panel.h>

#include <rkdrm/panel.h>

#include "core.h"

static struct rkdrm_output *to_output(struct rkdrm_part *part)
{
	return container_of(part, struct rkdrm_output, part);
}

static int output_bind(struct rkdrm_part *part, struct rkdrm_device *rkdrm)
{
	struct rkdrm_output *output = to_output(part);
	struct rkdrm_encoder *encoder = rkdrm_encoder_create(rkdrm, output);
	int ret;

	if (IS_ERR_OR_NULL(encoder))
		return PTR_ERR_OR_ZERO(encoder);

	ret = encoder->bridge ? rkdrm_bridge_attach(encoder) : rkdrm_connector_create(encoder);
	if (!ret && encoder->connector && output->ops->adopt)
		ret = output->ops->adopt(output, encoder->connector);

	if (!ret)
		output->encoder = encoder;
	else if (encoder->bridge)
		rkdrm_bridge_detach(encoder);

	return ret;
}

static void output_unbind(struct rkdrm_part *part, struct rkdrm_device *rkdrm)
{
	struct rkdrm_output *output = to_output(part);

	if (!output->encoder)
		return;

	if (output->encoder->connector && output->ops->disown)
		output->ops->disown(output);
	if (output->encoder->bridge)
		rkdrm_bridge_detach(output->encoder);

	output->encoder = NULL;
}

static const struct rkdrm_part_ops output_part_ops = {
	.bind = output_bind,
	.unbind = output_unbind,
};

/* NULL if @part is a controller. */
struct rkdrm_output *rkdrm_part_to_output(struct rkdrm_part *part)
{
	return part->ops == &output_part_ops ? to_output(part) : NULL;
}

static void send_hotplug(struct work_struct *work)
{
	rkdrm_master_hotplug(container_of(work, struct rkdrm_output, hotplug_work));
}

void rkdrm_output_hotplug(struct rkdrm_output *output)
{
	queue_work(system_freezable_wq, &output->hotplug_work);
}
EXPORT_SYMBOL_GPL(rkdrm_output_hotplug);

void rkdrm_output_init(struct rkdrm_output *output, struct device *dev,
		       const struct rkdrm_output_ops *ops, enum rkdrm_interface interface,
		       struct device_node *sink_node)
{
	output->part.dev = dev;
	output->part.node = dev->of_node ?: sink_node;
	output->part.ops = &output_part_ops;
	output->ops = ops;
	output->interface = interface;
	output->sink_node = sink_node;
	mutex_init(&output->lock);
	INIT_WORK(&output->hotplug_work, send_hotplug);
}
EXPORT_SYMBOL_GPL(rkdrm_output_init);

/* The panel stays, and its connector reads disconnected. */
void rkdrm_output_reject_panel(struct rkdrm_output *output, const struct rkdrm_reason *why)
{
	lockdep_assert_held(&output->lock);

	dev_err(output->part.dev, "%pOF: %s\n", rkdrm_output_panel_node(output), why->text);
	output->identity = RKDRM_PANEL_REJECTED;
	output->explained = true;
}

struct device_node *rkdrm_output_panel_node(struct rkdrm_output *output)
{
	struct rkdrm_panel *described = rkdrm_described_panel(output->panel);

	if (described)
		return described->facts->node;

	return output->panel ? output->panel->dev->of_node : output->part.node;
}

void rkdrm_output_connect(struct rkdrm_output *output, struct drm_panel *panel)
{
	struct rkdrm_panel *described = rkdrm_described_panel(panel);
	struct rkdrm_reason why;

	scoped_guard(mutex, &output->lock) {
		output->panel = panel;
		output->identity = described && described->identify ? RKDRM_PANEL_UNASKED :
								      RKDRM_PANEL_KNOWN;
		output->panel_serial++;
		output->explained = false;

		/* Which of several it is, is not known yet; so it is judged later. */
		if (output->ops->accept && output->identity == RKDRM_PANEL_KNOWN &&
		    output->ops->accept(output, panel, &why))
			rkdrm_output_reject_panel(output, &why);
	}

	rkdrm_master_panel_changed(output);
}
EXPORT_SYMBOL_GPL(rkdrm_output_connect);

void rkdrm_output_disconnect(struct rkdrm_output *output)
{
	scoped_guard(mutex, &output->lock) {
		rkdrm_output_switch_off(output);
		if (output->ops->accept)
			output->ops->accept(output, NULL, NULL);
		output->panel = NULL;
	}

	rkdrm_master_panel_changed(output);
}
EXPORT_SYMBOL_GPL(rkdrm_output_disconnect);

/* Whether the link to a monitor can be used. */
void rkdrm_output_set_monitor(struct rkdrm_output *output, bool usable)
{
	scoped_guard(mutex, &output->lock) {
		rkdrm_output_switch_off(output);
		output->has_monitor = usable;
		output->panel_serial++;
	}

	rkdrm_master_panel_changed(output);
}

bool rkdrm_output_is_connected(struct rkdrm_output *output)
{
	guard(mutex)(&output->lock);

	return rkdrm_output_knows_sink(output) &&
	       (!output->ops->detect || output->ops->detect(output, output->panel));
}

/* True while there is no sink, and the log does not say why. */
bool rkdrm_output_awaits_panel(struct rkdrm_output *output)
{
	guard(mutex)(&output->lock);

	return !rkdrm_output_has_sink(output) && !output->explained && !output->is_second_channel;
}

void rkdrm_output_expect_no_panel(struct rkdrm_output *output)
{
	guard(mutex)(&output->lock);

	output->explained = true;
}
EXPORT_SYMBOL_GPL(rkdrm_output_expect_no_panel);

void rkdrm_output_explain_absence(struct rkdrm_output *output)
{
	struct device *dev = output->part.dev;
	struct rkdrm_reason why;

	if (rkdrm_find_missing_provider(output->part.node, &why))
		dev_warn(dev, "%pOF: this output stays dark for now; %s\n", output->part.node,
			 why.text);
	else if (output->sink_node)
		dev_warn(dev, "%pOF: no driver has taken this panel yet; %s\n", output->sink_node,
			 rkdrm_find_missing_provider(output->sink_node, &why) ? why.text :
			 "its module is missing, or debugfs devices_deferred says what it waits for");
	else
		dev_warn(dev, "%pOF: there is no enabled panel on this output; check the panel's status, and the remote-endpoint that leads to it\n",
			 output->part.node);

	rkdrm_output_expect_no_panel(output);
}
