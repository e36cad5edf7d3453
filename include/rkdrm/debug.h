/* SPDX-License-Identifier: GPL-2.0-only */
/* What controllers and outputs contribute to the debugging aids. */

#ifndef RKDRM_DEBUG_H
#define RKDRM_DEBUG_H

#include <linux/types.h>

struct device;
struct rkdrm_crtc;
struct seq_file;

/* As debugfs color_bar numbers them. */
enum rkdrm_bars {
	RKDRM_BARS_OFF,
	RKDRM_BARS_HORIZONTAL,
	RKDRM_BARS_VERTICAL,
};

struct rkdrm_debug_ops {
	/* For each port that is powered, while no commit runs. @in_use leaves out idle blocks. */
	void (*show_registers)(struct rkdrm_crtc *crtc, struct seq_file *m, bool in_use);

	/* These two are called as a flush is, for a port that runs. */

	/* Unmasks the interrupts for underruns and bus errors. */
	void (*watch_faults)(struct rkdrm_crtc *crtc);
	/* Optional: from the next frame until the port goes off. */
	void (*set_bars)(struct rkdrm_crtc *crtc, enum rkdrm_bars bars);
};

/*
 * For an interrupt handler that has masked the interrupt, which may stay raised.
 * The core counts the fault, may log it with @where in front, and soon calls watch_faults().
 */
void rkdrm_report_underrun(struct rkdrm_crtc *crtc, struct device *dev, const char *where);
void rkdrm_report_bus_error(struct rkdrm_crtc *crtc, struct device *dev, const char *where);

/* @type is a DSI packet's, or a record's on SPI and MCU. @result is negative for an error. */
void rkdrm_trace_panel_command(struct device *dev, u8 type, const void *data, size_t length,
			       int result);

#endif
