// SPDX-License-Identifier: GPL-2.0-only
/*
 * A transmitter that the bootloader has left running. dw-hdmi cannot be told of
 * that, and its set-up restarts the PHY. So it sets up in a rehearsal: it learns
 * the mode, which audio and hotplug need, and its writes to the video path are dropped.
 */

#include <rkdrm/handover.h>

#include "hdmi.h"

#define HDMI_VIDEO_FIRST	0x0200	/* the sampler, the packetiser and the frame composer */
#define HDMI_VIDEO_LAST		0x1fff
#define HDMI_PHY_CONTROL	0x3000
#define   PHY_POWER		BIT(3)
#define HDMI_PHY_TEST		0x3001
#define HDMI_GATES		0x4001
#define   GATES_OF_VIDEO	(BIT(4) | GENMASK(2, 0))
#define HDMI_CONTROL_LAST	0x5fff	/* resets, the colour converter and HDCP */

static bool is_of_video(u32 reg)
{
	return (reg >= HDMI_VIDEO_FIRST && reg <= HDMI_VIDEO_LAST) || reg == HDMI_PHY_CONTROL ||
	       reg == HDMI_PHY_TEST || (reg > HDMI_GATES && reg <= HDMI_CONTROL_LAST);
}

/* dw-hdmi waits for the lock to follow the power. */
u8 hdmi_handover_read(struct hdmi *hdmi, u32 reg)
{
	const struct hdmi_handover *handover = &hdmi->handover;
	u8 value = hdmi_read(hdmi, reg);

	if (!handover->rehearsing)
		return value;
	if (reg == HDMI_PHY_CONTROL)
		return handover->phy_control;
	if (reg == HDMI_PHY_STATUS && !(handover->phy_control & PHY_POWER))
		return value & ~PHY_LOCKED;

	return value;
}

void hdmi_handover_write(struct hdmi *hdmi, u32 reg, u8 value)
{
	struct hdmi_handover *handover = &hdmi->handover;

	if (reg == HDMI_PHY_CONTROL) {
		handover->phy_control = value;
		handover->keeps_clocks &= handover->rehearsing;
	}

	/* Audio and CEC write all the gates, as dw-hdmi believes them to be. */
	if (reg == HDMI_GATES && handover->keeps_clocks)
		value = (value & ~GATES_OF_VIDEO) | (hdmi_read(hdmi, reg) & GATES_OF_VIDEO);

	if (!handover->rehearsing || !is_of_video(reg))
		hdmi_write(hdmi, reg, value);
}

/* Before dw-hdmi's probe, which may bring CEC up. */
void hdmi_handover_begin(struct hdmi *hdmi)
{
	hdmi->handover.keeps_clocks = rkdrm_handover_is_pending();
}

/* After it, when the registers have their clocks. */
void hdmi_handover_look(struct hdmi *hdmi)
{
	struct hdmi_handover *handover = &hdmi->handover;

	handover->found = handover->keeps_clocks && hdmi_read(hdmi, HDMI_PHY_STATUS) & PHY_LOCKED;
	handover->keeps_clocks = handover->found;
	if (handover->found)
		hdmi_power_get(hdmi);
}

void hdmi_handover_end(struct hdmi *hdmi)
{
	if (hdmi->handover.found)
		hdmi_power_put(hdmi);
	hdmi->handover.found = false;
}

/* The bridge's enable does the rest. */
int hdmi_inherit(struct rkdrm_output *output, const struct rkdrm_crtc_state *port)
{
	struct hdmi *hdmi = container_of(output, struct hdmi, output);

	if (hdmi->handover.found)
		return 0;

	dev_err(hdmi->dev, "the bootloader's link was not found running\n");
	return -ENOLINK;
}

void hdmi_halt(struct rkdrm_output *output)
{
	struct hdmi *hdmi = container_of(output, struct hdmi, output);

	if (hdmi->handover.found) {
		dw_hdmi_phy_gen2_txpwron(hdmi->transmitter, 0);
		dw_hdmi_phy_gen2_pddq(hdmi->transmitter, 1);
	}

	hdmi_handover_end(hdmi);
}
