# SPDX-License-Identifier: GPL-2.0-or-later
softmmu_ss.add(when: 'CONFIG_RKDRM_VBOARD', if_true: [zlib, files(
  'block.c',
  'control.c',
  'cru.c',
  'diag.c',
  'dphy.c',
  'dsi-host.c',
  'dsi-video.c',
  'gpio.c',
  'grf.c',
  'iommu.c',
  'panel.c',
  'picture.c',
  'pmu.c',
  'pwm.c',
  'report.c',
  'rk3568.c',
  'soc.c',
  'vop2.c',
  'vop2-port.c',
  'vop2-window.c',
)])
specific_ss.add(when: 'CONFIG_RKDRM_VBOARD', if_true: files('machine.c'))
