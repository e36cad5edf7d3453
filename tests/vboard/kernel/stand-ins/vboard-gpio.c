// SPDX-License-Identifier: GPL-2.0-only
/* A GPIO bank of a virtual board, with interrupts. */

#include <linux/gpio/driver.h>
#include <linux/interrupt.h>
#include <linux/io.h>
#include <linux/irq.h>
#include <linux/irqchip/chained_irq.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#define LINES		32

enum { DATA, OUTPUT, INT_ENABLE, INT_MASK, INT_EDGE, INT_HIGH, INT_ACK, INT_STATUS, LEVELS, REGS };

struct layout {
	u8 offsets[REGS];
	u8 both_edges;		/* 0 if it has no such register */
	bool masked;		/* what can be written is two words with write masks */
};

static const struct layout version_1 = { { 0x00, 0x04, 0x30, 0x34, 0x38, 0x3c, 0x4c, 0x40, 0x50 } };

static const struct layout version_2 = {
	{ 0x00, 0x08, 0x10, 0x18, 0x20, 0x28, 0x60, 0x50, 0x70 }, .both_edges = 0x30, .masked = true,
};

static DEFINE_RAW_SPINLOCK(unmasked_lock);

struct bank {
	struct gpio_chip chip;
	const struct layout *layout;
	void __iomem *regs;
	unsigned int parent_irq;
};

static void masked_write(void __iomem *words, unsigned int line, bool value)
{
	writel((BIT(16) | value) << line % 16, words + line / 16 * 4);
}

static void line_write(struct gpio_chip *chip, unsigned int reg, unsigned int line, bool value)
{
	const struct bank *bank = gpiochip_get_data(chip);
	void __iomem *word = bank->regs + bank->layout->offsets[reg];

	if (bank->layout->masked) {
		masked_write(word, line, value);
		return;
	}

	guard(raw_spinlock_irqsave)(&unmasked_lock);
	writel((reg == INT_ACK ? 0 : readl(word) & ~BIT(line)) | (u32)value << line, word);
}

static int line_get(struct gpio_chip *chip, unsigned int line)
{
	const struct bank *bank = gpiochip_get_data(chip);

	return readl(bank->regs + bank->layout->offsets[LEVELS]) >> line & 1;
}

static void line_set(struct gpio_chip *chip, unsigned int line, int value)
{
	line_write(chip, DATA, line, value);
}

static int line_make_input(struct gpio_chip *chip, unsigned int line)
{
	line_write(chip, OUTPUT, line, false);
	return 0;
}

static int line_make_output(struct gpio_chip *chip, unsigned int line, int value)
{
	line_write(chip, DATA, line, value);
	line_write(chip, OUTPUT, line, true);
	return 0;
}

static void interrupt_write(struct irq_data *irq, unsigned int reg, bool value)
{
	line_write(irq_data_get_irq_chip_data(irq), reg, irqd_to_hwirq(irq), value);
}

static void interrupt_ack(struct irq_data *irq)
{
	interrupt_write(irq, INT_ACK, true);
}

static void interrupt_mask(struct irq_data *irq)
{
	interrupt_write(irq, INT_MASK, true);
	gpiochip_disable_irq(irq_data_get_irq_chip_data(irq), irqd_to_hwirq(irq));
}

static void interrupt_unmask(struct irq_data *irq)
{
	gpiochip_enable_irq(irq_data_get_irq_chip_data(irq), irqd_to_hwirq(irq));
	interrupt_write(irq, INT_ENABLE, true);
	interrupt_write(irq, INT_MASK, false);
}

static int interrupt_set_type(struct irq_data *irq, unsigned int type)
{
	const struct bank *bank = gpiochip_get_data(irq_data_get_irq_chip_data(irq));
	bool edge = type & IRQ_TYPE_EDGE_BOTH, both = type == IRQ_TYPE_EDGE_BOTH;

	if (bank->layout->both_edges)
		masked_write(bank->regs + bank->layout->both_edges, irqd_to_hwirq(irq), both);
	else if (both)
		return -EINVAL;

	interrupt_write(irq, INT_EDGE, edge);
	interrupt_write(irq, INT_HIGH, type & (IRQ_TYPE_EDGE_RISING | IRQ_TYPE_LEVEL_HIGH));
	irq_set_handler_locked(irq, edge ? handle_edge_irq : handle_level_irq);
	return 0;
}

static const struct irq_chip interrupt_chip = {
	.name = "vboard-gpio",
	.irq_ack = interrupt_ack,
	.irq_mask = interrupt_mask,
	.irq_unmask = interrupt_unmask,
	.irq_set_type = interrupt_set_type,
	.flags = IRQCHIP_IMMUTABLE,
	GPIOCHIP_IRQ_RESOURCE_HELPERS,
};

static void bank_interrupt(struct irq_desc *desc)
{
	struct gpio_chip *chip = irq_desc_get_handler_data(desc);
	const struct bank *bank = gpiochip_get_data(chip);
	unsigned long pending;
	unsigned int line;

	chained_irq_enter(irq_desc_get_chip(desc), desc);
	pending = readl(bank->regs + bank->layout->offsets[INT_STATUS]);
	for_each_set_bit(line, &pending, LINES)
		generic_handle_domain_irq(chip->irq.domain, line);
	chained_irq_exit(irq_desc_get_chip(desc), desc);
}

static int bank_probe(struct platform_device *pdev)
{
	struct bank *bank = devm_kzalloc(&pdev->dev, sizeof(*bank), GFP_KERNEL);
	int irq = platform_get_irq(pdev, 0);

	if (!bank)
		return -ENOMEM;
	if (irq < 0)
		return irq;
	bank->parent_irq = irq;
	bank->layout = device_get_match_data(&pdev->dev);
	bank->regs = devm_platform_ioremap_resource(pdev, 0);
	if (IS_ERR(bank->regs))
		return PTR_ERR(bank->regs);

	bank->chip = (struct gpio_chip){
		.label = dev_name(&pdev->dev),
		.parent = &pdev->dev,
		.base = -1,
		.ngpio = LINES,
		.request = gpiochip_generic_request,
		.free = gpiochip_generic_free,
		.get = line_get,
		.set = line_set,
		.direction_input = line_make_input,
		.direction_output = line_make_output,
		.irq = {
			.handler = handle_bad_irq,
			.parent_handler = bank_interrupt,
			.parents = &bank->parent_irq,
			.num_parents = 1,
		},
	};
	gpio_irq_chip_set_chip(&bank->chip.irq, &interrupt_chip);
	return devm_gpiochip_add_data(&pdev->dev, &bank->chip, bank);
}

/* Not "rockchip,gpio-bank": that driver works only with its own pin controller. */
static const struct of_device_id bank_ids[] = {
	{ .compatible = "rkdrm,vboard-gpio", .data = &version_2 },
	{ .compatible = "rkdrm,vboard-gpio-v1", .data = &version_1 },
	{ }
};
MODULE_DEVICE_TABLE(of, bank_ids);

static struct platform_driver bank_driver = {
	.probe = bank_probe,
	.driver = {
		.name = "vboard-gpio",
		.of_match_table = bank_ids,
		.suppress_bind_attrs = true,
	},
};
builtin_platform_driver(bank_driver);

MODULE_DESCRIPTION("GPIO banks of a virtual board");
MODULE_LICENSE("GPL");
