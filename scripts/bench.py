#!/usr/bin/env python3
"""Times dist/lib beside the system's llvmpipe, in turns on a private Xvfb, and prints Markdown tables."""

import argparse
import os
import re
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from chart import Bar, chart
from xvfb import x_server

PROJECT = Path(__file__).resolve().parent.parent
PARTS = ["scenes", "transfer", "start", "threads", "growth"]
GLMARK2 = {
    "build": "use-vbo=true",
    "texture": "texture-filter=mipmap",
    "shading": "shading=phong",
    "bump": "bump-render=normals",
    "desktop": "effect=blur:windows=4",
    "ideas": "speed=duration",
    "jellyfish": "show-fps=false",
    "shadow": "show-fps=false",
    "refract": "show-fps=false",
    "loop": "fragment-steps=5:fragment-uniform=true",
}
# Of 255, in the mean over all channels. Edges, filters and texture compressors differ a little.
PICTURE_TOLERANCE = 4

Environment = dict[str, str]


@dataclass(frozen=True)
class Run:
    rate: float
    peak_mib: float | None = None


@dataclass(frozen=True)
class Comparison:
    theirs: Run
    ours: Run
    ratio: float


def output_of(command: list[str], environment: Environment) -> str:
    done = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        sys.exit(f"{' '.join(command)} failed: {done.stderr}")
    return done.stdout


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_head(*titles: str) -> None:
    print()
    print_row(*titles)
    print_row("---", *["---:"] * (len(titles) - 1))


