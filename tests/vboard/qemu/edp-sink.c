// SPDX-License-Identifier: GPL-2.0-or-later
/* An eDP panel's power and HPD, and what it answers on the AUX channel: DPCD and EDID. */

#include "qemu/osdep.h"
#include "qemu/bswap.h"
#include "qemu/cutils.h"
#include "diag.h"
#include "edp-dpcd.h"
#include "edp-sink.h"

#define DDC_ADDRESS 0x50
#define DDC_SEGMENT_ADDRESS 0x30
#define DDC_SEGMENT 256
#define EDID_BLOCK 128
#define EDID_FIRST_TIMING 54
/* DisplayPort allows 500 to 1000 us. */
#define HPD_PULSE_NS (750 * SCALE_US)

static const unsigned int table_mbps[] = { 1620, 2160, 2430, 2700, 3240, 4320, 5400 };

static void sink_state_abilities(struct edp_sink *sink)
{
	const struct edp_abilities *can = &sink->can;
	uint8_t *dpcd = sink->dpcd;

	memset(dpcd, 0, A_LINK_RATE);
	dpcd[A_DPCD_REV] = can->rate_table || can->mbps > 2700 ? 0x12 : 0x11;
	dpcd[A_MAX_LINK_RATE] = can->rate_table ? 0 : MIN(can->mbps, EDP_HBR2) / EDP_MBPS_PER_CODE;
	dpcd[A_MAX_LANE_COUNT] = can->lanes | (can->basic ? 0 : R_MAX_LANE_COUNT_ENHANCED_MASK);
	if (can->mbps >= EDP_HBR2)
		dpcd[A_MAX_LANE_COUNT] |= R_MAX_LANE_COUNT_PATTERN_3_MASK;
	dpcd[A_MAX_DOWNSPREAD] = !can->basic;
	if (can->mbps == EDP_HBR3) {
		dpcd[A_DPCD_REV] = 0x14;
		dpcd[A_MAX_DOWNSPREAD] |= R_MAX_DOWNSPREAD_PATTERN_4_MASK;
		dpcd[A_AUX_INTERVAL] = R_AUX_INTERVAL_EXTENDED_MASK;
	}
	dpcd[A_CHANNEL_CODING] = 1;
	dpcd[A_SINK_COUNT] = 1;
	dpcd[A_EDP_REV] = can->rate_table ? 3 : 0;
	if (!can->rate_table)
		return;

	dpcd[A_EDP_CONFIGURATION_CAP] = R_EDP_CONFIGURATION_CAP_DISPLAY_CONTROL_MASK;
	for (int i = 0; i < ARRAY_SIZE(table_mbps) && table_mbps[i] <= can->mbps; i++)
		stw_le_p(dpcd + A_SUPPORTED_LINK_RATES + 2 * i,
			 table_mbps[i] * 1000 / KBPS_PER_TABLE_UNIT);
}

void edp_sink_power(struct edp_sink *sink, bool on)
{
	sink->pulled_out &= rk_fault_on(EDP_UNPLUG_IN_TRAINING);
	on &= !sink->pulled_out && !sink->can.unplugged && !rk_fault_on(EDP_UNPLUG);
	if (on == sink->powered)
		return;

	sink->powered = on;
	sink->ready = on && !sink->can.ready_ms;
	sink->pulsing = false;
	sink->deferred = 0;
	sink->edid_segment = 0;
	sink->edid_offset = 0;
	memset(sink->locks, 0, sizeof(sink->locks));
	memset(sink->dpcd, 0, sizeof(sink->dpcd));
	sink->dpcd[A_SET_POWER] = POWER_D0;
	timer_del(sink->timer);
	if (on && !sink->ready)
		timer_mod(sink->timer, qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL) +
				       (int64_t)sink->can.ready_ms * SCALE_MS);
}

bool edp_sink_hpd(const struct edp_sink *sink)
{
	return sink->ready && !sink->pulsing;
}

static void sink_raise_hpd(void *opaque)
{
	struct edp_sink *sink = opaque;

	sink->ready = true;
	sink->pulsing = false;
	sink->changed(sink->opaque);
}

