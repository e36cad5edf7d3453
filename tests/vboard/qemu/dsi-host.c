// SPDX-License-Identifier: GPL-2.0-or-later
/* DesignWare DSI host: registers, the state of the link, and the command FIFOs. */

#include "qemu/osdep.h"
#include "qemu/bswap.h"
#include "soc.h"
#include "dsi-internal.h"

#define MAX_ESCAPE_HZ 20000000
/* No source gives the real depth. This holds the longest packet. */
#define PAYLOAD_FIFO_BYTES 65536

struct packet_kind {
	uint32_t lp_bit;	/* in CMD_MODE_CFG; 0 for a type that is no command */
	uint8_t size;
	bool read;
};

/* A type with no LP bit of its own follows the generic write of its length. */
static const struct packet_kind packet_kinds[R_GEN_HDR_TYPE_MASK + 1] = {
	[DSI_GENERIC_WRITE_0] = { R_CMD_MODE_CFG_GEN_SW_0P_MASK, 0 },
	[DSI_GENERIC_WRITE_1] = { R_CMD_MODE_CFG_GEN_SW_1P_MASK, 1 },
	[DSI_GENERIC_WRITE_2] = { R_CMD_MODE_CFG_GEN_SW_2P_MASK, 2 },
	[DSI_GENERIC_READ_0] = { R_CMD_MODE_CFG_GEN_SR_0P_MASK, 0, true },
	[DSI_GENERIC_READ_1] = { R_CMD_MODE_CFG_GEN_SR_1P_MASK, 1, true },
	[DSI_GENERIC_READ_2] = { R_CMD_MODE_CFG_GEN_SR_2P_MASK, 2, true },
	[DSI_GENERIC_LONG_WRITE] = { R_CMD_MODE_CFG_GEN_LW_MASK, LONG_PACKET },
	[DSI_DCS_WRITE_0] = { R_CMD_MODE_CFG_DCS_SW_0P_MASK, 1 },
	[DSI_DCS_WRITE_1] = { R_CMD_MODE_CFG_DCS_SW_1P_MASK, 2 },
	[DSI_DCS_READ] = { R_CMD_MODE_CFG_DCS_SR_0P_MASK, 1, true },
	[DSI_DCS_LONG_WRITE] = { R_CMD_MODE_CFG_DCS_LW_MASK, LONG_PACKET },
	[DSI_SET_MAX_RETURN] = { R_CMD_MODE_CFG_MAX_RD_PKT_SIZE_MASK, 2 },
	[DSI_COMPRESSION_MODE] = { R_CMD_MODE_CFG_GEN_SW_2P_MASK, 2 },
	[DSI_COLOUR_MODE_OFF] = { R_CMD_MODE_CFG_GEN_SW_0P_MASK, 0 },
	[DSI_COLOUR_MODE_ON] = { R_CMD_MODE_CFG_GEN_SW_0P_MASK, 0 },
	[DSI_SHUT_DOWN] = { R_CMD_MODE_CFG_GEN_SW_0P_MASK, 0 },
	[DSI_TURN_ON] = { R_CMD_MODE_CFG_GEN_SW_0P_MASK, 0 },
	[DSI_NULL] = { R_CMD_MODE_CFG_GEN_LW_MASK, LONG_PACKET },
	[DSI_BLANKING] = { R_CMD_MODE_CFG_GEN_LW_MASK, LONG_PACKET },
	[DSI_PICTURE_PARAMETERS] = { R_CMD_MODE_CFG_GEN_LW_MASK, LONG_PACKET },
};

/* PHY_STATUS has these two bits for each data lane, unevenly spaced. */
static const struct {
	uint32_t stopped, not_ulps;
} lane_status[] = {
	{ BIT(4), BIT(5) }, { BIT(7), BIT(8) }, { BIT(9), BIT(10) }, { BIT(11), BIT(12) },
};

static uint64_t inno_lane_bps(const struct rk_dsi *dsi)
{
	return rk_dphy_lane_bps(&dsi->phy);
}

static const char *inno_down_reason(const struct rk_dsi *dsi)
{
	return rk_dphy_down_reason(&dsi->phy, dsi_lanes(dsi));
}

static bool inno_can_turn_around(const struct rk_dsi *dsi)
{
	return rk_dphy_can_turn_around(&dsi->phy);
}

