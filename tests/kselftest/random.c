// SPDX-License-Identifier: GPL-2.0-only
/*
 * Random changes to the scene, most of them sensible. Each that is accepted has to give the right
 * picture, and each that is refused to write no register. SEED and COMMITS choose the run.
 */

#include "support/staged.h"

#define SURFACE_WIDTH	128
#define SURFACE_HEIGHT	64
#define BURST		6

static uint64_t state;

/* SplitMix64, so that a seed means the same with any C library. */
static uint32_t below(uint32_t limit)
{
	uint64_t bits = state += 0x9e3779b97f4a7c15;

	bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
	bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
	return (uint32_t)(bits >> 32) % limit;
}

static bool one_in(uint32_t count)
{
	return !below(count);
}

/* Usually a multiple of @step. */
static int between(int least, int most, int step)
{
	int value = least + below(most - least + 1);

	return one_in(6) || (value & -step) < least ? value : value & -step;
}

static const struct screen *any_screen(uint32_t crtcs)
{
	for (int tries = 0; tries < 20; tries++) {
		const struct screen *screen = &stage.card.screens[below(stage.card.count)];

		if (crtcs & 1 << screen->crtc_index)
			return screen;
	}

	return NULL;
}

/* Plain RGB can be cut anywhere. */
static int step_of(const struct view *view)
{
	return view->texture.afbc || format_of(view->texture.fourcc)->yuv ? 8 : 1;
}

static void draw(struct layer *layer, const struct layout *layout, enum pattern pattern)
{
	layer->surface = stage_surface(layout, SURFACE_WIDTH, SURFACE_HEIGHT, pattern, 1);
	layer->view.texture = layer->surface->texture;
}

static void change_buffer(const struct plane *plane, struct layer *layer)
{
	const struct layout *layout = &plane->layouts[below(plane->layout_count)];

	/* Drawing is slow, and modifiers differ in little. */
	if (one_in(4))
		layout = layout_with_alpha(plane);
	else if (!one_in(8))
		layout = layout_with(plane, layout->fourcc);

	draw(layer, layout, one_in(4) ? SMOOTH : NOISE);
}

static void change_source(const struct plane *plane, struct layer *layer)
{
	int step = step_of(&layer->view), small = plane->window != plane && !is_win1(plane) ? 4 : 1;
	struct rect src;

	src.width = between(4, SURFACE_WIDTH * 3 / 4 / small, step);
	src.height = between(4, SURFACE_HEIGHT / small, step);
	src.x = between(0, SURFACE_WIDTH - src.width, step);
	src.y = between(0, SURFACE_HEIGHT - src.height, step);
	crop(&layer->view, src);
}

static void change_place(const struct plane *plane, struct layer *layer)
{
	const drmModeModeInfo *mode = &layer->screen->mode;
	struct rect *dst = &layer->view.dst;
	int step = plane->type == DRM_PLANE_TYPE_CURSOR ? 1 : step_of(&layer->view);

	dst->x = between(-dst->width / 4 - 8, mode->hdisplay - dst->width / 2, step);
	dst->y = between(-dst->height / 4 - 8, mode->vdisplay - dst->height / 2, step);
}

static void change_scale(const struct plane *plane, struct layer *layer)
{
	struct view *view = &layer->view;
	int range = one_in(4) ? 9 : 2;

	crop(view, view->src);
	if (largest_scale(plane) == 1 && !one_in(8))
		return;

	if (!one_in(4))
		view->dst.width = between(view->dst.width / range + 1, 2 * view->dst.width, 2);
	if (!one_in(4))
		view->dst.height = between(view->dst.height / range + 1, 2 * view->dst.height, 1);
}

static void change_rotation(const struct plane *plane, struct layer *layer)
{
	uint32_t turn = plane->rotations & 1 << below(4) ?: DRM_MODE_ROTATE_0;

	layer->view.rotation = turn | (plane->rotations & below(4) * DRM_MODE_REFLECT_X);
	crop(&layer->view, layer->view.src);
}

static void change_depth(const struct plane *plane, struct layer *layer)
{
	if (offers(plane, P_ZPOS) && !(plane->object.properties[P_ZPOS]->flags &
				       DRM_MODE_PROP_IMMUTABLE))
		layer->zpos = below(plane->top_zpos + 1);
}

static void change_blending(const struct plane *plane, struct layer *layer)
{
	enum blend blend = below(BLENDS);

	if (offers(plane, P_ALPHA))
		layer->view.alpha = one_in(2) ? OPAQUE : below(OPAQUE);
	if (plane->blends[blend] != NOT_OFFERED)
		layer->view.blend = blend;
}

