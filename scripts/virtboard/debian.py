# SPDX-License-Identifier: GPL-2.0-only
"""Debian packages of any release and architecture, fetched without touching the host's apt."""

import json
import re
import shutil
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

from . import cache, host

SUITES = {
    "bookworm": ("bookworm", "bookworm-updates", "bookworm-security"),
    "trixie": ("trixie", "trixie-backports"),
}
KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg"
SOURCE = "source"


class Pin(NamedTuple):
    """One version of one package. `arch` may be SOURCE."""

    release: str
    arch: str
    package: str
    version: str


class DownloadError(host.Error):
    pass


def host_mirror(security: bool) -> str:
    """The mirror that the host gets Debian 12, or its security updates, from."""
    suffix = "-security" if security else ""
    suites = [name + suffix for name in ("bookworm", "oldstable", "stable")]
    # The origin is known only once the host has fetched its lists.
    for selection in ("Origin: Debian", "--no-release-info"):
        targets = host.run(["apt-get", "indextargets", "--format", "$(RELEASE) $(REPO_URI)",
                            "Component: main", selection])
        for line in targets.splitlines():
            suite, _, uri = line.partition(" ")
            if suite in suites and not uri.startswith("cdrom:"):
                return uri
    raise host.Error(f"apt on this machine has no source for Debian's bookworm{suffix}; add one")


class Archive:
    """A private apt state for one release and architecture, in which nothing is installed."""

    def __init__(self, release: str, arch: str) -> None:
        self.release = release
        self.arch = arch
        self.name = f"{release}-{arch}"
        self.state = cache.root() / "apt" / self.name

    def apt(self, tool: str, *arguments: str, cwd: Path | None = None) -> str:
        with cache.lock(f"apt-{self.name}"):
            if not (self.state / cache.COMPLETE).exists():
                self.update()
            return host.run([tool, "-c", self.state / "apt.conf", *arguments], cwd=cwd)

    def update(self) -> None:
        for directory in ("lists/partial", "archives/partial", "empty"):
            (self.state / directory).mkdir(parents=True, exist_ok=True)
        (self.state / "status").touch()
        kind, target = ("deb-src", "Sources") if self.arch == SOURCE else ("deb", "Packages")
        (self.state / "sources.list").write_text("".join(
            f"{kind} [signed-by={KEYRING} target={target}] "
            f"{host_mirror(suite.endswith('-security'))} {suite} main\n"
            for suite in SUITES[self.release]))
        arch = host.architecture() if self.arch == SOURCE else self.arch
        (self.state / "apt.conf").write_text(f"""\
#clear APT::Update;
#clear APT::Architectures;
#clear APT::Default-Release;
APT::Architecture "{arch}";
APT::Architectures {{ "{arch}"; }};
APT::Install-Recommends "false";
Acquire::Retries "3";
Dir::State "{self.state}";
Dir::State::status "{self.state}/status";
Dir::Cache "{self.state}";
Dir::Cache::pkgcache "pkgcache.bin";
Dir::Etc::sourcelist "{self.state}/sources.list";
Dir::Etc::sourceparts "{self.state}/empty";
Dir::Etc::preferences "{self.state}/empty/none";
Dir::Etc::preferencesparts "{self.state}/empty";
""")
        with host.step(f"reading Debian's package lists ({self.release}, {self.arch})"):
            host.run(["apt-get", "-c", self.state / "apt.conf", "--error-on=any", "update"])
        (self.state / cache.COMPLETE).touch()

    def record(self, package: str) -> dict[str, str]:
        """The fields of the highest version of a package, backports included."""
        query = ["showsrc", "--only-source"] if self.arch == SOURCE else ["show"]
        best: dict[str, str] = {}
        for stanza in self.apt("apt-cache", *query, package).split("\n\n"):
            fields = dict(re.findall(r"^(\S+): (.*)$", stanza, re.MULTILINE))
            if "Version" in fields and (not best or newer(fields["Version"], best["Version"])):
                best = fields
        if not best:
            raise host.Error(f"Debian's {self.release} has no {package} for {self.arch}")
        return best

    def pin(self, package: str) -> Pin:
        return Pin(self.release, self.arch, package, self.record(package)["Version"])

    def dependencies(self, package: str, pattern: str) -> list[str]:
        """Those direct dependencies of a package whose names match."""
        fields = self.record(package)
        names = re.findall(r"(?:^|[,|] )([^\s,:]+)", fields.get("Depends", ""))
        return [name for name in names if re.fullmatch(pattern, name)]

    def closure(self, packages: Iterable[str]) -> list[Pin]:
        """These packages and all that they depend on."""
        plan = self.apt("apt-get", "--simulate", "install", *packages)
        return sorted(Pin(self.release, self.arch, package, version) for package, version
                      in re.findall(r"^Inst (\S+) \((\S+)", plan, re.MULTILINE))


def newer(version: str, than: str) -> bool:
    try:
        host.run(["dpkg", "--compare-versions", version, "gt", than])
    except host.Error:
        return False
    return True


def download(pins: list[Pin], directory: Path) -> None:
    for release, arch in sorted({(pin.release, pin.arch) for pin in pins}):
        verb = ["source", "--download-only", "--only-source"] if arch == SOURCE else ["download"]
        wanted = [f"{pin.package}={pin.version}" for pin in pins if pin[:2] == (release, arch)]
        try:
            Archive(release, arch).apt("apt-get", *verb, *wanted, cwd=directory)
        except host.Error as error:
            raise DownloadError(str(error)) from error


def unpack(downloads: Path, into: Path, pattern: str = "*.deb") -> None:
    for package in sorted(downloads.glob(pattern)):
        host.run(["dpkg-deb", "-x", package, into])


def forget_lists() -> None:
    for marker in (cache.root() / "apt").glob(f"*/{cache.COMPLETE}"):
        marker.unlink(missing_ok=True)


def refresh() -> None:
    """Make the next use of each package look for its current version."""
    forget_lists()
    shutil.rmtree(cache.root() / "pins", ignore_errors=True)


def entry(name: str, title: str, recipe: object, resolve: Callable[[], list[Pin]],
          build: Callable[[Path, Path], None]) -> Path:
    """A cache entry made from packages by build(directory of downloads, entry).

    The versions that resolve() picks are remembered, so a warm run needs no network.
    `recipe` stands for what the two functions do, and must change when that does.
    """
    remembered = cache.root() / "pins" / f"{name}-{cache.key(recipe)}.json"

    def attempt() -> Path:
        if not remembered.exists():
            cache.write_atomically(remembered, json.dumps(resolve()).encode())
        pins = [Pin(*fields) for fields in json.loads(remembered.read_text())]

        def fetch_and_build(path: Path) -> None:
            with host.step(title), tempfile.TemporaryDirectory(dir=path) as downloads:
                download(pins, Path(downloads))
                build(Path(downloads), path)

        return cache.entry(name, (recipe, pins), fetch_and_build)

    try:
        return attempt()
    except DownloadError:
        host.say("setup: a download failed; looking for a newer version")
        forget_lists()
        remembered.unlink(missing_ok=True)
        return attempt()
