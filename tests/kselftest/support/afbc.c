// SPDX-License-Identifier: GPL-2.0-only
/*
 * AFBC of solid and uncompressed superblocks. The headers are as Mesa's pan_afbc.h has them. No
 * public source gives the order within a body, so that is the models' (see models.rst), and on
 * silicon the uncompressed superblocks may look shuffled.
 */

#include "surface.h"

#define HEADER_BYTES	16
#define SOLID_OFFSET	8
#define SIZE_BITS	6
#define UNCOMPRESSED	1
#define SUBBLOCK	4
#define SUBBLOCKS	16
/* For the deepest format, which also satisfies the kernel's rule for the buffer's size. */
#define BODY_BYTES	(SUPERBLOCK * SUPERBLOCK * 4)
#define BODY_ALIGNMENT	4096

/* A superblock of 32x8 has as many pixels, and its subblocks in two rows. */
static bool is_wide(const struct surface *surface)
{
	return (surface->modifier & AFBC_FORMAT_MOD_BLOCK_SIZE_MASK) == AFBC_FORMAT_MOD_BLOCK_SIZE_32x8;
}

static int block_width(const struct surface *surface)
{
	return SUPERBLOCK << is_wide(surface);
}

static int block_height(const struct surface *surface)
{
	return SUPERBLOCK >> is_wide(surface);
}

static int columns_of(const struct surface *surface)
{
	return (surface->width + block_width(surface) - 1) / block_width(surface);
}

static int superblocks_in(const struct surface *surface)
{
	return columns_of(surface) * ((surface->height - 1) / block_height(surface) + 1);
}

static uint32_t body_offset(const struct surface *surface, int superblock)
{
	int headers = superblocks_in(surface) * HEADER_BYTES;

	return ((headers + BODY_ALIGNMENT - 1) & -BODY_ALIGNMENT) + superblock * BODY_BYTES;
}

uint64_t afbc_layout(struct surface *surface)
{
	const struct format *format = format_of(surface->texture.fourcc);
	int bits = pixel_bits(format);

	if (format->vsub == 2)
		bits = format->bits[0] * 3 / 2;
	else if (format->fourcc == DRM_FORMAT_Y210)
		bits = 32;

	surface->pitches[0] = columns_of(surface) * block_width(surface) * bits / 8;
	return body_offset(surface, superblocks_in(surface));
}

static void pack_samples(struct packer *packer, const struct format *format, struct texel texel,
			 int first, int last)
{
	for (int i = first; i <= last; i++)
		pack_level(packer, format, texel.c[i], format->bits[0]);
}

static void pack_subblock(struct packer *packer, const struct texture *texture,
			  const struct format *format, int left, int top)
{
	struct texel texels[SUBBLOCK][SUBBLOCK];

	for (int y = 0; y < SUBBLOCK; y++) {
		for (int x = 0; x < SUBBLOCK; x++) {
			texels[y][x] = texel_at(texture, format, left + x, top + y);
			if (format->yuv)
				pack_samples(packer, format, texels[y][x], LUMA, LUMA);
			else
				pack_rgb(packer, format, texels[y][x]);
		}
	}

	for (int y = 0; format->yuv && y < SUBBLOCK; y += format->vsub)
		for (int x = 0; x < SUBBLOCK; x += format->hsub)
			pack_samples(packer, format, texels[y][x], CB, CR);
}

static void draw_superblock(const struct surface *surface, int number, int x, int y)
{
	const struct texture *texture = &surface->texture;
	const struct format *format = format_of(texture->fourcc);
	struct packer header = { .to = surface->bytes + number * HEADER_BYTES };
	uint32_t offset = body_offset(surface, number);
	struct packer body = { .to = surface->bytes + offset };
	int across = block_width(surface) / SUBBLOCK;

	if (!is_wide(surface) && superblock_is_solid(x, y)) {
		header.to += SOLID_OFFSET;
		if (format->yuv)
			pack_samples(&header, format, texel_at(texture, format, x, y), LUMA, CR);
		else
			pack_rgb(&header, format, texel_at(texture, format, x, y));
		pack_flush(&header);
		return;
	}

	pack(&header, offset & 0xffff, 16);
	pack(&header, offset >> 16, 16);
	for (int i = 0; i < SUBBLOCKS; i++) {
		pack(&header, UNCOMPRESSED, SIZE_BITS);
		pack_subblock(&body, texture, format, x + i % across * SUBBLOCK,
			      y + i / across * SUBBLOCK);
	}
}

void afbc_draw(const struct surface *surface)
{
	for (int y = 0, number = 0; y < surface->height; y += block_height(surface))
		for (int x = 0; x < surface->width; x += block_width(surface))
			draw_superblock(surface, number++, x, y);
}
