/* SPDX-License-Identifier: GPL-2.0-or-later */
/* VOP 1's registers, and what its files share. */
#ifndef RKDRM_VOP1_INTERNAL_H
#define RKDRM_VOP1_INTERNAL_H

#include "vop1.h"

REG32(CFG_DONE, 0x000)
	FIELD(CFG_DONE, GLOBAL, 0, 1)
	FIELD(CFG_DONE, PARTS, 1, 5)
REG32(VERSION, 0x004)
REG32(DSP_BG, 0x008)
	FIELD(DSP_BG, BLUE, 0, 8)
	FIELD(DSP_BG, GREEN, 8, 8)
	FIELD(DSP_BG, RED, 16, 8)
REG32(MCU, 0x00c)
	FIELD(MCU, PIX_TOTAL, 0, 6)
	FIELD(MCU, CS_PST, 6, 4)
	FIELD(MCU, CS_PEND, 10, 6)
	FIELD(MCU, RW_PST, 16, 4)
	FIELD(MCU, RW_PEND, 20, 6)
	FIELD(MCU, BYPASS_ON_DCLK, 26, 1)
	FIELD(MCU, HOLD, 27, 1)
	FIELD(MCU, FRAME_ST, 28, 1)
	FIELD(MCU, RS, 29, 1)
	FIELD(MCU, BYPASS, 30, 1)
	FIELD(MCU, TYPE, 31, 1)
REG32(SYS_CTRL0, 0x010)
REG32(SYS_CTRL1, 0x014)
REG32(SYS_CTRL2, 0x018)
	FIELD(SYS_CTRL2, STANDBY, 1, 1)
	FIELD(SYS_CTRL2, DMA_STOP, 2, 1)
	FIELD(SYS_CTRL2, OUT_ZERO, 3, 1)
	FIELD(SYS_CTRL2, PAD_MODES, 6, 2)
	FIELD(SYS_CTRL2, TIMING_IMD, 12, 1)
	FIELD(SYS_CTRL2, GLOBAL_REGDONE, 13, 1)
REG32(DSP_CTRL0, 0x020)
	FIELD(DSP_CTRL0, RGB_DCLK_EN, 0, 1)
	FIELD(DSP_CTRL0, RGB_DCLK_POL, 1, 1)
	FIELD(DSP_CTRL0, RGB_HSYNC_HIGH, 2, 1)
	FIELD(DSP_CTRL0, RGB_VSYNC_HIGH, 3, 1)
	FIELD(DSP_CTRL0, RGB_DEN_LOW, 4, 1)
	FIELD(DSP_CTRL0, BT_UV_SWAP, 5, 1)
	FIELD(DSP_CTRL0, BT656, 6, 1)
	FIELD(DSP_CTRL0, CORE_CLK_SEL, 13, 1)
	FIELD(DSP_CTRL0, DCLK_DDR, 14, 1)
	FIELD(DSP_CTRL0, MIPI_DCLK_EN, 24, 1)
	FIELD(DSP_CTRL0, BT_YC_SWAP, 30, 1)
	FIELD(DSP_CTRL0, BT1120, 31, 1)
REG32(DSP_CTRL1, 0x024)
	FIELD(DSP_CTRL1, BT_OUT_MODES, 16, 3)
REG32(DSP_CTRL2, 0x028)
	FIELD(DSP_CTRL2, INTERLACE, 0, 1)
	FIELD(DSP_CTRL2, DITHER_UP, 2, 1)
	FIELD(DSP_CTRL2, WIN0_TOP, 3, 1)
	FIELD(DSP_CTRL2, YUV_OVERLAY, 4, 1)
	FIELD(DSP_CTRL2, LUT, 5, 1)
	FIELD(DSP_CTRL2, DITHER_TO_666, 6, 1)
	FIELD(DSP_CTRL2, DITHER_DOWN, 8, 1)
	FIELD(DSP_CTRL2, BG_SWAP, 9, 1)
	FIELD(DSP_CTRL2, OTHER_SWAP, 10, 1)
	FIELD(DSP_CTRL2, RB_SWAP, 11, 1)
	FIELD(DSP_CTRL2, RG_SWAP, 12, 1)
	FIELD(DSP_CTRL2, LAST_SWAP, 13, 1)
	FIELD(DSP_CTRL2, BLANK, 14, 1)
	FIELD(DSP_CTRL2, BLACK, 15, 1)
	FIELD(DSP_CTRL2, OUT_MODE, 16, 4)
	FIELD(DSP_CTRL2, LAYER_SEL, 22, 8)
