/* SPDX-License-Identifier: GPL-2.0-or-later */
/* VOP2, the display controller. */
#ifndef RKDRM_VOP2_H
#define RKDRM_VOP2_H

#include "plane.h"
#include "raster.h"
#include "source.h"

#define RK_VOP2_PORTS 3
#define RK_VOP2_WINDOWS 6
#define RK_VOP2_LAYERS 6
#define RK_VOP2_MMUS 2
#define RK_VOP2_SIZE 0x3000

struct rk_vop2_window_desc {
	const char *name;
	uint16_t offset;
	uint8_t layer_id;	/* its number in the layer selection */
	uint8_t port_shift;	/* of its field in the port selection */
	uint8_t axi_bit;	/* moves it to the second bus and IOMMU */
	bool cluster;
	bool second;		/* number 1 of a pair */
};

struct rk_vop2_port_desc {
	const char *name;
	int clock, reset;
	uint32_t max_width;
	bool ten_bit;
};

struct rk_vop2_desc {
	struct rk_block_desc block;
	struct rk_block_desc mmu[RK_VOP2_MMUS];
	uint32_t version;
	int axi_clock, axi_reset;
	struct rk_vop2_port_desc ports[RK_VOP2_PORTS];
	struct rk_vop2_window_desc windows[RK_VOP2_WINDOWS];
};

struct rk_vop2_port {
	struct rk_source source;
	struct rk_vop2 *vop;
	const struct rk_vop2_port_desc *desc;
	int id;
	struct rk_raster raster;
	bool scanning;		/* out of standby */
	uint64_t dclk_hz;
	struct rk_plane planes[RK_VOP2_LAYERS];	/* bottom first */
	int plane_count;
};

/* block.regs holds what was written, and live what the hardware works with. */
struct rk_vop2 {
	struct rk_block block;
	const struct rk_vop2_desc *desc;
	uint32_t live[RK_VOP2_SIZE / 4];
	struct rk_vop2_port ports[RK_VOP2_PORTS];
	struct rk_iommu mmu[RK_VOP2_MMUS];
	qemu_irq irq;
	bool irq_level;
	uint64_t irqs;
};

void rk_vop2_init(struct rk_vop2 *vop, struct rk_soc *soc, const struct rk_vop2_desc *desc,
		  qemu_irq irq);
struct rk_source *rk_vop2_source(struct rk_vop2 *vop, const struct rk_route *output);

#endif
