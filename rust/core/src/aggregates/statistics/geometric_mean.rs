//! The n-th root of a product of n rows.

use std::cmp::Ordering;
use std::num::NonZero;

use dashu_int::UBig;
use dashu_int::ops::Gcd;

use super::product::{LongEnclosure, Product, Survey};
use super::rows::Rows;
use crate::aggregates::Refusal;
use crate::aggregates::real::{self, Real, times_decades};
use crate::formula::{Scalar, Wanted};
use crate::interval::{Ball, Constant, Enclosure};
use crate::number::{Factored, Operand, long};
use crate::rounding::{Mode, Rounded, Target, exact};
use crate::stages::limbs::Approx;
use crate::support::Error;

/// The logarithm's whole part has fewer bits than this.
const LOGARITHM_BITS: usize = 32;

pub fn round(
    rows: &dyn Rows,
    threads: Option<NonZero<usize>>,
    target: Target,
    mode: Mode,
) -> Result<Rounded, Refusal> {
    let survey = Survey::of(rows, threads)?;
    if let Some(row) = survey.first_negative {
        return Err(Refusal::Negative { row });
    }
    if survey.count == 0 {
        return Err(Refusal::TooFewRows { needed: 1, found: 0 });
    }
    if survey.has_zero {
        return Ok(exact::round(Operand::ZERO, target, mode)?);
    }
    let count = Approx::of_operand(Operand::new(false, &[survey.count], 0), ());
    let root = (survey.enclosure.ln() / count).exp();
    let quick = root.round_or(target, mode, Wanted::Value, &|| Err(Error::Undecided));
    quick.or_else(|_| real::round(&mut Root { rows, survey, is_off: None }, target, mode))
}

struct Root<'a> {
    rows: &'a dyn Rows,
    survey: Survey,
    /// The boundary that it has been shown not to be.
    is_off: Option<Factored>,
}

impl Real for Root<'_> {
    fn enclose(&mut self, bits: usize) -> Result<Ball, Refusal> {
        let (mut product, count) = (LongEnclosure::new(bits + LOGARITHM_BITS), self.survey.count);
        product.extend(self.rows, self.rows.length())?;
        let (decades, rest) =
            (product.decades / i128::from(count), product.decades % i128::from(count));
        let ln10 = Ball::constant(Constant::Ln10, product.ball.bits);
        let logarithm = Ball::exact(rest, product.ball.bits) * ln10 + product.ball.ln();
        Ok(times_decades(logarithm.over(count).exp(), decades))
    }

    fn compare(&mut self, boundary: Operand) -> Result<Option<Ordering>, Refusal> {
        if boundary.is_zero() {
            return Ok(Some(Ordering::Greater));
        }
        let factored = Factored::new(boundary);
        if self.is_off.replace(factored.clone()).as_ref() == Some(&factored) {
            return Ok(None);
        }
        let count = self.survey.count;
        if self.survey.has_fractions {
            let is_equal = Product::new(self.rows).equals_power(&factored, count)?;
            return Ok(is_equal.then_some(Ordering::Equal));
        }
        let (mut quotient, mut is_off) = (CoprimePowers::default(), false);
        quotient.multiply(factored, -i128::from(count));
        // No later row can take out a prime that the boundary lacks.
        self.rows.scan(0..self.rows.length(), &mut |_, x| {
            is_off = is_off || quotient.multiply(Factored::new(x.numerator), 1);
        })?;
        Ok((!is_off && quotient.is_one()).then_some(Ordering::Equal))
    }
}

/// A product of powers of 2, 5 and other pairwise coprime integers. It is 1 only if every exponent
/// is 0, and a product of few primes stays short however many factors it has.
#[derive(Default)]
struct CoprimePowers {
    twos: i128,
    fives: i128,
    others: Vec<(UBig, i128)>,
}

impl CoprimePowers {
    /// By x^`exponent`. Says whether x has a prime that no factor had before.
    fn multiply(&mut self, x: Factored, exponent: i128) -> bool {
        self.twos += x.twos * exponent;
        self.fives += x.fives * exponent;
        let mut rest = x.rest;
        let mut index = 0;
        while index < self.others.len() && !rest.is_one() {
            let (base, count) = &mut self.others[index];
            *count += exponent * long::remove_factor(&mut rest, base) as i128;
            match (&rest).gcd(&*base) {
                shared if shared.is_one() => index += 1,
                shared => {
                    let (base, count) = self.others.remove(index);
                    self.others
                        .extend(coprime_parts(vec![(base / &shared, count), (shared, count)]));
                }
            }
        }
        let is_new = !rest.is_one();
        self.others.extend(is_new.then_some((rest, exponent)));
        is_new
    }

    fn is_one(&self) -> bool {
        (self.twos, self.fives) == (0, 0) && self.others.iter().all(|&(_, exponent)| exponent == 0)
    }
}

/// The same product of powers, with bases that are pairwise coprime and above 1.
fn coprime_parts(mut parts: Vec<(UBig, i128)>) -> Vec<(UBig, i128)> {
    let mut coprime: Vec<(UBig, i128)> = Vec::new();
    while let Some((mut a, m)) = parts.pop() {
        let Some(index) = coprime.iter().position(|(b, _)| !b.gcd(&a).is_one()) else {
            coprime.extend((!a.is_one()).then_some((a, m)));
            continue;
        };
        let (mut b, n) = coprime.swap_remove(index);
        let shared = (&a).gcd(&b);
        let [i, j] = [&mut a, &mut b].map(|x| long::remove_factor(x, &shared) as i128);
        parts.extend([(a, m), (b, n), (shared, i * m + j * n)]);
    }
    coprime
}