REG32(STATUS, 0x02c)
	FIELD(STATUS, DMA_STOP_VALID, 4, 1)
REG32(LINE_FLAG, 0x030)
REG32(INTR_EN, 0x034)
REG32(INTR_CLEAR, 0x038)
REG32(INTR_STATUS, 0x03c)
	FIELD(INTR_STATUS, RAW, 16, 16)
FIELD(INTR, FS0, 0, 1)
FIELD(INTR, FS1, 1, 1)
FIELD(INTR, LINE_FLAG0, 3, 1)
FIELD(INTR, LINE_FLAG1, 4, 1)
FIELD(INTR, HOLD_VALID, 8, 1)
FIELD(INTR, DMA_FINISH, 9, 1)
FIELD(INTR, POST_BUF_EMPTY, 11, 1)

REG32(WIN0_CTRL0, 0x050)
	FIELD(WIN0_CTRL0, CSC_MODE, 10, 2)
	FIELD(WIN0_CTRL0, BYTE_SWAPS, 13, 2)
	FIELD(WIN0_CTRL0, UV_SWAP, 15, 1)
	FIELD(WIN0_CTRL0, DEFLICKER, 18, 2)
REG32(WIN0_COLOR_KEY, 0x058)
REG32(WIN0_VIR, 0x05c)
REG32(WIN0_MST, 0x060)
REG32(WIN0_CHROMA_MST, 0x064)
REG32(WIN0_ACT_INFO, 0x068)
REG32(WIN0_DSP_INFO, 0x06c)
REG32(WIN0_DSP_ST, 0x070)
REG32(WIN0_SCL_FACTOR, 0x074)
#define SCL_FACTOR_ONE 0x10001000
REG32(WIN0_CHROMA_FACTOR, 0x078)
REG32(WIN0_SCL_OFFSET, 0x07c)
REG32(WIN0_ALPHA_CTRL, 0x080)
REG32(WIN1_CTRL0, 0x090)
	FIELD(WIN1_CTRL0, BT709, 2, 1)
	FIELD(WIN1_CTRL0, INTERLACE_READ, 8, 1)
	FIELD(WIN1_CTRL0, ALPHA_SWAP, 13, 1)
REG32(WIN1_VIR, 0x098)
REG32(WIN1_MST, 0x0a0)
REG32(WIN1_DSP_INFO, 0x0a4)
REG32(WIN1_DSP_ST, 0x0a8)
REG32(WIN1_COLOR_KEY, 0x0ac)
REG32(WIN1_ALPHA_CTRL, 0x0bc)
REG32(HWC_CTRL0, 0x0e0)
	FIELD(HWC_CTRL0, EN, 0, 1)
REG32(HTOTAL_HS_END, 0x100)
REG32(HACT_ST_END, 0x104)
REG32(VTOTAL_VS_END, 0x108)
REG32(VACT_ST_END, 0x10c)
REG32(VACT_ST_END_F1, 0x114)
REG32(BCSH_CTRL, 0x160)
	FIELD(BCSH_CTRL, EN, 0, 1)
	FIELD(BCSH_CTRL, R2Y_BT709, 1, 1)
	FIELD(BCSH_CTRL, VIDEO_MODE, 2, 2)
#define VIDEO_MODE_NORMAL 3
	FIELD(BCSH_CTRL, Y2R_MODE, 4, 2)
	FIELD(BCSH_CTRL, Y2R, 6, 1)
	FIELD(BCSH_CTRL, R2Y, 7, 1)
REG32(BCSH_BCS, 0x168)
REG32(BCSH_HUE, 0x16c)
REG32(MCU_PORT, 0x18c)
REG32(RK3308_SCAN_LINE, 0x190)
REG32(WIN2_CTRL0, 0x190)
	FIELD(WIN2_CTRL0, EN, 0, 1)
REG32(WIN2_VIR, 0x198)
REG32(WIN2_MST, 0x1a0)
#define WIN2_AREA_REGS 4
REG32(WIN2_DSP_INFO, 0x1a4)
REG32(WIN2_DSP_ST, 0x1a8)
REG32(WIN2_COLOR_KEY, 0x1ac)
REG32(WIN2_ALPHA_CTRL, 0x1bc)
REG32(RK3506_SCAN_LINE, 0x1f0)
REG32(BLANKING_VALUE, 0x1f4)
	FIELD(BLANKING_VALUE, EN, 24, 1)
