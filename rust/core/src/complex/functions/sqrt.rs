//! √z, with its cut along the negative real axis.

use super::prelude::*;
use crate::functions::powers::sqrt::Sqrt;

/// In the first quadrant.
struct Root;

impl Formula for Root {
    fn enclose<E: Component>([z, _]: &Operands, precision: E::Precision) -> Rectangle<E> {
        Rectangle::of(*z, precision).some_root()
    }
}

pub fn sqrt(z: Complex) -> Plan {
    let [x, y] = z.parts();
    if y.is_infinite() {
        return Plan::known(Part::INFINITY, Part::INFINITY.signed_as(y));
    }
    let (larger, smaller) = if x.is_infinite() {
        (Part::INFINITY, Part::ZERO.unless_nan(y))
    } else if z.has_nan() {
        return Plan::NAN;
    } else if y.is_zero() {
        (Part::call::<Sqrt>(&[x.abs()], Part::REAL_OUTPUT), Part::ZERO)
    } else {
        (Part::REAL_OUTPUT, Part::IMAGINARY_OUTPUT)
    };
    let (re, im) = if x.negative { (smaller, larger) } else { (larger, smaller) };
    Plan::unary::<Root>(z.in_first_quadrant(), re, im.signed_as(y))
}
