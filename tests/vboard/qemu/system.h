/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The small system blocks: GRF, PMU, GPIO and PWM. */
#ifndef RKDRM_SYSTEM_H
#define RKDRM_SYSTEM_H

#include "block.h"

#define RK_MAX_GRFS 12
#define RK_PMU_AS_GRF RK_MAX_GRFS	/* where the PMU has pin functions too */
#define RK_MAX_GPIO_BANKS 9
#define RK_MAX_PWMS 2

struct rk_pin {
	uint8_t bank, line;
};

/* As the schematics name it: RK_PIN(3, B, 5) is GPIO3_B5. */
#define RK_PIN(bank, group, index) { bank, RK_GROUP_##group * 8 + (index) }
enum { RK_GROUP_A, RK_GROUP_B, RK_GROUP_C, RK_GROUP_D };

/* A pin, and the function that gives it to a block. */
struct rk_pad {
	struct rk_pin pin;
	uint8_t function;
};

/* A register in one of the SoC's GRFs, by byte offset. */
struct rk_grf_reg {
	uint8_t grf;
	uint16_t offset;
};

enum rk_iomux_layout {
	RK_IOMUX_4_BITS,	/* four lines a word */
	RK_IOMUX_2_BITS,	/* eight lines a word */
	RK_IOMUX_2_BITS_SPACED,	/* the same, in every other word */
};

/* Where the GRF of a pin's bank has its function. */
struct rk_iomux_field {
	struct rk_pin pin;
	uint16_t offset;
	uint8_t shift, width;
	uint16_t only_with;	/* a bit of that word, without which the field is not in use */
};

/* Byte offsets. The bus idle status may share a word with the acknowledges. */
struct rk_pmu_desc {
	struct rk_block_desc block;
	uint16_t power_down, power_status;
	uint16_t idle_request, idle_ack, idle_status;
	uint8_t idle_ack_shift, idle_status_shift;
	uint32_t moved_domain, moved_status;	/* one whose status is in another bit */
	bool unmasked;		/* all 32 bits of a write are data */
	bool one_status_word;	/* for power and both idle states, which count down from the top */
	bool two_words;		/* of 16 domains each, and of 16 idle requests */
	/* Where a domain that is on shows a 1, if the SoC has that: runs of bits, each moved. */
	uint16_t repair_status;
	struct {
		uint32_t domains;
		int8_t shift;
	} repaired[4];
	uint16_t memory_status;
};

struct rk_gpio_desc {
	struct rk_block_desc block;
	struct rk_grf_reg iomux;	/* of line 0 */
	enum rk_iomux_layout layout;
	struct rk_grf_reg matrix;	/* line 0's word in the I/O matrix, if the bank has one */
	uint8_t wide_groups;		/* of a bank with 2 bits a line: those of A to D with 4 */
	uint16_t words[8];		/* for each four lines, where they are not in a row */
	uint16_t bus_iomux;		/* where function 8 of those words leads on to */
};

struct rk_gpio {
	struct rk_block block;
	qemu_irq irq;
	uint32_t driven;	/* by the board; the other lines raise no interrupt */
	uint32_t inputs;	/* their levels */
	uint32_t edges;		/* seen, and not yet acknowledged */
};

struct rk_pwm_desc {
	struct rk_block_desc block;
	int clock;
	bool version_1, version_4;
};

/* A PWM channel and the pin function that brings it out. */
struct rk_pwm_output {
	uint8_t channel;	/* each controller has four */
	struct rk_pin pin;
	uint8_t function;
};

void rk_grf_init(struct rk_block *grf, struct rk_soc *soc, const struct rk_block_desc *desc);
uint32_t rk_grf_read(const struct rk_soc *soc, struct rk_grf_reg reg);
/* As a device tree numbers it: the I/O matrix's functions follow the pin's own 15. */
unsigned int rk_pin_function(const struct rk_soc *soc, struct rk_pin pin);

void rk_pmu_init(struct rk_block *pmu, struct rk_soc *soc, const struct rk_pmu_desc *desc);
bool rk_pmu_powered(const struct rk_block *pmu, uint32_t domain);

void rk_gpio_init(struct rk_gpio *bank, struct rk_soc *soc, const struct rk_gpio_desc *desc);
bool rk_gpio_drives_high(const struct rk_soc *soc, struct rk_pin pin);
/* The board drives a pin. Only the bank's interrupt follows; nothing else settles. */
void rk_gpio_set_input(struct rk_soc *soc, struct rk_pin pin, bool level);

void rk_pwm_init(struct rk_block *pwm, struct rk_soc *soc, const struct rk_pwm_desc *desc);
double rk_pwm_high_fraction(const struct rk_soc *soc, const struct rk_pwm_output *output);

#endif
