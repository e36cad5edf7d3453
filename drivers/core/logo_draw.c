// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws the logo into an ordinary buffer of the screen's size. Any primary plane
 * can show that, any program can replace it, and the logo's memory is free at once.
 */

#include <linux/io.h>
#include <linux/ioport.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_dma_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>

#include "handover.h"

#define PITCH_ALIGN	64
#define ONE		256	/* of a position between two pixels */
#define RED_AND_BLUE	0xff00ff
#define GREEN		0x00ff00

static u32 decode_pixel(const struct rkdrm_logo *logo, const u8 *bytes)
{
	u32 rgb, word = bytes[1] << 8 | bytes[0];

	if (logo->cpp == 2) {
		rgb = (word & 0xf800) << 8 | (word & 0x07e0) << 5 | (word & 0x001f) << 3;
		return rgb | (rgb >> 5 & 0x070007) | (rgb >> 6 & 0x000300);
	}

	rgb = bytes[2] << 16 | word;
	return logo->red_is_low ? swab32(rgb << 8) : rgb;
}

/* Firmware's memory may be uncached, so a line is copied in one go. */
static void decode(const struct rkdrm_logo *logo, const u8 *memory, u32 *pixels)
{
	u32 x, y;

	for (y = 0; y < logo->height; y++, pixels += logo->width) {
		size_t line = logo->from_bottom ? logo->height - 1 - y : y;

		memcpy(pixels, memory + line * logo->pitch, logo->width * logo->cpp);
		for (x = logo->width; x--;)
			pixels[x] = decode_pixel(logo, (u8 *)pixels + x * logo->cpp);
	}
}

static u32 *read_pixels(const struct rkdrm_logo *logo)
{
	size_t size = (size_t)logo->pitch * logo->height;
	int ram = region_intersects(logo->address, size, IORESOURCE_SYSTEM_RAM, IORES_DESC_NONE);
	void *memory = memremap(logo->address, size,
				ram == REGION_DISJOINT ? MEMREMAP_WC : MEMREMAP_WB);
	u32 *pixels;

	if (!memory)
		return NULL;

	pixels = kvmalloc_array(logo->height, logo->width * sizeof(*pixels), GFP_KERNEL);
	if (pixels)
		decode(logo, memory, pixels);

	memunmap(memory);
	return pixels;
}

static u32 blend(u32 first, u32 second, u32 share)
{
	u32 red_and_blue = (first & RED_AND_BLUE) * (ONE - share) + (second & RED_AND_BLUE) * share;
	u32 green = (first & GREEN) * (ONE - share) + (second & GREEN) * share;

	return (red_and_blue / ONE & RED_AND_BLUE) | (green / ONE & GREEN);
}

static u32 sample(const u32 *line, u32 position)
{
	const u32 *at = line + position / ONE;

	return position % ONE ? blend(at[0], at[1], position % ONE) : at[0];
}

/* As in a VOP's scaler, the first and the last pixels stay at the edges. */
static u32 step_for(u32 from, u32 to)
{
	return to > 1 ? (from - 1) * ONE * ONE / (to - 1) : 0;
}

static void draw(const struct rkdrm_logo *logo, const u32 *pixels, struct drm_framebuffer *fb)
{
	u32 width = logo->stretched ? fb->width : min(logo->width, fb->width);
	u32 height = logo->stretched ? fb->height : min(logo->height, fb->height);
	u32 x_step = step_for(logo->width, width), y_step = step_for(logo->height, height);
	void *screen = to_drm_gem_dma_obj(fb->obj[0])->vaddr;
	u32 x, y;

	screen += (fb->height - height) / 2 * fb->pitches[0] + (fb->width - width) / 2 * sizeof(u32);

	for (y = 0; y < height; y++, screen += fb->pitches[0]) {
		const u32 *line = pixels + y * y_step / ONE / ONE * logo->width;
		u32 share = y * y_step / ONE % ONE, *out = screen;

		for (x = 0; x < width; x++) {
			u32 position = x * x_step / ONE, pixel = sample(line, position);

			out[x] = share ? blend(pixel, sample(line + logo->width, position), share) : pixel;
		}
		cond_resched();
	}
}

static const struct drm_framebuffer_funcs framebuffer_funcs = {
	.destroy = drm_gem_fb_destroy,
	.create_handle = drm_gem_fb_create_handle,
};

static struct drm_framebuffer *create_framebuffer(struct drm_device *drm, u32 width, u32 height)
{
	struct drm_framebuffer *fb __free(kfree) = kzalloc(sizeof(*fb), GFP_KERNEL);
	u32 pitch = ALIGN(width * sizeof(u32), PITCH_ALIGN);
	struct drm_gem_dma_object *buffer;

	if (!fb)
		return NULL;

	buffer = rkdrm_gem_create_mapped(drm, pitch * height);
	if (IS_ERR(buffer))
		return NULL;

	fb->dev = drm;
	fb->format = drm_format_info(DRM_FORMAT_XRGB8888);
	fb->width = width;
	fb->height = height;
	fb->pitches[0] = pitch;
	fb->obj[0] = &buffer->base;
	if (!drm_framebuffer_init(drm, fb, &framebuffer_funcs))
		return_ptr(fb);

	drm_gem_object_put(&buffer->base);
	return NULL;
}

/* NULL if there is no memory. */
struct drm_framebuffer *rkdrm_logo_draw(struct drm_device *drm, const struct rkdrm_logo *logo,
					u32 width, u32 height)
{
	u32 *pixels = read_pixels(logo);
	struct drm_framebuffer *fb = pixels ? create_framebuffer(drm, width, height) : NULL;

	if (fb)
		draw(logo, pixels, fb);

	kvfree(pixels);
	return fb;
}
