// SPDX-License-Identifier: GPL-2.0-only
/* A program that commits at random until it is killed. */

#include <poll.h>
#include <sys/param.h>

#include "stress.h"

#define POOL_SIZE		2	/* for each plane */
#define WIDTH			64
#define HEIGHT			32
#define REFUSALS_IN_A_ROW	4
#define TIMEOUT_MS		10000

static int fd;
static const struct display *own;
static const struct plane *planes[MAX_PLANES];
static unsigned int plane_count, refusals;
static unsigned long *tallies;
static struct canvas pools[MAX_PLANES][POOL_SIZE], cursors[2], capture;
/* The bits of all CRTCs that owe an event. */
static uint32_t awaited;
/* For each of our planes, the framebuffer that we have last put there. */
static const struct canvas *shown[MAX_PLANES];

static void count(enum tally tally)
{
	__atomic_add_fetch(&tallies[tally], 1, __ATOMIC_RELAXED);
}

static void scribble(struct canvas *canvas)
{
	/* The models know no compressed blocks. */
	if (canvas->bytes)
		canvas->bytes[below(canvas->size)] = canvas->layout.modifier ? 0 : below(256);
}

[[gnu::noreturn]] static void outlive_card(void)
{
	for (;;) {
		for (unsigned int i = 0; i < plane_count * POOL_SIZE; i++)
			scribble(&pools[i / POOL_SIZE][i % POOL_SIZE]);
		usleep(20000);
	}
}

/* The others change the card under us, so much can be refused. */
static bool accepted(int ret)
{
	if (!ret)
		return true;
	/* A lease ends with the card, and with its owner. */
	if (errno == ENODEV || errno == EACCES)
		outlive_card();
	if (errno != EINVAL && errno != ERANGE && errno != EBUSY && errno != ENOSPC &&
	    errno != ENOENT)
		fail("a client's request ends with: %m");

	count(REFUSALS);
	refusals++;
	return false;
}

static void await_readable(int file, const char *what)
{
	struct pollfd ready = { .fd = file, .events = POLLIN };
	int ret;

	while ((ret = poll(&ready, 1, TIMEOUT_MS)) < 0 && errno == EINTR)
		;
	if (ret != 1)
		fail("%s did not come within %d ms", what, TIMEOUT_MS);
}

static void await_events(uint32_t crtcs)
{
	struct drm_event_vblank event;

	while (awaited & crtcs) {
		if (read(fd, &event, sizeof(event)) != sizeof(event)) {
			await_readable(fd, "a flip's event");
			continue;
		}

		/* Those of a client that was killed come to its successor. */
		if (event.user_data == getpid())
			for (unsigned int i = 0; i < rig.crtc_count; i++)
				if (rig.crtcs[i].id == event.crtc_id)
					awaited &= ~(1 << i);
	}
}

static void *cookie(void)
{
	return (void *)(long)getpid();
}

static bool landed(int ret, uint32_t crtcs)
{
	if (!accepted(ret))
		return false;

	count(COMMITS);
	awaited |= crtcs;
	refusals = 0;
	return true;
}

/* DRM refuses an event for a CRTC that is off, so each commit that counts reaches the hardware. */
static bool update(drmModeAtomicReq *request, uint32_t crtcs, uint32_t flags)
{
	await_events(crtcs);
	flags |= DRM_MODE_PAGE_FLIP_EVENT | (one_in(2) ? 0 : DRM_MODE_ATOMIC_NONBLOCK);
	return landed(commit(fd, request, flags, cookie()), crtcs);
}

static struct canvas *any_canvas(unsigned int index)
{
	struct canvas *canvas = &pools[index][below(POOL_SIZE)];
	const struct plane *plane = planes[index];

	/* It may be on the screen, or on its way there. */
	if (one_in(64))
		canvas_free(fd, canvas);

	if (!canvas->fb && !canvas_make(fd, canvas, plane->layouts[below(plane->layout_count)],
					WIDTH, HEIGHT)) {
		accepted(-1);
		fail("there is no buffer: %m");
	}

	scribble(canvas);
	return canvas;
}

