/* SPDX-License-Identifier: GPL-2.0-only */
/* Contents that a few numbers describe, so that the reference renderer can make them again. */

#ifndef RKDRM_TESTS_TEXTURE_H
#define RKDRM_TESTS_TEXTURE_H

#include <stdbool.h>
#include <stdint.h>

#include <drm_fourcc.h>

#ifndef DRM_FORMAT_NV20
#define DRM_FORMAT_NV20	fourcc_code('N', 'V', '2', '0')
#define DRM_FORMAT_NV30	fourcc_code('N', 'V', '3', '0')
#endif

#define KEY_COLOUR	0xff8200	/* RGB565 has it too */
#define SUPERBLOCK	16

enum { RED, GREEN, BLUE, ALPHA, CHANNELS };
enum { LUMA, CB, CR };

struct format {
	uint32_t fourcc;
	/*
	 * Components from the lowest bit up, as letters of RGBAX or YUV, and their widths.
	 * Two planes have the second's here. A format for AFBC alone has none.
	 */
	const char *order;
	uint8_t bits[4];
	uint8_t planes, hsub, vsub;
	bool alpha, yuv;
};

/* Colours never exceed alpha, so that each pattern suits every blend mode. */
enum pattern {
	NOISE,	/* each pixel differs; with clear, opaque and keyed patches, and chroma in tiles */
	SMOOTH,	/* gradients, which show where a scaler took its samples */
	TILES,	/* any colour, 8x8 pixels each */
	RAMP,	/* grey, at the level of x */
	FLAT,	/* the seed, as 0xAARRGGBB or 0x00YYUUVV */
};

struct texture {
	uint32_t fourcc, pattern, seed;
	uint32_t afbc;	/* makes every third superblock one colour */
};

struct texel {
	uint8_t c[CHANNELS];
};

enum gamma { GAMMA_NONE, GAMMA_HALF_BLUE, GAMMA_CURVES, GAMMA_TREE };
enum cubic { CUBIC_NONE, CUBIC_MIX, CUBIC_FOLD };

/* Ends the program if the tests do not know the format. */
const struct format *format_of(uint32_t fourcc);

struct texel texel_at(const struct texture *texture, const struct format *format, int x, int y);
bool superblock_is_solid(int x, int y);

/* From and to levels of 0 to 1. Neither makes a difference between two colours larger. */
double gamma_level(enum gamma gamma, int channel, double level);
void cubic_colour(enum cubic cubic, const double *in, double *out);

#endif
