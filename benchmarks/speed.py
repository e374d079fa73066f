"""A build against the import floor, and how it grows with the job."""

import tempfile
from pathlib import Path

from harness import REPORTGEN, ROOT, measure, report

TOWER = ROOT / "projects" / "office-tower.yaml"
MOST = {"office-tower": 0.8, "industrial-shed": 1.6, "bridge-deck": 2.5}
"""The target of each example, in times the floor."""
SITE = "project: {title: Growth}\nsite: {zone: 3, altitude: 0, coast_distance: 20 km}\n"


def heights(count: int) -> str:
    return f"heights: [{', '.join(f'{(i + 1) * 200 / count:g}' for i in range(count))}]"


def pairs(count: int) -> str:
    listed = (f"{{name: p{i}, first: {{y: {i + 1}, z: {20 + i}}}, second: {{z: 20}}}}" for i in range(count))
    return f"esdu: {{heights: [20], frequencies: [0.1, 0.5], pairs: [{', '.join(listed)}]}}"


def structures(count: int) -> str:
    shed = "type: building, width: 12, height: 8, roof: {type: duopitch, pitch: 15}"
    return "structures:\n" + "".join(f"  - {{name: s{i}, length: {20 + i}, {shed}}}\n" for i in range(count))


def main() -> None:
    build = [*REPORTGEN, "build", TOWER]
    examples = {name: [*REPORTGEN, "build", TOWER.with_stem(name)] for name in MOST}
    costs = measure({**examples, "json": [*build, "--format", "json"], "help": [*REPORTGEN, "--help"]})
    floor = costs["floor"].seconds
    report("The import floor", floor, unit="s")
    for name, most in MOST.items():
        report(f"{name}, default formats / floor", costs[name].seconds / floor, most)
    report("office-tower, default formats, memory", costs["office-tower"].megabytes, 300, "MB")
    report("office-tower, --format json / floor", costs["json"].seconds / floor, 0.3)
    report("--help / floor", costs["help"].seconds / floor, 0.25)
    with tempfile.TemporaryDirectory() as folder:
        for section, count in ((heights, 50), (pairs, 4), (structures, 2)):
            work = {}
            for size in (count, 10 * count):
                path = Path(folder, f"{size}.yaml")
                path.write_text(SITE + section(size), encoding="utf-8")
                work[str(size)] = [*REPORTGEN, "build", path]
            _, few, many = measure(work, runs=3).values()
            what = f"{10 * count} {section.__name__} / {count}"
            report(f"{what}, time", many.seconds / few.seconds, 10)
            report(f"{what}, memory", many.megabytes / few.megabytes, 10)


if __name__ == "__main__":
    main()
