//! Limbs, Wide and Balls as the values of a formula.

use dashu_int::ops::BitTest;

use super::boundary::{Location, Wanted, locate, round_either_side};
use super::composable::{Composable, Signs};
use crate::definition::plan::binade;
use crate::evaluation::attempts::round_limbs;
use crate::interval::{Ball, Constant, Enclosure};
use crate::number::Operand;
use crate::rounding::{Mode, Rounded, Stage, Target};
use crate::stages::limbs::{self, Approx};
use crate::stages::wide::Wide;
use crate::support::bits::two_to_the;
use crate::support::{DIGIT_LIMIT, Error};

/// A power of [`Composable::SHORT_POWER`] keeps such an exponent within 64 bits.
const LARGEST_SHORT_EXPONENT: u64 = 1 << 52;

/// 2^(2^this) is far beyond any decimal, and its exponent far from the end of 128 bits.
pub const LARGEST_BALL_ORDER: i128 = 90;

/// The size of a bounded enclosure, in logarithms to base 2.
#[derive(Clone, Copy)]
pub struct Extent {
    /// A lower bound on the magnitude, unless it may be zero.
    pub magnitude: Option<i128>,
    pub is_negative: bool,
    /// An upper bound.
    pub radius: i128,
}

type Fallback<'a> = &'a dyn Fn() -> Result<Rounded, Error>;

pub trait Scalar: Composable {
    fn of_operand(x: Operand, precision: Self::Precision) -> Self;
    fn extent(&self) -> Option<Extent>;

    /// The result, or else what `if_undecided` gives.
    fn round_or(
        &self,
        target: Target,
        mode: Mode,
        wanted: Wanted,
        if_undecided: Fallback,
    ) -> Result<Rounded, Error>;
}

/// What is the same for the two stages whose radius is a double. `$is_nonzero` is of `$x`.
macro_rules! with_double_radius {
    ($x:ident => $is_nonzero:expr, $leading:expr) => {
        const ROWS: u64 = 1;
        const SHORT_POWER: u32 = 512;

        #[inline(always)]
        fn signs(&self) -> Signs {
            let $x = self;
            Signs {
                bounded: self.radius.is_finite().into(),
                nonzero: u64::from($is_nonzero),
                negative_midpoint: self.midpoint_is_negative().into(),
            }
        }

        #[inline(always)]
        fn whole_line_in(mut self, rows: u64) -> Self {
            self.radius = if rows == 0 { self.radius } else { f64::INFINITY };
            self
        }

        #[inline(always)]
        fn negated_in(self, rows: u64) -> Self {
            self.negated_if(rows != 0)
        }

        fn replaced_in(self, rows: u64, other: &Self) -> Self {
            if rows == 0 { self } else { other.clone() }
        }

        fn estimate(&self) -> f64 {
            let $x = self;
            if !self.is_narrow() || self.exponent < -1000 {
                return 0.0;
            }
            // A narrow enclosure has a relative error below 2^-23.
            let magnitude =
                $leading * (1.0 - two_to_the(-20)) * two_to_the(self.exponent.min(1000));
            if self.midpoint_is_negative() { -magnitude } else { magnitude }
        }

        #[inline(always)]
        fn within_range(mut self) -> Self {
            if self.exponent.unsigned_abs() > LARGEST_SHORT_EXPONENT {
                (self.exponent, self.radius) = (0, f64::INFINITY);
            }
            self
        }
    };
}

/// For a mantissa of at least 1/2, with a radius of less than 1/4 if it is `nonzero`.
fn extent(signs: Signs, exponent: i64, last_place: i64, radius: f64) -> Option<Extent> {
    (signs.bounded != 0).then(|| Extent {
        magnitude: (signs.nonzero != 0).then(|| i128::from(exponent) - 2),
        is_negative: signs.negative_midpoint != 0,
        radius: i128::from(last_place) + i128::from(binade(radius)),
    })
}

impl<const N: usize> Composable for Approx<N> {
    with_double_radius!(
        x => x.mantissa.is_normalised() & (x.radius < two_to_the(64 * N as i64 - 2)),
        x.mantissa.lead()
    );

    #[inline(always)]
    fn plus(self, other: &Self) -> Self {
        self.inlined_sum(*other)
    }

    #[inline(always)]
    fn minus(self, other: &Self) -> Self {
        self.inlined_sum(-*other)
    }

    #[inline(always)]
    fn times(self, other: &Self) -> Self {
        self * *other
    }

    #[inline(always)]
    fn over(self, other: &Self) -> Self {
        self / *other
    }
}

impl<const N: usize> Scalar for Approx<N> {
    #[inline(always)]
    fn of_operand(x: Operand, (): ()) -> Self {
        match x.exponent {
            0 => limbs::from_integer(x.limbs).negated_if(x.negative),
            _ => limbs::inlined_from_decimal(x),
        }
    }

    fn extent(&self) -> Option<Extent> {
        extent(self.signs(), self.exponent, self.exponent - 64 * N as i64, self.radius)
    }

    #[inline(always)]
    fn round_or(
        &self,
        target: Target,
        mode: Mode,
        _: Wanted,
        if_undecided: Fallback,
    ) -> Result<Rounded, Error> {
        round_limbs(self, target, mode, if_undecided)
    }
}

