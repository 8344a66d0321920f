//! An enclosure that is exact as far as it can be: a rational anchor, and a ball for the rest.
//!
//! No ball tells 1 + 10^-1000000000 from 1. Here the anchor keeps both terms, without the zeros
//! between them, so an exact result shows as one, and so does the side of a boundary that a result
//! is on.

use std::ops::{Add, Mul, Neg, Sub};

use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::component::{Component, UNBOUNDED};
use crate::aggregates::quotient::significand;
use crate::interval::{Ball, length};
use crate::number::{Sparse, Term, long};

/// The time of a greatest common divisor grows with the square of the length.
const LONGEST_REDUCED: usize = 1 << 17;

/// By how many bits the bound on a term exceeds the offset, so that the term itself does.
const LEAST_LEAD: i128 = 32;

/// How far an attempt goes.
#[derive(Clone, Copy)]
pub struct Depth {
    /// Of the balls.
    pub bits: usize,
    /// Terms are kept apart if they differ by this many bits, and a number below 2^-`gap` is small.
    pub gap: usize,
    /// The highest power of a small number that a series keeps. It is even.
    pub order: u32,
    /// The most bits in an anchor.
    pub longest: usize,
}

/// `terms` / `denominator` + `offset`.
#[derive(Clone)]
pub struct Anchored {
    terms: Sparse,
    denominator: UBig,
    offset: Ball,
    pub depth: Depth,
}

/// An n with 10^`decades` < 2^n.
fn binades_above(decades: i128) -> i128 {
    const LOG2_10_TIMES_2_POW_63: i128 = 30_639_378_698_826_356_221;
    let factor = LOG2_10_TIMES_2_POW_63 + decades.signum();
    i128::try_from((IBig::from(decades) * factor) >> 63).expect("exponents are short") + 1
}

/// An n with 2 · |`term`| / `denominator` < 2^n, which leaves room for all smaller terms.
fn size_of(term: &Term, denominator: &UBig) -> i128 {
    binades_above(term.ceiling()) + 2 - denominator.bit_len() as i128
}

fn ball_of(terms: &Sparse, denominator: &UBig, bits: usize) -> Ball {
    if terms.terms().is_empty() {
        return Ball::exact(0, bits);
    }
    let (value, decades) = significand(terms, bits);
    let value = value.times_power_of_ten(decades);
    if denominator.is_one() { value } else { value / Ball::exact(denominator.clone(), bits) }
}

fn in_lowest_terms(terms: &[Term], denominator: &UBig) -> (Vec<Term>, UBig) {
    if denominator.is_one() || (denominator.bit_len() > LONGEST_REDUCED && !terms.is_empty()) {
        return (terms.to_vec(), denominator.clone());
    }
    let shared = |common: UBig, term: &Term| common.gcd((&term.coefficient).unsigned_abs());
    let common = terms.iter().fold(denominator.clone(), shared);
    let reduced = |term: &Term| Term { coefficient: &term.coefficient / &common, ..*term };
    (terms.iter().map(reduced).collect(), denominator / &common)
}

impl Anchored {
    /// Moves into the offset the terms that are too many or too long, and those that it could cancel.
    fn new(terms: Vec<Term>, denominator: UBig, offset: Ball, depth: Depth) -> Self {
        if terms.is_empty() || !offset.bounded {
            return Self::of_offset(offset, depth);
        }
        let joined = Sparse::joining(terms, &[], depth.gap as i128 * 3 / 10);
        let (terms, noise) = (joined.terms(), offset.size() + LEAST_LEAD);
        let matters = |term: &&Term| size_of(term, &denominator) > noise;
        let mut count = terms.iter().take(2 * depth.order as usize).take_while(matters).count();
        loop {
            let (kept, reduced) = in_lowest_terms(&terms[..count], &denominator);
            let bits = kept.iter().map(|term| length(&term.coefficient)).sum::<usize>();
            if bits + reduced.bit_len() <= depth.longest {
                let rest = Sparse::new(terms[count..].to_vec(), &[]);
                let offset = offset + ball_of(&rest, &denominator, depth.bits);
                return Self { terms: Sparse::new(kept, &[]), denominator: reduced, offset, depth };
            }
            count -= 1;
        }
    }

