// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * An MCU (8080) panel with frame memory.
 *
 * A frame counts as sent when it starts, and is cut back if bypass interrupts it.
 * Its pixels stay a "run" until someone looks, and while frames follow each other
 * even its picture is left with the source.
 */

#include "qemu/osdep.h"
#include "soc.h"
#include "parallel-internal.h"

#define MAX_RUNS 8

static void run_free(void *opaque)
{
	struct mcu_run *run = opaque;

	g_free(run->frame.picture);
	g_free(run);
}

static void run_keep_picture(struct mcu_run *run)
{
	if (!run->frame.picture)
		run->frame.picture = run->source->ops->picture(run->source);
}

static void run_write(const struct rk_parallel *rgb, const struct mcu_run *run, uint32_t *memory)
{
	uint32_t wired = pads_wired(rgb, rgb->wiring.bus);
	struct pin_frame frame = run->frame;
	uint32_t *pins;
	size_t count;

	frame.picture = frame.picture ?: run->source->ops->picture(run->source);
	pins = pads_frame(rgb, &frame, &count);
	for (size_t i = run->first; i < MIN(run->first + run->count, count); i++)
		memory[(run->origin + i - run->first) % rgb->mcu.size] = pads_gather(pins[i], wired);
	g_free(pins);
	if (!run->frame.picture)
		g_free(frame.picture);
}

/* Leaves that many runs. */
static void runs_write_oldest(struct rk_parallel *rgb, unsigned int left)
{
	while (rgb->mcu.runs.length > left) {
		struct mcu_run *run = g_queue_pop_head(&rgb->mcu.runs);

		run_write(rgb, run, rgb->mcu.memory);
		run_free(run);
	}
}

/* A finished run that fills the memory leaves nothing of those before it. */
static void runs_drop_hidden(struct mcu_panel *mcu)
{
	const struct mcu_run *last = g_queue_peek_tail(&mcu->runs);

	while (mcu->runs.length > 1 && last->count >= mcu->size)
		run_free(g_queue_pop_head(&mcu->runs));
}

void rk_parallel_last_frame(struct rk_parallel *rgb)
{
	runs_drop_hidden(&rgb->mcu);
	for (unsigned int i = 0; i < rgb->mcu.runs.length; i++)
		run_keep_picture(g_queue_peek_nth(&rgb->mcu.runs, i));
}

/* Why this source's cycles do not reach an MCU panel, or NULL. */
static const char *bus_closed_reason(const struct rk_parallel *rgb, const struct rk_source *source)
{
	if (!source || parallel_source(rgb) != source)
		return "no video port feeds the pins";
	if (source->ops->drive(source).protocol != RK_PROTOCOL_MCU)
		return "the pins carry video, which an MCU panel does not take";
	if (!pads_bypassed(rgb))
		return "the GRF does not bypass the output registers";
	return pads_closed_reason(rgb, RK_PROTOCOL_MCU);
}

static void check_cycle(const struct rk_parallel *rgb, const char *kind,
			const struct rk_strobes *strobes, unsigned int shortest_ns)
{
	if (strobes->cs_start > strobes->rw_start || strobes->rw_start >= strobes->rw_end ||
	    strobes->rw_end > strobes->cs_end || strobes->cs_end > strobes->total)
		rk_violation(rgb->panel.name,
			     "%s strobes out of order: select %u to %u, strobe %u to %u, total %u",
			     kind, strobes->cs_start, strobes->cs_end, strobes->rw_start,
			     strobes->rw_end, strobes->total);
	if (strobes_ns(strobes) < shortest_ns)
		rk_violation(rgb->panel.name, "%s cycle of %.2f ns, under the panel's %u", kind,
			     strobes_ns(strobes), shortest_ns);
}

/* The launcher does not know the panel's size, so the first frame gives it. */
static void memory_make(struct rk_parallel *rgb, const struct rk_source *source)
{
	struct rk_timing timing = parallel_timing(rgb, source);
	struct mcu_panel *mcu = &rgb->mcu;

	mcu->width = MAX(timing.h.active, 1);
	mcu->height = timing.v.active;
	mcu->size = (size_t)mcu->width * mcu->height * rgb->wiring.bus->cycles;
	mcu->memory = g_new0(uint32_t, mcu->size);
	mcu->pointer %= mcu->size;
}

