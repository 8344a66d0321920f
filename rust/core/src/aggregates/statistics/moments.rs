//! The statistics that are expressions in a few exact sums.

use crate::aggregates::quotient::{self, Expression, Field};
use crate::aggregates::{Refusal, Sum};
use crate::formula::Ratio;
use crate::number::Value;
use crate::rounding::{Mode, Rounded, Target};
use crate::support::Error;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    Sum,
    Mean,
    WeightedMean,
    Dot,
    Variance,
    Stdev,
    Covariance,
    Correlation,
}

/// The sum of that product over all rows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PowerSum {
    X,
    Y,
    XX,
    XY,
    YY,
}

impl PowerSum {
    /// The column of each factor.
    #[inline(always)]
    pub fn sides(self) -> &'static [usize] {
        match self {
            Self::X => &[0],
            Self::Y => &[1],
            Self::XX => &[0, 0],
            Self::XY => &[0, 1],
            Self::YY => &[1, 1],
        }
    }
}

impl Moment {
    #[inline(always)]
    pub(crate) fn power_sums(self) -> &'static [PowerSum] {
        use PowerSum::{X, XX, XY, Y, YY};
        match self {
            Self::Sum | Self::Mean => &[X],
            Self::WeightedMean => &[XY, Y],
            Self::Dot => &[XY],
            Self::Variance | Self::Stdev => &[X, XX],
            Self::Covariance => &[X, Y, XY],
            Self::Correlation => &[X, Y, XX, XY, YY],
        }
    }

    #[inline]
    fn least_rows(self, ddof: u64) -> u64 {
        match self {
            Self::Sum | Self::Dot => 0,
            Self::Mean | Self::WeightedMean => 1,
            Self::Variance | Self::Stdev | Self::Covariance => ddof + 1,
            Self::Correlation => 2,
        }
    }

    #[inline]
    fn is_root(self) -> bool {
        matches!(self, Self::Stdev | Self::Correlation)
    }

    /// The statistic of `count` rows. For a root, it is its square with its sign.
    #[inline(always)]
    fn value<F: Field>(
        self,
        count: u64,
        ddof: u64,
        sum: impl Fn(PowerSum) -> Option<F>,
    ) -> Option<F> {
        use PowerSum::{X, XX, XY, Y, YY};
        let n = F::of_count(count)?;
        // n times the sum of the products of the deviations from the means.
        let centred = |ab, a, b| n.times(&sum(ab)?)?.minus(&sum(a)?.times(&sum(b)?)?);
        let divisor = || n.times(&F::of_count(count - ddof)?);
        match self {
            Self::Sum => sum(X),
            Self::Mean => sum(X)?.over(&n),
            Self::WeightedMean => sum(XY)?.over(&sum(Y)?),
            Self::Dot => sum(XY),
            Self::Variance | Self::Stdev => centred(XX, X, X)?.over(&divisor()?),
            Self::Covariance => centred(XY, X, Y)?.over(&divisor()?),
            Self::Correlation => {
                let (shared, own) = (centred(XY, X, Y)?, centred(XX, X, X)?);
                shared.times(&shared.abs()?)?.over(&own.times(&centred(YY, Y, Y)?)?)
            }
        }
    }

    /// A shortcut that stays in words: the result in units of the target, if there is one and all
    /// is short.
    #[inline(always)]
    pub(crate) fn raw_result(
        self,
        (count, ddof): (u64, u64),
        sum: impl Fn(PowerSum) -> Option<Ratio>,
        target: Target,
        mode: Mode,
    ) -> Option<i128> {
        let value = (count >= self.least_rows(ddof)).then(|| self.value(count, ddof, sum))??;
        if self.is_root() {
            quotient::raw_root(value, target, mode)
        } else {
            value.raw_at(target.scale, mode)
        }
    }
}

/// The sums that a statistic needs of the rows so far.
pub struct Moments {
    pub(crate) moment: Moment,
    pub(crate) count: u64,
    /// By [`PowerSum`].
    pub(crate) sums: [Sum; 5],
    /// Of any x, and of any y.
    least_exponents: [i64; 2],
}

impl Moments {
    #[inline]
    pub fn new(moment: Moment) -> Self {
        Self { moment, count: 0, sums: Default::default(), least_exponents: [i64::MAX; 2] }
    }

    /// A statistic of one column ignores y.
    #[inline]
    pub fn add(&mut self, x: Value, y: Value) {
        self.count += 1;
        self.note_exponents([x.numerator.exponent, y.numerator.exponent]);
        for &power in self.moment.power_sums() {
            let sum = &mut self.sums[power as usize];
            match *power.sides() {
                [a, b] => sum.add_product([x, y][a], [x, y][b]),
                ref one => sum.add([x, y][one[0]]),
            }
        }
    }

    #[inline]
    pub(crate) fn note_exponents(&mut self, [x, y]: [i64; 2]) {
        self.least_exponents = [self.least_exponents[0].min(x), self.least_exponents[1].min(y)];
    }

    pub(crate) fn merge(&mut self, other: Self) {
        self.note_exponents(other.least_exponents);
        self.count += other.count;
        self.sums.iter_mut().zip(other.sums).for_each(|(own, other)| own.merge(other));
    }

    /// An exact result has the places of the data, as in `decimal`'s arithmetic.
    #[inline]
    pub(super) fn ideal_exponent(&self) -> Option<i128> {
        let [x, y] = self.least_exponents.map(i128::from);
        match self.moment {
            _ if self.count == 0 => None,
            Moment::Sum | Moment::Mean | Moment::WeightedMean => Some(x),
            Moment::Dot => Some(x + y),
            _ => None,
        }
    }

    #[inline]
    pub(super) fn round(&self, ddof: u64, target: Target, mode: Mode) -> Result<Rounded, Refusal> {
        let needed = self.moment.least_rows(ddof);
        if self.count < needed {
            return Err(Refusal::TooFewRows { needed, found: self.count });
        }
        quotient::round(&WithDdof(self, ddof), target, mode).map_err(|refusal| match refusal {
            Refusal::Error(Error::DivisionByZero) if self.moment == Moment::Correlation => {
                Refusal::Constant
            }
            Refusal::Error(Error::DivisionByZero) => Refusal::ZeroTotalWeight,
            other => other,
        })
    }
}

struct WithDdof<'a>(&'a Moments, u64);

impl Expression for WithDdof<'_> {
    #[inline]
    fn value<F: Field>(&self, buckets: usize) -> Option<F> {
        let &Self(Moments { moment, count, sums, .. }, ddof) = self;
        moment.value(*count, ddof, |power| F::of_sum(&sums[power as usize], buckets))
    }

    fn is_root(&self) -> bool {
        self.0.moment.is_root()
    }
}
