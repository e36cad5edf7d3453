// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP2's register file: shadow registers, config-done and interrupts. */

#include "qemu/osdep.h"
#include "hw/irq.h"
#include "hw/or-irq.h"
#include "qapi/error.h"
#include "soc.h"
#include "vop2-interface.h"
#include "vop2-window.h"

static void set_line(struct rk_vop2 *vop, qemu_irq irq, bool *now, bool level)
{
	if (level == *now)
		return;
	*now = level;
	vop->irqs += level;
	qemu_set_irq(irq, level);
}

static void vop2_update_irq(struct rk_vop2 *vop)
{
	bool merged = FIELD_EX32(vop->live[R_PORT_CTRL], PORT_CTRL, MERGE_IRQS), level = false;

	for (unsigned int reg = R_INTR_FIRST; reg < R_INTR_END; reg += INTR_WORDS) {
		unsigned int id = (reg - R_INTR_PORT0) / INTR_WORDS;
		struct rk_vop2_port *port = id < vop->port_count ? &vop->ports[id] : NULL;
		uint32_t *group = &vop->live[reg];
		bool own_line = port && port->irq && !merged;

		if (rk_fault_active(RK_FAULT_IRQ_STUCK))
			group[INTR_RAW] |= reg < R_INTR_PORT0 ? R_SYS_INTR_BUS_ERROR_MASK :
								R_PORT_INTR_POST_BUF_EMPTY_MASK;
		group[INTR_STATUS] = group[INTR_RAW] & group[INTR_EN];
		level |= !own_line && group[INTR_STATUS];
		if (port && port->irq)
			set_line(vop, port->irq, &port->irq_level, own_line && group[INTR_STATUS]);
	}
	set_line(vop, vop->irq, &vop->irq_level, level);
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

struct rk_dma vop2_dma(struct rk_vop2 *vop, const char *name, bool second_bus, uint32_t buffer)
{
	bool bypass = FIELD_EX32(vop->live[R_AXI_LUT_CTRL], AXI_LUT_CTRL, MMU_BYPASS);
	struct rk_iommu *mmu = bypass ? NULL : &vop->mmu[second_bus];

	return (struct rk_dma){ name, vop->block.soc, mmu, buffer };
}

static void vop2_write_interrupts(struct rk_vop2 *vop, unsigned int reg, uint32_t value)
{
	const uint32_t by_line = R_PORT_INTR_LINE_FLAGS_MASK | R_PORT_INTR_VFP_MASK;
	uint32_t *group = &vop->live[reg - reg % INTR_WORDS];

	if (reg % INTR_WORDS == INTR_EN)
		rk_write_masked(&group[INTR_EN], value);
	else if (reg % INTR_WORDS == INTR_CLR)
		group[INTR_RAW] &= ~(value & extract32(value, 16, 16));

	if (reg >= R_INTR_PORT0 && reg < R_INTR_PORT0 + vop->port_count * INTR_WORDS &&
	    group[INTR_EN] & by_line)
		rk_not_modelled(vop->block.desc->name, "line-flag and front-porch interrupts");
	vop2_update_irq(vop);
}

static void latch_window(struct rk_vop2 *vop, const struct rk_vop2_window_desc *window)
{
	unsigned int base = window->offset / 4;

	if (window->kind == RK_VOP2_CLUSTER) {
		vop2_cluster_latches(vop, window, &vop->block.regs[base]);
		vop2_latch_words(vop, vop2_cluster_mixer(vop, window), MIX_WORDS);
	}
	vop2_latch_words(vop, base, WINDOW_WORDS);
}

static bool latch_port(struct rk_vop2_port *port)
{
	struct rk_vop2 *vop = port->vop;

	vop2_writeback_latch(port);
	if (!(vop->live[R_CFG_DONE] & BIT(port->id)))
		return false;
	vop->live[R_CFG_DONE] &= ~BIT(port->id);

	vop->desc->interfaces->latch(port);
	vop2_overlay_latch(port);
	vop2_latch_words(vop, vop2_port_base(port->id), PORT_WORDS);
	vop2_gamma_latch(port);
	for (int i = 0; i < vop->window_count; i++)
		if (vop2_window_port(vop, &vop->desc->windows[i]) == port->id)
			latch_window(vop, &vop->desc->windows[i]);
	return true;
}

/* At a frame start: takes over the port's registers if its config-done is pending. */
bool vop2_latch(struct rk_vop2_port *port)
{
	struct rk_vop2_port *right = vop2_right_half(port);
	bool latched = latch_port(port), right_latched = right && latch_port(right);
	bool went_off = latched && vop2_domains_latch(port);

	went_off |= right_latched && vop2_domains_latch(right);
	if (went_off)
		rk_soc_settle(port->vop->block.soc);
	return latched || right_latched;
}

/* Without a write mask, a zero withdraws another port's request. */
static void vop2_write_config_done(struct rk_vop2 *vop, uint32_t value)
{
	uint32_t mask = (BIT(vop->port_count) - 1) | R_CFG_DONE_WRITEBACK_MASK;

	if (FIELD_EX32(value, CFG_DONE, PORTS) && !FIELD_EX32(value, CFG_DONE, GLOBAL_EN))
		rk_not_modelled(vop->block.desc->name, "config-done without the global enable");
	if (vop->desc->masked_config_done)
		mask &= value >> 16;
	vop2_latch_bits(vop, R_CFG_DONE, mask | R_CFG_DONE_GLOBAL_EN_MASK);
}

static void vop2_write_dsp_ctrl(struct rk_vop2_port *port)
{
	unsigned int reg = vop2_port_base(port->id) + R_DSP_CTRL;
	uint32_t *written = &port->vop->block.regs[reg];

	port->gamma_update |= FIELD_EX32(*written, DSP_CTRL, GAMMA_UPDATE);
	*written &= ~R_DSP_CTRL_GAMMA_UPDATE_MASK;
	vop2_latch_bits(port->vop, reg, R_DSP_CTRL_STANDBY_MASK | R_DSP_CTRL_FP_STANDBY_MASK);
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
	vop2_latch_bits(port->vop, reg, R_MIPI_CTRL_TE_MASK | R_MIPI_CTRL_HOLD_MASK);
	if (FIELD_EX32(value, MIPI_CTRL, FRAME_START) ||
	    !(FIELD_EX32(value, MIPI_CTRL, HOLD) || vop2_mcu_holds(port)))
		vop2_port_release(port);
}

/* The port that a register belongs to, or NULL. */
static struct rk_vop2_port *port_at(struct rk_vop2 *vop, unsigned int reg)
{
	unsigned int id = (reg - R_PORT0) / PORT_WORDS;

	return id < vop->port_count ? &vop->ports[id] : NULL;
}

static void vop2_write_port(struct rk_vop2_port *port, unsigned int reg, uint32_t value)
{
	if (reg == R_DSP_CTRL)
		vop2_write_dsp_ctrl(port);
	else if (reg == R_MIPI_CTRL)
		vop2_write_mipi_ctrl(port, value);
	else if (reg == R_MCU && port->vop->desc->mcu)
		vop2_mcu_write_control(port, value);
	else if (reg == R_MCU_PORT && port->vop->desc->mcu)
		vop2_mcu_write_port(port, value);
}

/* These act at once. */
static void vop2_write_system(struct rk_vop2 *vop, unsigned int reg, uint32_t value)
{
	uint32_t domains_off = vop->domains_off;

	vop->live[reg] = value;
	for (int i = 0; reg == R_LUT_PORT_SEL && i < vop->port_count; i++)
		vop2_gamma_check(&vop->ports[i]);
	vop2_update_irq(vop);
	vop2_domains_write(vop);
	if (vop->domains_off != domains_off)
		rk_soc_settle(vop->block.soc);
}

static uint32_t through_write_mask(const struct rk_vop2 *vop, unsigned int reg, uint32_t value)
{
	for (const struct rk_cru_value *masked = vop->desc->masked; masked && masked->offset;
	     masked++) {
		uint32_t kept = masked->value & ~(value >> 16);

		if (masked->offset / 4 == reg)
			return (vop->live[reg] & kept) | extract32(value & ~kept, 0, 16);
	}
	return value;
}

static void vop2_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_vop2 *vop = container_of(block, struct rk_vop2, block);

	if (!vop2_domains_allow(vop, reg, value))
		return;
	block->regs[reg] = through_write_mask(vop, reg, value);
	if (vop->desc->interfaces->write(vop, reg) || vop2_overlay_write(vop, reg) ||
	    vop2_writeback_owns(vop, reg))
		return;

	if (reg == R_CFG_DONE)
		vop2_write_config_done(vop, value);
	else if (reg >= R_INTR_FIRST && reg < R_INTR_END)
		vop2_write_interrupts(vop, reg, value);
	else if (port_at(vop, reg))
		vop2_write_port(port_at(vop, reg), reg % PORT_WORDS, value);
	else if (reg < R_PORT0 || reg >= R_HDR_FIRST)
		vop2_write_system(vop, reg, block->regs[reg]);
}

