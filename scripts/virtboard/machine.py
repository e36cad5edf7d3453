# SPDX-License-Identifier: GPL-2.0-only
"""Booting a board, running one command on it, and telling how that went."""

import dataclasses
import json
import os
import re
import select
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

from . import (boards, bootloader, cache, devicetree, driver, guest, host, kernels, panel, qemu,
               supplements, zimage)
from .options import Options

TIMED_OUT = 124
CRASHED = 125
POWER_OFF_S = 60
TERMINATE_S = 10

PACKAGES = ["cpp", "device-tree-compiler", "kmod"]
KERNEL_ARGUMENTS = [
    "loglevel=7", "printk.devkmsg=on", "panic=-1", "no_console_suspend",
    "vt.global_cursor_default=0", "consoleblank=0",
    "iomem=relaxed",  # /dev/mem reaches registers that a driver has claimed
    "cma=64M",  # as the 64-bit kernels have it
    "cpuidle.off=1",  # the timer that would wake a sleeping CPU is not modelled
    # The rest only shortens the boot.
    "nokaslr", "mitigations=off", "cryptomgr.notests", "audit=0", "ipv6.disable=1",
    "initcall_blacklist=crypto_kdf108_init,init_encrypted,jent_mod_init,"
    "load_system_certificate_list",
]


@dataclass(frozen=True)
class Result:
    status: int  # the command's, or TIMED_OUT or CRASHED
    failure: str  # what happened to the guest; empty if it ran the command and powered off
    output: str  # the command's stdout and stderr
    console: str
    violations: list[str]
    out: Path

    def snapshot(self, name: str = "final") -> dict[str, Any]:
        """The JSON that `vboard-snap NAME` saved."""
        state: dict[str, Any] = json.loads((self.out / f"{name}.json").read_text())
        return state


class OutputDecoder:
    """What vboard-run sends: the command's output with 0xff doubled, then 0xff, 0, its status."""

    def __init__(self) -> None:
        self.pending = b""
        self.status: int | None = None

    def feed(self, data: bytes) -> bytes:
        data = self.pending + data
        match = re.match(rb"((?:[^\xff]++|\xff[^\0])*+)(?:\xff\0(.))?", data, re.DOTALL)
        assert match
        if match[2]:
            self.status = match[2][0]
        self.pending = data[match.end():]
        return match[1].replace(b"\xff\xff", b"\xff")


def kernel_of(options: Options) -> str:
    return kernels.built_for(options.kernel, boards.get(options.board).arch)


def kernel_image(options: Options) -> Path:
    board, image = boards.get(options.board), kernels.get(kernel_of(options)).image
    if board.arch == host.ARMHF and board.memory_address:
        return zimage.moved(image, board.memory_address)
    return image


def built_modules(options: Options, tree: devicetree.Tree) -> list[Path]:
    """The modules of a run that do not come with the kernel."""
    kernel = kernel_of(options)
    board = boards.get(options.board)
    directories = [supplements.providers(kernel, board.providers)] if board.providers else []
    if options.driver == "rkdrm":
        directories.append(driver.modules(kernel))
    elif any(name in tree.fitted for name in board.debian_lacks):
        directories += (supplements.newest_in_tree_driver() if board.newest_tree
                        else [supplements.in_tree_driver_in_full(kernel)])
    return [path for directory in directories for path in sorted(directory.glob("*.ko"))]


def qemu_command(options: Options, tree: devicetree.Tree, initramfs: str) -> list[str | Path]:
    """QEMU runs in the output directory, which spares its name QEMU's option syntax."""
    board = boards.get(options.board)
    machine = [board.name, "out-dir=.", f"panels={'+'.join(sorted(tree.fitted))}",
               *(["bootloader=replay"] if options.logo else []),
               *(["bootloader=record"] if options.records else []),
               *(f"{name}-wiring={'+'.join(words)}"
                 for name, words in tree.fitted.items() if words)]
    arguments = [f"console={board.console},1500000",
                 f"earlycon=uart8250,mmio32,{board.console_address:#x}",
                 *KERNEL_ARGUMENTS, options.append]
    return ["setpriv", "--pdeathsig", "TERM", qemu.binary(), "-M", ",".join(machine),
            "-smp", str(options.cpus), "-m", str(options.memory),
            "-kernel", kernel_image(options), "-dtb", "board.dtb",
            "-initrd", initramfs, "-append", " ".join(arguments).strip(),
            *(["-icount", "shift=0,sleep=off"] if options.icount else []),
            "-nodefaults", "-display", "none", "-no-reboot",
            "-serial", "file:console.log", "-serial", "file:/dev/stdout"]


