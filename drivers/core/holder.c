// SPDX-License-Identifier: GPL-2.0-only
/*
 * Holds what an output needs of other drivers, such as its PHY. The output
 * must not wait for those (see master.c), so a child device does.
 */

#include <linux/module.h>
#include <linux/phy/phy.h>
#include <linux/platform_device.h>

#include "core.h"

#define HOLDER_NAME	"rkdrm-link"

static void exit_phy(void *phy)
{
	phy_exit(phy);
}

static void restore_pin(void *module)
{
	__module_get(module);
}

struct phy *devm_rkdrm_output_get_phy(struct rkdrm_output *output, struct device *holder,
				      struct device_node *node)
{
	struct device_node *provider __free(device_node) = of_parse_phandle(node, "phys", 0);
	struct phy *phy;
	int ret;

	if (!of_device_is_available(provider)) {
		dev_err(output->part.dev, "%pOF: phys is %pOF; it must name an enabled PHY\n",
			node, provider);
		rkdrm_output_expect_no_panel(output);
		return ERR_PTR(-ENODEV);
	}

	phy = devm_of_phy_get_by_index(holder, node, 0);
	if (IS_ERR(phy))
		return ERR_PTR(dev_err_probe(holder, PTR_ERR(phy), "cannot get the PHY %pOF\n",
					     provider));

	if (!device_link_add(holder, phy->dev.parent, DL_FLAG_AUTOPROBE_CONSUMER))
		return ERR_PTR(dev_err_probe(holder, -EINVAL, "cannot link to the PHY %pOF\n",
					     provider));

	/* With the link the PHY's module need not be pinned, and rmmod works in any order. */
	ret = devm_add_action(holder, restore_pin, phy->ops->owner);
	if (ret)
		return ERR_PTR(ret);

	module_put(phy->ops->owner);

	ret = phy_init(phy) ?: devm_add_action_or_reset(holder, exit_phy, phy);
	return ret ? ERR_PTR(ret) : phy;
}
EXPORT_SYMBOL_GPL(devm_rkdrm_output_get_phy);

static int holder_probe(struct platform_device *pdev)
{
	struct rkdrm_output *output = rkdrm_output_of_child(pdev);

	return output->ops->acquire(output, &pdev->dev) ?: rkdrm_follow_sink(output);
}

static void holder_remove(struct platform_device *pdev)
{
	rkdrm_unfollow_sink(rkdrm_output_of_child(pdev));
}

struct platform_driver rkdrm_holder_driver = {
	.probe = holder_probe,
	.compat_remove = holder_remove,
	.driver = {
		.name = HOLDER_NAME,
		.suppress_bind_attrs = true,
	},
};

int rkdrm_output_follow(struct rkdrm_output *output)
{
	if (!output->ops->acquire)
		return rkdrm_follow_sink(output);

	output->holder = rkdrm_output_add_child(output, HOLDER_NAME);
	return PTR_ERR_OR_ZERO(output->holder);
}
EXPORT_SYMBOL_GPL(rkdrm_output_follow);

void rkdrm_output_unfollow(struct rkdrm_output *output)
{
	if (output->ops->acquire)
		platform_device_unregister(output->holder);
	else
		rkdrm_unfollow_sink(output);

	cancel_work_sync(&output->hotplug_work);
}
EXPORT_SYMBOL_GPL(rkdrm_output_unfollow);
