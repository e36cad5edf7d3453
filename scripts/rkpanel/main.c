// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "commands.h"

static const struct command * const commands[] = {
	&import_command,
	&check_command,
	&timing_command,
	&mcu_command,
	&overlay_command,
	&apply_command,
	&doctor_command,
	&dump_command,
};

static void print_help(FILE *to)
{
	unsigned int i;

	fputs("Usage: rkpanel COMMAND [FILE] [OPTION]...\n"
	      "Takes a panel from its maker's file to a lit screen.\n\n", to);

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		fprintf(to, "  %-9s %s\n", commands[i]->name, commands[i]->summary);

	fputs("\nrkpanel COMMAND --help lists a command's options.\n", to);
}

static int run(int argc, char **argv)
{
	unsigned int i;

	if (argc < 2) {
		print_help(stderr);
		return EXIT_USAGE;
	}

	if (is_one_of(argv[1], "--help -h help")) {
		print_help(stdout);
		return EXIT_SUCCESS;
	}

	for (i = 0; i < ARRAY_SIZE(commands); i++)
		if (same(argv[1], commands[i]->name))
			return command_run(commands[i], argc - 1, argv + 1);

	fail_usage("there is no command %s; see rkpanel --help", argv[1]);
	return EXIT_USAGE;
}

int main(int argc, char **argv)
{
	int status = run(argc, argv);

	if (fflush(stdout) || ferror(stdout)) {
		fail(NOWHERE, "standard output cannot be written: %s", strerror(errno));
		status = status ?: EXIT_FAILURE;
	}

	free_everything();
	return status;
}
