/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The panel or monitor at the far end of an eDP or DisplayPort link, whatever transmits. */
#ifndef RKDRM_EDP_END_H
#define RKDRM_EDP_END_H

#include "edp-sink.h"
#include "output.h"
#include "panel.h"
#include "source.h"

#define EDP_AUX_STUCK "edp-aux-stuck"
#define EDP_PLL_NO_LOCK "edp-pll-no-lock"

#define EDP_LANES_IN_ORDER 0xe4

/* The stream as the sink last saw it. */
struct edp_format {
	unsigned int bits;
	bool limited, hsync_high, vsync_high;
	struct edp_signal signal;
};

/* How a board leads to it. */
struct edp_connector {
	struct rk_route input;
	uint8_t wide_ports;		/* those that must send 30 bits */
	struct rk_pin hpd;
	uint8_t hpd_function;
	struct rk_panel_pins panel;
	const char *twin;		/* the output that can have the other half of its lines */
};

struct edp_end {
	struct rk_panel panel;
	const struct edp_connector *connector;
	struct edp_sink sink;
	struct edp_format format;
	struct rk_feed_watch watch;
	bool locked;			/* the transmitter's PLL, as last seen */

	bool no_hpd;
	bool right_first;		/* of two links, this one has the right half */
	uint8_t lane_wiring;		/* two bits for each pair of pins: the sink's lane there */
};

/* `ops` has the three functions below. Its settle is also called when HPD changes by itself. */
void edp_end_init(struct edp_end *end, struct rk_soc *soc, const char *name,
		  const struct edp_connector *connector, const struct rk_panel_ops *ops);
void edp_end_report(const struct rk_panel *panel, JSONWriter *json);
struct rk_picture *edp_end_picture(struct rk_panel *panel);
bool edp_end_set_wiring(struct rk_panel *panel, const char *word);
/* Serves a request of the guest's, for the output of that name. */
bool edp_end_request(const struct rk_request *request, const char *name);

/* Brings the sink's power, its link and HPD up to date. */
void edp_end_listen(struct edp_end *end, const struct edp_signal *signal);
/* HPD as the transmitter sees it, through the pin's multiplexer. */
bool edp_end_hpd(const struct edp_end *end);
/* What the transmitter gets. For half of each line, the timing is the half's. */
struct rk_feed edp_end_feed(const struct edp_end *end);
/* Whether that is whole pixels of the right depth. */
bool edp_end_input_fits(const struct edp_end *end, const struct rk_feed *feed);
/* Sends one frame, or returns why the sink cannot make one out. */
const char *edp_end_send(struct edp_end *end, const struct rk_feed *feed,
			 const struct edp_format *format);

#endif
