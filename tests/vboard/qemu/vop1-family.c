// SPDX-License-Identifier: GPL-2.0-or-later
/* What all kinds of VOP 1 do alike, whatever their registers. */

#include "qemu/osdep.h"
#include "hw/irq.h"
#include "hw/or-irq.h"
#include "qapi/error.h"
#include "soc.h"
#include "vop1-family.h"

#define MIN_SIZE 4
#define MAX_SCALE 8
#define FACTOR_FRACTION 12
#define CONTRAST_SHIFT 8
#define BCSH_ONE 256

void vop1_set_irq(struct rk_vop1 *vop, bool level)
{
	if (level == vop->irq_level)
		return;
	vop->irq_level = level;
	vop->irqs += level;
	qemu_set_irq(vop->irq, level);
}

struct rk_timing vop1_timing(const struct rk_vop1 *vop)
{
	const struct vop1_family *family = vop1_family(vop);

	return rk_raster_timing(&vop->live[family->raster], family->control(vop).interlaced,
				vop->dclk_hz);
}

struct rk_timing vop1_source_timing(const struct rk_source *source)
{
	return vop1_timing(vop1_of(source));
}

struct rk_source *rk_vop1_source(struct rk_vop1 *vop, enum rk_interface interface)
{
	return vop1_family(vop)->interface_on(vop, interface) ? &vop->source : NULL;
}

const char *vop1_plane_name(const struct rk_vop1 *vop, int window, int area)
{
	char name[64];

	snprintf(name, sizeof(name), area ? "%s win%d area %d" : "%s win%d", vop->block.desc->name,
		 window, area);
	return g_intern_string(name);
}

void vop1_plane_show(struct rk_vop1 *vop, const struct rk_plane *first)
{
	const struct rk_plane *plane = &vop->planes[vop->plane_count++];

	for (const struct rk_plane *area = first; area < plane; area++)
		if (rk_planes_overlap(area, plane))
			rk_violation(plane->name, "overlaps %s", area->name);
}

int vop1_listed_layer(const struct rk_vop1 *vop, int window, uint32_t list, int layers)
{
	int found = -1, count = 0;

	for (int layer = 0; layer < layers; layer++) {
		if (extract32(list, 2 * layer, 2) == window) {
			found = layer;
			count++;
		}
	}
	if (count == 1)
		return found;
	rk_violation(vop1_plane_name(vop, window, 0), "enabled, but in %d layers", count);
	return -1;
}

static bool within_scale(uint32_t from, uint32_t to)
{
	return from <= MAX_SCALE * to && to <= MAX_SCALE * from;
}

bool vop1_plane_sizes_check(const struct rk_vop1 *vop, const struct rk_plane *plane,
			    uint32_t max_source_width)
{
	struct rk_timing timing = vop1_timing(vop);

	if (!rk_plane_fits(plane, &timing))
		return false;
	if (plane->src_width > max_source_width) {
		rk_violation(plane->name, "a source %u pixels wide, over its limit of %u",
			     plane->src_width, max_source_width);
		return false;
	}
	if (!within_scale(plane->src_width, plane->width) ||
	    !within_scale(plane->src_height, plane->height))
		rk_violation(plane->name, "%ux%u to %ux%u scales by more than %d", plane->src_width,
			     plane->src_height, plane->width, plane->height, MAX_SCALE);
	if (MIN(plane->src_width, plane->src_height) < MIN_SIZE ||
	    MIN(plane->width, plane->height) < MIN_SIZE)
		rk_violation(plane->name, "%ux%u to %ux%u is under %dx%d", plane->src_width,
			     plane->src_height, plane->width, plane->height, MIN_SIZE, MIN_SIZE);
	return true;
}

/* Alpha is the pixel's or the global value, never their product. */
void vop1_plain_blend(struct rk_plane *plane, bool per_pixel, bool premultiplied, uint8_t value)
{
	if (per_pixel) {
		/* Linux leaves the value at zero. */
		if (value && value != 0xff)
			rk_violation(plane->name, "pixel alpha and global alpha together");
		if (plane->src_width != plane->width || plane->src_height != plane->height)
			rk_violation(plane->name, "pixel alpha does not pass the scaler");
		plane->blend = (struct rk_blend){ true, premultiplied };
		return;
	}
	if (premultiplied && value != 0xff)
		rk_not_modelled(plane->name, "colours premultiplied by the global alpha");
	plane->blend.fade = 0xff - value;
}

/* There is no bypass: a factor of one leaves the pixels as they are. */
struct rk_scaler vop1_plain_scaler(uint32_t factors)
{
	return (struct rk_scaler){
		.x = { RK_BILINEAR, extract32(factors, 0, 16) * (RK_STEP_ONE >> FACTOR_FRACTION) },
		.y = { RK_BILINEAR, extract32(factors, 16, 16) * (RK_STEP_ONE >> FACTOR_FRACTION) },
	};
}

