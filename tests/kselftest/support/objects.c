// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "objects.h"

static const char * const property_names[PROPERTIES] = {
	"type", "NAME", "SHARE_ID", "IN_FORMATS", "FB_ID", "CRTC_ID",
	"SRC_X", "SRC_Y", "SRC_W", "SRC_H", "CRTC_X", "CRTC_Y", "CRTC_W", "CRTC_H",
	"zpos", "alpha", "pixel blend mode", "rotation", "COLOR_ENCODING", "COLOR_RANGE",
	"colorkey", "ACTIVE", "MODE_ID", "BACKGROUND", "GAMMA_LUT", "GAMMA_LUT_SIZE", "CUBIC_LUT",
	"CUBIC_LUT_SIZE", "brightness", "contrast", "saturation", "hue",
	"left margin", "right margin", "top margin", "bottom margin",
	"WRITEBACK_FB_ID", "WRITEBACK_OUT_FENCE_PTR", "WRITEBACK_PIXEL_FORMATS",
};

static const char * const blend_names[] = { "Pre-multiplied", "Coverage", "None" };
static const char * const encoding_names[] = {
	"ITU-R BT.601 YCbCr", "ITU-R BT.709 YCbCr", "ITU-R BT.2020 YCbCr",
};

static const char * const range_names[] = { "YCbCr limited range", "YCbCr full range" };

void object_read(int fd, uint32_t id, struct object *object)
{
	drmModeObjectProperties *all = drmModeObjectGetProperties(fd, id, DRM_MODE_OBJECT_ANY);

	*object = (struct object){ .id = id };
	for (uint32_t i = 0; i < all->count_props; i++) {
		drmModePropertyRes *property = drmModeGetProperty(fd, all->props[i]);

		for (int name = 0; name < PROPERTIES; name++) {
			if (!strcmp(property->name, property_names[name])) {
				object->properties[name] = property;
				object->values[name] = all->prop_values[i];
			}
		}
	}

	drmModeFreeObjectProperties(all);
}

static void read_choices(const drmModePropertyRes *property, const char * const *names, int count,
			 uint64_t *values)
{
	for (int i = 0; i < count; i++) {
		values[i] = NOT_OFFERED;
		for (int j = 0; property && j < property->count_enums; j++)
			if (!strcmp(property->enums[j].name, names[i]))
				values[i] = property->enums[j].value;
	}
}

static void read_layouts(int fd, struct plane *plane)
{
	uint32_t id = plane->object.values[P_IN_FORMATS];
	drmModePropertyBlobRes *blob = drmModeGetPropertyBlob(fd, id);
	drmModeFormatModifierIterator next = { };

	while (blob && drmModeFormatModifierBlobIterNext(blob, &next)) {
		if (plane->layout_count == MAX_LAYOUTS)
			errx(1, "%s lists over %d formats and modifiers", plane->name, MAX_LAYOUTS);
		plane->layouts[plane->layout_count++] = (struct layout){ next.fmt, next.mod };
	}

	if (!plane->layout_count)
		errx(1, "%s lists no format", plane->name);
}

static void read_plane(int fd, uint32_t id, struct plane *plane)
{
	drmModePropertyRes **properties = plane->object.properties;
	const uint64_t *values = plane->object.values;

	object_read(fd, id, &plane->object);
	plane->type = values[P_TYPE];
	plane->crtcs = drmModeGetPlane(fd, id)->possible_crtcs;

	plane->name = "unnamed";
	for (int i = 0; properties[P_NAME] && i < properties[P_NAME]->count_enums; i++)
		if (values[P_NAME] == 1ULL << properties[P_NAME]->enums[i].value)
			plane->name = properties[P_NAME]->enums[i].name;

	plane->first_zpos = values[P_ZPOS];
	plane->top_zpos = properties[P_ZPOS] ? properties[P_ZPOS]->values[1] : 0;

	plane->rotations = DRM_MODE_ROTATE_0;
	for (int i = 0; properties[P_ROTATION] && i < properties[P_ROTATION]->count_enums; i++)
		plane->rotations |= 1 << properties[P_ROTATION]->enums[i].value;

	read_choices(properties[P_BLEND], blend_names, BLENDS, plane->blends);
	read_choices(properties[P_ENCODING], encoding_names, ENCODINGS, plane->encodings);
	read_choices(properties[P_RANGE], range_names, RANGES, plane->ranges);
	read_layouts(fd, plane);
}

