/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A video port as the core sees it.
 *
 * The core owns every KMS object, because an open file keeps those alive after
 * a controller's module has gone. The controller supplies the register access.
 */

#ifndef RKDRM_CRTC_H
#define RKDRM_CRTC_H

#include <drm/drm_crtc.h>

#include <rkdrm/color.h>
#include <rkdrm/dclk.h>
#include <rkdrm/lib/timing.h>
#include <rkdrm/plane.h>
#include <rkdrm/route.h>
#include <rkdrm/stack.h>

#define RKDRM_MAX_PLANES	32	/* of a card, in DRM */

struct clk;
struct drm_gem_dma_object;
struct rkdrm_crtc;
struct rkdrm_debug_ops;
struct rkdrm_mcu;
struct seq_file;

enum rkdrm_change {
	RKDRM_NEW_STACK = BIT(0),
	RKDRM_NEW_LOOK = BIT(1),
	RKDRM_NEW_GAMMA = BIT(2),
	RKDRM_NEW_CUBE = BIT(3),
	RKDRM_ALL_NEW = GENMASK(3, 0),
};

struct rkdrm_crtc_state {
	struct drm_crtc_state base;
	struct rkdrm_timing timing;	/* padded, and with the rate that the clock will have */
	struct rkdrm_dclk_setting dclk;
	struct rkdrm_route route;	/* with clones, what suits them all */
	unsigned long interfaces;	/* a bit for each that it feeds: clones, second channels */
	struct rkdrm_polarity polarities[RKDRM_INTERFACE_COUNT];

	u32 changes;			/* what this commit renews; a modeset renews all */
	struct rkdrm_stack stack;
	struct rkdrm_look look;
	const struct drm_color_lut *gamma;	/* NULL if colours pass unchanged */
	struct drm_gem_dma_object *cube;	/* the 3D table as the port reads it, or NULL */

	bool inherits;			/* this commit takes over from the bootloader */

	/* private: */
	struct {
		u16 format;
		u8 depth;
	} buses[RKDRM_INTERFACE_COUNT];	/* as each clone wants it */
	bool keeps_running;		/* while outputs join or leave it */
	u32 background;			/* these two are properties */
	struct drm_property_blob *cubic_lut;
	u64 frame_bytes;		/* of all its planes */
	unsigned long bus_hz;
};

/* What the next frame is to show differently. */
struct rkdrm_update {
	u32 changes;
	const struct rkdrm_crtc_state *port;	/* NULL if only the cursor changes */
	bool only_moves;			/* nothing but one window's position changes */
	struct drm_framebuffer *capture;	/* for writeback, or NULL */

	/* Those that are not visible are to close. */
	const struct rkdrm_plane_state * const *planes;
	unsigned int num_planes;
};

struct rkdrm_crtc_ops {
	/* Optional: fills in the port's part of @route before a clock is chosen, or refuses it. */
	int (*adapt)(struct rkdrm_crtc *crtc, const struct rkdrm_timing *timing,
		     struct rkdrm_route *route, struct rkdrm_reason *why);
	/* Optional: the least rate that the bus clock will have while the port shows @state. */
	unsigned long (*bus_hz)(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state);
	/* For a state with changes: refuses what the port cannot show. */
	int (*check)(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state,
		     struct rkdrm_reason *why);

	/* Powers and programs the port, in standby. Its pixel clock is running. */
	int (*enable)(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state);
	/*
	 * Optional, in place of enable: takes over a port that runs already, and leaves its
	 * timing, format and picture alone. The next flush replaces the bootloader's window.
	 */
	int (*inherit)(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state);
	/* Leaves standby, once the output can take pixels. */
	void (*start)(struct rkdrm_crtc *crtc);
	/* Closes the windows, ends writeback, and returns when the port is in standby again. */
	void (*stop)(struct rkdrm_crtc *crtc);
	void (*disable)(struct rkdrm_crtc *crtc);
	/* While it runs: feeds the interfaces of @state, and returns when their frames begin. */
	void (*reconnect)(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state);

	/* Before the flush of a state with changes: does the part that has to wait for frames. */
	void (*prepare)(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state);

	/* The rest must not sleep. No two flushes of a card run at once. */

	/* Writes @update, and has the next frame start take it. */
	void (*flush)(struct rkdrm_crtc *crtc, const struct rkdrm_update *update);
	/* Has that happened? */
	bool (*latched)(struct rkdrm_crtc *crtc);
	void (*set_vblank_irq)(struct rkdrm_crtc *crtc, bool on);
	/* Optional: sends a frame of a paced route. It does nothing unless the port has started. */
	void (*trigger)(struct rkdrm_crtc *crtc);