static void inno_check(const struct rk_dsi *dsi)
{
	rk_dphy_check(&dsi->phy, dsi_lanes(dsi));
}

static const struct dsi_phy_ops inno_phy_ops = {
	.lane_bps = inno_lane_bps,
	.down_reason = inno_down_reason,
	.can_turn_around = inno_can_turn_around,
	.check = inno_check,
};

bool rk_dsi_enables_clock(const struct rk_dsi *dsi)
{
	return FIELD_EX32(dsi->block.regs[R_PHY_RSTZ], PHY_RSTZ, ENABLE_CLOCK);
}

bool dsi_can_turn_around(const struct rk_dsi *dsi)
{
	return FIELD_EX32(dsi->block.regs[R_PCKHDL_CFG], PCKHDL_CFG, BTA) &&
	       dsi->phy_ops->can_turn_around(dsi);
}

static bool dsi_powered_up(const struct rk_dsi *dsi)
{
	return FIELD_EX32(dsi->block.regs[R_PWR_UP], PWR_UP, SHUTDOWNZ);
}

/* The lanes stay in LP-11 while only the host's core is reset, as it is to change mode. */
static const char *lanes_down_reason(const struct rk_dsi *dsi)
{
	const uint32_t released = R_PHY_RSTZ_SHUTDOWNZ_MASK | R_PHY_RSTZ_RSTZ_MASK |
				  R_PHY_RSTZ_ENABLE_CLOCK_MASK;

	if (dsi->block.held || (dsi->block.regs[R_PHY_RSTZ] & released) != released)
		return "the host holds the PHY in reset";
	return dsi->phy_ops->down_reason(dsi);
}

const char *dsi_down_reason(const struct rk_dsi *dsi)
{
	if (!dsi_powered_up(dsi))
		return "the host is shut down";
	if (!rk_clock_rate(dsi->block.soc, dsi->block.desc->bus_clock))
		return "the host's clock is gated";
	return lanes_down_reason(dsi);
}

void dsi_check_link(const struct rk_dsi *dsi)
{
	uint32_t division = FIELD_EX32(dsi->block.regs[R_CLKMGR_CFG], CLKMGR_CFG, ESCAPE_DIVISION);
	uint64_t byte_hz = dsi_lane_bps(dsi) / 8;

	dsi->phy_ops->check(dsi);
	if (byte_hz > (uint64_t)division * MAX_ESCAPE_HZ)
		rk_violation(dsi->block.desc->name,
			     "escape clock of %" PRIu64 " Hz / %u is over 20 MHz", byte_hz,
			     division);
}

/* Under automatic control the clock lane runs only around high-speed data. */
static bool dsi_clock_in_hs(const struct rk_dsi *dsi, bool hs_data)
{
	uint32_t ctrl = dsi->block.regs[R_LPCLK_CTRL];

	return dsi_powered_up(dsi) && FIELD_EX32(ctrl, LPCLK_CTRL, REQUEST_HS) &&
	       (hs_data || !FIELD_EX32(ctrl, LPCLK_CTRL, AUTO));
}

static bool dsi_sends_in_lp(const struct rk_dsi *dsi, const struct packet_kind *kind)
{
	const uint32_t *regs = dsi->block.regs;

	return regs[R_CMD_MODE_CFG] & kind->lp_bit &&
	       (dsi_in_command_mode(dsi) || FIELD_EX32(regs[R_VID_MODE_CFG], VID_MODE_CFG, LP_CMD));
}

/* Takes a packet out of the FIFOs, or returns NULL for a faulty one. */
static struct rk_packet *dsi_build_packet(struct rk_dsi *dsi, uint32_t header)
{
	uint32_t type = FIELD_EX32(header, GEN_HDR, TYPE);
	uint32_t count = FIELD_EX32(header, GEN_HDR, WORD_COUNT);
	const struct packet_kind *kind = &packet_kinds[type];
	uint32_t size = kind->size == LONG_PACKET ? count : kind->size;
	struct rk_packet *packet;

	if (!kind->lp_bit) {
		rk_violation(dsi->block.desc->name, "data type 0x%02x is no command", type);
		return NULL;
	}
	if (kind->size == LONG_PACKET && dsi->payload->len < size) {
		rk_violation(dsi->block.desc->name, "header for %u bytes, with %u in the FIFO",
			     size, dsi->payload->len);
		g_byte_array_set_size(dsi->payload, 0);
		return NULL;
	}

