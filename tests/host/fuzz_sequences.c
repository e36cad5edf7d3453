// SPDX-License-Identifier: GPL-2.0-only
/* Sequences of random records, some damaged, each in a block of just its size. */

#include <rkdrm/lib/sequence.h>

#include "fuzz.h"

static struct rkdrm_sequence any_sequence(void)
{
	static const u8 types[] = {
		0, 1, 2, 0x03, 0x05, 0x07, 0x0a, 0x13, 0x15, 0x22, 0x23, 0x29, 0x32, 0x39,
	};
	static u8 bytes[2 * RKDRM_SEQUENCE_MAX_SIZE], *block;
	u32 records = below(500) ? below(8) : below(500), size = 0;

	while (records--) {
		u32 length = records > 8 ? below(256) : mostly(0, 4, 255);

		bytes[size++] = below(16) ? any_of(types) : below(256);
		bytes[size++] = below(2) ? 0 : below(256);
		bytes[size++] = length;
		while (length--)
			bytes[size++] = below(3) * 0x71;
	}

	if (size && !below(8))
		bytes[below(size)] = below(256);
	if (size && !below(8))
		size = below(size);

	free(block);
	block = memcpy(malloc(size), bytes, size);
	return (struct rkdrm_sequence){ "panel-frame-sequence", block, size };
}

static bool is_whole(const struct rkdrm_sequence *sequence)
{
	size_t at = 0, delay_ms = 0;

	for (; at + 3 <= sequence->size; at += 3 + sequence->data[at + 2])
		delay_ms += sequence->data[at + 1];

	return at == sequence->size && at <= RKDRM_SEQUENCE_MAX_SIZE && delay_ms <= RKDRM_MAX_DELAY_MS;
}

FUZZ(records_cover_the_sequence)
{
	const struct rkdrm_sequence sequence = any_sequence();
	struct rkdrm_reason why = { }, mcu = { }, spi = { };
	bool whole = is_whole(&sequence), has_reads = below(2), skips = false;
	struct rkdrm_record record;
	size_t offset = 0, before = 0;

	HOLDS(whole != refused(rkdrm_sequence_check(&sequence, &why), &why));
	HOLDS(whole != refused(rkdrm_sequence_check_mcu(&sequence, has_reads, &mcu, &why), &why));
	HOLDS(whole != refused(rkdrm_sequence_check_spi_gpio(&sequence, &spi, &why), &why));

	for (; rkdrm_sequence_next(&sequence, &offset, &record); before = offset) {
		const u8 *byte = rkdrm_record_to_spi_gpio(&record);

		HOLDS(offset == before + 3 + record.length && offset <= sequence.size);
		HOLDS(record.payload == sequence.data + before + 3);
		HOLDS(byte ? (size_t)(byte - record.payload) < record.length : !record.length);
		skips |= record.type > RKDRM_RECORD_DATA + has_reads;
	}

	HOLDS(offset == before && rkdrm_noted(&mcu) == skips);
	return whole && !refused(0, &mcu) && !refused(0, &spi);
}

/* MIPI's rule: these types are long packets, and the others have two bytes in their header. */
static bool is_long(u8 type)
{
	return (type & 0xf) == 0x9 || type == 0x0a;
}

FUZZ(dsi_packets_suit_their_types)
{
	struct rkdrm_sequence given = any_sequence(), sequence = given;
	struct rkdrm_reason note = { }, why = { };
	struct rkdrm_dsi_packet packet;
	struct rkdrm_record record;
	size_t offset = 0;
	u8 copy[256];

	if (refused(rkdrm_sequence_check_dsi(&sequence, &note, &why), &why))
		return false;

	HOLDS(is_whole(&given) && is_whole(&sequence));
	HOLDS(sequence.size == given.size || (sequence.size < given.size && rkdrm_noted(&note)));

	while (rkdrm_sequence_next(&sequence, &offset, &record)) {
		if (!rkdrm_record_to_dsi(&record, &packet)) {
			HOLDS(!record.length && rkdrm_noted(&note));
			continue;
		}

		HOLDS(is_long(packet.type) ? packet.length > 2 : packet.length <= 2);
		memcpy(copy, packet.payload, packet.length);
		if (packet.payload != packet.padded)
			HOLDS(packet.length == record.length && !memcmp(copy, record.payload, record.length));
	}

	return !refused(0, &note);
}

TEST_HARNESS_MAIN