static void change_colour(const struct plane *plane, struct layer *layer)
{
	enum encoding encoding = below(ENCODINGS);

	if (plane->encodings[encoding] != NOT_OFFERED) {
		layer->view.encoding = encoding;
		layer->view.range = one_in(encoding == BT601 ? 2 : 8) ? FULL : LIMITED;
	}
	if (offers(plane, P_KEY))
		layer->view.key = one_in(2) ? KEY_ON | KEY_COLOUR : 0;
}

static void (*const changes[])(const struct plane *plane, struct layer *layer) = {
	change_buffer, change_source, change_place,
	change_depth, change_blending, change_rotation, change_scale, change_colour,
};

#define NEEDED_CHANGES	3

static void switch_on(const struct plane *plane, struct layer *layer)
{
	layer->screen = layer_of(plane->window)->screen ?: any_screen(plane->crtcs);

	for (size_t i = 0; layer->screen && i < ARRAY_SIZE(changes); i++)
		if (i < NEEDED_CHANGES || one_in(3))
			changes[i](plane, layer);
}

/* Areas come on in order. */
static const struct plane *any_plane(void)
{
	const struct plane *chosen = &stage.planes[below(stage.plane_count)];

	if (chosen->window != chosen && one_in(2))
		return any_plane();

	for (const struct plane *plane = stage.planes; plane < chosen; plane++)
		if (plane->window == chosen->window && !layer_of(plane)->screen)
			return plane;

	return chosen;
}

static void change_plane(void)
{
	const struct plane *plane = any_plane();
	struct layer *layer = layer_of(plane);

	if (!layer->screen) {
		switch_on(plane, layer);
	} else if (one_in(5)) {
		for (unsigned int i = plane->index; i < stage.plane_count; i++)
			if (stage.planes[i].window == plane->window)
				take_off(&stage.planes[i]);
	} else {
		changes[below(ARRAY_SIZE(changes))](plane, layer);
	}
}

static void change_port(void)
{
	unsigned int index = below(stage.card.count);
	struct port *port = &stage.wanted.ports[index];

	/* Tables cost the comparison its exactness, and a dark screen shows nothing. */
	if (port->off || port->look.gamma || port->look.cubic) {
		port->off = false;
		port->look.gamma = GAMMA_NONE;
		port->look.cubic = CUBIC_NONE;
	} else if (one_in(12)) {
		port->off = true;
	} else if (one_in(8) && stage.crtcs[index].properties[P_GAMMA]) {
		port->look.gamma = 1 + below(2);
	} else if (one_in(8) && stage.crtcs[index].properties[P_CUBIC]) {
		port->look.cubic = 1 + below(2);
	} else {
		port->look.background = one_in(2) ? below(1 << 24) : 0;
	}
}

/* A Cluster's win1 shares only the place in the stack and the modifier, and allows no turn. */
static void match_win1(const struct plane *plane, struct layer *win1, const struct layer *win0)
{
	struct layout layout = { win0->view.texture.fourcc, win0->surface->modifier };

	for_each_layout(own, plane)
		if (own->fourcc == win1->view.texture.fourcc && own->modifier == layout.modifier)
			layout = *own;

	draw(win1, &layout, win1->view.texture.pattern);
	win1->zpos = win0->zpos;
	if ((win0->view.rotation | win1->view.rotation) &
	    (DRM_MODE_ROTATE_90 | DRM_MODE_ROTATE_270))
		take_off(plane);
}

static void match_areas_to_windows(void)
{
	for (unsigned int i = 0; i < stage.plane_count; i++) {
		const struct layer *window = layer_of(stage.planes[i].window);
		struct layer *area = &stage.wanted.layers[i], own = *area;

		if (!area->screen || !window->screen)
			continue;

		if (is_win1(&stage.planes[i])) {
			match_win1(&stage.planes[i], area, window);
			continue;
		}

		*area = *window;
		area->view.src = own.view.src;
		area->view.dst = own.view.dst;
		if (format_of(own.view.texture.fourcc)->yuv ==
		    format_of(window->view.texture.fourcc)->yuv) {
			area->surface = own.surface;
			area->view.texture = own.view.texture;
		}
	}
}

/* Scaled noise could look like anything, and which pixels a key then takes is not defined. */
static void smooth_what_is_scaled(void)
{
	for (unsigned int i = 0; i < stage.plane_count; i++) {
		struct layer *layer = &stage.wanted.layers[i];
		struct view *view = &layer->view, plain = *view;

		crop(&plain, plain.src);
		if (plain.dst.width == view->dst.width && plain.dst.height == view->dst.height)
			continue;

		draw(layer, &(struct layout){ view->texture.fourcc, layer->surface->modifier },
		     SMOOTH);
		view->key = 0;
	}
}

