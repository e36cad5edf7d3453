# SPDX-License-Identifier: GPL-2.0-only
#
# The test programs. Run from the top directory, by its Makefile or by tests/run.
# KSELFTEST_DIR is where a kernel's source has kselftest_harness.h.

OUT ?= build/tests
ifndef KSELFTEST_DIR
KSELFTEST_DIR := $(shell scripts/setup source)/tools/testing/selftests
endif

flags := -O2 -g -Wall -Wextra -Werror -D_GNU_SOURCE -isystem $(KSELFTEST_DIR)
# The harness compares whatever types it is given.
test_flags := $(flags) -Wno-sign-compare

host_tests := $(patsubst tests/%.c,$(OUT)/%,$(wildcard tests/host/*.c))
lib_objects := $(patsubst drivers/%.c,$(OUT)/%.o,$(wildcard drivers/lib/*.c))
lib_headers := $(wildcard include/rkdrm/lib/*.h)
sanitize := -fsanitize=address,undefined -fno-sanitize-recover=all

kselftests := $(patsubst tests/%.c,$(OUT)/%,$(wildcard tests/kselftest/*.c))
support := $(wildcard tests/kselftest/support/*)
drm_flags := -isystem $(SYSROOT)/usr/include/libdrm \
	$(if $(SYSROOT),-idirafter $(SYSROOT)/usr/include -L$(SYSROOT)/usr/lib/$(CROSS_COMPILE:-=))

.PHONY: host kselftests
.SECONDARY:

host: $(host_tests)
kselftests: $(kselftests)

$(OUT)/lib/%.o: drivers/lib/%.c $(lib_headers)
	@mkdir -p $(@D)
	gcc $(flags) $(sanitize) -Iinclude -c -o $@ $<

$(OUT)/host/%: tests/host/%.c tests/host/check.h $(lib_objects)
	@mkdir -p $(@D)
	gcc $(test_flags) $(sanitize) -Iinclude -o $@ $< $(lib_objects)

$(OUT)/kselftest/%: tests/kselftest/%.c $(support)
	@mkdir -p $(@D)
	$(CROSS_COMPILE)gcc $(test_flags) $(drm_flags) -o $@ $< $(filter %.c,$(support)) -ldrm
