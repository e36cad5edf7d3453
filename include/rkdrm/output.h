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

struct clk;
struct drm_bridge;
struct drm_encoder;
struct drm_panel;
struct phy;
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

	/*
	 * Optional: gets what other drivers provide, as managed resources of @holder.
	 * It is tried again after -EPROBE_DEFER, and the sink is looked for only after it.
	 */
	int (*acquire)(struct rkdrm_output *output, struct device *holder);

	/* For an output that is a bridge itself: attaches that, which makes the connector. */
	int (*attach)(struct rkdrm_output *output, struct drm_encoder *encoder);
	/* Optional: at bind, before the card is registered; and at unbind. */
	int (*adopt)(struct rkdrm_output *output, struct drm_connector *connector);
	void (*disown)(struct rkdrm_output *output);

	/* Optional: judges a panel that has come. With NULL, it has gone. */
	int (*accept)(struct rkdrm_output *output, struct drm_panel *panel,
		      struct rkdrm_reason *why);
	/* Corrects @route, which the core has filled in from @mode and the sink. */
	int (*route)(struct rkdrm_output *output, const struct drm_display_mode *mode,
		     struct rkdrm_route *route, struct rkdrm_reason *why);
	/* In place of route, where the connector's properties count. @state is zeroed for a probe. */
	int (*plan)(struct rkdrm_output *output, const struct drm_display_mode *mode,
		    struct rkdrm_output_state *state, struct rkdrm_route *route,
		    struct rkdrm_reason *why);

	/*
	 * The rest are called only while there is a sink, and all but prepare
	 * are optional. A bridge has its own connector, so @state is NULL.
	 */

	/*
	 * Is the far end plugged in? An output that has this and no sink's node
	 * leads to a monitor, for which @panel is NULL.
	 */
	bool (*detect)(struct rkdrm_output *output, struct drm_panel *panel);
	/* Takes the place of drm_panel_get_modes(). Below 0, it has logged why there is none. */
	int (*get_modes)(struct rkdrm_output *output, struct drm_panel *panel,
			 struct drm_connector *connector);

	/* Turns @timing, the port's version of a mode of @nominal_hz, into @state. */
	int (*check)(struct rkdrm_output *output, const struct rkdrm_timing *timing, u32 nominal_hz,
		     struct rkdrm_output_state *state, struct rkdrm_reason *why);
	/* Brings the link up for the commands of a panel, or a bridge's pre_enable. Logs why not. */
	int (*prepare)(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
		       const struct rkdrm_output_state *state);
	/* Switches the link to pixels. The panel is prepared, and the port in standby. */
	void (*enable)(struct rkdrm_output *output);
	/* The port runs. If this fails, and logs why, the backlight stays off. */
	int (*start)(struct rkdrm_output *output);
	void (*disable)(struct rkdrm_output *output);
	void (*unprepare)(struct rkdrm_output *output);

	/*
	 * In place of prepare, enable and start, for a link that the bootloader left running:
	 * takes the clocks, power and PHY that those would, and disturbs nothing. Disable and
	 * unprepare follow as usual. Logs why not. Without this the display starts cold.
	 */
	int (*inherit)(struct rkdrm_output *output, const struct rkdrm_crtc_state *port);
	/* Switches off what the bootloader may have left on of a link that is not inherited. */
	void (*halt)(struct rkdrm_output *output);
};

struct rkdrm_output {
	struct rkdrm_part part;
	/* A picture may go out only when it is said to have changed. */
	bool needs_damage;
	/* A PLL, or a mux of its outputs, that must run at the pixel rate; or NULL. */
	struct clk *reference;
	/* It serves another output's panel, and gets no encoder. */
	bool is_second_channel;
	/* From prepare on. The port's own may have a clone's format, depth and polarities. */
	struct rkdrm_route route;

	/* private: */
	const struct rkdrm_output_ops *ops;
	enum rkdrm_interface interface;
	struct device_node *sink_node;
	struct rkdrm_encoder *encoder;	/* while bound; under the master's lock */

	struct platform_device *holder;
	struct work_struct hotplug_work;
	struct platform_device *follower;
	struct work_struct follow_work;
	bool following;

	struct mutex lock;		/* guards the rest, and is held across ops */
	struct drm_panel *panel;
	struct drm_bridge *bridge;	/* in its place; changes under the master's lock too */
	bool has_monitor;		/* likewise, plugged in or not */
	unsigned int panel_serial;
	enum {
		RKDRM_PANEL_KNOWN,
		RKDRM_PANEL_UNASKED,	/* one of several, and not read yet */
		RKDRM_PANEL_REJECTED,
	} identity;
	bool lit;			/* the link is up, */
	bool fed;			/* the port runs too, */
	bool shown;			/* and so does the backlight */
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

/* Likewise a bridge, which is NULL when it goes. Either may bind the card again. */
void rkdrm_output_set_bridge(struct rkdrm_output *output, struct drm_bridge *bridge);

/* The log says why there will be no sink, so the console need not wait. */
void rkdrm_output_expect_no_panel(struct rkdrm_output *output);

/*
 * Has the core call acquire, and then connect a sink that does not announce
 * itself whenever that is bound.
 */
int rkdrm_output_follow(struct rkdrm_output *output);
void rkdrm_output_unfollow(struct rkdrm_output *output);

/* For acquire: the first PHY of @node. @holder is unbound before it, and bound again after. */
struct phy *devm_rkdrm_output_get_phy(struct rkdrm_output *output, struct device *holder,
				      struct device_node *node);

/* In any context, until rkdrm_output_unfollow(): has the sink detected and its modes read again. */
void rkdrm_output_hotplug(struct rkdrm_output *output);

/* Calls @fn with the panel, if any, prepared. The second is for ops, which hold the lock. */
int rkdrm_output_with_panel(struct rkdrm_output *output, int (*fn)(struct rkdrm_output *output));
int __rkdrm_output_with_panel(struct rkdrm_output *output, int (*fn)(struct rkdrm_output *output));

/* If the port feeds it: disable, enable and start, with the backlight off. Not from an op. */
void rkdrm_output_restart_link(struct rkdrm_output *output);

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
