// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP2's register file: shadow registers, config-done and interrupts. */

#include "qemu/osdep.h"
#include "hw/irq.h"
#include "hw/or-irq.h"
#include "qapi/error.h"
#include "soc.h"
#include "vop2-internal.h"
#include "vop2-window.h"

/* Linux only ever swaps entries, so it relies on each window starting in one layer. */
#define LAYER_SEL_AT_RESET 0x00763210

static void vop2_update_irq(struct rk_vop2 *vop)
{
	bool level = false;

	for (unsigned int reg = R_INTR_FIRST; reg < R_INTR_END; reg += INTR_WORDS) {
		uint32_t *group = &vop->live[reg];

		if (rk_fault_active(RK_FAULT_IRQ_STUCK))
			group[INTR_RAW] |= reg < R_INTR_PORT0 ? R_SYS_INTR_BUS_ERROR_MASK :
								R_PORT_INTR_POST_BUF_EMPTY_MASK;
		group[INTR_STATUS] = group[INTR_RAW] & group[INTR_EN];
		level |= group[INTR_STATUS] != 0;
	}
	if (level == vop->irq_level)
		return;
	vop->irq_level = level;
	vop->irqs += level;
	qemu_set_irq(vop->irq, level);
}

void vop2_raise(struct rk_vop2_port *port, uint32_t interrupts)
{
	port->vop->live[R_INTR_PORT0 + port->id * INTR_WORDS + INTR_RAW] |= interrupts;
	vop2_update_irq(port->vop);
}

void vop2_raise_system(struct rk_vop2 *vop, uint32_t interrupts)
{
	vop->live[R_INTR_FIRST + INTR_RAW] |= interrupts;
	vop2_update_irq(vop);
}

struct rk_dma vop2_dma(struct rk_vop2 *vop, const char *name, int axi_bit, uint32_t buffer)
{
	bool bypass = FIELD_EX32(vop->live[R_AXI_LUT_CTRL], AXI_LUT_CTRL, MMU_BYPASS);
	bool second = axi_bit != VOP2_FIRST_BUS && vop->live[R_AXI_CTRL0] & BIT(axi_bit);

	return (struct rk_dma){ name, vop->block.soc, bypass ? NULL : &vop->mmu[second], buffer };
}

static void vop2_write_interrupts(struct rk_vop2 *vop, unsigned int reg, uint32_t value)
{
	const uint32_t by_line = R_PORT_INTR_LINE_FLAGS_MASK | R_PORT_INTR_VFP_MASK;
	uint32_t *group = &vop->live[reg - reg % INTR_WORDS];

	if (reg % INTR_WORDS == INTR_EN)
		rk_write_masked(&group[INTR_EN], value);
	else if (reg % INTR_WORDS == INTR_CLR)
		group[INTR_RAW] &= ~(value & extract32(value, 16, 16));

	if (reg >= R_INTR_PORT0 && reg < R_INTR_PORT0 + RK_VOP2_PORTS * INTR_WORDS &&
	    group[INTR_EN] & by_line)
		rk_not_modelled(vop->block.desc->name, "line-flag and front-porch interrupts");
	vop2_update_irq(vop);
}

static void latch_words(struct rk_vop2 *vop, unsigned int reg, unsigned int count)
{
	memcpy(&vop->live[reg], &vop->block.regs[reg], count * sizeof(uint32_t));
}

static void latch_bits(struct rk_vop2 *vop, unsigned int reg, uint32_t mask)
{
	vop->live[reg] = (vop->live[reg] & ~mask) | (vop->block.regs[reg] & mask);
}

static void latch_interfaces(struct rk_vop2 *vop)
{
	latch_words(vop, R_INFACE_EN, R_INFACE_POL + 1 - R_INFACE_EN);
}

static void latch_layers(struct rk_vop2 *vop)
{
	latch_words(vop, R_LAYER_SEL, R_PORT_SEL + 1 - R_LAYER_SEL);
}

/* The other ports must go on with what the new selection leaves them. */
static void latch_layers_with(struct rk_vop2 *vop, int port)
{
	if (vop->live[R_LAYER_SEL] == vop->block.regs[R_LAYER_SEL] &&
	    vop->live[R_PORT_SEL] == vop->block.regs[R_PORT_SEL])
		return;
	vop2_check_moves(vop);
	latch_layers(vop);
	for (int other = 0; other < RK_VOP2_PORTS; other++)
		if (other != port && vop->ports[other].scanning)
			vop2_layers_decode(&vop->ports[other]);
}

static void latch_window(struct rk_vop2 *vop, const struct rk_vop2_window_desc *window)
{
	unsigned int base = window->offset / 4;

	if (window->kind == RK_VOP2_CLUSTER) {
		vop2_cluster_latches(window->name, &vop->live[base], &vop->block.regs[base]);
		latch_words(vop, vop2_cluster_mixer(window), MIX_WORDS);
	}
	latch_words(vop, base, WINDOW_WORDS);
}

