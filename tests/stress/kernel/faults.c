// SPDX-License-Identifier: GPL-2.0-only
/*
 * Makes one allocation or resource call fail, in whichever task it comes. The
 * tests rename what copies of our modules import, so that their calls come here
 * first. Allocations are failed by the kernel's failslab and fail_page_alloc.
 *
 * The one to fail is either the nth, or the first on a path that is yet untried.
 * A path is a call into the kernel, with the last few calls that led to it.
 */

#include <linux/debug_locks.h>
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/fault-inject.h>
#include <linux/jhash.h>
#include <linux/module.h>
#include <linux/pm_runtime.h>
#include <linux/stacktrace.h>
#include <linux/workqueue.h>

#define INTERVAL	(1UL << 30)
#define PATH_DEPTH	4
#define MAX_PATHS	16384
/* Of one call. Later ones try only the kernel's own unwinding, which has faults (robustness.rst). */
#define MAX_ALLOCATIONS	2

static struct call_path {
	u32 key;
	unsigned int last;	/* of the call's allocations that were failed */
	bool done;
} paths[MAX_PATHS];

struct call {
	bool counts;
	struct call_path *path;
	unsigned int outer_nth;
};

static DECLARE_FAULT_ATTR(calls);
static struct fault_attr *slab, *pages, *armed;
static unsigned long first_count;
static bool by_path, has_failed;
static long call_error;

/* Only one path in so many is tried. */
static unsigned int sample = 1, seed;
module_param(sample, uint, 0600);
module_param(seed, uint, 0600);

/* NULL if there is nothing to try on this one. */
static __always_inline struct call_path *find_path(void)
{
	unsigned long entries[PATH_DEPTH] = { };
	u32 key, at;

	stack_trace_save(entries, PATH_DEPTH, 2);
	key = jhash(entries, sizeof(entries), armed == &calls ? call_error : 0) | 1;
	if (jhash_1word(key, seed) % sample)
		return NULL;

	for (at = key / 2; cmpxchg(&paths[at % MAX_PATHS].key, 0, key); at++)
		if (paths[at % MAX_PATHS].key == key)
			break;

	return paths[at % MAX_PATHS].done ? NULL : &paths[at % MAX_PATHS];
}

static noinline bool call_fails(const char *name, unsigned long caller)
{
	struct call_path *path;

	if (armed != &calls || has_failed)
		return false;

	if (by_path) {
		path = find_path();
		has_failed = path;
		if (path)
			path->done = true;
	} else {
		has_failed = should_fail(&calls, 1);
	}

	if (has_failed)
		pr_warn("stress: %s fails in %pS\n", name, (void *)caller);
	return has_failed;
}

static bool memory_has_failed(void)
{
	return !atomic_read(&slab->times) || !atomic_read(&pages->times);
}

/* The kernel may call us back, and an allocation belongs to the innermost call. */
static noinline void enter(struct call *call, bool spared)
{
	*call = (struct call){ .counts = armed == slab && by_path && in_task() };
	if (!call->counts)
		return;

	call->outer_nth = current->fail_nth;
	call->path = spared || memory_has_failed() ? NULL : find_path();
	current->fail_nth = call->path ? call->path->last + 1 : 0;
}

static noinline void leave(struct call *call, const char *name, unsigned long caller)
{
	struct call_path *path = call->path;

	if (!call->counts)
		return;

	current->fail_nth = 0;
	if (!memory_has_failed()) {
		current->fail_nth = armed ? call->outer_nth : 0;
		if (path && path->last)
			path->done = true;
	} else if (path && !has_failed) {
		has_failed = true;
		path->done = ++path->last == MAX_ALLOCATIONS;
		pr_warn("stress: allocation %u of %s fails in %pS\n", path->last, name,
			(void *)caller);
	}
}

static void keep_error(struct device *dev)
{
	if (pm_runtime_suspended(dev))
		dev->power.runtime_error = call_error;
}

