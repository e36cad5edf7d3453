/* SPDX-License-Identifier: GPL-2.0-or-later */
/* VOP2, the display controller. */
#ifndef RKDRM_VOP2_H
#define RKDRM_VOP2_H

#include "cru.h"
#include "plane.h"
#include "raster.h"
#include "source.h"

/* The most that any SoC has */
#define RK_VOP2_PORTS 4
#define RK_VOP2_WINDOWS 8
#define RK_VOP2_LAYERS 8
#define RK_VOP2_CUBIC_SIZE (17 * 17 * 17)

#define RK_VOP2_REGIONS 4
#define RK_VOP2_MMUS 2
#define RK_VOP2_SIZE 0x3000
#define RK_VOP2_GAMMA_SIZE 1024
#define RK_VOP2_NO_LAYER 0xf

/* The clusters come first. */
struct rk_vop2_window_desc {
	const char *name;
	enum { RK_VOP2_CLUSTER, RK_VOP2_ESMART, RK_VOP2_SMART } kind;
	uint16_t offset;
	uint8_t layer_id;	/* its number in the shared layer selection */
	uint8_t port_shift;	/* of its field in the shared port selection */
	uint8_t axi_bit;	/* of AXI_CTRL0, if it is that which moves it to the second bus */
	bool second;		/* number 1 of a pair, of which RK3566 has only a mirror */
	const char *win1_name;	/* of a cluster */
	uint8_t own_layer_ids[RK_VOP2_PORTS];	/* its number in each port's own selection */
	uint16_t line_widths[4];	/* by the Esmarts' line-buffer mode, if that limits it */
};

struct rk_vop2_port_desc {
	const char *name;
	int clock, reset;
	uint32_t max_width;
	uint64_t max_hz;	/* pixels a second; 0 if unknown */
	int irq;		/* if it has its own */
	uint8_t cubic_nodes;	/* along an edge of its 3D LUT */
	bool ten_bit, hdr_mixer;
	bool two_pixels;	/* in a cycle, among ports that make one */
	bool frc;		/* its second kind of dither goes from 10 bits to 8 */
	bool acm;		/* in place of BCSH */
};

enum rk_vop2_domain { RK_VOP2_PD_DSC0 = 5, RK_VOP2_PD_DSC1 };

/* A parent comes before its children. Windows and parents are bits, by their place in a list. */
struct rk_vop2_domain_desc {
	const char *name;
	uint16_t offset;
	uint8_t bit, status_bit;	/* both are 1 for off */
	uint8_t windows, parents;
};

struct rk_vop2_desc {
	struct rk_block_desc block, gamma;
	struct rk_block_desc mmu[RK_VOP2_MMUS];
	uint32_t version;
	int axi_clock, axi_reset;
	const struct rk_cru_value *at_reset;
	const struct rk_cru_value *masked;	/* the bits of a register that need a write mask */
	const struct vop2_interfaces *interfaces;
	const struct vop2_window_design *window_design;
	const struct rk_vop2_domain_desc *domains;	/* ends with no name */
	bool domains_in_pmu;		/* their status */
	bool masked_config_done;
	bool own_gamma, own_overlays;	/* for each port */
	bool own_writeback_block;	/* with a stride, a width and single frames */
	bool splices;			/* the second port may make the first's right half */
	bool mcu;
	uint8_t min_pre_scan_blank;
	struct rk_vop2_port_desc ports[RK_VOP2_PORTS];
	struct rk_vop2_window_desc windows[RK_VOP2_WINDOWS];
};

/* What a port shows in one layer: a window's regions, a cluster's win0 and win1, or nothing. */
struct rk_vop2_layer {
	const struct rk_vop2_window_desc *window;
	struct rk_plane planes[RK_VOP2_REGIONS];
	int plane_count;
};

struct rk_vop2_gamma {
	uint32_t entries[RK_VOP2_GAMMA_SIZE];
	unsigned long written[BITS_TO_LONGS(RK_VOP2_GAMMA_SIZE)];
};

struct rk_vop2_port {
	struct rk_source source;
	struct rk_vop2 *vop;
	const struct rk_vop2_port_desc *desc;
	int id;
	struct rk_raster raster;
	bool scanning;		/* out of standby */
	bool holds;		/* between two frames, until a TE or a request */
	bool checked;		/* since it left standby */
	bool in_reset;
	uint64_t dclk_hz;
	bool writes_back;	/* in this frame */
	struct rk_vop2_layer layers[RK_VOP2_LAYERS];
	/* A table of its own is written behind the one in use, and an update brings it forward. */
	struct rk_vop2_gamma gamma, next_gamma;
	bool gamma_update;
	uint16_t cubic[RK_VOP2_CUBIC_SIZE][3];
	bool cubic_loaded;
	qemu_irq irq;
	bool irq_level;
};

/* block.regs holds what was written, and live what the hardware works with. */
struct rk_vop2 {
	struct rk_block block;
	const struct rk_vop2_desc *desc;
	int port_count, window_count;
	uint32_t live[RK_VOP2_SIZE / 4];
	struct rk_vop2_port ports[RK_VOP2_PORTS];
	struct rk_iommu mmu[RK_VOP2_MMUS];
	struct rk_block gamma;
	struct rk_vop2_gamma shared_gamma;
	uint32_t domains_off;
	bool second_mux_released;	/* RK3588's, for HDMI1 and eDP1 */
	qemu_irq irq;
	bool irq_level;
	uint64_t irqs, mcu_control_writes, mcu_port_writes;
	uint64_t port_resets;	/* that ended with the port out of standby */
	/* Optional: the DSC encoders, which set feed->dsc on an interface that they serve. */
	void (*compressor)(struct rk_soc *soc, enum rk_interface interface, struct rk_feed *feed);
};

void rk_vop2_init(struct rk_vop2 *vop, struct rk_soc *soc, const struct rk_vop2_desc *desc);
struct rk_source *rk_vop2_source(struct rk_vop2 *vop, enum rk_interface interface);
/* A change settles the SoC. */
bool rk_vop2_domain_on(const struct rk_vop2 *vop, enum rk_vop2_domain id);
uint32_t rk_vop2_domain_status(const struct rk_vop2 *vop);

#endif
