/* SPDX-License-Identifier: GPL-2.0-only */
/* What tells one SoC's VOP 2 from another's. */

#ifndef RKDRM_VOP2_SOC_H
#define RKDRM_VOP2_SOC_H

#include <rkdrm/color.h>
#include <rkdrm/dclk.h>
#include <rkdrm/lib/timing.h>
#include <rkdrm/route.h>

#define VOP2_MAX_PORTS		3
#define VOP2_MAX_WINDOWS	6

enum vop2_window_kind {
	VOP2_CLUSTER,	/* AFBC alone */
	VOP2_ESMART,	/* linear RGB and YUV */
	VOP2_SMART,	/* linear RGB */
};

struct vop2_window_desc {
	const char *name;
	enum vop2_window_kind kind;
	u16 base;
	u8 layer_source;	/* its number in OVL_LAYER_SELECT */
	u8 port_shift;		/* its field in OVL_PORT_SELECT */
	u8 delay_shift;		/* its field in the delay register of its kind */
	u8 delay;		/* cycles by which it waits for the slowest kind */
};

struct vop2_port_desc {
	struct rkdrm_port_limits limits;
	u32 interfaces;		/* a bit for each that the port is wired to */
	u8 background_delay;
	bool has_10_bits;
	struct rkdrm_color_caps color;
};

/* The places of an interface's fields. */
struct vop2_interface_desc {
	u8 enable_bit;
	u8 port_shift;
	u8 polarity_shift;	/* interfaces may share this one */
	bool takes_10_bits;
	bool clock_set_in_grf;
};

/* Registers that belong to no port or window, as debugfs regs shows them. */
struct vop2_block_desc {
	const char *name;
	u16 offset;
	u16 size;
};

struct vop2_soc {
	const struct vop2_port_desc *ports;
	unsigned int num_ports;
	const struct vop2_window_desc *windows;	/* by Rockchip's numbers */
	unsigned int num_windows;
	const u8 *window_order;		/* all of them, in the order in which ports get them */
	unsigned long mere_mirrors;		/* a bit for each that can only repeat its twin */
	const struct vop2_interface_desc *interfaces;
	const struct rkdrm_dclk_desc *dclk;
	const struct vop2_block_desc *shared_blocks;	/* up to one without a name */

	/* SYS_OTP_WINDOWS must be set before any window works. */
	bool needs_otp_windows;
};

extern const struct vop2_soc vop2_rk3566;
extern const struct vop2_soc vop2_rk3568;

#endif
