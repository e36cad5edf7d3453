# SPDX-License-Identifier: GPL-2.0-only
"""What an init sequence does to a panel, as far as its wiring depends on that."""

from typing import NamedTuple

SOFT_RESET, SLEEP_IN, SLEEP_OUT, DISPLAY_OFF, DISPLAY_ON = 0x01, 0x10, 0x11, 0x28, 0x29


class Dialect(NamedTuple):
    """The types of a sequence's records."""

    commands: tuple[int, ...]
    doubtful: tuple[int, ...]  # a panel may take these for commands
    others: tuple[int, ...]
    command_bytes: int | None  # how many of a record's bytes are commands; None for all


DSI = Dialect((0x05, 0x15, 0x39), (0x03, 0x13, 0x23, 0x29, 0x07, 0x0a, 0x22, 0x32), (), 1)
DBI = Dialect((0x00,), (), (0x01, 0x02), None)


def wakes_panel(sequence: bytes, dialect: Dialect) -> bool:
    """Whether an init sequence leaves the panel awake and on, beyond doubt."""
    awake = on = False
    while len(sequence) > 3 and sequence[0] in dialect.commands + dialect.doubtful + dialect.others:
        kind, length = sequence[0], sequence[2]
        payload, sequence = sequence[3:3 + length], sequence[3 + length:]
        if len(payload) < length or kind in dialect.others:
            continue
        plain = kind in dialect.commands and length == 1
        for command in payload[:dialect.command_bytes]:
            awake = (plain and command == SLEEP_OUT) or (
                awake and command not in (SOFT_RESET, SLEEP_IN))
            on = (plain and command == DISPLAY_ON) or (
                on and command not in (SOFT_RESET, DISPLAY_OFF))
    return awake and on
