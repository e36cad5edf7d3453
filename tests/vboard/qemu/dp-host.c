// SPDX-License-Identifier: GPL-2.0-or-later
/* Synopsys DisplayPort transmitter: its registers, HPD, the AUX channel and the lanes. */

#include "qemu/osdep.h"
#include "hw/irq.h"
#include "dp.h"
#include "soc.h"

/* The device tree asks for 16 MHz, and Linux comes to GPLL over 75. */
#define AUX_MIN_HZ 15840000
#define AUX_MAX_HZ 16160000
#define PLUG_NS (100 * SCALE_MS)

enum { STATE_IDLE, STATE_WAITING = 4, STATE_PLUGGED = 7 };

static const struct rk_feature unmodelled[] = {
	{ R_POLARITY, R_POLARITY_DE_MASK, "an inverted data enable" },
	{ R_CONFIG1, R_CONFIG1_INTERLACE_MASK, "interlace" },
	{ R_MSA3, R_MSA3_MISC1_MASK, "the second byte of miscellaneous attributes" },
	{ R_SDP_VERTICAL, UINT32_MAX, "secondary data packets" },
	{ R_SDP_HORIZONTAL, UINT32_MAX, "secondary data packets" },
	{ }
};

bool dp_running(const struct rk_dp *dp)
{
	return !dp->block.held && rk_clock_rate(dp->block.soc, dp->desc->aux_clock) &&
	       !DP_FIELD(dp, SOFT_RESET, CONTROLLER);
}

/* The sink says which is a pulse, because a timer on a busy host cannot tell 1 ms from 2. */
static void hpd_update(struct rk_dp *dp)
{
	int64_t now = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);
	bool level = dp_running(dp) && edp_end_hpd(&dp->end);
	bool pulsing = dp_running(dp) && dp->plugged && dp->end.sink.pulsing;
	uint32_t *events = &dp->block.regs[R_HPD];

	if (level && dp->pulsing) {
		*events |= R_HPD_PULSE_MASK;
	} else if (level && !dp->hpd) {
		dp->plugged_at_ns = now + PLUG_NS;
		timer_mod(dp->plug_timer, dp->plugged_at_ns);
	} else if (level && !dp->plugged && now >= dp->plugged_at_ns) {
		*events |= R_HPD_PLUG_MASK;
		dp->plugged = true;
	} else if (!level && !pulsing && dp->plugged) {
		*events |= dp_running(dp) ? R_HPD_UNPLUG_MASK : 0;
		dp->plugged = false;
	}
	dp->hpd = level;
	dp->pulsing = pulsing;
}

static uint32_t interrupts(const struct rk_dp *dp)
{
	const uint32_t *regs = dp->block.regs;

	return FIELD_DP32(regs[R_INTERRUPT], INTERRUPT, HPD, !!(regs[R_HPD] & regs[R_HPD_ENABLE]));
}

static struct edp_signal lanes_signal(const struct rk_dp *dp)
{
	unsigned int pattern = DP_FIELD(dp, PHYIF, PATTERN), count = 1 << DP_FIELD(dp, PHYIF, LANES);
	const char *name = dp->desc->block.name;
	struct edp_signal signal = {
		.mbps = rk_usbdp_mbps(&dp->phy),
		.pattern = pattern == 4 ? EDP_PATTERN_4 : pattern,
		.scrambled = !DP_FIELD(dp, CCTL, UNSCRAMBLED),
		.enhanced = DP_FIELD(dp, CCTL, ENHANCED),
		.spread = rk_usbdp_spreads(&dp->phy),
	};

	if (!signal.mbps || !dp_running(dp) || DP_FIELD(dp, PHYIF, POWER_STATE) ||
	    !DP_FIELD(dp, PHYIF, TRANSMIT))
		return (struct edp_signal){ };
	if (pattern > 4 || DP_FIELD(dp, CCTL, FAST_TRAINING))
		rk_not_modelled(name, "test patterns and training by the hardware");
	if (count > EDP_LANES)
		rk_violation(name, "a reserved lane count");

	for (unsigned int pins = 0; pins < EDP_LANES; pins++) {
		unsigned int lane, wired = extract32(dp->end.lane_wiring, 2 * pins, 2);
		struct edp_lane state = rk_usbdp_pins(&dp->phy, pins, &lane);

		state.driven &= lane < count && DP_FIELD(dp, PHYIF, TRANSMIT) & BIT(lane);
		if (state.driven && lane != wired)
			rk_violation(name, "lane %u is on the pins that lead to lane %u", lane, wired);
		signal.lanes[wired] = state;
	}
	return signal;
}

void dp_update(struct rk_dp *dp)
{
	struct edp_signal signal = lanes_signal(dp);

	dp->end.locked = rk_usbdp_mbps(&dp->phy);
	edp_end_listen(&dp->end, &signal);
	hpd_update(dp);
	dp_video_update(dp);
	rk_panel_update(&dp->end.panel, !edp_sink_down_reason(&dp->end.sink));
	qemu_set_irq(dp->irq, dp_running(dp) && interrupts(dp) & dp->block.regs[R_INTERRUPT_ENABLE]);
}

