/* SPDX-License-Identifier: GPL-2.0-only */
/* What a panel should show, and on a virtual board what it does show. */

#ifndef RKDRM_TESTS_PICTURE_H
#define RKDRM_TESTS_PICTURE_H

#include "kms.h"
#include "model.h"

/* 0xRRGGBB. A shift by one pixel, or a swap of two colours, changes it. */
uint32_t pattern(uint32_t x, uint32_t y, unsigned int seed);

unsigned int pixel_size(uint32_t format);
void pixel_store(uint8_t *to, uint32_t format, uint32_t rgb);

/* The CRC of @buffer at @place on black, or of black alone if @buffer is NULL. */
uint32_t expected_crc(const struct screen *screen, const struct buffer *buffer,
		      struct placement place);

/* The screen's output, as the models call it. */
const char *panel_name(const struct screen *screen);

/* The CRC of the panel's picture, and one pixel as 0xRRGGBB. Both are -1 if it is dark. */
int64_t panel_crc(const struct screen *screen);
int32_t panel_pixel(const struct screen *screen, int x, int y);

#endif
