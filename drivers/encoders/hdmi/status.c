// SPDX-License-Identifier: GPL-2.0-only
/* debugfs dw-hdmi/status. */

#include <linux/seq_file.h>

#include "hdmi.h"

#define FIRST_VERSION_WITH_HDR	0x211a

static void show_hdr(struct seq_file *m, struct hdmi *hdmi)
{
	u8 payload[HDMI_DRM_INFOFRAME_SIZE];
	unsigned int i;

	if ((hdmi_read(hdmi, HDMI_DESIGN) << 8 | hdmi_read(hdmi, HDMI_REVISION)) < FIRST_VERSION_WITH_HDR) {
		seq_puts(m, "Unsupported\n");
		return;
	}

	for (i = 0; i < sizeof(payload); i++)
		payload[i] = hdmi_read(hdmi, HDMI_HDR_BYTE(i));

	rkdrm_hdmi_show_hdr(m, hdmi_read(hdmi, HDMI_PACKETS) & PACKET_HDR ? payload : NULL);
}

static int status_show(struct seq_file *m, void *unused)
{
	struct hdmi *hdmi = m->private;

	guard(mutex)(&hdmi->socket.lock);

	if (!hdmi->socket.on || !(hdmi_read(hdmi, HDMI_PHY_STATUS) & PHY_LOCKED)) {
		seq_puts(m, "PHY: disabled\n");
		return 0;
	}

	rkdrm_hdmi_show_signal(m, &hdmi->socket.signal, hdmi_read(hdmi, HDMI_VIDEO_CONFIG) & VIDEO_IS_HDMI);
	show_hdr(m, hdmi);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(status);

int devm_hdmi_add_status(struct hdmi *hdmi)
{
	return devm_rkdrm_hdmi_add_status(hdmi->dev, "dw-hdmi", hdmi, &status_fops);
}
