/* SPDX-License-Identifier: GPL-2.0-only */
/* Shared by the files of rkdrm.ko alone. */

#ifndef RKDRM_CORE_H
#define RKDRM_CORE_H

#include <linux/mutex.h>

#include <drm/drm_connector.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_mm.h>
#include <drm/drm_writeback.h>

#include <rkdrm/crtc.h>
#include <rkdrm/output.h>
#include <rkdrm/part.h>

#define RKDRM_MAX_PARTS		16
/* For a commit that finds no memory, and that no program will repeat. */
#define RKDRM_COMMIT_TRIES	100

struct clk_hw;
struct dma_buf_attachment;
struct drm_file;
struct drm_minor;
struct drm_mode_create_dumb;
struct sg_table;

struct rkdrm_parts {
	struct rkdrm_part *part[RKDRM_MAX_PARTS];
	unsigned int count;
};

/* An output's reference clock, which comes from a PLL that nothing else may then use. */
struct rkdrm_reference {
	struct clk *clk;	/* NULL if no output has one */
	struct clk_hw *pll;
	struct rkdrm_trim *trim;
};

/* One binding of the parts: a card. Open files and shared buffers keep it past its unbind. */
struct rkdrm_device {
	struct drm_device drm;
	struct rkdrm_parts parts;

	/* No part may be called any more. Set under all modeset locks. */
	bool unbound;
	u32 sleeping_crtcs;		/* a mask of those that the last suspend stopped */

	struct rkdrm_reference reference;

	/* NULL if the controllers address memory directly. */
	struct iommu_domain *domain;
	struct device *first_reader;	/* the others must address memory as it does */
	struct mutex iova_lock;		/* guards @iova, and buffers' kernel mappings */
	struct drm_mm iova;

	/* Rockchip's, where KMS has no equal. */
	struct drm_property *color_key_property;
	struct drm_property *share_id_property;
	struct drm_property *background_property;
	struct drm_property *cubic_lut_property;
	struct drm_property *cubic_lut_size_property;

	u32 max_bandwidth;		/* the device tree's, in bytes a second; or 0 */

	struct drm_writeback_connector writeback;
	struct rkdrm_crtc *last_captured;
	wait_queue_head_t capture_ended;

	struct rkdrm_faults *faults;
	struct rkdrm_dumps *dumps;
};

struct rkdrm_encoder {
	struct drm_encoder base;
	struct rkdrm_output *output;	/* dangles once the card is unbound */
	struct drm_connector *connector;
	struct drm_bridge *bridge;	/* if so, the connector is not ours */
	int reported_khz;		/* of the last preferred mode that the log says we refused */
};

/* What a port and an output would make of a mode. */
struct rkdrm_fit {
	u32 held_pll_hz;	/* given: see rkdrm_dclk_choose() */
	bool with_reference;	/* given too */
	const struct rkdrm_crtc_state *running;	/* likewise, if it is to keep its clock */
	struct rkdrm_route route;
	struct rkdrm_timing timing;
	struct rkdrm_dclk_setting dclk;
};

/* What a panel or a bridge wants on its input: MEDIA_BUS_FMT_* and DRM_BUS_FLAG_*. */
struct rkdrm_sink_bus {
	u32 format;
	u32 flags;
};

#define to_rkdrm(dev)	container_of(dev, struct rkdrm_device, drm)

static inline bool rkdrm_output_has_sink(const struct rkdrm_output *output)
{
	return output->panel || output->bridge || output->has_monitor;
}

/* Is there a sink behind a connector of ours that can be driven? */
static inline bool rkdrm_output_knows_sink(const struct rkdrm_output *output)
{
	return output->panel ? output->identity == RKDRM_PANEL_KNOWN : output->has_monitor;
}

/* NULL if the connector is a bridge's. */
static inline struct rkdrm_output_state *rkdrm_output_state_of(struct rkdrm_encoder *encoder,
							       struct drm_connector_state *state)
{
	return encoder->bridge ? NULL : container_of(state, struct rkdrm_output_state, base);
}

/* master.c */
void rkdrm_master_hotplug(struct rkdrm_output *output);
void rkdrm_master_panel_changed(struct rkdrm_output *output);
bool rkdrm_master_has_refused(struct device_node *node);
void rkdrm_master_file_closed(void);

/* card.c */
struct rkdrm_device *rkdrm_card_create(struct device *dev, const struct rkdrm_parts *parts);
void rkdrm_card_destroy(struct rkdrm_device *rkdrm);
void rkdrm_card_start_console(struct rkdrm_device *rkdrm);

