# SPDX-License-Identifier: GPL-2.0-only
"""Device-tree source for the tests' panels."""

VIDEO, BURST, SYNC_PULSE, NO_HFP, NO_HBP = 0x001, 0x002, 0x004, 0x020, 0x040
NO_EOTP, NON_CONTINUOUS, LPM = 0x200, 0x400, 0x800
WAKE = "05 00 01 11  05 00 01 29"
SIZE = (320, 480)


def assignments(properties):
    """A number is a cell, True a flag and None nothing; a string is source text."""
    def assignment(name, value):
        if value is True:
            return f"{name};\n"
        return f"{name} = {f'<{value}>' if isinstance(value, int) else value};\n"
    return "".join(assignment(*item) for item in properties.items() if item[1] is not None)


def timing(name="timing0", hz=13500000, h=(320, 40, 10, 50), v=(480, 20, 4, 30), extra=None):
    """`h` and `v` are active, front porch, sync and back porch."""
    lengths = {f"{axis}{part}": value for axis, values in (("h", h), ("v", v))
               for part, value in zip(("active", "front-porch", "sync-len", "back-porch"), values)}
    return f"{name} {{\n{assignments({'clock-frequency': hz, **lengths, **(extra or {})})}}};\n"


def timings(*children, native=None):
    return f"display-timings {{\n{assignments({'native-mode': native})}{''.join(children)}}};\n"


def panel(properties=None, children=None, host=None, init=WAKE, **mode):
    body = assignments({"compatible": '"simple-panel-dsi"', "reg": 0, "dsi,lanes": 4,
                        "dsi,format": 0, "dsi,flags": VIDEO | BURST | LPM | NO_EOTP,
                        "panel-init-sequence": f"[{init}]", **(properties or {})})
    node = f"panel@0 {{\n{body}{timings(timing(**mode)) if children is None else children}}};\n"
    return f"&dsi {{\n{assignments(host)}{node}}};\n" if host else node


def rgb_panel(properties=None, **mode):
    body = assignments({"compatible": '"simple-panel"', **(properties or {})})
    return f"panel {{\n{body}{timings(timing(**mode))}}};\n"


GUIDE_MODE = {"hz": 10453500, "h": (320, 5, 10, 10), "v": (480, 5, 10, 10)}
MCU_WAKE = "00 00 01 11  00 00 01 29  00 00 01 2c"


def mcu_panel(properties=None, name="mcu-panel", init=MCU_WAKE, **mode):
    body = assignments({"bus-format": 0x1017, "panel-init-sequence": f"[{init}]",
                        **(properties or {})})
    return f"{name} {{\n{body}{timings(timing(**{**GUIDE_MODE, **mode}))}}};\n"


def mcu_timing(*values, name="mcu-timing", hold=None):
    names = ("mcu-pix-total", "mcu-cs-pst", "mcu-cs-pend", "mcu-rw-pst", "mcu-rw-pend")
    body = assignments({**dict(zip(names, values)), "mcu-hold-mode": hold})
    return f"&vop {{ {name} {{\n{body}}}; }};\n"
