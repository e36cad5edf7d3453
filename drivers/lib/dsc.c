// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/dsc.h>

#define PPS_RECORD		0x0a

/* Offsets in a PPS, from the DSC standard. Its numbers are big-endian. */
#define PPS_VERSION		0
#define PPS_DEPTHS		3
#define PPS_FLAGS		4
#define PPS_HEIGHT		6
#define PPS_WIDTH		8
#define PPS_SLICE_HEIGHT	10
#define PPS_SLICE_WIDTH		12
#define PPS_CHUNK_SIZE		14
#define PPS_RANGES		58

#define FLAG_VARIABLE_RATE	0x04
#define FLAG_SIMPLE_422		0x08

/* What Rockchip's kernel takes every panel to want. */
#define DEFAULT_BITS		8

#define MIN_BITS		8
#define MAX_BITS		12
#define MAX_LINE_DEPTH		11
#define MAX_PIXELS_AT_ONCE	4
#define MAX_BUFFERED_LINES	5

static const struct encoder {
	u32 max_slices;
	u32 promised_slice_width;
	u32 buffer_size;
} encoders[RKDRM_DSC_ENCODERS] = {
	{ 8,  960, 8 * 4320 },
	{ 2, 2048, 2 * 9216 },
};

static u32 number_at(const u8 *pps, unsigned int offset)
{
	return pps[offset] << 8 | pps[offset + 1];
}

struct rkdrm_dsc rkdrm_dsc_read(const u8 *pps)
{
	return (struct rkdrm_dsc){
		.major = pps[PPS_VERSION] >> 4,
		.minor = pps[PPS_VERSION] & 0xf,
		.bits_per_component = pps[PPS_DEPTHS] >> 4,
		.bits_x16 = number_at(pps, PPS_FLAGS) & 0x3ff,
		.width = number_at(pps, PPS_WIDTH),
		.height = number_at(pps, PPS_HEIGHT),
		.slice_width = number_at(pps, PPS_SLICE_WIDTH),
		.slice_height = number_at(pps, PPS_SLICE_HEIGHT),
		.chunk_size = number_at(pps, PPS_CHUNK_SIZE),
		.variable_rate = pps[PPS_FLAGS] & FLAG_VARIABLE_RATE,
		.subsampled = pps[PPS_FLAGS] & FLAG_SIMPLE_422,
	};
}
EXPORT_SYMBOL_GPL(rkdrm_dsc_read);

bool rkdrm_dsc_find_pps(const struct rkdrm_sequence *sequence, u8 pps[RKDRM_DSI_PPS_SIZE],
			size_t *length)
{
	struct rkdrm_record record;
	size_t offset = 0, i;

	while (rkdrm_sequence_next(sequence, &offset, &record)) {
		if (record.type != PPS_RECORD)
			continue;

		for (i = 0; i < RKDRM_DSI_PPS_SIZE; i++)
			pps[i] = i < record.length ? record.payload[i] : 0;
		*length = record.length;
		return true;
	}

	return false;
}
EXPORT_SYMBOL_GPL(rkdrm_dsc_find_pps);

static u32 chunk_size_of(const struct rkdrm_dsc *dsc)
{
	return DIV_ROUND_UP(dsc->slice_width * dsc->bits_x16, 16 * 8);
}

static int check_figure(const char *name, u32 value, u32 in_pps, struct rkdrm_reason *why)
{
	if (value == in_pps)
		return 0;

	return rkdrm_refuse(why, "%s is %u, but the PPS says %u; they must agree",
			    name, value, in_pps);
}

int rkdrm_dsc_check_pps(const u8 *pps, size_t length, const struct rkdrm_dsc_properties *properties,
			struct rkdrm_reason *note, struct rkdrm_reason *why)
{
	struct rkdrm_dsc dsc = rkdrm_dsc_read(pps);

	if (length < RKDRM_DSC_PPS_USED)
		return rkdrm_refuse(why, "the PPS in panel-init-sequence has %zu bytes; it needs at least %u",
				    length, RKDRM_DSC_PPS_USED);

