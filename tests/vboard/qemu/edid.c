// SPDX-License-Identifier: GPL-2.0-or-later
/* Reads a monitor's abilities from the CTA-861 extensions of its EDID. */

#include "qemu/osdep.h"
#include "qemu/bitops.h"
#include "edid.h"

#define CTA_TAG 2
#define CTA_AUDIO BIT(6)
#define CTA_YCBCR444 BIT(5)
#define CTA_YCBCR422 BIT(4)
#define OUI_HDMI 0x000c03
#define OUI_HDMI_FORUM 0xc45dd8
#define TMDS_STEP_HZ 5000000ull
#define SINGLE_LINK_DVI_HZ 165000000
#define HDMI_1_MAX_HZ 340000000

enum { BLOCK_VENDOR = 3, BLOCK_EXTENDED = 7 };
enum { EXTENDED_ONLY_420 = 14, EXTENDED_ALSO_420 = 15 };

bool rk_edid_append(struct rk_edid *edid, const char *hex)
{
	size_t digits = strlen(hex);

	if (!digits || digits % (2 * RK_EDID_BLOCK) ||
	    edid->size + digits / 2 > sizeof(edid->bytes) ||
	    strspn(hex, "0123456789abcdefABCDEF") != digits)
		return false;
	for (; *hex; hex += 2)
		edid->bytes[edid->size++] = g_ascii_xdigit_value(hex[0]) << 4 |
					    g_ascii_xdigit_value(hex[1]);
	return true;
}

static void read_vendor_block(struct rk_abilities *can, const uint8_t *data)
{
	static const uint8_t slices[] = { 0, 1, 2, 4, 8, 8, 12, 16 };
	uint32_t oui = data[0] | data[1] << 8 | data[2] << 16;

	if (oui == OUI_HDMI) {
		can->hdmi = true;
		can->max_depth = data[5] & BIT(6) ? 16 : data[5] & BIT(5) ? 12 :
				 data[5] & BIT(4) ? 10 : 8;
		can->max_tmds_hz = MAX(can->max_tmds_hz,
				       data[6] ? data[6] * TMDS_STEP_HZ : HDMI_1_MAX_HZ);
	} else if (oui == OUI_HDMI_FORUM) {
		can->max_tmds_hz = MAX(can->max_tmds_hz, data[4] * TMDS_STEP_HZ);
		can->scdc = data[5] & BIT(7);
		can->scrambles_low_rates = data[5] & BIT(3);
		can->max_frl_rate = data[6] >> 4;
		can->max_dsc_rate = data[10] & BIT(7) ? data[11] >> 4 : 0;
		can->max_slices = slices[data[11] & 7];
	}
}

static void read_extension(struct rk_abilities *can, const uint8_t *block)
{
	unsigned int end = MIN(block[2], RK_EDID_BLOCK - 1), size;

	can->audio |= block[3] & CTA_AUDIO;
	can->ycbcr444 |= block[3] & CTA_YCBCR444;
	can->ycbcr422 |= block[3] & CTA_YCBCR422;
	for (unsigned int at = 4; at < end; at += 1 + size) {
		unsigned int tag = block[at] >> 5;
		uint8_t data[32] = { };

		size = MIN(block[at] & 0x1f, end - at - 1);
		memcpy(data, block + at + 1, size);
		if (tag == BLOCK_VENDOR)
			read_vendor_block(can, data);
		else if (tag == BLOCK_EXTENDED)
			can->ycbcr420 |= data[0] == EXTENDED_ONLY_420 || data[0] == EXTENDED_ALSO_420;
	}
}

struct rk_abilities rk_edid_abilities(const struct rk_edid *edid)
{
	struct rk_abilities can = { .max_depth = 8, .max_tmds_hz = SINGLE_LINK_DVI_HZ };

	for (unsigned int at = RK_EDID_BLOCK; at < edid->size; at += RK_EDID_BLOCK)
		if (edid->bytes[at] == CTA_TAG)
			read_extension(&can, edid->bytes + at);
	return can;
}
