// SPDX-License-Identifier: GPL-2.0-or-later
/* The pixel formats, and buffers that hold them line by line. */

#include "qemu/osdep.h"
#include "plane-internal.h"

const struct rk_format_info rk_formats[RK_FORMATS] = {
	[RK_FORMAT_ARGB8888] = { 32 },
	[RK_FORMAT_RGB888] = { 24 },
	[RK_FORMAT_RGB565] = { 16 },
	[RK_FORMAT_ARGB2101010] = { 32 },
	[RK_FORMAT_YUV420] = { 8, 8, 2, 2 },
	[RK_FORMAT_YUV422] = { 8, 8, 2, 1 },
	[RK_FORMAT_YUV444] = { 8, 8, 1, 1 },
	[RK_FORMAT_YUV420_10] = { 10, 10, 2, 2 },
	[RK_FORMAT_YUV422_10] = { 10, 10, 2, 1 },
	[RK_FORMAT_YUV444_10] = { 10, 10, 1, 1 },
	[RK_FORMAT_YUYV] = { 16, 8, 2, 1 },
	[RK_FORMAT_UYVY] = { 16, 8, 2, 1 },
};

/* One plane of a buffer. */
struct lines {
	uint32_t address;
	int32_t stride;
	uint32_t size, count;
};

bool rk_format_is_yuv(enum rk_format format)
{
	return rk_formats[format].depth;
}

static bool format_is_packed_yuv(enum rk_format format)
{
	return format == RK_FORMAT_YUYV || format == RK_FORMAT_UYVY;
}

static uint32_t widen_rgb565(uint32_t pixel, bool dither_up)
{
	uint32_t wide = (pixel & 0xf800) << 8 | (pixel & 0x07e0) << 5 | (pixel & 0x001f) << 3;

	if (dither_up)
		wide |= (wide & 0xe000e0) >> 5 | (wide & 0x00c000) >> 6;
	return 0xff000000 | wide;
}

static inline uint32_t load_argb(const struct rk_plane *plane, const uint8_t *line, uint32_t x)
{
	uint32_t pixel;

	switch (plane->format) {
	case RK_FORMAT_RGB888:
		return 0xff000000 | line[3 * x + 2] << 16 | lduw_le_p(line + 3 * x);
	case RK_FORMAT_RGB565:
		return widen_rgb565(lduw_le_p(line + 2 * x), plane->dither_up);
	case RK_FORMAT_ARGB2101010:
		pixel = ldl_le_p(line + 4 * x);
		return (pixel >> 30) * 0x55 << 24 | extract32(pixel, 22, 8) << 16 |
		       extract32(pixel, 12, 8) << 8 | extract32(pixel, 2, 8);
	default:
		pixel = ldl_le_p(line + 4 * x);
		return plane->swap_alpha ? ror32(pixel, 8) : pixel;
	}
}

void rk_unpack_rgb(const struct rk_plane *plane, const uint8_t *from, uint8_t *to, uint32_t count)
{
	for (uint32_t x = 0; x < count; x++, to += RK_CHANNELS) {
		uint32_t argb = load_argb(plane, from, x);

		if (!plane->swap_rb)
			argb = (argb & 0xff00ff00) | ror32(argb & 0x00ff00ff, 16);
		stl_le_p(to, argb);
	}
}

bool rk_linear_chroma_size(const struct rk_plane *plane, uint32_t *width, uint32_t *height)
{
	const struct rk_format_info *info = &rk_formats[plane->format];

	if (!info->depth || plane->afbc.blocks_per_row)
		return false;
	*width = MAX(plane->src_width / info->hsub, 1);
	*height = MAX(plane->src_height / info->vsub, 1);
	return true;
}

static struct lines first_plane(const struct rk_plane *plane)
{
	return (struct lines){
		plane->address, plane->stride,
		DIV_ROUND_UP(plane->src_width * rk_formats[plane->format].bits, 8),
		plane->src_height,
	};
}

