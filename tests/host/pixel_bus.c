// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/pixel_bus.h>

#include "check.h"

static void exchange(char *colours, int a, int b)
{
	char first = colours[a];

	colours[a] = colours[b];
	colours[b] = first;
}

/* What a VOP would put on its pins, by the swaps that the library asks for. */
static void send(const struct rkdrm_pixel_bus *bus, char *colours)
{
	static const int pairs[][2] = {
		[RKDRM_SWAP_RB] = { 0, 2 }, [RKDRM_SWAP_RG] = { 0, 1 }, [RKDRM_SWAP_GB] = { 1, 2 },
	};
	const int *pair = pairs[rkdrm_pixel_bus_port_swap(bus)];

	memcpy(colours, "RGB", sizeof("RGB"));
	if (rkdrm_pixel_bus_swaps_windows(bus))
		exchange(colours, 0, 2);
	exchange(colours, pair[0], pair[1]);
	if (rkdrm_pixel_bus_is_serial(bus))
		exchange(colours, 0, 2);
}

TEST(every_order_comes_out_in_parallel_and_in_series)
{
	static const char * const orders[] = { "RGB", "RBG", "GRB", "GBR", "BRG", "BGR" };

	for (size_t i = 0; i < 2 * ARRAY_SIZE(orders); i++) {
		struct rkdrm_pixel_bus bus = { .packing = i % 2 ? RKDRM_PACK_3X8 : RKDRM_PACK_888 };
		char sent[4];

		memcpy(bus.order, orders[i / 2], sizeof(bus.order));
		send(&bus, sent);
		EXPECT_STREQ(bus.order, sent);
	}
}

TEST(a_swap_exchanges_colours_not_places)
{
	struct rkdrm_pixel_bus bus;

	ASSERT_TRUE(rkdrm_pixel_bus_find(&bus, 0x100e, false));
	rkdrm_pixel_bus_exchange(&bus, RKDRM_SWAP_NONE);
	EXPECT_STREQ("RBG", bus.order);
	rkdrm_pixel_bus_exchange(&bus, RKDRM_SWAP_RG);
	EXPECT_STREQ("GBR", bus.order);
}

TEST(clashing_numbers_are_the_vendors_only_for_its_nodes)
{
	static const u32 formats[] = { 0x101d, 0x101e, 0x101f, 0x1020, 0x1021, 0x1100 };
	static const u32 cycles[] = { 3, 3, 4, 4, 4, 3 };
	struct rkdrm_pixel_bus bus;

	for (size_t i = 0; i < ARRAY_SIZE(formats); i++) {
		ASSERT_TRUE(rkdrm_pixel_bus_find(&bus, formats[i], true));
		EXPECT_EQ(cycles[i], rkdrm_pixel_bus_cycles(&bus));

		EXPECT_FALSE(rkdrm_pixel_bus_find(&bus, formats[i], false));
		EXPECT_EQ(RKDRM_PACK_888, bus.packing);
		EXPECT_EQ(formats[i], bus.format);
	}
}

TEST_HARNESS_MAIN
