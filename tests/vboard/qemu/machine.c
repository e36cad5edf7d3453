// SPDX-License-Identifier: GPL-2.0-or-later
/* The QEMU machines: CPUs, interrupt controller, UARTs, boot and command-line properties. */

#include "qemu/osdep.h"
#include <libfdt.h>
#include "cpu.h"
#include "exec/address-spaces.h"
#include "hw/arm/boot.h"
#include "hw/boards.h"
#include "hw/char/serial.h"
#include "hw/intc/arm_gic.h"
#include "hw/intc/arm_gicv3.h"
#include "hw/misc/unimp.h"
#include "hw/qdev-properties.h"
#include "qapi/error.h"
#include "qapi/visitor.h"
#include "qemu/error-report.h"
#include "qemu/units.h"
#include "sysemu/reset.h"
#include "sysemu/sysemu.h"
#include "bootloader.h"
#include "soc.h"

#define UART_BAUD_BASE 1500000
#define SCMI_CHANNEL_STATUS 4
#define SCMI_CHANNEL_FREE 1

static const char *const outputs[] = {
	"dp", "dp1", "dsi0", "dsi1", "edp", "edp1", "hdmi", "hdmi1", "lvds", "lvds1", "rgb",
};

struct rk_machine {
	MachineState parent;
	char *out_dir, *bootloader, *panels, *wiring[ARRAY_SIZE(outputs)];
	struct arm_boot_info boot;
	struct rk_soc soc;
	MemoryRegion scmi_status;
	Notifier exit;
};

struct rk_machine_class {
	MachineClass parent;
	const struct rk_variant *variant;
};

static const struct rk_variant *const variants[] = {
	&px30_variant, &rk1808_variant, &rk3128_variant, &rk3188_variant, &rk3288_variant,
	&rk3308_variant, &rk3399_variant, &rk3506_variant, &rk3566_variant, &rk3568_variant,
	&rk3576_variant, &rk3588_variant, &rv1106_variant, &rv1126_variant,
};

static const int timer_ppis[] = {
	[GTIMER_PHYS] = 14,
	[GTIMER_VIRT] = 11,
	[GTIMER_HYP] = 10,
	[GTIMER_SEC] = 13,
};

static void create_cpus(MachineState *machine, const struct rk_soc_desc *desc)
{
	for (unsigned int i = 0; i < machine->smp.cpus; i++) {
		Object *cpu = object_new(machine->cpu_type);

		object_property_set_int(cpu, "mp-affinity",
					desc->first_mpidr + (i << desc->mpidr_shift), &error_fatal);
		object_property_set_bool(cpu, "has_el2", false, &error_fatal);
		object_property_set_bool(cpu, "has_el3", false, &error_fatal);
		qdev_realize_and_unref(DEVICE(cpu), NULL, &error_fatal);
	}
}

static DeviceState *create_gic(const struct rk_soc_desc *desc, unsigned int cpus)
{
	DeviceState *gic = qdev_new(desc->gic_redist ? TYPE_ARM_GICV3 : TYPE_ARM_GIC);
	SysBusDevice *bus = SYS_BUS_DEVICE(gic);

	qdev_prop_set_uint32(gic, "revision", desc->gic_redist ? 3 : 2);
	qdev_prop_set_uint32(gic, "num-cpu", cpus);
	qdev_prop_set_uint32(gic, "num-irq", desc->spis + GIC_INTERNAL);
	if (desc->gic_redist) {
		qdev_prop_set_uint32(gic, "len-redist-region-count", 1);
		qdev_prop_set_uint32(gic, "redist-region-count[0]", cpus);
	}
	sysbus_realize_and_unref(bus, &error_fatal);
	/* The later one is on top, and RK3188's lie closer together than QEMU's are long. */
	sysbus_mmio_map(bus, 1, desc->gic_redist ?: desc->gic_cpu);
	sysbus_mmio_map(bus, 0, desc->gic_dist);

	for (unsigned int i = 0; i < cpus; i++) {
		DeviceState *cpu = DEVICE(qemu_get_cpu(i));
		int ppis = desc->spis + i * GIC_INTERNAL + GIC_NR_SGIS;

		for (int timer = 0; timer < ARRAY_SIZE(timer_ppis); timer++)
			qdev_connect_gpio_out(cpu, timer,
					      qdev_get_gpio_in(gic, ppis + timer_ppis[timer]));
		sysbus_connect_irq(bus, i, qdev_get_gpio_in(cpu, ARM_CPU_IRQ));
		sysbus_connect_irq(bus, i + cpus, qdev_get_gpio_in(cpu, ARM_CPU_FIQ));
	}
	return gic;
}

