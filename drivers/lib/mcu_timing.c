// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/mcu_timing.h>

/* What the register's fields hold. */
#define MAX_TOTAL		63
#define MAX_START		15

/* A derived cycle has the guide's six periods if it can, and never fewer than three. */
#define USUAL_PERIODS		6
#define FEWEST_PERIODS		3
/* Where the cycle's length is ours to choose, it keeps to these. */
#define USUAL_REFRESH_HZ	60
#define SLOWEST_CYCLE_NS	66

/* No MCU panel refreshes faster, so a clock-frequency that says so may mean the dclk. */
#define MAX_PLAUSIBLE_HZ	75

#define NEAREST	"; the nearest that works is %s"

static u32 within(u64 value, u32 least, u32 most)
{
	return value < least ? least : value > most ? most : value;
}

const char *rkdrm_mcu_timing_text(const struct rkdrm_mcu_timing *timing, char *text)
{
	snprintf(text, RKDRM_MCU_TIMING_TEXT_SIZE, "pix-total %u, cs %u to %u, rw %u to %u",
		 (u8)timing->pix_total, (u8)timing->cs_start, (u8)timing->cs_end,
		 (u8)timing->rw_start, (u8)timing->rw_end);
	return text;
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_timing_text);

/* In words: @timing with a total of at most @max_total, and the strobes in order inside it. */
static const char *nearest(const struct rkdrm_mcu_timing *timing, u32 max_total, char *text)
{
	u32 total = timing->pix_total ?: within(timing->cs_end + 1ULL, 1, MAX_TOTAL);
	struct rkdrm_mcu_timing near = { .pix_total = within(total, 1, max_total) };
	u64 shrunk = near.pix_total + 1, whole = total + 1ULL;

	near.rw_start = within(rkdrm_div_closest(timing->rw_start * shrunk, whole), 0,
			       within(near.pix_total - 1, 0, MAX_START));
	near.rw_end = within(rkdrm_div_closest(timing->rw_end * shrunk, whole),
			     near.rw_start + 1, near.pix_total);
	near.cs_start = within(rkdrm_div_closest(timing->cs_start * shrunk, whole),
			       0, near.rw_start);
	near.cs_end = within(rkdrm_div_closest(timing->cs_end * shrunk, whole),
			     near.rw_end, near.pix_total);
	return rkdrm_mcu_timing_text(&near, text);
}

static int check_timing(const char *name, const struct rkdrm_mcu_timing *timing, u32 max_total,
			struct rkdrm_reason *why)
{
	const struct {
		const char *name;
		u32 value, least, most;
	} fields[] = {
		/* In the order in which they must come. */
		{ "mcu-cs-pst", timing->cs_start, 0, MAX_START },
		{ "mcu-rw-pst", timing->rw_start, 0, MAX_START },
		{ "mcu-rw-pend", timing->rw_end, 1, MAX_TOTAL },
		{ "mcu-cs-pend", timing->cs_end, 1, MAX_TOTAL },
		{ "mcu-pix-total", timing->pix_total, 1, MAX_TOTAL },
	};
	const size_t count = ARRAY_SIZE(fields);
	char near[RKDRM_MCU_TIMING_TEXT_SIZE];
	size_t i;

	nearest(timing, max_total, near);

	for (i = count; i--;)
		if (fields[i].value < fields[i].least || fields[i].value > fields[i].most)
			return rkdrm_refuse(why, "%s: %s is %u; it must be from %u to %u" NEAREST,
					    name, fields[i].name, fields[i].value, fields[i].least,
					    fields[i].most, near);

	for (i = 1; i < count; i++)
		if (fields[i - 1].value > fields[i].value)
			return rkdrm_refuse(why, "%s: %s is %u, which is after %s, %u" NEAREST,
					    name, fields[i - 1].name, fields[i - 1].value,
					    fields[i].name, fields[i].value, near);

	if (timing->rw_start == timing->rw_end)
		return rkdrm_refuse(why, "%s: mcu-rw-pst and mcu-rw-pend are both %u, so there is no strobe" NEAREST,
				    name, timing->rw_start, near);

	return 0;
}

int rkdrm_mcu_timing_check(const char *name, const struct rkdrm_mcu_timing *timing,
			   struct rkdrm_reason *why)
{
	return check_timing(name, timing, MAX_TOTAL, why);
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_timing_check);

/* The write strobe is low for half the cycle, and starts a period after the chip select. */
static struct rkdrm_mcu_timing spread_over(u32 periods)
{
	u32 rw_start = within(periods / 4, 1, MAX_START);

	return (struct rkdrm_mcu_timing){
		.pix_total = periods - 1,
		.cs_start = rw_start - 1,
		.cs_end = periods - 1,
		.rw_start = rw_start,
		.rw_end = rw_start + periods / 2,
	};
}

