// SPDX-License-Identifier: GPL-2.0-only
/*
 * Follows a panel or a bridge that, unlike a DSI device, tells nobody when it
 * comes or goes. An output must not wait for it (see master.c), so a child
 * device waits instead: deferred probing tries it after each new driver, and a
 * device link unbinds it before the sink goes.
 */

#include <linux/platform_device.h>

#include <drm/drm_bridge.h>
#include <drm/drm_panel.h>

#include "core.h"

#define FOLLOWER_NAME	"rkdrm-sink"

struct platform_device *rkdrm_output_add_child(struct rkdrm_output *output, const char *name)
{
	return platform_device_register_data(output->part.dev, name, PLATFORM_DEVID_AUTO,
					     &output, sizeof(output));
}

struct rkdrm_output *rkdrm_output_of_child(struct platform_device *child)
{
	return *(struct rkdrm_output **)dev_get_platdata(&child->dev);
}

/* True if @sink is bound, and now stays so for as long as @follower does. */
static bool link_to(struct device *follower, struct device *sink)
{
	if (!sink || READ_ONCE(sink->links.status) != DL_DEV_DRIVER_BOUND)
		return false;

	return device_link_add(follower, sink, DL_FLAG_AUTOREMOVE_CONSUMER) &&
	       READ_ONCE(sink->links.status) == DL_DEV_DRIVER_BOUND;
}

static bool connect_panel(struct device *follower, struct rkdrm_output *output)
{
	struct drm_panel *panel = of_drm_find_panel(output->sink_node);

	if (IS_ERR(panel))
		return false;

	if (!link_to(follower, panel->dev)) {
		drm_panel_put(panel);
		return false;
	}

	rkdrm_output_connect(output, panel);
	return true;
}

static bool connect_bridge(struct device *follower, struct rkdrm_output *output)
{
	struct device *dev = rkdrm_find_device(output->sink_node);
	struct drm_bridge *bridge = NULL;

	if (link_to(follower, dev))
		bridge = of_drm_find_and_get_bridge(output->sink_node);
	put_device(dev);

	if (bridge)
		rkdrm_output_set_bridge(output, bridge);

	return bridge;
}

static int follower_probe(struct platform_device *pdev)
{
	struct rkdrm_output *output = rkdrm_output_of_child(pdev);

	if (connect_panel(&pdev->dev, output) || connect_bridge(&pdev->dev, output))
		return 0;

	return dev_err_probe(&pdev->dev, -EPROBE_DEFER, "%pOF has no driver yet\n",
			     output->sink_node);
}

static void follower_remove(struct platform_device *pdev)
{
	struct rkdrm_output *output = rkdrm_output_of_child(pdev);
	struct drm_bridge *bridge = output->bridge;
	struct drm_panel *panel = output->panel;

	if (bridge) {
		rkdrm_output_set_bridge(output, NULL);
		drm_bridge_put(bridge);
	} else {
		rkdrm_output_disconnect(output);
		drm_panel_put(panel);
	}

	if (READ_ONCE(output->following))
		schedule_work(&output->follow_work);
}

struct platform_driver rkdrm_follower_driver = {
	.probe = follower_probe,
	.compat_remove = follower_remove,
	.driver = {
		.name = FOLLOWER_NAME,
		.suppress_bind_attrs = true,
	},
};

/* Waits for the sink again, unless it has been refused and has not come since. */
static void follow_again(struct work_struct *work)
{
	struct rkdrm_output *output = container_of(work, struct rkdrm_output, follow_work);

	if (!READ_ONCE(output->following) || !output->follower)
		return;

	if (rkdrm_master_has_refused(output->sink_node) && !output->follower->dev.driver) {
		platform_device_unregister(output->follower);
		output->follower = NULL;
	} else if (device_attach(&output->follower->dev) < 0) {
		dev_dbg(output->part.dev, "%pOF has gone\n", output->sink_node);
	}
}

/* The log says why there will be no panel. */
void rkdrm_output_stop_waiting(struct rkdrm_output *output)
{
	rkdrm_output_expect_no_panel(output);

	if (READ_ONCE(output->following))
		schedule_work(&output->follow_work);
}

int rkdrm_follow_sink(struct rkdrm_output *output)
{
	struct platform_device *follower;

	INIT_WORK(&output->follow_work, follow_again);
	if (!output->sink_node) {
		if (output->ops->detect)
			rkdrm_output_set_monitor(output, true);
		return 0;
	}

	follower = rkdrm_output_add_child(output, FOLLOWER_NAME);
	if (IS_ERR(follower))
		return PTR_ERR(follower);

	output->follower = follower;
	WRITE_ONCE(output->following, true);
	return 0;
}

void rkdrm_unfollow_sink(struct rkdrm_output *output)
{
	WRITE_ONCE(output->following, false);
	cancel_work_sync(&output->follow_work);

	platform_device_unregister(output->follower);

	/* The sink may have gone at the same moment. */
	cancel_work_sync(&output->follow_work);
	output->follower = NULL;

	if (output->has_monitor)
		rkdrm_output_set_monitor(output, false);
}
