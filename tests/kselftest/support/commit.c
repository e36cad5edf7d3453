// SPDX-License-Identifier: GPL-2.0-only
/* From a scene to the properties that differ, and their commit. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "stage.h"

#define MAX_CUBE_SIDE	17
#define CUBE_WHITE	0xfff
/* The driver switches an idle interrupt off after 250 ms, which is a write. */
#define QUIET_NS	200000000

/* Where set() puts what differs. Without a request, it takes the values as committed. */
static drmModeAtomicReq *pending;
static bool not_offered;

static void set(struct object *object, enum property_name name, uint64_t value, bool is_default)
{
	if (!object->properties[name])
		not_offered |= !is_default;
	else if (!pending)
		object->values[name] = value;
	else if (object->values[name] != value)
		drmModeAtomicAddProperty(pending, object->id, object->properties[name]->prop_id,
					 value);
}

static void set_choice(struct object *object, enum property_name name, const uint64_t *values,
		       unsigned int choice)
{
	if (values[choice] == NOT_OFFERED)
		not_offered |= choice || object->properties[name];
	else
		set(object, name, values[choice], false);
}

/* For 16-bit formats the property takes an RGB565 value. */
static uint32_t key_value(const struct view *view)
{
	uint32_t key = view->key;

	if (!key || format_of(view->texture.fourcc)->bits[0] >= 8)
		return key;

	return (key & KEY_ON) | (key >> 8 & 0xf800) | (key >> 5 & 0x07e0) | (key >> 3 & 0x001f);
}

static void set_layer(struct plane *plane, const struct layer *layer)
{
	const struct view *view = &layer->view;
	const int64_t place[] = {
		view->src.x << 16, view->src.y << 16, view->src.width << 16, view->src.height << 16,
		view->dst.x, view->dst.y, view->dst.width, view->dst.height,
	};
	struct object *object = &plane->object;

	set(object, P_FB_ID, layer->screen ? layer->surface->fb : 0, false);
	set(object, P_CRTC_ID, layer->screen ? layer->screen->crtc : 0, false);
	for (int i = 0; layer->screen && i < 8; i++)
		set(object, P_SRC_X + i, place[i], false);

	set(object, P_ZPOS, layer->zpos, layer->zpos == plane->first_zpos);
	set(object, P_ALPHA, view->alpha, view->alpha == OPAQUE);
	set(object, P_ROTATION, view->rotation, view->rotation == DRM_MODE_ROTATE_0);
	set(object, P_KEY, key_value(view), !view->key);
	set_choice(object, P_BLEND, plane->blends, view->blend);
	set_choice(object, P_ENCODING, plane->encodings, view->encoding);
	set_choice(object, P_RANGE, plane->ranges, view->range);
}

static struct drm_color_lut lut_entry(const double *colour, int white)
{
	return (struct drm_color_lut){
		.red = colour[RED] * white + 0.5,
		.green = colour[GREEN] * white + 0.5,
		.blue = colour[BLUE] * white + 0.5,
	};
}

static uint32_t gamma_blob(unsigned int screen, enum gamma gamma)
{
	static uint32_t blobs[MAX_SCREENS][GAMMA_TREE];
	size_t size = stage.crtcs[screen].values[P_GAMMA_SIZE];
	struct drm_color_lut *table;
	double colour[3];

	if (!gamma || !size || blobs[screen][gamma])
		return blobs[screen][gamma];

	table = calloc(size, sizeof(*table));
	for (size_t i = 0; i < size; i++) {
		for (int channel = RED; channel <= BLUE; channel++)
			colour[channel] = gamma_level(gamma, channel, i / (size - 1.0));
		table[i] = lut_entry(colour, 0xffff);
	}

	drmModeCreatePropertyBlob(stage.card.fd, table, size * sizeof(*table),
				  &blobs[screen][gamma]);
	free(table);
	return blobs[screen][gamma];
}

static uint32_t cubic_blob(unsigned int screen, enum cubic cubic)
{
	static struct drm_color_lut table[MAX_CUBE_SIDE * MAX_CUBE_SIDE * MAX_CUBE_SIDE];
	static uint32_t made[MAX_SCREENS][CUBIC_FOLD + 1];
	int side = stage.crtcs[screen].values[P_CUBIC_SIZE] == 9 * 9 * 9 ? 9 : MAX_CUBE_SIDE;
	size_t size = side * side * side;
	uint32_t *blobs = made[screen];

	if (!cubic || blobs[cubic])
		return blobs[cubic];

	for (size_t i = 0; i < size; i++) {
		double in[3], out[3];

		/* Red changes fastest. */
		for (int channel = RED, rest = i; channel <= BLUE; channel++, rest /= side)
			in[channel] = rest % side / (side - 1.0);
		cubic_colour(cubic, in, out);
		table[i] = lut_entry(out, CUBE_WHITE);
	}

	drmModeCreatePropertyBlob(stage.card.fd, table, size * sizeof(*table), &blobs[cubic]);
	return blobs[cubic];
}

