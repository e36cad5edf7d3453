/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel's init or exit sequence: records back to back, each a type, a delay
 * in ms, a length, and that many bytes.
 */

#ifndef RKDRM_LIB_SEQUENCE_H
#define RKDRM_LIB_SEQUENCE_H

#include <rkdrm/lib/reason.h>

#define RKDRM_SEQUENCE_MAX_SIZE		65536
#define RKDRM_MAX_DELAY_MS		10000	/* one delay, or all of a sequence's */

struct rkdrm_sequence {
	const char *name;	/* of the property, for messages */
	const u8 *data;
	size_t size;
};

struct rkdrm_record {
	u8 type;
	u8 delay_ms;
	u8 length;
	const u8 *payload;
};

/* Reads the record at @offset and steps over it. False if no whole one is left. */
bool rkdrm_sequence_next(const struct rkdrm_sequence *sequence, size_t *offset,
			 struct rkdrm_record *record);

/* Refuses a sequence that is cut short or over the limits. */
int rkdrm_sequence_check(const struct rkdrm_sequence *sequence, struct rkdrm_reason *why);

/* On MCU, and but for the last on SPI. Each payload byte is one bus cycle of that kind. */
enum {
	RKDRM_RECORD_COMMAND,
	RKDRM_RECORD_DATA,
	RKDRM_RECORD_READ,
};

/* As rkdrm_sequence_check(), with a @note if a record's type will have it skipped. */
int rkdrm_sequence_check_mcu(const struct rkdrm_sequence *sequence, bool has_reads,
			     struct rkdrm_reason *note, struct rkdrm_reason *why);

/* Rockchip's bit-banged SPI sends one byte of a record. NULL if it has none. */
const u8 *rkdrm_record_to_spi_gpio(const struct rkdrm_record *record);

/* As rkdrm_sequence_check(), with a @note if that drops bytes. */
int rkdrm_sequence_check_spi_gpio(const struct rkdrm_sequence *sequence, struct rkdrm_reason *note,
				  struct rkdrm_reason *why);

#define RKDRM_DSI_PPS_SIZE		128

/* What goes on the wire for a record. @payload may point into @padded. */
struct rkdrm_dsi_packet {
	u8 type;
	size_t length;
	const u8 *payload;
	u8 padded[RKDRM_DSI_PPS_SIZE];
};

/* False for a record that sends nothing. Its delay still counts. */
bool rkdrm_record_to_dsi(const struct rkdrm_record *record, struct rkdrm_dsi_packet *packet);

/*
 * As rkdrm_sequence_check(), for DSI. A record of unknown type ends the
 * sequence, as it does on Rockchip's kernel: @sequence is shortened, with a @note.
 */
int rkdrm_sequence_check_dsi(struct rkdrm_sequence *sequence, struct rkdrm_reason *note,
			     struct rkdrm_reason *why);

#endif
