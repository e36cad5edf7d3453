// SPDX-License-Identifier: GPL-2.0-or-later
/* DSI-2 host: its modes, the state of the link, and the command interface. */

#include "qemu/osdep.h"
#include <math.h>
#include "qemu/bswap.h"
#include "soc.h"
#include "dsi2.h"

#define MAX_ESCAPE_HZ 20000000
#define PPI_16_BITS 1
/* No source gives the real depth. This holds the longest packet. */
#define PAYLOAD_FIFO_BYTES 65536

/* Data types of answers. A short one of two bytes has the next. */
enum {
	GENERIC_SHORT_ANSWER = 0x11, GENERIC_LONG_ANSWER = 0x1a,
	DCS_SHORT_ANSWER = 0x21, DCS_LONG_ANSWER = 0x1c,
};

/* The size of a command's payload, or -1 for a type that is no command. */
static int payload_size(unsigned int type)
{
	switch (type) {
	case DSI_GENERIC_WRITE_0:
	case DSI_GENERIC_READ_0:
	case DSI_COLOUR_MODE_OFF:
	case DSI_COLOUR_MODE_ON:
	case DSI_SHUT_DOWN:
	case DSI_TURN_ON:
		return 0;
	case DSI_GENERIC_WRITE_1:
	case DSI_GENERIC_READ_1:
	case DSI_DCS_WRITE_0:
	case DSI_DCS_READ:
		return 1;
	case DSI_GENERIC_WRITE_2:
	case DSI_GENERIC_READ_2:
	case DSI_DCS_WRITE_1:
	case DSI_SET_MAX_RETURN:
	case DSI_COMPRESSION_MODE:
		return 2;
	case DSI_GENERIC_LONG_WRITE:
	case DSI_DCS_LONG_WRITE:
	case DSI_NULL:
	case DSI_BLANKING:
	case DSI_PICTURE_PARAMETERS:
		return LONG_PACKET;
	default:
		return -1;
	}
}

static bool is_read(unsigned int type)
{
	return type == DSI_DCS_READ || (type & 0xf) == DSI_GENERIC_READ_0;
}

static bool core_runs(const struct rk_dsi *dsi)
{
	const uint32_t *regs = dsi->block.regs;

	return FIELD_EX32(regs[R_PWR_UP], PWR_UP, POWER_UP) &&
	       (regs[R_SOFT_RESET] & R_SOFT_RESET_RSTN_MASK) == R_SOFT_RESET_RSTN_MASK;
}

static const char *lanes_down_reason(const struct rk_dsi *dsi)
{
	const struct rk_dsi2 *dsi2 = to_dsi2(dsi);
	bool cphy = rk_dcphy_is_cphy(&dsi2->phy);
	const char *reason = rk_dcphy_down_reason(&dsi2->phy, dsi2_lanes(dsi));

	if (reason)
		return reason;
	if (cphy != FIELD_EX32(dsi->block.regs[R_PHY_MODE], PHY_MODE, CPHY))
		return "the host and the PHY disagree on D-PHY or C-PHY";
	if (cphy != to_dsi2(container_of(dsi->panel.first_half ?: &dsi->panel, struct rk_dsi,
					 panel))->wired_for_cphy)
		return cphy ? "the panel has a D-PHY" : "the panel has a C-PHY";
	return NULL;
}

const char *dsi2_down_reason(const struct rk_dsi *dsi)
{
	if (!core_runs(dsi))
		return "the host is shut down";
	if (!rk_clock_rate(dsi->block.soc, to_dsi2(dsi)->desc->sys_clock))
		return "the host's system clock is gated";
	return lanes_down_reason(dsi);
}

void dsi2_check_link(const struct rk_dsi2 *dsi2)
{
	const struct rk_block *block = &dsi2->link.block;
	const uint32_t *regs = block->regs;
	const char *name = block->desc->name;
	uint64_t sys_hz = rk_clock_rate(block->soc, dsi2->desc->sys_clock);
	unsigned int divider = 2 * FIELD_EX32(regs[R_PHY_CLK], PHY_CLK, LPTX_DIV);
	double ratio = FIELD_EX32(regs[R_PHY_SYS_RATIO], PHY_SYS_RATIO, RATIO) / 65536.0;

	rk_dcphy_check(&dsi2->phy, dsi2_lanes(&dsi2->link));
	if (!FIELD_EX32(regs[R_MANUAL_MODE], MANUAL_MODE, EN))
		rk_not_modelled(name, "automatic calculation of the times");
	if (FIELD_EX32(regs[R_PHY_MODE], PHY_MODE, PPI_WIDTH) != PPI_16_BITS)
		rk_violation(name, "the PHY takes words of 16 bits");
	if (sys_hz > (uint64_t)divider * MAX_ESCAPE_HZ)
		rk_violation(name, "escape clock of %" PRIu64 " Hz / %u is over 20 MHz", sys_hz,
			     divider);
	/* Linux counts the lane rate in whole Mbit/s. */
	if (fabs(ratio * sys_hz / dsi2_word_hz(dsi2) - 1) > 0.015)
		rk_violation(name, "system ratio of %.4f; the clocks have %.4f", ratio,
			     dsi2_word_hz(dsi2) / sys_hz);
	if (!regs[R_PHY_LP2HS] || !regs[R_PHY_HS2LP])
		rk_violation(name, "no time is allowed for the change between LP and HS");
}

