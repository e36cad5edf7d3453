// SPDX-License-Identifier: GPL-2.0-only
/* Reads what a bootloader has a VOP show, before its driver has probed. */

#include <linux/bitfield.h>

#include <rkdrm/handover.h>

#include "vop.h"

#define LINES	GENMASK(28, 16)	/* of a size, less one */

static u32 get(void __iomem *regs, struct vop_field field)
{
	if (!field.width)
		return 0;

	return readl_relaxed(regs + field.offset) >> field.shift & GENMASK(field.width - 1, 0);
}

static bool is_on(void __iomem *regs, const struct vop_interface_desc *interface)
{
	return interface->enable.width ? get(regs, interface->enable) : vop_interface_exists(interface);
}

static void survey_window(const struct vop_window_desc *window, unsigned int number,
			  void __iomem *regs, struct rkdrm_found_port *port)
{
	const struct vop_area_desc *area;

	if (window->any_area.width && !get(regs, window->any_area))
		return;

	for (area = window->areas; area < window->areas + RKDRM_MAX_AREAS; area++) {
		u32 size = get(regs, window->scaler.source_size) ?: get(regs, area->size);
		u64 lines = (u64)(FIELD_GET(LINES, size) + 1) << port->interlaced;

		if (get(regs, area->enable))
			rkdrm_found_window(port, number, get(regs, area->address),
					   lines * 4 * get(regs, area->stride),
					   get(regs, window->from_bottom));
	}
}

bool vop_survey(const struct vop_soc *soc, void __iomem *regs, struct rkdrm_found_port *port)
{
	const struct vop_fields *fields = soc->fields;
	unsigned int i;

	if (get(regs, fields->standby))
		return false;

	port->dclk_name = "dclk_vop";
	port->h = rkdrm_axis_from_registers(get(regs, fields->h_total_sync),
					    get(regs, fields->h_active));
	port->v = rkdrm_axis_from_registers(get(regs, fields->v_total_sync),
					    get(regs, fields->v_active));
	port->interlaced = get(regs, fields->interlace);
	port->in_yuv = get(regs, fields->overlay_in_yuv);
	port->is_mcu = rkdrm_mcu_bus_is_on(soc->mcu, regs);

	for (i = 0; i < RKDRM_INTERFACE_COUNT; i++)
		if (is_on(regs, &fields->interfaces[i]))
			port->interfaces |= BIT(i);

	for (i = 0; i < VOP_MAX_WINDOWS; i++)
		if (soc->windows[i])
			survey_window(soc->windows[i], i, regs, port);

	return port->num_windows;
}
