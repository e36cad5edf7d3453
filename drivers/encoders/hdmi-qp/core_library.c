// SPDX-License-Identifier: GPL-2.0-only
/*
 * The kernel's dw-hdmi-qp. It comes as a bridge, and insists on joining the encoder. That
 * bridge could send nothing above 340 MHz, so it is left out of modesets, and we call the rest.
 */

#include <linux/i2c.h>
#include <linux/platform_device.h>

#include <drm/drm_bridge.h>
#include <drm/drm_encoder.h>

#include <drm/bridge/dw_hdmi_qp.h>

#include "qp.h"

struct qp_core {
	struct qp *qp;
	struct dw_hdmi_qp *library;
	struct drm_bridge *bridge;
	const struct drm_bridge_funcs *inner;
	struct drm_bridge_funcs idle;
	const struct i2c_algorithm *inner_ddc;
	struct i2c_algorithm ddc;
};

static int phy_init_unused(struct dw_hdmi_qp *library, void *data)
{
	return 0;
}

static void phy_disable_unused(struct dw_hdmi_qp *library, void *data)
{
}

static enum drm_connector_status read_hpd(struct dw_hdmi_qp *library, void *data)
{
	return qp_hpd_is_high(data) ? connector_status_connected : connector_status_disconnected;
}

static const struct dw_hdmi_qp_phy_ops phy_ops = {
	.init = phy_init_unused,
	.disable = phy_disable_unused,
	.read_hpd = read_hpd,
};

static int ddc_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct qp_core *core = container_of(adapter->algo, struct qp_core, ddc);
	int ret = qp_power_get(core->qp);

	if (ret)
		return ret;

	ret = core->inner_ddc->master_xfer(adapter, messages, count);
	qp_power_put(core->qp);
	return ret;
}

struct i2c_adapter *qp_core_ddc(struct qp_core *core)
{
	return core->bridge->ddc;
}

void qp_core_send(struct qp_core *core, enum hdmi_infoframe_type type, const u8 *frame, size_t size)
{
	const struct drm_bridge_funcs *funcs = core->inner;
	int (*write)(struct drm_bridge *bridge, const u8 *buffer, size_t len);
	int (*clear)(struct drm_bridge *bridge);

	switch (type) {
	case HDMI_INFOFRAME_TYPE_AVI:
		write = funcs->hdmi_write_avi_infoframe;
		clear = funcs->hdmi_clear_avi_infoframe;
		break;
	case HDMI_INFOFRAME_TYPE_VENDOR:
		write = funcs->hdmi_write_hdmi_infoframe;
		clear = funcs->hdmi_clear_hdmi_infoframe;
		break;
	case HDMI_INFOFRAME_TYPE_DRM:
		write = funcs->hdmi_write_hdr_drm_infoframe;
		clear = funcs->hdmi_clear_hdr_drm_infoframe;
		break;
	default:
		write = funcs->hdmi_write_audio_infoframe;
		clear = funcs->hdmi_clear_audio_infoframe;
	}

	if (size)
		write(core->bridge, frame, size);
	else
		clear(core->bridge);
}

void qp_core_wake(struct qp_core *core)
{
	dw_hdmi_qp_resume(core->qp->dev, core->library);
}

void qp_core_sleep(struct qp_core *core)
{
	dw_hdmi_qp_suspend(core->qp->dev, core->library);
}

static void wrap(struct qp_core *core)
{
	struct i2c_adapter *ddc = qp_core_ddc(core);

	core->inner = core->bridge->funcs;
	core->idle = (struct drm_bridge_funcs){
		.atomic_create_state = core->inner->atomic_create_state,
		.atomic_duplicate_state = core->inner->atomic_duplicate_state,
		.atomic_destroy_state = core->inner->atomic_destroy_state,
	};
	core->bridge->funcs = &core->idle;

	core->inner_ddc = ddc->algo;
	core->ddc = *ddc->algo;
	core->ddc.master_xfer = ddc_transfer;
	i2c_lock_bus(ddc, I2C_LOCK_ROOT_ADAPTER);
	ddc->algo = &core->ddc;
	i2c_unlock_bus(ddc, I2C_LOCK_ROOT_ADAPTER);
}

struct qp_core *qp_core_create(struct qp *qp, struct drm_encoder *encoder)
{
	struct qp_core *core = devm_kzalloc(qp->dev, sizeof(*core), GFP_KERNEL);
	const struct dw_hdmi_qp_plat_data platform = {
		.phy_ops = &phy_ops,
		.phy_data = qp,
		.main_irq = qp->main_irq,
		.ref_clk_rate = qp->reference_hz,
	};

	if (!core)
		return ERR_PTR(-ENOMEM);

	core->qp = qp;
	core->library = dw_hdmi_qp_bind(to_platform_device(qp->dev), encoder, &platform);
	if (IS_ERR(core->library))
		return ERR_CAST(core->library);

	core->bridge = drm_bridge_chain_get_first_bridge(encoder);
	wrap(core);
	return core;
}

/* An open file may keep the card after the library has gone, so its bridge leaves now. */
void qp_core_destroy(struct qp_core *core)
{
	core->bridge->funcs = core->inner;
	drm_encoder_cleanup(core->bridge->encoder);
	drm_bridge_put(core->bridge);
}
