//! Rational expressions in exact sums, and their square roots, rounded once.
//!
//! An expression is written once, over [`Field`]. It runs on short fractions first, and on sparse
//! ones if those overflow.

use std::cmp::Ordering;

use super::real::{self, Real, clamped_decades, times_decades};
use super::{Refusal, Sum};
use crate::evaluation::Function;
use crate::formula::{Ratio, Scalar, Wanted};
use crate::functions::arithmetic::operations::Div;
use crate::interval::{Ball, Enclosure};
use crate::number::{Operand, Sparse, Term, Value, log2_of_power_of_ten};
use crate::rounding::{Mode, Rounded, Target, exact};
use crate::stages::limbs::Approx;
use crate::support::{Error, interrupt};

/// How many far buckets of each sum are tried, in turn.
const BUCKETS: [usize; 5] = [4, 16, 64, 1024, usize::MAX];

/// `None` means that the numbers are too long for the type, or are not known well enough.
pub trait Field: Clone {
    fn of_value(x: Value) -> Option<Self>;
    /// With so many of its far buckets.
    fn of_sum(sum: &Sum, buckets: usize) -> Option<Self>;
    fn plus(&self, other: &Self) -> Option<Self>;
    fn minus(&self, other: &Self) -> Option<Self>;
    fn times(&self, other: &Self) -> Option<Self>;
    fn over(&self, other: &Self) -> Option<Self>;
    fn abs(&self) -> Option<Self>;

    #[inline]
    fn of_count(count: u64) -> Option<Self> {
        Self::of_value(Operand::of_raw(count.into(), 0, &mut [0; 2]).into())
    }
}

pub trait Expression {
    fn value<F: Field>(&self, buckets: usize) -> Option<F>;

    /// Whether the result is the square root of the value's magnitude, with the value's sign.
    fn is_root(&self) -> bool {
        false
    }
}

impl Expression for Sum {
    #[inline]
    fn value<F: Field>(&self, buckets: usize) -> Option<F> {
        F::of_sum(self, buckets)
    }
}

macro_rules! by_copy {
    ($($operation:ident)+) => {$(
        #[inline]
        fn $operation(&self, other: &Self) -> Option<Self> {
            Ratio::$operation(*self, *other)
        }
    )+};
}

impl Field for Ratio {
    by_copy!(plus minus times over);

    #[inline]
    fn of_value(x: Value) -> Option<Self> {
        x.denominator.is_none().then_some(())?;
        Self::of_raw(x.numerator.small_coefficient()?, x.numerator.exponent)
    }

    #[inline]
    fn of_sum(sum: &Sum, _: usize) -> Option<Self> {
        let term = sum.sole_term()?;
        Self::of_value(term.with_exponent(term.exponent as i64).into())
    }

    #[inline]
    fn of_count(count: u64) -> Option<Self> {
        Self::of_raw(count.into(), 0)
    }

    fn abs(&self) -> Option<Self> {
        Some(Ratio::abs(*self))
    }
}

/// After a division by zero, `below` is zero.
#[derive(Clone)]
struct Quotient {
    above: Sparse,
    below: Sparse,
}

impl Quotient {
    fn sign(&self) -> Option<Ordering> {
        let (above, below) = (self.above.sign()?, self.below.sign()?);
        Some(if below.is_lt() { above.reverse() } else { above })
    }

    fn negated(&self) -> Self {
        Self { above: self.above.clone().negated(), below: self.below.clone() }
    }
}

impl Field for Quotient {
    fn of_value(x: Value) -> Option<Self> {
        let [above, below] = [x.numerator, x.divisor()].map(|x| Term::from(x).into());
        Some(Self { above, below })
    }

    fn of_sum(sum: &Sum, buckets: usize) -> Option<Self> {
        Some(Self { above: sum.numerator(buckets), below: sum.denominator() })
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        let above = self.above.times(&other.below).plus(&other.above.times(&self.below));
        Some(Self { above, below: self.below.times(&other.below) })
    }

    fn minus(&self, other: &Self) -> Option<Self> {
        self.plus(&other.negated())
    }

    fn times(&self, other: &Self) -> Option<Self> {
        Some(Self { above: self.above.times(&other.above), below: self.below.times(&other.below) })
    }

    fn over(&self, other: &Self) -> Option<Self> {
        Some(Self { above: self.above.times(&other.below), below: self.below.times(&other.above) })
    }

    fn abs(&self) -> Option<Self> {
        Some(if self.sign()?.is_lt() { self.negated() } else { self.clone() })
    }
}

/// A division by zero is [`Error::DivisionByZero`].
#[inline]
pub fn round(x: &impl Expression, target: Target, mode: Mode) -> Result<Rounded, Refusal> {
    let is_root = x.is_root();
    let round_terms = |above: Operand, below: Operand| quickly(above, below, is_root, target, mode);
    match x.value::<Ratio>(0).and_then(|ratio| ratio.with_terms(round_terms)) {
        Some(result) => Ok(result?),
        None => Exact { build: &|buckets| x.value(buckets), is_root }.round(target, mode),
    }
}

