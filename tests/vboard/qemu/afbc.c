// SPDX-License-Identifier: GPL-2.0-or-later
/* AFBC buffers whose superblocks are solid or uncompressed. models.rst gives the layout. */

#include "qemu/osdep.h"
#include "plane-internal.h"

#define BLOCK_PIXELS 256
#define SUB 4
#define SUBS 16
#define SUB_PIXELS (SUB * SUB)
#define MAX_SUB_BYTES (SUB_PIXELS * 4)

#define HEADER_BYTES 16
#define HEADER_SIZES 4
#define HEADER_COLOUR 8
#define SIZE_BITS 6
#define SIZE_SOLID 0
#define SIZE_UNCOMPRESSED 1

/* The superblocks that the source touches. */
struct blocks {
	uint32_t left, top, right, bottom;
};

static struct blocks plane_blocks(const struct rk_plane *plane)
{
	const struct rk_afbc *afbc = &plane->afbc;
	uint32_t width = rk_afbc_width(afbc), height = rk_afbc_height(afbc);

	return (struct blocks){
		afbc->x / width, afbc->y / height,
		DIV_ROUND_UP(afbc->x + plane->src_width, width),
		DIV_ROUND_UP(afbc->y + plane->src_height, height),
	};
}

static uint64_t header_address(const struct rk_plane *plane, uint32_t column, uint64_t row)
{
	return plane->address + (row * plane->afbc.blocks_per_row + column) * HEADER_BYTES;
}

static uint32_t sub_bytes(enum rk_format format)
{
	const struct rk_format_info *info = &rk_formats[format];

	if (!info->depth)
		return SUB_PIXELS * info->bits / 8;
	return (SUB_PIXELS + 2 * SUB_PIXELS / (info->hsub * info->vsub)) * info->depth / 8;
}

static unsigned int sub_size(const uint8_t *header, unsigned int sub)
{
	unsigned int bit = sub * SIZE_BITS;

	return extract32(lduw_le_p(header + HEADER_SIZES + bit / 8), bit % 8, SIZE_BITS);
}

/* The header needs room for one byte more. */
static bool header_read(const struct rk_plane *plane, uint32_t column, uint32_t row,
			uint8_t *header)
{
	struct rk_dma dma = plane_dma(plane, plane->address);

	if (!rk_dma_read(&dma, header_address(plane, column, row), header, HEADER_BYTES))
		return false;
	if (sub_size(header, 0) == SIZE_SOLID)
		return true;
	for (unsigned int sub = 0; sub < SUBS; sub++) {
		if (sub_size(header, sub) != SIZE_UNCOMPRESSED) {
			rk_not_modelled(plane->name, "compressed AFBC blocks");
			return false;
		}
	}
	return true;
}

void rk_afbc_find_body(struct rk_plane *plane)
{
	struct blocks blocks = plane_blocks(plane);
	struct rk_afbc *afbc = &plane->afbc;
	uint8_t header[HEADER_BYTES + 1] = { };

	afbc->body_start = UINT64_MAX;
	afbc->body_end = 0;
	for (uint32_t row = blocks.top; row < blocks.bottom; row++) {
		for (uint32_t column = blocks.left; column < blocks.right; column++) {
			uint64_t body;

			if (!header_read(plane, column, row, header))
				return;
			if (sub_size(header, 0) == SIZE_SOLID)
				continue;
			body = (uint64_t)plane->address + (uint32_t)ldl_le_p(header);
			afbc->body_start = MIN(afbc->body_start, body);
			body += SUBS * sub_bytes(plane->format);
			afbc->body_end = MAX(afbc->body_end, body);
		}
	}
}

void rk_afbc_check_pages(const struct rk_plane *plane, uint64_t from, uint64_t to)
{
	struct rk_dma dma = plane_dma(plane, plane->address);
	struct blocks blocks = plane_blocks(plane);

	if (rk_dma_probe(&dma, MAX(from, header_address(plane, blocks.left, blocks.top)),
			 MIN(to, header_address(plane, blocks.right, blocks.bottom - 1))))
		rk_dma_probe(&dma, MAX(from, plane->afbc.body_start),
			     MIN(to, plane->afbc.body_end));
}

