// SPDX-License-Identifier: GPL-2.0-only
/*
 * dw-hdmi expects its clocks and its domain to stay on. Here they go off while
 * there is no picture, no probe and no user of CEC, and HPD is polled instead.
 *
 * So dw-hdmi gets a regmap of ours. While the transmitter sleeps, that keeps
 * what audio and CEC set, and lets nothing reach the bus.
 */

#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/interrupt.h>
#include <linux/pm_runtime.h>
#include <linux/regmap.h>

#include <rkdrm/runtime_pm.h>

#include "hdmi.h"

#define LINGER_MS		500
#define POLL_INTERVAL		HZ
#define HPD_SETTLE_US		2000

#define HDMI_PHY_EVENTS		0x0104
#define   EVENTS_OF_CABLE	(GENMASK(5, 2) | BIT(0))
#define HDMI_CEC_MUTE		0x0186
#define HDMI_MUTE		0x01ff
#define   MUTE_ALL		GENMASK(1, 0)
#define HDMI_PHY_AWAITED	0x3007	/* the levels of HDMI_PHY_STATUS that interrupt */
#define   PHY_HPD		BIT(1)
#define HDMI_CEC_CONTROL	0x7d00
#define HDMI_CEC_MASK		0x7d02
#define HDMI_LAST_REGISTER	0x7fff

/* What neither dw_hdmi_resume() nor a modeset writes again. */
static const u16 kept_registers[HDMI_KEPT_REGISTERS] = {
	0x1025, 0x1027, 0x1063, 0x106e, 0x106f,		/* audio packets */
	0x3100, 0x3101, 0x3206,				/* the I2S input */
	0x4001,						/* clock gates */
	HDMI_CEC_MASK, 0x7d03, 0x7d05, 0x7d06, HDMI_CEC_MUTE,
	HDMI_PHY_AWAITED,
};

static u8 *find_kept(struct hdmi_power *power, u32 reg)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(kept_registers); i++)
		if (kept_registers[i] == reg)
			return &power->kept[i];

	return NULL;
}

u8 hdmi_read(struct hdmi *hdmi, u32 reg)
{
	struct hdmi_power *power = &hdmi->power;
	u8 *kept = find_kept(power, reg);
	unsigned long flags;
	u8 value;

	spin_lock_irqsave(&power->access_lock, flags);
	if (power->awake)
		value = readl_relaxed(hdmi->regs + 4 * reg);
	else
		value = kept ? *kept : 0;
	spin_unlock_irqrestore(&power->access_lock, flags);

	return value;
}

void hdmi_write(struct hdmi *hdmi, u32 reg, u8 value)
{
	struct hdmi_power *power = &hdmi->power;
	u8 *kept = find_kept(power, reg);
	unsigned long flags;

	spin_lock_irqsave(&power->access_lock, flags);
	if (power->awake)
		writel_relaxed(value, hdmi->regs + 4 * reg);
	else if (kept)
		*kept = value;
	spin_unlock_irqrestore(&power->access_lock, flags);
}

static void set_awake(struct hdmi *hdmi, bool awake)
{
	struct hdmi_power *power = &hdmi->power;
	unsigned int i;

	spin_lock_irq(&power->access_lock);

	for (i = 0; i < ARRAY_SIZE(kept_registers); i++) {
		void __iomem *reg = hdmi->regs + 4 * kept_registers[i];

		if (awake)
			writel_relaxed(power->kept[i], reg);
		else
			power->kept[i] = readl_relaxed(reg);
	}
	WRITE_ONCE(power->awake, awake);

	spin_unlock_irq(&power->access_lock);
}

