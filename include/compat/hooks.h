/* SPDX-License-Identifier: GPL-2.0-only */
/* Hooks of the core whose arguments differ between kernels. This follows core.h. */

#ifndef RKDRM_COMPAT_HOOKS_H
#define RKDRM_COMPAT_HOOKS_H

/* For get_format_info. It only looks, and leaves the answer to DRM. */
#ifdef RKDRM_HAVE_FORMAT_HOOK_COMMAND
static inline const struct drm_format_info *compat_format_info(const struct drm_mode_fb_cmd2 *cmd)
{
	rkdrm_afbc_explain_format(cmd->pixel_format, cmd->modifier[0]);
	return NULL;
}
#else
static inline const struct drm_format_info *compat_format_info(u32 fourcc, u64 modifier)
{
	rkdrm_afbc_explain_format(fourcc, modifier);
	return NULL;
}
#endif

/* For atomic_async_check. It takes cursor updates, and no tearing flip. */
#ifdef RKDRM_HAVE_ASYNC_CHECK_FLIP
static inline int compat_async_check(struct drm_plane *plane, struct drm_atomic_commit *commit,
				     bool flip)
{
	return flip ? -EINVAL : rkdrm_cursor_check(plane, commit);
}
#else
#define compat_async_check rkdrm_cursor_check
#endif

#endif
