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
#define   CONFIG_DONE_WRITEBACK		VOP2_MASKED(BIT(14), BIT(14))
#define   CONFIG_DONE_ENABLE		BIT(15)
#define SYS_AUTO_GATING			0x0008
#define   AUTO_GATING_BUS_CLOCK		BIT(7)
#define   AUTO_GATING_WRITEBACK		BIT(11)
#define   AUTO_GATING_ENABLE		BIT(31)
#define SYS_BUS_URGENCY(bus)		(0x0014 + 4 * (bus))
#define   URGENCY_FROM_PORT(port)	BIT(24 + (port))
#define SYS_IOMMU_CHOICE		0x0020	/* masked */
#define   IOMMU_SECOND_KIND		BIT(0)
#define SYS_TABLE_FETCH			0x0024
#define   TABLE_FETCH_ENABLE		BIT(0)
#define   TABLE_FETCH_BUS_ID		GENMASK(7, 4)
#define   TABLE_FETCH_ON_BUS_1		BIT(9)
#define SYS_INTERFACE_ENABLE		0x0028
#define SYS_INTERFACE_CONTROL		0x002c
#define   LVDS_TWO_CHANNELS		BIT(0)
#define   LVDS_LEFT_RIGHT		BIT(1)	/* otherwise odd and even */
#define   LVDS_SWAP_PIXELS		BIT(2)
#define   DIVIDER_FIELD			GENMASK(1, 0)	/* a power of two */
#define SYS_INTERFACE_POLARITY		0x0030
#define   POLARITY_HSYNC_POSITIVE	BIT(0)	/* within an interface's field */
#define   POLARITY_VSYNC_POSITIVE	BIT(1)
#define   POLARITY_DE_NEGATIVE		BIT(2)
#define   POLARITY_CLOCK_INVERTED	BIT(3)
#define   INTERFACE_IMMEDIATE		BIT(28)
#define SYS_OTP_WINDOWS			0x0050
#define   OTP_WINDOWS_ENABLE		BIT(0)
#define SYS_PORT_CHOICE			0x0058
#define   WRITEBACK_PORT		GENMASK(9, 8)
#define   SPLICE_ENABLE			BIT(16)
#define SYS_PORT_STATUS(port)		(0x0060 + 4 * (port))
#define   STATUS_LINE			GENMASK(31, 16)

/* Where each interface has a register of its own, this one takes SYS_INTERFACE_ENABLE's place. */
#define SYS_FRAME_CONTROL		0x0028	/* masked */
#define   FRAME_LATCHES_ON_FIELD	GENMASK(2, 0)	/* 0 for every field */
#define   FRAME_SYNC_CHOICE		BIT(4)

/* An interface's own register */
#define FEED_ENABLE			GENMASK(1, 0)	/* and its clock */
#define FEED_PORT			GENMASK(3, 2)
#define FEED_POLARITY			GENMASK(6, 4)
#define FEED_MEMORY_WRITES		BIT(11)
#define FEED_SLOW_PIXEL_CLOCK		BIT(20)
#define FEED_FROM_HALF_CLOCK		BIT(21)
#define FEED_IMMEDIATE			BIT(31)

/* Writeback */
#define WB_CONTROL			0x0040
#define   WB_ENABLE			BIT(0)
#define   WB_FORMAT			GENMASK(3, 1)
#define   WB_TO_YUV			BIT(5)
#define   WB_SCALE_X			BIT(7)
#define   WB_HALVE_Y			BIT(8)
#define   WB_BUS_ID			GENMASK(26, 19)
#define   WB_CHROMA_BUS_ID		GENMASK(31, 27)
#define WB_SCALE_AND_FIFO		0x0044
#define   WB_FIFO_THRESHOLD		GENMASK(9, 0)
#define   WB_X_FACTOR			GENMASK(29, 16)
#define WB_ADDRESS			0x0048
#define WB_CHROMA_ADDRESS		0x004c

/* The kind that stops by itself has those four registers elsewhere, and other fields. */
#define WB_ONE_SHOT_OFFSET		0x00c0
#define   WB_STOP_AT_UNDERRUN		BIT(11)
#define   WB_ONE_SHOT			BIT(12)
#define   WB_ONE_SHOT_BUS_ID		GENMASK(23, 20)
#define   WB_ONE_SHOT_CHROMA_BUS_ID	GENMASK(28, 24)
#define   WB_ONE_SHOT_PORT		GENMASK(31, 30)
#define WB_ONE_SHOT_LINE		0x0110	/* the width less 1, and the pitch in words */
#define   WB_HAS_PITCH			BIT(15)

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
#define IRQ_RAW_STATUS			0xc