/* The longest cycle, in periods, that the pixel rate leaves under the dclk's limit. */
static u64 most_periods(const struct rkdrm_mcu_request *request)
{
	return div64_u64(request->max_dclk_hz, (u64)request->clock_hz * request->cycles_per_pixel);
}

static u32 derive_periods(const struct rkdrm_mcu_request *request, bool clock_is_dclk)
{
	u64 cycle_hz = (u64)USUAL_REFRESH_HZ * request->frame_pixels * request->cycles_per_pixel;

	if (!clock_is_dclk)
		return within(most_periods(request), FEWEST_PERIODS, USUAL_PERIODS);

	cycle_hz = within(cycle_hz, 1, 1000000000 / SLOWEST_CYCLE_NS);
	return within(rkdrm_div_up(request->clock_hz, cycle_hz), FEWEST_PERIODS, MAX_TOTAL + 1);
}

static int refuse_dclk(const struct rkdrm_mcu_request *request,
		       const struct rkdrm_mcu_timing *timing, u64 dclk_hz, struct rkdrm_reason *why)
{
	u32 periods = timing->pix_total + 1, cycles = request->cycles_per_pixel;
	char near[RKDRM_MCU_TIMING_TEXT_SIZE];
	struct rkdrm_reason fault;

	rkdrm_refuse(&fault,
		     "clock-frequency %u x %u a pixel x (mcu-pix-total %u + 1) is a dclk of %llu; the limit is %u",
		     request->clock_hz, cycles, timing->pix_total, (unsigned long long)dclk_hz,
		     request->max_dclk_hz);

	if (most_periods(request) < FEWEST_PERIODS)
		return rkdrm_refuse(why, "%.140s; the nearest that works is clock-frequency %u",
				    fault.text, request->max_dclk_hz / (cycles * periods));

	return rkdrm_refuse(why, "%.140s" NEAREST, fault.text,
			    nearest(timing, most_periods(request) - 1, near));
}

int rkdrm_mcu_plan(const struct rkdrm_mcu_request *request, struct rkdrm_mcu_plan *plan,
		   struct rkdrm_reason *note, struct rkdrm_reason *why)
{
	const struct rkdrm_mcu_timing *given = request->timing;
	bool may_be_dclk = request->clock_hz > (u64)MAX_PLAUSIBLE_HZ * request->frame_pixels &&
			   request->clock_hz <= request->max_dclk_hz;
	u32 periods, time, max_total = MAX_TOTAL;
	char text[RKDRM_MCU_TIMING_TEXT_SIZE];
	u64 multiplied;

	if (!request->clock_is_dclk && !may_be_dclk)
		max_total = within(most_periods(request), 2, MAX_TOTAL + 1) - 1;
	if (given && check_timing("mcu-timing", given, max_total, why))
		return -EINVAL;

	periods = given ? given->pix_total + 1 : derive_periods(request, false);
	multiplied = (u64)request->clock_hz * request->cycles_per_pixel * periods;

	plan->clock_is_dclk = request->clock_is_dclk ||
			      (multiplied > request->max_dclk_hz && may_be_dclk);
	plan->timing = given ? *given : spread_over(derive_periods(request, plan->clock_is_dclk));

	if (!plan->clock_is_dclk && multiplied > request->max_dclk_hz)
		return refuse_dclk(request, &plan->timing, multiplied, why);
	if (request->clock_hz > request->max_dclk_hz)
		return rkdrm_refuse(why, "clock-frequency is %u, and is the dclk itself; the nearest that works is the limit, %u",
				    request->clock_hz, request->max_dclk_hz);

	plan->dclk_hz = plan->clock_is_dclk ? request->clock_hz : multiplied;
	time = rkdrm_mcu_cycle_time(&plan->timing, plan->dclk_hz);

	if (!given)
		rkdrm_note(note, "there is no mcu-timing; using %s: a dclk of %u Hz and a cycle of %u.%02u ns",
			   rkdrm_mcu_timing_text(&plan->timing, text), plan->dclk_hz,
			   time / 100, time % 100);
	else if (plan->clock_is_dclk && !request->clock_is_dclk)
		rkdrm_note(note, "clock-frequency %u is taken as the dclk itself; as a pixel rate it needs a dclk of %llu, and the limit is %u",
			   request->clock_hz, (unsigned long long)multiplied, request->max_dclk_hz);

	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_plan);

u32 rkdrm_mcu_cycle_time(const struct rkdrm_mcu_timing *timing, u32 dclk_hz)
{
	return within(rkdrm_div_closest((timing->pix_total + 1) * 100000000000ULL, dclk_hz), 0, ~0U);
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_cycle_time);

u32 rkdrm_mcu_max_refresh(u32 frame_pixels, u32 cycles_per_pixel, u32 min_cycle_ns)
{
	return rkdrm_div_closest(100000000000ULL,
				 (u64)frame_pixels * cycles_per_pixel * min_cycle_ns);
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_max_refresh);
