// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MCU (8080) bus. Its pins carry either frames or, in bypass, what the CPU
 * writes to a port. A held VOP starts a frame only when it is told to.
 *
 * Commands pass through the same swap and packing as pixels, and those change
 * only when a frame starts. So where the two need different formats, a frame
 * runs in bypass, unseen, to latch that of the commands.
 *
 * The control register belongs to whoever has the bus; pace.c has it between
 * vop_pace_resume() and vop_pace_pause().
 */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/iopoll.h>

#include "vop.h"

#define MCU_PIX_TOTAL		GENMASK(5, 0)
#define MCU_CS_START		GENMASK(9, 6)
#define MCU_CS_END		GENMASK(15, 10)
#define MCU_RW_START		GENMASK(19, 16)
#define MCU_RW_END		GENMASK(25, 20)
#define MCU_BYPASS_ON_DCLK	BIT(26)
#define MCU_HOLD		BIT(27)
#define MCU_START_FRAME		BIT(28)	/* when written */
#define MCU_IDLE		BIT(28)	/* when read */
#define MCU_RS			BIT(29)
#define MCU_BYPASS		BIT(30)
#define MCU_ENABLE		BIT(31)

#define MCU_ON			(MCU_ENABLE | MCU_BYPASS_ON_DCLK)

#define IDLE_POLL_US		200

static struct vop *to_vop(struct rkdrm_mcu *bus)
{
	return container_of(bus, struct vop, mcu.bus);
}

static u32 timing_bits(const struct rkdrm_mcu_timing *timing)
{
	return FIELD_PREP(MCU_PIX_TOTAL, timing->pix_total) |
	       FIELD_PREP(MCU_CS_START, timing->cs_start) | FIELD_PREP(MCU_CS_END, timing->cs_end) |
	       FIELD_PREP(MCU_RW_START, timing->rw_start) | FIELD_PREP(MCU_RW_END, timing->rw_end);
}

static void set_control(struct vop *vop, u32 control)
{
	if (control == vop->mcu.control)
		return;

	vop->mcu.control = control;
	writel_relaxed(control, vop->regs + vop->soc->mcu->control);
}

bool vop_mcu_is_idle(struct vop *vop)
{
	return readl_relaxed(vop->regs + vop->soc->mcu->control) & MCU_IDLE;
}

void vop_mcu_wait_until_idle(struct vop *vop)
{
	s64 left_us = ktime_us_delta(vop->mcu.frame_end, ktime_get());
	bool idle;

	if (left_us > 0)
		usleep_range(left_us, left_us + IDLE_POLL_US / 4);

	if (readx_poll_timeout(vop_mcu_is_idle, vop, idle, idle, IDLE_POLL_US, vop_timeout_us(vop)))
		dev_err_ratelimited(vop->part.dev, "an MCU frame did not end within %u us\n",
				    vop_timeout_us(vop));
}

void vop_mcu_start_frame(struct vop *vop)
{
	lockdep_assert_held(&vop->lock);

	writel_relaxed(vop->mcu.control | MCU_START_FRAME, vop->regs + vop->soc->mcu->control);
	vop->mcu.frame_end = ktime_add_us(ktime_get(), vop->frame_us);
}

/* Latches all that was set, with @format. The bus must be held and idle, and is so again after. */
static void run_unseen_frame(struct vop *vop, struct vop_format format)
{
	set_control(vop, MCU_ON | MCU_HOLD | MCU_BYPASS | MCU_RS | vop->mcu.pixel_timing);

	scoped_guard(spinlock_irq, &vop->lock) {
		vop_set_format(vop, format);
		vop_request_latch(vop);
		vop_mcu_start_frame(vop);
	}

	vop_mcu_wait_until_idle(vop);
}

static bool formats_differ(struct vop *vop)
{
	return vop->format.mode != vop->mcu.command_format.mode ||
	       vop->format.swap != vop->mcu.command_format.swap;
}

/* Nearly every sequence starts with a command, so RS starts low. */
static void enter_bypass(struct vop *vop)
{
	set_control(vop, MCU_ON | MCU_HOLD | MCU_BYPASS | vop->mcu.command_timing);
}

static void leave_bypass(struct vop *vop)
{
	if (formats_differ(vop)) {
		scoped_guard(spinlock_irq, &vop->lock) {
			vop_set_format(vop, vop->format);
			vop_request_latch(vop);
		}
	}

	set_control(vop, MCU_ON | MCU_HOLD | MCU_RS | vop->mcu.pixel_timing);
}

void vop_mcu_run_between_frames(struct vop *vop)
{
	vop_mcu_wait_until_idle(vop);
	if (formats_differ(vop))
		run_unseen_frame(vop, vop->mcu.command_format);

	enter_bypass(vop);
	vop->mcu.pacing->between_frames(vop->mcu.pacing);
	leave_bypass(vop);
}

static void resume_frames(struct vop *vop)
{
	const struct rkdrm_mcu_pacing *pacing = vop->mcu.pacing;

	leave_bypass(vop);

	if (vop->route.mcu.hold || (pacing && (pacing->on_tear || pacing->between_frames)))
		vop_pace_resume(vop);
	else
		set_control(vop, vop->mcu.control & ~MCU_HOLD);
}

/* A frame that was cut short would leave the panel's write pointer in mid-screen. */
static void pause_frames(struct vop *vop)
{
	vop_pace_pause(vop);
	set_control(vop, vop->mcu.control | MCU_HOLD);
	vop_mcu_wait_until_idle(vop);
}