static void unpack_yuv(const struct rk_plane *plane, const uint8_t *from, uint32_t luma,
		       uint32_t chroma, uint8_t *to)
{
	unsigned int depth = rk_formats[plane->format].depth;

	to[RK_Y] = yuv_sample(from, luma, depth);
	to[RK_U] = yuv_sample(from, chroma + plane->swap_uv, depth);
	to[RK_V] = yuv_sample(from, chroma + !plane->swap_uv, depth);
	to[RK_ALPHA] = 0xff;
}

static void unpack_sub(const struct rk_plane *plane, const uint8_t *from, uint8_t *to)
{
	const struct rk_format_info *info = &rk_formats[plane->format];

	for (uint32_t y = 0; y < SUB; y++, to += rk_afbc_width(&plane->afbc) * RK_CHANNELS) {
		if (!info->depth) {
			rk_unpack_rgb(plane, from + y * SUB * info->bits / 8, to, SUB);
			continue;
		}
		for (uint32_t x = 0; x < SUB; x++) {
			uint32_t pair = (y / info->vsub * SUB + x) / info->hsub;

			unpack_yuv(plane, from, y * SUB + x, SUB_PIXELS + 2 * pair,
				   to + x * RK_CHANNELS);
		}
	}
}

static bool block_decode(const struct rk_plane *plane, uint32_t column, uint32_t row,
			 uint8_t *pixels)
{
	uint8_t header[HEADER_BYTES + 1] = { }, body[SUBS * MAX_SUB_BYTES + 1] = { };
	struct rk_dma dma = plane_dma(plane, plane->address);
	uint32_t size = sub_bytes(plane->format), width = rk_afbc_width(&plane->afbc);

	if (!header_read(plane, column, row, header))
		return false;
	if (sub_size(header, 0) == SIZE_SOLID) {
		if (rk_format_is_yuv(plane->format))
			unpack_yuv(plane, header + HEADER_COLOUR, 0, 1, pixels);
		else
			rk_unpack_rgb(plane, header + HEADER_COLOUR, pixels, 1);
		for (uint32_t i = 1; i < BLOCK_PIXELS; i++)
			memcpy(pixels + i * RK_CHANNELS, pixels, RK_CHANNELS);
		return true;
	}

	if (!rk_dma_read(&dma, plane->address + ldl_le_p(header), body, SUBS * size))
		return false;
	for (uint32_t sub = 0; sub < SUBS; sub++) {
		uint32_t x = sub * SUB % width, y = sub * SUB / width * SUB;

		unpack_sub(plane, body + sub * size, pixels + (y * width + x) * RK_CHANNELS);
	}
	return true;
}

/* Copies what the source has of a superblock. */
static void block_place(const struct rk_afbc *afbc, const uint8_t *pixels, uint32_t column,
			uint32_t row, struct rk_samples *samples)
{
	int width = rk_afbc_width(afbc), height = rk_afbc_height(afbc);
	int left = column * width - afbc->x, top = row * height - afbc->y;
	int start = MAX(left, 0), end = MIN(left + width, (int)samples->width);

	for (int y = MAX(top, 0); y < MIN(top + height, (int)samples->height); y++)
		memcpy(samples->bytes + ((size_t)y * samples->width + start) * RK_CHANNELS,
		       pixels + ((y - top) * width + start - left) * RK_CHANNELS,
		       (end - start) * RK_CHANNELS);
}

struct rk_samples *rk_afbc_fetch(const struct rk_plane *plane)
{
	struct blocks blocks = plane_blocks(plane);
	uint8_t pixels[BLOCK_PIXELS * RK_CHANNELS];
	struct rk_samples *samples;

	samples = rk_samples_new(plane->src_width, plane->src_height, RK_CHANNELS);
	for (uint32_t row = blocks.top; row < blocks.bottom; row++)
		for (uint32_t column = blocks.left; column < blocks.right; column++)
			if (block_decode(plane, column, row, pixels))
				block_place(&plane->afbc, pixels, column, row, samples);
	return samples;
}
