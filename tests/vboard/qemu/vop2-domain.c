// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * The power domains inside VOP2. One comes on as its bit is cleared. It goes off when a
 * port latches that one of its windows is attached to, and the windows' registers are lost.
 */

#include "qemu/osdep.h"
#include "vop2-internal.h"

#define FOR_EACH_DOMAIN(domain, vop) \
	for (const struct rk_vop2_domain_desc *domain = (vop)->desc->domains; \
	     domain && domain->name; domain++)

static uint32_t domain_bit(const struct rk_vop2 *vop, const struct rk_vop2_domain_desc *domain)
{
	return BIT(domain - vop->desc->domains);
}

static bool asked_off(const struct rk_vop2 *vop, const struct rk_vop2_domain_desc *domain)
{
	return vop->live[domain->offset / 4] & BIT(domain->bit);
}

bool rk_vop2_domain_on(const struct rk_vop2 *vop, enum rk_vop2_domain id)
{
	return !vop->block.held && !(vop->domains_off & BIT(id));
}

/* One that is off and that the window needs, or NULL. */
static const struct rk_vop2_domain_desc *window_lacks(const struct rk_vop2 *vop, int window)
{
	FOR_EACH_DOMAIN(domain, vop)
		if (vop->domains_off & domain_bit(vop, domain) && domain->windows & BIT(window))
			return domain;
	return NULL;
}

/* In the bits that the SoC shows them in, in the VOP's status or the PMU's. */
uint32_t rk_vop2_domain_status(const struct rk_vop2 *vop)
{
	uint32_t status = 0;

	FOR_EACH_DOMAIN(domain, vop)
		if (vop->domains_off & domain_bit(vop, domain))
			status |= BIT(domain->status_bit);
	return status;
}

static void switch_off(struct rk_vop2 *vop, const struct rk_vop2_domain_desc *domain)
{
	vop->domains_off |= domain_bit(vop, domain);
	for (int i = 0; i < vop->window_count; i++) {
		if (!(domain->windows & BIT(i)))
			continue;
		if (vop2_window_shown(vop, &vop->desc->windows[i]))
			rk_violation(vop->desc->windows[i].name, "shown while the %s domain goes off",
				     domain->name);
		vop2_window_reset(vop, &vop->desc->windows[i]);
	}
}

static bool goes_off(const struct rk_vop2 *vop, const struct rk_vop2_domain_desc *domain)
{
	return asked_off(vop, domain) && !(vop->domains_off & domain_bit(vop, domain));
}

void vop2_domains_write(struct rk_vop2 *vop)
{
	bool at_once = FIELD_EX32(vop->live[R_PD_CTRL], PD_CTRL, OFF_AT_ONCE);

	FOR_EACH_DOMAIN(domain, vop) {
		if (at_once && goes_off(vop, domain))
			switch_off(vop, domain);
		if (asked_off(vop, domain) || !(vop->domains_off & domain_bit(vop, domain)))
			continue;
		if (vop->domains_off & domain->parents)
			rk_violation(vop->block.desc->name, "the %s domain comes on before its parent",
				     domain->name);
		vop->domains_off &= ~domain_bit(vop, domain);
	}
}

/* A parent follows only its own window, and a domain without windows any port. */
static bool follows(const struct rk_vop2_port *port, const struct rk_vop2_domain_desc *domain)
{
	const struct rk_vop2 *vop = port->vop;
	uint32_t windows = domain->windows;

	FOR_EACH_DOMAIN(child, vop)
		if (child->parents & domain_bit(vop, domain))
			windows &= ~child->windows;
	for (int i = 0; i < vop->window_count; i++)
		if (windows & BIT(i) && vop2_window_port(vop, &vop->desc->windows[i]) == port->id)
			return true;
	return !windows;
}

bool vop2_domains_latch(const struct rk_vop2_port *port)
{
	uint32_t before = port->vop->domains_off;

	FOR_EACH_DOMAIN(domain, port->vop)
		if (goes_off(port->vop, domain) && follows(port, domain))
			switch_off(port->vop, domain);
	return port->vop->domains_off != before;
}

void vop2_domains_reset(struct rk_vop2 *vop)
{
	vop->domains_off = 0;
	FOR_EACH_DOMAIN(domain, vop)
		if (asked_off(vop, domain))
			vop->domains_off |= domain_bit(vop, domain);
}

bool vop2_domains_allow(const struct rk_vop2 *vop, unsigned int reg, uint32_t written)
{
	for (int i = 0; vop->domains_off && i < vop->window_count; i++) {
		const struct rk_vop2_window_desc *window = &vop->desc->windows[i];

		if (reg - window->offset / 4 >= WINDOW_WORDS || !window_lacks(vop, i))
			continue;
		if (written)
			rk_violation(window->name, "written while the %s domain is off",
				     window_lacks(vop, i)->name);
		return false;
	}
	return true;
}
