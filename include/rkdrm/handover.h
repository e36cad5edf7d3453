/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Taking over a display that the bootloader has left running. Until that is
 * settled, the core keeps on the power domains and the running clocks of every
 * controller, output and PHY. Documentation/boot-logo.rst has the whole story.
 */

#ifndef RKDRM_HANDOVER_H
#define RKDRM_HANDOVER_H

#include <linux/of.h>
#include <linux/phy/phy.h>

#include <rkdrm/lib/timing.h>

struct platform_device;

/* A port that is out of standby with a window open, as its registers show it. */
struct rkdrm_found_port {
	unsigned int id;		/* of its node in the graph */
	const char *dclk_name;
	struct rkdrm_axis h, v;		/* of a field, if it is interlaced */
	bool interlaced;
	unsigned long interfaces;
	bool in_yuv;			/* the overlay works in that */
	bool is_mcu;

	unsigned int num_windows;
	unsigned int window;		/* one of those */
	u64 start, end;			/* they read nothing outside these addresses */
};

/* Fills in the rest of @port, for its id. False if that does not run, or the VOP lacks it. */
typedef bool rkdrm_look_fn(struct platform_device *pdev, const void *match_data, void __iomem *regs,
			   struct rkdrm_found_port *port);

/* For a controller's module, before it registers its driver: a probe starts the IOMMU. */
void rkdrm_handover_survey(const struct of_device_id *matches, rkdrm_look_fn *look);

/* For a bind: what was found on port @id of @dev, or NULL. */
const struct rkdrm_found_port *rkdrm_handover_found(struct device *dev, unsigned int id);

/* While this is true, a probe or a power-up must not reset a link that it finds running. */
bool rkdrm_handover_is_pending(void);

/* From the two registers that both generations of VOP have for an axis. */
static inline struct rkdrm_axis rkdrm_axis_from_registers(u32 total_and_sync, u32 start_and_end)
{
	u32 sync = total_and_sync & 0xffff, start = start_and_end >> 16, end = start_and_end & 0xffff;

	return (struct rkdrm_axis){
		.active = end - start,
		.front_porch = (total_and_sync >> 16) - end,
		.sync_len = sync,
		.back_porch = start - sync,
	};
}

/* Counts an open window that reads @size bytes from @address. */
static inline void rkdrm_found_window(struct rkdrm_found_port *port, unsigned int window, u32 address,
				      u64 size, bool from_bottom)
{
	u64 start = from_bottom ? address - min_t(u64, address, size) : address;

	port->start = port->num_windows++ ? min(port->start, start) : start;
	port->end = max(port->end, address + size);
	port->window = window;
}

/* In a PHY's submode: it runs already, so its next power_on takes its clocks and writes nothing. */
#define RKDRM_PHY_INHERIT	BIT(30)

static inline int rkdrm_phy_inherit(struct phy *phy, enum phy_mode mode, int submode)
{
	return phy_set_mode_ext(phy, mode, submode | RKDRM_PHY_INHERIT) ?: phy_power_on(phy);
}

#endif