/* With the awaited levels as they were, dw-hdmi hears of the cable only if that has changed. */
static int wake_up_transmitter(struct hdmi *hdmi)
{
	u8 awaited, cec_mute;
	int ret;

	guard(mutex)(&hdmi->power.wake_lock);

	if (hdmi->power.awake)
		return 0;

	ret = hdmi_open_ddc_inputs(hdmi) ?: clk_prepare_enable(hdmi->output.reference);
	if (ret)
		return ret;

	fsleep(HPD_SETTLE_US);
	disable_irq_nosync(hdmi->irq);
	set_awake(hdmi, true);

	awaited = hdmi_read(hdmi, HDMI_PHY_AWAITED);
	cec_mute = hdmi_read(hdmi, HDMI_CEC_MUTE);
	dw_hdmi_resume(hdmi->transmitter);
	hdmi_write(hdmi, HDMI_CEC_MUTE, cec_mute);
	hdmi_write(hdmi, HDMI_PHY_AWAITED, awaited);
	hdmi_write(hdmi, HDMI_PHY_EVENTS, EVENTS_OF_CABLE);

	enable_irq(hdmi->irq);
	return 0;
}

static void fall_asleep(struct hdmi *hdmi)
{
	hdmi_write(hdmi, HDMI_MUTE, MUTE_ALL);
	set_awake(hdmi, false);
	clk_disable_unprepare(hdmi->output.reference);
	queue_delayed_work(system_freezable_wq, &hdmi->power.poll, POLL_INTERVAL);
}

/* If this fails, the registers read as 0. It needs hdmi_power_put() in any case. */
void hdmi_power_get(struct hdmi *hdmi)
{
	int ret = rkdrm_runtime_get(hdmi->dev);

	if (ret)
		pm_runtime_get_noresume(hdmi->dev);
	else
		ret = wake_up_transmitter(hdmi);
	if (ret)
		dev_err_ratelimited(hdmi->dev, "cannot power up: %pe\n", ERR_PTR(ret));
}

void hdmi_power_put(struct hdmi *hdmi)
{
	pm_runtime_mark_last_busy(hdmi->dev);
	pm_runtime_put_autosuspend(hdmi->dev);
}

static bool hpd_has_changed(struct hdmi *hdmi)
{
	u8 status;

	fsleep(HPD_SETTLE_US);
	status = readl_relaxed(hdmi->regs + 4 * HDMI_PHY_STATUS);

	return !((status ^ hdmi_read(hdmi, HDMI_PHY_AWAITED)) & PHY_HPD);
}

static void poll_hpd(struct work_struct *work)
{
	struct hdmi *hdmi = container_of(to_delayed_work(work), struct hdmi, power.poll);

	if (READ_ONCE(hdmi->power.awake))
		return;

	queue_delayed_work(system_freezable_wq, &hdmi->power.poll, POLL_INTERVAL);
	if (rkdrm_runtime_get(hdmi->dev))
		return;

	if (hpd_has_changed(hdmi))
		wake_up_transmitter(hdmi);

	if (READ_ONCE(hdmi->power.awake))
		hdmi_power_put(hdmi);
	else
		pm_runtime_put_sync_suspend(hdmi->dev);
}

static int runtime_suspend(struct device *dev)
{
	struct hdmi *hdmi = dev_get_drvdata(dev);

	if (hdmi->power.awake) {
		/* dw-hdmi's handler clears these last, and must be let finish. */
		hdmi_write(hdmi, HDMI_MUTE, MUTE_ALL);
		if (hdmi_read(hdmi, HDMI_PHY_EVENTS) & EVENTS_OF_CABLE) {
			hdmi_write(hdmi, HDMI_MUTE, 0);
			pm_runtime_mark_last_busy(dev);
			return -EBUSY;
		}

		fall_asleep(hdmi);
	}

	clk_bulk_disable_unprepare(ARRAY_SIZE(hdmi->power.clocks), hdmi->power.clocks);
	return 0;
}

static int runtime_resume(struct device *dev)
{
	struct hdmi *hdmi = dev_get_drvdata(dev);

	return clk_bulk_prepare_enable(ARRAY_SIZE(hdmi->power.clocks), hdmi->power.clocks);
}

static int system_suspend(struct device *dev)
{
	struct hdmi *hdmi = dev_get_drvdata(dev);

	disable_irq(hdmi->irq);
	pm_runtime_barrier(dev);
	if (hdmi->power.awake)
		fall_asleep(hdmi);
	enable_irq(hdmi->irq);

	return pm_runtime_force_suspend(dev);
}