REG32(AFBCD_CTRL, 0x240)
	FIELD(AFBCD_CTRL, EN, 0, 1)
	FIELD(AFBCD_CTRL, FORMAT, 4, 4)
	FIELD(AFBCD_CTRL, VIR_WIDTH, 16, 16)
REG32(AFBCD_HEADERS, 0x244)
REG32(AFBCD_SIZE, 0x248)
REG32(AFBCD_OFFSET, 0x24c)
REG32(GAMMA_LUT, 0xa00)

/* In any window's registers. */
FIELD(COLOR_KEY, EN, 24, 1)
FIELD(ALPHA, EN, 0, 1)
FIELD(ALPHA, PER_PIXEL, 1, 1)
FIELD(ALPHA, PREMULTIPLIED, 2, 1)
FIELD(ALPHA, VALUE, 4, 8)

/* A window's number is its plane's. The other areas of win2 follow. */
enum { VOP1_WIN0, VOP1_WIN1, VOP1_WIN2 };

/* Brightness, contrast and the sine start at the same bits in every design. */
struct vop1_bcsh_layout {
	uint8_t brightness_width;
	uint8_t gain_width;		/* contrast, sine and cosine; saturation has one more */
	uint8_t saturation_shift, cosine_shift;
	uint16_t one;
};

/* How one SoC's VOP differs from the others. */
struct rk_vop1_design {
	uint8_t windows;		/* a bit for each that it has */
	uint16_t out_modes;		/* likewise */
	uint32_t max_width;
	struct vop1_bcsh_layout bcsh;
	unsigned int scan_line;		/* the line counter's register, or 0 */
	bool afbc;			/* a decoder in front of win1 */
	bool layer_select;		/* orders its windows by a list, not by WIN0_TOP */
	bool global_regdone;
	bool broadcast;			/* BT.656, BT.1120, YUV overlay and interlace */
	bool plain_port;		/* the MCU port's words go round the output stage */
	bool mcu_read;
};

/* vop1.c */
bool vop1_latch(struct rk_vop1 *vop);
void vop1_raise(struct rk_vop1 *vop, uint32_t interrupts);

/* vop1-scan.c */
void vop1_scan_init(struct rk_vop1 *vop);
void vop1_scan_reset(struct rk_vop1 *vop);
/* Follows the clocks, standby, hold and the MCU timing. */
void vop1_scan_update(struct rk_vop1 *vop);
void vop1_scan_one_frame(struct rk_vop1 *vop);
void vop1_scan_flag_lines(struct rk_vop1 *vop);
uint32_t vop1_scan_line(const struct rk_vop1 *vop);
/* The part of the frame's pixels that has gone out: 1 if there is no frame. */
double vop1_scan_sent(const struct rk_vop1 *vop);

/* vop1-output.c */
extern const struct rk_source_ops vop1_source_ops;
struct rk_timing vop1_timing(const struct rk_vop1 *vop);
struct rk_drive vop1_drive(const struct rk_vop1 *vop);
void vop1_output_check(const struct rk_vop1 *vop);

/* vop1-colour.c */
void vop1_gamma_write(struct rk_vop1 *vop, unsigned int entry, uint32_t value);
void vop1_matrix_check(const char *who, enum rk_matrix matrix);
void vop1_colour_check(const struct rk_vop1 *vop);
void vop1_colour_apply(const struct rk_vop1 *vop, struct rk_picture *picture);

/* vop1-window.c */
bool vop1_plane_enabled(const struct rk_vop1 *vop, int index);
bool vop1_plane_blends(const struct rk_vop1 *vop, int index);
/* Returns false, after a violation, if the plane cannot be drawn. */
bool vop1_plane_decode(struct rk_vop1 *vop, int index, struct rk_plane *plane);

/* vop1-mixer.c */
extern const struct rk_iommu_master vop1_iommu_master;
void vop1_planes_decode(struct rk_vop1 *vop);

/* vop1-mcu.c */
void vop1_mcu_write_control(struct rk_vop1 *vop, uint32_t value);
void vop1_mcu_write_port(struct rk_vop1 *vop, uint32_t value);
uint32_t vop1_mcu_read_port(struct rk_vop1 *vop);

#endif
