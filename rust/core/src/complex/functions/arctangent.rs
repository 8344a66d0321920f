//! atanh z, and atan z, which is its mirror image.

use super::prelude::*;
use crate::functions::hyperbolic::atanh::Atanh;
use crate::functions::inverse_circular::atan::Atan;

/// In the first quadrant: ln(1 + 4x / |1 − z|²) / 4, and half the angle of (1 − x² − y², 2y).
struct Inverse;

impl Formula for Inverse {
    fn enclose<E: Component>([z, _]: &Operands, precision: E::Precision) -> Rectangle<E> {
        let Rectangle { re: x, im: y } = Rectangle::<E>::of(*z, precision);
        let distance = Rectangle::new(E::beyond_one(z.re, precision), y.clone()).norm();
        let re = x.clone().scaled(2).divided_by(distance).logarithm_of_one_plus();
        let run = -Rectangle::new(x, y.clone()).norm_beyond_one(*z, precision);
        Rectangle::new(re.scaled(-2), E::phase(y.scaled(1), run).scaled(-1))
    }
}

pub fn atanh(z: Complex) -> Plan {
    let [x, y] = z.in_first_quadrant().parts();
    let (re, im) = if z.is_infinite() {
        (Part::ZERO, Part::right_angle().unless_nan(y))
    } else if x.is_zero() {
        (Part::ZERO, Part::call::<Atan>(&[y], Part::IMAGINARY_OUTPUT))
    } else if z.has_nan() {
        return Plan::NAN;
    } else if !y.is_zero() {
        (Part::REAL_OUTPUT, Part::IMAGINARY_OUTPUT)
    } else if x.against_one().is_le() {
        (Part::call::<Atanh>(&[x], Part::REAL_OUTPUT), Part::ZERO)
    } else {
        (Part::REAL_OUTPUT, Part::right_angle())
    };
    Plan::unary::<Inverse>(Complex::new(x, y), re.signed_as(z.re), im.signed_as(z.im))
}

pub fn atan(z: Complex) -> Plan {
    atanh(z.swapped()).swapped()
}
