/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_PANEL_SIMPLE_H
#define RKDRM_PANEL_SIMPLE_H

#include <linux/gpio/consumer.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>

#include <drm/drm_mipi_dsi.h>

#include "description.h"

struct simple_panel;

/* How a panel's sequences reach it. */
struct panel_bus {
	int (*send)(struct simple_panel *panel, const struct rkdrm_record *record);

	/* Optional: around the init sequence, or the exit one. */
	void (*begin)(struct simple_panel *panel, bool is_init);
	void (*end)(struct simple_panel *panel, bool is_init);

	bool traces_itself;
};

struct simple_panel {
	struct rkdrm_panel base;
	struct device *dev;
	const struct panel_description *desc;
	const struct panel_bus *bus;	/* NULL for a panel that takes no commands */
	void *bus_data;

	struct regulator *supply;
	struct gpio_desc *enable_gpio;
	struct gpio_desc *reset_gpio;
	struct gpio_desc *hpd_gpio;
	struct i2c_adapter *ddc;
	bool supply_enabled;
	struct drm_dsc_config *dsc;	/* NULL without compressed-data */

	struct mutex lock;		/* keeps the backlight's commands out of the sequences */
	bool listening;			/* between the init and the exit sequence */
};

/* panel.c */
struct simple_panel *simple_panel_create(struct device *dev, enum panel_kind kind,
					 const struct panel_bus *bus);
void simple_panel_log_notes(struct simple_panel *panel);
int devm_simple_panel_add(struct simple_panel *panel);
int simple_panel_power_up(struct simple_panel *panel);
void simple_panel_power_down(struct simple_panel *panel);
void simple_panel_send(struct simple_panel *panel, const struct rkdrm_sequence *sequence);

/* wiring.c */
int simple_panel_get_wiring(struct simple_panel *panel);
int simple_panel_get_pin(struct device *dev, const char *name, enum gpiod_flags flags,
			 struct gpio_desc **pin);
int simple_panel_set_power(struct simple_panel *panel, bool on);

/* dsc.c */
struct drm_dsc_config *simple_panel_create_dsc(struct device *dev, struct panel_description *desc);

/* dsi.c */
extern struct mipi_dsi_driver simple_panel_dsi_driver;

/* mcu.c */
struct simple_panel *simple_panel_create_mcu(struct device *dev);

/* spi_gpio.c */
struct simple_panel *simple_panel_create_spi_gpio(struct device *dev);

/* spi.c */
#if IS_ENABLED(CONFIG_SPI_MASTER)
int simple_panel_register_spi(void);
void simple_panel_unregister_spi(void);
#else
static inline int simple_panel_register_spi(void) { return 0; }
static inline void simple_panel_unregister_spi(void) { }
#endif

/* A word of three-wire SPI. */
#define SPI_WORD_BITS	9

static inline u16 simple_panel_spi_word(const struct rkdrm_record *record, u8 byte)
{
	return (record->type != RKDRM_RECORD_COMMAND) << 8 | byte;
}

#endif
