// SPDX-License-Identifier: GPL-2.0-only
/* What the tree says of a running port's picture: Rockchip's route node, or a simple-framebuffer. */

#include <linux/of_address.h>
#include <linux/of_graph.h>
#include <linux/of_reserved_mem.h>

#include "handover.h"

#define LOGO_REGION	"rockchip,drm-logo"
#define TABLE_REGION	"rockchip,drm-cubic-lut"
#define FRAMEBUFFER	"simple-framebuffer"

#define MAX_SIZE	8192
#define PERCENT		100

/* The kernel makes no device of a region, so its node's flag tells later loads that it is gone. */
#define REGION_IS_FREED	OF_POPULATED

/* NULL unless the bootloader has filled it in, and the kernel has kept it clear. */
static struct reserved_mem *region_of(struct device_node *node)
{
	struct reserved_mem *region = node ? of_reserved_mem_lookup(node) : NULL;

	return region && region->size && !of_node_check_flag(node, REGION_IS_FREED) ? region : NULL;
}

static struct reserved_mem *find_region(const char *compatible)
{
	struct device_node *node __free(device_node) = of_find_compatible_node(NULL, NULL, compatible);

	return region_of(node);
}

bool rkdrm_logo_is_announced(void)
{
	bool any = find_region(LOGO_REGION);
	struct device_node *node;

	/* The device goes when it is evicted. */
	for_each_compatible_node(node, NULL, FRAMEBUFFER) {
		struct device *dev = rkdrm_find_device(node);

		any |= !!dev;
		put_device(dev);
	}

	return any;
}

static void cover(const struct reserved_mem *region, u64 *start, u64 *end)
{
	if (region) {
		*start = min_t(u64, *start, region->base);
		*end = max_t(u64, *end, region->base + region->size);
	}
}

/* A port fetches its 3D table too, and may have another port read half of the logo. */
void rkdrm_logo_cover_regions(u64 *start, u64 *end)
{
	cover(find_region(LOGO_REGION), start, end);
	cover(find_region(TABLE_REGION), start, end);
}

static void free_region(struct device *dev, const char *compatible)
{
	struct device_node *node __free(device_node) = of_find_compatible_node(NULL, NULL, compatible);
	struct reserved_mem *region = region_of(node);
	unsigned long pfn, pages = 0;

	if (!region)
		return;

	of_node_set_flag(node, REGION_IS_FREED);
	if (of_property_present(node, "no-map") || of_property_present(node, "reusable"))
		return;

	for (pfn = PFN_UP(region->base); pfn < PFN_DOWN(region->base + region->size); pfn++) {
		if (pfn_valid(pfn) && PageReserved(pfn_to_page(pfn))) {
			free_reserved_page(pfn_to_page(pfn));
			pages++;
		}
	}

	dev_info(dev, "%pOF: freed %lu KiB\n", node, pages << (PAGE_SHIFT - 10));
}

void rkdrm_logo_free(struct device *dev)
{
	free_region(dev, LOGO_REGION);
	free_region(dev, TABLE_REGION);
}

/* The first route from @crtc that the bootloader has filled in; if there is an @output, to that. */
static struct device_node *find_route(struct rkdrm_crtc *crtc, struct rkdrm_output *output)
{
	struct device_node *routes __free(device_node) =
		of_get_child_by_name(crtc->base.dev->dev->of_node, "route");

	if (!routes)
		return NULL;

	for_each_available_child_of_node_scoped(routes, route) {
		struct device_node *endpoint __free(device_node) = of_parse_phandle(route, "connect", 0);
		struct device_node *port __free(device_node) = of_get_parent(endpoint);
		struct device_node *target __free(device_node) = rkdrm_endpoint_target(endpoint);

		if (port == crtc->base.port && of_property_present(route, "logo,offset") &&
		    (!output || target == output->part.node))
			return of_node_get(route);
	}

	return NULL;
}

