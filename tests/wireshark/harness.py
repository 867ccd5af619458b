# SPDX-License-Identifier: GPL-2.0-or-later
"""Runs the real tshark with the plugin of this build, and reports in TAP."""

import atexit
import json
import os
import shutil
import subprocess
import sys
import tempfile
import traceback
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

SOURCE = Path(os.environ["G_TEST_SRCDIR"])
BUILD = Path(os.environ["G_TEST_BUILDDIR"])
PLUGIN = BUILD / "plugins/wireshark/simlens.so"
SIMLENS = BUILD / "analyser/simlens"
NOBODY = 65534
TIMEOUT = 120

# A tree of `tshark -T json`. Keys repeat, so it is a list of pairs.
Tree = list[tuple[str, Any]]


class Skip(Exception):
    """The test cannot run here, for the reason given."""


def output_of(*command: str | Path) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


@cache
def scratch() -> Path:
    """A folder that `nobody` can read, which the build folder may not be."""
    os.umask(0o022)
    folder = Path(tempfile.mkdtemp(prefix="simlens-plugin-"))
    atexit.register(shutil.rmtree, folder)
    folder.chmod(0o755)
    return folder


def readable(path: Path) -> Path:
    return Path(shutil.copyfile(path, scratch() / path.name))


@cache
def home(with_plugin: bool) -> Path:
    folder = scratch() / ("home" if with_plugin else "bare-home")
    folder.mkdir()
    if with_plugin:
        subprocess.run(
            [SOURCE / "scripts/install-plugin", "--personal", "--from", BUILD],
            env={"PATH": os.environ["PATH"], "HOME": str(folder)},
            check=True,
            stdout=subprocess.DEVNULL,
        )
    return folder


@cache
def sanitizer_environment() -> dict[str, str]:
    """A plugin that was built with ASan needs its runtime in tshark from the start."""
    lines = output_of("ldd", SIMLENS).splitlines()
    runtimes = [line.split()[2] for line in lines if "libasan" in line]
    if not runtimes:
        return {}
    return {
        "LD_PRELOAD": runtimes[0],
        # tshark leaks a little by itself, so one test compares leaks with and without the plugin.
        "ASAN_OPTIONS": "detect_leaks=0",
        "UBSAN_OPTIONS": "halt_on_error=1:print_stacktrace=1",
        "G_SLICE": "always-malloc",
        "WIRESHARK_DEBUG_WMEM_OVERRIDE": "simple",
    }


def start_options(with_plugin: bool = True, **variables: str) -> dict[str, Any]:
    environment = {
        "PATH": os.environ["PATH"],
        "HOME": str(home(with_plugin)),
        "LANG": "C.UTF-8",
        # Keeps out a simlens.so that is installed for the system.
        "WIRESHARK_PLUGIN_DIR": str(home(False)),
        "WIRESHARK_ABORT_ON_DISSECTOR_BUG": "1",
        **sanitizer_environment(),
        **variables,
    }
    # As root, tshark ignores personal plugins.
    user = {"user": NOBODY, "group": NOBODY, "extra_groups": []} if os.geteuid() == 0 else {}
    return {"env": environment, "cwd": scratch(), **user}


def run(
    *arguments: str | Path, with_plugin: bool = True, **variables: str
) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        ["tshark", *arguments],
        check=False,
        capture_output=True,
        encoding="utf-8",
        timeout=TIMEOUT,
        **start_options(with_plugin, **variables),
    )


def tshark(*arguments: str | Path, with_plugin: bool = True) -> str:
    """The output of a run that must have nothing to complain of."""
    result = run(*arguments, with_plugin=with_plugin)
    assert result.returncode == 0 and not result.stderr, (arguments, result.stderr[:4000])
    return result.stdout


def table(
    capture: Path, fields: list[str], *options: str, with_plugin: bool = True
) -> list[list[str]]:
    """A row for each frame. A field that repeats has `|` between its values."""
    columns = [word for field in fields for word in ("-e", field)]
    arguments = ["-r", str(capture), *options, "-T", "fields", "-E", "aggregator=|", *columns]
    text = tshark(*arguments, with_plugin=with_plugin)
    return [line.split("\t") for line in text.split("\n")[:-1]]


def walk(tree: Tree) -> Iterator[tuple[str, Any]]:
    """Every item that has a value, in the order of the tree."""
    for name, value in tree:
        if isinstance(value, list) and all(isinstance(pair, tuple) for pair in value):
            yield from walk(value)
        else:
            yield name, value


def items_by_frame(capture: Path, *options: str) -> dict[int, Tree]:
    text = tshark("-r", capture, *options, "-T", "json", "-J", "frame simlens")
    frames = [list(walk(packet)) for packet in json.loads(text, object_pairs_hook=list)]
    return {
        int(dict(items)["frame.number"]): [item for item in items if item[0].startswith("simlens.")]
        for items in frames
    }


def assert_equal(actual: object, expected: object, where: object = "") -> None:
    assert actual == expected, f"{where}\n     got {actual!r}\nexpected {expected!r}"


def tests_in(names: dict[str, Any]) -> dict[str, Callable[[], None]]:
    return {name[5:]: test for name, test in names.items() if name.startswith("test_")}


def main(tests: dict[str, Callable[[], None]], needs_tshark: bool = True) -> None:
    """Runs the tests, or those that the command line names."""
    if needs_tshark and not shutil.which("tshark"):
        print("1..0 # SKIP tshark is not installed")
        return

    chosen = [name for name in tests if name in sys.argv[1:] or not sys.argv[1:]]
    failed = False
    print(f"1..{len(chosen)}")
    for number, name in enumerate(chosen, 1):
        try:
            tests[name]()
            print(f"ok {number} {name}", flush=True)
        except Skip as reason:
            print(f"ok {number} {name} # SKIP {reason}", flush=True)
        except AssertionError:
            traceback.print_exc()
            print(f"not ok {number} {name}", flush=True)
            failed = True
    sys.exit(failed)
