// SPDX-License-Identifier: GPL-2.0-only
/*
 * What goes wrong while a port runs. Each fault is counted, and described with
 * what was on the screen and the likely cause. All of it is under event_lock.
 */

#include <linux/clk.h>
#include <linux/iommu.h>
#include <linux/math64.h>
#include <linux/ratelimit.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>

#include <drm/drm_debugfs.h>
#include <drm/drm_fb_dma_helper.h>
#include <drm/drm_file.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_dma_helper.h>
#include <drm/drm_managed.h>

#include "debug.h"
#include "trace.h"

#define LOG_INTERVAL		(30 * HZ)
#define UNMASK_DELAY		(HZ / 10)
#define MAX_PLANES_NAMED	8

struct fault {
	const char *name;
	u64 count;
	unsigned long last_seen;	/* in jiffies */
	struct ratelimit_state limit;
	char text[768];			/* of the last one */
};

struct port_faults {
	struct fault underrun, no_frames, no_latch;
	struct rkdrm_timing timing;
	unsigned long bus_hz;
};

struct rkdrm_faults {
	struct drm_device *drm;
	struct delayed_work unmask;
	struct fault iommu, bus_error;
	struct port_faults ports[];
};

static struct rkdrm_faults *faults_of(struct rkdrm_crtc *crtc)
{
	return to_rkdrm(crtc->base.dev)->faults;
}

static struct port_faults *port_of(struct rkdrm_crtc *crtc)
{
	return &faults_of(crtc)->ports[crtc->base.index];
}

static __printf(2, 3) void say(struct fault *fault, const char *format, ...)
{
	size_t length = strlen(fault->text);
	va_list args;

	va_start(args, format);
	vsnprintf(fault->text + length, sizeof(fault->text) - length, format, args);
	va_end(args);
}

static void begin(struct fault *fault)
{
	fault->count++;
	fault->last_seen = jiffies;
	fault->text[0] = '\0';
}

static void end(struct fault *fault, struct device *dev)
{
	trace_rkdrm_fault(dev, fault->name, fault->count);
	if (__ratelimit(&fault->limit))
		dev_err(dev, "%s\n", fault->text);
}

static void say_plane(struct fault *fault, const struct rkdrm_plane_state *state)
{
	const struct rkdrm_view *view = &state->view;
	u32 fourcc = READ_ONCE(state->base.fb)->format->format;
	int width = drm_rect_width(&state->base.dst), height = drm_rect_height(&state->base.dst);

	say(fault, " %s %c%c%c%c%s %ux%u", state->base.plane->name, fourcc, fourcc >> 8,
	    fourcc >> 16, fourcc >> 24, view->afbc_stride ? "[AFBC]" : "", view->width, view->height);
	if (width != view->width || height != view->height)
		say(fault, " at %dx%d", width, height);
	say(fault, ",");
}

/* The planes of all ports, which share the memory. */
static void say_load(struct fault *fault, struct drm_device *drm)
{
	const struct rkdrm_plane_state *state;
	unsigned int named = 0;
	struct drm_plane *plane;
	struct drm_crtc *base;

	drm_for_each_crtc(base, drm) {
		struct rkdrm_crtc *crtc = to_rkdrm_crtc(base);
		struct port_faults *port = port_of(crtc);
		u64 bytes = 0;

		if (!crtc->running || !port->timing.pixel_hz)
			continue;

		say(fault, "; %s:", base->name);
		drm_for_each_plane(plane, drm) {
			state = rkdrm_plane_shown(plane, crtc);
			if (!state)
				continue;

			bytes += state->frame_bytes;
			if (named++ < MAX_PLANES_NAMED)
				say_plane(fault, state);
		}

		bytes = mul_u64_u32_div(bytes, port->timing.pixel_hz,
					rkdrm_axis_total(&port->timing.h) *
					rkdrm_axis_total(&port->timing.v));
		say(fault, " %llu MiB/s, aclk %lu MHz", (bytes + SZ_512K) / SZ_1M,
		    port->bus_hz / 1000000);
	}

	if (named > MAX_PLANES_NAMED)
		say(fault, "; %u more planes", named - MAX_PLANES_NAMED);
}

static bool is_recent(const struct fault *fault)
{
	return fault->count && time_before(jiffies, fault->last_seen + HZ);
}

