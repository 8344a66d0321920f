//! A rational multiple of π, reduced exactly.

use super::anchored::{Anchored, Depth};
use super::component::Component;
use super::rectangle::Rectangle;
use crate::evaluation::Function;
use crate::functions::arithmetic::operations::Div;
use crate::interval::{Constant, Enclosure};
use crate::number::{self, Decimal, Operand, Value};
use crate::rounding::{Mode, Target};

/// The angle `quadrant` · π/2 + (`offset` / `denominator`) · π/4, with that fraction from −1 to 1.
pub struct Turn {
    pub quadrant: u8,
    offset: Decimal,
    denominator: Decimal,
}

fn multiple(x: Operand, n: u8) -> Decimal {
    Decimal { negative: x.negative, coefficient: x.coefficient() * n, exponent: x.exponent }
}

impl Turn {
    /// The angle `factor` · `octants` · π/4.
    #[inline(never)]
    pub fn new(factor: Value, octants: u8) -> Self {
        let [quarter, whole] = [2, 8].map(|n| multiple(factor.divisor(), n));
        let angle = multiple(factor.numerator, octants);
        let angle = number::remainder(angle.operand(), whole.operand()).expect("it is not zero");
        let terms = [angle.operand(), quarter.operand()];
        let nearest = Div::evaluate(&terms, Target::fixed(0, 8), Mode::HalfToEven);
        let quarters =
            nearest.ok().and_then(|n| n.raw().small_coefficient()).expect("it is at most 4");
        let offset = match quarters.unsigned_abs() as u8 {
            0 => angle,
            count => {
                let back = multiple(quarter.operand().with_sign(quarters > 0), count);
                Decimal::sum(angle.operand(), back.operand())
            }
        };
        Self {
            quadrant: quarters.rem_euclid(4) as u8,
            offset,
            denominator: factor.divisor().into(),
        }
    }

    pub fn is_on_axis(&self) -> bool {
        self.offset.coefficient.is_zero()
    }

    fn in_quadrant<E: Component>(&self, point: Rectangle<E>) -> Rectangle<E> {
        let point =
            if self.quadrant & 1 == 1 { Rectangle::new(-point.im, point.re) } else { point };
        point.negated_if(self.quadrant >= 2)
    }

    /// The point of the unit circle.
    pub fn direction<E: Component>(&self, precision: E::Precision) -> Rectangle<E> {
        let [offset, denominator] =
            [&self.offset, &self.denominator].map(|x| E::of_operand(x.operand(), precision));
        let octant = E::constant(Constant::Pi, precision).scaled(-2);
        let (sin, cos) = (offset.divided_by(denominator) * octant).circular();
        self.in_quadrant(Rectangle::new(cos, sin))
    }

    /// The point whose distance from zero is √`norm`, with any rational part exact. By Niven's
    /// theorem, the square of the sine is rational only at 0°, 30° and 45°.
    pub fn point(&self, norm: Anchored, depth: Depth) -> Rectangle<Anchored> {
        let thirds = multiple(self.offset.operand().abs(), 3);
        let is_thirds = |&(count, _): &(u8, u8)| {
            let wanted = multiple(self.denominator.operand(), count);
            number::compare(thirds.operand(), wanted.operand()).is_eq()
        };
        let Some((_, quarters)) = [(0, 0), (2, 1), (3, 2)].into_iter().find(is_thirds) else {
            return self.direction(depth).times_real(norm.sqrt());
        };
        let leg = |quarters: u8| (norm.clone() * Anchored::ratio(quarters, 4u8, depth)).sqrt();
        let sin = leg(quarters).negated_if(self.offset.negative);
        self.in_quadrant(Rectangle::new(leg(4 - quarters), sin))
    }
}
