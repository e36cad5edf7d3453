// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP 1's windows: which of them it shows, and in which order. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop1-internal.h"

struct window_layout {
	unsigned int ctrl, stride, address, size, position, key, alpha;
	uint32_t enable;	/* all of these bits */
	uint8_t format_shift, format_width, swap_rb_shift;
	uint8_t size_width;
	struct rk_feature features[3];
};

static const struct window_layout layouts[RK_VOP1_WINDOWS] = {
	{
		R_WIN0_CTRL0, R_WIN0_VIR, R_WIN0_MST, R_WIN0_DSP_INFO, R_WIN0_DSP_ST,
		R_WIN0_COLOR_KEY, R_WIN0_ALPHA_CTRL,
		.enable = BIT(0), .format_shift = 1, .format_width = 3, .swap_rb_shift = 12,
		.size_width = 11,
		.features = {
			{ R_WIN0_CTRL0, R_WIN0_CTRL0_BYTE_SWAPS_MASK, "byte swaps" },
			{ R_WIN0_CTRL0, R_WIN0_CTRL0_DEFLICKER_MASK, "deflicker" },
		},
	}, {
		R_WIN1_CTRL0, R_WIN1_VIR, R_WIN1_MST, R_WIN1_DSP_INFO, R_WIN1_DSP_ST,
		R_WIN1_COLOR_KEY, R_WIN1_ALPHA_CTRL,
		.enable = BIT(0), .format_shift = 4, .format_width = 3, .swap_rb_shift = 12,
		.size_width = 11,
		.features = { { R_WIN1_CTRL0, R_WIN1_CTRL0_ALPHA_SWAP_MASK, "byte swaps" } },
	}, {
		R_WIN2_CTRL0, R_WIN2_VIR, R_WIN2_MST, R_WIN2_DSP_INFO, R_WIN2_DSP_ST,
		R_WIN2_COLOR_KEY, R_WIN2_ALPHA_CTRL,
		.enable = BIT(0) | BIT(4), .format_shift = 5, .format_width = 2,
		.swap_rb_shift = 20, .size_width = 12,
		.features = { { R_WIN2_CTRL0, R_WIN2_CTRL0_AREAS_1_TO_3_MASK, "areas 1 to 3" } },
	},
};

static unsigned int window_format(const uint32_t *regs, const struct window_layout *layout)
{
	return extract32(regs[layout->ctrl], layout->format_shift, layout->format_width);
}

static bool window_blends(uint32_t alpha)
{
	return FIELD_EX32(alpha, ALPHA, EN) &&
	       (FIELD_EX32(alpha, ALPHA, PER_PIXEL) || FIELD_EX32(alpha, ALPHA, VALUE) != 0xff);
}

static bool window_modelled(const struct rk_vop1 *vop, int window)
{
	const struct window_layout *layout = &layouts[window];
	const char *name = vop->window_names[window];
	const uint32_t *regs = vop->live;

	/* Such a window is still drawn, as if it were opaque. */
	if (window_blends(regs[layout->alpha]))
		rk_not_modelled(name, "alpha blending");

	if (!(vop->desc->design->windows & BIT(window)))
		rk_violation(name, "enabled, but this VOP has no such window");
	else if (window_format(regs, layout) >= RK_FORMATS)
		rk_not_modelled(name, "YUV formats");
	else if (window == 0 && (regs[R_WIN0_ACT_INFO] != regs[R_WIN0_DSP_INFO] ||
				 regs[R_WIN0_SCL_FACTOR] != SCL_FACTOR_ONE))
		rk_not_modelled(name, "scaling");
	else if (FIELD_EX32(regs[layout->key], COLOR_KEY, EN))
		rk_not_modelled(name, "colour key");
	else if (window < 2 && FIELD_EX32(regs[layout->ctrl], WIN1_CTRL0, INTERLACE_READ) !=
			       vop1_timing(vop).interlaced)
		rk_not_modelled(name, "interlace and reading by fields apart");
	else
		return rk_check_features(name, regs, layout->features);
	return false;
}

