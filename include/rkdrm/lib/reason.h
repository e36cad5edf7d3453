/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_LIB_REASON_H
#define RKDRM_LIB_REASON_H

#include <rkdrm/lib/base.h>

/*
 * Why something is refused or mended, naming the property, the value and the
 * limit. The caller knows the node, and whether this is worth a log line.
 */
struct rkdrm_reason {
	char text[224];
};

/* Fills in @why and returns -EINVAL. */
__printf(2, 3) int rkdrm_refuse(struct rkdrm_reason *why, const char *format, ...);

/* Notes a fault that is worked around. The first note stays. */
__printf(2, 3) void rkdrm_note(struct rkdrm_reason *note, const char *format, ...);

static inline bool rkdrm_noted(const struct rkdrm_reason *note)
{
	return note->text[0];
}

#endif
