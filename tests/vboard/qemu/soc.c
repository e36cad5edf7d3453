// SPDX-License-Identifier: GPL-2.0-or-later
/* Builds a SoC's blocks from its table, and passes changes between them. */

#include "qemu/osdep.h"
#include "hw/qdev-core.h"
#include "migration/vmstate.h"
#include "sysemu/reset.h"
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

void rk_soc_settle(struct rk_soc *soc)
{
	rk_clocks_update(soc);
	for (unsigned int i = 0; i < soc->blocks->len; i++)
		rk_block_update(soc->blocks->pdata[i]);
	rk_parallel_update(soc->rgb);
}

void rk_soc_frame(struct rk_soc *soc, struct rk_source *source)
{
	for (int i = 0; i < RK_MAX_DSI_HOSTS && soc->dsi[i].desc; i++)
		rk_dsi_frame(&soc->dsi[i], source);
	rk_parallel_frame(soc->rgb, source);
}

const void *rk_soc_ram(const struct rk_soc *soc, hwaddr address, hwaddr size)
{
	if (address < soc->desc->kernel_ram_base || address + size > soc->ram_size)
		return NULL;
	return soc->ram + address;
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
	rk_pwm_init(&soc->pwm, soc, &desc->pwm);
	for (int i = 0; i < RK_MAX_VOP1S && desc->vop1[i].block.name; i++)
		soc->vop1[i] = rk_vop1_new(soc, &desc->vop1[i], i,
					   rk_soc_irq(soc, &desc->vop1[i].block));
	if (desc->vop.block.name)
		rk_vop2_init(&soc->vop, soc, &desc->vop, rk_soc_irq(soc, &desc->vop.block));
	for (int i = 0; i < RK_MAX_DSI_HOSTS && desc->dsi[i].block.name; i++)
		rk_dsi_init(&soc->dsi[i], soc, &desc->dsi[i]);
	soc->rgb = rk_parallel_new(soc, &desc->rgb);
	rk_spi_init(&soc->spi, soc, &desc->spi);
	rk_i2c_init(&soc->i2c, soc, &desc->i2c);
	rk_control_init(&soc->control, soc, &desc->control);

	qemu_register_reset(soc_reset, soc);
	vmstate_register(NULL, 0, &soc_vmstate, soc);
}