static void arrange_plane(drmModeAtomicReq *request, unsigned int index, unsigned int crtc)
{
	const struct plane *plane = planes[index];
	const struct object *object = &plane->object;
	uint32_t rotation = 1 << below(6) & plane->rotations;

	shown[index] = one_in(6) ? NULL : any_canvas(index);
	if (!shown[index]) {
		set_plane_off(request, plane);
		return;
	}

	set_plane(request, plane, crtc, shown[index], 8 * between(-2, 12), 2 * between(-8, 40));
	if (one_in(4))
		set(request, object, P_ZPOS, below(plane->top_zpos + 1));
	if (one_in(8))
		set(request, object, P_ALPHA, below(0x10000));
	if (one_in(8) && rotation)
		set(request, object, P_ROTATION,
		    rotation & DRM_MODE_ROTATE_MASK ? rotation : rotation | DRM_MODE_ROTATE_0);
	if (one_in(6) && largest_scale(plane) > 1) {
		set(request, object, P_CRTC_W, 2 * between(16, 64));
		set(request, object, P_CRTC_H, between(16, 64));
	}
}

static unsigned int any_crtc(void)
{
	return own ? own->home : below(rig.crtc_count);
}

static void change_planes(void)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	unsigned int index;
	uint32_t crtcs = 0;

	do {
		unsigned int crtc = any_crtc();

		index = below(plane_count);
		if (!(planes[index]->crtcs & 1 << crtc))
			crtc = __builtin_ctz(planes[index]->crtcs);

		arrange_plane(request, index, crtc);
		set(request, &rig.crtcs[crtc], P_BACKGROUND, one_in(8) ? below(1 << 24) : 0);
		crtcs |= 1 << crtc;
	} while (one_in(own ? 4 : 2));

	if (one_in(32))
		accepted(commit(fd, request, DRM_MODE_ATOMIC_TEST_ONLY, NULL));
	else if (update(request, crtcs, 0))
		return;

	shown[index] = NULL;
}

/* As in real programs, most commits change little. */
static void move_plane(void)
{
	unsigned int index = below(plane_count);
	const struct object *object;
	drmModeAtomicReq *request;

	for (unsigned int i = 0; i < plane_count && !shown[index]; i++)
		index = (index + 1) % plane_count;

	if (!shown[index]) {
		change_planes();
		return;
	}

	object = &planes[index]->object;
	request = drmModeAtomicAlloc();
	set(request, object, P_CRTC_ID, rig.crtcs[own->home].id);
	set(request, object, P_CRTC_X, 8 * between(-2, 12));
	if (!update(request, 1 << own->home, 0))
		shown[index] = NULL;
}

static void change_colours(void)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	enum property_name table = one_in(2) ? P_GAMMA : P_CUBIC;
	unsigned int crtc = any_crtc();
	uint32_t blob = 0;

	set(request, &rig.crtcs[crtc], P_BACKGROUND, below(1 << 24));
	if (one_in(3))
		blob = set_table(fd, request, crtc, table);
	else
		set(request, &rig.crtcs[crtc], table, 0);
	if (own)
		set(request, &own->object, P_BRIGHTNESS, below(101));

	update(request, 1 << crtc, 0);
	if (blob)
		drmModeDestroyPropertyBlob(fd, blob);
}

static void move_cursor(void)
{
	struct canvas *canvas = &any_of(cursors);
	unsigned int crtc = any_crtc();
	uint32_t id = rig.crtcs[crtc].id;

	if (!plane_of_type(crtc, DRM_PLANE_TYPE_CURSOR))
		return;

	/* From then on, only the driver keeps the buffer. */
	if (one_in(3)) {
		if (!buffer_make(fd, canvas, 32 * 32 * 4))
			accepted(-1);
		accepted(drmModeSetCursor(fd, id, one_in(8) ? 0 : canvas->handle, 32, 32));
		canvas_free(fd, canvas);
	}

	if (accepted(drmModeMoveCursor(fd, id, between(-40, 140), between(-40, 100))))
		count(CURSORS);
}

static void flip(void)
{
	unsigned int crtc = own->home;
	struct canvas *canvas = any_canvas(0);

	await_events(1 << crtc);
	landed(drmModePageFlip(fd, rig.crtcs[crtc].id, canvas->fb, DRM_MODE_PAGE_FLIP_EVENT,
			       cookie()), 1 << crtc);
	drmModeDirtyFB(fd, canvas->fb, NULL, 0);
}

