// SPDX-License-Identifier: GPL-2.0-only
/* rkpanel dump: has the driver copy the planes' buffers, and saves those. */

#include <fcntl.h>
#include <glob.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "doctor/system.h"
#include "dump/dump.h"

static const char *output, *only_crtc, *copied_from;
static bool kept;
static unsigned int buffers_seen;

/* Saves the buffers of frame @first and later, and goes on after a bad one. */
static int save_all(const char *directory, const char *prefix, const struct buffer *list,
		    unsigned int first)
{
	const struct dumped *dumped;
	int ret = 0;

	buffer_for_each(dumped, list) {
		int stem_length = strlen(dumped->name) - strlen(".bin");

		if (dumped->frame < first)
			continue;

		if (!buffers_seen++ && output && mkdir(output, 0777) && errno != EEXIST)
			return fail(IN_FILE(output), "cannot be made: %s", strerror(errno));

		ret = save_dumped(directory, dumped, text_of("%s/%s%.*s", output ?: ".", prefix,
							     stem_length, dumped->name)) ?: ret;
	}

	return ret;
}

static int save_kept(const char *directory, const char *prefix)
{
	struct buffer list = { };

	return read_index(directory, &list) ?: save_all(directory, prefix, &list, 0);
}

/* Returns a negative errno, and has no message. */
static int tell_driver(const char *directory, const char *command)
{
	int fd = open(text_of("%s/dump", directory), O_WRONLY | O_CLOEXEC);
	int ret = fd < 0 || write(fd, command, strlen(command)) < 0 ? -errno : 0;

	if (fd >= 0)
		close(fd);

	return ret;
}

static int save_current(const char *directory, const char *prefix)
{
	struct buffer before = { }, after = { };
	const struct dumped *dumped;
	unsigned int first = 0;
	int ret;

	if (read_index(directory, &before))
		return -EINVAL;
	buffer_for_each(dumped, &before)
		first = dumped->frame + 1;

	ret = tell_driver(directory, "dump");
	if (ret == -ENOLINK)
		return 0;
	if (ret == -EFBIG)
		fail(IN_FILE(directory), "a buffer is over the limit; raise /sys/module/rkdrm/parameters/dump_limit");
	else if (ret)
		fail(IN_FILE(directory), "a buffer was not dumped: %s", strerror(-ret));

	ret = read_index(directory, &after) ?: save_all(directory, prefix, &after, first) ?: ret;

	/* Frames that someone else has asked for stay. */
	if (!before.size)
		tell_driver(directory, "clear");

	return ret;
}

static const char *crtc_of(const char *directory)
{
	char *parent = copy_of(directory, strrchr(directory, '/') - directory);

	return strrchr(parent, '/') + 1;
}

static int save_from_driver(void)
{
	struct buffer names = { };
	bool any = false;
	glob_t found = { };
	int ret = 0;
	size_t i;

	/* By the card's number: its directory may have other names too. */
	glob(DEBUGFS "/dri/[0-9]{,[0-9]}/*/vop_dump", GLOB_BRACE, NULL, &found);
	for (i = 0; i < found.gl_pathc; i++) {
		const char *directory = text_of("%s", found.gl_pathv[i]), *crtc = crtc_of(directory);

		buffer_printf(&names, "%s%s", i ? ", " : "", crtc);
		if (only_crtc && !same(crtc, only_crtc))
			continue;

		any = true;
		ret = (kept ? save_kept : save_current)(directory, text_of("%s_", crtc)) ?: ret;
	}
	globfree(&found);

	if (!names.size)
		return fail(IN_FILE(DEBUGFS), "has no vop_dump; run this as root on the board, with rkdrm loaded and debugfs mounted, or give --from");

	return any ? ret : fail_usage("--crtc is %s; there is only %s", only_crtc, names.data);
}

static int run(const char *operand __always_unused)
{
	int ret;

	if (copied_from && only_crtc)
		return fail_usage("--from is one CRTC's directory; leave out --crtc");

	ret = copied_from ? save_kept(copied_from, "") : save_from_driver();
	if (ret || buffers_seen)
		return ret;

	if (kept || copied_from)
		return fail(NOWHERE, "no frame has been dumped; write dump, dump<n> or dumpon to vop_dump/dump");

	return fail(NOWHERE, "no plane is being shown; see rkpanel doctor");
}

const struct command dump_command = {
	.name = "dump",
	.summary = "Save the buffers that this board's screens show, as PNG",
	.details = "It needs root, and prints each file's name. An AFBC buffer is saved as it is.\n",
	.options = (const struct command_option[]) {
		{ "output", 'o', "DIRECTORY", "where the files go; default: here", .text = &output },
		{ "crtc", .value = "NAME", .help = "only this one, such as video_port0", .text = &only_crtc },
		{ "kept", .help = "save the frames that vop_dump holds, not new ones", .flag = &kept },
		{ "from", .value = "DIRECTORY", .help = "read a copy of vop_dump, on any machine",
		  .text = &copied_from },
		{ }
	},
	.run = run,
};
