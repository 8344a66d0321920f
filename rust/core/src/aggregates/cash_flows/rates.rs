//! The rate at which a present value is zero.

use dashu_int::UBig;
use dashu_int::ops::{BitTest, Gcd};

use super::isolation::{Bracket, Patience};
use super::polynomial::{Polynomial, exact_sum};
use super::root::Root;
use super::usual_root::Horner;
use crate::aggregates::Refusal;
use crate::aggregates::real::{self, Real};
use crate::formula::{Location, locate};
use crate::interval::Ball;
use crate::number::{Decimal, Fraction, Operand, Value, coefficient_at, without_denominators};
use crate::rounding::{Mode, Rounded, Target, exact};
use crate::support::DIGIT_LIMIT;

/// An annuity of no more periods than this is quicker as a list of flows.
const MOST_LISTED_PERIODS: u64 = 2000;

/// With no more terms than an annuity has, even a search that never ends stops within seconds.
const FEW_TERMS: usize = 4;

/// In the numerator and in the denominator of a number of periods.
const MOST_PERIOD_BITS: i128 = 512;

/// pv · gⁿ + pmt · (1 + rate · when) · (gⁿ − 1) / rate + fv, where g = 1 + rate.
pub struct Annuity {
    pub periods: Fraction,
    /// pmt, pv and fv.
    pub amounts: [Fraction; 3],
    /// Whether `when` is 1.
    pub is_due: bool,
}

enum Usual {
    Rounded(Rounded),
    /// An interval of u with the wanted root and no other.
    Within(Ball),
}

pub struct Equation {
    polynomial: Polynomial,
    /// Whether it was multiplied by the rate, which adds a root at 0.
    has_false_root: bool,
}

impl Equation {
    /// Σ amount / (1 + rate)^(time / unit) = 0.
    pub fn of_flows((times, unit): (&[u64], u64), amounts: Vec<Fraction>) -> Result<Self, Refusal> {
        let end = times.iter().copied().max().unwrap_or(0);
        let powers = times.iter().map(|time| UBig::from(end - time));
        let terms = powers.zip(without_denominators(amounts)).rev().collect();
        Ok(Self { polynomial: Polynomial::new(terms, unit.into())?, has_false_root: false })
    }

    pub fn of_annuity(annuity: &Annuity) -> Result<Self, Refusal> {
        let Ok([pmt, pv, fv]) = <[_; 3]>::try_from(without_denominators(annuity.amounts.to_vec()))
        else {
            unreachable!("there are three amounts")
        };
        let (n, unit) = lowest_terms(annuity.periods.value()).ok_or(Refusal::Parameter)?;
        let (is_negative, due) = (annuity.periods.numerator.negative, u64::from(annuity.is_due));
        if let (Ok(n @ ..=MOST_LISTED_PERIODS), true) =
            (u64::try_from(&n), unit.is_one() && !is_negative)
        {
            let payments = (due..n + due).map(|power| (power.into(), pmt.clone()));
            let terms =
                [(UBig::ZERO, fv)].into_iter().chain(payments).chain([(n.into(), pv)]).collect();
            return Ok(Self { polynomial: Polynomial::new(terms, unit)?, has_false_root: false });
        }
        // Times the rate: gⁿ · (pv · (g − 1) + pmt · g^when) + fv · (g − 1) − pmt · g^when.
        let minus = |x: &Decimal| Decimal::from(x.operand().negated());
        let (grown, plain) = if is_negative { (UBig::ZERO, n) } else { (n, UBig::ZERO) };
        let mut terms = Vec::new();
        for (power, amount, payment) in [(grown, pv, pmt.clone()), (plain, fv, minus(&pmt))] {
            let (low, high) = match annuity.is_due {
                true => (minus(&amount), exact_sum(&amount, &payment)?),
                false => (exact_sum(&minus(&amount), &payment)?, amount),
            };
            terms.extend([(&power + &unit, high), (power, low)]);
        }
        Ok(Self { polynomial: Polynomial::new(terms, unit)?, has_false_root: true })
    }

