// SPDX-License-Identifier: GPL-2.0-only
/*
 * Framebuffers that touch their buffer's ends or go past them, on every plane and in every
 * format. For each that is taken, the models are told where the buffer lies, and compose a frame.
 */

#include <fcntl.h>
#include <poll.h>
#include <sys/param.h>

#include "stress.h"

#define STORE_SIZE	(64 * 1024)
#define PLACEMENTS	2	/* of each framebuffer */

enum { FIRST, SECOND, IMPORTED, WRITTEN, WRITTEN_TOO, STORES };

static struct store {
	struct canvas buffer;
	uint32_t address;
} stores[STORES];

struct frame {
	const struct store *stores[2];
	struct layout layout;
	uint32_t width, height, pitches[4], offsets[4], id;
};

static unsigned long taken, refused, zeroed;
static int fd;

/* Sizes that end within a page leave padding, which a mapping shows too. */
static void check_zeros(void)
{
	for (int round = 0; round < 8; round++) {
		struct canvas canvas = { };

		if (!buffer_make(fd, &canvas, between(1, 40000)))
			fail("there is no buffer: %m");
		if (canvas.bytes[0] || memcmp(canvas.bytes, canvas.bytes + 1, canvas.size - 1))
			fail("a new buffer of %lu bytes is not all zeros", canvas.size);

		memset(canvas.bytes, 0xa5, canvas.size);
		canvas_free(fd, &canvas);
		zeroed++;
	}
}

static void find_address(struct store *store)
{
	uint32_t handles[4] = { store->buffer.handle }, pitches[4] = { 64 }, offsets[4] = { }, id;
	char title[32], *text;

	if (drmModeAddFB2(fd, 16, 16, DRM_FORMAT_XRGB8888, handles, pitches, offsets, &id, 0))
		fail("there is no framebuffer: %m");

	snprintf(title, sizeof(title), "framebuffer[%u]", id);
	text = strstr(get(DEBUGFS "framebuffer"), title);
	text = text ? strstr(text, "dma_addr=") : NULL;
	if (!text)
		fail("debugfs does not say where %s lies", title);

	store->address = strtoul(strchr(text, '=') + 1, NULL, 16);
	drmModeRmFB(fd, id);
}

/* Without an IOMMU the pages must lie in a row, which only a single one is sure to. */
static bool import(struct canvas *buffer)
{
	int vgem = drmOpen("vgem", NULL), dmabuf;

	for (uint32_t size = STORE_SIZE; size >= 4096; size /= 16)
		if (buffer_make(vgem, buffer, size) &&
		    !drmPrimeHandleToFD(vgem, buffer->handle, DRM_RDWR, &dmabuf) &&
		    !drmPrimeFDToHandle(fd, dmabuf, &buffer->handle))
			return true;

	return false;
}

static void make_stores(void)
{
	for (int i = 0; i < STORES; i++) {
		struct canvas *buffer = &stores[i].buffer, spacer;

		if (!(i == IMPORTED ? import(buffer) : buffer_make(fd, buffer, STORE_SIZE)) ||
		    !buffer_make(fd, &spacer, STORE_SIZE))
			fail("there is no buffer: %m");
		find_address(&stores[i]);
	}
}

static uint32_t wild(uint32_t value)
{
	const uint32_t values[] = {
		value + 1, value + 4, value + 64, value - 1, value - 4, value + 0x10000,
		value + 0x40000, value | 0x80000000, -value, -4, -4096, 0, 0xfffc, 0x3fffc,
	};

	return any_of(values);
}

static uint32_t seldom_wild(uint32_t value)
{
	return one_in(12) ? wild(value) : value;
}

static uint32_t bytes_needed(const struct frame *frame, unsigned int i)
{
	unsigned int vsub = i ? format_of(frame->layout.fourcc)->vsub : 1;
	uint32_t line = least_pitch(frame->layout, i, frame->width);
	uint32_t rows = howmany(frame->height, SUPERBLOCK);
	uint32_t blocks = rows * (frame->pitches[0] / least_pitch(frame->layout, 0, SUPERBLOCK));

	if (frame->layout.modifier)
		return roundup(16 * blocks, 64) + rows * SUPERBLOCK * frame->pitches[0];

	return (howmany(frame->height, vsub) - 1) * frame->pitches[i] + line;
}

static bool add_frame(struct frame *frame)
{
	uint32_t handles[4] = { }, step = frame->layout.modifier ? 64 : one_in(4) ? 1 : 4;
	uint64_t modifiers[4] = { };

	for (unsigned int i = 0; i < format_of(frame->layout.fourcc)->planes; i++) {
		uint32_t end = frame->stores[i]->buffer.size - bytes_needed(frame, i);

		frame->offsets[i] = seldom_wild(one_in(3) ? 0 : end & -step);
		handles[i] = frame->stores[i]->buffer.handle;
		modifiers[i] = frame->layout.modifier;
	}

	if (!drmModeAddFB2WithModifiers(fd, frame->width, frame->height, frame->layout.fourcc,
					handles, frame->pitches, frame->offsets, modifiers,
					&frame->id, DRM_MODE_FB_MODIFIERS))
		return true;

	refused++;
	return false;
}