	if ((properties->slice_width &&
	     check_figure("slice-width", properties->slice_width, dsc.slice_width, why)) ||
	    (properties->slice_height &&
	     check_figure("slice-height", properties->slice_height, dsc.slice_height, why)))
		return -EINVAL;

	if (dsc.chunk_size != chunk_size_of(&dsc))
		return rkdrm_refuse(why, "the PPS has a chunk size of %u bytes, but its slice width and bits a pixel make %u",
				    dsc.chunk_size, chunk_size_of(&dsc));

	/* Shipping boards mix up 1.0 and 1.1, which an encoder treats alike. */
	if (properties->major && (properties->minor == 2) != (dsc.minor == 2))
		rkdrm_note(note, "version-major and version-minor say %u.%u, but the PPS says %u.%u, which is used",
			   properties->major, properties->minor, dsc.major, dsc.minor);

	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_dsc_check_pps);

int rkdrm_dsc_check_size(const struct rkdrm_dsc *dsc, u32 width, u32 height,
			 struct rkdrm_reason *why)
{
	if (check_figure("hactive", width, dsc->width, why) ||
	    check_figure("vactive", height, dsc->height, why))
		return -EINVAL;

	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_dsc_check_size);

static int check_slice(const char *name, u32 size, const char *whole_name, u32 whole,
		       struct rkdrm_reason *why)
{
	if (size && size <= whole)
		return 0;

	return rkdrm_refuse(why, "compressed-data is set and there is no PPS, so %s must be 1 to %s, %u; it is %u",
			    name, whole_name, whole, size);
}

int rkdrm_dsc_from_properties(const struct rkdrm_dsc_properties *properties, u32 width, u32 height,
			      struct rkdrm_dsc *dsc, struct rkdrm_reason *why)
{
	*dsc = (struct rkdrm_dsc){
		.major = properties->major ? properties->major : 1,
		.minor = properties->minor ? properties->minor : 1,
		.bits_per_component = 8,
		.bits_x16 = 16 * DEFAULT_BITS,
		.width = width,
		.height = height,
		.slice_width = properties->slice_width,
		.slice_height = properties->slice_height,
	};

	if (check_slice("slice-width", dsc->slice_width, "hactive", width, why) ||
	    check_slice("slice-height", dsc->slice_height, "vactive", height, why))
		return -EINVAL;
	if (dsc->major != 1 || dsc->minor > 2)
		return rkdrm_refuse(why, "version-major and version-minor say %u.%u; DSC is 1.1 or 1.2",
				    dsc->major, dsc->minor);

	dsc->chunk_size = chunk_size_of(dsc);
	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_dsc_from_properties);

static int check_coding(const struct rkdrm_dsc *dsc, struct rkdrm_reason *why)
{
	if (dsc->major != 1 || dsc->minor > 2)
		return rkdrm_refuse(why, "the PPS is of version %u.%u; the DSC encoder knows up to 1.2",
				    dsc->major, dsc->minor);
	if (dsc->bits_x16 < 16 * MIN_BITS || dsc->bits_x16 > 16 * MAX_BITS)
		return rkdrm_refuse(why, "the PPS asks for %u/16 bits a pixel; the DSC encoder makes %u to %u",
				    dsc->bits_x16, MIN_BITS, MAX_BITS);
	if (dsc->bits_per_component != 8 && dsc->bits_per_component != 10)
		return rkdrm_refuse(why, "the PPS has %u bits a colour; the DSC encoder takes 8 or 10",
				    dsc->bits_per_component);
	if (dsc->variable_rate || dsc->subsampled)
		return rkdrm_refuse(why, "the PPS asks for %s; the DSC encoder makes 4:4:4 at a constant rate",
				    dsc->subsampled ? "4:2:2" : "a variable rate");
	if (!dsc->slice_height || !dsc->slice_width || !dsc->chunk_size)
		return rkdrm_refuse(why, "the PPS has slices of %ux%u in chunks of %u bytes; none may be 0",
				    dsc->slice_width, dsc->slice_height, dsc->chunk_size);

	return 0;
}

