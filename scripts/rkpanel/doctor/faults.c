// SPDX-License-Identifier: GPL-2.0-only
/* What has gone wrong while the port ran, from the driver's counters in debugfs. */

#include <stdlib.h>

#include "doctor/doctor.h"

/* An older fault is not what the user is looking at. */
#define RECENT_S	60

/* A line "NAME: COUNT" that is not 0 is followed by "<tab>AGE s ago: TEXT". */
static void tell(struct screen *screen, const char *counter, const char *last)
{
	found(screen, strtoul(last, NULL, 10) <= RECENT_S ? LEVEL_FAULT : LEVEL_NOTE,
	      "%s, the last %s", counter, last);
}

bool check_underruns(struct screen *screen)
{
	const char *file = system_find(DEBUGFS "/dri/*/faults");
	const char *text = file ? system_read("%s", file) : NULL;
	/* The card's own counters come before the first port's. */
	bool is_ours = true, any = false;
	const char *line, *previous = "";

	if (!text)
		return found(screen, LEVEL_NOTE, "this version of the driver does not count them");

	for (; (line = next_line(&text)); previous = line) {
		if (starts_with(line, "port: "))
			is_ours = same(line + strlen("port: "), reported(screen, "port"));

		if (is_ours && *line == '\t') {
			tell(screen, previous, line + 1);
			any = true;
		}
	}

	return any || found(screen, LEVEL_OK, "none, and no other faults");
}
