"""Prints the coefficients of the first estimate in `definition/expansions/inverse_erfc.rs`.

With t = sqrt(-ln(q / 2)) and s = 1 / t, the y with erfc(y) = q is about
t - s * (A(s) + ln(t) * B(s)).
"""

import numpy as np
from mpmath import mp

TERMS = 6


def inverse(t: float) -> float:
    """t - y, which doubles hold however large t is."""
    with mp.workdps(60):
        root = mp.findroot(lambda y: mp.ln(mp.erfc(y) / 2) + mp.mpf(t) ** 2, (t - 0.5 / t, t))
        return float(t - root)


def main() -> None:
    # Chebyshev's nodes make the least squares nearly the least maximum.
    nodes = (1 - np.cos(np.linspace(0.01, np.pi, 400))) / 2
    s = nodes / np.sqrt(np.log(2))
    powers = np.vander(s, TERMS, increasing=True) * s[:, None]
    basis, wanted = np.hstack([powers, powers * -np.log(s)[:, None]]), [inverse(1 / x) for x in s]
    fit = np.linalg.lstsq(basis, wanted)[0]
    print(f"A = {fit[:TERMS].tolist()}\nB = {fit[TERMS:].tolist()}")
    print(f"The largest error is {np.abs(basis @ fit - wanted).max():.1e}.")


if __name__ == "__main__":
    main()
