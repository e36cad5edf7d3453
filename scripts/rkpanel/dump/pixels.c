// SPDX-License-Identifier: GPL-2.0-only
/* From DRM's linear formats to 8-bit RGBA. */

#include "dump/dump.h"

/* Where a component is, in bits from the start of its line: at @first + @step * its number. */
struct component {
	u8 first, step, bits;
};

struct pixel_format {
	const char *fourcc;
	struct component parts[4];	/* R, G, B and alpha; or Y, Cb and Cr */
	u8 across, down;		/* pixels that share their chroma; 0 for RGB */
	bool two_planes;
};

#define RGB(name, step, r, g, b, bits, green_bits) \
	{ name, .parts = { { r, step, bits }, { g, step, green_bits }, { b, step, bits } } }
#define RGBA(name, step, r, g, b, bits, a, alpha_bits)				\
	{ name, .parts = { { r, step, bits }, { g, step, bits }, { b, step, bits },	\
			   { a, step, alpha_bits } } }
#define PLANAR(name, bits, cb, cr, across, down) \
	{ name, { { 0, bits, bits }, { cb, 2 * (bits), bits }, { cr, 2 * (bits), bits } }, across, down, true }
#define PACKED(name, y, cb, cr) \
	{ name, { { y, 16, 8 }, { cb, 32, 8 }, { cr, 32, 8 } }, 2, 1, false }

static const struct pixel_format formats[] = {
	RGB("XR24", 32, 16, 8, 0, 8, 8),
	RGB("XB24", 32, 0, 8, 16, 8, 8),
	RGB("XR30", 32, 20, 10, 0, 10, 10),
	RGB("XB30", 32, 0, 10, 20, 10, 10),
	RGB("RG24", 24, 16, 8, 0, 8, 8),
	RGB("BG24", 24, 0, 8, 16, 8, 8),
	RGB("RG16", 16, 11, 5, 0, 5, 6),
	RGB("BG16", 16, 0, 5, 11, 5, 6),
	RGBA("AR24", 32, 16, 8, 0, 8, 24, 8),
	RGBA("AB24", 32, 0, 8, 16, 8, 24, 8),
	RGBA("AR30", 32, 20, 10, 0, 10, 30, 2),
	RGBA("AB30", 32, 0, 10, 20, 10, 30, 2),
	RGBA("AR15", 16, 10, 5, 0, 5, 15, 1),
	RGBA("AB15", 16, 0, 5, 10, 5, 15, 1),
	PLANAR("NV12", 8, 0, 8, 2, 2),
	PLANAR("NV21", 8, 8, 0, 2, 2),
	PLANAR("NV16", 8, 0, 8, 2, 1),
	PLANAR("NV61", 8, 8, 0, 2, 1),
	PLANAR("NV24", 8, 0, 8, 1, 1),
	PLANAR("NV42", 8, 8, 0, 1, 1),
	PLANAR("NV15", 10, 0, 10, 2, 2),
	PLANAR("NV20", 10, 0, 10, 2, 1),
	PLANAR("NV30", 10, 0, 10, 1, 1),
	PACKED("YUYV", 0, 8, 24),
	PACKED("YVYU", 0, 24, 8),
	PACKED("UYVY", 8, 0, 16),
	PACKED("VYUY", 8, 16, 0),
};

/* The shares of red and blue in luma. */
struct weights {
	const char *encoding;
	float red, blue;
};

const struct pixel_format *find_format(const char *fourcc)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(formats); i++)
		if (same(formats[i].fourcc, fourcc))
			return &formats[i];

	return NULL;
}

static const struct weights *find_weights(const char *encoding)
{
	static const struct weights all[] = {
		{ "bt601", 0.299, 0.114 }, { "bt709", 0.2126, 0.0722 }, { "bt2020", 0.2627, 0.0593 },
	};
	unsigned int i = ARRAY_SIZE(all) - 1;

	while (i && !same(all[i].encoding, encoding))
		i--;

	return &all[i];
}

static u32 line_bytes(struct component part, u32 count)
{
	return (part.step * count + 7) / 8;
}

u64 dumped_size(const struct dumped *dumped, const struct pixel_format *format)
{
	u32 across = format->across ?: 1, down = format->down ?: 1;
	u32 chroma_bytes = line_bytes(format->parts[1], (dumped->width + across - 1) / across);
	u64 size = (u64)dumped->pitches[0] * dumped->height;

	if (dumped->pitches[0] < line_bytes(format->parts[0], dumped->width) ||
	    dumped->pitches[format->two_planes] < chroma_bytes)
		return 0;

	if (format->two_planes)
		size += (u64)dumped->pitches[1] * ((dumped->height + down - 1) / down);

	return size;
}

static u32 sample(const u8 *line, struct component part, u32 number)
{
	u32 at = part.first + part.step * number, value = 0;
	int byte;

	for (byte = (at + part.bits - 1) / 8; byte >= (int)(at / 8); byte--)
		value = value << 8 | line[byte];

	return value >> at % 8 & ((1 << part.bits) - 1);
}

static void convert_rgb(const struct pixel_format *format, const u8 *line, u32 width, u8 *rgba)
{
	u32 x, i;

	for (x = 0; x < width; x++) {
		for (i = 0; i < 4; i++) {
			struct component part = format->parts[i];
			u32 most = (1 << part.bits) - 1;

			*rgba++ = part.bits ? (sample(line, part, x) * 255 + most / 2) / most : 255;
		}
	}
}

static u8 to_byte(float value)
{
	return min(max(value, 0), 1) * 255 + 0.5f;
}

static void convert_yuv(const struct dumped *dumped, const struct pixel_format *format,
			const u8 *luma, const u8 *chroma, u8 *rgba)
{
	const struct weights *weights = find_weights(dumped->encoding);
	float unit = 1 << (format->parts[0].bits - 8), full = 256 * unit - 1;
	float black = dumped->full_range ? 0 : 16 * unit;
	float luma_range = dumped->full_range ? full : 219 * unit;
	float chroma_range = dumped->full_range ? full : 224 * unit;
	u32 x;

	for (x = 0; x < dumped->width; x++) {
		float y = (sample(luma, format->parts[0], x) - black) / luma_range;
		float cb = sample(chroma, format->parts[1], x / format->across) - 128 * unit;
		float cr = sample(chroma, format->parts[2], x / format->across) - 128 * unit;
		float red = y + 2 * (1 - weights->red) * cr / chroma_range;
		float blue = y + 2 * (1 - weights->blue) * cb / chroma_range;

		*rgba++ = to_byte(red);
		*rgba++ = to_byte((y - weights->red * red - weights->blue * blue) /
				  (1 - weights->red - weights->blue));
		*rgba++ = to_byte(blue);
		*rgba++ = 255;
	}
}

void convert_pixels(const struct dumped *dumped, const struct pixel_format *format, const u8 *data,
		    u8 *rgba)
{
	const u8 *second = data + (size_t)dumped->pitches[0] * dumped->height;
	size_t y;

	for (y = 0; y < dumped->height; y++, rgba += 4 * dumped->width) {
		const u8 *line = data + y * dumped->pitches[0];

		if (!format->across)
			convert_rgb(format, line, dumped->width, rgba);
		else if (format->two_planes)
			convert_yuv(dumped, format, line, second + y / format->down * dumped->pitches[1], rgba);
		else
			convert_yuv(dumped, format, line, line, rgba);
	}
}