def relay(stream: IO[bytes], sinks: list[IO[bytes]], decoder: OutputDecoder,
          timeout: float) -> bool:
    """Pass the command's output on until QEMU exits. Return False if time runs out first."""
    deadline = time.monotonic() + timeout
    while (left := deadline - time.monotonic()) > 0 and select.select([stream], [], [], left)[0]:
        data = os.read(stream.fileno(), 65536)
        if not data:
            return True
        data = decoder.feed(data)
        for sink in sinks:
            sink.write(data)
            sink.flush()
        if decoder.status is not None:
            deadline = time.monotonic() + POWER_OFF_S
    return False


def stop(process: subprocess.Popen[bytes]) -> None:
    process.terminate()  # lets the models write final.json
    try:
        process.wait(TERMINATE_S)
    except subprocess.TimeoutExpired:
        process.kill()


def diagnose(options: Options, status: int | None, in_time: bool, console: str,
             emulator: str) -> tuple[int, str]:
    """The exit status of the run, and what went wrong with the guest."""
    when = "" if status is None else f" while powering off (the command's status was {status})"
    if panic := re.search(r"Kernel panic - .*", console):
        return CRASHED, f"the guest crashed{when}: {panic[0]}"
    if not in_time and status is not None:
        return TIMED_OUT, f"the guest hung{when}"
    if not in_time:
        stage = "the command" if "vboard: running the command" in console else "the boot"
        return TIMED_OUT, f"{stage} did not finish within {options.timeout:g} s (see --timeout)"
    if emulator:
        return CRASHED, emulator
    if status is None:
        return CRASHED, "the guest stopped or restarted before the command had finished"
    return status, ""


def run(options: Options, echo: IO[bytes] | None = None) -> Result:
    """Boot a board and run the command, copying its output to `echo` as it comes.

    Bad input and failed builds raise Error. What goes wrong in the guest is in the Result.
    """
    options.check()
    host.install(PACKAGES + host.cross_compiler(boards.get(options.board).arch))
    tree = devicetree.build(options)
    if options.logo:
        recording = bootloader.record(options, boot)
        blob, arguments = bootloader.start(options, tree, recording)
        tree = tree._replace(blob=blob)
        options = dataclasses.replace(options, append=f"{arguments} {options.append}")
    return boot(options, tree, echo)


def boot(options: Options, tree: devicetree.Tree, echo: IO[bytes] | None = None) -> Result:
    board = boards.get(options.board)
    kernel = kernel_of(options)
    own_files = guest.run_layer(options, tree.lights)
    modules = guest.modules_layer(kernel, built_modules(options, tree))
    for compatibles in tree.compatibles:
        if not panel.is_described(compatibles) and not guest.has_driver(modules, compatibles):
            host.say(f"vboard: warning: the {options.kernel} kernel has no module for the panel "
                     + ", ".join(compatibles))

    out = Path(options.out).absolute()
    cache.write_atomically(out / "board.dtb", tree.blob)
    (out / "final.json").unlink(missing_ok=True)
    (out / "console.log").write_bytes(b"")
    decoder = OutputDecoder()
    with (tempfile.TemporaryFile() as initramfs, tempfile.TemporaryFile() as complaints,
          (out / "output.log").open("wb") as log):
        initramfs.writelines([guest.programs_layer(board.arch).read_bytes(), modules.read_bytes(),
                              own_files])
        initramfs.flush()
        command = qemu_command(options, tree, f"/dev/fd/{initramfs.fileno()}")
        with subprocess.Popen(command, cwd=out, env=host.environment(), stdin=subprocess.DEVNULL,
                              stdout=subprocess.PIPE, stderr=complaints,
                              pass_fds=[initramfs.fileno()]) as process:
            assert process.stdout
            in_time = False
            try:
                in_time = relay(process.stdout, [log, echo] if echo else [log], decoder,
                                options.timeout)
            finally:
                if not in_time:
                    stop(process)
        complaints.seek(0)
        emulator = complaints.read().decode(errors="replace").strip()[-2000:]

    console = (out / "console.log").read_bytes().replace(b"\r", b"")
    cache.write_atomically(out / "console.log", console)
    status, failure = diagnose(
        options, decoder.status, in_time, console.decode(errors="replace"),
        f"QEMU failed with status {process.returncode}: {emulator}" if process.returncode else "")
    final = out / "final.json"
    return Result(status, failure, (out / "output.log").read_bytes().decode(errors="replace"),
                  console.decode(errors="replace"),
                  json.loads(final.read_text())["violations"] if final.exists() else [], out)