void edp_sink_lose_link(struct edp_sink *sink)
{
	if (!sink->ready)
		return;
	memset(sink->locks, 0, sizeof(sink->locks));
	sink->dpcd[A_ALIGN_STATUS] = R_ALIGN_STATUS_UPDATED_MASK;
	sink->pulsing = true;
	timer_mod(sink->timer, qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL) + HPD_PULSE_NS);
	sink->changed(sink->opaque);
}

static bool request_covers(const struct edp_request *request, uint32_t first, uint32_t last)
{
	return request->address <= last && request->address + request->size > first;
}

static uint8_t dpcd_byte(const struct edp_sink *sink, uint32_t at)
{
	if (sink->can.mbps == EDP_HBR3 && at == A_EXTENDED + A_MAX_LINK_RATE)
		return EDP_HBR3 / EDP_MBPS_PER_CODE;
	if (sink->can.mbps == EDP_HBR3 && at >= A_EXTENDED && at <= A_EXTENDED + A_AUX_INTERVAL)
		at -= A_EXTENDED;
	return at < EDP_DPCD_SIZE ? sink->dpcd[at] : 0;
}

static void sink_read_dpcd(struct edp_sink *sink, struct edp_request *request)
{
	sink_state_abilities(sink);
	if (request_covers(request, A_LANE_STATUS, A_ADJUST_REQUEST + 1))
		edp_sink_tell_status(sink);
	for (uint32_t i = 0, at = request->address; i < request->size; i++, at++)
		request->data[i] = dpcd_byte(sink, at);
	if (request_covers(request, A_ALIGN_STATUS, A_ALIGN_STATUS))
		sink->dpcd[A_ALIGN_STATUS] &= ~R_ALIGN_STATUS_UPDATED_MASK;
}

static unsigned int sink_pattern(const struct edp_sink *sink)
{
	return FIELD_EX8(sink->dpcd[A_TRAINING], TRAINING, PATTERN);
}

static enum edp_reply sink_write_dpcd(struct edp_sink *sink, const struct edp_request *request)
{
	unsigned int pattern = sink_pattern(sink);
	struct edp_signal signal = sink->signal;

	if (request->address < A_LINK_RATE) {
		rk_violation(sink->name, "write to the receiver's abilities, at DPCD 0x%03x",
			     request->address);
		return AUX_NACK;
	}
	for (uint32_t i = 0, at = request->address; i < request->size; i++, at++)
		if (at < A_SINK_COUNT || at == A_SET_POWER)
			sink->dpcd[at] = request->data[i];

	if (sink_pattern(sink) == EDP_PATTERN_1 && pattern != EDP_PATTERN_1)
		sink->trainings++;
	if (sink_pattern(sink) >= EDP_PATTERN_2 && rk_fault_on(EDP_UNPLUG_IN_TRAINING)) {
		sink->pulled_out = true;
		edp_sink_power(sink, false);
		return AUX_SILENCE;
	}
	sink_state_abilities(sink);
	edp_sink_listen(sink, &signal);
	return AUX_ACK;
}

static enum edp_reply sink_ddc(struct edp_sink *sink, struct edp_request *request)
{
	const struct edp_abilities *can = &sink->can;

	if (request->address == DDC_SEGMENT_ADDRESS && can->edid_size > DDC_SEGMENT &&
	    !(request->command & AUX_READ)) {
		if (request->size)
			sink->edid_segment = request->data[0];
		return AUX_ACK;
	}
	if (request->address != DDC_ADDRESS || !can->edid_size)
		return AUX_I2C_NACK;
	if (request->command & AUX_READ) {
		for (unsigned int i = 0; i < request->size; i++) {
			unsigned int at = (sink->edid_segment * DDC_SEGMENT + sink->edid_offset++) %
					  can->edid_size;

			request->data[i] = can->edid[at];
			if (at == EDID_FIRST_TIMING && rk_fault_on(EDP_BAD_EDID))
				request->data[i] ^= 0x10;
		}
	} else if (request->size > 1) {
		rk_violation(sink->name, "write to the EDID");
		return AUX_I2C_NACK;
	} else if (request->size && !(request->command & AUX_STATUS_UPDATE)) {
		sink->edid_offset = request->data[0];
	}
	/* The segment pointer lasts until the stop. */
	if (!(request->command & AUX_MOT))
		sink->edid_segment = 0;
	return AUX_ACK;
}