static void bus_take(struct rkdrm_mcu *bus)
{
	struct vop *vop = to_vop(bus);

	if (vop->mcu.started) {
		pause_frames(vop);
		if (formats_differ(vop))
			run_unseen_frame(vop, vop->mcu.command_format);
	}

	enter_bypass(vop);
}

static void bus_release(struct rkdrm_mcu *bus, struct rkdrm_mcu_pacing *pacing)
{
	struct vop *vop = to_vop(bus);

	vop->mcu.pacing = pacing;
	if (vop->mcu.started)
		resume_frames(vop);
}

/* Where only each colour's top pins are wired, a byte lies on blue's and then green's. */
static unsigned int unwired_blue_pins(struct vop *vop)
{
	const struct rkdrm_pixel_bus *bus = &vop->route.bus;

	if (bus->packing != RKDRM_PACK_888 || bus->depth == RKDRM_DEPTH_888)
		return 0;

	return bus->depth == RKDRM_DEPTH_666 ? 2 : 3;
}

#define FIRST_WIRED_GREEN_PIN	10

static void bus_write(struct rkdrm_mcu *bus, bool is_data, u8 byte)
{
	struct vop *vop = to_vop(bus);
	unsigned int gap = unwired_blue_pins(vop);
	u32 pins = (u8)(byte << gap) | byte >> (8 - gap) << FIRST_WIRED_GREEN_PIN;

	set_control(vop, is_data ? vop->mcu.control | MCU_RS : vop->mcu.control & ~MCU_RS);
	writel_relaxed(pins, vop->regs + vop->soc->mcu->port);
}

static u8 bus_read(struct rkdrm_mcu *bus)
{
	struct vop *vop = to_vop(bus);
	unsigned int gap = unwired_blue_pins(vop);
	u32 pins;

	set_control(vop, vop->mcu.control | MCU_RS);
	pins = readl_relaxed(vop->regs + vop->soc->mcu->port);

	return (u8)pins >> gap | pins >> FIRST_WIRED_GREEN_PIN << (8 - gap);
}

static void bus_tear(struct rkdrm_mcu *bus)
{
	vop_pace_tear(to_vop(bus));
}

#define WRITING_OPS .take = bus_take, .release = bus_release, .write = bus_write, .tear = bus_tear

static const struct rkdrm_mcu_ops writing_ops = { WRITING_OPS };
static const struct rkdrm_mcu_ops reading_ops = { WRITING_OPS, .read = bus_read };

int vop_mcu_init(struct vop *vop)
{
	vop->mcu.bus.ops = vop->soc->mcu->can_read ? &reading_ops : &writing_ops;

	return vop_pace_init(vop);
}

/* Leaves the bus ready for commands; or switches it off, if the pins carry something else. */
void vop_mcu_enable(struct vop *vop)
{
	const struct rkdrm_mcu_route *route = &vop->route.mcu;
	const struct vop_mcu_desc *desc = vop->soc->mcu;
	struct vop_mcu *mcu = &vop->mcu;

	mcu->pixel_timing = timing_bits(&route->pixels);
	mcu->command_timing = timing_bits(&route->commands) ?: timing_bits(&desc->command_timing) ?:
			      mcu->pixel_timing;
	mcu->command_format.mode = desc->commands_pass_intact ? vop->format.mode : VOP_OUTPUT_888;
	mcu->command_format.swap = RKDRM_SWAP_NONE;
	mcu->pacing = NULL;

	/* No value that is written has this bit, so the first is not skipped. */
	mcu->control = MCU_START_FRAME;

	if (!rkdrm_route_is_mcu(&vop->route)) {
		set_control(vop, 0);
		return;
	}

	set_control(vop, MCU_ON | MCU_HOLD | MCU_BYPASS | MCU_RS | mcu->pixel_timing);

	scoped_guard(spinlock_irq, &vop->lock) {
		vop_set(vop, vop->soc->fields->standby, 0);
		vop_write_changes(vop);
	}

	run_unseen_frame(vop, mcu->command_format);
}

bool vop_mcu_is_on(const struct vop_mcu_desc *desc, void __iomem *regs)
{
	return desc && readl_relaxed(regs + desc->control) & MCU_ENABLE;
}

/* Lets the bootloader's frame end. */
void vop_mcu_hold_as_found(struct vop *vop)
{
	vop->mcu.control = readl_relaxed(vop->regs + vop->soc->mcu->control) & ~MCU_START_FRAME;
	set_control(vop, vop->mcu.control | MCU_HOLD);
	vop_mcu_wait_until_idle(vop);
}

/* Closes the bootloader's windows, in a frame that the panel does not see. */
void vop_mcu_halt(struct vop *vop)
{
	vop_mcu_hold_as_found(vop);
	set_control(vop, vop->mcu.control | MCU_BYPASS);

	scoped_guard(spinlock_irq, &vop->lock) {
		vop_windows_close(vop);
		vop_request_latch(vop);
		vop_mcu_start_frame(vop);
	}

	vop_mcu_wait_until_idle(vop);
}

void vop_mcu_start(struct vop *vop)
{
	vop->mcu.started = true;
	resume_frames(vop);
}

/* The panel keeps its picture, and the bus is ready for commands again. */
void vop_mcu_stop(struct vop *vop)
{
	pause_frames(vop);
	vop->mcu.started = false;

	scoped_guard(spinlock_irq, &vop->lock)
		vop_windows_close(vop);

	run_unseen_frame(vop, vop->mcu.command_format);
}
