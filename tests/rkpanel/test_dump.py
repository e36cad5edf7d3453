# SPDX-License-Identifier: GPL-2.0-only
"""rkpanel dump on copies of vop_dump. The bytes are laid out as drm_fourcc.h describes them."""

from PIL import Image

from tool import ToolTest

WIDTH, HEIGHT, PITCH = 8, 4, 40
# Blocks of 2x2, so that no format loses chroma.
COLOURS = [(255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 255),
           (0, 0, 0), (200, 120, 40), (16, 90, 160), (128, 128, 128)]
# From the top bit of a little-endian word down.
RGB = {"XR24": "x8 r8 g8 b8", "XB24": "x8 b8 g8 r8", "AR24": "a8 r8 g8 b8", "AB24": "a8 b8 g8 r8",
       "RG24": "r8 g8 b8", "BG24": "b8 g8 r8", "RG16": "r5 g6 b5", "BG16": "b5 g6 r5",
       "XR30": "x2 r10 g10 b10", "XB30": "x2 b10 g10 r10", "AR30": "a2 r10 g10 b10",
       "AB30": "a2 b10 g10 r10", "AR15": "a1 r5 g5 b5", "AB15": "a1 b5 g5 r5"}
# Bits, the order of chroma, and the pixels across and down that share it.
PLANAR = {"NV12": (8, "uv", 2, 2), "NV21": (8, "vu", 2, 2), "NV16": (8, "uv", 2, 1),
          "NV61": (8, "vu", 2, 1), "NV24": (8, "uv", 1, 1), "NV42": (8, "vu", 1, 1),
          "NV15": (10, "uv", 2, 2), "NV20": (10, "uv", 2, 1), "NV30": (10, "uv", 1, 1)}
PACKED = ["YUYV", "YVYU", "UYVY", "VYUY"]
WEIGHTS = {"bt601": (0.299, 0.114), "bt709": (0.2126, 0.0722), "bt2020": (0.2627, 0.0593)}


def colour(x, y):
    return COLOURS[y // 2 * 4 + x // 2]


def line(fields):
    """(value, bits), from the lowest bit up."""
    number = 0
    for value, bits in reversed(fields):
        number = number << bits | value
    return number.to_bytes(PITCH, "little")


def rgb_bytes(fourcc):
    def fields(x, y):
        values = dict(zip("rgbax", (*colour(x, y), 255 * (x % 2), 0)))
        return [(round(values[field[0]] * (2 ** int(field[1:]) - 1) / 255), int(field[1:]))
                for field in reversed(RGB[fourcc].split())]
    return b"".join(line([field for x in range(WIDTH) for field in fields(x, y)])
                    for y in range(HEIGHT))


def yuv_bytes(fourcc, encoding="bt601", extent="limited"):
    bits, order, across, down = PLANAR.get(fourcc, (8, "", 2, 1))
    (red, blue), unit, top = WEIGHTS[encoding], 2 ** (bits - 8), 2 ** bits - 1

    def field(name, x, y):
        r, g, b = (value / 255 for value in colour(x, y))
        luma = red * r + (1 - red - blue) * g + blue * b
        value = {"y": luma, "u": (b - luma) / (2 - 2 * blue), "v": (r - luma) / (2 - 2 * red)}[name]
        start, span = (16, 219) if name == "y" else (128, 224)
        if extent == "full":
            return min(top, round(value * top + (name != "y") * 128 * unit)), bits
        return round((start + span * value) * unit), bits

    def plane(names, x_step, y_step):
        return b"".join(line([field(name, x, y) for x in range(0, WIDTH, x_step) for name in names])
                        for y in range(0, HEIGHT, y_step))

    return plane("y", 1, 1) + plane(order, across, down) if order else plane(fourcc.lower(), 2, 1)


def entry(name, fourcc="XR24", modifier=0, size=f"{WIDTH}x{HEIGHT}", pitch=PITCH, encoding="bt601",
          extent="limited"):
    return (f"{name} frame=0 format={fourcc} modifier={modifier:#x} size={size} "
            f"pitches={pitch},{pitch} encoding={encoding} range={extent}\n")


class Dump(ToolTest):
    def dump(self, index, files, status=0):
        self.write("copy/index", index)
        for name, data in files.items():
            self.write(f"copy/{name}", data)
        return self.run_tool("dump", "--from", "copy", "-o", "out", status=status)

    def assert_picture(self, name, delta, has_alpha=False):
        with self.subTest(name), Image.open(self.directory / "out" / f"{name}.png") as image:
            self.assertEqual(image.size, (WIDTH, HEIGHT))
            wanted = [value for y in range(HEIGHT) for x in range(WIDTH)
                      for value in (*colour(x, y), 255 * (x % 2) if has_alpha else 255)]
            self.assertLessEqual(max(abs(a - b) for a, b in zip(image.tobytes(), wanted)), delta)

    def test_every_rgb_format(self):
        self.dump("".join(entry(f"{name}.bin", name) for name in RGB),
                  {f"{name}.bin": rgb_bytes(name) for name in RGB})
        for name, layout in RGB.items():
            self.assert_picture(name, 4 * ("5" in layout), "a" in layout)

    def test_every_yuv_format_encoding_and_range(self):
        kinds = {f"{name}-{encoding}-{extent}": (name, encoding, extent)
                 for name in [*PLANAR, *PACKED] for encoding, extent in
                 (("bt601", "limited"), ("bt709", "full"), ("bt2020", "limited"))}
        self.dump("".join(entry(f"{name}.bin", fourcc, encoding=encoding, extent=extent)
                          for name, (fourcc, encoding, extent) in kinds.items()),
                  {f"{name}.bin": yuv_bytes(*kind) for name, kind in kinds.items()})
        for name in kinds:
            self.assert_picture(name, 2)

    def test_afbc_is_saved_as_it_is_and_explained(self):
        done = self.dump(entry("a.bin", modifier=0x0800000000000001), {"a.bin": b"blocks"})
        self.assertEqual(done.stdout, "out/a.bin\n")
        self.assertIn("is AFBC, which is not decoded", done.stderr)
        self.assertEqual((self.directory / "out/a.bin").read_bytes(), b"blocks")

    def test_an_index_with_other_line_ends_is_the_same(self):
        self.dump(entry("a.bin").replace("\n", "\r\n\r\n"), {"a.bin": rgb_bytes("XR24")})
        self.assert_picture("a", 0)

    def test_a_bad_buffer_is_named_and_the_others_are_saved(self):
        whole = rgb_bytes("XR24")
        done = self.dump(entry("cut.bin") + entry("gone.bin") + entry("narrow.bin", pitch=31)
                         + entry("good.bin"),
                         {"cut.bin": whole[:-1], "narrow.bin": whole, "good.bin": whole}, status=1)
        self.assertRegex(done.stderr, "cut.bin: has 159 bytes, and its picture needs 160.*\n"
                         ".*gone.bin: cannot be read.*\n.*narrow.bin: pitches of 31")
        self.assertEqual([path.name for path in (self.directory / "out").iterdir()], ["good.png"])

    def test_a_bad_index_is_refused(self):
        for index, words in (("", "no frame has been dumped"), ("a.bin\n", "index:1: is no line"),
                             (entry("../a.bin"), "is no name"),
                             (entry("a.bin", size="0x4"), "the size is 0x4"),
                             (entry("a.bin", size="8x16385"), "1 to 16384")):
            with self.subTest(words):
                self.assertIn(words, self.dump(index, {}, status=1).stderr)
                self.assertFalse((self.directory / "out").exists())
