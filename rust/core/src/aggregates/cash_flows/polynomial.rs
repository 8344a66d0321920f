//! The function f(u) = Σ c · e^(k · u), which is a polynomial in eᵘ.

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use crate::aggregates::quotient::significand;
use crate::aggregates::real::times_decades;
use crate::aggregates::{Refusal, Sum};
use crate::formula::{DEFAULT_MAX_DIGITS, Scalar};
use crate::interval::Ball;
use crate::number::{Decimal, Term, bits_of_digits};
use crate::support::{DIGIT_LIMIT, Error, interrupt};

#[derive(Clone)]
pub struct Polynomial {
    /// Each k with its c. The powers rise from 0, and no coefficient is zero.
    pub terms: Vec<(UBig, Decimal)>,
    /// 1 + rate = e^(`unit` · u).
    pub unit: UBig,
}

/// What f does at u = 0, where the rate is 0.
pub struct Origin {
    /// Of the root there, which is 0 if there is none.
    pub multiplicity: usize,
    /// Whether the first derivative that is not zero there is negative.
    pub is_negative: bool,
    /// No other root is within 2^this.
    pub clearance: i128,
}

/// The caller keeps the terms from being many, or their exponents from being far apart.
pub fn exact_sum(x: &Decimal, y: &Decimal) -> Result<Decimal, Refusal> {
    match (x.coefficient.is_zero(), y.coefficient.is_zero()) {
        (true, _) => Ok(y.clone()),
        (_, true) => Ok(x.clone()),
        _ if x.exponent.abs_diff(y.exponent) > DIGIT_LIMIT as u64 => Err(Refusal::TooFarApart),
        _ => Ok(Decimal::sum(x.operand(), y.operand())),
    }
}

impl Polynomial {
    /// From terms in any order. Dividing by the lowest power changes no root.
    pub fn new(mut terms: Vec<(UBig, Decimal)>, unit: UBig) -> Result<Self, Refusal> {
        terms.sort_by(|a, b| a.0.cmp(&b.0));
        for index in 1..terms.len() {
            if terms[index].0 == terms[index - 1].0 {
                terms[index].1 = exact_sum(&terms[index - 1].1, &terms[index].1)?;
                terms[index - 1].1.coefficient = UBig::ZERO;
            }
        }
        terms.retain(|(_, coefficient)| !coefficient.coefficient.is_zero());
        let lowest = terms.first().ok_or(Refusal::EveryRateIsRoot)?.0.clone();
        if !lowest.is_zero() {
            terms.iter_mut().for_each(|(power, _)| *power -= &lowest);
        }
        Ok(Self { terms, unit })
    }

    pub fn degree(&self) -> &UBig {
        &self.terms[self.terms.len() - 1].0
    }

    /// By Descartes' rule, there are no more roots than this.
    pub fn sign_changes(&self) -> usize {
        self.terms.windows(2).filter(|pair| pair[0].1.negative != pair[1].1.negative).count()
    }

    /// The most bits that are spent on telling a root from another, or from a point.
    pub fn effort(&self) -> usize {
        let longest = self.terms.iter().map(|(_, c)| c.coefficient.bit_len()).max().unwrap_or(0);
        bits_of_digits(DEFAULT_MAX_DIGITS) as usize + 4 * longest
    }

    /// An n with Σ|c| < 2^n.
    pub fn log2_of_total(&self) -> i128 {
        let largest = self.terms.iter().map(|(_, c)| c.operand().log2_upper()).max().unwrap_or(0);
        largest + i128::from(self.terms.len().ilog2()) + 1
    }

    /// Bounds n for the negative and the positive roots, with |u| < 2^n. There are at least two terms.
    ///
    /// Beyond that, the term at one end outweighs the others: |c| · e^(gap · |u|) > Σ|c|.
    pub fn reach(&self) -> [i128; 2] {
        let last = self.terms.len() - 1;
        [(0, 0), (last, last - 1)].map(|(end, below_gap)| {
            let excess = self.log2_of_total() - self.terms[end].1.operand().log2_lower();
            let gap = &self.terms[below_gap + 1].0 - &self.terms[below_gap].0;
            i128::from(excess.ilog2()) + 2 - gap.bit_len() as i128
        })
    }

    /// The m-th derivative at 0 is Σ c · kᵐ. With K the degree, it changes by less than
    /// |u| · e · K^(m + 1) · Σ|c| for |u| ≤ 1/K, and while it keeps its sign f has at most m roots.
    pub fn origin(&self) -> Result<Origin, Error> {
        let mut terms: Vec<_> = self.terms.iter().map(|(_, c)| Term::from(c.operand())).collect();
        let mut multiplicity = 0;
        let derivative = loop {
            let mut sum = Sum::default();
            terms.iter().for_each(|term| sum.add_fraction(term.clone(), None));
            let derivative = sum.numerator(usize::MAX);
            if !derivative.terms().is_empty() {
                break derivative;
            }
            interrupt::check()?;
            terms
                .iter_mut()
                .zip(&self.terms)
                .for_each(|(term, (power, _))| term.coefficient *= power);
            multiplicity += 1;
        };
        let (ball, decades) = significand(&derivative, 128);
        let value: Ball = times_decades(ball, decades);
        let size = value.extent().and_then(|extent| extent.magnitude).ok_or(Error::Interrupted)?;
        let degree_bits = self.degree().bit_len() as i128;
        let change = self.log2_of_total() + (multiplicity as i128 + 1) * degree_bits + 2;
        let clearance = (size - change).min(-degree_bits);
        Ok(Origin { multiplicity, is_negative: value.is_negative(), clearance })
    }
}
