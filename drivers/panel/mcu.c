// SPDX-License-Identifier: GPL-2.0-only
/* An MCU panel: its sequences over the controller's bus, TE, and what it answers to reads. */

#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/seq_file.h>

#include "mcu.h"

static void read_byte(struct mcu_panel *mcu, struct rkdrm_mcu *bus)
{
	struct mcu_reads *reads = &mcu->reading;
	u8 value;

	if (!bus->ops->read) {
		if (!mcu->reads_explained)
			dev_warn(mcu->panel->dev, "%pOF: the sequences' reads are skipped; this SoC's MCU bus only writes\n",
				 mcu->panel->desc->facts.node);
		mcu->reads_explained = true;
		return;
	}

	value = bus->ops->read(bus);

	if (reads->count < MCU_MAX_READS) {
		reads->bytes[reads->count].command = mcu->last_command;
		reads->bytes[reads->count].value = value;
		reads->bytes[reads->count].is_first = mcu->after_command || !reads->count;
		reads->count++;
	}

	mcu->after_command = false;
}

static int send_record(struct simple_panel *panel, const struct rkdrm_record *record)
{
	struct rkdrm_mcu *bus = panel->base.mcu;
	struct mcu_panel *mcu = panel->bus_data;
	unsigned int i;

	for (i = 0; i < record->length; i++) {
		if (record->type == RKDRM_RECORD_COMMAND) {
			mcu->last_command = record->payload[i];
			mcu->after_command = true;
			bus->ops->write(bus, false, record->payload[i]);
		} else if (record->type == RKDRM_RECORD_DATA) {
			bus->ops->write(bus, true, record->payload[i]);
		} else if (record->type == RKDRM_RECORD_READ && panel->desc->has_reads) {
			read_byte(mcu, bus);
		}
	}

	return 0;
}

static void between_frames(struct rkdrm_mcu_pacing *pacing)
{
	struct mcu_panel *mcu = container_of(pacing, struct mcu_panel, pacing);

	mcu->reading.count = 0;
	simple_panel_send(mcu->panel, &mcu->panel->desc->frame);

	scoped_guard(spinlock, &mcu->reads_lock) {
		mcu->frame_reads = mcu->reading;
		mcu->frame_runs++;
	}
}

static void begin_sequence(struct simple_panel *panel, bool is_init)
{
	struct rkdrm_mcu *bus = panel->base.mcu;
	struct mcu_panel *mcu = panel->bus_data;

	bus->ops->take(bus);
	mcu->reading.count = 0;

	if (!is_init && mcu->pacing.on_tear)
		disable_irq(mcu->tear_irq);
}

static void end_sequence(struct simple_panel *panel, bool is_init)
{
	struct rkdrm_mcu *bus = panel->base.mcu;
	struct mcu_panel *mcu = panel->bus_data;

	if (!is_init) {
		bus->ops->release(bus, NULL);
		return;
	}

	scoped_guard(spinlock, &mcu->reads_lock)
		mcu->init_reads = mcu->reading;

	if (mcu->pacing.on_tear)
		enable_irq(mcu->tear_irq);

	mcu->pacing.between_frames = panel->desc->frame.size ? between_frames : NULL;
	bus->ops->release(bus, &mcu->pacing);
}

static const struct panel_bus mcu_bus = {
	.send = send_record,
	.begin = begin_sequence,
	.end = end_sequence,
};

static void show_sequence(struct seq_file *m, const char *name, const struct mcu_reads *reads)
{
	unsigned int i;

	for (i = 0; i < reads->count; i++) {
		if (reads->bytes[i].is_first)
			seq_printf(m, "%s%s read %02x:", i ? "\n" : "", name, reads->bytes[i].command);
		seq_printf(m, " %02x", reads->bytes[i].value);
	}

	if (reads->count)
		seq_putc(m, '\n');
}

static void show_reads(struct rkdrm_panel *base, struct seq_file *m)
{
	struct simple_panel *panel = container_of(base, struct simple_panel, base);
	struct mcu_panel *mcu = panel->bus_data;

	scoped_guard(spinlock, &mcu->reads_lock) {
		show_sequence(m, "init", &mcu->init_reads);
		if (panel->desc->frame.size)
			seq_printf(m, "frame sequences: %llu\n", mcu->frame_runs);
		show_sequence(m, "frame", &mcu->frame_reads);
	}
}

static irqreturn_t tear_handler(int irq, void *data)
{
	struct rkdrm_mcu *bus = ((struct simple_panel *)data)->base.mcu;

	bus->ops->tear(bus);
	return IRQ_HANDLED;
}

static int get_tear_irq(struct mcu_panel *mcu)
{
	struct device *dev = mcu->panel->dev;
	struct gpio_desc *pin;
	int ret;

	ret = simple_panel_get_pin(dev, "te", GPIOD_IN, &pin);
	if (ret || !pin)
		return ret;

	mcu->tear_irq = gpiod_to_irq(pin);
	ret = mcu->tear_irq;
	if (ret >= 0)
		ret = devm_request_any_context_irq(dev, mcu->tear_irq, tear_handler,
						   IRQF_TRIGGER_RISING | IRQF_NO_AUTOEN, "panel-te",
						   mcu->panel);
	if (ret < 0)
		return dev_err_probe(dev, ret, "te-gpios gives no interrupt\n");

	mcu->pacing.on_tear = true;
	return 0;
}

struct simple_panel *simple_panel_create_mcu(struct device *dev)
{
	struct simple_panel *panel = simple_panel_create(dev, PANEL_MCU, &mcu_bus);
	struct mcu_panel *mcu;
	int ret;

	if (IS_ERR(panel))
		return panel;

	mcu = devm_kzalloc(dev, sizeof(*mcu), GFP_KERNEL);
	if (!mcu)
		return ERR_PTR(-ENOMEM);

	mcu->panel = panel;
	spin_lock_init(&mcu->reads_lock);
	panel->bus_data = mcu;
	panel->base.show_reads = show_reads;

	ret = get_tear_irq(mcu) ?: mcu_panel_read_candidates(mcu);
	return ret ? ERR_PTR(ret) : panel;
}
