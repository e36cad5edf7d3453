// SPDX-License-Identifier: GPL-2.0-only
/* The gamma table: GAMMA_LUT, or else the device tree's dsp-lut. */

#include <linux/io.h>
#include <linux/of.h>

#include <drm/drm_color_mgmt.h>
#include <drm/drm_managed.h>
#include <drm/drm_print.h>

#include "core.h"

#define MAX_TREE_ENTRIES	1024

static u32 size_of(const struct rkdrm_crtc *crtc)
{
	return BIT(crtc->color.gamma_bits);
}

/* Desktops give every CRTC such a table, and that must not use up one that ports share. */
static bool is_identity(const struct drm_color_lut *table, u32 size)
{
	u32 i, last = max(size, 2U) - 1;
	int step = U16_MAX / last;

	for (i = 0; i < size; i++) {
		int level = i * U16_MAX / last;

		if (abs(table[i].red - level) >= step || abs(table[i].green - level) >= step ||
		    abs(table[i].blue - level) >= step)
			return false;
	}

	return true;
}

/* An entry of a table of @count has three digits in that base, in the hardware's order. */
static struct drm_color_lut from_tree(struct rkdrm_crtc *crtc, u32 entry, u32 count)
{
	struct drm_color_lut color = {
		.red = min(entry / count / count, count - 1) * U16_MAX / (count - 1),
		.green = entry / count % count * U16_MAX / (count - 1),
		.blue = entry % count * U16_MAX / (count - 1),
	};

	if (crtc->color.gamma_blue_on_top)
		swap(color.red, color.blue);

	return color;
}

static bool share_table(const struct rkdrm_crtc *crtc, const struct rkdrm_crtc *other)
{
	return other != crtc && other->gamma_table == crtc->gamma_table && !crtc->color.has_own_gamma;
}

static struct rkdrm_crtc *sharer_with_default(struct rkdrm_crtc *crtc)
{
	struct drm_crtc *base;

	drm_for_each_crtc(base, crtc->base.dev) {
		struct rkdrm_crtc *other = to_rkdrm_crtc(base);

		if (share_table(crtc, other) && other->default_gamma)
			return other;
	}

	return NULL;
}

/* A faulty table is no reason for a dark screen. */
static int read_default(struct rkdrm_crtc *crtc, struct device_node *owner)
{
	struct device_node *node __free(device_node) = of_parse_phandle(owner, "dsp-lut", 0);
	struct rkdrm_crtc *sharer = sharer_with_default(crtc);
	struct drm_device *drm = crtc->base.dev;
	struct drm_color_lut *table;
	u32 i, entry;
	int count;

	if (!node)
		return 0;

	count = of_property_count_u32_elems(node, "gamma-lut");
	if (count < 2 || count > MAX_TREE_ENTRIES) {
		drm_warn(drm, "%pOF: gamma-lut has %d cells and is ignored; it needs 2 to %u\n",
			 node, max(count, 0), MAX_TREE_ENTRIES);
		return 0;
	}

	if (!crtc->gamma_table || sharer) {
		drm_warn(drm, "%pOF: dsp-lut is ignored; %s\n", owner,
			 sharer ? "another port has the only gamma table" :
				  "the VOP's reg has no gamma table");
		return 0;
	}

	table = drmm_kcalloc(drm, size_of(crtc), sizeof(*table), GFP_KERNEL);
	if (!table)
		return -ENOMEM;

	for (i = 0; i < size_of(crtc); i++) {
		of_property_read_u32_index(node, "gamma-lut", i * count / size_of(crtc), &entry);
		table[i] = from_tree(crtc, entry, count);
	}

	crtc->default_gamma = table;
	return 0;
}

int rkdrm_gamma_init(struct rkdrm_crtc *crtc, struct device_node *node)
{
	int ret = read_default(crtc, node);

	if (ret || !crtc->gamma_table)
		return ret;

	drm_crtc_enable_color_mgmt(&crtc->base, 0, false, size_of(crtc));
	return drm_mode_crtc_set_gamma_size(&crtc->base, size_of(crtc));
}

static const struct drm_color_lut *table_of(const struct rkdrm_crtc_state *state)
{
	const struct drm_property_blob *blob = state->base.gamma_lut;

	if (!blob)
		return to_rkdrm_crtc(state->base.crtc)->default_gamma;

	return is_identity(blob->data, drm_color_lut_size(blob)) ? NULL : blob->data;
}

static int check_table_is_free(struct rkdrm_crtc *crtc, struct drm_atomic_commit *commit,
			       struct rkdrm_reason *why)
{
	const struct rkdrm_crtc_state *state;
	struct drm_crtc *other;

	drm_for_each_crtc(other, crtc->base.dev) {
		if (!share_table(crtc, to_rkdrm_crtc(other)))
			continue;

		state = rkdrm_crtc_state_after(commit, other);
		if (IS_ERR(state))
			return PTR_ERR(state);
		if (table_of(state))
			return rkdrm_refuse(why, "the VOP has one gamma table, and %s uses it",
					    other->name);
	}

	return 0;
}

int rkdrm_gamma_check(struct rkdrm_crtc_state *state, const struct rkdrm_crtc_state *old,
		      struct rkdrm_reason *why)
{
	struct rkdrm_crtc *crtc = to_rkdrm_crtc(state->base.crtc);
	struct drm_property_blob *blob = state->base.gamma_lut;

	if (!state->base.color_mgmt_changed)
		return 0;

	if (blob && drm_color_lut_size(blob) != size_of(crtc))
		return rkdrm_refuse(why, "GAMMA_LUT has %d entries; it must have %u",
				    drm_color_lut_size(blob), size_of(crtc));

	state->gamma = table_of(state);
	if (state->gamma != old->gamma)
		state->changes |= RKDRM_NEW_GAMMA;

	return state->gamma ? check_table_is_free(crtc, state->base.state, why) : 0;
}

/* drm_color_lut_extract() rounds differently from kernel to kernel. */
static u32 narrow(u16 level, u32 bits)
{
	return DIV_ROUND_CLOSEST(level * ((1U << bits) - 1), U16_MAX);
}

void rkdrm_gamma_write(const struct rkdrm_crtc_state *state, void __iomem *table)
{
	const struct rkdrm_crtc *crtc = to_rkdrm_crtc(state->base.crtc);
	u32 i, bits = crtc->color.gamma_bits;
	bool blue_on_top = crtc->color.gamma_blue_on_top !=
			   rkdrm_pixel_bus_swaps_windows(&state->route.bus);

	for (i = 0; i < size_of(crtc); i++) {
		const struct drm_color_lut *color = &state->gamma[i];
		u32 high = narrow(blue_on_top ? color->blue : color->red, bits);
		u32 low = narrow(blue_on_top ? color->red : color->blue, bits);

		writel_relaxed((high << bits | narrow(color->green, bits)) << bits | low,
			       table + 4 * i);
	}
}
EXPORT_SYMBOL_GPL(rkdrm_gamma_write);
