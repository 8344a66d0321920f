import pytest

pytest.register_assert_rewrite("support")

WORST_RATIOS = pytest.StashKey[dict]()


@pytest.fixture
def record_ratio(request):
    """Keeps the worst ratio of true error to claimed error, for the end of the run."""
    worst = request.config.stash.setdefault(WORST_RATIOS, {})

    def record(stage, kernel, ratio):
        ratios = worst.setdefault(stage, {})
        ratios[kernel] = max(ratios.get(kernel, 0), ratio)

    return record


def pytest_terminal_summary(terminalreporter, config):
    for stage, ratios in config.stash.get(WORST_RATIOS, {}).items():
        listed = ", ".join(f"{kernel} {ratio:.2f}" for kernel, ratio in ratios.items())
        terminalreporter.write_line(f"Worst true error over claimed error, {stage}: {listed}")
