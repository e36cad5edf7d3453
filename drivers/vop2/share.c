// SPDX-License-Identifier: GPL-2.0-only
/* Deals the windows to the ports, and picks each port's primary and cursor among them. */

#include "vop2.h"

struct deal {
	struct device *dev;
	const struct vop2_soc *soc;
	struct vop2_share *shares;
	unsigned long all, linear, video, clusters;	/* sets of windows */
	unsigned long taken;			/* as a primary or a cursor */
	bool masked;				/* the device tree's masks hold */
};

#define for_each_used(deal, share)							\
	for (share = (deal)->shares; share < (deal)->shares + (deal)->soc->num_ports; share++) \
		for_each_if(share->used)

static unsigned int port_of(const struct deal *deal, const struct vop2_share *share)
{
	return share - deal->shares;
}

static u32 first_of(const struct deal *deal, unsigned long windows)
{
	unsigned int i;

	for (i = 0; i < deal->soc->num_windows; i++)
		if (windows & BIT(deal->soc->window_order[i]))
			return deal->soc->window_order[i];

	return VOP2_NO_WINDOW;
}

static unsigned long reach_of(const struct deal *deal, const struct vop2_share *share)
{
	unsigned long i, windows = 0;

	vop2_for_each_window(i, deal->soc)
		if (!(deal->soc->windows[i].barred_ports & BIT(port_of(deal, share))))
			windows |= BIT(i);

	return windows;
}

/* Those of @windows that are usually the port's, if any. */
static unsigned long usual(const struct deal *deal, const struct vop2_share *share,
			   unsigned long windows)
{
	return windows & deal->soc->ports[port_of(deal, share)].windows ?: windows;
}

static void sort_windows(struct deal *deal)
{
	const struct vop2_soc *soc = deal->soc;
	unsigned int i;

	vop2_for_each_window(i, soc) {
		deal->all |= BIT(i);
		if (soc->windows[i].kind == VOP2_CLUSTER)
			deal->clusters |= BIT(i);
		if (soc->mere_mirrors & BIT(i) ||
		    (deal->clusters & BIT(i) && !soc->traits.cluster_reads_rgb))
			continue;

		deal->linear |= BIT(i);
		if (soc->windows[i].kind == VOP2_ESMART)
			deal->video |= BIT(i);
	}
}

static void drop_surplus_ports(struct deal *deal)
{
	unsigned int used = 0, most = hweight_long(deal->linear);
	struct vop2_share *share;

	for_each_used(deal, share) {
		share->used = ++used <= most;
		if (!share->used)
			dev_warn(deal->dev, "port@%u stays off; this SoC has windows for %u ports\n",
				 port_of(deal, share), most);
	}
}

static const char *fault_in_masks(const struct deal *deal)
{
	unsigned long seen = 0;
	unsigned int i;

	for (i = 0; i < deal->soc->num_ports; i++) {
		const struct vop2_share *share = &deal->shares[i];

		if (share->windows & ~deal->all)
			return "names a window that this SoC lacks";
		if (share->windows & ~reach_of(deal, share))
			return "gives a port a window that it cannot reach";
		if (share->windows & seen)
			return "gives a window to two ports";
		if (share->used && !(share->windows & deal->linear))
			return "leaves a port in use without a Smart or Esmart window";
		seen |= share->windows;
	}

	/* Only a shared overlay must have a layer for each. */
	if (deal->soc->has_own_overlays)
		return NULL;

	return deal->all & ~deal->soc->mere_mirrors & ~seen ? "leaves out a window" : NULL;
}

/* As on Rockchip's kernel, all the masks hold or none. */
static void judge_masks(struct deal *deal)
{
	const char *fault = fault_in_masks(deal);
	unsigned long any = 0;
	unsigned int i;

	deal->masked = !fault;

	for (i = 0; fault && i < deal->soc->num_ports; i++) {
		any |= deal->shares[i].windows;
		deal->shares[i].windows = 0;
	}

	if (any)
		dev_warn(deal->dev, "rockchip,plane-mask %s, so the windows are dealt as by default\n",
			 fault);
}

