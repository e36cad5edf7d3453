/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_RGB_H
#define RKDRM_RGB_H

#include <linux/mod_devicetable.h>

#include <rkdrm/output.h>
#include <rkdrm/panel.h>

/* How the GRF sets the pins up for one kind of signal. */
struct rgb_pad_setting {
	u16 falling_edge;	/* the bits that have data change on that edge of the clock */
	u16 rising_edge;
	u16 clock_delay;	/* within @clock_delay_field */
};

/* For pins that are behind an LVDS transmitter, which has GRF registers of its own. */
struct rgb_transmitter {
	u32 offset;
	u16 mask, on, off;
	u32 edge_offset;
	u16 falling_edge[2];	/* for each VOP */
};

struct rgb_soc {
	u32 max_dclk_hz;
	u32 max_mcu_dclk_hz;	/* 0 if there is no MCU bus */
	u32 slowest_dclk_hz;	/* if panels ask for less; they get this, as from Rockchip's kernel */
	bool has_only_bt;	/* 16 data pins, and none for the syncs */
	bool has_18_data_pins;

	/* One GRF register has all of these. NULL if there is nothing to set. */
	const char *grf_compatible;
	u32 grf_offset;
	u16 second_vop;
	u16 bypass;		/* of the stage that retimes the data, which an MCU bus cannot use */
	u16 clock_delay_field;
	struct rgb_pad_setting rgb, bt656, bt1120;
	u32 second_bypass_offset;	/* of the same bits for a second stage, if there is one */

	const struct rgb_transmitter *transmitter;
};

/* An mcu-timing node and its sibling. */
struct rgb_mcu_nodes {
	struct rkdrm_mcu_timing pixels;
	struct rkdrm_mcu_timing commands;
	bool has_pixels;
	bool has_commands;
	bool hold;
	struct rkdrm_reason fault;	/* if they cannot be read */
};

struct rgb_output {
	struct rkdrm_output output;
	struct device *dev;
	const struct rgb_soc *soc;
	struct regmap *grf;
	struct phy *phy;		/* if pins are a PHY's */
	bool bypass;
	struct rgb_mcu_nodes mcu_nodes;
	struct device_node *sink_node;

	/* While there is a panel, under the output's lock. */
	struct rkdrm_panel *described;	/* NULL for one of the kernel's */
	struct rkdrm_pixel_bus bus;	/* of a described one */
	struct rkdrm_mcu_route mcu;
	bool phy_on;
};

/* soc.c. The second is by the VOP's compatible, for trees without an rgb node. */
extern const struct of_device_id rgb_of_match[];
extern const struct of_device_id rgb_vop_of_match[];

/* link.c */
extern const struct rkdrm_output_ops rgb_output_ops;

/* mcu.c */
void rgb_read_mcu_nodes(struct rgb_mcu_nodes *nodes, struct device_node *port);
int rgb_plan_mcu(struct rgb_output *rgb, bool *clock_is_dclk, struct rkdrm_reason *note,
		 struct rkdrm_reason *why);

#endif