static void take_run(struct rk_parallel *rgb, struct rk_source *source, size_t first)
{
	struct mcu_run *run = g_new0(struct mcu_run, 1);
	struct mcu_panel *mcu = &rgb->mcu;

	if (!mcu->memory)
		memory_make(rgb, source);
	runs_drop_hidden(mcu);
	runs_write_oldest(rgb, MAX_RUNS);

	run->source = source;
	run->frame.drive = source->ops->drive(source);
	run->frame.muxed = pads_data_muxed(rgb, RK_PROTOCOL_MCU);
	run->first = first;
	run->count = mcu->frame_cycles - first;
	run->origin = mcu->pointer;
	if (run->frame.drive.hold)
		run_keep_picture(run);
	g_queue_push_tail(&mcu->runs, run);
	mcu->frame_run = run;
	mcu->pointer = (mcu->pointer + run->count) % mcu->size;
}

static void count_tear(struct mcu_panel *mcu)
{
	mcu->torn_frames += !mcu->frame_torn;
	mcu->frame_torn = true;
}

/* The pins have the frame from that part of its pixels on. */
static void frame_send(struct rk_parallel *rgb, struct rk_source *source, double sent)
{
	struct rk_timing timing = source->ops->timing(source);
	struct rk_drive drive = source->ops->drive(source);
	size_t cycles = (size_t)timing.h.active * timing.v.active * rk_drive_cycles(&drive);
	struct mcu_panel *mcu = &rgb->mcu;
	size_t first = sent * cycles;

	if (first == cycles || drive.bypass || !source->ops->running(source) ||
	    bus_closed_reason(rgb, source))
		return;
	mcu->frame_cycles = cycles;
	mcu->write_cycles += cycles - first;
	if (!mcu->writing)
		return;

	mcu->pixel_strobes = drive.strobes;
	check_cycle(rgb, "pixel write", &drive.strobes, rgb->wiring.write_ns);
	if (drive.dither)
		rk_violation(rgb->panel.name, "MCU frames with dithering");
	take_run(rgb, source, first);
	if (first)
		count_tear(mcu);
	else
		parallel_show(rgb, source);
}

static void frame_cut(struct rk_parallel *rgb, double sent)
{
	struct mcu_panel *mcu = &rgb->mcu;
	struct mcu_run *run = mcu->frame_run;
	size_t end = sent * mcu->frame_cycles;

	if (run)
		end = MAX(end, run->first);
	mcu->write_cycles -= mcu->frame_cycles - end;
	if (!run || end == mcu->frame_cycles)
		return;

	run->count = end - run->first;
	mcu->pointer = (run->origin + run->count) % mcu->size;
	if (end)
		count_tear(mcu);
	else
		rgb->panel.frames--;
	if (!run->count)
		run_free(g_queue_pop_tail(&mcu->runs));
}

static void frame_forget(struct mcu_panel *mcu)
{
	mcu->frame_cycles = 0;
	mcu->frame_run = NULL;
}

void mcu_frame(struct rk_parallel *rgb, struct rk_source *source)
{
	if (parallel_source(rgb) != source)
		return;
	frame_forget(&rgb->mcu);
	rgb->mcu.frame_torn = false;
	frame_send(rgb, source, 0);
	mcu_update(rgb);
}

void rk_parallel_bypass(struct rk_parallel *rgb, struct rk_source *source, double sent)
{
	if (rgb->wiring.far_end != FAR_END_MCU || parallel_source(rgb) != source)
		return;
	if (!source->ops->drive(source).bypass) {
		frame_send(rgb, source, sent);
		return;
	}
	frame_cut(rgb, sent);
	frame_forget(&rgb->mcu);
	rk_parallel_last_frame(rgb);
}

static bool cycle_arrives(const struct rk_parallel *rgb, const struct rk_source *source)
{
	if (parallel_source(rgb) == source && !pads_bypassed(rgb))
		rk_violation(rgb->panel.name, "MCU port access without the GRF's bypass");
	return rgb->wiring.far_end == FAR_END_MCU && !bus_closed_reason(rgb, source);
}

static void memory_write(struct rk_parallel *rgb, uint32_t word)
{
	struct mcu_panel *mcu = &rgb->mcu;

	if (mcu->memory) {
		runs_write_oldest(rgb, 0);
		mcu->memory[mcu->pointer] = word;
	}
	if (++mcu->pointer == mcu->size)
		mcu->pointer = 0;
}

