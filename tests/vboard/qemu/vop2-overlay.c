// SPDX-License-Identifier: GPL-2.0-or-later
/* Where VOP2's overlay has its registers: all ports share one, or each has its own. */

#include "qemu/osdep.h"
#include "vop2-internal.h"

REG32(OVERLAY_CTRL, 0x600)
	FIELD(OVERLAY_CTRL, HDR_PATHS, 4, 2)
	FIELD(OVERLAY_CTRL, HDR1_PATHS, 24, 2)
	FIELD(OVERLAY_CTRL, REGDONE_IMD, 28, 1)
	FIELD(OVERLAY_CTRL, REGDONE_SEL, 30, 2)
REG32(LAYER_SEL, 0x604)

/* The shared overlay */
REG32(PORT_SEL, 0x608)
#define PORT_MUX_NONE 8
REG32(CLUSTER_MIX, 0x610)
REG32(MIX0, 0x650)
REG32(HDR0_MIX, 0x6c0)
REG32(BG_MIX0, 0x6e0)
REG32(CLUSTER_DLY_NUM, 0x6f0)
REG32(SMART_DLY_NUM, 0x6f8)

/* The first port's own. The others' follow. */
REG32(EXTRA_ALPHA_CTRL, 0x500)
REG32(OWN_CLUSTER_MIX, 0x530)
REG32(OWN_MIX0, 0x620)
REG32(OWN_HDR_MIX, 0x660)
REG32(OWN_BG_MIX, 0x670)
#define OWN_WORDS (0x100 / 4)
#define OWN_LAYERS 4
/* From a window's base. It acts at once. */
REG32(CLUSTER_PORT_SEL, 0x1f4)
REG32(SMART_PORT_SEL, 0x0f4)

static bool shared(const struct rk_vop2 *vop)
{
	return !vop->desc->own_overlays;
}

static unsigned int own(const struct rk_vop2_port *port, unsigned int reg)
{
	return reg + port->id * OWN_WORDS;
}

static unsigned int port_selection(const struct rk_vop2_window_desc *window)
{
	return window->offset / 4 +
	       (window->kind == RK_VOP2_CLUSTER ? R_CLUSTER_PORT_SEL : R_SMART_PORT_SEL);
}

static int port_in(const struct rk_vop2 *vop, const uint32_t *regs,
		   const struct rk_vop2_window_desc *window)
{
	return shared(vop) ? extract32(regs[R_PORT_SEL], window->port_shift, 2) :
			     extract32(regs[port_selection(window)], 0, 2);
}

int vop2_window_port(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window)
{
	return port_in(vop, vop->live, window);
}

/* The ports share out the layers in order, and each one's field names its last. */
bool vop2_port_has_layer(const struct rk_vop2_port *port, int layer)
{
	const struct rk_vop2 *vop = port->vop;

	if (!shared(vop))
		return layer < OWN_LAYERS;
	for (int id = 0; layer < vop->window_count && id < vop->port_count; id++) {
		int last = extract32(vop->live[R_PORT_SEL], 4 * id, 4);

		if (last != PORT_MUX_NONE && layer <= last % PORT_MUX_NONE)
			return id == port->id;
	}
	return false;
}

bool vop2_layer_selects(const struct rk_vop2_port *port, int layer,
			const struct rk_vop2_window_desc *window)
{
	const struct rk_vop2 *vop = port->vop;
	unsigned int id = window->own_layer_ids[port->id];

	if (shared(vop))
		return layer < vop->window_count &&
		       extract32(vop->live[R_LAYER_SEL], 4 * layer, 3) == window->layer_id;
	return layer < OWN_LAYERS && id != RK_VOP2_NO_LAYER &&
	       extract32(vop->live[own(port, R_LAYER_SEL)], 4 * layer, 4) == id;
}

bool vop2_overlay_in_yuv(const struct rk_vop2_port *port)
{
	const uint32_t *live = port->vop->live;

	return shared(port->vop) ? live[R_OVERLAY_CTRL] & BIT(port->id) :
				   live[own(port, R_OVERLAY_CTRL)] & BIT(0);
}

unsigned int vop2_layer_mixer(const struct rk_vop2_port *port, int layer)
{
	return (shared(port->vop) ? R_MIX0 : own(port, R_OWN_MIX0)) + (layer - 1) * MIX_WORDS;
}

unsigned int vop2_cluster_mixer(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window)
{
	return (shared(vop) ? R_CLUSTER_MIX : R_OWN_CLUSTER_MIX) +
	       (window - vop->desc->windows) * MIX_WORDS;
}

unsigned int vop2_hdr_mixer(const struct rk_vop2_port *port)
{
	return shared(port->vop) ? R_HDR0_MIX + port->id * MIX_WORDS : own(port, R_OWN_HDR_MIX);
}

