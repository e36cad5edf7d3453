// SPDX-License-Identifier: GPL-2.0-only
/*
 * vboard-run UART-ADDRESS PROGRAM...
 *
 * Run a program, and send its output and exit status to the launcher. The UART
 * is driven from here, so it works with any device tree and alters no byte.
 * The output has each ESCAPE doubled; ESCAPE, 0 and the status end it.
 */

#include <poll.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/pidfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "devmem.h"

#define UART_THR	0x00
#define UART_LSR	0x14
#define UART_LSR_THRE	0x20

#define ESCAPE		0xff

static struct device uart;

static void put(unsigned char byte)
{
	while (!(device_read(&uart, UART_LSR) & UART_LSR_THRE))
		;
	device_write(&uart, UART_THR, byte);
}

/* Only what is in the pipe now, since a background process may never stop writing. */
static void forward(int fd)
{
	unsigned char buffer[4096];
	ssize_t length;
	int waiting;

	if (ioctl(fd, FIONREAD, &waiting))
		err(1, "FIONREAD");
	for (; waiting > 0; waiting -= length) {
		length = read(fd, buffer, sizeof(buffer));
		if (length <= 0)
			err(1, "read");
		for (ssize_t i = 0; i < length; i++) {
			if (buffer[i] == ESCAPE)
				put(ESCAPE);
			put(buffer[i]);
		}
	}
}

static pid_t start(char **argv, const int output[2])
{
	pid_t child = fork();

	if (child < 0)
		err(1, "fork");
	if (child)
		return child;

	/* So that "kill 0" in the command spares us. */
	setsid();
	dup2(output[1], STDOUT_FILENO);
	dup2(output[1], STDERR_FILENO);
	close(output[0]);
	close(output[1]);
	execv(argv[0], argv);
	err(127, "%s", argv[0]);
}

int main(int argc, char **argv)
{
	struct pollfd output = { .events = POLLIN }, exited = { .events = POLLIN };
	int ends[2], status;
	pid_t child;

	if (argc < 3)
		errx(2, "usage: vboard-run UART-ADDRESS PROGRAM...");
	uart = device_map(strtoul(argv[1], NULL, 0));
	if (pipe(ends))
		err(1, "pipe");

	child = start(argv + 2, ends);
	output.fd = ends[0];
	exited.fd = pidfd_open(child, 0);
	if (exited.fd < 0)
		err(1, "pidfd_open");

	while (!waitpid(child, &status, WNOHANG)) {
		poll((struct pollfd []){ output, exited }, 2, -1);
		forward(output.fd);
	}
	forward(output.fd);

	put(ESCAPE);
	put(0);
	put(WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status));
	return 0;
}