static void fit_panels(struct rk_machine *machine)
{
	char **words = g_strsplit(machine->panels, "+", 0);

	for (char **word = words; *word; word++) {
		struct rk_panel *panel = rk_panel_find(&machine->soc, *word);

		if (!panel) {
			error_report("panels: no output is called '%s'", *word);
			exit(EXIT_FAILURE);
		}
		panel->fitted = true;
	}
	g_strfreev(words);
}

static void wire_panel(struct rk_panel *panel, const char *wiring)
{
	char **words = g_strsplit(wiring, "+", 0);

	for (char **word = words; *word; word++) {
		if (!rk_panel_set_wiring(panel, *word)) {
			error_report("%s-wiring: unknown word '%s'", panel->name, *word);
			exit(EXIT_FAILURE);
		}
	}
	g_strfreev(words);
}

static void write_final_report(Notifier *notifier, void *data)
{
	struct rk_machine *machine = container_of(notifier, struct rk_machine, exit);
	GError *error = NULL;

	if (!rk_report_json(&machine->soc, "final", &error)) {
		error_report("%s", error->message);
		g_error_free(error);
	}
}

static uint64_t scmi_status_read(void *opaque, hwaddr offset, unsigned int size)
{
	return SCMI_CHANNEL_FREE;
}

static void scmi_status_write(void *opaque, hwaddr offset, uint64_t value, unsigned int size)
{
}

static const MemoryRegionOps scmi_status_ops = {
	.read = scmi_status_read,
	.write = scmi_status_write,
	.endianness = DEVICE_LITTLE_ENDIAN,
};

/* There is no SCMI firmware. With the channel always free, Linux finds that out at once. */
static void free_scmi_channel(struct rk_machine *machine, hwaddr shmem)
{
	MemoryRegion *status = &machine->scmi_status;

	memory_region_init_io(status, NULL, &scmi_status_ops, NULL, "scmi-status", 4);
	memory_region_add_subregion_overlap(get_system_memory(), shmem + SCMI_CHANNEL_STATUS,
					    status, 1);
}

/* RK3288's tree gives the timer's rate, and QEMU's runs at another. */
static void forget_timer_rate(const struct arm_boot_info *boot, void *fdt)
{
	fdt_delprop(fdt, fdt_path_offset(fdt, "/timer"), "clock-frequency");
}

static void boot_kernel(struct rk_machine *machine, const struct rk_soc_desc *desc)
{
	machine->boot.loader_start = desc->kernel_ram_base;
	machine->boot.ram_size = desc->ram_base + machine->parent.ram_size - desc->kernel_ram_base;
	machine->boot.psci_conduit = QEMU_PSCI_CONDUIT_SMC;
	machine->boot.modify_dtb = forget_timer_rate;
	arm_load_kernel(ARM_CPU(first_cpu), &machine->parent, &machine->boot);
}

static void start_kernel(void)
{
	ARM_CPU(first_cpu)->power_state = PSCI_ON;
	first_cpu->halted = 0;
	qemu_cpu_kick(first_cpu);
}

/* After the resets of the CPUs and the blocks. */
static void start_bootloader(void *soc)
{
	ARM_CPU(first_cpu)->power_state = PSCI_OFF;
	first_cpu->halted = 1;
	rk_bootloader_replay(soc, start_kernel);
}