static void set_fence(const struct store *one, const struct store *other)
{
	if (!model_ask("fence %u %lu %u %lu", one->address, one->buffer.size, other->address,
		       other->buffer.size))
		fail("the models take no fence");
}

/* Returns the bytes that were read or written while it stood. */
static unsigned long remove_fence(const struct frame *frame)
{
	unsigned long bytes = atol(model_ask("fence"));

	if (strcmp(model_ask("violations"), "0"))
		fail("a violation with %.4s, %ux%u, pitches %u %u, offsets %u %u\n%s",
		     (char *)&frame->layout.fourcc, frame->width, frame->height, frame->pitches[0],
		     frame->pitches[1], frame->offsets[0], frame->offsets[1],
		     get(DEBUGFS "summary"));

	return bytes;
}

/* The fence is up. */
static bool compose(const struct display *display, const struct frame *frame)
{
	model_crc(display->output);
	/* An MCU panel's picture is fetched as its frames go out. */
	if (display->mode.clock < 10000)
		usleep(20000);
	return remove_fence(frame);
}

/* In 16.16: all of it, or a part that mostly touches an end. */
static void choose_span(uint32_t whole, uint32_t step, uint32_t *start, uint32_t *length)
{
	*length = one_in(2) ? whole : MIN(whole, roundup(between(4, whole), step));
	*start = one_in(3) ? 0 : whole - *length;
	*start <<= 16;
	*length <<= 16;

	if (one_in(6)) {
		uint32_t fraction = below(0x10000);

		*start += one_in(2) ? fraction : 0;
		*length -= fraction;
	}
}

static int choose_length(const struct plane *plane, uint32_t source)
{
	int most = largest_scale(plane);

	return most == 1 || one_in(2) ? source : between(source / most, source * 2) & ~1;
}

static int choose_position(int length, int screen)
{
	if (one_in(3))
		return one_in(2) ? -between(0, length) : screen - between(0, length);

	return 0;
}

static bool show(const struct display *display, const struct plane *plane, const struct frame *frame)
{
	uint32_t rotation = (1 << below(4) & plane->rotations) ?: DRM_MODE_ROTATE_0;
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	const struct object *object = &plane->object;
	uint32_t x, y, width, height, step = one_in(2) ? 8 : 1;
	bool turned = rotation & (DRM_MODE_ROTATE_90 | DRM_MODE_ROTATE_270);
	int across, down;

	choose_span(frame->width, step, &x, &width);
	choose_span(frame->height, step, &y, &height);

	/* Some decoders take nothing else. */
	if (one_in(4)) {
		x = 0;
		y = 0;
		width = frame->width << 16;
		height = frame->height << 16;
	}

	across = choose_length(plane, (turned ? height : width) >> 16);
	down = choose_length(plane, (turned ? width : height) >> 16);

	set(request, object, P_FB_ID, frame->id);
	set(request, object, P_CRTC_ID, rig.crtcs[display->home].id);
	set(request, object, P_SRC_X, one_in(40) ? wild(x) : x);
	set(request, object, P_SRC_Y, one_in(40) ? wild(y) : y);
	set(request, object, P_SRC_W, one_in(40) ? wild(width) : width);
	set(request, object, P_SRC_H, one_in(40) ? wild(height) : height);
	set(request, object, P_CRTC_X, choose_position(across, display->mode.hdisplay));
	set(request, object, P_CRTC_Y, choose_position(down, display->mode.vdisplay));
	set(request, object, P_CRTC_W, across);
	set(request, object, P_CRTC_H, down);
	set(request, object, P_ROTATION, rotation | (below(4) << 4 & plane->rotations));

	/* Before the commit, since a panel in hold mode gets just that one frame. */
	set_fence(frame->stores[0], frame->stores[1]);
	if (!commit(fd, request, 0, NULL))
		return compose(display, frame);

	remove_fence(frame);
	refused++;
	return false;
}

/* True if the hardware has fetched from it. */
static bool try_frame(const struct display *display, const struct plane *plane, struct layout layout)
{
	const struct store *store = &stores[below(IMPORTED + 1)];
	struct frame frame = {
		{ store, one_in(2) ? store : &stores[below(IMPORTED)] }, .layout = layout,
	};
	uint32_t most = store->buffer.size < STORE_SIZE ? 24 : 80, step = one_in(2) ? 16 : 1;
	bool fetched = false;

	frame.width = roundup(between(4, most), step);
	frame.height = roundup(between(4, most), step);

	for (unsigned int i = 0; i < format_of(layout.fourcc)->planes; i++) {
		uint32_t width = one_in(2) ? frame.width : roundup(frame.width, 64);

		frame.pitches[i] = least_pitch(layout, i, width);
		frame.pitches[i] = seldom_wild(roundup(frame.pitches[i], layout.modifier ? 1 : 4));
	}

	if (!add_frame(&frame))
		return false;

	for (int i = 0; i < PLACEMENTS; i++) {
		bool shown = show(display, plane, &frame);

		taken += shown;
		fetched |= shown;
	}

	drmModeRmFB(fd, frame.id);
	return fetched;
}