static int system_resume(struct device *dev)
{
	struct hdmi *hdmi = dev_get_drvdata(dev);
	int ret = pm_runtime_force_resume(dev);

	/* CEC may be in use, and resumes next. */
	hdmi_power_get(hdmi);
	hdmi_power_put(hdmi);

	/* No interrupt tells of a monitor that has been exchanged meanwhile. */
	if (hdmi->socket.connector)
		rkdrm_hdmi_review_soon(&hdmi->socket, 0);

	return ret;
}

const struct dev_pm_ops hdmi_pm_ops = {
	RUNTIME_PM_OPS(runtime_suspend, runtime_resume, NULL)
	SYSTEM_SLEEP_PM_OPS(system_suspend, system_resume)
};

static void set_cec_in_use(struct hdmi *hdmi, bool in_use)
{
	if (xchg(&hdmi->power.cec_in_use, in_use) == in_use)
		return;

	if (in_use)
		hdmi_power_get(hdmi);
	else
		hdmi_power_put(hdmi);
}

static int read_for_dw_hdmi(void *hdmi, unsigned int reg, unsigned int *value)
{
	*value = hdmi_handover_read(hdmi, reg);
	return 0;
}

/* The CEC driver begins with the first of these and ends with the second, where it may sleep. */
static int write_for_dw_hdmi(void *hdmi, unsigned int reg, unsigned int value)
{
	if (reg == HDMI_CEC_CONTROL)
		set_cec_in_use(hdmi, true);
	else if (reg == HDMI_CEC_MASK && value == U8_MAX)
		set_cec_in_use(hdmi, false);

	hdmi_handover_write(hdmi, reg, value);
	return 0;
}

/* dw-hdmi has locks of its own around each register that it modifies. */
static const struct regmap_config regmap_config = {
	.reg_bits = 16,
	.val_bits = 8,
	.max_register = HDMI_LAST_REGISTER,
	.reg_read = read_for_dw_hdmi,
	.reg_write = write_for_dw_hdmi,
	.disable_locking = true,
};

static void end_runtime_pm(void *data)
{
	struct hdmi *hdmi = data;

	pm_runtime_disable(hdmi->dev);
	cancel_delayed_work_sync(&hdmi->power.poll);
	pm_runtime_dont_use_autosuspend(hdmi->dev);
	pm_runtime_put_noidle(hdmi->dev);
	pm_runtime_set_suspended(hdmi->dev);
}

/*
 * Before dw-hdmi's probe. The transmitter starts awake and held, on the clock references that
 * dw-hdmi and we take for good. It must be held again when those are given back.
 */
int devm_hdmi_init_power(struct hdmi *hdmi)
{
	static const char * const names[] = { "iahb", "isfr", "cec", "hclk" };
	struct hdmi_power *power = &hdmi->power;
	struct device *dev = hdmi->dev;
	unsigned int i;
	int ret;

	spin_lock_init(&power->access_lock);
	mutex_init(&power->wake_lock);
	INIT_DELAYED_WORK(&power->poll, poll_hpd);
	power->awake = true;

	for (i = 0; i < ARRAY_SIZE(power->clocks); i++)
		power->clocks[i].id = names[i];

	ret = devm_clk_bulk_get_optional(dev, ARRAY_SIZE(power->clocks), power->clocks);
	if (ret)
		return ret;

	hdmi->platform.regm = devm_regmap_init(dev, NULL, hdmi, &regmap_config);
	if (IS_ERR(hdmi->platform.regm))
		return PTR_ERR(hdmi->platform.regm);

	pm_runtime_get_noresume(dev);
	pm_runtime_set_active(dev);
	pm_runtime_set_autosuspend_delay(dev, LINGER_MS);
	pm_runtime_use_autosuspend(dev);
	pm_runtime_enable(dev);

	return devm_add_action_or_reset(dev, end_runtime_pm, hdmi);
}