static void change_scene(void)
{
	do {
		stage.wanted = stage.shown;
		do {
			if (one_in(8))
				change_port();
			else
				change_plane();
		} while (one_in(3));
		if (!one_in(8))
			match_areas_to_windows();
		smooth_what_is_scaled();
	} while (!memcmp(&stage.wanted, &stage.shown, sizeof(stage.shown)));
}

/* The legacy call shows all of the buffer at its own size, and keeps the other properties. */
static int move_cursor(const struct plane *plane)
{
	struct layer *layer = layer_of(plane);
	const struct screen *screen = layer->screen;
	struct view *view = &layer->view;
	int ret;

	view->src = (struct rect){ 0, 0, SURFACE_WIDTH, SURFACE_HEIGHT };
	view->dst = view->src;
	view->dst.x = between(-SURFACE_WIDTH - 20, screen->mode.hdisplay + 20, 2);
	view->dst.y = between(-SURFACE_HEIGHT - 20, screen->mode.vdisplay + 20, 2);

	ret = drmModeMoveCursor(stage.card.fd, screen->crtc, view->dst.x, view->dst.y);
	if (!ret)
		stage_assume();

	return ret;
}

static const struct plane *any_lit_cursor(void)
{
	for (unsigned int i = 0; i < stage.plane_count; i++) {
		const struct screen *screen = stage.shown.layers[i].screen;

		if (stage.planes[i].type == DRM_PLANE_TYPE_CURSOR && screen &&
		    !stage.shown.ports[screen->index].off)
			return &stage.planes[i];
	}

	return NULL;
}

static int send_without_waiting(void)
{
	uint32_t flags = DRM_MODE_ATOMIC_NONBLOCK | DRM_MODE_ATOMIC_ALLOW_MODESET;
	int ret;

	while ((ret = commit(stage.card.fd, stage_request(), flags, NULL)) == -EBUSY)
		usleep(200);
	if (!ret)
		stage_assume();

	return ret;
}

/* Commits on one port overtake those on another, and cursor moves overtake all. */
static int hurry(void)
{
	drmModeAtomicReq *last = drmModeAtomicAlloc();
	int ret = 0;

	for (int i = 0; i < BURST && (!ret || is_refusal(ret)); i++) {
		const struct plane *cursor = any_lit_cursor();

		stage.wanted = stage.shown;
		if (cursor && one_in(2)) {
			ret = move_cursor(cursor);
		} else {
			change_scene();
			ret = send_without_waiting();
		}
	}

	/* This one changes nothing, and returns when they are through. */
	for (unsigned int i = 0; i < stage.card.count; i++)
		request_set(last, stage.card.fd, stage.crtcs[i].id, "ACTIVE",
			    !stage.shown.ports[i].off);
	ret = commit(stage.card.fd, last, 0, NULL) ?: ret;

	stage_record();
	return ret;
}

TEST_STAGED(random_commits_that_do_not_wait)
{
	state = ~setting("SEED", 1);

	for (int i = 0; i < setting("COMMITS", 2000) / 2 / BURST; i++) {
		int answer = hurry();

		ASSERT_TRUE(!answer || is_refusal(answer))
			TH_LOG("burst %d gave %d: %s", i, answer, stage_describe());
	}
}

TEST_STAGED(random_commits)
{
	int commits = setting("COMMITS", 2000), accepted = 0, shown[MAX_PLANES] = { };

	state = setting("SEED", 1);
	for (int i = 0; i < commits; i++) {
		int answer;

		change_scene();
		answer = stage_commit();
		ASSERT_TRUE(!answer || is_refusal(answer))
			TH_LOG("commit %d gave %d: %s", i, answer, stage_describe());

		if (answer && getenv("REASONS"))
			TH_LOG("commit %d gave %d: %s", i, answer, stage_describe());

		accepted += !answer;
		for (unsigned int p = 0; p < stage.plane_count; p++)
			shown[stage.planes[p].window->index] += !!stage.shown.layers[p].screen;
	}

	TH_LOG("%d of %d commits were accepted", accepted, commits);
	EXPECT_GE(accepted, commits / 2);
	EXPECT_LT(accepted, commits);
	for_each_window(plane) {
		EXPECT_GE(shown[plane->index], commits / 20)
			TH_LOG("%s was hardly ever on", plane->name);
	}
}

TEST_HARNESS_MAIN
