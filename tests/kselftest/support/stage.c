// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "stage.h"

#define MAX_SURFACES	1024

struct stage stage;

const struct surface *stage_surface(const struct layout *layout, int width, int height,
				    enum pattern pattern, uint32_t seed)
{
	struct texture texture = { layout->fourcc, pattern, seed, !!layout->modifier };
	static struct surface made[MAX_SURFACES];
	struct surface *surface;

	for (surface = made; surface->fb; surface++)
		if (surface->modifier == layout->modifier && surface->width == width &&
		    surface->height == height &&
		    !memcmp(&surface->texture, &texture, sizeof(texture)))
			return surface;

	if (surface == made + MAX_SURFACES - 1)
		errx(1, "too many surfaces");

	*surface = (struct surface){
		.texture = texture, .modifier = layout->modifier, .width = width, .height = height,
	};
	surface_create(stage.card.fd, surface);
	return surface;
}

void take_off(const struct plane *plane)
{
	*layer_of(plane) = (struct layer){
		.zpos = plane->first_zpos,
		.view = { .alpha = OPAQUE, .rotation = DRM_MODE_ROTATE_0 },
	};
}

struct layer *put(const struct plane *plane, const struct surface *surface, int x, int y)
{
	struct layer *layer = layer_of(plane);

	take_off(plane);
	layer->screen = stage.screen;
	layer->surface = surface;
	layer->view.texture = surface->texture;
	/* Nothing converts from one YUV to another. */
	if (stage.port->look.link == LINK_BT1120 && format_of(surface->texture.fourcc)->yuv)
		layer->view.encoding = BT709;
	layer->view.src = (struct rect){ 0, 0, surface->width, surface->height };
	layer->view.dst = (struct rect){ x, y, surface->width, surface->height };
	return layer;
}

const struct plane *primary_of(const struct screen *screen)
{
	const struct plane *plane = stage.planes;

	while (plane->object.id != screen->plane)
		plane++;

	return plane;
}

const struct plane *next_window(const struct plane *plane, const struct screen *screen)
{
	for (unsigned int i = plane ? plane->index + 1 : 0; i < stage.plane_count; i++) {
		plane = &stage.planes[i];
		if (plane->window == plane && plane->crtcs & 1 << screen->crtc_index)
			return plane;
	}

	return NULL;
}

const struct plane *window_for_video(void)
{
	for_each_window(plane)
		if (plane->type != DRM_PLANE_TYPE_CURSOR && layout_with(plane, DRM_FORMAT_NV12))
			return plane;

	return NULL;
}

/* By default, a port of VOP 2 has an even share of the layers. On RK3576 it has its own four. */
unsigned int layers_of(const struct screen *screen)
{
	unsigned int windows = 0, share = is_rk3576() ? 4 : (is_rk3588() ? 8 : 6) / stage.card.count;
	bool shares = false;

	for (const struct plane *plane = NULL; (plane = next_window(plane, screen)); windows++)
		shares |= plane->crtcs != 1U << screen->crtc_index;

	if (screen == stage.screen)
		share = setting("LAYERS", share);

	return shares && share < windows ? share : windows;
}

int setting(const char *name, int otherwise)
{
	return getenv(name) ? atoi(getenv(name)) : otherwise;
}

void stage_clear(void)
{
	int link = setting("LINK", 0);

	for (unsigned int i = 0; i < stage.plane_count; i++)
		take_off(&stage.planes[i]);

	for (unsigned int i = 0; i < stage.card.count; i++) {
		const struct screen *screen = &stage.card.screens[i];
		struct port *port = &stage.wanted.ports[i];

		*port = (struct port){
			.look = { .width = screen->mode.hdisplay, .height = screen->mode.vdisplay },
			.knobs = { NEUTRAL, NEUTRAL, NEUTRAL, NEUTRAL },
		};
		if (link && !strcmp(panel_name(screen), "rgb"))
			port->look.link = link == 656 ? LINK_BT656 : LINK_BT1120;
	}
}

void stage_reset(void)
{
	stage_clear();

	for (unsigned int i = 0; i < stage.card.count; i++) {
		const struct screen *screen = &stage.card.screens[i];
		const struct plane *primary = primary_of(screen);

		put(primary, stage_surface(layout_opaque(primary), screen->mode.hdisplay,
					   screen->mode.vdisplay, NOISE, 100 + i),
		    0, 0)->screen = screen;
	}
}

bool stage_open(const char *test)
{
	unsigned int chosen = setting("SCREEN", 0);
	drmModeAtomicReq *request;
	int fd;

	if (!card_open(&stage.card) || chosen >= stage.card.count)
		return false;

	fd = stage.card.fd;
	stage.test = test;
	stage.plane_count = planes_read(fd, stage.planes);
	stage.screen = &stage.card.screens[chosen];
	stage.primary = primary_of(stage.screen);
	stage.port = &stage.wanted.ports[chosen];
	stage.width = stage.screen->mode.hdisplay;
	stage.height = stage.screen->mode.vdisplay;

	for (unsigned int i = 0; i < stage.card.count; i++) {
		object_read(fd, stage.card.screens[i].crtc, &stage.crtcs[i]);
		object_read(fd, stage.card.screens[i].connector, &stage.connectors[i]);
	}

	stage_reset();
	request = stage_request();
	for (unsigned int i = 0; i < stage.card.count; i++) {
		const struct screen *screen = &stage.card.screens[i];
		uint32_t mode;

		drmModeCreatePropertyBlob(fd, &screen->mode, sizeof(screen->mode), &mode);
		request_set(request, fd, screen->connector, "CRTC_ID", screen->crtc);
		request_set(request, fd, screen->crtc, "MODE_ID", mode);
	}

	if (commit(fd, request, DRM_MODE_ATOMIC_ALLOW_MODESET, NULL))
		err(1, "cannot light the screens");

	stage_sent();
	return true;
}

void stage_close(void)
{
	if (!stage.test)
		return;

	stage_reset();
	if (commit(stage.card.fd, stage_request(), DRM_MODE_ATOMIC_ALLOW_MODESET, NULL))
		err(1, "cannot restore the screens");
}
