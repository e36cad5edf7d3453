// SPDX-License-Identifier: GPL-2.0-only
/* The card's files in debugfs, at the paths of Rockchip's guides. */

#include <linux/debugfs.h>
#include <linux/seq_file.h>

#include <drm/drm_atomic.h>
#include <drm/drm_debugfs.h>
#include <drm/drm_file.h>
#include <drm/drm_print.h>

#include "debug.h"

#define COMMIT_TIMEOUT	(5 * HZ)

/* A commit that does not block goes on without the modeset locks, and may switch a port off. */
static int wait_for_commits(struct drm_device *drm)
{
	struct drm_crtc *crtc;

	drm_for_each_crtc(crtc, drm)
		if (crtc->state->commit &&
		    !wait_for_completion_timeout(&crtc->state->commit->hw_done, COMMIT_TIMEOUT))
			return -EBUSY;

	return 0;
}

static int show_registers(struct seq_file *m, bool in_use)
{
	struct drm_info_node *node = m->private;
	struct drm_device *drm = node->minor->dev;
	struct drm_crtc *base;
	int ret;

	drm_modeset_lock_all(drm);

	ret = to_rkdrm(drm)->unbound ? -ENODEV : wait_for_commits(drm);
	drm_for_each_crtc(base, drm) {
		struct rkdrm_crtc *crtc = to_rkdrm_crtc(base);

		if (!ret && crtc->powered)
			crtc->ops->debug->show_registers(crtc, m, in_use);
	}

	drm_modeset_unlock_all(drm);
	return ret;
}

static int regs_show(struct seq_file *m, void *unused)
{
	return show_registers(m, false);
}

static int active_regs_show(struct seq_file *m, void *unused)
{
	return show_registers(m, true);
}

static int mm_dump_show(struct seq_file *m, void *unused)
{
	struct drm_info_node *node = m->private;
	struct rkdrm_device *rkdrm = to_rkdrm(node->minor->dev);
	struct drm_printer printer = drm_seq_file_printer(m);

	if (!rkdrm->domain)
		return 0;

	guard(mutex)(&rkdrm->iova_lock);

	drm_mm_print(&rkdrm->iova, &printer);
	return 0;
}

static int color_bar_show(struct seq_file *m, void *unused)
{
	seq_puts(m, "Write 1 for horizontal colour bars, 2 for vertical ones, or 0 for the planes.\n");
	return 0;
}

static int color_bar_open(struct inode *inode, struct file *file)
{
	return single_open(file, color_bar_show, inode->i_private);
}

static ssize_t color_bar_write(struct file *file, const char __user *text, size_t length,
			       loff_t *position)
{
	struct seq_file *m = file->private_data;
	unsigned int bars;
	int ret;

	ret = kstrtouint_from_user(text, length, 0, &bars);
	if (ret)
		return ret;
	if (bars > RKDRM_BARS_VERTICAL)
		return -EINVAL;

	ret = rkdrm_flush_bars(m->private, bars);
	return ret ? ret : length;
}

static const struct file_operations color_bar_fops = {
	.owner = THIS_MODULE,
	.open = color_bar_open,
	.read = seq_read,
	.write = color_bar_write,
	.llseek = seq_lseek,
	.release = single_release,
};

void rkdrm_debugfs_init(struct drm_minor *minor)
{
	static const struct drm_info_list files[] = {
		{ .name = "summary", .show = rkdrm_summary_show },
		{ .name = "regs", .show = regs_show },
		{ .name = "active_regs", .show = active_regs_show },
		{ .name = "mm_dump", .show = mm_dump_show },
		{ .name = "faults", .show = rkdrm_faults_show },
		{ .name = "mcu", .show = rkdrm_mcu_show },
		{ .name = "outputs", .show = rkdrm_outputs_show },
	};
	struct drm_crtc *base;

	drm_debugfs_create_files(files, ARRAY_SIZE(files), minor->debugfs_root, minor);

	drm_for_each_crtc(base, minor->dev) {
		struct dentry *directory = debugfs_create_dir(base->name, minor->debugfs_root);
		struct rkdrm_crtc *crtc = to_rkdrm_crtc(base);

		rkdrm_dumps_add_files(crtc, directory);
		if (crtc->ops->debug->set_bars)
			debugfs_create_file("color_bar", 0644, directory, crtc, &color_bar_fops);
	}
}
