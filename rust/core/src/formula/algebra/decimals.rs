//! Decimals as values, and back. A huge exponent stays an exponent both ways.

use dashu_int::ops::UnsignedAbs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::atoms::Atom;
use super::polynomial::{Term, Value, is_negative};
use super::state::Algebra;
use crate::number::text::LARGEST_EXPONENT;
use crate::number::{Decimal, Operand, long, terminating_quotient};

/// A product of two decimals has at most this exponent.
const LARGEST: u64 = 2 * LARGEST_EXPONENT as u64;

impl Algebra {
    pub fn of_decimal(&mut self, x: Operand) -> Value {
        if x.is_zero() {
            return RBig::ZERO.into();
        }
        // Far powers of ten stay apart from the coefficient, so equal numbers must have equal ones.
        let mut coefficient = x.coefficient();
        let zeros = long::remove_factor(&mut coefficient, &10u8.into());
        let (coefficient, exponent) = (IBig::from(coefficient), x.exponent + zeros as i64);
        let mut term = Term::constant(if x.negative { -coefficient } else { coefficient }.into());
        for prime in [2u8, 5] {
            term =
                term.times(&Term::power(self.atoms.id(Atom::Base(prime.into())), exponent.into()));
        }
        self.of_term(term)
    }

    /// A decimal numerator and a whole denominator, if the value is rational and they are short.
    pub fn as_quotient(&self, x: &Value) -> Option<[Decimal; 2]> {
        let whole = |coefficient: UBig| Decimal { negative: false, coefficient, exponent: 0 };
        if x.is_zero() {
            return Some([whole(UBig::ZERO), whole(UBig::ONE)]);
        }
        let term = x.single_term()?;
        let (mut twos, mut fives) = (0, 0);
        for (id, exponent) in &term.monomial {
            let count = i64::try_from(exponent.numerator())
                .ok()
                .filter(|n| exponent.is_int() && n.unsigned_abs() <= LARGEST)?;
            match &*self.atoms.facts[*id].atom {
                Atom::Base(base) if *base == 2u8.into() => twos = count,
                Atom::Base(base) if *base == 5u8.into() => fives = count,
                _ => return None,
            }
        }
        // Of 2ⁿ · 5ⁿ, the shorter power alone may have been written out.
        let surplus = twos.abs_diff(fives) as usize;
        (surplus <= self.most_folded_bits()).then_some(())?;
        let power = UBig::from(if twos > fives { 2u8 } else { 5 }).pow(surplus);
        let numerator = Decimal {
            negative: is_negative(&term.coefficient),
            coefficient: term.coefficient.numerator().unsigned_abs() * power,
            exponent: twos.min(fives),
        };
        Some([numerator, whole(term.coefficient.denominator().clone())])
    }

    pub fn as_decimal(&self, x: &Value) -> Option<Decimal> {
        let [above, below] = self.as_quotient(x)?;
        if above.coefficient.is_zero() {
            return Some(above);
        }
        terminating_quotient(above.operand(), below.operand())
    }
}
