// SPDX-License-Identifier: GPL-2.0-or-later
/* DSC encoders: whether PPS, slices, clocks and timing agree with each other and with the port. */

#include "qemu/osdep.h"
#include "qapi/qmp/json-writer.h"
#include "qemu/bswap.h"
#include "dsc.h"
#include "rk3588.h"
#include "soc.h"

/* In the VOP's own registers. */
#define CONTROL_STRIDE 0x30
REG32(SYS_CTRL, 0x00)
	FIELD(SYS_CTRL, PORT, 0, 2)
	FIELD(SYS_CTRL, MAN_MODE, 2, 1)
	FIELD(SYS_CTRL, INTERFACE, 4, 2)
	FIELD(SYS_CTRL, PIXEL_NUM, 6, 2)
	FIELD(SYS_CTRL, PXL_DIV, 8, 1)
	FIELD(SYS_CTRL, CDS_DIV, 12, 2)
	FIELD(SYS_CTRL, TXP_DIV, 14, 2)
	FIELD(SYS_CTRL, SCAN_EN, 17, 1)
	FIELD(SYS_CTRL, HALT_EN, 18, 1)
REG32(RST, 0x04)
	FIELD(RST, DEASSERT, 0, 1)
REG32(CFG_DONE, 0x08)
REG32(INIT_DLY, 0x0c)
	FIELD(INIT_DLY, NUM, 0, 16)
	FIELD(INIT_DLY, IMMEDIATE, 16, 1)
REG32(HTOTAL_HS_END, 0x10)
REG32(HACT_ST_END, 0x14)
REG32(VTOTAL_VS_END, 0x18)
REG32(VACT_ST_END, 0x1c)

/* In the encoder proper, after its PPS. */
#define CORE_STRIDE 0x100
REG32(CTRL0, 0xa0)
	FIELD(CTRL0, EN, 0, 1)
	FIELD(CTRL0, OPTIONS, 2, 6)
	FIELD(CTRL0, NSLC, 16, 3)
	FIELD(CTRL0, SBO, 28, 1)
	FIELD(CTRL0, IFEP, 29, 1)
	FIELD(CTRL0, PPS_UPD, 31, 1)

enum { IF_NONE, IF_HDMI, IF_MIPI_DS, IF_MIPI_VIDEO };

/* RBIT, FLAL, MER and EPL. No source says what any other choice does. */
#define KNOWN_OPTIONS 0x2d
#define VOP_BASE 0xfdd90000
#define ENCODERS 2
#define FIRST_RANGE 58
#define WORD_BITS 96
#define MAX_LINE_DEPTH 11

struct encoder_desc {
	struct rk_block_desc control, core;
	unsigned int domain, max_slices, buffer_bytes;
};

struct encoder {
	const struct encoder_desc *desc;
	struct rk_block control, core;
	bool configured, has_pps;
	unsigned int abandoned;		/* the interface that it has left while the port runs */
	struct rk_dsc_stream stream;
};

#define BLOCK(name, offset) \
	{ name, VOP_BASE + (offset), .bus_clock = RK3588_HCLK_VOP, .domain = RK3588_PD_VOP }

static const struct encoder_desc descs[ENCODERS] = {
	{ BLOCK("dsc0", 0x200), BLOCK("dsc0-core", 0x4000), RK_VOP2_PD_DSC0, 8, 34560 },
	{ BLOCK("dsc1", 0x230), BLOCK("dsc1-core", 0x4100), RK_VOP2_PD_DSC1, 2, 18432 },
};

static struct encoder encoders[ENCODERS];

static const char *core_off_reason(const struct encoder *dsc)
{
	if (!rk_vop2_domain_on(&dsc->core.soc->vop, dsc->desc->domain))
		return "its power domain is off";
	if (!FIELD_EX32(dsc->control.regs[R_RST], RST, DEASSERT))
		return "it is in reset";
	return NULL;
}

