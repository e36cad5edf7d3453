// SPDX-License-Identifier: GPL-2.0-only
/* A part goes while a program has the card open, a buffer mapped and a flip under way. */

#include <fcntl.h>
#include <glob.h>
#include <limits.h>

#include "support/fixture.h"

static bool tell_driver(const char *driver, const char *verb, const char *device)
{
	char path[PATH_MAX];
	bool done;
	int file;

	snprintf(path, sizeof(path), "%s/%s", driver, verb);
	file = open(path, O_WRONLY);
	done = write(file, device, strlen(device)) > 0;
	close(file);
	return done;
}

static void unbind_and_bind(struct __test_metadata *_metadata, struct card *card,
			    struct buffer *first, const char *drivers, const char *devices)
{
	struct screen *screen = &card->screens[0];
	struct buffer next = buffer_for(screen, 2);
	char pattern[PATH_MAX], *driver, *device;
	glob_t found;
	void *before;
	int dmabuf;

	snprintf(pattern, sizeof(pattern), "/sys/bus/platform/drivers/%s/%s", drivers, devices);
	if (geteuid() || glob(pattern, 0, NULL, &found))
		SKIP(return, "needs root, and a device of %s", drivers);

	driver = found.gl_pathv[0];
	device = strrchr(driver, '/');
	*device++ = '\0';

	before = memcpy(malloc(next.size), next.pixels, next.size);
	ASSERT_EQ(0, drmPrimeHandleToFD(card->fd, next.handle, 0, &dmabuf));
	ASSERT_EQ(0, screen_flip(screen, &next));
	ASSERT_TRUE(tell_driver(driver, "unbind", device));

	EXPECT_EQ(-ENODEV, screen_flip(screen, first));
	if (have_model())
		EXPECT_EQ(-1, panel_crc(screen));

	/* The mapping still leads to the picture, and raises no SIGBUS. */
	EXPECT_EQ(0, memcmp(next.pixels, before, next.size));
	free(before);

	/* The new card comes while the old one is still open. */
	ASSERT_TRUE(tell_driver(driver, "bind", device));
	munmap(next.pixels, next.size);
	munmap(first->pixels, first->size);
	close(card->fd);
	close(dmabuf);

	ASSERT_TRUE(card_open(card));
	next = buffer_for(screen, 3);
	ASSERT_EQ(0, screen_light(screen, &next));
	EXPECT_SHOWS(screen, &next);
}

TEST_LIT(controller)
{
	unbind_and_bind(_metadata, &self->card, &self->first, "rkdrm-vop*", "*.vop");
}

TEST_LIT(output)
{
	if (self->screen->is_dsi)
		unbind_and_bind(_metadata, &self->card, &self->first, "rkdrm-dsi", "*.dsi");
	else
		unbind_and_bind(_metadata, &self->card, &self->first, "rkdrm-rgb", "*rgb*");
}

TEST_LIT(master)
{
	unbind_and_bind(_metadata, &self->card, &self->first, "rkdrm", "display-subsystem");
}

TEST_HARNESS_MAIN
