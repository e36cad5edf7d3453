// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MCU (8080) bus. Its pins carry either frames or, in bypass, what the CPU
 * writes to a port. A held VOP starts a frame only when it is told to.
 *
 * Commands pass through the same swap and packing as pixels, and those change
 * only when a frame starts. So where the two need different formats, a frame
 * runs in bypass, unseen, to latch that of the commands.
 *
 * The control register belongs to whoever has the bus; mcu_pace.c has it between
 * rkdrm_pace_resume() and rkdrm_pace_pause().
 */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/iopoll.h>

#include <rkdrm/crtc.h>

#include "mcu_bus.h"

#define MCU_PIX_TOTAL		GENMASK(5, 0)
#define MCU_CS_START		GENMASK(9, 6)
#define MCU_CS_END		GENMASK(15, 10)
#define MCU_RW_START		GENMASK(19, 16)
#define MCU_RW_END		GENMASK(25, 20)
#define MCU_TIMING		GENMASK(25, 0)
#define MCU_BYPASS_ON_DCLK	BIT(26)
#define MCU_HOLD		BIT(27)
#define MCU_START_FRAME		BIT(28)	/* when written */
#define MCU_IDLE		BIT(28)	/* when read */
#define MCU_RS			BIT(29)
#define MCU_BYPASS		BIT(30)
#define MCU_ENABLE		BIT(31)

#define IDLE_POLL_US		200

static struct rkdrm_mcu_bus *to_bus(struct rkdrm_mcu *base)
{
	return container_of(base, struct rkdrm_mcu_bus, base);
}

/* Long enough for the current frame and one more, on a busy machine. */
static u32 timeout_us(const struct rkdrm_mcu_bus *bus)
{
	return 2 * bus->frame_us + 500 * USEC_PER_MSEC;
}

static u32 timing_bits(const struct rkdrm_mcu_timing *timing)
{
	return FIELD_PREP(MCU_PIX_TOTAL, timing->pix_total) |
	       FIELD_PREP(MCU_CS_START, timing->cs_start) | FIELD_PREP(MCU_CS_END, timing->cs_end) |
	       FIELD_PREP(MCU_RW_START, timing->rw_start) | FIELD_PREP(MCU_RW_END, timing->rw_end);
}

static void set_control(struct rkdrm_mcu_bus *bus, u32 control)
{
	if (control == bus->control)
		return;

	bus->control = control;
	writel_relaxed(control, bus->regs + bus->desc->control);
}

bool rkdrm_mcu_is_idle(struct rkdrm_mcu_bus *bus)
{
	return readl_relaxed(bus->regs + bus->desc->control) & MCU_IDLE;
}

void rkdrm_mcu_wait_until_idle(struct rkdrm_mcu_bus *bus)
{
	s64 left_us = ktime_us_delta(bus->frame_end, ktime_get());
	bool idle;

	if (left_us > 0)
		usleep_range(left_us, left_us + IDLE_POLL_US / 4);

	if (readx_poll_timeout(rkdrm_mcu_is_idle, bus, idle, idle, IDLE_POLL_US, timeout_us(bus)))
		dev_err_ratelimited(bus->dev, "an MCU frame did not end within %u us\n",
				    timeout_us(bus));
}

void rkdrm_mcu_start_frame(struct rkdrm_mcu_bus *bus)
{
	lockdep_assert_held(bus->lock);

	writel_relaxed(bus->control | MCU_START_FRAME, bus->regs + bus->desc->control);
	bus->frame_end = ktime_add_us(ktime_get(), bus->frame_us);
}

static void hold(struct rkdrm_mcu_bus *bus, u32 control)
{
	set_control(bus, MCU_ENABLE | (bus->desc->has_one_clock ? 0 : MCU_BYPASS_ON_DCLK) | MCU_HOLD |
		    control);
}

/* The bus must be held and idle, and is so again after. */
void rkdrm_mcu_bus_run_unseen_frame(struct rkdrm_mcu_bus *bus)
{
	hold(bus, MCU_BYPASS | MCU_RS | bus->pixel_timing);

	scoped_guard(spinlock_irq, bus->lock)
		rkdrm_mcu_start_frame(bus);

	rkdrm_mcu_wait_until_idle(bus);
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_bus_run_unseen_frame);

void rkdrm_mcu_bus_ready_for_commands(struct rkdrm_mcu_bus *bus)
{
	bus->latch(bus, true);
	rkdrm_mcu_bus_run_unseen_frame(bus);
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_bus_ready_for_commands);

/* Nearly every sequence starts with a command, so RS starts low. */
static void enter_bypass(struct rkdrm_mcu_bus *bus)
{
	hold(bus, MCU_BYPASS | bus->command_timing);
}

static void leave_bypass(struct rkdrm_mcu_bus *bus)
{
	if (bus->formats_differ)
		bus->latch(bus, false);

	hold(bus, MCU_RS | bus->pixel_timing);
}

void rkdrm_mcu_run_between_frames(struct rkdrm_mcu_bus *bus)
{
	rkdrm_mcu_wait_until_idle(bus);
	if (bus->formats_differ)
		rkdrm_mcu_bus_ready_for_commands(bus);

	enter_bypass(bus);
	bus->pacing->between_frames(bus->pacing);
	leave_bypass(bus);
}

static void resume_frames(struct rkdrm_mcu_bus *bus)
{
	const struct rkdrm_mcu_pacing *pacing = bus->pacing;

	leave_bypass(bus);

	if (bus->hold || (pacing && (pacing->on_tear || pacing->between_frames)))
		rkdrm_pace_resume(bus);
	else
		set_control(bus, bus->control & ~MCU_HOLD);
}

