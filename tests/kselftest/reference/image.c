// SPDX-License-Identifier: GPL-2.0-only
/* Rotation and scaling. */

#include <err.h>
#include <math.h>
#include <stdlib.h>

#include <drm_mode.h>

#include "reference.h"

#define FILTER_ROUNDING	1

struct image image_new(int width, int height)
{
	uint32_t *both = calloc(2 * width * height, sizeof(*both));

	if (!both)
		err(2, "an image of %dx%d", width, height);

	return (struct image){ width, height, both, both + width * height };
}

void image_free(struct image image)
{
	free(image.pixels);
}

pixman_image_t *image_as(const struct image *image, pixman_format_code_t format)
{
	return pixman_image_create_bits(format, image->width, image->height, image->pixels,
					4 * image->width);
}

/* @back leads from a point of @to to the point of @from that it shows. */
static void transform(const struct image *from, const struct image *to,
		      const struct pixman_f_transform *back, pixman_filter_t filter)
{
	pixman_image_t *source = image_as(from, PIXMAN_a8r8g8b8);
	pixman_image_t *target = image_as(to, PIXMAN_a8r8g8b8);
	pixman_transform_t fixed;

	pixman_transform_from_pixman_f_transform(&fixed, back);
	pixman_image_set_transform(source, &fixed);
	pixman_image_set_filter(source, filter, NULL, 0);
	pixman_image_set_repeat(source, PIXMAN_REPEAT_PAD);
	pixman_image_composite32(PIXMAN_OP_SRC, source, NULL, target, 0, 0, 0, 0, 0, 0,
				 to->width, to->height);
	pixman_image_unref(source);
	pixman_image_unref(target);
}

/* KMS reflects first, and then turns counter-clockwise. */
struct image image_rotated(struct image image, uint32_t rotation)
{
	int quarters = __builtin_ctz(rotation & DRM_MODE_ROTATE_MASK);
	struct image result = quarters % 2 ? image_new(image.height, image.width) :
					     image_new(image.width, image.height);
	struct pixman_f_transform back;

	pixman_f_transform_init_translate(&back, -result.width / 2.0, -result.height / 2.0);
	/* With y downwards, a positive angle turns clockwise. */
	while (quarters--)
		pixman_f_transform_rotate(&back, NULL, 0, 1);
	pixman_f_transform_scale(&back, NULL, rotation & DRM_MODE_REFLECT_X ? -1 : 1,
				 rotation & DRM_MODE_REFLECT_Y ? -1 : 1);
	pixman_f_transform_translate(&back, NULL, image.width / 2.0, image.height / 2.0);

	transform(&image, &result, &back, PIXMAN_FILTER_NEAREST);
	image_free(image);
	return result;
}

/*
 * KMS does not define a filter. pixman aligns the outer edges of the first and last pixel and the
 * VOPs their centres, which differs by up to half of the larger pixel. To scale down they may
 * also skip lines, and those at the end that do not fill a group.
 */
double scaler_reach(int from, int to)
{
	if (from == to)
		return 0;

	return from > to ? (double)from / to : 0.5;
}

struct span {
	int first, last;
};

static struct span span_at(int at, int from, int to, double reach)
{
	double centre = (at + 0.5) * from / to - 0.5;

	return (struct span){
		fmax(floor(centre - reach), 0), fmin(ceil(centre + reach), from - 1),
	};
}

/* Any mean of those pixels is at most this far from @level. */
static int spread(const struct image *image, struct span columns, struct span rows, int channel,
		  int level)
{
	int most = 0;

	for (int y = rows.first; y <= rows.last; y++) {
		for (int x = columns.first; x <= columns.last; x++) {
			int at = y * image->width + x;
			int off = abs(level_of(image->pixels[at], channel) - level) +
				  level_of(image->tolerance[at], channel);

			most = off > most ? off : most;
		}
	}

	return most;
}

struct image image_scaled(struct image image, int width, int height, struct reach luma,
			  struct reach chroma)
{
	int rounding = width != image.width || height != image.height ? FILTER_ROUNDING : 0;
	struct pixman_f_transform back;
	struct image result;

	if (!luma.x && !luma.y && !chroma.x && !chroma.y)
		return image;

	result = image_new(width, height);
	pixman_f_transform_init_scale(&back, (double)image.width / width,
				      (double)image.height / height);
	transform(&image, &result, &back, PIXMAN_FILTER_BILINEAR);

	for (int channel = 0; channel < CHANNELS; channel++) {
		struct reach reach = channel == CB || channel == CR ? chroma : luma;
		struct span columns[width];

		for (int x = 0; x < width; x++)
			columns[x] = span_at(x, image.width, width, reach.x);

		for (int y = 0, at = 0; y < height; y++) {
			struct span rows = span_at(y, image.height, height, reach.y);

			for (int x = 0; x < width; x++, at++)
				set_level(&result.tolerance[at], channel,
					  rounding + spread(&image, columns[x], rows, channel,
							    level_of(result.pixels[at], channel)));
		}
	}

	image_free(image);
	return result;
}
