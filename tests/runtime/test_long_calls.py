"""A long call lets other threads run, stops on Ctrl-C, and leaves the library usable."""

import signal
import subprocess
import sys
import threading
import time
from decimal import Decimal

import pytest

import decimal_strict as ds
from floating_support import quiet

sends_signals = pytest.mark.skipif(sys.platform == "win32", reason="sends a POSIX signal")


@pytest.mark.parametrize(
    "call",
    [
        lambda: ds.ln("3.1", prec=300_000),
        lambda: ds.exp("900000.1", scale=0),
        lambda: ds.pow(3, 2_000_000, scale=0),
        lambda: ds.sin("1e900000"),
        lambda: ds.D38(2).pow("1." + "0" * 400_000 + "1", ds.RoundingMode.FLOOR),
        lambda: ds.gamma("0.7", prec=4000),
    ],
    ids=["precision", "large result", "exact result", "large angle", "long operand", "long sum"],
)
def test_other_threads_run(call):
    """No thread is made to give up the GIL, so this one runs only while the call releases it."""
    turns, turns_seen = [], []

    def work():
        while len(turns) <= 10 and len(turns_seen) < 100:
            call()
            turns_seen.append(len(turns))

    worker, interval = threading.Thread(target=work), sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        worker.start()
        while worker.is_alive():
            time.sleep(0.001)
            turns.append(None)
    finally:
        sys.setswitchinterval(interval)
    assert turns_seen[-1] > 10


# Time is the process's own, so that a busy machine cannot fail the test.
INTERRUPTED = """
import decimal, signal, time
import decimal_strict as ds

x = decimal.Decimal("3." + "1415" * 249_999)
signal.signal(signal.SIGPROF, signal.default_int_handler)
for delay in (0.05, 0.4, 0.9):
    start = time.process_time()
    signal.setitimer(signal.ITIMER_PROF, delay)
    try:
        while True:
            {call}
    except KeyboardInterrupt:
        print(time.process_time() - start - delay)
print(ds.pi(prec=30_000), ds.ln(2, prec=30_000))
"""


@sends_signals
@pytest.mark.parametrize(
    "call",
    [
        "ds.exp(x, prec=10**6)",
        "ds.ln(x, prec=10**6)",
        "ds.sin(x, prec=10**6)",
        "ds.div(1, x, prec=10**6)",
        "ds.cmath.asin(ds.cmath.Complex(x, 1), prec=10**6)",
        "ds.cmath.agm(ds.cmath.Complex(x, 1), 2, prec=10**6)",
        "ds.zeta('0.7', prec=10_000)",
        "ds.yn('99999.5', 100_000)",
        "ds.jn(100_000, 100_000)",
        "ds.gamma_inc('1e9', '1e9', context=decimal.Context(10_000, Emax=decimal.MAX_EMAX))",
        "ds.gamma_inc('-0.5', 9000, prec=10_000)",
        "ds.ei(-20_000, prec=10_000)",
        "ds.airy_ai(600, prec=10_000)",
        "ds.norminv('0.3', prec=10_000)",
    ],
)
def test_a_signal_stops_it_within_a_second_and_spoils_no_constant(call):
    code = INTERRUPTED.format(call=call)
    *delays, pi, ln2 = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert len(delays) == 3
    assert max(map(float, delays)) < 1
    assert (Decimal(pi), Decimal(ln2)) == (ds.pi(prec=30_000), ds.ln(2, prec=30_000))


@sends_signals
@pytest.mark.parametrize("name", ["erfc", "gamma", "digamma", "airy_ai"])
def test_a_signal_spoils_no_table_of_a_long_sum(name):
    code = INTERRUPTED.format(call=f"ds.{name}('0.7', prec=10_000)")
    code += f"print(ds.{name}('0.7', prec=10_000))"
    *delays, _, _, value = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert max(map(float, delays)) < 1
    assert quiet(500).plus(Decimal(value)) == getattr(ds, name)("0.7", prec=500)


@sends_signals
def test_ctrl_c_stops_the_command():
    code = (
        "import signal; from decimal_strict._cli import main\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler); print(flush=True)\n"
        "raise SystemExit(main(['eval', 'atan', '0.7', '--scale', '999999']))"
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", code], **pipes) as process:
        try:
            process.stdout.readline()
            time.sleep(0.5)
            process.send_signal(signal.SIGINT)
            _, errors = process.communicate(timeout=20)
        finally:
            process.kill()
    assert (process.returncode, errors) == (130, "decimal-strict: interrupted\n")


def seconds(call):
    start = time.process_time()
    return call(), time.process_time() - start


def test_a_huge_angle_with_too_many_places_is_refused_at_once():
    def refusal():
        with pytest.raises(ValueError, match="past the limit of 1,000,000 digits"):
            ds.sin("1e999999", scale=2_000_000)

    _, ordinary = seconds(lambda: ds.sin("0.7", prec=100_000))
    assert seconds(refusal)[1] < ordinary


@pytest.mark.parametrize(
    ("name", "exact_case", "below"),
    [("log10", 10, "0.9999"), ("exp2", 3, "7.999"), ("sqrt", 4, "1.999"), ("cospi", 2, "0.9999")],
)
def test_an_operand_a_hair_from_an_exact_case(name, exact_case, below):
    x = f"{exact_case - 1}.{'9' * 150_000}"
    assert str(getattr(ds, name)(x, prec=4, rounding="floor")) == below
