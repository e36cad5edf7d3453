// SPDX-License-Identifier: GPL-2.0-only
/* What the ports share: power and the bus clocks. */

#include <linux/pm_runtime.h>

#include <rkdrm/runtime_pm.h>

#include "vop2.h"

static void reset_windows(struct vop2 *vop2)
{
	unsigned int i;

	vop2_for_each_window(i, vop2->soc) {
		struct vop2_window *window = &vop2->windows[i];

		if (test_bit(i, &vop2->inherited_windows))
			continue;

		bitmap_clear(vop2->shadow_valid, window->desc->base / 4, WINDOW_SIZE / 4);
		window->type->reset(window);
	}
}

/* What a VOP with an overlay for each port has besides. */
static void initialise_controls(struct vop2 *vop2)
{
	vop2_update_control(vop2, SYS_FRAME_CONTROL, FRAME_LATCHES_ON_FIELD | FRAME_SYNC_CHOICE, 0);
	vop2_update_control(vop2, SYS_IOMMU_CHOICE, IOMMU_SECOND_KIND, 0);
	vop2_update(vop2, SYS_TABLE_FETCH, TABLE_FETCH_ON_BUS_1, 0);

	/* The first would stop aclk under the post scaler, and the second a single capture. */
	vop2_update(vop2, SYS_AUTO_GATING, AUTO_GATING_BUS_CLOCK | AUTO_GATING_WRITEBACK, 0);
}

/* The block may have lost its registers, or still hold a bootloader's, which an @heir keeps. */
static void initialise(struct vop2 *vop2, struct vop2_port *heir)
{
	bitmap_zero(vop2->shadow_valid, ARRAY_SIZE(vop2->shadow));

	if (vop2->soc->needs_otp_windows)
		vop2_set(vop2, SYS_OTP_WINDOWS, OTP_WINDOWS_ENABLE);

	writel_relaxed(CONFIG_DONE_ENABLE, vop2->regs + SYS_CONFIG_DONE);

	/* With automatic gating the picture shifts when a window opens. */
	vop2_update(vop2, SYS_AUTO_GATING, AUTO_GATING_ENABLE, 0);
	if (vop2->soc->has_own_overlays)
		initialise_controls(vop2);

	vop2->gamma_port = NULL;

	if (heir) {
		vop2_handover_begin(heir);
	} else {
		vop2_interfaces_reset(vop2);
		vop2->overlay->reset(vop2);
	}

	if (!vop2->soc->num_domains)
		reset_windows(vop2);

	vop2_irq_reset(vop2, true);
}

/* From before a port's first frame until before its last. */
void vop2_port_needs_windows(struct vop2_port *port, bool needs)
{
	struct vop2 *vop2 = port->vop2;

	if (!vop2->soc->num_domains)
		return;

	guard(mutex)(&vop2->lock);

	if (needs && !vop2->ports_running) {
		vop2_window_domains_on(vop2);
		reset_windows(vop2);
	} else if (!needs && vop2->ports_running == BIT(port->id)) {
		vop2_window_domains_off(port);
	}

	__assign_bit(port->id, &vop2->ports_running, needs);
}

static unsigned long usual_bus_hz(struct vop2 *vop2)
{
	return vop2->slow_bus_hz ?: clk_get_rate(vop2->bus_clocks[VOP2_ACLK].clk);
}

static bool needs_fast_bus(struct vop2 *vop2, const struct rkdrm_timing *timing)
{
	unsigned long hz = usual_bus_hz(vop2);

	return hz < vop2->soc->fast_bus_hz &&
	       (timing->pixel_hz > VOP2_4K60_HZ || timing->pixel_hz / VOP2_BUS_PIXELS > hz);
}

/* That another port has raised it is nothing to count on. */
unsigned long vop2_bus_hz(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	struct vop2 *vop2 = ((struct vop2_port *)crtc->hw)->vop2;
	struct clk *aclk = vop2->bus_clocks[VOP2_ACLK].clk;

	if (!vop2->soc->fast_bus_hz)
		return clk_get_rate(aclk);

	guard(mutex)(&vop2->lock);

	if (!needs_fast_bus(vop2, &state->timing))
		return usual_bus_hz(vop2);

	return max_t(long, clk_round_rate(aclk, vop2->soc->fast_bus_hz), usual_bus_hz(vop2));
}

/* It stays so until all ports are off, and the IOMMU starts and stops at the usual rate. */
static void raise_bus_clock(struct vop2 *vop2)
{
	struct clk *aclk = vop2->bus_clocks[VOP2_ACLK].clk;
	int ret;

	vop2->slow_bus_hz = usual_bus_hz(vop2);
	ret = clk_set_rate(aclk, vop2->soc->fast_bus_hz);
	if (ret)
		dev_err(vop2->part.dev, "cannot raise aclk to %u Hz: %pe\n", vop2->soc->fast_bus_hz,
			ERR_PTR(ret));
}

static int power_on(struct vop2 *vop2, struct vop2_port *heir)
{
	struct device *dev = vop2->part.dev;
	int ret;

	/* This starts the IOMMU too. */
	ret = rkdrm_runtime_get(dev);
	if (ret)
		return ret;

	ret = clk_bulk_prepare_enable(ARRAY_SIZE(vop2->bus_clocks), vop2->bus_clocks);
	if (ret) {
		pm_runtime_put_sync(dev);
		return ret;
	}

	initialise(vop2, heir);
	return 0;
}

static void power_off(struct vop2 *vop2)
{
	if (vop2->slow_bus_hz)
		clk_set_rate(vop2->bus_clocks[VOP2_ACLK].clk, vop2->slow_bus_hz);
	vop2->slow_bus_hz = 0;

	clk_bulk_disable_unprepare(ARRAY_SIZE(vop2->bus_clocks), vop2->bus_clocks);
	pm_runtime_put_sync(vop2->part.dev);
}

int vop2_port_power_on(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	struct vop2 *vop2 = port->vop2;
	struct vop2_port *half;

	guard(mutex)(&vop2->lock);

	if (!vop2->ports_on) {
		int ret = power_on(vop2, state->inherits ? port : NULL);

		if (ret) {
			dev_err(vop2->part.dev, "cannot power up: %pe\n", ERR_PTR(ret));
			return ret;
		}
	}

	set_bit(port->id, &vop2->ports_on);
	if (needs_fast_bus(vop2, &state->timing))
		raise_bus_clock(vop2);

	vop2_splice_set(port, state->route.spliced);
	vop2_for_each_half(half, port)
		half->cut = vop2->overlay->cut(half, state->route.spliced);

	if (state->inherits) {
		vop2_handover_connect(port, state);
		return 0;
	}

	vop2_interfaces_connect(port, state);
	vop2->overlay->enable(port, rkdrm_pixel_bus_is_yuv(&state->route.bus));
	return 0;
}

void vop2_port_power_off(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;

	guard(mutex)(&vop2->lock);

	vop2_interfaces_disconnect(port);
	vop2_splice_set(port, false);

	if (vop2->ports_on == BIT(port->id))
		vop2_irq_reset(vop2, false);

	clear_bit(port->id, &vop2->ports_on);
	synchronize_irq(vop2->irq);
	if (port->irq)
		synchronize_irq(port->irq);

	if (!vop2->ports_on)
		power_off(vop2);
}
