/* SPDX-License-Identifier: GPL-2.0-only */
/* The MCU (8080) block, which is the same in every VOP that has one. */

#ifndef RKDRM_MCU_BUS_H
#define RKDRM_MCU_BUS_H

#include <linux/ktime.h>
#include <linux/spinlock.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include <rkdrm/lib/mcu_timing.h>
#include <rkdrm/mcu.h>

struct device;
struct rkdrm_crtc;
struct rkdrm_crtc_state;

struct rkdrm_mcu_bus_desc {
	u16 control;	/* offsets */
	u16 port;
	bool can_read;
	bool has_one_clock;	/* otherwise commands are told to take the pixel clock */
	/* Otherwise commands go through the output mode like pixels, and need the plain one. */
	bool commands_pass_intact;
	/* For commands, if the device tree has no mcu-bypass-timing. Else they take the pixels'. */
	struct rkdrm_mcu_timing command_timing;
};

struct rkdrm_mcu_bus {
	struct rkdrm_mcu base;

	/* The controller fills these in before rkdrm_mcu_bus_init(). */
	struct device *dev;
	const struct rkdrm_mcu_bus_desc *desc;
	void __iomem *regs;
	/* A paced frame starts under it, and so never takes half a commit. */
	spinlock_t *lock;
	/* Has the next frame take all that was set, and the commands' format or the pixels'. */
	void (*latch)(struct rkdrm_mcu_bus *bus, bool for_commands);

	/* private: */
	struct rkdrm_crtc *crtc;
	u32 frame_us;
	bool hold;
	bool formats_differ;
	u8 unwired_blue_pins;
	u32 pixel_timing;		/* both as bits of the control register */
	u32 command_timing;
	u32 control;			/* as last written */
	struct rkdrm_mcu_pacing *pacing;
	bool started;			/* the CRTC wants frames */

	struct workqueue_struct *queue;
	struct work_struct work;
	wait_queue_head_t wait;

	/* Under @lock. */
	bool paced;			/* the work is starting them, one by one */
	bool wanted;			/* the next one is due */
	bool armed;			/* it starts at the next TE */
	bool vblank_on;
	bool tear_missed;
	ktime_t frame_end;

	ktime_t next_vblank;		/* the work's own */
};

int rkdrm_mcu_bus_init(struct rkdrm_mcu_bus *bus);

/*
 * Holds the bus for the MCU route of @state and returns true, or else switches it off.
 * Then let the port leave standby, and call rkdrm_mcu_bus_ready_for_commands().
 */
bool rkdrm_mcu_bus_enable(struct rkdrm_mcu_bus *bus, const struct rkdrm_crtc_state *state);
void rkdrm_mcu_bus_start(struct rkdrm_mcu_bus *bus);
/* Lets the last frame end. The panel keeps its picture. */
void rkdrm_mcu_bus_stop(struct rkdrm_mcu_bus *bus);

/* Both for a bus that is not started. The first latches what the port has been asked to. */
void rkdrm_mcu_bus_run_unseen_frame(struct rkdrm_mcu_bus *bus);
void rkdrm_mcu_bus_ready_for_commands(struct rkdrm_mcu_bus *bus);

/* For a bus as a bootloader left it. The second lets its frame end. */
bool rkdrm_mcu_bus_is_on(const struct rkdrm_mcu_bus_desc *desc, void __iomem *regs);
void rkdrm_mcu_bus_hold_as_found(struct rkdrm_mcu_bus *bus);

/* The first needs the bus's lock. */
void rkdrm_mcu_bus_picture_changed(struct rkdrm_mcu_bus *bus);
void rkdrm_mcu_bus_set_vblank(struct rkdrm_mcu_bus *bus, bool on);

#endif