static struct rk_packet *build_packet(struct rk_dsi *dsi, uint32_t header)
{
	uint32_t type = FIELD_EX32(header, CRI_HDR, TYPE);
	uint32_t count = FIELD_EX32(header, CRI_HDR, WORD_COUNT);
	bool is_long = payload_size(type) == LONG_PACKET;
	int size = is_long ? count : payload_size(type);
	const uint32_t *regs = dsi->block.regs;
	struct rk_packet *packet;

	if (size < 0) {
		rk_violation(dsi->block.desc->name, "data type 0x%02x is no command", type);
		return NULL;
	}
	if (dsi->payload->len != (is_long ? ROUND_UP(size, 4) : 0)) {
		rk_violation(dsi->block.desc->name, "header for %u bytes, with %u in the FIFO",
			     is_long ? size : 0, dsi->payload->len);
		return NULL;
	}

	packet = g_malloc0(sizeof(*packet) + MAX(size, 2));
	packet->type = type;
	packet->channel = FIELD_EX32(header, CRI_HDR, CHANNEL);
	packet->size = size;
	packet->lp = FIELD_EX32(header, CRI_HDR, LP) &&
		     (regs[R_MODE_STATUS] != MODE_VIDEO || FIELD_EX32(regs[R_VID_TX], VID_TX, LPDT_CMD));
	packet->hs_clock = !packet->lp || !FIELD_EX32(regs[R_PHY_CLK], PHY_CLK, NON_CONTINUOUS);
	if (!is_long)
		stw_le_p(packet->data, count);
	else if (size)
		memcpy(packet->data, dsi->payload->data, size);
	return packet;
}

/* The panel's DSC decoder. */
static void decoder_receive(struct rk_dsi2 *dsi2, const struct rk_packet *packet)
{
	if (packet->type == DSI_COMPRESSION_MODE)
		dsi2->decompresses = packet->data[0] & 1;
	if (packet->type == DSI_PICTURE_PARAMETERS && packet->size >= sizeof(dsi2->pps)) {
		memcpy(dsi2->pps, packet->data, sizeof(dsi2->pps));
		dsi2->has_pps = true;
	}
}

static void take_answer(struct rk_dsi2 *dsi2, bool dcs, unsigned int channel)
{
	struct rk_dsi *dsi = &dsi2->link;
	GByteArray *reply = dsi->reply;
	uint32_t type = dcs ? DCS_LONG_ANSWER : GENERIC_LONG_ANSWER, data = reply->len;

	if (!FIELD_EX32(dsi->block.regs[R_GENERAL], GENERAL, BTA)) {
		rk_violation(dsi->block.desc->name, "read with bus turn-around disabled");
		g_byte_array_set_size(reply, 0);
	}
	dsi2->answered = reply->len;
	if (reply->len && reply->len <= 2) {
		type = (dcs ? DCS_SHORT_ANSWER : GENERIC_SHORT_ANSWER) + reply->len - 1;
		data = reply->data[0] | (reply->len == 2 ? reply->data[1] << 8 : 0);
		g_byte_array_set_size(reply, 0);
	}
	dsi->block.regs[R_CRI_RX_HDR] = data << 8 | channel << 6 | type;
}

static void send_command(struct rk_dsi2 *dsi2, uint32_t header)
{
	struct rk_dsi *dsi = &dsi2->link;
	struct rk_packet *packet = build_packet(dsi, header);
	unsigned int type = FIELD_EX32(header, CRI_HDR, TYPE);

	g_byte_array_set_size(dsi->payload, 0);
	if (!packet)
		return;
	dsi2_check_link(dsi2);
	if (is_read(type))
		g_byte_array_set_size(dsi->reply, 0);

	decoder_receive(dsi2, packet);
	rk_panel_receive(&dsi->panel, packet, dsi->reply);
	if (is_read(type))
		take_answer(dsi2, type == DSI_DCS_READ, FIELD_EX32(header, CRI_HDR, CHANNEL));
}

