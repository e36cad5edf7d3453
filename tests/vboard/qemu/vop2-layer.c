// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP2's layers: which windows a port shows, and in which order. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop2-internal.h"
#include "vop2-window.h"

#define MAX_PLANES (RK_VOP2_PORTS * RK_VOP2_LAYERS * RK_VOP2_REGIONS)

static const struct vop2_window_ops *window_ops(const struct rk_vop2_window_desc *window)
{
	return window->kind == RK_VOP2_CLUSTER ? &vop2_cluster_ops : &vop2_smart_ops;
}

static bool window_enabled(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window)
{
	return window_ops(window)->enabled(&vop->live[window->offset / 4]);
}

bool vop2_window_shown(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window)
{
	int port = vop2_window_port(vop, window);

	return port < vop->port_count && vop2_leader(&vop->ports[port])->scanning &&
	       window_enabled(vop, window);
}

struct vop2_needs vop2_window_needs(const struct rk_vop2 *vop,
				    const struct rk_vop2_window_desc *window)
{
	if (window->axi_bit)
		return (struct vop2_needs){ vop->live[R_AXI_CTRL0] & BIT(window->axi_bit) };
	return window_ops(window)->needs(vop->desc->window_design, &vop->live[window->offset / 4]);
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
		if (!vop2_layer_selects(port, layer, window))
			continue;
		if (found >= 0) {
			rk_violation(window->name, "selected by layers %d and %d", found, layer);
			return -1;
		}
		found = layer;
	}
	if (found < 0 || !vop2_port_has_layer(port, found)) {
		rk_violation(window->name, "enabled on %s, but in none of its layers",
			     port->desc->name);
		return -1;
	}
	return found;
}

static void layer_decode(struct rk_vop2_port *port, struct rk_vop2_layer *layer,
			 const struct rk_vop2_window_desc *window)
{
	struct rk_timing timing = vop2_overlay_timing(port);
	struct rk_plane planes[RK_VOP2_REGIONS];
	struct rk_vop2 *vop = port->vop;
	bool second_bus = vop2_window_needs(vop, window).second_bus;
	const struct rk_plane blank = {
		.name = window->name,
		.soc = vop->block.soc,
		.mmu = vop2_dma(vop, window->name, second_bus, 0).mmu,
	};
	int count;

	layer->window = window;
	count = window_ops(window)->decode(vop, window, &blank, planes);
	for (int i = 0; i < count; i++) {
		if (!rk_plane_fits(&planes[i], &timing))
			continue;
		rk_plane_check(&planes[i]);
		layer->planes[layer->plane_count++] = planes[i];
	}
}

static void port_decode(struct rk_vop2_port *port)
{
	struct rk_vop2 *vop = port->vop;

	memset(port->layers, 0, sizeof(port->layers));
	for (int i = 0; i < vop->window_count; i++) {
		const struct rk_vop2_window_desc *window = &vop->desc->windows[i];
		int layer;

		if (vop2_window_port(vop, window) != port->id || !window_enabled(vop, window))
			continue;
		check_start_up(vop);
		layer = window_layer(port, window);
		if (window->second && vop->block.soc->variant->twins_only_mirror)
			rk_violation(window->name,
				     "enabled, but on this SoC it can only mirror its twin");
		else if (layer >= 0)
			layer_decode(port, &port->layers[layer], window);
	}
	vop2_mixers_check(port);
}

void vop2_layers_decode(struct rk_vop2_port *port)
{
	port_decode(port);
	if (vop2_right_half(port))
		port_decode(vop2_right_half(port));
	vop2_check_shares(port->vop);
}

const struct rk_plane *vop2_bottom_plane(const struct rk_vop2_port *port)
{
	for (int layer = 0; layer < RK_VOP2_LAYERS; layer++)
		if (port->layers[layer].plane_count)
			return &port->layers[layer].planes[0];
	return NULL;
}

static int planes_behind(const struct rk_iommu *mmu, const struct rk_plane **planes)
{
	const struct rk_vop2_port *ports = mmu->block.soc->vop.ports;
	int count = 0;

	for (int i = 0; i < RK_VOP2_PORTS * RK_VOP2_LAYERS; i++) {
		const struct rk_vop2_layer *layer =
			&ports[i / RK_VOP2_LAYERS].layers[i % RK_VOP2_LAYERS];

		for (int region = 0; region < layer->plane_count; region++)
			if (layer->planes[region].mmu == mmu)
				planes[count++] = &layer->planes[region];
	}
	return count;
}

static void planes_remapped(struct rk_iommu *mmu, uint32_t iova, uint64_t size)
{
	const struct rk_plane *planes[MAX_PLANES];

	for (int i = planes_behind(mmu, planes); i--; )
		rk_plane_check_pages(planes[i], iova, iova + size);
}

static void planes_paging_stops(struct rk_iommu *mmu)
{
	const struct rk_plane *planes[MAX_PLANES];

	for (int i = planes_behind(mmu, planes); i--; )
		rk_plane_paging_stops(planes[i]);
}

const struct rk_iommu_master vop2_iommu_master = {
	.remapped = planes_remapped,
	.paging_stops = planes_paging_stops,
};
