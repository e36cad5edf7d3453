// SPDX-License-Identifier: GPL-2.0-only
/* RGB or YCbCr: what a monitor takes, and what it gets. */

#include <drm/drm_edid.h>

#include <compat/hdmi.h>

#include "common.h"

/* A port may make 4:2:0 by BT.709 only. */
#define LAST_SD_LINE	576

static bool takes_rate(struct rkdrm_hdmi *socket, const struct drm_display_mode *mode,
		       enum hdmi_format format)
{
	const struct drm_display_info *info = &socket->connector->display_info;
	int max_khz = info->max_tmds_clock ?: HDMI_PLAIN_MAX_HZ / 1000;

	if (mode->clock > HDMI_MAX_HZ / 1000 && socket->ops->carries)
		return socket->ops->carries(socket, mode, format);

	if (!info->hdmi.scdc.scrambling.supported)
		max_khz = min(max_khz, HDMI_PLAIN_MAX_HZ / 1000);

	return mode->clock >> (format == HDMI_YCBCR420) <= max_khz;
}

static bool takes_format(struct rkdrm_hdmi *socket, const struct drm_display_mode *mode,
			 enum hdmi_format format)
{
	const struct drm_display_info *info = &socket->connector->display_info;

	if (!takes_rate(socket, mode, format))
		return false;

	if (format == HDMI_YCBCR420)
		return socket->connector->ycbcr_420_allowed && drm_mode_is_420(info, mode) &&
		       mode->vdisplay > LAST_SD_LINE;

	if (drm_mode_is_420_only(info, mode))
		return false;

	return format == HDMI_RGB ||
	       (info->is_hdmi && info->color_formats & (format == HDMI_YCBCR444 ? COMPAT_YCBCR444 :
										  COMPAT_YCBCR422));
}

/* Up to 340 MHz a monitor's list of modes counts for more than its limit, as in mainline. */
bool rkdrm_hdmi_monitor_takes(struct rkdrm_hdmi *socket, const struct drm_display_mode *mode)
{
	return takes_format(socket, mode, HDMI_RGB) || takes_format(socket, mode, HDMI_YCBCR420) ||
	       (mode->clock <= HDMI_PLAIN_MAX_HZ / 1000 &&
		!drm_mode_is_420_only(&socket->connector->display_info, mode));
}
EXPORT_SYMBOL_GPL(rkdrm_hdmi_monitor_takes);

/* A picture in another format is better than none. */
enum hdmi_format rkdrm_hdmi_choose_format(struct rkdrm_hdmi *socket, enum hdmi_format wish,
					  const struct drm_display_mode *mode)
{
	static const u8 preferences[][4] = {
		[HDMI_RGB] = { HDMI_RGB, HDMI_YCBCR420 },
		[HDMI_YCBCR444] = { HDMI_YCBCR444, HDMI_RGB, HDMI_YCBCR420 },
		[HDMI_YCBCR422] = { HDMI_YCBCR422, HDMI_RGB, HDMI_YCBCR420 },
		[HDMI_YCBCR420] = { HDMI_YCBCR420, HDMI_RGB },
		[HDMI_YCBCR_FINEST] = { HDMI_YCBCR444, HDMI_YCBCR422, HDMI_YCBCR420, HDMI_RGB },
		[HDMI_YCBCR_COARSEST] = { HDMI_YCBCR420, HDMI_YCBCR422, HDMI_YCBCR444, HDMI_RGB },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(preferences[0]); i++)
		if (takes_format(socket, mode, preferences[wish][i]))
			return preferences[wish][i];

	return HDMI_RGB;
}
EXPORT_SYMBOL_GPL(rkdrm_hdmi_choose_format);

bool rkdrm_hdmi_is_standard_definition(const struct drm_display_mode *mode)
{
	static const u8 vics[] = { 2, 3, 6, 7, 17, 18, 21, 22 };

	return memchr(vics, drm_match_cea_mode(mode), sizeof(vics));
}
EXPORT_SYMBOL_GPL(rkdrm_hdmi_is_standard_definition);
