//! An exact sum of any operands.

use std::collections::BTreeMap;

use dashu_int::UBig;
use dashu_int::ops::Gcd;

use crate::number::{Sparse, Term, Value};

/// Terms whose exponents round to the same multiple of 2^this share a bucket.
const BUCKET_BITS: u32 = 8;

/// Its size depends on the range of the operands, and not on their number.
#[derive(Clone, Default)]
pub struct Sum {
    /// The bucket around the exponent 0, and the others.
    near: Option<Term>,
    far: BTreeMap<i128, Term>,
    /// No far bucket reaches more digits than this above its exponent.
    longest: i128,
    /// Of every bucket, if there has been a fraction.
    denominator: Option<UBig>,
}

impl Sum {
    #[inline]
    pub fn add(&mut self, x: Value) {
        self.add_fraction(x.numerator.into(), x.denominator);
    }

    #[inline]
    pub fn add_product(&mut self, x: Value, y: Value) {
        let term = Term::from(x.numerator).times(&y.numerator.into());
        match (x.denominator, y.denominator) {
            (Some(a), Some(b)) => self.add_fraction(term, Some(&(a * b))),
            (a, b) => self.add_fraction(term, a.or(b)),
        }
    }

    pub fn merge(&mut self, other: Self) {
        for term in other.near.into_iter().chain(other.far.into_values()) {
            self.add_fraction(term, other.denominator.as_ref());
        }
    }

    #[inline]
    pub fn add_fraction(&mut self, mut term: Term, denominator: Option<&UBig>) {
        if denominator.is_some() || self.denominator.is_some() {
            term.coefficient *= self.make_multiple_of(denominator.unwrap_or(&UBig::ONE));
        }
        match (&mut self.near, (term.exponent + (1 << BUCKET_BITS) / 2) >> BUCKET_BITS) {
            (Some(near), 0) => near.add(term),
            (None, 0) => self.near = Some(term),
            (_, bucket) => self.add_far(bucket, term),
        }
    }

    #[cold]
    fn add_far(&mut self, bucket: i128, term: Term) {
        let zero = Term { coefficient: 0.into(), exponent: term.exponent };
        let sum = self.far.entry(bucket).or_insert(zero);
        sum.add(term);
        self.longest = self.longest.max(sum.ceiling() - sum.exponent);
    }

    /// Makes the denominator a multiple of that one, and returns their quotient.
    #[cold]
    fn make_multiple_of(&mut self, denominator: &UBig) -> UBig {
        let own = self.denominator.get_or_insert(UBig::ONE);
        let missing = denominator / (&*own % denominator).gcd(denominator);
        if !missing.is_one() {
            *own *= &missing;
            self.near.iter_mut().for_each(|term| term.coefficient *= &missing);
            for term in self.far.values_mut() {
                term.coefficient *= &missing;
                self.longest = self.longest.max(term.ceiling() - term.exponent);
            }
        }
        &*own / denominator
    }

    /// The sum, if it is one term.
    #[inline]
    pub fn sole_term(&self) -> Option<&Term> {
        static ZERO: Term = Term { coefficient: dashu_int::IBig::ZERO, exponent: 0 };
        let is_one_term = self.far.is_empty() && self.denominator.is_none();
        is_one_term.then(|| self.near.as_ref().unwrap_or(&ZERO))
    }

    /// The numerator, with all but the first `buckets` far ones left to its tail.
    pub fn numerator(&self, buckets: usize) -> Sparse {
        let mut far = self.far.values().rev();
        let terms = self.near.iter().chain(far.by_ref().take(buckets)).cloned().collect();
        // The exponents of the rest differ, so their bounds add up to less than ten times the first.
        Sparse::new(terms, &[far.next().map(|next| next.exponent + self.longest + 1)])
    }

    pub fn denominator(&self) -> Sparse {
        self.denominator.as_ref().unwrap_or(&UBig::ONE).into()
    }
}
