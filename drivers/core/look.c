// SPDX-License-Identifier: GPL-2.0-only
/* The background colour, and a connector's brightness, contrast, saturation, hue and margins. */

#include <linux/fixp-arith.h>
#include <linux/swab.h>

#include <drm/drm_atomic.h>
#include <drm/drm_blend.h>

#include "core.h"

#define NEUTRAL		50
#define MOST		100
#define MAX_HUE_DEGREES	30

int rkdrm_look_init_crtc(struct rkdrm_crtc *crtc)
{
	struct drm_device *drm = crtc->base.dev;
	struct drm_property **background = &to_rkdrm(drm)->background_property;

	*background = *background ?: drm_property_create_range(drm, 0, "BACKGROUND", 0, U32_MAX);
	if (!*background)
		return -ENOMEM;

	drm_object_attach_property(&crtc->base.base, *background, 0);
	drm_crtc_attach_background_color_property(&crtc->base);
	return 0;
}

static bool can_have_margins(struct drm_connector *connector)
{
	struct drm_encoder *encoder;
	struct drm_crtc *crtc;

	drm_connector_for_each_possible_encoder(connector, encoder)
		drm_for_each_crtc(crtc, connector->dev)
			if (drm_encoder_crtc_ok(encoder, crtc) &&
			    to_rkdrm_crtc(crtc)->color.has_post_scaler)
				return true;

	return false;
}

/* DRM keeps these as TV properties in any connector's state, a bridge's too. */
int rkdrm_look_init_connectors(struct drm_device *drm)
{
	struct drm_mode_config *config = &drm->mode_config;
	const struct {
		const char *name;
		struct drm_property **property;
	} knobs[] = {
		{ "brightness", &config->tv_brightness_property },
		{ "contrast", &config->tv_contrast_property },
		{ "saturation", &config->tv_saturation_property },
		{ "hue", &config->tv_hue_property },
	};
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;
	unsigned int i;

	if (drm_mode_create_tv_margin_properties(drm))
		return -ENOMEM;

	for (i = 0; i < ARRAY_SIZE(knobs); i++) {
		*knobs[i].property = drm_property_create_range(drm, 0, knobs[i].name, 0, MOST);
		if (!*knobs[i].property)
			return -ENOMEM;
	}

	drm_connector_list_iter_begin(drm, &iter);
	drm_for_each_connector_iter(connector, &iter) {
		for (i = 0; i < ARRAY_SIZE(knobs); i++)
			drm_object_attach_property(&connector->base, *knobs[i].property, NEUTRAL);
		if (can_have_margins(connector))
			drm_connector_attach_tv_margin_properties(connector);
	}
	drm_connector_list_iter_end(&iter);

	return 0;
}

void rkdrm_look_reset_connectors(struct drm_device *drm)
{
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	drm_connector_list_iter_begin(drm, &iter);
	drm_for_each_connector_iter(connector, &iter) {
		struct drm_tv_connector_state *tv = &connector->state->tv;

		tv->brightness = NEUTRAL;
		tv->contrast = NEUTRAL;
		tv->saturation = NEUTRAL;
		tv->hue = NEUTRAL;
		if (can_have_margins(connector))
			tv->margins = connector->cmdline_mode.tv_margins;
	}
	drm_connector_list_iter_end(&iter);
}

/* Turns 0xRRGGBB into what the overlay must hold for the bus to show it. */
u32 rkdrm_color_for_bus(const struct rkdrm_route *route, u32 rgb)
{
	/* For V, Y and U: the offset, and the shares of R, G and B in 256ths. */
	static const s16 matrices[][3][4] = {
		[RKDRM_MATRIX_BT601] = { { 128, 112, -94, -18 }, { 16, 66, 129, 25 },
					 { 128, -38, -74, 112 } },
		[RKDRM_MATRIX_BT709] = { { 128, 112, -102, -10 }, { 16, 47, 157, 16 },
					 { 128, -26, -86, 112 } },
	};
	u8 r = rgb >> 16, g = rgb >> 8, b = rgb;
	u32 i, yuv = 0;

	if (!rkdrm_pixel_bus_is_yuv(&route->bus))
		return rkdrm_pixel_bus_swaps_windows(&route->bus) ? swab32(rgb << 8) :
								    rgb & GENMASK(23, 0);

	for (i = 0; i < 3; i++) {
		const s16 *row = matrices[rkdrm_route_matrix(route)][i];

		yuv = yuv << 8 | (256 * row[0] + row[1] * r + row[2] * g + row[3] * b + 128) >> 8;
	}

	return yuv;
}

/* From 0 to just under twice @neutral. */
static int spread(unsigned int setting, unsigned int neutral)
{
	return min(setting * neutral / NEUTRAL, 2 * neutral - 1);
}

static void set_bcsh(struct rkdrm_bcsh *bcsh, const struct drm_tv_connector_state *tv,
		     const struct rkdrm_color_caps *caps)
{
	int half = BIT(caps->brightness_bits) / 2, one = BIT(caps->gain_bits);
	int degrees = ((int)tv->hue - NEUTRAL) * MAX_HUE_DEGREES / NEUTRAL;

	bcsh->on = tv->brightness != NEUTRAL || tv->contrast != NEUTRAL ||
		   tv->saturation != NEUTRAL || tv->hue != NEUTRAL;
	bcsh->brightness = spread(tv->brightness, half) - half;
	bcsh->contrast = spread(tv->contrast, one);
	bcsh->chroma_gain = spread(tv->saturation, one) * bcsh->contrast / one;
	bcsh->sine = fixp_sin32(degrees) >> (31 - caps->gain_bits);
	bcsh->cosine = fixp_cos32(degrees) >> (31 - caps->gain_bits);
}

int rkdrm_look_check(struct rkdrm_crtc_state *port, const struct rkdrm_crtc_state *old,
		     struct rkdrm_reason *why)
{
	const struct rkdrm_color_caps *caps = &to_rkdrm_crtc(port->base.crtc)->color;
	u32 background = port->background ?: compat_background_color(&port->base);
	struct rkdrm_look *look = &port->look;
	struct drm_connector_state *state;
	struct drm_connector *connector;
	int i;

	if (!port->base.enable)
		return 0;

	for_each_new_connector_in_state(port->base.state, connector, state, i) {
		if (state->crtc != port->base.crtc ||
		    connector->connector_type == DRM_MODE_CONNECTOR_WRITEBACK)
			continue;

		set_bcsh(&look->bcsh, &state->tv, caps);
		look->margins = state->tv.margins;
	}

	look->background = rkdrm_color_for_bus(&port->route, background);
	if (memcmp(look, &old->look, sizeof(*look)))
		port->changes |= RKDRM_NEW_LOOK;

	if (look->bcsh.on && !caps->brightness_bits)
		return rkdrm_refuse(why, "this video port has no brightness, contrast, saturation or hue");

	if (!caps->has_post_scaler && memchr_inv(&look->margins, 0, sizeof(look->margins)))
		return rkdrm_refuse(why, "this video port has no scaler for margins");

	if ((look->bcsh.on || port->cube) && rkdrm_pixel_bus_swaps_windows(&port->route.bus))
		return rkdrm_refuse(why, "this bus's colour order swaps red and blue before BCSH and the 3D table");

	if ((port->cube || (port->gamma && port->base.gamma_lut)) &&
	    rkdrm_pixel_bus_is_yuv(&port->route.bus))
		return rkdrm_refuse(why, "on this bus a colour table would act on YUV, not on RGB");

	return 0;
}
