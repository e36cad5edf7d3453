// SPDX-License-Identifier: GPL-2.0-only
/* What pixman lacks: the ITU's matrices, and lookup tables. */

#include <math.h>

#include "reference.h"

/* In 8-bit levels. */
#define MATRIX_ROUNDING	1
#define GAMMA_ROUNDING	1
#define CUBIC_ROUNDING	2
/* Half a level of Y and of chroma, twice, as blue: 2 x (1.16 + 2.11) / 2. */
#define LINK_ROUNDING	3

struct matrix {
	double to_rgb[3][3], to_yuv[3][3], zero[3];
};

static struct matrix matrix_for(enum encoding encoding, enum range range)
{
	static const double weights[ENCODINGS][2] = {
		[BT601] = { 0.299, 0.114 },
		[BT709] = { 0.2126, 0.0722 },
		[BT2020] = { 0.2627, 0.0593 },
	};
	double red = weights[encoding][0], blue = weights[encoding][1], green = 1 - red - blue;
	double y = range == FULL ? 1 : 255 / 219.0, c = range == FULL ? 1 : 255 / 224.0;
	double u = c * 2 * (1 - blue), v = c * 2 * (1 - red);

	return (struct matrix){
		.to_rgb = { { y, 0, v }, { y, -u * blue / green, -v * red / green }, { y, u, 0 } },
		.to_yuv = {
			{ red / y, green / y, blue / y },
			{ -red / u, -green / u, (1 - blue) / u },
			{ (1 - red) / v, -green / v, -blue / v },
		},
		.zero = { range == FULL ? 0 : 16, 128, 128 },
	};
}

static void to_rgb(const struct matrix *matrix, const double *yuv, const double *off, int rounding,
		   struct image *image, int at)
{
	for (int i = RED; i <= BLUE; i++) {
		double level = 0, tolerance = rounding;

		for (int j = LUMA; j <= CR; j++) {
			level += matrix->to_rgb[i][j] * yuv[j];
			tolerance += fabs(matrix->to_rgb[i][j]) * off[j];
		}
		set_level(&image->pixels[at], i, level);
		set_level(&image->tolerance[at], i, ceil(tolerance));
	}
}

void convert_from_yuv(struct image *image, enum encoding encoding, enum range range)
{
	struct matrix matrix = matrix_for(encoding, range);

	for (int at = 0; at < image->width * image->height; at++) {
		double yuv[3], off[3];

		for (int j = LUMA; j <= CR; j++) {
			yuv[j] = level_of(image->pixels[at], j) - matrix.zero[j];
			off[j] = level_of(image->tolerance[at], j);
		}
		to_rgb(&matrix, yuv, off, MATRIX_ROUNDING, image, at);
	}
}

/* A pair of pixels has the chroma of the first. */
void send_as_422(struct image *image, enum encoding encoding)
{
	struct matrix matrix = matrix_for(encoding, LIMITED);
	double yuv[3] = { }, off[3] = { };

	for (int at = 0; at < image->width * image->height; at++) {
		for (int j = LUMA; j <= (at % 2 ? LUMA : CR); j++) {
			yuv[j] = 0;
			off[j] = 0;
			for (int i = RED; i <= BLUE; i++) {
				double share = matrix.to_yuv[j][i];

				yuv[j] += share * level_of(image->pixels[at], i);
				off[j] += fabs(share) * level_of(image->tolerance[at], i);
			}
		}
		to_rgb(&matrix, yuv, off, LINK_ROUNDING, image, at);
	}
}

void apply_tables(struct image *image, const struct look *look)
{
	int rounding = (look->gamma ? GAMMA_ROUNDING : 0) + (look->cubic ? CUBIC_ROUNDING : 0);

	for (int at = 0; rounding && at < image->width * image->height; at++) {
		uint32_t before = image->tolerance[at];
		double in[3], out[3], most = 0;

		for (int i = RED; i <= BLUE; i++) {
			in[i] = level_of(image->pixels[at], i) / 255.0;
			most = fmax(most, level_of(before, i));
		}

		cubic_colour(look->cubic, in, out);
		for (int i = RED; i <= BLUE; i++) {
			set_level(&image->pixels[at], i, 255 * gamma_level(look->gamma, i, out[i]));
			set_level(&image->tolerance[at], i,
				  rounding + (look->cubic ? most : level_of(before, i)));
		}
	}
}
