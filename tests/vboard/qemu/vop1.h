/* SPDX-License-Identifier: GPL-2.0-or-later */
/* VOP 1, the display controller with one timing generator, in its "lite" register layout. */
#ifndef RKDRM_VOP1_H
#define RKDRM_VOP1_H

#include "iommu.h"
#include "source.h"

#define RK_MAX_VOP1S 2

struct rk_vop1;
struct rk_vop1_design;

extern const struct rk_vop1_design rk_vop1_rk3308, rk_vop1_px30_big, rk_vop1_px30_little,
				   rk_vop1_rk3506;

struct rk_vop1_desc {
	struct rk_block_desc block;	/* its clock is hclk */
	struct rk_block_desc mmu;	/* no name if there is none; shares the interrupt */
	const struct rk_vop1_design *design;
	int axi_clock, axi_reset;
	int dclk, dclk_reset;
};

struct rk_vop1 *rk_vop1_new(struct rk_soc *soc, const struct rk_vop1_desc *desc, int port,
			    qemu_irq irq);

#endif
