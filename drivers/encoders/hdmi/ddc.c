// SPDX-License-Identifier: GPL-2.0-only
/*
 * EDIDs of more than two blocks. dw-hdmi's DDC master takes the monitor's address
 * from a transfer's first message, which for those is the segment pointer's.
 */

#include "hdmi.h"

#define DDC_SEGMENT	0x30

static int ddc_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct hdmi *hdmi = container_of(adapter->algo, struct hdmi, ddc);
	struct i2c_msg reordered[3];
	int ret;

	/* The hardware sends the segment first in any case. */
	if (count == 3 && messages[0].addr == DDC_SEGMENT && messages[1].len == 1) {
		reordered[0] = messages[1];
		reordered[1] = messages[0];
		reordered[2] = messages[2];
		messages = reordered;
	}

	hdmi_power_get(hdmi);
	ret = hdmi->inner_ddc->master_xfer(adapter, messages, count);
	hdmi_power_put(hdmi);
	return ret;
}

/* Leaves a ddc-i2c-bus alone. The transmitter's own adapter goes before we do. */
void hdmi_wrap_ddc(struct hdmi *hdmi, struct i2c_adapter *adapter)
{
	if (!adapter || adapter->dev.parent != hdmi->dev || hdmi->inner_ddc)
		return;

	hdmi->inner_ddc = adapter->algo;
	hdmi->ddc = *adapter->algo;
	hdmi->ddc.master_xfer = ddc_transfer;

	i2c_lock_bus(adapter, I2C_LOCK_ROOT_ADAPTER);
	adapter->algo = &hdmi->ddc;
	i2c_unlock_bus(adapter, I2C_LOCK_ROOT_ADAPTER);
}