    pub fn of_offset(offset: Ball, depth: Depth) -> Self {
        Self { terms: Sparse::default(), denominator: UBig::ONE, offset, depth }
    }

    pub fn exact(term: Term, denominator: UBig, depth: Depth) -> Self {
        Self::new(vec![term], denominator, Ball::exact(0, depth.bits), depth)
    }

    pub fn ratio(numerator: impl Into<IBig>, denominator: impl Into<UBig>, depth: Depth) -> Self {
        Self::exact(Term { coefficient: numerator.into(), exponent: 0 }, denominator.into(), depth)
    }

    pub fn is_zero(&self) -> bool {
        self.terms.terms().is_empty() && self.offset.is_zero()
    }

    pub fn ball(&self) -> Ball {
        self.anchor_times(&Ball::exact(1, self.depth.bits)) + self.offset.clone()
    }

    fn anchor_times(&self, factor: &Ball) -> Ball {
        match factor.is_zero() || self.terms.terms().is_empty() {
            true => Ball::exact(0, self.depth.bits),
            false => &ball_of(&self.terms, &self.denominator, self.depth.bits) * factor,
        }
    }

    /// An n with |x| < 2^n throughout.
    pub fn log2_upper(&self) -> i128 {
        let first = self.terms.terms().first();
        first.map_or(-UNBOUNDED, |term| size_of(term, &self.denominator)).max(self.offset.size())
            + 1
    }

    pub fn is_small(&self) -> bool {
        self.log2_upper() < -(self.depth.gap as i128)
    }

    /// The largest term of the anchor, its denominator, and all the rest.
    pub fn leading(&self) -> Option<(&Term, &UBig, Self)> {
        let (first, later) = self.terms.terms().split_first()?;
        let (denominator, offset) = (self.denominator.clone(), self.offset.clone());
        Some((first, &self.denominator, Self::new(later.to_vec(), denominator, offset, self.depth)))
    }

    /// The numerator and the denominator, if it is exactly one term.
    pub fn as_exact(&self) -> Option<(&Term, &UBig)> {
        Some((self.terms.sole_term().filter(|_| self.offset.is_zero())?, &self.denominator))
    }

    /// Adds ±2^`size`.
    pub fn widened(self, size: i128) -> Self {
        let error = Self::of_offset(Ball::below(size, self.depth.bits), self.depth);
        self + error
    }

    fn terms_times(&self, factor: &UBig) -> impl Iterator<Item = Term> {
        let factor = Term { coefficient: factor.clone().into(), exponent: 0 };
        self.terms.terms().iter().map(move |term| term.times(&factor))
    }
}

impl Neg for Anchored {
    type Output = Self;

    fn neg(self) -> Self {
        Self { terms: self.terms.negated(), offset: -self.offset, ..self }
    }
}

impl Add for Anchored {
    type Output = Self;

    #[inline(never)]
    fn add(self, other: Self) -> Self {
        let (own, others) = match self.denominator == other.denominator {
            true => (&UBig::ONE, &UBig::ONE),
            false => (&self.denominator, &other.denominator),
        };
        let terms = self.terms_times(others).chain(other.terms_times(own)).collect();
        let denominator = long::product(&self.denominator, others);
        Self::new(terms, denominator, self.offset + other.offset, self.depth)
    }
}

impl Sub for Anchored {
    type Output = Self;

    #[inline(never)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Anchored {
    type Output = Self;

    /// Every formula is finite at its operands, so an exact zero absorbs even the whole line.
    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { self } else { other };
        }
        let offset = self.anchor_times(&other.offset)
            + other.anchor_times(&self.offset)
            + &self.offset * &other.offset;
        let (own, others) = (self.terms.terms(), other.terms.terms());
        let terms = own.iter().flat_map(|a| others.iter().map(|b| a.times(b))).collect();
        Self::new(terms, long::product(&self.denominator, &other.denominator), offset, self.depth)
    }
}
