// SPDX-License-Identifier: GPL-2.0-only
/* The card's objects, requests and buffers, and the picture that shows that a display works. */

#include <fcntl.h>
#include <glob.h>
#include <sys/mman.h>

#include "stress.h"

#define PICTURE_SIZE	32
#define PATIENCE_STEPS	100
#define STEP_US		50000

struct rig rig;

int rig_open(void)
{
	char path[64];
	glob_t found;
	int fd;

	if (glob("/sys/devices/platform/display-subsystem/drm/card*", 0, NULL, &found))
		return -1;

	snprintf(path, sizeof(path), "/dev/dri%s", strrchr(found.gl_pathv[0], '/'));
	globfree(&found);

	fd = open(path, O_RDWR | O_NONBLOCK);
	drmSetClientCap(fd, DRM_CLIENT_CAP_ATOMIC, 1);
	drmSetClientCap(fd, DRM_CLIENT_CAP_WRITEBACK_CONNECTORS, 1);
	return fd;
}

int rig_await(void)
{
	for (int step = 0; step < PATIENCE_STEPS; step++) {
		struct drm_mode_card_res counts = { };
		int fd = rig_open();

		if (!drmIoctl(fd, DRM_IOCTL_MODE_GETRESOURCES, &counts) &&
		    counts.count_connectors >= rig.connector_count)
			return fd;

		/* A late part waits for the card to be closed for a while. */
		close(fd);
		usleep(4 * STEP_US);
	}

	fail("the card does not come back with all its connectors");
}

struct plane *plane_of_type(unsigned int crtc, uint32_t type)
{
	for_each_plane(plane)
		if (plane->type == type && plane->crtcs & 1 << crtc)
			return plane;

	return NULL;
}

void set(drmModeAtomicReq *request, const struct object *object, enum property_name name,
	 uint64_t value)
{
	if (object->properties[name])
		drmModeAtomicAddProperty(request, object->id, object->properties[name]->prop_id,
					 value);
}

void set_plane(drmModeAtomicReq *request, const struct plane *plane, unsigned int crtc,
	       const struct canvas *canvas, int x, int y)
{
	const struct object *object = &plane->object;

	set(request, object, P_FB_ID, canvas->fb);
	set(request, object, P_CRTC_ID, rig.crtcs[crtc].id);
	set(request, object, P_SRC_X, 0);
	set(request, object, P_SRC_Y, 0);
	set(request, object, P_SRC_W, canvas->width << 16);
	set(request, object, P_SRC_H, canvas->height << 16);
	set(request, object, P_CRTC_X, x);
	set(request, object, P_CRTC_Y, y);
	set(request, object, P_CRTC_W, canvas->width);
	set(request, object, P_CRTC_H, canvas->height);
	set(request, object, P_ROTATION, DRM_MODE_ROTATE_0);
	set(request, object, P_ALPHA, OPAQUE);
}

void set_plane_off(drmModeAtomicReq *request, const struct plane *plane)
{
	set(request, &plane->object, P_FB_ID, 0);
	set(request, &plane->object, P_CRTC_ID, 0);
}

uint32_t set_mode(int fd, drmModeAtomicReq *request, unsigned int crtc, const drmModeModeInfo *mode)
{
	uint32_t blob = 0;

	drmModeCreatePropertyBlob(fd, mode, sizeof(*mode), &blob);
	set(request, &rig.crtcs[crtc], P_MODE_ID, blob);
	set(request, &rig.crtcs[crtc], P_ACTIVE, 1);
	return blob;
}

uint32_t set_table(int fd, drmModeAtomicReq *request, unsigned int crtc, enum property_name name)
{
	static struct drm_color_lut entries[17 * 17 * 17];
	uint32_t count = rig.crtcs[crtc].values[name + 1], blob = 0;

	if (!count || count > ARRAY_SIZE(entries))
		return 0;

	entries[below(count)].red = below(0x1000);
	drmModeCreatePropertyBlob(fd, entries, count * sizeof(*entries), &blob);
	set(request, &rig.crtcs[crtc], name, blob);
	return blob;
}

void set_all_off(drmModeAtomicReq *request)
{
	static const enum property_name of_crtcs[] = {
		P_ACTIVE, P_MODE_ID, P_GAMMA, P_CUBIC, P_BACKGROUND,
	};

	for_each_plane(plane)
		set_plane_off(request, plane);
	for_each_display(display)
		set(request, &display->object, P_CRTC_ID, 0);
	set(request, &rig.writeback, P_CRTC_ID, 0);

	for (unsigned int crtc = 0; crtc < rig.crtc_count; crtc++)
		for (size_t i = 0; i < ARRAY_SIZE(of_crtcs); i++)
			set(request, &rig.crtcs[crtc], of_crtcs[i], 0);
}

