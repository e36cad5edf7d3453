/* SPDX-License-Identifier: GPL-2.0-only */
/* The picture that KMS promises for a scene, and how far each of its levels may be off. */

#ifndef RKDRM_TESTS_REFERENCE_H
#define RKDRM_TESTS_REFERENCE_H

#include <pixman.h>

#include "../support/journal.h"

/* Two arrays of a8r8g8b8, whose red, green and blue may be Y, Cb and Cr. */
struct image {
	int width, height;
	uint32_t *pixels, *tolerance;
};

/* How many source pixels away from its ideal place a sample may be taken. */
struct reach {
	double x, y;
};

static inline int shift_of(int channel)
{
	return channel == ALPHA ? 24 : 16 - 8 * channel;
}

static inline int level_of(uint32_t pixel, int channel)
{
	return pixel >> shift_of(channel) & 0xff;
}

static inline void set_level(uint32_t *pixel, int channel, double level)
{
	uint32_t byte = level < 0 ? 0 : level > 0xff ? 0xff : level + 0.5;

	*pixel = (*pixel & ~(0xffU << shift_of(channel))) | byte << shift_of(channel);
}

/* image.c. Those that return an image free the one that they are given. */
struct image image_new(int width, int height);
void image_free(struct image image);
pixman_image_t *image_as(const struct image *image, pixman_format_code_t format);
struct image image_rotated(struct image image, uint32_t rotation);
/* @chroma is the reach of green and blue. */
struct image image_scaled(struct image image, int width, int height, struct reach luma,
			  struct reach chroma);
double scaler_reach(int from, int to);

/* colour.c */
void convert_from_yuv(struct image *image, enum encoding encoding, enum range range);
void apply_tables(struct image *image, const struct look *look);
void send_as_422(struct image *image, enum encoding encoding);

/* render.c */
struct image render(const struct look *look, const struct view *views, int count);

#endif
