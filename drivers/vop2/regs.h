/* SPDX-License-Identifier: GPL-2.0-only */
/* VOP 2 registers. Documentation/hardware.rst names the sources. */

#ifndef RKDRM_VOP2_REGS_H
#define RKDRM_VOP2_REGS_H

#include <linux/bits.h>

/* Many registers hold two numbers of 13 or 16 bits. */
#define VOP2_PAIR(high, low)		((u32)(high) << 16 | (low))
/* In the interrupt registers a bit is written only with its twin in the high half. */
#define VOP2_MASKED(mask, value)	VOP2_PAIR(mask, value)

/* System */
#define SYS_CONFIG_DONE			0x0000
#define   CONFIG_DONE_PORT(port)	BIT(port)
#define   CONFIG_DONE_ENABLE		BIT(15)
#define SYS_AUTO_GATING			0x0008
#define   AUTO_GATING_ENABLE		BIT(31)
#define SYS_INTERFACE_ENABLE		0x0028
#define   INTERFACE_BT1120		BIT(6)	/* on top of RGB */
#define   INTERFACE_BT656		BIT(7)
#define SYS_INTERFACE_CONTROL		0x002c
#define   BT656_LUMA_FIRST		BIT(5)
#define   BT1120_LUMA_FIRST		BIT(9)
#define SYS_INTERFACE_POLARITY		0x0030
#define   POLARITY_HSYNC_POSITIVE	BIT(0)	/* within an interface's field */
#define   POLARITY_VSYNC_POSITIVE	BIT(1)
#define   POLARITY_DE_NEGATIVE		BIT(2)
#define   POLARITY_FIELD		GENMASK(3, 0)
#define   INTERFACE_IMMEDIATE		BIT(28)
#define SYS_OTP_WINDOWS			0x0050
#define   OTP_WINDOWS_ENABLE		BIT(0)

/* Interrupts: a block of these for each AXI bus and each port */
#define IRQ_BUS(bus)			(0x0080 + 0x10 * (bus))
#define   IRQ_BUS_ERROR			BIT(1)
#define IRQ_PORT(port)			(0x00a0 + 0x10 * (port))
#define   IRQ_UNDERRUN			BIT(4)	/* POST_BUF_EMPTY */
#define   IRQ_FRAME_START		BIT(5)
#define   IRQ_STANDBY			BIT(6)
#define IRQ_ENABLE			0x0
#define IRQ_CLEAR			0x4
#define IRQ_STATUS			0x8
#define   IRQ_ALL			GENMASK(15, 0)

/* Overlay */
#define OVL_CONTROL			0x0600
#define   OVL_IN_YUV(port)		BIT(port)
#define   OVL_LAYERS_IMMEDIATE		BIT(28)
#define OVL_LAYER_SELECT		0x0604
#define   OVL_LAYER(layer, source)	((u32)(source) << (4 * (layer)))
#define OVL_PORT_SELECT			0x0608
#define   OVL_TOP_LAYER(port, layer)	((u32)(layer) << (4 * (port)))
#define   OVL_TOP_OF_LAST_PORT		7
#define   OVL_NO_LAYERS			8
#define OVL_HDR_MIXER_SOURCE		0x06c0
#define OVL_BACKGROUND_MIXER(port)	(0x06e0 + 4 * (port))
#define   BACKGROUND_DELAY		GENMASK(31, 24)
#define OVL_CLUSTER_DELAY		0x06f0
#define OVL_SMART_DELAY			0x06f8

/* A video port */
#define PORT_BASE(port)			(0x0c00 + 0x100 * (port))
#define PORT_CONTROL			0x00
#define   PORT_OUTPUT_MODE		GENMASK(3, 0)
#define     OUTPUT_888			0
#define     OUTPUT_666			1
#define     OUTPUT_565			2
#define   PORT_TWO_CLOCKS_A_PIXEL	BIT(4)
#define   PORT_FRAMES_TO_FIELDS		BIT(5)
#define   PORT_FIELD_POLARITY		BIT(6)
#define   PORT_INTERLACE		BIT(7)
#define   PORT_SWAP_GB			BIT(8)
#define   PORT_SWAP_RB			BIT(9)
#define   PORT_SWAP_RG			BIT(10)
#define   PORT_YUV_OUT			BIT(15)
#define   PORT_DITHER_TO_8_BITS		BIT(16)
#define   PORT_DITHER_DOWN		BIT(17)
#define   PORT_DITHER_TO_666		BIT(20)	/* otherwise 565 */
#define   PORT_STANDBY			BIT(31)
#define PORT_MIPI_CONTROL		0x04
#define PORT_COLOR_BARS			0x08
#define PORT_BACKGROUND			0x2c
#define   BLACK_IN_YUV			0x20010200
#define PORT_PRESCAN			0x30
#define PORT_POST_H_ACTIVE		0x34
#define PORT_POST_V_ACTIVE		0x38
#define PORT_POST_SCALE			0x3c
#define   POST_SCALE_ONE		0x1000
#define PORT_POST_SCALE_CONTROL		0x40
#define PORT_POST_V_ACTIVE_FIELD1	0x44
#define PORT_H_TOTAL_SYNC		0x48
#define PORT_H_ACTIVE			0x4c
#define PORT_V_TOTAL_SYNC		0x50
#define PORT_V_ACTIVE			0x54
#define PORT_V_SYNC_FIELD1		0x58
#define PORT_V_ACTIVE_FIELD1		0x5c
#define PORT_BCSH_CONTROL		0x60
#define PORT_BCSH_ENABLE		0x6c

/* A Cluster window */
#define CLUSTER_SUB_CONTROL(sub)	(0x80 * (sub))
#define CLUSTER_CONTROL			0x100
#define   CLUSTER_ENABLE		BIT(0)	/* in all three */
#define CLUSTER_SUBS			2

/* A Smart or Esmart window */
#define SMART_CSC			0x00
#define   SMART_TO_YUV			BIT(1)
#define   SMART_MATRIX			GENMASK(3, 2)
#define     MATRIX_BT601		0	/* both in limited range */
#define     MATRIX_BT709		1
#define SMART_FETCH			0x04
#define   SMART_MIRROR_Y		BIT(31)
#define SMART_CONTROL(region)		(0x10 + 0x30 * (region))
#define   SMART_ENABLE			BIT(0)
#define   SMART_FORMAT			GENMASK(5, 1)
#define     SMART_ARGB8888		0
#define     SMART_RGB888		1
#define     SMART_RGB565		2
#define   SMART_DITHER_UP		BIT(12)
#define   SMART_SWAP_RB			BIT(14)
#define SMART_REGIONS			4
#define SMART_ADDRESS			0x14
#define SMART_STRIDE			0x1c
#define   SMART_STRIDE_WORDS		GENMASK(15, 0)
#define SMART_SOURCE_SIZE		0x20
#define SMART_SCREEN_SIZE		0x24
#define SMART_POSITION			0x28
#define SMART_SCALE_CONTROL		0x30
#define SMART_SCALE			0x34
#define SMART_COLOR_KEY			0xd0

#define VOP2_REGS_SIZE			0x2000

#endif