/* sleep.c */
int rkdrm_card_suspend(struct rkdrm_device *rkdrm);
void rkdrm_card_resume(struct rkdrm_device *rkdrm);

/* graph.c */
struct device *rkdrm_find_device(struct device_node *node);
struct device_node *rkdrm_next_endpoint(struct device_node *node, struct device_node *previous);
struct device_node *rkdrm_endpoint_target(struct device_node *endpoint);
bool rkdrm_port_feeds(struct device_node *port, struct device_node *output);

/* direct.c */
int devm_rkdrm_add_direct_output(struct device *dev);

/* follow.c */
extern struct platform_driver rkdrm_follower_driver;
struct platform_device *rkdrm_output_add_child(struct rkdrm_output *output, const char *name);
struct rkdrm_output *rkdrm_output_of_child(struct platform_device *child);
int rkdrm_follow_sink(struct rkdrm_output *output);
void rkdrm_unfollow_sink(struct rkdrm_output *output);
void rkdrm_output_stop_waiting(struct rkdrm_output *output);

/* holder.c */
extern struct platform_driver rkdrm_holder_driver;

/* providers.c */
bool rkdrm_find_missing_provider(struct device_node *node, struct rkdrm_reason *why);

/* commit.c */
int rkdrm_mode_config_init(struct rkdrm_device *rkdrm);
void rkdrm_shut_down_for_good(struct rkdrm_device *rkdrm);
const struct rkdrm_crtc_state *rkdrm_crtc_state_after(struct drm_atomic_commit *commit,
						      struct drm_crtc *crtc);

/* crtc.c */
int rkdrm_crtc_fit_mode(struct rkdrm_crtc *crtc, const struct drm_display_mode *mode,
			struct rkdrm_fit *fit, struct rkdrm_reason *why);
u32 rkdrm_crtc_pll_claim(const struct drm_crtc_state *state);
u32 rkdrm_crtc_reference_claim(const struct drm_crtc_state *state);
void rkdrm_crtc_note_modeset(struct rkdrm_crtc *crtc);
void rkdrm_crtc_power_on(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state);
void rkdrm_crtc_power_off(struct rkdrm_crtc *crtc);
void rkdrm_crtc_start(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state);
void rkdrm_crtc_stop(struct rkdrm_crtc *crtc);

/* flush.c */
void rkdrm_flush_init(struct rkdrm_crtc *crtc);
void rkdrm_flush_commit(struct rkdrm_crtc *crtc, struct drm_atomic_commit *commit);
void rkdrm_flush_cursor(struct rkdrm_crtc *crtc, const struct rkdrm_plane_state *state,
			struct drm_framebuffer *replaced, bool only_moves);
void rkdrm_flush_send_event(struct rkdrm_crtc *crtc);
void rkdrm_flush_release_buffers(struct rkdrm_crtc *crtc);

/* vblank.c */
void rkdrm_vblank_start(struct rkdrm_crtc *crtc, const struct rkdrm_timing *timing);
void rkdrm_vblank_count(struct rkdrm_crtc *crtc);
int rkdrm_vblank_enable(struct drm_crtc *base);
void rkdrm_vblank_disable(struct drm_crtc *base);
u32 rkdrm_vblank_counter(struct drm_crtc *base);
bool rkdrm_vblank_timestamp(struct drm_crtc *base, int *max_error, ktime_t *time, bool in_irq);

/* view.c */
int rkdrm_plane_check(struct drm_plane *base, struct drm_atomic_commit *commit);

/* afbc.c */
bool rkdrm_afbc_suits(u32 fourcc, u64 modifier);
u32 rkdrm_bits_per_pixel(const struct drm_format_info *format, unsigned int plane);
int rkdrm_afbc_check(const struct drm_framebuffer *fb, u32 *stride, struct rkdrm_reason *why);
void rkdrm_afbc_explain_format(u32 fourcc, u64 modifier);

/* cursor.c */
int rkdrm_cursor_check(struct drm_plane *base, struct drm_atomic_commit *commit);
void rkdrm_cursor_update(struct drm_plane *base, struct drm_atomic_commit *commit);

/* stack.c */
void rkdrm_stack_update(struct rkdrm_crtc_state *port, const struct rkdrm_crtc_state *old_port);

/* areas.c */
int rkdrm_areas_add(struct drm_atomic_commit *commit);
int rkdrm_areas_check(struct rkdrm_plane *first, struct drm_atomic_commit *commit,
		      struct rkdrm_reason *why);

