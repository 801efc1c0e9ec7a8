"""`make bench`: times each job in a scratch workbook, and prints the table of docs/performance.md."""

import compileall
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import chain, count, takewhile
from pathlib import Path
from statistics import median

import loadpath
import psutil
from loadpath.report.running.kernels import cores
from loadpath.workbook import STOCK, chapters_of

from scripts.export import write_export
from scripts.tower import gridded_tower, tower, wide_frames

RUNS = 3
_PAUSE = 4
"""Seconds between saves."""
Row = tuple[str, str, str]
_EXPORT = """
import sys, json, pathlib
from loadpath.report.assemble import assemble
from loadpath.workbook import chapters_of
building, folder = map(pathlib.Path, sys.argv[1:])
project = json.loads(pathlib.Path("reports/butler/.loadpath.json").read_text())["project"]
project |= {"date": "", "extract": False}
notebooks = [(chapter, (folder / chapter.path.name).read_bytes()) for chapter in chapters_of(building)]
(folder / "plain.pdf").write_bytes(assemble(building, notebooks, project, folder, "").pdf)
"""


def run(book: Path, *arguments: str | Path) -> None:
    path = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    subprocess.run(
        [sys.executable, *map(str, arguments)], cwd=book, env=os.environ | path, check=True, capture_output=True
    )


def seconds(job: Callable[[], object], before: Callable[[], object] = lambda: None, runs: int = RUNS) -> float:
    times = []
    for _ in range(runs):
        before()
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return median(times)


def baseline(book: Path) -> None:
    """The same notebooks run in turn by the plain papermill command, and then exported."""
    building, folder = book / "data" / "butler" / "building.yaml", book / "plain"
    folder.mkdir(exist_ok=True)
    for chapter in chapters_of(building):
        run(book, "-m", "papermill", chapter.path, folder / chapter.path.name, "-p", "building", building)
    run(book, "-c", _EXPORT, building, folder)


def peak_megabytes(book: Path, *arguments: str) -> float:
    """Of the build and its kernels together, sampled in a run of its own."""
    command = [sys.executable, "-m", "loadpath", *arguments]
    process, peak = psutil.Popen(command, cwd=book, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL), 0
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
        time.sleep(0.05)
    return peak / 1e6


def replacing(path: Path, old: str, new: Callable[[int], str]) -> Callable[[], object]:
    """An edit that differs each time."""
    text, numbers = path.read_text(encoding="utf-8"), count(1)
    assert old in text
    return lambda: path.write_text(text.replace(old, new(next(numbers)), 1), encoding="utf-8")