static void dsi2_update(struct rk_block *block)
{
	struct rk_dsi *dsi = container_of(block, struct rk_dsi, block);
	struct rk_dsi2 *dsi2 = to_dsi2(dsi);

	if (!core_runs(dsi)) {
		block->regs[R_MODE_STATUS] = MODE_IDLE;
		dsi->header_count = 0;
		dsi2->answered = false;
		g_byte_array_set_size(dsi->payload, 0);
		g_byte_array_set_size(dsi->reply, 0);
	} else if (!rk_fault_on(DSI2_FAULT_MODE_STUCK)) {
		block->regs[R_MODE_STATUS] = block->regs[R_MODE_CTRL];
	}

	if (dsi->header_count && !dsi2_down_reason(dsi) && !rk_fault_active(RK_FAULT_DSI_TIMEOUT)) {
		dsi->header_count = 0;
		send_command(dsi2, dsi->headers[0]);
	}
	dsi_pixels_update(dsi);
	rk_panel_update(&dsi->panel, !lanes_down_reason(dsi));
	if (rk_panel_deaf_reason(&dsi->panel)) {
		dsi2->decompresses = false;
		dsi2->has_pps = false;
	}
	dsi_te_update(dsi);
}

static void push_header(struct rk_dsi *dsi, uint32_t header)
{
	const char *name = dsi->block.desc->name, *down = dsi2_down_reason(dsi);

	if (down && !rk_fault_active(RK_FAULT_DPHY_NO_LOCK))
		rk_violation(name, "command while %s", down);
	else if (dsi->block.regs[R_MODE_STATUS] == MODE_IDLE)
		rk_violation(name, "command while the host is idle");
	if (dsi->header_count)
		rk_violation(name, "header while the command interface is busy");

	dsi->headers[0] = header;
	dsi->header_count = 1;
}

static void push_payload(struct rk_dsi *dsi, uint32_t word)
{
	word = cpu_to_le32(word);
	if (dsi->header_count || dsi->payload->len == PAYLOAD_FIFO_BYTES)
		rk_violation(dsi->block.desc->name, "payload while the command interface is busy");
	else
		g_byte_array_append(dsi->payload, (uint8_t *)&word, sizeof(word));
}

static uint32_t pop_answer(struct rk_dsi *dsi)
{
	uint8_t bytes[4] = { 0 };
	unsigned int size = MIN(dsi->reply->len, sizeof(bytes));

	if (!size) {
		rk_violation(dsi->block.desc->name, "read of the empty answer FIFO");
		return 0;
	}
	memcpy(bytes, dsi->reply->data, size);
	g_byte_array_remove_range(dsi->reply, 0, size);
	return ldl_le_p(bytes);
}

static uint32_t dsi2_read(struct rk_block *block, unsigned int reg)
{
	struct rk_dsi *dsi = container_of(block, struct rk_dsi, block);
	struct rk_dsi2 *dsi2 = to_dsi2(dsi);
	uint32_t status = 0;

	switch (reg) {
	case R_CORE_STATUS:
		status = FIELD_DP32(status, CORE_STATUS, CRI_BUSY, dsi->header_count);
		status = FIELD_DP32(status, CORE_STATUS, CRI_NOT_EMPTY,
				    dsi->header_count || dsi->payload->len);
		return FIELD_DP32(status, CORE_STATUS, CRI_RD_DATA, dsi2->answered);
	case R_CRI_RX_HDR:
		if (!dsi2->answered)
			rk_violation(block->desc->name, "read of an answer that has not come");
		dsi2->answered = false;
		break;
	case R_CRI_RX_PLD:
		return pop_answer(dsi);
	}
	return block->regs[reg];
}

static void dsi2_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_dsi *dsi = container_of(block, struct rk_dsi, block);

	switch (reg) {
	case R_MODE_STATUS:
	case R_CORE_STATUS:
		return;
	case R_MODE_CTRL:
		if (value == MODE_AUTOCALC || value > MODE_DATA_STREAM)
			rk_not_modelled(block->desc->name, "automatic calculation and test patterns");
		break;
	case R_CRI_TX_HDR:
		push_header(dsi, value);
		break;
	case R_CRI_TX_PLD:
		push_payload(dsi, value);
		return;
	}
	block->regs[reg] = value;
	dsi2_update(block);
}

static const struct rk_block_ops dsi2_ops = {
	.size = 0x500,
	.read = dsi2_read,
	.write = dsi2_write,
	.reset = dsi2_update,
	.update = dsi2_update,
};

void rk_dsi2_init(struct rk_dsi2 *dsi2, struct rk_soc *soc, const struct rk_dsi2_desc *desc)
{
	struct rk_dsi *dsi = &dsi2->link;

	dsi2->desc = desc;
	dsi->desc = &desc->link;
	dsi->host = &dsi_second_generation;
	dsi->payload = g_byte_array_new();
	dsi->reply = g_byte_array_new();
	rk_panel_init(&dsi->panel, soc, desc->link.block.name, &desc->link.panel, &dsi_panel_ops);
	dsi_memory_init(dsi);
	rk_dcphy_init(&dsi2->phy, soc, &desc->phy);
	rk_block_init(&dsi->block, soc, &desc->link.block, &dsi2_ops);
}