/* Overlay */
#define OVL_CONTROL			0x0600
#define   OVL_IN_YUV(port)		BIT(port)
#define   OVL_LAYERS_IMMEDIATE		BIT(28)
#define   OVL_LAYERS_LATCH_WITH		GENMASK(31, 30)
#define OVL_LAYER_SELECT		0x0604
#define   OVL_LAYER(layer, source)	((u32)(source) << (4 * (layer)))
#define OVL_PORT_SELECT			0x0608
#define   OVL_TOP_LAYER(port, layer)	((u32)(layer) << (4 * (port)))
#define   OVL_TOP_OF_LAST_PORT		7
#define   OVL_NO_LAYERS			8
#define OVL_LAYER_MIXER(layer)		(0x0650 + MIXER_SIZE * ((layer) - 1))
#define MIXER_SIZE			0x10
#define   MIXER_UPPER_COLOR		0x0
#define   MIXER_LOWER_COLOR		0x4
#define   MIXER_UPPER_ALPHA		0x8
#define   MIXER_LOWER_ALPHA		0xc
#define     MIX_MULTIPLY		BIT(0)	/* the colour by its own alpha */
#define     MIX_ALPHA_FROM		GENMASK(3, 2)
#define       ALPHA_FROM_PLANE		0
#define       ALPHA_FROM_PIXEL		1
#define       ALPHA_FROM_BOTH		2
#define     MIX_UNSATURATED		BIT(4)
#define     MIX_FACTOR			GENMASK(7, 5)
#define       FACTOR_ONE		1
#define       FACTOR_LEFT_BY_OTHER	3	/* 1 less the other side's alpha */
#define       FACTOR_PLANE_ALPHA	5
#define     MIX_ENABLE			BIT(8)
#define     MIX_PLANE_ALPHA		GENMASK(23, 16)
#define OVL_HDR_MIXER_SOURCE		0x06c0
#define OVL_BACKGROUND_MIXER(port)	(0x06e0 + 4 * (port))
#define   BACKGROUND_BLEND		BIT(0)
#define   BACKGROUND_PER_PIXEL		BIT(1)
#define   BACKGROUND_PREMULTIPLIED	BIT(2)
#define   BACKGROUND_DELAY		GENMASK(31, 24)
#define OVL_CLUSTER_DELAY		0x06f0	/* two words */
#define OVL_SMART_DELAY			0x06f8

/* A port's own overlay */
#define OWN_LAYERS			4
#define OWN_OVL(port)			(0x0600 + 0x100 * (port))
#define OWN_OVL_CONTROL			0x00
#define   OWN_OVL_IN_YUV		BIT(0)
#define OWN_OVL_LAYER_SELECT		0x04
#define   OWN_OVL_NO_WINDOW		0xf
#define OWN_OVL_MIXER(layer)		(0x20 + MIXER_SIZE * ((layer) - 1))
#define OWN_OVL_HDR_MIXER		0x60	/* the first port's alone */
#define OWN_OVL_BACKGROUND_MIXER	0x70

