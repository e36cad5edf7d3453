// SPDX-License-Identifier: GPL-2.0-only
/* What the ports of VOP 2 share: windows, the layer selection and the gamma table. */

#include "support/staged.h"

#define BOTH_SCREENS()							\
	const struct screen *screens = stage.card.screens;		\
									\
	NEED(stage.card.count > 1 && is_vop2(stage.primary), "two ports of VOP 2")

static bool is_shared(const struct plane *plane)
{
	const struct screen *screens = stage.card.screens;
	uint32_t both = 1 << screens[0].crtc_index | 1 << screens[1].crtc_index;

	return (plane->crtcs & both) == both;
}

static struct layer *put_on(const struct screen *screen, const struct plane *plane, int step)
{
	const struct surface *surface = stage_surface(layout_opaque(plane), 48, 32, NOISE,
						      plane->index);
	struct layer *layer = put(plane, surface, 4 + 8 * step, 20 - 6 * step);

	layer->screen = screen;
	return layer;
}

TEST_STAGED(window_moves_between_running_ports)
{
	int tried = 0;

	BOTH_SCREENS();

	for_each_window(plane) {
		for (int i = 0; is_shared(plane) && i < 3; i++, tried++) {
			put_on(&screens[i % 2], plane, i);
			EXPECT_SHOWN();

			put_on(&screens[!(i % 2)], plane, i);
			EXPECT_ANSWER(-EINVAL);

			take_off(plane);
			EXPECT_SHOWN();
		}
	}

	NEED(tried, "shared windows");
}

/* The window is still live on the first port, which latches only when the fault ends. */
TEST_STAGED(window_moves_before_its_old_port_has_let_go)
{
	uint32_t flags = DRM_MODE_ATOMIC_NONBLOCK | DRM_MODE_PAGE_FLIP_EVENT;
	const struct plane *plane = NULL;
	int fd = stage.card.fd;

	BOTH_SCREENS();

	for_each_window(window)
		plane = is_shared(window) ? window : plane;
	NEED(plane, "shared windows");

	for (int i = 0; i < 20; i++) {
		drmModeAtomicReq *off;
		int ret;

		put_on(&screens[i % 2], plane, 1);
		EXPECT_SHOWN();

		take_off(plane);
		off = stage_request();
		stage_assume();

		model_ask("fault latch-late on");
		EXPECT_EQ(0, commit(fd, off, flags, NULL));
		put_on(&screens[!(i % 2)], plane, 2);
		ret = commit(fd, stage_request(), flags, NULL);
		wait_for_frames(&screens[0], i % 3);
		model_ask("fault latch-late off");

		ASSERT_TRUE(wait_for_flip(fd, NULL, NULL));
		if (ret) {
			EXPECT_EQ(-EBUSY, ret);
			EXPECT_SHOWN();
		} else {
			ASSERT_TRUE(wait_for_flip(fd, NULL, NULL));
			stage_sent();
		}
	}
}

/* Deals the windows out, until each port has a plane in every layer. */
static void fill_both(const struct screen *screens)
{
	stage_clear();

	for (int s = 0; s < 2; s++) {
		unsigned int count = 0;

		for (int shared = 0; shared < 2; shared++)
			for_each_window_of(plane, &screens[s])
				if (is_shared(plane) == shared && !layer_of(plane)->screen &&
				    count < layers_of(&screens[s]))
					put_on(&screens[s], plane, count++);
	}
}

TEST_STAGED(both_ports_restack_in_one_commit)
{
	BOTH_SCREENS();

	fill_both(screens);
	for (int round = 0; round < 24; round++) {
		for (unsigned int i = 0; i < stage.plane_count; i++) {
			const struct plane *plane = &stage.planes[i];

			if (layer_of(plane)->screen)
				layer_of(plane)->zpos = (i * (1 + round / 4) + round) %
							(plane->top_zpos + 1);
		}
		EXPECT_SHOWN();
	}
}

TEST_STAGED(one_port_restacks_while_the_other_is_off)
{
	BOTH_SCREENS();

	fill_both(screens);
	EXPECT_SHOWN();

	for (int s = 0; s < 2; s++) {
		stage.wanted.ports[s].off = true;
		EXPECT_SHOWN();

		for (unsigned int i = 0; i < stage.plane_count; i++) {
			const struct plane *plane = &stage.planes[i];

			if (layer_of(plane)->screen)
				layer_of(plane)->zpos = plane->top_zpos - layer_of(plane)->zpos;
		}
		EXPECT_SHOWN();

		stage.wanted.ports[s].off = false;
		EXPECT_SHOWN();
	}
}

TEST_STAGED(window_leaves_a_port_that_is_off)
{
	int tried = 0;

	BOTH_SCREENS();

	for_each_window(plane) {
		if (!is_shared(plane))
			continue;

		stage_reset();
		put_on(&screens[tried % 2], plane, 0);
		EXPECT_SHOWN();
		stage.wanted.ports[tried % 2].off = true;
		EXPECT_SHOWN();
		take_off(plane);
		EXPECT_SHOWN();
		put_on(&screens[++tried % 2], plane, 1);
		EXPECT_SHOWN();
		stage.wanted.ports[!(tried % 2)].off = false;
		EXPECT_SHOWN();
	}

	NEED(tried, "shared windows");
}

TEST_STAGED(one_gamma_table_for_all_ports)
{
	struct port *ports = stage.wanted.ports;

	BOTH_SCREENS();
	NEED(!is_rk3588() && !is_rk3576(), "a shared gamma table");

	for (int s = 0; s < 2; s++) {
		ports[screens[s].index].look.gamma = s ? GAMMA_HALF_BLUE : GAMMA_CURVES;
		EXPECT_SHOWN();

		ports[!s].look.gamma = GAMMA_HALF_BLUE;
		EXPECT_REFUSED(EINVAL, "");

		ports[s].look.gamma = GAMMA_NONE;
		EXPECT_SHOWN_OR_REFUSED();

		ports[!s].look.gamma = GAMMA_NONE;
		EXPECT_SHOWN();
	}
}

TEST_STAGED(a_gamma_table_for_each_port)
{
	struct port *ports = stage.wanted.ports;

	BOTH_SCREENS();
	NEED(is_rk3588() || is_rk3576(), "gamma tables of their own");

	for (int i = 0; i < 8; i++) {
		ports[screens[i % 2].index].look.gamma = (i / 2 + i % 2 + 1) % GAMMA_TREE;
		EXPECT_SHOWN();
	}
}

TEST_HARNESS_MAIN
