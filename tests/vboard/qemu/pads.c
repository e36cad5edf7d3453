// SPDX-License-Identifier: GPL-2.0-or-later
/* The SoC's side of the parallel pins: which bit goes where, pin functions and the GRF's bits. */

#include "qemu/osdep.h"
#include "dsi.h"
#include "lvds.h"
#include "rv1106.h"
#include "soc.h"
#include "parallel-internal.h"

#define PINS_888 0xffffff
#define PINS_666_HIGH 0xfcfcfc
#define PINS_565_HIGH 0xf8fcf8
/* A bus of 8 bits on either half of those 16 pins. */
#define PINS_BYTE_M0 0x001cf8
#define PINS_BYTE_M1 0xf8e000
/* D1, D3 to D5, D8, D10 and D11 */
#define PINS_PX30_PHY 0x000d3a
#define PINS_RK3128_PHY 0x0003ff

struct bt_pads {
	struct rk_pad clock, data[16];
	uint16_t invert_clock;
};

/* Signals that a PHY in TTL mode puts on its own pads. */
struct phy_pads {
	const char *(*down_reason)(struct rk_soc *soc);
	uint32_t data;
	bool syncs;		/* with data enable */
	bool only_way;		/* otherwise a board may use GPIO pins for them */
};

struct rk_pads_design {
	bool high_aligned;	/* its boards wire narrow buses to each colour's top pins */
	bool spreads;		/* and it moves the narrow output modes there */
	uint16_t grf_offset;
	uint16_t invert_clock;	/* 0 where the VOP's own bit does that */
	bool clock_inverted;	/* before that bit */
	uint16_t bypass;	/* takes the output registers out of the way of MCU strobes */
	struct rk_grf_bits second_bypass;
	const struct bt_pads *bt656, *bt1120;	/* where they have pins of their own */
	struct phy_pads phy;
};

#define BT(bank, group, index) { RK_PIN(bank, group, index), 2 }

static const struct bt_pads rk3568_bt656 = {
	.clock = BT(3, A, 0),
	.data = {
		BT(2, D, 0), BT(2, D, 1), BT(2, D, 2), BT(2, D, 3),
		BT(2, D, 4), BT(2, D, 5), BT(2, D, 6), BT(2, D, 7),
	},
	.invert_clock = BIT(1),
};

static const struct bt_pads rk3568_bt1120 = {
	.clock = BT(3, A, 6),
	.data = {
		BT(3, A, 1), BT(3, A, 2), BT(3, A, 3), BT(3, A, 4),
		BT(3, A, 5), BT(3, A, 7), BT(3, B, 0), BT(3, B, 1),
		BT(3, B, 2), BT(3, B, 3), BT(3, B, 4), BT(3, B, 5),
		BT(3, B, 6), BT(3, C, 1), BT(3, C, 2), BT(3, C, 3),
	},
	.invert_clock = BIT(2),
};

static const struct bt_pads rk3588_bt = {
	.clock = BT(4, B, 0),
	.data = {
		BT(4, A, 0), BT(4, A, 1), BT(4, A, 2), BT(4, A, 3),
		BT(4, A, 4), BT(4, A, 5), BT(4, A, 6), BT(4, A, 7),
		BT(4, B, 2), BT(4, B, 3), BT(4, B, 4), BT(4, B, 5),
		BT(4, B, 6), BT(4, B, 7), BT(4, C, 0), BT(4, C, 1),
	},
	.invert_clock = BIT(14),
};

static const char *combo_ttl_down_reason(struct rk_soc *soc)
{
	const char *reason = rk_dphy_ttl_down_reason(&soc->dsi[0]->phy);

	if (reason || rk_dsi_enables_clock(soc->dsi[0]))
		return reason;
	return "the DSI host has not enabled the PHY's clock lane";
}

const struct rk_pads_design rk_pads_rk1808 = {
	.grf_offset = 0x444,
	.invert_clock = BIT(4),
	.bypass = BIT(3),
};

const struct rk_pads_design rk_pads_rk3128 = {
	.phy = { combo_ttl_down_reason, PINS_RK3128_PHY, .only_way = true },
};

const struct rk_pads_design rk_pads_rk3188 = { };

const struct rk_pads_design rk_pads_rk3288 = {
	.phy = { lvds_rk3288_ttl_down_reason, PINS_888, .only_way = true },
};

const struct rk_pads_design rk_pads_rk3308 = { };

