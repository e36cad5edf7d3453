// SPDX-License-Identifier: GPL-2.0-only
/* The DSC encoders. */

#include "vop2.h"

int vop2_dsc_check(struct vop2_port *port, const struct rkdrm_timing *timing,
		   const struct rkdrm_route *route, struct rkdrm_reason *why)
{
	return route->compressed ? rkdrm_refuse(why, "this video port cannot compress") : 0;
}

/* The port is programmed, and in standby. */
int vop2_dsc_enable(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	return 0;
}

/* It has left standby. */
void vop2_dsc_start(struct vop2_port *port)
{
}

/* Its windows are closed, and it still runs. */
void vop2_dsc_stop(struct vop2_port *port)
{
}
