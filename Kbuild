# SPDX-License-Identifier: GPL-2.0-only

# Out of tree, the Makefile leaves the configuration here.
ifneq ($(KBUILD_EXTMOD),)
$(if $(wildcard $(src)/config.mk),,$(error Build rkdrm with "make KDIR=... modules" in its own directory))
include $(src)/config.mk
endif
include $(src)/include/compat/Makefile

ccflags-y := -I$(src)/include $(rkdrm-compat-flags) -include $(src)/include/compat/compat.h

obj-$(CONFIG_RKDRM) += rkdrm.o
rkdrm-y := $(addprefix drivers/core/, \
	afbc.o areas.o bandwidth.o bridge.o card.o clones.o commit.o connector.o crtc.o cube.o \
	cursor.o dclk.o direct.o dsc.o encoder.o fit.o flush.o follow.o gamma.o gem.o graph.o holder.o \
	identify.o iommu.o look.o lvds_phy.o margins.o master.o mcu_debugfs.o output.o \
	outputs_debugfs.o plan.o plane.o pll.o providers.o reference.o sleep.o stack.o summary.o \
	switch.o trigger.o trim.o vblank.o view.o writeback.o)
rkdrm-y += $(addprefix drivers/core/, debugfs.o dump.o faults.o stall.o trace.o)
CFLAGS_drivers/core/dump.o := $(call rkdrm-probe,VMAP_UNLOCKED,linux/dma-buf.h,dma_buf_vmap_unlocked)
CFLAGS_drivers/core/sleep.o := \
	$(call rkdrm-probe,CLIENT_EVENTS,drm/drm_client_event.h,drm_client_dev_suspend) \
	$(call rkdrm-probe,CONSOLE_LOCK_FLAG,drm/drm_client_event.h,holds_console_lock)
rkdrm-y += $(addprefix drivers/core/, contiguous.o runtime_pm.o)
rkdrm-y += $(addprefix drivers/core/, mcu_bus.o mcu_pace.o)
rkdrm-y += $(addprefix drivers/core/, handover.o keep.o logo.o logo_draw.o survey.o)
rkdrm-y += $(addprefix drivers/lib/, \
	clock.o dcphy.o dp_link.o dsc.o dsi2_link.o dsi_link.o inno_pll.o mcu_timing.o \
	pixel_bus.o reason.o sequence.o sequence_dsi.o sequence_parallel.o synopsys_pll.o timing.o)

obj-$(CONFIG_RKDRM_VOP) += rkdrm-vop.o
rkdrm-vop-y := $(addprefix drivers/vop/, \
	afbc.o color.o converter.o crtc.o debug.o driver.o formats.o irq.o layers.o mcu.o output.o \
	plane.o registers.o scaler.o summary.o window.o soc/px30.o soc/rk1808.o soc/rk3126.o \
	soc/rk3188.o soc/rk3288.o soc/rk3308.o soc/rk3399.o soc/rk3506.o soc/rv1106.o soc/rv1126.o \
	survey.o)

obj-$(CONFIG_RKDRM_VOP2) += rkdrm-vop2.o
rkdrm-vop2-y := $(addprefix drivers/vop2/, \
	cluster.o color.o debug.o dividers.o domains.o driver.o dsc.o feeds.o interface.o irq.o \
	latch.o layers.o mcu.o mixer.o own_layers.o port.o power.o scaler.o share.o signal.o \
	smart.o splice.o summary.o window.o writeback.o soc/rk3568.o soc/rk3576.o soc/rk3588.o)
rkdrm-vop2-y += drivers/vop2/handover.o drivers/vop2/survey.o

obj-$(CONFIG_RKDRM_RGB) += rkdrm-rgb.o
rkdrm-rgb-y := $(addprefix drivers/encoders/rgb/, driver.o link.o mcu.o soc.o)

obj-$(CONFIG_RKDRM_LVDS) += rkdrm-lvds.o
rkdrm-lvds-y := $(addprefix drivers/encoders/lvds/, \
	driver.o link.o mapping.o rk3288_phy.o soc.o wiring.o)

obj-$(CONFIG_RKDRM_DSI) += rkdrm-dsi.o
rkdrm-dsi-y := $(addprefix drivers/encoders/dsi/, \
	driver.o host.o link.o pair.o phy_external.o phy_synopsys.o sink.o soc.o tear.o \
	transfer.o)

obj-$(CONFIG_RKDRM_DSI2) += rkdrm-dsi2.o
rkdrm-dsi2-y := $(addprefix drivers/encoders/dsi2/, \
	controller.o driver.o link.o power.o transfer.o)
