// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fails the allocations and resource calls of a step in turn, and after each takes the step again.
 * With 0 rounds it goes through them in order; otherwise it tries that many, at random.
 *
 * Words choose steps and kinds by name. Long steps go by the shim's paths, unless there is a
 * number: then each chance is taken, from that one on.
 */

#include <ctype.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "stress.h"

#define MAX_STEPS	96
#define NEVER		1000000
#define SAMPLES		3	/* of each step that is drawn */
#define FULL_TRY_EVERY	7
#define HOTPLUG_US	400000

enum kind { SLAB, PAGES, ERROR, DEFER, KINDS };

static const char * const kind_names[KINDS] = { "slab", "pages", "error", "defer" };

struct step;

struct step_type {
	const char *name;
	/* Gets to where the step starts, from wherever a failure has left it. */
	void (*prepare)(const struct step *step);
	bool (*take)(const struct step *step);
	/* Uses what a failure has left. Optional. */
	void (*use)(const struct step *step);
	/* Ends the program if the step has not had its effect. */
	void (*check)(const struct step *step);
	enum { SHORT, LONG, PROBES } length;
};

struct step {
	const struct step_type *type;
	const struct part *part;
	const struct display *display;
	unsigned int cable;
	bool by_path;
	char name[96];
};

static struct step steps[MAX_STEPS];
static unsigned int step_count;
static unsigned long *failures, turn, chances;
static enum kind kind;
static bool has_console, in_order;
static struct canvas picture, canvases[MAX_PLANES], capture;
static int fd = -1, vgem;

static void close_card(void)
{
	if (fd < 0)
		return;

	all_off(fd);
	canvas_free(fd, &picture);
	canvas_free(fd, &capture);
	for_each_plane(plane)
		canvas_free(fd, &canvases[plane->index]);
	close(fd);
	fd = -1;
}

static void restore_all(void)
{
	if (!parts_restore() || !(part_is_bound(master) || part_bind(master)))
		fail("not all the devices come back");
}

static const struct display *next_display(void)
{
	return &rig.displays[turn % rig.display_count];
}

static void check_a_display(const struct step *step)
{
	close_card();
	restore_all();
	display_check(next_display());
}

/* The card has a step of its own. */
static void unbind_part(const struct step *step)
{
	part_unbind(master);
	part_unbind(step->part);
}

static bool bind_part(const struct step *step)
{
	return part_bind(step->part);
}

static void use_card(const struct step *step)
{
	int file = rig_open();

	if (file < 0)
		return;

	display_probe(file, next_display(), NULL);
	display_light(file, next_display(), NULL);
	close(file);
}

static void check_part(const struct step *step)
{
	if (!parts_restore())
		fail("not all the devices come back");
}

static void want_console(const struct step *step)
{
	console_set(true);
	has_console = true;
}

static void open_card(const struct step *step)
{
	if (fd >= 0)
		return;

	restore_all();
	fd = rig_await();
	display_probe(fd, step->display, NULL);
	if (!picture_make(fd, &picture))
		fail("there is no buffer: %m");
}

static void darken(const struct step *step)
{
	open_card(step);
	if (all_off(fd))
		fail("the displays cannot be switched off: %m");
}

static bool light(const struct step *step)
{
	return !display_light(fd, step->display, &picture);
}

static void check_lit(const struct step *step)
{
	if (!display_shows_picture(step->display))
		fail("%s does not show its picture", step->display->output);
}

static void have_lit(const struct step *step)
{
	open_card(step);
	if (!light(step))
		fail("%s cannot be lit: %m", step->display->output);
}

static void relight(const struct step *step)
{
	darken(step);
	have_lit(step);
}

static void check_relit(const struct step *step)
{
	have_lit(step);
	check_lit(step);
}

static bool switch_off(const struct step *step)
{
	return !all_off(fd);
}

static void check_dark(const struct step *step)
{
	if (model_crc(step->display->output) >= 0)
		fail("%s is still lit", step->display->output);
}

