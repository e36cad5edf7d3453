// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <stdlib.h>

#include "../../vboard/guest/devmem.h"
#include "model.h"

#define MAILBOX		0xfe8f0000
#define REG_DOORBELL	0x004
#define REG_STATUS	0x008
#define REG_REQUEST	0x100
#define REG_REPLY	0x400

#define WORDS		8

/* The reply as a number in @base, or -1 if the request fails. */
static int64_t ask(const char *verb, const char *name, int base)
{
	static struct device mailbox;
	uint32_t text[WORDS + 1] = { };

	if (!mailbox.registers)
		mailbox = device_map(MAILBOX);

	snprintf((char *)text, 4 * WORDS, "%s %s", verb, name);
	for (int i = 0; i < WORDS; i++)
		device_write(&mailbox, REG_REQUEST + 4 * i, text[i]);
	device_write(&mailbox, REG_DOORBELL, 1);

	for (int i = 0; i < WORDS; i++)
		text[i] = device_read(&mailbox, REG_REPLY + 4 * i);

	return device_read(&mailbox, REG_STATUS) ? -1 : strtoll((char *)text, NULL, base);
}

int64_t read_counter(const char *name)
{
	int64_t value = ask("counter", name, 10);

	if (value < 0)
		errx(1, "no counter is called %s", name);

	return value;
}

int64_t output_crc(const char *output)
{
	return ask("crc", output, 16);
}