static enum edp_reply aux_exchange(struct rk_dp *dp, struct edp_request *request)
{
	if (!rk_usbdp_aux_on(&dp->phy) || !(dp->plugged || DP_FIELD(dp, CCTL, FORCE_HPD)))
		return AUX_SILENCE;
	return edp_sink_aux(&dp->end.sink, request);
}

/* It takes no time, and the transmitter repeats nothing by itself. */
static void aux_transact(struct rk_dp *dp)
{
	uint32_t *regs = dp->block.regs;
	struct edp_request request = {
		.command = DP_FIELD(dp, AUX_CMD, TYPE),
		.address = DP_FIELD(dp, AUX_CMD, ADDRESS),
		.size = DP_FIELD(dp, AUX_CMD, ADDRESS_ONLY) ? 0 : DP_FIELD(dp, AUX_CMD, LENGTH) + 1,
	};
	uint64_t hz = rk_clock_rate(dp->block.soc, dp->desc->aux_clock);
	enum edp_reply reply;
	bool has_data;

	if (!dp_running(dp) || DP_FIELD(dp, SOFT_RESET, AUX) || hz < AUX_MIN_HZ || hz > AUX_MAX_HZ) {
		rk_violation(dp->desc->block.name, "use of the AUX channel in reset, or without 16 MHz");
		return;
	}
	if (rk_fault_on(EDP_AUX_STUCK))
		return;

	for (unsigned int i = 0; i < EDP_AUX_BYTES / 4; i++)
		stl_le_p(request.data + 4 * i, regs[R_AUX_DATA + i]);
	reply = aux_exchange(dp, &request);
	has_data = reply == AUX_ACK && request.command & AUX_READ;
	for (unsigned int i = 0; has_data && i < EDP_AUX_BYTES / 4; i++)
		regs[R_AUX_DATA + i] = ldl_le_p(request.data + 4 * i);

	regs[R_AUX_STATUS] = reply == AUX_SILENCE ? R_AUX_STATUS_TIMEOUT_MASK :
			     reply << R_AUX_STATUS_REPLY_SHIFT |
			     (1 + has_data * request.size) << R_AUX_STATUS_BYTES_SHIFT;
	regs[R_INTERRUPT] |= R_INTERRUPT_AUX_REPLY_MASK;
}

static uint32_t host_read(struct rk_block *block, unsigned int reg)
{
	struct rk_dp *dp = container_of(block, struct rk_dp, block);

	switch (reg) {
	case R_INTERRUPT:
		return interrupts(dp);
	case R_HPD:
		dp_update(dp);
		return block->regs[reg] | dp->hpd << R_HPD_LEVEL_SHIFT |
		       (dp->plugged ? STATE_PLUGGED : dp->hpd ? STATE_WAITING : STATE_IDLE)
		       << R_HPD_STATE_SHIFT;
	default:
		return block->regs[reg];
	}
}

static void host_reset(struct rk_block *block)
{
	block->regs[R_CCTL] = R_CCTL_FAST_TRAINING_MASK;
}

static void host_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_dp *dp = container_of(block, struct rk_dp, block);
	uint32_t *regs = block->regs;

	switch (reg) {
	case R_AUX_STATUS:
		break;
	case R_INTERRUPT:
	case R_HPD:
		regs[reg] &= ~value;
		break;
	case R_SOFT_RESET:
		if (FIELD_EX32(value, SOFT_RESET, CONTROLLER))
			rk_block_reset(block);
		regs[reg] = value;
		break;
	case R_AUX_CMD:
		regs[reg] = value;
		aux_transact(dp);
		break;
	default:
		regs[reg] = value;
	}
	rk_check_features(block->desc->name, regs, unmodelled);
	dp_update(dp);
}

static const struct rk_block_ops host_ops = {
	.size = 0x4000,
	.read = host_read,
	.write = host_write,
	.reset = host_reset,
};

static void plug_is_due(void *dp)
{
	dp_update(dp);
}

void dp_init(struct rk_dp *dp, struct rk_soc *soc, const struct rk_dp_desc *desc)
{
	dp->desc = desc;
	dp->irq = rk_soc_irq(soc, &desc->block);
	dp->plug_timer = timer_new_ns(QEMU_CLOCK_VIRTUAL, plug_is_due, dp);
	rk_block_init(&dp->block, soc, &desc->block, &host_ops);
	rk_usbdp_init(&dp->phy, soc, &desc->phy);
	edp_end_init(&dp->end, soc, desc->block.name, &desc->connector, &dp_panel_ops);
	dp->end.panel.wiring |= RK_WIRING_NO_SUPPLY | RK_WIRING_NO_ENABLE | RK_WIRING_NO_BACKLIGHT;
}
