/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An output as the core sees it. The core makes the encoder and the connector,
 * and orders the steps of port, link and panel. The driver runs the link.
 */

#ifndef RKDRM_OUTPUT_H
#define RKDRM_OUTPUT_H

#include <linux/mutex.h>

#include <drm/drm_connector.h>

#include <rkdrm/lib/timing.h>
#include <rkdrm/part.h>
#include <rkdrm/route.h>

struct drm_panel;
struct rkdrm_connector;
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

	/* Fills in all of @route but its interface and bus format. */
	void (*route)(struct rkdrm_output *output, struct rkdrm_route *route);

	/* The rest are called only while there is a panel. */

	/* Turns @timing, the port's version of a mode of @nominal_hz, into @state. */
	int (*check)(struct rkdrm_output *output, const struct rkdrm_timing *timing, u32 nominal_hz,
		     struct rkdrm_output_state *state, struct rkdrm_reason *why);
	/* Brings the link up for the panel's commands. Logs why it cannot. */
	int (*prepare)(struct rkdrm_output *output, const struct rkdrm_output_state *state);
	/* Switches the link to pixels, and back. */
	void (*enable)(struct rkdrm_output *output);
	void (*disable)(struct rkdrm_output *output);
	void (*unprepare)(struct rkdrm_output *output);
};

struct rkdrm_output {
	struct rkdrm_part part;

	/* private: */
	const struct rkdrm_output_ops *ops;
	enum rkdrm_interface interface;
	struct device_node *sink_node;
	struct rkdrm_connector *connector;	/* while bound; under the master's lock */

	struct mutex lock;		/* guards the rest, and is held across ops */
	struct drm_panel *panel;
	unsigned int panel_serial;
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

#endif
