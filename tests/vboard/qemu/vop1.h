/* SPDX-License-Identifier: GPL-2.0-or-later */
/* VOP 1, the display controller with one timing generator. */
#ifndef RKDRM_VOP1_H
#define RKDRM_VOP1_H

#include "qemu/bitmap.h"
#include "plane.h"
#include "raster.h"
#include "source.h"

#define RK_MAX_VOP1S 2
#define RK_VOP1_MAX_PLANES 10
#define RK_VOP1_MAX_GAMMA 1024
/* The lite layout's registers. The full one has interrupts and conversion tables after these. */
#define RK_VOP1_REGS (0x260 / 4)
#define RK_VOP1_MAX_REGS (0x660 / 4)

struct rk_vop1_design;

extern const struct rk_vop1_design rk_vop1_rk3308, rk_vop1_px30_big, rk_vop1_px30_little,
				   rk_vop1_rk3506, rk_vop1_rk3288_big, rk_vop1_rk3288_little,
				   rk_vop1_rk3399_big, rk_vop1_rk3399_little, rk_vop1_rk1808,
				   rk_vop1_rv1106, rk_vop1_rv1126, rk_vop1_rk3126, rk_vop1_rk3188;

struct rk_vop1_desc {
	struct rk_block_desc block;	/* its clock is hclk */
	struct rk_block_desc mmu;	/* no name if there is none; shares the interrupt */
	const struct rk_vop1_design *design;
	int axi_clock, axi_reset;
	int dclk, dclk_reset;
};

enum rk_vop1_state { RK_VOP1_STANDBY, RK_VOP1_HELD, RK_VOP1_SCANNING };

struct rk_vop1_gamma {
	uint32_t words[RK_VOP1_MAX_GAMMA];
	DECLARE_BITMAP(written, RK_VOP1_MAX_GAMMA);
};

/* block.regs holds what was written, and live what the hardware works with. */
struct rk_vop1 {
	struct rk_block block;
	struct rk_source source;
	const struct rk_vop1_desc *desc;
	uint32_t live[RK_VOP1_MAX_REGS];
	struct rk_iommu mmu;
	struct rk_vop1_gamma gamma[2];	/* RK3399 shows one while the other is written */
	bool second_gamma;		/* is the one that is shown */
	bool woken;			/* by a write, since its reset */

	enum rk_vop1_state state;
	uint64_t dclk_hz;
	struct rk_raster raster;
	bool paused;			/* in mid-scan, for lack of a dclk */
	double paused_at;
	bool second_field;
	QEMUTimer *line_timer;
	int flagged_line;		/* the line interrupts are raised up to here */
	struct rk_plane planes[RK_VOP1_MAX_PLANES];	/* bottom first */
	int plane_count;

	qemu_irq irq;
	bool irq_level;
	uint64_t irqs, mcu_control_writes, mcu_port_writes, mcu_port_reads;
};

struct rk_vop1 *rk_vop1_new(struct rk_soc *soc, const struct rk_vop1_desc *desc, int port,
			    qemu_irq irq);
/* NULL while that interface is off. */
struct rk_source *rk_vop1_source(struct rk_vop1 *vop, enum rk_interface interface);

#endif
