/* SPDX-License-Identifier: GPL-2.0-or-later */
/* VOP2's registers, and what its three files share. */
#ifndef RKDRM_VOP2_INTERNAL_H
#define RKDRM_VOP2_INTERNAL_H

#include "vop2.h"

REG32(CFG_DONE, 0x000)
	FIELD(CFG_DONE, PORTS, 0, 3)
	FIELD(CFG_DONE, GLOBAL_EN, 15, 1)
REG32(VERSION_INFO, 0x004)
REG32(AUTO_GATING, 0x008)
	FIELD(AUTO_GATING, EN, 31, 1)
REG32(AXI_CTRL0, 0x010)
REG32(AXI_LUT_CTRL, 0x024)
	FIELD(AXI_LUT_CTRL, MMU_BYPASS, 31, 1)
REG32(INFACE_EN, 0x028)
REG32(INFACE_POL, 0x030)
	FIELD(INFACE_POL, REGDONE_IMD, 28, 1)
	FIELD(INFACE_POL, REGDONE_SEL, 30, 2)
REG32(WB_CTRL0, 0x040)
	FIELD(WB_CTRL0, EN, 0, 1)
REG32(OTP_WIN_EN, 0x050)
	FIELD(OTP_WIN_EN, EN, 0, 1)
REG32(STATUS0, 0x060)
	FIELD(STATUS0, VCNT, 16, 13)

/* Interrupts come in groups of four words: two buses, three ports, the AFBC decoder. */
REG32(INTR_FIRST, 0x080)
REG32(INTR_PORT0, 0x0a0)
REG32(INTR_END, 0x0e0)
enum { INTR_EN, INTR_CLR, INTR_STATUS, INTR_RAW, INTR_WORDS };
FIELD(PORT_INTR, FS, 0, 1)
FIELD(PORT_INTR, POST_BUF_EMPTY, 4, 1)
FIELD(PORT_INTR, FS_FIELD, 5, 1)
FIELD(PORT_INTR, HOLD_VALID, 6, 1)
FIELD(PORT_INTR, LINE_FLAGS, 2, 2)
FIELD(PORT_INTR, VFP, 7, 1)

REG32(OVERLAY_CTRL, 0x600)
	FIELD(OVERLAY_CTRL, YUV_PORTS, 0, 3)
	FIELD(OVERLAY_CTRL, HDR_PATHS, 4, 2)
	FIELD(OVERLAY_CTRL, REGDONE_IMD, 28, 1)
	FIELD(OVERLAY_CTRL, REGDONE_SEL, 30, 2)
REG32(LAYER_SEL, 0x604)
REG32(PORT_SEL, 0x608)
#define PORT_MUX_NONE 8
REG32(CLUSTER_MIX, 0x610)
REG32(MIX0, 0x650)
	FIELD(MIX, BLEND_MODE, 2, 2)
	FIELD(MIX, ALPHA_EN, 8, 1)
	FIELD(MIX, GLOBAL_ALPHA, 16, 8)
#define MIX_WORDS 4
REG32(HDR0_MIX, 0x6c0)
REG32(BG_MIX0, 0x6e0)
	FIELD(BG_MIX, ALPHA_EN, 0, 1)
	FIELD(BG_MIX, DELAY, 24, 8)
REG32(CLUSTER_DLY_NUM, 0x6f0)
REG32(SMART_DLY_NUM, 0x6f8)

/* A port's registers, from its base. */
REG32(PORT0, 0xc00)
#define PORT_WORDS (0x100 / 4)
REG32(DSP_CTRL, 0x00)
	FIELD(DSP_CTRL, OUT_MODE, 0, 4)
	FIELD(DSP_CTRL, CORE_DCLK_SEL, 4, 1)
	FIELD(DSP_CTRL, P2I, 5, 1)
	FIELD(DSP_CTRL, INTERLACE, 7, 1)
	FIELD(DSP_CTRL, BG_SWAP, 8, 1)
	FIELD(DSP_CTRL, RB_SWAP, 9, 1)
	FIELD(DSP_CTRL, RG_SWAP, 10, 1)
	FIELD(DSP_CTRL, SERIAL_SWAPS, 11, 2)
	FIELD(DSP_CTRL, MIRRORS, 13, 2)
	FIELD(DSP_CTRL, R2Y, 15, 1)
	FIELD(DSP_CTRL, DITHER_DOWN, 17, 1)
	FIELD(DSP_CTRL, DITHER_TO_666, 20, 1)
	FIELD(DSP_CTRL, BLANK, 24, 1)
	FIELD(DSP_CTRL, OUT_ZERO, 26, 1)
	FIELD(DSP_CTRL, BLACK, 27, 1)
	FIELD(DSP_CTRL, LUT, 28, 1)
	FIELD(DSP_CTRL, FP_STANDBY, 30, 1)
	FIELD(DSP_CTRL, STANDBY, 31, 1)
REG32(MIPI_CTRL, 0x04)
	FIELD(MIPI_CTRL, DCLK_DIV2, 4, 1)
	FIELD(MIPI_CTRL, DUAL_CHANNEL, 20, 1)
	FIELD(MIPI_CTRL, TE, 28, 1)
	FIELD(MIPI_CTRL, HOLD, 30, 1)
