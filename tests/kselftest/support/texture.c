// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <stddef.h>

#include "texture.h"

#define RGB(name, order, alpha, ...) \
	{ DRM_FORMAT_##name, order, { __VA_ARGS__ }, 1, 1, 1, alpha, false }
#define YUV(name, order, bits, planes, hsub, vsub) \
	{ DRM_FORMAT_##name, order, { bits, bits, bits, bits }, planes, hsub, vsub, false, true }

/* From drm_fourcc.h. */
static const struct format formats[] = {
	RGB(XRGB8888, "BGRX", false, 8, 8, 8, 8),
	RGB(ARGB8888, "BGRA", true, 8, 8, 8, 8),
	RGB(XBGR8888, "RGBX", false, 8, 8, 8, 8),
	RGB(ABGR8888, "RGBA", true, 8, 8, 8, 8),
	RGB(RGB888, "BGR", false, 8, 8, 8),
	RGB(BGR888, "RGB", false, 8, 8, 8),
	RGB(RGB565, "BGR", false, 5, 6, 5),
	RGB(BGR565, "RGB", false, 5, 6, 5),
	RGB(XRGB2101010, "BGRX", false, 10, 10, 10, 2),
	RGB(XBGR2101010, "RGBX", false, 10, 10, 10, 2),
	YUV(NV12, "UV", 8, 2, 2, 2),
	YUV(NV21, "VU", 8, 2, 2, 2),
	YUV(NV16, "UV", 8, 2, 2, 1),
	YUV(NV61, "VU", 8, 2, 2, 1),
	YUV(NV24, "UV", 8, 2, 1, 1),
	YUV(NV42, "VU", 8, 2, 1, 1),
	YUV(NV15, "UV", 10, 2, 2, 2),
	YUV(NV20, "UV", 10, 2, 2, 1),
	YUV(NV30, "UV", 10, 2, 1, 1),
	YUV(YUYV, "YUYV", 8, 1, 2, 1),
	YUV(YVYU, "YVYU", 8, 1, 2, 1),
	YUV(UYVY, "UYVY", 8, 1, 2, 1),
	YUV(VYUY, "VYUY", 8, 1, 2, 1),
	YUV(Y210, "", 10, 1, 2, 1),
	YUV(YUV420_8BIT, "", 8, 1, 2, 2),
	YUV(YUV420_10BIT, "", 10, 1, 2, 2),
	{ }
};

const struct format *format_of(uint32_t fourcc)
{
	for (const struct format *format = formats; format->fourcc; format++)
		if (format->fourcc == fourcc)
			return format;

	errx(1, "the tests cannot draw %.4s", (char *)&fourcc);
}

static struct texel from_word(uint32_t word)
{
	return (struct texel){ { word >> 16, word >> 8, word, word >> 24 } };
}

static struct texel hashed(uint32_t x, uint32_t y, uint32_t seed)
{
	uint32_t hash = x * 0x9e3779b1 + y * 0x85ebca77 + seed * 0xc2b2ae3d;

	hash = (hash ^ hash >> 15) * 0x2c1b3c6d;
	return from_word(hash ^ hash >> 13);
}

static uint8_t triangle(unsigned int phase)
{
	return phase & 0x100 ? ~phase : phase;
}

static struct texel gradients(int x, int y, uint32_t seed)
{
	return (struct texel){ {
		triangle(5 * x + y + 97 * seed), triangle(6 * y - x + 59 * seed),
		triangle(3 * x - 3 * y + 31 * seed), 64 + triangle(2 * (x + y)) * 3 / 4,
	} };
}

static struct texel rgb_noise(int x, int y, uint32_t seed)
{
	struct texel texel = hashed(x, y, seed);
	int column = x / 4 % 4, row = y / 4 % 4;

	if (column == 1 && row == 0)
		texel = from_word(KEY_COLOUR);
	if (column == 3 && row == 2)
		texel = from_word(KEY_COLOUR ^ 8 << 8 * (x % 3));
	if ((column + row) % 4 < 2)
		texel.c[ALPHA] = (column + row) % 4 * 0xff;

	return texel;
}

/* Within RGB's gamut in every encoding, so that it does not matter where colours are clipped. */
static struct texel muted_yuv(struct texel luma, struct texel chroma)
{
	return (struct texel){ {
		76 + luma.c[RED] * 13 / 32, 96 + chroma.c[GREEN] / 4, 96 + chroma.c[BLUE] / 4,
	} };
}

static struct texel pattern_at(const struct texture *texture, const struct format *format,
			       int x, int y)
{
	uint32_t seed = texture->seed;

	switch (texture->pattern) {
	case NOISE:
		if (!format->yuv)
			return rgb_noise(x, y, seed);
		return muted_yuv(hashed(x, y, seed), hashed(x / 8, y / 8, ~seed));
	case SMOOTH:
		if (!format->yuv)
			return gradients(x, y, seed);
		return muted_yuv(gradients(2 * x, 2 * y, seed),
				 gradients(x & -format->hsub, y & -format->vsub, seed));
	case TILES:
		return hashed(x / 8, y / 8, seed);
	case RAMP:
		return (struct texel){ { x, format->yuv ? 128 : x, format->yuv ? 128 : x, 0xff } };
	default:
		return from_word(seed);
	}
}

bool superblock_is_solid(int x, int y)
{
	return (x / SUPERBLOCK + y / SUPERBLOCK) % 3 == 2;
}

struct texel texel_at(const struct texture *texture, const struct format *format, int x, int y)
{
	struct texel texel;

	if (texture->afbc && superblock_is_solid(x, y)) {
		x = (x & -SUPERBLOCK) + SUPERBLOCK / 2;
		y = (y & -SUPERBLOCK) + SUPERBLOCK / 4;
	}

	texel = pattern_at(texture, format, x, y);
	for (int i = RED; i <= BLUE; i++) {
		int bits = format->bits[i];

		if (format->alpha)
			texel.c[i] = texel.c[i] * texel.c[ALPHA] / 0xff;
		/* Short components stand for the level that has their bits repeated below. */
		if (bits < 8)
			texel.c[i] = (texel.c[i] & 0xff00 >> bits) | texel.c[i] >> bits;
	}

	return texel;
}

double gamma_level(enum gamma gamma, int channel, double level)
{
	switch (gamma) {
	case GAMMA_HALF_BLUE:
		return channel == BLUE ? level * 128 / 255 : level;
	case GAMMA_CURVES:
		if (channel == RED)
			return 1 - level;
		return channel == GREEN ? level * level / 2 : 0.25 + level * 0.75;
	case GAMMA_TREE:
		return channel == GREEN ? 1 - level : channel == RED ? level / 2 : level;
	default:
		return level;
	}
}

/* Straight between the points of a 9x9x9 table, so that any interpolation gives the same. */
void cubic_colour(enum cubic cubic, const double *in, double *out)
{
	for (int i = RED; i <= BLUE; i++) {
		double next = in[(i + 1) % 3];

		if (cubic == CUBIC_MIX)
			out[i] = 0.25 * in[i] + 0.75 * next;
		else if (cubic == CUBIC_FOLD)
			out[i] = next < 0.5 ? 0.75 - next : next - 0.25;
		else
			out[i] = in[i];
	}
}