const struct rk_pads_design rk_pads_px30 = {
	.grf_offset = 0x438,
	.invert_clock = BIT(4),
	.bypass = BIT(3),
	.phy = { combo_ttl_down_reason, PINS_PX30_PHY, .syncs = true },
};

const struct rk_pads_design rk_pads_rk3506 = {
	.high_aligned = true,
	.spreads = true,
	.grf_offset = 0x008,
	.invert_clock = BIT(0),
	.clock_inverted = true,
	.bypass = BIT(1) | BIT(2),
};

const struct rk_pads_design rk_pads_rk3568 = {
	.high_aligned = true,
	.grf_offset = 0x364,
	.invert_clock = BIT(3),
	.bt656 = &rk3568_bt656,
	.bt1120 = &rk3568_bt1120,
};

const struct rk_pads_design rk_pads_rk3576 = {
	.high_aligned = true,
	.spreads = true,
	.grf_offset = 0x6420,
	.invert_clock = BIT(9),
	.bypass = BIT(10),
};

const struct rk_pads_design rk_pads_rk3588 = {
	.grf_offset = 0x304,
	.bt656 = &rk3588_bt,
	.bt1120 = &rk3588_bt,
};

const struct rk_pads_design rk_pads_rv1106 = {
	.grf_offset = 0x00c,
	.invert_clock = BIT(2),
	.clock_inverted = true,
	.bypass = BIT(0) | BIT(1),
	.second_bypass = { { RV1106_VO_GRF, 0x034 }, BIT(0) | BIT(1) },
};

const struct rk_pads_design rk_pads_rv1126 = {
	.grf_offset = 0x26c,
	.invert_clock = BIT(2),
	.bypass = BIT(0),
};

/* Closes up the bits that the mask selects. */
uint32_t pads_gather(uint32_t pins, uint32_t mask)
{
	uint32_t word = 0;

	for (unsigned int filled = 0; mask;) {
		unsigned int start = ctz32(mask), length = cto32(mask >> start);

		word |= extract32(pins, start, length) << filled;
		filled += length;
		mask = deposit32(mask, start, length, 0);
	}
	return word;
}

uint32_t pads_scatter(uint32_t word, uint32_t mask)
{
	uint32_t pins = 0;

	while (mask) {
		unsigned int start = ctz32(mask), length = cto32(mask >> start);

		pins = deposit32(pins, start, length, word);
		word >>= length;
		mask = deposit32(mask, start, length, 0);
	}
	return pins;
}

static const struct bt_pads *own_pads(const struct rk_parallel *rgb, enum rk_protocol protocol)
{
	if (protocol == RK_PROTOCOL_BT656)
		return rgb->desc->design->bt656;
	return protocol == RK_PROTOCOL_BT1120 ? rgb->desc->design->bt1120 : NULL;
}

static uint32_t bus_pins(unsigned int width, bool high)
{
	if (!high)
		return MAKE_64BIT_MASK(0, width);
	switch (width) {
	case 8:
		return PINS_BYTE_M0;
	case 16:
		return PINS_565_HIGH;
	case 18:
		return PINS_666_HIGH;
	default:
		return PINS_888;
	}
}

uint32_t pads_wired(const struct rk_parallel *rgb, const struct bus_format *bus)
{
	return bus_pins(bus->width, bus->high || (rgb->desc->design->high_aligned &&
						  !own_pads(rgb, bus->protocol)));
}

static bool pad_muxed(const struct rk_parallel *rgb, const struct rk_pad *pad)
{
	return pad->function && rk_pin_function(rgb->panel.soc, pad->pin) == pad->function;
}

static const struct phy_pads *phy_pads(const struct rk_parallel *rgb)
{
	const struct phy_pads *phy = &rgb->desc->design->phy;

	return phy->only_way || (phy->data && rgb->wiring.ttl_phy) ? phy : NULL;
}

uint32_t pads_data_muxed(const struct rk_parallel *rgb, enum rk_protocol protocol)
{
	const struct bt_pads *own = own_pads(rgb, protocol);
	unsigned int count = own ? ARRAY_SIZE(own->data) : RK_DATA_PINS;
	uint32_t muxed = phy_pads(rgb) ? phy_pads(rgb)->data : 0;

	for (unsigned int i = 0; i < count; i++)
		muxed |= pad_muxed(rgb, own ? &own->data[i] : &rgb->desc->data[i]) << i;
	return muxed;
}

