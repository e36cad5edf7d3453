// SPDX-License-Identifier: GPL-2.0-only
/* debugfs status, in the form that Rockchip's guides print. */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include "common.h"

void rkdrm_hdmi_show_hdr(struct seq_file *m, const u8 *payload)
{
	static const char * const curves[] = { "SDR", "HDR", "ST2084", "HLG" };
	/* The infoframe's numbers of 16 bits, two to a line. */
	static const char * const labels[] = {
		"x0", "\t\t\t\ty0", "x1", "\t\t\t\ty1", "x2", "\t\t\t\ty2",
		"white x", "\t\t\twhite y", "max lum", "\t\t\tmin lum", "max cll", "\t\t\tmax fall",
	};
	unsigned int i;

	if (!payload || payload[0] >= ARRAY_SIZE(curves)) {
		seq_puts(m, payload ? "Not Defined\n" : "Off\n");
		return;
	}

	seq_printf(m, "%s\n", curves[payload[0]]);
	for (i = 0; i < ARRAY_SIZE(labels); i++)
		seq_printf(m, "%s: %u%s", labels[i], payload[2 * i + 3] << 8 | payload[2 * i + 2],
			   i % 2 ? "\n" : "");
}
EXPORT_SYMBOL_GPL(rkdrm_hdmi_show_hdr);

void rkdrm_hdmi_show_signal(struct seq_file *m, const struct hdmi_signal *signal, bool is_hdmi)
{
	static const char * const formats[] = { "RGB", "YUV444", "YUV422", "YUV420" };
	u32 tmds_hz = hdmi_character_hz(signal);

	seq_printf(m, "PHY: enabled\t\t\tMode: %s\n", is_hdmi ? "HDMI" : "DVI");
	if (signal->frl_lanes)
		seq_printf(m, "Pixel Clk: %uHz\t\tFRL: %u x %uGbps%s\n", signal->pixel_hz,
			   signal->frl_lanes, signal->frl_gbps, signal->compressed ? ", DSC" : "");
	else
		seq_printf(m, "Pixel Clk: %uHz\t\tTMDS Clk: %uHz\n", signal->pixel_hz,
			   tmds_hz > HDMI_PLAIN_MAX_HZ ? tmds_hz / 4 : tmds_hz);
	seq_printf(m, "Color Format: %s\t\tColor Depth: 8 bit\n", formats[signal->format]);
	seq_printf(m, "Colorimetry: ITU.BT%s\t\tEOTF: ", signal->bt601 ? "601" : "709");
}
EXPORT_SYMBOL_GPL(rkdrm_hdmi_show_signal);

static void remove_directory(void *directory)
{
	debugfs_remove(directory);
}

int devm_rkdrm_hdmi_add_status(struct device *dev, const char *name, void *data,
			       const struct file_operations *fops)
{
	struct dentry *directory = debugfs_create_dir(name, NULL);

	debugfs_create_file("status", 0444, directory, data, fops);
	return devm_add_action_or_reset(dev, remove_directory, directory);
}
EXPORT_SYMBOL_GPL(devm_rkdrm_hdmi_add_status);
