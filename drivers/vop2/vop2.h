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
#include <rkdrm/mcu_bus.h>
#include <rkdrm/part.h>
#include <rkdrm/plane.h>

#include "regs.h"
#include "soc/soc.h"

struct regmap;
struct reset_control;
struct vop2;

#define VOP2_NO_WINDOW	U32_MAX
/* Ample for writing all of a port's registers. */
#define VOP2_WRITE_US	50
#define VOP2_4K60_HZ	600000000
#define VOP2_BUSES	2
#define VOP2_BUS_PIXELS	2	/* that a window reads in a cycle of aclk */
#define VOP2_ENCODINGS	(BIT(DRM_COLOR_YCBCR_BT601) | BIT(DRM_COLOR_YCBCR_BT709) | \
			 BIT(DRM_COLOR_YCBCR_BT2020))

enum { VOP2_HCLK, VOP2_ACLK, VOP2_PCLK, VOP2_BUS_CLOCKS };

struct vop2_window {
	struct vop2 *vop2;
	const struct vop2_window_desc *desc;
	const struct vop2_window_type *type;
	struct rkdrm_window_caps caps;
	bool decodes;		/* a Cluster was last given AFBC */
};

/* The part of a plane that one window shows, and the values for its registers. */
struct vop2_piece {
	struct rkdrm_view view;
	struct drm_rect dst;
	bool shown;
	bool has_chroma;

	u32 control, strides, key;
	u32 source_size, screen_size, position;
	u32 scale_control, scale;
	union {
		struct {
			u32 chroma_scale, csc;
		};
		struct {
			struct rkdrm_layer blending;
			u32 decoder, orientation, first_pixel, blocks_and_stride, range;
		};
	};
};

/* What a kind of window can do, and how it is told. */
struct vop2_window_type {
	unsigned int num_areas;

	/* Fills in its caps. */
	void (*describe)(struct vop2_window *window);
	/* Fills in the rest of @piece, from its view and its place. */
	int (*check)(const struct vop2_window *window, struct vop2_piece *piece,
		     const struct drm_plane_state *state, struct rkdrm_reason *why);
	/* Closes it, and undoes what a bootloader may have set. */
	void (*reset)(struct vop2_window *window);
	void (*show)(struct vop2_window *window, unsigned int area, const struct vop2_piece *piece);
	void (*close)(struct vop2_window *window, unsigned int area);
};

/* A port's windows: as the device tree wishes them, and then as they are dealt. */
struct vop2_share {
	bool used;
	unsigned long windows;	/* it gets a layer for each; overlays may still move */
	u32 primary;
	u32 cursor;
};

/* The layers that a port has. */
struct vop2_cut {
	u8 first, count;
	u8 background_delay;
	u16 mixers;		/* that of its second layer, which the others follow */
	u16 background_mixer;
};

struct vop2_port {
	struct vop2 *vop2;
	const struct vop2_port_desc *desc;
	unsigned int id;
	struct rkdrm_dclk *dclk;
	struct reset_control *reset;	/* of the logic on that clock; optional */
	struct completion in_standby;
	int irq;
	struct rkdrm_mcu_bus mcu;
	spinlock_t mcu_lock;		/* held over a flush, while it is on that bus */

	/* From bind to unbind, and only if an output hangs on the port. */
	struct rkdrm_crtc *crtc;

	/* While it is on. */
	struct vop2_port *right;	/* the port that it is spliced with, or NULL */
	bool is_right_half;		/* which then is not on, but has a cut and windows */
	struct vop2_cut cut;
	unsigned long interfaces;
	u32 second_channel;		/* its bit in SYS_INTERFACE_CONTROL, if any */
	u32 mipi_control;
	unsigned long dsc_encoders;
	bool was_running;		/* when we took it over from a bootloader */
	bool on_mcu_bus;
	u32 mcu_swaps;			/* of the pixels, which commands must not get */
	bool takes_triggers;		/* under latch_lock */
	u32 frame_us;
	u32 last_safe_line;		/* to begin writing in, before the next frame starts */
	unsigned long stacked;		/* the windows in its stack */
	bool writing_back;
	bool underrun_masked;
};

/* Which window lies in which layer, and which layers make up which port. */
struct vop2_layers {
	u8 window_in[RKDRM_MAX_LAYERS];
	u32 port_select;
	struct {
		u8 first, count;
		u8 background_delay;
	} ports[VOP2_MAX_PORTS];
};