/* A frame that was cut short would leave the panel's write pointer in mid-screen. */
static void pause_frames(struct rkdrm_mcu_bus *bus)
{
	rkdrm_pace_pause(bus);
	set_control(bus, bus->control | MCU_HOLD);
	rkdrm_mcu_wait_until_idle(bus);
}

static void bus_take(struct rkdrm_mcu *base)
{
	struct rkdrm_mcu_bus *bus = to_bus(base);

	if (bus->started) {
		pause_frames(bus);
		if (bus->formats_differ)
			rkdrm_mcu_bus_ready_for_commands(bus);
	}

	enter_bypass(bus);
}

static void bus_release(struct rkdrm_mcu *base, struct rkdrm_mcu_pacing *pacing)
{
	struct rkdrm_mcu_bus *bus = to_bus(base);

	bus->pacing = pacing;
	if (bus->started)
		resume_frames(bus);
}

/* Where only each colour's top pins are wired, a byte lies on blue's and then green's. */
static u8 unwired_blue_pins(const struct rkdrm_pixel_bus *pixels)
{
	if (pixels->packing != RKDRM_PACK_888 || pixels->depth == RKDRM_DEPTH_888)
		return 0;

	return pixels->depth == RKDRM_DEPTH_666 ? 2 : 3;
}

#define FIRST_WIRED_GREEN_PIN	10

static void bus_write(struct rkdrm_mcu *base, bool is_data, u8 byte)
{
	struct rkdrm_mcu_bus *bus = to_bus(base);
	unsigned int gap = bus->unwired_blue_pins;
	u32 pins = (u8)(byte << gap) | byte >> (8 - gap) << FIRST_WIRED_GREEN_PIN;

	set_control(bus, is_data ? bus->control | MCU_RS : bus->control & ~MCU_RS);
	writel_relaxed(pins, bus->regs + bus->desc->port);
}

static u8 bus_read(struct rkdrm_mcu *base)
{
	struct rkdrm_mcu_bus *bus = to_bus(base);
	unsigned int gap = bus->unwired_blue_pins;
	u32 pins;

	set_control(bus, bus->control | MCU_RS);
	pins = readl_relaxed(bus->regs + bus->desc->port);

	return (u8)pins >> gap | pins >> FIRST_WIRED_GREEN_PIN << (8 - gap);
}

static void bus_tear(struct rkdrm_mcu *base)
{
	rkdrm_pace_tear(to_bus(base));
}

#define WRITING_OPS .take = bus_take, .release = bus_release, .write = bus_write, .tear = bus_tear

static const struct rkdrm_mcu_ops writing_ops = { WRITING_OPS };
static const struct rkdrm_mcu_ops reading_ops = { WRITING_OPS, .read = bus_read };

int rkdrm_mcu_bus_init(struct rkdrm_mcu_bus *bus)
{
	bus->base.ops = bus->desc->can_read ? &reading_ops : &writing_ops;

	return rkdrm_pace_init(bus);
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_bus_init);

bool rkdrm_mcu_bus_enable(struct rkdrm_mcu_bus *bus, const struct rkdrm_crtc_state *state)
{
	const struct rkdrm_mcu_route *route = &state->route.mcu;
	const struct rkdrm_pixel_bus *pixels = &state->route.bus;

	bus->crtc = to_rkdrm_crtc(state->base.crtc);
	bus->frame_us = rkdrm_timing_frame_us(&state->timing);
	bus->hold = route->hold;
	bus->formats_differ = rkdrm_pixel_bus_port_swap(pixels) != RKDRM_SWAP_NONE ||
			      (pixels->packing != RKDRM_PACK_888 && !bus->desc->commands_pass_intact);
	bus->unwired_blue_pins = unwired_blue_pins(pixels);
	bus->pixel_timing = timing_bits(&route->pixels);
	bus->command_timing = timing_bits(&route->commands) ?:
			      timing_bits(&bus->desc->command_timing) ?: bus->pixel_timing;
	bus->pacing = NULL;

	/* No value that is written has this bit, so the first is not skipped. */
	bus->control = MCU_START_FRAME;

	if (!rkdrm_route_is_mcu(&state->route)) {
		set_control(bus, 0);
		return false;
	}

	hold(bus, MCU_BYPASS | MCU_RS | bus->pixel_timing);
	return true;
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_bus_enable);

bool rkdrm_mcu_bus_is_on(const struct rkdrm_mcu_bus_desc *desc, void __iomem *regs)
{
	return desc && readl_relaxed(regs + desc->control) & MCU_ENABLE;
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_bus_is_on);

void rkdrm_mcu_bus_hold_as_found(struct rkdrm_mcu_bus *bus)
{
	bus->control = readl_relaxed(bus->regs + bus->desc->control) & ~MCU_START_FRAME;
	bus->pixel_timing = bus->control & MCU_TIMING;
	set_control(bus, bus->control | MCU_HOLD);
	rkdrm_mcu_wait_until_idle(bus);
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_bus_hold_as_found);

void rkdrm_mcu_bus_start(struct rkdrm_mcu_bus *bus)
{
	bus->started = true;
	resume_frames(bus);
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_bus_start);

void rkdrm_mcu_bus_stop(struct rkdrm_mcu_bus *bus)
{
	pause_frames(bus);
	bus->started = false;
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_bus_stop);
