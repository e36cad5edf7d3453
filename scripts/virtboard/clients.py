# SPDX-License-Identifier: GPL-2.0-only
"""Weston, mpv and GStreamer for the guest, in an image that it unpacks only as it reads."""

import re
import shutil
from pathlib import Path

from . import cache, cpio, debian, host

# Its waylandsink puts frames into dmabufs, which Weston needs for a plane.
RELEASE = "trixie"
# Trixie's own llvmpipe cannot import NV12 through GBM, which is Weston's way to a plane.
MESA = ["libegl-mesa0", "libgbm1", "libgl1-mesa-dri", "libglx-mesa0", "mesa-libgallium"]
PACKAGES = ["gstreamer1.0-plugins-base", "gstreamer1.0-tools", "libgstreamer-plugins-bad1.0-0",
            "mpv", "weston", *(f"{name}/{RELEASE}-backports" for name in MESA)]
# Taken without its dependencies, which are large and serve other plugins than our two.
SINKS_PACKAGE = "gstreamer1.0-plugins-bad"

LIB = f"usr/lib/{host.ARM64.triplet}"
PLUGINS = ["coreelements", "kms", "rawparse", "videoconvertscale", "videotestsrc", "waylandsink"]
# Programs, and what they load by name. The libraries that these link to are added.
CODE = [
    "usr/bin/gst-inspect-1.0", "usr/bin/gst-launch-1.0", "usr/bin/mpv", "usr/bin/weston",
    "usr/bin/weston-simple-egl", "usr/bin/weston-simple-shm", "usr/libexec/weston-desktop-shell",
    *(f"{LIB}/gstreamer-1.0/libgst{plugin}.so" for plugin in PLUGINS),
    *(f"{LIB}/{name}" for name in (
        "gbm/dri_gbm.so", "libEGL_mesa.so.0", "libweston-14/drm-backend.so",
        "libweston-14/gl-renderer.so", "weston/desktop-shell.so", "weston/kiosk-shell.so",
        # The guest's own programs change to this C library, so it must be whole.
        "libdl.so.2", "libpthread.so.0", "libresolv.so.2", "librt.so.1")),
]
DATA = ["etc/fonts/fonts.conf", "usr/share/X11/xkb", "usr/share/fonts", "usr/share/glvnd",
        "usr/share/libinput", "usr/share/weston"]
MOUNT_POINT = "/opt/clients"  # as vboard-clients has it
LAYER = "layer.cpio"
SQUASH = ["-comp", "lz4", "-b", "32K", "-all-root", "-no-xattrs", "-quiet", "-no-progress"]


def resolve() -> list[debian.Pin]:
    archive = debian.Archive(RELEASE, host.ARM64.debian)
    return archive.closure(PACKAGES) + [pin for pin in archive.closure([SINKS_PACKAGE])
                                        if pin.package == SINKS_PACKAGE]


def linked_libraries(root: Path, programs: list[Path]) -> dict[str, Path]:
    """All that the dynamic linker loads for these programs, by name."""
    available = {path.name: path for path in (root / LIB).rglob("*.so*")}
    found: dict[str, Path] = {}
    while programs:
        dynamic = host.run([f"{host.ARM64.prefix}readelf", "--dynamic", *programs])
        names = set(re.findall(r"\(NEEDED\).*\[(.*)\]", dynamic)) - found.keys()
        if missing := names - available.keys():
            raise host.Error(f"the clients' packages lack {', '.join(sorted(missing))}")
        found.update({name: available[name] for name in names})
        programs = [available[name] for name in names]
    return found


def build(downloads: Path, entry: Path) -> None:
    host.install(["squashfs-tools", *host.cross_compiler()])
    root, kept = downloads / "root", downloads / "kept"
    debian.unpack(downloads, root)
    libraries = linked_libraries(root, [root / name for name in CODE])
    files = {**{name: root / name for name in CODE + DATA},
             **{f"{LIB}/{name}": path for name, path in libraries.items()}}
    for name, path in files.items():
        (kept / name).parent.mkdir(parents=True, exist_ok=True)
        if path.is_dir():
            shutil.copytree(path, kept / name)
        else:
            (kept / name).hardlink_to(path.resolve())
    host.run(["mksquashfs", kept, downloads / "image", *SQUASH])

    archive = cpio.Archive()
    archive.copy(downloads / "image", f"{MOUNT_POINT}.squashfs")
    for path in cache.files_below(kept):
        archive.symlink(str(path.relative_to(kept)), f"{MOUNT_POINT}/{path.relative_to(kept)}")
    (entry / LAYER).write_bytes(archive.finish())


def layer() -> Path:
    """The image, and links to its files from their usual places."""
    return debian.entry("clients", "fetching Weston, mpv and GStreamer",
                        (RELEASE, PACKAGES, SINKS_PACKAGE, CODE, DATA, SQUASH, MOUNT_POINT),
                        resolve, build) / LAYER