def median_run(runs: Iterable[Run]) -> Run:
    ordered = sorted(runs, key=lambda run: run.rate)
    return ordered[len(ordered) // 2]


@dataclass(frozen=True)
class Bench:
    programs: Path
    theirs: Environment
    ours: Environment
    seconds: float
    rounds: int

    def scene(self, name: str, environment: Environment, seconds: float | None = None, scale: int = 1) -> Run:
        arguments = [name, str(self.seconds if seconds is None else seconds), str(scale)]
        rate, kib = output_of([str(self.programs / "scenes"), *arguments], environment).split()
        return Run(float(rate), int(kib) / 1024)

    def glmark2(self, name: str, environment: Environment) -> Run:
        output = output_of(["glmark2", "-b", f"{name}:{GLMARK2[name]}:duration={self.seconds}"], environment)
        return Run(1000 / float(re.findall(r"FrameTime: ([\d.]+)", output)[-1]))

    def compare(self, first: Callable[[], Run], second: Callable[[], Run]) -> Comparison:
        pairs = [(first(), second()) for _ in range(self.rounds)]
        ratio = statistics.median(ours.rate / theirs.rate for theirs, ours in pairs)
        return Comparison(median_run(pair[0] for pair in pairs), median_run(pair[1] for pair in pairs), ratio)

    def check_picture(self, name: str) -> None:
        def picture(environment: Environment) -> bytes:
            with tempfile.NamedTemporaryFile() as file:
                output_of([str(self.programs / "scenes"), name, "0", "1", file.name], environment)
                return file.read()[::7]

        theirs, ours = picture(self.theirs), picture(self.ours)
        difference = statistics.fmean(abs(a - b) for a, b in zip(theirs, ours, strict=True))
        if difference > PICTURE_TOLERANCE:
            sys.exit(f"{name}: the pictures differ by {difference:.1f} of 255 in the mean")

    def scenes(self, wanted: str) -> list[Bar]:
        listed = [line.split() for line in output_of([str(self.programs / "scenes")], self.ours).splitlines()]
        bars = []
        print_head("Scene", "llvmpipe, frames/s", "relicgl, frames/s", "Ratio", "llvmpipe, MiB", "relicgl, MiB")
        for group, name in [*listed, *(["glmark2", name] for name in GLMARK2)]:
            label = f"glmark2 {name}" if group == "glmark2" else name
            if wanted not in f"{group} {name}":
                continue
            if group != "glmark2":
                self.check_picture(name)
            run = self.glmark2 if group == "glmark2" else self.scene
            result = self.compare(partial(run, name, self.theirs), partial(run, name, self.ours))
            memory = (f"{side.peak_mib:.0f}" if side.peak_mib else "" for side in (result.theirs, result.ours))
            print_row(label, f"{result.theirs.rate:.0f}", f"{result.ours.rate:.0f}", f"{result.ratio:.1f}", *memory)
            bars.append(Bar(group, label, result.ratio))
        print()
        for group in dict.fromkeys(bar.group for bar in bars):
            ratios = [bar.ratio for bar in bars if bar.group == group]
            print(f"{group}: geometric mean {statistics.geometric_mean(ratios):.2f}, lowest {min(ratios):.2f}")
        return bars

    def transfer(self) -> None:
        def rates(environment: Environment) -> dict[str, list[float]]:
            lines = output_of([str(self.programs / "transfer")], environment).splitlines()
            return {name: list(map(float, numbers)) for name, *numbers in (line.split("\t") for line in lines)}

        # The program names no library but libGL, which in Mesa lacks the OSMesa functions.
        theirs = rates(self.theirs | {"LD_PRELOAD": "libOSMesa.so.8"})
        print_head("Mpixels/s", "Upload", "Ratio", "Against memcpy", "Download", "Ratio")
        for name, (up, down, copy) in rates(self.ours).items():
            their_up, their_down, _ = theirs[name]
            print_row(
                name, f"{up:.0f}", f"{up / their_up:.1f}", f"{up / copy:.2f}", f"{down:.0f}", f"{down / their_down:.1f}"
            )

    def start(self) -> None:
        result = self.compare(*(partial(self.scene, "square", side, 0) for side in (self.theirs, self.ours)))
        print_head("First frame", "ms", "MiB")
        for name, run in (("llvmpipe", result.theirs), ("relicgl", result.ours)):
            print_row(name, f"{1000 / run.rate:.0f}", f"{run.peak_mib:.1f}")

    def threads(self) -> None:
        """Amdahl's law gives the serial share."""
        count = len(os.sched_getaffinity(0))
        print_head("Scene", f"{count} threads against 1", "Serial share")
        for name in ("light-map", "shader", "sprites", "stencil-shadows", "mesh") if count > 1 else ():
            one, every = (partial(self.scene, name, self.ours | {"RELICGL_THREADS": str(n)}) for n in (1, count))
            gain = self.compare(one, every).ratio
            print_row(name, f"{gain:.2f}", f"{max(0, (count / gain - 1) / (count - 1)):.0%}")

    def growth(self) -> None:
        print_head("Ten times the", "Time grows by", "MiB before", "MiB after")
        for what, name in (("triangles", "mesh"), ("draws", "objects"), ("pixels", "alpha-test")):
            result = self.compare(*(partial(self.scene, name, self.ours, scale=scale) for scale in (1, 10)))
            print_row(what, f"{1 / result.ratio:.1f}", f"{result.theirs.peak_mib:.0f}", f"{result.ours.peak_mib:.0f}")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--programs", type=Path, required=True, help="the folder of the programs built from benches/")
    parser.add_argument("--library", type=Path, default=PROJECT / "dist/lib", help="the folder with libGL.so.1")
    parser.add_argument("--part", action="append", choices=PARTS, dest="parts", help="run this part; all by default")
    parser.add_argument(
        "--match", default="", metavar="TEXT", help="run only the scenes whose group or name holds TEXT"
    )
    parser.add_argument("--seconds", type=float, default=1, help="the length of one run")
    parser.add_argument("--rounds", type=int, default=3, help="the pairs of runs, of which the median counts")
    parser.add_argument("--chart", type=Path, default=PROJECT / "dist/bench.svg", help="where the chart goes")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    parts = arguments.parts or PARTS
    with x_server() as display:
        common = os.environ | {"DISPLAY": display}
        theirs = common | {"LIBGL_ALWAYS_SOFTWARE": "1", "GALLIUM_DRIVER": "llvmpipe", "vblank_mode": "0"}
        ours = common | {"LD_LIBRARY_PATH": str(arguments.library.resolve())}
        for environment in (theirs, ours):
            print(*re.findall(r"OpenGL (?:renderer|version) string: (.*)", output_of(["glxinfo", "-B"], environment)))
        bench = Bench(arguments.programs, theirs, ours, arguments.seconds, arguments.rounds)
        if "scenes" in parts and (bars := bench.scenes(arguments.match)):
            arguments.chart.write_text(chart("Frame rate, as a multiple of llvmpipe's", bars))
            print(f"The chart is in {arguments.chart}")
        for part in (bench.transfer, bench.start, bench.threads, bench.growth):
            if part.__name__ in parts:
                part()


if __name__ == "__main__":
    main()
