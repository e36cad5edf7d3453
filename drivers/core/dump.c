// SPDX-License-Identifier: GPL-2.0-only
/*
 * debugfs vop_dump: copies of the buffers that a port is given. Rockchip's kernel
 * writes them to /data. Here they are files of the same names beside the one
 * that asks for them, and "index" tells what a name cannot.
 */

#include <linux/debugfs.h>
#include <linux/dma-buf.h>
#include <linux/dma-mapping.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_print.h>

#include <compat/dma_buf.h>

#include "debug.h"

#define EVERY_FLUSH	U32_MAX
/* Or cursors alone could make very many files. */
#define MAX_COPIES	1024

static unsigned int dump_limit = 64;
module_param(dump_limit, uint, 0644);
MODULE_PARM_DESC(dump_limit, "MiB that dumped frames may take; the oldest make room");

/* MODULE_IMPORT_NS(), whose argument is a string only on newer kernels. */
MODULE_INFO(import_ns, "DMA_BUF");

struct port_dumps {
	struct rkdrm_crtc *crtc;
	struct dentry *directory;
	unsigned int frames;
	unsigned int dropped, failed;	/* buffers */
};

struct rkdrm_dumps {
	struct mutex lock;		/* guards all of this, and each port's dumps_left */
	struct list_head copies;	/* oldest first */
	unsigned int count;
	size_t bytes;
	bool closed;
	struct port_dumps ports[];
};

/* One plane's buffer, with its colour planes back to back. */
struct copy {
	struct list_head link;
	struct port_dumps *port;
	struct dentry *file;
	struct debugfs_blob_wrapper blob;
	char name[128];
	char facts[192];
};

/* What a plane shows. It holds the buffer. */
struct source {
	struct drm_framebuffer *fb;
	struct rkdrm_view view;
	enum drm_color_encoding encoding;
	enum drm_color_range range;
};

static struct rkdrm_dumps *dumps_of(struct rkdrm_crtc *crtc)
{
	return to_rkdrm(crtc->base.dev)->dumps;
}

static void drop(struct rkdrm_dumps *dumps, struct copy *copy)
{
	/* This waits for those who read it. */
	debugfs_remove(copy->file);
	list_del(&copy->link);
	dumps->count--;
	dumps->bytes -= copy->blob.size;
	vfree(copy->blob.data);
	kfree(copy);
}

static void clear(struct rkdrm_dumps *dumps, struct port_dumps *port)
{
	struct copy *copy, *next;

	list_for_each_entry_safe(copy, next, &dumps->copies, link)
		if (copy->port == port)
			drop(dumps, copy);

	port->dropped = 0;
	port->failed = 0;
}

static int make_room(struct rkdrm_dumps *dumps, size_t size)
{
	u64 limit = (u64)READ_ONCE(dump_limit) * SZ_1M;

	if (size > limit)
		return -EFBIG;

	while ((u64)dumps->bytes + size > limit || dumps->count == MAX_COPIES) {
		struct copy *oldest = list_first_entry(&dumps->copies, struct copy, link);

		oldest->port->dropped++;
		drop(dumps, oldest);
	}

	return 0;
}

/* A buffer need not hold its last line's padding, and AFBC's blocks may lie anywhere in it. */
static size_t plane_size(struct drm_framebuffer *fb, unsigned int i)
{
	u64 lines = i ? DIV_ROUND_UP(fb->height, fb->format->vsub) : fb->height;

	return fb->modifier ? fb->obj[i]->size - fb->offsets[i] : lines * fb->pitches[i];
}

/* Our own buffers keep a mapping once they have one. */
static int map_buffer(struct drm_gem_object *gem, struct iosys_map *map)
{
	int ret;

	if (gem->import_attach)
		return dma_buf_vmap_unlocked(gem->import_attach->dmabuf, map);

	dma_resv_lock(gem->resv, NULL);
	ret = gem->funcs->vmap(gem, map);
	dma_resv_unlock(gem->resv);
	return ret;
}

static void unmap_buffer(struct drm_gem_object *gem, struct iosys_map *map)
{
	if (gem->import_attach)
		dma_buf_vunmap_unlocked(gem->import_attach->dmabuf, map);
}

static int read_buffer(struct drm_framebuffer *fb, u8 *to)
{
	int ret = drm_gem_fb_begin_cpu_access(fb, DMA_FROM_DEVICE);
	struct iosys_map map;
	unsigned int i;

	if (ret)
		return ret;

	for (i = 0; i < fb->format->num_planes; to += plane_size(fb, i++)) {
		ret = map_buffer(fb->obj[i], &map);
		if (ret)
			break;

		iosys_map_memcpy_from(to, &map, fb->offsets[i],
				      min(plane_size(fb, i), fb->obj[i]->size - fb->offsets[i]));
		unmap_buffer(fb->obj[i], &map);
	}

	drm_gem_fb_end_cpu_access(fb, DMA_FROM_DEVICE);
	return ret;
}

