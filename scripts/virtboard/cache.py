# SPDX-License-Identifier: GPL-2.0-only
"""The cache outside the checkout. An entry is a directory named after its inputs."""

import contextlib
import fcntl
import hashlib
import os
import re
import shutil
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from . import host

COMPLETE = ".complete"


def root() -> Path:
    base = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
    path = Path(os.environ.get("RKDRM_CACHE") or Path(base) / "rkdrm").absolute()
    if unfit := re.search(r"[^\w/.+@~-]", str(path)):
        raise host.Error(f"the kernel and QEMU cannot be built in {path}, which has a "
                         f"{unfit[0]!r}; set RKDRM_CACHE to another directory")
    return path


def key(*inputs: object) -> str:
    return hashlib.sha256(repr(inputs).encode()).hexdigest()[:12]


def files_below(*tops: Path) -> list[Path]:
    """The files in these trees, in a fixed order, without editors' hidden ones."""
    found = [path for top in tops for path in (top, *top.rglob("[!.]*"))]
    return sorted(path for path in found if path.is_file())


def content_key(files: Iterable[Path]) -> str:
    """A key for files of the checkout that is the same in every copy of it."""
    return key(*((str(path.relative_to(host.CHECKOUT)), hashlib.sha256(path.read_bytes()).digest())
                 for path in files))


@contextlib.contextmanager
def lock(name: str) -> Iterator[None]:
    path = root() / "locks" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w") as file:
        os.set_inheritable(file.fileno(), True)
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            with host.step(f"waiting for another run to finish {name}"):
                fcntl.flock(file, fcntl.LOCK_EX)
        yield


def write_atomically(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.urandom(4).hex()}")
    partial.write_bytes(data)
    partial.replace(path)


def entry(name: str, inputs: object, build: Callable[[Path], None], keep: int = 0) -> Path:
    """Return the entry for these inputs, calling build(empty directory) if there is none.

    Build trees record their own path, so an entry is built in place and published by a marker
    file. With `keep`, only that many of the most recently used entries of this name stay.
    """
    path = root() / name / key(inputs)
    if not (path / COMPLETE).exists():
        with lock(name):
            if not (path / COMPLETE).exists():
                shutil.rmtree(path, ignore_errors=True)
                path.mkdir(parents=True)
                build(path)
                (path / COMPLETE).touch()
                if keep:
                    prune(path.parent, keep)
    if keep:
        os.utime(path)
    return path


def prune(directory: Path, keep: int) -> None:
    for old in sorted(directory.iterdir(), key=lambda path: path.stat().st_mtime)[:-keep]:
        (old / COMPLETE).unlink(missing_ok=True)
        shutil.rmtree(old, ignore_errors=True)
