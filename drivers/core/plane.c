// SPDX-License-Identifier: GPL-2.0-only
/* A window as a KMS plane: its formats, its properties and its state. */

#include <drm/drm_atomic_helper.h>
#include <drm/drm_blend.h>
#include <drm/drm_color_mgmt.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>

#include "core.h"

#include <compat/hooks.h>

#define MAX_FORMATS	32
#define MAX_COLOR_KEY	0x80ffffff

#define AFBC(flags)	DRM_FORMAT_MOD_ARM_AFBC(AFBC_FORMAT_MOD_BLOCK_SIZE_16x16 | (flags))
#define WIDE(flags)	DRM_FORMAT_MOD_ARM_AFBC(AFBC_FORMAT_MOD_BLOCK_SIZE_32x8 | \
						AFBC_FORMAT_MOD_SPLIT | (flags))
#define SPARSE		AFBC_FORMAT_MOD_SPARSE
#define YTR		AFBC_FORMAT_MOD_YTR
#define CBR		AFBC_FORMAT_MOD_CBR

static const u64 all_modifiers[] = {
	DRM_FORMAT_MOD_LINEAR,
	AFBC(0), AFBC(YTR), AFBC(CBR), AFBC(CBR | YTR),
	AFBC(SPARSE), AFBC(SPARSE | YTR), AFBC(SPARSE | CBR), AFBC(SPARSE | CBR | YTR),
	AFBC(SPARSE | YTR | AFBC_FORMAT_MOD_SPLIT),
	WIDE(0), WIDE(YTR), WIDE(CBR), WIDE(CBR | YTR),
	WIDE(SPARSE), WIDE(SPARSE | YTR), WIDE(SPARSE | CBR), WIDE(SPARSE | CBR | YTR),
};

static bool reads(const struct rkdrm_window_caps *caps, u64 modifier)
{
	if (modifier == DRM_FORMAT_MOD_LINEAR)
		return caps->reads_linear;
	if ((modifier & AFBC_FORMAT_MOD_BLOCK_SIZE_MASK) == AFBC_FORMAT_MOD_BLOCK_SIZE_32x8)
		return caps->reads_wide_afbc;

	return modifier & AFBC_FORMAT_MOD_SPLIT ? caps->reads_split_afbc : caps->reads_afbc;
}

static bool may_be_linear(const struct rkdrm_plane *plane, u32 fourcc)
{
	unsigned int i;

	for (i = 0; i < plane->num_linear_formats; i++)
		if (plane->base.format_types[i] == fourcc)
			return true;

	/* Two planes cannot be compressed. */
	return !plane->num_linear_formats || drm_format_info(fourcc)->num_planes > 1;
}

/* Not by the caps: DRM asks while the plane is made, and after its controller has gone. */
static bool plane_format_mod_supported(struct drm_plane *base, u32 fourcc, u64 modifier)
{
	unsigned int i;

	for (i = 0; i < base->modifier_count; i++)
		if (base->modifiers[i] == modifier)
			return modifier == DRM_FORMAT_MOD_LINEAR ?
			       may_be_linear(to_rkdrm_plane(base), fourcc) :
			       rkdrm_afbc_suits(fourcc, modifier);

	return false;
}

static const struct drm_plane_helper_funcs plane_helper_funcs = {
	.atomic_check = rkdrm_plane_check,
	.atomic_async_check = compat_async_check,
	.atomic_async_update = rkdrm_cursor_update,
};

static void plane_reset(struct drm_plane *base)
{
	struct drm_plane_state *state = kzalloc(to_rkdrm_plane(base)->state_size, GFP_KERNEL);

	if (!state)
		return;

	if (base->state)
		drm_atomic_helper_plane_destroy_state(base, base->state);

	__drm_atomic_helper_plane_reset(base, state);
}

static struct drm_plane_state *plane_duplicate_state(struct drm_plane *base)
{
	struct drm_plane_state *state;

	state = kmemdup(base->state, to_rkdrm_plane(base)->state_size, GFP_KERNEL);
	if (state)
		__drm_atomic_helper_plane_duplicate_state(base, state);

	return state;
}

/* The colour key is our only property that can change. */
static int plane_set_property(struct drm_plane *base, struct drm_plane_state *state,
			      struct drm_property *property, u64 value)
{
	to_rkdrm_plane_state(state)->color_key = value;
	return 0;
}

static int plane_get_property(struct drm_plane *base, const struct drm_plane_state *state,
			      struct drm_property *property, u64 *value)
{
	*value = to_rkdrm_plane_state(state)->color_key;
	return 0;
}

static const struct drm_plane_funcs plane_funcs = {
	.destroy = drm_plane_cleanup,
	.reset = plane_reset,
	.atomic_duplicate_state = plane_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_plane_destroy_state,
	.atomic_set_property = plane_set_property,
	.atomic_get_property = plane_get_property,
	.format_mod_supported = plane_format_mod_supported,
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
};

