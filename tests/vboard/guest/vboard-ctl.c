// SPDX-License-Identifier: GPL-2.0-only
/* Send one request to the virtual board's control block, and print the reply. */

#include <stdio.h>
#include <string.h>
#include <sys/file.h>

#include "devmem.h"

#define CONTROL_ADDRESS	0xfe8f0000
#define CONTROL_MAGIC	0x76627264

#define REG_MAGIC	0x000
#define REG_DOORBELL	0x004
#define REG_STATUS	0x008
#define REG_REQUEST	0x100
#define REG_REPLY	0x400

#define REQUEST_SIZE	0x200
#define REPLY_SIZE	0xc00

static void send_request(const struct device *control, const char *request)
{
	for (size_t at = 0; at <= strlen(request); at += 4) {
		uint32_t word;

		memcpy(&word, request + at, 4);
		device_write(control, REG_REQUEST + at, word);
	}
	device_write(control, REG_DOORBELL, 1);
}

static void receive_reply(const struct device *control, char *reply)
{
	for (size_t at = 0; at < REPLY_SIZE && strlen(reply) == at; at += 4) {
		uint32_t word = device_read(control, REG_REPLY + at);

		memcpy(reply + at, &word, 4);
	}
}

int main(int argc, char **argv)
{
	char request[REQUEST_SIZE] = "", reply[REPLY_SIZE + 1] = "";
	struct device control;
	size_t length = 0;

	if (argc < 2)
		errx(2, "usage: vboard-ctl REQUEST...");
	for (int i = 1; i < argc; i++) {
		length += snprintf(request + length, REQUEST_SIZE - length, "%s%s",
				   i > 1 ? " " : "", argv[i]);
		if (length >= REQUEST_SIZE)
			errx(2, "a request has at most %d characters", REQUEST_SIZE - 1);
	}

	control = device_map(CONTROL_ADDRESS);
	if (device_read(&control, REG_MAGIC) != CONTROL_MAGIC)
		errx(1, "this is not a virtual board");
	/* There is one mailbox for all processes. */
	if (flock(control.fd, LOCK_EX))
		err(1, "flock");

	send_request(&control, request);
	receive_reply(&control, reply);
	if (device_read(&control, REG_STATUS))
		errx(1, "%s", reply);
	if (*reply)
		puts(reply);
	return 0;
}
