// SPDX-License-Identifier: GPL-2.0-only
/*
 * A copy of the sink's EDID. With it a panel need not be powered for each
 * query, and a corrupt one can be read again and again without a word in the log.
 */

#include <linux/i2c.h>
#include <linux/slab.h>

#include <drm/drm_edid.h>

#include "displayport.h"

#define DDC_SEGMENT_ADDRESS	0x30
#define HEADER_SIZE		8
#define HEADER_SUM		(6 * 0xff)
#define HEADER_MIN_MATCHES	6	/* the DRM core mends the rest */
#define TRIES			3
#define CTA_EXTENDED_TAG	7
#define CTA_COUNT_OVERRIDE	0x78

/* An HDMI 2.1 sink may give the true number at the start of its first extension. */
static unsigned int count_extensions(const struct edid *edid)
{
	const u8 *cta = (const u8 *)(edid + 1);

	if (edid->extensions && cta[0] == CEA_EXT && cta[4] >> 5 == CTA_EXTENDED_TAG &&
	    cta[5] == CTA_COUNT_OVERRIDE)
		return max(edid->extensions, cta[6]);

	return edid->extensions;
}

static bool read_block(struct rkdrm_dp *dp, unsigned int number, u8 *block)
{
	u8 segment = number / 2, offset = number % 2 * EDID_LENGTH;
	struct i2c_msg msgs[] = {
		{ .addr = DDC_SEGMENT_ADDRESS, .len = 1, .buf = &segment },
		{ .addr = DDC_ADDR, .len = 1, .buf = &offset },
		{ .addr = DDC_ADDR, .flags = I2C_M_RD, .len = EDID_LENGTH, .buf = block },
	};
	/* Not every sink has a segment pointer. */
	int first = !segment, count = ARRAY_SIZE(msgs) - first;

	return i2c_transfer(&dp->aux.ddc, msgs + first, count) == count;
}

/* Returns what is wrong with the first block, or NULL. */
static const char *read_base(struct rkdrm_dp *dp, u8 *block)
{
	u8 sum = HEADER_SUM & 0xff;
	unsigned int i;

	if (!read_block(dp, 0, block))
		return "cannot be read";

	if (drm_edid_header_is_valid((struct edid *)block) < HEADER_MIN_MATCHES)
		return "is corrupt: it has no header";

	for (i = HEADER_SIZE; i < EDID_LENGTH; i++)
		sum += block[i];

	return sum ? "is corrupt: its checksum is wrong" : NULL;
}

/* Appends blocks @first to @last to @all, which may move. */
static const char *read_extensions(struct rkdrm_dp *dp, struct edid **all, unsigned int first,
				   unsigned int last)
{
	struct edid *blocks = krealloc_array(*all, 1 + last, EDID_LENGTH, GFP_KERNEL);
	unsigned int i;

	if (!blocks)
		return "does not fit in memory";

	*all = blocks;
	for (i = first; i <= last; i++)
		if (!read_block(dp, i, (u8 *)&blocks[i]))
			return "has an extension that cannot be read";

	return NULL;
}

static const char *try_to_read(struct rkdrm_dp *dp)
{
	struct edid base, *all;
	const char *fault = read_base(dp, (u8 *)&base);

	if (fault || (dp->edid && !memcmp(dp->edid, &base, EDID_LENGTH)))
		return fault;

	all = kmemdup(&base, EDID_LENGTH, GFP_KERNEL);
	if (!all)
		return "does not fit in memory";

	fault = read_extensions(dp, &all, 1, base.extensions) ?:
		read_extensions(dp, &all, 1 + base.extensions, count_extensions(all));
	if (fault) {
		kfree(all);
		return fault;
	}

	dp_edid_forget(dp);
	dp->edid = all;
	dp->has_news = true;
	return NULL;
}

void dp_edid_read(struct rkdrm_dp *dp)
{
	const char *fault = NULL;
	unsigned int i;

	for (i = 0; i < TRIES; i++) {
		fault = try_to_read(dp);
		if (!fault)
			return;
	}

	if (drm_dp_dpcd_probe(&dp->aux, DP_DPCD_REV))
		dp_sink_is_silent(dp);
	else
		dp_fail(dp, FAULT_EDID, "the sink's EDID %s, so its modes are not known", fault);
}

void dp_edid_forget(struct rkdrm_dp *dp)
{
	kfree(dp->edid);
	dp->edid = NULL;
}

bool dp_edid_has_6_bits(struct rkdrm_dp *dp)
{
	const struct edid *edid = dp->edid;

	return edid && edid->revision >= 4 && edid->input & DRM_EDID_INPUT_DIGITAL &&
	       (edid->input & DRM_EDID_DIGITAL_DEPTH_MASK) == DRM_EDID_DIGITAL_DEPTH_6;
}

static int copy_block(void *context, u8 *block, unsigned int number, size_t size)
{
	const struct edid *edid = context;

	if (!edid || number > count_extensions(edid))
		return -ENODATA;

	memcpy(block, edid + number, size);
	return 0;
}

/* Going through the DRM core's reader lets an EDID from debugfs or a file take its place. */
int dp_edid_add_modes(struct rkdrm_dp *dp, struct drm_connector *connector)
{
	const struct drm_edid *edid = drm_edid_read_custom(connector, copy_block, dp->edid);
	int count = compat_edid_add_modes(connector, edid);

	drm_edid_free(edid);
	return count;
}
