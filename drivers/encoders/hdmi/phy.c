// SPDX-License-Identifier: GPL-2.0-only
/* The Synopsys PHY. dw-hdmi's own tables know neither 4:2:0 nor a board's drive levels. */

#include <linux/of.h>

#include "hdmi.h"

#define PHY_CLOCK_CALIBRATION	0x05
#define   CALIBRATION_OVERRIDE	BIT(15)
#define PHY_PLL_DIVIDERS	0x06
#define PHY_SYMBOL		0x09
#define PHY_LEVEL		0x0e
#define PHY_PLL_CURRENT		0x10
#define PHY_PLL_BYPASS		0x13
#define PHY_PLL_GAIN		0x15
#define PHY_CLOCK_SELECT	0x17
#define   SELECT_FEEDBACK	(3 << 1)
#define PHY_TERMINATION		0x19

#define DRIVES_PROPERTY		"rockchip,phy-table"
#define DRIVE_CELLS		(sizeof(struct hdmi_drive) / sizeof(u32))

/* Up to a pixel rate, for 8 bits. */
struct pll_setting {
	u32 max_hz;
	u16 dividers, gain;
};

static const struct pll_setting full_rate_plls[] = {
	{ 46000000, 0x00b3, 0 },
	{ 92000000, 0x0072, 1 },
	{ 184000000, 0x0051, 2 },
	{ 340000000, 0x0040, 3 },
	{ U32_MAX, 0x1a40, 3 },
};

static const struct pll_setting half_rate_plls[] = {
	{ 92000000, 0x00b7, 0 },
	{ 184000000, 0x0073, 1 },
	{ 340000000, 0x0052, 3 },
	{ U32_MAX, 0x0041, 3 },
};

static const struct hdmi_drive default_drives[] = {
	{ 74250000, 0x8009, 4, 0x0272 },
	{ 165000000, 0x802b, 4, 0x0209 },
	{ 297000000, 0x8039, 5, 0x028d },
	{ U32_MAX, 0x8039, 0, 0x019d },
};

/* A board may have its own. Its rows end at one whose rate is 0. */
int hdmi_read_drives(struct hdmi *hdmi)
{
	struct device_node *node = hdmi->dev->of_node;
	int cells = of_property_count_u32_elems(node, DRIVES_PROPERTY);

	if (!of_property_present(node, DRIVES_PROPERTY))
		return 0;

	if (cells <= 0 || cells % DRIVE_CELLS || cells > HDMI_MAX_DRIVES * DRIVE_CELLS) {
		dev_warn(hdmi->dev, "%pOF: %s has %d numbers and is ignored; it needs 1 to %u rows of 4\n",
			 node, DRIVES_PROPERTY, max(cells, 0), HDMI_MAX_DRIVES);
		return 0;
	}

	return of_property_read_u32_array(node, DRIVES_PROPERTY, (u32 *)hdmi->drives, cells);
}

static const struct hdmi_drive *find_drive(const struct hdmi_drive *drive, u32 hz)
{
	while (drive->max_hz && drive->max_hz < hz)
		drive++;

	return drive->max_hz ? drive : NULL;
}

/* dw-hdmi switches these two off only for a monitor that knows them. */
static void forget_last_monitor(struct hdmi *hdmi)
{
	if (!(hdmi_read(hdmi, HDMI_VIDEO_CONFIG) & VIDEO_KEEP_OUT))
		hdmi_write(hdmi, HDMI_SCRAMBLER, 0);
	hdmi_write(hdmi, HDMI_AUTO_PACKETS, hdmi_read(hdmi, HDMI_AUTO_PACKETS) & ~AUTO_VENDOR);
}

/* Every set-up comes by here, a hotplug's too: after the timing, and before the infoframes. */
int hdmi_configure_phy(struct dw_hdmi *transmitter, void *data, unsigned long pixel_hz)
{
	struct hdmi *hdmi = data;
	bool halved = hdmi->socket.signal.format == HDMI_YCBCR420;
	const struct pll_setting *pll = halved ? half_rate_plls : full_rate_plls;
	const struct hdmi_drive *drive = find_drive(hdmi->drives, pixel_hz >> halved) ?:
					 find_drive(default_drives, pixel_hz >> halved);

	while (pll->max_hz < pixel_hz)
		pll++;

	scoped_guard(mutex, &hdmi->socket.lock)
		hdmi->socket.signal.monitor = hdmi->socket.monitor;
	if (hdmi->handover.rehearsing)
		return 0;

	forget_last_monitor(hdmi);

	dw_hdmi_phy_i2c_write(transmitter, pll->dividers, PHY_PLL_DIVIDERS);
	dw_hdmi_phy_i2c_write(transmitter, pll->gain, PHY_PLL_GAIN);
	dw_hdmi_phy_i2c_write(transmitter, 0, PHY_PLL_CURRENT);
	dw_hdmi_phy_i2c_write(transmitter, 0, PHY_PLL_BYPASS);
	dw_hdmi_phy_i2c_write(transmitter, SELECT_FEEDBACK, PHY_CLOCK_SELECT);

	dw_hdmi_phy_i2c_write(transmitter, drive->termination, PHY_TERMINATION);
	dw_hdmi_phy_i2c_write(transmitter, drive->symbol, PHY_SYMBOL);
	dw_hdmi_phy_i2c_write(transmitter, drive->level, PHY_LEVEL);
	dw_hdmi_phy_i2c_write(transmitter, CALIBRATION_OVERRIDE, PHY_CLOCK_CALIBRATION);
	return 0;
}