static void set_port(unsigned int screen, const struct port *port)
{
	struct object *crtc = &stage.crtcs[screen], *connector = &stage.connectors[screen];
	const struct look *look = &port->look;

	set(crtc, P_ACTIVE, !port->off, false);
	set(crtc, P_BACKGROUND, look->background, !look->background);
	set(crtc, P_GAMMA, gamma_blob(screen, look->gamma), !look->gamma);
	set(crtc, P_CUBIC, cubic_blob(screen, look->cubic), !look->cubic);
	for (int i = 0; i < KNOBS; i++)
		set(connector, P_BRIGHTNESS + i, port->knobs[i], port->knobs[i] == NEUTRAL);
	for (int i = 0; i < SIDES; i++)
		set(connector, P_LEFT + i, look->margins[i], !look->margins[i]);
}

static void set_scene(drmModeAtomicReq *request)
{
	pending = request;
	not_offered = false;
	for (unsigned int i = 0; i < stage.plane_count; i++)
		set_layer(&stage.planes[i], &stage.wanted.layers[i]);
	for (unsigned int i = 0; i < stage.card.count; i++)
		set_port(i, &stage.wanted.ports[i]);
}

drmModeAtomicReq *stage_request(void)
{
	set_scene(drmModeAtomicAlloc());
	return pending;
}

void stage_assume(void)
{
	set_scene(NULL);
	stage.shown = stage.wanted;
}

void stage_sent(void)
{
	stage_assume();
	stage_record();
}

/* Nothing but switching a screen may need a modeset. */
static uint32_t commit_flags(void)
{
	for (unsigned int i = 0; i < stage.card.count; i++)
		if (stage.wanted.ports[i].off != stage.shown.ports[i].off)
			return DRM_MODE_ATOMIC_ALLOW_MODESET;

	return 0;
}

/* Checks the request, and if that fails commits it too, to see it fail in the same way. */
static int rehearse(drmModeAtomicReq *request, uint32_t flags)
{
	int ret = drmModeAtomicCommit(stage.card.fd, request, flags | DRM_MODE_ATOMIC_TEST_ONLY,
				      NULL);

	if (ret && drmModeAtomicCommit(stage.card.fd, request, flags, NULL) != ret) {
		printf("# the check said %d, and the commit did not\n", ret);
		return -EPROTO;
	}

	return ret;
}

/* On a second CPU, an earlier interrupt may still be in hand. */
static bool can_watch(void)
{
	static long cpus;

	if (!cpus)
		cpus = sysconf(_SC_NPROCESSORS_ONLN);

	return have_model() && cpus == 1;
}

/* Acknowledging an interrupt is a write too, so the models raise none meanwhile. */
static int rehearse_watched(drmModeAtomicReq *request, uint32_t flags)
{
	int64_t start = now_ns();
	uint64_t writes, sequence;
	int ret;

	for (unsigned int i = 0; i < stage.card.count; i++)
		drmCrtcGetSequence(stage.card.fd, stage.card.screens[i].crtc, &sequence, NULL);

	model_ask("fault vblank-lost on");
	writes = model_counter("vop_writes");
	ret = rehearse(request, flags);
	writes = model_counter("vop_writes") - writes;
	model_ask("fault vblank-lost off");

	if (writes && now_ns() - start < QUIET_NS) {
		printf("# %d registers were written for an answer of %d\n", (int)writes, ret);
		return -EPROTO;
	}

	return ret;
}

int stage_commit(void)
{
	drmModeAtomicReq *request = stage_request();
	uint32_t flags = commit_flags();
	int ret = -ENOENT;

	if (!not_offered)
		ret = can_watch() ? rehearse_watched(request, flags) : rehearse(request, flags);

	if (!ret && drmModeAtomicCommit(stage.card.fd, request, flags, NULL)) {
		printf("# the check passed, and the commit said %d\n", -errno);
		ret = -EPROTO;
	}

	drmModeAtomicFree(request);
	if (ret)
		stage_record();
	else
		stage_sent();

	return ret;
}

const char *stage_reason(void)
{
	drmModeAtomicReq *request = stage_request();

	log_listen();
	commit(stage.card.fd, request, commit_flags() | DRM_MODE_ATOMIC_TEST_ONLY, NULL);
	return log_heard();
}