/* Positions count from the sync pulses, and lines are those of a field. */
static struct rk_plane window_decode(struct rk_vop1 *vop, int window)
{
	const struct window_layout *layout = &layouts[window];
	const uint32_t *regs = vop->live;
	uint32_t size = regs[layout->size], position = regs[layout->position];
	uint32_t ctrl = regs[layout->ctrl], overlay = regs[R_DSP_CTRL2];
	unsigned int fields = 1 + vop1_timing(vop).interlaced;

	return (struct rk_plane){
		.name = vop->window_names[window],
		.soc = vop->block.soc,
		.mmu = vop->desc->mmu.name ? &vop->mmu : NULL,
		.address = regs[layout->address],
		.stride = 4 * FIELD_EX32(regs[layout->stride], VIR, WORDS),
		.x = pair_low(position) - pair_high(regs[R_HACT_ST_END]),
		.y = (pair_high(position) - pair_high(regs[R_VACT_ST_END])) * fields,
		.width = extract32(size, 0, layout->size_width) + 1,
		.height = (extract32(size, 16, layout->size_width) + 1) * fields,
		.format = window_format(regs, layout),
		.swap_rb = extract32(ctrl, layout->swap_rb_shift, 1),
		.dither_up = FIELD_EX32(overlay, DSP_CTRL2, DITHER_UP),
		.to_yuv = rk_matrix(FIELD_EX32(overlay, DSP_CTRL2, YUV_OVERLAY),
				    FIELD_EX32(ctrl, WIN1_CTRL0, BT709)),
	};
}

/* The one layer that the window is in, or -1. */
static int window_layer(const struct rk_vop1 *vop, int window)
{
	uint32_t ctrl = vop->live[R_DSP_CTRL2];
	int found = -1, count = 0;

	if (!vop->desc->design->layer_select)
		return window ^ FIELD_EX32(ctrl, DSP_CTRL2, WIN0_TOP);
	if (is_power_of_2(vop->desc->design->windows))
		return 0;

	for (int layer = 0; layer < RK_VOP1_WINDOWS; layer++) {
		if (extract32(FIELD_EX32(ctrl, DSP_CTRL2, LAYER_SEL), 2 * layer, 2) == window) {
			found = layer;
			count++;
		}
	}
	if (count == 1)
		return found;
	rk_violation(vop->window_names[window], "enabled, but in %d layers", count);
	return -1;
}

void vop1_planes_decode(struct rk_vop1 *vop)
{
	struct rk_timing timing = vop1_timing(vop);
	struct rk_plane layers[RK_VOP1_WINDOWS] = { };

	vop->plane_count = 0;
	if (FIELD_EX32(vop->live[R_SYS_CTRL2], SYS_CTRL2, DMA_STOP))
		return;

	for (int window = 0; window < RK_VOP1_WINDOWS; window++) {
		uint32_t enable = layouts[window].enable;
		int layer;

		/* There its control register is the line counter. */
		if (window == 2 && !vop->desc->design->layer_select)
			break;
		if ((vop->live[layouts[window].ctrl] & enable) != enable ||
		    !window_modelled(vop, window))
			continue;
		layer = window_layer(vop, window);
		if (layer >= 0)
			layers[layer] = window_decode(vop, window);
	}

	for (const struct rk_plane *plane = layers; plane < layers + RK_VOP1_WINDOWS; plane++) {
		if (!plane->name || !rk_plane_fits(plane, &timing))
			continue;
		rk_plane_check_pages(plane, 0, UINT64_MAX);
		vop->planes[vop->plane_count++] = *plane;
	}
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

const struct rk_iommu_master vop1_iommu_master = {
	.remapped = planes_remapped,
	.paging_stops = planes_paging_stops,
};
