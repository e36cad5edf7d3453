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
support_objects := $(patsubst tests/kselftest/%.c,$(OUT)/%.o,$(wildcard tests/kselftest/support/*.c))
support_headers := $(wildcard tests/kselftest/support/*.h) tests/vboard/guest/devmem.h
drm_flags := -isystem $(SYSROOT)/usr/include/libdrm \
	$(if $(SYSROOT),-idirafter $(SYSROOT)/usr/include -L$(SYSROOT)/usr/lib/$(CROSS_COMPILE:-=))

.PHONY: host kselftests reference
.SECONDARY:

host: $(host_tests)
kselftests: $(kselftests)
reference: $(OUT)/reference

$(OUT)/lib/%.o: drivers/lib/%.c $(lib_headers)
	@mkdir -p $(@D)
	gcc $(flags) $(sanitize) -Iinclude -c -o $@ $<

$(OUT)/host/%: tests/host/%.c $(wildcard tests/host/*.h) $(lib_objects)
	@mkdir -p $(@D)
	gcc $(test_flags) $(sanitize) -Iinclude -o $@ $< $(lib_objects)

$(OUT)/support/%.o: tests/kselftest/support/%.c $(support_headers)
	@mkdir -p $(@D)
	$(CROSS_COMPILE)gcc $(test_flags) $(drm_flags) -D_FILE_OFFSET_BITS=64 -c -o $@ $<

# Optimising the harness's macros would take longer than the tests run.
$(OUT)/kselftest/%: tests/kselftest/%.c $(support_objects) $(support_headers)
	@mkdir -p $(@D)
	$(CROSS_COMPILE)gcc $(test_flags) -O0 -g0 $(drm_flags) -o $@ $< $(support_objects) -ldrm -lm

# It runs on the host, and takes only DRM's constants from the guest's headers.
$(OUT)/reference: $(wildcard tests/kselftest/reference/*) tests/kselftest/support/texture.c \
		  $(support_headers)
	@mkdir -p $(@D)
	gcc $(flags) -isystem $(SYSROOT)/usr/include/libdrm -o $@ $(filter %.c,$^) \
		$$(pkgconf --cflags --libs pixman-1) -lm