int rkdrm_dsc_plan(const struct rkdrm_dsc *dsc, unsigned int encoder, bool split,
		   struct rkdrm_dsc_plan *plan, struct rkdrm_reason *note, struct rkdrm_reason *why)
{
	unsigned int halves = split ? 2 : 1, first = split ? 0 : encoder, i;
	u32 slices;

	if (check_coding(dsc, why))
		return -EINVAL;

	slices = dsc->width / halves / dsc->slice_width;
	if (slices * halves * dsc->slice_width != dsc->width || !slices || slices & (slices - 1))
		return rkdrm_refuse(why, "slice-width is %u; %s, %u, must be 1, 2, 4 or 8 times that",
				    dsc->slice_width, split ? "half of hactive" : "hactive",
				    dsc->width / halves);

	plan->slices = slices;
	plan->pixels_at_once = slices < MAX_PIXELS_AT_ONCE ? slices : MAX_PIXELS_AT_ONCE;
	plan->input_divider = plan->pixels_at_once * halves;
	plan->slice_divider = slices * halves;
	/* An eighth is enough for 12 bits a pixel, but it is at least a quarter of the input. */
	plan->stream_divider = plan->input_divider == 1 ? 4 : 8;
	plan->buffered_lines = MAX_BUFFERED_LINES;

	for (i = first; i < first + halves; i++) {
		u32 lines = encoders[i].buffer_size / slices / dsc->chunk_size;

		if (slices > encoders[i].max_slices)
			return rkdrm_refuse(why, "slice-width is %u, which makes %u slices; DSC%u takes up to %u",
					    dsc->slice_width, slices, i, encoders[i].max_slices);
		if (!lines)
			return rkdrm_refuse(why, "a line of %u slices has %u bytes; the buffer of DSC%u holds %u",
					    slices, slices * dsc->chunk_size, i,
					    encoders[i].buffer_size);
		if (dsc->slice_width > encoders[i].promised_slice_width)
			rkdrm_note(note, "slice-width is %u; Rockchip promises only %u on DSC%u",
				   dsc->slice_width, encoders[i].promised_slice_width, i);
		if (lines < plan->buffered_lines)
			plan->buffered_lines = lines;
	}

	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_dsc_plan);

void rkdrm_dsc_encoder_words(const u8 *pps, bool split, u32 words[RKDRM_DSC_PPS_USED / 4])
{
	u32 width = number_at(pps, PPS_WIDTH) >> split;
	u8 bytes[RKDRM_DSC_PPS_USED];
	unsigned int i;

	for (i = 0; i < PPS_RANGES; i++)
		bytes[i] = pps[i];

	bytes[PPS_WIDTH] = width >> 8;
	bytes[PPS_WIDTH + 1] = width;
	if ((pps[PPS_DEPTHS] & 0xf) > MAX_LINE_DEPTH)
		bytes[PPS_DEPTHS] = (pps[PPS_DEPTHS] & 0xf0) | MAX_LINE_DEPTH;

	/* It wants a range's three fields in the other order, and little-endian. */
	for (; i < RKDRM_DSC_PPS_USED; i += 2) {
		u32 range = number_at(pps, i);
		u32 turned = range >> 11 | (range >> 6 & 0x1f) << 5 | (range & 0x3f) << 10;

		bytes[i] = turned;
		bytes[i + 1] = turned >> 8;
	}

	for (i = 0; i < RKDRM_DSC_PPS_USED; i += 4)
		words[i / 4] = bytes[i] | bytes[i + 1] << 8 | bytes[i + 2] << 16 |
			       (u32)bytes[i + 3] << 24;
}
EXPORT_SYMBOL_GPL(rkdrm_dsc_encoder_words);
