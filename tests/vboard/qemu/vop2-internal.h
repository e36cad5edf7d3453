/* SPDX-License-Identifier: GPL-2.0-or-later */
/* VOP2's registers, but for the windows', and what its files share. */
#ifndef RKDRM_VOP2_INTERNAL_H
#define RKDRM_VOP2_INTERNAL_H

#include "dma.h"
#include "vop2.h"

REG32(CFG_DONE, 0x000)
	FIELD(CFG_DONE, PORTS, 0, 3)
	FIELD(CFG_DONE, WRITEBACK, 14, 1)
	FIELD(CFG_DONE, GLOBAL_EN, 15, 1)
REG32(VERSION_INFO, 0x004)
REG32(AUTO_GATING, 0x008)
	FIELD(AUTO_GATING, EN, 31, 1)
REG32(AXI_CTRL0, 0x010)
	FIELD(AXI_CTRL0, LUT_AXI1, 12, 1)
REG32(AXI_LUT_CTRL, 0x024)
	FIELD(AXI_LUT_CTRL, DMA_EN, 0, 1)
	FIELD(AXI_LUT_CTRL, MMU_BYPASS, 31, 1)
REG32(INFACE_EN, 0x028)
	FIELD(INFACE_EN, BT1120, 6, 1)
	FIELD(INFACE_EN, BT656, 7, 1)
	FIELD(INFACE_EN, RGB_MUX, 8, 2)
REG32(INFACE_CTRL, 0x02c)
	FIELD(INFACE_CTRL, LVDS_DUAL, 0, 1)
	FIELD(INFACE_CTRL, LVDS_LEFT_RIGHT, 1, 1)
	FIELD(INFACE_CTRL, LVDS_SWAP, 2, 1)
	FIELD(INFACE_CTRL, BT656_SWAPS, 4, 2)
	FIELD(INFACE_CTRL, BT1120_SWAPS, 8, 2)
	FIELD(BT_SWAPS, UV, 0, 1)
	FIELD(BT_SWAPS, YC, 1, 1)
REG32(INFACE_POL, 0x030)
	FIELD(INFACE_POL, RGB_HSYNC_HIGH, 0, 1)
	FIELD(INFACE_POL, RGB_VSYNC_HIGH, 1, 1)
	FIELD(INFACE_POL, RGB_DEN_LOW, 2, 1)
	FIELD(INFACE_POL, REGDONE_IMD, 28, 1)
	FIELD(INFACE_POL, REGDONE_SEL, 30, 2)
REG32(WB_CTRL0, 0x040)
	FIELD(WB_CTRL0, EN, 0, 1)
	FIELD(WB_CTRL0, FORMAT, 1, 3)
	FIELD(WB_CTRL0, DITHER, 4, 1)
	FIELD(WB_CTRL0, R2Y, 5, 1)
	FIELD(WB_CTRL0, R2Y_BT709, 6, 1)
	FIELD(WB_CTRL0, X_SCALE, 7, 1)
	FIELD(WB_CTRL0, Y_THROW, 8, 1)
	FIELD(WB_CTRL0, Y_THROW_MODE, 9, 1)
	FIELD(WB_CTRL0, HANDSHAKE, 11, 1)
REG32(WB_XSPD, 0x044)
	FIELD(WB_XSPD, FACTOR, 16, 14)
REG32(WB_MST, 0x048)
REG32(WB_MST_CHROMA, 0x04c)
REG32(OTP_WIN_EN, 0x050)
	FIELD(OTP_WIN_EN, EN, 0, 1)
REG32(LUT_PORT_SEL, 0x058)
	FIELD(LUT_PORT_SEL, GAMMA, 0, 2)
	FIELD(LUT_PORT_SEL, WRITEBACK, 8, 2)
REG32(STATUS0, 0x060)
	FIELD(STATUS0, VCNT, 16, 13)