static const char *layout_name(u64 modifier)
{
	bool wide = (modifier & AFBC_FORMAT_MOD_BLOCK_SIZE_MASK) == AFBC_FORMAT_MOD_BLOCK_SIZE_32x8;

	if (!drm_is_afbc(modifier))
		return "";

	return wide ? "_AFBC-32x8" : "_AFBC-16x16";
}

static void describe(struct copy *copy, struct drm_plane *plane, const struct source *source)
{
	static const char * const encodings[] = { "bt601", "bt709", "bt2020" };
	const struct rkdrm_view *view = &source->view;
	const struct drm_framebuffer *fb = source->fb;
	char format[5];

	snprintf(format, sizeof(format), "%c%c%c%c", fb->format->format, fb->format->format >> 8,
		 fb->format->format >> 16, fb->format->format >> 24);
	snprintf(copy->name, sizeof(copy->name),
		 "%s_fb-%ux%u_stride-%u_offset-%ux%u_act-%ux%u_%s%s_%u.bin", plane->name, fb->width,
		 fb->height, fb->pitches[0], view->x, view->y, view->width, view->height, format,
		 layout_name(fb->modifier), copy->port->frames);
	snprintf(copy->facts, sizeof(copy->facts),
		 "frame=%u format=%s modifier=0x%llx size=%ux%u pitches=%u,%u encoding=%s range=%s",
		 copy->port->frames, format, fb->modifier, fb->width, fb->height, fb->pitches[0],
		 fb->pitches[1], encodings[source->encoding],
		 source->range == DRM_COLOR_YCBCR_FULL_RANGE ? "full" : "limited");
}

static int add_copy(struct port_dumps *port, struct drm_plane *plane, const struct source *source)
{
	struct rkdrm_dumps *dumps = dumps_of(port->crtc);
	struct copy *copy;
	size_t size = 0;
	unsigned int i;
	void *data;
	int ret;

	for (i = 0; i < source->fb->format->num_planes; i++)
		size = size_add(size, plane_size(source->fb, i));

	ret = make_room(dumps, size);
	if (ret)
		return ret;

	copy = kzalloc(sizeof(*copy), GFP_KERNEL);
	data = __vmalloc(size, GFP_KERNEL | __GFP_ZERO | __GFP_NOWARN);
	ret = copy && data ? read_buffer(source->fb, data) : -ENOMEM;
	if (ret) {
		vfree(data);
		kfree(copy);
		return ret;
	}

	copy->port = port;
	copy->blob = (struct debugfs_blob_wrapper){ .data = data, .size = size };
	describe(copy, plane, source);
	copy->file = debugfs_create_blob(copy->name, 0400, port->directory, &copy->blob);

	list_add_tail(&copy->link, &dumps->copies);
	dumps->count++;
	dumps->bytes += size;
	return 0;
}

static bool get_source(struct rkdrm_crtc *crtc, struct drm_plane *plane, struct source *source)
{
	const struct rkdrm_plane_state *state;

	spin_lock_irq(&plane->dev->event_lock);

	state = crtc->running ? rkdrm_plane_shown(plane, crtc) : NULL;
	if (state) {
		*source = (struct source){
			.fb = READ_ONCE(state->base.fb),
			.view = state->view,
			.encoding = state->base.color_encoding,
			.range = state->base.color_range,
		};
		drm_framebuffer_get(source->fb);
	}

	spin_unlock_irq(&plane->dev->event_lock);
	return state;
}

/* Returns the first error, but tries every plane. */
static int dump_frame(struct port_dumps *port)
{
	struct drm_device *drm = port->crtc->base.dev;
	struct drm_plane *plane;
	struct source source;
	int ret, first_error = 0;

	drm_for_each_plane(plane, drm) {
		if (!get_source(port->crtc, plane, &source))
			continue;

		ret = add_copy(port, plane, &source);
		drm_framebuffer_put(source.fb);
		if (ret && !port->failed++)
			drm_warn(drm, "%s is not dumped: %s\n", plane->name,
				 ret == -EFBIG ? "its buffer is larger than the parameter dump_limit" :
				 ret == -ENOMEM ? "out of memory" : "its buffer cannot be mapped");
		first_error = first_error ?: ret;
	}

	port->frames++;
	return first_error;
}

/* After a flush that found dumps_left set. */
void rkdrm_dump_flushed(struct rkdrm_crtc *crtc)
{
	struct rkdrm_dumps *dumps = dumps_of(crtc);

	guard(mutex)(&dumps->lock);

	if (!crtc->dumps_left)
		return;
	if (crtc->dumps_left != EVERY_FLUSH)
		WRITE_ONCE(crtc->dumps_left, crtc->dumps_left - 1);

	dump_frame(&dumps->ports[crtc->base.index]);
}

