// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/sequence.h>

#include "check.h"

static struct rkdrm_reason note, why;

/* The packets of a sequence as "type:payload+delay ...", or NULL if it is refused. */
static const char *wire_of(const u8 *bytes, size_t size)
{
	struct rkdrm_sequence sequence = { "panel-init-sequence", bytes, size };
	static char text[1 << 20];
	struct rkdrm_dsi_packet packet;
	struct rkdrm_record record;
	size_t offset = 0;
	char *end = text;

	note.text[0] = 0;
	if (rkdrm_sequence_check_dsi(&sequence, &note, &why))
		return NULL;

	*end = 0;
	while (rkdrm_sequence_next(&sequence, &offset, &record)) {
		if (rkdrm_record_to_dsi(&record, &packet)) {
			end += sprintf(end, "%02x:", packet.type);
			for (size_t i = 0; i < packet.length; i++)
				end += sprintf(end, "%02x", packet.payload[i]);
		}
		end += sprintf(end, "+%u ", record.delay_ms);
	}

	return text;
}

static const char *wire(const char *hex)
{
	u8 bytes[64];
	size_t size = 0;
	char *end;

	for (; *hex; hex = end)
		bytes[size++] = strtoul(hex, &end, 16);

	return wire_of(bytes, size);
}

TEST(records_keep_order_and_delay)
{
	EXPECT_STREQ("05:11+120 05:29+20 ", wire("05 78 01 11  05 14 01 29"));
	EXPECT_STREQ("", wire_of(NULL, 0));
	EXPECT_FALSE(rkdrm_noted(&note));
}

TEST(length_decides_the_type)
{
	EXPECT_STREQ("05:11+0 ", wire("15 00 01 11"));
	EXPECT_STREQ("15:1100+0 ", wire("05 00 02 11 00"));
	EXPECT_STREQ("15:b001+0 ", wire("39 00 02 b0 01"));
	EXPECT_STREQ("39:b00102+0 ", wire("15 00 03 b0 01 02"));
	EXPECT_STREQ("03:+0 13:b0+0 ", wire("29 00 00  23 00 01 b0"));
	EXPECT_STREQ("23:b001+0 ", wire("03 00 02 b0 01"));
	EXPECT_STREQ("29:b00102+0 ", wire("13 00 03 b0 01 02"));
	EXPECT_FALSE(rkdrm_noted(&note));
}

TEST(special_packets)
{
	const char *pps;

	EXPECT_STREQ("22:0000+1 32:0000+2 ", wire("22 01 01 ff  32 02 00"));
	EXPECT_STREQ("07:0100+0 07:0000+0 ", wire("07 00 01 05  07 00 01 00"));

	pps = wire("0a 00 02 11 22");
	EXPECT_EQ(0, strncmp(pps, "0a:1122", 7));
	EXPECT_EQ(2 * 126, strspn(pps + 7, "0"));
}

TEST(cut_sequences_are_refused)
{
	EXPECT_EQ(NULL, wire("05 00 01 11  39 00 04 b9 01"));
	EXPECT_SAYS(why, "record 2, at byte 4, has length 4, and 2 bytes are left");
	EXPECT_EQ(NULL, wire("05 00 01 11  05 00"));
	EXPECT_SAYS(why, "record 2, at byte 4, has 2 bytes");
	EXPECT_EQ(NULL, wire("05 00 01 11  05 00 00"));
	EXPECT_SAYS(why, "is the last and has length 0");
	/* Also behind a record that ends the sending. */
	EXPECT_EQ(NULL, wire("37 00 01 11  05 00 00"));
}

TEST(empty_write_is_only_a_delay)
{
	EXPECT_STREQ("+50 05:11+0 ", wire("05 32 00  05 00 01 11"));
	EXPECT_SAYS(note, "record 1, at byte 0, has length 0");
}

TEST(unknown_type_ends_the_sequence)
{
	EXPECT_STREQ("05:11+0 ", wire("05 00 01 11  37 00 01 01  05 00 01 29"));
	EXPECT_SAYS(note, "record 2, at byte 4, has unknown type 0x37");
	EXPECT_SAYS(note, "the rest are not sent");
}

TEST(limits)
{
	static u8 bytes[RKDRM_SEQUENCE_MAX_SIZE + 4];

	for (size_t i = 0; i < sizeof(bytes); i += 4)
		memcpy(bytes + i, "\x05\x00\x01\x00", 4);
	EXPECT_NE(NULL, wire_of(bytes, RKDRM_SEQUENCE_MAX_SIZE));
	EXPECT_EQ(NULL, wire_of(bytes, sizeof(bytes)));
	EXPECT_SAYS(why, "has 65540 bytes; the limit is 65536");

	for (size_t i = 0; i < 41; i++)
		bytes[4 * i + 1] = 250;
	EXPECT_NE(NULL, wire_of(bytes, 4 * 40));
	EXPECT_EQ(NULL, wire_of(bytes, 4 * 41));
	EXPECT_SAYS(why, "waits 10250 ms in all; the limit is 10000");
}

/* Each input has a heap block of its own, so the sanitizer sees a read past its end. */
TEST(random_bytes_are_sent_or_explained)
{
	static const u8 likely[] = { 0, 1, 2, 3, 0x05, 0x07, 0x0a, 0x15, 0x22, 0x29, 0x39, 0xff };
	unsigned int accepted = 0;

	srand(1);
	for (int round = 0; round < 100000; round++) {
		size_t size = 1 + rand() % 24;
		u8 *bytes = malloc(size);

		for (size_t i = 0; i < size; i++)
			bytes[i] = likely[rand() % ARRAY_SIZE(likely)];

		why.text[0] = 0;
		if (wire_of(bytes, size))
			accepted++;
		else
			EXPECT_SAYS(why, "panel-init-sequence is cut");
		free(bytes);
	}

	EXPECT_GT(accepted, 1000);
}

TEST_HARNESS_MAIN
