// SPDX-License-Identifier: GPL-2.0-or-later
/* Analogix eDP controller: transactions on the AUX channel. They take no time. */

#include "qemu/osdep.h"
#include "edp.h"

enum { STATUS_OK, STATUS_NACK, STATUS_TIMEOUT, STATUS_DEFERRED = 4, STATUS_I2C_NACK = 8 };

#define DEFERS_PER_COUNT 64
/* Without a limit the controller goes on trying. The model does so at its next update. */
#define DEFERS_AT_ONCE 8192

static const char *aux_off_reason(const struct rk_edp *edp)
{
	if (!edp_running(edp))
		return "the controller is disabled, in reset or without a clock";
	if (FIELD_EX32(edp->block.regs[R_FUNC_EN_2], FUNC_EN_2, AUX_OFF))
		return "its function is disabled";
	if (!edp_phy_aux_on(edp))
		return "it is powered down";
	return NULL;
}

void edp_aux_start(struct rk_edp *edp)
{
	if (aux_off_reason(edp))
		rk_violation(edp->desc->block.name, "use of the AUX channel while %s",
			     aux_off_reason(edp));
}

static struct edp_request aux_request(const uint32_t *regs)
{
	struct edp_request request = {
		.command = FIELD_EX32(regs[R_AUX_CTL_1], AUX_CTL_1, COMMAND),
		.address = (regs[R_AUX_ADDRESS] & 0xff) | (regs[R_AUX_ADDRESS + 1] & 0xff) << 8 |
			   (regs[R_AUX_ADDRESS + 2] & 0xf) << 16,
	};

	if (!FIELD_EX32(regs[R_AUX_CTL_2], AUX_CTL_2, ADDRESS_ONLY))
		request.size = FIELD_EX32(regs[R_AUX_CTL_1], AUX_CTL_1, LENGTH) + 1;
	for (unsigned int i = 0; i < request.size; i++)
		request.data[i] = regs[R_AUX_BUFFER + i];
	return request;
}

static unsigned int aux_status(enum edp_reply reply)
{
	switch (reply) {
	case AUX_ACK:
		return STATUS_OK;
	case AUX_NACK:
		return STATUS_NACK;
	case AUX_I2C_NACK:
		return STATUS_I2C_NACK;
	case AUX_SILENCE:
		return STATUS_TIMEOUT;
	default:
		return STATUS_DEFERRED;
	}
}

static void aux_finish(uint32_t *regs, const struct edp_request *request, enum edp_reply reply)
{
	regs[R_AUX_CTL_2] &= ~R_AUX_CTL_2_START_MASK;
	regs[R_AUX_STATUS] = aux_status(reply);
	regs[R_INT_STA] |= R_INT_STA_AUX_REPLY_MASK;
	if (reply != AUX_ACK)
		regs[R_INT_STA] |= R_INT_STA_AUX_ERROR_MASK;
	if (reply != AUX_SILENCE)
		regs[R_AUX_REPLY] = reply;
	if (reply != AUX_ACK || !(request->command & AUX_READ))
		return;

	regs[R_AUX_BUFFER_CTL] = request->size;
	for (unsigned int i = 0; i < request->size; i++)
		regs[R_AUX_BUFFER + i] = request->data[i];
}

/* A transaction waits for HPD. Disabling the channel ends it without a result. */
bool edp_aux_update(struct rk_edp *edp)
{
	uint32_t *regs = edp->block.regs;
	bool limited = FIELD_EX32(regs[R_AUX_DEFERS], AUX_DEFERS, LIMITED);
	unsigned int tries = FIELD_EX32(regs[R_AUX_DEFERS], AUX_DEFERS, SIXTY_FOURS);
	struct edp_request request = aux_request(regs);
	enum edp_reply reply;

	if (FIELD_EX32(regs[R_FUNC_EN_2], FUNC_EN_2, AUX_OFF))
		regs[R_AUX_CTL_2] &= ~R_AUX_CTL_2_START_MASK;
	if (!FIELD_EX32(regs[R_AUX_CTL_2], AUX_CTL_2, START) || aux_off_reason(edp) ||
	    !(edp_hpd_status(edp) || edp->desc->aux_ignores_hpd) || rk_fault_on(EDP_AUX_STUCK))
		return false;

	tries = limited ? MAX(tries * DEFERS_PER_COUNT, 1) : DEFERS_AT_ONCE;
	do {
		reply = edp_sink_aux(&edp->end.sink, &request);
	} while (aux_status(reply) == STATUS_DEFERRED && --tries);
	if (!tries && !limited)
		return false;
	aux_finish(regs, &request, reply);
	return true;
}
