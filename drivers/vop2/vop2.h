/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_VOP2_H
#define RKDRM_VOP2_H

#include <linux/bitops.h>
#include <linux/clk.h>
#include <linux/completion.h>
#include <linux/interrupt.h>
#include <linux/io.h>
#include <linux/mutex.h>
#include <linux/spinlock.h>

#include <rkdrm/crtc.h>
#include <rkdrm/part.h>
#include <rkdrm/plane.h>

#include "regs.h"
#include "soc/soc.h"

struct vop2;

struct vop2_window {
	struct vop2 *vop2;
	const struct vop2_window_desc *desc;
};

struct vop2_port {
	struct vop2 *vop2;
	const struct vop2_port_desc *desc;
	unsigned int id;
	struct rkdrm_dclk *dclk;
	struct completion in_standby;

	/* From bind to unbind, and only if an output hangs on the port. */
	struct rkdrm_crtc *crtc;
	struct vop2_window *primary;
	struct rkdrm_plane *plane;

	/* While it is on. */
	enum rkdrm_interface interface;
	u32 control;
	u32 frame_us;
	bool underrun_masked;
};

/* Which window lies in which layer, and which layers make up which port. */
struct vop2_layers {
	u32 layer_select;
	u32 port_select;
	u8 background_delay[VOP2_MAX_PORTS];
};

struct vop2 {
	struct rkdrm_part part;
	const struct vop2_soc *soc;
	void __iomem *regs;
	int irq;
	struct clk_bulk_data bus_clocks[2];
	struct vop2_port ports[VOP2_MAX_PORTS];
	struct vop2_window windows[VOP2_MAX_WINDOWS];
	struct vop2_layers layers;

	struct mutex lock;		/* guards power, and the registers that ports share */
	unsigned long ports_on;		/* the interrupt handler reads this unlocked */
	u32 interface_enable;
	u32 interface_polarity;
	u32 overlay_control;

	spinlock_t latch_lock;		/* guards SYS_CONFIG_DONE and @ports_latching */
	u32 ports_latching;

	/* What was last written since power-on. No two ports write one word without @lock. */
	u32 shadow[VOP2_REGS_SIZE / 4];
	DECLARE_BITMAP(shadow_valid, VOP2_REGS_SIZE / 4);
};

/* Writes a register that only holds a value, unless it holds that one. */
static inline void vop2_set(struct vop2 *vop2, u32 offset, u32 value)
{
	unsigned int word = offset / 4;

	if (!test_bit(word, vop2->shadow_valid))
		set_bit(word, vop2->shadow_valid);
	else if (vop2->shadow[word] == value)
		return;

	vop2->shadow[word] = value;
	writel_relaxed(value, vop2->regs + offset);
}

/* For a register whose other bits must keep their value from reset. */
static inline void vop2_clear(struct vop2 *vop2, u32 offset, u32 bits)
{
	writel_relaxed(readl_relaxed(vop2->regs + offset) & ~bits, vop2->regs + offset);
}

/* power.c */
int vop2_port_power_on(struct vop2_port *port, const struct rkdrm_route *route);
void vop2_port_power_off(struct vop2_port *port);

/* port.c */
extern const struct rkdrm_crtc_ops vop2_port_ops;
u32 vop2_output_mode(const struct rkdrm_route *route);

/* latch.c */
void vop2_latch_request(struct vop2_port *port);
bool vop2_latch_done(struct vop2_port *port);
void vop2_latch_forget(struct vop2_port *port);

/* layers.c */
void vop2_layers_set_yuv(struct vop2_port *port, bool yuv);
struct vop2_layers vop2_layers_plan(const struct vop2_soc *soc,
				    const struct vop2_window_desc *const primaries[]);
void vop2_layers_write(struct vop2 *vop2);

/* window.c */
struct rkdrm_plane *vop2_window_create_plane(struct vop2_window *window,
					     struct rkdrm_device *rkdrm);
void vop2_window_reset(struct vop2_window *window);
void vop2_window_close(struct vop2_window *window);

/* irq.c */
void vop2_irq_reset(struct vop2 *vop2, bool on);
void vop2_irq_set(struct vop2_port *port, u32 irqs, bool on);
irqreturn_t vop2_irq_handler(int irq, void *data);

/* summary.c */
void vop2_summary(struct rkdrm_part *part, struct seq_file *m);

#endif
