/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A SoC on its virtual board: a table that describes it, and the blocks made from that. */
#ifndef RKDRM_SOC_H
#define RKDRM_SOC_H

#include "cru.h"
#include "output.h"
#include "parallel.h"
#include "serial-bus.h"
#include "system.h"
#include "vop1.h"
#include "vop2.h"

#define RK_MAX_UARTS 2
#define RK_MAX_DSI_HOSTS 2

/* The display blocks keep their own tables, with an entry for each of these. */
enum rk_chip {
	RK_CHIP_PX30, RK_CHIP_RK1808, RK_CHIP_RK3128, RK_CHIP_RK3188, RK_CHIP_RK3288,
	RK_CHIP_RK3308, RK_CHIP_RK3399, RK_CHIP_RK3506, RK_CHIP_RK3568, RK_CHIP_RK3576,
	RK_CHIP_RK3588, RK_CHIP_RV1106, RK_CHIP_RV1126, RK_CHIPS
};

struct rk_soc_desc {
	enum rk_chip chip;
	const char *cpu;
	unsigned int max_cpus;
	unsigned int first_mpidr, mpidr_shift;
	hwaddr ram_base, kernel_ram_base, ram_limit;
	hwaddr scmi_shmem;				/* 0 without SCMI */
	hwaddr io_base, io_size;
	hwaddr gic_dist;
	hwaddr gic_cpu, gic_redist;			/* of a GICv2, or of a GICv3 */
	unsigned int spis;
	struct rk_block_desc uart[RK_MAX_UARTS];	/* in the order of -serial */

	const struct rk_clock_desc *clocks;		/* entry 0 is no clock */
	int clock_count;
	struct rk_cru_desc cru[RK_MAX_CRUS];		/* the first has the soft resets */
	struct rk_block_desc grf[RK_MAX_GRFS];
	const struct rk_cru_value *grf_boot;		/* of the first GRF, if not all 0 */
	struct rk_grf_reg pll_status;			/* where RK3066's PLLs tell of their lock */
	struct rk_pmu_desc pmu;
	uint32_t display_domain;			/* the VOPs' */
	struct rk_gpio_desc gpio[RK_MAX_GPIO_BANKS];
	uint32_t gpio_version;				/* as it reads; version 1 reads 0 */
	const struct rk_iomux_field *iomux_exceptions;	/* ends with a width of 0 */
	struct rk_pwm_desc pwm[RK_MAX_PWMS];
	struct rk_spi_desc spi;
	struct rk_i2c_desc i2c[RK_MAX_I2CS];
	bool iommu_v2;
	struct rk_block_desc control;
	uint8_t pmic_address;				/* on i2c0; 0 without one */
};

/* One machine: a SoC, and how this member of its family differs. */
struct rk_variant {
	const char *name, *description;
	const struct rk_soc_desc *soc;
	bool twins_only_mirror;
	bool needs_otp_win_en;
};

struct rk_soc {
	const struct rk_variant *variant;
	const struct rk_soc_desc *desc;
	const char *out_dir;
	uint8_t *ram;
	uint64_t ram_size;
	DeviceState *gic;
	GPtrArray *blocks, *panels;
	GPtrArray *kinds;		/* of struct rk_output_kind */
	bool settling, unsettled;

	struct rk_clock clocks[RK_MAX_CLOCKS];
	struct rk_cru cru[RK_MAX_CRUS];
	struct rk_block grf[RK_MAX_GRFS];
	struct rk_block pmu;
	struct rk_gpio gpio[RK_MAX_GPIO_BANKS];
	struct rk_block pwm[RK_MAX_PWMS];
	struct rk_spi spi;
	struct rk_i2c i2c[RK_MAX_I2CS];
	struct rk_vop1 *vop1[RK_MAX_VOP1S];
	struct rk_vop2 vop;
	struct rk_dsi *dsi[RK_MAX_DSI_HOSTS];
	struct rk_parallel *rgb;	/* NULL on a SoC without the pins */
	struct rk_block control;
};

extern const struct rk_variant px30_variant, rk1808_variant, rk3128_variant, rk3188_variant,
			       rk3288_variant, rk3308_variant, rk3399_variant, rk3506_variant,
			       rk3566_variant, rk3568_variant, rk3576_variant, rk3588_variant,
			       rv1106_variant, rv1126_variant;

void rk_soc_init(struct rk_soc *soc, const struct rk_variant *variant, MemoryRegion *ram,
		 DeviceState *gic);
qemu_irq rk_soc_irq(const struct rk_soc *soc, const struct rk_block_desc *block);
/* Lets every block follow a change of clocks, power, resets, pins or faults. */
void rk_soc_settle(struct rk_soc *soc);
/* Tells the outputs that a port has begun a frame. */
void rk_soc_frame(struct rk_soc *soc, struct rk_source *source);
/* The host's view of the kernel's RAM, or NULL for a range outside it. */
const void *rk_soc_ram(const struct rk_soc *soc, hwaddr address, hwaddr size);

/* vop1-socs.c and vop2-socs.c */
void rk_vop1_create(struct rk_soc *soc);
void rk_vop2_create(struct rk_soc *soc);

/* pmic.c */
void rk_pmic_create(struct rk_soc *soc);

/* control.c */
void rk_control_init(struct rk_block *control, struct rk_soc *soc,
		     const struct rk_block_desc *desc);

/* counters.c */
enum rk_counter {
	RK_COUNTER_VOP_READS,
	RK_COUNTER_VOP_WRITES,
	RK_COUNTER_VOP_IRQS,
	RK_COUNTER_MCU_CONTROL_WRITES,
	RK_COUNTER_MCU_PORT_WRITES,
	RK_COUNTER_MCU_PORT_READS,
	RK_COUNTER_PORT_RESETS,
	/* From here on they are the rgb output's. */
	RK_COUNTER_FRAMES,
	RK_COUNTER_WRITE_CYCLES,
	RK_COUNTER_READ_CYCLES,
	RK_COUNTER_TORN_FRAMES,
	/* And these are the mailbox's alone. */
	RK_COUNTER_INSTRUCTIONS,
	RK_COUNTER_NS,
	RK_COUNTERS
};

extern const char *const rk_counter_names[RK_COUNTERS];
void rk_counters_read(const struct rk_soc *soc, uint64_t counters[RK_COUNTERS]);
/* One of those, or an output's, such as "dsi0.frames". False if there is none of that name. */
bool rk_counter_find(const struct rk_soc *soc, const char *name, uint64_t *value);

/* report.c */
bool rk_report_json(struct rk_soc *soc, const char *name, GError **error);
bool rk_report_pictures(struct rk_soc *soc, const char *name, GError **error);

#endif
