/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The AFBC decoder of a cluster's win0 or win1. Its registers count from that window's. */
#ifndef RKDRM_VOP2_AFBC_H
#define RKDRM_VOP2_AFBC_H

#include "vop2-window.h"

REG32(AFBCD_TRANSFORM_OFFSET, 0x3c)
REG32(AFBCD_OUTPUT, 0x50)
	FIELD(AFBCD_OUTPUT, MASK, 0, 1)
	FIELD(AFBCD_OUTPUT, GATING, 4, 1)
REG32(AFBCD_MODE, 0x54)
	FIELD(AFBCD_MODE, ROT90, 0, 1)
	FIELD(AFBCD_MODE, ROT270, 1, 1)
	FIELD(AFBCD_MODE, X_MIRROR, 2, 1)
	FIELD(AFBCD_MODE, Y_MIRROR, 3, 1)
REG32(AFBCD_HDR_PTR, 0x58)
REG32(AFBCD_VIR_WIDTH, 0x5c)
	FIELD(AFBCD_VIR_WIDTH, PIXELS, 0, 16)
	FIELD(AFBCD_VIR_WIDTH, TILES, 16, 16)
REG32(AFBCD_SIZE, 0x60)
REG32(AFBCD_PIC_OFFSET, 0x64)
REG32(AFBCD_DIS_OFFSET, 0x68)
REG32(AFBCD_CTRL, 0x6c)
	FIELD(AFBCD_CTRL, TOP_CROP, 0, 2)
	FIELD(AFBCD_CTRL, FORMAT, 2, 4)
	FIELD(AFBCD_CTRL, YTR, 6, 1)
	FIELD(AFBCD_CTRL, HALF_BLOCK, 7, 1)
	FIELD(AFBCD_CTRL, SPLIT, 8, 1)
	FIELD(AFBCD_CTRL, RB_SWAP, 9, 1)
	FIELD(AFBCD_CTRL, UV_SWAP, 10, 1)
	FIELD(AFBCD_CTRL, BODY_OFFSET_EN, 16, 1)
REG32(AFBCD_BODY_OFFSET, 0x78)

/* Takes a plane with the window's format number and sizes. Returns false after a violation. */
bool vop2_afbc_decode(const struct vop2_window_design *design, const uint32_t *regs,
		      unsigned int window_format, struct rk_plane *plane);

#endif