impl<const C: usize> Composable for Wide<C> {
    with_double_radius!(x => x.is_normalised() && x.radius < two_to_the(126), x.lead());

    fn plus(self, other: &Self) -> Self {
        Wide::plus(&self, other, false)
    }

    fn minus(self, other: &Self) -> Self {
        Wide::plus(&self, other, true)
    }

    fn times(self, other: &Self) -> Self {
        Wide::times(&self, other)
    }

    fn over(self, other: &Self) -> Self {
        Wide::over(&self, other)
    }
}

impl<const C: usize> Scalar for Wide<C> {
    fn of_operand(x: Operand, limbs: usize) -> Self {
        Self::decimal(x, limbs)
    }

    fn extent(&self) -> Option<Extent> {
        extent(self.signs(), self.exponent, self.last_place(), self.radius)
    }

    fn round_or(
        &self,
        target: Target,
        mode: Mode,
        _: Wanted,
        if_undecided: Fallback,
    ) -> Result<Rounded, Error> {
        match self.clone().split(target.scale_for(i128::from(self.exponent) - 1)) {
            Some(split) => Ok(split.round_to(target, mode, Stage::Wide(self.precision as u8))),
            None => if_undecided(),
        }
    }
}

impl Ball {
    /// A number that is known only to be below 2^-(2^[`LARGEST_BALL_ORDER`]) in size.
    fn negligible(bits: usize) -> Self {
        Self::below(-(1 << LARGEST_BALL_ORDER), bits)
    }

    /// Whether every point is above 2^`order` in size.
    pub(super) fn exceeds(&self, order: i128) -> bool {
        self.extent().and_then(|extent| extent.magnitude).is_some_and(|size| size >= order)
    }
}

impl Composable for Ball {
    const ROWS: u64 = 1;
    const SHORT_POWER: u32 = 1 << 20;

    fn signs(&self) -> Signs {
        Signs {
            bounded: self.bounded.into(),
            nonzero: self.least_magnitude().is_some().into(),
            negative_midpoint: self.is_negative().into(),
        }
    }

    fn whole_line_in(self, rows: u64) -> Self {
        if rows == 0 { self } else { Self::unbounded(self.bits) }
    }

    fn negated_in(self, rows: u64) -> Self {
        self.negated_if(rows != 0)
    }

    fn replaced_in(self, rows: u64, other: &Self) -> Self {
        if rows == 0 { self } else { other.clone() }
    }

    fn widened_to(self, rows: u64, other: &Self) -> Self {
        if rows == 0 { self } else { self.hull(other.clone()) }
    }

    fn estimate(&self) -> f64 {
        let Some(least) = self.least_magnitude() else { return 0.0 };
        let dropped = least.bit_len().saturating_sub(53);
        let magnitude = match self.exponent + dropped as i128 {
            ..-1000 => 0.0,
            twos => (least >> dropped).to_f64().value() * two_to_the(twos.min(900) as i64),
        };
        if self.is_negative() { -magnitude } else { magnitude }
    }

    fn within_range(self) -> Self {
        match self.log2_upper() >> LARGEST_BALL_ORDER {
            _ if !self.bounded || self.is_zero() => Self { exponent: 0, ..self },
            ..-1 => Self::negligible(self.bits),
            -1..=0 => self,
            1.. => Self::unbounded(self.bits),
        }
    }

    fn true_exp(self) -> Self {
        // eˣ < 2ˣ for x < 0.
        if self.is_negative() && self.exceeds(LARGEST_BALL_ORDER) {
            return Self::negligible(self.bits);
        }
        self.exp()
    }

    fn true_exp2(self) -> Self {
        let ln2 = Self::constant(Constant::Ln2, self.bits);
        self.true_exp_of_product(&ln2)
    }

    fn plus(self, other: &Self) -> Self {
        self + other.clone()
    }

    fn minus(self, other: &Self) -> Self {
        self - other.clone()
    }

    fn times(self, other: &Self) -> Self {
        &self * other
    }

    fn over(self, other: &Self) -> Self {
        self / other.clone()
    }
}

impl Scalar for Ball {
    fn of_operand(x: Operand, bits: usize) -> Self {
        Self::from_decimal(x, bits)
    }

    fn extent(&self) -> Option<Extent> {
        self.bounded.then(|| Extent {
            magnitude: self
                .least_magnitude()
                .map(|least| least.bit_len() as i128 - 1 + self.exponent),
            is_negative: self.is_negative(),
            radius: self.radius.bit_len() as i128 + self.exponent,
        })
    }

    fn round_or(
        &self,
        target: Target,
        mode: Mode,
        wanted: Wanted,
        if_undecided: Fallback,
    ) -> Result<Rounded, Error> {
        let rounded = match locate(self.clone(), target, mode, DIGIT_LIMIT) {
            Ok(Location::Decided(rounded)) => Some(rounded),
            Ok(Location::Around(boundary)) => {
                round_either_side(boundary.operand(), target, mode, wanted).ok().flatten()
            }
            Ok(Location::Wide(_)) | Err(_) => None,
        };
        rounded.map_or_else(if_undecided, Ok)
    }
}
