//! Products of many rows, in time that is linear in their number.
//!
//! A short enclosure decides nearly every result. A longer one and the exact factors are brought up
//! to date only when it does not, so a running product reads each row a few times at most.

use std::cmp::Ordering;
use std::num::NonZero;
use std::ops::Range;

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::product_tree::ProductTree;
use super::rows::Rows;
use crate::aggregates::Refusal;
use crate::aggregates::real::{self, Real, clamped_decades, times_decades};
use crate::formula::{Composable, Scalar, Wanted};
use crate::interval::{Ball, Enclosure};
use crate::number::{Decimal, Factored, Operand, Value, long};
use crate::rounding::{Mode, Rounded, Target, exact};
use crate::stages::limbs::Approx;
use crate::support::Error;
use crate::support::threads::{self, TASK_ROWS};

/// An exact product of no more bits than this is quicker to round than a ball is to make.
const SHORT_BITS: usize = 1024;

/// Each row may cost a ball a few of its last bits, and there are fewer than 2^44 rows.
const ROW_GUARD_BITS: usize = 48;

/// The exact factors are read so many rows at a time, until they are too long to matter.
const ROWS_AT_A_TIME: usize = 64;

/// What one pass shows of a product.
#[derive(Clone, Copy)]
pub struct Survey {
    pub enclosure: Approx<3>,
    pub count: u64,
    /// The sum of the exponents.
    pub decades: i128,
    pub first_negative: Option<usize>,
    pub has_zero: bool,
    pub has_fractions: bool,
}

impl Survey {
    pub fn of_nothing() -> Self {
        Self {
            enclosure: Approx::integer(1, ()),
            count: 0,
            decades: 0,
            first_negative: None,
            has_zero: false,
            has_fractions: false,
        }
    }

    pub fn of(rows: &dyn Rows, most_threads: Option<NonZero<usize>>) -> Result<Self, Error> {
        let (length, mut whole) = (rows.length(), Self::of_nothing());
        let (starts, helpers) =
            ((0..length).step_by(TASK_ROWS), threads::helpers_for(length, most_threads));
        let parts = threads::share(starts, helpers, |starts| {
            let mut part = Self::of_nothing();
            for start in starts {
                part.add_all(rows, start..length.min(start + TASK_ROWS))?;
            }
            Ok::<_, Error>(part)
        });
        for part in parts {
            whole.merge(part?);
        }
        Ok(whole)
    }

    /// The powers of ten are multiplied in once, at the end.
    fn add_all(&mut self, rows: &dyn Rows, range: Range<usize>) -> Result<(), Error> {
        let mut decades = 0;
        rows.scan(range, &mut |row, x| {
            decades += i128::from(x.numerator.exponent);
            self.add(row, Value { numerator: Operand { exponent: 0, ..x.numerator }, ..x });
        })?;
        let power = Operand { exponent: clamped_decades(decades), ..Operand::ONE };
        self.merge(Self {
            enclosure: Approx::of_operand(power, ()),
            decades,
            ..Self::of_nothing()
        });
        Ok(())
    }

    #[inline(always)]
    pub fn add(&mut self, row: usize, x: Value) {
        let mut enclosure = Approx::of_operand(x.numerator, ());
        if x.denominator.is_some() {
            enclosure = enclosure / Approx::of_operand(x.divisor(), ());
        }
        self.merge(Self {
            enclosure,
            count: 1,
            decades: x.numerator.exponent.into(),
            first_negative: x.numerator.negative.then_some(row),
            has_zero: x.numerator.is_zero(),
            has_fractions: x.denominator.is_some(),
        });
    }

    #[inline(always)]
    fn merge(&mut self, other: Self) {
        self.enclosure = (self.enclosure * other.enclosure).within_range();
        self.count += other.count;
        self.decades += other.decades;
        self.first_negative = self.first_negative.into_iter().chain(other.first_negative).min();
        self.has_zero |= other.has_zero;
        self.has_fractions |= other.has_fractions;
    }
}

/// The product of the first `rows` is `ball` · 10^`decades`.
pub struct LongEnclosure {
    rows: usize,
    pub ball: Ball,
    pub decades: i128,
}

impl LongEnclosure {
    pub fn new(bits: usize) -> Self {
        Self { rows: 0, ball: Ball::exact(1, bits + ROW_GUARD_BITS), decades: 0 }
    }

    /// No row is zero.
    pub fn extend(&mut self, rows: &dyn Rows, end: usize) -> Result<(), Error> {
        let (bits, mut above, mut below) =
            (self.ball.bits, ProductTree::default(), ProductTree::default());
        let flush = |ball: &mut Ball, above: &mut ProductTree, below: &mut ProductTree| {
            *ball = &*ball * &Ball::exact(above.take(), bits);
            if below.least_bits() > 0 {
                *ball = ball.clone() / Ball::exact(below.take(), bits);
            }
        };
        let mut negative = false;
        rows.scan(self.rows..end, &mut |_, x| {
            negative ^= x.numerator.negative;
            self.decades += i128::from(x.numerator.exponent);
            above.push(x.numerator.coefficient());
            x.denominator.into_iter().for_each(|denominator| below.push(denominator.clone()));
            if above.least_bits().max(below.least_bits()) >= bits {
                flush(&mut self.ball, &mut above, &mut below);
            }
        })?;
        flush(&mut self.ball, &mut above, &mut below);
        (self.rows, self.ball) = (end, self.ball.clone().negated_if(negative));
        Ok(())
    }
}