static bool list_modes(const struct step *step)
{
	return display_probe(fd, step->display, NULL);
}

static void reopen_and_light(const struct step *step)
{
	close_card();
	have_lit(step);
}

static bool unbind_master(const struct step *step)
{
	part_unbind(master);
	return !part_is_bound(master);
}

static void check_dark_if_unbound(const struct step *step)
{
	if (!part_is_bound(master))
		check_dark(step);
}

static bool share_buffers(const struct step *step)
{
	struct canvas ours, theirs = { }, imported = { };
	int exported = -1, foreign = -1;
	bool done;

	done = picture_make(fd, &ours) &&
	       !drmPrimeHandleToFD(fd, ours.handle, DRM_RDWR, &exported) &&
	       !drmPrimeFDToHandle(vgem, exported, &imported.handle);
	canvas_free(vgem, &imported);

	/* One page, which lies in a row even without an IOMMU. */
	done = done && buffer_make(vgem, &theirs, 4096) &&
	       !drmPrimeHandleToFD(vgem, theirs.handle, DRM_RDWR, &foreign) &&
	       !drmPrimeFDToHandle(fd, foreign, &imported.handle);

	canvas_free(fd, &imported);
	canvas_free(vgem, &theirs);
	canvas_free(fd, &ours);
	close(exported);
	close(foreign);
	return done;
}

static void make_canvases(const struct step *step)
{
	const drmModeModeInfo *mode = &step->display->mode;

	have_lit(step);
	if (capture.fb)
		return;

	canvas_make(fd, &capture, (struct layout){ DRM_FORMAT_RGB565, 0 }, mode->hdisplay,
		    mode->vdisplay);
	for_each_plane(plane)
		canvas_make(fd, &canvases[plane->index], plane->layouts[0], 64, 16);
}

/* Every plane, both tables, writeback and an event, without blocking. */
static bool commit_everything(const struct step *step)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	unsigned int crtc = step->display->home;
	uint32_t gamma = set_table(fd, request, crtc, P_GAMMA);
	uint32_t cube = set_table(fd, request, crtc, P_CUBIC);
	struct pollfd written = { .fd = -1, .events = POLLIN };
	int y = 0;
	bool done;

	for_each_plane(plane)
		if (plane->crtcs & 1 << crtc && y < 2 * 16 && plane->window == plane)
			set_plane(request, plane, crtc, &canvases[plane->index], 0, y += 16);
	set(request, &rig.writeback, P_CRTC_ID, rig.crtcs[crtc].id);
	set(request, &rig.writeback, P_WRITEBACK_FB, capture.fb);
	set(request, &rig.writeback, P_WRITEBACK_FENCE, (uintptr_t)&written.fd);

	done = !commit(fd, request, DRM_MODE_ATOMIC_ALLOW_MODESET | DRM_MODE_ATOMIC_NONBLOCK |
		       DRM_MODE_PAGE_FLIP_EVENT, NULL);
	if (done && (!wait_for_flip(fd, NULL, NULL) ||
		     (rig.writeback.id && poll(&written, 1, 5000) != 1)))
		fail("a commit was taken, and did not end");

	if (done)
		close(written.fd);
	drmModeDestroyPropertyBlob(fd, gamma);
	drmModeDestroyPropertyBlob(fd, cube);
	return done;
}

/* Only the driver keeps each buffer, and the models see if it lets go before the latch. */
static bool change_cursor(const struct step *step)
{
	uint32_t crtc = rig.crtcs[step->display->home].id;
	bool done = true;

	for (int i = 0; i < 2; i++) {
		struct canvas cursor = { };

		done &= buffer_make(fd, &cursor, 32 * 32 * 4) &&
			!drmModeSetCursor(fd, crtc, cursor.handle, 32, 32);
		canvas_free(fd, &cursor);
	}

	return done;
}

