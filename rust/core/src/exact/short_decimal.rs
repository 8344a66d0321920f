//! Exact arithmetic with no allocation. `None` means that the numbers are too long for it.

use super::split::{exact_scale, quotient_scale};
use super::{Short, compare_limbs};
use crate::rounding::{Rest, Split};
use crate::{Operand, Target};

/// ±`coefficient` · 10^`exponent`.
pub struct ShortDecimal {
    negative: bool,
    coefficient: Short,
    exponent: i64,
}

/// `limbs` · 10^`places`, kept in `buffer` unless it is `limbs` itself.
#[inline(always)]
fn scaled<'a>(limbs: &'a [u64], places: i64, buffer: &'a mut Option<Short>) -> Option<&'a [u64]> {
    if places == 0 {
        return Some(limbs);
    }
    Some(buffer.insert(Short::product(limbs, Short::power_of_ten(places)?.limbs())?).limbs())
}

impl ShortDecimal {
    #[inline(always)]
    pub fn new(x: Operand) -> Option<Self> {
        Some(Self { negative: x.negative, coefficient: Short::new(x.limbs)?, exponent: x.exponent })
    }

    #[inline(always)]
    pub fn operand(&self) -> Operand<'_> {
        Operand::new(self.negative, self.coefficient.limbs(), self.exponent)
    }

    #[inline(always)]
    pub fn product(x: Operand, y: Operand) -> Option<Self> {
        Some(Self {
            negative: x.negative != y.negative,
            coefficient: Short::product(x.limbs, y.limbs)?,
            exponent: x.exponent + y.exponent,
        })
    }

    #[inline(always)]
    pub fn sum(x: Operand, y: Operand) -> Option<Self> {
        let (coarse, fine) = if x.exponent > y.exponent { (x, y) } else { (y, x) };
        let mut buffer = None;
        let a = scaled(coarse.limbs, coarse.exponent - fine.exponent, &mut buffer)?;
        let (negative, coefficient) = if x.negative == y.negative {
            (x.negative, Short::sum(a, fine.limbs)?)
        } else if compare_limbs(a, fine.limbs).is_ge() {
            (coarse.negative, Short::difference(a, fine.limbs)?)
        } else {
            (fine.negative, Short::difference(fine.limbs, a)?)
        };
        Some(Self { negative, coefficient, exponent: fine.exponent })
    }

    #[inline(always)]
    pub fn split(self, target: Target) -> Option<Split<Short>> {
        let scale = exact_scale(self.operand(), target);
        let (places, limbs) = (self.exponent + scale, self.coefficient.limbs());
        let (whole, rest) = match places {
            0 => (self.coefficient, Rest::Zero),
            1.. => (Short::product(limbs, Short::power_of_ten(places)?.limbs())?, Rest::Zero),
            _ => Short::divide(limbs, Short::power_of_ten(-places)?.limbs())?,
        };
        Some(Split { scale, negative: self.negative, whole, rest })
    }

    #[inline(always)]
    pub fn split_quotient(x: Operand, y: Operand, target: Target) -> Option<Split<Short>> {
        let scale = quotient_scale(x, y, target);
        let places = x.exponent - y.exponent + scale;
        let (mut above, mut below) = (None, None);
        let (whole, rest) = Short::divide(
            scaled(x.limbs, places.max(0), &mut above)?,
            scaled(y.limbs, (-places).max(0), &mut below)?,
        )?;
        Some(Split { scale, negative: x.negative != y.negative, whole, rest })
    }
}
