//! An operand that may be a fraction such as 1/3.

use dashu_int::UBig;
use dashu_int::ops::Gcd;

use super::{Decimal, Operand, compare, long, text};

/// A decimal, over a whole denominator if it has no end.
#[derive(Clone)]
pub struct Fraction {
    pub numerator: Decimal,
    pub denominator: Option<Decimal>,
}

/// A borrowed [`Fraction`].
#[derive(Clone, Copy)]
pub struct Value<'a> {
    pub numerator: Operand<'a>,
    pub denominator: Option<&'a UBig>,
}

impl From<Decimal> for Fraction {
    #[inline]
    fn from(numerator: Decimal) -> Self {
        Self { numerator, denominator: None }
    }
}

impl<'a> From<Operand<'a>> for Value<'a> {
    #[inline]
    fn from(numerator: Operand<'a>) -> Self {
        Self { numerator, denominator: None }
    }
}

impl Fraction {
    #[inline]
    pub fn value(&self) -> Value<'_> {
        let denominator = self.denominator.as_ref().map(|whole| &whole.coefficient);
        Value { numerator: self.numerator.operand(), denominator }
    }

    pub fn abbreviated(&self) -> String {
        let terms = [&self.numerator].into_iter().chain(&self.denominator);
        terms.map(|x| text::abbreviate(x.operand())).collect::<Vec<_>>().join("/")
    }
}

impl<'a> Value<'a> {
    /// The denominator, which is 1 for a decimal.
    #[inline]
    pub fn divisor(self) -> Operand<'a> {
        self.denominator.map_or(Operand::ONE, |whole| Operand::new(false, whole.as_words(), 0))
    }

    #[inline]
    pub fn compare(self, other: Value) -> std::cmp::Ordering {
        if self.denominator.is_none() && other.denominator.is_none() {
            return compare(self.numerator, other.numerator);
        }
        let left = Decimal::product(self.numerator, other.divisor());
        compare(left.operand(), Decimal::product(other.numerator, self.divisor()).operand())
    }
}

/// The values times their least common denominator, which keeps their signs and ratios.
pub(crate) fn without_denominators(values: Vec<Fraction>) -> Vec<Decimal> {
    let denominators = values.iter().filter_map(|x| x.value().denominator);
    let common = denominators.fold(UBig::ONE, |common, each| each / (&common).gcd(each) * common);
    if common.is_one() {
        return values.into_iter().map(|x| x.numerator).collect();
    }
    let cleared = |x: &Fraction| {
        let factor = x.value().denominator.map_or_else(|| common.clone(), |each| &common / each);
        Decimal { coefficient: long::product(&x.numerator.coefficient, &factor), ..x.numerator }
    };
    values.iter().map(cleared).collect()
}
