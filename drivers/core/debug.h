/* SPDX-License-Identifier: GPL-2.0-only */
/* The debugging aids, and what watches over the hardware. */

#ifndef RKDRM_CORE_DEBUG_H
#define RKDRM_CORE_DEBUG_H

#include <rkdrm/debug.h>

#include "core.h"

struct dentry;

/* Under event_lock: the state of @plane if @crtc was last told to show it, or else NULL. */
static inline const struct rkdrm_plane_state *rkdrm_plane_shown(struct drm_plane *plane,
								struct rkdrm_crtc *crtc)
{
	const struct rkdrm_plane_state *state = READ_ONCE(to_rkdrm_plane(plane)->flushed);

	return state && state->base.crtc == &crtc->base && state->base.visible ? state : NULL;
}

/* dump.c */
int rkdrm_dumps_init(struct rkdrm_device *rkdrm);
void rkdrm_dumps_add_files(struct rkdrm_crtc *crtc, struct dentry *port_directory);
void rkdrm_dumps_close(struct rkdrm_device *rkdrm);
void rkdrm_dump_flushed(struct rkdrm_crtc *crtc);

/* faults.c */
int rkdrm_faults_init(struct rkdrm_device *rkdrm);
void rkdrm_faults_note_start(struct rkdrm_crtc *crtc, const struct rkdrm_timing *timing);
void rkdrm_report_no_frames(struct rkdrm_crtc *crtc, unsigned int ms);
void rkdrm_report_no_latch(struct rkdrm_crtc *crtc, unsigned int ms);
int rkdrm_faults_show(struct seq_file *m, void *unused);

/* flush.c */
bool rkdrm_flush_give_up(struct rkdrm_crtc *crtc, unsigned int max_checks);
void rkdrm_flush_keep_buffers(struct drm_atomic_commit *commit);
int rkdrm_flush_bars(struct rkdrm_crtc *crtc, enum rkdrm_bars bars);

/* stall.c */
void rkdrm_stall_init(struct rkdrm_crtc *crtc);
void rkdrm_stall_watch(struct rkdrm_crtc *crtc);
void rkdrm_stall_stop(struct rkdrm_crtc *crtc);

/* summary.c */
int rkdrm_summary_show(struct seq_file *m, void *unused);

#endif
