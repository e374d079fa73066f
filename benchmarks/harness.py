"""Timing whole processes side by side, so that only ratios from one run are ever compared."""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FLOOR = [sys.executable, "-c", "import matplotlib.figure, numpy, jinja2, yaml, typst"]
REPORTGEN = [shutil.which("reportgen", path=Path(sys.executable).parent) or "reportgen"]
RUNS = int(os.environ.get("RUNS", "7"))
Command = Sequence[str | Path]
# The floor's libraries run from bytecode, as an installed reportgen does. So must a checkout, once warmed up.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float
    """Peak resident memory of the largest process; NaN on Windows."""


def once(command: Command, status: int = 0) -> Cost:
    """Run in an empty folder, which is also where a build's output goes."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log)
        megabytes = float("nan")
        if hasattr(os, "wait4"):
            _, ending, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(ending)
            megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
        process.wait()
        seconds = time.perf_counter() - start
        if process.returncode != status:
            log.seek(0)
            raise SystemExit(
                f"{command} ended with {process.returncode}:\n{log.read().decode(errors='replace')}"
            )
    return Cost(seconds, megabytes)


def measure(
    work: Mapping[str, Command | Callable[[], Cost]], runs: int = RUNS, status: int = 0
) -> dict[str, Cost]:
    """Medians of interleaved runs after one to warm up, with the import floor under ``floor``."""
    jobs = {"floor": FLOOR, **work}
    costs: dict[str, list[Cost]] = {name: [] for name in jobs}
    for _ in range(runs + 1):
        for name, job in jobs.items():
            costs[name].append(job() if callable(job) else once(job, 0 if job is FLOOR else status))
    return {
        name: Cost(statistics.median(c.seconds for c in found[1:]), max(c.megabytes for c in found[1:]))
        for name, found in costs.items()
    }


def report(what: str, figure: float, most: float | None = None, unit: str = "x") -> None:
    """One line of results, with its target where it has one."""
    verdict = "" if most is None else f"  (at most {most:g}: {'met' if figure <= most else 'MISSED'})"
    print(f"{what:<66}{figure:>8.{0 if figure >= 100 else 2}f} {unit}{verdict}", flush=True)
