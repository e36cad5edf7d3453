# SPDX-License-Identifier: GPL-2.0-only
"""Users' device tree files, however they were saved, as clean preprocessed text."""

import codecs
import re
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

from . import host
from .host import Error

MAX_FILE_BYTES = 2 << 20
MAX_EXPANDED_BYTES = 8 << 20
MAX_TOOL_MEMORY = 512 << 20
MAX_TOOL_SECONDS = 10

BYTE_ORDER_MARKS = [(codecs.BOM_UTF32_LE, "utf-32"), (codecs.BOM_UTF32_BE, "utf-32"),
                    (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16")]
STRING = r'"(?:[^"\\\n]|\\.)*+"'
# What copying from a web page or a PDF, or an old editor, leaves behind.
TYPOGRAPHY = str.maketrans({"\u201c": '"', "\u201d": '"', "\ufeff": None, "\u200b": None,
                            "\x1a": None})
LEXEMES = re.compile(rf"{STRING}|//[^\n]*|/\*.*?(?:\*/|\Z)|[^\S\n\t ]", re.DOTALL)


def read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise Error(f"{path}: {error.strerror}") from error
    if len(data) > MAX_FILE_BYTES:
        raise Error(f"{path}: larger than the limit of {MAX_FILE_BYTES >> 20} MiB")
    return data


def encodings(data: bytes) -> list[str]:
    for mark, encoding in BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return [encoding]
    if data.count(0) > len(data) // 8:
        return ["utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"]
    # Only comments hold anything but ASCII, so a wrong guess costs nothing.
    return ["utf-8", "latin-1"]


def decode(data: bytes, filename: str) -> str:
    for encoding in encodings(data):
        try:
            decoded = data.decode(encoding).rstrip("\0")
        except UnicodeError:
            continue
        if "\0" not in decoded:
            return re.sub(r"\r+\n|\r", "\n", decoded).translate(TYPOGRAPHY)
    raise Error(f"{filename}: not a text file: it has NUL bytes or broken UTF-16")


def clean(data: bytes, filename: str) -> str:
    """The file without comments or unusual spaces, each line where it was."""
    def replace(match: re.Match[str]) -> str:
        lexeme = match[0]
        if lexeme.startswith("/*") and not lexeme.endswith("*/", 2):
            line = match.string.count("\n", 0, match.start()) + 1
            raise Error(f"{filename}:{line}: this comment never ends")
        return lexeme if lexeme.startswith('"') else " " + "\n" * lexeme.count("\n")

    return LEXEMES.sub(replace, decode(data, filename))


def line_marker(filename: str, line: int = 1) -> str:
    """A line that makes cpp and dtc report errors in the user's own file."""
    escaped = re.sub(r'["\\]', r"\\\g<0>", filename).replace("\n", " ")
    return f'# {line} "{escaped}"\n'


def tool(command: host.Command, source: bytes, subject: str) -> bytes:
    """Run a filter on users' text, within limits that no real file comes near."""
    limits = ["prlimit", f"--as={MAX_TOOL_MEMORY}", f"--fsize={MAX_EXPANDED_BYTES}", "--core=0",
              "timeout", str(MAX_TOOL_SECONDS)]
    with tempfile.TemporaryFile() as output:
        result = subprocess.run([*limits, *command], input=source, stdout=output,
                                stderr=subprocess.PIPE, env=host.environment(), check=False)
        output.seek(0)
        produced = output.read()
    if not result.returncode:
        return produced
    complaint = result.stderr.decode(errors="replace").strip()
    if len(produced) >= MAX_EXPANDED_BYTES or not complaint or "out of memory" in complaint:
        raise Error(f"{subject}: expands past the limit of {MAX_EXPANDED_BYTES >> 20} MiB "
                    f"or {MAX_TOOL_SECONDS} s")
    lines = [line.removeprefix("Error: ")[:300] for line in complaint.splitlines()
             if not line.startswith(("FATAL ERROR: Unable to parse", "ERROR: Input tree"))]
    raise Error("\n".join(lines[:10]) or complaint)


def preprocess(source: str, filename: str, directories: Sequence[Path],
               headers: Sequence[str] = ()) -> str:
    command = ["cpp", "-nostdinc", "-undef", "-w", "-D__DTS__", "-x", "assembler-with-cpp",
               "-fno-diagnostics-show-caret", "-ftrack-macro-expansion=0", "-Wfatal-errors",
               *(f"-I{directory.absolute()}" for directory in directories)]
    # In this mode cpp copies a bare marker without heeding it, and loses the name at an #include.
    prologue = ("".join(f"#include <{header}>\n" for header in headers)
                + "#line" + line_marker(filename).removeprefix("#"))
    expanded = tool(command, f"{prologue}{source}\n".encode(errors="replace"), filename)
    return expanded.decode(errors="replace")
