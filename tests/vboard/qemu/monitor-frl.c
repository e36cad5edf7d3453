// SPDX-License-Identifier: GPL-2.0-or-later
/* The monitor's side of HDMI 2.1's link training. It takes its turn as soon as it is handed one. */

#include "qemu/osdep.h"
#include "monitor.h"

REG8(UPDATE, 0x10)
	FIELD(UPDATE, START, 4, 1)
	FIELD(UPDATE, REQUESTS, 5, 1)
REG8(CONFIG, 0x31)
	FIELD(CONFIG, RATE, 0, 4)
	FIELD(CONFIG, FFE_LEVELS, 4, 4)
REG8(STATUS, 0x40)
	FIELD(STATUS, READY, 6, 1)
REG8(REQUESTS, 0x41)

enum { FIRST_LFSR = 5, MORE_FFE = 0xe, LOWER_RATE = 0xf };

#define GBPS 1000000000ull
#define RATE_TOLERANCE_PPM 300

static const struct {
	uint8_t lanes, gbps;
} rates[] = { { }, { 3, 3 }, { 3, 6 }, { 4, 6 }, { 4, 8 }, { 4, 10 }, { 4, 12 } };

static unsigned int rate_of(const struct rk_monitor *monitor)
{
	return FIELD_EX8(monitor->frl_config, CONFIG, RATE);
}

static bool wire_has_rate(const struct rk_monitor *monitor)
{
	double bps = rates[rate_of(monitor)].gbps * GBPS;

	return monitor->wire.lanes == rates[rate_of(monitor)].lanes &&
	       ABS(monitor->wire.bps - bps) <= bps * RATE_TOLERANCE_PPM / 1e6;
}

static bool wire_has_patterns(const struct rk_monitor *monitor, bool wanted)
{
	for (int lane = 0; lane < monitor->wire.lanes; lane++)
		if (monitor->wire.patterns[lane] != (wanted ? FIRST_LFSR + lane : 0))
			return false;
	return true;
}

/* Each lane further out needs less equalisation. */
static unsigned int needed_ffe(const struct rk_monitor *monitor, int lane)
{
	return MAX((int)monitor->cable_ffe - lane, 0);
}

static void ask(struct rk_monitor *monitor)
{
	bool heard = wire_has_rate(monitor) && wire_has_patterns(monitor, true) &&
		     !rk_fault_on("frl-endless");
	bool too_fast = rates[rate_of(monitor)].gbps > monitor->cable_gbps ||
			monitor->cable_ffe > FIELD_EX8(monitor->frl_config, CONFIG, FFE_LEVELS);
	bool content = heard && !too_fast;

	memset(monitor->requests, 0, sizeof(monitor->requests));
	for (int lane = 0; lane < rates[rate_of(monitor)].lanes; lane++) {
		bool weak = monitor->wire.ffe[lane] < needed_ffe(monitor, lane);

		monitor->requests[lane] = !heard ? FIRST_LFSR + lane : too_fast ? LOWER_RATE :
					  weak ? MORE_FFE : FIRST_LFSR + lane;
		content &= !weak;
	}
	if (content) {
		memset(monitor->requests, 0, sizeof(monitor->requests));
		monitor->phase = RK_FRL_TRAINED;
	}
	monitor->updates |= R_UPDATE_REQUESTS_MASK;
}

static void take_turn(struct rk_monitor *monitor)
{
	if (monitor->updates)
		return;
	if (monitor->phase == RK_FRL_TRAINING) {
		ask(monitor);
	} else if (monitor->phase == RK_FRL_TRAINED && wire_has_rate(monitor) &&
		   wire_has_patterns(monitor, false)) {
		monitor->updates = R_UPDATE_START_MASK;
		monitor->phase = RK_FRL_LINKED;
		monitor->trainings++;
	}
}

void rk_monitor_retrain(struct rk_monitor *monitor)
{
	if (monitor->phase != RK_FRL_LINKED)
		return;
	monitor->phase = RK_FRL_LOST;
	monitor->updates = R_UPDATE_REQUESTS_MASK;
}

void rk_monitor_set_frl(struct rk_monitor *monitor, const struct rk_frl *wire)
{
	monitor->wire = *wire;
	if (!wire_has_rate(monitor))
		rk_monitor_retrain(monitor);
	take_turn(monitor);
}

void rk_monitor_frl_forget(struct rk_monitor *monitor)
{
	monitor->phase = RK_FRL_OFF;
	monitor->frl_config = monitor->updates = 0;
	memset(monitor->requests, 0, sizeof(monitor->requests));
}

void rk_monitor_frl_write(struct rk_monitor *monitor, uint8_t reg, uint8_t value)
{
	if (reg == R_UPDATE) {
		monitor->updates &= ~value;
	} else if (reg == R_CONFIG) {
		if (FIELD_EX8(value, CONFIG, RATE) > MIN(monitor->can.max_frl_rate, ARRAY_SIZE(rates) - 1)) {
			rk_violation("monitor", "it is set to an FRL rate that its EDID does not offer");
			return;
		}
		monitor->frl_config = value;
		monitor->phase = rate_of(monitor) ? RK_FRL_TRAINING : RK_FRL_OFF;
	}
	take_turn(monitor);
}

uint8_t rk_monitor_frl_read(const struct rk_monitor *monitor, uint8_t reg)
{
	const uint8_t *requests = monitor->requests;

	switch (reg) {
	case R_UPDATE:
		return monitor->updates;
	case R_CONFIG:
		return monitor->frl_config;
	case R_STATUS:
		return monitor->can.max_frl_rate && !rk_fault_on("frl-not-ready") ?
		       R_STATUS_READY_MASK : 0;
	case R_REQUESTS:
		return requests[0] | requests[1] << 4;
	case R_REQUESTS + 1:
		return requests[2] | requests[3] << 4;
	}
	return 0;
}

const char *rk_monitor_frl_lock(const struct rk_monitor *monitor, const struct rk_tmds *tmds)
{
	if (monitor->phase != RK_FRL_LINKED || !wire_has_patterns(monitor, false))
		return "the FRL link is not trained";
	if (tmds->compressed_bpp &&
	    (rate_of(monitor) > monitor->can.max_dsc_rate || tmds->slices > monitor->can.max_slices))
		return "the monitor does not take DSC at this rate, or in so many slices";
	return NULL;
}
