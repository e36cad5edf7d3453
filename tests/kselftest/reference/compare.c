// SPDX-License-Identifier: GPL-2.0-only
/*
 * Compares each picture of a journal on standard input with the reference, and gives one TAP result
 * for each test. A test's first wrong pictures are saved as TEST-FRAME.ppm: what the panel showed,
 * what it should have, and in white where the two are too far apart.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "reference.h"

#define MAX_VIEWS	32
#define NAME_SIZE	128
#define REPORTED	4

struct frame {
	char test[NAME_SIZE], planes[MAX_VIEWS][NAME_SIZE];
	struct look look;
	struct view views[MAX_VIEWS];
	int count;
	struct image shown;
};

struct tally {
	char test[NAME_SIZE];
	int frames, wrong;
	double levels, exact, tolerance;
};

static void read_numbers(char *name, void *numbers, size_t size)
{
	if (scanf("%127s", name) != 1)
		errx(2, "the journal lacks a name");

	for (size_t i = 0; i < size / sizeof(uint32_t); i++)
		if (scanf("%x", (uint32_t *)numbers + i) != 1)
			errx(2, "the journal lacks a number for %s", name);
}

static struct image read_picture(void)
{
	struct image image;
	int width, height;

	if (scanf("%d %d 255", &width, &height) != 2 || getchar() != '\n')
		errx(2, "the journal has a damaged picture");

	image = image_new(width, height);
	for (int at = 0; at < width * height; at++)
		for (int i = RED; i <= BLUE; i++)
			image.pixels[at] |= (getchar_unlocked() & 0xff) << shift_of(i);

	if (feof(stdin))
		errx(2, "the journal ends in a picture");

	return image;
}

static bool read_frame(struct frame *frame)
{
	char kind[16];

	while (scanf("%15s", kind) == 1) {
		if (!strcmp(kind, "P6")) {
			frame->shown = read_picture();
			return true;
		}

		if (!strcmp(kind, "screen")) {
			read_numbers(frame->test, &frame->look, sizeof(frame->look));
			frame->count = 0;
		} else if (!strcmp(kind, "plane") && frame->count < MAX_VIEWS) {
			read_numbers(frame->planes[frame->count], &frame->views[frame->count],
				     sizeof(struct view));
			frame->count++;
		} else {
			errx(2, "the journal has the word %s", kind);
		}
	}

	return false;
}

static bool is_wrong(const struct image *shown, const struct image *expected, int x, int y)
{
	uint32_t pixel = shown->pixels[y * shown->width + x];
	int at = y * expected->width + x;

	for (int i = RED; i <= BLUE; i++)
		if (abs(level_of(pixel, i) - level_of(expected->pixels[at], i)) >
		    level_of(expected->tolerance[at], i))
			return true;

	return false;
}

static void save(const struct image *shown, const struct image *expected, const struct tally *tally)
{
	char name[2 * NAME_SIZE];
	FILE *file;

	snprintf(name, sizeof(name), "%s-%d.ppm", tally->test, tally->frames);
	file = fopen(name, "wb");
	if (!file)
		err(2, "%s", name);

	fprintf(file, "P6 %d %d 255\n", 3 * expected->width, expected->height);
	for (int y = 0; y < expected->height; y++) {
		for (int column = 0; column < 3 * expected->width; column++) {
			int x = column % expected->width;
			uint32_t panes[] = {
				shown->pixels[y * shown->width + x],
				expected->pixels[y * expected->width + x],
				-is_wrong(shown, expected, x, y),
			};

			for (int i = RED; i <= BLUE; i++)
				fputc(level_of(panes[column / expected->width], i), file);
		}
	}

	fclose(file);
}

static void describe(const struct frame *frame)
{
	const struct look *look = &frame->look;

	printf("# %s:   background %06x, gamma %u, cubic %u\n", frame->test, look->background,
	       look->gamma, look->cubic);

	for (int i = 0; i < frame->count; i++) {
		const struct view *view = &frame->views[i];
		const struct rect *src = &view->src, *dst = &view->dst;

		printf("# %s:   %s %.4s%s %dx%d%+d%+d to %dx%d%+d%+d", frame->test,
		       frame->planes[i], (char *)&view->texture.fourcc,
		       view->texture.afbc ? " AFBC" : "",
		       src->width, src->height, src->x, src->y, dst->width, dst->height, dst->x,
		       dst->y);
		printf(", alpha %#x, blend %u, rotation %#x, encoding %u, range %u, key %#x\n",
		       view->alpha, view->blend, view->rotation, view->encoding, view->range,
		       view->key);
	}
}

static void compare(const struct frame *frame, struct tally *tally)
{
	struct image expected = render(&frame->look, frame->views, frame->count);
	const struct image *shown = &frame->shown;
	int wrong = 0, first = 0, width = expected.width;

	/* A port may pad its width. */
	if (shown->width < width || shown->width > width + 3 || shown->height != expected.height)
		errx(2, "%s: the picture is %dx%d", frame->test, shown->width, shown->height);

	for (int at = 0; at < width * expected.height; at++) {
		if (is_wrong(shown, &expected, at % width, at / width) && !wrong++)
			first = at;
		for (int i = RED; i <= BLUE; i++) {
			tally->levels++;
			tally->exact += !level_of(expected.tolerance[at], i);
			tally->tolerance += level_of(expected.tolerance[at], i);
		}
	}

	tally->frames++;
	if (wrong && tally->wrong++ < REPORTED) {
		printf("# %s: frame %d has %d wrong pixels; %d,%d is %06x, not %06x within %06x\n",
		       frame->test, tally->frames, wrong, first % width, first / width,
		       shown->pixels[first / width * shown->width + first % width],
		       expected.pixels[first] & 0xffffff, expected.tolerance[first] & 0xffffff);
		describe(frame);
		save(shown, &expected, tally);
	}

	image_free(expected);
}

static bool conclude(const struct tally *tally, int number)
{
	printf("# %s: %d of %d frames wrong; %.0f %% of levels exact, mean tolerance %.1f\n",
	       tally->test, tally->wrong, tally->frames, 100 * tally->exact / tally->levels,
	       tally->tolerance / tally->levels);
	printf("%s %d %s\n", tally->wrong ? "not ok" : "ok", number, tally->test);
	return !tally->wrong;
}

int main(void)
{
	static struct frame frame;
	struct tally tally = { };
	bool right = true;
	int tests = 0;

	while (read_frame(&frame)) {
		if (strcmp(frame.test, tally.test)) {
			if (tally.frames)
				right &= conclude(&tally, ++tests);
			tally = (struct tally){ };
			memcpy(tally.test, frame.test, NAME_SIZE);
		}
		compare(&frame, &tally);
		image_free(frame.shown);
	}

	if (tally.frames)
		right &= conclude(&tally, ++tests);
	printf("1..%d\n", tests);
	return !right;
}
