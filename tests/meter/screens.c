// SPDX-License-Identifier: GPL-2.0-only
/*
 * Arranges connectors on CRTCs, as a compositor would. A line of input is one of
 *
 *   show CONNECTOR CRTC MODE	CRTC counts from 0, or is "any". MODE is "preferred", a listed one
 *				such as 1920x1080i@60, or KHZ,H,H,H,H,V,V,V,V
 *   off CONNECTOR|all
 *   set CONNECTOR PROPERTY VALUE
 *   hdr CONNECTOR EOTF		sets HDR_OUTPUT_METADATA, or with 0 clears it
 *   active CRTC 0|1		as DPMS does
 *   invert CRTC, plain CRTC	sets or clears a gamma table
 *   overlay CRTC N FORMAT WxH X,Y,W,H ALPHA	bars in XR24 or NV12, on the Nth overlay plane
 *				that can show them. It replaces the one before, as does
 *   bare
 *   unpadded			later buffers have a pitch of just their width
 *   commit NAME, test NAME	of the lines before; prints the name and the result
 *   list CONNECTOR NAME	prints its status, CRTCs, modes and properties as a step
 *   await OUTPUT		waits until the models' output gets frames, 10 s at most
 *   watch OUTPUT CRTC flip|still	checks each of its frames, until
 *   unwatch NAME		prints the counts. No line between them may use the models
 *   ask REQUEST		of the models
 *   sleep MILLISECONDS
 *   run COMMAND
 */

#include <err.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../kselftest/support/kms.h"
#include "../kselftest/support/model.h"

#define MAX_CONNECTORS	8
#define AWAIT_POLLS	500
#define POLL_US		20000
#define OVERLAY_FIRST_BAR 3

/* Eight bars. The CRTC's number says which is the first, and the lower half starts 4 on. */
static const uint32_t colours[8] = {
	0xff0000, 0x404040, 0x00ff00, 0xc08040, 0x0000ff, 0xffffff, 0x141414, 0xc0c0c0,
};

struct layout {
	uint32_t crtcs[MAX_CONNECTORS];
	drmModeModeInfo modes[MAX_SCREENS];
	int first_bars[MAX_SCREENS];
	bool touched[MAX_SCREENS];
};

struct watch {
	bool ends;
	unsigned int frames, missed, wrong, interruptions;
};

static struct watch *watched;
static bool unpadded;
static int fd;
static drmModeRes *all;
static struct layout shown, wanted;
static drmModeAtomicReq *request;
static uint32_t overlay_plane;

static int find_connector(const char *name)
{
	for (int i = 0; i < all->count_connectors; i++) {
		drmModeConnector *connector = drmModeGetConnectorCurrent(fd, all->connectors[i]);
		char own[32];

		snprintf(own, sizeof(own), "%s-%u",
			 drmModeGetConnectorTypeName(connector->connector_type),
			 connector->connector_type_id);
		drmModeFreeConnector(connector);
		if (!strcmp(name, own))
			return i;
	}

	errx(1, "no connector is called %s", name);
}

static const char *mode_name(const drmModeModeInfo *mode)
{
	static char name[64];

	snprintf(name, sizeof(name), "%s@%u", mode->name, mode->vrefresh);
	return name;
}

static drmModeModeInfo find_mode(int index, const char *name)
{
	drmModeModeInfo mode = { .flags = DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_PVSYNC };
	drmModeConnector *connector;

	if (sscanf(name, "%u,%hu,%hu,%hu,%hu,%hu,%hu,%hu,%hu", &mode.clock, &mode.hdisplay,
		   &mode.hsync_start, &mode.hsync_end, &mode.htotal, &mode.vdisplay,
		   &mode.vsync_start, &mode.vsync_end, &mode.vtotal) == 9)
		return mode;

	connector = drmModeGetConnector(fd, all->connectors[index]);
	for (int i = 0; i < connector->count_modes; i++)
		if (!strcmp(name, "preferred") || !strcmp(name, mode_name(&connector->modes[i])))
			return connector->modes[i];

	errx(1, "the mode %s is not listed", name);
}

