// SPDX-License-Identifier: GPL-2.0-only
/* A panel with compressed-data: its PPS, which is computed and sent if the sequence has none. */

#include <video/mipi_display.h>

#include <rkdrm/dsc.h>

#include "panel.h"

/* Where the last record that switches compression on ends, or 0. */
static size_t after_compression_mode(const struct rkdrm_sequence *sequence)
{
	struct rkdrm_record record;
	size_t offset = 0, found = 0;

	while (rkdrm_sequence_next(sequence, &offset, &record))
		if (record.type == MIPI_DSI_COMPRESSION_MODE && record.length && record.payload[0])
			found = offset;

	return found;
}

static u8 *append(u8 *end, const u8 *bytes, size_t size)
{
	if (size)
		memcpy(end, bytes, size);

	return end + size;
}

/* Without such a record both go last, as in the kernel's panel drivers. */
static int insert_pps(struct device *dev, struct rkdrm_sequence *init, const u8 *pps)
{
	static const u8 header[] = { MIPI_DSI_PICTURE_PARAMETER_SET, 0, RKDRM_DSC_PPS_USED };
	static const u8 switch_on[] = { MIPI_DSI_COMPRESSION_MODE, 0, 1, 1 };
	size_t after = after_compression_mode(init), cut = after ?: init->size;
	u8 *data, *end;

	data = devm_kmalloc(dev, init->size + sizeof(header) + RKDRM_DSC_PPS_USED + sizeof(switch_on),
			    GFP_KERNEL);
	if (!data)
		return -ENOMEM;

	end = append(data, init->data, cut);
	end = append(end, header, sizeof(header));
	end = append(end, pps, RKDRM_DSC_PPS_USED);
	end = after ? append(end, init->data + cut, init->size - cut) :
		      append(end, switch_on, sizeof(switch_on));

	init->data = data;
	init->size = end - data;
	return 0;
}

/* Sets up the DSC of a panel whose description has it, or logs why it cannot. */
struct drm_dsc_config *simple_panel_create_dsc(struct device *dev, struct panel_description *desc)
{
	struct rkdrm_panel_dsc *own = devm_kzalloc(dev, sizeof(*own), GFP_KERNEL);
	const struct rkdrm_dsc *dsc = &desc->dsc;
	struct rkdrm_reason why;
	size_t length;
	int ret;

	if (!own)
		return ERR_PTR(-ENOMEM);

	own->config = (struct drm_dsc_config){
		.dsc_version_major = dsc->major,
		.dsc_version_minor = dsc->minor,
		.bits_per_component = dsc->bits_per_component,
		.bits_per_pixel = dsc->bits_x16,
		.slice_width = dsc->slice_width,
		.slice_height = dsc->slice_height,
		.block_pred_enable = true,
	};

	if (rkdrm_dsc_find_pps(&desc->init, own->pps, &length))
		return &own->config;

	if (rkdrm_dsc_complete(&own->config, dsc->width, dsc->height, own->pps, &why))
		return ERR_PTR(rkdrm_refuse_panel(dev, dev->of_node, &why));

	ret = insert_pps(dev, &desc->init, own->pps);
	return ret ? ERR_PTR(ret) : &own->config;
}
