// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <stdbool.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "debug.h"

#define DRM_DEBUG	"/sys/module/drm/parameters/debug"

static int parameter, messages, old_length;
static char old_level[32];
static bool listening;

void log_listen(void)
{
	parameter = open(DRM_DEBUG, O_RDWR);
	messages = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	old_length = read(parameter, old_level, sizeof(old_level));
	listening = old_length > 0 && lseek(messages, 0, SEEK_END) >= 0 &&
		    pwrite(parameter, "4", 1, 0) == 1;
}

const char *log_heard(void)
{
	bool heard = listening && pwrite(parameter, old_level, old_length, 0) == old_length;
	static char text[1024];
	char record[2048];
	ssize_t length;

	*text = '\0';
	while (heard && (length = read(messages, record, sizeof(record) - 1)) > 0) {
		size_t used = strlen(text);

		record[length] = '\0';
		record[strcspn(record, "\n")] = '\0';
		snprintf(text + used, sizeof(text) - used, "%s ", strchr(record, ';') + 1);
	}

	close(parameter);
	close(messages);
	return heard ? text : NULL;
}

FILE *debugfs_open(int fd, const char *name)
{
	struct stat card;
	char path[128];

	if (fstat(fd, &card))
		return NULL;

	snprintf(path, sizeof(path), "/sys/kernel/debug/dri/%u/%s", minor(card.st_rdev), name);
	return fopen(path, "r");
}
