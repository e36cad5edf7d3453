// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sets modes, and says what each of the models' outputs then gets. A line of input is one of
 *
 *   mode OUTPUT KHZ H H H H V V V V	active, sync start, sync end and total
 *   off OUTPUT
 *   active OUTPUT 0|1
 *   commit NAME	commits the lines before, and prints the name, the result and for each
 *			output its name, its clock and whether its picture is right, wrong or dark
 *   run COMMAND
 */

#include <err.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../kselftest/support/model.h"
#include "../kselftest/support/picture.h"

#define MAX_PICTURES	16

struct picture {
	struct buffer buffer;
	uint32_t crc;
};

static struct card card;
static drmModeAtomicReq *request;
static const struct picture *shown[MAX_SCREENS], *requested[MAX_SCREENS];

static const char *output_of(const struct screen *screen)
{
	drmModeConnector *connector = drmModeGetConnectorCurrent(card.fd, screen->connector);
	bool first = connector->connector_type_id == 1;

	drmModeFreeConnector(connector);
	if (!screen->is_dsi)
		return "rgb";

	return first ? "dsi0" : "dsi1";
}

static struct screen *find_screen(const char *output)
{
	for (unsigned int i = 0; i < card.count; i++)
		if (!strcmp(output, output_of(&card.screens[i])))
			return &card.screens[i];

	errx(1, "no output is called %s", output);
}

static const struct picture *picture_for(const struct screen *screen)
{
	static struct picture pictures[MAX_PICTURES];

	for (struct picture *picture = pictures; picture < pictures + MAX_PICTURES; picture++) {
		if (!picture->buffer.fb) {
			picture->buffer = buffer_for(screen, 1);
			picture->crc = expected_crc(screen, &picture->buffer,
						    whole(&picture->buffer));
		}
		if (picture->buffer.width == screen->mode.hdisplay &&
		    picture->buffer.height == screen->mode.vdisplay)
			return picture;
	}

	errx(1, "more than %d sizes", MAX_PICTURES);
}

static void add_mode(struct screen *screen, const drmModeModeInfo *mode)
{
	const struct picture *picture;
	drmModeAtomicReq *plane;
	uint32_t blob;

	screen->mode = *mode;
	picture = picture_for(screen);
	requested[screen->index] = picture;
	plane = request_plane(screen, &picture->buffer, whole(&picture->buffer));
	drmModeAtomicMerge(request, plane);
	drmModeAtomicFree(plane);

	drmModeCreatePropertyBlob(card.fd, mode, sizeof(*mode), &blob);
	request_set(request, card.fd, screen->connector, "CRTC_ID", screen->crtc);
	request_set(request, card.fd, screen->crtc, "MODE_ID", blob);
	request_set(request, card.fd, screen->crtc, "ACTIVE", 1);
}

static void add_off(const struct screen *screen)
{
	request_set(request, card.fd, screen->plane, "FB_ID", 0);
	request_set(request, card.fd, screen->plane, "CRTC_ID", 0);
	request_set(request, card.fd, screen->connector, "CRTC_ID", 0);
	request_set(request, card.fd, screen->crtc, "MODE_ID", 0);
	request_set(request, card.fd, screen->crtc, "ACTIVE", 0);
}

static void report(const char *output, const struct picture *picture)
{
	int64_t crc = model_crc(output);
	char name[32];

	snprintf(name, sizeof(name), "%s.pixel_clock_hz", output);
	if (crc < 0)
		printf(" %s 0 dark", output);
	else
		printf(" %s %" PRId64 " %s", output, model_counter(name),
		       picture && crc == picture->crc ? "right" : "wrong");
}

static void commit_and_report(const char *name)
{
	int ret = commit(card.fd, request, DRM_MODE_ATOMIC_ALLOW_MODESET, NULL);

	request = drmModeAtomicAlloc();
	if (ret)
		memcpy(requested, shown, sizeof(shown));
	else
		memcpy(shown, requested, sizeof(shown));

	printf("commit %s %d", name, ret);
	for (unsigned int i = 0; i < card.count; i++)
		report(output_of(&card.screens[i]), shown[i]);
	puts("");
}

static void obey(const char *line)
{
	drmModeModeInfo mode = { .flags = DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_PVSYNC };
	char word[64];
	int active;

	if (sscanf(line, "mode %63s %u %hu %hu %hu %hu %hu %hu %hu %hu", word, &mode.clock,
		   &mode.hdisplay, &mode.hsync_start, &mode.hsync_end, &mode.htotal,
		   &mode.vdisplay, &mode.vsync_start, &mode.vsync_end, &mode.vtotal) == 10)
		add_mode(find_screen(word), &mode);
	else if (sscanf(line, "off %63s", word) == 1)
		add_off(find_screen(word));
	else if (sscanf(line, "active %63s %d", word, &active) == 2)
		request_set(request, card.fd, find_screen(word)->crtc, "ACTIVE", active);
	else if (sscanf(line, "commit %63s", word) == 1)
		commit_and_report(word);
	else if (strncmp(line, "run ", 4) || system(line + 4))
		errx(1, "cannot %s", line);
}

int main(void)
{
	char line[1024];

	if (!card_open(&card))
		errx(1, "no screen");

	request = drmModeAtomicAlloc();
	setlinebuf(stdout);
	while (fgets(line, sizeof(line), stdin))
		if (*line != '\n')
			obey(line);

	return 0;
}
