// SPDX-License-Identifier: GPL-2.0-or-later
/* Four-channel PWM controller, reduced to the mean level of each output. */

#include "qemu/osdep.h"
#include "soc.h"

#define CHANNEL_WORDS 4

REG32(PERIOD, 0x4)
REG32(DUTY, 0x8)
REG32(CTRL, 0xc)
	FIELD(CTRL, ENABLE, 0, 1)
	FIELD(CTRL, MODE, 1, 2)
	FIELD(CTRL, DUTY_POL, 3, 1)
	FIELD(CTRL, INACTIVE_POL, 4, 1)

#define MODE_CONTINUOUS 1

double rk_pwm_high_fraction(const struct rk_soc *soc, const struct rk_pwm_output *output)
{
	const uint32_t *regs = soc->pwm.regs + output->channel * CHANNEL_WORDS;
	uint32_t ctrl = regs[R_CTRL];
	double duty;

	if (rk_pin_function(soc, output->pin) != output->function)
		return 0;
	if (!FIELD_EX32(ctrl, CTRL, ENABLE) || FIELD_EX32(ctrl, CTRL, MODE) != MODE_CONTINUOUS ||
	    !regs[R_PERIOD] || !rk_clock_rate(soc, soc->desc->pwm.clock))
		return FIELD_EX32(ctrl, CTRL, INACTIVE_POL);

	duty = (double)MIN(regs[R_DUTY], regs[R_PERIOD]) / regs[R_PERIOD];
	return FIELD_EX32(ctrl, CTRL, DUTY_POL) ? duty : 1 - duty;
}

static void pwm_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	block->regs[reg] = value;
	rk_soc_settle(block->soc);
}

static const struct rk_block_ops pwm_ops = {
	.size = 0x100,
	.write = pwm_write,
};

void rk_pwm_init(struct rk_block *pwm, struct rk_soc *soc, const struct rk_pwm_desc *desc)
{
	rk_block_init(pwm, soc, &desc->block, &pwm_ops);
}
