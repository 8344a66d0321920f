//! One call: special values, the rounded result, and its fit to the format.

use super::format::{Format, LARGEST_QUICK, UNINTERRUPTED_BITS};
use super::{Answer, Signals};
use crate::evaluation::{Erased, Function};
use crate::functions::inverse_circular::atan2::Atan2;
use crate::number::special::{Limit, Special};
use crate::number::{Kind, Number, Operand};
use crate::rounding::{Mode, Rounded, Target, exact};
use crate::support::Error;

#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub function: &'a Erased,
    pub operands: &'a [Number],
    pub format: Format,
    pub mode: Mode,
}

impl Request<'_> {
    pub fn answer(&self) -> Result<Answer, Error> {
        self.answer_in(self.format.target())
    }

    /// For operands that no decimal holds, such as 1/3. Each of the request's own stands in for one,
    /// and is on the same side of every integer. `evaluate` gives the true result.
    pub fn answer_by<E: From<Error>>(
        &self,
        evaluate: impl FnOnce(Target) -> Result<Result<Rounded, Error>, E>,
    ) -> Result<Answer, E> {
        let is_constant = |special: Special| !matches!(special.limit, Limit::FirstOperand);
        if (self.function.special)(self.operands).is_some_and(is_constant)
            || self.operands.iter().any(Number::is_nan)
        {
            return Ok(self.answer()?);
        }
        let zero_is_negative = || (self.function.zero_is_negative)(self.operands, self.mode);
        Ok(self.answer_of(&evaluate(self.format.target())?, zero_is_negative, || None)?)
    }

    /// `None` if the answer might take long.
    #[inline]
    pub fn answer_if_quick(&self) -> Option<Result<Answer, Error>> {
        (!self.function.info.may_be_slow).then_some(())?;
        // A large angle is as much work as a long one.
        let is_short = |x: Operand| {
            x.bit_length() <= UNINTERRUPTED_BITS && x.log2_estimate() <= UNINTERRUPTED_BITS as i128
        };
        self.operands.iter().all(|x| is_short(x.decimal.operand())).then_some(())?;
        match self.format {
            Format::Digits(range) => {
                (range.prec <= LARGEST_QUICK as i64).then(|| self.answer_in(range.target()))
            }
            Format::Places(scale) => {
                Some(self.answer_in(Target::fixed(scale, UNINTERRUPTED_BITS as u64)))
                    .filter(|answer| !matches!(answer, Err(Error::DigitLimit)))
            }
        }
    }

    fn answer_in(&self, target: Target) -> Result<Answer, Error> {
        if let Some(special) = (self.function.special)(self.operands) {
            return self.special(special, target);
        }
        let mut values = [Operand::ZERO; 3];
        for (value, operand) in values.iter_mut().zip(self.operands) {
            let Some(finite) = operand.finite() else { return Ok(self.propagated_nan()) };
            *value = finite;
        }
        let result = (self.function.evaluate)(&values[..self.operands.len()], target, self.mode);
        self.finish(&result, || (self.function.zero_is_negative)(self.operands, self.mode))
    }

    fn special(&self, special: Special, target: Target) -> Result<Answer, Error> {
        let Special { negative, limit } = special;
        let mode = if negative { self.mode.mirrored() } else { self.mode };
        let magnitude = match limit {
            Limit::Invalid => Err(Error::Domain),
            Limit::Pole => Err(Error::Pole { negative }),
            Limit::Infinity => return Ok(Answer::infinity(negative, Signals::NONE)),
            Limit::Zero => exact::round(Operand::ZERO, target, mode),
            Limit::One => exact::round(Operand::ONE, target, mode),
            Limit::FirstOperand => {
                exact::round(self.operands[0].decimal.operand().abs(), target, mode)
            }
            Limit::Quarters(count) => {
                exact::round(Operand::new(false, &[25 * u64::from(count)], -2), target, mode)
            }
            Limit::Octants(count) => {
                let y = if count == 4 { Operand::ZERO } else { Operand::ONE };
                let x = if count == 2 { Operand::ZERO } else { Operand::ONE.with_sign(count > 2) };
                Atan2::evaluate(&[y, x], target, mode)
            }
        };
        let result = match magnitude {
            Err(Error::Overflow { .. }) => Err(Error::Overflow { negative }),
            other => other.map(|rounded| rounded.negated_if(negative)),
        };
        self.finish(&result, || negative)
    }

    /// The first signalling NaN, made quiet, or else the first quiet one.
    #[cold]
    fn propagated_nan(&self) -> Answer {
        let first = |kind| self.operands.iter().find(|x| x.kind == kind);
        let room = match self.format {
            Format::Digits(range) => range.prec - i64::from(range.clamp),
            Format::Places(_) => i64::MAX,
        };
        match (first(Kind::SignallingNan), first(Kind::QuietNan)) {
            (Some(nan), _) => Answer::nan_like(nan, room, Signals::INVALID_OPERATION),
            (None, Some(nan)) => Answer::nan_like(nan, room, Signals::NONE),
            (None, None) => unreachable!("every infinite operand has a special value"),
        }
    }

    #[inline(always)]
    fn finish(
        &self,
        result: &Result<Rounded, Error>,
        zero_is_negative: impl FnOnce() -> bool,
    ) -> Result<Answer, Error> {
        let ideal = || (self.function.ideal_exponent)(self.operands);
        self.answer_of(result, zero_is_negative, ideal)
    }

    #[inline(always)]
    fn answer_of(
        &self,
        result: &Result<Rounded, Error>,
        zero_is_negative: impl FnOnce() -> bool,
        ideal: impl FnOnce() -> Option<i64>,
    ) -> Result<Answer, Error> {
        let is_negative = |rounded: &Rounded| rounded.is_negative_or(zero_is_negative);
        self.format.fit(result, self.mode, self.function.info.digit_limit, is_negative, ideal)
    }
}
