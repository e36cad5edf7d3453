/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The small system blocks: GRF, PMU, GPIO and PWM. */
#ifndef RKDRM_SYSTEM_H
#define RKDRM_SYSTEM_H

#include "block.h"

#define RK_MAX_GRFS 2
#define RK_MAX_GPIO_BANKS 5

struct rk_pin {
	uint8_t bank, line;
};

/* A register in one of the SoC's GRFs, by byte offset. */
struct rk_grf_reg {
	uint8_t grf;
	uint16_t offset;
};

struct rk_gpio_desc {
	struct rk_block_desc block;
	struct rk_grf_reg iomux;	/* of line 0; four bits a line, four lines a word */
};

struct rk_pwm_desc {
	struct rk_block_desc block;
	int clock;
};

/* A PWM channel and the pin function that brings it out. */
struct rk_pwm_output {
	uint8_t channel;
	struct rk_pin pin;
	uint8_t function;
};

void rk_grf_init(struct rk_block *grf, struct rk_soc *soc, const struct rk_block_desc *desc);
uint32_t rk_grf_read(const struct rk_soc *soc, struct rk_grf_reg reg);
unsigned int rk_pin_function(const struct rk_soc *soc, struct rk_pin pin);

void rk_pmu_init(struct rk_block *pmu, struct rk_soc *soc, const struct rk_block_desc *desc);
bool rk_pmu_powered(const struct rk_block *pmu, uint32_t domain);

void rk_gpio_init(struct rk_block *bank, struct rk_soc *soc, const struct rk_gpio_desc *desc);
bool rk_gpio_drives_high(const struct rk_soc *soc, struct rk_pin pin);

void rk_pwm_init(struct rk_block *pwm, struct rk_soc *soc, const struct rk_pwm_desc *desc);
double rk_pwm_high_fraction(const struct rk_soc *soc, const struct rk_pwm_output *output);

#endif
