// SPDX-License-Identifier: GPL-2.0-or-later
/* The list of violations and the fault switches. Both outlive a reset. */

#include "qemu/osdep.h"
#include "qemu/log.h"
#include "bootloader.h"
#include "diag.h"

#define MAX_VIOLATIONS 100
#define MAX_NAMED_FAULTS 64

static char *violations[MAX_VIOLATIONS];
static unsigned int violation_count;

static const char *const fault_names[RK_FAULTS] = {
	[RK_FAULT_VBLANK_LOST] = "vblank-lost",
	[RK_FAULT_LATCH_LATE] = "latch-late",
	[RK_FAULT_DPHY_NO_LOCK] = "dphy-no-lock",
	[RK_FAULT_PLL_NO_LOCK] = "pll-no-lock",
	[RK_FAULT_DSI_TIMEOUT] = "dsi-timeout",
	[RK_FAULT_UNDERRUN] = "underrun",
	[RK_FAULT_BUS_ERROR] = "bus-error",
	[RK_FAULT_IRQ_STUCK] = "irq-stuck",
	[RK_FAULT_IOMMU] = "iommu-fault",
	[RK_FAULT_UNPLUG] = "unplug",
	[RK_FAULT_TE_LOST] = "te-lost",
};

static bool faults[RK_FAULTS];

static struct {
	const char *name;
	bool on;
} named_faults[MAX_NAMED_FAULTS];

void rk_violation(const char *who, const char *format, ...)
{
	char text[256];
	va_list args;
	int used;

	used = snprintf(text, sizeof(text), "%s: ", who);
	va_start(args, format);
	vsnprintf(text + used, sizeof(text) - used, format, args);
	va_end(args);

	for (unsigned int i = 0; i < violation_count; i++)
		if (!strcmp(violations[i], text))
			return;

	qemu_log_mask(LOG_GUEST_ERROR, "%s\n", text);
	if (violation_count < MAX_VIOLATIONS)
		violations[violation_count++] = g_strdup(text);
}

void rk_not_modelled(const char *who, const char *feature)
{
	rk_violation(who, "not modelled: %s", feature);
}

bool rk_check_features(const char *who, const uint32_t *regs, const struct rk_feature *list)
{
	bool modelled = true;

	for (; list->name; list++) {
		if (regs[list->reg] & list->mask) {
			rk_not_modelled(who, list->name);
			modelled = false;
		}
	}
	return modelled;
}

void rk_violations_clear(void)
{
	while (violation_count)
		g_free(violations[--violation_count]);
}

unsigned int rk_violation_count(void)
{
	return violation_count;
}

const char *rk_violation_text(unsigned int index)
{
	return violations[index];
}

void rk_faults_add(const char *const *names)
{
	static unsigned int count;

	for (; names && *names; names++) {
		g_assert(count < MAX_NAMED_FAULTS);
		named_faults[count++].name = *names;
	}
}

static bool *fault_switch(const char *name)
{
	for (int i = 0; i < MAX_NAMED_FAULTS && named_faults[i].name; i++)
		if (!strcmp(name, named_faults[i].name))
			return &named_faults[i].on;
	for (int i = 0; i < RK_FAULTS; i++)
		if (!strcmp(name, fault_names[i]))
			return &faults[i];
	return NULL;
}

bool rk_fault_set(const char *name, bool on)
{
	bool *fault = fault_switch(name);

	if (fault)
		*fault = on;
	return fault;
}

bool rk_fault_on(const char *name)
{
	const bool *fault = fault_switch(name);

	g_assert(fault);
	return *fault;
}

bool rk_fault_active(enum rk_fault fault)
{
	return faults[fault];
}
