// SPDX-License-Identifier: GPL-2.0-only
/* Command mode: each pulse of the panel's TE pin starts a frame. */

#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>

#include <rkdrm/crtc.h>
#include <rkdrm/panel.h>

#include "dsi.h"

static irqreturn_t tear_interrupt(int irq, void *data)
{
	struct dsi_host *dsi = data;

	rkdrm_crtc_trigger(dsi->crtc);
	return IRQ_HANDLED;
}

static struct gpio_desc *get_pin(struct device_node *node)
{
	return fwnode_gpiod_get_index(of_fwnode_handle(node), "te", 0, GPIOD_IN, "te");
}

/* Rockchip's trees name it in the host's node, and mainline's in the panel's. NULL if neither. */
static struct gpio_desc *find_pin(struct dsi_host *dsi)
{
	struct gpio_desc *pin = get_pin(dsi->dev->of_node);

	if (pin != ERR_PTR(-ENOENT))
		return pin;

	/* A panel's own driver may have taken it. */
	pin = get_pin(dsi->sink_node);
	if (pin == ERR_PTR(-ENOENT) || (pin == ERR_PTR(-EBUSY) && !dsi->link.vendor_tuned))
		return NULL;

	return pin;
}

static int listen(struct dsi_host *dsi, struct device *sink, struct gpio_desc *pin)
{
	unsigned long edge;
	int ret;

	edge = gpiod_is_active_low(pin) ? IRQF_TRIGGER_FALLING : IRQF_TRIGGER_RISING;

	ret = gpiod_to_irq(pin);
	if (ret >= 0)
		ret = request_any_context_irq(ret, tear_interrupt, edge | IRQF_NO_AUTOEN,
					      dev_name(dsi->dev), dsi);
	if (ret < 0) {
		gpiod_put(pin);
		return dev_err_probe(sink, ret, "te-gpios: the pin gives no interrupt\n");
	}

	dsi->tear = pin;
	dsi->pacing = RKDRM_PACE_TRIGGER;
	return 0;
}

/* Without TE the port runs freely, and @note says why. */
int dsi_tear_get(struct dsi_host *dsi, struct mipi_dsi_device *device, struct rkdrm_reason *note)
{
	struct gpio_desc *pin;

	if (dsi_mode_flags(device) & MIPI_DSI_MODE_VIDEO ||
	    of_property_present(dsi->dev->of_node, "disable-hold-mode"))
		return 0;

	pin = dsi->desc->ports_cannot_wait ? NULL : find_pin(dsi);
	if (IS_ERR(pin))
		return dev_err_probe(&device->dev, PTR_ERR(pin), "te-gpios: cannot get the pin\n");
	if (pin)
		return listen(dsi, &device->dev, pin);

	if (dsi->desc->has_te_pin) {
		dsi->pacing = RKDRM_PACE_TE;
		return 0;
	}

	rkdrm_note(note, "dsi,flags is %#lx, without the video bit 0x1, and %s; frames may tear",
		   device->mode_flags, dsi->desc->ports_cannot_wait ?
		   "this SoC cannot wait for TE" : "there is no te-gpios");
	return 0;
}

void dsi_tear_put(struct dsi_host *dsi)
{
	dsi->pacing = RKDRM_PACE_FREE;
	if (!dsi->tear)
		return;

	free_irq(gpiod_to_irq(dsi->tear), dsi);
	gpiod_put(dsi->tear);
	dsi->tear = NULL;
}

void dsi_tear_enable(struct dsi_host *dsi)
{
	if (dsi->tear)
		enable_irq(gpiod_to_irq(dsi->tear));
}

void dsi_tear_disable(struct dsi_host *dsi)
{
	if (dsi->tear)
		disable_irq(gpiod_to_irq(dsi->tear));
}
