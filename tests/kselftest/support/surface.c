// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <string.h>
#include <sys/mman.h>

#include "objects.h"
#include "surface.h"

#define ROW_BYTES	4096
#define FIRST_OFFSET	64

void pack(struct packer *packer, uint32_t value, int bits)
{
	packer->pending |= value << packer->count;
	for (packer->count += bits; packer->count >= 8; packer->count -= 8) {
		*packer->to++ = packer->pending;
		packer->pending >>= 8;
	}
}

void pack_flush(struct packer *packer)
{
	pack(packer, 0, -packer->count & 7);
}

void pack_level(struct packer *packer, const struct format *format, uint8_t level, int bits)
{
	pack(packer, (level << 8 | (format->yuv ? 0 : level)) >> (16 - bits), bits);
}

static int channel_of(char letter)
{
	switch (letter) {
	case 'R':
	case 'Y':
		return RED;
	case 'G':
	case 'U':
		return GREEN;
	case 'B':
	case 'V':
		return BLUE;
	default:
		return ALPHA;
	}
}

void pack_rgb(struct packer *packer, const struct format *format, struct texel texel)
{
	for (int i = 0; format->order[i]; i++)
		pack_level(packer, format, texel.c[channel_of(format->order[i])], format->bits[i]);
}

/* The components of one pixel in each plane: a pair of pixels shares the format's order. */
static void pack_yuv(struct packer *planes, const struct format *format, struct texel texel,
		     int x, int y)
{
	int bits = format->bits[0];

	if (format->planes == 1) {
		for (int i = 0; i < 2; i++)
			pack(planes, texel.c[channel_of(format->order[x % 2 * 2 + i])], bits);
		return;
	}

	pack_level(&planes[0], format, texel.c[LUMA], bits);
	for (int i = 0; i < 2 && !(x & (format->hsub - 1)) && !(y & (format->vsub - 1)); i++)
		pack_level(&planes[1], format, texel.c[channel_of(format->order[i])], bits);
}

static uint8_t *row_of(const struct surface *surface, int plane, int row)
{
	return surface->bytes + surface->offsets[plane] + row * surface->pitches[plane];
}

static void linear_draw(const struct surface *surface)
{
	const struct format *format = format_of(surface->texture.fourcc);

	for (int y = 0; y < surface->height; y++) {
		struct packer planes[2] = {
			{ .to = row_of(surface, 0, y) },
			{ .to = row_of(surface, 1, y / format->vsub) },
		};

		for (int x = 0; x < surface->width; x++) {
			struct texel texel = texel_at(&surface->texture, format, x, y);

			if (format->yuv)
				pack_yuv(planes, format, texel, x, y);
			else
				pack_rgb(planes, format, texel);
		}
		pack_flush(&planes[0]);
		pack_flush(&planes[1]);
	}
}

int pixel_bits(const struct format *format)
{
	const uint8_t *bits = format->bits;

	if (format->yuv)
		return format->planes == 1 ? 2 * bits[0] : bits[0];

	return bits[0] + bits[1] + bits[2] + bits[3];
}

struct texel surface_read(const struct surface *surface, int x, int y)
{
	const struct format *format = format_of(surface->texture.fourcc);
	int size = pixel_bits(format) / 8;
	struct texel texel = { };
	uint32_t word = 0;

	memcpy(&word, row_of(surface, 0, y) + x * size, size);
	if (format->yuv) {
		texel.c[LUMA] = word;
		memcpy(&word, row_of(surface, 1, y / format->vsub) + x / format->hsub * 2, 2);
	}

	for (int i = 0; format->order[i]; word >>= format->bits[i++])
		texel.c[channel_of(format->order[i])] = word << (8 - format->bits[i]);

	return texel;
}

static uint64_t linear_layout(struct surface *surface)
{
	const struct format *format = format_of(surface->texture.fourcc);
	bool padded = !surface->pitches[0];
	uint64_t end;

	if (padded) {
		surface->pitches[0] = (surface->width * pixel_bits(format) / 128 + 2) * 16;
		surface->offsets[0] = FIRST_OFFSET;
	}

	end = surface->offsets[0] + surface->pitches[0] * surface->height;
	if (format->planes == 1)
		return end;

	/* RK3188 has one stride for luma and chroma. */
	surface->pitches[1] = surface->pitches[0] * 2 / format->hsub +
			      (padded && !is_rk3188() ? 16 : 0);
	surface->offsets[1] = end;
	return end + surface->pitches[1] * ((surface->height + format->vsub - 1) / format->vsub);
}

int surface_add_fb(struct surface *surface)
{
	uint64_t modifiers[4] = { };
	uint32_t handles[4] = { };

	for (int i = 0; i < format_of(surface->texture.fourcc)->planes; i++) {
		handles[i] = surface->handle;
		modifiers[i] = surface->modifier;
	}

	return drmModeAddFB2WithModifiers(surface->fd, surface->width, surface->height,
					  surface->texture.fourcc, handles, surface->pitches,
					  surface->offsets, modifiers, &surface->fb,
					  surface->modifier ? DRM_MODE_FB_MODIFIERS : 0);
}

void surface_create(int fd, struct surface *surface)
{
	uint64_t offset, size = surface->modifier ? afbc_layout(surface) : linear_layout(surface);
	uint32_t pitch;

	surface->fd = fd;
	surface->texture.afbc = !!surface->modifier;
	if (drmModeCreateDumbBuffer(fd, ROW_BYTES / 4, (size + ROW_BYTES - 1) / ROW_BYTES, 32, 0,
				    &surface->handle, &pitch, &surface->size) ||
	    drmModeMapDumbBuffer(fd, surface->handle, &offset) || surface_add_fb(surface))
		err(1, "no %.4s buffer of %dx%d with the modifier %#llx",
		    (char *)&surface->texture.fourcc, surface->width, surface->height,
		    (unsigned long long)surface->modifier);

	surface->bytes = mmap(NULL, surface->size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, offset);
	if (surface->bytes == MAP_FAILED)
		err(1, "mmap");

	if (surface->modifier)
		afbc_draw(surface);
	else if (surface->texture.pattern != FLAT || surface->texture.seed)
		linear_draw(surface);
}

void surface_destroy(struct surface *surface)
{
	munmap(surface->bytes, surface->size);
	drmModeRmFB(surface->fd, surface->fb);
	drmModeDestroyDumbBuffer(surface->fd, surface->handle);
}
