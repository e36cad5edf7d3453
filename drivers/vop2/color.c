// SPDX-License-Identifier: GPL-2.0-only
/* What follows the overlay: background, 3D table, BCSH, gamma and the post scaler. */

#include <linux/bitfield.h>
#include <linux/iopoll.h>

#include <drm/drm_gem_dma_helper.h>

#include <rkdrm/margins.h>

#include "vop2.h"

static void write_post_scaler(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	const struct rkdrm_post_scaler scaler = rkdrm_margins_to_scaler(state);
	u32 delay = vop2_signal_delay(port, state);

	vop2_port_set(port, PORT_POST_H_ACTIVE, scaler.h_active - VOP2_PAIR(delay, delay));
	vop2_port_set(port, PORT_POST_V_ACTIVE, scaler.v_active);
	if (state->timing.interlaced)
		vop2_port_set(port, PORT_POST_V_ACTIVE_FIELD1, scaler.v_active_field1);

	vop2_port_set(port, PORT_POST_SCALE, scaler.factors);
	vop2_port_set(port, PORT_POST_SCALE_CONTROL, scaler.directions);
}

/* It works in YUV. */
static void write_bcsh(struct vop2_port *port, const struct rkdrm_bcsh *bcsh, bool has_yuv)
{
	vop2_port_set(port, PORT_BCSH_CONTROL, bcsh->on && !has_yuv ? BCSH_TO_YUV | BCSH_TO_RGB : 0);
	vop2_port_set(port, PORT_BCSH_ENABLE, bcsh->on ? BCSH_ENABLE : 0);
	if (!bcsh->on)
		return;

	vop2_port_set(port, PORT_BCSH_LEVELS,
		      FIELD_PREP(BCSH_BRIGHTNESS, bcsh->brightness) |
		      FIELD_PREP(BCSH_CONTRAST, bcsh->contrast) |
		      FIELD_PREP(BCSH_CHROMA_GAIN, bcsh->chroma_gain) | BCSH_SHOW_PICTURE);
	vop2_port_set(port, PORT_BCSH_HUE,
		      FIELD_PREP(BCSH_SINE, bcsh->sine) | FIELD_PREP(BCSH_COSINE, bcsh->cosine));
}

static void write_look(struct vop2_port *port, const struct rkdrm_crtc_state *state, u32 flags)
{
	struct vop2_port *half;

	vop2_for_each_half(half, port) {
		vop2_port_set(half, PORT_BACKGROUND, vop2_color(state->look.background) | flags);
		if (half->desc->color.brightness_bits)
			write_bcsh(half, &state->look.bcsh, rkdrm_pixel_bus_is_yuv(&state->route.bus));
	}

	if (!port->right)
		write_post_scaler(port, state);
}

void vop2_look_write(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	write_look(port, state, 0);
}

void vop2_cube_write(struct vop2_port *port, const struct drm_gem_dma_object *cube)
{
	u32 bus_id = FIELD_PREP(TABLE_FETCH_BUS_ID, port->desc->table_bus_id);
	struct vop2_port *half;

	if (!port->desc->color.cube_size)
		return;

	if (cube)
		vop2_update(port->vop2, SYS_TABLE_FETCH,
			    TABLE_FETCH_ENABLE | (bus_id ? TABLE_FETCH_BUS_ID : 0),
			    TABLE_FETCH_ENABLE | bus_id);

	vop2_for_each_half(half, port) {
		if (cube)
			vop2_port_set(half, PORT_CUBE_ADDRESS, cube->dma_addr);

		/* Each time, in case the port has cleared the bit for fetching. */
		writel_relaxed(cube ? CUBE_ENABLE | CUBE_FETCH : 0,
			       port->vop2->regs + PORT_BASE(half->id) + PORT_CUBE_CONTROL);
	}
}

/*
 * Neither stage is used. Rockchip's kernel keeps both in the path, doing nothing, since
 * switching them upsets the timing. Without their registers they stay as they are found.
 */
static void idle_enhancer(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;

	if (vop2->sharpener)
		writel_relaxed(SHARPENER_ENABLE, vop2->sharpener);
	if (vop2->enhancer)
		writel_relaxed(0, vop2->enhancer);

	vop2_port_update(port, PORT_ENHANCER,
			 ENHANCER_CONVERTERS | (vop2->enhancer ? ENHANCER_BYPASS : 0), 0);
}

/* For a port in standby. Its first flush lets the windows be seen. */
void vop2_color_reset(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	write_look(port, state, port->vop2->soc->starts_grey ? BACKGROUND_ALONE : 0);
	vop2_cube_write(port, NULL);
	if (port->desc->has_enhancer)
		idle_enhancer(port);
}

/* A read gives what is latched. */
static bool reads_gamma(struct vop2_port *port)
{
	return readl_relaxed(port->vop2->regs + PORT_BASE(port->id) + PORT_CONTROL) & PORT_GAMMA;
}

/* The table cannot be written while a port reads it. So that port shows a frame without. */
static void free_gamma(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;
	bool in_use;

	if (!test_bit(port->id, &vop2->ports_on))
		return;

	vop2_port_update(port, PORT_CONTROL, PORT_GAMMA, 0);
	if (!reads_gamma(port))
		return;

	vop2_latch_request(port);
	if (readx_poll_timeout(reads_gamma, port, in_use, !in_use, vop2_poll_us(port),
			       vop2_timeout_us(port)))
		dev_err_ratelimited(vop2->part.dev, "video port %u: still reads the gamma table after %u us\n",
				    port->id, vop2_timeout_us(port));
}

static void load_gamma(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	struct vop2 *vop2 = port->vop2;
	u32 control = PORT_BASE(port->id) + PORT_CONTROL;
	bool has_spare_table = port->desc->color.has_own_gamma;

	if (!has_spare_table) {
		free_gamma(vop2->gamma_port ?: port);
		vop2->gamma_port = port;
	}

	vop2_choose(vop2, vop2->soc->gamma_port, port->id);
	rkdrm_gamma_write(state, vop2->gamma_table);
	vop2_update(vop2, control, PORT_GAMMA, PORT_GAMMA);

	/* Past the shadow, so that no later write asks for the exchange again. */
	if (has_spare_table)
		writel_relaxed(vop2->shadow[control / 4] | PORT_NEW_GAMMA, vop2->regs + control);
}

void vop2_gamma_prepare(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	struct vop2_port *half;

	lockdep_assert_held(&port->vop2->lock);

	vop2_for_each_half(half, port) {
		if (state->gamma)
			load_gamma(half, state);
		else
			vop2_port_update(half, PORT_CONTROL, PORT_GAMMA, 0);
	}
}
