// SPDX-License-Identifier: GPL-2.0-only

#include "base/json.h"
#include "check/check.h"
#include "commands.h"
#include "figures/figures.h"
#include "read/preprocess.h"

/* Rockchip's guide gives this for most SoCs. */
#define USUAL_MAX_DCLK_HZ	150000000
#define FORMAT_PREFIX		"MEDIA_BUS_FMT_"
#define PS_PER_SECOND		1000000000000ULL

static struct figure_options options;
static const char *bus_format, *cycle, *low, *high, *max_dclk;

struct design {
	struct rkdrm_timing timing;
	struct rkdrm_mcu_request request;
	struct rkdrm_mcu_plan plan;
	u64 cycle_ps, low_ps, high_ps;	/* the panel's least */
	u32 max_refresh;		/* in hundredths of a hertz */
};

static int read_bus(struct panel *panel, struct design *design)
{
	const struct soc *soc = options.soc ? find_soc(options.soc) : NULL;
	struct rkdrm_pixel_bus bus;
	u32 format;

	if (options.soc && !soc)
		return -EDOM;
	if (soc && !soc->mcu_max_hz)
		return fail_usage("%s has no MCU bus; px30, rk1808, rk3188, rk3308, rk3506, rk3576, rv1106 and rv1126 have",
				  soc->name);
	if (panel->kind != PANEL_MCU || !dt_is_named(panel->node, "mcu-panel"))
		return fail(panel->node->place, "this is no mcu-panel; name the node so");

	if (bus_format && starts_with(bus_format, FORMAT_PREFIX))
		bus_format += strlen(FORMAT_PREFIX);
	if (bus_format && builtin_value(FORMAT_PREFIX, bus_format, &format))
		dt_set_u32(panel->node, "bus-format", format);
	else if (bus_format || !dt_u32(panel->node, "bus-format", &format))
		format = 0;

	if (!rkdrm_pixel_bus_find(&bus, format, true) || rkdrm_pixel_bus_is_yuv(&bus))
		return fail_usage("--bus-format must say how the pins are wired, such as RGB565_1X16, RGB565_2X8_LE or RGB888_3X8");

	design->request.cycles_per_pixel = rkdrm_pixel_bus_cycles(&bus);
	design->request.max_dclk_hz = soc ? soc->mcu_max_hz : USUAL_MAX_DCLK_HZ;
	return max_dclk ? read_clock("max-dclk", max_dclk, &design->request.max_dclk_hz) : 0;
}

static u32 usual_refresh(u32 max_hz)
{
	return max_hz >= 5 ? min(max_hz / 5 * 5, 60) : max(max_hz, 1);
}

static int choose_clock(struct design *design)
{
	struct rkdrm_mcu_request *request = &design->request;
	struct rkdrm_timing *timing = &design->timing;

	if (read_time("cycle", cycle, &design->cycle_ps) ||
	    (low && read_time("low", low, &design->low_ps)) ||
	    (high && read_time("high", high, &design->high_ps)))
		return -EDOM;

	design->cycle_ps = max(design->cycle_ps, design->low_ps + design->high_ps);
	request->frame_pixels = rkdrm_axis_total(&timing->h) * rkdrm_axis_total(&timing->v);
	design->max_refresh = rkdrm_mcu_max_refresh(request->frame_pixels,
						    request->cycles_per_pixel,
						    DIV_ROUND_UP(design->cycle_ps, 1000));

	if (!options.clock && !options.refresh &&
	    set_refresh(timing, usual_refresh(design->max_refresh / 100) * 1000))
		return -EDOM;

	request->clock_hz = timing->pixel_hz;
	if (PS_PER_SECOND / request->clock_hz / request->cycles_per_pixel < design->cycle_ps)
		return fail(NOWHERE, "%s Hz is too fast for a cycle of %s ns; the most is %s Hz",
			    decimal(refresh_of(timing), 1000), decimal(design->cycle_ps, 1000),
			    decimal(design->max_refresh, 100));

	return 0;
}

static u32 periods_for(u64 picoseconds, u32 dclk_hz)
{
	return rkdrm_div_up(picoseconds * dclk_hz, PS_PER_SECOND);
}

