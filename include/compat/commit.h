/* SPDX-License-Identifier: GPL-2.0-only */
/* For the files that make a commit of their own. */

#ifndef RKDRM_COMPAT_COMMIT_H
#define RKDRM_COMPAT_COMMIT_H

#ifdef RKDRM_HAVE_ATOMIC_COMMIT
#define compat_commit drm_atomic_commit
#else
#define drm_atomic_commit_alloc drm_atomic_state_alloc
#define drm_atomic_commit_put drm_atomic_state_put

#undef drm_atomic_commit
static inline int compat_commit(struct drm_atomic_state *commit)
{
	return drm_atomic_commit(commit);
}

#define drm_atomic_commit drm_atomic_state
#endif

#endif
