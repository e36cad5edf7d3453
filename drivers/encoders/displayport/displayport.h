/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_DISPLAYPORT_PRIVATE_H
#define RKDRM_DISPLAYPORT_PRIVATE_H

#include <rkdrm/displayport.h>

/* eDP gives a panel 200 ms from power to HPD, and some take longer. */
#define PANEL_WAKE_US	500000UL

enum dp_fault {
	FAULT_POWER	= BIT(0),
	FAULT_HPD	= BIT(1),
	FAULT_AUX	= BIT(2),
	FAULT_EDID	= BIT(3),
	FAULT_LINK	= BIT(4),
};

enum dp_training {
	TRAINING_DONE,
	TRAINING_NO_PLL,
	TRAINING_NO_LEVELS,
	TRAINING_NO_CLOCK,
	TRAINING_NO_SYMBOLS,
	TRAINING_NO_ANSWER,
};

/* @dp, and then the transmitter that has the other half of its picture. */
#define for_each_channel(channel, dp) \
	for (struct rkdrm_dp *channel = (dp); channel; channel = channel->second)

static inline struct rkdrm_dp *to_dp(struct rkdrm_output *output)
{
	return container_of(output, struct rkdrm_dp, output);
}

/* The one that has the connector, and keeps the faults and the news of both. */
static inline struct rkdrm_dp *dp_leader(struct rkdrm_dp *dp)
{
	return dp->leader ?: dp;
}

/* aux_channel.c */
void dp_aux_init(struct rkdrm_dp *dp);

/* edid.c */
void dp_edid_read(struct rkdrm_dp *dp);
void dp_edid_forget(struct rkdrm_dp *dp);
bool dp_edid_has_6_bits(struct rkdrm_dp *dp);
int dp_edid_add_modes(struct rkdrm_dp *dp, struct drm_connector *connector);

/* handover.c */
bool dp_power_on_as_found(struct rkdrm_dp *dp);
void dp_forget_found(struct rkdrm_dp *dp);
int dp_inherit_links(struct rkdrm_dp *dp);
void dp_halt(struct rkdrm_output *output);

/* hpd.c */
enum rkdrm_dp_hpd dp_hpd_wiring(struct device_node *host, struct device_node *next);
int dp_hpd_init(struct rkdrm_dp *dp);
bool dp_hpd_is_high(struct rkdrm_dp *dp);
void dp_hpd_wait(struct rkdrm_dp *dp, unsigned long us);

/* link.c */
void dp_link_start(struct rkdrm_dp *dp);
bool dp_link_holds(struct rkdrm_dp *dp);
void dp_link_stop(struct rkdrm_dp *dp);
bool dp_links_are_up(struct rkdrm_dp *dp);

/* modes.c */
int dp_get_modes(struct rkdrm_output *output, struct drm_panel *panel,
		 struct drm_connector *connector);
int dp_route(struct rkdrm_output *output, const struct drm_display_mode *mode,
	     struct rkdrm_route *route, struct rkdrm_reason *why);
int dp_check(struct rkdrm_output *output, const struct rkdrm_timing *timing, u32 nominal_hz,
	     struct rkdrm_output_state *state, struct rkdrm_reason *why);

/* output.c */
void dp_output_init(struct rkdrm_dp *dp);

/* pair.c */
void dp_pair_read_tree(struct rkdrm_dp *dp);
int devm_dp_pair_offer(struct rkdrm_dp *dp, struct device *holder);
int devm_dp_pair_take(struct rkdrm_dp *dp, struct device *holder);
void dp_pair_tell_leader(struct rkdrm_dp *dp);

/* power.c */
int devm_dp_allow_power(struct rkdrm_dp *dp, struct device *holder);
int dp_power_get(struct rkdrm_dp *dp);
void dp_power_put(struct rkdrm_dp *dp);
int dp_power_get_all(struct rkdrm_dp *dp);
void dp_power_put_all(struct rkdrm_dp *dp);

/* sink.c */
int dp_sink_read(struct rkdrm_dp *dp, bool expected);
int dp_sink_is_silent(struct rkdrm_dp *dp);
void dp_sink_forget(struct rkdrm_dp *dp);
int dp_sink_rate_index(const struct rkdrm_dp_sink *sink, u32 mbps);
bool dp_sinks_are_present(struct rkdrm_dp *dp);
struct rkdrm_dp_limits dp_limits(struct rkdrm_dp *dp);

/* training.c */
enum dp_training dp_train(struct rkdrm_dp *dp, const struct rkdrm_dp_link *link, bool spread);

/* watch.c */
int dp_watch_init(struct rkdrm_dp *dp);
int devm_dp_watch(struct rkdrm_dp *dp, struct device *holder);
__printf(3, 4) int dp_fail(struct rkdrm_dp *dp, enum dp_fault fault, const char *format, ...);
int dp_examine(struct rkdrm_output *output);
int dp_visit(struct rkdrm_dp *dp,
	     int (*with_panel)(struct rkdrm_output *output, int (*fn)(struct rkdrm_output *)));
void dp_let_panel_rest(struct rkdrm_dp *dp);
void dp_conclude(struct rkdrm_dp *dp);

#endif