/* A resume that fails still takes its reference. The error stays, also in the suppliers. */
static inline long failed_resume(long argument, int flags)
{
	struct device *dev = (struct device *)argument;
	struct device_link *link;

	if (flags & RPM_GET_PUT)
		pm_runtime_get_noresume(dev);

	keep_error(dev);
	list_for_each_entry(link, &dev->links.suppliers, c_node)
		if (link->flags & DL_FLAG_PM_RUNTIME)
			keep_error(link->supplier);

	return call_error;
}

/* Made by tests/system/shim.py. */
#include "wrapped.h"

/* Takes "KIND N", with 0 for an untried path. The kinds are slab, pages, error and defer. */
static int arm(const char *text, const struct kernel_param *param)
{
	struct fault_attr *attr;
	unsigned long nth;
	char kind[8];

	if (armed || sscanf(text, "%7s %lu", kind, &nth) != 2 || nth >= INTERVAL)
		return -EINVAL;

	attr = !strcmp(kind, "slab") ? slab : !strcmp(kind, "pages") ? pages : &calls;
	call_error = strcmp(kind, "defer") ? -EIO : -EPROBE_DEFER;
	by_path = !nth;
	has_failed = false;
	atomic_set(&slab->times, 1);
	atomic_set(&pages->times, 1);
	atomic_set(&calls.times, 1);

	first_count = INTERVAL - nth;
	attr->count = first_count;
	attr->interval = INTERVAL;
	WRITE_ONCE(attr->probability, by_path ? 0 : 100);
	WRITE_ONCE(armed, attr);
	return 0;
}

/* Gives whether something has failed, and the number of chances until then. */
static int disarm(char *text, const struct kernel_param *param)
{
	struct fault_attr *attr = armed;

	if (!attr)
		return -EINVAL;

	WRITE_ONCE(armed, NULL);
	WRITE_ONCE(attr->probability, 0);
	return sprintf(text, "%d %lu\n", has_failed || memory_has_failed(), attr->count - first_count);
}

static const struct kernel_param_ops fault_ops = { .set = arm, .get = disarm };
module_param_cb(fault, &fault_ops, NULL, 0600);

/* A probe can queue work, and that work a probe. */
static int settle(const char *text, const struct kernel_param *param)
{
	int round;

	for (round = 0; round < 2; round++) {
		wait_for_device_probe();
		__flush_workqueue(system_wq);
		__flush_workqueue(system_freezable_wq);
	}

	return 0;
}

static const struct kernel_param_ops settle_ops = { .set = settle };
module_param_cb(settle, &settle_ops, NULL, 0200);

/* Under lockdep a scan for leaks takes several times as long. */
static int end_lockdep(const char *text, const struct kernel_param *param)
{
	debug_locks_off();
	return 0;
}

static const struct kernel_param_ops end_lockdep_ops = { .set = end_lockdep };
module_param_cb(end_lockdep, &end_lockdep_ops, NULL, 0200);

/* debugfs has no file for the count, which must start anew in each round. */
static struct fault_attr *kernels_attr(const char *name)
{
	struct dentry *directory = debugfs_lookup(name, NULL);
	struct dentry *file = directory ? debugfs_lookup("interval", directory) : NULL;
	unsigned long *interval = file ? d_inode(file)->i_private : NULL;

	dput(file);
	dput(directory);
	return interval ? container_of(interval, struct fault_attr, interval) : NULL;
}

static int __init shim_init(void)
{
	calls.verbose = 0;
	slab = kernels_attr("failslab");
	pages = kernels_attr("fail_page_alloc");
	return slab && pages ? 0 : -ENOENT;
}
module_init(shim_init);

MODULE_IMPORT_NS(DMA_BUF);
MODULE_DESCRIPTION("rkdrm's tests: failing calls and changing device trees");
MODULE_LICENSE("GPL");
