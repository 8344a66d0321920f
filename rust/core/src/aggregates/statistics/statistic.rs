//! The statistics by name, and the one way from their data to a result.

use std::num::NonZero;

use super::moments::{Moment, Moments};
use super::product::{Product, Survey};
use super::rows::Rows;
use super::{geometric_mean, quantile};
use crate::aggregates::Refusal;
use crate::aggregates::real::clamped_decades;
use crate::number::{Operand, Value};
use crate::rounding::{Mode, Rounded, Target, exact};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Statistic {
    Moment(Moment),
    Product,
    GeometricMean,
    Quantile,
}

/// All that a statistic needs of its data.
pub enum Summary<'a> {
    Moments(&'a Moments),
    Rows(&'a dyn Rows),
}

pub struct Outcome {
    pub rounded: Rounded,
    /// The exponent that an exact result should have.
    pub ideal_exponent: Option<i64>,
}

impl From<Rounded> for Outcome {
    fn from(rounded: Rounded) -> Self {
        Self { rounded, ideal_exponent: None }
    }
}

impl Statistic {
    /// The median is the quantile at 1/2, and a mean of two columns is weighted.
    pub fn named(name: &str, columns: usize) -> Option<Self> {
        Some(Self::Moment(match (name, columns) {
            ("sum", 1) => Moment::Sum,
            ("mean", 1) => Moment::Mean,
            ("mean", 2) => Moment::WeightedMean,
            ("dot", 2) => Moment::Dot,
            ("variance", 1) => Moment::Variance,
            ("stdev", 1) => Moment::Stdev,
            ("covariance", 2) => Moment::Covariance,
            ("correlation", 2) => Moment::Correlation,
            ("prod", 1) => return Some(Self::Product),
            ("geometric_mean", 1) => return Some(Self::GeometricMean),
            ("median" | "quantile", 1) => return Some(Self::Quantile),
            _ => return None,
        }))
    }

    /// The parameter is q for a quantile, and for the others ddof, which most of them ignore.
    #[inline]
    pub fn check(self, parameter: Value) -> Result<(), Refusal> {
        if self != Self::Quantile {
            return ddof(parameter).map(drop);
        }
        let is_share =
            !parameter.numerator.negative && parameter.compare(Operand::ONE.into()).is_le();
        if is_share { Ok(()) } else { Err(Refusal::Parameter) }
    }

    /// A moment is summarised by its sums, and any other statistic by its rows.
    #[inline]
    pub fn round(
        self,
        summary: Summary,
        parameter: Value,
        threads: Option<NonZero<usize>>,
        target: Target,
        mode: Mode,
    ) -> Result<Outcome, Refusal> {
        let (rounded, ideal) = match (self, summary) {
            (_, Summary::Moments(moments)) => {
                (moments.round(ddof(parameter)?, target, mode)?, moments.ideal_exponent())
            }
            (Self::Product, Summary::Rows(rows)) => {
                let survey = Survey::of(rows, threads)?;
                let rounded = Product::new(rows).round(rows.length(), &survey, target, mode)?;
                (rounded, Some(survey.decades))
            }
            (Self::GeometricMean, Summary::Rows(rows)) => {
                (geometric_mean::round(rows, threads, target, mode)?, None)
            }
            (Self::Quantile, Summary::Rows(rows)) => {
                self.check(parameter)?;
                let (rounded, least_exponent) = quantile::round(rows, parameter, target, mode)?;
                (rounded, Some(least_exponent.into()))
            }
            (Self::Moment(_), Summary::Rows(_)) => unreachable!("a moment has its sums"),
        };
        Ok(Outcome { rounded, ideal_exponent: ideal.map(clamped_decades) })
    }
}

#[inline]
pub(crate) fn ddof(parameter: Value) -> Result<u64, Refusal> {
    let count = |x: Operand| u32::try_from(x.small_coefficient()?).ok().map(u64::from);
    match parameter {
        Value { denominator: Some(_), .. } => None,
        Value { numerator, .. } if numerator.exponent == 0 => count(numerator),
        Value { numerator, .. } => exact::round(numerator, Target::fixed(0, 64), Mode::Trunc)
            .ok()
            .filter(|whole| whole.ternary == 0)
            .and_then(|whole| count(whole.raw())),
    }
    .ok_or(Refusal::Parameter)
}
