//! z / w = z · conj w / |w|²

use super::arithmetic::{Totals, direction};
use super::prelude::*;
use crate::complex::total::Total;

/// A finite dividend over zero is a pole.
fn special_part(quotient: f64, is_finite: bool) -> Part {
    match quotient.is_infinite() && is_finite {
        true => Part::POLE.negated_if(quotient < 0.0),
        false => Part::special(quotient),
    }
}

fn over_real(x: Coordinate, divisor: Coordinate) -> Part {
    if !(x.is_finite() && divisor.is_finite()) || divisor.is_zero() {
        return special_part(x.stand_in() / divisor.stand_in(), x.is_finite());
    }
    let dividend = Total::of(x.with_sign(x.negative != divisor.negative));
    Part::quotient(dividend, Some(Total::of(divisor.abs())))
}

/// The same direction to within an octant, which is all that the signs of a limit depend on.
fn octant_direction(z: Complex) -> [f64; 2] {
    let [x, y] = direction(z);
    match z.is_finite().then(|| z.re.magnitude.compare(z.im.magnitude)) {
        Some(std::cmp::Ordering::Greater) => [2.0 * x, y],
        Some(std::cmp::Ordering::Less) => [x, 2.0 * y],
        _ => [x, y],
    }
}

/// For a divisor that is zero, or an operand that is not finite.
pub(super) fn special_quotient(z: Complex, w: Complex) -> Option<Plan<'static>> {
    if w.is_zero() {
        return Some(Plan::known(over_real(z.re, w.re), over_real(z.im, w.re)));
    }
    let size = match (z.is_finite(), w.is_finite()) {
        (true, true) => return None,
        (false, true) if z.is_infinite() => f64::INFINITY,
        (true, false) if w.is_infinite() => 0.0,
        _ => f64::NAN,
    };
    let ([a, b], [c, d]) = (octant_direction(z), octant_direction(w));
    let [re, im] = if z.is_real { [a * c, -a * d] } else { [a * c + b * d, b * c - a * d] };
    Some(Plan::known(Part::special(size * re), Part::special(size * im)))
}

pub fn div(z: Complex, w: Complex) -> Plan<'static> {
    if w.is_real {
        let im = if z.is_real { Part::ZERO } else { over_real(z.im, w.re) };
        return Plan::known(over_real(z.re, w.re), im);
    }
    special_quotient(z, w).unwrap_or_else(|| {
        let [re, im] = Totals::of_product(z, w.conjugate()).parts();
        let part = |above| Part::quotient(above, Some(Total::of_norm(w)));
        Plan::known(part(re), part(im))
    })
}