void rk_parallel_write(struct rk_parallel *rgb, const struct rk_source *source,
		       const struct rk_mcu_cycle *cycle, uint32_t word)
{
	struct mcu_panel *mcu = &rgb->mcu;
	uint32_t pins;
	uint8_t byte;

	if (!cycle_arrives(rgb, source))
		return;
	pins = pads_from_word(rgb, &cycle->drive, word) & pads_data_muxed(rgb, RK_PROTOCOL_MCU);
	word = pads_gather(pins, pads_wired(rgb, rgb->wiring.bus));
	byte = word;

	mcu->write_cycles++;
	mcu->command_strobes = cycle->drive.strobes;
	check_cycle(rgb, "command write", &cycle->drive.strobes, rgb->wiring.write_ns);
	parallel_command(rgb, cycle->rs, byte);
	if (rk_panel_deaf_reason(&rgb->panel))
		return;

	if (cycle->rs) {
		if (mcu->writing)
			memory_write(rgb, word);
		return;
	}
	mcu->answered = 0;
	mcu->writing = byte == DCS_WRITE_MEMORY_START || byte == DCS_WRITE_MEMORY_CONTINUE;
	if (byte == DCS_WRITE_MEMORY_START)
		mcu->pointer = 0;
	mcu_update(rgb);
}

/* The first read after a command is a dummy. What the panel does not drive reads as 0. */
static uint8_t answer(struct rk_parallel *rgb)
{
	const struct rk_panel *panel = &rgb->panel;
	const struct wiring *wiring = &rgb->wiring;
	unsigned int index = rgb->mcu.answered++;

	if (!panel->command_size || !index--)
		return 0;
	switch (panel->command[0]) {
	case DCS_GET_ID1 ... DCS_GET_ID3:
		index = index ? MAX_ID_BYTES : panel->command[0] - DCS_GET_ID1;
		QEMU_FALLTHROUGH;
	case DCS_GET_DISPLAY_ID:
	case DCS_GET_ID4:
		return index < wiring->id_size ? wiring->id[index] : 0;
	case DCS_GET_POWER_MODE:
		return index ? 0 : rk_panel_power_mode(panel);
	case DCS_GET_BRIGHTNESS:
		return index ? 0 : panel->dcs.brightness;
	default:
		return 0;
	}
}

uint32_t rk_parallel_read(struct rk_parallel *rgb, const struct rk_source *source,
			  const struct rk_mcu_cycle *cycle)
{
	struct rk_read read = { .ns = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL) };
	uint32_t pins;

	if (!cycle_arrives(rgb, source))
		return 0;
	rgb->mcu.read_cycles++;
	rgb->mcu.read_strobes = cycle->drive.strobes;
	check_cycle(rgb, "read", &cycle->drive.strobes, rgb->wiring.read_ns);
	if (cycle->rs)
		read.data = answer(rgb);
	else
		rk_violation(rgb->panel.name, "read with RS low");
	if (rgb->panel.reads->len < RK_MAX_LOG_ENTRIES)
		g_array_append_val(rgb->panel.reads, read);

	pins = pads_scatter(read.data, pads_wired(rgb, rgb->wiring.bus));
	return pads_to_word(rgb, &cycle->drive, pins & pads_data_muxed(rgb, RK_PROTOCOL_MCU));
}

static void memory_lose(struct mcu_panel *mcu)
{
	while (mcu->runs.length)
		run_free(g_queue_pop_head(&mcu->runs));
	g_clear_pointer(&mcu->memory, g_free);
	mcu->frame_run = NULL;
	mcu->size = 0;
	mcu->pointer = 0;
	mcu->writing = false;
}

void mcu_update(struct rk_parallel *rgb)
{
	const struct rk_source *source = parallel_source(rgb);
	const char *reason = bus_closed_reason(rgb, source);

	if (rk_panel_deaf_reason(&rgb->panel))
		memory_lose(&rgb->mcu);
	if (reason || !source->ops->running(source))
		rk_parallel_last_frame(rgb);
	if (rgb->mcu.memory && rgb->panel.signals[RK_SIGNAL_VIDEO])
		return;
	if (!reason)
		reason = rgb->mcu.writing ? "no whole frame has been written to the panel" :
					    "the panel has had no memory write command";
	rk_panel_no_video(&rgb->panel, reason);
}

struct rk_picture *mcu_picture(struct rk_parallel *rgb)
{
	struct mcu_panel *mcu = &rgb->mcu;
	uint32_t *memory = g_memdup2(mcu->memory, mcu->size * sizeof(*memory));
	struct rk_picture *picture = rk_picture_new(mcu->width, mcu->height);

	for (unsigned int i = 0; i < mcu->runs.length; i++)
		run_write(rgb, g_queue_peek_nth(&mcu->runs, i), memory);
	wiring_decode(&rgb->wiring, memory, mcu->size / mcu->height, picture);
	g_free(memory);
	return picture;
}

/* NULL if there is none, or if it is still the source's picture. */
const struct pin_frame *mcu_last_frame(struct rk_parallel *rgb)
{
	const struct mcu_run *run = g_queue_peek_tail(&rgb->mcu.runs);

	return run && run->frame.picture ? &run->frame : NULL;
}
