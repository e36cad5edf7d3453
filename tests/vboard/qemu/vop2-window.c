// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP2's windows: which of them a port shows, and how they fetch their pixels. */

#include "qemu/osdep.h"
#include "qemu/bswap.h"
#include "soc.h"
#include "vop2-internal.h"

enum { FORMAT_ARGB8888, FORMAT_RGB888, FORMAT_RGB565 };

#define MIN_WINDOW_SIZE 4
#define MAX_WINDOW_WIDTH 4096
#define BLEND_GLOBAL 0

static const uint8_t format_bytes[] = {
	[FORMAT_ARGB8888] = 4,
	[FORMAT_RGB888] = 3,
	[FORMAT_RGB565] = 2,
};

static const struct vop2_feature window_features[] = {
	{ R_SMART_CTRL0, R_SMART_CTRL0_CSC_MASK, "colour space conversion" },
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
	else if (FIELD_EX32(regs[R_REGION0_CTL], REGION_CTL, FORMAT) >= ARRAY_SIZE(format_bytes))
		rk_not_modelled(name, "YUV and 10-bit formats");
	else if (regs[R_REGION0_ACT_INFO] != regs[R_REGION0_DSP_INFO])
		rk_not_modelled(name, "scaling");
	else
		return vop2_check_features(name, regs, window_features);
	return false;
}

static struct rk_vop2_plane window_decode(struct rk_vop2 *vop,
					  const struct rk_vop2_window_desc *window)
{
	const uint32_t *regs = &vop->live[window->offset / 4];
	int32_t stride = 4 * FIELD_EX32(regs[R_REGION0_VIR], REGION0_VIR, WORDS);
	bool bypass = FIELD_EX32(vop->live[R_AXI_LUT_CTRL], AXI_LUT_CTRL, MMU_BYPASS);
	uint32_t bus = extract32(vop->live[R_AXI_CTRL0], window->axi_bit, 1);
	uint32_t ctl = regs[R_REGION0_CTL];

	return (struct rk_vop2_plane){
		.name = window->name,
		.mmu = bypass ? NULL : &vop->mmu[bus],
		.address = regs[R_REGION0_MST],
		.stride = FIELD_EX32(regs[R_SMART_CTRL1], SMART_CTRL1, Y_MIRROR) ? -stride : stride,
		.x = pair_low(regs[R_REGION0_DSP_OFFSET]),
		.y = pair_high(regs[R_REGION0_DSP_OFFSET]),
		.width = pair_low(regs[R_REGION0_ACT_INFO]) + 1,
		.height = pair_high(regs[R_REGION0_ACT_INFO]) + 1,
		.pixel_bytes = format_bytes[FIELD_EX32(ctl, REGION_CTL, FORMAT)],
		.swap_rb = FIELD_EX32(ctl, REGION_CTL, RB_SWAP),
		.dither_up = FIELD_EX32(ctl, REGION_CTL, DITHER_UP),
	};
}

static bool plane_fits(const struct rk_vop2_port *port, const struct rk_vop2_plane *plane)
{
	struct rk_timing timing = rk_vop2_port_timing(port);

	if (plane->width < MIN_WINDOW_SIZE || plane->height < MIN_WINDOW_SIZE ||
	    plane->width > MAX_WINDOW_WIDTH)
		rk_violation(plane->name, "size of %ux%u is out of range", plane->width,
			     plane->height);
	else if (plane->x + plane->width > timing.h.active ||
		 plane->y + plane->height > timing.v.active)
		rk_violation(plane->name, "%ux%u at %u,%u leaves the screen of %ux%u",
			     plane->width, plane->height, plane->x, plane->y, timing.h.active,
			     timing.v.active);
	else
		return true;
	return false;
}

static uint32_t plane_line(const struct rk_vop2_plane *plane, uint32_t line)
{
	return plane->address + line * plane->stride;
}

/* The host's view of a byte that a plane fetches, good to the end of its page. */
static const uint8_t *plane_map(const struct rk_vop2_port *port, const struct rk_vop2_plane *plane,
				uint32_t address)
{
	const uint8_t *bytes;
	hwaddr phys = address;

	if (plane->mmu && !rk_iommu_translate(plane->mmu, address, &phys)) {
		rk_violation(plane->name, "fetch from an unmapped address in the buffer at 0x%08x",
			     plane->address);
		rk_iommu_page_fault(plane->mmu, address);
		return NULL;
	}
	bytes = rk_soc_ram(port->vop->block.soc, phys, 1);
	if (!bytes)
		rk_violation(plane->name, "fetch from outside RAM in the buffer at 0x%08x",
			     plane->address);
	return bytes;
}

