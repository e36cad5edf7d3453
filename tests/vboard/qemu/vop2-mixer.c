// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP2's overlay: the mixers of the clusters, the layers, the HDR path and the background. */

#include "qemu/osdep.h"
#include "vop2-internal.h"

enum { SRC_COLOUR, DST_COLOUR, SRC_ALPHA, DST_ALPHA };
enum { BLEND_GLOBAL, BLEND_PIXEL, BLEND_BOTH, BLEND_MODES };
enum {
	FACTOR_ZERO, FACTOR_ONE, FACTOR_OTHER, FACTOR_OTHER_INVERSE, FACTOR_OWN, FACTOR_GLOBAL,
	FACTORS
};

/* One of a mixer's four registers. The alpha registers share the colour's global alpha. */
struct term {
	bool multiply, invert;
	uint8_t blend, factor, global;
};

struct mixer {
	bool enabled;
	struct term terms[MIX_WORDS];
	uint8_t black[3];
};

/* A rectangle of the screen. */
struct canvas {
	uint32_t x, y, width, height;
	struct rk_pixel *pixels;
};

static const struct rk_pixel nothing;
static const struct mixer no_mixer;

static struct mixer mixer_new(const struct rk_vop2_port *port, bool enabled)
{
	struct mixer mixer = { .enabled = enabled };

	if (vop2_overlay_in_yuv(port))
		memcpy(mixer.black, rk_yuv_black, sizeof(mixer.black));
	return mixer;
}

static struct mixer mixer_decode(const struct rk_vop2_port *port, unsigned int reg)
{
	const uint32_t *regs = &port->vop->live[reg];
	struct mixer mixer = mixer_new(port, FIELD_EX32(regs[SRC_COLOUR], MIX, ALPHA_EN));
	unsigned int offset = reg * 4;

	if (FIELD_EX32(regs[SRC_COLOUR], MIX, SWAP))
		rk_not_modelled(port->desc->name, "a mixer's swap of source and destination");
	for (int i = 0; mixer.enabled && i < MIX_WORDS; i++) {
		mixer.terms[i] = (struct term){
			.multiply = FIELD_EX32(regs[i], MIX, COLOUR_MODE),
			.invert = FIELD_EX32(regs[i], MIX, ALPHA_MODE),
			.blend = FIELD_EX32(regs[i], MIX, BLEND_MODE),
			.factor = FIELD_EX32(regs[i], MIX, FACTOR_MODE),
			.global = FIELD_EX32(regs[i % SRC_ALPHA], MIX, GLOBAL_ALPHA),
		};
		if (mixer.terms[i].blend >= BLEND_MODES || mixer.terms[i].factor >= FACTORS) {
			rk_violation(port->desc->name, "reserved mode in the mixer at 0x%x", offset);
			mixer.enabled = false;
		}
	}
	return mixer;
}

/* Its fields are those of a VOP 1 window's alpha register. */
static struct mixer background_mixer(const struct rk_vop2_port *port)
{
	uint32_t ctrl = port->vop->live[vop2_background_mixer(port)];
	struct mixer mixer = mixer_new(port, FIELD_EX32(ctrl, BG_MIX, ALPHA_EN));

	mixer.terms[SRC_COLOUR] = (struct term){
		.multiply = !FIELD_EX32(ctrl, BG_MIX, PREMULTIPLIED),
		.blend = FIELD_EX32(ctrl, BG_MIX, PER_PIXEL) ? BLEND_PIXEL : BLEND_GLOBAL,
		.factor = FACTOR_ONE,
		.global = FIELD_EX32(ctrl, BG_MIX, GLOBAL_ALPHA),
	};
	mixer.terms[DST_COLOUR].factor = FACTOR_OTHER_INVERSE;
	return mixer;
}

static inline uint8_t term_alpha(const struct term *term, const struct rk_pixel *pixel)
{
	uint8_t alpha = term->invert ? 0xff - pixel->alpha : pixel->alpha;

	if (!pixel->present)
		return 0;
	if (term->blend == BLEND_GLOBAL)
		return term->global;
	return term->blend == BLEND_PIXEL ? alpha : rk_multiply(alpha, term->global);
}