/* A shadowed register reads back its old value until it is latched. */
static uint32_t vop2_read(struct rk_block *block, unsigned int reg)
{
	struct rk_vop2 *vop = container_of(block, struct rk_vop2, block);
	struct rk_vop2_port *mcu = vop->desc->mcu ? port_at(vop, reg) : NULL;
	bool domains = reg == R_STATUS0 && !vop->desc->domains_in_pmu;

	if (reg == R_VERSION_INFO)
		return vop->desc->version;
	if (reg - R_STATUS0 < vop->port_count)
		return FIELD_DP32(domains ? rk_vop2_domain_status(vop) : 0, STATUS0, VCNT,
				  vop2_port_line(&vop->ports[reg - R_STATUS0]));
	if (mcu && reg % PORT_WORDS == R_MCU)
		return vop2_mcu_read_control(mcu);
	if (mcu && reg % PORT_WORDS == R_MCU_PORT)
		vop2_mcu_read_port(mcu);
	return vop2_domains_allow(vop, reg, 0) ? vop->live[reg] : 0;
}

static void vop2_update(struct rk_block *block)
{
	struct rk_vop2 *vop = container_of(block, struct rk_vop2, block);

	if (vop->desc->interfaces->update)
		vop->desc->interfaces->update(vop);
	for (int i = 0; i < vop->port_count; i++)
		vop2_port_update(&vop->ports[i]);
}