/* Writeback follows its port's config-done, and has a bit of its own too. */
static void latch_writeback(struct rk_vop2_port *port)
{
	struct rk_vop2 *vop = port->vop;

	if (!vop2_writeback_selects(port) ||
	    !(vop->live[R_CFG_DONE] & (BIT(port->id) | R_CFG_DONE_WRITEBACK_MASK)))
		return;
	vop->live[R_CFG_DONE] &= ~R_CFG_DONE_WRITEBACK_MASK;
	latch_words(vop, R_WB_CTRL0, R_WB_MST_CHROMA + 1 - R_WB_CTRL0);
}

/* The interface and layer selections belong to no port: a field names the one they follow. */
static void latch_shared(struct rk_vop2 *vop, int port)
{
	const uint32_t *written = vop->block.regs;

	if (FIELD_EX32(written[R_INFACE_POL], INFACE_POL, REGDONE_SEL) == port)
		latch_interfaces(vop);
	if (FIELD_EX32(written[R_OVERLAY_CTRL], OVERLAY_CTRL, REGDONE_SEL) == port)
		latch_layers_with(vop, port);

	latch_bits(vop, R_OVERLAY_CTRL, BIT(port));
	latch_words(vop, R_CLUSTER_DLY_NUM, R_SMART_DLY_NUM + 1 - R_CLUSTER_DLY_NUM);
	if (port == 0) {
		latch_bits(vop, R_OVERLAY_CTRL, R_OVERLAY_CTRL_HDR_PATHS_MASK);
		latch_words(vop, R_HDR0_MIX, MIX_WORDS);
	}
}

/* At a frame start: takes over the port's registers if its config-done is pending. */
bool vop2_latch(struct rk_vop2_port *port)
{
	struct rk_vop2 *vop = port->vop;

	latch_writeback(port);
	if (!(vop->live[R_CFG_DONE] & BIT(port->id)))
		return false;
	vop->live[R_CFG_DONE] &= ~BIT(port->id);

	latch_shared(vop, port->id);
	latch_words(vop, vop2_port_base(port->id), PORT_WORDS);
	latch_words(vop, R_BG_MIX0 + port->id, 1);
	for (int layer = 1; layer < RK_VOP2_LAYERS; layer++)
		if (vop2_layer_port(vop, layer) == port->id)
			latch_words(vop, vop2_layer_mixer(layer), MIX_WORDS);
	for (int i = 0; i < RK_VOP2_WINDOWS; i++)
		if (vop2_window_port(vop, &vop->desc->windows[i]) == port->id)
			latch_window(vop, &vop->desc->windows[i]);
	return true;
}

static void vop2_write_config_done(struct rk_vop2 *vop, uint32_t value)
{
	if (FIELD_EX32(value, CFG_DONE, PORTS) && !FIELD_EX32(value, CFG_DONE, GLOBAL_EN))
		rk_not_modelled(vop->block.desc->name, "config-done without the global enable");

	/* There is no write mask: a zero withdraws another port's request. */
	vop->live[R_CFG_DONE] = value & (R_CFG_DONE_PORTS_MASK | R_CFG_DONE_WRITEBACK_MASK |
					 R_CFG_DONE_GLOBAL_EN_MASK);
}

static void vop2_write_dsp_ctrl(struct rk_vop2_port *port)
{
	unsigned int reg = vop2_port_base(port->id) + R_DSP_CTRL;

	latch_bits(port->vop, reg, R_DSP_CTRL_STANDBY_MASK | R_DSP_CTRL_FP_STANDBY_MASK);
	if (!port->scanning && !FIELD_EX32(port->vop->live[reg], DSP_CTRL, STANDBY))
		vop2_port_leave_standby(port);
	else if (port->holds && FIELD_EX32(port->vop->live[reg], DSP_CTRL, STANDBY))
		vop2_port_enter_standby(port);
}

/* The hold's bits act at once: a port that holds latches nothing. */
static void vop2_write_mipi_ctrl(struct rk_vop2_port *port, uint32_t value)
{
	unsigned int reg = vop2_port_base(port->id) + R_MIPI_CTRL;

	port->vop->block.regs[reg] &= ~R_MIPI_CTRL_FRAME_START_MASK;
	latch_bits(port->vop, reg, R_MIPI_CTRL_TE_MASK | R_MIPI_CTRL_HOLD_MASK);
	if (FIELD_EX32(value, MIPI_CTRL, FRAME_START) || !FIELD_EX32(value, MIPI_CTRL, HOLD))
		vop2_port_release(port);
}

