// SPDX-License-Identifier: GPL-2.0-only

#include <syslog.h>

#include "doctor/doctor.h"

bool found(struct screen *screen, enum level level, const char *format, ...)
{
	struct finding finding = { .check = screen->check, .level = level };
	va_list args;

	va_start(args, format);
	finding.text = text_of_list(format, args);
	va_end(args);

	buffer_add(&screen->findings, &finding, sizeof(finding));
	return level < LEVEL_UNUSED;
}

static bool is_about(const struct log_line *line, const struct dt_node *node)
{
	return node && (log_line_is_from(line, node) ||
			strstr(line->text, text_of(" %s: ", dt_path(node))));
}

const char *logged_reason(const struct screen *screen)
{
	const struct dt_node *phy = dt_target(dt_prop(screen->output, "phys"), 0);
	const struct log_line *line;
	const char *reason = NULL;

	buffer_for_each(line, kernel_log()) {
		/* The first two follow a line that has the cause, and check_underruns() has the third. */
		if (line->level > LOG_ERR || strstr(line->text, "probe with driver") ||
		    strstr(line->text, "could not prepare it") || strstr(line->text, "likely cause"))
			continue;

		if (is_about(line, screen->sink) || is_about(line, screen->output) ||
		    is_about(line, phy) || is_about(line, screen->controller) ||
		    is_about(line, screen->subsystem))
			reason = strstr(line->text, ": ");
	}

	return reason ? reason + 2 : "the kernel's log has no reason, or no longer; reboot and ask again";
}

const struct finding *main_finding(const struct screen *screen)
{
	const struct finding *finding, *worst = NULL;

	buffer_for_each(finding, &screen->findings)
		if (!worst || finding->level > worst->level)
			worst = finding;

	return worst;
}