/* Some outputs share a VOP's enable bit, and then only the routes tell which is lit. */
bool rkdrm_logo_routes_omit(struct rkdrm_crtc *crtc, struct rkdrm_output *output)
{
	struct device_node *any __free(device_node) = find_route(crtc, NULL);
	struct device_node *own __free(device_node) = find_route(crtc, output);

	return any && !own;
}

/* @value stays if the property is missing, which is a fault if @least is not 0. */
static int read_number(struct device_node *node, const char *name, u32 least, u32 most, u32 *value,
		       struct rkdrm_reason *why)
{
	if (!least && !of_property_present(node, name))
		return 0;
	if (of_property_read_u32(node, name, value))
		return rkdrm_refuse(why, "%pOFn: %s is missing, or no 32-bit number", node, name);
	if (*value < least || *value > most)
		return rkdrm_refuse(why, "%pOFn: %s is %u; it must be %u to %u", node, name, *value,
				    least, most);

	return 0;
}

static int check_extent(struct device_node *node, const struct rkdrm_logo *logo, u64 offset,
			u64 size, struct rkdrm_reason *why)
{
	u64 end = offset + (u64)logo->pitch * logo->height;

	if (end > size)
		return rkdrm_refuse(why, "%pOFn: the picture ends at byte %llu; its memory has %llu",
				    node, end, size);

	return 0;
}

static int read_picture(struct device_node *route, struct rkdrm_logo *logo, struct rkdrm_reason *why)
{
	struct reserved_mem *region = find_region(LOGO_REGION);
	u32 offset = 0, bpp = 0, mirrored = 0;
	int ret;

	if (!region)
		return rkdrm_refuse(why, "%pOFn has a logo, and no " LOGO_REGION " memory is reserved",
				    route);

	ret = read_number(route, "logo,offset", 0, U32_MAX, &offset, why) ?:
	      read_number(route, "logo,width", 1, MAX_SIZE, &logo->width, why) ?:
	      read_number(route, "logo,height", 1, MAX_SIZE, &logo->height, why) ?:
	      read_number(route, "logo,bpp", 1, U32_MAX, &bpp, why) ?:
	      read_number(route, "logo,ymirror", 0, 1, &mirrored, why);
	if (ret)
		return ret;

	if (bpp != 16 && bpp != 24 && bpp != 32)
		return rkdrm_refuse(why, "%pOFn: logo,bpp is %u; it must be 16, 24 or 32", route, bpp);

	logo->address = region->base + offset;
	logo->cpp = bpp / 8;
	logo->pitch = ALIGN(logo->width * logo->cpp, 4);
	logo->from_bottom = mirrored;
	logo->stretched = of_property_match_string(route, "logo,mode", "fullscreen") >= 0;
	return check_extent(route, logo, offset, region->size, why);
}

/* Each margin says how much of its half of the screen is used, in percent. */
static int read_overscan(struct device_node *route, const char *first_name, const char *last_name,
			 u32 size, unsigned int *first, unsigned int *last, struct rkdrm_reason *why)
{
	u32 before = PERCENT, after = PERCENT;
	int ret = read_number(route, first_name, 0, PERCENT, &before, why) ?:
		  read_number(route, last_name, 0, PERCENT, &after, why);

	if (ret || before + after == 2 * PERCENT)
		return ret;

	*first = size * (PERCENT - before) / (2 * PERCENT);
	*last = size - *first - round_down(size * (before + after) / (2 * PERCENT), 2);
	return 0;
}

static int read_look(struct device_node *route, const struct rkdrm_crtc *crtc, u32 width, u32 height,
		     struct drm_tv_connector_state *tv, struct rkdrm_reason *why)
{
	struct drm_connector_tv_margins *margins = &tv->margins;
	int ret = read_number(route, "bcsh,brightness", 0, PERCENT, &tv->brightness, why) ?:
		  read_number(route, "bcsh,contrast", 0, PERCENT, &tv->contrast, why) ?:
		  read_number(route, "bcsh,saturation", 0, PERCENT, &tv->saturation, why) ?:
		  read_number(route, "bcsh,hue", 0, PERCENT, &tv->hue, why);

