# SPDX-License-Identifier: GPL-2.0-only
"""The structure of preprocessed device tree source. Values stay text: dtc judges them."""

import bisect
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from .fdt import MAX_DEPTH
from .host import Error
from .text import STRING, line_marker

MARKER = r'^# (\d+) "((?:[^"\\\n]|\\.)*)"[ \d]*$'
NAME = r"(?:&\{[^}\s]*\}|&?[\w,.+*#?@-]+|/)"
SPACE = re.compile(r"[\s;]*")
IGNORED = re.compile(r"/(?:dts-v1|plugin|omit-if-no-ref)/|/memreserve/[^;]*")
DELETION = re.compile(rf"/delete-(property|node)/\s*({NAME})\s*;", re.ASCII)
STATEMENT = re.compile(rf"((?:\w++:\s*)*+)({NAME})\s*([={{;])", re.ASCII)
# A value ends at ";". Any of "={}" outside an expression or a path means that it was forgotten.
VALUE = re.compile(r"(?:&\{[^}\s]*\}|[=!<>]=|[^;={}])*+")


class Place(NamedTuple):
    filename: str
    line: int

    def __str__(self) -> str:
        return f"{self.filename}:{self.line}"


class Property(NamedTuple):
    value: str | None
    place: Place

    def code(self) -> str:
        """The value without its strings."""
        return mask(self.value or "")

    def strings(self) -> list[str]:
        return [string[1:-1] for string in re.findall(STRING, self.value or "")]


@dataclass(eq=False)
class Node:
    name: str
    place: Place
    labels: list[str] = field(default_factory=list)
    properties: dict[str, Property] = field(default_factory=dict)
    children: dict[str, "Node"] = field(default_factory=dict)

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children.values():
            yield from child.walk()

    def strings(self, name: str) -> list[str]:
        return self.properties[name].strings() if name in self.properties else []

    def property_source(self) -> str:
        return "".join(
            f"\n{line_marker(*place)}{name}{'' if value is None else ' =' + value};"
            for name, (value, place) in self.properties.items())

    def source(self) -> str:
        labels = "".join(f"{label}: " for label in self.labels)
        children = "".join(child.source() for child in self.children.values())
        return (f"\n{line_marker(*self.place)}{labels}{self.name} {{"
                f"{self.property_source()}{children}\n}};")


def mask(source: str) -> str:
    """Blank out strings and line markers, leaving every other character in its place."""
    return re.sub(f"{MARKER}|{STRING}",
                  lambda match: ('"' if match[0][0] == '"' else " ") * len(match[0]),
                  source, flags=re.MULTILINE)


class Parser:
    """Merges repeated nodes and references to labels, as dtc does."""

    def __init__(self, source: str, filename: str) -> None:
        self.source = line_marker(filename) + source
        self.code = mask(self.source)
        self.markers = list(re.finditer(MARKER, self.source, re.MULTILINE))
        self.newlines = [match.start() for match in re.finditer("\n", self.source)]
        self.labels: dict[str, Node] = {}
        self.at = 0

    def place(self) -> Place:
        marker = self.markers[bisect.bisect(self.markers, self.at, key=lambda m: m.start()) - 1]
        lines = (bisect.bisect_left(self.newlines, self.at)
                 - bisect.bisect(self.newlines, marker.end()))
        return Place(re.sub(r"\\(.)", r"\1", marker[2]), int(marker[1]) + lines)

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self.code, self.at)
        if match:
            self.at = match.end()
        return match

    def body(self, node: Node, depth: int, opened: Place) -> None:
        if depth > MAX_DEPTH:
            raise Error(f"{opened}: nodes are nested deeper than the limit of {MAX_DEPTH}")
        while self.take(SPACE) and self.at < len(self.code):
            place = self.place()
            if self.code[self.at] == "}":
                if not depth:
                    raise Error(f"{place}: this '}}' closes no node")
                self.at += 1
                return
            if self.take(IGNORED):
                continue
            if match := self.take(DELETION):
                self.delete(node, match[1], match[2])
            elif not (match := self.take(STATEMENT)):
                found = self.source[self.at:self.at + 40].partition("\n")[0]
                raise Error(f"{place}: expected a property or a node, found {found!r}")
            elif match[3] == "{":
                child = self.child(node, match[2], re.findall(r"\w+", match[1]), place)
                self.body(child, depth + 1, place)
            else:
                value = self.value(match[2], place) if match[3] == "=" else None
                node.properties[match[2]] = Property(value, place)
        if depth:
            raise Error(f"{opened}: the file ends before the '}};' of {node.name}")

    def value(self, name: str, place: Place) -> str:
        start = self.at
        self.take(VALUE)
        if not self.code.startswith(";", self.at):
            raise Error(f"{place}: the value of {name} does not end with ';'")
        self.at += 1
        return self.source[start:self.at - 1]

    def child(self, parent: Node, name: str, labels: list[str], place: Place) -> Node:
        node = self.labels.get(name[1:]) if name.startswith("&") else None
        node = node or parent.children.setdefault(name, Node(name, place))
        for label in labels:
            if self.labels.get(label) is not node:
                self.labels[label] = node
                node.labels.append(label)
        return node

    def delete(self, node: Node, kind: str, name: str) -> None:
        if kind == "property":
            node.properties.pop(name, None)
        elif not name.startswith("&"):
            node.children.pop(name, None)
        elif doomed := self.labels.pop(name[1:], None):
            for parent in node.walk():
                if parent.children.get(doomed.name) is doomed:
                    del parent.children[doomed.name]


def parse(source: str, filename: str) -> Node:
    """A nameless node that holds all that stands at the top of the file."""
    top = Node("", Place(filename, 1))
    Parser(source, filename).body(top, 0, top.place)
    if any(depth > MAX_DEPTH for depth in depths(top)):
        raise Error(f"{filename}: nodes are nested deeper than the limit of {MAX_DEPTH}")
    return top


def depths(top: Node) -> Iterator[int]:
    """Each level that has nodes. References can nest a tree deeper than its text."""
    level, depth = [top], 0
    while level:
        yield depth
        level, depth = [child for node in level for child in node.children.values()], depth + 1
