/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_VOP_H
#define RKDRM_VOP_H

#include <linux/clk.h>
#include <linux/completion.h>
#include <linux/interrupt.h>
#include <linux/io.h>
#include <linux/spinlock.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include <rkdrm/crtc.h>
#include <rkdrm/part.h>
#include <rkdrm/plane.h>

#include "soc/soc.h"

#define VOP_WORDS		(0x5a0 / 4)
#define VOP_PAIR(high, low)	((u32)(high) << 16 | (low))

/* The bits of a struct rkdrm_format. */
enum { VOP_8888, VOP_888, VOP_565, VOP_420 = 4, VOP_422, VOP_444 };
#define VOP_FORMAT_NUMBER	GENMASK(2, 0)
#define VOP_FORMAT_SWAP_RB	BIT(3)
#define VOP_FORMAT_SWAP_UV	BIT(4)
#define VOP_FORMAT_10_BITS	BIT(5)

/* As the fields of a struct vop_scaler_desc take them. */
struct vop_scaling {
	u32 source_size;
	u32 factors, chroma_factors;
	u16 modes;
	u8 skips;
	u8 line_buffer;
};

enum vop_output_mode {
	VOP_OUTPUT_888 = 0,
	VOP_OUTPUT_666 = 1,
	VOP_OUTPUT_565 = 2,
	VOP_OUTPUT_3X8 = 8,
	VOP_OUTPUT_3X6 = 9,
	VOP_OUTPUT_2X8 = 10,
	VOP_OUTPUT_4X8 = 12,
	VOP_OUTPUT_YUV420 = 14,
	VOP_OUTPUT_30_BITS = 15,
};

/* What lies between the overlay and the pins. */
struct vop_format {
	enum vop_output_mode mode;
	enum rkdrm_swap swap;
};

struct vop {
	struct rkdrm_part part;
	const struct vop_soc *soc;
	void __iomem *regs;
	void __iomem *gamma_table;
	int irq;
	struct clk_bulk_data bus_clocks[2];
	struct rkdrm_dclk *dclk;
	struct completion in_standby;
	bool swaps_halves;		/* of a panel on two DSI hosts */

	/* From bind to unbind, and only if an output hangs on it. */
	struct rkdrm_crtc *crtc;
	struct rkdrm_plane *planes[VOP_MAX_WINDOWS][RKDRM_MAX_AREAS];

	/* While it is on. */
	bool powered;			/* the interrupt handler reads this unlocked */
	struct rkdrm_route route;
	struct vop_format format;
	u32 frame_us;
	const struct vop_bcsh_desc *bcsh;
	bool underrun_masked;
	struct rkdrm_mcu_bus mcu;

	/* For interrupts that share a register. */
	spinlock_t irq_lock;
	u16 irqs_on;

	/* Guards the rest. A paced frame starts under it, and so never takes half a commit. */
	spinlock_t lock;
	bool scanning;			/* out of standby, and not for an MCU bus */
	u32 shadow[VOP_WORDS];
	DECLARE_BITMAP(known, VOP_WORDS);
	DECLARE_BITMAP(changed, VOP_WORDS);
};

/* Long enough for the current frame and one more, on a busy machine. */
static inline u32 vop_timeout_us(const struct vop *vop)
{
	return 2 * vop->frame_us + 500 * USEC_PER_MSEC;
}

/* registers.c. The first six need the lock. */
void vop_forget_registers(struct vop *vop);
void vop_set(struct vop *vop, struct vop_field field, u32 value);
void vop_set_color(struct vop *vop, struct vop_field field, u32 color);
void vop_write_changes(struct vop *vop);
void vop_pulse(struct vop *vop, struct vop_field field);
void vop_request_latch(struct vop *vop);
u32 vop_get_latched(struct vop *vop, struct vop_field field);
bool vop_latched(struct vop *vop);
void vop_wait_for_latch(struct vop *vop);

/* crtc.c */
extern const struct rkdrm_crtc_ops vop_crtc_ops, vop_holding_crtc_ops;
void vop_halt(struct rkdrm_part *part, const struct rkdrm_found_port *port);

/* survey.c */
bool vop_survey(const struct vop_soc *soc, void __iomem *regs, struct rkdrm_found_port *port);

/* debug.c */
extern const struct rkdrm_debug_ops vop_debug_ops;

/* output.c. The last two need the lock. */
enum vop_output_mode vop_output_mode(const struct vop_soc *soc, const struct rkdrm_crtc_state *state);
int vop_output_check(const struct vop_soc *soc, const struct rkdrm_crtc_state *state,
		     struct rkdrm_reason *why);
void vop_output_set(struct vop *vop, const struct rkdrm_crtc_state *state);
void vop_set_format(struct vop *vop, struct vop_format format);

/* plane.c */
int vop_create_planes(struct vop *vop, struct rkdrm_device *rkdrm, struct rkdrm_crtc_desc *crtc);

/* window.c. The functions need the lock. */
extern const struct rkdrm_plane_ops vop_plane_ops;
void vop_windows_reset(struct vop *vop, const struct rkdrm_crtc_state *state);
void vop_windows_close(struct vop *vop);
void vop_window_set(struct vop *vop, const struct rkdrm_plane_state *state);

/* scaler.c */
int vop_scaler_check(const struct vop_scaler_desc *scaler, struct rkdrm_plane_state *state,
		     struct vop_scaling *scaling, struct rkdrm_reason *why);
void vop_scaler_set(struct vop *vop, const struct vop_scaler_desc *scaler,
		    const struct vop_scaling *scaling);

/* converter.c */
void vop_converter_set(struct vop *vop, const struct vop_converter_desc *converter,
		       const struct rkdrm_view *view);

/* afbc.c */
int vop_afbc_check(const struct vop_afbc_desc *afbc, const struct rkdrm_plane_state *state,
		   const struct rkdrm_timing *timing, struct rkdrm_reason *why);
void vop_afbc_set(struct vop *vop, const struct vop_afbc_desc *afbc,
		  const struct rkdrm_plane_state *state);

/* layers.c */
int vop_layers_check(struct vop *vop, const struct rkdrm_crtc_state *state,
		     struct rkdrm_reason *why);
void vop_layers_set(struct vop *vop, const struct rkdrm_crtc_state *state);

/* color.c */
void vop_look_reset(struct vop *vop, const struct rkdrm_crtc_state *state);
void vop_look_set(struct vop *vop, const struct rkdrm_crtc_state *state, u32 changes);
void vop_gamma_load(struct vop *vop, const struct rkdrm_crtc_state *state);

/* irq.c */
void vop_irq_set(struct vop *vop, u16 irqs, bool on);
irqreturn_t vop_irq_handler(int irq, void *data);

/* mcu.c */
int vop_mcu_init(struct vop *vop);
void vop_mcu_enable(struct vop *vop, const struct rkdrm_crtc_state *state);
void vop_mcu_halt(struct vop *vop);
void vop_mcu_stop(struct vop *vop);

/* summary.c */
void vop_summary(struct rkdrm_part *part, struct seq_file *m);

#endif