static void reset_words(struct rk_vop2 *vop, unsigned int reg, unsigned int count)
{
	memset(&vop->block.regs[reg], 0, count * sizeof(uint32_t));
	for (const struct rk_cru_value *word = vop->desc->at_reset; word->offset; word++)
		if (word->offset / 4 - reg < count)
			vop->block.regs[word->offset / 4] = word->value;
	vop2_latch_words(vop, reg, count);
}

void vop2_window_reset(struct rk_vop2 *vop, const struct rk_vop2_window_desc *window)
{
	reset_words(vop, window->offset / 4, WINDOW_WORDS);
}

static void vop2_reset(struct rk_block *block)
{
	struct rk_vop2 *vop = container_of(block, struct rk_vop2, block);

	reset_words(vop, 0, ARRAY_SIZE(vop->live));
	for (int i = 0; i < vop->port_count; i++) {
		block->regs[vop2_port_base(i) + R_DSP_CTRL] = R_DSP_CTRL_STANDBY_MASK;
		vop2_latch_words(vop, vop2_port_base(i) + R_DSP_CTRL, 1);
		vop2_port_reset(&vop->ports[i]);
	}
	vop2_domains_reset(vop);
	vop2_update_irq(vop);
}

static const struct rk_block_ops vop2_ops = {
	.size = RK_VOP2_SIZE,
	.read = vop2_read,
	.write = vop2_write,
	.reset = vop2_reset,
	.update = vop2_update,
};

void rk_vop2_init(struct rk_vop2 *vop, struct rk_soc *soc, const struct rk_vop2_desc *desc)
{
	DeviceState *shared_irq = qdev_new(TYPE_OR_IRQ);

	object_property_set_int(OBJECT(shared_irq), "num-lines", RK_VOP2_MMUS + 1, &error_abort);
	qdev_realize_and_unref(shared_irq, NULL, &error_abort);
	qdev_connect_gpio_out(shared_irq, 0, rk_soc_irq(soc, &desc->block));

	vop->desc = desc;
	vop->irq = qdev_get_gpio_in(shared_irq, RK_VOP2_MMUS);
	rk_block_init(&vop->block, soc, &desc->block, &vop2_ops);
	rk_block_init(&vop->gamma, soc, &desc->gamma, &vop2_gamma_ops);
	while (vop->port_count < RK_VOP2_PORTS && desc->ports[vop->port_count].name)
		vop2_port_init(vop, vop->port_count++);
	while (vop->window_count < RK_VOP2_WINDOWS && desc->windows[vop->window_count].name)
		vop->window_count++;
	for (int i = 0; i < RK_VOP2_MMUS; i++)
		rk_iommu_init(&vop->mmu[i], soc, &desc->mmu[i], &vop2_iommu_master,
			      qdev_get_gpio_in(shared_irq, i));
}
