/* SPDX-License-Identifier: GPL-2.0-only */
/* Between mcu_bus.c and mcu_pace.c. */

#ifndef RKDRM_CORE_MCU_BUS_H
#define RKDRM_CORE_MCU_BUS_H

#include <rkdrm/mcu_bus.h>

/* mcu_bus.c */
void rkdrm_mcu_run_between_frames(struct rkdrm_mcu_bus *bus);
bool rkdrm_mcu_is_idle(struct rkdrm_mcu_bus *bus);
void rkdrm_mcu_wait_until_idle(struct rkdrm_mcu_bus *bus);
void rkdrm_mcu_start_frame(struct rkdrm_mcu_bus *bus);

/* mcu_pace.c */
int rkdrm_pace_init(struct rkdrm_mcu_bus *bus);
void rkdrm_pace_resume(struct rkdrm_mcu_bus *bus);
void rkdrm_pace_pause(struct rkdrm_mcu_bus *bus);
void rkdrm_pace_tear(struct rkdrm_mcu_bus *bus);

#endif
