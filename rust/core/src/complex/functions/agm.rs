//! The arithmetic-geometric mean, with the geometric mean of each step that is nearer to the
//! arithmetic one. It is w · agm(1, z / w) for |z| ≤ |w|, with a cut along the negative real axis.

use super::prelude::*;
use crate::number::{Decimal, compare};

/// The logarithm of the ratio halves in each step, and then the digits double.
const MOST_STEPS: usize = 128;

/// Whether the two are on one line through zero, on opposite sides of it.
fn are_opposed(z: Complex, w: Complex) -> bool {
    let cross =
        |z: Complex, w: Complex| Decimal::product(z.re.value().numerator, w.im.value().numerator);
    let differ = |x: Coordinate, y: Coordinate| !x.is_zero() && x.negative != y.negative;
    compare(cross(z, w).operand(), cross(w, z).operand()).is_eq()
        && (differ(z.re, w.re) || differ(z.im, w.im))
}

/// For opposed numbers, whether the smaller over the larger has −0 for its imaginary part.
fn is_below_cut(z: Complex, w: Complex) -> bool {
    let is_smaller = |x: Coordinate, y: Coordinate| x.magnitude.compare(y.magnitude).is_lt();
    let (z, w) = if is_smaller(z.re, w.re) || is_smaller(z.im, w.im) { (z, w) } else { (w, z) };
    // Both terms of Im(z · conj w) are negative, which they can be only as zeros.
    z.im.negative != w.re.negative && z.re.negative == w.im.negative
}

/// The mean of m · (1 + k) and m · (1 − k) is m · (1 − s/4 + R), with s = k². For |s| ≤ 1/4, the real
/// part of R is at most 8|s|² in size, and the other at most 8|s| · |Im s|.
fn limit<E: Component>(
    mean: Rectangle<E>,
    half_gap: Rectangle<E>,
    precision: E::Precision,
) -> Rectangle<E> {
    let k = half_gap.over(mean.clone());
    let s = k.clone() * k;
    if s.size() > -3 {
        return Rectangle::whole_line(precision);
    }
    let spread = s.clone().times_real(s.im.clone().scaled(3));
    let re = (E::integer(1, precision) - s.re.clone().scaled(-2))
        .give_or_take(s.clone().norm().scaled(3));
    let im = (-s.im.scaled(-2)).give_or_take(spread.re).give_or_take(spread.im);
    mean * Rectangle::new(re, im)
}

struct Mean;

impl Formula for Mean {
    fn enclose<E: Component>(&[z, w]: &Operands, precision: E::Precision) -> Rectangle<E> {
        let (mut a, mut b) = (Rectangle::<E>::of(z, precision), Rectangle::of(w, precision));
        let mut is_tie = are_opposed(z, w);
        for _ in 0..MOST_STEPS {
            let (mean, half_gap) =
                ((a.clone() + b.clone()).halved(), (a.clone() - b.clone()).halved());
            if half_gap.size() < mean.size() - E::bits(precision) as i128 / 4 - 4 {
                return limit(mean, half_gap, precision);
            }
            let root = (a * b).some_root();
            let bearing = root.clone() * mean.clone().conjugate();
            let side = match std::mem::take(&mut is_tie) {
                true => bearing.im.negated_if(is_below_cut(z, w)),
                false => bearing.re,
            };
            if !side.has_sign() {
                break;
            }
            (a, b) = (mean, root.negated_if(side.midpoint_is_negative()));
        }
        Rectangle::whole_line(precision)
    }
}

pub fn agm<'a>(z: Complex<'a>, w: Complex<'a>) -> Plan<'a> {
    if !(z.is_finite() && w.is_finite()) {
        return Plan::NAN;
    }
    if z.is_zero() || w.is_zero() || z.equals(Complex::new(w.re.negated(), w.im.negated())) {
        return Plan::known(Part::ZERO, Part::ZERO);
    }
    if z.equals(w) {
        return Plan::known(Part::exactly(z.re), Part::exactly(z.im));
    }
    // Two numbers on one half of an axis have their mean there.
    let part = |x: Coordinate, y: Coordinate, output| {
        if x.is_zero() && y.is_zero() && !are_opposed(z, w) { Part::ZERO } else { output }
    };
    let (re, im) = (part(z.re, w.re, Part::REAL_OUTPUT), part(z.im, w.im, Part::IMAGINARY_OUTPUT));
    Plan::binary::<Mean>(z, w, re, im)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::interval::Ball;
    use crate::number::Operand;

    /// Up to the largest gap that it takes, the limit holds the result of a far longer iteration.
    #[test]
    fn the_remainder_keeps_its_bound() {
        let number = |negative, digits: &'static [u64], exponent| {
            Coordinate::of(Operand::new(negative, digits, exponent))
        };
        let gaps = [(&[30], -2), (&[17], -2), (&[9], -9), (&[3], -60)];
        let mut bounded = 0;
        for ((x, e), (y, f)) in gaps.iter().flat_map(|x| gaps.iter().map(move |y| (*x, *y))) {
            for negative in [false, true] {
                let b = Complex::new(number(false, &[1], 0), number(negative, y, f));
                let a = Complex::new(number(false, &[13], -1), number(false, x, e));
                let [first, second] = [a, b].map(|z| Rectangle::<Ball>::of(z, 2000));
                let mean = (first.clone() + second.clone()).halved();
                let short = limit(mean, (first - second).halved(), 2000);
                let long = Mean::enclose::<Ball>(&[a, b], 2000);
                assert!(long.re.has_sign());
                bounded += usize::from(short.re.bounded);
                assert!((short - long).parts().iter().all(|error| !error.has_sign()));
            }
        }
        assert!(bounded > 20);
    }
}