/* The causes are those of Rockchip's guide, and a window's peak load. */
static void say_underrun_cause(struct fault *fault, struct rkdrm_crtc *crtc)
{
	const struct rkdrm_timing *timing = &port_of(crtc)->timing;
	const struct rkdrm_plane_state *state;
	struct drm_plane *plane;

	say(fault, "; likely cause: ");

	if (is_recent(&faults_of(crtc)->iommu) || is_recent(&faults_of(crtc)->bus_error)) {
		say(fault, "the fetch that failed just before");
		return;
	}

	drm_for_each_plane(plane, crtc->base.dev) {
		state = rkdrm_plane_shown(plane, crtc);
		if (!state)
			continue;

		if (state->view.height > 2 * drm_rect_height(&state->base.dst)) {
			say(fault, "%s is shrunk to under half its height, so it reads in bursts; give it a smaller picture",
			    plane->name);
			return;
		}
		if (state->view.afbc_stride &&
		    (timing->h.active | timing->v.active) % RKDRM_AFBC_BLOCK) {
			say(fault, "AFBC on a screen whose size is no multiple of %u; give %s a linear buffer",
			    RKDRM_AFBC_BLOCK, plane->name);
			return;
		}
	}

	say(fault, "memory is too slow; fix DDR at its top rate, lengthen the blanking, or check the logic voltage");
}

void rkdrm_report_underrun(struct rkdrm_crtc *crtc, struct device *dev, const char *where)
{
	struct fault *fault = &port_of(crtc)->underrun;
	unsigned long flags;

	spin_lock_irqsave(&crtc->base.dev->event_lock, flags);
	begin(fault);
	say(fault, "%sPOST_BUF_EMPTY: pixels did not come from memory in time", where);
	say_underrun_cause(fault, crtc);
	say_load(fault, crtc->base.dev);
	end(fault, dev);
	spin_unlock_irqrestore(&crtc->base.dev->event_lock, flags);

	schedule_delayed_work(&faults_of(crtc)->unmask, UNMASK_DELAY);
}
EXPORT_SYMBOL_GPL(rkdrm_report_underrun);

void rkdrm_report_bus_error(struct rkdrm_crtc *crtc, struct device *dev, const char *where)
{
	struct fault *fault = &faults_of(crtc)->bus_error;
	unsigned long flags;

	spin_lock_irqsave(&crtc->base.dev->event_lock, flags);
	begin(fault);
	say(fault, "%sa fetch failed; likely cause: a buffer in memory that is secure or not there",
	    where);
	say_load(fault, crtc->base.dev);
	end(fault, dev);
	spin_unlock_irqrestore(&crtc->base.dev->event_lock, flags);

	schedule_delayed_work(&faults_of(crtc)->unmask, UNMASK_DELAY);
}
EXPORT_SYMBOL_GPL(rkdrm_report_bus_error);

/* A port that stops takes event_lock once more before it loses its clocks. */
static void unmask(struct work_struct *work)
{
	struct drm_device *drm = container_of(work, struct rkdrm_faults, unmask.work)->drm;
	struct drm_crtc *base;

	spin_lock_irq(&drm->event_lock);
	drm_for_each_crtc(base, drm) {
		struct rkdrm_crtc *crtc = to_rkdrm_crtc(base);

		if (READ_ONCE(crtc->running))
			crtc->ops->debug->watch_faults(crtc);
	}
	spin_unlock_irq(&drm->event_lock);
}

static bool holds(struct drm_framebuffer *fb, unsigned long address)
{
	unsigned int i;

	for (i = 0; i < fb->format->num_planes; i++)
		if (address - drm_fb_dma_get_gem_obj(fb, i)->dma_addr < fb->obj[i]->size)
			return true;

	return false;
}

static void say_iommu_cause(struct fault *fault, struct drm_device *drm, unsigned long address)
{
	struct drm_plane *plane, *compressed = NULL;

	say(fault, "; likely cause: ");

	drm_for_each_plane(plane, drm) {
		const struct rkdrm_plane_state *state = READ_ONCE(to_rkdrm_plane(plane)->flushed);

		if (!state || !state->base.visible)
			continue;

		if (holds(READ_ONCE(state->base.fb), address)) {
			say(fault, "the IOMMU has lost its tables, for that is in the buffer of %s",
			    plane->name);
			return;
		}
		if (state->view.afbc_stride)
			compressed = plane;
	}

	if (address < PAGE_SIZE)
		say(fault, "a window is open without a buffer");
	else if (compressed)
		say(fault, "the buffer of %s is not AFBC data, and its headers lead outside it",
		    compressed->name);
	else
		say(fault, "a window still reads a buffer that is gone, or the bootloader's");
}

