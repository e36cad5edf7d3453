// SPDX-License-Identifier: GPL-2.0-only
/*
 * Finds the ports that the bootloader has left running, before their driver
 * probes. They read physical addresses, and the driver core starts the IOMMU with
 * an empty table even before it calls the probe. So what they read is mapped at
 * its own address first: in the controller's default domain, then in the card's.
 */

#include <linux/clk.h>
#include <linux/of_address.h>
#include <linux/of_device.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/sizes.h>

#include <compat/handover.h>

#include "handover.h"

struct span {
	u64 start, end;
};

/* A card is made only after its controllers' survey, and so reads this unlocked. */
static DEFINE_MUTEX(survey_lock);
static struct {
	bool pending;
	struct rkdrm_found found[RKDRM_MAX_FOUND];
	unsigned int count;
	struct {
		struct iommu_domain *domain;
		struct span range;
	} guards[RKDRM_MAX_FOUND];
	struct drm_mm_node in_card;
} survey;

bool rkdrm_handover_is_pending(void)
{
	return READ_ONCE(survey.pending);
}
EXPORT_SYMBOL_GPL(rkdrm_handover_is_pending);

const struct rkdrm_found *rkdrm_survey_result(unsigned int index)
{
	return index < survey.count ? &survey.found[index] : NULL;
}

const struct rkdrm_found_port *rkdrm_handover_found(struct device *dev, unsigned int id)
{
	unsigned int i;

	for (i = 0; i < survey.count; i++)
		if (survey.found[i].dev == dev && survey.found[i].port.id == id)
			return &survey.found[i].port;

	return NULL;
}
EXPORT_SYMBOL_GPL(rkdrm_handover_found);

/* Whole pages that hold all that the ports from @first on read. */
static struct span range_from(unsigned int first)
{
	u64 start = U64_MAX, end = 0;
	unsigned int i;

	for (i = first; i < survey.count; i++) {
		start = min(start, survey.found[i].port.start);
		end = max(end, survey.found[i].port.end);
	}
	rkdrm_logo_cover_regions(&start, &end);

	return (struct span){
		clamp_t(u64, ALIGN_DOWN(start, PAGE_SIZE), PAGE_SIZE, SZ_4G - 2 * PAGE_SIZE),
		clamp_t(u64, ALIGN(end, PAGE_SIZE), 2 * PAGE_SIZE, SZ_4G - PAGE_SIZE),
	};
}

static int map_as_is(struct iommu_domain *domain, struct span range)
{
	return iommu_map(domain, range.start, range.start, range.end - range.start, IOMMU_READ,
			 GFP_KERNEL);
}

static void guard_probe(struct device *dev, unsigned int first)
{
	struct span range = range_from(first);
	struct iommu_domain *domain;
	int ret;

	/* Older kernels give a device its domain at probe, and then the IOMMU may be awake. */
	device_lock(dev);
	if (!device_iommu_mapped(dev))
		of_dma_configure(dev, dev->of_node, true);
	device_unlock(dev);

	domain = iommu_get_domain_for_dev(dev);
	if (!domain || !(domain->type & __IOMMU_DOMAIN_PAGING))
		return;

	ret = map_as_is(domain, range);
	if (ret) {
		dev_err(dev, "cannot map the bootloader's picture: %pe\n", ERR_PTR(ret));
		return;
	}

	/* That of 32-bit ARM is freed at bind. */
	if (domain->type & __IOMMU_DOMAIN_DMA_API) {
		survey.guards[first].domain = domain;
		survey.guards[first].range = range;
	}
}

