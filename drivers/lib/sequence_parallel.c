// SPDX-License-Identifier: GPL-2.0-only
/* Sequences for the panels on the parallel pins: over the MCU bus, or bit-banged SPI. */

#include <rkdrm/lib/sequence.h>

int rkdrm_sequence_check_mcu(const struct rkdrm_sequence *sequence, bool has_reads,
			     struct rkdrm_reason *note, struct rkdrm_reason *why)
{
	u32 last_type = has_reads ? RKDRM_RECORD_READ : RKDRM_RECORD_DATA, number;
	struct rkdrm_record record;
	size_t offset = 0;

	for (number = 1; rkdrm_sequence_next(sequence, &offset, &record); number++)
		if (record.type > last_type)
			rkdrm_note(note, "%s: record %u has type %u and is skipped; the types are 0 to %u",
				   sequence->name, number, record.type, last_type);

	return rkdrm_sequence_check(sequence, why);
}
EXPORT_SYMBOL_GPL(rkdrm_sequence_check_mcu);

const u8 *rkdrm_record_to_spi_gpio(const struct rkdrm_record *record)
{
	return record->length ? &record->payload[record->length == 2] : NULL;
}
EXPORT_SYMBOL_GPL(rkdrm_record_to_spi_gpio);

int rkdrm_sequence_check_spi_gpio(const struct rkdrm_sequence *sequence, struct rkdrm_reason *note,
				  struct rkdrm_reason *why)
{
	struct rkdrm_record record;
	size_t offset = 0;
	u32 number;

	/* A pair is a 16-bit number, whose high byte is no loss if it is 0. */
	for (number = 1; rkdrm_sequence_next(sequence, &offset, &record); number++)
		if (record.length > 2 || (record.length == 2 && record.payload[0]))
			rkdrm_note(note, "%s: record %u has %u bytes, and spi-sdi-gpios sends one of each record; a simple-panel-spi sends all",
				   sequence->name, number, record.length);

	return rkdrm_sequence_check(sequence, why);
}
EXPORT_SYMBOL_GPL(rkdrm_sequence_check_spi_gpio);
