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
#define RK_VOP2_REGIONS 4
#define RK_VOP2_MMUS 2
#define RK_VOP2_SIZE 0x3000
#define RK_VOP2_GAMMA_SIZE 1024
#define RK_VOP2_CUBIC_NODES 9
#define RK_VOP2_CUBIC_SIZE (RK_VOP2_CUBIC_NODES * RK_VOP2_CUBIC_NODES * RK_VOP2_CUBIC_NODES)

struct rk_vop2_window_desc {
	const char *name;
	enum { RK_VOP2_CLUSTER, RK_VOP2_ESMART, RK_VOP2_SMART } kind;
	uint16_t offset;
	uint8_t layer_id;	/* its number in the layer selection */
	uint8_t port_shift;	/* of its field in the port selection */
	uint8_t axi_bit;	/* moves it to the second bus and IOMMU */
	bool second;		/* number 1 of a pair */
	const char *win1_name;	/* of a cluster */
};

struct rk_vop2_port_desc {
	const char *name;
	int clock, reset;
	uint32_t max_width;
	bool ten_bit, cubic_lut;
};

struct rk_vop2_desc {
	struct rk_block_desc block, gamma;
	struct rk_block_desc mmu[RK_VOP2_MMUS];
	uint32_t version;
	int axi_clock, axi_reset;
	struct rk_vop2_port_desc ports[RK_VOP2_PORTS];
	struct rk_vop2_window_desc windows[RK_VOP2_WINDOWS];
};

/* What a port shows in one layer: a window's regions, a cluster's win0 and win1, or nothing. */
struct rk_vop2_layer {
	const struct rk_vop2_window_desc *window;
	struct rk_plane planes[RK_VOP2_REGIONS];
	int plane_count;
};

struct rk_vop2_port {
	struct rk_source source;
	struct rk_vop2 *vop;
	const struct rk_vop2_port_desc *desc;
	int id;
	struct rk_raster raster;
	bool scanning;		/* out of standby */
	bool holds;		/* between two frames, until a TE */
	uint64_t dclk_hz;
	bool writes_back;	/* in this frame */
	struct rk_vop2_layer layers[RK_VOP2_LAYERS];
};

/* block.regs holds what was written, and live what the hardware works with. */
struct rk_vop2 {
	struct rk_block block;
	const struct rk_vop2_desc *desc;
	uint32_t live[RK_VOP2_SIZE / 4];
	struct rk_vop2_port ports[RK_VOP2_PORTS];
	struct rk_iommu mmu[RK_VOP2_MMUS];
	struct rk_block gamma;
	unsigned long gamma_written[BITS_TO_LONGS(RK_VOP2_GAMMA_SIZE)];
	uint16_t cubic[RK_VOP2_CUBIC_SIZE][3];
	bool cubic_loaded;
	qemu_irq irq;
	bool irq_level;
	uint64_t irqs;
	/* Optional: the DSC encoders, which set feed->dsc on an interface that they serve. */
	void (*compressor)(struct rk_soc *soc, enum rk_interface interface, struct rk_feed *feed);
};

void rk_vop2_init(struct rk_vop2 *vop, struct rk_soc *soc, const struct rk_vop2_desc *desc,
		  qemu_irq irq);
struct rk_source *rk_vop2_source(struct rk_vop2 *vop, enum rk_interface interface);

#endif
