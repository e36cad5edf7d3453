// SPDX-License-Identifier: GPL-2.0-only
/* One channel of the virtual RK3506's or RK3576's PWM controller, in continuous mode. */

#include <linux/clk.h>
#include <linux/io.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pwm.h>

#define ENABLE			0x04
#define ENABLE_RUN		GENMASK(1, 0)
#define ENABLE_UPDATE		BIT(2)
#define CTRL			0x0c
#define CTRL_CONTINUOUS		BIT(0)
#define CTRL_DUTY_HIGH		BIT(2)
#define CTRL_REST_HIGH		BIT(3)
#define PERIOD			0x10
#define DUTY			0x14
#define WRITE_ALL		GENMASK(31, 16)

struct channel {
	void __iomem *regs;
	unsigned long rate;
};

static int channel_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	const struct channel *channel = dev_get_drvdata(pwmchip_parent(chip));
	u32 polarity = state->polarity == PWM_POLARITY_NORMAL ? CTRL_DUTY_HIGH : CTRL_REST_HIGH;

	writel(div_u64(state->period * channel->rate, NSEC_PER_SEC), channel->regs + PERIOD);
	writel(div_u64(state->duty_cycle * channel->rate, NSEC_PER_SEC), channel->regs + DUTY);
	writel(WRITE_ALL | CTRL_CONTINUOUS | polarity, channel->regs + CTRL);
	writel(WRITE_ALL | ENABLE_UPDATE | (state->enabled ? ENABLE_RUN : 0),
	       channel->regs + ENABLE);
	return 0;
}

static const struct pwm_ops channel_ops = {
	.apply = channel_apply,
};

static int channel_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct channel *channel;
	struct pwm_chip *chip;
	struct clk *clk;

	channel = devm_kzalloc(dev, sizeof(*channel), GFP_KERNEL);
	if (!channel)
		return -ENOMEM;
	platform_set_drvdata(pdev, channel);
	channel->regs = devm_platform_ioremap_resource(pdev, 0);
	if (IS_ERR(channel->regs))
		return PTR_ERR(channel->regs);

	clk = devm_clk_get_enabled(dev, "pclk");
	if (!IS_ERR(clk))
		clk = devm_clk_get_enabled(dev, "pwm");
	if (IS_ERR(clk))
		return PTR_ERR(clk);
	channel->rate = clk_get_rate(clk);

	chip = devm_pwmchip_alloc(dev, 1, 0);
	if (IS_ERR(chip))
		return PTR_ERR(chip);
	chip->ops = &channel_ops;
	return devm_pwmchip_add(dev, chip);
}

static const struct of_device_id channel_ids[] = {
	{ .compatible = "rockchip,rk3506-pwm" },
	{ .compatible = "rockchip,rk3576-pwm" },
	{ }
};
MODULE_DEVICE_TABLE(of, channel_ids);

static struct platform_driver channel_driver = {
	.probe = channel_probe,
	.driver = {
		.name = "vboard-pwm",
		.of_match_table = channel_ids,
		.suppress_bind_attrs = true,
	},
};
builtin_platform_driver(channel_driver);

MODULE_DESCRIPTION("PWM of the virtual RK3506 and RK3576 boards");
MODULE_LICENSE("GPL");
