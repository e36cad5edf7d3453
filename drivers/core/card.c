// SPDX-License-Identifier: GPL-2.0-only
/* The DRM device, from bind to unbind. */

#include <linux/component.h>
#include <linux/dma-mapping.h>
#include <linux/module.h>

#include <drm/drm_client.h>
#include <drm/drm_drv.h>
#include <drm/drm_file.h>
#include <drm/drm_gem.h>
#include <drm/drm_ioctl.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_vblank.h>

#include <compat/driver.h>

#include "contiguous.h"
#include "debug.h"
#include "handover.h"
#include "iommu.h"

static void card_postclose(struct drm_device *drm, struct drm_file *file)
{
	rkdrm_master_file_closed();
}

DEFINE_DRM_GEM_FOPS(card_fops);

static const struct drm_driver card_driver = {
	/* Mesa and modetest know the hardware by this name. */
	.name = "rockchip",
	.desc = "rkdrm",
	.major = 1,
	.driver_features = DRIVER_MODESET | DRIVER_ATOMIC | DRIVER_GEM,
	.fops = &card_fops,
	.postclose = card_postclose,
	.dumb_create = rkdrm_gem_dumb_create,
	.gem_create_object = rkdrm_contiguous_alloc,
	.gem_prime_import_sg_table = rkdrm_gem_import,
	.debugfs_init = rkdrm_debugfs_init,
	COMPAT_FBDEV_OPS
	COMPAT_PRIME_OPS
	COMPAT_DATE
};

/* A reset cannot report that it had no memory. */
static bool all_have_states(struct drm_device *drm)
{
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;
	struct drm_plane *plane;
	struct drm_crtc *crtc;
	bool all = true;

	drm_for_each_plane(plane, drm)
		all = all && plane->state;
	drm_for_each_crtc(crtc, drm)
		all = all && crtc->state;

	drm_connector_list_iter_begin(drm, &iter);
	drm_for_each_connector_iter(connector, &iter)
		all = all && connector->state;
	drm_connector_list_iter_end(&iter);

	return all;
}

static int register_card(struct rkdrm_device *rkdrm)
{
	struct drm_device *drm = &rkdrm->drm;
	int ret;

	/* The log has the reason for each output. */
	if (!drm->mode_config.num_crtc)
		return -ENODEV;

	/* The controllers put out 32-bit addresses; an IOMMU reaches all memory from those. */
	ret = dma_coerce_mask_and_coherent(drm->dev, DMA_BIT_MASK(rkdrm->domain ? 64 : 32));
	if (ret)
		return ret;
	dma_set_max_seg_size(drm->dev, UINT_MAX);

	ret = rkdrm_look_init_connectors(drm) ?:
	      rkdrm_writeback_init(rkdrm) ?:
	      rkdrm_faults_init(rkdrm) ?:
	      rkdrm_dumps_init(rkdrm) ?:
	      drm_vblank_init(drm, drm->mode_config.num_crtc);
	if (ret)
		return ret;
	drm->max_vblank_count = U32_MAX;

	rkdrm_clones_allow(drm);
	rkdrm_reference_init(rkdrm);
	rkdrm_dclk_init_plls(rkdrm);
	drm_mode_config_reset(drm);
	if (!all_have_states(drm))
		return -ENOMEM;

	rkdrm_look_reset_connectors(drm);

	drm_kms_helper_poll_init(drm);

	/* A firmware framebuffer lets go of the panel's supply when it is evicted. */
	ret = rkdrm_handover(rkdrm) ?:
	      compat_evict_framebuffers(&card_driver) ?:
	      drm_dev_register(drm, 0);
	if (ret) {
		drm_kms_helper_poll_fini(drm);
		rkdrm_shut_down_for_good(rkdrm);
	}

	return ret;
}

struct rkdrm_device *rkdrm_card_create(struct device *dev, const struct rkdrm_parts *parts)
{
	struct rkdrm_device *rkdrm;
	int ret;

	rkdrm = devm_drm_dev_alloc(dev, &card_driver, struct rkdrm_device, drm);
	if (IS_ERR(rkdrm))
		return rkdrm;

	rkdrm->parts = *parts;

	ret = rkdrm_iommu_init(rkdrm) ?: rkdrm_mode_config_init(rkdrm);
	if (ret)
		return ERR_PTR(ret);

	ret = component_bind_all(dev, rkdrm);
	if (ret)
		return ERR_PTR(ret);

	ret = register_card(rkdrm);
	if (ret) {
		component_unbind_all(dev, rkdrm);
		return ERR_PTR(ret);
	}

	return rkdrm;
}

void rkdrm_card_start_console(struct rkdrm_device *rkdrm)
{
	drm_client_setup(&rkdrm->drm, NULL);
}

static void release_connectors(struct drm_client_dev *client)
{
	struct drm_mode_set *set;

	guard(mutex)(&client->modeset_mutex);

	drm_client_for_each_modeset(set, client) {
		while (set->num_connectors)
			drm_connector_put(set->connectors[--set->num_connectors]);
		drm_mode_destroy(client->dev, set->mode);
		set->mode = NULL;
		set->fb = NULL;
	}
}

/* While fb0 is open the console would keep its connectors, and a bridge's must go with the bridge. */
static void take_connectors_from_clients(struct drm_device *drm)
{
	struct drm_client_dev *client;
	struct drm_encoder *encoder;

	/* Or a hotplug would give them back. */
	drm_for_each_encoder(encoder, drm)
		encoder->possible_crtcs = 0;

	guard(mutex)(&drm->clientlist_mutex);

	list_for_each_entry(client, &drm->clientlist, list)
		release_connectors(client);
}

void rkdrm_card_destroy(struct rkdrm_device *rkdrm)
{
	struct drm_device *drm = &rkdrm->drm;

	drm_kms_helper_poll_fini(drm);
	rkdrm_dumps_close(rkdrm);
	rkdrm_shut_down_for_good(rkdrm);
	take_connectors_from_clients(drm);
	drm_dev_unplug(drm);
	component_unbind_all(drm->dev, rkdrm);
}
