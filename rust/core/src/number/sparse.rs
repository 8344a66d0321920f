//! Sums of decimals whose exponents may be far apart. The zeros between them are never written.

use std::cmp::Ordering;

use dashu_int::{IBig, Sign, UBig};
use smallvec::SmallVec;

use super::{Operand, digit_count, long, power_of_ten};

/// Terms with no more zeros than this between them are added up.
const GAP: i128 = 40;

/// With more pairs of terms than this, a product is quicker with the zeros written out.
const MOST_PAIRS: usize = 1 << 17;

/// In digits: enough for a square of numbers from anywhere in `decimal`'s default range.
const LONGEST_WRITTEN_OUT: i128 = 8_000_000;

/// `coefficient` · 10^`exponent`.
#[derive(Clone, Debug)]
pub struct Term {
    pub coefficient: IBig,
    pub exponent: i128,
}

impl From<Operand<'_>> for Term {
    #[inline]
    fn from(x: Operand) -> Self {
        let sign = if x.negative { Sign::Negative } else { Sign::Positive };
        Self { coefficient: IBig::from_parts(sign, x.coefficient()), exponent: x.exponent.into() }
    }
}

impl Term {
    fn bits(&self) -> i128 {
        self.with_exponent(0).bit_length() as i128
    }

    /// The coefficient, with another exponent.
    #[inline]
    pub fn with_exponent(&self, exponent: i64) -> Operand<'_> {
        let (sign, limbs) = self.coefficient.as_sign_words();
        Operand::new(sign == Sign::Negative, limbs, exponent)
    }

    /// An n with |term| < 10^n, since 0.30102 < log10(2) < 0.30103.
    pub fn ceiling(&self) -> i128 {
        self.exponent + self.bits() * 30_103 / 100_000 + 1
    }

    /// An n with 10^n ≤ |term|, unless it is zero.
    fn floor(&self) -> i128 {
        self.exponent + (self.bits() - 1) * 30_102 / 100_000
    }

    #[inline]
    pub fn times(&self, other: &Self) -> Self {
        let coefficient = long::signed_product(&self.coefficient, &other.coefficient);
        Self { coefficient, exponent: self.exponent + other.exponent }
    }

    /// The caller keeps the gap between the exponents small enough to write out.
    #[inline]
    pub fn add(&mut self, mut other: Self) {
        if other.exponent < self.exponent {
            std::mem::swap(self, &mut other);
        }
        if other.exponent > self.exponent && !other.coefficient.is_zero() {
            let power = power_of_ten((other.exponent - self.exponent) as usize);
            other.coefficient = long::signed_product(&other.coefficient, power.as_ibig());
        }
        self.coefficient += other.coefficient;
    }
}

/// By halves, so that a long run of terms takes a few long products and not very many.
fn sum_of_run(run: &[Term]) -> Term {
    if let [term] = run {
        return term.clone();
    }
    let (low, high) = run.split_at(run.len() / 2);
    let mut sum = sum_of_run(low);
    sum.add(sum_of_run(high));
    sum
}

/// The sum of its terms, and of a tail that was left out.
#[derive(Clone, Debug, Default)]
pub struct Sparse {
    /// From the largest. None is zero, and each is over 10^20 times the sum of all later ones.
    terms: SmallVec<[Term; 1]>,
    /// What was left out is below 10^this in size.
    tail: Option<i128>,
}

impl From<Term> for Sparse {
    #[inline]
    fn from(term: Term) -> Self {
        Self {
            terms: (!term.coefficient.is_zero()).then_some(term).into_iter().collect(),
            tail: None,
        }
    }
}

impl From<&UBig> for Sparse {
    fn from(n: &UBig) -> Self {
        Term { coefficient: n.clone().into(), exponent: 0 }.into()
    }
}

impl Sparse {
    /// The sum of any terms, and of parts that are each below 10 to the power of one of the `tails`.
    pub fn new(terms: Vec<Term>, tails: &[Option<i128>]) -> Self {
        Self::joining(terms, tails, GAP)
    }

    /// The same, with every run of up to `gap` zeros written out.
    pub fn joining(mut terms: Vec<Term>, tails: &[Option<i128>], gap: i128) -> Self {
        let (largest_tail, parts) = (tails.iter().flatten().max(), terms.len() + tails.len());
        terms.retain(|term| !term.coefficient.is_zero() && Some(&term.ceiling()) > largest_tail);
        terms.sort_unstable_by_key(|term| term.exponent);

        let (mut sums, mut rest) = (SmallVec::<[Term; 1]>::new(), &terms[..]);
        while let Some(first) = rest.first() {
            let mut top = first.ceiling();
            let joins = |term: &&Term| {
                let is_near = term.exponent <= top + gap.max(GAP);
                top = top.max(term.ceiling());
                is_near
            };
            let run;
            (run, rest) = rest.split_at(rest.iter().take_while(joins).count());
            sums.extend(Some(sum_of_run(run)).filter(|sum| !sum.coefficient.is_zero()));
        }
        sums.reverse();
        let tail = largest_tail.map(|tail| tail + digit_count(parts as u128) as i128);
        Self { terms: sums, tail }
    }

    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    pub fn tail(&self) -> Option<i128> {
        self.tail
    }