static struct lines chroma_plane(const struct rk_plane *plane, uint32_t width, uint32_t height)
{
	if (format_is_packed_yuv(plane->format))
		return (struct lines){ plane->address, plane->stride, 4 * width, height };
	return (struct lines){
		plane->chroma_address, plane->chroma_stride,
		DIV_ROUND_UP(2 * width * rk_formats[plane->format].depth, 8), height,
	};
}

static void lines_check(const struct rk_plane *plane, struct lines lines, uint64_t from,
			uint64_t to)
{
	uint32_t lowest = lines.address + (lines.stride < 0 ? (lines.count - 1) * lines.stride : 0);
	struct rk_dma dma = plane_dma(plane, lines.address);
	uint64_t pitch = abs(lines.stride), start = lowest;

	if (from >= start + pitch * (lines.count - 1) + lines.size)
		return;
	for (uint32_t line = 0; line < lines.count && start < to; line++, start += pitch) {
		uint64_t end = MIN(start + lines.size, to);

		from = MAX(from, start);
		if (from >= end)
			continue;
		if (!rk_dma_probe(&dma, from, end))
			return;
		from = ROUND_UP(end, (uint64_t)RK_IOMMU_PAGE_SIZE);
	}
}

void rk_linear_check_pages(const struct rk_plane *plane, uint64_t from, uint64_t to)
{
	uint32_t width, height;

	lines_check(plane, first_plane(plane), from, to);
	if (rk_linear_chroma_size(plane, &width, &height))
		lines_check(plane, chroma_plane(plane, width, height), from, to);
}

static void unpack_luma(const struct rk_plane *plane, const uint8_t *from, uint8_t *to,
			uint32_t count)
{
	unsigned int depth = rk_formats[plane->format].depth;
	unsigned int spacing = 1 + format_is_packed_yuv(plane->format);
	unsigned int first = plane->format == RK_FORMAT_UYVY;

	for (uint32_t x = 0; x < count; x++)
		to[x] = yuv_sample(from, first + x * spacing, depth);
}

static void unpack_chroma(const struct rk_plane *plane, const uint8_t *from, uint8_t *to,
			  uint32_t count)
{
	unsigned int depth = rk_formats[plane->format].depth;
	unsigned int spacing = 1 + format_is_packed_yuv(plane->format);
	unsigned int first = plane->format == RK_FORMAT_YUYV;

	for (uint32_t i = 0; i < 2 * count; i++)
		to[i ^ plane->swap_uv] = yuv_sample(from, first + i * spacing, depth);
}

/* A line that cannot be fetched stays zero. */
static struct rk_samples *lines_fetch(const struct rk_plane *plane, struct lines lines,
				      uint32_t width, uint32_t channels,
				      typeof(rk_unpack_rgb) *unpack)
{
	struct rk_samples *samples = rk_samples_new(width, lines.count, channels);
	struct rk_dma dma = plane_dma(plane, lines.address);
	uint8_t *line = g_malloc0(lines.size + 1);

	for (uint32_t y = 0; y < lines.count; y++)
		if (rk_dma_read(&dma, lines.address + y * lines.stride, line, lines.size))
			unpack(plane, line, samples->bytes + (size_t)y * width * channels, width);
	g_free(line);
	return samples;
}

struct rk_samples *rk_linear_fetch(const struct rk_plane *plane)
{
	uint32_t width = plane->src_width;

	if (rk_format_is_yuv(plane->format))
		return lines_fetch(plane, first_plane(plane), width, 1, unpack_luma);
	return lines_fetch(plane, first_plane(plane), width, RK_CHANNELS, rk_unpack_rgb);
}

struct rk_samples *rk_linear_fetch_chroma(const struct rk_plane *plane)
{
	uint32_t width, height;

	if (!rk_linear_chroma_size(plane, &width, &height))
		return NULL;
	return lines_fetch(plane, chroma_plane(plane, width, height), width, 2, unpack_chroma);
}
