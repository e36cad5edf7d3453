# SPDX-License-Identifier: GPL-2.0-only
"""Planes and colour. Kselftests make the commits, and pixman says what each should show.

The boot's directory gets pictures.log, and each wrong picture beside the right one.
"""

import re
import subprocess
import unittest

from harness import Boot, check_tap, in_full, only_in_full, variants
from nodes import mcu_panel, panel, rgb_panel
import programs
import windows

# Emulation is slow, so the screens are small and take about 3 ms a frame.
FIRST = {"hz": 9000000, "h": (96, 60, 20, 64), "v": (72, 20, 4, 24)}
SECOND = {"hz": 9000000, "h": (80, 60, 20, 64), "v": (64, 30, 4, 36)}
FIELDS = {"hz": 4500000, "h": (96, 12, 12, 24), "v": (72, 24, 6, 39), "extra": {"interlaced": True}}
FULL_HD = {"hz": 148500000, "h": (1920, 88, 44, 148), "v": (1080, 4, 5, 36)}
FAST = {"hz": 148500000, "h": (480, 40, 10, 50), "v": (64, 900, 4, 1000)}
BT656, BT1120 = {"bus-format": 0x2006}, {"bus-format": 0x200f}

PLANES = ["formats", "geometry", "blending"]
EVERYTHING = [*PLANES, "colour", "cursor", "bandwidth", "idle", "random"]
SMALL = {"a large screen", "a fast screen", "a budget in the tree"}
OWN_GAMMA, SHARED_GAMMA = {"gamma tables of their own"}, {"a shared gamma table"}
VOP1 = SMALL | {"VOP 2", "a post scaler", "a Cluster window", "a 3D table", "shared windows"}


