/* SPDX-License-Identifier: GPL-2.0-only */
/* For the one file that defines a struct drm_driver. */

#ifndef RKDRM_COMPAT_DRIVER_H
#define RKDRM_COMPAT_DRIVER_H

#include <linux/aperture.h>

#include <drm/drm_drv.h>
#include <drm/drm_prime.h>

#if defined(RKDRM_HAVE_FBDEV_DMA_SETUP)
#include <drm/drm_fbdev_dma.h>
#define compat_fbdev_setup drm_fbdev_dma_setup
#define COMPAT_FBDEV_OPS
#elif defined(RKDRM_HAVE_CLIENTS_DIRECTORY)
#include <drm/clients/drm_client_setup.h>
#include <drm/drm_fbdev_dma.h>
#define COMPAT_FBDEV_OPS DRM_FBDEV_DMA_DRIVER_OPS,
#else
#ifdef RKDRM_HAVE_FBDEV_GENERIC_HEADER
#include <drm/drm_fbdev_generic.h>
#endif
#include <drm/drm_fb_helper.h>
#define compat_fbdev_setup drm_fbdev_generic_setup
#define COMPAT_FBDEV_OPS
#endif

#ifdef compat_fbdev_setup
static inline void drm_client_setup(struct drm_device *drm, const struct drm_format_info *format)
{
	compat_fbdev_setup(drm, 32);
}
#endif

#ifdef RKDRM_HAVE_DRIVER_PRIME_MMAP
#define COMPAT_PRIME_OPS \
	.prime_handle_to_fd = drm_gem_prime_handle_to_fd, \
	.prime_fd_to_handle = drm_gem_prime_fd_to_handle, \
	.gem_prime_mmap = drm_gem_prime_mmap,
#else
#define COMPAT_PRIME_OPS
#endif

#ifdef RKDRM_HAVE_DRIVER_DATE
#define COMPAT_DATE .date = "0",
#else
#define COMPAT_DATE
#endif

#ifdef RKDRM_HAVE_DRM_APERTURE
#include <drm/drm_aperture.h>
#endif

static inline int compat_evict_framebuffers(const struct drm_driver *driver)
{
#ifdef RKDRM_HAVE_DRM_APERTURE
	return drm_aperture_remove_framebuffers(driver);
#else
	return aperture_remove_all_conflicting_devices(driver->name);
#endif
}

#endif