static void vop2_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_vop2 *vop = container_of(block, struct rk_vop2, block);

	block->regs[reg] = value;
	switch (reg) {
	case R_CFG_DONE:
		vop2_write_config_done(vop, value);
		break;
	case R_INFACE_EN ... R_INFACE_POL:
		if (FIELD_EX32(block->regs[R_INFACE_POL], INFACE_POL, REGDONE_IMD)) {
			latch_interfaces(vop);
			rk_soc_settle(block->soc);
		}
		break;
	case R_WB_CTRL0 ... R_WB_MST_CHROMA:
		break;
	case R_LUT_PORT_SEL:
		vop->live[reg] = value;
		for (int i = 0; i < RK_VOP2_PORTS; i++)
			vop2_gamma_check(&vop->ports[i]);
		break;
	case R_INTR_FIRST ... R_INTR_END - 1:
		vop2_write_interrupts(vop, reg, value);
		break;
	case R_OVERLAY_CTRL ... R_PORT_SEL:
		latch_bits(vop, R_OVERLAY_CTRL,
			   R_OVERLAY_CTRL_REGDONE_IMD_MASK | R_OVERLAY_CTRL_REGDONE_SEL_MASK);
		if (FIELD_EX32(block->regs[R_OVERLAY_CTRL], OVERLAY_CTRL, REGDONE_IMD))
			latch_layers(vop);
		break;
	case R_PORT0 ... R_PORT0 + RK_VOP2_PORTS * PORT_WORDS - 1:
		if ((reg - R_PORT0) % PORT_WORDS == R_DSP_CTRL)
			vop2_write_dsp_ctrl(&vop->ports[(reg - R_PORT0) / PORT_WORDS]);
		else if ((reg - R_PORT0) % PORT_WORDS == R_MIPI_CTRL)
			vop2_write_mipi_ctrl(&vop->ports[(reg - R_PORT0) / PORT_WORDS], value);
		break;
	default:
		if (reg < R_OVERLAY_CTRL || reg >= R_HDR_FIRST)
			vop->live[reg] = value;
	}
}

/* A shadowed register reads back its old value until it is latched. */
static uint32_t vop2_read(struct rk_block *block, unsigned int reg)
{
	struct rk_vop2 *vop = container_of(block, struct rk_vop2, block);

	switch (reg) {
	case R_VERSION_INFO:
		return vop->desc->version;
	case R_STATUS0 ... R_STATUS0 + RK_VOP2_PORTS - 1:
		return FIELD_DP32(0, STATUS0, VCNT, vop2_port_line(&vop->ports[reg - R_STATUS0]));
	default:
		return vop->live[reg];
	}
}

static void vop2_update(struct rk_block *block)
{
	struct rk_vop2 *vop = container_of(block, struct rk_vop2, block);

	for (int i = 0; i < RK_VOP2_PORTS; i++)
		vop2_port_update(&vop->ports[i]);
}

static void vop2_reset(struct rk_block *block)
{
	struct rk_vop2 *vop = container_of(block, struct rk_vop2, block);

	block->regs[R_AUTO_GATING] = R_AUTO_GATING_EN_MASK;
	block->regs[R_LAYER_SEL] = LAYER_SEL_AT_RESET;
	for (int i = 0; i < RK_VOP2_PORTS; i++) {
		block->regs[vop2_port_base(i) + R_DSP_CTRL] = R_DSP_CTRL_STANDBY_MASK;
		vop2_port_reset(&vop->ports[i]);
	}
	latch_words(vop, 0, ARRAY_SIZE(vop->live));
	vop2_update_irq(vop);
}

static const struct rk_block_ops vop2_ops = {
	.size = RK_VOP2_SIZE,
	.read = vop2_read,
	.write = vop2_write,
	.reset = vop2_reset,
	.update = vop2_update,
};

void rk_vop2_init(struct rk_vop2 *vop, struct rk_soc *soc, const struct rk_vop2_desc *desc,
		  qemu_irq irq)
{
	DeviceState *shared_irq = qdev_new(TYPE_OR_IRQ);

	object_property_set_int(OBJECT(shared_irq), "num-lines", RK_VOP2_MMUS + 1, &error_abort);
	qdev_realize_and_unref(shared_irq, NULL, &error_abort);
	qdev_connect_gpio_out(shared_irq, 0, irq);

	vop->desc = desc;
	vop->irq = qdev_get_gpio_in(shared_irq, RK_VOP2_MMUS);
	rk_block_init(&vop->block, soc, &desc->block, &vop2_ops);
	rk_block_init(&vop->gamma, soc, &desc->gamma, &vop2_gamma_ops);
	for (int i = 0; i < RK_VOP2_PORTS; i++)
		vop2_port_init(vop, i);
	for (int i = 0; i < RK_VOP2_MMUS; i++)
		rk_iommu_init(&vop->mmu[i], soc, &desc->mmu[i], &vop2_iommu_master,
			      qdev_get_gpio_in(shared_irq, i));
}