/* A video port */
#define PORT_BASE(port)			(0x0c00 + 0x100 * (port))
#define PORT_CONTROL			0x00
#define   PORT_OUTPUT_MODE		GENMASK(3, 0)
#define     OUTPUT_888			0
#define     OUTPUT_666			1
#define     OUTPUT_565			2
#define     OUTPUT_3X8			8
#define     OUTPUT_3X6			9	/* on the parallel pins */
#define     OUTPUT_YUV422		9	/* elsewhere */
#define     OUTPUT_2X8			10
#define     OUTPUT_4X8			12
#define     OUTPUT_YUV420		14
#define     OUTPUT_101010		15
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
#define   PORT_NEW_GAMMA		BIT(22)
#define   PORT_GAMMA			BIT(28)
#define   PORT_STANDBY			BIT(31)
#define PORT_MIPI_CONTROL		0x04
#define   MIPI_HALVE_CLOCK		BIT(4)	/* for HDMI's 4:2:0 */
#define   MIPI_LOCK_HALF_CLOCK		BIT(5)
#define   MIPI_TWO_CHANNELS		BIT(20)
#define   MIPI_SWAP_CHANNELS		BIT(21)
#define   MIPI_START_ON_TE		BIT(28)
#define   MIPI_HOLD			BIT(30)
#define   MIPI_SEND_FRAME		BIT(31)
#define PORT_COLOR_BARS			0x08
#define   BARS_ENABLE			BIT(0)
#define   BARS_VERTICAL			BIT(1)
#define   URGENCY_ENABLE		BIT(8)
#define   URGENCY_BEGINS		GENMASK(19, 16)
#define   URGENCY_ENDS			GENMASK(23, 20)
#define PORT_DIVIDERS			0x0c	/* powers of two */
#define   CORE_DIVIDER			GENMASK(1, 0)
#define   OUTPUT_DIVIDER		GENMASK(3, 2)
#define PORT_CUBE_CONTROL		0x10
#define   CUBE_ENABLE			BIT(0)
#define   CUBE_FETCH			BIT(2)
#define PORT_CUBE_ADDRESS		0x20
#define PORT_BACKGROUND			0x2c	/* 10 bits a colour, as in a key */
#define   BACKGROUND_ALONE		BIT(31)
#define PORT_PRESCAN			0x30
#define PORT_POST_H_ACTIVE		0x34
#define PORT_POST_V_ACTIVE		0x38
#define PORT_POST_SCALE			0x3c
#define PORT_POST_SCALE_CONTROL		0x40
#define PORT_POST_V_ACTIVE_FIELD1	0x44
#define PORT_H_TOTAL_SYNC		0x48
#define PORT_H_ACTIVE			0x4c
#define PORT_V_TOTAL_SYNC		0x50
#define PORT_V_ACTIVE			0x54
#define PORT_V_SYNC_FIELD1		0x58
#define PORT_V_ACTIVE_FIELD1		0x5c
#define PORT_BCSH_CONTROL		0x60
#define   BCSH_TO_RGB			BIT(0)	/* each by BT.601, with the other bits 0 */
#define   BCSH_TO_YUV			BIT(4)
#define PORT_BCSH_LEVELS		0x64
#define   BCSH_BRIGHTNESS		GENMASK(7, 0)
#define   BCSH_CONTRAST			GENMASK(16, 8)
#define   BCSH_CHROMA_GAIN		GENMASK(29, 20)
#define   BCSH_SHOW_PICTURE		GENMASK(31, 30)
#define PORT_BCSH_HUE			0x68
#define   BCSH_SINE			GENMASK(8, 0)
#define   BCSH_COSINE			GENMASK(24, 16)
#define PORT_BCSH_ENABLE		0x6c
#define   BCSH_ENABLE			BIT(31)
#define PORT_ENHANCER			0xd0
#define   ENHANCER_BYPASS		BIT(0)
#define   ENHANCER_CONVERTERS		GENMASK(2, 1)
#define PORT_MCU_CONTROL		0xf8
#define PORT_MCU_DATA			0xfc

/* The first word of the sharpener's block, with all of its stages off. */
#define SHARPENER_ENABLE		BIT(0)

#define WINDOW_SIZE			0x200

/* In the control register of either kind of window */
#define WINDOW_ENABLE			BIT(0)
#define WINDOW_FORMAT			GENMASK(5, 1)
#define   FORMAT_8888			0x00
#define   FORMAT_888			0x01
#define   FORMAT_565			0x02
#define   FORMAT_2101010		0x03
#define   FORMAT_420			0x04
#define   FORMAT_422			0x05
#define   FORMAT_444			0x06
#define   FORMAT_CHROMA_FIRST_422	0x08	/* packed, as is the next */
#define   FORMAT_LUMA_FIRST_422		0x0a
#define   FORMAT_420_10			0x14
#define   FORMAT_422_10			0x15
#define   FORMAT_444_10			0x16
#define WINDOW_SWAP_RB			BIT(14)