static int add_standard_properties(struct drm_plane *base, const struct rkdrm_plane_desc *desc)
{
	const struct rkdrm_window_caps *caps = desc->caps;
	int ret;

	ret = drm_plane_create_zpos_property(base, desc->zpos, 0, desc->max_zpos) ?:
	      drm_plane_create_alpha_property(base) ?:
	      drm_plane_create_blend_mode_property(base, BIT(DRM_MODE_BLEND_PIXEL_NONE) |
						   BIT(DRM_MODE_BLEND_PREMULTI) |
						   BIT(DRM_MODE_BLEND_COVERAGE));

	if (!ret && caps->rotations)
		ret = drm_plane_create_rotation_property(base, DRM_MODE_ROTATE_0,
							 DRM_MODE_ROTATE_0 | caps->rotations);

	if (!ret && caps->encodings)
		ret = drm_plane_create_color_properties(base, caps->encodings,
							BIT(DRM_COLOR_YCBCR_LIMITED_RANGE) |
							BIT(DRM_COLOR_YCBCR_FULL_RANGE),
							DRM_COLOR_YCBCR_BT601,
							DRM_COLOR_YCBCR_LIMITED_RANGE);

	return ret;
}

static int add_rockchip_properties(struct rkdrm_plane *plane)
{
	struct drm_plane *base = &plane->base;
	const struct drm_prop_enum_list bit = { base->index, base->name };
	struct drm_device *drm = base->dev;
	struct rkdrm_device *rkdrm = to_rkdrm(drm);
	struct drm_property *name;

	if (!rkdrm->color_key_property)
		rkdrm->color_key_property = drm_property_create_range(drm, 0, "colorkey", 0,
								      MAX_COLOR_KEY);
	if (!rkdrm->share_id_property)
		rkdrm->share_id_property = drm_property_create_range(drm, DRM_MODE_PROP_IMMUTABLE,
								     "SHARE_ID", 0, U32_MAX);
	name = drm_property_create_bitmask(drm, DRM_MODE_PROP_IMMUTABLE, "NAME", &bit, 1,
					   BIT_ULL(base->index));
	if (!name || !rkdrm->color_key_property || !rkdrm->share_id_property)
		return -ENOMEM;

	drm_object_attach_property(&base->base, name, BIT_ULL(base->index));
	drm_object_attach_property(&base->base, rkdrm->share_id_property,
				   plane->first_area->base.base.id);
	if (plane->caps->has_color_key)
		drm_object_attach_property(&base->base, rkdrm->color_key_property, 0);

	return 0;
}

static void link_area(struct rkdrm_plane *plane, struct rkdrm_plane *first)
{
	struct rkdrm_plane *last = first;

	plane->first_area = first ?: plane;
	if (!first)
		return;

	while (last->next_area)
		last = last->next_area;

	last->next_area = plane;
	plane->area = last->area + 1;
}

static void clean_up(struct drm_device *drm, void *base)
{
	drm_plane_cleanup(base);
}

struct rkdrm_plane *rkdrm_plane_create(struct rkdrm_device *rkdrm,
				       const struct rkdrm_plane_desc *desc)
{
	const struct rkdrm_window_caps *caps = desc->caps;
	unsigned int i, num_formats = 0, num_modifiers = 0;
	u64 modifiers[ARRAY_SIZE(all_modifiers) + 1];
	struct rkdrm_plane *plane;
	u32 formats[MAX_FORMATS];
	int ret;

	for (i = 0; i < min_t(unsigned int, caps->num_formats, MAX_FORMATS); i++)
		if (caps->formats[i].fourcc != DRM_FORMAT_INVALID)
			formats[num_formats++] = caps->formats[i].fourcc;

	for (i = 0; i < ARRAY_SIZE(all_modifiers); i++)
		if (reads(caps, all_modifiers[i]))
			modifiers[num_modifiers++] = all_modifiers[i];
	modifiers[num_modifiers] = DRM_FORMAT_MOD_INVALID;

	/* In two steps, because DRM asks about formats while it makes the plane. */
	plane = drmm_kzalloc(&rkdrm->drm, sizeof(*plane), GFP_KERNEL);
	if (!plane)
		return ERR_PTR(-ENOMEM);

	plane->num_linear_formats = caps->num_linear_formats;
	ret = drm_universal_plane_init(&rkdrm->drm, &plane->base,
				       desc->crtcs << rkdrm->drm.mode_config.num_crtc, &plane_funcs,
				       formats, num_formats, modifiers, desc->type, "%s", desc->name) ?:
	      drmm_add_action_or_reset(&rkdrm->drm, clean_up, &plane->base);
	if (ret)
		return ERR_PTR(ret);

	drm_plane_helper_add(&plane->base, &plane_helper_funcs);
	plane->hw = desc->hw;
	plane->window = desc->window;
	plane->ops = desc->ops;
	plane->caps = caps;
	plane->state_size = desc->ops->state_size;
	link_area(plane, desc->first_area);

	ret = add_standard_properties(&plane->base, desc) ?: add_rockchip_properties(plane);

	return ret ? ERR_PTR(ret) : plane;
}
EXPORT_SYMBOL_GPL(rkdrm_plane_create);