static bool replug(const struct step *step)
{
	for (int plugged = 0; plugged < 2; plugged++) {
		cable_set(step->cable, plugged);
		usleep(HOTPLUG_US);
		settle();
	}

	return true;
}

static bool sleep_and_wake(const struct step *step)
{
	return suspend();
}

static const struct step_type probe = {
	"probe", unbind_part, bind_part, NULL, check_part, PROBES,
}, bind = {
	"bind", unbind_part, bind_part, use_card, check_a_display, PROBES,
}, console = {
	"console", want_console, bind_part, use_card, check_a_display, LONG,
}, hotplug = {
	"hotplug", have_lit, replug, NULL, check_relit, LONG,
}, cursor = {
	"cursor", have_lit, change_cursor, NULL, check_relit, SHORT,
}, of_each_display[] = {
	{ "modes", darken, list_modes, NULL, check_relit, SHORT },
	{ "light", darken, light, NULL, check_lit, SHORT },
	{ "darken", relight, switch_off, NULL, check_dark, SHORT },
}, of_one_display[] = {
	{ "buffers", have_lit, share_buffers, NULL, check_lit, SHORT },
	{ "planes", make_canvases, commit_everything, NULL, check_relit, SHORT },
	{ "suspend", relight, sleep_and_wake, NULL, check_lit, LONG },
	{ "unbind", reopen_and_light, unbind_master, check_dark_if_unbound, check_a_display, LONG },
};

static struct step *add_step(const struct step_type *type, const struct part *part,
			     const struct display *display)
{
	struct step *step = &steps[step_count];

	if (++step_count > MAX_STEPS)
		fail("there are over %d steps", MAX_STEPS);

	*step = (struct step){ .type = type, .part = part, .display = display };
	step->by_path = type->length != SHORT;
	snprintf(step->name, sizeof(step->name), "%s:%s", type->name,
		 part ? part->name : display->output);
	return step;
}

static void list_steps(void)
{
	const struct display *first = &rig.displays[0];

	for (const struct part *part = parts; part < parts + part_count; part++)
		add_step(part == master ? &bind : &probe, part, NULL);
	add_step(&console, master, NULL);

	for_each_display(display) {
		/* DRM's own allocations are the same for each. */
		for (size_t i = 0; i < ARRAY_SIZE(of_each_display); i++)
			add_step(&of_each_display[i], NULL, display)->by_path = display != rig.displays;
		if (display->home < first->home)
			first = display;
	}

	for (size_t i = 0; i < ARRAY_SIZE(of_one_display); i++)
		add_step(&of_one_display[i], NULL, first);
	if (plane_of_type(first->home, DRM_PLANE_TYPE_CURSOR))
		add_step(&cursor, NULL, first);

	/* Which display a cable leads to is not known. */
	for (unsigned int cable = 0; cable < cable_count(); cable++)
		add_step(&hotplug, NULL, &rig.displays[rig.display_count - 1])->cable = cable;
}

/* True if something has failed. @nth is 0 for the next untried path. */
static bool run_round(const struct step *step, unsigned long nth)
{
	const struct step_type *type = step->type;
	static int trigger;
	char answer[16] = { };
	bool done, failed;

	/* Reading it again then allocates nothing. */
	trigger = trigger ?: open(SHIM "fault", O_RDWR);

	turn++;
	type->prepare(step);
	note("%s %s %lu", step->name, kind_names[kind], nth);
	if (dprintf(trigger, "%s %lu", kind_names[kind], nth) < 0)
		fail("the shim does not take the fault: %m");

	done = type->take(step);

	while (pread(trigger, answer, sizeof(answer) - 1, 0) < 0)
		if (errno != ENOMEM)
			fail("the shim does not answer: %m");

	failed = answer[0] == '1';
	chances = atol(answer + 1);
	if (failed) {
		failures[kind]++;
		if (type->use)
			type->use(step);
		/* The next round takes the step again anyway, and must get further. */
		if (in_order && type->length != SHORT && turn % FULL_TRY_EVERY)
			return true;

		type->prepare(step);
		done = type->take(step);
	}

	if (!done) {
		put("/proc/sys/kernel/printk", "8");
		put("/sys/module/drm/parameters/debug", "0x14");
		type->take(step);
		put("/proc/sys/kernel/printk", "5");
		fail("the step does not work without a fault: %m; the kernel's log has a last try");
	}
	type->check(step);
	return failed;
}