int all_off(int fd)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();

	set_all_off(request);
	return commit(fd, request, DRM_MODE_ATOMIC_ALLOW_MODESET, NULL);
}

bool buffer_make(int fd, struct canvas *canvas, uint32_t size)
{
	uint64_t offset;
	uint32_t pitch;
	void *bytes;

	if (drmModeCreateDumbBuffer(fd, 256, (size + 1023) / 1024, 32, 0, &canvas->handle, &pitch,
				    &canvas->size) ||
	    drmModeMapDumbBuffer(fd, canvas->handle, &offset))
		return false;

	bytes = mmap(NULL, canvas->size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, offset);
	canvas->bytes = bytes == MAP_FAILED ? NULL : bytes;
	return canvas->bytes;
}

uint32_t least_pitch(struct layout layout, unsigned int plane, uint32_t width)
{
	const struct format *format = format_of(layout.fourcc);
	uint32_t bits = format->bits[0] + format->bits[1] + format->bits[2] + format->bits[3];

	if (layout.fourcc == DRM_FORMAT_Y210)
		bits = 32;
	else if (format->planes == 2 || (format->yuv && format->vsub == 1))
		bits = format->bits[0] * (plane || format->planes == 1 ? 2 : 1);
	else if (format->yuv)
		bits = format->bits[0] * 3 / 2;

	if (layout.modifier)
		width = (width + SUPERBLOCK - 1) & -SUPERBLOCK;
	else if (plane)
		width = (width + format->hsub - 1) / format->hsub;

	return (width * bits + 7) / 8;
}

bool canvas_make(int fd, struct canvas *canvas, struct layout layout, uint32_t width,
		 uint32_t height)
{
	uint32_t handles[4] = { }, pitches[4] = { }, offsets[4] = { }, size = 0;
	unsigned int planes = format_of(layout.fourcc)->planes;
	uint64_t modifiers[4] = { };

	*canvas = (struct canvas){ .width = width, .height = height, .layout = layout };
	for (unsigned int i = 0; i < planes; i++) {
		pitches[i] = least_pitch(layout, i, width);
		offsets[i] = size;
		size += pitches[i] * height;
	}

	/* Headers of zeros make AFBC's blocks solid. */
	if (!buffer_make(fd, canvas, layout.modifier ? size + 1024 : size))
		return false;

	for (unsigned int i = 0; i < planes; i++) {
		handles[i] = canvas->handle;
		modifiers[i] = layout.modifier;
	}

	return !drmModeAddFB2WithModifiers(fd, width, height, layout.fourcc, handles, pitches,
					   offsets, modifiers, &canvas->fb, DRM_MODE_FB_MODIFIERS);
}

void canvas_free(int fd, struct canvas *canvas)
{
	if (canvas->bytes)
		munmap(canvas->bytes, canvas->size);
	if (canvas->fb)
		drmModeRmFB(fd, canvas->fb);
	if (canvas->handle)
		drmModeDestroyDumbBuffer(fd, canvas->handle);

	*canvas = (struct canvas){ };
}

bool picture_make(int fd, struct canvas *canvas)
{
	if (!canvas_make(fd, canvas, (struct layout){ DRM_FORMAT_XRGB8888, 0 }, PICTURE_SIZE,
			 PICTURE_SIZE))
		return false;

	for (uint32_t i = 0; i < canvas->size; i++)
		canvas->bytes[i] = i * 7;

	return true;
}

bool display_probe(int fd, const struct display *display, drmModeModeInfo *mode)
{
	drmModeConnector *connector = drmModeGetConnector(fd, display->object.id);
	bool found = connector && connector->connection == DRM_MODE_CONNECTED &&
		     connector->count_modes;

	if (found && mode)
		*mode = connector->modes[0];

	drmModeFreeConnector(connector);
	return found;
}

int display_light(int fd, const struct display *display, const struct canvas *picture)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	uint32_t blob;
	int ret;

	set_all_off(request);
	blob = set_mode(fd, request, display->home, &display->mode);
	set(request, &display->object, P_CRTC_ID, rig.crtcs[display->home].id);
	set(request, &display->object, P_BRIGHTNESS, display->object.values[P_BRIGHTNESS]);
	if (picture)
		set_plane(request, plane_of_type(display->home, DRM_PLANE_TYPE_PRIMARY),
			  display->home, picture, 8, 8);

	ret = commit(fd, request, DRM_MODE_ATOMIC_ALLOW_MODESET, NULL);
	drmModeDestroyPropertyBlob(fd, blob);
	return ret;
}