/* A Cluster window */
#define CLUSTER_SUBS			2
#define CLUSTER_SUB(sub)		(0x80 * (sub))	/* has all up to CLUSTER_CONTROL */
#define CLUSTER_SUB_CONTROL		0x00
#define   CLUSTER_TO_RGB		BIT(8)
#define   CLUSTER_TO_YUV		BIT(9)
#define   CLUSTER_MATRIX		GENMASK(11, 10)
#define   CLUSTER_SWAP_UV		BIT(17)
#define   CLUSTER_DITHER_UP		BIT(18)
#define   CLUSTER_MIRROR_Y		BIT(21)	/* of a linear buffer */
#define CLUSTER_SCALE_CONTROL		0x04
#define   CLUSTER_X_DIRECTION		GENMASK(13, 12)
#define   CLUSTER_Y_DIRECTION		GENMASK(15, 14)
#define   CLUSTER_SKIP_LINES		GENMASK(29, 28)
/* With a prescaler, these take CLUSTER_X_DIRECTION's place. */
#define   CLUSTER_Y_FILTER		GENMASK(13, 12)
#define   CLUSTER_AVERAGE_LINES		GENMASK(19, 18)
#define   CLUSTER_X_FILTER		GENMASK(21, 20)
#define   CLUSTER_PRESCALED_X_DIRECTION	GENMASK(23, 22)
#define   CLUSTER_AVERAGE_FOUR		BIT(25)	/* otherwise two */
#define   CLUSTER_AVERAGE_COLUMNS	BIT(27)
#define   CLUSTER_SKIP_CHROMA_LINES	GENMASK(31, 30)
#define CLUSTER_BUS_IDS			0x08
#define   CLUSTER_BUS_ID		GENMASK(4, 0)
#define   CLUSTER_CHROMA_BUS_ID		GENMASK(9, 5)
#define CLUSTER_ADDRESS			0x10
#define CLUSTER_CHROMA_ADDRESS		0x14
#define CLUSTER_STRIDE			0x18
#define CLUSTER_COLOR_KEY		0x1c
#define CLUSTER_SOURCE_SIZE		0x20
#define CLUSTER_SCREEN_SIZE		0x24
#define CLUSTER_POSITION		0x28
#define CLUSTER_SCALE			0x30
#define AFBC_FIRST_PIXEL		0x3c
#define AFBC_GATING			0x50
#define   AFBC_AUTO_GATING		BIT(4)
#define AFBC_ORIENTATION		0x54
#define   AFBC_CLOCKWISE		BIT(0)
#define   AFBC_ANTICLOCKWISE		BIT(1)
#define   AFBC_MIRROR_X			BIT(2)
#define   AFBC_MIRROR_Y			BIT(3)
#define AFBC_HEADERS			0x58
#define AFBC_BLOCKS_AND_STRIDE		0x5c
#define AFBC_SIZE			0x60
#define AFBC_SOURCE_POSITION		0x64
#define AFBC_SCREEN_POSITION		0x68
#define AFBC_CONTROL			0x6c
#define   AFBC_FORMAT			GENMASK(5, 2)
#define   AFBC_YTR			BIT(6)
#define   AFBC_HALF_BLOCKS		BIT(7)
#define   AFBC_SPLIT_BLOCKS		BIT(8)
#define   AFBC_SWAP_RB			BIT(9)
#define   AFBC_SWAP_UV			BIT(10)
#define   AFBC_RELATIVE_BLOCKS		BIT(16)
#define   AFBC_BOUNDED_BLOCKS		BIT(17)
#define AFBC_BLOCKS_BASE		0x78
#define AFBC_BLOCKS_RANGE		0x7c
#define CLUSTER_CONTROL			0x100
#define   CLUSTER_AFBC			BIT(1)
#define   CLUSTER_LINE_BUFFER		GENMASK(7, 4)
#define     LINE_BUFFER_WHOLE		0
#define     LINE_BUFFER_HALVED		1
#define     LINE_BUFFER_ROTATES		2
#define   CLUSTER_ON_BUS_1		BIT(13)
#define   CLUSTER_NO_4K_STRIDE		BIT(29)
#define   CLUSTER_RESET_EACH_FRAME	BIT(31)
#define CLUSTER_PORT			0x1f4	/* with overlays of their own; the delay follows */

/* A Smart or Esmart window */
#define SMART_CSC			0x00
#define   SMART_TO_RGB			BIT(0)
#define   SMART_TO_YUV			BIT(1)
#define   SMART_MATRIX			GENMASK(3, 2)
#define   SMART_SCALER			GENMASK(13, 12)
#define SMART_FETCH			0x04
#define   SMART_BUS_ID			GENMASK(8, 4)
#define   SMART_CHROMA_BUS_ID		GENMASK(16, 12)
#define   SMART_MIRROR_Y		BIT(31)
#define SMART_BUS			0x08
#define   SMART_ON_BUS_1		BIT(1)
#define SMART_AREA(area)		(0x10 + 0x30 * (area))
#define   AREA_CONTROL			0x00
#define     AREA_SKIP_LINES		GENMASK(9, 8)
#define     AREA_SKIP_CHROMA_LINES	GENMASK(11, 10)
#define     AREA_DITHER_UP		BIT(12)
#define     AREA_SWAP_UV		BIT(16)
#define     AREA_AVERAGE_COLUMNS	BIT(20)
#define     AREA_AVERAGE_FOUR		BIT(22)	/* otherwise two */
#define   AREA_ADDRESS			0x04
#define   AREA_CHROMA_ADDRESS		0x08
#define   AREA_STRIDES			0x0c
#define   AREA_SOURCE_SIZE		0x10
#define   AREA_SCREEN_SIZE		0x14
#define   AREA_POSITION			0x18
#define   AREA_SCALE_CONTROL		0x20	/* a nibble each: x, y, and chroma's x, y */
#define     SCALE_DIRECTION		GENMASK(1, 0)
#define     SCALE_FILTER		GENMASK(3, 2)
#define       FILTER_BILINEAR		1
#define       FILTER_BICUBIC		2	/* only up */
#define   AREA_SCALE			0x24
#define   AREA_CHROMA_SCALE		0x28
#define SMART_COLOR_KEY			0xd0
#define   COLOR_KEY_ENABLE		BIT(31)
#define SMART_PORT			0xf4	/* as CLUSTER_PORT */

/* In the VOP's GRF, masked */
#define GRF_INTERFACES			0x08

#define VOP2_REGS_SIZE			0x2000

#endif