REG32(COLOR_CTRL, 0x08)
	FIELD(COLOR_CTRL, BAR, 0, 1)
REG32(LUT_3D_CTRL, 0x10)
	FIELD(LUT_3D_CTRL, EN, 0, 1)
/* The HAL has blue and green the other way round, unlike its own colour key and the drivers. */
REG32(DSP_BG, 0x2c)
	FIELD(DSP_BG, BLUE, 0, 10)
	FIELD(DSP_BG, GREEN, 10, 10)
	FIELD(DSP_BG, RED, 20, 10)
REG32(PRE_SCAN_HTIMING, 0x30)
REG32(POST_HACT, 0x34)
REG32(POST_VACT, 0x38)
REG32(POST_SCL_CTRL, 0x40)
	FIELD(POST_SCL_CTRL, EN, 0, 2)
REG32(HTOTAL_HS_END, 0x48)
REG32(HACT_ST_END, 0x4c)
REG32(VTOTAL_VS_END, 0x50)
REG32(VACT_ST_END, 0x54)
REG32(BCSH_CTRL, 0x60)
	FIELD(BCSH_CTRL, Y2R, 0, 1)
	FIELD(BCSH_CTRL, R2Y, 4, 1)
REG32(BCSH_COLOR_BAR, 0x6c)
	FIELD(BCSH_COLOR_BAR, BCSH_EN, 31, 1)

/* Timings, sizes and positions are pairs of numbers. */
FIELD(PAIR, LOW, 0, 13)
FIELD(PAIR, HIGH, 16, 13)

/* A window's registers, from its base. */
#define WINDOW_WORDS (0x200 / 4)
REG32(CLUSTER_WIN0_CTRL0, 0x00)
REG32(CLUSTER_WIN1_CTRL0, 0x80)
	FIELD(CLUSTER_WIN, EN, 0, 1)
REG32(SMART_CTRL0, 0x00)
	FIELD(SMART_CTRL0, CSC, 0, 2)
	FIELD(SMART_CTRL0, LUT, 4, 1)
REG32(SMART_CTRL1, 0x04)
	FIELD(SMART_CTRL1, Y_MIRROR, 31, 1)
REG32(REGION0_CTL, 0x10)
	FIELD(REGION_CTL, EN, 0, 1)
	FIELD(REGION_CTL, FORMAT, 1, 5)
	FIELD(REGION_CTL, LINE_SKIP, 8, 2)
	FIELD(REGION_CTL, DITHER_UP, 12, 1)
	FIELD(REGION_CTL, ALPHA_SWAP, 13, 1)
	FIELD(REGION_CTL, RB_SWAP, 14, 1)
	FIELD(REGION_CTL, MID_SWAP, 15, 1)
REG32(REGION0_MST, 0x14)
REG32(REGION0_VIR, 0x1c)
	FIELD(REGION0_VIR, WORDS, 0, 16)
REG32(REGION0_ACT_INFO, 0x20)
REG32(REGION0_DSP_INFO, 0x24)
REG32(REGION0_DSP_OFFSET, 0x28)
REG32(REGION0_SCL_CTRL, 0x30)
	FIELD(REGION0_SCL_CTRL, X_EN, 0, 2)
	FIELD(REGION0_SCL_CTRL, Y_EN, 4, 2)
REG32(REGION1_CTL, 0x40)
REG32(REGION2_CTL, 0x70)
REG32(REGION3_CTL, 0xa0)
REG32(SMART_KEY_CTRL, 0xd0)
	FIELD(SMART_KEY_CTRL, EN, 31, 1)
REG32(SMART_BG, 0xd4)
	FIELD(SMART_BG, EN, 31, 1)

REG32(HDR_FIRST, 0x2000)

/* Bits that switch on something that the model cannot draw. A list ends with no name. */
struct vop2_feature {
	unsigned int reg;
	uint32_t mask;
	const char *name;
};

static inline uint32_t pair_low(uint32_t pair)
{
	return FIELD_EX32(pair, PAIR, LOW);
}

static inline uint32_t pair_high(uint32_t pair)
{
	return FIELD_EX32(pair, PAIR, HIGH);
}

static inline unsigned int vop2_port_base(int port)
{
	return R_PORT0 + port * PORT_WORDS;
}

/* vop2.c */
bool vop2_latch(struct rk_vop2_port *port);
void vop2_raise(struct rk_vop2_port *port, uint32_t interrupts);
bool vop2_check_features(const char *who, const uint32_t *regs, const struct vop2_feature *list);

/* vop2-port.c */
void vop2_port_init(struct rk_vop2 *vop, int id);
void vop2_port_reset(struct rk_vop2_port *port);
void vop2_port_update(struct rk_vop2_port *port);
void vop2_port_leave_standby(struct rk_vop2_port *port);
uint32_t vop2_port_line(const struct rk_vop2_port *port);

/* vop2-window.c */
extern const struct rk_iommu_master vop2_iommu_master;
int vop2_window_port(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window);
int vop2_layer_port(const struct rk_vop2 *vop, int layer);
void vop2_planes_decode(struct rk_vop2_port *port);
void vop2_plane_draw(const struct rk_vop2_port *port, const struct rk_vop2_plane *plane,
		     struct rk_picture *picture);

#endif
