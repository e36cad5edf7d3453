// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP2's windows: which of them a port shows, and in which order. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop2-internal.h"

#define MIN_WINDOW_SIZE 4
#define MAX_WINDOW_WIDTH 4096
#define BLEND_GLOBAL 0

static const struct rk_feature window_features[] = {
	{ R_SMART_CTRL0, R_SMART_CTRL0_Y2R_MASK, "conversion from YUV" },
	{ R_SMART_CTRL0, R_SMART_CTRL0_LUT_MASK, "palette" },
	{ R_REGION0_CTL, R_REGION_CTL_LINE_SKIP_MASK, "scaling" },
	{ R_REGION0_CTL, R_REGION_CTL_ALPHA_SWAP_MASK | R_REGION_CTL_MID_SWAP_MASK, "byte swaps" },
	{ R_REGION0_SCL_CTRL, R_REGION0_SCL_CTRL_X_EN_MASK | R_REGION0_SCL_CTRL_Y_EN_MASK,
	  "scaling" },
	{ R_REGION1_CTL, R_REGION_CTL_EN_MASK, "regions 1 to 3" },
	{ R_REGION2_CTL, R_REGION_CTL_EN_MASK, "regions 1 to 3" },
	{ R_REGION3_CTL, R_REGION_CTL_EN_MASK, "regions 1 to 3" },
	{ R_SMART_KEY_CTRL, R_SMART_KEY_CTRL_EN_MASK, "colour key" },
	{ R_SMART_BG, R_SMART_BG_EN_MASK, "window background" },
	{ }
};

int vop2_window_port(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window)
{
	return extract32(vop->live[R_PORT_SEL], window->port_shift, 2);
}

/* The ports share out the layers in order, and each one's field names its last. */
int vop2_layer_port(const struct rk_vop2 *vop, int layer)
{
	for (int port = 0; port < RK_VOP2_PORTS; port++) {
		int last = extract32(vop->live[R_PORT_SEL], 4 * port, 4);

		if (last != PORT_MUX_NONE && layer <= last % PORT_MUX_NONE)
			return port;
	}
	return -1;
}

static bool window_enabled(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window)
{
	const uint32_t *regs = &vop->live[window->offset / 4];

	if (window->cluster)
		return (regs[R_CLUSTER_WIN0_CTRL0] | regs[R_CLUSTER_WIN1_CTRL0]) &
		       R_CLUSTER_WIN_EN_MASK;
	return (regs[R_REGION0_CTL] | regs[R_REGION1_CTL] | regs[R_REGION2_CTL] |
		regs[R_REGION3_CTL]) & R_REGION_CTL_EN_MASK;
}

static bool window_modelled(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window)
{
	const uint32_t *regs = &vop->live[window->offset / 4];
	const char *name = window->name;

	if (window->second && vop->block.soc->variant->twins_only_mirror)
		rk_violation(name, "enabled, but on this SoC it can only mirror its twin");
	else if (window->cluster)
		rk_not_modelled(name, "cluster windows and AFBC");
	else if (FIELD_EX32(regs[R_REGION0_CTL], REGION_CTL, FORMAT) >= RK_FORMATS)
		rk_not_modelled(name, "YUV and 10-bit formats");
	else if (regs[R_REGION0_ACT_INFO] != regs[R_REGION0_DSP_INFO])
		rk_not_modelled(name, "scaling");
	else if (FIELD_EX32(regs[R_SMART_CTRL0], SMART_CTRL0, R2Y) &&
		 FIELD_EX32(regs[R_SMART_CTRL0], SMART_CTRL0, OTHER_MATRIX))
		rk_not_modelled(name, "full-range and BT.2020 YUV");
	else
		return rk_check_features(name, regs, window_features);
	return false;
}

static struct rk_plane window_decode(struct rk_vop2 *vop, const struct rk_vop2_window_desc *window)
{
	const uint32_t *regs = &vop->live[window->offset / 4];
	int32_t stride = 4 * FIELD_EX32(regs[R_REGION0_VIR], REGION0_VIR, WORDS);
	bool bypass = FIELD_EX32(vop->live[R_AXI_LUT_CTRL], AXI_LUT_CTRL, MMU_BYPASS);
	uint32_t bus = extract32(vop->live[R_AXI_CTRL0], window->axi_bit, 1);
	uint32_t ctl = regs[R_REGION0_CTL];

	return (struct rk_plane){
		.name = window->name,
		.soc = vop->block.soc,
		.mmu = bypass ? NULL : &vop->mmu[bus],
		.address = regs[R_REGION0_MST],
		.stride = FIELD_EX32(regs[R_SMART_CTRL1], SMART_CTRL1, Y_MIRROR) ? -stride : stride,
		.x = pair_low(regs[R_REGION0_DSP_OFFSET]),
		.y = pair_high(regs[R_REGION0_DSP_OFFSET]),
		.width = pair_low(regs[R_REGION0_ACT_INFO]) + 1,
		.height = pair_high(regs[R_REGION0_ACT_INFO]) + 1,
		.format = FIELD_EX32(ctl, REGION_CTL, FORMAT),
		.swap_rb = FIELD_EX32(ctl, REGION_CTL, RB_SWAP),
		.dither_up = FIELD_EX32(ctl, REGION_CTL, DITHER_UP),
		.to_yuv = rk_matrix(FIELD_EX32(regs[R_SMART_CTRL0], SMART_CTRL0, R2Y),
				    FIELD_EX32(regs[R_SMART_CTRL0], SMART_CTRL0, BT709)),
	};
}

