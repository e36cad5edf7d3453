# SPDX-License-Identifier: GPL-2.0-only
"""The host machine: running its tools, showing progress, installing its packages."""

import contextlib
import functools
import os
import re
import shlex
import subprocess
import sys
import threading
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

CHECKOUT = Path(__file__).resolve().parents[2]
VBOARD = CHECKOUT / "tests/vboard"
JOBS = len(os.sched_getaffinity(0))

PROGRESS_INTERVAL_S = 20
FAILURE_LINES = 60

# Anything else (MAKEFLAGS, CC, a private Python on PATH) would leak into cached builds.
INHERITED = re.compile(r"HOME|TMPDIR|APT_CONFIG|SSL_CERT_\w+|\w+_proxy", re.IGNORECASE)

Command = Sequence[str | Path]


class Arch(NamedTuple):
    """A guest's architecture."""

    debian: str
    kernel: str  # for ARCH=
    triplet: str
    loader: str

    @property
    def prefix(self) -> str:
        return f"{self.triplet}-"


ARM64 = Arch("arm64", "arm64", "aarch64-linux-gnu", "ld-linux-aarch64.so.1")
ARMHF = Arch("armhf", "arm", "arm-linux-gnueabihf", "ld-linux-armhf.so.3")
ARCHES = {arch.debian: arch for arch in (ARM64, ARMHF)}


class Error(Exception):
    """A failure whose message is meant for the user."""


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def environment(extra: Mapping[str, str] | None = None) -> dict[str, str]:
    kept = {name: value for name, value in os.environ.items() if INHERITED.fullmatch(name)}
    return {**kept, "PATH": "/usr/bin:/bin:/usr/sbin:/sbin", "LC_ALL": "C.UTF-8", **(extra or {})}


class Progress:
    """The newest line of output of the running step."""

    latest = ""


@contextlib.contextmanager
def step(title: str) -> Iterator[None]:
    """Announce a long step, and show now and then how far it has come."""
    start = time.monotonic()
    finished = threading.Event()

    def report() -> None:
        while not finished.wait(PROGRESS_INTERVAL_S):
            say(f"setup:   {time.monotonic() - start:4.0f} s  {Progress.latest[:80]}")

    say(f"setup: {title}")
    Progress.latest = ""
    threading.Thread(target=report, daemon=True).start()
    try:
        yield
    finally:
        finished.set()


def run(command: Command, cwd: Path | None = None, env: Mapping[str, str] | None = None,
        keep_locks: bool = True) -> str:
    """Run a tool and return its stdout and stderr; if it fails, raise the end of them.

    The tool inherits our locks, so a build that outlives us still keeps others out.
    """
    lines = []
    try:
        process = subprocess.Popen(
            command, cwd=cwd, env=environment(env), close_fds=not keep_locks, errors="replace",
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    except OSError as error:
        raise Error(f"cannot run {command[0]}: {error.strerror}") from error
    with process:
        for line in process.stdout or ():
            lines.append(line)
            Progress.latest = line.strip()
    if process.returncode:
        shown = shlex.join(map(str, command))
        raise Error(f"this command failed with status {process.returncode}: {shown[:400]}\n"
                    + "".join(lines[-FAILURE_LINES:]).rstrip())
    return "".join(lines)


@functools.cache
def architecture() -> str:
    return run(["dpkg", "--print-architecture"]).strip()


def cross_compiler(arch: Arch = ARM64) -> list[str]:
    """The packages that provide a guest's gcc, by its full name, with its C library."""
    if arch.triplet.startswith(f"{os.uname().machine}-"):
        return ["gcc", "libc6-dev"]
    return [f"gcc-{arch.triplet}", f"libc6-dev-{arch.debian}-cross"]


def missing_packages(packages: Iterable[str]) -> list[str]:
    wanted = sorted(set(packages))
    query = subprocess.run(["dpkg-query", "-W", "-f", "${db:Status-Status} ${Package}\n", *wanted],
                           env=environment(), capture_output=True, text=True, check=False)
    present = query.stdout.splitlines()
    return [package for package in wanted if f"installed {package}" not in present]


def install(packages: Iterable[str]) -> None:
    """Install those of the packages that the host lacks."""
    missing = missing_packages(packages)
    if not missing:
        return
    apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-y",
           "-o", "DPkg::Lock::Timeout=600", "--no-install-recommends"]
    if os.geteuid():
        if missing_packages(["sudo"]):
            raise Error(f"there is no sudo; as root, run: apt-get install {' '.join(missing)}")
        apt.insert(0, "sudo")
    with step(f"installing {' '.join(missing)}"):
        try:
            run([*apt, "install", *missing], keep_locks=False)
        except Error:
            # The package lists are absent or out of date. An unrelated source may fail to update.
            with contextlib.suppress(Error):
                run([*apt, "update"], keep_locks=False)
            run([*apt, "install", *missing], keep_locks=False)