/* The registers have each range as offset, greatest and least QP, from the top bit down. */
static void load_pps(struct encoder *dsc)
{
	struct rk_dsc_stream *stream = &dsc->stream;
	uint8_t *pps = stream->pps;

	for (int i = 0; i < RK_DSC_PPS_BYTES / 4; i++)
		stl_le_p(pps + 4 * i, dsc->core.regs[i]);
	for (int i = FIRST_RANGE; i < RK_DSC_PPS_BYTES; i += 2) {
		uint32_t range = lduw_le_p(pps + i);

		stw_be_p(pps + i, extract32(range, 0, 5) << 11 | extract32(range, 5, 5) << 6 |
				  extract32(range, 10, 6));
	}

	stream->bits_per_component = pps[3] >> 4;
	stream->bits_x16 = lduw_be_p(pps + 4) & 0x3ff;
	stream->height = lduw_be_p(pps + 6);
	stream->width = lduw_be_p(pps + 8);
	stream->slice_height = lduw_be_p(pps + 10);
	stream->slice_width = lduw_be_p(pps + 12);
	stream->chunk_bytes = lduw_be_p(pps + 14);
	dsc->has_pps = true;
}

/* From the standard: the rate buffer must hold the initial delay, and its thresholds rise. */
static const char *rate_control_failure(const struct rk_dsc_stream *stream)
{
	const uint8_t *pps = stream->pps;
	unsigned int model_size = lduw_be_p(pps + 38), delay = lduw_be_p(pps + 16) & 0x3ff;

	if (!delay || delay * stream->bits_x16 / 16 > model_size ||
	    lduw_be_p(pps + 32) > model_size || lduw_be_p(pps + 34) >= model_size)
		return "the PPS's delay or offsets do not fit its rate buffer";
	for (int i = 45; i < FIRST_RANGE; i++)
		if (pps[i] <= pps[i - 1])
			return "the PPS's thresholds do not rise";
	for (int i = FIRST_RANGE; i < RK_DSC_PPS_BYTES; i += 2)
		if (lduw_be_p(pps + i) >> 11 > (lduw_be_p(pps + i) >> 6 & 0x1f))
			return "a range of the PPS has its least QP above its greatest";
	return NULL;
}

static const char *geometry_failure(const struct encoder *dsc, const struct rk_feed *feed)
{
	const struct rk_dsc_stream *stream = &dsc->stream;
	uint32_t ctrl = dsc->core.regs[R_CTRL0];

	if (stream->width << stream->is_half != feed->timing.h.active ||
	    stream->height != feed->timing.v.active)
		return "the PPS is for a picture of another size";
	if (stream->slices > dsc->desc->max_slices)
		return "the encoder does not have that many slices";
	if (stream->slices * stream->slice_width != stream->width || !stream->slice_height)
		return "the slices do not fill the picture";
	if (stream->bits_x16 < 8 * 16 ||
	    stream->chunk_bytes != DIV_ROUND_UP(stream->slice_width * stream->bits_x16, 128))
		return "the PPS's chunks do not suit its slices and bits a pixel";
	if ((stream->pps[3] & 0xf) > MAX_LINE_DEPTH)
		return "the PPS wants a deeper line buffer than the encoder has";
	if (FIELD_EX32(ctrl, CTRL0, IFEP) != ((stream->pps[0] & 0xf) == 2))
		return "the encoder is set for another version than the PPS's";
	if (FIELD_EX32(ctrl, CTRL0, OPTIONS) != KNOWN_OPTIONS || !FIELD_EX32(ctrl, CTRL0, SBO))
		return "the encoder's bit order and options are not modelled";
	return NULL;
}

/* Rockchip's kernel and its U-Boot agree on the other dividers only while the first is 1. */
static const char *clock_failure(const struct encoder *dsc, const struct rk_feed *feed)
{
	const struct rk_dsc_stream *stream = &dsc->stream;
	uint32_t ctrl = dsc->control.regs[R_SYS_CTRL];
	uint64_t pixel_hz = feed->timing.pixel_hz >> stream->is_half;
	unsigned int at_once = 1 << FIELD_EX32(ctrl, SYS_CTRL, PIXEL_NUM);

	if (FIELD_EX32(ctrl, SYS_CTRL, TXP_DIV))
		return "a divided input clock is not modelled";
	if (at_once != MIN(stream->slices, 4) || feed->dclk_hz * at_once != pixel_hz)
		return "the encoder's input does not run at the pixels' pace";
	if (at_once << FIELD_EX32(ctrl, SYS_CTRL, PXL_DIV) != stream->slices)
		return "the slices' clock does not suit their number";
	if (stream->stream_hz * WORD_BITS + WORD_BITS < pixel_hz * stream->bits_x16 / 16)
		return "the encoder's output clock is too slow";
	return NULL;
}

