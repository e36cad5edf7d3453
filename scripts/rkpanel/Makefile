# SPDX-License-Identifier: GPL-2.0-only
#
# Run from the top directory, by its Makefile. SYSROOT is where another architecture's libraries
# are unpacked, if they are not installed.

RKPANEL ?= build/rkpanel
RKPANEL_MAIN ?= scripts/rkpanel/main.c
objects_dir := $(RKPANEL)-objects$(if $(CROSS_COMPILE),/$(notdir $(CROSS_COMPILE:-=)))

ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif
CFLAGS ?= -O2 -g

flags := -std=gnu11 -Wall -Wextra -Werror -Wmissing-prototypes \
	-D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Iinclude -Iscripts/rkpanel \
	$(if $(SYSROOT),-idirafter $(SYSROOT)/usr/include)
library_dirs := $(if $(SYSROOT),$(addprefix $(SYSROOT)/,$(addsuffix /$(notdir $(CROSS_COMPILE:-=)),usr/lib lib)))
libraries := $(foreach dir,$(library_dirs),-L$(dir) -Xlinker -rpath-link=$(dir)) -lfdt -lpng

sources := $(RKPANEL_MAIN) $(filter-out %/main.c,$(wildcard scripts/rkpanel/*.c)) \
	$(wildcard scripts/rkpanel/*/*.c drivers/lib/*.c)
# The driver's own reading of a node, with check/kernel.h in place of the kernel's headers.
borrowed := drivers/panel/description.c drivers/panel/timings.c
kernel_headers := $(addprefix $(objects_dir)/kernel/,$(addsuffix .h,\
	linux/device linux/media-bus-format linux/of linux/of_graph linux/string \
	drm/drm_connector drm/drm_of drm/drm_panel video/videomode))
sources += $(borrowed)
objects := $(patsubst %.c,$(objects_dir)/%.o,$(sources))

# Always copied, since the last build may have been for another architecture.
.PHONY: $(RKPANEL)
$(RKPANEL): $(objects_dir)/rkpanel
	@cmp -s $< $@ || cp --remove-destination $< $@

$(objects_dir)/rkpanel: $(objects)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(libraries) $(LDLIBS)

$(objects_dir)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

kernel_users := $(patsubst %.c,$(objects_dir)/%.o,$(borrowed) scripts/rkpanel/check/described.c)
$(kernel_users): flags += -I$(objects_dir)/kernel -include check/kernel.h
$(kernel_users): | $(kernel_headers)

$(kernel_headers):
	@mkdir -p $(@D)
	@touch $@

-include $(objects:.o=.d)

# The macros that panels use, as one C string.
$(objects_dir)/scripts/rkpanel/read/builtin.o: $(objects_dir)/display-bindings.h
$(objects_dir)/scripts/rkpanel/read/builtin.o: flags += -I$(objects_dir)
$(objects_dir)/display-bindings.h: $(addprefix include/dt-bindings/display/,drm_mipi_dsi.h media-bus-format.h)
	@mkdir -p $(@D)
	@sed -n 's/^#define MIPI.*/"&\\n"/p; s/^#define MEDIA.*/"&\\n"/p' $^ >$@.new && mv $@.new $@

# The text of dts/soc, as the items of a C table.
$(objects_dir)/scripts/rkpanel/board/soc_nodes.o: $(objects_dir)/soc-files.h
$(objects_dir)/scripts/rkpanel/board/soc_nodes.o: flags += -I$(objects_dir)
$(objects_dir)/soc-files.h: $(sort $(wildcard dts/soc/*.dtsi))
	@mkdir -p $(@D)
	@for file in $^; do \
		echo "{ \"$${file##*/}\","; sed 's/[\\"]/\\&/g; s/.*/"&\\n"/' $$file; echo '},'; \
	done >$@.new && mv $@.new $@