/* Interrupts come in groups of four words: two buses, three ports, the AFBC decoder. */
REG32(INTR_FIRST, 0x080)
REG32(INTR_PORT0, 0x0a0)
REG32(INTR_END, 0x0e0)
enum { INTR_EN, INTR_CLR, INTR_STATUS, INTR_RAW, INTR_WORDS };
FIELD(SYS_INTR, BUS_ERROR, 1, 1)
FIELD(SYS_INTR, WB_FINISH, 5, 1)
FIELD(PORT_INTR, FS, 0, 1)
FIELD(PORT_INTR, POST_BUF_EMPTY, 4, 1)
FIELD(PORT_INTR, FS_FIELD, 5, 1)
FIELD(PORT_INTR, HOLD_VALID, 6, 1)
FIELD(PORT_INTR, LINE_FLAGS, 2, 2)
FIELD(PORT_INTR, VFP, 7, 1)

REG32(OVERLAY_CTRL, 0x600)
	FIELD(OVERLAY_CTRL, HDR_PATHS, 4, 2)
	FIELD(OVERLAY_CTRL, REGDONE_IMD, 28, 1)
	FIELD(OVERLAY_CTRL, REGDONE_SEL, 30, 2)
REG32(LAYER_SEL, 0x604)
REG32(PORT_SEL, 0x608)
#define PORT_MUX_NONE 8
REG32(CLUSTER_MIX, 0x610)
REG32(MIX0, 0x650)
	FIELD(MIX, COLOUR_MODE, 0, 1)
	FIELD(MIX, ALPHA_MODE, 1, 1)
	FIELD(MIX, BLEND_MODE, 2, 2)
	FIELD(MIX, FACTOR_MODE, 5, 3)
	FIELD(MIX, ALPHA_EN, 8, 1)
	FIELD(MIX, SWAP, 9, 1)
	FIELD(MIX, GLOBAL_ALPHA, 16, 8)
#define MIX_WORDS 4
REG32(HDR0_MIX, 0x6c0)
REG32(BG_MIX0, 0x6e0)
	FIELD(BG_MIX, ALPHA_EN, 0, 1)
	FIELD(BG_MIX, PER_PIXEL, 1, 1)
	FIELD(BG_MIX, PREMULTIPLIED, 2, 1)
	FIELD(BG_MIX, GLOBAL_ALPHA, 8, 8)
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
	FIELD(DSP_CTRL, YUV_BORDER, 15, 1)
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
	FIELD(MIPI_CTRL, DUAL_SWAP, 21, 1)
	FIELD(MIPI_CTRL, OVERLAP, 24, 4)
	FIELD(MIPI_CTRL, TE, 28, 1)
	FIELD(MIPI_CTRL, TE_MODE, 29, 1)
	FIELD(MIPI_CTRL, HOLD, 30, 1)
	FIELD(MIPI_CTRL, FRAME_START, 31, 1)
REG32(COLOR_CTRL, 0x08)
	FIELD(COLOR_CTRL, BAR, 0, 1)
	FIELD(COLOR_CTRL, BAR_MODE, 1, 1)
REG32(LUT_3D_CTRL, 0x10)
	FIELD(LUT_3D_CTRL, EN, 0, 1)
	FIELD(LUT_3D_CTRL, BYPASS, 1, 1)
	FIELD(LUT_3D_CTRL, UPDATE, 2, 1)
	FIELD(LUT_3D_CTRL, MODE, 3, 1)
REG32(LUT_3D_MST, 0x20)
/* The HAL has blue and green the other way round, unlike its own colour key and the drivers. */
REG32(DSP_BG, 0x2c)
	FIELD(DSP_BG, BLUE, 0, 10)
	FIELD(DSP_BG, GREEN, 10, 10)
	FIELD(DSP_BG, RED, 20, 10)
REG32(PRE_SCAN_HTIMING, 0x30)
REG32(POST_HACT, 0x34)
REG32(POST_VACT, 0x38)
REG32(POST_SCL_FACTOR, 0x3c)
REG32(POST_SCL_CTRL, 0x40)
	FIELD(POST_SCL_CTRL, X_EN, 0, 1)
	FIELD(POST_SCL_CTRL, Y_EN, 1, 1)
REG32(POST_VACT_F1, 0x44)
REG32(HTOTAL_HS_END, 0x48)
REG32(HACT_ST_END, 0x4c)
REG32(VTOTAL_VS_END, 0x50)
REG32(VACT_ST_END, 0x54)
REG32(VACT_ST_END_F1, 0x5c)
REG32(BCSH_CTRL, 0x60)
	FIELD(BCSH_CTRL, Y2R, 0, 1)
	FIELD(BCSH_CTRL, Y2R_MODE, 2, 2)
	FIELD(BCSH_CTRL, R2Y, 4, 1)
	FIELD(BCSH_CTRL, R2Y_MODE, 6, 2)