/* Its own counters run on the output clock, four to a cycle as the port's do on theirs. */
static const char *scan_failure(const struct encoder *dsc, const struct rk_feed *feed, bool hdmi)
{
	const struct rk_dsc_stream *stream = &dsc->stream;
	const struct rk_axis *h = &feed->timing.h, *v = &feed->timing.v;
	const uint32_t *regs = dsc->control.regs;
	uint32_t top = v->total - v->sync_start, total = regs[R_HTOTAL_HS_END] >> 16;
	uint32_t start = regs[R_HACT_ST_END] & 0xffff, end = regs[R_HACT_ST_END] >> 16;
	double line_words = (double)h->total * stream->stream_hz / feed->timing.pixel_hz;
	double lines = FIELD_EX32(regs[R_INIT_DLY], INIT_DLY, NUM) / line_words;

	if (!FIELD_EX32(regs[R_INIT_DLY], INIT_DLY, IMMEDIATE))
		return "timing that waits for a frame is not modelled";
	if (regs[R_VTOTAL_VS_END] != (v->total << 16 | (v->sync_end - v->sync_start)) ||
	    regs[R_VACT_ST_END] != ((top + v->active) << 16 | top))
		return "the encoder's lines are not the port's";
	if (total + 1 <= 4 * line_words - 0.01 || total > 4 * line_words + 0.01)
		return "the encoder's line is not as long as the port's";
	if (end - start != stream->width * stream->bits_x16 / 16 / 24 || end > total ||
	    !(regs[R_HTOTAL_HS_END] & 0xffff))
		return "the encoder's sync or active time does not suit its stream";
	if (lines < 0.9 ||
	    (!hdmi && lines * stream->slices * stream->chunk_bytes > dsc->desc->buffer_bytes))
		return "the encoder's initial delay would empty or overflow its buffer";
	return NULL;
}

static const char *stream_failure(const struct encoder *dsc, const struct rk_feed *feed)
{
	uint32_t ctrl = dsc->control.regs[R_SYS_CTRL];
	unsigned int mode = FIELD_EX32(ctrl, SYS_CTRL, INTERFACE);
	bool halts = mode == IF_MIPI_DS;

	if (core_off_reason(dsc) || !FIELD_EX32(dsc->core.regs[R_CTRL0], CTRL0, EN))
		return "the encoder is off";
	if (!dsc->has_pps)
		return "the encoder has not taken its PPS";
	if (FIELD_EX32(ctrl, SYS_CTRL, PORT) != feed->source->port)
		return "the encoder listens to another port";
	if (FIELD_EX32(ctrl, SYS_CTRL, MAN_MODE) == dsc->stream.is_half)
		return "the encoder and the port disagree on one channel or two";
	if (halts != feed->memory_writes || FIELD_EX32(ctrl, SYS_CTRL, HALT_EN) != halts ||
	    FIELD_EX32(ctrl, SYS_CTRL, SCAN_EN) == halts)
		return "the encoder and the interface disagree on video or data stream mode";

	return geometry_failure(dsc, feed) ?: rate_control_failure(&dsc->stream) ?:
	       clock_failure(dsc, feed) ?: halts ? NULL : scan_failure(dsc, feed, mode == IF_HDMI);
}

static void compress(struct rk_soc *soc, enum rk_interface interface, struct rk_feed *feed)
{
	bool hdmi = interface == RK_INTERFACE_HDMI || interface == RK_INTERFACE_HDMI1;
	bool mipi = interface == RK_INTERFACE_MIPI || interface == RK_INTERFACE_MIPI1;
	unsigned int index = interface == RK_INTERFACE_HDMI1 || interface == RK_INTERFACE_MIPI1;
	struct encoder *dsc = &encoders[index];
	struct rk_dsc_stream *stream = &dsc->stream;
	uint32_t ctrl = dsc->control.regs[R_SYS_CTRL];
	unsigned int mode = FIELD_EX32(ctrl, SYS_CTRL, INTERFACE);

	/* Its domain goes off only at a frame start, so every driver stops it before the port. */
	if (dsc->abandoned && (dsc->abandoned == IF_HDMI ? hdmi : mipi)) {
		stream->failure = "the DSC encoder has been switched off";
		feed->dsc = stream;
		if (!feed->running)
			dsc->abandoned = IF_NONE;
	}
	if (mode == IF_NONE || !(mode == IF_HDMI ? hdmi : mipi))
		return;

	stream->encoder = index;
	stream->is_half = feed->share != RK_SHARE_ALL;
	stream->slices = 1 << FIELD_EX32(dsc->core.regs[R_CTRL0], CTRL0, NSLC);
	stream->stream_hz = feed->dclk_hz >> FIELD_EX32(ctrl, SYS_CTRL, CDS_DIV);
	stream->failure = feed->running ? stream_failure(dsc, feed) : NULL;
	if (stream->failure)
		rk_violation(dsc->desc->control.name, "%s", stream->failure);
	/* No violation: Rockchip's kernel writes config-done only after the port has started. */
	else if (feed->running && !dsc->configured)
		stream->failure = "the DSC encoder waits for its config-done";
	feed->dsc = stream;
}

