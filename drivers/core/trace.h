/* SPDX-License-Identifier: GPL-2.0-only */
/* Tracepoints. Names are copied into arrays, because __assign_str() differs between kernels. */

#undef TRACE_SYSTEM
#define TRACE_SYSTEM rkdrm

#if !defined(RKDRM_TRACE_H) || defined(TRACE_HEADER_MULTI_READ)
#define RKDRM_TRACE_H

#include <linux/device.h>
#include <linux/tracepoint.h>

#include <rkdrm/crtc.h>

#define RKDRM_TRACE_NAME	32
#define RKDRM_TRACE_BYTES	256

TRACE_EVENT(rkdrm_commit,
	    TP_PROTO(const struct rkdrm_crtc *crtc, const struct rkdrm_update *update),
	    TP_ARGS(crtc, update),
	    TP_STRUCT__entry(__array(char, crtc, RKDRM_TRACE_NAME)
			     __field(u32, frame)
			     __field(u32, planes)
			     __field(u32, changes)
			     __field(bool, cursor)),
	    TP_fast_assign(strscpy(__entry->crtc, crtc->base.name, RKDRM_TRACE_NAME);
			   __entry->frame = atomic_read(&crtc->frames);
			   __entry->planes = update->num_planes;
			   __entry->changes = update->changes;
			   __entry->cursor = !update->port;),
	    TP_printk("crtc=%s frame=%u planes=%u changes=0x%x cursor=%d", __entry->crtc,
		      __entry->frame, __entry->planes, __entry->changes, __entry->cursor)
);

TRACE_EVENT(rkdrm_latch,
	    TP_PROTO(const struct rkdrm_crtc *crtc),
	    TP_ARGS(crtc),
	    TP_STRUCT__entry(__array(char, crtc, RKDRM_TRACE_NAME)
			     __field(u32, frame)),
	    TP_fast_assign(strscpy(__entry->crtc, crtc->base.name, RKDRM_TRACE_NAME);
			   __entry->frame = atomic_read(&crtc->frames);),
	    TP_printk("crtc=%s frame=%u", __entry->crtc, __entry->frame)
);

TRACE_EVENT(rkdrm_panel_command,
	    TP_PROTO(const struct device *dev, u8 type, const void *data, size_t length, int result),
	    TP_ARGS(dev, type, data, length, result),
	    TP_STRUCT__entry(__array(char, device, RKDRM_TRACE_NAME)
			     __field(u8, type)
			     __field(u32, length)
			     __field(int, result)
			     __dynamic_array(u8, data, min_t(size_t, length, RKDRM_TRACE_BYTES))),
	    TP_fast_assign(strscpy(__entry->device, dev_name(dev), RKDRM_TRACE_NAME);
			   __entry->type = type;
			   __entry->length = length;
			   __entry->result = result;
			   memcpy(__get_dynamic_array(data), data, __get_dynamic_array_len(data));),
	    TP_printk("device=%s type=0x%02x length=%u result=%d data=%s", __entry->device,
		      __entry->type, __entry->length, __entry->result,
		      __print_hex(__get_dynamic_array(data), __get_dynamic_array_len(data)))
);

TRACE_EVENT(rkdrm_fault,
	    TP_PROTO(const struct device *dev, const char *counter, u64 count),
	    TP_ARGS(dev, counter, count),
	    TP_STRUCT__entry(__array(char, device, RKDRM_TRACE_NAME)
			     __array(char, counter, RKDRM_TRACE_NAME)
			     __field(u64, count)),
	    TP_fast_assign(strscpy(__entry->device, dev_name(dev), RKDRM_TRACE_NAME);
			   strscpy(__entry->counter, counter, RKDRM_TRACE_NAME);
			   __entry->count = count;),
	    TP_printk("device=%s %s=%llu", __entry->device, __entry->counter, __entry->count)
);

#endif

/* From the one directory that Kbuild puts on the include path. */
#undef TRACE_INCLUDE_PATH
#define TRACE_INCLUDE_PATH rkdrm/../../drivers/core
#define TRACE_INCLUDE_FILE trace
#include <trace/define_trace.h>