REG32(BCSH_BCS, 0x64)
	FIELD(BCSH_BCS, CONTRAST, 8, 9)
	FIELD(BCSH_BCS, SAT_CON, 20, 10)
	FIELD(BCSH_BCS, OUT_MODE, 30, 2)
REG32(BCSH_H, 0x68)
	FIELD(BCSH_H, SIN, 0, 9)
	FIELD(BCSH_H, COS, 16, 9)
REG32(BCSH_COLOR_BAR, 0x6c)
	FIELD(BCSH_COLOR_BAR, BCSH_EN, 31, 1)

#define WINDOW_WORDS (0x200 / 4)

REG32(HDR_FIRST, 0x2000)

static inline unsigned int vop2_port_base(int port)
{
	return R_PORT0 + port * PORT_WORDS;
}

static inline const uint32_t *vop2_port_regs(const struct rk_vop2_port *port)
{
	return &port->vop->live[vop2_port_base(port->id)];
}

static inline unsigned int vop2_layer_mixer(int layer)
{
	return R_MIX0 + (layer - 1) * MIX_WORDS;
}

static inline unsigned int vop2_cluster_mixer(const struct rk_vop2_window_desc *window)
{
	return R_CLUSTER_MIX + window->second * MIX_WORDS;
}

/* vop2.c */
#define VOP2_FIRST_BUS (-1)
/* The bit of AXI_CTRL0 moves a master to the second bus. */
struct rk_dma vop2_dma(struct rk_vop2 *vop, const char *name, int axi_bit, uint32_t buffer);
void vop2_raise_system(struct rk_vop2 *vop, uint32_t interrupts);
bool vop2_latch(struct rk_vop2_port *port);
void vop2_raise(struct rk_vop2_port *port, uint32_t interrupts);

/* vop2-port.c */
void vop2_port_init(struct rk_vop2 *vop, int id);
void vop2_port_reset(struct rk_vop2_port *port);
void vop2_port_update(struct rk_vop2_port *port);
void vop2_port_leave_standby(struct rk_vop2_port *port);
void vop2_port_enter_standby(struct rk_vop2_port *port);
/* Starts a frame if the port holds. */
void vop2_port_release(struct rk_vop2_port *port);
struct rk_timing vop2_port_timing(const struct rk_vop2_port *port);
uint32_t vop2_port_line(const struct rk_vop2_port *port);

/* vop2-interface.c */
void vop2_interface_feed(const struct rk_source *source, enum rk_interface interface,
			 struct rk_feed *feed);

/* vop2-layer.c */
extern const struct rk_iommu_master vop2_iommu_master;
int vop2_window_port(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window);
int vop2_layer_port(const struct rk_vop2 *vop, int layer);
void vop2_check_moves(const struct rk_vop2 *vop);
void vop2_layers_decode(struct rk_vop2_port *port);
const struct rk_plane *vop2_bottom_plane(const struct rk_vop2_port *port);

/* vop2-mixer.c */
void vop2_mixers_check(const struct rk_vop2_port *port);
struct rk_picture *vop2_overlay(struct rk_vop2_port *port);

/* vop2-post.c */
struct rk_picture *vop2_bars(const struct rk_vop2_port *port);
void vop2_post_check(const struct rk_vop2_port *port);
void vop2_post_process(const struct rk_vop2_port *port, struct rk_picture *picture);

/* vop2-lut.c */
extern const struct rk_block_ops vop2_gamma_ops;
void vop2_gamma_check(const struct rk_vop2_port *port);
void vop2_gamma_apply(const struct rk_vop2_port *port, struct rk_picture *picture);
void vop2_cubic_start_frame(const struct rk_vop2_port *port);
void vop2_cubic_apply(const struct rk_vop2_port *port, struct rk_picture *picture);

/* vop2-writeback.c */
bool vop2_writeback_selects(const struct rk_vop2_port *port);
void vop2_writeback_start_frame(struct rk_vop2_port *port);
void vop2_writeback_end_frame(struct rk_vop2_port *port);

#endif
