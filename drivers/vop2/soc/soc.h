/* SPDX-License-Identifier: GPL-2.0-only */
/* What tells one SoC's VOP 2 from another's. */

#ifndef RKDRM_VOP2_SOC_H
#define RKDRM_VOP2_SOC_H

#include <drm/drm_util.h>

#include <rkdrm/color.h>
#include <rkdrm/dclk.h>
#include <rkdrm/lib/timing.h>
#include <rkdrm/route.h>

#define VOP2_MAX_PORTS		4
#define VOP2_MAX_WINDOWS	10	/* Rockchip's numbers, of which each SoC has some */

#define VOP2_DSI	(BIT(RKDRM_INTERFACE_DSI0) | BIT(RKDRM_INTERFACE_DSI1))
#define VOP2_LVDS	(BIT(RKDRM_INTERFACE_LVDS0) | BIT(RKDRM_INTERFACE_LVDS1))
#define VOP2_EDP	(BIT(RKDRM_INTERFACE_EDP) | BIT(RKDRM_INTERFACE_EDP1))
#define VOP2_HDMI	(BIT(RKDRM_INTERFACE_HDMI) | BIT(RKDRM_INTERFACE_HDMI1))
#define VOP2_DP		GENMASK(RKDRM_INTERFACE_DP2, RKDRM_INTERFACE_DP0)

enum vop2_window_kind {
	VOP2_CLUSTER,	/* AFBC, and on later SoCs linear buffers too */
	VOP2_ESMART,	/* linear RGB and YUV */
	VOP2_SMART,	/* linear RGB */
};

struct vop2_window_desc {
	const char *name;
	enum vop2_window_kind kind;
	u16 base;

	/* In an overlay that the ports share. */
	u8 layer_source;	/* its number in OVL_LAYER_SELECT */
	u8 port_shift;		/* its field in OVL_PORT_SELECT */
	u8 delay_shift;		/* its field in the delay registers of its kind */
	u8 delay;		/* cycles by which it waits for the slowest kind */

	/* In overlays of their own. */
	u8 barred_ports;	/* a bit for each that cannot reach it */
	u8 own_source[VOP2_MAX_PORTS];

	u16 mixer;		/* a Cluster's */
	u8 twin;		/* if not 0, the window for its right half on spliced ports */
	u8 bus;
	u8 bus_ids[2];		/* 0 to keep those from reset. A Cluster takes the next two too. */
	u8 scaler;		/* where the Esmarts have a pool of them */
	u16 line_buffer;	/* in pixels, if it is shorter than the others' */
};

/* What all of a SoC's windows can do, or cannot. */
struct vop2_window_traits {
	u16 max_height;
	bool shrinks_to_odd_widths;
	bool shrinks_from_any_width;
	bool reads_yuyv;		/* with Cb first, as well as Cr */
	bool reads_10_bits_in_pairs;	/* otherwise in fours */
	/* Columns are averaged before the scaler, and chroma needs no scaler of its own. */
	bool has_prescalers;

	u8 cluster_width_step;
	bool cluster_gates_itself;
	bool cluster_reads_rgb;		/* from linear buffers */
	/* It reads linear YUV too, has a colour key and takes AFBC of 32x8, but cannot rotate. */
	bool cluster_is_wide;
};

struct vop2_port_desc {
	struct rkdrm_port_limits limits;
	u32 interfaces;		/* a bit for each that the port is wired to */
	const struct rkdrm_dclk_desc *dclk;
	u16 windows;		/* that it gets first, if the device tree does not say */
	u8 background_delay;
	u8 pixels_per_cycle;	/* of its core's clock; 0 if it has no dividers */
	u8 table_bus_id;	/* for the 3D table, less the port's number; or 0 */
	bool has_10_bits;
	bool has_enhancer;	/* and a sharpener */
	bool can_be_urgent;
	bool has_mcu_bus;
	struct rkdrm_color_caps color;
};

struct vop2_interface_desc {
	/* The places of its fields in the registers that all share. */
	u8 enable_bit;
	u8 port_shift;
	u8 polarity_shift;	/* interfaces may share this one */
	u8 polarities;		/* the bits of that field that it has */
	u8 port_mask;
	const u8 *port_codes;	/* NULL if they are the ports' numbers */
	u8 divider_shift;	/* these in SYS_INTERFACE_CONTROL, or 0 */
	u16 as_second_channel;
	u16 memory_writes;
	u8 grf_enable, grf_compressed;

	u16 own_register;	/* in place of all those */

	bool takes_10_bits;
	u8 yuv420_mode, yuv422_mode;	/* 0 for the usual */
};

/* A BT.656 or BT.1120 encoder's bits, in the registers of the parallel interface. */
struct vop2_bt_desc {
	u32 enable;
	u32 luma_first;
	bool replaces_rgb;	/* otherwise that stays enabled */
};

/* A power domain inside the VOP. */
struct vop2_domain_desc {
	const char *name;
	u16 control;
	u8 off_bit;
	u8 status_bit;
	u8 repair_bit;
	bool has_children;
	u16 other_bits;		/* of @control, which each write must set too */
};

/* A domain whose memory is being repaired reports elsewhere. All but the last are in the PMU. */
struct vop2_domain_status {
	u16 gated;		/* 0 if the VOP itself has that */
	u16 repairs;
	u16 repaired;
	u16 grf_faults;		/* if not 0, only a faulty one is repaired */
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
	struct vop2_window_traits traits;
	const struct vop2_interface_desc *interfaces;
	const struct vop2_block_desc *shared_blocks;	/* up to one without a name */
	struct vop2_bt_desc bt656, bt1120;

	const struct vop2_domain_desc *domains;	/* of the windows, parents first */
	unsigned int num_domains;
	const struct vop2_domain_desc *dsc_domains;
	struct vop2_domain_status domain_status;

	u32 fast_bus_hz;		/* for modes beyond 4K at 60 Hz, or 0 */
	u32 splices_above;		/* the width from which port 0 needs port 1, or 0 */
	u32 gamma_port;			/* its field in SYS_PORT_CHOICE */
	u32 reset_by_first_port;	/* interfaces that need its clock for a moment */
	u8 least_prescan_sync;
	u8 yuv420_delay;		/* pixels by which 4:2:0 comes late */

	bool has_own_overlays;
	bool has_interface_registers;
	bool has_port_irqs;
	bool has_one_shot_writeback;
	bool has_masked_latch;
	bool has_masked_controls;	/* for the domains and the gamma port */
	bool packs_parallel_pixels;	/* otherwise a narrow panel hangs on each colour's top pins */
	bool starts_grey;

	/* SYS_OTP_WINDOWS must be set before any window works. */
	bool needs_otp_windows;
};

#define vop2_for_each_window(id, soc)				\
	for ((id) = 0; (id) < VOP2_MAX_WINDOWS; (id)++)		\
		for_each_if((soc)->windows[id].name)

extern const struct vop2_soc vop2_rk3566;
extern const struct vop2_soc vop2_rk3568;
extern const struct vop2_soc vop2_rk3576;
extern const struct vop2_soc vop2_rk3588;

#endif
