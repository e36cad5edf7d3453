// SPDX-License-Identifier: GPL-2.0-only
/*
 * stress COMMAND SEED ROUNDS [WORD...]
 *
 * OUTPUTS in the environment has the models' names for the displays. CABLES has pairs of
 * requests that pull and plug one, all separated by commas.
 */

#include <err.h>
#include <fcntl.h>
#include <stdarg.h>

#include "stress.h"

static unsigned long seed;
static uint64_t generator;
static char last_note[200];

void fail(const char *format, ...)
{
	va_list args;

	printf("FAILED with seed %lu, after \"%s\": ", seed, last_note);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	putchar('\n');
	exit(1);
}

void note(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(last_note, sizeof(last_note), format, args);
	va_end(args);
	put("/dev/kmsg", "<4>stress: %s\n", last_note);
}

bool put(const char *path, const char *format, ...)
{
	int length, file = open(path, O_WRONLY);
	char text[4096];
	va_list args;
	bool done;

	if (file < 0)
		return false;

	va_start(args, format);
	length = vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	done = write(file, text, length) == length;
	close(file);
	return done;
}

char *get(const char *path)
{
	static char text[65536];
	int file = open(path, O_RDONLY);
	ssize_t size = 0, part;

	while (file >= 0 && (part = read(file, text + size, sizeof(text) - 1 - size)) > 0)
		size += part;

	close(file);
	text[size] = '\0';
	return text;
}

void reseed(uint64_t salt)
{
	generator = (uint64_t)seed << 32 ^ salt;
}

/* SplitMix64. */
uint32_t below(uint32_t limit)
{
	uint64_t bits = generator += 0x9e3779b97f4a7c15;

	bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
	bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
	return (bits ^ bits >> 31) % limit;
}

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		void (*run)(unsigned long rounds, char **words);
	} commands[] = {
		{ "bounds", run_bounds }, { "faults", run_faults },
		{ "nodes", run_nodes }, { "soak", run_soak },
	};

	setvbuf(stdout, NULL, _IOLBF, 0);

	for (size_t i = 0; argc >= 4 && have_model() && i < ARRAY_SIZE(commands); i++) {
		if (strcmp(argv[1], commands[i].name))
			continue;

		seed = strtoul(argv[2], NULL, 10);
		reseed(0);
		note("%s begins", argv[1]);
		parts_find();
		rig_read();
		commands[i].run(strtoul(argv[3], NULL, 10), argv + 4);
		return 0;
	}

	errx(2, "usage, on a virtual board: stress bounds|faults|nodes|soak SEED ROUNDS [WORD...]");
}
