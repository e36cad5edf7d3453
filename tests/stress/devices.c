// SPDX-License-Identifier: GPL-2.0-only
/* The devices of our drivers, bound and unbound through sysfs. */

#include <dirent.h>
#include <glob.h>
#include <limits.h>

#include "stress.h"

#define MAX_PARTS	32

struct part parts[MAX_PARTS], *master;
unsigned int part_count;

static glob_t drivers;
static unsigned int bound_at_first;

static bool is_device(const struct dirent *entry)
{
	return entry->d_type == DT_LNK && strcmp(entry->d_name, "module");
}

static void add_part(const char *driver, const char *name)
{
	struct part *part = &parts[part_count];
	char path[PATH_MAX];

	/* The core's own children have no such file. */
	snprintf(path, sizeof(path), "%s/bind", driver);
	if (access(path, F_OK))
		return;
	if (++part_count > MAX_PARTS)
		fail("there are over %d devices", MAX_PARTS);

	snprintf(part->driver, sizeof(part->driver), "%s", driver);
	snprintf(part->name, sizeof(part->name), "%.63s", name);
	if (!strcmp(strrchr(driver, '/'), "/rkdrm"))
		master = part;
}

static unsigned int count_bound(void (*each)(const char *driver, const char *name))
{
	unsigned int count = 0;

	for (size_t i = 0; i < drivers.gl_pathc; i++) {
		DIR *directory = opendir(drivers.gl_pathv[i]);
		struct dirent *entry;

		while ((entry = readdir(directory))) {
			count += is_device(entry);
			if (each && is_device(entry))
				each(drivers.gl_pathv[i], entry->d_name);
		}
		closedir(directory);
	}

	return count;
}

void parts_find(void)
{
	settle();
	glob("/sys/bus/*/drivers/rkdrm*", 0, NULL, &drivers);
	bound_at_first = count_bound(add_part);
	if (!master)
		fail("the display subsystem is not bound");
}

struct part *part_named(const char *name)
{
	for (unsigned int i = 0; i < part_count; i++)
		if (strstr(parts[i].name, name))
			return &parts[i];

	fail("no device is called %s", name);
}

/* A device with an automatic number may come back with another. */
static const char *present_name(const struct part *part)
{
	static char name[NAME_MAX + 1];
	char pattern[PATH_MAX];
	glob_t found;

	if (!strstr(part->name, ".auto"))
		return part->name;

	snprintf(pattern, sizeof(pattern), "/sys/bus/platform/devices/%.*s.*.auto",
		 (int)strcspn(part->name, "."), part->name);
	if (glob(pattern, 0, NULL, &found))
		return part->name;

	snprintf(name, sizeof(name), "%s", strrchr(found.gl_pathv[0], '/') + 1);
	globfree(&found);
	return name;
}

bool part_is_bound(const struct part *part)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", part->driver, present_name(part));
	return !access(path, F_OK);
}

static void tell(const struct part *part, const char *file)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", part->driver, file);
	put(path, "%s", present_name(part));
	settle();
}

/* Not through "bind", after which a deferred probe is never tried again. */
bool part_bind(const struct part *part)
{
	tell(part, "../../drivers_probe");
	return part_is_bound(part);
}

void part_unbind(const struct part *part)
{
	if (part_is_bound(part))
		tell(part, "unbind");
}

bool parts_restore(void)
{
	/* A panel comes after its host, and that after its PHY. */
	for (int pass = 0; pass < 4; pass++) {
		if (count_bound(NULL) + !part_is_bound(master) == bound_at_first)
			return true;

		for (struct part *part = parts; part < parts + part_count; part++)
			if (part != master && !part_is_bound(part))
				part_bind(part);
	}

	return false;
}

/* The kernel asks again when a console ends, so none may exist meanwhile. */
void console_set(bool on)
{
	part_unbind(master);
	put("/sys/module/drm_kms_helper/parameters/fbdev_emulation", "%d", on);
}

void settle(void)
{
	put(SHIM "settle", "1");
}

bool suspend(void)
{
	return put("/sys/power/pm_test", "devices") && put("/sys/power/state", "freeze");
}
