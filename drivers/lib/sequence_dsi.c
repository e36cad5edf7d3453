// SPDX-License-Identifier: GPL-2.0-only
/* The DSI meaning of a sequence's records. */

#include <rkdrm/lib/sequence.h>

/* Data types of the MIPI DSI specification. The host has no video/mipi_display.h. */
enum dsi_type {
	GENERIC_0	= 0x03,
	GENERIC_1	= 0x13,
	GENERIC_2	= 0x23,
	GENERIC_LONG	= 0x29,
	DCS_0		= 0x05,
	DCS_1		= 0x15,
	DCS_LONG	= 0x39,
	COMPRESSION	= 0x07,
	PPS		= 0x0a,
	SHUT_DOWN	= 0x22,
	TURN_ON		= 0x32,
};

enum record_kind {
	KIND_UNKNOWN,
	KIND_GENERIC,
	KIND_DCS,
	KIND_COMPRESSION,
	KIND_PPS,
	KIND_SIGNAL,
};

static enum record_kind kind_of(const struct rkdrm_record *record)
{
	switch (record->type) {
	case GENERIC_0:
	case GENERIC_1:
	case GENERIC_2:
	case GENERIC_LONG:
		return KIND_GENERIC;
	case DCS_0:
	case DCS_1:
	case DCS_LONG:
		return KIND_DCS;
	case COMPRESSION:
		return KIND_COMPRESSION;
	case PPS:
		return KIND_PPS;
	case SHUT_DOWN:
	case TURN_ON:
		return KIND_SIGNAL;
	default:
		return KIND_UNKNOWN;
	}
}

/* Makes @packet @length bytes long: the first @keep of @record, then zeros. */
static void pad(struct rkdrm_dsi_packet *packet, const struct rkdrm_record *record,
		size_t keep, size_t length)
{
	size_t i;

	for (i = 0; i < length; i++)
		packet->padded[i] = i < keep ? record->payload[i] : 0;

	packet->payload = packet->padded;
	packet->length = length;
}

bool rkdrm_record_to_dsi(const struct rkdrm_record *record, struct rkdrm_dsi_packet *packet)
{
	static const u8 generic_types[] = { GENERIC_0, GENERIC_1, GENERIC_2 };
	static const u8 dcs_types[] = { 0, DCS_0, DCS_1 };
	bool is_short = record->length <= 2;

	packet->type = record->type;
	packet->length = record->length;
	packet->payload = record->payload;

	/* Shipping boards get the type of a write wrong, so its length decides. */
	switch (kind_of(record)) {
	case KIND_GENERIC:
		packet->type = is_short ? generic_types[record->length] : GENERIC_LONG;
		return true;
	case KIND_DCS:
		packet->type = is_short ? dcs_types[record->length] : DCS_LONG;
		return record->length;
	case KIND_COMPRESSION:
		pad(packet, record, 0, 2);
		packet->padded[0] = record->length && record->payload[0];
		return record->length;
	case KIND_PPS:
		pad(packet, record, record->length, RKDRM_DSI_PPS_SIZE);
		return true;
	case KIND_SIGNAL:
		pad(packet, record, 0, 2);
		return true;
	default:
		return false;
	}
}
EXPORT_SYMBOL_GPL(rkdrm_record_to_dsi);

int rkdrm_sequence_check_dsi(struct rkdrm_sequence *sequence, struct rkdrm_reason *note,
			     struct rkdrm_reason *why)
{
	size_t start = 0, end = 0, usable = sequence->size;
	struct rkdrm_dsi_packet packet;
	struct rkdrm_record record;
	u32 number;

	if (rkdrm_sequence_check(sequence, why))
		return -EINVAL;

	for (number = 1; rkdrm_sequence_next(sequence, &end, &record); number++, start = end) {
		enum record_kind kind = kind_of(&record);

		if (end == sequence->size && !record.length && kind != KIND_SIGNAL)
			return rkdrm_refuse(why,
					    "%s is cut: record %u, at byte %zu, is the last and has length 0; it needs at least 1",
					    sequence->name, number, start);
		if (start > usable)
			continue;

		if (kind == KIND_UNKNOWN) {
			/* This matters more than an empty record before it. */
			rkdrm_refuse(note,
				     "%s: record %u, at byte %zu, has unknown type 0x%02x (known: 03 13 23 29 05 15 39 07 0a 22 32); it and the rest are not sent",
				     sequence->name, number, start, record.type);
			usable = start;
		} else if (!rkdrm_record_to_dsi(&record, &packet)) {
			rkdrm_note(note,
				   "%s: record %u, at byte %zu, has length 0; type 0x%02x needs at least 1, so only its delay counts",
				   sequence->name, number, start, record.type);
		}
	}

	sequence->size = usable;
	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_sequence_check_dsi);