/* The line buffer may be deeper at the sink, and each half of a panel may know the whole width. */
const char *rk_dsc_decoder_failure(const struct rk_dsc_stream *stream, const uint8_t *pps)
{
	uint8_t own[RK_DSC_PPS_BYTES];

	memcpy(own, pps, sizeof(own));
	if (stream->is_half && lduw_be_p(own + 8) == 2 * stream->width)
		stw_be_p(own + 8, stream->width);
	if ((own[3] & 0xf) > MAX_LINE_DEPTH)
		own[3] = (own[3] & 0xf0) | MAX_LINE_DEPTH;

	return memcmp(own, stream->pps, sizeof(own)) ? "the sink's PPS is not the encoder's" : NULL;
}

void rk_dsc_report(const struct rk_dsc_stream *stream, JSONWriter *json)
{
	json_writer_start_object(json, "dsc");
	json_writer_uint64(json, "encoder", stream->encoder);
	json_writer_uint64(json, "slices", stream->slices);
	json_writer_uint64(json, "slice_width", stream->slice_width);
	json_writer_uint64(json, "slice_height", stream->slice_height);
	json_writer_double(json, "bits_per_pixel", stream->bits_x16 / 16.0);
	json_writer_end_object(json);
}

static void core_update(struct rk_block *block)
{
	struct encoder *dsc = container_of(block, struct encoder, core);

	if (core_off_reason(dsc)) {
		memset(block->regs, 0, CORE_STRIDE);
		dsc->has_pps = false;
	}
}

static bool core_accessible(struct rk_block *block, unsigned int reg)
{
	const char *off = core_off_reason(container_of(block, struct encoder, core));

	core_update(block);
	if (off)
		rk_violation(block->desc->name, "access to 0x%02x while %s", 4 * reg, off);
	return !off;
}

static uint32_t core_read(struct rk_block *block, unsigned int reg)
{
	return core_accessible(block, reg) ? block->regs[reg] : 0;
}

static void core_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	if (!core_accessible(block, reg))
		return;
	block->regs[reg] = value;
	if (reg == R_CTRL0 && FIELD_EX32(value, CTRL0, PPS_UPD))
		load_pps(container_of(block, struct encoder, core));
}

static void control_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct encoder *dsc = container_of(block, struct encoder, control);

	if (reg == R_CFG_DONE) {
		dsc->configured |= value & 1;
		return;
	}
	if (reg == R_SYS_CTRL && value != block->regs[reg]) {
		dsc->configured = false;
		dsc->abandoned = FIELD_EX32(value, SYS_CTRL, INTERFACE) ? IF_NONE :
				 FIELD_EX32(block->regs[reg], SYS_CTRL, INTERFACE);
	}
	block->regs[reg] = value;
	core_update(&dsc->core);
}

static const struct rk_block_ops control_ops = { .size = CONTROL_STRIDE, .write = control_write };
static const struct rk_block_ops core_ops = {
	.size = CORE_STRIDE,
	.read = core_read,
	.write = core_write,
	.update = core_update,
};

void rk_dsc_create(struct rk_soc *soc)
{
	if (soc->desc->chip != RK_CHIP_RK3588 || !soc->vop.desc)
		return;

	for (int i = 0; i < ENCODERS; i++) {
		encoders[i].desc = &descs[i];
		rk_block_init(&encoders[i].control, soc, &descs[i].control, &control_ops);
		rk_block_init(&encoders[i].core, soc, &descs[i].core, &core_ops);
	}
	soc->vop.compressor = compress;
}