    /// The root above −1 that is nearest to the guess.
    pub fn solve(&self, guess: Value, target: Target, mode: Mode) -> Result<Rounded, Refusal> {
        if self.polynomial.sign_changes() == 0 {
            return Err(Refusal::NoRoot);
        }
        let around_root = match self.solve_usual(guess, target, mode) {
            Some(Usual::Rounded(rounded)) => return Ok(rounded),
            Some(Usual::Within(interval)) => Some(interval),
            None => None,
        };
        let origin = self.polynomial.origin()?;
        let is_zero_root = origin.multiplicity > usize::from(self.has_false_root);
        let is_zero_near = is_zero_root && around_root.is_none();
        let intervals = around_root.map_or_else(|| self.polynomial.both_sides(), |one| vec![one]);
        let terms = self.polynomial.terms.len();
        if let Some(brackets) =
            self.polynomial.isolate(intervals, &origin, Patience::usual(terms))?
        {
            return round_nearest(&self.polynomial, brackets, is_zero_near, guess, target, mode);
        }
        let reduced = self.polynomial.square_free()?;
        let is_affordable = reduced.is_some() || terms <= FEW_TERMS;
        let patience = if is_affordable { Patience::ENDLESS } else { Patience::SHORT };
        let polynomial = reduced.as_ref().unwrap_or(&self.polynomial);
        let brackets =
            polynomial.isolate(polynomial.both_sides(), &polynomial.origin()?, patience)?;
        round_nearest(
            polynomial,
            brackets.ok_or(Refusal::Undecided)?,
            is_zero_root,
            guess,
            target,
            mode,
        )
    }

    /// `None` if the flows are not of the usual kind.
    fn solve_usual(&self, guess: Value, target: Target, mode: Mode) -> Option<Usual> {
        let (polynomial, unit) = (&self.polynomial, u32::try_from(&self.polynomial.unit).ok()?);
        let (horner, estimate) =
            Horner::with_estimate(polynomial).filter(|_| !self.has_false_root)?;
        let x = horner.enclose::<2>(&estimate)?;
        if polynomial.sign_changes() > 1
            && !horner.is_nearest(polynomial, &x, enclosure(guess, 128), unit)?
        {
            return None;
        }
        let decide = |x: &Ball| match locate(horner.rate(x, unit), target, mode, DIGIT_LIMIT) {
            Ok(Location::Decided(rounded)) => Some(Usual::Rounded(rounded)),
            _ => None,
        };
        decide(&x).or_else(|| {
            // No other root is near, so a second step encloses the same one.
            horner
                .enclose::<3>(&x)
                .and_then(|x| decide(&x))
                .or_else(|| horner.interval(&x).map(Usual::Within))
        })
    }
}

fn enclosure(x: Value, bits: usize) -> Ball {
    Ball::from_decimal(x.numerator, bits) / Ball::from_decimal(x.divisor(), bits)
}

/// |x| as a numerator and a denominator, unless those are long.
fn lowest_terms(x: Value) -> Option<(UBig, UBig)> {
    if x.numerator.is_zero() {
        return Some((UBig::ZERO, UBig::ONE));
    }
    (x.numerator.exponent.abs() <= DIGIT_LIMIT as i64 / 100).then_some(())?;
    let exponent = x.numerator.exponent.min(0);
    let [above, below] = [x.numerator, x.divisor()].map(|term| coefficient_at(term, exponent));
    let shared = (&above).gcd(&below);
    let (above, below) = (above / &shared, below / &shared);
    (above.bit_len().max(below.bit_len()) as i128 <= MOST_PERIOD_BITS).then_some((above, below))
}

/// Of two roots that are equally near, as far as the effort reaches, it takes the lower.
fn round_nearest(
    polynomial: &Polynomial,
    brackets: Vec<Bracket>,
    is_zero_root: bool,
    guess: Value,
    target: Target,
    mode: Mode,
) -> Result<Rounded, Refusal> {
    let negative_roots = brackets.partition_point(|bracket| bracket.interval.is_negative());
    let mut roots: Vec<_> =
        brackets.into_iter().map(|each| Some(Root::new(polynomial, each))).collect();
    if is_zero_root {
        roots.insert(negative_roots, None);
    }
    let effort =
        polynomial.effort() + 2 * (guess.numerator.bit_length() + guess.divisor().bit_length());
    let mut roots = roots.into_iter();
    let mut nearest = roots.next().ok_or(Refusal::NoRoot)?;
    for mut next in roots {
        if !is_above_midpoint(guess, [&mut nearest, &mut next], effort)? {
            break;
        }
        nearest = next;
    }
    match &mut nearest {
        Some(root) => real::round(root, target, mode),
        None => Ok(exact::round(Operand::ZERO, target, mode)?),
    }
}

/// `None` is the root 0.
fn is_above_midpoint(
    guess: Value,
    mut roots: [&mut Option<Root>; 2],
    effort: usize,
) -> Result<bool, Refusal> {
    let mut bits = 32;
    while bits <= 2 * effort {
        let mut excess = enclosure(guess, bits + 32).shifted(1);
        for root in roots.iter_mut().filter_map(|root| root.as_mut()) {
            excess = excess - root.enclose(bits)?;
        }
        if excess.least_magnitude().is_some() {
            return Ok(!excess.is_negative());
        }
        bits *= 2;
    }
    Ok(false)
}