	packet = g_malloc0(sizeof(*packet) + MAX(size, 2));
	packet->type = type;
	packet->channel = FIELD_EX32(header, GEN_HDR, CHANNEL);
	packet->size = size;
	packet->lp = dsi_sends_in_lp(dsi, kind);
	packet->hs_clock = dsi_clock_in_hs(dsi, !packet->lp);
	if (kind->size != LONG_PACKET) {
		stw_le_p(packet->data, count);
	} else if (size) {
		memcpy(packet->data, dsi->payload->data, size);
		g_byte_array_remove_range(dsi->payload, 0, ROUND_UP(size, 4));
	}
	return packet;
}

static void dsi_send(struct rk_dsi *dsi, uint32_t header)
{
	struct rk_packet *packet = dsi_build_packet(dsi, header);
	const char *name = dsi->block.desc->name;
	uint32_t *regs = dsi->block.regs;
	bool read;

	if (!packet)
		return;
	dsi_check_link(dsi);
	if (!packet->lp && !packet->hs_clock) {
		rk_violation(name, "high-speed command without a high-speed clock");
		g_free(packet);
		return;
	}

	read = packet_kinds[packet->type].read;
	if (read)
		g_byte_array_set_size(dsi->reply, 0);
	rk_panel_receive(&dsi->panel, packet, dsi->reply);
	if (!read)
		return;

	if (!dsi_can_turn_around(dsi)) {
		rk_violation(name, "read with bus turn-around disabled");
		g_byte_array_set_size(dsi->reply, 0);
	}
	if (!dsi->reply->len)
		regs[R_INT_ST1] |= R_INT_ST1_LP_RX_TIMEOUT_MASK;
}

static void dsi_update(struct rk_block *block)
{
	struct rk_dsi *dsi = container_of(block, struct rk_dsi, block);

	if (!dsi_down_reason(dsi) && !rk_fault_active(RK_FAULT_DSI_TIMEOUT)) {
		for (unsigned int i = 0; i < dsi->header_count; i++)
			dsi_send(dsi, dsi->headers[i]);
		dsi->header_count = 0;
	}
	dsi_pixels_update(dsi);
	rk_panel_update(&dsi->panel, !lanes_down_reason(dsi));
	dsi_te_update(dsi);
}

static void dsi_push_header(struct rk_dsi *dsi, uint32_t header)
{
	const char *name = dsi->block.desc->name, *down = dsi_down_reason(dsi);

	if (down && !rk_fault_active(RK_FAULT_DPHY_NO_LOCK))
		rk_violation(name, "command while %s", down);
	if (dsi->header_count == RK_DSI_HEADER_FIFO)
		rk_violation(name, "write to the full command FIFO");
	else if (dsi_powered_up(dsi))
		dsi->headers[dsi->header_count++] = header;
}

static void dsi_push_payload(struct rk_dsi *dsi, uint32_t word)
{
	word = cpu_to_le32(word);
	if (dsi->payload->len == PAYLOAD_FIFO_BYTES)
		rk_violation(dsi->block.desc->name, "write to the full payload FIFO");
	else if (dsi_powered_up(dsi))
		g_byte_array_append(dsi->payload, (uint8_t *)&word, sizeof(word));
}

static uint32_t dsi_pop_reply(struct rk_dsi *dsi)
{
	unsigned int size = MIN(dsi->reply->len, 4);
	uint32_t word = 0;

	if (!size) {
		rk_violation(dsi->block.desc->name, "read of the empty payload FIFO");
		return 0;
	}
	memcpy(&word, dsi->reply->data, size);
	g_byte_array_remove_range(dsi->reply, 0, size);
	return le32_to_cpu(word);
}

static void dsi_flush(struct rk_dsi *dsi)
{
	dsi->header_count = 0;
	g_byte_array_set_size(dsi->payload, 0);
	g_byte_array_set_size(dsi->reply, 0);
}