unsigned int vop2_background_mixer(const struct rk_vop2_port *port)
{
	return shared(port->vop) ? R_BG_MIX0 + port->id : own(port, R_OWN_BG_MIX);
}

void vop2_overlay_check(const struct rk_vop2 *vop)
{
	if (vop->live[R_OVERLAY_CTRL] &
	    (R_OVERLAY_CTRL_HDR_PATHS_MASK | R_OVERLAY_CTRL_HDR1_PATHS_MASK))
		rk_not_modelled(vop->block.desc->name, "HDR");
	if (!shared(vop) && vop->block.regs[R_EXTRA_ALPHA_CTRL])
		rk_not_modelled(vop->block.desc->name, "windows that vp0 borrows from vp1");
}

/* Before a port selection latches: a window's own registers follow its new port. */
static void check_move(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window)
{
	int from = vop2_window_port(vop, window);

	if (from != port_in(vop, vop->block.regs, window) && vop2_window_shown(vop, window))
		rk_violation(window->name, "moved away from %s while shown there",
			     vop->ports[from].desc->name);
}

static void latch_layers(struct rk_vop2 *vop)
{
	vop2_latch_words(vop, R_LAYER_SEL, R_PORT_SEL + 1 - R_LAYER_SEL);
}

/* The other ports must go on with what the new selection leaves them. */
static void latch_layers_with(struct rk_vop2 *vop, int port)
{
	if (vop->live[R_LAYER_SEL] == vop->block.regs[R_LAYER_SEL] &&
	    vop->live[R_PORT_SEL] == vop->block.regs[R_PORT_SEL])
		return;
	for (int i = 0; i < vop->window_count; i++)
		check_move(vop, &vop->desc->windows[i]);
	latch_layers(vop);
	for (int other = 0; other < vop->port_count; other++)
		if (other != port && vop->ports[other].scanning)
			vop2_layers_decode(&vop->ports[other]);
}

/* The layer selection belongs to no port: a field names the one that it follows. */
static void latch_shared(struct rk_vop2_port *port)
{
	static const uint32_t hdr_paths[RK_VOP2_PORTS] = {
		R_OVERLAY_CTRL_HDR_PATHS_MASK, R_OVERLAY_CTRL_HDR1_PATHS_MASK
	};
	struct rk_vop2 *vop = port->vop;

	if (FIELD_EX32(vop->block.regs[R_OVERLAY_CTRL], OVERLAY_CTRL, REGDONE_SEL) == port->id)
		latch_layers_with(vop, port->id);
	vop2_latch_bits(vop, R_OVERLAY_CTRL, BIT(port->id) | hdr_paths[port->id]);
	vop2_latch_words(vop, R_CLUSTER_DLY_NUM, R_SMART_DLY_NUM + 1 - R_CLUSTER_DLY_NUM);
	vop2_latch_words(vop, vop2_background_mixer(port), 1);
	if (port->desc->hdr_mixer)
		vop2_latch_words(vop, vop2_hdr_mixer(port), MIX_WORDS);
	for (int layer = 1; layer < RK_VOP2_LAYERS; layer++)
		if (vop2_port_has_layer(port, layer))
			vop2_latch_words(vop, vop2_layer_mixer(port, layer), MIX_WORDS);
}

void vop2_overlay_latch(struct rk_vop2_port *port)
{
	if (shared(port->vop))
		latch_shared(port);
	else
		vop2_latch_words(port->vop, own(port, R_OVERLAY_CTRL), OWN_WORDS);
}

static bool write_own(struct rk_vop2 *vop, unsigned int reg)
{
	for (int i = 0; i < vop->window_count; i++) {
		if (reg == port_selection(&vop->desc->windows[i])) {
			check_move(vop, &vop->desc->windows[i]);
			vop2_latch_words(vop, reg, 1);
			return true;
		}
	}
	return reg >= R_OWN_CLUSTER_MIX && reg < R_PORT0;
}

bool vop2_overlay_write(struct rk_vop2 *vop, unsigned int reg)
{
	if (!shared(vop))
		return write_own(vop, reg);
	if (reg >= R_OVERLAY_CTRL && reg <= R_PORT_SEL) {
		vop2_latch_bits(vop, R_OVERLAY_CTRL,
				R_OVERLAY_CTRL_REGDONE_IMD_MASK | R_OVERLAY_CTRL_REGDONE_SEL_MASK);
		if (FIELD_EX32(vop->block.regs[R_OVERLAY_CTRL], OVERLAY_CTRL, REGDONE_IMD))
			latch_layers(vop);
	}
	return reg >= R_OVERLAY_CTRL && reg < R_PORT0;
}