static void write_back(void)
{
	const struct display *display = &rig.displays[below(rig.display_count)];
	drmModeAtomicReq *request;
	int fence = -1;

	if (!rig.writeback.id)
		return;

	canvas_free(fd, &capture);
	if (!canvas_make(fd, &capture, (struct layout){ DRM_FORMAT_RGB565, 0 },
			 display->mode.hdisplay, display->mode.vdisplay))
		accepted(-1);

	request = drmModeAtomicAlloc();
	set(request, &rig.writeback, P_CRTC_ID, rig.crtcs[display->home].id);
	set(request, &rig.writeback, P_WRITEBACK_FB, capture.fb);
	set(request, &rig.writeback, P_WRITEBACK_FENCE, (uintptr_t)&fence);
	if (!update(request, 1 << display->home, DRM_MODE_ATOMIC_ALLOW_MODESET))
		return;

	if (one_in(2))
		canvas_free(fd, &capture);
	await_readable(fence, "a writeback's fence");
	close(fence);
	count(CAPTURES);

	/* A port cannot be switched off under the connector. */
	request = drmModeAtomicAlloc();
	set(request, &rig.writeback, P_CRTC_ID, 0);
	accepted(commit(fd, request, DRM_MODE_ATOMIC_ALLOW_MODESET, NULL));
}

static void modeset(drmModeAtomicReq *request)
{
	uint32_t flags = one_in(3) ? DRM_MODE_ATOMIC_NONBLOCK : 0;

	await_events(~0);
	if (accepted(commit(fd, request, flags | DRM_MODE_ATOMIC_ALLOW_MODESET, NULL)))
		count(MODESETS);
}

static void light(const struct display *display, unsigned int crtc, bool stretch)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	drmModeModeInfo mode = display->mode;
	uint32_t blob;

	mode.vtotal += stretch;
	blob = set_mode(fd, request, crtc, &mode);
	set(request, &display->object, P_CRTC_ID, rig.crtcs[crtc].id);
	for (unsigned int i = 0; own && i < plane_count; i++)
		set_plane_off(request, planes[i]);

	modeset(request);
	drmModeDestroyPropertyBlob(fd, blob);
}

/* Gives each display a random port or none, which makes clones too. */
static void reroute(void)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	uint32_t blobs[MAX_CRTCS] = { };

	set_all_off(request);
	for_each_display(display) {
		unsigned int crtc = one_in(2) ? display->home : below(rig.crtc_count);

		if (!(display->crtcs & 1 << crtc) || (blobs[crtc] && one_in(2)))
			continue;

		set(request, &display->object, P_CRTC_ID, rig.crtcs[crtc].id);
		if (!blobs[crtc])
			blobs[crtc] = set_mode(fd, request, crtc, &display->mode);
	}

	modeset(request);
	for (unsigned int crtc = 0; crtc < rig.crtc_count; crtc++)
		if (blobs[crtc])
			drmModeDestroyPropertyBlob(fd, blobs[crtc]);
}

static void change_mode(void)
{
	const struct display *display = own ?: &rig.displays[below(rig.display_count)];
	drmModeAtomicReq *request;

	if (!own && one_in(2)) {
		reroute();
		return;
	}

	if (one_in(2)) {
		request = drmModeAtomicAlloc();
		set(request, &rig.crtcs[display->home], P_ACTIVE, 0);
		modeset(request);
	}

	light(display, display->home, one_in(2));
}

static void look_around(void)
{
	static const char * const files[] = { "summary", "state", "framebuffer", "outputs" };
	char path[80];

	snprintf(path, sizeof(path), DEBUGFS "%s", any_of(files));
	if (one_in(2))
		get(path);
	else
		display_probe(fd, own ?: &rig.displays[below(rig.display_count)], NULL);
}

static void act(void)
{
	unsigned int dice = below(own ? 512 : 256);

	if (dice >= 192 && own)
		move_plane();
	else if (dice < 2)
		change_mode();
	else if (dice < 3)
		look_around();
	else if (dice < 11)
		change_colours();
	else if (dice < 27)
		move_cursor();
	else if (dice < 35 && own)
		flip();
	else if (dice < 43 && !own)
		write_back();
	else
		change_planes();
}

void client_run(int file, const struct display *display, uint64_t mask, unsigned long *shared)
{
	fd = file;
	own = display;
	tallies = shared;
	drmSetClientCap(fd, DRM_CLIENT_CAP_ATOMIC, 1);

	for_each_plane(plane)
		if (mask >> plane->index & 1)
			planes[plane_count++] = plane;

	for (refusals = REFUSALS_IN_A_ROW;; act()) {
		/* The owner of the whole card leaves most of the time to the others. */
		if (!own)
			usleep(below(60000));
		if (refusals < REFUSALS_IN_A_ROW)
			continue;

		refusals = 0;
		display = own ?: &rig.displays[below(rig.display_count)];
		light(display, display->home, false);
		if (refusals)
			usleep(40000);
	}
}
