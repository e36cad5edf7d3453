// SPDX-License-Identifier: GPL-2.0-or-later
/* What the windows on show must share out among them: the buses' read IDs, and scale engines. */

#include "qemu/osdep.h"
#include "vop2-internal.h"
#include "vop2-window.h"

#define READ_IDS 32
#define SCALE_ENGINES 4
#define LAST_SHORT_ID 14

static bool id_valid(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window,
		     unsigned int id)
{
	if (id > LAST_SHORT_ID + 1)
		return vop->desc->window_design->long_read_ids && window->kind != RK_VOP2_CLUSTER;
	return id && id <= LAST_SHORT_ID;
}

static void claim(const char **owner, const char *name, const char *what, unsigned int number)
{
	if (*owner)
		rk_violation(name, "%s %u is %s's too", what, number, *owner);
	*owner = name;
}

void vop2_check_shares(const struct rk_vop2 *vop)
{
	const char *readers[RK_VOP2_MMUS][READ_IDS] = { }, *scalers[SCALE_ENGINES] = { };

	for (int i = 0; vop->desc->window_design->read_ids && i < vop->window_count; i++) {
		const struct rk_vop2_window_desc *window = &vop->desc->windows[i];
		struct vop2_needs needs;

		if (!vop2_window_shown(vop, window))
			continue;
		needs = vop2_window_needs(vop, window);
		for (int n = 0; n < needs.id_count; n++) {
			if (!id_valid(vop, window, needs.ids[n]))
				rk_violation(window->name, "read ID %u is not for it", needs.ids[n]);
			claim(&readers[needs.second_bus][needs.ids[n]], window->name, "read ID",
			      needs.ids[n]);
		}
		if (needs.scales)
			claim(&scalers[needs.engine], window->name, "scale engine", needs.engine);
	}
}
