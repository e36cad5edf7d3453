// SPDX-License-Identifier: GPL-2.0-only
/* Arm's frame buffer compression: a header for each block of 16x16 or 32x8, and then the blocks. */

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_print.h>

#include "core.h"

#define HEADER_BYTES	16
#define HEADERS_ALIGN	64

/* Two formats exist only compressed, and DRM gives no size for those. */
u32 rkdrm_bits_per_pixel(const struct drm_format_info *format, unsigned int plane)
{
	switch (format->format) {
	case DRM_FORMAT_YUV420_8BIT:
		return 12;
	case DRM_FORMAT_YUV420_10BIT:
		return 15;
	default:
		return 8 * format->char_per_block[plane] / (format->block_w[plane] ?: 1);
	}
}

/* Compressed data is one plane, and YTR is a transform of RGB. */
bool rkdrm_afbc_suits(u32 fourcc, u64 modifier)
{
	const struct drm_format_info *format = drm_format_info(fourcc);

	return format->num_planes == 1 && !(modifier & AFBC_FORMAT_MOD_YTR && format->is_yuv);
}

/* The pitch says how many blocks are in a row, as if they were not compressed. */
int rkdrm_afbc_check(const struct drm_framebuffer *fb, u32 *stride, struct rkdrm_reason *why)
{
	bool wide = (fb->modifier & AFBC_FORMAT_MOD_BLOCK_SIZE_MASK) == AFBC_FORMAT_MOD_BLOCK_SIZE_32x8;
	u32 width = RKDRM_AFBC_BLOCK << wide, height = RKDRM_AFBC_BLOCK >> wide;
	u32 column_bytes = width * rkdrm_bits_per_pixel(fb->format, 0) / 8;
	u32 least = DIV_ROUND_UP(fb->width, width), most = U16_MAX / width;
	u32 columns = fb->pitches[0] / column_bytes;
	u64 blocks = (u64)columns * DIV_ROUND_UP(fb->height, height);
	u64 end = fb->offsets[0] + ALIGN(blocks * HEADER_BYTES, HEADERS_ALIGN) +
		  blocks * column_bytes * height;

	if (fb->pitches[0] % column_bytes || columns < least || columns > most)
		return rkdrm_refuse(why, "the pitch is %u; AFBC needs whole blocks of %u bytes, so %u would work",
				    fb->pitches[0], column_bytes, least * column_bytes);

	if (fb->offsets[0] % HEADERS_ALIGN)
		return rkdrm_refuse(why, "the offset is %u; AFBC needs a multiple of %u",
				    fb->offsets[0], HEADERS_ALIGN);

	if (end > fb->obj[0]->size)
		return rkdrm_refuse(why, "the buffer has %zu bytes; AFBC's headers and blocks need %llu",
				    fb->obj[0]->size, end);

	*stride = columns * width;
	return 0;
}

/* Decoders call their frames by the linear format's name, and DRM would only miss a handle. */
void rkdrm_afbc_explain_format(u32 fourcc, u64 modifier)
{
	static const struct {
		u32 linear;
		const char *compressed;
		u32 pitch_step;
	} names[] = {
		{ DRM_FORMAT_NV12, "YUV420_8BIT", 24 },
		{ DRM_FORMAT_NV15, "YUV420_10BIT", 30 },
		{ DRM_FORMAT_NV16, "YUYV", 32 },
	};
	unsigned int i;

	for (i = 0; drm_is_afbc(modifier) && i < ARRAY_SIZE(names); i++)
		if (fourcc == names[i].linear)
			drm_dbg_kms((struct drm_device *)NULL,
				    "%p4cc has two linear planes; with AFBC use %s, and a pitch of %u bytes for each %u pixels\n",
				    &fourcc, names[i].compressed, names[i].pitch_step,
				    RKDRM_AFBC_BLOCK);
}
