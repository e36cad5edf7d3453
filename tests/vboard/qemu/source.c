// SPDX-License-Identifier: GPL-2.0-or-later
/* Finds the source of an output's video, whichever generation of VOP the SoC has. */

#include "qemu/osdep.h"
#include "soc.h"

struct rk_source *rk_source_by_port(struct rk_soc *soc, unsigned int port)
{
	if (soc->vop.desc)
		return port < RK_VOP2_PORTS ? &soc->vop.ports[port].source : NULL;
	return port < RK_MAX_VOP1S && soc->vop1[port] ? &soc->vop1[port]->source : NULL;
}

struct rk_source *rk_route_source(struct rk_soc *soc, const struct rk_route *route)
{
	const struct rk_grf_bits *select = &route->second_vop;
	bool second = rk_grf_read(soc, select->reg) & select->mask;

	if (soc->vop.desc)
		return rk_vop2_source(&soc->vop, route);
	return rk_vop1_source(soc->vop1[second], route->interface);
}
