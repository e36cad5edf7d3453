// SPDX-License-Identifier: GPL-2.0-only
/* Has the node read by the driver's code, and judged on each output that is in question. */

#include <stdlib.h>

#include "check/check.h"
#include "command.h"

static const struct dt_prop *find_property(const struct panel *panel, const struct dt_node *first,
					   const char *name)
{
	return dt_prop(first, name) ?: dt_prop(panel_timing_node(panel->node), name) ?:
	       dt_prop(panel->node, name) ?: dt_prop(panel->host, name) ?:
	       dt_prop(panel->port->children, name);
}

struct place locate(const struct panel *panel, const char *text)
{
	const char *byte = strstr(text, "at byte ");
	char *rest = text_of("%s", text), *word;
	const struct dt_node *named = NULL;

	while ((word = strsep(&rest, " :;"))) {
		const struct dt_prop *prop;

		if (ends_with(word, ","))
			word[strlen(word) - 1] = '\0';

		prop = find_property(panel, named, word);
		if (prop && byte)
			return dt_place_at(prop, strtoul(byte + strlen("at byte "), NULL, 10));
		if (prop)
			return prop->place;

		named = named ?: dt_child(dt_child(panel->node, "display-timings"), word) ?:
			dt_child(panel->port, word);
	}

	if (strstr(text, "pixel clock") && panel_timing_node(panel->node))
		return dt_place(panel_timing_node(panel->node), "clock-frequency");

	return (named ?: panel->node)->place;
}

static bool is_ours(const struct panel *panel)
{
	return panel->kind == PANEL_MCU || starts_with(dt_string(panel->node, "compatible") ?: "",
						       "simple-panel");
}

/*
 * The driver stops at the first fault. To find the others, each faulty property
 * is taken out of a copy. Returns 1 if that left a node that it accepts.
 */
static int read_node(const struct panel *panel, enum panel_output output,
		     struct described *described)
{
	const char *bus = panel->kind == PANEL_SPI ? "spi" : panel_output_name(output) ?: "";
	struct dt_node *copy = dt_add_child(dt_new()->root, panel->node->name);
	const struct rkdrm_reason *reason;
	struct rkdrm_reason why;
	int faults = 0;

	dt_merge(copy, panel->node);
	for (; describe(copy, bus, described, &why); faults = 1) {
		const char *name = copy_of(why.text, strcspn(why.text, " :"));

		fail(locate(panel, why.text), "%s", why.text);
		if (!dt_prop(copy, name) || starts_with(name, "rkdrm,id"))
			return -EINVAL;
		dt_unset(copy, name);
	}

	buffer_for_each(reason, &described->notes)
		warn(locate(panel, reason->text), "%s", reason->text);

	return faults;
}

static int read_output(const char *name, const struct soc *soc, enum panel_output *output)
{
	const char *lower = lower_case(name);
	unsigned int count = 1;

	for (*output = OUTPUT_EDP; *output; (*output)--)
		if (starts_with(lower, panel_output_name(*output)) &&
		    (same(lower, panel_output_name(*output)) ||
		     is_one_of(lower + strlen(panel_output_name(*output)), "0 1")))
			break;

	if (!*output)
		return fail_usage("--output is %s; it must be dsi0, dsi1, rgb, mcu, lvds0, lvds1, edp0 or edp1",
				  name);
	if (!soc)
		return 0;

	if (*output == OUTPUT_DSI)
		count = soc->dsi_hosts;
	if (*output == OUTPUT_LVDS)
		count = soc->lvds_transmitters;
	if (*output == OUTPUT_EDP)
		count = 1 + soc->has_second_edp;
	if (!soc->ports[*output] || (ends_with(name, "1") && count < 2))
		return fail(NOWHERE, "the driver has no output %s on %s; without --output and --soc, check lists those that fit",
			    name, soc->name);

	return 0;
}

/* The parallel pins are an MCU bus if the panel or the VOP's node says so. */
static enum panel_output on_the_pins(const struct panel *panel)
{
	u32 total = 0;

	dt_u32(dt_child(panel->port, "mcu-timing"), "mcu-pix-total", &total);
	return panel->kind == PANEL_MCU || total ? OUTPUT_MCU : OUTPUT_RGB;
}

