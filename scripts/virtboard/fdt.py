# SPDX-License-Identifier: GPL-2.0-only
"""Reads and writes compiled device trees."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field

from .host import Error

MAGIC = b"\xd0\x0d\xfe\xed"
MAX_DEPTH = 32
BEGIN_NODE, END_NODE, PROPERTY, NOP, END = 1, 2, 3, 4, 9


@dataclass(eq=False)
class Node:
    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def cells(self, name: str) -> list[int]:
        data = self.properties.get(name, b"")
        return [int.from_bytes(data[at:at + 4], "big") for at in range(0, len(data) - 3, 4)]

    def strings(self, name: str) -> list[str]:
        return self.properties.get(name, b"").decode(errors="replace").split("\0")[:-1]

    def enabled(self) -> bool:
        return self.strings("status") in ([], ["okay"], ["ok"])

    def child(self, name: str) -> "Node | None":
        return next((child for child in self.children if child.name == name), None)

    def labelled(self, label: str) -> "Node | None":
        """The node of this tree with that label."""
        symbols = self.child("__symbols__")
        paths = symbols.strings(label) if symbols else []
        node = self if paths else None
        for name in "".join(paths).split("/")[1:]:
            node = node.child(name) if node else None
        return node

    def path_to(self, node: "Node") -> list["Node"]:
        """The nodes from this one down to that one."""
        if node is self:
            return [self]
        return next(([self, *path] for child in self.children if (path := child.path_to(node))), [])

    def at(self, address: int) -> "Node | None":
        """The first node below this one with that unit address."""
        return next((node for node in self.walk() if node.name.endswith(f"@{address:x}")), None)

    def target(self, node: "Node", name: str) -> "Node | None":
        """The node below this one that a property of `node` points to."""
        phandle = node.cells(name)[:1]
        return next((other for other in self.walk()
                     if phandle and other.cells("phandle") == phandle), None)


def parse(blob: bytes, filename: str) -> Node:
    if not blob.startswith(MAGIC):
        raise Error(f"{filename}: not a compiled device tree (dtc -O dtb makes one)")
    try:
        return parse_structure(blob)
    except (struct.error, ValueError, IndexError) as error:
        raise Error(f"{filename}: the device tree is cut short, damaged or nested more than "
                    f"{MAX_DEPTH} deep") from error


def parse_structure(blob: bytes) -> Node:
    def string(start: int) -> str:
        return blob[start:blob.index(0, start)].decode("latin-1")

    size, at, names = struct.unpack_from(">III", blob, 4)
    if size > len(blob):
        raise ValueError("cut short")
    stack = [Node("")]
    while len(stack) <= MAX_DEPTH + 1:
        token, = struct.unpack_from(">I", blob, at)
        at += 4
        if token == BEGIN_NODE:
            node = Node(string(at))
            at += len(node.name) + 1
            stack[-1].children.append(node)
            stack.append(node)
        elif token == END_NODE:
            stack.pop()
        elif token == PROPERTY:
            length, name = struct.unpack_from(">II", blob, at)
            stack[-1].properties[string(names + name)] = blob[at + 8:at + 8 + length]
            at += 8 + length
        elif token == END:
            return stack[0].children[0]
        elif token != NOP:
            raise ValueError("unknown token")
        at += -at % 4
    raise ValueError("too deep")


def cells(*values: int) -> bytes:
    return struct.pack(f">{len(values)}I", *values)


def string(value: str) -> bytes:
    return value.encode() + b"\0"


def pack(root: Node) -> bytes:
    """The tree, without the reservations that a header can have."""
    names = bytearray()
    offsets: dict[str, int] = {}

    def padded(data: bytes) -> bytes:
        return data + bytes(-len(data) % 4)

    def packed(node: Node) -> Iterator[bytes]:
        yield cells(BEGIN_NODE) + padded(node.name.encode("latin-1") + b"\0")
        for name, value in node.properties.items():
            if offsets.setdefault(name, len(names)) == len(names):
                names.extend(name.encode("latin-1") + b"\0")
            yield cells(PROPERTY, len(value), offsets[name]) + padded(value)
        for child in node.children:
            yield from packed(child)
        yield cells(END_NODE)

    structure = b"".join(packed(root)) + cells(END)
    header, start = 40, 56
    end = start + len(structure)
    return (MAGIC + cells(end + len(names), start, end, header, 17, 16, 0, len(names),
                          len(structure)) + bytes(start - header) + structure + names)
