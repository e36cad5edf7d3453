// SPDX-License-Identifier: GPL-2.0-only
/* The memory load, and what is refused for it. */

#include "support/staged.h"

#define BUDGET			"/sys/module/rkdrm/parameters/max_bandwidth"
#define FASTEST_ACLK_KHZ	800000

/* In MiB/s, by the arithmetic of Rockchip's guide. */
static double load_of(const struct screen *screen, double bytes)
{
	const drmModeModeInfo *mode = &screen->mode;

	return bytes * mode->clock * 1000 / mode->htotal / mode->vtotal / (1 << 20);
}

static double load_of_backdrops(void)
{
	double load = 0;

	for (unsigned int i = 0; i < stage.card.count; i++) {
		const struct screen *screen = &stage.card.screens[i];

		load += load_of(screen, 4 * screen->mode.hdisplay * screen->mode.vdisplay);
	}

	return load;
}

static double load_in_summary(void)
{
	FILE *summary = debugfs_open(stage.card.fd, "summary");
	double load = NAN;
	char line[256];

	while (summary && fgets(line, sizeof(line), summary))
		if (!strncmp(line, "Memory load:", strlen("Memory load:")))
			load = atof(strchr(line, ':') + 1);
	if (summary)
		fclose(summary);

	return load;
}

static bool set_budget(int mib)
{
	FILE *file = fopen(BUDGET, "w");

	return file && fprintf(file, "%d\n", mib) > 0 && !fclose(file);
}

#define EXPECT_LOAD(load)	EXPECT_NEAR(load, load_in_summary(), 0.1 + 0.01 * (load))

TEST_STAGED(summary_shows_the_load)
{
	const struct plane *video = window_for_video();
	double load = load_of_backdrops();

	NEED(!geteuid(), "root");
	EXPECT_LOAD(load);

	if (video && video != stage.primary) {
		/* What counts is what is read, however large it is shown. */
		put(video, stage_surface(layout_yuv(video), 128, 96, SMOOTH, 1), 0, 0)->view.dst =
			(struct rect){ 0, 0, 72, 56 };
		EXPECT_SHOWN();
		EXPECT_LOAD(load + load_of(stage.screen, 128 * 96 * 1.5));
	}

	stage_clear();
	EXPECT_SHOWN();
	EXPECT_LOAD(0.0);
}

TEST_STAGED(budget_is_for_all_ports)
{
	const struct screen *last = &stage.card.screens[stage.card.count - 1];
	double load = load_of_backdrops();
	struct scene full = stage.wanted;

	take_off(primary_of(last));
	EXPECT_SHOWN();

	NEED(set_budget(floor(load * 0.99)), "root");
	stage.wanted = full;
	EXPECT_REFUSED(ENOSPC, "MiB/s");

	/* Nobody is kept from getting back under it. */
	EXPECT_TRUE(set_budget(ceil(load * 1.01)));
	EXPECT_SHOWN();
	EXPECT_TRUE(set_budget(1));
	stage_clear();
	EXPECT_SHOWN();

	EXPECT_TRUE(set_budget(0));
}

TEST_STAGED(budget_in_the_device_tree)
{
	double room = setting("TREE_BUDGET", 0) - load_of_backdrops();

	NEED(room > 0, "a budget in the tree");

	/* Adds planes until it is spent. */
	for_each_window(plane) {
		if (plane == stage.primary)
			continue;

		put(plane, stage_surface(layout_opaque(plane), 64, 48, NOISE, 1), plane->index, 0);
		room -= load_of(stage.screen, 64 * 48 * 4);
		if (room < 0)
			break;
		EXPECT_SHOWN();
	}

	EXPECT_REFUSED(ENOSPC, "MiB/s");
}

TEST_STAGED(more_than_the_clock_can_scale)
{
	const drmModeModeInfo *mode = &stage.screen->mode;
	int width = stage.width < 512 ? stage.width : 512;
	struct view *view;

	/* At an eighth of its size, each line takes two of the source, at two pixels a cycle. */
	NEED(is_vop2(stage.primary), "VOP 2");
	NEED(8LL * width * mode->clock / mode->htotal > FASTEST_ACLK_KHZ, "a fast screen");

	view = &put(stage.primary,
		    stage_surface(layout_opaque(stage.primary), 8 * width, 128, FLAT, 0), 0,
		    0)->view;
	view->dst = (struct rect){ 0, 0, width, 16 };
	EXPECT_REFUSED(ENOSPC, "aclk");

	view->src = (struct rect){ 0, 0, 2 * width, 16 };
	EXPECT_SHOWN();
}

TEST_HARNESS_MAIN