static uint32_t find_primary(int crtc)
{
	drmModePlaneRes *planes = drmModeGetPlaneResources(fd);

	for (uint32_t i = 0; i < planes->count_planes; i++)
		if (property_value(fd, planes->planes[i], "type") == DRM_PLANE_TYPE_PRIMARY &&
		    !crtc--)
			return planes->planes[i];

	errx(1, "a CRTC has no primary plane");
}

static const struct buffer *bars(int first, const drmModeModeInfo *mode)
{
	static struct buffer buffers[64];
	struct buffer *buffer = buffers;

	for (; buffer->fb; buffer++)
		if (buffer->width == mode->hdisplay && buffer->height == mode->vdisplay &&
		    buffer->seed == first)
			return buffer;
	if (buffer == &buffers[63])
		errx(1, "too many sizes");

	*buffer = buffer_create(fd, mode->hdisplay, mode->vdisplay, DRM_FORMAT_XRGB8888, 0);
	if (unpadded) {
		drmModeRmFB(fd, buffer->fb);
		buffer->pitch = 4 * buffer->width;
		if (buffer_add_fb(buffer))
			err(1, "no unpadded buffer");
	}

	buffer->seed = first;
	for (uint32_t y = 0; y < buffer->height; y++) {
		uint32_t *row = (uint32_t *)(buffer->pixels + y * buffer->pitch);

		if (y && y != buffer->height / 2)
			memcpy(row, (char *)row - buffer->pitch, buffer->pitch);
		else
			for (uint32_t x = 0; x < buffer->width; x++)
				row[x] = colours[(x * 8 / buffer->width + first + (y ? 4 : 0)) % 8];
	}

	return buffer;
}

/* BT.709 in limited range. The components are Y, U and V. */
static uint8_t to_yuv(uint32_t colour, int component)
{
	static const int matrix[3][4] = {
		{ 47, 157, 16, 16 }, { -26, -86, 112, 128 }, { 112, -102, -10, 128 },
	};
	const int *row = matrix[component];
	int red = colour >> 16 & 0xff, green = colour >> 8 & 0xff, blue = colour & 0xff;

	return (row[0] * red + row[1] * green + row[2] * blue + row[3] * 256 + 128) / 256;
}

static struct buffer in_nv12(const struct buffer *rgb)
{
	struct buffer yuv = buffer_create(fd, rgb->width, rgb->height, DRM_FORMAT_XRGB8888, 0);
	uint32_t handles[4] = { yuv.handle, yuv.handle }, pitches[4] = { yuv.width, yuv.width };
	uint32_t offsets[4] = { 0, yuv.width * yuv.height };

	for (uint32_t y = 0; y < yuv.height; y++) {
		const uint32_t *row = (const uint32_t *)(rgb->pixels + y * rgb->pitch);

		for (uint32_t x = 0; x < yuv.width; x++) {
			yuv.pixels[y * yuv.width + x] = to_yuv(row[x], 0);
			yuv.pixels[offsets[1] + y / 2 * yuv.width + x] = to_yuv(row[x], 1 + x % 2);
		}
	}

	if (drmModeAddFB2(fd, yuv.width, yuv.height, DRM_FORMAT_NV12, handles, pitches, offsets,
			  &yuv.fb, 0))
		err(1, "no NV12 buffer");

	return yuv;
}

static uint32_t find_overlay(int crtc, int number, uint32_t format)
{
	drmModePlaneRes *planes = drmModeGetPlaneResources(fd);

	for (uint32_t i = 0; i < planes->count_planes; i++) {
		drmModePlane *plane = drmModeGetPlane(fd, planes->planes[i]);

		if (!(plane->possible_crtcs & 1 << crtc) ||
		    property_value(fd, plane->plane_id, "type") != DRM_PLANE_TYPE_OVERLAY)
			continue;
		for (uint32_t j = 0; j < plane->count_formats; j++)
			if (plane->formats[j] == format && !number--)
				return plane->plane_id;
	}

	errx(1, "there are too few overlay planes");
}

/* The kernel's own driver has no such property, and always takes BT.709. */
static void ask_for_bt709(uint32_t plane)
{
	drmModeObjectProperties *known = drmModeObjectGetProperties(fd, plane, DRM_MODE_OBJECT_PLANE);

	for (uint32_t i = 0; i < known->count_props; i++)
		if (!strcmp(drmModeGetProperty(fd, known->props[i])->name, "COLOR_ENCODING"))
			drmModeAtomicAddProperty(request, plane, known->props[i], 1);
}

