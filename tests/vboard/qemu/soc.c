// SPDX-License-Identifier: GPL-2.0-or-later
/* Builds a SoC's blocks from its table, and passes changes between them. */

#include "qemu/osdep.h"
#include "hw/qdev-core.h"
#include "migration/vmstate.h"
#include "sysemu/reset.h"
#include "bootloader.h"
#include "soc.h"

/* The logs and the list of violations belong to one run, so there is no state to save. */
static const VMStateDescription soc_vmstate = {
	.name = "rkdrm-soc",
	.unmigratable = true,
};

qemu_irq rk_soc_irq(const struct rk_soc *soc, const struct rk_block_desc *block)
{
	return qdev_get_gpio_in(soc->gic, block->irq);
}

static void settle_once(struct rk_soc *soc)
{
	rk_clocks_update(soc);
	for (unsigned int i = 0; i < soc->blocks->len; i++)
		rk_block_update(soc->blocks->pdata[i]);
	for (unsigned int i = 0; i < soc->panels->len; i++) {
		struct rk_panel *panel = soc->panels->pdata[i];

		if (panel->ops->settle)
			panel->ops->settle(panel);
	}
}

/* A block that supplies a clock may change it in the course of this. */
void rk_soc_settle(struct rk_soc *soc)
{
	soc->unsettled = true;
	if (soc->settling)
		return;
	soc->settling = true;
	while (soc->unsettled) {
		soc->unsettled = false;
		settle_once(soc);
	}
	soc->settling = false;
}

void rk_soc_frame(struct rk_soc *soc, struct rk_source *source)
{
	for (unsigned int i = 0; i < soc->panels->len; i++) {
		struct rk_panel *panel = soc->panels->pdata[i];

		panel->ops->frame(panel, source);
	}
	rk_film_frame(soc);
}

const void *rk_soc_ram(const struct rk_soc *soc, hwaddr address, hwaddr size)
{
	hwaddr offset = address - soc->desc->ram_base;

	if (address < soc->desc->kernel_ram_base || offset + size > soc->ram_size)
		return NULL;
	return soc->ram + offset;
}

static void soc_reset(void *opaque)
{
	struct rk_soc *soc = opaque;

	for (unsigned int i = 0; i < soc->blocks->len; i++)
		rk_block_reset(soc->blocks->pdata[i]);
	rk_soc_settle(soc);

	/* The levels that the pins start at are no events. */
	for (unsigned int i = 0; i < soc->panels->len; i++)
		rk_panel_clear_log(soc->panels->pdata[i]);
}

static void create_outputs(struct rk_soc *soc)
{
	/* LVDS and the parallel pins borrow DSI's PHYs. */
	const struct rk_output_kind *const kinds[] = {
		&rk_dsi2_kind,
		&rk_dsi_kind, &rk_lvds_kind, &rk_edp_kind, &rk_hdmi_kind, &rk_parallel_kind,
		&rk_dp_kind,
	};

	soc->kinds = g_ptr_array_new();
	for (int i = 0; i < ARRAY_SIZE(kinds); i++) {
		g_ptr_array_add(soc->kinds, (void *)kinds[i]);
		rk_faults_add(kinds[i]->faults);
		kinds[i]->create(soc);
	}
}

/* Blocks settle in the order in which they are made, so each comes after what it depends on. */
void rk_soc_init(struct rk_soc *soc, const struct rk_variant *variant, MemoryRegion *ram,
		 DeviceState *gic)
{
	const struct rk_soc_desc *desc = variant->soc;

	g_assert(desc->clock_count <= RK_MAX_CLOCKS);
	soc->variant = variant;
	soc->desc = desc;
	soc->ram = memory_region_get_ram_ptr(ram);
	soc->ram_size = memory_region_size(ram);
	soc->gic = gic;
	soc->blocks = g_ptr_array_new();
	soc->panels = g_ptr_array_new();

	for (int i = 0; i < RK_MAX_CRUS && desc->cru[i].block.name; i++)
		rk_cru_init(&soc->cru[i], soc, &desc->cru[i]);
	for (int i = 0; i < RK_MAX_GRFS && desc->grf[i].name; i++)
		rk_grf_init(&soc->grf[i], soc, &desc->grf[i]);
	if (desc->pmu.block.name)
		rk_pmu_init(&soc->pmu, soc, &desc->pmu);
	for (int i = 0; i < RK_MAX_GPIO_BANKS && desc->gpio[i].block.name; i++)
		rk_gpio_init(&soc->gpio[i], soc, &desc->gpio[i]);
	for (int i = 0; i < RK_MAX_PWMS && desc->pwm[i].block.name; i++)
		rk_pwm_init(&soc->pwm[i], soc, &desc->pwm[i]);
	for (int i = 0; i < RK_MAX_I2CS && desc->i2c[i].block.name; i++)
		rk_i2c_init(&soc->i2c[i], soc, &desc->i2c[i]);
	if (desc->pmic_address)
		rk_pmic_create(soc);
	rk_vop1_create(soc);
	rk_vop2_create(soc);
	create_outputs(soc);
	if (soc->rgb)
		rk_spi_init(&soc->spi, soc, &desc->spi);
	rk_control_init(&soc->control, soc, &desc->control);

	qemu_register_reset(soc_reset, soc);
	vmstate_register(NULL, 0, &soc_vmstate, soc);
}