def watched(book: Path, edits: dict[str, Callable[[], object]]) -> dict[str, float]:
    """The seconds from each kind of save until the PDF is in place."""
    command = [sys.executable, "-m", "loadpath", "report", "butler", "--watch", "--port", "0"]
    with subprocess.Popen(command, cwd=book, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:

        def built(edit: Callable[[], object]) -> None:
            assert process.stdout
            edit()
            lines = [*takewhile(lambda line: not line.startswith("Watching"), process.stdout)]
            assert any(line.startswith(("Wrote", "Up to date")) for line in lines), lines

        try:
            built(lambda: None)
            return {name: seconds(partial(built, edit), partial(time.sleep, _PAUSE)) for name, edit in edits.items()}
        finally:
            process.terminate()


def sweep(building: Path) -> float:
    speeds = count(90)
    loadpath.analyze(building)
    return seconds(lambda: loadpath.analyze(building, {"wind.speed": next(speeds)}), runs=11)


def _command(book: Path, *arguments: str) -> Callable[[], None]:
    return lambda: run(book, "-m", "loadpath", *arguments)


def of_butler(book: Path, full: float) -> Iterator[Row]:
    butler, plain = book / "data" / "butler", seconds(lambda: baseline(book), runs=1)
    yield "Baseline: plain papermill, then export", f"{plain:.1f} s", ""
    yield "Butler, cold", f"{full:.1f} s, {plain / full:.1f} times as fast", "9.7 times"
    yield "Nothing changed", f"{seconds(_command(book, 'report', 'butler')):.2f} s", "1 s"
    imports = seconds(lambda: run(book, "-c", "import numpy, pydantic"), runs=7)
    for name, target in (("butler", "3 times"), ("butler_spot", ""), ("fourplex", "")):
        check = seconds(_command(book, "check", name))
        yield f"`loadpath check {name}`", f"{check:.2f} s, {check / imports:.0f} times `import numpy, pydantic`", target
    for name, target in (("butler", "50 ms"), ("butler_spot", ""), ("fourplex", "")):
        yield f"`loadpath.analyze` of {name}, in a sweep", f"{1000 * sweep(book / 'data' / name):.0f} ms", target
    edits = {
        "the narrative": replacing(butler / "narrative.md", "tower", lambda n: f"tower{' wing' * n}"),
        "the wind speed": replacing(butler / "building.yaml", "speed: 90", lambda n: f"speed: {90 + n}"),
        "a chapter of your own": replacing(book / "notebooks" / "40_wind.ipynb", "# Wind", lambda n: f"# Wind {n}"),
    }
    for (name, time_taken), target in zip(watched(book, edits).items(), ("15%", "35%", "30%"), strict=True):
        yield f"`--watch`: a save of {name}", f"{time_taken:.1f} s, {time_taken / full:.0%} of a cold build", target
    shutil.copy(STOCK / "notebooks" / "40_wind.ipynb", book / "notebooks")


def of_large_jobs(book: Path, full: float) -> Iterator[Row]:
    for title, name, other, words, target in (
        ("Twenty frames of 100 stories and 20 bays", "wide", "narrow", "2 bays", "8 times"),
        ("Tower", "tower", "tower_bare", "no members", "2 times"),
        ("Tower on a grid", "gridded", "gridded_bare", "no members", "2 times"),
    ):
        whole, less = (seconds(_command(book, "check", own)) for own in (name, other))
        yield f"{title}: `check`", f"{whole:.1f} s, {whole / less:.1f} times that with {words}", target
    report = "report", "tower", "--force"
    large = seconds(_command(book, *report), runs=1)
    yield "Tower: report", f"{large:.1f} s, {large / full:.1f} times Butler's", "4 times"
    yield "Tower: peak memory, all processes", f"{peak_megabytes(book, *report):.0f} MB", "1,000 MB"
    for kind in ("xlsx", "csv"):
        size, check = write_export(book / "data" / kind, kind) / 1e6, _command(book, "check", kind)
        measured = f"{seconds(check, runs=1):.1f} s, {peak_megabytes(book, 'check', kind):.0f} MB"
        yield f"`check` with a {size:.0f} MB export, {kind}", measured, "Seconds"


def main() -> None:
    compileall.compile_dir(Path(loadpath.__file__).parent, quiet=1)
    print(f"{cores()} cores, {platform.machine()}, {platform.system()}, Python {platform.python_version()}\n")
    print("| Job | Measured | Target |\n|---|---|---|")
    buildings = {"narrow": wide_frames(2), "wide": wide_frames(20)}
    for name, text in (("tower", tower), ("gridded", gridded_tower)):
        buildings |= {name: text(), f"{name}_bare": text(members=False)}
    with tempfile.TemporaryDirectory() as folder:
        book = Path(folder)
        for name in ("notebooks", "templates", "data/butler", "data/fourplex"):
            shutil.copytree(STOCK / name, book / name)
        spot = shutil.copytree(book / "data" / "butler", book / "data" / "butler_spot") / "building.yaml"
        spot.write_text(spot.read_text(encoding="utf-8") + "members: {check: false}\n", encoding="utf-8")
        for name, content in buildings.items():
            (book / "data" / name).mkdir()
            (book / "data" / name / "building.yaml").write_text(content, encoding="utf-8")
        _command(book, "report", "butler")()
        full = seconds(_command(book, "report", "butler", "--force"))
        for row in chain(of_butler(book, full), of_large_jobs(book, full)):
            print(f"| {' | '.join(row)} |", flush=True)


if __name__ == "__main__":
    main()
