/* SPDX-License-Identifier: GPL-2.0-only */
/* What a port does to the picture beside stacking windows. */

#ifndef RKDRM_COLOR_H
#define RKDRM_COLOR_H

#include <drm/drm_connector.h>

#include <rkdrm/plane.h>
#include <rkdrm/route.h>

struct rkdrm_color_caps {
	u8 brightness_bits;	/* signed; 0 if it has none of the four */
	u8 gain_bits;		/* below the point, in contrast, saturation and hue */
	u8 gamma_bits;		/* of an index and of each colour */
	bool gamma_blue_on_top;
	bool has_own_gamma;	/* though other ports' tables are written at the same address */
	u16 cube_size;		/* entries in the 3D table, if there is one */
	bool has_post_scaler;
};

/* Brightness, contrast, saturation and hue, as their registers take them. */
struct rkdrm_bcsh {
	bool on;
	s16 brightness;
	u16 contrast;
	u16 chroma_gain;
	s16 sine, cosine;
};

/* Compared byte by byte. */
struct rkdrm_look {
	u32 background;		/* as 0xRRGGBB; V, Y and U in their places for a YUV bus */
	struct rkdrm_bcsh bcsh;
	struct drm_connector_tv_margins margins;
};

static inline enum rkdrm_matrix rkdrm_route_matrix(const struct rkdrm_route *route)
{
	bool is_hd = route->bus.packing >= RKDRM_PACK_BT1120 && !route->bt601;

	return is_hd ? RKDRM_MATRIX_BT709 : RKDRM_MATRIX_BT601;
}

/* Black has no share in a sum, so nothing needs to blend with it. */
static inline bool rkdrm_background_is_black(const struct rkdrm_look *look,
					     const struct rkdrm_route *route)
{
	return look->background == (rkdrm_pixel_bus_is_yuv(&route->bus) ? 0x801080 : 0);
}

/* Writes the gamma table of @state, which must have one, into the memory at @table. */
void rkdrm_gamma_write(const struct rkdrm_crtc_state *state, void __iomem *table);

#endif
