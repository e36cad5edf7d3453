// SPDX-License-Identifier: GPL-2.0-only
/* The index of a vop_dump directory. It may be a copy, so nothing in it is trusted. */

#include "base/file.h"
#include "doctor/system.h"
#include "dump/dump.h"

/* The driver's own limit. */
#define MAX_SIZE	16384

static int read_line(char *line, struct place place, struct dumped *dumped)
{
	char range[8];

	dumped->name = strsep(&line, " ");
	if (!line ||
	    sscanf(line, "frame=%9u format=%4c modifier=%18llx size=%9ux%9u pitches=%9u,%9u encoding=%7s range=%7s",
		   &dumped->frame, dumped->format, &dumped->modifier, &dumped->width,
		   &dumped->height, &dumped->pitches[0], &dumped->pitches[1], dumped->encoding,
		   range) != 9 ||
	    !is_one_of(dumped->encoding, "bt601 bt709 bt2020") || !is_one_of(range, "limited full"))
		return fail(place, "is no line of a vop_dump index; copy the directory again");

	if (strchr(dumped->name, '/') || !ends_with(dumped->name, ".bin"))
		return fail(place, "%s is no name of a dumped buffer", dumped->name);

	if (!dumped->width || !dumped->height || max(dumped->width, dumped->height) > MAX_SIZE)
		return fail(place, "the size is %ux%u; each must be 1 to %u", dumped->width,
			    dumped->height, MAX_SIZE);

	dumped->full_range = same(range, "full");
	return 0;
}

int read_index(const char *directory, struct buffer *list)
{
	struct place place = IN_FILE(text_of("%s/index", directory));
	struct buffer content = { };
	int ret = file_try_read(place.file, &content);
	const char *text = buffer_text(&content);
	char *line;

	if (ret)
		return fail(place, "cannot be read: %s", strerror(-ret));

	while ((line = next_line(&text))) {
		place.line++;
		if (line[strspn(line, " \r")] &&
		    read_line(line, place, buffer_add(list, NULL, sizeof(struct dumped))))
			return -EINVAL;
	}

	return 0;
}
