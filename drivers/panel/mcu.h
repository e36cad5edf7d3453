/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_PANEL_MCU_H
#define RKDRM_PANEL_MCU_H

#include <linux/spinlock.h>

#include <rkdrm/mcu.h>

#include "panel.h"

#define MCU_MAX_CANDIDATES	16
#define MCU_MAX_READS		64

/* What one run of a sequence has read, and after which command each byte. */
struct mcu_reads {
	struct {
		u8 command;
		u8 value;
		bool is_first;
	} bytes[MCU_MAX_READS];
	unsigned int count;
};

struct mcu_panel {
	struct simple_panel *panel;
	struct rkdrm_mcu_pacing pacing;
	int tear_irq;

	const struct panel_description *candidates[MCU_MAX_CANDIDATES];
	unsigned int num_candidates;

	/* These belong to whoever has the bus. */
	struct mcu_reads reading;
	u8 last_command;
	bool after_command;
	bool reads_explained;

	spinlock_t reads_lock;		/* guards the rest */
	struct mcu_reads init_reads;
	struct mcu_reads frame_reads;
	u64 frame_runs;
};

/* mcu_id.c */
int mcu_panel_read_candidates(struct mcu_panel *mcu);

#endif
