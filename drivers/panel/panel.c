// SPDX-License-Identifier: GPL-2.0-only
/* A described panel as a drm_panel: its modes, and its steps in the order of Rockchip's kernel. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/iopoll.h>

#include <drm/drm_edid.h>
#include <drm/drm_modes.h>

#include <rkdrm/debug.h>

#include "panel.h"

#define HPD_TIMEOUT_MS		2000
/* After so many commands have failed, the rest would only run into their timeouts too. */
#define MAX_FAILURES		3

static struct simple_panel *to_simple_panel(struct drm_panel *base)
{
	return container_of(base, struct simple_panel, base.base);
}

/* msleep() would add up to two jiffies to each of a sequence's many delays. */
static void sleep_ms(unsigned long ms)
{
	if (ms)
		usleep_range(ms * USEC_PER_MSEC, ms * USEC_PER_MSEC + 100);
}

static void delay(struct simple_panel *panel, enum panel_delay which)
{
	if (which == DELAY_UNPREPARE || !panel->base.inherited)
		sleep_ms(panel->desc->delay_ms[which]);
}

/* A failed command stops nothing else: the panel may light anyway, and must still go off. */
void simple_panel_send(struct simple_panel *panel, const struct rkdrm_sequence *sequence)
{
	unsigned int number = 0, failures = 0;
	struct rkdrm_record record;
	size_t offset = 0;

	while (panel->bus && failures < MAX_FAILURES &&
	       rkdrm_sequence_next(sequence, &offset, &record)) {
		int ret = panel->bus->send(panel, &record);

		if (!panel->bus->traces_itself)
			rkdrm_trace_panel_command(panel->dev, record.type, record.payload,
						  record.length, ret);

		number++;
		if (ret && !failures++)
			dev_err(panel->dev, "%s: record %u was not sent: %pe\n",
				sequence->name, number, ERR_PTR(ret));

		sleep_ms(record.delay_ms);
	}
}

static void send_init_or_exit(struct simple_panel *panel, bool is_init)
{
	const struct panel_bus *bus = panel->bus;

	guard(mutex)(&panel->lock);

	if (bus && bus->begin)
		bus->begin(panel, is_init);
	if (!panel->base.inherited)
		simple_panel_send(panel, is_init ? &panel->desc->init : &panel->desc->exit);
	if (bus && bus->end)
		bus->end(panel, is_init);

	panel->listening = is_init;
}

static int wait_for_hpd(struct simple_panel *panel)
{
	int level;

	if (!panel->hpd_gpio)
		return 0;

	readx_poll_timeout(gpiod_get_value_cansleep, panel->hpd_gpio, level, level, 1000,
			   HPD_TIMEOUT_MS * USEC_PER_MSEC);
	if (level > 0)
		return 0;

	dev_err(panel->dev, "hpd-gpios did not rise within %u ms of power\n", HPD_TIMEOUT_MS);
	return -ETIMEDOUT;
}

void simple_panel_power_down(struct simple_panel *panel)
{
	gpiod_direction_output(panel->reset_gpio, 1);
	gpiod_direction_output(panel->enable_gpio, 0);
	simple_panel_set_power(panel, false);
	delay(panel, DELAY_UNPREPARE);
}

/* Returns when the panel is ready for commands. */
int simple_panel_power_up(struct simple_panel *panel)
{
	int ret;

	ret = simple_panel_set_power(panel, true);
	if (ret || panel->base.inherited)
		return ret;

	gpiod_direction_output(panel->enable_gpio, 1);
	delay(panel, DELAY_PREPARE);

	ret = wait_for_hpd(panel);
	if (ret) {
		simple_panel_power_down(panel);
		return ret;
	}

	gpiod_direction_output(panel->reset_gpio, 1);
	delay(panel, DELAY_RESET);
	gpiod_direction_output(panel->reset_gpio, 0);
	delay(panel, DELAY_INIT);
	return 0;
}

static int panel_prepare(struct drm_panel *base)
{
	struct simple_panel *panel = to_simple_panel(base);
	int ret = simple_panel_power_up(panel);

	if (!ret)
		send_init_or_exit(panel, true);

	return ret;
}

/* The DRM core switches the backlight on after this, and off before the next. */
static int panel_enable(struct drm_panel *base)
{
	delay(to_simple_panel(base), DELAY_ENABLE);
	return 0;
}

static int panel_disable(struct drm_panel *base)
{
	delay(to_simple_panel(base), DELAY_DISABLE);
	return 0;
}

static int panel_unprepare(struct drm_panel *base)
{
	struct simple_panel *panel = to_simple_panel(base);

	send_init_or_exit(panel, false);
	simple_panel_power_down(panel);
	return 0;
}

/* Only who has enabled a regulator can disable it. */
static void panel_hold(struct rkdrm_panel *base)
{
	simple_panel_set_power(to_simple_panel(&base->base), true);
}

