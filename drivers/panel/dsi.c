// SPDX-License-Identifier: GPL-2.0-only
/* simple-panel-dsi: sequences as DSI packets, and the backlight through DCS. */

#include <linux/backlight.h>
#include <linux/module.h>

#include <video/mipi_display.h>

#include "panel.h"

#define MAX_BRIGHTNESS	255

/*
 * The DSI helpers take the speed from the device's flags, which a backlight
 * would have to change under everyone else.
 */
static ssize_t transfer(struct simple_panel *panel, struct mipi_dsi_msg *msg, bool low_power)
{
	struct mipi_dsi_device *dsi = to_mipi_dsi_device(panel->dev);

	msg->channel = dsi->channel;
	msg->flags = low_power ? MIPI_DSI_MSG_USE_LPM : 0;

	return dsi->host->ops->transfer(dsi->host, msg);
}

static int send_record(struct simple_panel *panel, const struct rkdrm_record *record)
{
	struct rkdrm_dsi_packet packet;
	struct mipi_dsi_msg msg = { };
	ssize_t ret;

	if (!rkdrm_record_to_dsi(record, &packet))
		return 0;

	msg.type = packet.type;
	msg.tx_buf = packet.payload;
	msg.tx_len = packet.length;
	ret = transfer(panel, &msg, panel->desc->dsi_flags & MIPI_DSI_MODE_LPM);

	return ret < 0 ? ret : 0;
}

static const struct panel_bus dsi_bus = {
	.send = send_record,
	.traces_itself = true,
};

/* In HS and with two bytes, as on Rockchip's kernel. */
static int dcs_set_brightness(struct backlight_device *backlight)
{
	const u8 command[] = {
		MIPI_DCS_SET_DISPLAY_BRIGHTNESS, backlight_get_brightness(backlight), 0,
	};
	struct mipi_dsi_msg msg = {
		.type = MIPI_DSI_DCS_LONG_WRITE,
		.tx_buf = command,
		.tx_len = sizeof(command),
	};
	struct simple_panel *panel = bl_get_data(backlight);
	ssize_t ret;

	guard(mutex)(&panel->lock);

	ret = panel->listening ? transfer(panel, &msg, false) : 0;
	return ret < 0 ? ret : 0;
}

static int dcs_get_brightness(struct backlight_device *backlight)
{
	static const u8 command = MIPI_DCS_GET_DISPLAY_BRIGHTNESS;
	struct simple_panel *panel = bl_get_data(backlight);
	u8 brightness = 0;
	struct mipi_dsi_msg msg = {
		.type = MIPI_DSI_DCS_READ,
		.tx_buf = &command,
		.tx_len = sizeof(command),
		.rx_buf = &brightness,
		.rx_len = sizeof(brightness),
	};
	ssize_t ret;

	guard(mutex)(&panel->lock);

	ret = panel->listening ? transfer(panel, &msg, false) : 0;
	return ret < 0 ? ret : brightness;
}

static const struct backlight_ops dcs_backlight_ops = {
	.update_status = dcs_set_brightness,
	.get_brightness = dcs_get_brightness,
};

static int add_dcs_backlight(struct simple_panel *panel)
{
	static const struct backlight_properties properties = {
		.type = BACKLIGHT_RAW,
		.brightness = MAX_BRIGHTNESS,
		.max_brightness = MAX_BRIGHTNESS,
	};
	struct device *dev = panel->dev;
	struct backlight_device *backlight;

	backlight = devm_backlight_device_register(dev, dev_name(dev), dev, panel,
						   &dcs_backlight_ops, &properties);
	if (IS_ERR(backlight))
		return PTR_ERR(backlight);

	panel->base.base.backlight = backlight;
	return backlight_disable(backlight);
}

static int dsi_panel_probe(struct mipi_dsi_device *dsi)
{
	struct simple_panel *panel = simple_panel_create(&dsi->dev, PANEL_DSI, &dsi_bus);
	int ret;

	if (IS_ERR(panel))
		return PTR_ERR(panel);

	if (!panel->base.base.backlight) {
		ret = add_dcs_backlight(panel);
		if (ret)
			return ret;
	}

	dsi->lanes = panel->desc->dsi_lanes;
	dsi->format = panel->desc->dsi_format;
	dsi->mode_flags = panel->desc->dsi_flags;
	dsi->dsc = panel->dsc;

	drm_panel_add(&panel->base.base);

	ret = mipi_dsi_attach(dsi);
	if (ret) {
		drm_panel_remove(&panel->base.base);
		return ret;
	}

	simple_panel_log_notes(panel);
	return 0;
}

static void dsi_panel_remove(struct mipi_dsi_device *dsi)
{
	struct simple_panel *panel = mipi_dsi_get_drvdata(dsi);

	mipi_dsi_detach(dsi);
	drm_panel_remove(&panel->base.base);
}

static const struct of_device_id dsi_panel_of_match[] = {
	{ .compatible = RKDRM_PANEL_DSI_COMPATIBLE },
	{ }
};
MODULE_DEVICE_TABLE(of, dsi_panel_of_match);

struct mipi_dsi_driver simple_panel_dsi_driver = {
	.probe = dsi_panel_probe,
	.remove = dsi_panel_remove,
	.driver = {
		.name = RKDRM_PANEL_DSI_DRIVER,
		.of_match_table = dsi_panel_of_match,
	},
};
