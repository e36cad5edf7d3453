/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What stands between VOP2's ports and the outputs. Each SoC has its own registers for it. */
#ifndef RKDRM_VOP2_INTERFACE_H
#define RKDRM_VOP2_INTERFACE_H

#include "vop2-internal.h"

/* RK3568 and RK3588 have three registers for all interfaces. */
REG32(INFACE_EN, 0x028)
REG32(INFACE_CTRL, 0x02c)
REG32(INFACE_POL, 0x030)
	FIELD(INFACE_POL, REGDONE_IMD, 28, 1)
	FIELD(INFACE_POL, REGDONE_SEL, 30, 2)

FIELD(POLARITY, HSYNC_HIGH, 0, 1)
FIELD(POLARITY, VSYNC_HIGH, 1, 1)
FIELD(POLARITY, DEN_LOW, 2, 1)
FIELD(BT_SWAPS, UV, 0, 1)
FIELD(BT_SWAPS, YC, 1, 1)

#define VOP2_DISABLED (-1)

/* A SoC lacks an interface without a name. */
struct vop2_wire {
	const char *name;
	uint8_t ports;			/* a bit for each that is wired to it */
	uint8_t mode_420, mode_422;	/* its numbers for those output modes, or 0 */
	uint16_t serial_modes;		/* a bit for each that it takes */
};

struct vop2_interfaces {
	struct vop2_wire wires[RK_INTERFACES];
	/* Returns whether the register, which has just been written, is an interface's. */
	bool (*write)(struct rk_vop2 *vop, unsigned int reg);
	void (*latch)(struct rk_vop2_port *port);
	/* Optional: follows the clocks and the power. */
	void (*update)(struct rk_vop2 *vop);
	/* The port that an interface selects, or VOP2_DISABLED. */
	int (*port)(const struct rk_vop2 *vop, enum rk_interface interface);
	/* The rate that the port's timing counts in, if a pixel takes one cycle. */
	uint64_t (*rate)(const struct rk_vop2_port *port);
	/* Completes a drive with what concerns the parallel pins. */
	void (*drive)(const struct rk_vop2_port *port, struct rk_drive *drive);
	void (*feed)(const struct rk_vop2_port *port, enum rk_interface interface,
		     struct rk_feed *feed);
	/* At each frame start: holds the clock dividers against what the interface needs. */
	void (*check)(const struct rk_vop2_port *port, enum rk_interface interface,
		      const struct rk_feed *feed);
};

extern const struct vop2_interfaces vop2_interfaces_rk3568, vop2_interfaces_rk3576,
				    vop2_interfaces_rk3588;

bool vop2_port_feeds(const struct rk_vop2_port *port, enum rk_interface interface);
/* A port that splits its lines has two channels. */
bool vop2_port_splits(const struct rk_vop2_port *port);
enum rk_share vop2_port_share(const struct rk_vop2_port *port, bool second);
/* What the port's number means to the interface that it feeds. */
enum rk_out_mode vop2_out_mode(const struct rk_vop2_port *port);
void vop2_interface_feed(const struct rk_source *source, enum rk_interface interface,
			 struct rk_feed *feed);
void vop2_interfaces_check(const struct rk_vop2_port *port);
bool vop2_shared_interfaces_write(struct rk_vop2 *vop, unsigned int reg);
void vop2_shared_interfaces_latch(struct rk_vop2_port *port);
void vop2_drive_set_pins(struct rk_drive *drive, uint32_t polarity, uint32_t swaps);

#endif