static void panel_halt(struct rkdrm_panel *base)
{
	simple_panel_power_down(to_simple_panel(&base->base));
}

static int add_edid_modes(struct simple_panel *panel, struct drm_connector *connector)
{
	const struct drm_edid *edid = drm_edid_read_ddc(connector, panel->ddc);
	struct drm_display_mode *mode;
	int count = compat_edid_add_modes(connector, edid);

	drm_edid_free(edid);

	if (panel->desc->facts.num_timings)
		list_for_each_entry(mode, &connector->probed_modes, head)
			mode->type &= ~DRM_MODE_TYPE_PREFERRED;

	return count;
}

static void fill_display_info(const struct panel_description *desc, struct drm_display_info *info)
{
	if (desc->facts.num_timings)
		drm_bus_flags_from_videomode(&desc->facts.timings[0], &info->bus_flags);
	if (desc->facts.bus_format)
		drm_display_info_set_bus_formats(info, &desc->facts.bus_format, 1);

	/* What the node leaves out may have come from an EDID. */
	info->bpc = desc->facts.bpc ?: info->bpc;
	info->width_mm = desc->width_mm ?: info->width_mm;
	info->height_mm = desc->height_mm ?: info->height_mm;
}

static int panel_get_modes(struct drm_panel *base, struct drm_connector *connector)
{
	struct simple_panel *panel = to_simple_panel(base);
	const struct panel_description *desc = panel->desc;
	int count = panel->ddc ? add_edid_modes(panel, connector) : 0;
	unsigned int i;

	for (i = 0; i < desc->facts.num_timings; i++, count++) {
		struct drm_display_mode *mode = drm_mode_create(connector->dev);

		if (!mode)
			break;

		drm_display_mode_from_videomode(&desc->facts.timings[i], mode);
		mode->clock = rkdrm_panel_mode_clock(&panel->base, &desc->facts.timings[i]);
		mode->type = DRM_MODE_TYPE_DRIVER | (i ? 0 : DRM_MODE_TYPE_PREFERRED);
		drm_mode_probed_add(connector, mode);
	}

	fill_display_info(desc, &connector->display_info);
	return count;
}

static enum drm_panel_orientation panel_get_orientation(struct drm_panel *base)
{
	return to_simple_panel(base)->desc->orientation;
}

static const struct drm_panel_funcs panel_funcs = {
	.prepare = panel_prepare,
	.enable = panel_enable,
	.disable = panel_disable,
	.unprepare = panel_unprepare,
	.get_modes = panel_get_modes,
	.get_orientation = panel_get_orientation,
};

struct simple_panel *simple_panel_create(struct device *dev, enum panel_kind kind,
					 const struct panel_bus *bus)
{
	struct panel_description *desc = devm_kzalloc(dev, sizeof(*desc), GFP_KERNEL);
	struct simple_panel *panel;
	struct rkdrm_reason why;
	int ret;

	if (!desc)
		return ERR_PTR(-ENOMEM);

	if (panel_read_description(dev->of_node, kind, desc, &why))
		return ERR_PTR(rkdrm_refuse_panel(dev, dev->of_node, &why));

	panel = devm_drm_panel_alloc(dev, struct simple_panel, base.base, &panel_funcs,
				     desc->connector_type);
	if (IS_ERR(panel))
		return panel;

	panel->dsc = desc->compressed ? simple_panel_create_dsc(dev, desc) : NULL;
	if (IS_ERR(panel->dsc))
		return ERR_CAST(panel->dsc);

	panel->base.facts = &desc->facts;
	panel->base.clocks_per_pixel = 1;
	panel->base.hold = panel_hold;
	panel->base.halt = panel_halt;
	panel->dev = dev;
	panel->desc = desc;
	panel->bus = bus;
	mutex_init(&panel->lock);
	dev_set_drvdata(dev, panel);

	ret = simple_panel_get_wiring(panel);
	return ret ? ERR_PTR(ret) : panel;
}

/* For the end of a probe, which may have been deferred many times. */
void simple_panel_log_notes(struct simple_panel *panel)
{
	const struct panel_description *desc = panel->desc;
	unsigned int i;

	for (i = 0; i < NUM_NOTES; i++)
		if (rkdrm_noted(&desc->notes[i]))
			dev_warn(panel->dev, "%pOF: %s\n", desc->facts.node, desc->notes[i].text);
}

static void remove_panel(void *base)
{
	drm_panel_remove(base);
}

/* The last step of a probe. Its output lets go of the panel before the driver does. */
int devm_simple_panel_add(struct simple_panel *panel)
{
	if (!panel->base.identify)
		simple_panel_log_notes(panel);

	drm_panel_add(&panel->base.base);
	return devm_add_action_or_reset(panel->dev, remove_panel, &panel->base.base);
}