ifneq ($(rkdrm-has-dsi2),)
rkdrm-dsi2-y += drivers/encoders/dsi2/library.o
CFLAGS_drivers/encoders/dsi2/driver.o := -DRKDRM_HAVE_DW_MIPI_DSI2
CFLAGS_drivers/encoders/dsi2/library.o := -DRKDRM_HAVE_DW_MIPI_DSI2
endif

obj-$(CONFIG_RKDRM_DISPLAYPORT) += rkdrm-displayport.o
rkdrm-displayport-y := $(addprefix drivers/encoders/displayport/, \
	aux_channel.o device.o edid.o hpd.o link.o modes.o output.o pair.o power.o sink.o \
	handover.o training.o watch.o)

obj-$(CONFIG_RKDRM_EDP) += rkdrm-edp.o
rkdrm-edp-y := $(addprefix drivers/encoders/edp/, \
	aux_channel.o controller.o driver.o hpd.o lanes.o video.o)

obj-$(CONFIG_RKDRM_DP) += rkdrm-dp.o
rkdrm-dp-y := drivers/encoders/dp/driver.o drivers/lib/dptx_stream.o
rkdrm-dp-y += $(addprefix drivers/encoders/dp/dptx/, \
	aux_channel.o controller.o driver.o lanes.o video.o)
ifneq ($(call rkdrm-probe,DW_DP,drm/bridge/dw_dp.h,dw_dp_unbind),)
rkdrm-dp-y += drivers/encoders/dp/library.o
CFLAGS_drivers/encoders/dp/driver.o := -DRKDRM_HAVE_DW_DP
endif

obj-$(CONFIG_RKDRM_HDMI) += rkdrm-hdmi.o
rkdrm-hdmi-y := $(addprefix drivers/encoders/hdmi/, \
	bridge.o connector.o ddc.o driver.o handover.o matrix.o phy.o power.o status.o)

obj-$(CONFIG_RKDRM_HDMI_QP) += rkdrm-hdmi-qp.o
rkdrm-hdmi-qp-y := $(addprefix drivers/encoders/hdmi-qp/, \
	audio.o connector.o driver.o frl.o handover.o link.o packets.o plan.o power.o soc.o \
	status.o $(if $(CONFIG_CEC_CORE),cec.o) $(if $(rkdrm-has-hdmi-qp),core_library.o,core_own.o))

obj-$(sort $(CONFIG_RKDRM_HDMI) $(CONFIG_RKDRM_HDMI_QP)) += rkdrm-hdmi-common.o
rkdrm-hdmi-common-y := $(addprefix drivers/encoders/hdmi-common/, \
	connector.o format.o review.o status.o)

obj-$(CONFIG_RKDRM_PHY_INNO_DSIDPHY) += rkdrm-phy-inno-dsidphy.o
rkdrm-phy-inno-dsidphy-y := drivers/phy/inno_dsidphy.o drivers/phy/inno_dsidphy_lvds.o

obj-$(CONFIG_RKDRM_PHY_SAMSUNG_DCPHY) += rkdrm-phy-samsung-dcphy.o
rkdrm-phy-samsung-dcphy-y := drivers/phy/samsung_dcphy.o

obj-$(CONFIG_RKDRM_PHY_NANENG_EDP) += rkdrm-phy-naneng-edp.o
rkdrm-phy-naneng-edp-y := drivers/phy/naneng_edp.o

obj-$(CONFIG_RKDRM_PHY_HDPTX) += rkdrm-phy-hdptx.o
rkdrm-phy-hdptx-y := $(addprefix drivers/phy/hdptx/, \
	clock.o driver.o edp.o edp_levels.o hdmi.o hdmi_pll.o power.o)
rkdrm-phy-hdptx-y += drivers/lib/hdptx_pll.o

obj-$(CONFIG_RKDRM_PANEL_SIMPLE) += rkdrm-panel-simple.o
rkdrm-panel-simple-y := $(addprefix drivers/panel/, \
	description.o driver.o dsc.o dsi.o mcu.o mcu_id.o panel.o spi_gpio.o timings.o wiring.o)
rkdrm-panel-simple-$(CONFIG_SPI_MASTER) += drivers/panel/spi.o

obj-$(CONFIG_RKDRM_KUNIT_TEST) += rkdrm-kunit.o rkdrm-test-ddc.o
rkdrm-kunit-y := tests/kunit/vop2.o
rkdrm-test-ddc-y := tests/kunit/ddc.o