/* A panel with a memory gets it a little later, and a monitor's link may be trained again. */
bool display_shows_picture(const struct display *display)
{
	for (int step = 0; step < PATIENCE_STEPS; step++) {
		if (model_crc(display->output) == display->crc)
			return true;
		usleep(step < 10 ? STEP_US / 10 : STEP_US);
	}

	return false;
}

void display_check_on(int fd, const struct display *display)
{
	struct canvas picture;
	int ret, step = 0;

	while (!display_probe(fd, display, NULL)) {
		if (++step == PATIENCE_STEPS)
			fail("%s has no mode", display->output);
		usleep(STEP_US);
	}

	if (!picture_make(fd, &picture))
		fail("there is no buffer: %m");

	ret = display_light(fd, display, &picture);
	if (ret)
		fail("%s cannot be lit: %s", display->output, strerror(-ret));

	if (!display_shows_picture(display)) {
		model_ask("snap failure");
		fail("%s does not show its picture; see failure.json", display->output);
	}

	all_off(fd);
	canvas_free(fd, &picture);
}

void display_check(const struct display *display)
{
	int fd = rig_await();

	display_check_on(fd, display);
	close(fd);
}

void displays_check(void)
{
	int fd = rig_await();

	all_off(fd);
	for_each_display(display)
		display_check_on(fd, display);
	close(fd);
}

/* Finds its output by what lights, and takes the picture there as the right one. */
static void learn_picture(int fd, struct display *display)
{
	char *names = strdup(getenv("OUTPUTS") ?: ""), *name;
	struct canvas picture;
	int64_t empty = -1;

	if (!picture_make(fd, &picture) || display_light(fd, display, NULL))
		fail("connector %u cannot be lit: %m", display->object.id);
	usleep(STEP_US);

	while ((name = strsep(&names, " ")) && (empty = model_crc(name)) < 0)
		;
	if (!name || display_light(fd, display, &picture))
		fail("connector %u lights none of OUTPUTS", display->object.id);
	usleep(STEP_US);

	display->output = name;
	display->crc = model_crc(name);
	if (display->crc == empty)
		fail("a plane makes no difference to %s", name);

	all_off(fd);
	canvas_free(fd, &picture);
}

static void read_connector(int fd, uint32_t id)
{
	drmModeConnector *connector = drmModeGetConnectorCurrent(fd, id);
	struct display *display = &rig.displays[rig.display_count];

	if (connector->connector_type == DRM_MODE_CONNECTOR_WRITEBACK) {
		object_read(fd, id, &rig.writeback);
		return;
	}

	object_read(fd, id, &display->object);
	display->crtcs = drmModeConnectorGetPossibleCrtcs(fd, connector);
	for (int step = 0; !display_probe(fd, display, &display->mode); step++) {
		if (step == PATIENCE_STEPS)
			fail("connector %u has no mode", id);
		usleep(STEP_US);
	}
	rig.display_count++;
}

static void choose_homes(void)
{
	unsigned int users[MAX_CRTCS] = { };

	for (int choices = 1; choices <= MAX_CRTCS; choices++) {
		for_each_display(display) {
			if (__builtin_popcount(display->crtcs) != choices)
				continue;

			display->home = __builtin_ctz(display->crtcs);
			for (unsigned int crtc = 0; crtc < rig.crtc_count; crtc++)
				if (display->crtcs & 1 << crtc && users[crtc] < users[display->home])
					display->home = crtc;
			users[display->home]++;
		}
	}
}

void rig_read(void)
{
	int fd = rig_await();
	drmModeRes *all = drmModeGetResources(fd);

	if (all->count_crtcs > MAX_CRTCS || all->count_connectors > MAX_DISPLAYS)
		fail("the card has too many CRTCs or connectors");

	rig.plane_count = planes_read(fd, rig.planes);
	for (; rig.crtc_count < all->count_crtcs; rig.crtc_count++)
		object_read(fd, all->crtcs[rig.crtc_count], &rig.crtcs[rig.crtc_count]);
	for (; rig.connector_count < all->count_connectors; rig.connector_count++)
		read_connector(fd, all->connectors[rig.connector_count]);

	choose_homes();
	for_each_display(display)
		learn_picture(fd, display);
	close(fd);
}

bool cable_set(unsigned int k, bool plugged)
{
	const char *request = getenv("CABLES") ?: "";

	for (unsigned int skip = 2 * k + plugged; skip && *request; request++)
		skip -= *request == ',';

	if (*request && !model_ask("%.*s", (int)strcspn(request, ","), request))
		fail("the models refuse %s", request);

	return *request;
}

unsigned int cable_count(void)
{
	unsigned int commas = 0;

	for (const char *at = getenv("CABLES") ?: ""; *at; at++)
		commas += *at == ',';

	return (commas + 1) / 2;
}