const char *pads_closed_reason(const struct rk_parallel *rgb, enum rk_protocol protocol)
{
	const struct bt_pads *own = own_pads(rgb, protocol);
	const struct rk_parallel_desc *desc = rgb->desc;
	const struct phy_pads *phy = phy_pads(rgb);

	if (phy && phy->down_reason(rgb->panel.soc))
		return phy->down_reason(rgb->panel.soc);
	if (!pad_muxed(rgb, own ? &own->clock : &desc->dclk))
		return "the clock pin is not muxed to the VOP";
	if (protocol == RK_PROTOCOL_BT656 || protocol == RK_PROTOCOL_BT1120 || (phy && phy->syncs))
		return NULL;
	if (!pad_muxed(rgb, &desc->hsync) || !pad_muxed(rgb, &desc->vsync) ||
	    !pad_muxed(rgb, &desc->den))
		return "a sync or enable pin is not muxed to the VOP";
	return NULL;
}

static uint32_t grf_bits(const struct rk_parallel *rgb, uint16_t mask)
{
	struct rk_grf_reg reg = { rgb->desc->grf, rgb->desc->design->grf_offset };

	return rk_grf_read(rgb->panel.soc, reg) & mask;
}

bool pads_bypassed(const struct rk_parallel *rgb)
{
	const struct rk_pads_design *design = rgb->desc->design;

	return grf_bits(rgb, design->bypass) == design->bypass &&
	       !(design->second_bypass.mask & ~rk_grf_read(rgb->panel.soc, design->second_bypass.reg));
}

/*
 * Where the GRF has a bit, the vendor's driver sets it and the VOP's alike, so
 * they cannot both turn the clock against the data. It is the GRF's that is last.
 */
bool pads_falling_edge(const struct rk_parallel *rgb, const struct rk_drive *drive)
{
	const struct rk_pads_design *design = rgb->desc->design;
	const struct bt_pads *own = own_pads(rgb, drive->protocol);

	if (own)
		return !grf_bits(rgb, own->invert_clock);
	if (!design->invert_clock)
		return drive->clock_inverted;
	return !!grf_bits(rgb, design->invert_clock) != design->clock_inverted;
}

void pads_check(const struct rk_parallel *rgb, const struct rk_drive *drive)
{
	const struct rk_pads_design *design = rgb->desc->design;

	rk_drive_check(rgb->panel.name, drive);
	if (design->high_aligned && !design->spreads && drive->mode != RK_OUT_P888)
		rk_not_modelled(rgb->panel.name, "output modes other than 0 on this SoC's pins");
}

static unsigned int word_width(const struct rk_drive *drive)
{
	if (rk_drive_cycles(drive) > 1)
		return 8;
	if (drive->protocol == RK_PROTOCOL_BT1120 || drive->mode == RK_OUT_P565)
		return 16;
	return drive->mode == RK_OUT_P666 ? 18 : 24;
}

uint32_t pads_from_word(const struct rk_parallel *rgb, const struct rk_drive *drive, uint32_t word)
{
	bool spreads = rgb->desc->design->spreads;
	unsigned int width = word_width(drive);
	uint32_t pins = pads_scatter(word, bus_pins(width, spreads));

	return spreads && width == 8 ? pins | pads_scatter(word, PINS_BYTE_M1) : pins;
}

uint32_t pads_to_word(const struct rk_parallel *rgb, const struct rk_drive *drive, uint32_t pins)
{
	return pads_gather(pins, bus_pins(word_width(drive), rgb->desc->design->spreads));
}

uint32_t *pads_frame(const struct rk_parallel *rgb, const struct pin_frame *frame, size_t *count)
{
	const struct rk_picture *picture = frame->picture;
	unsigned int cycles = rk_drive_cycles(&frame->drive);
	uint32_t *pins, *next;

	*count = (size_t)picture->width * picture->height * cycles;
	pins = g_new(uint32_t, *count);
	next = pins;
	for (uint32_t y = 0; y < picture->height; y++) {
		const uint8_t *line = picture->rgb + (size_t)y * picture->width * 3;

		for (uint32_t x = 0; x < picture->width; x++, next += cycles)
			rk_drive_pack(&frame->drive, line, x, next);
	}
	for (size_t i = 0; i < *count; i++) {
		if (rgb->desc->design->spreads)
			pins[i] = pads_from_word(rgb, &frame->drive, pins[i]);
		pins[i] &= frame->muxed;
	}
	return pins;
}
