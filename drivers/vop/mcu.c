// SPDX-License-Identifier: GPL-2.0-only
/* VOP 1's part in its MCU bus. */

#include "vop.h"

static void latch(struct rkdrm_mcu_bus *bus, bool for_commands)
{
	struct vop *vop = container_of(bus, struct vop, mcu);
	struct vop_format format = vop->format;

	if (for_commands) {
		format.swap = RKDRM_SWAP_NONE;
		if (!bus->desc->commands_pass_intact)
			format.mode = VOP_OUTPUT_888;
	}

	scoped_guard(spinlock_irq, &vop->lock) {
		vop_set_format(vop, format);
		vop_request_latch(vop);
	}
}

/* Without a bus too, which then is never started. */
int vop_mcu_init(struct vop *vop)
{
	vop->mcu = (struct rkdrm_mcu_bus){
		.dev = vop->part.dev,
		.desc = vop->soc->mcu,
		.regs = vop->regs,
		.lock = &vop->lock,
		.latch = latch,
	};

	return vop->soc->mcu ? rkdrm_mcu_bus_init(&vop->mcu) : 0;
}

/* Leaves the bus ready for commands; or switches it off, if the pins carry something else. */
void vop_mcu_enable(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	if (!rkdrm_mcu_bus_enable(&vop->mcu, state))
		return;

	scoped_guard(spinlock_irq, &vop->lock) {
		vop_set(vop, vop->soc->fields->standby, 0);
		vop_write_changes(vop);
	}

	rkdrm_mcu_bus_ready_for_commands(&vop->mcu);
}

/* Closes the bootloader's windows, in a frame that the panel does not see. */
void vop_mcu_halt(struct vop *vop)
{
	rkdrm_mcu_bus_hold_as_found(&vop->mcu);

	scoped_guard(spinlock_irq, &vop->lock) {
		vop_windows_close(vop);
		vop_request_latch(vop);
	}

	rkdrm_mcu_bus_run_unseen_frame(&vop->mcu);
}

/* The panel keeps its picture, and the bus is ready for commands again. */
void vop_mcu_stop(struct vop *vop)
{
	rkdrm_mcu_bus_stop(&vop->mcu);

	scoped_guard(spinlock_irq, &vop->lock)
		vop_windows_close(vop);

	rkdrm_mcu_bus_ready_for_commands(&vop->mcu);
}