/* bandwidth.c */
int rkdrm_bandwidth_check_plane(struct rkdrm_plane_state *state,
				const struct rkdrm_crtc_state *port, struct rkdrm_reason *why);
int rkdrm_bandwidth_check(struct drm_atomic_commit *commit);
void rkdrm_bandwidth_show(struct seq_file *m, struct drm_device *drm);

/* look.c */
int rkdrm_look_init_crtc(struct rkdrm_crtc *crtc);
int rkdrm_look_init_connectors(struct drm_device *drm);
void rkdrm_look_reset_connectors(struct drm_device *drm);
u32 rkdrm_color_for_bus(const struct rkdrm_route *route, u32 rgb);
int rkdrm_look_check(struct rkdrm_crtc_state *port, const struct rkdrm_crtc_state *old,
		     struct rkdrm_reason *why);

/* gamma.c */
int rkdrm_gamma_init(struct rkdrm_crtc *crtc, struct device_node *node);
int rkdrm_gamma_check(struct rkdrm_crtc_state *state, const struct rkdrm_crtc_state *old,
		      struct rkdrm_reason *why);

/* cube.c */
int rkdrm_cube_init(struct rkdrm_crtc *crtc);
int rkdrm_cube_check(struct rkdrm_crtc_state *state, const struct rkdrm_crtc_state *old,
		     struct rkdrm_reason *why);

/* writeback.c */
int rkdrm_writeback_init(struct rkdrm_device *rkdrm);
struct drm_connector_state *rkdrm_writeback_claim(struct rkdrm_crtc *crtc,
						  struct drm_atomic_commit *commit);
void rkdrm_writeback_arm(struct rkdrm_crtc *crtc, struct drm_connector_state *state);
void rkdrm_writeback_latched(struct rkdrm_crtc *crtc);
void rkdrm_writeback_stopped(struct rkdrm_crtc *crtc);

/* dclk.c */
void rkdrm_dclk_init_plls(struct rkdrm_device *rkdrm);
u32 rkdrm_dclk_pll_rate(struct rkdrm_dclk *dclk);
u32 rkdrm_dclk_pll_in_use(struct drm_crtc *crtc);
u32 rkdrm_dclk_pll_claim(struct rkdrm_dclk *dclk, const struct rkdrm_dclk_setting *setting);
int rkdrm_dclk_choose(struct rkdrm_dclk *dclk, u32 wanted_hz, u32 max_hz, u32 held_hz,
		      struct rkdrm_dclk_setting *setting, struct rkdrm_reason *why);
int rkdrm_dclk_choose_reference(struct rkdrm_dclk *dclk, u32 wanted_hz, u32 max_hz,
				struct rkdrm_dclk_setting *setting, struct rkdrm_reason *why);
int rkdrm_dclk_enable(struct rkdrm_dclk *dclk, const struct rkdrm_dclk_setting *setting);
void rkdrm_dclk_disable(struct rkdrm_dclk *dclk);
unsigned long rkdrm_dclk_rate(struct rkdrm_dclk *dclk);

/* reference.c */
void rkdrm_reference_init(struct rkdrm_device *rkdrm);

/* output.c */
struct rkdrm_output *rkdrm_part_to_output(struct rkdrm_part *part);
void rkdrm_output_reject_panel(struct rkdrm_output *output, const struct rkdrm_reason *why);
struct device_node *rkdrm_output_panel_node(struct rkdrm_output *output);
void rkdrm_output_set_monitor(struct rkdrm_output *output, bool usable);
bool rkdrm_output_is_connected(struct rkdrm_output *output);
bool rkdrm_output_awaits_panel(struct rkdrm_output *output);
void rkdrm_output_explain_absence(struct rkdrm_output *output);

/* switch.c; all with the output's lock held */
int rkdrm_output_prepare_link(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
			      const struct rkdrm_output_state *state);
void rkdrm_output_prepare(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
			  const struct rkdrm_output_state *state);
void rkdrm_output_enable(struct rkdrm_output *output);
void rkdrm_output_show(struct rkdrm_output *output);
void rkdrm_output_hide(struct rkdrm_output *output);
void rkdrm_output_disable(struct rkdrm_output *output);
void rkdrm_output_unprepare(struct rkdrm_output *output);
void rkdrm_output_switch_off(struct rkdrm_output *output);

