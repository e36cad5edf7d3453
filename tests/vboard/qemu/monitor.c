// SPDX-License-Identifier: GPL-2.0-or-later
/* The monitor: hot plug, DDC with EDID and SCDC, the TMDS receiver, and a TV's part in CEC. */

#include "qemu/osdep.h"
#include "monitor.h"

enum { DDC_SEGMENT = 0x30, DDC_EDID = 0x50, DDC_SCDC = 0x54 };

REG8(SINK_VERSION, 0x01)
REG8(SOURCE_VERSION, 0x02)
REG8(TMDS_CONFIG, 0x20)
	FIELD(TMDS_CONFIG, SCRAMBLING, 0, 1)
	FIELD(TMDS_CONFIG, RATIO_40, 1, 1)
REG8(SCRAMBLER_STATUS, 0x21)
REG8(STATUS_FLAGS, 0x40)
	FIELD(STATUS_FLAGS, CLOCK, 0, 1)
	FIELD(STATUS_FLAGS, LOCKED, 1, 3)

#define SEGMENT_SIZE 256
#define CLOCK_TOLERANCE 1.005
#define LAST_SD_LINE 576
#define LIMITED_BLACK 16
#define LIMITED_WHITE 235

#define CEC_TV 0
#define CEC_BROADCAST 15
#define CEC_VERSION_1_4 5
#define MAX_CEC_LOG 256

enum {
	CEC_GIVE_PHYSICAL_ADDRESS = 0x83,
	CEC_REPORT_PHYSICAL_ADDRESS = 0x84,
	CEC_GIVE_POWER_STATUS = 0x8f,
	CEC_REPORT_POWER_STATUS = 0x90,
	CEC_VERSION = 0x9e,
	CEC_GET_VERSION = 0x9f,
};

bool rk_monitor_hpd(const struct rk_monitor *monitor)
{
	return monitor->plugged && monitor->power != RK_MONITOR_OFF;
}

bool rk_monitor_terminates(const struct rk_monitor *monitor)
{
	return monitor->plugged && monitor->power == RK_MONITOR_ON;
}

/* HDMI 2.0 has the source stop its clock for a change of the ratio, so nothing else makes one. */
void rk_monitor_set_clocked(struct rk_monitor *monitor, bool clocked)
{
	if (!monitor->clocked)
		monitor->quarter_clock = FIELD_EX8(monitor->tmds_config, TMDS_CONFIG, RATIO_40);
	monitor->clocked = clocked;
	if (!clocked)
		monitor->locked = monitor->descrambling = false;
}

static void monitor_forget(struct rk_monitor *monitor)
{
	monitor->source_version = monitor->tmds_config = 0;
	monitor->quarter_clock = monitor->locked = monitor->descrambling = false;
	rk_monitor_frl_forget(monitor);
}

void rk_monitor_set_state(struct rk_monitor *monitor, bool plugged, enum rk_monitor_power power)
{
	monitor->plugged = plugged;
	monitor->power = power;
	if (!rk_monitor_terminates(monitor))
		monitor_forget(monitor);
}

void rk_monitor_set_edid(struct rk_monitor *monitor, const struct rk_edid *edid)
{
	monitor->edid = *edid;
	monitor->can = rk_edid_abilities(edid);
	monitor_forget(monitor);
}

void rk_monitor_init(struct rk_monitor *monitor)
{
	monitor->plugged = true;
	monitor->cable_gbps = UINT_MAX;
	monitor->can = rk_edid_abilities(&monitor->edid);
	monitor->cec_log = g_array_new(false, false, sizeof(struct rk_cec_frame));
}

static bool ddc_answers(const struct rk_monitor *monitor, uint8_t address)
{
	if (!rk_monitor_hpd(monitor) || rk_fault_on("ddc-dead"))
		return false;
	if (address == DDC_SCDC)
		return monitor->can.scdc && monitor->power == RK_MONITOR_ON;
	return (address == DDC_EDID || address == DDC_SEGMENT) && monitor->edid.size;
}

static bool ddc_start(void *device, uint8_t address, bool read)
{
	struct rk_monitor *monitor = device;

	monitor->target = ddc_answers(monitor, address) ? address : 0;
	monitor->wants_offset = !read;
	return monitor->target;
}