static bool plane_fits(const struct rk_vop2_port *port, const struct rk_plane *plane)
{
	struct rk_timing timing = vop2_port_timing(port);

	if (plane->width >= MIN_WINDOW_SIZE && plane->height >= MIN_WINDOW_SIZE &&
	    plane->width <= MAX_WINDOW_WIDTH)
		return rk_plane_fits(plane, &timing);
	rk_violation(plane->name, "size of %ux%u is out of range", plane->width, plane->height);
	return false;
}

/* A mixer that blends by a global alpha of 255 just passes the upper layer on. */
static void check_mixer(const struct rk_vop2_port *port, int layer)
{
	uint32_t mix;

	if (!layer || vop2_layer_port(port->vop, layer - 1) != port->id)
		return;
	mix = port->vop->live[R_MIX0 + (layer - 1) * MIX_WORDS];
	if (FIELD_EX32(mix, MIX, ALPHA_EN) && (FIELD_EX32(mix, MIX, BLEND_MODE) != BLEND_GLOBAL ||
					       FIELD_EX32(mix, MIX, GLOBAL_ALPHA) != 0xff))
		rk_not_modelled(port->desc->name, "alpha blending");
}

static void check_start_up(const struct rk_vop2 *vop)
{
	const char *name = vop->block.desc->name;

	if (FIELD_EX32(vop->live[R_AUTO_GATING], AUTO_GATING, EN))
		rk_violation(name, "a window is shown with automatic clock gating on");
	if (vop->block.soc->variant->needs_otp_win_en &&
	    !FIELD_EX32(vop->live[R_OTP_WIN_EN], OTP_WIN_EN, EN))
		rk_violation(name, "a window is shown without OTP_WIN_EN");
}

/* The one layer of the port that selects the window, or -1. */
static int window_layer(const struct rk_vop2_port *port, const struct rk_vop2_window_desc *window)
{
	int found = -1;

	for (int layer = 0; layer < RK_VOP2_LAYERS; layer++) {
		if (extract32(port->vop->live[R_LAYER_SEL], 4 * layer, 3) != window->layer_id)
			continue;
		if (found >= 0) {
			rk_violation(window->name, "selected by layers %d and %d", found, layer);
			return -1;
		}
		found = layer;
	}
	if (found < 0 || vop2_layer_port(port->vop, found) != port->id) {
		rk_violation(window->name, "enabled on %s, but in none of its layers",
			     port->desc->name);
		return -1;
	}
	return found;
}

void vop2_planes_decode(struct rk_vop2_port *port)
{
	const struct rk_vop2_window_desc *layers[RK_VOP2_LAYERS] = { };
	struct rk_vop2 *vop = port->vop;

	for (int i = 0; i < RK_VOP2_WINDOWS; i++) {
		const struct rk_vop2_window_desc *window = &vop->desc->windows[i];
		int layer;

		if (vop2_window_port(vop, window) != port->id || !window_enabled(vop, window))
			continue;
		check_start_up(vop);
		layer = window_layer(port, window);
		if (layer >= 0 && window_modelled(vop, window))
			layers[layer] = window;
	}

	port->plane_count = 0;
	for (int layer = 0; layer < RK_VOP2_LAYERS; layer++) {
		struct rk_plane plane;

		if (!layers[layer])
			continue;
		plane = window_decode(vop, layers[layer]);
		if (!plane_fits(port, &plane))
			continue;
		check_mixer(port, layer);
		rk_plane_check_pages(&plane, 0, UINT64_MAX);
		port->planes[port->plane_count++] = plane;
	}
}

static void planes_remapped(struct rk_iommu *mmu, uint32_t iova, uint64_t size)
{
	const struct rk_vop2_port *ports = mmu->block.soc->vop.ports;

	for (const struct rk_vop2_port *port = ports; port < ports + RK_VOP2_PORTS; port++)
		for (int i = 0; i < port->plane_count; i++)
			if (port->planes[i].mmu == mmu)
				rk_plane_check_pages(&port->planes[i], iova, iova + size);
}

static void planes_paging_stops(struct rk_iommu *mmu)
{
	const struct rk_vop2_port *ports = mmu->block.soc->vop.ports;

	for (const struct rk_vop2_port *port = ports; port < ports + RK_VOP2_PORTS; port++)
		for (int i = 0; i < port->plane_count; i++)
			if (port->planes[i].mmu == mmu)
				rk_plane_paging_stops(&port->planes[i]);
}

const struct rk_iommu_master vop2_iommu_master = {
	.remapped = planes_remapped,
	.paging_stops = planes_paging_stops,
};