/* The driver's own shape, with the strobe moved if the panel wants it longer or shorter. */
static int shape_cycle(struct design *design)
{
	struct rkdrm_mcu_timing *timing = &design->plan.timing;
	struct rkdrm_reason ignored = { }, why;
	u32 least, rest, periods, length;

	if (rkdrm_mcu_plan(&design->request, &design->plan, &ignored, &why))
		return fail(NOWHERE, "%s", why.text);
	if (design->plan.clock_is_dclk)
		return fail(NOWHERE,
			    "%s Hz needs a dclk over the limit of %u Hz; lower the refresh",
			    decimal(refresh_of(&design->timing), 1000),
			    design->request.max_dclk_hz);

	periods = timing->pix_total + 1;
	least = periods_for(design->low_ps, design->plan.dclk_hz);
	rest = max(periods_for(design->high_ps, design->plan.dclk_hz), 1);
	if (max(least, 1) + rest > periods)
		return fail(NOWHERE, "--low and --high need %u and %u of a cycle's %u periods; lower the refresh",
			    least, rest, periods);

	length = min(max(timing->rw_end - timing->rw_start, least), periods - rest);
	timing->rw_start = min(timing->rw_start, timing->pix_total - length);
	timing->rw_end = timing->rw_start + length;
	timing->cs_start = min(timing->cs_start, timing->rw_start);

	return 0;
}

static void put_mcu_timing(struct panel *panel, const struct rkdrm_mcu_timing *timing)
{
	struct dt_node *node = dt_add_child(panel->port, "mcu-timing");

	dt_set_u32(node, "mcu-pix-total", timing->pix_total);
	dt_set_u32(node, "mcu-cs-pst", timing->cs_start);
	dt_set_u32(node, "mcu-cs-pend", timing->cs_end);
	dt_set_u32(node, "mcu-rw-pst", timing->rw_start);
	dt_set_u32(node, "mcu-rw-pend", timing->rw_end);
}

/* The SoC's clock may be a little fast. */
static int check_on_soc(const struct design *design, struct panel *panel,
			struct findings *findings)
{
	int ret = check_figures(&options, panel, findings);
	const struct verdict *verdict = (void *)findings->verdicts.data;
	u32 time = ret ? 0 : rkdrm_mcu_cycle_time(&verdict->mcu, verdict->dclk_hz);

	if (!ret && time * 10ULL < design->cycle_ps)
		return fail(NOWHERE, "at the dclk that %s has, a cycle takes only %s ns; lower the refresh",
			    verdict->soc->name, decimal(time, 100));

	return ret;
}

static void print(const struct panel *panel, const struct design *design,
		  const struct findings *findings)
{
	const struct rkdrm_mcu_plan *plan = &design->plan;
	u32 time = rkdrm_mcu_cycle_time(&plan->timing, plan->dclk_hz);

	if (options.json) {
		json_object(NULL);
		json_number("pixel_clock_hz", design->timing.pixel_hz);
		json_thousandths("refresh_hz", refresh_of(&design->timing));
		json_thousandths("max_refresh_hz", design->max_refresh * 10ULL);
		json_number("dclk_hz", plan->dclk_hz);
		json_number("mcu_pix_total", plan->timing.pix_total);
		json_thousandths("mcu_cycle_ns", time * 10ULL);
		json_text("source", result_source(&options, panel));
		print_findings_json(findings, 0);
		json_messages();
		json_end();
		return;
	}

	printf("/*\nThe refresh is %s Hz, of at most %s. The dclk is %u Hz, and a cycle takes %s ns.\n",
	       decimal(refresh_of(&design->timing), 1000), decimal(design->max_refresh, 100),
	       plan->dclk_hz, decimal(time, 100));
	print_verdicts(findings, 0);
	printf("*/\n%s", result_source(&options, panel));
}

static int run_mcu(const char *operand __always_unused)
{
	struct findings findings = { };
	struct design design = { };
	struct panel panel;
	int ret;

	ret = start_panel(&options, PANEL_MCU, &panel) ?: read_bus(&panel, &design) ?:
	      read_figures(&options, &panel, &design.timing) ?: choose_clock(&design) ?:
	      shape_cycle(&design) ?: put_timing(&options, &panel, &design.timing);
	if (ret)
		return ret;

	put_mcu_timing(&panel, &design.plan.timing);
	ret = options.soc ? check_on_soc(&design, &panel, &findings) : 0;
	if (!ret)
		print(&panel, &design, &findings);

	return ret;
}

const struct command mcu_command = {
	.name = "mcu",
	.summary = "Turn an MCU panel's figures into display-timings and mcu-timing",
	.details = "Without --refresh and --clock, the refresh is 60 Hz, or the highest multiple of 5\n"
		   "that the cycle allows.\n",
	.options = (const struct command_option[]){
		{ "cycle", 0, "NS", "the shortest write cycle (tWC)", .text = &cycle, .required = true },
		{ "low", 0, "NS", "the shortest write strobe (tWRL)", .text = &low },
		{ "high", 0, "NS", "the shortest pause between two (tWRH)", .text = &high },
		{ "bus-format", 0, "FORMAT", "such as RGB565_1X16 or RGB888_3X8", .text = &bus_format },
		{ "max-dclk", 0, "HZ", "the SoC's limit, if not 150MHz", .text = &max_dclk },
		FIGURE_OPTIONS(options),
		{ }
	},
	.run = run_mcu,
};