static void bare(void)
{
	if (overlay_plane) {
		request_set(request, fd, overlay_plane, "FB_ID", 0);
		request_set(request, fd, overlay_plane, "CRTC_ID", 0);
	}

	overlay_plane = 0;
}

static bool overlay(const char *words)
{
	struct screen screen = { .fd = fd };
	int crtc, number, width, height, alpha;
	struct placement place;
	drmModeModeInfo size;
	struct buffer buffer;
	char format[5];
	bool yuv;

	if (sscanf(words, "%d %d %4s %hux%hu %d,%d,%d,%d %d", &crtc, &number, format, &size.hdisplay,
		   &size.vdisplay, &place.x, &place.y, &width, &height, &alpha) != 10)
		return false;

	yuv = !strcmp(format, "NV12");
	buffer = *bars(OVERLAY_FIRST_BAR, &size);
	/* The kernel's own driver has a Cluster's X count as alpha. */
	for (uint64_t at = 3; at < buffer.size; at += 4)
		buffer.pixels[at] = 0xff;
	if (yuv)
		buffer = in_nv12(&buffer);
	place = (struct placement){ 0, 0, place.x, place.y, buffer.width, buffer.height };

	bare();
	overlay_plane = find_overlay(crtc, number, yuv ? DRM_FORMAT_NV12 : DRM_FORMAT_XRGB8888);
	screen.crtc = all->crtcs[crtc];
	screen.plane = overlay_plane;
	drmModeAtomicMerge(request, request_plane(&screen, &buffer, place));
	request_set(request, fd, overlay_plane, "CRTC_W", width);
	request_set(request, fd, overlay_plane, "CRTC_H", height);
	request_set(request, fd, overlay_plane, "alpha", alpha * 0x101);
	ask_for_bt709(overlay_plane);
	return true;
}

static void attach(int connector, uint32_t crtc)
{
	for (int i = 0; i < all->count_crtcs; i++)
		wanted.touched[i] |= all->crtcs[i] == crtc || all->crtcs[i] == wanted.crtcs[connector];

	wanted.crtcs[connector] = crtc;
	request_set(request, fd, all->connectors[connector], "CRTC_ID", crtc);
}

static void show(int connector, const char *number, const char *mode)
{
	uint32_t possible = drmModeConnectorGetPossibleCrtcs(fd,
		drmModeGetConnectorCurrent(fd, all->connectors[connector]));
	int crtc = strcmp(number, "any") ? atoi(number) : ffs(possible) - 1;

	if (crtc < 0 || crtc >= all->count_crtcs)
		errx(1, "there is no CRTC %s", number);

	wanted.first_bars[crtc] = atoi(number);
	wanted.modes[crtc] = find_mode(connector, mode);
	attach(connector, all->crtcs[crtc]);
}

static void add_crtc(int crtc)
{
	struct screen screen = { .fd = fd, .crtc = all->crtcs[crtc], .plane = find_primary(crtc) };
	const drmModeModeInfo *mode = &wanted.modes[crtc];
	uint32_t blob = 0;

	for (int i = 0; i < all->count_connectors && !blob; i++)
		if (wanted.crtcs[i] == screen.crtc)
			drmModeCreatePropertyBlob(fd, mode, sizeof(*mode), &blob);

	request_set(request, fd, screen.crtc, "MODE_ID", blob);
	request_set(request, fd, screen.crtc, "ACTIVE", !!blob);
	if (blob) {
		const struct buffer *buffer = bars(wanted.first_bars[crtc], mode);

		drmModeAtomicMerge(request, request_plane(&screen, buffer, whole(buffer)));
	} else {
		request_set(request, fd, screen.plane, "FB_ID", 0);
		request_set(request, fd, screen.plane, "CRTC_ID", 0);
	}
}

