//! The sign of a value: from its form, from a ball, or from the separation bound.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use dashu_int::ops::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::atoms::Atom;
use super::polynomial::{Monomial, Polynomial, Term, Value, words};
use super::separation::separation_bits;
use super::state::{Algebra, FIRST_BITS, Stop};
use crate::formula::scalar::Scalar;
use crate::interval::Ball;
use crate::number::Operand;

fn sign_of(ball: &Ball) -> Option<Ordering> {
    ball.least_magnitude()
        .map(|_| if ball.is_negative() { Ordering::Less } else { Ordering::Greater })
}

impl Algebra {
    pub fn sign(&mut self, x: &Value) -> Result<Ordering, Stop> {
        let sign = self.sign_of_sum(&x.numerator)?;
        Ok(match &x.denominator {
            Some(below) if sign.is_ne() && self.sign_of_sum(below)?.is_lt() => sign.reverse(),
            _ => sign,
        })
    }

    /// `None` if it is undecided.
    pub fn sign_if_known(&mut self, x: &Value) -> Result<Option<Ordering>, Stop> {
        match self.sign(x) {
            Err(stop) if stop.is_undecided() => Ok(None),
            sign => sign.map(Some),
        }
    }

    pub fn compare(&mut self, x: &Value, y: &Value) -> Result<Ordering, Stop> {
        let difference = self.sub(x, y);
        self.sign(&difference)
    }

    pub fn abs(&mut self, x: &Value) -> Result<Value, Stop> {
        Ok(match self.sign_if_known(x)? {
            Some(sign) => x.negated_if(sign.is_lt()),
            None => self.atoms.value(Atom::Abs(x.negated_if(x.numerator.starts_negative()))),
        })
    }

    pub fn sign_of_sum(&mut self, x: &Polynomial) -> Result<Ordering, Stop> {
        let Some(first) = x.terms().first() else { return Ok(Ordering::Equal) };
        let x = &self.over_powers_of(first, x);
        if x.is_zero() {
            return Ok(Ordering::Equal);
        }
        if let Some(sign) = x.common_sign()
            && x.factors().all(|(id, _)| self.atoms.facts[*id].is_positive)
        {
            return Ok(sign);
        }
        if let Some(sign) = sign_of(&self.ball_of_sum(x, FIRST_BITS)?.0) {
            return Ok(sign);
        }
        let largest = x.terms().iter().max_by_key(|term| self.size_of_powers(term));
        let merged = self.over_powers_of(largest.expect("it is not zero"), x);
        if merged.terms().len() < x.terms().len() {
            return self.sign_of_sum(&merged);
        }
        let x = &self.without_algebraic_zeros(x)?;
        if x.is_zero() {
            return Ok(Ordering::Equal);
        }
        let mut bits = FIRST_BITS;
        loop {
            let (ball, largest_term) = self.ball_of_sum(x, bits)?;
            if let Some(sign) = sign_of(&ball) {
                return Ok(sign);
            }
            let wanted = largest_term.min(0) - self.effort as i128;
            let is_spent =
                bits > self.effort && ball.extent().is_some_and(|extent| extent.radius < wanted);
            bits = match self.more_bits(bits) {
                Some(more) if !is_spent => more,
                _ => return Err(Self::undecided(Some(Operand::ZERO.into()), bits)),
            };
        }
    }

    /// Dividing by a positive factor keeps the sign. It brings powers that are too long to write out,
    /// but near those of that term, into the coefficients.
    fn over_powers_of(&mut self, term: &Term, x: &Polynomial) -> Polynomial {
        let is_removed = |(id, exponent): &&(usize, RBig)| match &*self.atoms.facts[*id].atom {
            _ if x.terms().len() == 1 => self.atoms.facts[*id].is_positive,
            Atom::Base(_) => !exponent.floor().is_zero(),
            _ => false,
        };
        let monomial: Monomial = term.monomial.iter().filter(is_removed).cloned().collect();
        self.times_term(x, &Term { coefficient: RBig::ONE, monomial }.reciprocal())
    }

    /// About the bits of its powers of integers.
    fn size_of_powers(&self, term: &Term) -> IBig {
        let bits = |(id, exponent): &(usize, RBig)| match &*self.atoms.facts[*id].atom {
            Atom::Base(base) => exponent.floor() * base.bit_len(),
            _ => IBig::ZERO,
        };
        term.monomial.iter().map(bits).sum()
    }

    /// Gathers the terms that differ only in algebraic factors, and drops each group that is zero.
    fn without_algebraic_zeros(&mut self, x: &Polynomial) -> Result<Polynomial, Stop> {
        let mut groups: BTreeMap<Monomial, Vec<Term>> = BTreeMap::new();
        for Term { coefficient, monomial } in x.terms() {
            let (algebraic, others) =
                monomial.iter().cloned().partition(|(id, _)| self.atoms.facts[*id].is_algebraic);
            groups
                .entry(others)
                .or_default()
                .push(Term { coefficient: coefficient.clone(), monomial: algebraic });
        }
        let mut kept = Vec::new();
        for (monomial, terms) in groups {
            if !self.is_algebraic_zero(&Polynomial::new(terms.iter().cloned()))? {
                let common = Term { coefficient: RBig::ONE, monomial };
                kept.extend(terms.iter().map(|term| term.times(&common)));
            }
        }
        Ok(Polynomial::new(kept))
    }

    /// False also if the separation bound is out of reach.
    fn is_algebraic_zero(&mut self, x: &Polynomial) -> Result<bool, Stop> {
        let mut bits = FIRST_BITS;
        if sign_of(&self.ball_of_sum(x, bits)?.0).is_some() {
            return Ok(false);
        }
        let separation = separation_bits(&self.atoms, x).filter(|&bits| bits < self.most_bits());
        let Some(separation) = separation else { return Ok(false) };
        loop {
            let ball = self.ball_of_sum(x, bits)?.0;
            let is_zero = ball.bounded && ball.log2_upper() <= -(separation as i128);
            match self.more_bits(bits) {
                Some(more) if !is_zero && sign_of(&ball).is_none() => bits = more,
                _ => return Ok(is_zero),
            }
        }
    }

    /// An algebraic value as a rational, if it is a short one. Nested roots may hide that.
    pub fn recognised(&mut self, x: &Value) -> Result<Value, Stop> {
        let is_base =
            |(id, _): &(usize, RBig)| matches!(*self.atoms.facts[*id].atom, Atom::Base(_));
        if !self.atoms.is_algebraic(x) || x.factors().all(is_base) {
            return Ok(x.clone());
        }
        let ball = match self.ball(x, 2 * FIRST_BITS) {
            Ok(ball) if ball.bounded && (-1024..-256).contains(&ball.exponent) => ball,
            _ => return Ok(x.clone()),
        };
        let (unit, reach) = (UBig::ONE << -ball.exponent as usize, ball.radius + 1u8);
        let [low, high] =
            [&ball.mid - &reach, &ball.mid + &reach].map(|end| RBig::from_parts(end, unit.clone()));
        let candidate = RBig::simplest_in(low, high);
        if words(&candidate) > 3 {
            return Ok(x.clone());
        }
        let candidate = Value::from(candidate);
        let difference = self.sub(x, &candidate);
        Ok(if self.is_algebraic_zero(&difference.numerator)? { candidate } else { x.clone() })
    }
}