static uint32_t dsi_fifo_status(const struct rk_dsi *dsi)
{
	uint32_t status = 0;

	status = FIELD_DP32(status, CMD_PKT_STATUS, CMD_EMPTY, !dsi->header_count);
	status = FIELD_DP32(status, CMD_PKT_STATUS, CMD_FULL,
			    dsi->header_count == RK_DSI_HEADER_FIFO);
	status = FIELD_DP32(status, CMD_PKT_STATUS, PLD_W_EMPTY, !dsi->payload->len);
	status = FIELD_DP32(status, CMD_PKT_STATUS, PLD_W_FULL,
			    dsi->payload->len == PAYLOAD_FIFO_BYTES);
	return FIELD_DP32(status, CMD_PKT_STATUS, PLD_R_EMPTY, !dsi->reply->len);
}

static uint32_t dsi_phy_status(const struct rk_dsi *dsi)
{
	uint32_t status = dsi_lane_bps(dsi) ? R_PHY_STATUS_LOCK_MASK : 0;
	bool video = dsi->panel.signals[RK_SIGNAL_VIDEO] && !dsi_in_command_mode(dsi);

	if (lanes_down_reason(dsi))
		return status;
	status |= R_PHY_STATUS_CLOCK_NOT_ULPS_MASK;
	if (!dsi_clock_in_hs(dsi, video))
		status |= R_PHY_STATUS_CLOCK_STOPPED_MASK;
	for (unsigned int i = 0; i < dsi_lanes(dsi); i++)
		status |= lane_status[i].not_ulps | (video ? 0 : lane_status[i].stopped);
	return status;
}

static uint32_t dsi_read(struct rk_block *block, unsigned int reg)
{
	struct rk_dsi *dsi = container_of(block, struct rk_dsi, block);
	uint32_t value = block->regs[reg];

	switch (reg) {
	case R_GEN_PLD_DATA:
		return dsi_pop_reply(dsi);
	case R_CMD_PKT_STATUS:
		return dsi_fifo_status(dsi);
	case R_PHY_STATUS:
		return dsi_phy_status(dsi);
	case R_INT_ST1:
		block->regs[reg] = 0;
		return value;
	default:
		return value;
	}
}

static void dsi_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_dsi *dsi = container_of(block, struct rk_dsi, block);

	switch (reg) {
	case R_VERSION:
	case R_INT_ST0:
	case R_INT_ST1:
		return;
	case R_GEN_HDR:
		dsi_push_header(dsi, value);
		break;
	case R_GEN_PLD_DATA:
		dsi_push_payload(dsi, value);
		return;
	case R_PWR_UP:
		if (!FIELD_EX32(value, PWR_UP, SHUTDOWNZ))
			dsi_flush(dsi);
		break;
	case R_PHY_TST_CTRL0:
		if (dsi->desc->snps)
			snps_test_pins(dsi, value);
		break;
	case R_PHY_ULPS_CTRL:
	case R_VID_SHADOW_CTRL:
		if (value)
			rk_not_modelled(block->desc->name, "ULPS and shadow registers");
		break;
	}
	block->regs[reg] = value;
	dsi_update(block);
}

static void dsi_reset(struct rk_block *block)
{
	struct rk_dsi *dsi = container_of(block, struct rk_dsi, block);

	block->regs[R_VERSION] = dsi->desc->version;
	block->regs[R_MODE_CFG] = R_MODE_CFG_COMMAND_MASK;
	dsi->snps = (struct rk_snps_phy){ 0 };
	dsi_flush(dsi);
}

static const struct rk_block_ops dsi_ops = {
	.size = 0x200,
	.read = dsi_read,
	.write = dsi_write,
	.reset = dsi_reset,
	.update = dsi_update,
};

void rk_dsi_init(struct rk_dsi *dsi, struct rk_soc *soc, const struct rk_dsi_desc *desc)
{
	dsi->desc = desc;
	dsi->host = &dsi_first_generation;
	dsi->payload = g_byte_array_new();
	dsi->reply = g_byte_array_new();
	rk_panel_init(&dsi->panel, soc, desc->block.name, &desc->panel, &dsi_panel_ops);
	dsi_memory_init(dsi);
	dsi->phy_ops = desc->snps ? &snps_phy_ops : &inno_phy_ops;
	if (!desc->snps)
		rk_dphy_init(&dsi->phy, soc, &desc->phy);
	rk_block_init(&dsi->block, soc, &desc->block, &dsi_ops);
}
