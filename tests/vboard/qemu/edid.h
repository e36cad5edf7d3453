/* SPDX-License-Identifier: GPL-2.0-or-later */
/* An EDID, and what it promises of its monitor. */
#ifndef RKDRM_EDID_H
#define RKDRM_EDID_H

#define RK_EDID_BLOCK 128
#define RK_EDID_MAX_BLOCKS 8

struct rk_edid {
	uint8_t bytes[RK_EDID_MAX_BLOCKS * RK_EDID_BLOCK];
	unsigned int size;
};

struct rk_abilities {
	bool hdmi, audio, scdc, scrambles_low_rates;
	bool ycbcr444, ycbcr422, ycbcr420;
	unsigned int max_depth;		/* bits a component */
	uint64_t max_tmds_hz;
	unsigned int max_frl_rate;	/* these two by SCDC's number, or 0 */
	unsigned int max_dsc_rate, max_slices;
};

/* Returns false, and changes nothing, unless `hex` is whole blocks that there is room for. */
bool rk_edid_append(struct rk_edid *edid, const char *hex);
struct rk_abilities rk_edid_abilities(const struct rk_edid *edid);

#endif