/* The ports share one overlay, or have one each. All but cut and write need the VOP's lock. */
struct vop2_overlay_ops {
	struct vop2_cut (*cut)(const struct vop2_port *port, bool spliced);
	void (*reset)(struct vop2 *vop2);
	void (*enable)(struct vop2_port *port, bool in_yuv);
	/* A new stack: the part that waits for frames, and the part that belongs in the flush. */
	void (*prepare)(struct vop2_port *port, const struct rkdrm_stack *stack);
	void (*write)(struct vop2_port *port, const struct rkdrm_stack *stack);
	/* Has all windows, which are closed, obey @port. */
	void (*gather)(struct vop2_port *port);
};

/* Which way one axis is scaled, and by what. */
struct vop2_scale {
	enum { VOP2_SCALE_NONE, VOP2_SCALE_UP, VOP2_SCALE_DOWN } direction;
	u32 factor;
	u32 skip;	/* 1 or 2 if only every second or fourth line or column gets so far */
};

struct vop2 {
	struct rkdrm_part part;
	const struct vop2_soc *soc;
	void __iomem *regs;
	void __iomem *gamma_table;
	void __iomem *enhancer, *sharpener;	/* NULL unless the device tree has them */
	struct regmap *pmu, *system_grf, *grf;
	const struct vop2_overlay_ops *overlay;
	int irq;
	struct clk_bulk_data bus_clocks[VOP2_BUS_CLOCKS];
	struct clk *first_dclk;
	unsigned long twins;		/* the windows that a splice takes */
	struct vop2_port ports[VOP2_MAX_PORTS];
	struct vop2_window windows[VOP2_MAX_WINDOWS];

	/* Guards power, the registers that ports share, and each port's PORT_CONTROL. */
	struct mutex lock;
	struct vop2_layers layers;
	struct vop2_port *restacker;	/* the last to change @layers */
	struct vop2_port *restack_due;	/* the same until its flush, which clears this unlocked */
	struct vop2_port *gamma_port;	/* the last to use the table */
	unsigned long ports_on;		/* the interrupt handler reads this unlocked */
	unsigned long ports_running;
	unsigned long inherited_windows;	/* that still show the bootloader's picture */
	unsigned long slow_bus_hz;	/* what aclk had before it was raised, or 0 */
	u32 interface_enable;
	u32 interface_control;
	u32 interface_polarity;

	spinlock_t latch_lock;		/* guards SYS_CONFIG_DONE, SYS_PORT_CHOICE and this: */
	u32 ports_latching;

