/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An output as the core sees it. The core makes the encoder and the connector,
 * and orders the steps of port, link and panel. The driver runs the link.
 */

#ifndef RKDRM_OUTPUT_H
#define RKDRM_OUTPUT_H

#include <linux/mutex.h>
#include <linux/workqueue.h>

#include <drm/drm_connector.h>

#include <rkdrm/lib/timing.h>
#include <rkdrm/part.h>
#include <rkdrm/route.h>

struct drm_bridge;
struct drm_panel;
struct platform_device;
struct rkdrm_crtc_state;
struct rkdrm_encoder;
struct rkdrm_output;

struct rkdrm_output_state {
	struct drm_connector_state base;

	/* private: */
	unsigned int panel_serial;	/* the panel that this was computed for */
};

struct rkdrm_output_ops {
	int encoder_type;
	int connector_type;
	/* Of the driver's state, which starts with a struct rkdrm_output_state. */
	size_t state_size;

	/* Optional: judges a panel that has come. With NULL, it has gone. */
	int (*accept)(struct rkdrm_output *output, struct drm_panel *panel,
		      struct rkdrm_reason *why);
	/* Corrects @route, which the core has filled in from @mode and the sink. */
	int (*route)(struct rkdrm_output *output, const struct drm_display_mode *mode,
		     struct rkdrm_route *route, struct rkdrm_reason *why);

	/*
	 * The rest are called only while there is a panel or a bridge, and all
	 * but prepare are optional. A bridge has its own connector, so @state is NULL.
	 */

	/* Turns @timing, the port's version of a mode of @nominal_hz, into @state. */
	int (*check)(struct rkdrm_output *output, const struct rkdrm_timing *timing, u32 nominal_hz,
		     struct rkdrm_output_state *state, struct rkdrm_reason *why);
	/* Brings the link up for the panel's commands. Logs why it cannot. */
	int (*prepare)(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
		       const struct rkdrm_output_state *state);
	/* Switches the link to pixels, and back. */
	void (*enable)(struct rkdrm_output *output);
	void (*disable)(struct rkdrm_output *output);
	void (*unprepare)(struct rkdrm_output *output);
};

struct rkdrm_output {
	struct rkdrm_part part;
	/* A picture may go out only when it is said to have changed. */
	bool needs_damage;

	/* private: */
	const struct rkdrm_output_ops *ops;
	enum rkdrm_interface interface;
	struct device_node *sink_node;
	struct rkdrm_encoder *encoder;	/* while bound; under the master's lock */

	struct platform_device *follower;
	struct work_struct follow_work;
	bool following;

	struct mutex lock;		/* guards the rest, and is held across ops */
	struct drm_panel *panel;
	struct drm_bridge *bridge;	/* in its place; changes under the master's lock too */
	unsigned int panel_serial;
	enum {
		RKDRM_PANEL_KNOWN,
		RKDRM_PANEL_UNASKED,	/* one of several, and not read yet */
		RKDRM_PANEL_REJECTED,
	} identity;
	bool lit;
	bool explained;			/* the log says why the screen is dark */
};

/*
 * @sink_node is where the panel is expected, or NULL, and must outlive @output.
 * Follow this with rkdrm_part_add(&output->part).
 */
void rkdrm_output_init(struct rkdrm_output *output, struct device *dev,
		       const struct rkdrm_output_ops *ops, enum rkdrm_interface interface,
		       struct device_node *sink_node);

/* A panel comes or goes, at any time. One that goes is switched off first. */
void rkdrm_output_connect(struct rkdrm_output *output, struct drm_panel *panel);
void rkdrm_output_disconnect(struct rkdrm_output *output);

/* For a sink that does not announce itself: has the core connect it whenever it is bound. */
int rkdrm_output_follow(struct rkdrm_output *output);
void rkdrm_output_unfollow(struct rkdrm_output *output);

/* The enabled device that port 1 of an output's @node leads to, or NULL. */
struct device_node *rkdrm_output_find_sink(struct device_node *node);

/*
 * Mainline's trees have no node for the parallel output, and wire a VOP straight
 * to the sink. The core then makes a platform device of this name, with this data.
 */
#define RKDRM_RGB_DRIVER	"rkdrm-rgb"

struct rkdrm_direct_link {
	struct device_node *controller;
	struct device_node *sink;
};

#endif