/* Tries each page that the plane reads between two addresses. */
static void plane_check_pages(const struct rk_vop2_port *port, const struct rk_vop2_plane *plane,
			      uint64_t from, uint64_t to)
{
	uint64_t lowest = plane_line(plane, plane->stride < 0 ? plane->height - 1 : 0);
	uint32_t pitch = abs(plane->stride), size = plane->width * plane->pixel_bytes;

	if (from >= lowest + (uint64_t)pitch * (plane->height - 1) + size)
		return;
	for (uint64_t line = 0, start = lowest; line < plane->height && start < to;
	     line++, start += pitch) {
		from = MAX(from, start);
		while (from < MIN(start + size, to)) {
			if (!plane_map(port, plane, from))
				return;
			from = ROUND_UP(from + 1, (uint64_t)RK_IOMMU_PAGE_SIZE);
		}
	}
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
		struct rk_vop2_plane plane;

		if (!layers[layer])
			continue;
		plane = window_decode(vop, layers[layer]);
		if (!plane_fits(port, &plane))
			continue;
		check_mixer(port, layer);
		plane_check_pages(port, &plane, 0, UINT64_MAX);
		port->planes[port->plane_count++] = plane;
	}
}

static bool plane_fetch(const struct rk_vop2_port *port, const struct rk_vop2_plane *plane,
			uint32_t address, uint8_t *to, uint32_t size)
{
	while (size) {
		uint32_t part = MIN(size, RK_IOMMU_PAGE_SIZE - address % RK_IOMMU_PAGE_SIZE);
		const uint8_t *bytes = plane_map(port, plane, address);

		if (!bytes)
			return false;
		memcpy(to, bytes, part);
		address += part;
		to += part;
		size -= part;
	}
	return true;
}

static void plane_convert(const struct rk_vop2_plane *plane, const uint8_t *from, uint8_t *to)
{
	uint8_t blue = from[0], green = from[1], red;

	if (plane->pixel_bytes == 2) {
		uint16_t pixel = lduw_le_p(from);

		red = extract16(pixel, 11, 5) << 3;
		green = extract16(pixel, 5, 6) << 2;
		blue = extract16(pixel, 0, 5) << 3;
		if (plane->dither_up) {
			red = rk_replicate(red, 5);
			green = rk_replicate(green, 6);
			blue = rk_replicate(blue, 5);
		}
	} else {
		red = from[2];
	}
	to[0] = plane->swap_rb ? blue : red;
	to[1] = green;
	to[2] = plane->swap_rb ? red : blue;
}

void vop2_plane_draw(const struct rk_vop2_port *port, const struct rk_vop2_plane *plane,
		     struct rk_picture *picture)
{
	uint32_t size = plane->width * plane->pixel_bytes;
	uint8_t *line = g_malloc(size);

	for (uint32_t y = 0; y < plane->height; y++) {
		uint8_t *to = picture->rgb + ((plane->y + y) * picture->width + plane->x) * 3;

		if (!plane_fetch(port, plane, plane_line(plane, y), line, size))
			continue;
		for (uint32_t x = 0; x < plane->width; x++)
			plane_convert(plane, line + x * plane->pixel_bytes, to + x * 3);
	}
	g_free(line);
}

static void planes_remapped(struct rk_iommu *mmu, uint32_t iova, uint64_t size)
{
	const struct rk_vop2_port *ports = mmu->block.soc->vop.ports;

	for (const struct rk_vop2_port *port = ports; port < ports + RK_VOP2_PORTS; port++)
		for (int i = 0; i < port->plane_count; i++)
			if (port->planes[i].mmu == mmu)
				plane_check_pages(port, &port->planes[i], iova, iova + size);
}

/* Harmless only for a buffer that is mapped at its physical address. */
static void planes_paging_stops(struct rk_iommu *mmu)
{
	const struct rk_vop2_port *ports = mmu->block.soc->vop.ports;

	for (const struct rk_vop2_port *port = ports; port < ports + RK_VOP2_PORTS; port++) {
		for (int i = 0; i < port->plane_count; i++) {
			const struct rk_vop2_plane *plane = &port->planes[i];
			hwaddr phys;

			if (plane->mmu == mmu && rk_iommu_translate(mmu, plane->address, &phys) &&
			    phys != plane->address)
				rk_violation(plane->name, "paging stopped while it was fetching");
		}
	}
}

const struct rk_iommu_master vop2_iommu_master = {
	.remapped = planes_remapped,
	.paging_stops = planes_paging_stops,
};