static int match_output(const struct panel *panel, enum panel_output *output)
{
	if (*output == OUTPUT_RGB || *output == OUTPUT_MCU)
		*output = on_the_pins(panel);

	if (panel->kind == PANEL_DSI ? *output == OUTPUT_DSI :
	    panel->kind == PANEL_MCU ? *output == OUTPUT_MCU : *output != OUTPUT_DSI)
		return 0;

	return fail(panel->node->place, "this is %s panel, and cannot be on %s; choose another --output",
		    panel->kind == PANEL_DSI ? "a DSI" : panel->kind == PANEL_MCU ? "an MCU" : "no DSI",
		    panel_output_name(*output));
}

static void add_verdicts(const struct panel *panel, const struct soc *soc, bool is_chosen,
			 enum panel_output wanted, bool is_second_unit, struct findings *findings)
{
	enum panel_output output;

	for (output = OUTPUT_DSI; output <= OUTPUT_EDP; output++) {
		struct verdict verdict = {
			.panel = panel,
			.described = &findings->described,
			.soc = soc,
			.output = output,
			.is_second_unit = is_second_unit,
			.wanted = findings->described.timing,
		};

		if (wanted ? output != wanted : output == OUTPUT_DSI || output == OUTPUT_MCU)
			continue;
		if (!soc->ports[output] &&
		    !(is_chosen && output == OUTPUT_MCU && soc->ports[OUTPUT_RGB]))
			continue;

		judge(&verdict);
		buffer_add(&findings->verdicts, &verdict, sizeof(verdict));
	}
}

/* Of several, what all have in common. The rest is in the result, unless none is left. */
static int report_verdicts(const struct panel *panel, const struct buffer *verdicts)
{
	const struct verdict *verdict, *accepted = NULL;
	unsigned int i;

	buffer_for_each(verdict, verdicts)
		if (!verdict->is_refused)
			accepted = verdict;

	for (i = 0; accepted && i < ARRAY_SIZE(accepted->notes); i++) {
		const char *text = accepted->notes[i].text;
		bool is_common = *text;

		buffer_for_each(verdict, verdicts)
			is_common &= verdict->is_refused || same(verdict->notes[i].text, text);
		if (is_common)
			warn(locate(panel, text), "%s", text);
	}

	if (accepted) {
		advise_on_refresh(accepted);
		return 0;
	}

	buffer_for_each(verdict, verdicts)
		fail(locate(panel, verdict->why.text), "%s", verdict->why.text);

	return -EINVAL;
}

int examine_panel(const struct panel *panel, const char *soc_name, const char *output_name,
		  struct findings *findings)
{
	const struct soc *chosen = soc_name ? find_soc(soc_name) : NULL, *soc;
	enum panel_output output = panel->output;
	int ret, faults;

	*findings = (struct findings){ };
	if (soc_name && !chosen)
		return -EDOM;

	ret = output_name ? read_output(output_name, chosen, &output) : 0;
	ret = ret ?: output ? match_output(panel, &output) : 0;
	if (ret)
		return ret;

	if (!is_ours(panel)) {
		note(dt_place(panel->node, "compatible"), "this node is for one of the kernel's own drivers, whose %s not checked",
		     panel_timing_node(panel->node) ? "rules are" : "timing is");
		if (!panel_timing_node(panel->node) || panel->kind == PANEL_DSI)
			return 0;
	}

	faults = read_node(panel, output, &findings->described);
	if (faults < 0)
		return faults;
	if (!faults && is_ours(panel))
		advise(panel, &findings->described);

	for (soc = socs; soc->name; soc++)
		if (!chosen || soc == chosen)
			add_verdicts(panel, soc, chosen, output, ends_with(output_name ?: "", "1"),
				     findings);

	if (!findings->verdicts.size)
		return fail(panel->node->place, "this panel is for %s, which the driver does not have on %s; without --soc, check lists the SoCs that fit",
			    panel_output_name(output), soc_name);

	ret = report_verdicts(panel, &findings->verdicts);
	if (faults)
		buffer_cut(&findings->verdicts, 0);

	return faults ? -EINVAL : ret;
}

int panel_check(const struct panel *panel, const char *soc, const char *output)
{
	struct findings findings;

	return examine_panel(panel, soc, output, &findings);
}
