/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKPANEL_DUMP_H
#define RKPANEL_DUMP_H

#include "base/message.h"

/* One plane's buffer in a vop_dump directory, as a line of its index describes it. */
struct dumped {
	const char *name;
	unsigned int frame;
	char format[5];
	unsigned long long modifier;
	u32 width, height;
	u32 pitches[2];
	char encoding[8];
	bool full_range;
};

struct pixel_format;

/* index.c: adds a struct dumped for each line. */
int read_index(const char *directory, struct buffer *list);

/* pixels.c */
/* NULL if it is not known. */
const struct pixel_format *find_format(const char *fourcc);
/* Of the file; 0 if a pitch is too small for the width. */
u64 dumped_size(const struct dumped *dumped, const struct pixel_format *format);
/* Fills @rgba, which has four bytes for each pixel. */
void convert_pixels(const struct dumped *dumped, const struct pixel_format *format, const u8 *data,
		    u8 *rgba);

/* save.c: writes @stem.png, or @stem.bin for a buffer that cannot be decoded. */
int save_dumped(const char *directory, const struct dumped *dumped, const char *stem);

#endif