static void scdc_write(struct rk_monitor *monitor, uint8_t reg, uint8_t value)
{
	if (reg == R_SOURCE_VERSION)
		monitor->source_version = value;
	else if (reg == R_TMDS_CONFIG)
		monitor->tmds_config = value;
	else
		rk_monitor_frl_write(monitor, reg, value);
}

static uint8_t scdc_read(const struct rk_monitor *monitor, uint8_t reg)
{
	switch (reg) {
	case R_SINK_VERSION:
		return 1;
	case R_SOURCE_VERSION:
		return monitor->source_version;
	case R_TMDS_CONFIG:
		return monitor->tmds_config;
	case R_SCRAMBLER_STATUS:
		return monitor->descrambling;
	case R_STATUS_FLAGS:
		return (monitor->clocked ? R_STATUS_FLAGS_CLOCK_MASK : 0) |
		       (monitor->locked ? R_STATUS_FLAGS_LOCKED_MASK : 0) |
		       rk_monitor_frl_read(monitor, reg);
	}
	return rk_monitor_frl_read(monitor, reg);
}

static bool ddc_write(void *device, uint8_t byte)
{
	struct rk_monitor *monitor = device;
	bool is_offset = monitor->wants_offset;

	monitor->wants_offset = false;
	if (!ddc_answers(monitor, monitor->target))
		return false;
	if (monitor->target == DDC_SEGMENT)
		monitor->segment = byte;
	else if (monitor->target == DDC_EDID && is_offset)
		monitor->edid_offset = byte;
	else if (monitor->target == DDC_EDID)
		return false;
	else if (is_offset)
		monitor->scdc_offset = byte;
	else
		scdc_write(monitor, monitor->scdc_offset++, byte);
	return true;
}

static uint8_t edid_read(struct rk_monitor *monitor)
{
	unsigned int at = monitor->segment * SEGMENT_SIZE + monitor->edid_offset++;
	const char *fault = at < RK_EDID_BLOCK ? "edid-corrupt" : "edid-extension-corrupt";

	monitor->edid_bytes_read++;
	if (at >= monitor->edid.size)
		return 0xff;
	/* In the base block that is in the first mode. */
	if (at % RK_EDID_BLOCK == 0x38 && rk_fault_on(fault))
		return ~monitor->edid.bytes[at];
	return monitor->edid.bytes[at];
}

static uint8_t ddc_read(void *device)
{
	struct rk_monitor *monitor = device;

	if (!ddc_answers(monitor, monitor->target))
		return 0xff;
	if (monitor->target == DDC_SCDC)
		return scdc_read(monitor, monitor->scdc_offset++);
	return monitor->target == DDC_EDID ? edid_read(monitor) : 0xff;
}

static void ddc_stop(void *device)
{
	struct rk_monitor *monitor = device;

	monitor->target = monitor->segment = 0;
}

const struct rk_i2c_device_ops rk_monitor_ddc = { ddc_start, ddc_write, ddc_read, ddc_stop };

const char *rk_monitor_blind_reason(const struct rk_monitor *monitor)
{
	if (!monitor->plugged)
		return "the monitor is unplugged";
	if (monitor->power != RK_MONITOR_ON)
		return monitor->power == RK_MONITOR_OFF ? "the monitor is off" :
							  "the monitor is in standby";
	return NULL;
}

static const char *monitor_lock(struct rk_monitor *monitor, const struct rk_tmds *tmds)
{
	bool fast = tmds->character_hz > RK_TMDS_1_MAX_HZ;

	monitor->locked = monitor->descrambling = false;
	if (tmds->frl.lanes)
		return rk_monitor_frl_lock(monitor, tmds);
	if (monitor->phase != RK_FRL_OFF)
		return "the monitor expects FRL";
	if (tmds->character_hz > monitor->can.max_tmds_hz * CLOCK_TOLERANCE)
		return "the TMDS rate is above the monitor's";
	if (tmds->quarter_clock != monitor->quarter_clock)
		return "the monitor expects another TMDS clock ratio";
	if (tmds->scrambled != FIELD_EX8(monitor->tmds_config, TMDS_CONFIG, SCRAMBLING))
		return tmds->scrambled ? "the monitor was not told of the scrambling" :
					 "the monitor expects scrambling";
	if (fast && !tmds->scrambled)
		return "the link is too fast to go unscrambled";
	if (!fast && tmds->scrambled && !monitor->can.scrambles_low_rates)
		return "the monitor descrambles only above 340 MHz";
	monitor->locked = true;
	monitor->descrambling = tmds->scrambled;
	return NULL;
}