	const struct rkdrm_debug_ops *debug;
};

/* All ports that have writeback share one. */
struct rkdrm_writeback_desc {
	const struct rkdrm_format *formats;
	unsigned int num_formats;

	int (*check)(const struct rkdrm_crtc_state *port, const struct drm_framebuffer *fb,
		     struct rkdrm_reason *why);
	/* Has the next frame start end what a flush began. It must not sleep. */
	void (*end)(struct rkdrm_crtc *crtc);
};

struct rkdrm_crtc_desc {
	const struct rkdrm_crtc_ops *ops;
	const struct rkdrm_port_limits *limits;
	u32 interfaces;
	struct rkdrm_dclk *dclk;
	struct device_node *port;
	struct rkdrm_plane *primary;
	struct rkdrm_plane *cursor;		/* these may be NULL */
	const struct rkdrm_writeback_desc *writeback;
	struct rkdrm_mcu *mcu;
	const char *name;
	void *hw;
	unsigned int source;

	struct clk *bus_clock;
	u8 pixels_per_bus_cycle;		/* that one window can read and scale */

	const struct rkdrm_color_caps *color;
	void __iomem *gamma_table;		/* NULL if none; ports may have the same one */
	struct device_node *gamma_node;		/* that may have a dsp-lut */
};

struct rkdrm_crtc {
	struct drm_crtc base;
	void *hw;		/* the controller's own */
	unsigned int source;	/* its number at an output's input switch */
	struct rkdrm_mcu *mcu;	/* NULL if it has no MCU bus */

	/* private: */
	const struct rkdrm_crtc_ops *ops;
	const struct rkdrm_port_limits *limits;
	const struct rkdrm_writeback_desc *writeback;
	u32 interfaces;
	struct rkdrm_dclk *dclk;
	u32 reported_hz;	/* the last clock that the log says we missed */
	struct clk *bus_clock;
	u8 pixels_per_bus_cycle;
	struct rkdrm_color_caps color;
	void __iomem *gamma_table;
	struct drm_color_lut *default_gamma;
	bool powered;
	bool running;
	bool inherited;		/* and it has not been off since */

	/* Under connection_mutex, which every modeset holds. */
	struct drm_crtc_commit *last_modeset;
	u32 claimed_pll_hz;
	u32 claimed_reference_hz;

	/* vblank.c */
	atomic_t frames;
	atomic64_t frame_began;
	u64 frame_ns;
	bool irq_on;

	/* stall.c */
	struct delayed_work stall_watch;
	u32 watched_frames;
	u8 silent_checks;

	/* dump.c */
	u32 dumps_left;

	/* trigger.c */
	struct delayed_work trigger_watch;
	unsigned long last_trigger;	/* in jiffies */
	bool trigger_missed;
	bool paced_by_pin;

	/* What waits for a latch, under event_lock. */
	struct drm_pending_vblank_event *event;
	bool event_latched;
	u8 event_checks;	/* that stall.c has found it waiting at */
	bool overdue;		/* an event went out without its latch, which has yet to come */
	bool retiring;
	struct list_head retired;	/* old buffers that may still be read */
	struct list_head released;	/* and those that @release_work is to drop */
	struct work_struct release_work;
	unsigned int captures_armed, captures_running;
};

struct rkdrm_crtc *rkdrm_crtc_create(struct rkdrm_device *rkdrm,
				     const struct rkdrm_crtc_desc *desc);

/* For the controller's interrupt handler, or any other context. */
void rkdrm_crtc_frame_start(struct rkdrm_crtc *crtc);

/* For an output's TE, in any context, between its prepare and its disable. */
void rkdrm_crtc_trigger(struct rkdrm_crtc *crtc);

/* Lines of the summary that all controllers share. */
void rkdrm_summary_output(struct seq_file *m, struct rkdrm_crtc *crtc);
void rkdrm_summary_mode(struct seq_file *m, struct rkdrm_crtc *crtc);
void rkdrm_summary_buffer(struct seq_file *m, const struct drm_plane_state *state);
unsigned int rkdrm_summary_zpos(const struct drm_plane_state *state);
unsigned int rkdrm_summary_plane_color_space(const struct drm_plane_state *state);
unsigned int rkdrm_summary_color_space(const struct rkdrm_route *route);

#define to_rkdrm_crtc(crtc)		container_of(crtc, struct rkdrm_crtc, base)
#define to_rkdrm_crtc_state(state)	container_of(state, struct rkdrm_crtc_state, base)

#endif
