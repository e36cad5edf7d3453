/* SPDX-License-Identifier: GPL-2.0-only */
/* Framebuffers of any format that show a texture. */

#ifndef RKDRM_TESTS_SURFACE_H
#define RKDRM_TESTS_SURFACE_H

#include "kms.h"
#include "texture.h"

struct surface {
	struct texture texture;
	uint64_t modifier;
	int width, height;

	/* Filled in by surface_create(). */
	int fd;
	uint32_t handle, fb, pitches[4], offsets[4];
	uint64_t size;
	uint8_t *bytes;
};

/*
 * Ends the test if the driver refuses. Unless @surface has a pitch, rows are padded and start
 * at an offset, so that a driver which ignores either shows it.
 */
void surface_create(int fd, struct surface *surface);
int surface_add_fb(struct surface *surface);
void surface_destroy(struct surface *surface);

/* Reads a linear surface back. */
struct texel surface_read(const struct surface *surface, int x, int y);

/* Appends components to memory, from the lowest bit up. */
struct packer {
	uint8_t *to;
	uint32_t pending;
	int count;
};

void pack(struct packer *packer, uint32_t value, int bits);
void pack_flush(struct packer *packer);
/* In the first plane. */
int pixel_bits(const struct format *format);
/* An 8-bit level in @bits. */
void pack_level(struct packer *packer, const struct format *format, uint8_t level, int bits);
/* The pixel of an RGB format. */
void pack_rgb(struct packer *packer, const struct format *format, struct texel texel);

/* afbc.c */
uint64_t afbc_layout(struct surface *surface);
void afbc_draw(const struct surface *surface);

#endif
