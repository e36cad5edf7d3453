// SPDX-License-Identifier: GPL-2.0-or-later
/* What a person does at the HDMI socket: choose a monitor, plug it in and switch it on. */

#include "qemu/osdep.h"
#include "qemu/cutils.h"
#include "qemu/timer.h"
#include "hdmi-cable.h"
#include "soc.h"

#define POWER_CYCLE_MS 200
#define HDMI_SOCKETS 2

const char *const hdmi_faults[] = {
	"ddc-dead", "edid-corrupt", "edid-extension-corrupt", "hdmi-phy-no-lock",
	"frl-not-ready", "frl-endless", NULL
};

static struct hdmi_cable *cables[HDMI_SOCKETS];

static const char *const power_names[] = {
	[RK_MONITOR_ON] = "on", [RK_MONITOR_STANDBY] = "standby", [RK_MONITOR_OFF] = "off",
};

static const char *const step_names[HDMI_STEPS] = {
	"never", "edid", "composer", "scdc", "phy", "video",
};

static int find(const char *const *names, int count, const char *name)
{
	while (count-- && strcmp(names[count], name))
		;
	return count;
}

/* Returns whether the word is one for a state. */
static bool set_state(struct rk_monitor *monitor, const char *word)
{
	int power = find(power_names, ARRAY_SIZE(power_names), word);

	if (power >= 0)
		rk_monitor_set_state(monitor, monitor->plugged, power);
	else if (!strcmp(word, "plug") || !strcmp(word, "unplug"))
		rk_monitor_set_state(monitor, !strcmp(word, "plug"), monitor->power);
	else
		return false;
	return true;
}

static bool choose(struct hdmi_cable *cable, const char *name)
{
	const struct rk_edid *edid = g_hash_table_lookup(cable->monitors, name);

	if (edid)
		rk_monitor_set_edid(cable->monitor, edid);
	return edid;
}

/* Blocks add up under their name, because a request has room for only one. */
static bool define(struct hdmi_cable *cable, const char *name, const char *hex)
{
	struct rk_edid *known = g_hash_table_lookup(cable->monitors, name);
	struct rk_edid edid = known ? *known : (struct rk_edid){ };

	if (!rk_edid_append(&edid, hex))
		return false;
	g_hash_table_insert(cable->monitors, g_strdup(name), g_memdup2(&edid, sizeof(edid)));
	return true;
}

bool hdmi_cable_set_wiring(struct hdmi_cable *cable, const char *word)
{
	const char *rest;

	if (strstart(word, "edid-", &rest) && strchr(rest, '-')) {
		g_autofree char *name = g_strndup(rest, strrchr(rest, '-') - rest);
		const char *hex = strrchr(rest, '-') + 1;

		return define(cable, name, hex);
	}
	if (strstart(word, "monitor-", &rest))
		return choose(cable, rest);
	return set_state(cable->monitor, !strcmp(word, "unplugged") ? "unplug" : word);
}

void hdmi_reached(struct hdmi_cable *cable, enum hdmi_step step)
{
	if (cable->unplug_at != step)
		return;
	cable->unplug_at = HDMI_STEP_NONE;
	set_state(cable->monitor, "unplug");
}

static void power_returns(void *opaque)
{
	struct hdmi_cable *cable = opaque;

	set_state(cable->monitor, "on");
	rk_soc_settle(cable->panel->soc);
}

static bool act(const struct rk_request *request, struct hdmi_cable *cable)
{
	char **args = request->args;
	unsigned int count = g_strv_length(args);

	if (count == 1 && set_state(cable->monitor, args[0]))
		return true;
	if (count == 1 && !strcmp(args[0], "power-cycle")) {
		timer_mod(cable->power_timer, qemu_clock_get_ms(QEMU_CLOCK_VIRTUAL) + POWER_CYCLE_MS);
		return set_state(cable->monitor, "off");
	}
	if (count == 2 && !strcmp(args[0], "unplug-at")) {
		int step = find(step_names, HDMI_STEPS, args[1]);

		if (step < 0)
			return rk_refuse(request, "the steps are edid, composer, scdc, phy and video");
		cable->unplug_at = step;
		return true;
	}
	if (count == 2 && !strcmp(args[0], "use"))
		return choose(cable, args[1]) || rk_refuse(request, "no monitor is called %s", args[1]);
	if (count == 3 && !strcmp(args[0], "edid"))
		return define(cable, args[1], args[2]) ||
		       rk_refuse(request, "an EDID is 1 to %d blocks of %d hexadecimal digits",
				 RK_EDID_MAX_BLOCKS, 2 * RK_EDID_BLOCK);
	if (count == 1 && !strcmp(args[0], "retrain")) {
		rk_monitor_retrain(cable->monitor);
		return true;
	}
	if (count == 3 && !strcmp(args[0], "cable")) {
		unsigned int numbers[2];

		if (!rk_parse_numbers(request, args + 1, numbers))
			return false;
		cable->monitor->cable_gbps = numbers[0];
		cable->monitor->cable_ffe = numbers[1];
		return true;
	}
	return rk_refuse(request,
			 "monitor takes plug, unplug, unplug-at STEP, on, standby, off, power-cycle, retrain, cable GBPS FFE, use NAME or edid NAME HEX");
}

static bool act_at(const struct rk_request *request, struct hdmi_cable *cable, const char *name)
{
	bool done;

	if (!cable || !cable->panel->fitted)
		return rk_refuse(request, "the board runs without its %s output", name);
	done = act(request, cable);
	rk_soc_settle(request->soc);
	return done;
}

static bool request_monitor(const struct rk_request *request)
{
	return act_at(request, cables[0], "hdmi");
}

static bool request_monitor1(const struct rk_request *request)
{
	return act_at(request, cables[1], "hdmi1");
}

const struct rk_request_type hdmi_requests[] = {
	{ "monitor", RK_ANY_ARG_COUNT, request_monitor },
	{ "monitor1", RK_ANY_ARG_COUNT, request_monitor1 },
	{ }
};

void hdmi_cable_init(struct hdmi_cable *cable, struct rk_panel *panel, struct rk_monitor *monitor)
{
	cable->panel = panel;
	cable->monitor = monitor;
	cable->monitors = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
	cable->power_timer = timer_new_ms(QEMU_CLOCK_VIRTUAL, power_returns, cable);
	cables[!!cables[0]] = cable;
}
