/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The part of the transmitter that the kernel's dw-hdmi-qp can run for us: its time base,
 * DDC master and infoframes. core_library.c uses that, and core_own.c stands in for it.
 */

#ifndef RKDRM_HDMI_QP_CORE_H
#define RKDRM_HDMI_QP_CORE_H

#include <linux/hdmi.h>

struct drm_encoder;
struct i2c_adapter;
struct qp;
struct qp_core;

/*
 * All are called with the transmitter powered. What the first takes is managed, and must be
 * released right after the second.
 */
struct qp_core *qp_core_create(struct qp *qp, struct drm_encoder *encoder);
void qp_core_destroy(struct qp_core *core);

/* Before the registers are lost, and after. */
void qp_core_sleep(struct qp_core *core);
void qp_core_wake(struct qp_core *core);

/* It powers the transmitter for each transfer. */
struct i2c_adapter *qp_core_ddc(struct qp_core *core);

/* A packed infoframe; or with no @size, no more of that type. The audio one starts the sound too. */
void qp_core_send(struct qp_core *core, enum hdmi_infoframe_type type, const u8 *frame, size_t size);

#endif