unsigned int planes_read(int fd, struct plane *planes)
{
	drmModePlaneRes *all = drmModeGetPlaneResources(fd);

	if (all->count_planes > MAX_PLANES)
		errx(1, "the card has over %d planes", MAX_PLANES);

	for (uint32_t i = 0; i < all->count_planes; i++) {
		planes[i].index = i;
		planes[i].window = &planes[i];
		read_plane(fd, all->planes[i], &planes[i]);
	}

	for (uint32_t i = 0; i < all->count_planes; i++)
		for (uint32_t j = 0; j < all->count_planes; j++)
			if (planes[i].object.values[P_SHARE_ID] == all->planes[j])
				planes[i].window = &planes[j];

	return all->count_planes;
}

const struct layout *layout_with(const struct plane *plane, uint32_t fourcc)
{
	const struct layout *first = NULL;

	for_each_layout(layout, plane) {
		if (layout->fourcc != fourcc)
			continue;
		if (layout->modifier && is_cluster(plane))
			return layout;
		first = first ?: layout;
	}

	return first;
}

const struct layout *layout_linear(const struct plane *plane, uint32_t fourcc)
{
	for_each_layout(layout, plane)
		if (layout->fourcc == fourcc && !layout->modifier)
			return layout;

	return NULL;
}

const struct layout *layout_with_alpha(const struct plane *plane)
{
	return layout_with(plane, DRM_FORMAT_ARGB8888) ?: layout_with(plane, DRM_FORMAT_ABGR8888);
}

const struct layout *layout_opaque(const struct plane *plane)
{
	return layout_with(plane, DRM_FORMAT_XRGB8888) ?: layout_with(plane, DRM_FORMAT_XBGR8888);
}

const struct layout *layout_yuv(const struct plane *plane)
{
	return layout_with(plane, DRM_FORMAT_YUV420_8BIT) ?: layout_with(plane, DRM_FORMAT_NV12);
}

bool is_cluster(const struct plane *plane)
{
	return strstr(plane->name, "Cluster");
}

bool is_win1(const struct plane *plane)
{
	return is_cluster(plane) && plane->window != plane;
}

bool is_vop2(const struct plane *plane)
{
	return is_cluster(plane) || strcasestr(plane->name, "smart");
}

static bool soc_is(const char *name)
{
	static char compatible[1024];
	static size_t size;
	FILE *file = size ? NULL : fopen("/sys/firmware/devicetree/base/compatible", "r");

	if (file) {
		size = fread(compatible, 1, sizeof(compatible), file);
		fclose(file);
	}

	return memmem(compatible, size, name, strlen(name));
}

enum vop vop_of(const struct plane *plane)
{
	if (is_vop2(plane))
		return VOP_2;
	if (soc_is("rockchip,rk3399"))
		return strstr(plane->name, "VOP1") ? VOP_RK3399_LITTLE : VOP_RK3399_BIG;

	return soc_is("rockchip,rk3288") ? VOP_RK3288 : VOP_LITE;
}

bool is_rk3188(void)
{
	return soc_is("rockchip,rk3188");
}

bool is_rk3576(void)
{
	return soc_is("rockchip,rk3576");
}

bool is_rk3588(void)
{
	return soc_is("rockchip,rk3588");
}

bool is_lite(const struct plane *plane)
{
	return vop_of(plane) == VOP_LITE;
}

bool is_full(const struct plane *plane)
{
	return !is_lite(plane) && !is_vop2(plane);
}

/* Only VOP 2 reads YUV upwards. Of the Clusters only RK3576's reflect a linear buffer, in y. */
bool can_turn(const struct plane *plane, const struct layout *layout, uint32_t rotation)
{
	bool upwards = !(rotation & DRM_MODE_REFLECT_Y) != !(rotation & DRM_MODE_ROTATE_180);
	bool backwards = !(rotation & DRM_MODE_REFLECT_X) != !(rotation & DRM_MODE_ROTATE_180);

	if (is_cluster(plane) && !layout->modifier)
		return !backwards && (!upwards || is_rk3576()) &&
		       !(rotation & (DRM_MODE_ROTATE_90 | DRM_MODE_ROTATE_270));

	return is_vop2(plane) || !format_of(layout->fourcc)->yuv || !upwards;
}

int largest_scale(const struct plane *plane)
{
	if (is_cluster(plane))
		return is_rk3576() ? 8 : 4;

	if (is_vop2(plane) || strstr(plane->name, "win0"))
		return 8;

	return is_full(plane) && strstr(plane->name, "win1") ? 8 : 1;
}
