// SPDX-License-Identifier: GPL-2.0-or-later
/* What all of VOP2's windows encode alike: formats, sizes and scaling. */

#include "qemu/osdep.h"
#include "plane-internal.h"
#include "vop2-window.h"

#define MIN_SIZE 4
#define MAX_WIDTH 4096
#define MAX_SKIP_SHIFT 2

FIELD(KEY, BLUE, 2, 8)
FIELD(KEY, GREEN, 12, 8)
FIELD(KEY, RED, 22, 8)
FIELD(KEY, EN, 31, 1)
#define KEY_LOW_BITS 0x00300c03

enum { SCALE_NONE, SCALE_UP, SCALE_DOWN };

/* Linux's names for the packed formats are the other way round from the order in memory. */
static const struct vop2_format window_formats[] = {
	{ 0x00, RK_FORMAT_ARGB8888 },
	{ 0x01, RK_FORMAT_RGB888 },
	{ 0x02, RK_FORMAT_RGB565 },
	{ 0x03, RK_FORMAT_ARGB2101010 },
	{ 0x04, RK_FORMAT_YUV420 },
	{ 0x05, RK_FORMAT_YUV422 },
	{ 0x06, RK_FORMAT_YUV444 },
	{ 0x08, RK_FORMAT_UYVY },
	{ 0x0a, RK_FORMAT_YUYV },
	{ 0x14, RK_FORMAT_YUV420_10 },
	{ 0x15, RK_FORMAT_YUV422_10 },
	{ 0x16, RK_FORMAT_YUV444_10 },
};

bool vop2_format_find(const struct vop2_format *formats, size_t count, unsigned int number,
		      enum rk_format *format)
{
	for (size_t i = 0; i < count; i++) {
		if (formats[i].number == number) {
			*format = formats[i].format;
			return true;
		}
	}
	return false;
}

bool vop2_window_sound(const struct rk_plane *plane, const char *fault)
{
	if (fault)
		rk_violation(plane->name, "%s", fault);
	return !fault;
}

bool vop2_window_format(const char *name, unsigned int number, enum rk_format *format)
{
	if (vop2_format_find(window_formats, ARRAY_SIZE(window_formats), number, format))
		return true;
	rk_violation(name, "format 0x%x is reserved or not modelled", number);
	return false;
}

static bool size_in_range(const char *name, uint32_t width, uint32_t height)
{
	if (width >= MIN_SIZE && height >= MIN_SIZE && width <= MAX_WIDTH)
		return true;
	rk_violation(name, "size of %ux%u is out of range", width, height);
	return false;
}

static bool scale_in_range(uint32_t from, uint32_t to, unsigned int max_scale)
{
	return from <= to * max_scale && to <= from * max_scale;
}

bool vop2_window_geometry(const uint32_t *regs, unsigned int max_scale, struct rk_plane *plane)
{
	plane->src_width = pair_low(regs[0]) + 1;
	plane->src_height = pair_high(regs[0]) + 1;
	plane->width = pair_low(regs[1]) + 1;
	plane->height = pair_high(regs[1]) + 1;
	plane->x = pair_low(regs[2]);
	plane->y = pair_high(regs[2]);

	if (!size_in_range(plane->name, plane->src_width, plane->src_height) ||
	    !size_in_range(plane->name, plane->width, plane->height))
		return false;
	if (scale_in_range(plane->src_width, plane->width, max_scale) &&
	    scale_in_range(plane->src_height, plane->height, max_scale))
		return true;
	rk_violation(plane->name, "%ux%u to %ux%u is scaled by more than %u", plane->src_width,
		     plane->src_height, plane->width, plane->height, max_scale);
	return false;
}

/* A factor has 16 bits of fraction for scaling up, and 12 for scaling down. */
bool vop2_scale_axis(const struct vop2_window_design *design, const char *name, unsigned int mode,
		     unsigned int filter, uint16_t factor, unsigned int skip,
		     struct rk_scale_axis *axis)
{
	if (mode > SCALE_DOWN || (mode && filter > FILTER_BICUBIC) || skip > MAX_SKIP_SHIFT) {
		rk_violation(name, "reserved scaler mode, filter or line skip");
		return false;
	}
	if (mode == SCALE_DOWN && filter != FILTER_BILINEAR &&
	    !(filter == FILTER_NEAREST && design->third_generation)) {
		rk_not_modelled(name, "scaling down other than bilinear");
		return false;
	}

	*axis = (struct rk_scale_axis){ .skip_shift = skip };
	if (mode != SCALE_NONE) {
		axis->filter = filter == FILTER_NEAREST ? RK_NEAREST : RK_BILINEAR;
		axis->step = mode == SCALE_UP ? factor : factor << 4;
	}
	return true;
}

unsigned int vop2_pre_scale(bool on, unsigned int mode)
{
	return on ? mode + 1 : 0;
}

static struct rk_scale_axis axis_between(uint32_t from, uint32_t to)
{
	if (from == to)
		return (struct rk_scale_axis){ };
	return (struct rk_scale_axis){ RK_BILINEAR, (uint64_t)(from - 1) * RK_STEP_ONE / (to - 1) };
}

/* No source tells where the hardware takes its chroma, so this fits the corners. */
void vop2_scale_chroma_alike(struct rk_plane *plane)
{
	uint32_t width, height;

	if (rk_linear_chroma_size(plane, &width, &height))
		plane->chroma_scaler = (struct rk_scaler){
			axis_between(width, plane->width), axis_between(height, plane->height),
		};
}

/* The key has ten bits a colour, and pixels are widened with zeros to meet it. */
void vop2_window_key(uint32_t key, struct rk_plane *plane)
{
	plane->keyed = FIELD_EX32(key, KEY, EN) && !(key & KEY_LOW_BITS);
	plane->key[RK_RED] = FIELD_EX32(key, KEY, RED);
	plane->key[RK_GREEN] = FIELD_EX32(key, KEY, GREEN);
	plane->key[RK_BLUE] = FIELD_EX32(key, KEY, BLUE);
}

const char *vop2_linear_fault(const struct vop2_window_design *design,
			      const struct rk_plane *plane)
{
	enum rk_format format = plane->format;
	bool packed = format == RK_FORMAT_YUYV || format == RK_FORMAT_UYVY;
	bool ten_bit = format >= RK_FORMAT_YUV420_10 && format <= RK_FORMAT_YUV444_10;
	bool subsampled = rk_format_is_yuv(format) && format != RK_FORMAT_YUV444 &&
			  format != RK_FORMAT_YUV444_10;

	if (packed && !plane->swap_uv && design->first_silicon)
		return "U and V of packed YUV cannot be swapped";
	if (ten_bit && design->third_generation && plane->src_width % 2)
		return "the width of 10-bit YUV is odd";
	if (ten_bit && !design->third_generation && plane->src_width % 4)
		return "the width of 10-bit YUV is not a multiple of 4";
	/* Rockchip's driver lets these start at any fourth pixel, which is any fifth byte. */
	if (ten_bit && design->third_generation)
		return NULL;
	if (packed ? plane->address % 4 : subsampled && (plane->address | plane->chroma_address) % 2)
		return "subsampled YUV starts within a group of pixels";
	return NULL;
}
