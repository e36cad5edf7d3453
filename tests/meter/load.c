// SPDX-License-Identifier: GPL-2.0-only
/* load OUTPUT CRC PROGRAM...: runs it, and counts until the output is lit with another CRC. */

#include <err.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../kselftest/support/model.h"

#define POLL_US		500
#define PATIENCE_NS	20000000000

int main(int argc, char **argv)
{
	int64_t start_ns, instructions, blank, crc;
	int status;

	if (argc < 4)
		errx(2, "usage: load OUTPUT CRC PROGRAM [ARGUMENT...]");

	blank = strtoll(argv[2], NULL, 16);
	start_ns = model_counter("ns");
	instructions = model_counter("instructions");
	if (!fork()) {
		execvp(argv[3], argv + 3);
		err(1, "%s", argv[3]);
	}

	do {
		if (model_counter("ns") - start_ns > PATIENCE_NS)
			errx(1, "%s shows no picture", argv[1]);
		usleep(POLL_US);
		crc = model_crc(argv[1]);
	} while (crc < 0 || crc == blank);

	printf("load start_ns=%" PRId64 " end_ns=%" PRId64 " instructions=%" PRId64 "\n",
	       start_ns, model_counter("ns"), model_counter("instructions") - instructions);
	return wait(&status) < 0 || status;
}
