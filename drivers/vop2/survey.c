// SPDX-License-Identifier: GPL-2.0-only
/* Reads what a bootloader has the ports show. This works before the driver has probed. */

#include <linux/bitfield.h>

#include <rkdrm/handover.h>

#include "vop2.h"

#define LINES		GENMASK(28, 16)	/* of a size, less one */
#define STRIDE_WORDS	GENMASK(15, 0)
#define PORT_FIELD	GENMASK(1, 0)

static bool feeds(const struct vop2_soc *soc, void __iomem *regs, unsigned int id,
		  unsigned int interface)
{
	const struct vop2_interface_desc *desc = &soc->interfaces[interface];
	u32 value, enable = BIT(desc->enable_bit), code = desc->port_codes ? desc->port_codes[id] : id;

	if (soc->has_interface_registers) {
		value = readl_relaxed(regs + desc->own_register);
		return value & FEED_ENABLE && FIELD_GET(FEED_PORT, value) == id;
	}

	if (interface == RKDRM_INTERFACE_RGB)
		enable |= soc->bt656.enable | soc->bt1120.enable;

	value = readl_relaxed(regs + SYS_INTERFACE_ENABLE);
	return value & enable && !((value >> desc->port_shift ^ code) & desc->port_mask);
}

unsigned int vop2_survey_owner(const struct vop2_soc *soc, void __iomem *regs, unsigned int window)
{
	const struct vop2_window_desc *desc = &soc->windows[window];
	u32 own = desc->kind == VOP2_CLUSTER ? CLUSTER_PORT : SMART_PORT;

	if (soc->has_own_overlays)
		return readl_relaxed(regs + desc->base + own) & PORT_FIELD;

	return readl_relaxed(regs + OVL_PORT_SELECT) >> desc->port_shift & PORT_FIELD;
}

static u64 size_of(void __iomem *stride, void __iomem *source_size)
{
	return 4ULL * FIELD_GET(STRIDE_WORDS, readl_relaxed(stride)) *
	       (FIELD_GET(LINES, readl_relaxed(source_size)) + 1);
}

static void survey_smart(void __iomem *regs, unsigned int window, struct rkdrm_found_port *port)
{
	unsigned int i;

	for (i = 0; i < RKDRM_MAX_AREAS; i++) {
		void __iomem *area = regs + SMART_AREA(i);

		if (readl_relaxed(area + AREA_CONTROL) & WINDOW_ENABLE)
			rkdrm_found_window(port, window, readl_relaxed(area + AREA_ADDRESS),
					   size_of(area + AREA_STRIDES, area + AREA_SOURCE_SIZE),
					   readl_relaxed(regs + SMART_FETCH) & SMART_MIRROR_Y);
	}
}

/* Where it has a mirror's bit differs, so either direction counts. */
static void survey_cluster(void __iomem *regs, unsigned int window, struct rkdrm_found_port *port)
{
	unsigned int i;

	for (i = 0; i < CLUSTER_SUBS; i++) {
		void __iomem *sub = regs + CLUSTER_SUB(i);

		if (readl_relaxed(sub + CLUSTER_SUB_CONTROL) & WINDOW_ENABLE)
			rkdrm_found_window(port, window, readl_relaxed(sub + CLUSTER_ADDRESS),
					   size_of(sub + CLUSTER_STRIDE, sub + CLUSTER_SOURCE_SIZE),
					   true);
	}
}

bool vop2_survey(const struct vop2_soc *soc, void __iomem *regs, struct rkdrm_found_port *port)
{
	void __iomem *own = regs + PORT_BASE(port->id);
	unsigned int i, id = port->id;

	if (id >= soc->num_ports || readl_relaxed(own + PORT_CONTROL) & PORT_STANDBY)
		return false;

	port->dclk_name = vop2_dclk_names[id];
	port->h = rkdrm_axis_from_registers(readl_relaxed(own + PORT_H_TOTAL_SYNC),
					    readl_relaxed(own + PORT_H_ACTIVE));
	port->v = rkdrm_axis_from_registers(readl_relaxed(own + PORT_V_TOTAL_SYNC),
					    readl_relaxed(own + PORT_V_ACTIVE));
	port->interlaced = readl_relaxed(own + PORT_CONTROL) & PORT_INTERLACE;
	port->is_mcu = vop2_mcu_is_on(soc, regs, id);
	port->in_yuv = soc->has_own_overlays ?
		       readl_relaxed(regs + OWN_OVL(id) + OWN_OVL_CONTROL) & OWN_OVL_IN_YUV :
		       readl_relaxed(regs + OVL_CONTROL) & OVL_IN_YUV(id);

	for (i = 0; i < RKDRM_INTERFACE_COUNT; i++)
		if (soc->ports[id].interfaces & BIT(i) && feeds(soc, regs, id, i))
			port->interfaces |= BIT(i);

	vop2_for_each_window(i, soc) {
		if (vop2_survey_owner(soc, regs, i) != id)
			continue;

		if (soc->windows[i].kind == VOP2_CLUSTER)
			survey_cluster(regs + soc->windows[i].base, i, port);
		else
			survey_smart(regs + soc->windows[i].base, i, port);
	}

	return port->num_windows;
}
