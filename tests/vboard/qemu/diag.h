/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the models hold against the guest, and the faults that they inject. */
#ifndef RKDRM_DIAG_H
#define RKDRM_DIAG_H

enum rk_fault {
	RK_FAULT_VBLANK_LOST,
	RK_FAULT_LATCH_LATE,
	RK_FAULT_DPHY_NO_LOCK,
	RK_FAULT_PLL_NO_LOCK,
	RK_FAULT_DSI_TIMEOUT,
	RK_FAULT_UNDERRUN,
	RK_FAULT_BUS_ERROR,
	RK_FAULT_IRQ_STUCK,
	RK_FAULT_IOMMU,
	RK_FAULT_UNPLUG,
	RK_FAULT_TE_LOST,
	RK_FAULTS
};

/* Bits that switch on something that a model cannot draw. A list ends with no name. */
struct rk_feature {
	unsigned int reg;
	uint32_t mask;
	const char *name;
};

void G_GNUC_PRINTF(2, 3) rk_violation(const char *who, const char *format, ...);
void rk_not_modelled(const char *who, const char *feature);
bool rk_check_features(const char *who, const uint32_t *regs, const struct rk_feature *list);
unsigned int rk_violation_count(void);
const char *rk_violation_text(unsigned int index);

bool rk_fault_set(const char *name, bool on);
bool rk_fault_active(enum rk_fault fault);
/* The faults of one kind of output go by their names. The list may be NULL. */
void rk_faults_add(const char *const *names);
bool rk_fault_on(const char *name);

#endif
