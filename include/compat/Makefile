# SPDX-License-Identifier: GPL-2.0-only
#
# Finds what the kernel's headers offer. Stable and vendor kernels carry
# backports, so a version number would not tell.

# $(call rkdrm-probe,NAME,header,pattern) defines RKDRM_HAVE_NAME if the header matches.
rkdrm-probe = $(if $(shell grep -ls -e '$(strip $3)' $(srctree)/include/$(strip $2)),-DRKDRM_HAVE_$1)

rkdrm-compat-flags := \
	$(call rkdrm-probe,ATOMIC_COMMIT,	drm/drm_atomic.h,	^struct drm_atomic_commit {) \
	$(call rkdrm-probe,CLIENTS_DIRECTORY,	drm/clients/drm_client_setup.h, drm_client_setup) \
	$(call rkdrm-probe,FBDEV_DMA_SETUP,	drm/drm_fbdev_dma.h,	drm_fbdev_dma_setup) \
	$(call rkdrm-probe,FBDEV_GENERIC_HEADER, drm/drm_fbdev_generic.h, drm_fbdev_generic_setup) \
	$(call rkdrm-probe,DRIVER_DATE,		drm/drm_drv.h,		char \*date;) \
	$(call rkdrm-probe,DRIVER_PRIME_MMAP,	drm/drm_drv.h,		\*gem_prime_mmap) \
	$(call rkdrm-probe,DRM_APERTURE,	drm/drm_aperture.h,	drm_aperture_remove_framebuffers) \
	$(call rkdrm-probe,EDID_ADD_MODES,	drm/drm_edid.h,		drm_edid_connector_add_modes) \
	$(call rkdrm-probe,ADD_OVERRIDE_MODES,	drm/drm_edid.h,		drm_add_override_edid_modes) \
	$(call rkdrm-probe,OF_ORIENTATION,	drm/drm_of.h,		drm_of_get_panel_orientation) \
	$(call rkdrm-probe,ASYNC_CHECK_FLIP,	drm/drm_modeset_helper_vtables.h, state. bool flip.;) \
	$(call rkdrm-probe,BACKGROUND_COLOR,	drm/drm_blend.h,	attach_background_color_property) \
	$(call rkdrm-probe,FORMAT_HOOK_COMMAND,	drm/drm_mode_config.h,	get_format_info..const struct) \
	$(call rkdrm-probe,VBLANK_CONFIG,	drm/drm_vblank.h,	drm_crtc_vblank_on_config) \
	$(call rkdrm-probe,BRIDGE_REFCOUNT,	drm/drm_bridge.h,	of_drm_find_and_get_bridge) \
	$(call rkdrm-probe,BRIDGE_OLD_STATE,	drm/drm_bridge.h,	drm_bridge_state \*old_bridge_state) \
	$(call rkdrm-probe,RESET_CRTC,		drm/drm_atomic_helper.h, drm_atomic_helper_reset_crtc) \
	$(if $(shell grep -lsw drm_dsc_setup_rc_params $(objtree)/Module.symvers),-DRKDRM_HAVE_DSC_TABLES) \
	$(call rkdrm-probe,PANEL_ALLOC,		drm/drm_panel.h,	devm_drm_panel_alloc) \
	$(call rkdrm-probe,PANEL_VOID_PREPARE,	drm/drm_panel.h,	^void drm_panel_prepare) \
	$(call rkdrm-probe,PAGING_DOMAIN_ALLOC,	linux/iommu.h,		iommu_paging_domain_alloc) \
	$(call rkdrm-probe,IOMMU_MAP_ATOMIC,	linux/iommu.h,		iommu_map_atomic) \
	$(call rkdrm-probe,VM_FLAGS_MOD,	linux/mm.h,		vm_flags_mod) \
	$(call rkdrm-probe,INT_REMOVE,		linux/platform_device.h, int .\*remove.)

# Not empty if the kernel has dw-hdmi-qp, and late enough to take each infoframe by itself.
rkdrm-has-hdmi-qp := $(and $(CONFIG_DRM_DW_HDMI_QP), \
	$(call rkdrm-probe,INFOFRAME_HOOKS,	drm/drm_bridge.h,	hdmi_write_avi_infoframe))

# Likewise dw-mipi-dsi2, if bridges count their references: its panel bridge may outlive the panel.
rkdrm-has-dsi2 := $(and $(CONFIG_DRM_DW_MIPI_DSI2), \
	$(call rkdrm-probe,BRIDGE_REFCOUNT,	drm/drm_bridge.h,	of_drm_find_and_get_bridge))
