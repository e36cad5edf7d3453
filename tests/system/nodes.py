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
