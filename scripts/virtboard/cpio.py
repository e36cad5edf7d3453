# SPDX-License-Identifier: GPL-2.0-only
"""Uncompressed initramfs archives. The kernel unpacks several in a row, the later winning."""

import os
import stat
from pathlib import Path, PurePosixPath

from .host import Error

MAX_DEPTH = 64


class Archive:
    def __init__(self, limit: int = 1 << 30) -> None:
        self.data = bytearray()
        self.directories = {PurePosixPath("/")}
        self.limit = limit

    def entry(self, path: str | PurePosixPath, mode: int, content: bytes = b"") -> None:
        path = PurePosixPath("/", path)
        self.directory(path.parent)
        name = os.fsencode(path.relative_to("/")) + b"\0"
        fields = (0, mode, 0, 0, 1, 0, len(content), 0, 0, 0, 0, len(name), 0)
        for part in (b"070701" + b"".join(b"%08x" % field for field in fields) + name, content):
            self.data += part + bytes(-len(part) % 4)

    def directory(self, path: str | PurePosixPath) -> None:
        path = PurePosixPath("/", path)
        if path not in self.directories:
            self.directories.add(path)
            self.entry(path, stat.S_IFDIR | 0o755)

    def file(self, path: str | PurePosixPath, content: bytes, mode: int = 0o644) -> None:
        self.entry(path, stat.S_IFREG | mode, content)

    def symlink(self, path: str | PurePosixPath, target: str) -> None:
        self.entry(path, stat.S_IFLNK | 0o777, os.fsencode(target))

    def copy(self, source: Path, path: str | PurePosixPath, depth: int = 0) -> None:
        """Add a file or a tree. Links to files are followed: their targets may lie outside."""
        status = source.stat()
        if depth > MAX_DEPTH:
            raise Error(f"{source}: directories are nested deeper than the limit of {MAX_DEPTH}")
        if len(self.data) + status.st_size > self.limit:
            raise Error(f"{source}: the guest's files pass the limit of {self.limit >> 20} MiB, "
                        "a quarter of --memory")
        if stat.S_ISREG(status.st_mode):
            self.file(path, source.read_bytes(), stat.S_IMODE(status.st_mode))
        elif not stat.S_ISDIR(status.st_mode):
            raise Error(f"{source}: neither a file nor a directory")
        else:
            self.directory(path)
            for child in sorted(source.iterdir()):
                inside = PurePosixPath(path, child.name)
                if child.is_symlink() and not child.is_file():
                    self.symlink(inside, os.readlink(child))
                else:
                    self.copy(child, inside, depth + 1)

    def finish(self) -> bytes:
        self.entry("TRAILER!!!", 0)
        return bytes(self.data)
