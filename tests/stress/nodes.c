// SPDX-License-Identifier: GPL-2.0-only
/*
 * Changes a panel's node at random while its driver is unbound. The panel must then give frames,
 * or the log a reason; and the true node must work again. The words are the properties to try.
 */

#include <endian.h>
#include <fcntl.h>
#include <limits.h>

#include "stress.h"

#define TREE		"/sys/firmware/devicetree/base"
#define MAX_VALUE	600
#define MAX_CHANGES	3
#define POLLS		100
#define POLL_US		20000

struct panel {
	const struct part *part;
	const struct display *display;
	char node[256];
};

struct value {
	uint8_t bytes[MAX_VALUE];
	size_t size;
};

static struct panel panels[MAX_DISPLAYS];
static unsigned int panel_count, name_count;
static char **names;

static void add_byte(struct value *value, uint8_t byte)
{
	if (value->size < MAX_VALUE)
		value->bytes[value->size++] = byte;
}

static void add_cell(struct value *value, uint32_t old)
{
	const uint32_t cells[] = {
		below(10), below(10), below(300), 90 * below(5), 0x1000 + below(0x28),
		0x2000 + below(0x28), 1 << below(32), (1 << below(31)) - 1, 1000, 10000, 10001, 16383,
		UINT32_MAX, below(UINT32_MAX), old + 1, old - 1, old * 2, old / 2, old / 16,
		old ^ 1 << below(12), old + below(64), old + below(64), old - below(64), below(2),
	};
	uint32_t cell = any_of(cells);

	for (int shift = 24; shift >= 0; shift -= 8)
		add_byte(value, cell >> shift);
}

static void add_records(struct value *value)
{
	static const uint8_t types[] = {
		0, 1, 2, 3, 0x05, 0x07, 0x0a, 0x13, 0x15, 0x22, 0x23, 0x29, 0x32, 0x39, 0xff,
	};

	for (int records = between(1, 6); records; records--) {
		int length = one_in(8) ? below(256) : below(4);

		add_byte(value, any_of(types));
		add_byte(value, one_in(4) ? below(20) : 0);
		add_byte(value, length);
		while (length--)
			add_byte(value, below(256));
	}

	value->size -= one_in(6);
}

static void add_text(struct value *value)
{
	static const char * const texts[] = {
		"spi", "mcu", "default", "p888", "p565", "s888_dummy", "vesa-24", "jeida-18", "%s%n", "",
	};

	for (const char *text = any_of(texts); *text; text++)
		add_byte(value, *text);
	if (!one_in(4))
		add_byte(value, 0);
}

static void make_value(struct value *value, const char *name, uint32_t old)
{
	unsigned int dice = below(24);

	if (strstr(name, "sequence") && dice)
		add_records(value);
	else if (dice < 1 || (dice < 18 && (strstr(name, "-type") || strstr(name, "-mode") ||
					    strstr(name, "mapping"))))
		add_text(value);
	else if (dice < 3)
		for (int size = below(4); size; size--)
			add_byte(value, below(256));
	else
		for (int cells = dice < 5 ? between(2, 4) : 1; cells; cells--)
			add_cell(value, old);
}

static bool read_cell(const char *node, const char *name, uint32_t *cell)
{
	char path[PATH_MAX];
	int file;

	snprintf(path, sizeof(path), TREE "%s/%s", node, name);
	file = open(path, O_RDONLY);
	*cell = file >= 0 && read(file, cell, 4) == 4 ? be32toh(*cell) : 0;
	close(file);
	return file >= 0;
}

static void change_property(const struct panel *panel)
{
	char node[512], hex[2 * MAX_VALUE + 1] = { };
	bool wants_old = !one_in(3), is_there;
	struct value value = { };
	const char *name;
	uint32_t old;

	snprintf(node, sizeof(node), "%s%s", panel->node, one_in(3) ? "/display-timings/timing0" : "");
	do {
		name = names[below(name_count)];
		is_there = read_cell(node, name, &old);
	} while (wants_old && !is_there);

	if (is_there && one_in(8)) {
		note("%s %s goes", node, name);
		put(SHIM "change", "%s %s", node, name);
		return;
	}

	make_value(&value, name, old);
	for (size_t i = 0; i < value.size; i++)
		sprintf(hex + 2 * i, "%02x", value.bytes[i]);

	note("%s %s = [%s]", node, name, hex);
	if (!put(SHIM "change", "%s %s =%s", node, name, hex))
		fail("the shim does not change the tree: %m");
}

static bool has_spoken(int log)
{
	char line[2048];
	ssize_t size;

	while ((size = read(log, line, sizeof(line))) > 0)
		if (memmem(line, size, ";rkdrm", 6))
			return true;

	return false;
}

static bool try_panel(const struct panel *panel, int log)
{
	struct display changed = *panel->display;
	int fd = rig_await(), ret;
	bool has_mode, has_reason = false;

	/* A panel reaches its output through a deferred probe. */
	for (int poll = 0; poll < POLLS; poll++) {
		has_mode = display_probe(fd, &changed, &changed.mode);
		has_reason = has_spoken(log) || *get("/sys/kernel/debug/devices_deferred");
		if (has_mode || has_reason)
			break;
		usleep(POLL_US);
	}

	if (has_mode) {
		ret = display_light(fd, &changed, NULL);
		if (ret)
			fail("the panel's own mode is refused: %s", strerror(-ret));
		wait_for_frames(&(struct screen){ .fd = fd, .crtc_index = changed.home }, 1);
		all_off(fd);
	} else if (!has_reason) {
		fail("the panel has no mode, and the log no reason");
	}

	close(fd);
	return has_mode;
}

/* An output stops waiting for a panel that has been refused. */
static void restore(void)
{
	for (const struct part *part = parts; !parts_restore(); part++) {
		if (part == parts + part_count)
			fail("the true node does not work again");
		if (!strstr(part->driver, "panel") && !strstr(part->driver, "vop") && part != master)
			part_unbind(part);
	}
}

static void find_panel(const struct part *part)
{
	struct panel *panel = &panels[panel_count++];
	char path[PATH_MAX], target[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), "%s/%s/of_node", part->driver, part->name);
	if (!realpath(path, target))
		fail("%s has no node", part->name);

	*panel = (struct panel){ .part = part };
	snprintf(panel->node, sizeof(panel->node), "%.255s", target + strlen(TREE));

	part_unbind(part);
	fd = rig_await();
	for_each_display(display)
		if (!display_probe(fd, display, NULL))
			panel->display = display;
	close(fd);

	if (!panel->display)
		fail("%s belongs to no display", part->name);
	restore();
}

void run_nodes(unsigned long rounds, char **words)
{
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	unsigned long lit = 0;

	for (names = words; names[name_count];)
		name_count++;
	for (const struct part *part = parts; part < parts + part_count; part++)
		if (strstr(part->driver, "panel"))
			find_panel(part);
	if (!panel_count || !name_count)
		fail("there is no panel, or no property to try");

	for (unsigned long round = 0; round < rounds; round++) {
		const struct panel *panel = &panels[below(panel_count)];

		part_unbind(panel->part);
		for (int changes = one_in(3) ? between(2, MAX_CHANGES) : 1; changes; changes--)
			change_property(panel);

		lseek(log, 0, SEEK_END);
		part_bind(panel->part);
		lit += try_panel(panel, log);

		part_unbind(panel->part);
		put(SHIM "undo", "1");
		restore();
		if (round % 16 == 15)
			display_check(panel->display);
	}

	displays_check();
	printf("nodes lit=%lu refused=%lu\n", lit, rounds - lit);
}
