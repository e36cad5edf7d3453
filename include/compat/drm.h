/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_COMPAT_DRM_H
#define RKDRM_COMPAT_DRM_H

#include <drm/drm_atomic.h>
#include <drm/drm_edid.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_panel.h>

/* This hides the function of the same name, which rkdrm does not call. */
#ifndef RKDRM_HAVE_ATOMIC_COMMIT
#define drm_atomic_commit drm_atomic_state
#endif

#ifndef RKDRM_HAVE_EDID_ADD_MODES
static inline int compat_edid_add_modes(struct drm_connector *connector,
					const struct drm_edid *edid)
{
	return drm_edid_connector_update(connector, edid);
}
#else
static inline int compat_edid_add_modes(struct drm_connector *connector,
					const struct drm_edid *edid)
{
	drm_edid_connector_update(connector, edid);
	return drm_edid_connector_add_modes(connector);
}
#endif

#ifndef RKDRM_HAVE_PANEL_ALLOC
static inline void *compat_panel_alloc(struct device *dev, size_t size, size_t offset,
				       const struct drm_panel_funcs *funcs, int connector_type)
{
	void *container = devm_kzalloc(dev, size, GFP_KERNEL);

	if (!container)
		return ERR_PTR(-ENOMEM);

	drm_panel_init(container + offset, dev, funcs, connector_type);
	return container;
}

#define devm_drm_panel_alloc(dev, type, member, funcs, connector_type) \
	compat_panel_alloc(dev, sizeof(type), offsetof(type, member), funcs, connector_type)
#endif

/* No header shows when of_drm_find_panel() began to take a reference; these two came together. */
#ifndef RKDRM_HAVE_OF_ORIENTATION
#define drm_of_get_panel_orientation of_drm_get_panel_orientation
#define drm_panel_put(panel) ((void)(panel))
#endif

#ifndef RKDRM_HAVE_BRIDGE_REFCOUNT
#define of_drm_find_and_get_bridge of_drm_find_bridge
#define drm_bridge_put(bridge) ((void)(bridge))
#endif

/* The core offers no format of this value. */
#ifndef DRM_FORMAT_NV20
#define DRM_FORMAT_NV20 DRM_FORMAT_INVALID
#define DRM_FORMAT_NV30 DRM_FORMAT_INVALID
#endif

/* The standard BACKGROUND_COLOR, as 0xRRGGBB. */
static inline u32 compat_background_color(const struct drm_crtc_state *state)
{
#ifdef RKDRM_HAVE_BACKGROUND_COLOR
	return DRM_ARGB64_GETR_BPC(state->background_color, 8) << 16 |
	       DRM_ARGB64_GETG_BPC(state->background_color, 8) << 8 |
	       DRM_ARGB64_GETB_BPC(state->background_color, 8);
#else
	return 0;
#endif
}

#ifndef RKDRM_HAVE_BACKGROUND_COLOR
#define drm_crtc_attach_background_color_property(crtc) ((void)(crtc))
#endif

/* Prepares @panel, and says whether that worked. */
static inline bool compat_panel_prepare(struct drm_panel *panel)
{
#ifdef RKDRM_HAVE_PANEL_VOID_PREPARE
	drm_panel_prepare(panel);
	return panel->prepared;
#else
	return !drm_panel_prepare(panel);
#endif
}

#endif