const char *rk_monitor_receive(struct rk_monitor *monitor, const struct rk_tmds *tmds)
{
	const struct rk_abilities *can = &monitor->can;
	const bool takes[] = { [RK_RGB] = true, [RK_YCBCR422] = can->ycbcr422,
			       [RK_YCBCR444] = can->ycbcr444, [RK_YCBCR420] = can->ycbcr420 };
	const char *failure = rk_monitor_blind_reason(monitor) ?: monitor_lock(monitor, tmds);

	if (failure)
		return failure;
	if (tmds->hdmi && !can->hdmi)
		return "a DVI monitor cannot take HDMI's packets";
	if (!takes[tmds->encoding])
		return "the monitor does not take this form of YCbCr";
	if (tmds->depth > can->max_depth)
		return "the monitor does not take this colour depth";
	return NULL;
}

/* CTA-861: unless told otherwise, RGB is limited in all its video formats but VGA. */
bool rk_tmds_full_range(const struct rk_tmds *tmds)
{
	if (tmds->encoding != RK_RGB)
		return tmds->ycbcr_full_range;
	if (tmds->rgb_range != RK_RANGE_DEFAULT)
		return tmds->rgb_range == RK_RANGE_FULL;
	return tmds->vic <= 1 && !tmds->hdmi_vic;
}

static void expand_rgb(struct rk_picture *picture)
{
	const int span = LIMITED_WHITE - LIMITED_BLACK;
	struct rk_gamma table;

	for (int i = 0; i < 3; i++)
		for (int level = 0; level < 256; level++)
			table.levels[i][level] =
				(CLAMP(level - LIMITED_BLACK, 0, span) * 255 + span / 2) / span;
	rk_picture_gamma(picture, &table);
}

static void limit_ycbcr(struct rk_picture *picture)
{
	struct rk_gamma table;

	for (int level = 0; level < 256; level++) {
		table.levels[RK_Y][level] = LIMITED_BLACK + (level * 219 + 127) / 255;
		table.levels[RK_U][level] = LIMITED_BLACK + (level * 224 + 127) / 255;
		table.levels[RK_V][level] = table.levels[RK_U][level];
	}
	rk_picture_gamma(picture, &table);
}

void rk_monitor_decode(const struct rk_tmds *tmds, struct rk_picture *picture)
{
	bool standard_definition = tmds->colorimetry ? tmds->colorimetry == RK_COLORIMETRY_601 :
						       tmds->lines <= LAST_SD_LINE;

	if (tmds->encoding == RK_RGB) {
		if (!rk_tmds_full_range(tmds))
			expand_rgb(picture);
		return;
	}
	if (rk_tmds_full_range(tmds))
		limit_ycbcr(picture);
	rk_picture_to_rgb(picture, standard_definition ? RK_BT601 : RK_BT709);
}

bool rk_monitor_cec(struct rk_monitor *monitor, const struct rk_cec_frame *frame,
		    struct rk_cec_frame *reply)
{
	uint8_t from = frame->bytes[0] >> 4, to = frame->bytes[0] & 0xf;

	*reply = (struct rk_cec_frame){ };
	/* Nobody acknowledges a broadcast, so one never fails. */
	if (!rk_monitor_hpd(monitor) || !monitor->can.hdmi || (to != CEC_TV && to != CEC_BROADCAST))
		return to == CEC_BROADCAST;
	if (monitor->cec_log->len < MAX_CEC_LOG)
		g_array_append_val(monitor->cec_log, *frame);
	if (to != CEC_TV || frame->size < 2)
		return true;

	if (frame->bytes[1] == CEC_GIVE_PHYSICAL_ADDRESS)
		*reply = (struct rk_cec_frame){ 5, { CEC_BROADCAST, CEC_REPORT_PHYSICAL_ADDRESS } };
	else if (frame->bytes[1] == CEC_GIVE_POWER_STATUS)
		*reply = (struct rk_cec_frame){ 3, { from, CEC_REPORT_POWER_STATUS,
						     monitor->power != RK_MONITOR_ON } };
	else if (frame->bytes[1] == CEC_GET_VERSION)
		*reply = (struct rk_cec_frame){ 3, { from, CEC_VERSION, CEC_VERSION_1_4 } };
	return true;
}
