// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * A VOP2 port's colour bars. The sources give the two bits and not the pattern,
 * so the usual eight bars stand in for it.
 */

#include "qemu/osdep.h"
#include "vop2-internal.h"

struct rk_picture *vop2_bars(const struct rk_vop2_port *port)
{
	bool upright = FIELD_EX32(vop2_port_regs(port)[R_COLOR_CTRL], COLOR_CTRL, BAR_MODE);
	struct rk_timing timing = vop2_port_timing(port);
	struct rk_picture *picture = rk_picture_new(timing.h.active, timing.v.active);
	uint8_t *pixel = picture->rgb;

	for (uint32_t y = 0; y < picture->height; y++) {
		for (uint32_t x = 0; x < picture->width; x++) {
			unsigned int bar = upright ? 8 * x / picture->width : 8 * y / picture->height;

			*pixel++ = bar & 2 ? 0 : 255;
			*pixel++ = bar & 4 ? 0 : 255;
			*pixel++ = bar & 1 ? 0 : 255;
		}
	}
	return picture;
}
