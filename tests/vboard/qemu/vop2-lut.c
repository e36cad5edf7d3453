// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP2's look-up tables: gamma, which the ports may have to share, and the 3D LUTs. */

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
	return vop2_leader(port)->scanning &&
	       FIELD_EX32(vop2_port_regs(port)[R_DSP_CTRL], DSP_CTRL, LUT);
}

static const struct rk_vop2_gamma *gamma_table(const struct rk_vop2_port *port)
{
	return port->vop->desc->own_gamma ? &port->gamma : &port->vop->shared_gamma;
}

/* The table that a write goes to, or NULL after a violation. */
static struct rk_vop2_gamma *gamma_for_writing(struct rk_vop2 *vop)
{
	unsigned int selected = FIELD_EX32(vop->live[R_LUT_PORT_SEL], LUT_PORT_SEL, OWN_GAMMA);

	if (vop->desc->own_gamma)
		return &vop->ports[selected].next_gamma;
	for (int i = 0; i < vop->port_count; i++) {
		if (gamma_in_use(&vop->ports[i])) {
			rk_violation(vop->gamma.desc->name, "written while %s uses it",
				     vop->ports[i].desc->name);
			return NULL;
		}
	}
	return &vop->shared_gamma;
}

static void gamma_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_vop2_gamma *table = gamma_for_writing(container_of(block, struct rk_vop2, gamma));

	if (!table)
		return;
	block->regs[reg] = value;
	table->entries[reg] = value;
	set_bit(reg, table->written);
}

static void gamma_reset(struct rk_block *block)
{
	struct rk_vop2 *vop = container_of(block, struct rk_vop2, gamma);

	vop->shared_gamma = (struct rk_vop2_gamma){ };
	for (int i = 0; i < vop->port_count; i++) {
		vop->ports[i].gamma = vop->shared_gamma;
		vop->ports[i].next_gamma = vop->shared_gamma;
		vop->ports[i].gamma_update = false;
		vop->ports[i].cubic_loaded = false;
	}
}

const struct rk_block_ops vop2_gamma_ops = {
	.size = RK_VOP2_GAMMA_SIZE * 4,
	.write = gamma_write,
	.reset = gamma_reset,
};

void vop2_gamma_latch(struct rk_vop2_port *port)
{
	if (port->gamma_update)
		port->gamma = port->next_gamma;
	port->gamma_update = false;
}

void vop2_gamma_check(const struct rk_vop2_port *port)
{
	const struct rk_vop2 *vop = port->vop;

	if (!gamma_in_use(port))
		return;
	if (!vop->desc->own_gamma &&
	    FIELD_EX32(vop->live[R_LUT_PORT_SEL], LUT_PORT_SEL, GAMMA) != port->id)
		rk_violation(port->desc->name, "gamma is on, but the table is another port's");
	if (!bitmap_full(gamma_table(port)->written, RK_VOP2_GAMMA_SIZE))
		rk_violation(port->desc->name, "gamma is on, but the table is not all written");
}

void vop2_gamma_apply(const struct rk_vop2_port *port, struct rk_picture *picture)
{
	struct rk_gamma gamma;

	if (!gamma_in_use(port))
		return;
	for (int i = 0; i < 3; i++)
		for (int level = 0; level < 256; level++)
			gamma.levels[i][level] = extract32(gamma_table(port)->entries[level << 2],
							   i * GAMMA_BITS + 2, 8);
	rk_picture_gamma(picture, &gamma);
}

/* Two entries are a stream of six 12-bit numbers, padded to 16 bytes. */
static void cubic_fetch(struct rk_vop2_port *port, uint32_t address)
{
	bool second_bus = FIELD_EX32(port->vop->live[R_AXI_CTRL0], AXI_CTRL0, LUT_AXI1);
	struct rk_dma dma = vop2_dma(port->vop, "3D LUT", second_bus, address);
	int nodes = port->desc->cubic_nodes, entries = nodes * nodes * nodes;
	uint8_t table[DIV_ROUND_UP(RK_VOP2_CUBIC_SIZE, 2) * CUBIC_PAIR_BYTES];
	size_t size = DIV_ROUND_UP(entries, 2) * CUBIC_PAIR_BYTES;

	if (!rk_dma_read(&dma, address, table, size))
		return;
	for (int entry = 0; entry < entries; entry++) {
		const uint8_t *pair = table + entry / 2 * CUBIC_PAIR_BYTES;

		for (int i = 0; i < 3; i++) {
			unsigned int bit = (entry % 2 * 3 + i) * CUBIC_BITS;

			port->cubic[entry][i] = lduw_le_p(pair + bit / 8) >> bit % 8 & CUBIC_MAX;
		}
	}
	port->cubic_loaded = true;
}

static bool cubic_in_use(const struct rk_vop2_port *port)
{
	uint32_t ctrl = vop2_port_regs(port)[R_LUT_3D_CTRL];

	return FIELD_EX32(ctrl, LUT_3D_CTRL, EN) && !FIELD_EX32(ctrl, LUT_3D_CTRL, BYPASS);
}

void vop2_cubic_start_frame(struct rk_vop2_port *port)
{
	const uint32_t *regs = vop2_port_regs(port);
	struct rk_vop2 *vop = port->vop;

	if (!port->desc->cubic_nodes) {
		if (regs[R_LUT_3D_CTRL])
			rk_violation(port->desc->name, "it has no 3D LUT");
		return;
	}
	if (FIELD_EX32(regs[R_LUT_3D_CTRL], LUT_3D_CTRL, UPDATE) &&
	    FIELD_EX32(vop->live[R_AXI_LUT_CTRL], AXI_LUT_CTRL, DMA_EN))
		cubic_fetch(port, regs[R_LUT_3D_MST]);
	if (cubic_in_use(port) && !port->cubic_loaded)
		rk_violation(port->desc->name, "the 3D LUT is on, but has not been fetched");
}

/* Weighs the eight corners of the pixel's cell. Red runs fastest in the table. */
static void cubic_look_up(const struct rk_vop2_port *port, uint8_t *pixel)
{
	const uint64_t full = 255ull * 255 * 255 * CUBIC_MAX;
	unsigned int nodes = port->desc->cubic_nodes, cell[3], part[3];
	uint64_t sums[3] = { };

	for (int i = 0; i < 3; i++) {
		unsigned int at = pixel[i] * (nodes - 1);

		cell[i] = MIN(at / 255, nodes - 2);
		part[i] = at - cell[i] * 255;
	}
	for (int corner = 0; corner < 8; corner++) {
		uint64_t weight = 1;
		unsigned int entry = 0;

		for (int i = RK_BLUE; i >= RK_RED; i--) {
			bool upper = corner & BIT(i);

			entry = entry * nodes + cell[i] + upper;
			weight *= upper ? part[i] : 255 - part[i];
		}
		for (int i = 0; i < 3; i++)
			sums[i] += weight * port->cubic[entry][i];
	}
	for (int i = 0; i < 3; i++)
		pixel[i] = (sums[i] * 255 + full / 2) / full;
}

void vop2_cubic_apply(const struct rk_vop2_port *port, struct rk_picture *picture)
{
	if (!port->desc->cubic_nodes || !cubic_in_use(port))
		return;
	for (size_t at = 0; at < rk_picture_size(picture); at += 3)
		cubic_look_up(port, picture->rgb + at);
}
