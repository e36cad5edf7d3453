// SPDX-License-Identifier: GPL-2.0-only
/* The tracepoints' code. */

#include <rkdrm/debug.h>

#define CREATE_TRACE_POINTS
#include "trace.h"

void rkdrm_trace_panel_command(struct device *dev, u8 type, const void *data, size_t length,
			       int result)
{
	trace_rkdrm_panel_command(dev, type, data, length, min(result, 0));
}
EXPORT_SYMBOL_GPL(rkdrm_trace_panel_command);
