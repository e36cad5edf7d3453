// SPDX-License-Identifier: GPL-2.0-or-later
/* Pictures: colour depth and space, checksum and PNG encoding. */

#include "qemu/osdep.h"
#include <zlib.h>
#include "qemu/bswap.h"
#include "video.h"

#define PNG_TRUECOLOUR 2

#define LUMA_BLACK 16
#define LUMA_SCALE (219 / 255.0)
#define CHROMA_ZERO 128
#define CHROMA_SCALE (224 / 255.0)

/* The shares of red and blue in luma. */
static const struct luma_weights {
	double red, blue;
} luma_weights[] = {
	[RK_BT601] = { 0.299, 0.114 },
	[RK_BT709] = { 0.2126, 0.0722 },
};

struct rk_picture *rk_picture_new(uint32_t width, uint32_t height)
{
	struct rk_picture *picture = g_malloc0(sizeof(*picture) + (size_t)width * height * 3);

	picture->width = width;
	picture->height = height;
	return picture;
}

/* What is left of the picture after a path of 16, 18 or 24 bits a pixel. */
void rk_picture_reduce(struct rk_picture *picture, unsigned int depth)
{
	unsigned int red_blue = depth / 3, green = depth - 2 * red_blue;
	uint8_t *end = picture->rgb + rk_picture_size(picture);

	if (depth >= 24)
		return;
	for (uint8_t *pixel = picture->rgb; pixel < end; pixel += 3) {
		pixel[0] = rk_replicate(pixel[0], red_blue);
		pixel[1] = rk_replicate(pixel[1], green);
		pixel[2] = rk_replicate(pixel[2], red_blue);
	}
}

void rk_picture_fill(struct rk_picture *picture, uint8_t red, uint8_t green, uint8_t blue)
{
	uint8_t *end = picture->rgb + rk_picture_size(picture);

	for (uint8_t *pixel = picture->rgb; pixel < end; pixel += 3) {
		pixel[RK_RED] = red;
		pixel[RK_GREEN] = green;
		pixel[RK_BLUE] = blue;
	}
}

void rk_picture_swap(struct rk_picture *picture, unsigned int one, unsigned int other)
{
	uint8_t *end = picture->rgb + rk_picture_size(picture);

	for (uint8_t *pixel = picture->rgb; pixel < end; pixel += 3) {
		uint8_t kept = pixel[one];

		pixel[one] = pixel[other];
		pixel[other] = kept;
	}
}

static uint8_t round_to_byte(double value)
{
	return CLAMP(value, 0, 255) + 0.5;
}

void rk_pixel_to_yuv(uint8_t *pixel, enum rk_matrix matrix)
{
	const struct luma_weights *k = &luma_weights[matrix];
	double red = pixel[RK_RED], green = pixel[RK_GREEN], blue = pixel[RK_BLUE];
	double luma = k->red * red + (1 - k->red - k->blue) * green + k->blue * blue;

	pixel[RK_Y] = round_to_byte(LUMA_BLACK + LUMA_SCALE * luma);
	pixel[RK_U] = round_to_byte(CHROMA_ZERO + CHROMA_SCALE * (blue - luma) / (2 - 2 * k->blue));
	pixel[RK_V] = round_to_byte(CHROMA_ZERO + CHROMA_SCALE * (red - luma) / (2 - 2 * k->red));
}

void rk_pixel_to_rgb(uint8_t *pixel, enum rk_matrix matrix)
{
	const struct luma_weights *k = &luma_weights[matrix];
	double luma = (pixel[RK_Y] - LUMA_BLACK) / LUMA_SCALE;
	double red = luma + (pixel[RK_V] - CHROMA_ZERO) / CHROMA_SCALE * (2 - 2 * k->red);
	double blue = luma + (pixel[RK_U] - CHROMA_ZERO) / CHROMA_SCALE * (2 - 2 * k->blue);
	double green = (luma - k->red * red - k->blue * blue) / (1 - k->red - k->blue);

	pixel[RK_RED] = round_to_byte(red);
	pixel[RK_GREEN] = round_to_byte(green);
	pixel[RK_BLUE] = round_to_byte(blue);
}

void rk_picture_to_yuv(struct rk_picture *picture, enum rk_matrix matrix)
{
	uint8_t *end = picture->rgb + rk_picture_size(picture);

	for (uint8_t *pixel = picture->rgb; matrix && pixel < end; pixel += 3)
		rk_pixel_to_yuv(pixel, matrix);
}

uint32_t rk_picture_crc(const struct rk_picture *picture)
{
	return crc32(0, picture->rgb, rk_picture_size(picture));
}

static void png_word(GByteArray *png, uint32_t value)
{
	value = cpu_to_be32(value);
	g_byte_array_append(png, (uint8_t *)&value, sizeof(value));
}

static void png_chunk(GByteArray *png, const char *type, const uint8_t *data, uint32_t size)
{
	png_word(png, size);
	g_byte_array_append(png, (const uint8_t *)type, 4);
	g_byte_array_append(png, data, size);
	png_word(png, crc32(0, png->data + png->len - size - 4, size + 4));
}

GByteArray *rk_picture_png(const struct rk_picture *picture)
{
	static const uint8_t signature[] = { 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n' };
	size_t line = picture->width * 3, raw_size = (line + 1) * picture->height;
	uint8_t header[13] = { [8] = 8, [9] = PNG_TRUECOLOUR };
	uLongf packed_size = compressBound(raw_size);
	uint8_t *packed = g_malloc(packed_size);
	uint8_t *raw = g_malloc0(raw_size);
	GByteArray *png = g_byte_array_new();
	int status;

	/* Each row follows its filter type, 0 for none. */
	for (uint32_t y = 0; y < picture->height; y++)
		memcpy(raw + y * (line + 1) + 1, picture->rgb + y * line, line);
	status = compress2(packed, &packed_size, raw, raw_size, Z_BEST_SPEED);
	g_assert(status == Z_OK);

	stl_be_p(header, picture->width);
	stl_be_p(header + 4, picture->height);
	g_byte_array_append(png, signature, sizeof(signature));
	png_chunk(png, "IHDR", header, sizeof(header));
	png_chunk(png, "IDAT", packed, packed_size);
	png_chunk(png, "IEND", NULL, 0);
	g_free(packed);
	g_free(raw);
	return png;
}