static void rk_machine_init(MachineState *state)
{
	const struct rk_variant *variant =
		container_of(MACHINE_GET_CLASS(state), struct rk_machine_class, parent)->variant;
	struct rk_machine *machine = container_of(state, struct rk_machine, parent);
	const struct rk_soc_desc *desc = variant->soc;
	hwaddr ram_end = desc->ram_base + state->ram_size;
	DeviceState *gic;

	if (ram_end <= desc->kernel_ram_base || ram_end > desc->ram_limit) {
		error_report("RAM must be over %" PRIu64 " and at most %" PRIu64 " MiB",
			     (desc->kernel_ram_base - desc->ram_base) / MiB,
			     (desc->ram_limit - desc->ram_base) / MiB);
		exit(EXIT_FAILURE);
	}
	memory_region_add_subregion(get_system_memory(), desc->ram_base, state->ram);
	create_unimplemented_device("other-blocks", desc->io_base, desc->io_size);
	create_cpus(state, desc);
	gic = create_gic(desc, state->smp.cpus);
	for (int i = 0; i < RK_MAX_UARTS; i++)
		serial_mm_init(get_system_memory(), desc->uart[i].base, 2,
			       qdev_get_gpio_in(gic, desc->uart[i].irq), UART_BAUD_BASE,
			       serial_hd(i), DEVICE_LITTLE_ENDIAN);

	rk_soc_init(&machine->soc, variant, state->ram, gic);
	machine->soc.out_dir = machine->out_dir;
	fit_panels(machine);
	for (int i = 0; i < ARRAY_SIZE(outputs); i++)
		if (rk_panel_find(&machine->soc, outputs[i]))
			wire_panel(rk_panel_find(&machine->soc, outputs[i]), machine->wiring[i]);

	if (desc->scmi_shmem)
		free_scmi_channel(machine, desc->scmi_shmem);
	boot_kernel(machine, desc);
	if (!strcmp(machine->bootloader, "record"))
		rk_bootloader_record(&machine->soc);
	else if (!strcmp(machine->bootloader, "replay"))
		qemu_register_reset(start_bootloader, &machine->soc);
	machine->exit.notify = write_final_report;
	qemu_add_exit_notifier(&machine->exit);
}

static void set_string(Object *object, Visitor *visitor, const char *name, void *opaque,
		       Error **errp)
{
	char **string = opaque, *value;

	if (!visit_type_str(visitor, name, &value, errp))
		return;
	g_free(*string);
	*string = value;
}

static void add_string(Object *object, const char *name, char **string, const char *initial)
{
	*string = g_strdup(initial);
	object_property_add(object, name, "string", NULL, set_string, NULL, string);
}

static void rk_machine_instance_init(Object *object)
{
	struct rk_machine *machine = container_of(MACHINE(object), struct rk_machine, parent);

	add_string(object, "out-dir", &machine->out_dir, ".");
	add_string(object, "bootloader", &machine->bootloader, "");
	add_string(object, "panels", &machine->panels, "dsi0");
	for (int i = 0; i < ARRAY_SIZE(outputs); i++) {
		g_autofree char *name = g_strconcat(outputs[i], "-wiring", NULL);

		add_string(object, name, &machine->wiring[i], "");
	}
}

static void rk_machine_class_init(ObjectClass *class, void *data)
{
	const struct rk_variant *variant = data;
	MachineClass *mc = MACHINE_CLASS(class);

	container_of(mc, struct rk_machine_class, parent)->variant = variant;
	mc->desc = variant->description;
	mc->init = rk_machine_init;
	mc->max_cpus = variant->soc->max_cpus;
	mc->default_cpu_type = g_strconcat(variant->soc->cpu, ARM_CPU_TYPE_SUFFIX, NULL);
	mc->default_ram_size = GiB;
	mc->default_ram_id = "ram";
	mc->no_cdrom = true;
	mc->no_floppy = true;
	mc->no_parallel = true;
	mc->no_sdcard = true;
}

static void rk_machine_register(void)
{
	for (int i = 0; i < ARRAY_SIZE(variants); i++) {
		char *name = g_strconcat(variants[i]->name, TYPE_MACHINE_SUFFIX, NULL);
		const TypeInfo info = {
			.name = name,
			.parent = TYPE_MACHINE,
			.instance_size = sizeof(struct rk_machine),
			.instance_init = rk_machine_instance_init,
			.class_size = sizeof(struct rk_machine_class),
			.class_init = rk_machine_class_init,
			.class_data = (void *)variants[i],
		};

		type_register(&info);
		g_free(name);
	}
}

type_init(rk_machine_register)