static bool try_cursor(const struct display *display)
{
	const struct store *store = &stores[below(IMPORTED + 1)];
	struct frame frame = { { store, store }, .width = between(4, 160) };
	uint32_t crtc = rig.crtcs[display->home].id;
	bool fetched;

	frame.height = seldom_wild(store->buffer.size / 4 / frame.width + one_in(8));
	drmModeMoveCursor(fd, crtc, choose_position(frame.width, display->mode.hdisplay),
			  -below(frame.height % 1000 + 1));
	if (drmModeSetCursor(fd, crtc, store->buffer.handle, frame.width, frame.height)) {
		refused++;
		return false;
	}

	usleep(20000);
	set_fence(store, store);
	fetched = compose(display, &frame);
	drmModeSetCursor(fd, crtc, 0, 0, 0);
	usleep(20000);
	return fetched;
}

static bool try_writeback(const struct display *display)
{
	drmModePropertyBlobRes *formats =
		drmModeGetPropertyBlob(fd, rig.writeback.values[P_WRITEBACK_FORMATS]);
	struct frame frame = {
		{ &stores[WRITTEN], &stores[WRITTEN + one_in(2)] },
		{ ((uint32_t *)formats->data)[below(formats->length / 4)], 0 },
		.width = seldom_wild(display->mode.hdisplay - 16 * below(4)),
		.height = seldom_wild(display->mode.vdisplay >> below(2)),
	};
	struct pollfd done = { .fd = -1, .events = POLLIN };
	drmModeAtomicReq *request;

	for (unsigned int i = 0; i < format_of(frame.layout.fourcc)->planes; i++)
		frame.pitches[i] = seldom_wild(least_pitch(frame.layout, i, frame.width));
	if (!add_frame(&frame))
		return false;

	request = drmModeAtomicAlloc();
	set(request, &rig.writeback, P_CRTC_ID, rig.crtcs[display->home].id);
	set(request, &rig.writeback, P_WRITEBACK_FB, frame.id);
	set(request, &rig.writeback, P_WRITEBACK_FENCE, (uintptr_t)&done.fd);

	set_fence(frame.stores[0], frame.stores[1]);
	if (commit(fd, request, DRM_MODE_ATOMIC_ALLOW_MODESET, NULL))
		refused++;
	else if (poll(&done, 1, 5000) != 1 || close(done.fd))
		fail("a writeback does not end");

	drmModeRmFB(fd, frame.id);
	return remove_fence(&frame);
}

static bool is_first_with_its_format(const struct plane *plane, const struct layout *layout)
{
	const struct layout *earlier = plane->layouts;

	while (earlier->fourcc != layout->fourcc || !earlier->modifier != !layout->modifier)
		earlier++;

	return earlier == layout;
}

static const struct display *light_for(const struct plane *plane)
{
	static const struct display *lit;

	if (lit && plane->crtcs & 1 << lit->home)
		return lit;

	for_each_display(display)
		if (plane->crtcs & 1 << display->home && !display_light(fd, display, NULL))
			return lit = display;

	fail("no display shows %s", plane->name);
}

static void try_layout(const struct plane *plane, const struct layout *layout, unsigned long rounds)
{
	const struct display *display = light_for(plane);

	note("%s %.4s", plane->name, (char *)&layout->fourcc);
	for (unsigned long fetched = 0, tries = 0; fetched < rounds; tries++) {
		if (tries > 200 * rounds)
			fail("next to nothing is fetched for %s; %lu requests were refused so far\n%s",
			     display->output, refused, get(DEBUGFS "summary"));
		fetched += try_frame(display, plane, *layout);
	}
}

/* Each format of each plane is fetched in @rounds framebuffers. A word N takes one in N of them. */
void run_bounds(unsigned long rounds, char **words)
{
	unsigned long formats = 0, cursors = 0, captures = 0, sample = *words ? atol(*words) : 1;

	fd = rig_await();
	check_zeros();
	make_stores();

	for_each_plane(plane) {
		for_each_layout(layout, plane) {
			if (is_first_with_its_format(plane, layout) && one_in(sample)) {
				try_layout(plane, layout, rounds);
				formats++;
			}
		}

		note("%s as a cursor", plane->name);
		for (unsigned long i = 0; plane->type == DRM_PLANE_TYPE_CURSOR && i < 4 * rounds; i++)
			cursors += try_cursor(light_for(plane));
	}

	note("writeback");
	for (unsigned long i = 0; rig.writeback.id && i < 12 * rounds; i++)
		captures += try_writeback(light_for(plane_of_type(0, DRM_PLANE_TYPE_PRIMARY)));

	all_off(fd);
	for_each_display(display)
		display_check_on(fd, display);

	printf("bounds formats=%lu fetched=%lu cursors=%lu captures=%lu refused=%lu zeroed=%lu\n",
	       formats, taken, cursors, captures, refused, zeroed);
}
