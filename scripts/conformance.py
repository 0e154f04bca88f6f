#!/usr/bin/env python3
"""Runs the tests that conformance/*.txt name, from Debian's piglit package, on dist/lib.

A skip is a failure. The run fails if a test does that is not in conformance/known-failures.
"""

import argparse
import ast
import gzip
import os
import queue
import re
import shlex
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from xvfb import x_server

PROJECT = Path(__file__).resolve().parent.parent
LISTS = PROJECT / "conformance"
PIGLIT = Path(os.environ.get("PIGLIT_DIR") or f"/usr/lib/{sysconfig.get_config_var('MULTIARCH')}/piglit")

ENVIRONMENT = {
    "LD_LIBRARY_PATH": str(PROJECT / "dist/lib"),
    "RELICGL_STRICT": "1",
    "PIGLIT_SOURCE_DIR": str(PIGLIT),
    # If a test reached the system's library after all, it would find no driver there.
    "__GLX_VENDOR_LIBRARY_NAME": "none",
    "__EGL_VENDOR_LIBRARY_FILENAMES": os.devnull,
}


@dataclass(frozen=True)
class Test:
    name: str
    command: list[str]
    environment: dict[str, str]

    @classmethod
    def from_profile(cls, entry: ElementTree.Element) -> "Test":
        options = {option.attrib["name"]: option.attrib["value"] for option in entry.findall("option")}
        match entry.attrib["type"]:
            case "asm_parser":
                words = ["asmparsertest", *(ast.literal_eval(options[key]) for key in ("type_", "filename"))]
            case "gl" | "shader":
                words = [*ast.literal_eval(options["command"]), "-auto"]
            case _:
                words = ast.literal_eval(options["command"])
        program, *arguments = words
        paths = [str(PIGLIT / word) if word.startswith(("tests/", "generated_tests/")) else word for word in arguments]
        environment = {variable.attrib["name"]: variable.attrib["value"] for variable in entry.iter("env")}
        environment["PIGLIT_PLATFORM"] = "x11_egl" if "glx" in options.get("exclude_platforms", "") else "glx"
        return cls(entry.attrib["name"], [str(PIGLIT / "bin" / program), *paths], environment)

    def run(self, display: str, seconds: float) -> "Outcome":
        with tempfile.TemporaryDirectory() as scratch:
            try:
                process = subprocess.run(
                    self.command,
                    cwd=scratch,
                    env=os.environ | ENVIRONMENT | self.environment | {"DISPLAY": display},
                    stdin=subprocess.DEVNULL,
                    stdout=subprocess.PIPE,
                    stderr=subprocess.STDOUT,
                    errors="replace",
                    timeout=seconds,
                    check=False,
                )
            except subprocess.TimeoutExpired:
                return Outcome(self, "timeout", "")
        return Outcome(self, verdict(process.returncode, process.stdout), process.stdout)


@dataclass(frozen=True)
class Outcome:
    test: Test
    verdict: str
    output: str


def verdict(status: int, output: str) -> str:
    if status < 0:
        return "crash"
    reported: str = ["fail", *re.findall(r'PIGLIT: \{"result": "(\w+)"', output)][-1]
    has_failed_part = status != 0 or re.search(r'"subtest": \{.*: "fail"', output)
    return "fail" if reported == "pass" and has_failed_part else reported


def read_names(path: Path) -> list[str]:
    return [line for line in path.read_text().splitlines() if line and not line.startswith("#")]


def read_profiles() -> dict[str, ElementTree.Element]:
    entries: dict[str, ElementTree.Element] = {}
    for profile in ("opengl", "shader", "glslparser"):
        with gzip.open(PIGLIT / "tests" / f"{profile}.xml.gz") as file:
            entries |= {entry.attrib["name"]: entry for entry in ElementTree.parse(file).getroot()}
    return entries


def run_all(tests: list[Test], seconds: float) -> Iterator[Outcome]:
    """Gives each running test a server to itself, since their windows would cover each other."""
    workers = len(os.sched_getaffinity(0))
    idle_displays: queue.SimpleQueue[str] = queue.SimpleQueue()

    def run(test: Test) -> Outcome:
        display = idle_displays.get()
        try:
            return test.run(display, seconds)
        finally:
            idle_displays.put(display)

    with ExitStack() as servers, ThreadPoolExecutor(workers) as pool:
        for _ in range(workers):
            idle_displays.put(servers.enter_context(x_server()))
        yield from pool.map(run, tests)


def parse_arguments() -> argparse.Namespace:
    names = sorted(path.stem for path in LISTS.glob("*.txt"))
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--list", action="append", choices=names, dest="lists", help="run this list; all by default")
    parser.add_argument("--match", default="", metavar="TEXT", help="run only the tests whose name holds TEXT")
    parser.add_argument("--sample", type=int, metavar="N", help="run at most N tests of each list, evenly spread")
    parser.add_argument("--timeout", type=float, default=120, metavar="SECONDS", help="the limit for one test")
    parser.add_argument("--verbose", action="store_true", help="show each failure's command and output")
    arguments = parser.parse_args()
    if arguments.sample is not None and arguments.sample < 1:
        parser.error("--sample must be at least 1")
    arguments.lists = arguments.lists or names
    return arguments


def pick(names: list[str], most: int | None) -> list[str]:
    count = min(most or len(names), len(names))
    return [names[index * len(names) // count] for index in range(count)]


def main() -> int:
    arguments = parse_arguments()
    if not (PROJECT / "dist/lib/libGL.so.1").exists() or not PIGLIT.is_dir():
        sys.exit(f"this needs dist/lib and {PIGLIT}: run `make conformance`")
    entries, known_failures = read_profiles(), set(read_names(LISTS / "known-failures"))
    passed = failed = excused = 0
    for list_name in arguments.lists:
        names = [name for name in read_names(LISTS / f"{list_name}.txt") if arguments.match in name]
        tests = [Test.from_profile(entries[name]) for name in pick(names, arguments.sample)]
        passed_before = passed
        for outcome in run_all(tests, arguments.timeout) if tests else []:
            name = outcome.test.name
            if outcome.verdict == "pass":
                passed += 1
                if name in known_failures:
                    print(f"passes now, so take it out of known-failures: {name}")
            elif name in known_failures:
                excused += 1
            else:
                failed += 1
                print(f"{outcome.verdict:8}{name}", flush=True)
                if arguments.verbose:
                    print(shlex.join(outcome.test.command), outcome.output[-3000:], sep="\n")
        print(f"{list_name}: {passed - passed_before}/{len(tests)}", flush=True)
    if excused:
        print(f"{excused} known failures")
    print(f"piglit: {passed} passed, {failed} failed")
    return 0 if passed and not failed else 1


if __name__ == "__main__":
    sys.exit(main())
