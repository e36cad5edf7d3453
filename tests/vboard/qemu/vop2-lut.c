// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP2's look-up tables: the gamma memory that the ports share, and the first port's 3D LUT. */

#include "qemu/osdep.h"
#include "qemu/bitmap.h"
#include "qemu/bswap.h"
#include "vop2-internal.h"

#define GAMMA_BITS 10

#define CUBIC_BITS 12
#define CUBIC_MAX ((1 << CUBIC_BITS) - 1)
#define CUBIC_PAIR_BYTES 16

static bool gamma_in_use(const struct rk_vop2_port *port)
{
	return port->scanning && FIELD_EX32(vop2_port_regs(port)[R_DSP_CTRL], DSP_CTRL, LUT);
}

static void gamma_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_vop2 *vop = container_of(block, struct rk_vop2, gamma);

	for (int i = 0; i < RK_VOP2_PORTS; i++) {
		if (gamma_in_use(&vop->ports[i])) {
			rk_violation(block->desc->name, "written while %s uses it",
				     vop->ports[i].desc->name);
			return;
		}
	}
	block->regs[reg] = value;
	set_bit(reg, vop->gamma_written);
}

static void gamma_reset(struct rk_block *block)
{
	struct rk_vop2 *vop = container_of(block, struct rk_vop2, gamma);

	bitmap_zero(vop->gamma_written, RK_VOP2_GAMMA_SIZE);
	vop->cubic_loaded = false;
}

const struct rk_block_ops vop2_gamma_ops = {
	.size = RK_VOP2_GAMMA_SIZE * 4,
	.write = gamma_write,
	.reset = gamma_reset,
};

void vop2_gamma_check(const struct rk_vop2_port *port)
{
	const struct rk_vop2 *vop = port->vop;

	if (!gamma_in_use(port))
		return;
	if (FIELD_EX32(vop->live[R_LUT_PORT_SEL], LUT_PORT_SEL, GAMMA) != port->id)
		rk_violation(port->desc->name, "gamma is on, but the table is another port's");
	if (!bitmap_full(vop->gamma_written, RK_VOP2_GAMMA_SIZE))
		rk_violation(port->desc->name, "gamma is on, but the table is not all written");
}

void vop2_gamma_apply(const struct rk_vop2_port *port, struct rk_picture *picture)
{
	struct rk_gamma gamma;

	if (!gamma_in_use(port))
		return;
	for (int i = 0; i < 3; i++)
		for (int level = 0; level < 256; level++)
			gamma.levels[i][level] = extract32(port->vop->gamma.regs[level << 2],
							   i * GAMMA_BITS + 2, 8);
	rk_picture_gamma(picture, &gamma);
}

/* Two entries are a stream of six 12-bit numbers, padded to 16 bytes. */
static void cubic_fetch(struct rk_vop2 *vop, uint32_t address)
{
	struct rk_dma dma = vop2_dma(vop, "3D LUT", R_AXI_CTRL0_LUT_AXI1_SHIFT, address);
	uint8_t table[DIV_ROUND_UP(RK_VOP2_CUBIC_SIZE, 2) * CUBIC_PAIR_BYTES];

	if (!rk_dma_read(&dma, address, table, sizeof(table)))
		return;
	for (int entry = 0; entry < RK_VOP2_CUBIC_SIZE; entry++) {
		const uint8_t *pair = table + entry / 2 * CUBIC_PAIR_BYTES;

		for (int i = 0; i < 3; i++) {
			unsigned int bit = (entry % 2 * 3 + i) * CUBIC_BITS;

			vop->cubic[entry][i] = lduw_le_p(pair + bit / 8) >> bit % 8 & CUBIC_MAX;
		}
	}
	vop->cubic_loaded = true;
}

static bool cubic_in_use(const struct rk_vop2_port *port)
{
	uint32_t ctrl = vop2_port_regs(port)[R_LUT_3D_CTRL];

	return FIELD_EX32(ctrl, LUT_3D_CTRL, EN) && !FIELD_EX32(ctrl, LUT_3D_CTRL, BYPASS);
}

void vop2_cubic_start_frame(const struct rk_vop2_port *port)
{
	const uint32_t *regs = vop2_port_regs(port);
	struct rk_vop2 *vop = port->vop;

	if (!port->desc->cubic_lut) {
		if (regs[R_LUT_3D_CTRL])
			rk_violation(port->desc->name, "it has no 3D LUT");
		return;
	}
	if (FIELD_EX32(regs[R_LUT_3D_CTRL], LUT_3D_CTRL, UPDATE) &&
	    FIELD_EX32(vop->live[R_AXI_LUT_CTRL], AXI_LUT_CTRL, DMA_EN))
		cubic_fetch(vop, regs[R_LUT_3D_MST]);
	if (cubic_in_use(port) && !vop->cubic_loaded)
		rk_violation(port->desc->name, "the 3D LUT is on, but has not been fetched");
}

/* Weighs the eight corners of the pixel's cell. Red runs fastest in the table. */
static void cubic_look_up(const struct rk_vop2 *vop, uint8_t *pixel)
{
	const uint64_t full = 255ull * 255 * 255 * CUBIC_MAX;
	unsigned int cell[3], part[3];
	uint64_t sums[3] = { };

	for (int i = 0; i < 3; i++) {
		unsigned int at = pixel[i] * (RK_VOP2_CUBIC_NODES - 1);

		cell[i] = MIN(at / 255, RK_VOP2_CUBIC_NODES - 2);
		part[i] = at - cell[i] * 255;
	}
	for (int corner = 0; corner < 8; corner++) {
		uint64_t weight = 1;
		unsigned int entry = 0;

		for (int i = RK_BLUE; i >= RK_RED; i--) {
			bool upper = corner & BIT(i);

			entry = entry * RK_VOP2_CUBIC_NODES + cell[i] + upper;
			weight *= upper ? part[i] : 255 - part[i];
		}
		for (int i = 0; i < 3; i++)
			sums[i] += weight * vop->cubic[entry][i];
	}
	for (int i = 0; i < 3; i++)
		pixel[i] = (sums[i] * 255 + full / 2) / full;
}

void vop2_cubic_apply(const struct rk_vop2_port *port, struct rk_picture *picture)
{
	if (!port->desc->cubic_lut || !cubic_in_use(port))
		return;
	for (size_t at = 0; at < rk_picture_size(picture); at += 3)
		cubic_look_up(port->vop, picture->rgb + at);
}