static void add_found(struct device *dev, const struct rkdrm_found_port *port)
{
	struct rkdrm_found *found = &survey.found[survey.count++];
	struct clk *dclk = of_clk_get_by_name(dev->of_node, port->dclk_name);

	*found = (struct rkdrm_found){ .port = *port, .dev = dev };
	found->port.dclk_name = NULL;

	/* The total is that of both fields, of which the second has a line more. */
	if (port->interlaced)
		found->port.v.front_porch -= rkdrm_axis_total(&port->v) / 2 + 1;

	if (IS_ERR(dclk))
		return;

	/* Even standby takes a frame. */
	found->stalled = !rkdrm_clock_runs(dclk);
	found->dclk_hz = clk_get_rate(dclk);
	rkdrm_keep_clock(dclk);
}

static bool keep_bus_clocks(struct device_node *node)
{
	static const char * const names[] = { "aclk", "hclk", "aclk_vop", "hclk_vop" };
	unsigned int i, running = 0;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		struct clk *clk = of_clk_get_by_name(node, names[i]);

		running += !IS_ERR(clk) && rkdrm_keep_clock(clk);
	}

	return running == 2;
}

static void survey_controller(struct platform_device *pdev, const void *data, rkdrm_look_fn *look)
{
	unsigned int id, first = survey.count;
	struct device *dev = &pdev->dev;
	void __iomem *regs;

	/* Another driver has it, or this module has been loaded before. */
	for (id = 0; id < survey.count; id++)
		if (survey.found[id].dev == dev)
			return;
	if (READ_ONCE(dev->driver) || !keep_bus_clocks(dev->of_node))
		return;

	regs = of_iomap(dev->of_node, 0);
	if (!regs)
		return;

	for (id = 0; id < RKDRM_MAX_FOUND && survey.count < RKDRM_MAX_FOUND; id++) {
		struct rkdrm_found_port port = { .id = id };

		if (look(pdev, data, regs, &port))
			add_found(dev, &port);
	}
	iounmap(regs);

	if (survey.count > first)
		guard_probe(dev, first);
}

void rkdrm_handover_survey(const struct of_device_id *matches, rkdrm_look_fn *look)
{
	const struct of_device_id *match;
	struct device_node *node;

	guard(mutex)(&survey_lock);

	if (!survey.pending)
		return;

	/* A controller's device is never removed. */
	for_each_matching_node_and_match(node, matches, &match) {
		struct platform_device *pdev = of_find_device_by_node(node);

		if (!pdev)
			continue;

		if (rkdrm_keeps_node(node))
			survey_controller(pdev, match->data, look);
		put_device(&pdev->dev);
	}
}
EXPORT_SYMBOL_GPL(rkdrm_handover_survey);

/* For a card's new domain. */
int rkdrm_survey_map(struct rkdrm_device *rkdrm)
{
	struct span range;

	if (!survey.count)
		return 0;

	range = range_from(0);
	survey.in_card = (struct drm_mm_node){ .start = range.start, .size = range.end - range.start };

	return drm_mm_reserve_node(&rkdrm->iova, &survey.in_card) ?: map_as_is(rkdrm->domain, range);
}

void rkdrm_survey_unmap(struct rkdrm_device *rkdrm)
{
	if (!drm_mm_node_allocated(&survey.in_card) || survey.in_card.mm != &rkdrm->iova)
		return;

	rkdrm_iommu_unmap(rkdrm, &survey.in_card);
	rkdrm_iommu_release(rkdrm, &survey.in_card);
}

/* With none of these in the tree, the kernel has cut the display off long ago. */
void rkdrm_handover_begin(void)
{
	survey.pending = rkdrm_keepers_exist() || rkdrm_logo_is_announced();
	if (survey.pending)
		rkdrm_keep_subsystem();
}

void rkdrm_handover_end(void)
{
	guard(mutex)(&survey_lock);

	while (survey.count) {
		typeof(*survey.guards) *mapped = &survey.guards[--survey.count];

		if (mapped->domain)
			iommu_unmap(mapped->domain, mapped->range.start,
				    mapped->range.end - mapped->range.start);
	}

	WRITE_ONCE(survey.pending, false);
	rkdrm_keep_nothing();
}