	/* What was last written since power-on. No two ports write one word at once. */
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

/* Likewise for some bits. The first time, the others keep their value from reset. */
static inline void vop2_update(struct vop2 *vop2, u32 offset, u32 mask, u32 value)
{
	u32 old = test_bit(offset / 4, vop2->shadow_valid) ? vop2->shadow[offset / 4] :
							     readl_relaxed(vop2->regs + offset);

	vop2_set(vop2, offset, (old & ~mask) | value);
}

/* For a register that has a write mask on some SoCs. */
static inline void vop2_update_control(struct vop2 *vop2, u32 offset, u32 mask, u32 value)
{
	if (vop2->soc->has_masked_controls)
		writel_relaxed(VOP2_MASKED(mask, value), vop2->regs + offset);
	else
		vop2_update(vop2, offset, mask, value);
}

static inline void vop2_port_set(struct vop2_port *port, u32 offset, u32 value)
{
	vop2_set(port->vop2, PORT_BASE(port->id) + offset, value);
}

static inline void vop2_port_update(struct vop2_port *port, u32 offset, u32 mask, u32 value)
{
	vop2_update(port->vop2, PORT_BASE(port->id) + offset, mask, value);
}

static inline void vop2_window_set(struct vop2_window *window, u32 offset, u32 value)
{
	vop2_set(window->vop2, window->desc->base + offset, value);
}

static inline void vop2_window_update(struct vop2_window *window, u32 offset, u32 mask, u32 value)
{
	vop2_update(window->vop2, window->desc->base + offset, mask, value);
}

#define vop2_for_each_half(half, port)	for ((half) = (port); (half); (half) = (half)->right)

static inline unsigned long vop2_window_bit(u32 window)
{
	return window < VOP2_MAX_WINDOWS ? BIT(window) : 0;
}

/* The window that shows @half's part of a layer. */
static inline u8 vop2_window_of(const struct vop2_port *half, const struct rkdrm_layer *layer)
{
	return half->is_right_half ? half->vop2->soc->windows[layer->window].twin : layer->window;
}

static inline unsigned long vop2_windows_in(const struct vop2_port *half,
					    const struct rkdrm_stack *stack)
{
	unsigned long i, windows = 0;

	for (i = 0; i < stack->count; i++)
		windows |= BIT(vop2_window_of(half, &stack->layers[i]));

	return windows;
}

static inline bool vop2_route_is_halved(const struct rkdrm_route *route)
{
	return route->split == RKDRM_SPLIT_LEFT_RIGHT || route->bus.packing == RKDRM_PACK_YUV420;
}

/* Widens 0xRRGGBB to 10 bits a colour. */
static inline u32 vop2_color(u32 rgb)
{
	return (rgb & 0xff0000) << 6 | (rgb & 0xff00) << 4 | (rgb & 0xff) << 2;
}

/* Long enough for the current frame and one more, on a busy machine. */
static inline u32 vop2_timeout_us(const struct vop2_port *port)
{
	return 2 * port->frame_us + 500 * USEC_PER_MSEC;
}

/* Polls often enough that what follows still makes the frame. */
static inline u32 vop2_poll_us(const struct vop2_port *port)
{
	return port->frame_us / 16;
}

/* interface.c */
void vop2_interfaces_reset(struct vop2 *vop2);
void vop2_interfaces_connect(struct vop2_port *port, const struct rkdrm_crtc_state *state);
void vop2_interfaces_disconnect(struct vop2_port *port);

void vop2_interfaces_release_resets(struct vop2_port *port);
u32 vop2_polarity_bits(const struct rkdrm_polarity *polarity);
const struct vop2_bt_desc *vop2_bt_encoder(const struct vop2_soc *soc,
					   const struct rkdrm_pixel_bus *bus);

/* feeds.c */
void vop2_feed_join(struct vop2_port *port, unsigned int interface,
		    const struct rkdrm_crtc_state *state);
void vop2_feed_leave(struct vop2 *vop2, unsigned int interface);

/* dividers.c */
u32 vop2_dividers_choose(const struct vop2_port *port, const struct rkdrm_timing *timing,
			 const struct rkdrm_route *route);
int vop2_dividers_check(const struct vop2_port *port, const struct rkdrm_crtc_state *state,
			struct rkdrm_reason *why);
u32 vop2_dividers_of_interface(unsigned int interface, const struct rkdrm_route *route);
void vop2_dividers_write(struct vop2_port *port, const struct rkdrm_crtc_state *state);

/* power.c */
int vop2_port_power_on(struct vop2_port *port, const struct rkdrm_crtc_state *state);
void vop2_port_power_off(struct vop2_port *port);
void vop2_port_needs_windows(struct vop2_port *port, bool needs);
unsigned long vop2_bus_hz(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state);

/* domains.c */
int vop2_get_syscons(struct vop2 *vop2);
int vop2_domain_on(struct vop2 *vop2, const struct vop2_domain_desc *domain);
void vop2_domain_off(struct vop2_port *port, const struct vop2_domain_desc *domain);
void vop2_window_domains_on(struct vop2 *vop2);
void vop2_window_domains_off(struct vop2_port *port);

/* port.c */
extern const struct rkdrm_crtc_ops vop2_port_ops;

/* signal.c */
int vop2_signal_adapt(struct vop2_port *port, const struct rkdrm_timing *timing,
		      struct rkdrm_route *route, struct rkdrm_reason *why);
void vop2_signal_write(struct vop2_port *port, const struct rkdrm_crtc_state *state);
u32 vop2_signal_delay(const struct vop2_port *port, const struct rkdrm_crtc_state *state);
u32 vop2_output_mode(const struct vop2_port *port, const struct rkdrm_crtc_state *state);
u32 vop2_port_control(const struct vop2_port *port, const struct rkdrm_crtc_state *state);

/* mcu.c */
bool vop2_mcu_is_on(const struct vop2_soc *soc, void __iomem *regs, unsigned int id);
int vop2_mcu_init(struct vop2_port *port);
void vop2_mcu_enable(struct vop2_port *port, const struct rkdrm_crtc_state *state);
void vop2_mcu_want_frame(struct vop2_port *port);

/* splice.c */
const struct drm_crtc_state *vop2_state_after(struct drm_atomic_commit *commit,
					      struct vop2_port *other, bool any_commit);
unsigned long vop2_splice_plan(const struct vop2_soc *soc, const struct vop2_share shares[],
			       bool pinned);
int vop2_splice_check_port(struct vop2_port *port, const struct rkdrm_crtc_state *state,
			   struct rkdrm_reason *why);
int vop2_splice_cut(struct rkdrm_plane *plane, struct vop2_piece pieces[],
		    const struct drm_format_info *format, u32 line_width, struct rkdrm_reason *why);
void vop2_splice_set(struct vop2_port *port, bool on);

/* dsc.c */
int vop2_dsc_adapt(struct vop2_port *port, const struct rkdrm_timing *timing,
		   struct rkdrm_route *route, struct rkdrm_reason *why);
int vop2_dsc_check(struct vop2_port *port, const struct rkdrm_crtc_state *state,
		   struct rkdrm_reason *why);
int vop2_dsc_enable(struct vop2_port *port, const struct rkdrm_crtc_state *state);
void vop2_dsc_start(struct vop2_port *port);
void vop2_dsc_stop(struct vop2_port *port);

/* color.c */
void vop2_color_reset(struct vop2_port *port, const struct rkdrm_crtc_state *state);
void vop2_look_write(struct vop2_port *port, const struct rkdrm_crtc_state *state);
void vop2_cube_write(struct vop2_port *port, const struct drm_gem_dma_object *cube);
void vop2_gamma_prepare(struct vop2_port *port, const struct rkdrm_crtc_state *state);

/* driver.c */
extern const char * const vop2_dclk_names[VOP2_MAX_PORTS];

/* survey.c */
bool vop2_survey(const struct vop2_soc *soc, void __iomem *regs, struct rkdrm_found_port *port);
unsigned int vop2_survey_owner(const struct vop2_soc *soc, void __iomem *regs, unsigned int window);

/* handover.c */
u32 vop2_handover_primary(const struct vop2_port *port);
int vop2_handover_check(struct vop2_port *port, const struct rkdrm_crtc_state *state,
			struct rkdrm_reason *why);
void vop2_handover_begin(struct vop2_port *first);
void vop2_handover_connect(struct vop2_port *port, const struct rkdrm_crtc_state *state);
void vop2_handover_reset_window(struct vop2_port *port);
void vop2_halt(struct rkdrm_part *part, const struct rkdrm_found_port *found);

/* debug.c */
extern const struct rkdrm_debug_ops vop2_debug_ops;

/* latch.c */
void vop2_latch_request(struct vop2_port *port);
void vop2_latch_request_with(struct vop2_port *port, u32 more);
bool vop2_latch_done(struct vop2_port *port);
void vop2_latch_now(struct vop2_port *port);
bool vop2_latch_dodge(struct vop2_port *port);
void vop2_latch_forget(struct vop2_port *port);
void vop2_choose(struct vop2 *vop2, u32 field, u32 value);

/* share.c */
void vop2_deal_windows(struct device *dev, const struct vop2_soc *soc, struct vop2_share shares[],
		       bool pinned);

/* layers.c, own_layers.c */
extern const struct vop2_overlay_ops vop2_shared_overlay, vop2_own_overlays;
struct vop2_layers vop2_layers_plan(const struct vop2_soc *soc, const struct vop2_share shares[]);
void vop2_layers_inherit(struct vop2_port *port);

/* mixer.c */
int vop2_mixers_check(struct vop2_port *port, const struct rkdrm_crtc_state *state,
		      struct rkdrm_reason *why);
void vop2_mixers_write(struct vop2_port *port, const struct rkdrm_crtc_state *state);
void vop2_mixer_set_upper(struct vop2 *vop2, u32 mixer, const struct rkdrm_layer *layer);
void vop2_mixer_set_lower(struct vop2 *vop2, u32 mixer, const struct rkdrm_layer *layer);

/* window.c */
void vop2_window_init(struct vop2 *vop2, unsigned int id);
int vop2_create_planes(struct vop2 *vop2, struct rkdrm_device *rkdrm,
		       const struct vop2_share shares[], bool pinned,
		       struct rkdrm_plane *planes[VOP2_MAX_WINDOWS]);
void vop2_window_close(struct vop2_window *window);
void vop2_plane_write(struct vop2_port *port, const struct rkdrm_plane_state *state);

/* smart.c, cluster.c */
extern const struct vop2_window_type vop2_smart, vop2_cluster;
int vop2_check_linear_yuv(const struct vop2_window *window, const struct rkdrm_view *view,
			  const struct drm_format_info *format, struct rkdrm_reason *why);

/* scaler.c */
struct vop2_scale vop2_scale_columns(u32 from, u32 to);
struct vop2_scale vop2_scale_thinned(u32 from, u32 to, u32 threshold);
struct vop2_scale vop2_scale_lines(u32 from, u32 to);

/* writeback.c */
extern const struct rkdrm_writeback_desc vop2_writeback;
void vop2_writeback_begin(struct vop2_port *port, const struct rkdrm_crtc_state *state,
			  struct drm_framebuffer *fb);

/* irq.c */
void vop2_irq_reset(struct vop2 *vop2, bool on);
void vop2_irq_set(struct vop2_port *port, u32 irqs, bool on);
void vop2_irq_watch_faults(struct vop2_port *port);
irqreturn_t vop2_irq_handler(int irq, void *data);
irqreturn_t vop2_port_irq_handler(int irq, void *data);

/* summary.c */
void vop2_summary(struct rkdrm_part *part, struct seq_file *m);

#endif
