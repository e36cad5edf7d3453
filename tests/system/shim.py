# SPDX-License-Identifier: GPL-2.0-only
"""Copies of the debug kernel's modules whose resource calls go through tests/stress/kernel."""

import functools
import re
import shutil

from harness import CHECKOUT
from virtboard import cache, driver, host, kernels, supplements

SOURCES = CHECKOUT / "tests/stress/kernel"
TOOLS = host.ARM64.prefix

# An import that has to do with a resource must be in one of the three groups below.
RESOURCE = re.compile(r"clk|reset_control|regulator|gpio|phy|irq(?!save|restore)|iomap|ioremap|"
                      r"syscon|regmap|backlight|pinctrl|i2c|iommu|pwm|nvmem|pm_runtime|pm_domain|"
                      r"resource|of_drm_find|find_device|device_link|extcon|typec|reserved_mem")
GIVE_AN_ERROR = re.compile(r"""
    (devm_|of_)?clk_(bulk_)?get(_all|_optional|_enabled|_prepared|_by_name|_from_provider)* |
    (__)?clk_hw_get_clk | clk_(bulk_)?(prepare|enable) | clk_set_(rate|parent) |
    (devm_)?(of_)?clk_(hw_)?(register|add_hw_provider)\w* |
    __(devm|of)_reset_control_(bulk_)?get | devm_reset_control_array_get |
    devm_regulator_(bulk_)?get\w* | regulator_(bulk_)?enable |
    (devm_|fwnode_)+gpiod_get(_optional|_index)* | gpiod_to_irq |
    (devm_)?(of_)?phy_(optional_)?get(_by_index)? | devm_phy_create |
    __devm_of_phy_provider_register | phy_(init|power_on|configure|set_mode_ext) |
    platform_get_irq\w* | (devm_)?request_(threaded|any_context)_irq |
    devm_(platform_)?(get_and_)?ioremap_resource(_byname)? |
    syscon_(node_to_regmap|regmap_lookup_by_\w+) | __devm_regmap_init\w* |
    devm_backlight_device_register | drm_panel_of_backlight | of_drm_find_panel |
    devm_pinctrl_get | pinctrl_(lookup|select)_state | devm_i2c_add_adapter |
    iommu_(paging_domain_alloc|attach_device|map|map_sg) |
    devm_pm_runtime_enable | __pm_runtime_resume | dev_pm_domain_attach | of_address_to_resource |
    # These make devices, and most of their allocations lie beyond those that the shim fails.
    drm_dev_register | dw_hdmi_probe | mipi_dsi_host_register | drm_dp_aux_register |
    of_dp_aux_populate_bus | platform_device_register_full | drm_bridge_attach
""", re.X)
GIVE_NULL = re.compile(r"""
    (devm_ioremap|of_iomap) | platform_get_resource(_byname)? | of_drm_find_bridge |
    of_find_device_by_node | i2c_(find_device|get_adapter)_by_fwnode | device_link_add |
    of_reserved_mem_lookup
""", re.X)
# These give something back, report on it, or use what is there already.
LOOK_NOTHING_UP = re.compile(r"""
    .*(_put|_disable|_unprepare|_off|_exit|_free|_unmap|_detach(_device)?|_unregister|_del) |
    _raw_spin_\w+ | (__)?clk_(hw_)?(get_(hw|name|num_parents|parent\w*|rate)|is_\w+) |
    clk_round_rate | clk_has_parent | of_clk_get_parent_count |
    clk_rate_exclusive_get | reset_control_(bulk_)?(de)?assert |
    regulator_is_enabled | gpiod_(direction_output|[gs]et_value\w*|is_active_low|get_direction) |
    phy_(validate|mipi_dphy_\w+) | of_phy_simple_xlate | dw_hdmi_phy_\w+ |
    (disable|enable|free|synchronize)_irq\w* | \w+_hpd_irq_event |
    regmap_(read|write|update_bits_base|test_bits|multi_reg_write) | pinctrl_pm_select_\w+ |
    i2c_(put_adapter|transfer) | iommu_(iova_to_phys|get_domain_for_dev|set_fault_handler) |
    (__)?pm_runtime_(idle|suspend|barrier|set_\w+|use_autosuspend|enable|force_\w+|get_if_\w+)
""", re.X)
# The kernel does not survive a failed allocation in the first, and warns of one in the second.
SPARED = ["drm_bridge_attach", "devm_i2c_add_adapter"]
# Locks, strings and the compiler's own calls.
ALLOCATE_NOTHING = re.compile(r"""
    _*(asan|kasan|raw|might|list|lock|mutex|mem|str|init|sw|ubsan|find|const_udelay|udelay|rcu|
       stack|preempt|ktime|refcount|trace|dev_(err|info|warn)|drm_dev_dbg|(v?sn|seq_)printf).*
""", re.X)

# On arm64 each argument takes one register or stack slot, whatever its type.
WRAPPER = """
long real_{name}({parameters}) asm("{name}");
long shim_{name}({parameters});
long shim_{name}({parameters})
{{
    bool fails = {can_fail} && call_fails("{name}", _RET_IP_);
    struct call call;
    long ret;

    enter(&call, {spared});
    ret = fails ? {failure} : real_{name}({arguments});
    leave(&call, "{name}", _RET_IP_);
    return ret;
}}
EXPORT_SYMBOL_GPL(shim_{name});
"""
ARGUMENTS = "abcdefghijklmnop"


@functools.cache
def imports():
    """The kernel's functions that our modules call."""
    names = set()
    for module in modules():
        called = re.findall(r"_(?:CALL|JUMP)26 +(\w+)", host.run([f"{TOOLS}objdump", "-r", module]))
        names |= set(called) & set(host.run([f"{TOOLS}nm", "-uj", module]).split())
    return sorted(name for name in names if "rkdrm" not in name)


def modules():
    return [path for path in sorted(driver.modules("debug").glob("*.ko"))
            if not re.search("kunit|test", path.name)]


def unclassified():
    return [name for name in imports() if RESOURCE.search(name) and not any(
        group.fullmatch(name) for group in (GIVE_AN_ERROR, GIVE_NULL, LOOK_NOTHING_UP))]


def failure_of(name):
    """As an expression of faults.c, or None."""
    if name == "__pm_runtime_resume":
        return "failed_resume(a, b)"
    return "call_error" if GIVE_AN_ERROR.fullmatch(name) else GIVE_NULL.fullmatch(name) and "0"


def build():
    """Two directories: with the shim, and with the copies."""
    wrapped = [name for name in imports() if not ALLOCATE_NOTHING.fullmatch(name)]
    header = "".join(WRAPPER.format(name=name, can_fail=int(bool(failure)), failure=failure or 0,
                                    spared=int(name in SPARED),
                                    parameters=", ".join(f"long {one}" for one in ARGUMENTS),
                                    arguments=", ".join(ARGUMENTS))
                     for name in wrapped for failure in [failure_of(name)])
    sources = cache.files_below(SOURCES)

    def fill(directory):
        for path in sources:
            shutil.copy(path, directory)
        (directory / "wrapped.h").write_text(header)

    def rename(entry):
        for module in modules():
            host.run([f"{TOOLS}objcopy", module, entry / module.name,
                      *(f"--redefine-sym={name}=shim_{name}" for name in wrapped)])

    inputs = str(kernels.get("debug").headers), cache.content_key(sources), header
    return (cache.entry("stress-shim", inputs,
                        lambda entry: supplements.build("debug", fill, ["KCFLAGS=-Werror"], entry),
                        keep=4),
            cache.entry("stress-modules", (str(modules()[0]), wrapped), rename, keep=4))
