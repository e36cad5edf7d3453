// SPDX-License-Identifier: GPL-2.0-only
/* How a mode is to go out: as TMDS up to 600 MHz, as FRL above, and with DSC if it must. */

#include <rkdrm/dsc.h>
#include <rkdrm/lib/hdptx_pll.h>

#include <compat/dsc.h>

#include "qp.h"

/* FRL sends 16 bits as 18, and error correction and markers take up to 3 % of the rest. */
#define PAYLOAD_KBPS_PER_GBPS	(970000 * 16 / 18)

/* The only picture for which Rockchip uses DSC on HDMI. */
#define DSC_WIDTH		7680
#define DSC_HEIGHT		4320
#define DSC_SLICES		8
#define DSC_SLICE_HEIGHT	96
#define DSC_LINE_BUFFER_BITS	13

const struct qp_rate qp_rates[QP_MAX_RATE + 1] = {
	{ }, { 3, 3 }, { 3, 6 }, { 4, 6 }, { 4, 8 }, { 4, 10 }, { 4, 12 },
};

unsigned int qp_find_rate(unsigned int lanes, unsigned int gbps)
{
	unsigned int rate = QP_MAX_RATE;

	while (rate && (qp_rates[rate].lanes != lanes || qp_rates[rate].gbps != gbps))
		rate--;

	return rate;
}

/* The fastest that is worth trying with this monitor. */
unsigned int qp_top_rate(struct qp *qp, bool compressed)
{
	return min(READ_ONCE(qp->rate_ceiling),
		   compressed ? READ_ONCE(qp->sink.max_compressed_rate) : READ_ONCE(qp->sink.max_rate));
}

/* Above QP_MAX_RATE if there is none. Blanking is counted in full, though FRL shortens it. */
static unsigned int least_rate(const struct drm_display_mode *mode, unsigned int bpp)
{
	unsigned int rate;

	for (rate = 1; rate <= QP_MAX_RATE; rate++)
		if ((u64)mode->clock * bpp <=
		    qp_rates[rate].lanes * qp_rates[rate].gbps * PAYLOAD_KBPS_PER_GBPS)
			break;

	return rate;
}

static bool may_compress(struct qp *qp, const struct drm_display_mode *mode, unsigned int bpp)
{
	const struct drm_hdmi_dsc_cap *can = &qp->socket.connector->display_info.hdmi.dsc_cap;

	return COMPAT_COMPUTES_DSC && qp->desc->compressed.mask && can->v_1p2 &&
	       mode->hdisplay == DSC_WIDTH && mode->vdisplay == DSC_HEIGHT &&
	       can->max_slices >= DSC_SLICES && mode->clock <= DSC_SLICES * can->clk_per_slice * 1000 &&
	       DSC_WIDTH * bpp / 8 <= can->total_chunk_kbytes * 1024;
}

static struct qp_plan plan_uncompressed(const struct drm_display_mode *mode, enum hdmi_format format)
{
	/* 4:2:2 always has room for 12 bits a colour. */
	return (struct qp_plan){ format, least_rate(mode, format == HDMI_YCBCR420 ? 12 : 24) };
}

static bool plan_frl(struct qp *qp, const struct drm_display_mode *mode, enum hdmi_format format,
		     struct qp_plan *plan)
{
	unsigned int bpp;

	*plan = plan_uncompressed(mode, format);
	if (plan->least_rate <= qp_top_rate(qp, false))
		return true;

	for (bpp = 12; format == HDMI_RGB && bpp >= 10; bpp -= 2) {
		*plan = (struct qp_plan){ format, least_rate(mode, bpp), bpp };
		if (may_compress(qp, mode, bpp) && plan->least_rate <= qp_top_rate(qp, true))
			return true;
	}

	return false;
}

bool qp_carries(struct rkdrm_hdmi *socket, const struct drm_display_mode *mode,
		enum hdmi_format format)
{
	struct qp_plan plan;

	return plan_frl(qp_of_socket(socket), mode, format, &plan);
}

static struct qp_plan choose(struct qp *qp, const struct drm_connector_state *state,
			     const struct drm_display_mode *mode)
{
	struct qp_plan plan = {
		.format = rkdrm_hdmi_choose_format(&qp->socket, hdmi_wished_format(state), mode),
	};

	if (mode->clock <= HDMI_MAX_HZ / 1000 || plan_frl(qp, mode, plan.format, &plan))
		return plan;

	/* The monitor may be unplugged, so the port runs as for the best, and start says why not. */
	plan = plan_uncompressed(mode, HDMI_RGB);
	return plan.least_rate <= QP_MAX_RATE ? plan : plan_uncompressed(mode, HDMI_YCBCR420);
}

bool qp_needs_modeset(struct rkdrm_hdmi *socket, const struct drm_connector_state *state,
		      const struct drm_display_mode *mode)
{
	struct qp_plan plan = choose(qp_of_socket(socket), state, mode);
	const struct qp_plan *present = &to_qp_state(state)->plan;

	return plan.format != present->format || plan.compressed_bpp != present->compressed_bpp;
}

static int compress(struct rkdrm_route *route, unsigned int bpp, struct rkdrm_reason *why)
{
	struct drm_dsc_config config = {
		.dsc_version_major = 1,
		.dsc_version_minor = 2,
		.line_buf_depth = DSC_LINE_BUFFER_BITS,
		.bits_per_component = 8,
		.bits_per_pixel = bpp * 16,
		.block_pred_enable = true,
		.slice_count = DSC_SLICES,
		.slice_width = DSC_WIDTH / DSC_SLICES,
		.slice_height = DSC_SLICE_HEIGHT,
	};

	route->compressed = true;
	return rkdrm_dsc_complete(&config, DSC_WIDTH, DSC_HEIGHT, route->pps, why);
}

int qp_plan(struct rkdrm_output *output, const struct drm_display_mode *mode,
	    struct rkdrm_output_state *state, struct rkdrm_route *route, struct rkdrm_reason *why)
{
	static const enum rkdrm_packing packings[] = {
		[HDMI_RGB] = RKDRM_PACK_888,
		[HDMI_YCBCR444] = RKDRM_PACK_YUV444,
		[HDMI_YCBCR422] = RKDRM_PACK_YUV422,
		[HDMI_YCBCR420] = RKDRM_PACK_YUV420,
	};
	struct qp_plan *plan = &container_of(state, struct qp_state, base)->plan;
	struct qp *qp = to_qp(output);

	if (mode->flags & DRM_MODE_FLAG_DBLCLK)
		return rkdrm_refuse(why, "it repeats pixels");

	if (route->dclk_hz < RKDRM_HDPTX_MIN_HZ)
		return rkdrm_refuse(why, "it needs a pixel clock of %u Hz; the nearest is %u Hz",
				    route->dclk_hz, RKDRM_HDPTX_MIN_HZ);

	*plan = choose(qp, &state->base, mode);
	if (plan->least_rate && !qp->frl_gpio)
		return rkdrm_refuse(why, "%d kHz needs HDMI 2.1, and %pOF has no frl-enable-gpios",
				    mode->clock, qp->dev->of_node);
	if (plan->least_rate > QP_MAX_RATE)
		return rkdrm_refuse(why, "%d kHz is more than HDMI 2.1 carries", mode->clock);

	rkdrm_pixel_bus_for_link(&route->bus, packings[plan->format], false);
	route->bt601 = rkdrm_hdmi_is_standard_definition(mode);
	route->pixel_source = plan->least_rate ? NULL : qp->tmds_clock;

	return plan->compressed_bpp ? compress(route, plan->compressed_bpp, why) : 0;
}
