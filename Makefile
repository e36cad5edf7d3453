# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= /lib/modules/$(shell uname -r)/build
BUILD ?= build/modules
PREFIX ?= /usr/local

.PHONY: help modules modules_install rkpanel overlays deb install uninstall kselftests
.PHONY: demo test test-all soak bench lint clean

help:
	@echo 'For a board:'
	@echo '  modules          build against the running kernel, or KDIR=... ARCH=... CROSS_COMPILE=...'
	@echo '                   CONFIG_RKDRM_...=n here or in .config leaves a part out; see Kconfig'
	@echo '  modules_install  install them, below INSTALL_MOD_PATH if that is set'
	@echo '  rkpanel          build the panel tool, build/rkpanel; needs libfdt-dev and libpng-dev'
	@echo '  overlays         compile dts/overlays into build/overlays; needs device-tree-compiler'
	@echo '  deb              build the packages rkdrm-dkms and rkdrm-tools, in build/deb'
	@echo '  install          build and install the modules, rkpanel and rkdrm-switch without'
	@echo '                   packages; takes PREFIX and DESTDIR'
	@echo '  uninstall        give the display back to the in-tree driver, and remove them'
	@echo '  kselftests       build the tests that run on a board; needs libdrm-dev'
	@echo 'Without a board (these install the Debian packages that they need):'
	@echo '  demo             light a virtual panel and save its picture; PANEL=file for your own,'
	@echo '                   BOARD=name for another of scripts/vboard list'
	@echo '  test             host tests, KUnit, kselftests and system tests; TESTS=pattern for some'
	@echo '  test-all         the same, with every real panel and case, on more kernels and boards'
	@echo '  soak             100,000 random commits on the debug kernel; SEED=number for others'
	@echo '  bench            measure flips, loading, clocks and memory beside the in-tree driver,'
	@echo '                   and the MCU bus'
	@echo '  lint             checkpatch, sparse, W=1, shellcheck, flake8, mypy, dt-schema'
	@echo '  clean            remove build/'

# Kbuild of 6.12 and before writes beside the sources, so it gets a tree of links to them.
module_sources := Kbuild drivers include $(wildcard tests/kunit)
choices := $(foreach name,$(filter CONFIG_RKDRM%,$(.VARIABLES)),$(name)=$($(name)))
kbuild = $(MAKE) -C $(KDIR) M=$(abspath $(BUILD))

modules:
	@test -f $(KDIR)/include/config/auto.conf || { \
		echo 'No kernel headers in $(KDIR): install them, or name them with KDIR=' >&2; exit 1; }
	@mkdir -p $(BUILD)
	@find $(BUILD) -xtype l -delete
	@find $(module_sources) -type f | while read -r file; do \
		test -L $(BUILD)/$$file || { \
			mkdir -p $(BUILD)/./$${file%$${file##*/}} && ln -s $(CURDIR)/$$file $(BUILD)/$$file; }; \
	done
	@printf '%s\n' $(choices) | awk -f scripts/kconfig.awk $(KDIR)/include/config/auto.conf \
		$(wildcard .config) - Kconfig > $(BUILD)/config.mk
	+$(kbuild) modules

modules_install:
	@test -f $(BUILD)/modules.order || { echo 'Run make modules first' >&2; exit 1; }
	+$(kbuild) modules_install $(if $(INSTALL_MOD_PATH),INSTALL_MOD_PATH=$(abspath $(INSTALL_MOD_PATH)))

rkpanel:
	+$(MAKE) -f scripts/rkpanel/Makefile

overlays:
	+$(MAKE) -f dts/Makefile KDIR=$(KDIR)

deb: rkpanel
	@CROSS_COMPILE='$(CROSS_COMPILE)' scripts/packaging/deb

# Kbuild cannot take a path with a space, and make would split it into two.
install_root = $(if $(word 2,$(DESTDIR)),$(error DESTDIR has a space),$(abspath $(DESTDIR)))
installer = DESTDIR='$(install_root)' PREFIX='$(PREFIX)' BUILD='$(BUILD)' scripts/packaging/install

install: modules rkpanel
	@$(installer) before
	+$(kbuild) modules_install INSTALL_MOD_PATH='$(install_root)'
	@$(installer) after

uninstall:
	@$(installer) remove

kselftests:
	+$(MAKE) -f tests/Makefile kselftests

demo:
	@scripts/demo

test:
	@scripts/setup packages test
	@tests/run

test-all: export ALL_TESTS := 1
test-all: test

soak:
	@scripts/setup packages test
	@SOAK=1 tests/run stress.Soak

bench:
	@scripts/setup packages test
	@tests/bench

lint:
	@scripts/setup packages lint
	@scripts/lint

clean:
	rm -rf build