    /// The one term that it is, if it is one.
    pub fn sole_term(&self) -> Option<&Term> {
        self.terms.first().filter(|_| self.terms.len() == 1 && self.tail.is_none())
    }

    /// Whether the tail is less than a 10^`digits`-th of the first term.
    pub fn is_known_to(&self, digits: usize) -> bool {
        let Some(tail) = self.tail else { return true };
        self.terms.first().is_some_and(|first| first.floor() - digits as i128 >= tail)
    }

    /// `None` if it may depend on the tail.
    pub fn sign(&self) -> Option<Ordering> {
        let of_term = |first: &Term| first.coefficient.cmp(&IBig::ZERO);
        self.is_known_to(1).then(|| self.terms.first().map_or(Ordering::Equal, of_term))
    }

    /// An n with |x| < 10^n, or `None` for zero.
    fn ceiling(&self) -> Option<i128> {
        Some(self.terms.first().map(Term::ceiling).max(self.tail)? + 1)
    }

    pub fn negated(mut self) -> Self {
        self.terms.iter_mut().for_each(|term| term.coefficient *= Sign::Negative);
        self
    }

    pub fn plus(&self, other: &Self) -> Self {
        let terms = self.terms.iter().chain(&other.terms).cloned().collect();
        Self::new(terms, &[self.tail, other.tail])
    }

    /// Its terms as one, unless that is too long.
    fn written_out(&self) -> Option<Term> {
        let span = self.terms.first()?.ceiling() - self.terms.last()?.exponent;
        (span <= LONGEST_WRITTEN_OUT).then(|| sum_of_run(&self.terms))
    }

    /// (a + s)(b + t) − ab = (a + s)t + s(b + t) − st, for tails s and t.
    ///
    /// A product of very many terms that are very far apart is all tail.
    pub fn times(&self, other: &Self) -> Self {
        if let (Some(a), Some(b)) = (self.sole_term(), other.sole_term()) {
            return a.times(b).into();
        }
        let product = |a: Option<i128>, b: Option<i128>| Some(a? + b?);
        let tails = [
            product(self.ceiling(), other.tail),
            product(self.tail, other.ceiling()),
            product(self.tail, other.tail),
        ];
        if self.terms.len() * other.terms.len() > MOST_PAIRS {
            return match (self.written_out(), other.written_out()) {
                (Some(a), Some(b)) => Self::new(vec![a.times(&b)], &tails),
                _ => Self::new(Vec::new(), &[product(self.ceiling(), other.ceiling())]),
            };
        }
        let pairs = self.terms.iter().flat_map(|a| other.terms.iter().map(|b| a.times(b)));
        Self::new(pairs.collect(), &tails)
    }
}

#[cfg(test)]
mod tests {
    use dashu_int::ops::Abs;

    use super::*;

    /// In units of 10^-2000.
    fn units(terms: &[Term]) -> IBig {
        let each =
            |term: &Term| &term.coefficient * &*power_of_ten((term.exponent + 2000) as usize);
        terms.iter().map(each).sum()
    }

    fn assert_holds(x: &Sparse, exact: &IBig) {
        let error = (exact - units(&x.terms)).abs();
        let bound = |tail| units(&[Term { coefficient: IBig::ONE, exponent: tail }]);
        assert!(x.tail.map_or(error.is_zero(), |tail| error < bound(tail)));
        assert!(x.sign().is_none_or(|sign| sign == exact.cmp(&IBig::ZERO)));
        for (i, term) in x.terms.iter().enumerate() {
            let rest = units(&x.terms[i + 1..]).abs() * &*power_of_ten(20);
            assert!(units(&x.terms[i..=i]).abs() > rest);
            assert!(
                (bound(term.floor())..bound(term.ceiling()))
                    .contains(&units(&x.terms[i..=i]).abs())
            );
        }
    }

    #[test]
    fn sums_and_products_keep_their_tails_and_gaps() {
        let mut state = 1u64;
        let mut below = |limit: u64| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            (state >> 33) % limit
        };
        let mut sample = || {
            let mut term = |_| Term {
                coefficient: IBig::from(below(19) as i64 - 9).pow(1 + below(3).pow(5) as usize),
                exponent: 45 * i128::from(below(9)) - i128::from(below(8)),
            };
            let terms: Vec<_> = (0..6).map(&mut term).collect();
            // The tail is as large as it may be.
            let tail = (below(2) == 0).then(|| i128::from(below(300)));
            let left_out = tail.map(|tail| Term { coefficient: 999.into(), exponent: tail - 3 });
            let exact = units(&terms) + units(left_out.as_slice());
            (Sparse::new(terms, &[tail]), exact)
        };
        for _ in 0..2000 {
            let ((x, exact_x), (y, exact_y)) = (sample(), sample());
            assert_holds(&x, &exact_x);
            assert_holds(&x.plus(&y.clone().negated()), &(&exact_x - &exact_y));
            assert_holds(&x.times(&y), &(exact_x * exact_y / &*power_of_ten(2000)));
        }
    }
}