static void commit_layout(const char *name, uint32_t flags)
{
	int ret;

	for (int i = 0; i < all->count_crtcs; i++)
		if (wanted.touched[i])
			add_crtc(i);

	ret = commit(fd, request, flags | DRM_MODE_ATOMIC_ALLOW_MODESET, NULL);
	printf("commit %s %d\n", name, ret);
	request = drmModeAtomicAlloc();
	memset(wanted.touched, 0, sizeof(wanted.touched));
	if (ret || flags)
		wanted = shown;
	else
		shown = wanted;
}

static void set(int index, const char *name, const char *value)
{
	drmModeConnector *connector = drmModeGetConnectorCurrent(fd, all->connectors[index]);
	uint64_t number = strtoull(value, NULL, 0);

	for (int i = 0; i < connector->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(fd, connector->props[i]);

		for (int j = 0; j < property->count_enums && !strcmp(property->name, name); j++)
			if (!strcmp(property->enums[j].name, value))
				number = property->enums[j].value;
	}

	request_set(request, fd, connector->connector_id, name, number);
}

static void hdr(int index, int eotf)
{
	struct hdr_output_metadata metadata = {
		.hdmi_metadata_type1 = {
			eotf, 0, { { 1, 2 }, { 3, 4 }, { 5, 6 } }, { 7, 8 }, 9, 10, 11, 1200,
		},
	};
	uint32_t blob = 0;

	if (eotf)
		drmModeCreatePropertyBlob(fd, &metadata, sizeof(metadata), &blob);
	request_set(request, fd, all->connectors[index], "HDR_OUTPUT_METADATA", blob);
}

static void invert(uint32_t crtc)
{
	unsigned int size = property_value(fd, crtc, "GAMMA_LUT_SIZE");
	struct drm_color_lut table[size];
	uint32_t blob;

	for (unsigned int i = 0; i < size; i++) {
		uint16_t level = 0xffff - i * 0xffff / (size - 1);

		table[i] = (struct drm_color_lut){ level, level, level, 0 };
	}

	drmModeCreatePropertyBlob(fd, table, sizeof(table), &blob);
	request_set(request, fd, crtc, "GAMMA_LUT", blob);
}

static void list(int index, const char *name)
{
	drmModeConnector *connector = drmModeGetConnector(fd, all->connectors[index]);

	printf("== %s\nstatus %s\ncrtcs %u\n", name,
	       connector->connection == DRM_MODE_CONNECTED ? "connected" : "disconnected",
	       drmModeConnectorGetPossibleCrtcs(fd, connector));
	for (int i = 0; i < connector->count_modes; i++)
		printf("mode %s/%u\n", mode_name(&connector->modes[i]), connector->modes[i].clock);
	for (int i = 0; i < connector->count_props; i++)
		printf("property %s\n", drmModeGetProperty(fd, connector->props[i])->name);
	puts("== commits");
}

static void await(const char *output)
{
	char name[80];
	int64_t before;

	snprintf(name, sizeof(name), "%s.frames", output);
	before = model_counter(name);
	for (int i = 0; i < AWAIT_POLLS && model_counter(name) < before + 2; i++)
		usleep(POLL_US);
}

static unsigned int next_frame(const struct screen *screen, const struct buffer *flip_to)
{
	drmVBlank vblank = { .request = {
		.type = DRM_VBLANK_RELATIVE | screen->crtc_index << DRM_VBLANK_HIGH_CRTC_SHIFT,
		.sequence = 1,
	} };
	unsigned int flipped;

	if (!flip_to && drmWaitVBlank(fd, &vblank))
		err(1, "no vblank");
	if (!flip_to)
		return vblank.reply.sequence;

	if (screen_flip(screen, flip_to) || !wait_for_flip(fd, NULL, &flipped))
		err(1, "no flip");

	return flipped;
}

static void count_frames(const char *output, int crtc, bool flips)
{
	const struct screen screen = { .fd = fd, .crtc = all->crtcs[crtc], .crtc_index = crtc };
	const struct buffer *buffer = flips ? bars(shown.first_bars[crtc], &shown.modes[crtc]) : NULL;
	unsigned int last = next_frame(&screen, buffer);
	int64_t crc = model_crc(output), before;
	char counter[80];

	snprintf(counter, sizeof(counter), "%s.interruptions", output);
	before = model_counter(counter);

	do {
		unsigned int frame = next_frame(&screen, buffer);

		watched->frames++;
		watched->missed += frame - last - 1;
		watched->wrong += crc < 0 || model_crc(output) != crc;
		last = frame;
	} while (!watched->ends);

	watched->interruptions = model_counter(counter) - before;
}

