// SPDX-License-Identifier: GPL-2.0-only
/* Dumb buffers, PRIME and the console's buffer. */

#include <fcntl.h>
#include <glob.h>
#include <linux/fb.h>
#include <sys/ioctl.h>

#include "support/fixture.h"

static bool has_iommu(void)
{
	glob_t found;

	return !glob("/sys/bus/platform/devices/*.vop/iommu_group", 0, NULL, &found);
}

static long free_cma_kib(void)
{
	FILE *file = fopen("/proc/meminfo", "r");
	char line[128];
	long kib = 0;

	while (fgets(line, sizeof(line), file))
		if (!strncmp(line, "CmaFree:", 8))
			kib = atol(line + 8);

	fclose(file);
	return kib;
}

TEST_LIT(new_buffers_are_zeroed)
{
	for (int round = 0; round < 4; round++) {
		struct buffer buffer = buffer_create(self->fd, 300, 200, DRM_FORMAT_XRGB8888, 0);

		EXPECT_EQ(0, buffer.pitch % 64);
		EXPECT_EQ(0, buffer.pixels[0]);
		EXPECT_EQ(0, memcmp(buffer.pixels, buffer.pixels + 1, buffer.size - 1));
		memset(buffer.pixels, 0xa5, buffer.size);
		buffer_destroy(&buffer);
	}
}

TEST_LIT(cma_is_used_only_without_an_iommu)
{
	long before = free_cma_kib();

	buffer_create(self->fd, 2048, 2048, DRM_FORMAT_XRGB8888, 0);
	EXPECT_EQ(!has_iommu(), before - free_cma_kib() >= 12 * 1024);
}

TEST_LIT(absurd_sizes_are_refused)
{
	static const uint32_t sizes[][2] = { { 32768, 32767 }, { 0x3fffffff, 1 }, { 1,
	0x3fffffff } };
	uint32_t handle, pitch;
	uint64_t size;

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++)
		EXPECT_EQ(-EINVAL,
			  drmModeCreateDumbBuffer(self->fd, sizes[i][0], sizes[i][1], 32, 0,
							   &handle, &pitch, &size));
}

TEST_LIT(exported_buffer_is_the_same_memory)
{
	struct buffer shared = self->first;
	uint8_t *tail;
	int dmabuf;

	ASSERT_EQ(0, drmPrimeHandleToFD(self->fd, shared.handle, DRM_RDWR, &dmabuf));
	shared.pixels = mmap(NULL, shared.size, PROT_READ | PROT_WRITE, MAP_SHARED, dmabuf, 0);
	ASSERT_NE(MAP_FAILED, shared.pixels);

	buffer_draw(&shared, 2);
	EXPECT_EQ(0, memcmp(shared.pixels, self->first.pixels, shared.size));

	/* Only a card with a panel in hold mode needs this, and only such a card has it. */
	EXPECT_TRUE(!drmModeDirtyFB(self->fd, shared.fb, NULL, 0) || errno == ENOSYS);
	EXPECT_SHOWS(self->screen, &shared);

	/* The kernel's CMA helper maps only from the start. */
	if (!has_iommu())
		return;

	tail = mmap(NULL, getpagesize(), PROT_READ, MAP_SHARED, dmabuf, getpagesize());
	ASSERT_NE(MAP_FAILED, tail);
	EXPECT_EQ(0, memcmp(tail, shared.pixels + getpagesize(), getpagesize()));
}

TEST_LIT(another_device_imports_ours)
{
	int vgem = drmOpen("vgem", NULL), dmabuf;
	uint32_t handle;

	if (vgem < 0)
		SKIP(return, "needs the vgem module");

	ASSERT_EQ(0, drmPrimeHandleToFD(self->fd, self->first.handle, DRM_RDWR, &dmabuf));
	EXPECT_EQ(0, drmPrimeFDToHandle(vgem, dmabuf, &handle));
}

TEST_LIT(imported_buffer_is_shown)
{
	/* Without an IOMMU the pages must lie in a row, which only a single one is sure to. */
	uint32_t side = has_iommu() ? 200 : 32;
	struct buffer buffer = { self->fd, .width = side, .height = side,
				 .format = DRM_FORMAT_XRGB8888 };
	int vgem = drmOpen("vgem", NULL), dmabuf;
	uint32_t handle;
	uint64_t offset;

	if (vgem < 0)
		SKIP(return, "needs the vgem module");

	ASSERT_EQ(0, drmModeCreateDumbBuffer(vgem, side, side, 32, 0, &handle, &buffer.pitch,
					     &buffer.size));
	ASSERT_EQ(0, drmModeMapDumbBuffer(vgem, handle, &offset));
	buffer.pixels = mmap(NULL, buffer.size, PROT_READ | PROT_WRITE, MAP_SHARED, vgem, offset);
	ASSERT_NE(MAP_FAILED, buffer.pixels);
	buffer_draw(&buffer, 2);

	ASSERT_EQ(0, drmPrimeHandleToFD(vgem, handle, DRM_RDWR, &dmabuf));
	ASSERT_EQ(0, drmPrimeFDToHandle(self->fd, dmabuf, &buffer.handle));
	munmap(buffer.pixels, buffer.size);
	close(dmabuf);
	close(vgem);

	ASSERT_EQ(0, buffer_add_fb(&buffer));
	ASSERT_EQ(0, screen_show(self->screen, &buffer, whole(&buffer)));
	EXPECT_SHOWS(self->screen, &buffer);
}

TEST_LIT(console_comes_back_and_shows_fb0)
{
	struct buffer console = { .format = DRM_FORMAT_XRGB8888 };
	int fb = open("/dev/fb0", O_RDWR);
	struct fb_fix_screeninfo fixed;
	struct fb_var_screeninfo info;
	uint32_t crc;

	if (fb < 0)
		SKIP(return, "needs /dev/fb0");

	munmap(self->first.pixels, self->first.size);
	close(self->fd);

	ASSERT_EQ(0, ioctl(fb, FBIOGET_FSCREENINFO, &fixed));
	ASSERT_EQ(0, ioctl(fb, FBIOGET_VSCREENINFO, &info));
	EXPECT_STREQ("rockchipdrmfb", fixed.id);
	ASSERT_EQ(32, info.bits_per_pixel);

	console.width = self->screen->mode.hdisplay;
	console.height = self->screen->mode.vdisplay;
	console.pitch = fixed.line_length;
	console.pixels = mmap(NULL, fixed.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fb, 0);
	ASSERT_NE(MAP_FAILED, console.pixels);

	buffer_draw(&console, 2);

	/* A panel with its own memory gets the picture a little later. */
	crc = expected_crc(self->screen, &console, whole(&console));
	for (int i = 0; have_model() && i < 500 && panel_crc(self->screen) != crc; i++)
		usleep(10000);
	EXPECT_SHOWS(self->screen, &console);
}

TEST_HARNESS_MAIN