def dsp_lut(port, size, red_on_top=True):
    """The kselftests' GAMMA_TREE. Red is on top in VOP 1's entries, and blue in VOP 2's."""
    colours = [(level // 2, size - 1 - level, level)[::1 if red_on_top else -1]
               for level in range(size)]
    entries = " ".join(str((high * size + middle) * size + low) for high, middle, low in colours)
    return (f"/ {{ table: dsp-lut {{ gamma-lut = <{entries}>; }}; }};\n"
            f"&{port} {{ dsp-lut = <&table>; }};\n")


def plane_mask(port, names, primary, cursor=None):
    ids = {name: windows.IDS.index(name) for name in names}
    cursor = f"cursor-win-id = <{ids[cursor]}>;" if cursor else ""
    return (f"&{port} {{ rockchip,plane-mask = <{sum(1 << bit for bit in ids.values())}>;\n"
            f"rockchip,primary-plane = <{ids[primary]}>; {cursor} }};\n")


class Scenes(Boot):
    cost = 6
    panels = [panel(**FIRST)]
    tolerated = Boot.tolerated + "|the pixel clock is|DE is active high"
    # Command lines of kselftests, and variables for them all.
    runs = EVERYTHING
    environment = "COMMITS=300"
    # What the board lacks. A test that is skipped for anything else fails.
    lacks = SMALL
    # For each plane, its type and the CRTCs that may use it.
    planes = {}
    before = ""

    @classmethod
    def setUpClass(cls):
        # With the guest's time counted in instructions, a busy host costs it no frames.
        cls.options = {"add": [(programs.kselftests(cls.board), "/kselftest")], "icount": True,
                       "timeout": 1800, **cls.options}
        cls.script = (f"step planes; modetest -M rockchip -p\n{cls.before}\n"
                      f"step kselftests; export PATH=/kselftest:$PATH {cls.environment}\n"
                      + "".join(f"{run} || true\n" for run in cls.runs))
        super().setUpClass()

    def test_kselftests(self):
        check_tap(self, re.sub(r"(?m)# SKIP .*", "", self.step("kselftests")))
        self.assertEqual(set(re.findall("# SKIP needs (.*)", self.result.output)) - self.lacks,
                         set())
        self.assertEqual(self.result.output.count("TAP version"), len(self.runs))

    def test_pictures(self):
        journal = self.result.out / "journal"
        with journal.open("rb") as frames:
            done = subprocess.run(programs.reference_renderer(), stdin=frames, cwd=self.result.out,
                                  text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        (self.result.out / "pictures.log").write_text(done.stdout)
        check_tap(self, done.stdout)
        if not done.returncode:
            journal.unlink()

    def test_planes_offer_what_the_hardware_has(self):
        listed = windows.parse(self.step("planes"))
        self.assertEqual({name: (plane.type, plane.crtcs) for name, plane in listed.items()},
                         self.planes)
        for name, plane in listed.items():
            with self.subTest(name):
                self.assertEqual(windows.missing(name, plane, self.board), [])


def areas_of(names, planes):
    """What support-multi-area adds to these windows: a Cluster's win1, or three areas."""
    return {f"{name}.{area}": ("Overlay", planes[name][1])
            for name in names for area in ([1] if "Cluster" in name else [1, 2, 3])}


def roles(crtcs, primaries, cursor=None, overlays=(), areas=()):
    """Overlays are for all of the `crtcs`, and the cursor for the first."""
    planes = {name: ("Primary", [crtc]) for crtc, name in enumerate(primaries)}
    planes.update({cursor: ("Cursor", [0])} if cursor else {})
    planes.update({name: ("Overlay", list(range(crtcs))) for name in overlays})
    return planes | areas_of(areas, planes)


CLUSTERS = ["Cluster0", "Cluster1"]
RK3568 = {"runs": [*EVERYTHING, "writeback"], "environment": "COMMITS=2000", "cost": 8,
          "lacks": SMALL | {"shared windows"},
          "planes": roles(1, ["Smart0"], "Smart1", ["Esmart0", "Esmart1", *CLUSTERS])}
TWO_PORTS = {"panels": [panel(**FIRST), panel(**SECOND)], "dtsi": "&vop { support-multi-area; };",
             "runs": ["ports", "areas", "clusters", "blending", "bandwidth", "writeback", "random"],
             "environment": "COMMITS=1500 SEED=2", "cost": 8, "lacks": SMALL | OWN_GAMMA,
             "planes": roles(2, ["Smart0", "Smart1"], "Esmart1", ["Esmart0", *CLUSTERS],
                             areas=["Smart0", "Smart1", "Esmart0", *CLUSTERS])}
RK3566 = {"board": "rk3566", "dtsi": dsp_lut("vp0", 1024, red_on_top=False),
          "environment": "COMMITS=200 DSP_LUT=0",
          "runs": ["blending", "colour -t gamma -t gamma_outlasts_dpms", "random"],
          "lacks": {"shared windows"},
          "planes": roles(1, ["Smart0"], overlays=["Esmart0", "Cluster0"])}

ON_A_YUV_BUS = ["formats -t every_format_and_modifier -t every_encoding_and_range",
                "geometry -t over_every_edge -t scaled_up_and_down -t scaled_and_turned",
                "blending -t background -t translucent_in_every_layer -t colour_key",
                "blending -t bottom_plane_blends_with_the_background",
                "colour -t margins -t brightness -t saturation", "random"]
THREE_PORTS = {"outputs": ("dsi0", "dsi1", "rgb"), "lacks": set()}
MASKS = {**THREE_PORTS, "environment": "COMMITS=300 SCREEN=2 LAYERS=4 LINK=656",
         "panels": [panel(**FIRST), panel(**SECOND), rgb_panel(BT656, **FIELDS)],
         "dtsi": plane_mask("vp0", ["Esmart1"], "Esmart1") + plane_mask("vp1", ["Smart0"], "Smart0")
         + plane_mask("vp2", ["Smart1", "Esmart0", *CLUSTERS], "Esmart0", cursor="Smart1"),
         "runs": [*ON_A_YUV_BUS, "cursor -t legacy_moves_among_flips",
                  "SCREEN=0 LAYERS=1 blending -t more_planes_than_layers"],
         "planes": roles(3, ["Esmart1", "Smart0", "Esmart0"], overlays=CLUSTERS)
         | {"Smart1": ("Cursor", [2])}}
FAULTY_MASKS = {**THREE_PORTS, "environment": "COMMITS=1000 SEED=3 LINK=1120", "lacks": OWN_GAMMA,
                "panels": [panel(**FIRST), panel(**SECOND), rgb_panel(BT1120, **FIELDS)],
                "dtsi": plane_mask("vp0", ["Smart0"], "Smart0"),
                "messages": ["rockchip,plane-mask .* dealt as by default"],
                "runs": ["ports", *(f"SCREEN=2 {run}" for run in ON_A_YUV_BUS)],
                "planes": roles(3, ["Smart0", "Smart1", "Esmart1"], None, ["Esmart0", *CLUSTERS])}

# The windows swap red and blue for this bus, and the port makes a second swap.
GBR = {**RK3568, "outputs": ("rgb",), "panels": [rgb_panel({"bus-format": 0x1014}, **FIRST)],
       "runs": ["blending -t background -t translucent_in_every_layer", "colour -t gamma",
                "random"], "environment": "COMMITS=1000"}

PX30 = {"board": "px30", "outputs": ("dsi0", "rgb"), "options": {"ports": [0, 1]},
        "panels": [panel(**FIRST), rgb_panel(**SECOND)], "environment": "COMMITS=500",
        "runs": [*EVERYTHING, "SCREEN=1 colour"], "lacks": VOP1,
        "planes": roles(2, ["win1", "little win1"], "win2") | {"win0": ("Overlay", [0])}}
PX30_AREAS = {"board": "px30", "options": {"ports": [0]}, "lacks": {"VOP 2"},
              "dtsi": "&vopb { support-multi-area; };\n" + dsp_lut("vopb", 256)
              + "&display_subsystem { max-memory-bandwidth = <(12 << 20)>; };",
              "environment": "COMMITS=300 DSP_LUT=0 TREE_BUDGET=12",
              "runs": ["areas", "bandwidth -t budget_in_the_device_tree", "colour -t gamma",
                       "random"],
              "planes": roles(1, ["win1"], None, ["win0", "win2"], areas=["win2"])}
PARALLEL = {"outputs": ("rgb",), "panels": [rgb_panel(**FIRST)]}
RK3308 = {**PARALLEL, "board": "rk3308", "runs": [*PLANES, "colour", "random"],
          "lacks": VOP1 | {"AFBC"}, "planes": roles(1, ["win1"], overlays=["win0"])}
RK3506 = {**PARALLEL, "board": "rk3506", "runs": ["blending", "colour", "idle", "random"],
          "lacks": VOP1 | {"two windows", "YUV"}, "planes": roles(1, ["win1"])}
PX30_MCU = {"board": "px30", "outputs": ("rgb",), "options": {"ports": [0], "wirings": ["hold"]},
            "panels": [mcu_panel({"bus-format": 0x100a}, hz=1500000, h=(96, 5, 10, 10),
                                 v=(72, 5, 10, 10))],
            "runs": ["cursor", "colour", "idle", "random"], "lacks": VOP1,
            "planes": roles(1, ["win1"], "win2", ["win0"])}
RK3506_BT1120 = {**RK3506, "panels": [rgb_panel(BT1120, **FIELDS)], "runs": ON_A_YUV_BUS,
                 "environment": "COMMITS=300 LINK=1120", "lacks": RK3506["lacks"] | {"a scaler"}}


def full_vop(crtc, overlays, cursor, prefix=""):
    kinds = {"win0": "Primary", **dict.fromkeys(overlays, "Overlay"), cursor: "Cursor"}
    return {prefix + name: (kind, [crtc]) for name, kind in kinds.items()}


def on_the_little_vop(runs):
    return [f"SCREEN=1 {run}" for run in runs]


def with_areas(board, names, changes):
    planes = board["planes"] | changes
    return {**board, "planes": planes | areas_of(names, planes),
            "dtsi": "&vopb { support-multi-area; }; &vopl { support-multi-area; };\n"
            + dsp_lut("vopb", 1024), "environment": "COMMITS=300 DSP_LUT=0",
            "runs": ["areas", "colour -t gamma", "random", *on_the_little_vop(["areas"])]}


BIG_VOP = full_vop(0, ["win1", "win2"], "win3")
RK3399 = {"board": "rk3399", "options": {"ports": [0, 1]}, "cost": 5,
          "panels": [panel(**FIRST), panel(**SECOND)],
          "lacks": SMALL | {"VOP 2", "a Cluster window", "a 3D table", "shared windows", "AFBC"},
          "runs": [*PLANES, "colour", "random", *on_the_little_vop([
              "blending -t every_window_in_every_layer", "colour -t gamma -t brightness"])],
          "planes": BIG_VOP | full_vop(1, [], "win2", "little ")}
RK3288 = {**RK3399, "board": "rk3288", "outputs": ("dsi0", "rgb"), "cost": 3,
          "panels": [panel(**FIRST), rgb_panel(**SECOND)],
          "runs": ["formats -t every_format_and_modifier -t every_encoding_and_range",
                   "blending -t translucent_in_every_layer -t colour_key", "colour", "random"],
          "planes": BIG_VOP | full_vop(1, ["win1", "win2"], "win3", "little ")}
BOTH_VOPS = {"runs": [*EVERYTHING, *on_the_little_vop(EVERYTHING[:-1])], "cost": 10,
             "environment": "COMMITS=1000 SEED=4"}
LINE_BUFFERS = "geometry -t every_division_of_the_line_buffer"
WIDE = {"runs": [LINE_BUFFERS, *on_the_little_vop([LINE_BUFFERS])], "lacks": set(),
        "outputs": ("dsi0", "dsi1"),
        "panels": [panel(hz=74250000, h=(width, 60, 20, 64), v=(24, 100, 4, 100))
                   for width in (2688, 2560)]}
FULL_VOPS = {
    "rk3399_both_vops": {**RK3399, **BOTH_VOPS},
    "rk3288_both_vops": {**RK3288, **BOTH_VOPS},
    "rk3399_areas": with_areas(RK3399, ["win2", "little win2"], {"little win2": ("Overlay", [1])}),
    "rk3288_areas": with_areas(RK3288, ["win2", "little win2"], {}),
    "rk3399_wide": {**RK3399, **WIDE},
    "rk3288_wide": {**RK3288, **WIDE},
}


def numbered(kind, *numbers):
    return [f"{kind}{number}" for number in numbers]


SAMPLE = ["formats -t part_of_every_format", "geometry -t scaled_and_turned",
          "blending -t translucent_in_every_layer", "colour -t gamma -t cubic_table", "random"]
RK3588 = {"board": "rk3588", "options": {"ports": [2]}, "cost": 10,
          "runs": [*EVERYTHING, "writeback"], "environment": "COMMITS=500 CUBE=17",
          "lacks": SMALL | {"shared windows", "a post scaler"},
          "planes": roles(1, ["Esmart2"], "Cluster2",
                          [*numbered("Esmart", 0, 1, 3), *numbered("Cluster", 0, 1, 3)])}
RK3588_TWO_PORTS = {
    **TWO_PORTS, "board": "rk3588", "options": {"ports": [2, 3]}, "lacks": SMALL | SHARED_GAMMA,
    "environment": "COMMITS=500 SEED=2",
    "planes": roles(2, ["Esmart2", "Esmart3"], "Cluster2", ["Esmart0", "Esmart1", *CLUSTERS],
                    areas=[*numbered("Esmart", 0, 1, 2, 3), *CLUSTERS])
    | {"Cluster3": ("Cursor", [1])}}
RK3588_BT1120 = {**RK3588, "outputs": ("rgb",), "options": {}, "runs": ON_A_YUV_BUS,
                 "panels": [rgb_panel(BT1120, **FIELDS)], "environment": "COMMITS=300 LINK=1120",
                 "planes": roles(1, ["Esmart3"], "Cluster3",
                                 [*numbered("Esmart", 0, 1, 2), *numbered("Cluster", 0, 1, 2)])}
RK3576 = {"board": "rk3576", "outputs": ("rgb",), "options": {"ports": [1]}, "cost": 10,
          "panels": [rgb_panel(**FIRST)], "runs": [*EVERYTHING, "writeback"],
          "environment": "COMMITS=500", "lacks": SMALL | {"shared windows", "a 3D table"},
          "planes": roles(1, ["Esmart1"], "Cluster1", ["Esmart3", "Cluster0"])}
RK3576_TWO_PORTS = {
    **TWO_PORTS, "board": "rk3576", "outputs": ("dsi0", "rgb"), "options": {"ports": [0, 2]},
    "panels": [panel(**FIRST), rgb_panel(**SECOND)], "environment": "COMMITS=500 SEED=2",
    "runs": [*TWO_PORTS["runs"], "colour -t gamma -t cubic_table -t margins", "SCREEN=1 colour"],
    "lacks": SMALL | SHARED_GAMMA | {"shared windows", "a 3D table"},
    "planes": roles(2, ["Esmart0", "Esmart2"], "Cluster0", areas=["Esmart0", "Esmart2"])
    | {"Cluster1": ("Overlay", [0]), "Cluster1.1": ("Overlay", [0]), "Esmart3": ("Cursor", [1])}}
RK3576_TWO_PORTS["planes"] |= areas_of(["Esmart1"], {"Esmart1": ("", [1])}) | {
    "Esmart1": ("Overlay", [1])}
RK3576_MCU = {**RK3576, "options": {"ports": [1], "wirings": ["hold"]},
              "panels": PX30_MCU["panels"], "runs": [*PX30_MCU["runs"], "writeback"],
              "environment": "COMMITS=300"}
# On eDP, because DSI does not reach the first port.
SPLICED = {**RK3588, "outputs": ("edp",), "options": {"ports": [0], "wirings": ["no-edid"]},
           "panels": [rgb_panel({"bpc": 8}, hz=148500000, h=(4224, 88, 44, 44), v=(56, 20, 4, 20))],
           "runs": ["splice"], "environment": "PANEL0=edp", "lacks": set(),
           "planes": roles(1, ["Esmart0"], "Cluster0",
                           [*numbered("Esmart", 1, 2, 3), *numbered("Cluster", 1, 2, 3)])}
LATER_SOCS = {"rk3588_spliced": SPLICED, "rk3588_all": RK3588,
              "rk3588_two_ports": RK3588_TWO_PORTS, "rk3588_bt1120": RK3588_BT1120,
              "rk3576_all": RK3576, "rk3576_two_ports": RK3576_TWO_PORTS,
              "rk3576_mcu_in_hold_mode": RK3576_MCU}


def sample(board):
    return {**board, "runs": SAMPLE, "cost": 3,
            "environment": board["environment"].replace("500", "200")}


def elsewhere(name, board):
    """The other kernels, each with its own seed."""
    return {f"{name}_{kernel}":
            {**board, "kernel": kernel, "environment": f"COMMITS={commits} SEED={seed}"}
            for seed, (kernel, commits) in enumerate({"6.1": 5000, "newest": 5000, "debug": 1000}
                                                     .items(), start=10)}


variants(Scenes, rk3568=RK3568, rk3568_two_ports=TWO_PORTS,
         rk3566={**RK3566, "kernel": "newest"}, px30=PX30, rk3506=RK3506,
         rk3399=RK3399, rk3288=RK3288, rk3588=sample(RK3588), rk3576=sample(RK3576),
         px30_areas={**PX30_AREAS, "kernel": "6.1"},
         **in_full(rk3308=RK3308, rk3568_masks_and_bt656=MASKS,
                   rk3568_faulty_masks_and_bt1120=FAULTY_MASKS, rk3506_bt1120=RK3506_BT1120,
                   px30_mcu_in_hold_mode=PX30_MCU, rk3568_gbr=GBR, **FULL_VOPS, **LATER_SOCS,
                   rk3566_planes={**RK3566, "runs": PLANES, "dtsi": "", "environment": "",
                                  "lacks": RK3568["lacks"]},
                   rk3568_two_cpus={**TWO_PORTS, "options": {"icount": False, "cpus": 2}},
                   **elsewhere("rk3568", RK3568), **elsewhere("rk3568_two_ports", TWO_PORTS),
                   **elsewhere("px30", PX30)))


@only_in_full
class LargeScreensAndFixedWindows(Scenes, unittest.TestCase):
    panels = [panel(**FULL_HD), panel(**FAST)]
    dtsi = "&vop { disable-win-move; support-multi-area; };"
    before = "step summary; cat $DRI/0/summary"
    runs = ["geometry -t portrait_video", "SCREEN=1 bandwidth -t more_than_the_clock_can_scale",
            "clusters -t each_has_half_of_the_line_buffer"]
    lacks = set()
    planes = {**roles(2, ["Smart0", "Smart1"]),
              "Esmart1": ("Overlay", [0]), "Cluster0": ("Overlay", [0]),
              "Esmart0": ("Overlay", [1]), "Cluster1": ("Overlay", [1])}
    planes |= areas_of(planes, planes)

    def test_load_of_1080p60_is_the_guides(self):
        self.assertIn("video_port0: 474.6 MiB/s", self.step("summary"))
