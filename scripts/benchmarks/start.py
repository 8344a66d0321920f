"""What the benchmark measures in new processes: import, first calls and memory."""

import subprocess
import sys

import decimal_strict
from benchmarks.cases import EXTENDED, ROOTS, SPECIAL, TRANSCENDENTAL
from benchmarks.report import print_table

CASES = TRANSCENDENTAL + ROOTS + EXTENDED + SPECIAL


def in_new_process(setup: str, timed: str) -> float:
    """The best of five times, in milliseconds."""
    code = (
        f"import time\n{setup}\nstart = time.perf_counter()\n{timed}\n"
        "print(1000 * (time.perf_counter() - start))"
    )
    return min(float(subprocess.check_output([sys.executable, "-c", code])) for _ in range(5))


def report_start_up() -> list[str]:
    classes = [name for name in decimal_strict.__all__ if name[0].isupper() and name[1:].isdigit()]
    first_calls = []
    for cls in classes:
        for case in CASES:
            x = "1.7" if case.name == "acosh" else "0.7"
            setup = f"from decimal_strict import {cls}\nx, y = {cls}('{x}'), {cls}(3)"
            first_calls.append((in_new_process(setup, case.ours), f"{cls} `{case.name}`"))
    importing = in_new_process("", "import decimal_strict")
    slowest, name = max(first_calls)
    print("### Start-up: milliseconds in a new process\n")
    setup = "from decimal_strict import D1232\nx = D1232('0.7', 1232)"
    longest = max(in_new_process(setup, f"x.{each}()") for each in ("exp", "ln", "sin", "atan"))
    rows = [
        ["Import", f"{importing:.1f}"],
        [f"Slowest first call at a default scale ({name})", f"{slowest:.1f}"],
        ["Slowest first call at 1,232 places", f"{longest:.1f}"],
    ]
    print_table(["", "Time"], rows)
    return ["import"] * (importing > 30) + ["first call"] * (max(slowest, longest) > 50)


def report_memory() -> list[str]:
    """Runs every function at enough scales to build every table."""
    calls = "; ".join(case.ours for case in CASES if case.name != "acosh")
    code = f"""
import resource
from decimal_strict import D1232
def resident():
    return int(open("/proc/self/statm").read().split()[1]) * resource.getpagesize()
before = resident()
for scale in range(1, 1232, 7):
    x, y = D1232("0.7", scale), D1232(3, scale)
    {calls}
print((resident() - before) / 1e6)
"""
    megabytes = float(subprocess.check_output([sys.executable, "-c", code]))
    print(f"With every table built, the process has grown by {megabytes:.1f} MB.\n")
    return ["memory"] * (megabytes > 32)
