// SPDX-License-Identifier: GPL-2.0-or-later
/* Fetches a plane's pixels from guest memory, through the IOMMU. */

#include "qemu/osdep.h"
#include "qemu/bswap.h"
#include "soc.h"

static const uint8_t format_bytes[RK_FORMATS] = {
	[RK_FORMAT_ARGB8888] = 4,
	[RK_FORMAT_RGB888] = 3,
	[RK_FORMAT_RGB565] = 2,
};

bool rk_plane_fits(const struct rk_plane *plane, const struct rk_timing *timing)
{
	if ((uint64_t)plane->x + plane->width <= timing->h.active &&
	    (uint64_t)plane->y + plane->height <= timing->v.active)
		return true;
	rk_violation(plane->name, "%ux%u at %d,%d leaves the screen of %ux%u", plane->width,
		     plane->height, plane->x, plane->y, timing->h.active, timing->v.active);
	return false;
}

static uint32_t plane_line(const struct rk_plane *plane, uint32_t line)
{
	return plane->address + line * plane->stride;
}

/* The host's view of a byte that a plane fetches, good to the end of its page. */
static const uint8_t *plane_map(const struct rk_plane *plane, uint32_t address)
{
	const uint8_t *bytes;
	hwaddr phys = address;

	if (plane->mmu && !rk_iommu_translate(plane->mmu, address, &phys)) {
		rk_violation(plane->name, "fetch from an unmapped address in the buffer at 0x%08x",
			     plane->address);
		rk_iommu_page_fault(plane->mmu, address);
		return NULL;
	}
	bytes = rk_soc_ram(plane->soc, phys, 1);
	if (!bytes)
		rk_violation(plane->name, "fetch from outside RAM in the buffer at 0x%08x",
			     plane->address);
	return bytes;
}

void rk_plane_check_pages(const struct rk_plane *plane, uint64_t from, uint64_t to)
{
	uint64_t lowest = plane_line(plane, plane->stride < 0 ? plane->height - 1 : 0);
	uint32_t pitch = abs(plane->stride), size = plane->width * format_bytes[plane->format];

	if (from >= lowest + (uint64_t)pitch * (plane->height - 1) + size)
		return;
	for (uint64_t line = 0, start = lowest; line < plane->height && start < to;
	     line++, start += pitch) {
		from = MAX(from, start);
		while (from < MIN(start + size, to)) {
			if (!plane_map(plane, from))
				return;
			from = ROUND_UP(from + 1, (uint64_t)RK_IOMMU_PAGE_SIZE);
		}
	}
}

/* Harmless only for a buffer that is mapped at its physical address. */
void rk_plane_paging_stops(const struct rk_plane *plane)
{
	hwaddr phys;

	if (rk_iommu_translate(plane->mmu, plane->address, &phys) && phys != plane->address)
		rk_violation(plane->name, "paging stopped while it was fetching");
}

static bool plane_fetch(const struct rk_plane *plane, uint32_t address, uint8_t *to, uint32_t size)
{
	while (size) {
		uint32_t part = MIN(size, RK_IOMMU_PAGE_SIZE - address % RK_IOMMU_PAGE_SIZE);
		const uint8_t *bytes = plane_map(plane, address);

		if (!bytes)
			return false;
		memcpy(to, bytes, part);
		address += part;
		to += part;
		size -= part;
	}
	return true;
}

static void plane_convert(const struct rk_plane *plane, const uint8_t *from, uint8_t *to)
{
	uint8_t blue = from[0], green = from[1], red;

	if (plane->format == RK_FORMAT_RGB565) {
		uint16_t pixel = lduw_le_p(from);

		red = extract16(pixel, 11, 5) << 3;
		green = extract16(pixel, 5, 6) << 2;
		blue = extract16(pixel, 0, 5) << 3;
		if (plane->dither_up) {
			red = rk_replicate(red, 5);
			green = rk_replicate(green, 6);
			blue = rk_replicate(blue, 5);
		}
	} else {
		red = from[2];
	}
	to[0] = plane->swap_rb ? blue : red;
	to[1] = green;
	to[2] = plane->swap_rb ? red : blue;
	if (plane->to_yuv)
		rk_pixel_to_yuv(to, plane->to_yuv);
}

void rk_plane_draw(const struct rk_plane *plane, struct rk_picture *picture)
{
	uint32_t size = plane->width * format_bytes[plane->format];
	uint8_t *line = g_malloc(size);

	for (uint32_t y = 0; y < plane->height; y++) {
		uint8_t *to = picture->rgb + ((plane->y + y) * picture->width + plane->x) * 3;

		if (!plane_fetch(plane, plane_line(plane, y), line, size))
			continue;
		for (uint32_t x = 0; x < plane->width; x++)
			plane_convert(plane, line + x * format_bytes[plane->format], to + x * 3);
	}
	g_free(line);
}
