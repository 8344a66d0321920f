import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("support")

# The same examples on every run and machine: a failure is never a matter of luck.
settings.register_profile(
    "gate",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("gate")


def pytest_terminal_summary(terminalreporter):
    """The worst ratio of true error to claimed error that any test of a kernel recorded."""
    worst = {}
    for report in terminalreporter.getreports("passed"):
        for stage, kernel, ratio in (v for key, v in report.user_properties if key == "ratio"):
            ratios = worst.setdefault(stage, {})
            ratios[kernel] = max(ratios.get(kernel, 0), ratio)
    for stage, ratios in sorted(worst.items()):
        listed = ", ".join(f"{kernel} {ratio:.3f}" for kernel, ratio in sorted(ratios.items()))
        terminalreporter.write_line(f"Worst true error over claimed error, {stage}: {listed}")
