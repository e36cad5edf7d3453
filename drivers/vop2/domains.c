// SPDX-License-Identifier: GPL-2.0-only
/*
 * The power domains inside the VOP. One comes on at once, but goes off only at a
 * frame start of the port that its block is on, and all must be off before the VOP's
 * own. Those of the windows stay on while any port runs: Rockchip reports underruns
 * on other ports from switching them. All of this runs under the VOP's lock.
 */

#include <linux/iopoll.h>
#include <linux/mfd/syscon.h>
#include <linux/regmap.h>

#include "vop2.h"

#define POLL_US		10
#define TIMEOUT_US	(500 * USEC_PER_MSEC)

static int get_syscon(struct device *dev, const char *property, struct regmap **map)
{
	*map = syscon_regmap_lookup_by_phandle(dev->of_node, property);

	return IS_ERR(*map) ? dev_err_probe(dev, PTR_ERR(*map), "%s leads to no syscon\n", property) : 0;
}

int vop2_get_syscons(struct vop2 *vop2)
{
	const struct vop2_soc *soc = vop2->soc;
	struct device *dev = vop2->part.dev;
	int ret = 0;

	if (soc->num_domains)
		ret = get_syscon(dev, "rockchip,pmu", &vop2->pmu);
	if (!ret && soc->domain_status.grf_faults)
		ret = get_syscon(dev, "rockchip,grf", &vop2->system_grf);
	if (!ret && soc->interfaces[RKDRM_INTERFACE_HDMI].grf_enable)
		ret = get_syscon(dev, "rockchip,vop-grf", &vop2->grf);

	return ret;
}

static bool has_bit(struct regmap *map, u32 offset, u32 bit)
{
	return regmap_test_bits(map, offset, BIT(bit)) > 0;
}

static bool is_on(struct vop2 *vop2, const struct vop2_domain_desc *domain)
{
	const struct vop2_domain_status *status = &vop2->soc->domain_status;

	if (has_bit(vop2->pmu, status->repairs, domain->repair_bit) &&
	    (!status->grf_faults || has_bit(vop2->system_grf, status->grf_faults, domain->repair_bit)))
		return has_bit(vop2->pmu, status->repaired, domain->repair_bit);

	if (status->gated)
		return !has_bit(vop2->pmu, status->gated, domain->status_bit);

	return !(readl_relaxed(vop2->regs + SYS_PORT_STATUS(0)) & BIT(domain->status_bit));
}

static void request(struct vop2 *vop2, const struct vop2_domain_desc *domain, bool on)
{
	lockdep_assert_held(&vop2->lock);

	vop2_update_control(vop2, domain->control, BIT(domain->off_bit) | domain->other_bits,
			    !on << domain->off_bit | domain->other_bits);
}

static int wait_for(struct vop2 *vop2, const struct vop2_domain_desc *domain, bool wanted)
{
	bool on;
	int ret = read_poll_timeout(is_on, on, on == wanted, POLL_US, TIMEOUT_US, false, vop2, domain);

	if (ret)
		dev_err(vop2->part.dev, "the power domain %s is not %s after %lu us\n", domain->name,
			wanted ? "on" : "off", TIMEOUT_US);

	return ret;
}

int vop2_domain_on(struct vop2 *vop2, const struct vop2_domain_desc *domain)
{
	request(vop2, domain, true);
	return wait_for(vop2, domain, true);
}

/* @port must run, and have the domain's block. */
void vop2_domain_off(struct vop2_port *port, const struct vop2_domain_desc *domain)
{
	request(port->vop2, domain, false);
	vop2_latch_now(port);
	wait_for(port->vop2, domain, false);
}

void vop2_window_domains_on(struct vop2 *vop2)
{
	unsigned int i;

	for (i = 0; i < vop2->soc->num_domains; i++)
		vop2_domain_on(vop2, &vop2->soc->domains[i]);
}

static void switch_off(struct vop2_port *port, bool parents)
{
	const struct vop2_soc *soc = port->vop2->soc;
	unsigned long chosen = 0;
	unsigned int i;

	for (i = 0; i < soc->num_domains; i++)
		__assign_bit(i, &chosen, soc->domains[i].has_children == parents);

	for_each_set_bit(i, &chosen, soc->num_domains)
		request(port->vop2, &soc->domains[i], false);
	if (chosen)
		vop2_latch_now(port);
	for_each_set_bit(i, &chosen, soc->num_domains)
		wait_for(port->vop2, &soc->domains[i], false);
}

/* For the last port that runs, once its windows are closed. */
void vop2_window_domains_off(struct vop2_port *port)
{
	if (!port->vop2->soc->num_domains)
		return;

	port->vop2->overlay->gather(port);
	switch_off(port, false);
	switch_off(port, true);
}
