/* SPDX-License-Identifier: GPL-2.0-or-later */
/* VOP2, the display controller. */
#ifndef RKDRM_VOP2_H
#define RKDRM_VOP2_H

#include "qemu/timer.h"
#include "iommu.h"
#include "video.h"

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

/* An output interface: its bits in the enable register, and the ports that reach it. */
struct rk_vop2_interface {
	uint8_t enable_bit, mux_shift;
	uint8_t ports;
};

struct rk_vop2_desc {
	struct rk_block_desc block;
	struct rk_block_desc mmu[RK_VOP2_MMUS];
	uint32_t version;
	int axi_clock, axi_reset;
	struct rk_vop2_port_desc ports[RK_VOP2_PORTS];
	struct rk_vop2_window_desc windows[RK_VOP2_WINDOWS];
};

/* The part of a window that is being scanned out, decoded from the live registers. */
struct rk_vop2_plane {
	const char *name;
	struct rk_iommu *mmu;	/* NULL if bypassed */
	uint32_t address;	/* of the line that is shown first */
	int32_t stride;		/* negative when mirrored */
	uint32_t x, y, width, height;
	unsigned int pixel_bytes;
	bool swap_rb, dither_up;
};

struct rk_vop2_port {
	struct rk_vop2 *vop;
	const struct rk_vop2_port_desc *desc;
	int id;
	QEMUTimer *frame_timer;
	bool scanning;		/* out of standby */
	uint64_t dclk_hz;
	int64_t frame_start_ns, frame_ns;
	struct rk_vop2_plane planes[RK_VOP2_LAYERS];	/* bottom first */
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

/* For the output interfaces. */
struct rk_vop2_port *rk_vop2_source(struct rk_vop2 *vop, const struct rk_vop2_interface *output);
bool rk_vop2_port_running(const struct rk_vop2_port *port);
struct rk_timing rk_vop2_port_timing(const struct rk_vop2_port *port);
unsigned int rk_vop2_port_depth(const struct rk_vop2_port *port);
struct rk_picture *rk_vop2_port_picture(struct rk_vop2_port *port);

#endif
