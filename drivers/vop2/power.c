// SPDX-License-Identifier: GPL-2.0-only
/* What the ports share: power, the bus clocks, and the switch to the interfaces. */

#include <linux/pm_runtime.h>

#include "vop2.h"

#define INTERFACE_PORT_FIELD	GENMASK(1, 0)

/* The block may have lost its registers, or still hold a bootloader's. */
static void initialise(struct vop2 *vop2)
{
	unsigned int i;

	bitmap_zero(vop2->shadow_valid, ARRAY_SIZE(vop2->shadow));

	if (vop2->soc->needs_otp_windows)
		vop2_set(vop2, SYS_OTP_WINDOWS, OTP_WINDOWS_ENABLE);

	writel_relaxed(CONFIG_DONE_ENABLE, vop2->regs + SYS_CONFIG_DONE);

	/* With automatic gating the picture shifts when a window opens. */
	vop2_update(vop2, SYS_AUTO_GATING, AUTO_GATING_ENABLE, 0);

	vop2->interface_enable = 0;
	vop2->interface_polarity = INTERFACE_IMMEDIATE;
	vop2->gamma_port = NULL;

	vop2_layers_reset(vop2);
	for (i = 0; i < vop2->soc->num_windows; i++)
		vop2->windows[i].type->reset(&vop2->windows[i]);

	vop2_irq_reset(vop2, true);
}

static int power_on(struct vop2 *vop2)
{
	struct device *dev = vop2->part.dev;
	int ret;

	/* This starts the IOMMU too. */
	ret = pm_runtime_resume_and_get(dev);
	if (ret)
		return ret;

	ret = clk_bulk_prepare_enable(ARRAY_SIZE(vop2->bus_clocks), vop2->bus_clocks);
	if (ret) {
		pm_runtime_put_sync(dev);
		return ret;
	}

	initialise(vop2);
	return 0;
}

static void power_off(struct vop2 *vop2)
{
	clk_bulk_disable_unprepare(ARRAY_SIZE(vop2->bus_clocks), vop2->bus_clocks);
	pm_runtime_put_sync(vop2->part.dev);
}

/* The parallel pins carry plain RGB unless one of the BT encoders is on. */
static void set_bt_encoder(struct vop2 *vop2, const struct rkdrm_pixel_bus *bus)
{
	u32 luma_first = 0;

	vop2->interface_enable &= ~(INTERFACE_BT656 | INTERFACE_BT1120);

	if (bus->packing == RKDRM_PACK_BT656) {
		vop2->interface_enable |= INTERFACE_BT656;
		luma_first = BT656_LUMA_FIRST;
	} else if (bus->packing == RKDRM_PACK_BT1120) {
		vop2->interface_enable |= INTERFACE_BT1120;
		luma_first = BT1120_LUMA_FIRST;
	}

	vop2_set(vop2, SYS_INTERFACE_CONTROL, bus->luma_first ? luma_first : 0);
}

static void connect_interface(struct vop2_port *port, const struct rkdrm_route *route)
{
	struct vop2 *vop2 = port->vop2;
	const struct vop2_interface_desc *interface = &vop2->soc->interfaces[route->interface];
	u32 polarity = (route->hsync_positive ? POLARITY_HSYNC_POSITIVE : 0) |
		       (route->vsync_positive ? POLARITY_VSYNC_POSITIVE : 0) |
		       (route->de_negative ? POLARITY_DE_NEGATIVE : 0);

	port->interface = route->interface;
	if (route->interface == RKDRM_INTERFACE_RGB)
		set_bt_encoder(vop2, &route->bus);

	vop2->interface_polarity &= ~(POLARITY_FIELD << interface->polarity_shift);
	vop2->interface_polarity |= polarity << interface->polarity_shift;
	vop2_set(vop2, SYS_INTERFACE_POLARITY, vop2->interface_polarity);

	vop2->interface_enable &= ~(INTERFACE_PORT_FIELD << interface->port_shift);
	vop2->interface_enable |= port->id << interface->port_shift | BIT(interface->enable_bit);
	vop2_set(vop2, SYS_INTERFACE_ENABLE, vop2->interface_enable);
}

int vop2_port_power_on(struct vop2_port *port, const struct rkdrm_route *route)
{
	struct vop2 *vop2 = port->vop2;

	guard(mutex)(&vop2->lock);

	if (!vop2->ports_on) {
		int ret = power_on(vop2);

		if (ret) {
			dev_err(vop2->part.dev, "cannot power up: %pe\n", ERR_PTR(ret));
			return ret;
		}
	}

	set_bit(port->id, &vop2->ports_on);
	connect_interface(port, route);
	vop2_update(vop2, OVL_CONTROL, OVL_IN_YUV(port->id),
		    rkdrm_pixel_bus_is_yuv(&route->bus) ? OVL_IN_YUV(port->id) : 0);
	return 0;
}

void vop2_port_power_off(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;

	guard(mutex)(&vop2->lock);

	vop2->interface_enable &= ~BIT(vop2->soc->interfaces[port->interface].enable_bit);
	if (port->interface == RKDRM_INTERFACE_RGB)
		vop2->interface_enable &= ~(INTERFACE_BT656 | INTERFACE_BT1120);
	vop2_set(vop2, SYS_INTERFACE_ENABLE, vop2->interface_enable);

	if (vop2->ports_on == BIT(port->id))
		vop2_irq_reset(vop2, false);

	clear_bit(port->id, &vop2->ports_on);
	synchronize_irq(vop2->irq);

	if (!vop2->ports_on)
		power_off(vop2);
}
