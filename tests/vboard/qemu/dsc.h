/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The DSC encoders of RK3588's VOP. They check their settings, and do not compress. */
#ifndef RKDRM_DSC_H
#define RKDRM_DSC_H

#include "source.h"

#define RK_DSC_PPS_BYTES 88

/* What one encoder sends. With two channels that is half of the picture. */
struct rk_dsc_stream {
	const char *failure;		/* why no decoder could read it, or NULL */
	unsigned int encoder;
	uint8_t pps[RK_DSC_PPS_BYTES];	/* in the standard's order */
	unsigned int width, height, slice_width, slice_height, slices;
	unsigned int bits_x16, bits_per_component, chunk_bytes;
	bool is_half;
	uint64_t stream_hz;		/* of its words of 96 bits */
};

/* Does nothing on a SoC that has none. */
void rk_dsc_create(struct rk_soc *soc);
/* Why a sink that was given @pps cannot decode @stream, or NULL. */
const char *rk_dsc_decoder_failure(const struct rk_dsc_stream *stream, const uint8_t *pps);
/* Adds the object "dsc". */
void rk_dsc_report(const struct rk_dsc_stream *stream, JSONWriter *json);

#endif