bool vop1_afbc_format_is(unsigned int number, enum rk_format format)
{
	static const uint8_t numbers[] = {
		[RK_FORMAT_ARGB8888] = 5,
		[RK_FORMAT_RGB888] = 4,
		[RK_FORMAT_RGB565] = 0,
	};

	return format < ARRAY_SIZE(numbers) && numbers[format] == number;
}

void vop1_matrix_check(const char *who, enum rk_matrix matrix)
{
	if (matrix == RK_BT2020)
		rk_violation(who, "conversion mode 3 is reserved");
}

/* The cosine is never negative, and needs its top bit for 1.0. */
struct rk_bcsh vop1_bcsh_decode(const struct rk_vop1 *vop, uint32_t bcs, uint32_t hue)
{
	const struct vop1_bcsh_layout *layout = &vop->desc->design->bcsh;
	int width = layout->gain_width, unit = BCSH_ONE / layout->one;
	/* Eight bits count in steps of a 10-bit luma, and fewer in those of an 8-bit one. */
	int brightness_step = layout->brightness_width == 8 ? 1 : 4;

	return (struct rk_bcsh){
		.brightness = brightness_step * sextract32(bcs, 0, layout->brightness_width),
		.contrast = unit * extract32(bcs, CONTRAST_SHIFT, width),
		.sat_con = unit * extract32(bcs, layout->saturation_shift, width + 1),
		.sin_hue = unit * sextract32(hue, 0, width),
		.cos_hue = unit * extract32(hue, layout->cosine_shift, width),
	};
}

void vop1_gamma_store(struct rk_vop1_gamma *table, unsigned int entry, uint32_t value)
{
	table->words[entry] = value;
	set_bit(entry, table->written);
}

void vop1_gamma_check(const struct rk_vop1 *vop)
{
	if (!vop->desc->design->gamma_size)
		rk_not_modelled(vop->block.desc->name, "a gamma table on this SoC");
	else if (!bitmap_full(vop->gamma[vop->second_gamma].written, vop->desc->design->gamma_size))
		rk_violation(vop->block.desc->name,
			     "gamma table enabled with entries that were never written");
}

/* A word has as many bits for each colour as its number has, and red in the highest. */
void vop1_gamma_apply(const struct rk_vop1 *vop, struct rk_picture *picture)
{
	const uint32_t *words = vop->gamma[vop->second_gamma].words;
	unsigned int bits = ctz32(vop->desc->design->gamma_size), extra = bits - 8;
	struct rk_gamma gamma;

	for (int level = 0; level < ARRAY_SIZE(gamma.levels[0]); level++) {
		uint32_t word = words[level << extra] >> extra;

		gamma.levels[RK_RED][level] = word >> 2 * bits;
		gamma.levels[RK_GREEN][level] = word >> bits;
		gamma.levels[RK_BLUE][level] = word;
	}
	rk_picture_gamma(picture, &gamma);
}

static void planes_remapped(struct rk_iommu *mmu, uint32_t iova, uint64_t size)
{
	const struct rk_vop1 *vop = container_of(mmu, struct rk_vop1, mmu);

	for (int i = 0; i < vop->plane_count; i++)
		rk_plane_check_pages(&vop->planes[i], iova, iova + size);
}

static void planes_paging_stops(struct rk_iommu *mmu)
{
	const struct rk_vop1 *vop = container_of(mmu, struct rk_vop1, mmu);

	for (int i = 0; i < vop->plane_count; i++)
		rk_plane_paging_stops(&vop->planes[i]);
}

static const struct rk_iommu_master iommu_master = {
	.remapped = planes_remapped,
	.paging_stops = planes_paging_stops,
};

void vop1_update(struct rk_block *block)
{
	vop1_scan_update(container_of(block, struct rk_vop1, block));
}

void vop1_reset(struct rk_vop1 *vop)
{
	memcpy(vop->live, vop->block.regs, sizeof(vop->live));
	memset(vop->gamma, 0, sizeof(vop->gamma));
	vop->second_gamma = false;
	vop->woken = false;
	vop1_scan_reset(vop);
}

struct rk_vop1 *rk_vop1_new(struct rk_soc *soc, const struct rk_vop1_desc *desc, int port,
			    qemu_irq irq)
{
	struct rk_vop1 *vop = g_new0(struct rk_vop1, 1);
	DeviceState *shared_irq = qdev_new(TYPE_OR_IRQ);

	object_property_set_int(OBJECT(shared_irq), "num-lines", 2, &error_abort);
	qdev_realize_and_unref(shared_irq, NULL, &error_abort);
	qdev_connect_gpio_out(shared_irq, 0, irq);

	vop->desc = desc;
	vop->source = (struct rk_source){ desc->design->family->source, port };
	vop->irq = qdev_get_gpio_in(shared_irq, 0);
	vop1_scan_init(vop);
	rk_block_init(&vop->block, soc, &desc->block, desc->design->family->block);
	if (desc->mmu.name)
		rk_iommu_init(&vop->mmu, soc, &desc->mmu, &iommu_master,
			      qdev_get_gpio_in(shared_irq, 1));
	return vop;
}
