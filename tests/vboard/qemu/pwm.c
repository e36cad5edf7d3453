// SPDX-License-Identifier: GPL-2.0-or-later
/* Four-channel PWM controller, versions 3 and 4, reduced to the mean level of each output. */

#include "qemu/osdep.h"
#include "soc.h"

#define CHANNELS 4

REG32(V1_DUTY, 0x4)
REG32(V1_PERIOD, 0x8)
REG32(V1_CTRL, 0xc)
	FIELD(V1_CTRL, TIMER, 0, 1)
	FIELD(V1_CTRL, OUTPUT, 3, 1)

/* Version 1's channels are as far apart. */
#define V3_CHANNEL_WORDS 4
REG32(V3_PERIOD, 0x4)
REG32(V3_DUTY, 0x8)
REG32(V3_CTRL, 0xc)
	FIELD(V3_CTRL, ENABLE, 0, 1)
	FIELD(V3_CTRL, MODE, 1, 2)
	FIELD(V3_CTRL, DUTY_POL, 3, 1)
	FIELD(V3_CTRL, INACTIVE_POL, 4, 1)

/* The words up to the period have a write mask. */
#define V4_CHANNEL_WORDS 0x400
REG32(V4_ENABLE, 0x4)
	FIELD(V4_ENABLE, CLOCK, 0, 1)
	FIELD(V4_ENABLE, OUTPUT, 1, 1)
REG32(V4_CTRL, 0xc)
	FIELD(V4_CTRL, MODE, 0, 2)
	FIELD(V4_CTRL, DUTY_POL, 2, 1)
	FIELD(V4_CTRL, INACTIVE_POL, 3, 1)
REG32(V4_PERIOD, 0x10)
REG32(V4_DUTY, 0x14)

#define MODE_CONTINUOUS 1

struct channel {
	bool running, duty_is_high, rests_high;
	uint32_t period, duty;
};

static struct channel v1_channel(const uint32_t *regs)
{
	return (struct channel){
		.running = FIELD_EX32(regs[R_V1_CTRL], V1_CTRL, TIMER) &&
			   FIELD_EX32(regs[R_V1_CTRL], V1_CTRL, OUTPUT),
		.duty_is_high = true,
		.period = regs[R_V1_PERIOD],
		.duty = regs[R_V1_DUTY],
	};
}

static struct channel v3_channel(const uint32_t *regs)
{
	uint32_t ctrl = regs[R_V3_CTRL];

	return (struct channel){
		.running = FIELD_EX32(ctrl, V3_CTRL, ENABLE) &&
			   FIELD_EX32(ctrl, V3_CTRL, MODE) == MODE_CONTINUOUS,
		.duty_is_high = FIELD_EX32(ctrl, V3_CTRL, DUTY_POL),
		.rests_high = FIELD_EX32(ctrl, V3_CTRL, INACTIVE_POL),
		.period = regs[R_V3_PERIOD],
		.duty = regs[R_V3_DUTY],
	};
}

static struct channel v4_channel(const uint32_t *regs)
{
	uint32_t ctrl = regs[R_V4_CTRL];

	return (struct channel){
		.running = FIELD_EX32(regs[R_V4_ENABLE], V4_ENABLE, CLOCK) &&
			   FIELD_EX32(regs[R_V4_ENABLE], V4_ENABLE, OUTPUT) &&
			   FIELD_EX32(ctrl, V4_CTRL, MODE) == MODE_CONTINUOUS,
		.duty_is_high = FIELD_EX32(ctrl, V4_CTRL, DUTY_POL),
		.rests_high = FIELD_EX32(ctrl, V4_CTRL, INACTIVE_POL),
		.period = regs[R_V4_PERIOD],
		.duty = regs[R_V4_DUTY],
	};
}

static struct channel channel_of(const struct rk_pwm_desc *desc, const uint32_t *regs,
				 unsigned int index)
{
	if (desc->version_4)
		return v4_channel(regs + index * V4_CHANNEL_WORDS);
	regs += index * V3_CHANNEL_WORDS;
	return desc->version_1 ? v1_channel(regs) : v3_channel(regs);
}

double rk_pwm_high_fraction(const struct rk_soc *soc, const struct rk_pwm_output *output)
{
	const struct rk_pwm_desc *desc = &soc->desc->pwm[output->channel / CHANNELS];
	const uint32_t *regs = soc->pwm[output->channel / CHANNELS].regs;
	struct channel channel = channel_of(desc, regs, output->channel % CHANNELS);
	double duty;

	if (rk_pin_function(soc, output->pin) != output->function)
		return 0;
	if (!channel.running || !channel.period || !rk_clock_rate(soc, desc->clock))
		return channel.rests_high;

	duty = (double)MIN(channel.duty, channel.period) / channel.period;
	return channel.duty_is_high ? duty : 1 - duty;
}

static void pwm_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	if (block->soc->desc->pwm[0].version_4 && reg % V4_CHANNEL_WORDS < R_V4_PERIOD)
		rk_write_masked(&block->regs[reg], value);
	else
		block->regs[reg] = value;
	rk_soc_settle(block->soc);
}

static const struct rk_block_ops pwm_ops = {
	.size = 0x4000,
	.write = pwm_write,
};

void rk_pwm_init(struct rk_block *pwm, struct rk_soc *soc, const struct rk_pwm_desc *desc)
{
	rk_block_init(pwm, soc, &desc->block, &pwm_ops);
}
