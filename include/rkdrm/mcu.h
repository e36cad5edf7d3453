/* SPDX-License-Identifier: GPL-2.0-only */
/* An MCU (8080) bus: a controller provides it, and a panel sends its commands over it. */

#ifndef RKDRM_MCU_H
#define RKDRM_MCU_H

#include <linux/types.h>

struct rkdrm_mcu;

/* What a panel wants of the frames. */
struct rkdrm_mcu_pacing {
	/* Each waits for a call of tear(). */
	bool on_tear;
	/* Optional. Called after each with the bus taken, and may sleep. */
	void (*between_frames)(struct rkdrm_mcu_pacing *pacing);
};

struct rkdrm_mcu_ops {
	/* Takes the bus from the frames, once the current one has ended. */
	void (*take)(struct rkdrm_mcu *mcu);
	/* Gives it back. @pacing may be NULL, and is used until the next take(). */
	void (*release)(struct rkdrm_mcu *mcu, struct rkdrm_mcu_pacing *pacing);

	void (*write)(struct rkdrm_mcu *mcu, bool is_data, u8 byte);
	/* NULL if the SoC cannot read. */
	u8 (*read)(struct rkdrm_mcu *mcu);

	/* The panel has begun its blanking. For any context. */
	void (*tear)(struct rkdrm_mcu *mcu);
};

/* Usable while its port is powered with an MCU route. */
struct rkdrm_mcu {
	const struct rkdrm_mcu_ops *ops;
};

#endif
