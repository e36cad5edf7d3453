// SPDX-License-Identifier: GPL-2.0-only
/* What each SoC keeps of a transmitter in its GRFs, of which hotplug detection is the most. */

#include <linux/regmap.h>

#include "qp.h"

/* Rockchip's setting: the shortest delay, and 2 ms for which the pin must be low. */
#define FILTER_BITS	GENMASK(13, 0)
#define FILTER		0x0102

/* Each list ends with no address. */
const struct qp_desc qp_rk3576[] = {
	{
		.address = 0x27da0000,
		.hpd_level = { 0xa440, BIT(3) },
		.hpd_event = { 0xa440, BIT(4) },
		.hpd_masked = { 0xa400, BIT(2) },
		.hpd_clear = { 0xa400, BIT(1) },
		.hpd_filter = 0xa404,
		.paths = { { 0x0038, GENMASK(6, 4) | BIT(0) } },
		.format = { 0x0020, GENMASK(7, 4) },
		.depth = { 0x0020, GENMASK(11, 8) },
		.frl = { 0x0004, BIT(0) },
	},
	{ }
};

const struct qp_desc qp_rk3588[] = {
	{
		.address = 0xfde80000,
		.hpd_pin = { 0x031c, BIT(12) },
		.hpd_level = { 0x0384, BIT(16) },
		.hpd_event = { 0x0384, BIT(17) },
		.hpd_masked = { 0x0308, BIT(13) },
		.hpd_clear = { 0x0308, BIT(12) },
		.hpd_filter = 0x0330,
		.paths = { { 0x000c, BIT(13) | GENMASK(11, 9) }, { 0x0024, BIT(10) } },
		.format = { 0x000c, GENMASK(3, 0) },
		.depth = { 0x000c, GENMASK(7, 4) },
		.frl = { 0x0010, BIT(0) },
		.compressed = { 0x000c, BIT(12) },
		.negative_syncs = { 0x0000, GENMASK(6, 5) },
	},
	{
		.address = 0xfdea0000,
		.hpd_pin = { 0x031c, BIT(13) },
		.hpd_level = { 0x0384, BIT(24) },
		.hpd_event = { 0x0384, BIT(25) },
		.hpd_masked = { 0x0308, BIT(15) },
		.hpd_clear = { 0x0308, BIT(14) },
		.hpd_filter = 0x0334,
		.paths = { { 0x0018, BIT(13) | GENMASK(11, 9) }, { 0x0024, BIT(12) } },
		.format = { 0x0018, GENMASK(3, 0) },
		.depth = { 0x0018, GENMASK(7, 4) },
		.frl = { 0x001c, BIT(0) },
		.compressed = { 0x0018, BIT(12) },
		.negative_syncs = { 0x0000, GENMASK(8, 7) },
	},
	{ }
};

void qp_set_bits(struct regmap *grf, struct qp_bits bits, u32 value)
{
	if (bits.mask)
		regmap_write(grf, bits.offset, bits.mask << 16 | (value << __ffs(bits.mask) & bits.mask));
}

static bool is_set(struct qp *qp, struct qp_bits bits)
{
	return regmap_test_bits(qp->grf, bits.offset, bits.mask) > 0;
}

bool qp_hpd_is_high(struct qp *qp)
{
	return is_set(qp, qp->desc->hpd_level);
}

void qp_hpd_set_up(struct qp *qp)
{
	const struct qp_desc *desc = qp->desc;

	qp_set_bits(qp->grf, desc->hpd_pin, 1);
	qp_set_bits(qp->grf, (struct qp_bits){ desc->hpd_filter, FILTER_BITS }, FILTER);
	qp_set_bits(qp->grf, desc->hpd_clear, 1);
	qp_set_bits(qp->grf, desc->hpd_masked, !qp->has_hpd);
}

bool qp_hpd_acknowledge(struct qp *qp)
{
	if (!is_set(qp, qp->desc->hpd_event))
		return false;

	qp_set_bits(qp->grf, qp->desc->hpd_masked, 1);
	qp_set_bits(qp->grf, qp->desc->hpd_clear, 1);
	qp_set_bits(qp->grf, qp->desc->hpd_masked, 0);
	return true;
}
