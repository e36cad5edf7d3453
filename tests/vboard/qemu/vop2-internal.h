/* SPDX-License-Identifier: GPL-2.0-or-later */
/* VOP2's registers, but for the windows', and what its files share. */
#ifndef RKDRM_VOP2_INTERNAL_H
#define RKDRM_VOP2_INTERNAL_H

#include "dma.h"
#include "vop2.h"

REG32(CFG_DONE, 0x000)
	FIELD(CFG_DONE, PORTS, 0, 4)
	FIELD(CFG_DONE, WRITEBACK, 14, 1)
	FIELD(CFG_DONE, GLOBAL_EN, 15, 1)
REG32(VERSION_INFO, 0x004)
REG32(AUTO_GATING, 0x008)
	FIELD(AUTO_GATING, ACLK_PRE, 7, 1)
	FIELD(AUTO_GATING, WRITEBACK, 11, 1)
	FIELD(AUTO_GATING, EN, 31, 1)
REG32(AXI_CTRL0, 0x010)
	FIELD(AXI_CTRL0, LUT_AXI1, 12, 1)
REG32(AXI_LUT_CTRL, 0x024)
	FIELD(AXI_LUT_CTRL, DMA_EN, 0, 1)
	FIELD(AXI_LUT_CTRL, MMU_BYPASS, 31, 1)
/* Where the ports have interrupts of their own */
REG32(PORT_CTRL, 0x028)
	FIELD(PORT_CTRL, MERGE_IRQS, 14, 1)
REG32(PD_CTRL, 0x034)
	FIELD(PD_CTRL, ESMART_LINES, 6, 2)
	FIELD(PD_CTRL, OFF_AT_ONCE, 31, 1)
REG32(OTP_WIN_EN, 0x050)
	FIELD(OTP_WIN_EN, EN, 0, 1)
REG32(LUT_PORT_SEL, 0x058)
	FIELD(LUT_PORT_SEL, GAMMA, 0, 2)
	FIELD(LUT_PORT_SEL, WRITEBACK, 8, 2)
	FIELD(LUT_PORT_SEL, OWN_GAMMA, 12, 2)
	FIELD(LUT_PORT_SEL, SPLICE, 16, 1)
REG32(STATUS0, 0x060)
	FIELD(STATUS0, VCNT, 16, 13)

/* Interrupts come in groups of four words: two buses, and the ports or the AFBC decoder. */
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

FIELD(MIX, COLOUR_MODE, 0, 1)
FIELD(MIX, ALPHA_MODE, 1, 1)
FIELD(MIX, BLEND_MODE, 2, 2)
FIELD(MIX, FACTOR_MODE, 5, 3)
FIELD(MIX, ALPHA_EN, 8, 1)
FIELD(MIX, SWAP, 9, 1)
FIELD(MIX, GLOBAL_ALPHA, 16, 8)
#define MIX_WORDS 4
FIELD(BG_MIX, ALPHA_EN, 0, 1)
FIELD(BG_MIX, PER_PIXEL, 1, 1)
FIELD(BG_MIX, PREMULTIPLIED, 2, 1)
FIELD(BG_MIX, GLOBAL_ALPHA, 8, 8)
FIELD(BG_MIX, DELAY, 24, 8)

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
	FIELD(DSP_CTRL, DITHER_FRC, 18, 1)
	FIELD(DSP_CTRL, DITHER_TO_666, 20, 1)
	FIELD(DSP_CTRL, GAMMA_UPDATE, 22, 1)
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
REG32(CLK_CTRL, 0x0c)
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
REG32(ACM_CTRL, 0xd0)
	FIELD(ACM_CTRL, CONVERTERS, 1, 2)
REG32(MCU, 0xf8)
	FIELD(MCU, PIX_TOTAL, 0, 6)
	FIELD(MCU, CS_PST, 6, 4)
	FIELD(MCU, CS_PEND, 10, 6)
	FIELD(MCU, RW_PST, 16, 4)
	FIELD(MCU, RW_PEND, 20, 6)
	FIELD(MCU, HOLD, 27, 1)
	FIELD(MCU, FRAME_ST, 28, 1)
	FIELD(MCU, RS, 29, 1)
	FIELD(MCU, BYPASS, 30, 1)
	FIELD(MCU, TYPE, 31, 1)
REG32(MCU_PORT, 0xfc)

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

static inline void vop2_latch_words(struct rk_vop2 *vop, unsigned int reg, unsigned int count)
{
	memcpy(&vop->live[reg], &vop->block.regs[reg], count * sizeof(uint32_t));
}

static inline void vop2_latch_bits(struct rk_vop2 *vop, unsigned int reg, uint32_t mask)
{
	vop->live[reg] = (vop->live[reg] & ~mask) | (vop->block.regs[reg] & mask);
}

static inline bool vop2_spliced(const struct rk_vop2 *vop)
{
	return vop->desc->splices && FIELD_EX32(vop->live[R_LUT_PORT_SEL], LUT_PORT_SEL, SPLICE);
}

