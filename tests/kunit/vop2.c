// SPDX-License-Identifier: GPL-2.0-only
/* VOP 2's plan of layers, and config-done, on plain memory for registers. */

#include <kunit/test.h>
#include <linux/module.h>

#include "../../drivers/vop2/latch.c"
#include "../../drivers/vop2/layers.c"
#include "../../drivers/vop2/share.c"
#include "../../drivers/vop2/soc/rk3568.c"

#define NONE		VOP2_NO_WINDOW
#define RK356X_PORTS	3

static struct vop2_layers plan_for(const struct vop2_soc *soc, unsigned long used,
				   struct vop2_share *shares)
{
	unsigned int port;

	for (port = 0; port < soc->num_ports; port++)
		shares[port] = (struct vop2_share){ used & BIT(port), 0, NONE, NONE };

	vop2_deal_windows(NULL, soc, shares, false);
	return vop2_layers_plan(soc, shares);
}

static unsigned int port_of_layer(struct vop2_layers layers, unsigned int layer)
{
	unsigned int port, top;

	for (port = 0; port < VOP2_MAX_PORTS; port++) {
		top = layers.port_select >> 4 * port & 0xf;
		if (top != OVL_NO_LAYERS && layer <= top)
			break;
	}

	return port;
}

static void check_plan(struct kunit *test, const struct vop2_soc *soc, unsigned long used)
{
	struct vop2_share shares[VOP2_MAX_PORTS];
	struct vop2_layers layers = plan_for(soc, used, shares);
	unsigned long windows_seen = 0, ports_seen = 0;
	unsigned int layer;

	for (layer = 0; layer < soc->num_windows; layer++) {
		unsigned int window = layers.window_in[layer], port = port_of_layer(layers, layer);

		KUNIT_EXPECT_FALSE(test, __test_and_set_bit(window, &windows_seen));
		KUNIT_EXPECT_EQ(test, layers.port_select >> soc->windows[window].port_shift & 3, port);
		if (__test_and_set_bit(port, &ports_seen))
			continue;

		KUNIT_EXPECT_EQ(test, window, shares[port].primary);
		KUNIT_EXPECT_EQ(test, layers.ports[port].first, layer);
		KUNIT_EXPECT_EQ(test, layers.ports[port].count, soc->num_windows / hweight_long(used));
	}

	KUNIT_EXPECT_EQ(test, ports_seen, used);
}

static void every_window_lies_once_and_primaries_lowest(struct kunit *test)
{
	unsigned long used;

	for (used = 1; used < BIT(RK356X_PORTS); used++) {
		check_plan(test, &vop2_rk3568, used);
		if (hweight_long(used) <= 2)
			check_plan(test, &vop2_rk3566, used);
	}
}

static void the_last_window_for_video_is_no_cursor(struct kunit *test)
{
	static const struct {
		const struct vop2_soc *soc;
		unsigned long used;
		u32 cursors[VOP2_MAX_PORTS];
	} cases[] = {
		{ &vop2_rk3568, 0b010, { NONE, ROCKCHIP_VOP2_SMART1, NONE } },
		{ &vop2_rk3568, 0b101, { ROCKCHIP_VOP2_ESMART1, NONE, NONE } },
		{ &vop2_rk3568, 0b111, { NONE, NONE, NONE } },
		{ &vop2_rk3566, 0b001, { NONE, NONE, NONE } },
	};
	struct vop2_share shares[VOP2_MAX_PORTS];
	unsigned int i, port;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		plan_for(cases[i].soc, cases[i].used, shares);
		for (port = 0; port < RK356X_PORTS; port++)
			KUNIT_EXPECT_EQ(test, shares[port].cursor, cases[i].cursors[port]);
	}
}

/* Worked out from the rules of Rockchip's driver for the same shares of layers. */
static void cuts_and_delays_are_the_vendors(struct kunit *test)
{
	static const struct {
		unsigned long used;
		u16 cuts;
		u8 delay[VOP2_MAX_PORTS];
	} cases[] = {
		{ 0b001, 0x755, { 42, 40, 40 } },
		{ 0b010, 0x758, { 42, 40, 40 } },
		{ 0b100, 0x788, { 42, 40, 40 } },
		{ 0b011, 0x752, { 36, 40, 40 } },
		{ 0b111, 0x731, { 34, 36, 40 } },
	};
	struct vop2_share shares[VOP2_MAX_PORTS];
	unsigned int i, port;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct vop2_layers layers = plan_for(&vop2_rk3568, cases[i].used, shares);

		KUNIT_EXPECT_EQ(test, layers.port_select & 0xffff, cases[i].cuts);
		for (port = 0; port < RK356X_PORTS; port++)
			KUNIT_EXPECT_EQ(test, layers.ports[port].background_delay,
					cases[i].delay[port]);
	}
}

static void config_done_repeats_only_what_is_pending(struct kunit *test)
{
	struct vop2 *vop2 = kunit_kzalloc(test, sizeof(*vop2), GFP_KERNEL);
	u32 *regs = kunit_kzalloc(test, VOP2_REGS_SIZE, GFP_KERNEL), *config_done;
	struct vop2_port *first, *third;

	KUNIT_ASSERT_TRUE(test, vop2 && regs);
	first = &vop2->ports[0];
	third = &vop2->ports[2];
	first->vop2 = vop2;
	third->vop2 = vop2;
	third->id = 2;
	config_done = &regs[SYS_CONFIG_DONE / 4];
	spin_lock_init(&vop2->latch_lock);
	vop2->soc = &vop2_rk3568;
	vop2->regs = (void __force __iomem *)regs;

	vop2_latch_request(first);
	vop2_latch_request(third);
	KUNIT_EXPECT_EQ(test, *config_done, 0x8005);
	KUNIT_EXPECT_FALSE(test, vop2_latch_done(first));

	/* The first port latches, and the driver has not heard of it yet. */
	*config_done = 0x8004;
	vop2_latch_request(third);
	KUNIT_EXPECT_EQ(test, *config_done, 0x8004);
	KUNIT_EXPECT_TRUE(test, vop2_latch_done(first));
	KUNIT_EXPECT_FALSE(test, vop2_latch_done(third));

	vop2_latch_forget(third);
	vop2_latch_request(first);
	KUNIT_EXPECT_EQ(test, *config_done, 0x8001);
}

static struct kunit_case vop2_cases[] = {
	KUNIT_CASE(every_window_lies_once_and_primaries_lowest),
	KUNIT_CASE(the_last_window_for_video_is_no_cursor),
	KUNIT_CASE(cuts_and_delays_are_the_vendors),
	KUNIT_CASE(config_done_repeats_only_what_is_pending),
	{ }
};

static struct kunit_suite vop2_suite = {
	.name = "rkdrm-vop2",
	.test_cases = vop2_cases,
};
kunit_test_suite(vop2_suite);

MODULE_DESCRIPTION("rkdrm: KUnit tests");
MODULE_LICENSE("GPL");