/* trigger.c */
void rkdrm_trigger_init(struct rkdrm_crtc *crtc);
void rkdrm_trigger_start(struct rkdrm_crtc *crtc, enum rkdrm_pacing pacing);
void rkdrm_trigger_stop(struct rkdrm_crtc *crtc);

/* connector.c */
int rkdrm_connector_create(struct rkdrm_encoder *encoder);
void rkdrm_connector_report(struct rkdrm_encoder *encoder);
void rkdrm_connector_hotplug(struct drm_connector *connector);

/* bridge.c */
int rkdrm_bridge_attach(struct rkdrm_encoder *encoder);
void rkdrm_bridge_detach(struct rkdrm_encoder *encoder);
struct rkdrm_sink_bus rkdrm_bridge_input(struct rkdrm_encoder *encoder,
					 struct drm_atomic_commit *commit);

/* encoder.c */
struct rkdrm_encoder *rkdrm_encoder_create(struct rkdrm_device *rkdrm, struct rkdrm_output *output);
void rkdrm_encoders_prepare_bridged(const struct drm_crtc_state *port);
void rkdrm_encoders_unprepare_bridged(const struct drm_crtc_state *port);
struct rkdrm_encoder *rkdrm_encoder_of(const struct drm_connector_state *state);
void rkdrm_encoder_log_refusal(struct rkdrm_encoder *encoder, const struct drm_display_mode *mode,
			       const struct rkdrm_reason *why);

/* plan.c */
int rkdrm_plan_modesets(struct drm_encoder *encoder, struct drm_crtc_state *crtc_state,
			struct drm_connector_state *connector_state);
int rkdrm_plan_free_reference(struct drm_atomic_commit *commit);

/* clones.c */
void rkdrm_clones_allow(struct drm_device *drm);
bool rkdrm_clones_keep_ports_running(struct drm_atomic_commit *commit, bool keep);
void rkdrm_clones_leave(struct drm_atomic_commit *commit);
void rkdrm_clones_join(struct drm_atomic_commit *commit);

/* fit.c */
struct rkdrm_sink_bus rkdrm_sink_bus(struct rkdrm_encoder *encoder,
				     struct drm_atomic_commit *commit);
bool rkdrm_leads_to_monitor(struct rkdrm_encoder *encoder);
int rkdrm_fit_mode(struct rkdrm_encoder *encoder, struct rkdrm_crtc_state *port,
		   struct rkdrm_sink_bus sink, u32 held_pll_hz, struct rkdrm_output_state *state,
		   struct rkdrm_reason *why);
int rkdrm_fit_clone(struct rkdrm_encoder *encoder, struct rkdrm_crtc_state *port,
		    struct rkdrm_sink_bus sink, struct rkdrm_output_state *state,
		    struct rkdrm_reason *why);
int rkdrm_encoder_fit_mode(struct rkdrm_encoder *encoder, struct rkdrm_crtc_state *port,
			   struct rkdrm_sink_bus sink, struct rkdrm_output_state *state,
			   struct rkdrm_reason *why);
int rkdrm_encoder_try_mode(struct rkdrm_encoder *encoder, const struct drm_display_mode *mode,
			   struct rkdrm_reason *why);

/* identify.c */
int rkdrm_identify_panel(struct rkdrm_encoder *encoder, struct drm_modeset_acquire_ctx *ctx);

/* gem.c */
struct drm_gem_dma_object *rkdrm_gem_create_mapped(struct drm_device *drm, size_t size);
int rkdrm_gem_dumb_create(struct drm_file *file, struct drm_device *drm,
			  struct drm_mode_create_dumb *args);
struct drm_gem_object *rkdrm_gem_import(struct drm_device *drm, struct dma_buf_attachment *attach,
					struct sg_table *sgt);

/* iommu.c */
int rkdrm_iommu_reserve(struct rkdrm_device *rkdrm, struct drm_mm_node *node, size_t size);
int rkdrm_iommu_map(struct rkdrm_device *rkdrm, struct drm_mm_node *node, struct sg_table *sgt);
void rkdrm_iommu_unmap(struct rkdrm_device *rkdrm, struct drm_mm_node *node);
void rkdrm_iommu_release(struct rkdrm_device *rkdrm, struct drm_mm_node *node);

/* mcu_debugfs.c */
int rkdrm_mcu_show(struct seq_file *m, void *unused);

/* outputs_debugfs.c */
int rkdrm_outputs_show(struct seq_file *m, void *unused);

/* debugfs.c */
void rkdrm_debugfs_init(struct drm_minor *minor);

#endif
