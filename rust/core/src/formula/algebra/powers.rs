//! Powers, roots, logarithms and exponentials, which undo each other wherever their forms show it.

use std::cmp::Ordering;

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_ratio::RBig;

use super::arithmetic::MOST_EXPANDED;
use super::atoms::Atom;
use super::polynomial::{AtomId, Polynomial, Term, Value, is_negative, magnitude, words};
use super::state::{Algebra, FIRST_BITS, Stop};
use crate::support::Error;

/// A sum of roots of integers has few terms in any power, so a longer one of it is multiplied out.
const MOST_EXPANDED_ROOTS: usize = 4096;

fn is_odd(n: &RBig) -> bool {
    n.is_int() && n.numerator().unsigned_abs().bit(0)
}

impl Algebra {
    pub fn checked_div(&mut self, x: &Value, y: &Value) -> Result<Value, Stop> {
        if self.sign_of_sum(&y.numerator)?.is_eq() {
            return Err(Error::DivisionByZero.into());
        }
        Ok(self.div(x, y))
    }

    pub fn pow(&mut self, x: &Value, y: &Value) -> Result<Value, Stop> {
        if let Some(exponent) = y.rational() {
            return self.rational_power(x, &exponent);
        }
        match self.sign(x)? {
            Ordering::Greater => {
                let logarithm = self.ln(x)?;
                let product = self.mul(y, &logarithm);
                self.exp(&product)
            }
            Ordering::Equal => match self.sign(y)? {
                Ordering::Less => Err(Error::DivisionByZero.into()),
                sign => Ok(Value::ratio(sign.is_eq().into(), 1)),
            },
            Ordering::Less => {
                let is_odd = self.parity(y)?.ok_or(Error::Domain)?;
                Ok(self.pow(&x.negated_if(true), y)?.negated_if(is_odd))
            }
        }
    }

    /// Whether it is odd, if it is an integer.
    pub fn parity(&mut self, x: &Value) -> Result<Option<bool>, Stop> {
        if let Some(x) = x.rational() {
            return Ok(x.is_int().then(|| is_odd(&x)));
        }
        if let Some(x) = self.as_decimal(x) {
            return Ok(x.operand().fits_scale(0).then(|| x.operand().is_odd_integer()));
        }
        Ok(self.as_integer(x)?.as_ref().map(is_odd))
    }

    /// The value, if it is an integer that a ball can show.
    pub fn as_integer(&mut self, x: &Value) -> Result<Option<RBig>, Stop> {
        let mut bits = FIRST_BITS;
        loop {
            let ball = self.ball(x, bits)?;
            let is_narrow = ball.radius.bit_len() as i128 + ball.exponent < -2;
            if ball.bounded && (is_narrow || (ball.radius.is_zero() && ball.exponent <= 0)) {
                let nearest = RBig::from(ball.nearest_integer());
                return Ok(self.compare(x, &nearest.clone().into())?.is_eq().then_some(nearest));
            }
            bits = self.more_bits(bits).ok_or_else(|| Self::undecided(None, bits))?;
        }
    }

    pub fn rational_power(&mut self, x: &Value, exponent: &RBig) -> Result<Value, Stop> {
        let count =
            usize::try_from(exponent.numerator().unsigned_abs()).ok().filter(|_| exponent.is_int());
        if let Some(count) = count.filter(|&count| self.is_worth_expanding(x, count)) {
            let power = self.by_squaring(x, count);
            return if is_negative(exponent) {
                self.checked_div(&RBig::ONE.into(), &power)
            } else {
                Ok(power)
            };
        }
        let sign = match self.sign_if_known(x)? {
            None if exponent.is_int() && !is_negative(exponent) => {
                let atom = self.atoms.id(Atom::Opaque(x.clone()));
                return Ok(Term::power(atom, exponent.clone()).into());
            }
            None => self.sign(x)?,
            Some(sign) => sign,
        };
        match sign {
            Ordering::Equal if is_negative(exponent) => return Err(Error::DivisionByZero.into()),
            Ordering::Equal => return Ok(RBig::ZERO.into()),
            Ordering::Less if !exponent.is_int() => return Err(Error::Domain.into()),
            _ => {}
        }
        let mut power = self.power_of_magnitude(&x.numerator, exponent)?;
        if let Some(below) = &x.denominator {
            let divisor = self.power_of_magnitude(below, exponent)?;
            power = self.div(&power, &divisor);
        }
        Ok(power.negated_if(sign.is_lt() && is_odd(exponent)))
    }

    fn is_worth_expanding(&self, x: &Value, count: usize) -> bool {
        let is_base =
            |(id, _): &(AtomId, RBig)| matches!(*self.atoms.facts[*id].atom, Atom::Base(_));
        match x.rational() {
            _ if count <= MOST_EXPANDED => true,
            Some(x) => {
                count.saturating_mul(
                    x.numerator().unsigned_abs().bit_len().max(x.denominator().bit_len()),
                ) <= self.most_folded_bits()
            }
            None => {
                count <= MOST_EXPANDED_ROOTS
                    && x.single_term().is_none()
                    && x.factors().all(is_base)
                    && x.numerator.terms().iter().all(|term| words(&term.coefficient) <= 4)
            }
        }
    }