/// The root of a short fraction, with its sign, in units of the target if it is short too.
#[inline]
pub fn raw_root(square: Ratio, target: Target, mode: Mode) -> Option<i128> {
    let root = square.with_terms(|above, below| quickly(above, below, true, target, mode));
    root.as_ref()?.as_ref().ok()?.raw().small_coefficient()
}

/// `None` for a root that short enclosures do not decide.
#[inline]
fn quickly(
    above: Operand,
    below: Operand,
    is_root: bool,
    target: Target,
    mode: Mode,
) -> Option<Result<Rounded, Error>> {
    fn root<E: Scalar<Precision = (), Flag = bool>>(above: Operand, below: Operand) -> E {
        let square = E::of_operand(above.abs(), ()) / E::of_operand(below.abs(), ());
        square.within_range().sqrt().negated_if(above.negative != below.negative)
    }
    if !is_root || above.is_zero() {
        return Some(Div::evaluate(&[above, below], target, mode));
    }
    let longer = || {
        let give_up = || Err(Error::Undecided);
        root::<Approx<3>>(above, below).round_or(target, mode, Wanted::Value, &give_up)
    };
    root::<Approx<2>>(above, below).round_or(target, mode, Wanted::Value, &longer).ok().map(Ok)
}

struct Exact<'a> {
    build: &'a dyn Fn(usize) -> Option<Quotient>,
    is_root: bool,
}

impl Exact<'_> {
    /// Takes ever more buckets of the sums, until `answer` has one.
    fn find<T>(&self, answer: impl Fn(Quotient) -> Option<T>) -> Result<T, Refusal> {
        for buckets in BUCKETS {
            if let Some(found) = (self.build)(buckets).and_then(&answer) {
                return Ok(found);
            }
            interrupt::check()?;
        }
        Err(Refusal::TooFarApart)
    }

    fn round(&mut self, target: Target, mode: Mode) -> Result<Rounded, Refusal> {
        let Quotient { above, below } = self.find(|x| x.sign().map(|_| x))?;
        if below.terms().is_empty() {
            return Err(Error::DivisionByZero.into());
        }
        if above.terms().is_empty() {
            return Ok(exact::round(Operand::ZERO, target, mode)?);
        }
        if let (Some(above), Some(below)) = (above.sole_term(), below.sole_term()) {
            // A root of a clamped value would be back in range, but no short enclosure holds one.
            let above = above.with_exponent(clamped_decades(above.exponent - below.exponent));
            if let Some(result) = quickly(above, below.with_exponent(0), self.is_root, target, mode)
            {
                return Ok(result?);
            }
        }
        real::round(self, target, mode)
    }
}

/// The number over 10^n, and n. It is not zero.
pub fn significand(x: &Sparse, bits: usize) -> (Ball, i128) {
    let (first, decades) = (&x.terms()[0], x.terms()[0].exponent);
    let last_kept = first.ceiling() - decades - (bits / 3 + 10) as i128;
    let kept = x.terms().iter().take_while(|term| term.ceiling() - decades > last_kept);
    let of_term = |term: &Term| {
        Ball::from_decimal(term.with_exponent((term.exponent - decades) as i64), bits)
    };
    let balls: Vec<_> = kept.map(of_term).collect();
    // The later terms are less than twice the first of them.
    let left_out = x.terms().get(balls.len()).map(|next| next.ceiling() + 1).max(x.tail());
    let sum = balls.into_iter().reduce(|sum, ball| sum + ball).expect("the first term is kept");
    match left_out.map(|ceiling| (ceiling - decades).max(last_kept) as i64) {
        Some(ceiling) => (sum.widened(log2_of_power_of_ten(ceiling) + 3), decades),
        None => (sum, decades),
    }
}

impl Real for Exact<'_> {
    fn enclose(&mut self, bits: usize) -> Result<Ball, Refusal> {
        let is_known = |x: &Sparse| x.is_known_to(bits / 3);
        let x = self.find(|x| (is_known(&x.above) && is_known(&x.below)).then_some(x))?;
        let [(above, up), (below, down)] = [x.above, x.below].map(|x| significand(&x, bits));
        let (quotient, decades) = (above / below, up - down);
        if !self.is_root {
            return Ok(times_decades(quotient, decades));
        }
        let negative = quotient.is_negative();
        let square = times_decades(quotient.negated_if(negative), decades.rem_euclid(2));
        Ok(times_decades(square.sqrt(), decades.div_euclid(2)).negated_if(negative))
    }

    fn compare(&mut self, boundary: Operand) -> Result<Option<Ordering>, Refusal> {
        let factor = if self.is_root { boundary.abs() } else { Operand::ONE };
        let [boundary, factor] = [boundary, factor].map(|x| Quotient::of_value(x.into()));
        let level = boundary.zip(factor).and_then(|(boundary, factor)| boundary.times(&factor));
        Ok(Some(self.find(|x| x.minus(level.as_ref()?)?.sign())?))
    }
}
