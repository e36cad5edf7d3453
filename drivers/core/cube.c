// SPDX-License-Identifier: GPL-2.0-only
/* The 3D colour table. A port fetches it from memory, so each table gets a buffer. */

#include <drm/drm_color_mgmt.h>
#include <drm/drm_gem_dma_helper.h>

#include "core.h"

#define CUBE_BITS	12
#define CUBE_MAX	(BIT(CUBE_BITS) - 1)

/* Two entries of 36 bits, red lowest. */
struct cube_pair {
	__le64 low, high;
};

int rkdrm_cube_init(struct rkdrm_crtc *crtc)
{
	struct drm_device *drm = crtc->base.dev;
	struct drm_property **table = &to_rkdrm(drm)->cubic_lut_property;
	struct drm_property **size = &to_rkdrm(drm)->cubic_lut_size_property;

	if (!crtc->color.cube_size)
		return 0;

	*table = *table ?: drm_property_create(drm, DRM_MODE_PROP_BLOB, "CUBIC_LUT", 0);
	*size = *size ?: drm_property_create_range(drm, DRM_MODE_PROP_IMMUTABLE, "CUBIC_LUT_SIZE",
						   0, U32_MAX);
	if (!*table || !*size)
		return -ENOMEM;

	drm_object_attach_property(&crtc->base.base, *table, 0);
	drm_object_attach_property(&crtc->base.base, *size, crtc->color.cube_size);
	return 0;
}

/* The property is Rockchip's, and its values are 12 bits wide, not 16. */
static int check_entries(const struct drm_property_blob *blob, u32 size, struct rkdrm_reason *why)
{
	const struct drm_color_lut *entries = blob->data;
	u32 i;

	if (blob->length != size * sizeof(*entries))
		return rkdrm_refuse(why, "CUBIC_LUT has %zu bytes; it must have %u entries of %zu",
				    blob->length, size, sizeof(*entries));

	for (i = 0; i < size; i++)
		if ((entries[i].red | entries[i].green | entries[i].blue) > CUBE_MAX)
			return rkdrm_refuse(why, "entry %u of CUBIC_LUT has a value over %lu",
					    i, CUBE_MAX);

	return 0;
}

static u64 packed(const struct drm_color_lut *color)
{
	return ((u64)color->blue << CUBE_BITS | color->green) << CUBE_BITS | color->red;
}

static void fill(struct cube_pair *pair, const struct drm_color_lut *entries, u32 size)
{
	u32 i;

	for (i = 0; i < size; i += 2, pair++) {
		u64 second = i + 1 < size ? packed(&entries[i + 1]) : 0;

		pair->low = cpu_to_le64(packed(&entries[i]) | second << 3 * CUBE_BITS);
		pair->high = cpu_to_le64(second >> (64 - 3 * CUBE_BITS));
	}
}

int rkdrm_cube_check(struct rkdrm_crtc_state *state, const struct rkdrm_crtc_state *old,
		     struct rkdrm_reason *why)
{
	u32 size = to_rkdrm_crtc(state->base.crtc)->color.cube_size;
	struct drm_gem_dma_object *cube = NULL;
	int ret;

	if (state->cubic_lut == old->cubic_lut)
		return 0;

	state->changes |= RKDRM_NEW_CUBE;
	if (state->cubic_lut) {
		ret = check_entries(state->cubic_lut, size, why);
		if (ret)
			return ret;

		cube = rkdrm_gem_create_mapped(state->base.crtc->dev,
					       DIV_ROUND_UP(size, 2) * sizeof(struct cube_pair));
		if (IS_ERR(cube))
			return PTR_ERR(cube);

		fill(cube->vaddr, state->cubic_lut->data, size);
	}

	if (state->cube)
		drm_gem_object_put(&state->cube->base);
	state->cube = cube;
	return 0;
}
