/* SPDX-License-Identifier: GPL-2.0-only */
/* Display Stream Compression: what a picture parameter set says, and what an encoder makes of it. */

#ifndef RKDRM_LIB_DSC_H
#define RKDRM_LIB_DSC_H

#include <rkdrm/lib/sequence.h>
#include <rkdrm/lib/timing.h>

/* The part of a PPS that an RGB stream uses. */
#define RKDRM_DSC_PPS_USED	88
#define RKDRM_DSC_ENCODERS	2

struct rkdrm_dsc {
	u32 major, minor;
	u32 bits_per_component;
	u32 bits_x16;		/* of a compressed pixel */
	u32 width, height;
	u32 slice_width, slice_height;
	u32 chunk_size;		/* the bytes of one line of a slice */
	bool variable_rate;
	bool subsampled;
};

/* What a panel's node says beside its PPS. A member is 0 if it does not. */
struct rkdrm_dsc_properties {
	u32 slice_width, slice_height;
	u32 major, minor;
};

/* Of each encoder, in RK3588's VOP. Dividers are those of the pixel clock. */
struct rkdrm_dsc_plan {
	u32 slices;
	u32 pixels_at_once;
	u32 input_divider;
	u32 slice_divider;
	u32 stream_divider;	/* for its output, of 96 bits at a time */
	u32 buffered_lines;
};

struct rkdrm_dsc rkdrm_dsc_read(const u8 *pps);

/* The first PPS of @sequence, which has passed its check, padded with zeros. False if none. */
bool rkdrm_dsc_find_pps(const struct rkdrm_sequence *sequence, u8 pps[RKDRM_DSI_PPS_SIZE],
			size_t *length);

/* Refuses a PPS of @length bytes that contradicts itself or @properties. */
int rkdrm_dsc_check_pps(const u8 *pps, size_t length, const struct rkdrm_dsc_properties *properties,
			struct rkdrm_reason *note, struct rkdrm_reason *why);

/* Refuses a PPS that is for a picture of another size. */
int rkdrm_dsc_check_size(const struct rkdrm_dsc *dsc, u32 width, u32 height,
			 struct rkdrm_reason *why);

/* For a panel that has no PPS: what to compute one for. */
int rkdrm_dsc_from_properties(const struct rkdrm_dsc_properties *properties, u32 width, u32 height,
			      struct rkdrm_dsc *dsc, struct rkdrm_reason *why);

/*
 * Plans for DSC0 or DSC1, as @encoder says, or with @split for both, each on half
 * of the picture. A @note tells of slices that are wider than Rockchip promises.
 */
int rkdrm_dsc_plan(const struct rkdrm_dsc *dsc, unsigned int encoder, bool split,
		   struct rkdrm_dsc_plan *plan, struct rkdrm_reason *note, struct rkdrm_reason *why);

/* Turns @pps into the words of an encoder's registers. */
void rkdrm_dsc_encoder_words(const u8 *pps, bool split, u32 words[RKDRM_DSC_PPS_USED / 4]);

#endif
