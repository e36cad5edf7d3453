/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_PANEL_SIMPLE_H
#define RKDRM_PANEL_SIMPLE_H

#include <linux/mutex.h>
#include <linux/platform_device.h>

#include <drm/drm_mipi_dsi.h>
#include <drm/drm_panel.h>

#include "description.h"

struct simple_panel;

/* How a panel's sequences reach it. */
struct panel_bus {
	int (*send)(struct simple_panel *panel, const struct rkdrm_record *record);
};

struct simple_panel {
	struct drm_panel base;
	const struct panel_description *desc;
	const struct panel_bus *bus;	/* NULL for a panel that takes no commands */

	struct regulator *supply;
	struct gpio_desc *enable_gpio;
	struct gpio_desc *reset_gpio;
	struct gpio_desc *hpd_gpio;
	struct i2c_adapter *ddc;
	bool supply_enabled;

	struct mutex lock;		/* keeps the backlight's commands out of the sequences */
	bool listening;			/* between the init and the exit sequence */
};

/* panel.c */
struct simple_panel *simple_panel_create(struct device *dev, enum panel_kind kind,
					 const struct panel_bus *bus);
void simple_panel_log_notes(struct simple_panel *panel);

/* wiring.c */
int simple_panel_get_wiring(struct simple_panel *panel);
int simple_panel_set_power(struct simple_panel *panel, bool on);

/* dsi.c */
extern struct mipi_dsi_driver simple_panel_dsi_driver;

#endif