static int iommu_fault(struct iommu_domain *domain, struct device *iommu, unsigned long address,
		       int flags, void *data)
{
	struct rkdrm_faults *faults = data;
	struct fault *fault = &faults->iommu;
	struct drm_device *drm = faults->drm;
	unsigned long irq_flags;

	spin_lock_irqsave(&drm->event_lock, irq_flags);
	begin(fault);
	say(fault, "IOMMU fault: a %s at 0x%08lx", flags & IOMMU_FAULT_WRITE ? "write" : "read",
	    address);
	say_iommu_cause(fault, drm, address);
	say_load(fault, drm);
	end(fault, drm->dev);
	spin_unlock_irqrestore(&drm->event_lock, irq_flags);

	return 0;
}

static void report_stall(struct rkdrm_crtc *crtc, struct fault *fault, const char *what,
			 unsigned int ms, const char *cause)
{
	spin_lock_irq(&crtc->base.dev->event_lock);
	begin(fault);
	say(fault, "%s: %s for %u ms; likely cause: %s", crtc->base.name, what, ms, cause);
	end(fault, crtc->base.dev->dev);
	spin_unlock_irq(&crtc->base.dev->event_lock);
}

void rkdrm_report_no_frames(struct rkdrm_crtc *crtc, unsigned int ms)
{
	report_stall(crtc, &port_of(crtc)->no_frames, "no frame interrupt", ms,
		     "the pixel clock has stopped, or the VOP's interrupts property is wrong");
}

void rkdrm_report_no_latch(struct rkdrm_crtc *crtc, unsigned int ms)
{
	report_stall(crtc, &port_of(crtc)->no_latch, "a commit was not latched", ms,
		     "the port is stuck; switch it off and on");
}

void rkdrm_faults_note_start(struct rkdrm_crtc *crtc, const struct rkdrm_timing *timing)
{
	unsigned long bus_hz = clk_get_rate(crtc->bus_clock);

	spin_lock_irq(&crtc->base.dev->event_lock);
	port_of(crtc)->timing = *timing;
	port_of(crtc)->bus_hz = bus_hz;
	spin_unlock_irq(&crtc->base.dev->event_lock);
}

static void show_fault(struct seq_file *m, const struct fault *fault)
{
	seq_printf(m, "%s: %llu\n", fault->name, fault->count);
	if (fault->count)
		seq_printf(m, "\t%lu s ago: %s\n", (jiffies - fault->last_seen) / HZ, fault->text);
}

int rkdrm_faults_show(struct seq_file *m, void *unused)
{
	struct drm_info_node *node = m->private;
	struct drm_device *drm = node->minor->dev;
	struct drm_crtc *crtc;

	spin_lock_irq(&drm->event_lock);

	show_fault(m, &to_rkdrm(drm)->faults->iommu);
	show_fault(m, &to_rkdrm(drm)->faults->bus_error);

	drm_for_each_crtc(crtc, drm) {
		struct port_faults *port = port_of(to_rkdrm_crtc(crtc));

		seq_printf(m, "crtc: %s\nport: %pOF\n", crtc->name, crtc->port);
		show_fault(m, &port->underrun);
		show_fault(m, &port->no_frames);
		show_fault(m, &port->no_latch);
	}

	spin_unlock_irq(&drm->event_lock);
	return 0;
}

static void init_fault(struct fault *fault, const char *name)
{
	fault->name = name;
	ratelimit_state_init(&fault->limit, LOG_INTERVAL, 1);
	/* The counters say how many the log has left out. */
	ratelimit_set_flags(&fault->limit, RATELIMIT_MSG_ON_RELEASE);
}

static void cancel_unmask(struct drm_device *drm, void *data)
{
	struct rkdrm_faults *faults = data;

	cancel_delayed_work_sync(&faults->unmask);
}

/* Once the card has all its CRTCs and planes. */
int rkdrm_faults_init(struct rkdrm_device *rkdrm)
{
	struct drm_device *drm = &rkdrm->drm;
	unsigned int i, count = drm->mode_config.num_crtc;
	struct rkdrm_faults *faults;

	faults = drmm_kzalloc(drm, struct_size(faults, ports, count), GFP_KERNEL);
	if (!faults)
		return -ENOMEM;

	faults->drm = drm;
	INIT_DELAYED_WORK(&faults->unmask, unmask);
	init_fault(&faults->iommu, "iommu-faults");
	init_fault(&faults->bus_error, "bus-errors");
	for (i = 0; i < count; i++) {
		init_fault(&faults->ports[i].underrun, "underruns");
		init_fault(&faults->ports[i].no_frames, "frame-timeouts");
		init_fault(&faults->ports[i].no_latch, "latch-timeouts");
	}

	rkdrm->faults = faults;
	if (rkdrm->domain)
		iommu_set_fault_handler(rkdrm->domain, iommu_fault, faults);

	return drmm_add_action(drm, cancel_unmask, faults);
}
