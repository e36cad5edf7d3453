// SPDX-License-Identifier: GPL-2.0-only
/* What drivers/encoders/rgb does with a panel, around its calls of drivers/lib. */

#include <dt-bindings/display/media-bus-format.h>

#include "check/check.h"

#define MCU_EXCESS_DIVISOR	32

/* Returns 1 if the node has any of its numbers. */
static int read_mcu_timing(struct verdict *verdict, const char *name,
			   struct rkdrm_mcu_timing *timing)
{
	static const char * const names[] = {
		"mcu-pix-total", "mcu-cs-pst", "mcu-cs-pend", "mcu-rw-pst", "mcu-rw-pend",
	};
	u32 *values[] = {
		&timing->pix_total, &timing->cs_start, &timing->cs_end, &timing->rw_start,
		&timing->rw_end,
	};
	const struct dt_node *node = dt_child(verdict->panel->port, name);
	unsigned int i;
	int found = 0;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		if (dt_u32(node, names[i], values[i]))
			found = 1;
		else if (dt_prop(node, names[i]))
			return rkdrm_refuse(&verdict->why, "%s: %s is no 32-bit number", name,
					    names[i]);
	}

	return found;
}

static bool has_reads(const struct rkdrm_sequence *sequence)
{
	struct rkdrm_record record;
	size_t offset = 0;

	while (rkdrm_sequence_next(sequence, &offset, &record))
		if (record.type == RKDRM_RECORD_READ)
			return true;

	return false;
}

static int plan_mcu(struct verdict *verdict)
{
	const struct described *described = verdict->described;
	const struct rkdrm_timing *wanted = &verdict->wanted;
	struct rkdrm_mcu_timing pixels = { }, commands = { };
	int has_pixels = read_mcu_timing(verdict, "mcu-timing", &pixels);
	int has_commands = read_mcu_timing(verdict, "mcu-bypass-timing", &commands);
	const struct rkdrm_mcu_request request = {
		.timing = has_pixels ? &pixels : NULL,
		.clock_hz = wanted->pixel_hz,
		.clock_is_dclk = described->clock_is_dclk,
		.frame_pixels = rkdrm_axis_total(&wanted->h) * rkdrm_axis_total(&wanted->v),
		.cycles_per_pixel = rkdrm_pixel_bus_cycles(&verdict->bus),
		.max_dclk_hz = verdict->soc->mcu_max_hz,
	};
	struct rkdrm_reason *why = &verdict->why;
	struct rkdrm_mcu_plan plan;

	if (!request.max_dclk_hz)
		return rkdrm_refuse(why, "this is an MCU panel, and the SoC has no MCU bus");
	if (has_pixels < 0 || has_commands < 0 ||
	    (has_commands && rkdrm_mcu_timing_check("mcu-bypass-timing", &commands, why)))
		return -EINVAL;
	if (!wanted->pixel_hz)
		return rkdrm_refuse(why, "display-timings has no timing; an MCU panel needs one");
	if (rkdrm_pixel_bus_is_yuv(&verdict->bus))
		return rkdrm_refuse(why, "bus-format is %#x, %s; an MCU bus carries RGB",
				    verdict->bus.format, verdict->bus.name);
	if (rkdrm_mcu_plan(&request, &plan, &verdict->notes[0], why))
		return -EINVAL;

	if (described->has_reads && !verdict->soc->mcu_can_read &&
	    (has_reads(&described->init) || has_reads(&described->exit)))
		rkdrm_note(&verdict->notes[1], "panel-init-sequence: the sequences' reads are skipped; this SoC's MCU bus only writes");

	verdict->mcu = plan.timing;
	verdict->clock_is_dclk = plan.clock_is_dclk;
	return 0;
}

static int route_parallel(struct verdict *verdict)
{
	const struct described *described = verdict->described;
	struct rkdrm_pixel_bus *bus = &verdict->bus;
	bool is_mcu = verdict->output == OUTPUT_MCU;
	u64 dclk_hz, limit = is_mcu ? verdict->soc->mcu_max_hz : verdict->soc->rgb_max_hz;

	if (!rkdrm_pixel_bus_find(bus, described->bus_format ?: MEDIA_BUS_FMT_RGB888_1X24, true))
		rkdrm_note(&verdict->notes[0], "bus-format is %#x, which no VOP has; sending RGB888_1X24 as Rockchip's kernel does",
			   described->bus_format);
	if (verdict->soc->has_only_bt && !rkdrm_pixel_bus_is_yuv(bus))
		return rkdrm_refuse(&verdict->why, "bus-format is %#x, %s; this SoC's parallel pins carry only BT.656 and BT.1120",
				    bus->format, bus->name);
	if (verdict->soc->has_18_data_pins && bus->packing == RKDRM_PACK_888)
		return rkdrm_refuse(&verdict->why, "bus-format is %#x, %s; this SoC has 18 data pins, for RGB666_1X18 or less",
				    bus->format, bus->name);
	if (described->swap && rkdrm_pixel_bus_is_yuv(bus))
		return rkdrm_refuse(&verdict->why, "a swap of colours is set, and bus-format is %s; choose the YUV order with bus-format",
				    bus->name);

	verdict->clock_is_dclk = !rkdrm_pixel_bus_is_yuv(bus);
	if (is_mcu && plan_mcu(verdict))
		return -EINVAL;

	verdict->dclks_per_pixel = rkdrm_pixel_bus_cycles(bus) * (verdict->mcu.pix_total + 1);
	dclk_hz = (u64)verdict->wanted.pixel_hz *
		  (verdict->clock_is_dclk ? 1 : verdict->dclks_per_pixel);
	if (dclk_hz > limit)
		return rkdrm_refuse(&verdict->why, "clock-frequency needs a dclk of %llu; the parallel output's limit is %llu",
				    (unsigned long long)dclk_hz, (unsigned long long)limit);

	verdict->wanted_dclk_hz = dclk_hz;
	dclk_hz = max(dclk_hz + dclk_hz / MCU_EXCESS_DIVISOR, (u64)verdict->soc->slowest_dclk_hz);
	verdict->max_dclk_hz = is_mcu ? min(limit, dclk_hz) : limit;
	return 0;
}

const struct output_rules parallel_rules = { .route = route_parallel };
