/* SPDX-License-Identifier: GPL-2.0-only */
/* What the running kernel tells of itself. Nothing here changes it. */

#ifndef RKPANEL_DOCTOR_SYSTEM_H
#define RKPANEL_DOCTOR_SYSTEM_H

#include "tree/tree.h"

#define DEBUGFS		"/sys/kernel/debug"

struct device {
	const char *name;
	const char *directory;	/* in sysfs */
	const char *driver;	/* NULL if it has none */
};

struct log_line {
	unsigned int level;	/* as in syslog.h */
	const char *text;
};

struct pin {
	const char *name;	/* "gpio3 PB6" */
	bool says_active_low;	/* the flag in the tree */
	const char *user;	/* NULL if nobody has requested it, and the next two are unknown */
	bool is_output;
	bool is_high;		/* on the wire */
	const char *muxed_for;	/* a device whose pin group has it, or NULL */
};

/* sysfs.c */
/* Without its last newline. NULL if it cannot be read. */
__printf(1, 2) char *system_read(const char *format, ...);
/* The first path that matches, or NULL. */
__printf(1, 2) const char *system_find(const char *format, ...);
/* The line at @text, which moves on to the next. NULL at the end. */
char *next_line(const char **text);

void system_index_devices(const struct dt_tree *tree);
/* NULL if the kernel has made none of @node. */
const struct device *device_of(const struct dt_node *node);
/* The directory of the regulator or backlight that belongs to @node, or NULL. */
const char *class_device_of(const char *class, const struct dt_node *node);
bool driver_is_loaded(const char *name);
/* The kernel's reason, which may be empty. NULL if the device's probe is not deferred. */
const char *deferred_reason(const struct device *device);

/* log.c: a struct log_line for each warning and error, oldest first. */
const struct buffer *kernel_log(void);
bool log_line_is_from(const struct log_line *line, const struct dt_node *node);

/* pins.c: false if @prop is NULL or names no pin. */
bool pin_read(const struct dt_prop *prop, struct pin *pin);

#endif
