// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "picture.h"

uint32_t pattern(uint32_t x, uint32_t y, unsigned int seed)
{
	return ((x * 7 + seed * 31) & 0xff) << 16 | ((y * 5 + seed * 17) & 0xff) << 8 |
	       ((x + y * 3 + (x >> 8) + seed) & 0xff);
}

unsigned int pixel_size(uint32_t format)
{
	if (format == DRM_FORMAT_RGB565 || format == DRM_FORMAT_BGR565)
		return 2;

	return format == DRM_FORMAT_RGB888 || format == DRM_FORMAT_BGR888 ? 3 : 4;
}

void pixel_store(uint8_t *to, uint32_t format, uint32_t rgb)
{
	uint32_t value = rgb;

	if (format == DRM_FORMAT_XBGR8888 || format == DRM_FORMAT_ABGR8888 ||
	    format == DRM_FORMAT_BGR888 || format == DRM_FORMAT_BGR565)
		value = __builtin_bswap32(rgb) >> 8;

	if (pixel_size(format) == 2)
		value = (value >> 8 & 0xf800) | (value >> 5 & 0x07e0) | (value >> 3 & 0x001f);
	else if (format == DRM_FORMAT_ARGB8888 || format == DRM_FORMAT_ABGR8888)
		value |= 0xff000000;

	for (unsigned int i = 0; i < pixel_size(format); i++)
		to[i] = value >> 8 * i;
}

/* Sixteen bits come back as 24 by repeating each colour's high bits. */
static uint32_t as_shown(uint32_t format, uint32_t rgb)
{
	if (pixel_size(format) != 2)
		return rgb;

	return (rgb & 0xf8fcf8) | (rgb & 0xe000e0) >> 5 | (rgb & 0x00c000) >> 6;
}

uint32_t expected_crc(const struct screen *screen, const struct buffer *buffer,
		      struct placement place)
{
	/* The port pads the width to a multiple of 4. */
	int width = (screen->mode.hdisplay + 3) & ~3;
	uint32_t table[256], crc = ~0;

	for (uint32_t i = 0; i < 256; i++) {
		table[i] = i;
		for (int bit = 0; bit < 8; bit++)
			table[i] = table[i] >> 1 ^ (table[i] & 1 ? 0xedb88320 : 0);
	}

	for (int y = 0; y < screen->mode.vdisplay; y++) {
		for (int x = 0; x < width; x++) {
			int u = x - place.x, v = y - place.y;
			uint32_t rgb = 0;

			if (buffer && x < screen->mode.hdisplay &&
			    u >= 0 && u < place.width && v >= 0 && v < place.height)
				rgb = as_shown(buffer->format, pattern(place.src_x + u,
								       place.src_y + v,
								       buffer->seed));

			for (int shift = 16; shift >= 0; shift -= 8)
				crc = table[(crc ^ rgb >> shift) & 0xff] ^ crc >> 8;
		}
	}

	return ~crc;
}

/* The tests' boards have their DSI screens first, on dsi0 and then dsi1. */
const char *panel_name(const struct screen *screen)
{
	char variable[] = { 'P', 'A', 'N', 'E', 'L', '0' + screen->index, '\0' };

	if (getenv(variable))
		return getenv(variable);
	if (!screen->is_dsi)
		return "rgb";

	return screen->index ? "dsi1" : "dsi0";
}

int64_t panel_crc(const struct screen *screen)
{
	return model_crc(panel_name(screen));
}

int32_t panel_pixel(const struct screen *screen, int x, int y)
{
	const char *reply = model_ask("pixel %s %d %d", panel_name(screen), x, y);

	return reply ? strtol(reply, NULL, 16) : -1;
}
