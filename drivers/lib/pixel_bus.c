// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/pixel_bus.h>

#define RGB(number, name, packing, depth, order) \
	{ number, name, RKDRM_PACK_##packing, RKDRM_DEPTH_##depth, order, false, false }
#define YUV(number, name, packing, order, luma_first) \
	{ number, name, RKDRM_PACK_##packing, RKDRM_DEPTH_888, order, luma_first, false }

static const struct rkdrm_pixel_bus common_formats[] = {
	RGB(0x100a, "RGB888_1X24", 888, 888, "RGB"),
	RGB(0x1013, "BGR888_1X24", 888, 888, "BGR"),
	RGB(0x100e, "RBG888_1X24", 888, 888, "RBG"),
	RGB(0x1014, "GBR888_1X24", 888, 888, "GBR"),
	RGB(0x1009, "RGB666_1X18", 666, 666, "RGB"),
	RGB(0x1023, "BGR666_1X18", 666, 666, "BGR"),
	RGB(0x1017, "RGB565_1X16", 565, 565, "RGB"),

	/* On Rockchip's boards the top pins of each colour are wired, whatever the name says. */
	RGB(0x1015, "RGB666_1X24_CPADHI", 888, 666, "RGB"),
	RGB(0x1024, "BGR666_1X24_CPADHI", 888, 666, "BGR"),
	RGB(0x1022, "RGB565_1X24_CPADHI", 888, 565, "RGB"),

	RGB(0x101c, "RGB888_3X8", 3X8, 888, "RGB"),
	RGB(0x101b, "BGR888_3X8", 3X8, 888, "BGR"),
	RGB(0x1008, "RGB565_2X8_LE", 2X8, 565, "RGB"),
	RGB(0x1006, "BGR565_2X8_LE", 2X8, 565, "BGR"),

	/* An LVDS transmitter takes its pixels in parallel. */
	RGB(0x1011, "RGB888_1X7X4_SPWG", 888, 888, "RGB"),
	RGB(0x1012, "RGB888_1X7X4_JEIDA", 888, 888, "RGB"),
	RGB(0x1010, "RGB666_1X7X3_SPWG", 888, 666, "RGB"),

	YUV(0x2006, "UYVY8_2X8", BT656, "RGB", false),
	YUV(0x2007, "VYUY8_2X8", BT656, "BGR", false),
	YUV(0x2008, "YUYV8_2X8", BT656, "RGB", true),
	YUV(0x2009, "YVYU8_2X8", BT656, "BGR", true),
	YUV(0x200f, "UYVY8_1X16", BT1120, "RGB", false),
	YUV(0x2010, "VYUY8_1X16", BT1120, "BGR", false),
	YUV(0x2011, "YUYV8_1X16", BT1120, "RGB", true),
	YUV(0x2012, "YVYU8_1X16", BT1120, "BGR", true),
	YUV(0x2026, "UYYVYY8_0_5X24", YUV420, "RGB", false),
	{ }
};

/* Mainline has given the first five to formats that no VOP has. */
static const struct rkdrm_pixel_bus vendor_formats[] = {
	RGB(0x101d, "SBGR888_3X8", 3X8, 888, "BGR"),
	RGB(0x101e, "SRBG888_3X8", 3X8, 888, "RBG"),
	RGB(0x101f, "RGB888_DUMMY_4X8", 4X8, 888, "RGB"),
	RGB(0x1020, "BGR888_DUMMY_4X8", 4X8, 888, "BGR"),
	RGB(0x1021, "SRBG888_DUMMY_4X8", 4X8, 888, "RBG"),
	RGB(0x1100, "RGB666_3X6", 3X6, 666, "RGB"),
	{ }
};

#define LINK(number, name, packing, ten_bits) \
	{ number, name, RKDRM_PACK_##packing, RKDRM_DEPTH_888, "RGB", false, ten_bits }

static const struct rkdrm_pixel_bus link_formats[] = {
	LINK(0x100a, "RGB888_1X24", 888, false),
	LINK(0x1018, "RGB101010_1X30", 888, true),
	LINK(0x2025, "YUV8_1X24", YUV444, false),
	LINK(0x2016, "YUV10_1X30", YUV444, true),
	LINK(0x2011, "YUYV8_1X16", YUV422, false),
	LINK(0x200d, "YUYV10_1X20", YUV422, true),
	LINK(0x2026, "UYYVYY8_0_5X24", YUV420, false),
	LINK(0x2027, "UYYVYY10_0_5X30", YUV420, true),
	{ }
};

static bool look_up(struct rkdrm_pixel_bus *bus, const struct rkdrm_pixel_bus *table, u32 format)
{
	for (; table->name; table++) {
		if (table->format == format) {
			*bus = *table;
			return true;
		}
	}

	return false;
}

bool rkdrm_pixel_bus_find(struct rkdrm_pixel_bus *bus, u32 format, bool vendor)
{
	if (look_up(bus, common_formats, format) || (vendor && look_up(bus, vendor_formats, format)))
		return true;

	*bus = (struct rkdrm_pixel_bus)RGB(format, "Unknown", 888, 888, "RGB");
	return false;
}
EXPORT_SYMBOL_GPL(rkdrm_pixel_bus_find);

void rkdrm_pixel_bus_for_link(struct rkdrm_pixel_bus *bus, enum rkdrm_packing packing,
			      bool ten_bits)
{
	const struct rkdrm_pixel_bus *format;

	for (format = link_formats; format->name; format++)
		if (format->packing == packing && format->ten_bits == ten_bits)
			*bus = *format;
}
EXPORT_SYMBOL_GPL(rkdrm_pixel_bus_for_link);

void rkdrm_pixel_bus_exchange(struct rkdrm_pixel_bus *bus, enum rkdrm_swap swap)
{
	static const char * const pairs[] = {
		[RKDRM_SWAP_NONE] = "RR",
		[RKDRM_SWAP_RB] = "RB",
		[RKDRM_SWAP_RG] = "RG",
		[RKDRM_SWAP_GB] = "GB",
	};
	const char *pair = pairs[swap];
	char *colour;

	for (colour = bus->order; *colour; colour++)
		if (*colour == pair[0] || *colour == pair[1])
			*colour = pair[*colour == pair[0]];
}
EXPORT_SYMBOL_GPL(rkdrm_pixel_bus_exchange);

/* The colour that the port's red, green or blue @channel must carry. Serial is blue first. */
static char carried(const struct rkdrm_pixel_bus *bus, unsigned int channel)
{
	return bus->order[rkdrm_pixel_bus_is_serial(bus) ? 2 - channel : channel];
}

bool rkdrm_pixel_bus_swaps_windows(const struct rkdrm_pixel_bus *bus)
{
	return carried(bus, 0) != 'R' && carried(bus, 1) != 'G' && carried(bus, 2) != 'B';
}
EXPORT_SYMBOL_GPL(rkdrm_pixel_bus_swaps_windows);

enum rkdrm_swap rkdrm_pixel_bus_port_swap(const struct rkdrm_pixel_bus *bus)
{
	const char *given = rkdrm_pixel_bus_swaps_windows(bus) ? "BGR" : "RGB";
	bool red_stays = carried(bus, 0) == given[0];

	if (carried(bus, 1) == given[1])
		return red_stays ? RKDRM_SWAP_NONE : RKDRM_SWAP_RB;

	return red_stays ? RKDRM_SWAP_GB : RKDRM_SWAP_RG;
}
EXPORT_SYMBOL_GPL(rkdrm_pixel_bus_port_swap);

u32 rkdrm_pixel_bus_cycles(const struct rkdrm_pixel_bus *bus)
{
	switch (bus->packing) {
	case RKDRM_PACK_2X8:
	case RKDRM_PACK_BT656:
		return 2;
	case RKDRM_PACK_3X8:
	case RKDRM_PACK_3X6:
		return 3;
	case RKDRM_PACK_4X8:
		return 4;
	default:
		return 1;
	}
}
EXPORT_SYMBOL_GPL(rkdrm_pixel_bus_cycles);
