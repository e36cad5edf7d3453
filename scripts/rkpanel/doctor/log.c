// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's log, where the driver has its reasons. */

#include <fcntl.h>
#include <syslog.h>
#include <unistd.h>

#include "doctor/system.h"

/* The kernel's own limit. */
#define MAX_RECORD	8192

static void add_record(struct buffer *lines, const char *record)
{
	const char *text = strchr(record, ';');
	struct log_line line;

	/* What programs write there has a facility in its upper bits. */
	if (!text++ || sscanf(record, "%u,", &line.level) != 1 || line.level > LOG_WARNING)
		return;

	line.text = next_line(&text) ?: "";
	buffer_add(lines, &line, sizeof(line));
}

const struct buffer *kernel_log(void)
{
	static struct buffer lines;
	static bool is_read;
	char record[MAX_RECORD + 1];
	ssize_t size;
	int fd;

	if (is_read)
		return &lines;
	is_read = true;

	fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (fd < 0) {
		warn(IN_FILE("/dev/kmsg"), "cannot be read: %s; the driver's reasons are missing",
		     strerror(errno));
		return &lines;
	}

	/* EPIPE only says that a record has been overwritten. */
	while ((size = read(fd, record, MAX_RECORD)) > 0 || (size && errno == EPIPE)) {
		record[max(size, 0)] = '\0';
		add_record(&lines, record);
	}

	close(fd);
	return &lines;
}

/* A device's line starts with its driver's name and its own. */
bool log_line_is_from(const struct log_line *line, const struct dt_node *node)
{
	const struct device *device = device_of(node);
	const char *name = strchr(line->text, ' ');

	return device && name && starts_with(name + 1, text_of("%s: ", device->name));
}