static inline uint8_t term_factor(const struct term *term, uint8_t own, uint8_t other)
{
	const uint8_t factors[FACTORS] = { 0, 0xff, other, 0xff - other, own, term->global };

	return factors[term->factor];
}

/* How much of a pixel's colour goes into the sum. */
static inline uint8_t term_share(const struct term *term, const struct rk_pixel *pixel,
				 uint8_t own, uint8_t other)
{
	uint8_t factor = pixel->present ? term_factor(term, own, other) : 0;

	return term->multiply ? rk_multiply(factor, own) : factor;
}

static inline int share_of(int value, uint8_t share)
{
	return value < 0 ? -rk_multiply(-value, share) : rk_multiply(value, share);
}

static inline struct rk_pixel mix(const struct mixer *mixer, const struct rk_pixel *src,
				  const struct rk_pixel *dst)
{
	const struct term *terms = mixer->terms;
	struct rk_pixel out = { .present = true };
	uint8_t as, ad, src_share, dst_share;

	if (!mixer->enabled || (!src->present && !dst->present))
		return src->present ? *src : *dst;

	as = term_alpha(&terms[SRC_COLOUR], src);
	ad = term_alpha(&terms[DST_COLOUR], dst);
	src_share = term_share(&terms[SRC_COLOUR], src, as, ad);
	dst_share = term_share(&terms[DST_COLOUR], dst, ad, as);
	if (src_share == 0xff && !dst_share) {
		out = *src;
	} else {
		for (int i = 0; i < 3; i++) {
			int black = mixer->black[i];
			int sum = black + share_of(src->colour[i] - black, src_share) +
				  share_of(dst->colour[i] - black, dst_share);

			out.colour[i] = CLAMP(sum, 0, 0xff);
		}
	}

	as = term_alpha(&terms[SRC_ALPHA], src);
	ad = term_alpha(&terms[DST_ALPHA], dst);
	out.alpha = MIN(rk_multiply(as, term_factor(&terms[SRC_ALPHA], as, ad)) +
			rk_multiply(ad, term_factor(&terms[DST_ALPHA], ad, as)), 0xff);
	return out;
}

/* Whether the mixer changes nothing where it has no source. Two alphas tell all factors apart. */
static bool mixer_passes(const struct mixer *mixer)
{
	for (int alpha = 0x55; alpha <= 0xff; alpha += 0xaa) {
		struct rk_pixel probe = { { 0xff, 0xff, 0xff }, alpha, true };
		struct rk_pixel out = mix(mixer, &nothing, &probe);

		if (memcmp(&out, &probe, sizeof(out)))
			return false;
	}
	return true;
}

static struct canvas canvas_new(uint32_t x, uint32_t y, uint32_t width, uint32_t height)
{
	return (struct canvas){
		x, y, width, height, g_new0(struct rk_pixel, (size_t)width * height),
	};
}

static size_t canvas_size(const struct canvas *canvas)
{
	return (size_t)canvas->width * canvas->height;
}

static struct canvas plane_canvas(const struct rk_plane *plane)
{
	return (struct canvas){
		plane->x, plane->y, plane->width, plane->height, rk_plane_render(plane),
	};
}

/* Mixes the source into the part of the destination that it covers, and frees it. */
static void draw(const struct mixer *mixer, struct canvas src, struct canvas *dst)
{
	const struct rk_pixel *from = src.pixels;

	for (size_t y = src.y - dst->y; y < src.y - dst->y + src.height; y++) {
		struct rk_pixel *to = &dst->pixels[y * dst->width + src.x - dst->x];

		for (uint32_t x = 0; x < src.width; x++)
			to[x] = mix(mixer, from++, &to[x]);
	}
	g_free(src.pixels);
}

/* A cluster's own mixer has win0 as its destination, and win1 or nothing as its source. */
static struct canvas cluster_canvas(const struct rk_vop2_port *port,
				    const struct rk_vop2_layer *layer)
{
	const struct rk_plane *win0 = layer->planes, *last = &win0[layer->plane_count - 1];
	struct mixer mixer = mixer_decode(port, vop2_cluster_mixer(port->vop, layer->window));
	uint32_t x = MIN(win0->x, last->x), y = MIN(win0->y, last->y);
	uint32_t width = MAX(win0->x + win0->width, last->x + last->width) - x;
	uint32_t height = MAX(win0->y + win0->height, last->y + last->height) - y;
	struct canvas src, dst;

	if (last == win0 && mixer_passes(&mixer))
		return plane_canvas(win0);

	src = canvas_new(x, y, width, height);
	dst = canvas_new(x, y, width, height);
	draw(&no_mixer, plane_canvas(win0), &dst);
	if (last != win0)
		draw(&no_mixer, plane_canvas(last), &src);
	draw(&mixer, src, &dst);
	return dst;
}

