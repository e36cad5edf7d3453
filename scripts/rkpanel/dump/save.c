// SPDX-License-Identifier: GPL-2.0-only
/* A dumped buffer as a PNG file. There may be many large ones, so these are freed as they go. */

#include <png.h>
#include <stdlib.h>

#include "base/file.h"
#include "dump/dump.h"

#define MAX_BUFFER_MIB		1024
#define MODIFIER_VENDOR_ARM	8

struct bytes {
	u8 *data;
	size_t size;
};

/* debugfs does not tell a file's size. The caller frees the bytes, after an error too. */
static int load(const char *path, struct bytes *bytes)
{
	FILE *file = fopen(path, "rbe");
	size_t room = 1 << 19;
	int error = 0;

	if (!file)
		return fail(IN_FILE(path), "cannot be read: %s%s", strerror(errno),
			    errno == ENOENT ? "; if frames are still being dumped, write dumpoff first" : "");

	do {
		u8 *larger = room < (size_t)MAX_BUFFER_MIB << 20 ? realloc(bytes->data, room *= 2) : NULL;

		if (!larger) {
			error = EFBIG;
			break;
		}

		bytes->data = larger;
		bytes->size += fread(larger + bytes->size, 1, room - bytes->size, file);
	} while (bytes->size == room);

	error = error ?: ferror(file) ? errno : 0;
	fclose(file);
	return error ? fail(IN_FILE(path), "cannot be read: %s", strerror(error)) : 0;
}

static int write_png(const char *path, const struct dumped *dumped,
		     const struct pixel_format *format, const u8 *data)
{
	png_image image = {
		.version = PNG_IMAGE_VERSION,
		.width = dumped->width,
		.height = dumped->height,
		.format = PNG_FORMAT_RGBA,
		.flags = PNG_IMAGE_FLAG_FAST,
	};
	png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
	u8 *rgba = malloc(PNG_IMAGE_SIZE(image)), *png = malloc(size);
	int ret;

	if (rgba && png) {
		convert_pixels(dumped, format, data, rgba);
		ret = png_image_write_to_memory(&image, png, &size, false, rgba, 0, NULL) ?
		      file_write(path, png, size) :
		      fail(IN_FILE(path), "cannot be made: %s", image.message);
	} else {
		ret = fail(IN_FILE(path), "cannot be made: %s", strerror(ENOMEM));
	}

	free(rgba);
	free(png);
	return ret;
}

static int check_size(const char *source, const struct dumped *dumped,
		      const struct pixel_format *format, size_t size)
{
	u64 wanted = dumped_size(dumped, format);

	if (!wanted)
		return fail(IN_FILE(source), "pitches of %u and %u are too small for %u pixels of %s",
			    dumped->pitches[0], dumped->pitches[1], dumped->width, dumped->format);
	if (size < wanted)
		return fail(IN_FILE(source), "has %zu bytes, and its picture needs %llu; copy it again",
			    size, (unsigned long long)wanted);

	return 0;
}

static void explain_raw(const char *path, const struct dumped *dumped)
{
	if (dumped->modifier >> 56 == MODIFIER_VENDOR_ARM)
		warn(IN_FILE(path), "is AFBC, which is not decoded, so it is saved as it is; for a picture, have the program use linear buffers");
	else
		warn(IN_FILE(path), "is %s with modifier %#llx, which is not decoded, so it is saved as it is",
		     dumped->format, dumped->modifier);
}

int save_dumped(const char *directory, const struct dumped *dumped, const char *stem)
{
	const struct pixel_format *format = dumped->modifier ? NULL : find_format(dumped->format);
	const char *source = text_of("%s/%s", directory, dumped->name);
	const char *path = text_of("%s.%s", stem, format ? "png" : "bin");
	struct bytes bytes = { };
	int ret = load(source, &bytes);

	if (!ret && format)
		ret = check_size(source, dumped, format, bytes.size) ?:
		      write_png(path, dumped, format, bytes.data);
	else if (!ret)
		ret = file_write(path, bytes.data, bytes.size);

	free(bytes.data);
	if (ret)
		return ret;

	if (!format)
		explain_raw(path, dumped);
	printf("%s\n", printable(path));
	return 0;
}