    /// |x| as a product of powers of positive atoms. x is not zero.
    fn positive_factors(&mut self, x: &Polynomial) -> Result<Vec<(AtomId, RBig)>, Stop> {
        let first = &x.terms()[0];
        let (mut factors, sums) =
            (Vec::new(), (x.terms().len() > 1).then(|| self.products.factor(x)));
        let coefficient = sums.as_ref().map_or(&first.coefficient, |sums| &sums.coefficient);
        let (above, below) = magnitude(coefficient).into_parts();
        for (integer, sign) in [(above.unsigned_abs(), 1), (below, -1)] {
            for (base, count) in self.basis.factor(integer)? {
                factors.push((self.atoms.id(Atom::Base(base)), (sign * count as i64).into()));
            }
        }
        let mut known = Vec::new();
        let mut radicand = |algebra: &mut Self, x: Polynomial, exponent: RBig| {
            let x = if algebra.sign_of_sum(&x)?.is_lt() { x.negated() } else { x };
            let lone =
                x.single_term().filter(|term| term.coefficient.is_one()).and_then(Term::lone_atom);
            let id = lone.unwrap_or_else(|| algebra.atoms.id(Atom::Radicand(x)));
            algebra.atoms.facts[id].is_positive = true;
            factors.push((id, exponent));
            Ok::<_, Stop>(())
        };
        if let Some(sums) = sums {
            for (sum, count) in sums.powers {
                radicand(self, sum, count.into())?;
            }
        } else {
            for (id, exponent) in &first.monomial {
                let atom = Polynomial::new([Term::power(*id, RBig::ONE)]);
                match self.atoms.facts[*id].is_positive {
                    true => known.push((*id, exponent.clone())),
                    false => radicand(self, atom, exponent.clone())?,
                }
            }
        }
        factors.extend(known);
        Ok(factors)
    }

    /// |x|^`exponent`, for an x that is not zero.
    fn power_of_magnitude(&mut self, x: &Polynomial, exponent: &RBig) -> Result<Value, Stop> {
        let mut power = Term::constant(RBig::ONE);
        for (id, own) in self.positive_factors(x)? {
            let exponent = own * exponent;
            if let Atom::Base(base) = &*self.atoms.get(id) {
                self.basis.prepare_root(base, exponent.denominator())?;
            }
            power = power.times(&Term::power(id, exponent));
        }
        Ok(self.of_term(power))
    }

    pub fn ln(&mut self, x: &Value) -> Result<Value, Stop> {
        match self.sign(x)? {
            Ordering::Less => return Err(Error::Domain.into()),
            Ordering::Equal => return Err(Error::Pole { negative: true }.into()),
            Ordering::Greater => {}
        }
        let mut sum = Value::from(RBig::ZERO);
        for (polynomial, is_denominator) in x.polynomials().zip([false, true]) {
            for (id, exponent) in self.positive_factors(polynomial)? {
                let logarithm = match &*self.atoms.get(id) {
                    Atom::Exp(argument) => argument.clone(),
                    Atom::Base(base) => {
                        self.ln_atom(Polynomial::new([Term::constant(base.clone().into())]))
                    }
                    Atom::Radicand(radicand) => self.ln_atom(radicand.clone()),
                    _ => self.ln_atom(Polynomial::new([Term::power(id, RBig::ONE)])),
                };
                sum = self.add(&sum, &logarithm.scaled(&exponent).negated_if(is_denominator));
            }
        }
        Ok(sum)
    }

    fn ln_atom(&mut self, x: Polynomial) -> Value {
        self.atoms.value(Atom::Ln(x))
    }

    /// The product of the exponentials of the terms, where e^(c · ln w) is w^c.
    pub fn exp(&mut self, x: &Value) -> Result<Value, Stop> {
        let (mut powers, mut exponentials) = (Value::from(RBig::ONE), Term::constant(RBig::ONE));
        for term in x.numerator.terms() {
            let lone =
                term.lone_atom().filter(|_| x.denominator.is_none()).map(|id| self.atoms.get(id));
            if let Some(Atom::Ln(argument)) = lone.as_deref() {
                let power = self.power_of_magnitude(argument, &term.coefficient)?;
                powers = self.mul(&powers, &power);
                continue;
            }
            let numerator = Polynomial::new([Term { coefficient: RBig::ONE, ..term.clone() }]);
            let id =
                self.atoms.id(Atom::Exp(Value { numerator, denominator: x.denominator.clone() }));
            exponentials.monomial.push((id, term.coefficient.clone()));
        }
        exponentials.monomial.sort();
        Ok(self.mul(&powers, &exponentials.into()))
    }
}
