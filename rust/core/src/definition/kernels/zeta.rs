//! ζ(s), from η(s) and the functional equation.

use super::elementary::{exp, ln, one, pi, sin_pi, whole_bits};
use super::eta::eta;
use super::gamma;
use crate::interval::{Ball, Constant, Enclosure, Input};

/// ζ(s) = η(s) / (1 − 2¹⁻ˢ) for s = 1 + `offset` ≥ 0.
fn right_of_zero(s: &Ball, offset: Ball) -> Ball {
    let (bits, least) = (s.bits, s.bounds().0);
    if least > bits as f64 {
        // ζ(s) − 1 < 2¹⁻ˢ from 3 on.
        return one(bits).widened(1 - least.min(1e18) as i128);
    }
    let exponent = -offset * Ball::constant(Constant::Ln2, bits);
    let change =
        if exponent.log2_upper() < -4 { exponent.expm1(bits) } else { exp(&exponent) - one(bits) };
    -eta(s) / change
}

/// Left of zero, ζ(s) = (2π)ˢ / π · sin(πs/2) · Γ(1 − s) · ζ(1 − s).
pub fn zeta(s: &Input, bits: usize) -> Ball {
    let value = s.at(bits);
    if !value.is_negative() {
        return right_of_zero(&value, s.minus(1, bits));
    }
    let (size, half) = (whole_bits(&value), Input::Enclosed(s.in_full(bits).shifted(-1)));
    let Some(split) = (size < 80).then(|| half.beside_integer(bits)).flatten() else {
        return Ball::unbounded(bits);
    };
    let (mirror, working) = (-s.minus(1, bits + 2 * size + 24), bits + size);
    let [logarithm, divisor] = gamma::parts(&Input::Enclosed(mirror.clone()), bits);
    let growth = exp(&(logarithm + s.at(working) * ln(&pi(working).shifted(1))));
    growth * sin_pi(&split) * right_of_zero(&mirror.with_bits(bits), -value) / (pi(bits) * divisor)
}