	if (ret || !crtc->color.has_post_scaler)
		return ret;

	return read_overscan(route, "overscan,left_margin", "overscan,right_margin", width,
			     &margins->left, &margins->right, why) ?:
	       read_overscan(route, "overscan,top_margin", "overscan,bottom_margin", height,
			     &margins->top, &margins->bottom, why);
}

/* The registers have the whole mode. This only catches a route that speaks of another display. */
static int check_size(struct device_node *route, const char *name, u32 size, u32 padded,
		      struct rkdrm_reason *why)
{
	u32 value = size;

	of_property_read_u32(route, name, &value);
	if (value != size && value != padded)
		return rkdrm_refuse(why, "%pOFn: %s is %u; the port runs with %u", route, name, value,
				    size);

	return 0;
}

static int read_framebuffer(struct device_node *node, const struct resource *memory,
			    const struct drm_display_mode *mode, struct rkdrm_logo *logo,
			    struct rkdrm_reason *why)
{
	static const struct {
		const char *name;
		u8 cpp;
		bool red_is_low;
	} formats[] = {
		{ "r5g6b5", 2 }, { "r8g8b8", 3 }, { "x8r8g8b8", 4 }, { "a8r8g8b8", 4 },
		{ "x8b8g8r8", 4, true }, { "a8b8g8r8", 4, true },
	};
	const char *format = "missing";
	unsigned int i;
	int ret;

	of_property_read_string(node, "format", &format);
	for (i = 0; i < ARRAY_SIZE(formats) && strcmp(format, formats[i].name);)
		i++;
	if (i == ARRAY_SIZE(formats))
		return rkdrm_refuse(why, "%pOFn: format is %s, which no VOP reads", node, format);

	logo->address = memory->start;
	logo->cpp = formats[i].cpp;
	logo->red_is_low = formats[i].red_is_low;

	ret = read_number(node, "width", 1, MAX_SIZE, &logo->width, why) ?:
	      read_number(node, "height", 1, MAX_SIZE, &logo->height, why) ?:
	      read_number(node, "stride", logo->width * logo->cpp, U32_MAX, &logo->pitch, why) ?:
	      check_extent(node, logo, 0, resource_size(memory), why);

	/* Of several screens, the smaller show a corner. */
	logo->width = min_t(u32, logo->width, mode->hdisplay);
	logo->height = min_t(u32, logo->height, mode->vdisplay);
	return ret;
}

static struct device_node *find_framebuffer(const struct rkdrm_found_port *port,
					    struct resource *memory)
{
	struct device_node *node;

	for_each_compatible_node(node, NULL, FRAMEBUFFER) {
		struct device_node *region __free(device_node) =
			of_parse_phandle(node, "memory-region", 0);

		if (of_device_is_available(node) && !of_address_to_resource(region ?: node, 0, memory) &&
		    port->start <= memory->end && port->end > memory->start)
			break;
	}

	return node;
}

/* @logo->tv holds the defaults. */
int rkdrm_logo_find(struct rkdrm_crtc *crtc, const struct rkdrm_found_port *port,
		    const struct drm_display_mode *mode, struct rkdrm_logo *logo,
		    struct rkdrm_reason *why)
{
	struct device_node *route __free(device_node) = find_route(crtc, NULL);
	struct resource memory;
	struct device_node *framebuffer __free(device_node) = find_framebuffer(port, &memory);

	if (route)
		return check_size(route, "video,hdisplay", mode->hdisplay, port->h.active, why) ?:
		       check_size(route, "video,vdisplay", mode->vdisplay, mode->vdisplay, why) ?:
		       read_picture(route, logo, why) ?:
		       read_look(route, crtc, port->h.active, mode->vdisplay, &logo->tv, why);

	if (framebuffer)
		return read_framebuffer(framebuffer, &memory, mode, logo, why);

	return rkdrm_refuse(why, "neither a route node nor a simple-framebuffer describes its picture");
}