static unsigned long choices_of(const struct deal *deal, const struct vop2_share *share)
{
	return deal->linear & ~deal->taken & (deal->masked ? share->windows : reach_of(deal, share));
}

static void take(struct deal *deal, struct vop2_share *share, u32 window)
{
	deal->taken |= vop2_window_bit(window);
	share->windows |= vop2_window_bit(window);
}

static void grant(struct deal *deal, struct vop2_share *share, u32 *wish, const char *property)
{
	if (*wish != VOP2_NO_WINDOW && !(choices_of(deal, share) & vop2_window_bit(*wish))) {
		dev_warn(deal->dev,
			 "port@%u: %s is %u and is ignored; it must be one of the port's free %swindows, %#lx\n",
			 port_of(deal, share), property, *wish,
			 deal->linear & deal->clusters ? "" : "Smart and Esmart ",
			 choices_of(deal, share));
		*wish = VOP2_NO_WINDOW;
	}

	take(deal, share, *wish);
}

static void pick_primaries(struct deal *deal)
{
	unsigned long cursors = 0, choices;
	struct vop2_share *share;

	for_each_used(deal, share) {
		grant(deal, share, &share->primary, "rockchip,primary-plane");
		cursors |= vop2_window_bit(share->cursor);
	}

	for_each_used(deal, share) {
		choices = choices_of(deal, share);
		if (share->primary == VOP2_NO_WINDOW)
			share->primary = first_of(deal, usual(deal, share, choices & ~cursors ?: choices));
		take(deal, share, share->primary);
	}
}

/* Each to the port that has the fewest. A mirror is no plane, but it has a layer too. */
static void deal_the_rest(struct deal *deal)
{
	struct vop2_share *share, *poorest;
	unsigned long left = deal->all;
	unsigned int i;
	u32 window;

	for (i = 0; i < deal->soc->num_ports; i++)
		left &= ~deal->shares[i].windows;

	for_each_used(deal, share) {
		share->windows |= left & deal->soc->ports[port_of(deal, share)].windows;
		left &= ~share->windows;
	}

	for (; left; left &= ~BIT(window)) {
		window = first_of(deal, left & ~deal->soc->mere_mirrors ?: left);
		poorest = NULL;
		for_each_used(deal, share)
			if (reach_of(deal, share) & BIT(window) &&
			    (!poorest || hweight_long(share->windows) < hweight_long(poorest->windows)))
				poorest = share;
		if (poorest)
			poorest->windows |= BIT(window);
	}
}

/* A port can spare neither the last window for video that it can reach, nor a lone Cluster. */
static void pick_cursor(struct deal *deal, struct vop2_share *share, bool pinned)
{
	unsigned long reach = pinned || deal->masked ? share->windows : reach_of(deal, share);
	unsigned long spare = share->windows & deal->linear & ~deal->taken;
	u32 window = first_of(deal, usual(deal, share, spare & ~deal->video ?: spare));

	if (share->cursor != VOP2_NO_WINDOW ||
	    (deal->video & reach & ~deal->taken) == vop2_window_bit(window) ||
	    (deal->clusters & spare && hweight_long(spare) == 1))
		return;

	share->cursor = window;
	take(deal, share, window);
}

/* @pinned windows cannot move to another port. */
void vop2_deal_windows(struct device *dev, const struct vop2_soc *soc, struct vop2_share shares[],
		       bool pinned)
{
	struct deal deal = { .dev = dev, .soc = soc, .shares = shares };
	struct vop2_share *share;

	sort_windows(&deal);
	drop_surplus_ports(&deal);
	judge_masks(&deal);
	pick_primaries(&deal);

	for_each_used(&deal, share)
		grant(&deal, share, &share->cursor, "cursor-win-id");

	deal_the_rest(&deal);

	for_each_used(&deal, share)
		pick_cursor(&deal, share, pinned);
}