static void draw_planes(const struct rk_vop2_port *port, const struct rk_vop2_layer *layer,
			const struct mixer *mixer, struct canvas *canvas)
{
	if (layer->plane_count && layer->window->kind == RK_VOP2_CLUSTER) {
		draw(mixer, cluster_canvas(port, layer), canvas);
		return;
	}
	for (int i = 0; i < layer->plane_count; i++)
		draw(mixer, plane_canvas(&layer->planes[i]), canvas);
}

/* A port's lowest layer has no mixer. */
static struct mixer layer_mixer(const struct rk_vop2_port *port, int layer)
{
	if (!layer || !vop2_port_has_layer(port, layer - 1))
		return mixer_new(port, false);
	return mixer_decode(port, vop2_layer_mixer(port, layer));
}

static void draw_layer(const struct rk_vop2_port *port, int layer, struct canvas *canvas)
{
	struct mixer mixer = layer_mixer(port, layer);
	struct canvas alone;

	if (mixer_passes(&mixer)) {
		draw_planes(port, &port->layers[layer], &mixer, canvas);
		return;
	}

	alone = canvas_new(0, 0, canvas->width, canvas->height);
	draw_planes(port, &port->layers[layer], &no_mixer, &alone);
	draw(&mixer, alone, canvas);
}

/* Without an HDR path, an HDR mixer has only a source. */
static struct mixer hdr_mixer(const struct rk_vop2_port *port)
{
	if (!port->desc->hdr_mixer)
		return mixer_new(port, false);
	return mixer_decode(port, vop2_hdr_mixer(port));
}

static void draw_background(const struct rk_vop2_port *port, const struct canvas *canvas,
			    struct rk_picture *picture)
{
	struct mixer hdr = hdr_mixer(port), mixer = background_mixer(port);
	uint32_t colour = vop2_port_regs(port)[R_DSP_BG];
	const struct rk_pixel background = {
		.colour = { FIELD_EX32(colour, DSP_BG, RED) >> 2,
			    FIELD_EX32(colour, DSP_BG, GREEN) >> 2,
			    FIELD_EX32(colour, DSP_BG, BLUE) >> 2 },
		.present = true,
	};

	for (size_t i = 0; hdr.enabled && i < canvas_size(canvas); i++)
		canvas->pixels[i] = mix(&hdr, &canvas->pixels[i], &nothing);
	for (size_t i = 0; i < canvas_size(canvas); i++) {
		struct rk_pixel pixel = mix(&mixer, &canvas->pixels[i], &background);

		memcpy(picture->rgb + 3 * i, pixel.colour, 3);
	}
}

struct rk_picture *vop2_overlay(struct rk_vop2_port *port)
{
	struct rk_timing timing = vop2_overlay_timing(port);
	struct rk_picture *picture = rk_picture_new(timing.h.active, timing.v.active);
	struct canvas canvas = canvas_new(0, 0, picture->width, picture->height);

	/* The layer selection may have changed without a latch. */
	vop2_layers_decode(port);
	for (int layer = 0; layer < RK_VOP2_LAYERS; layer++)
		if (vop2_port_has_layer(port, layer))
			draw_layer(port, layer, &canvas);
	draw_background(port, &canvas, picture);
	g_free(canvas.pixels);
	return picture;
}

/* Decoding a mixer reports what is wrong with it. */
void vop2_mixers_check(const struct rk_vop2_port *port)
{
	hdr_mixer(port);
	for (int layer = 0; layer < RK_VOP2_LAYERS; layer++) {
		const struct rk_vop2_window_desc *window = port->layers[layer].window;

		if (vop2_port_has_layer(port, layer))
			layer_mixer(port, layer);
		if (window && window->kind == RK_VOP2_CLUSTER)
			mixer_decode(port, vop2_cluster_mixer(port->vop, window));
	}
}
