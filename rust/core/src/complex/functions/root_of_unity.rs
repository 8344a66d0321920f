//! e^(2πik/n)

use dashu_int::UBig;

use super::prelude::*;
use crate::complex::anchored::{Anchored, Depth};
use crate::complex::turn::Turn;
use crate::interval::Enclosure;
use crate::number::Value;

/// Of the pair of integers (n, k).
fn turn(pair: Complex) -> Turn {
    let n: UBig = pair.re.magnitude.numerator.coefficient();
    Turn::new(Value { numerator: pair.im.value().numerator, denominator: Some(&n) }, 8)
}

struct Direction;

impl Formula for Direction {
    fn enclose<E: Component>([pair, _]: &Operands, precision: E::Precision) -> Rectangle<E> {
        turn(*pair).direction(precision)
    }

    fn anchor([pair, _]: &Operands, depth: Depth) -> Rectangle<Anchored> {
        turn(*pair).point(Anchored::integer(1, depth), depth)
    }
}

/// For integers with the exponent 0. There is none for an n below 1.
pub fn root_of_unity<'a>(n: Coordinate<'a>, k: Coordinate<'a>) -> Plan<'a> {
    if n.negative || n.is_zero() {
        return Plan::NAN;
    }
    let pair = Complex::new(n, k);
    let turn = turn(pair);
    if !turn.is_on_axis() {
        return Plan::unary::<Direction>(pair, Part::REAL_OUTPUT, Part::IMAGINARY_OUTPUT);
    }
    let plan =
        Plan::known(Part::exactly(Coordinate::ONE).negated_if(turn.quadrant >= 2), Part::ZERO);
    if turn.quadrant & 1 == 1 { plan.swapped() } else { plan }
}