/* A child does it, with a compositor's priority. */
static void watch(const char *output, int crtc, bool flips)
{
	watched = mmap(NULL, sizeof(*watched), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
		       -1, 0);
	if (!fork()) {
		sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ .sched_priority = 1 });
		count_frames(output, crtc, flips);
		_exit(0);
	}

	for (int i = 0; i < AWAIT_POLLS && !watched->frames; i++)
		usleep(POLL_US);
}

static bool unwatch(const char *name)
{
	int status;

	watched->ends = true;
	wait(&status);
	printf("%s frames=%u missed=%u wrong=%u interruptions=%u\n", name, watched->frames,
	       watched->missed, watched->wrong, watched->interruptions);
	return !status;
}

static void off(const char *name)
{
	for (int i = 0; i < all->count_connectors; i++)
		if (!strcmp(name, "all") || i == find_connector(name))
			attach(i, 0);
}

static bool obey(const char *line)
{
	char one[64], two[64], three[64];
	int number, value;

	if (sscanf(line, "show %63s %63s %63s", one, two, three) == 3)
		show(find_connector(one), two, three);
	else if (sscanf(line, "off %63s", one) == 1)
		off(one);
	else if (sscanf(line, "set %63s %63s %63s", one, two, three) == 3)
		set(find_connector(one), two, three);
	else if (sscanf(line, "hdr %63s %d", one, &number) == 2)
		hdr(find_connector(one), number);
	else if (sscanf(line, "active %d %d", &number, &value) == 2)
		request_set(request, fd, all->crtcs[number], "ACTIVE", value);
	else if (sscanf(line, "invert %d", &number) == 1)
		invert(all->crtcs[number]);
	else if (sscanf(line, "plain %d", &number) == 1)
		request_set(request, fd, all->crtcs[number], "GAMMA_LUT", 0);
	else if (!strncmp(line, "overlay ", 8))
		return overlay(line + 8);
	else if (!strcmp(line, "bare"))
		bare();
	else if (!strcmp(line, "unpadded"))
		unpadded = true;
	else if (sscanf(line, "commit %63s", one) == 1)
		commit_layout(one, 0);
	else if (sscanf(line, "test %63s", one) == 1)
		commit_layout(one, DRM_MODE_ATOMIC_TEST_ONLY);
	else if (sscanf(line, "list %63s %63s", one, two) == 2)
		list(find_connector(one), two);
	else if (sscanf(line, "await %63s", one) == 1)
		await(one);
	else if (sscanf(line, "watch %63s %d %63s", one, &number, two) == 3)
		watch(one, number, !strcmp(two, "flip"));
	else if (sscanf(line, "unwatch %63s", one) == 1)
		return unwatch(one);
	else if (sscanf(line, "sleep %d", &number) == 1)
		usleep(1000 * number);
	else if (!strncmp(line, "ask ", 4))
		return model_ask("%s", line + 4);
	else
		return !strncmp(line, "run ", 4) && !system(line + 4);

	return true;
}

int main(void)
{
	char line[1024];

	fd = drmOpen("rockchip", NULL);
	if (fd < 0 || drmSetClientCap(fd, DRM_CLIENT_CAP_ATOMIC, 1))
		errx(1, "no atomic card");

	all = drmModeGetResources(fd);
	if (all->count_connectors > MAX_CONNECTORS || all->count_crtcs > MAX_SCREENS)
		errx(1, "too many connectors or CRTCs");
	for (int i = 0; i < all->count_connectors; i++)
		shown.crtcs[i] = property_value(fd, all->connectors[i], "CRTC_ID");
	for (int i = 0; i < all->count_crtcs; i++)
		shown.modes[i] = drmModeGetCrtc(fd, all->crtcs[i])->mode;

	wanted = shown;
	request = drmModeAtomicAlloc();
	setlinebuf(stdout);
	while (fgets(line, sizeof(line), stdin)) {
		line[strcspn(line, "\n")] = 0;
		if (*line && !obey(line))
			errx(1, "cannot %s", line);
	}

	return 0;
}
