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

#include <rkdrm/dclk.h>
#include <rkdrm/lib/timing.h>
#include <rkdrm/route.h>

struct rkdrm_crtc;
struct rkdrm_device;
struct rkdrm_mcu;
struct rkdrm_plane;
struct seq_file;

struct rkdrm_crtc_state {
	struct drm_crtc_state base;
	struct rkdrm_timing timing;	/* padded, and with the rate that the clock will have */
	struct rkdrm_dclk_setting dclk;
	struct rkdrm_route route;
};

struct rkdrm_crtc_ops {
	/* Powers and programs the port, in standby. Its pixel clock is running. */
	int (*enable)(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state);
	/* Leaves standby, once the output can take pixels. */
	void (*start)(struct rkdrm_crtc *crtc);
	/* Closes the windows, and returns when the port is in standby again. */
	void (*stop)(struct rkdrm_crtc *crtc);
	void (*disable)(struct rkdrm_crtc *crtc);

	/* The rest must not sleep. */

	/* Has the next frame start take what was written. */
	void (*flush)(struct rkdrm_crtc *crtc);
	/* Has that happened? */
	bool (*latched)(struct rkdrm_crtc *crtc);
	void (*set_vblank_irq)(struct rkdrm_crtc *crtc, bool on);
};

struct rkdrm_crtc_desc {
	const struct rkdrm_crtc_ops *ops;
	const struct rkdrm_port_limits *limits;
	u32 interfaces;
	struct rkdrm_dclk *dclk;
	struct device_node *port;
	struct rkdrm_plane *primary;
	const char *name;
	void *hw;
	unsigned int source;
	struct rkdrm_mcu *mcu;
};

struct rkdrm_crtc {
	struct drm_crtc base;
	void *hw;		/* the controller's own */
	unsigned int source;	/* its number at an output's input switch */
	struct rkdrm_mcu *mcu;	/* NULL if it has no MCU bus */

	/* private: */
	const struct rkdrm_crtc_ops *ops;
	const struct rkdrm_port_limits *limits;
	u32 interfaces;
	struct rkdrm_dclk *dclk;
	u32 reported_hz;	/* the last clock that the log says we missed */
	bool powered;
	bool running;
	struct drm_pending_vblank_event *event;	/* waits for the latch; under event_lock */
};

struct rkdrm_crtc *rkdrm_crtc_create(struct rkdrm_device *rkdrm,
				     const struct rkdrm_crtc_desc *desc);

/* For the controller's interrupt handler, or any other context. */
void rkdrm_crtc_frame_start(struct rkdrm_crtc *crtc);

/* Lines of the summary that all controllers share. */
void rkdrm_summary_output(struct seq_file *m, struct rkdrm_crtc *crtc);
void rkdrm_summary_mode(struct seq_file *m, struct rkdrm_crtc *crtc);
void rkdrm_summary_buffer(struct seq_file *m, const struct drm_plane_state *state);
unsigned int rkdrm_summary_color_space(const struct rkdrm_route *route);

#define to_rkdrm_crtc(crtc)		container_of(crtc, struct rkdrm_crtc, base)
#define to_rkdrm_crtc_state(state)	container_of(state, struct rkdrm_crtc_state, base)

#endif
