/* SPDX-License-Identifier: GPL-2.0-only */
/* What a panel should show, and on a virtual board what it does show. */

#ifndef RKDRM_TESTS_PICTURE_H
#define RKDRM_TESTS_PICTURE_H

#include "kms.h"

/* 0xRRGGBB. A shift by one pixel, or a swap of two colours, changes it. */
uint32_t pattern(uint32_t x, uint32_t y, unsigned int seed);

unsigned int pixel_size(uint32_t format);
void pixel_store(uint8_t *to, uint32_t format, uint32_t rgb);

/* Is this a virtual board? Only there can a test see the panel. */
bool have_model(void);

/* Sends a request to the models. False if it fails; @reply may be NULL. */
bool model_request(const char *request, unsigned long *reply);

/* The CRC of @buffer at @place on black, or of black alone if @buffer is NULL. */
uint32_t expected_crc(const struct screen *screen, const struct buffer *buffer,
		      struct placement place);

/* The CRC of the panel's picture, or -1 if it is dark. */
int64_t panel_crc(const struct screen *screen);

#endif
