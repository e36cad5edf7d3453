// SPDX-License-Identifier: GPL-2.0-only
/* Computes a picture parameter set from the tables of the DSC standard, which the kernel has. */

#include <compat/dsc.h>

#include <rkdrm/dsc.h>

static int compute_rate_control(struct drm_dsc_config *config)
{
	config->convert_rgb = true;
	config->simple_422 = false;
	config->vbr_enable = false;
	config->line_buf_depth = config->line_buf_depth ?: config->bits_per_component + 1;

	drm_dsc_set_const_params(config);
	drm_dsc_set_rc_buf_thresh(config);

	/* Panels of 1.1 come with the table from before its revision. */
	if (drm_dsc_setup_rc_params(config, config->dsc_version_minor == 2 ? DRM_DSC_1_2_444 :
									     DRM_DSC_1_1_PRE_SCR))
		return -EINVAL;

	config->initial_scale_value = drm_dsc_initial_scale_value(config);
	return drm_dsc_compute_rc_parameters(config);
}

int rkdrm_dsc_complete(struct drm_dsc_config *config, u32 width, u32 height, u8 *pps,
		       struct rkdrm_reason *why)
{
	struct drm_dsc_picture_parameter_set packed;

	if (!COMPAT_COMPUTES_DSC)
		return rkdrm_refuse(why, "a PPS has to be computed, and this kernel lacks the DSC helpers for that");

	config->pic_width = width;
	config->pic_height = height;

	if (!config->slice_width || !config->slice_height || compute_rate_control(config))
		return rkdrm_refuse(why, "DSC 1.%u has no parameters for slices of %ux%u, with %u bits a colour and %u/16 a pixel",
				    config->dsc_version_minor, config->slice_width,
				    config->slice_height, config->bits_per_component,
				    config->bits_per_pixel);

	drm_dsc_pps_payload_pack(&packed, config);
	memcpy(pps, &packed, RKDRM_DSC_PPS_USED);
	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_dsc_complete);
