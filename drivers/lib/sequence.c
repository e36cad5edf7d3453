// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/sequence.h>

#define HEADER_SIZE	3

bool rkdrm_sequence_next(const struct rkdrm_sequence *sequence, size_t *offset,
			 struct rkdrm_record *record)
{
	size_t left = sequence->size - *offset;
	const u8 *header;

	if (left < HEADER_SIZE)
		return false;

	header = sequence->data + *offset;
	if (left - HEADER_SIZE < header[2])
		return false;

	record->type = header[0];
	record->delay_ms = header[1];
	record->length = header[2];
	record->payload = header + HEADER_SIZE;
	*offset += HEADER_SIZE + record->length;
	return true;
}
EXPORT_SYMBOL_GPL(rkdrm_sequence_next);

int rkdrm_sequence_check(const struct rkdrm_sequence *sequence, struct rkdrm_reason *why)
{
	struct rkdrm_record record;
	u32 number = 1, delay_ms = 0;
	size_t offset = 0, left;

	if (sequence->size > RKDRM_SEQUENCE_MAX_SIZE)
		return rkdrm_refuse(why, "%s has %zu bytes; the limit is %u",
				    sequence->name, sequence->size, RKDRM_SEQUENCE_MAX_SIZE);

	for (; rkdrm_sequence_next(sequence, &offset, &record); number++)
		delay_ms += record.delay_ms;

	left = sequence->size - offset;
	if (left >= HEADER_SIZE)
		return rkdrm_refuse(why,
				    "%s is cut: record %u, at byte %zu, has length %u, and %zu bytes are left",
				    sequence->name, number, offset, sequence->data[offset + 2],
				    left - HEADER_SIZE);
	if (left)
		return rkdrm_refuse(why,
				    "%s is cut: record %u, at byte %zu, has %zu bytes; type, delay and length need %u",
				    sequence->name, number, offset, left, HEADER_SIZE);
	if (delay_ms > RKDRM_MAX_DELAY_MS)
		return rkdrm_refuse(why, "%s waits %u ms in all; the limit is %u",
				    sequence->name, delay_ms, RKDRM_MAX_DELAY_MS);

	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_sequence_check);
