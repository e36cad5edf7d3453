/* SPDX-License-Identifier: GPL-2.0-only */
/* A part of the display subsystem: a controller or an output, each a component. */

#ifndef RKDRM_PART_H
#define RKDRM_PART_H

#include <linux/list.h>

struct device;
struct device_node;
struct rkdrm_device;
struct rkdrm_found_port;
struct rkdrm_part;
struct seq_file;

struct rkdrm_part_ops {
	/* Makes the part's KMS objects. Controllers are bound before outputs. */
	int (*bind)(struct rkdrm_part *part, struct rkdrm_device *rkdrm);
	/* Called with everything off. The core never calls the part after this. */
	void (*unbind)(struct rkdrm_part *part, struct rkdrm_device *rkdrm);
	/* Optional: the part's lines of debugfs summary, under all modeset locks. */
	void (*summary)(struct rkdrm_part *part, struct seq_file *m);
	/* Of a controller: puts a port that the bootloader left running into standby. */
	void (*halt)(struct rkdrm_part *part, const struct rkdrm_found_port *port);
};

struct rkdrm_part {
	struct device *dev;
	struct device_node *node;	/* that the graph knows it by */
	const struct rkdrm_part_ops *ops;
	/*
	 * The widest mode that it can show, or 0. Programs give the first connector
	 * the first CRTC that it can have, so the widest of each kind come first.
	 */
	unsigned int max_width;

	/* private: */
	struct list_head link;
};

/* Either may bind or unbind the card before it returns. */
int rkdrm_part_add(struct rkdrm_part *part);
void rkdrm_part_remove(struct rkdrm_part *part);

/*
 * For a controller's bind: does an output of this card hang on the graph's @port?
 * Logs each whose interface is not among the port's @interfaces.
 */
bool rkdrm_port_is_used(struct rkdrm_device *rkdrm, struct device_node *port, u32 interfaces);

/* For a controller's bind and unbind: lets @dev read the card's buffers. */
int rkdrm_dma_attach(struct rkdrm_device *rkdrm, struct device *dev);
void rkdrm_dma_detach(struct rkdrm_device *rkdrm, struct device *dev);

#endif
