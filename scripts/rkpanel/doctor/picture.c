// SPDX-License-Identifier: GPL-2.0-only
/* Whether pixels leave the SoC, and what the panel makes of them. */

#include <stdlib.h>

#include "doctor/doctor.h"

/* Of the answer to DCS 0x0a. */
#define POWER_MODE_DISPLAY_ON	0x04
#define POWER_MODE_AWAKE	0x10

/* In hundredths of a percent: the driver's own limit for monitors, and ten times that. */
#define CLOCK_IS_CLOSE		50
#define CLOCK_IS_FAR		500

static const char *connector_file(const struct screen *screen, const char *name)
{
	const char *file = system_find("%s/drm/card*/card[0-9]{,[0-9]}-%s/%s",
				       device_of(screen->subsystem)->directory,
				       reported(screen, "connector"), name);

	return (file ? system_read("%s", file) : NULL) ?: "";
}

bool check_mode(struct screen *screen)
{
	const char *status = connector_file(screen, "status");

	if (same(status, "disconnected") && !reports(screen, "sink", "panel"))
		return found(screen, LEVEL_UNUSED, "no monitor is plugged in");
	if (same(status, "disconnected"))
		return found(screen, LEVEL_FAULT, "the panel is not detected: %s", logged_reason(screen));

	if (reports(screen, "state", "blanked"))
		return found(screen, LEVEL_FAULT,
			     "a program has switched the screen off; press a key, or write 0 to /sys/class/graphics/fb0/blank");

	if (reports(screen, "state", "unused")) {
		if (same(status, "connected") && !*connector_file(screen, "modes"))
			return found(screen, LEVEL_FAULT, "no mode is left: %s", logged_reason(screen));

		return found(screen, LEVEL_FAULT,
			     "no program has set a mode; try modetest -M rockchip -s %s:#0",
			     reported(screen, "connector"));
	}

	if (reports(screen, "planes", "0"))
		found(screen, LEVEL_FAULT, "%s is set, but no program shows a plane on it",
		      reported(screen, "mode"));
	else
		found(screen, LEVEL_OK, "%s is set; planes: %s", reported(screen, "mode"),
		      reported(screen, "planes"));

	return true;
}

bool check_clocks(struct screen *screen)
{
	long long wanted = strtoll(reported(screen, "dclk-wanted"), NULL, 10);
	long long real = strtoll(reported(screen, "dclk-real"), NULL, 10);
	long long error = wanted ? llabs(real - wanted) * 10000 / wanted : 0;

	if (!reports(screen, "state", "on"))
		return found(screen, LEVEL_FAULT, "the link did not start: %s", logged_reason(screen));

	if (error <= CLOCK_IS_CLOSE)
		return found(screen, LEVEL_OK, "the link is up, and the dclk is %lld Hz for %lld Hz",
			     real, wanted);

	return found(screen, error > CLOCK_IS_FAR ? LEVEL_DOUBT : LEVEL_NOTE,
		     "the dclk is %lld Hz for %lld Hz, %lld.%02lld %% off; see rkpanel check, and the VOP's assigned-clock-parents",
		     real, wanted, error / 100, error % 100);
}

bool check_answer(struct screen *screen)
{
	const char *answer = reported(screen, "power-mode");
	unsigned long mode = strtoul(answer, NULL, 16);

	if (!*answer)
		return true;

	if (same(answer, "none"))
		found(screen, LEVEL_FAULT,
		      "the panel does not answer DCS 0x0a; check its cable, lane 0, and the levels and delays of supply and reset. A few panels never answer");
	else if (!mode || mode == 0xff)
		found(screen, LEVEL_DOUBT,
		      "the panel answers DCS 0x0a with %s, which is no power mode; the init sequence may end on another command page",
		      answer);
	else if (!(mode & POWER_MODE_AWAKE))
		found(screen, LEVEL_FAULT,
		      "the panel answers DCS 0x0a with %s: it is asleep; the init sequence needs a sleep-out, 05 78 01 11",
		      answer);
	else if (!(mode & POWER_MODE_DISPLAY_ON))
		found(screen, LEVEL_FAULT,
		      "the panel answers DCS 0x0a with %s: its display is off; the init sequence needs a display-on, 05 14 01 29",
		      answer);
	else
		found(screen, LEVEL_OK, "the panel answers DCS 0x0a with %s: awake, and on", answer);

	return true;
}