static int obey(struct port_dumps *port, const char *command)
{
	struct rkdrm_dumps *dumps = dumps_of(port->crtc);
	u32 count;

	guard(mutex)(&dumps->lock);

	if (dumps->closed)
		return -ENODEV;

	if (!strcmp(command, "dump"))
		return READ_ONCE(port->crtc->running) ? dump_frame(port) : -ENOLINK;

	if (!strcmp(command, "clear")) {
		clear(dumps, port);
		return 0;
	}

	if (!strcmp(command, "dumpon"))
		count = EVERY_FLUSH;
	else if (!strcmp(command, "dumpoff"))
		count = 0;
	else if (!str_has_prefix(command, "dump") || kstrtou32(command + strlen("dump"), 10, &count))
		return -EINVAL;

	WRITE_ONCE(port->crtc->dumps_left, count);
	return 0;
}

static ssize_t dump_write(struct file *file, const char __user *text, size_t length,
			  loff_t *position)
{
	struct seq_file *m = file->private_data;
	char command[24] = { };
	int ret;

	if (length >= sizeof(command))
		return -EINVAL;
	if (copy_from_user(command, text, length))
		return -EFAULT;

	ret = obey(m->private, strim(command));
	return ret ? ret : length;
}

static int dump_show(struct seq_file *m, void *unused)
{
	struct port_dumps *port = m->private;
	struct rkdrm_dumps *dumps = dumps_of(port->crtc);

	seq_puts(m, "Write one of these. Each plane's buffer becomes a file in vop_dump.\n"
		    "  dump     the frame that is up\n"
		    "  dump<n>  the next n commits\n"
		    "  dumpon   every commit\n"
		    "  dumpoff  no more\n"
		    "  clear    removes this port's files\n");

	guard(mutex)(&dumps->lock);

	if (port->crtc->dumps_left == EVERY_FLUSH)
		seq_puts(m, "pending: all\n");
	else
		seq_printf(m, "pending: %u\n", port->crtc->dumps_left);

	seq_printf(m, "next-frame: %u\ndropped: %u\nfailed: %u\nmemory: %zu KiB of %u MiB\n",
		   port->frames, port->dropped, port->failed, dumps->bytes / SZ_1K,
		   READ_ONCE(dump_limit));
	return 0;
}

static int dump_open(struct inode *inode, struct file *file)
{
	return single_open(file, dump_show, inode->i_private);
}

static const struct file_operations dump_fops = {
	.owner = THIS_MODULE,
	.open = dump_open,
	.read = seq_read,
	.write = dump_write,
	.llseek = seq_lseek,
	.release = single_release,
};

static int index_show(struct seq_file *m, void *unused)
{
	struct port_dumps *port = m->private;
	struct rkdrm_dumps *dumps = dumps_of(port->crtc);
	struct copy *copy;

	guard(mutex)(&dumps->lock);

	list_for_each_entry(copy, &dumps->copies, link)
		if (copy->port == port)
			seq_printf(m, "%s %s\n", copy->name, copy->facts);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(index);

void rkdrm_dumps_add_files(struct rkdrm_crtc *crtc, struct dentry *port_directory)
{
	struct port_dumps *port = &dumps_of(crtc)->ports[crtc->base.index];

	port->crtc = crtc;
	port->directory = debugfs_create_dir("vop_dump", port_directory);
	debugfs_create_file("dump", 0644, port->directory, port, &dump_fops);
	debugfs_create_file("index", 0444, port->directory, port, &index_fops);

	/* The guide has this path too. */
	debugfs_create_symlink("dump", port_directory, "vop_dump/dump");
}

int rkdrm_dumps_init(struct rkdrm_device *rkdrm)
{
	struct drm_device *drm = &rkdrm->drm;
	struct rkdrm_dumps *dumps;

	dumps = drmm_kzalloc(drm, struct_size(dumps, ports, drm->mode_config.num_crtc), GFP_KERNEL);
	if (!dumps)
		return -ENOMEM;

	mutex_init(&dumps->lock);
	INIT_LIST_HEAD(&dumps->copies);
	rkdrm->dumps = dumps;
	return 0;
}

/* Before DRM removes the directories. */
void rkdrm_dumps_close(struct rkdrm_device *rkdrm)
{
	struct rkdrm_dumps *dumps = rkdrm->dumps;
	struct drm_crtc *crtc;

	guard(mutex)(&dumps->lock);

	dumps->closed = true;
	drm_for_each_crtc(crtc, &rkdrm->drm) {
		WRITE_ONCE(to_rkdrm_crtc(crtc)->dumps_left, 0);
		clear(dumps, &dumps->ports[crtc->index]);
	}
}