/// The product of the first `rows` is ±2^`twos` · 5^`fives` · `above` / `below`, with both of those
/// prime to ten.
#[derive(Default)]
struct Factors {
    rows: usize,
    negative: bool,
    twos: i128,
    fives: i128,
    above: ProductTree,
    below: ProductTree,
}

impl Factors {
    /// Gives up, and says so, once `above` is longer than `most_bits`.
    fn extend(&mut self, rows: &dyn Rows, end: usize, most_bits: usize) -> Result<bool, Error> {
        while self.rows < end && self.above.least_bits() <= most_bits {
            let next = end.min(self.rows + ROWS_AT_A_TIME);
            rows.scan(self.rows..next, &mut |_, x| self.add(x))?;
            self.rows = next;
        }
        Ok(self.above.least_bits() <= most_bits)
    }

    fn add(&mut self, x: Value) {
        let Factored { twos, fives, rest } = Factored::new(x.numerator);
        (self.twos, self.fives) = (self.twos + twos, self.fives + fives);
        self.negative ^= x.numerator.negative;
        self.above.push(rest);
        if x.denominator.is_some() {
            let Factored { twos, fives, rest } = Factored::new(x.divisor());
            (self.twos, self.fives) = (self.twos - twos, self.fives - fives);
            self.below.push(rest);
        }
    }

    /// For a product with no denominator.
    fn short_decimal(&mut self) -> Option<Decimal> {
        (self.twos.abs_diff(self.fives) <= SHORT_BITS as u128).then_some(())?;
        let rest: UBig = self.above.product().clone();
        let magnitude = Factored { twos: self.twos, fives: self.fives, rest }.decimal()?;
        Some(Decimal { negative: self.negative, ..magnitude })
    }
}

/// The products of the first rows, for ever more of them.
pub struct Product<'a> {
    rows: &'a dyn Rows,
    end: usize,
    has_fractions: bool,
    long: Option<LongEnclosure>,
    factors: Factors,
}

impl<'a> Product<'a> {
    pub fn new(rows: &'a dyn Rows) -> Self {
        Self { rows, end: 0, has_fractions: false, long: None, factors: Factors::default() }
    }

    /// The product of the rows before `end`, which the survey is of.
    #[inline]
    pub fn round(
        &mut self,
        end: usize,
        survey: &Survey,
        target: Target,
        mode: Mode,
    ) -> Result<Rounded, Refusal> {
        if survey.has_zero {
            return Ok(exact::round(Operand::ZERO, target, mode)?);
        }
        (self.end, self.has_fractions) = (end, survey.has_fractions);
        let quick =
            survey.enclosure.round_or(target, mode, Wanted::Value, &|| Err(Error::Undecided));
        quick.or_else(|_| self.round_slowly(target, mode))
    }

    /// Whether the product of all rows is `base`^`count` in size.
    pub fn equals_power(mut self, base: &Factored, count: u64) -> Result<bool, Error> {
        let (factors, n) = (&mut self.factors, i128::from(count));
        factors.extend(self.rows, self.rows.length(), usize::MAX)?;
        let least_bits = count as usize * (base.rest.bit_len() - 1);
        let is_possible = (factors.twos, factors.fives) == (n * base.twos, n * base.fives)
            && least_bits < factors.above.product().bit_len();
        let power = || long::power(&base.rest, count as usize);
        Ok(is_possible
            && *factors.above.product() == long::product(&power(), factors.below.product()))
    }

    fn round_slowly(&mut self, target: Target, mode: Mode) -> Result<Rounded, Refusal> {
        if !self.has_fractions
            && self.factors.extend(self.rows, self.end, SHORT_BITS)?
            && let Some(product) = self.factors.short_decimal()
        {
            return Ok(exact::round(product.operand(), target, mode)?);
        }
        real::round(self, target, mode)
    }
}

impl Real for Product<'_> {
    fn enclose(&mut self, bits: usize) -> Result<Ball, Refusal> {
        // Each new start at least doubles the precision, so all of them cost about what the last does.
        let known_bits = self.long.as_ref().map_or(0, |long| long.ball.bits - ROW_GUARD_BITS);
        self.long.take_if(|_| known_bits < bits);
        let long = self.long.get_or_insert_with(|| LongEnclosure::new(bits.max(2 * known_bits)));
        long.extend(self.rows, self.end)?;
        Ok(times_decades(long.ball.clone(), long.decades))
    }

    /// Only a denominator can take a factor out again.
    fn compare(&mut self, boundary: Operand) -> Result<Option<Ordering>, Refusal> {
        if boundary.is_zero() {
            let is_negative = self.long.as_ref().is_some_and(|long| long.ball.is_negative());
            return Ok(Some(if is_negative { Ordering::Less } else { Ordering::Greater }));
        }
        let (factors, wanted) = (&mut self.factors, Factored::new(boundary));
        let most_bits = if self.has_fractions { usize::MAX } else { boundary.bit_length() };
        let is_equal = factors.extend(self.rows, self.end, most_bits)?
            && (factors.twos, factors.fives) == (wanted.twos, wanted.fives)
            && *factors.above.product() == long::product(&wanted.rest, factors.below.product());
        Ok(is_equal.then_some(Ordering::Equal))
    }
}
