// SPDX-License-Identifier: GPL-2.0-only
/* The arithmetic of the windows' scalers. */

#include "vop2.h"

#define DOWN_FRACTION_BITS	12
#define UP_FRACTION_BITS	16

/* The step is from corner to corner, and the last one must stop just short of the last pixel. */
struct vop2_scale vop2_scale_columns(u32 from, u32 to)
{
	u32 bits = from > to ? DOWN_FRACTION_BITS : UP_FRACTION_BITS;

	if (from == to)
		return (struct vop2_scale){ };

	return (struct vop2_scale){
		.direction = from > to ? VOP2_SCALE_DOWN : VOP2_SCALE_UP,
		.factor = (((from - 1) << bits) - 1) / (to - 1),
	};
}

/* A source that is @threshold times too large, or twice that, is first halved or quartered. */
struct vop2_scale vop2_scale_thinned(u32 from, u32 to, u32 threshold)
{
	u32 skip = from >= 2 * threshold * to ? 2 : from >= threshold * to;
	struct vop2_scale scale = vop2_scale_columns(from >> skip, to);

	scale.skip = skip;
	return scale;
}

struct vop2_scale vop2_scale_lines(u32 from, u32 to)
{
	return vop2_scale_thinned(from, to, 2);
}