static void end_step(void)
{
	close_card();
	if (has_console)
		console_set(false);
	has_console = false;
	restore_all();
}

static bool suits(const struct step *step)
{
	/* The console's modeset makes the same calls as any other. */
	if (step->type == &console)
		return kind < ERROR;

	return kind != DEFER || step->type->length == PROBES;
}

static bool is_chosen(const char *name, char **words, bool is_kind)
{
	bool any = false;

	for (; *words; words++) {
		bool names_kind = false;

		for (int i = 0; i < KINDS; i++)
			names_kind |= !strcmp(*words, kind_names[i]);
		if (names_kind != is_kind || isdigit(**words))
			continue;
		if (strstr(name, *words) == name)
			return true;
		any = true;
	}

	return !any;
}

static void try_step(const struct step *step, unsigned long first, char **words)
{
	for (kind = 0; kind < KINDS; kind++) {
		unsigned long nth = first ?: !step->by_path, count = 0;

		/* A path's allocations are of both kinds. */
		if (!suits(step) || !is_chosen(kind_names[kind], words, true) ||
		    (!nth && kind == PAGES))
			continue;

		for (; run_round(step, nth); nth += !!nth)
			count++;
		printf("%s %s %lu\n", step->name, kind_names[kind], count);
	}

	end_step();
	if (step->type->length == PROBES)
		displays_check();
}

/* Each step has a process, so that one run finds more than one fault. */
static void try_all(char **words)
{
	unsigned long first = 0, broken = 0;
	int status;

	in_order = true;
	for (char **word = words; *word; word++)
		first = isdigit(**word) ? atol(*word) : first;

	for (const struct step *step = steps; step < steps + step_count; step++) {
		if (!is_chosen(step->name, words, false))
			continue;

		if (!fork()) {
			try_step(step, first, words);
			exit(0);
		}

		if (wait(&status) > 0 && !status)
			continue;

		broken++;
		get(SHIM "fault");
		put("/sys/module/drm/parameters/debug", "0");
		console_set(false);
		restore_all();
	}

	if (broken)
		fail("%lu steps have failed", broken);
}

static void try_some(unsigned long rounds)
{
	while (failures[SLAB] + failures[PAGES] + failures[ERROR] + failures[DEFER] < rounds) {
		const struct step *step = &steps[below(step_count)];
		unsigned long all;

		kind = one_in(2) ? SLAB : below(KINDS);
		if (!suits(step) || (step->by_path && kind == PAGES))
			continue;

		if (step->by_path) {
			put(SHIM "sample", "%d", kind == SLAB ? 8 : 2);
			put(SHIM "seed", "%u", below(UINT32_MAX));
			for (int i = 0; i < SAMPLES && run_round(step, 0);)
				i++;
		} else {
			run_round(step, NEVER);
			all = chances;
			for (unsigned long i = 0; i < SAMPLES && i < all; i++)
				run_round(step, 1 + below(all));
		}
		end_step();
	}
}

void run_faults(unsigned long rounds, char **words)
{
	vgem = drmOpen("vgem", NULL);
	if (vgem < 0)
		fail("vgem is not loaded");

	failures = mmap(NULL, KINDS * sizeof(*failures), PROT_READ | PROT_WRITE,
			MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	list_steps();
	if (rounds)
		try_some(rounds);
	else
		try_all(words);

	displays_check();
	printf("faults slab=%lu pages=%lu errors=%lu deferrals=%lu\n", failures[SLAB],
	       failures[PAGES], failures[ERROR], failures[DEFER]);
}
