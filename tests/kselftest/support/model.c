// SPDX-License-Identifier: GPL-2.0-only
/* Starting vboard-ctl for each request would cost more than the commit that it follows. */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../vboard/guest/devmem.h"
#include "model.h"

#define CONTROL_ADDRESS	0xfe8f0000
#define REG_DOORBELL	0x004
#define REG_STATUS	0x008
#define REG_REQUEST	0x100
#define REG_REPLY	0x400

bool have_model(void)
{
	static int answer = -1;

	if (answer < 0)
		answer = !access("/etc/vboard", F_OK);

	return answer;
}

const char *model_ask(const char *format, ...)
{
	static struct device control;
	static uint32_t reply[32];
	uint32_t request[64] = { };
	va_list args;
	size_t length;

	if (!have_model())
		return NULL;
	if (!control.registers)
		control = device_map(CONTROL_ADDRESS);

	va_start(args, format);
	length = vsnprintf((char *)request, sizeof(request), format, args);
	va_end(args);
	if (length >= sizeof(request))
		errx(1, "a request of %zu characters is too long", length);

	for (size_t at = 0; at <= length; at += 4)
		device_write(&control, REG_REQUEST + at, request[at / 4]);
	device_write(&control, REG_DOORBELL, 1);

	memset(reply, 0, sizeof(reply));
	for (size_t at = 0; at < sizeof(reply) - 4 && strlen((char *)reply) == at; at += 4)
		reply[at / 4] = device_read(&control, REG_REPLY + at);

	return device_read(&control, REG_STATUS) ? NULL : (char *)reply;
}

int64_t model_counter(const char *name)
{
	const char *reply = model_ask("counter %s", name);

	if (!reply)
		errx(1, "the models have no counter %s", name);

	return strtoll(reply, NULL, 10);
}

int64_t model_crc(const char *output)
{
	const char *reply = model_ask("crc %s", output);

	return reply ? strtoll(reply, NULL, 16) : -1;
}