/* The port whose timing this one follows: itself, unless it makes the right half of a splice. */
static inline struct rk_vop2_port *vop2_leader(const struct rk_vop2_port *port)
{
	return &port->vop->ports[port->id == 1 && vop2_spliced(port->vop) ? 0 : port->id];
}

/* The port that makes this one's right half, or NULL. */
static inline struct rk_vop2_port *vop2_right_half(const struct rk_vop2_port *port)
{
	return !port->id && vop2_spliced(port->vop) ? &port->vop->ports[1] : NULL;
}

/* vop2.c */
struct rk_dma vop2_dma(struct rk_vop2 *vop, const char *name, bool second_bus, uint32_t buffer);
void vop2_window_reset(struct rk_vop2 *vop, const struct rk_vop2_window_desc *window);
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
/* That of the port's own picture, which in a splice is one half. */
struct rk_timing vop2_overlay_timing(const struct rk_vop2_port *port);
uint32_t vop2_port_line(const struct rk_vop2_port *port);

/* vop2-check.c */
void vop2_port_check(const struct rk_vop2_port *port);
void vop2_port_check_clocks(const struct rk_vop2_port *port);
void vop2_port_check_rate(const struct rk_vop2_port *port);

/* vop2-domain.c */
void vop2_domains_write(struct rk_vop2 *vop);
/* Returns whether one went off. */
bool vop2_domains_latch(const struct rk_vop2_port *port);
void vop2_domains_reset(struct rk_vop2 *vop);
/* Whether a register has power. To write anything but 0 without is a violation. */
bool vop2_domains_allow(const struct rk_vop2 *vop, unsigned int reg, uint32_t written);

/* vop2-mcu.c */
bool vop2_mcu_holds(const struct rk_vop2_port *port);
void vop2_mcu_drive(const struct rk_vop2_port *port, struct rk_drive *drive);
void vop2_mcu_last_frame(const struct rk_vop2_port *port);
void vop2_mcu_write_control(struct rk_vop2_port *port, uint32_t value);
uint32_t vop2_mcu_read_control(const struct rk_vop2_port *port);
void vop2_mcu_write_port(struct rk_vop2_port *port, uint32_t value);
void vop2_mcu_read_port(struct rk_vop2_port *port);

/* vop2-overlay.c. A mixer is named by its first register. */
int vop2_window_port(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window);
bool vop2_port_has_layer(const struct rk_vop2_port *port, int layer);
bool vop2_layer_selects(const struct rk_vop2_port *port, int layer,
			const struct rk_vop2_window_desc *window);
bool vop2_overlay_in_yuv(const struct rk_vop2_port *port);
unsigned int vop2_layer_mixer(const struct rk_vop2_port *port, int layer);
unsigned int vop2_cluster_mixer(const struct rk_vop2 *vop,
				const struct rk_vop2_window_desc *window);
unsigned int vop2_hdr_mixer(const struct rk_vop2_port *port);
unsigned int vop2_background_mixer(const struct rk_vop2_port *port);
void vop2_overlay_check(const struct rk_vop2 *vop);
void vop2_overlay_latch(struct rk_vop2_port *port);
/* Returns whether the register, which has just been written, is the overlay's. */
bool vop2_overlay_write(struct rk_vop2 *vop, unsigned int reg);

/* vop2-share.c */
void vop2_check_shares(const struct rk_vop2 *vop);

/* vop2-layer.c */
extern const struct rk_iommu_master vop2_iommu_master;
/* Enabled, on a port that scans. */
bool vop2_window_shown(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window);
/* For the port, and for its right half. */
void vop2_layers_decode(struct rk_vop2_port *port);
const struct rk_plane *vop2_bottom_plane(const struct rk_vop2_port *port);

/* vop2-mixer.c */
void vop2_mixers_check(const struct rk_vop2_port *port);
struct rk_picture *vop2_overlay(struct rk_vop2_port *port);

/* vop2-post.c */
struct rk_picture *vop2_bars(const struct rk_vop2_port *port);
void vop2_post_check(const struct rk_vop2_port *port);
/* What the port makes of its overlay, or of both halves of a splice. */
struct rk_picture *vop2_post_picture(struct rk_vop2_port *port);

/* vop2-lut.c */
extern const struct rk_block_ops vop2_gamma_ops;
void vop2_gamma_check(const struct rk_vop2_port *port);
void vop2_gamma_latch(struct rk_vop2_port *port);
void vop2_gamma_apply(const struct rk_vop2_port *port, struct rk_picture *picture);
void vop2_cubic_start_frame(struct rk_vop2_port *port);
void vop2_cubic_apply(const struct rk_vop2_port *port, struct rk_picture *picture);

/* vop2-writeback.c */
/* Whether the register is one that only a latch takes over. */
bool vop2_writeback_owns(const struct rk_vop2 *vop, unsigned int reg);
void vop2_writeback_latch(struct rk_vop2_port *port);
void vop2_writeback_start_frame(struct rk_vop2_port *port);
void vop2_writeback_end_frame(struct rk_vop2_port *port);

#endif