enum edp_reply edp_sink_aux(struct edp_sink *sink, struct edp_request *request)
{
	bool native = request->command & AUX_NATIVE;

	if (!sink->ready || rk_fault_on(EDP_AUX_DEAD))
		return AUX_SILENCE;
	if (sink->deferred < sink->can.defers || rk_fault_on(EDP_AUX_DEFER)) {
		sink->deferred++;
		return native ? AUX_DEFER : AUX_I2C_DEFER;
	}
	sink->deferred = 0;
	sink->requests++;
	if (!native)
		return sink_ddc(sink, request);
	if (!request->size || request->command & (AUX_MOT | AUX_STATUS_UPDATE)) {
		rk_violation(sink->name, "native AUX request 0x%x of %u bytes", request->command,
			     request->size);
		return AUX_NACK;
	}
	if (!(request->command & AUX_READ))
		return sink_write_dpcd(sink, request);
	sink_read_dpcd(sink, request);
	return AUX_ACK;
}

static bool set_edid(struct edp_abilities *can, const char *hex)
{
	size_t digits = strlen(hex);

	if (!digits || digits % (2 * EDID_BLOCK) || digits > 2 * EDP_EDID_SIZE ||
	    strspn(hex, "0123456789abcdef") != digits)
		return false;
	can->edid_size = digits / 2;
	for (unsigned int i = 0; i < can->edid_size; i++, hex += 2)
		can->edid[i] = g_ascii_xdigit_value(hex[0]) << 4 | g_ascii_xdigit_value(hex[1]);
	return true;
}

static bool set_number(struct edp_abilities *can, const char *word)
{
	const struct {
		const char *prefix, *pattern;
		unsigned int *value;
	} numbers[] = {
		{ "lanes-", "^[124]$", &can->lanes },
		{ "rate-", "^(1620|2700|5400|8100)$", &can->mbps },
		{ "bits-", "^[68]$", &can->bits },
		{ "wires-", "^[0-4]$", &can->cable_lanes },
		{ "cable-", "^(0|1620|2700|5400|8100)$", &can->cable_mbps },
		{ "swing-", "^[0-3]$", &can->swing },
		{ "emphasis-", "^[0-3]$", &can->emphasis },
		{ "ready-", "^[0-9]{1,6}$", &can->ready_ms },
		{ "defers-", "^[0-9]{1,6}$", &can->defers },
	};
	const char *rest;

	for (int i = 0; i < ARRAY_SIZE(numbers); i++)
		if (strstart(word, numbers[i].prefix, &rest))
			return g_regex_match_simple(numbers[i].pattern, rest, G_REGEX_RAW, 0) &&
			       !qemu_strtoui(rest, NULL, 10, numbers[i].value);
	return false;
}

bool edp_sink_set_wiring(struct edp_sink *sink, const char *word)
{
	struct edp_abilities *can = &sink->can;
	const char *rest;

	if (strstart(word, "edid-", &rest))
		return set_edid(can, rest);
	if (!strcmp(word, "no-edid")) {
		can->edid_size = 0;
	} else if (!strcmp(word, "unplugged") || !strcmp(word, "plugged")) {
		can->unplugged = word[0] == 'u';
	} else if (strstart(word, "dpcd-", &rest) && g_regex_match_simple("^(basic|usual|table)$",
									  rest, G_REGEX_RAW, 0)) {
		can->basic = !strcmp(rest, "basic");
		can->rate_table = !strcmp(rest, "table");
	} else {
		return set_number(can, word);
	}
	return true;
}

void edp_sink_init(struct edp_sink *sink, const char *name, void (*changed)(void *), void *opaque)
{
	sink->name = name;
	sink->changed = changed;
	sink->opaque = opaque;
	sink->timer = timer_new_ns(QEMU_CLOCK_VIRTUAL, sink_raise_hpd, sink);
	sink->can = (struct edp_abilities){
		.lanes = EDP_LANES,
		.mbps = 2700,
		.bits = 8,
		.cable_lanes = EDP_LANES,
		.cable_mbps = EDP_HBR3,
		.swing = 2,
		.emphasis = 1,
	};
}
