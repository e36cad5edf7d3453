// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The bootloader knows no hardware. It repeats what a kernel did to the blocks in an earlier run,
 * up to that run's first request to the control block. A line is an access:
 *
 *	microseconds since the last, r or w, address, value, the block's name
 */

#include "qemu/osdep.h"
#include "exec/address-spaces.h"
#include "qemu/error-report.h"
#include "qemu/timer.h"
#include "bootloader.h"
#include "soc.h"

/* Whatever takes longer is polled for. */
#define MAX_PAUSE_US 60000
#define MIN_PAUSE_US 50

static FILE *recording;

static struct {
	struct rk_soc *soc;
	FILE *file;
	QEMUTimer *timer;
	void (*done)(void);
} replay;

static FILE *open_file(const struct rk_soc *soc, const char *name, const char *mode)
{
	g_autofree char *path = g_build_filename(soc->out_dir, name, NULL);
	FILE *file = fopen(path, mode);

	if (!file) {
		error_report("%s: %s", path, strerror(errno));
		exit(EXIT_FAILURE);
	}
	return file;
}

void rk_bootloader_record(struct rk_soc *soc)
{
	recording = open_file(soc, "bootloader", "w");
}

void rk_bootloader_note(const struct rk_block *block, uint64_t offset, bool write, uint32_t value)
{
	static int64_t last_us;
	int64_t now_us;

	if (!recording)
		return;

	now_us = qemu_clock_get_us(QEMU_CLOCK_VIRTUAL);
	fprintf(recording, "%" PRId64 " %c %" PRIx64 " %x %s\n", now_us - last_us, write ? 'w' : 'r',
		block->desc->base + offset, value, block->desc->name);
	last_us = now_us;

	if (block == &block->soc->control) {
		fclose(recording);
		recording = NULL;
	}
}

static void finish(void)
{
	fclose(replay.file);

	/* What the recorded driver did wrong is not the guest's fault. */
	rk_violations_clear();
	for (unsigned int i = 0; i < replay.soc->panels->len; i++) {
		struct rk_panel *panel = replay.soc->panels->pdata[i];

		rk_panel_clear_log(panel);
		panel->interruptions = 0;
	}
	rk_film_start(replay.soc);
	replay.done();
}

/* No pause is made up for, so a slow host only makes the hardware seem faster. */
static void step(void *opaque)
{
	static uint64_t address;
	static uint32_t value;
	static char kind;
	int64_t pause_us, owed_us = 0;

	do {
		if (kind == 'w')
			stl_le_phys(&address_space_memory, address, value);
		else if (kind == 'r')
			ldl_le_phys(&address_space_memory, address);

		if (fscanf(replay.file, "%" SCNd64 " %c %" SCNx64 " %x%*[^\n]", &pause_us, &kind,
			   &address, &value) != 4) {
			finish();
			return;
		}
		owed_us += pause_us;
	} while (owed_us < MIN_PAUSE_US);

	timer_mod(replay.timer, qemu_clock_get_us(QEMU_CLOCK_VIRTUAL) + MIN(owed_us, MAX_PAUSE_US));
}

/* The file starts with the address, in 8 bytes. */
static void load_pictures(struct rk_soc *soc)
{
	FILE *file = open_file(soc, "bootloader-memory", "rb");
	uint8_t head[8];
	uint64_t address = fread(head, sizeof(head), 1, file) ? ldq_le_p(head) : UINT64_MAX;

	if (address >= soc->ram_size || !fread(soc->ram + address, 1, soc->ram_size - address, file)) {
		error_report("bootloader-memory has nothing for the RAM");
		exit(EXIT_FAILURE);
	}
	fclose(file);
}

void rk_bootloader_replay(struct rk_soc *soc, void (*done)(void))
{
	load_pictures(soc);
	replay.soc = soc;
	replay.done = done;
	replay.file = open_file(soc, "bootloader", "r");
	replay.timer = timer_new_us(QEMU_CLOCK_VIRTUAL, step, NULL);
	timer_mod(replay.timer, 0);
}
