# SPDX-License-Identifier: GPL-2.0-only
"""The command line of scripts/vboard."""

import argparse
import re
import shlex
import sys
from pathlib import Path

from . import boards, host, kernels, machine, words
from .options import BACKLIGHTS, DRIVERS, EXTRAS, LOGOS, Options

BAD_INPUT = 2
INTERRUPTED = 130
SHOWN_VIOLATIONS = 10
KERNEL_REPORT = re.compile(r"\] ((?:Internal error|BUG|WARNING): .*)")


def addition(argument: str) -> tuple[Path, str]:
    source, _, target = argument.rpartition(":")
    if not source or not target:
        raise argparse.ArgumentTypeError(f"{argument!r} is not HOST:GUEST")
    return Path(source), target


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(prog="scripts/vboard", description="Virtual Rockchip boards.")
    actions = top.add_subparsers(dest="action", required=True)
    actions.add_parser("list", help="list the boards")
    run = actions.add_parser(
        "run", help="boot a board and run a command on it", allow_abbrev=False,
        argument_default=argparse.SUPPRESS,
        usage="%(prog)s --board NAME --out DIR [options] -- 'shell command'",
        epilog="--output, --panel, --port, --backlight and --wiring repeat, and pair up in order.")
    flag = run.add_argument
    flag("--board", required=True, metavar="NAME", help="see 'vboard list'")
    flag("--out", required=True, type=Path, metavar="DIR", help="where pictures and logs go")
    flag("--output", dest="outputs", action="append", metavar="NAME",
         help="see 'vboard list'; default: the first that suits the panel")
    flag("--panel", dest="panels", action="append", metavar="FILE",
         help="a panel node, or a compatible that one of the kernel's drivers knows")
    flag("--port", dest="ports", action="append", type=int, metavar="N",
         help="the video port that feeds the output")
    flag("--backlight", dest="backlights", action="append", choices=BACKLIGHTS)
    flag("--wiring", dest="wirings", action="append", metavar="WORDS",
         help="joined by '+': " + "; on ".join(
             [", ".join(words.COMMON),
              *(f"{name} also {', '.join(more)}"
                for name, more in words.BY_INTERFACE.items() if more)]))
    flag("--overlay", dest="overlays", action="append", type=Path, metavar="FILE",
         help="a .dtso or .dtbo; repeatable")
    flag("--dtsi", dest="dtsis", action="append", type=Path, metavar="FILE",
         help="source to append to the board's; repeatable")
    flag("--dtb", type=Path, metavar="FILE", help="a whole device tree instead of the board's")
    flag("--kernel", choices=kernels.NAMES, help=f"default {Options.kernel}")
    flag("--driver", choices=DRIVERS, help=f"default {Options.driver}")
    flag("--logo", choices=LOGOS, help="a bootloader leaves the displays running")
    flag("--logo-driver", choices=DRIVERS,
         help=f"whose register accesses the bootloader repeats; default {Options.logo_driver}")
    flag("--logo-panel", dest="logo_panels", action="append", metavar="FILE",
         help="what that driver gets in place of --panel")
    flag("--no-load", dest="load", action="store_false", help="leave the display driver unloaded")
    flag("--add", action="append", type=addition, metavar="HOST:GUEST",
         help="a file or directory for the guest; repeatable")
    flag("--with", dest="extras", action="append", choices=EXTRAS,
         help="clients: Weston, mpv and GStreamer in the guest")
    flag("--timeout", type=float, metavar="S", help=f"default {Options.timeout}")
    flag("--append", action="append", metavar="ARGUMENTS", help="for the kernel's command line")
    flag("--icount", action="store_true",
         help="count instructions: each takes 1 ns of the guest's time, and idle time is skipped")
    flag("--cpus", type=int, metavar="N", help=f"default {Options.cpus}")
    flag("--memory", type=int, metavar="MIB", help=f"default {Options.memory}")
    flag("command", nargs="+", help="a shell command, or a program and its arguments")
    return top


def parse(argv: list[str]) -> Options | None:
    """The options of a run, or None for `list`."""
    fields = vars(parser().parse_args(argv))
    if fields.pop("action") == "list":
        return None
    words = argv[argv.index("--") + 1:] if "--" in argv[:-1] else fields["command"]
    fields["command"] = words[0] if len(words) == 1 else shlex.join(words)
    fields["append"] = " ".join(fields.get("append", []))
    return Options(**fields)


def report(result: machine.Result) -> None:
    for violation in result.violations[:SHOWN_VIOLATIONS]:
        host.say(f"vboard: warning: violation: {violation}")
    if len(result.violations) > SHOWN_VIOLATIONS:
        host.say(f"vboard: warning: more violations are in {result.out}/final.json")
    if complaint := KERNEL_REPORT.search(result.console):
        host.say(f"vboard: warning: the kernel reported: {complaint[1]}")
    if result.failure:
        host.say(f"vboard: {result.failure}\nvboard: the kernel's log is {result.out}/console.log")


def main(argv: list[str]) -> int:
    options = parse(argv)
    if not options:
        for board in boards.BOARDS:
            print(f"{board.name:8} {board.summary}: "
                  + ", ".join(output.name for output in board.outputs))
        return 0
    try:
        with open(sys.stdout.fileno(), "wb", buffering=0, closefd=False) as stdout:
            result = machine.run(options, stdout)
    except (host.Error, OSError) as error:
        host.say(f"vboard: {error}")
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    report(result)
    return result.status
