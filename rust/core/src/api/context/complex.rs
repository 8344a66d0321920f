//! One call of a complex function: its plan, the two rounded parts, and their signals.

use super::format::{Format, UNINTERRUPTED_BITS};
use super::{Answer, Request, Signals};
use crate::complex::{Complex, Function, Goal, Output, Part, Source};
use crate::number::{Kind, Operand};
use crate::rounding::{Mode, Rounded, exact};
use crate::support::{DIGIT_LIMIT, Error};

/// Exponents and precisions up to this size keep a call on short operands short.
const LARGEST_QUICK: u64 = UNINTERRUPTED_BITS as u64 / 4;

#[derive(Clone, Copy)]
pub struct ComplexRequest<'a> {
    pub function: &'a Function,
    pub operands: &'a [Complex<'a>],
    /// Of each part.
    pub formats: [(Format, Mode); 2],
}

impl ComplexRequest<'_> {
    /// The signals of both parts are those of the first.
    pub fn answer(&self) -> Result<[Answer; 2], Error> {
        self.answer_within(false).map(|answers| answers.expect("it may take any time"))
    }

    /// `None` if the answer might take long.
    #[inline]
    pub fn answer_if_quick(&self) -> Result<Option<[Answer; 2]>, Error> {
        let is_short = |z: &Complex| {
            z.parts().iter().all(|x| {
                x.bit_length() <= UNINTERRUPTED_BITS
                    && x.magnitude.numerator.exponent.unsigned_abs() <= LARGEST_QUICK
            })
        };
        let is_coarse = |&(format, _): &(Format, Mode)| match format {
            Format::Digits(range) => range.prec as u64 <= LARGEST_QUICK,
            Format::Places(scale) => scale.unsigned_abs() <= LARGEST_QUICK,
        };
        let is_small = self.operands.len() <= 64 && self.operands.iter().all(is_short);
        if is_small && self.formats.iter().all(is_coarse) {
            self.answer_within(true)
        } else {
            Ok(None)
        }
    }

    #[inline(never)]
    fn answer_within(&self, is_hurried: bool) -> Result<Option<[Answer; 2]>, Error> {
        let plan = (self.function.plan)(self.operands, self.formats[1].1)?;
        // A part is rounded before it is negated.
        let [re, im] = [0, 1].map(|index| {
            let (part, (format, mode)) = (&plan.parts[index], self.formats[index]);
            (part, format, if part.is_negated { mode.mirrored() } else { mode })
        });
        let (mut goals, mut outcomes) = ([None; 2], [None, None]);
        for (part, format, mode) in [re, im] {
            if let Source::Output(index) = part.source {
                goals[index] = Some(Goal { target: format.target(), mode });
            }
        }
        if let Some(search) = plan.search.as_ref().filter(|_| goals.iter().any(Option::is_some))
            && !search.on_limbs(&mut goals, &mut outcomes)
        {
            if is_hurried {
                return Ok(None);
            }
            search.on_balls(&mut goals, &mut outcomes)?;
        }

        let Some(first) = answer_part(re, &outcomes, is_hurried)? else { return Ok(None) };
        let second = match self.function.output {
            Output::Real => Some(Answer::infinity(false, Signals::NONE)),
            _ => answer_part(im, &outcomes, is_hurried)?,
        };
        Ok(second.map(|second| self.with_signals([first, second])))
    }

    /// A NaN is an invalid operation, unless it comes from a quiet NaN or stands beside a pole.
    #[inline(always)]
    fn with_signals(&self, mut answers: [Answer; 2]) -> [Answer; 2] {
        let has = |kind| self.operands.iter().any(|z| z.re.kind == kind || z.im.kind == kind);
        let mut signals = answers[0].signals | answers[1].signals;
        let has_new_nan = answers.iter().any(|answer| answer.value.kind == Kind::QuietNan)
            && !(has(Kind::QuietNan) || signals.contains(Signals::DIVISION_BY_ZERO));
        if has_new_nan || has(Kind::SignallingNan) {
            signals |= Signals::INVALID_OPERATION;
        }
        answers[0].signals = signals;
        answers
    }
}

#[inline(never)]
fn answer_part(
    (part, format, mode): (&Part, Format, Mode),
    outcomes: &[Option<Result<Rounded, Error>>; 2],
    is_hurried: bool,
) -> Result<Option<Answer>, Error> {
    let nan = || Answer { signals: Signals::NONE, ..Answer::invalid() };
    let mut answer = match &part.source {
        Source::Output(index) => {
            let outcome = outcomes[*index].as_ref().expect("it had a goal");
            let is_negative = |rounded: &Rounded| rounded.negative;
            format.fit(outcome, mode, DIGIT_LIMIT, is_negative, || None)?
        }
        Source::Zero => {
            format.fit_aggregate(&exact::round(Operand::ZERO, format.target(), mode), mode, None)?
        }
        Source::Infinity => Answer::infinity(false, Signals::NONE),
        Source::Pole => Answer::infinity(false, Signals::DIVISION_BY_ZERO),
        Source::Nan => nan(),
        Source::Rational(quotient) => {
            let outcome = quotient.round(format.target(), mode);
            let mut answer = format.fit_aggregate(&outcome, mode, quotient.ideal_exponent())?;
            if let Ok(rounded) = outcome {
                let is_zero = rounded.ternary == 0 && rounded.raw().is_zero();
                answer.value.negative =
                    if is_zero { quotient.zero_is_negative(mode) } else { rounded.negative };
            }
            answer
        }
        Source::Call(function, operands) => {
            let request = Request { function, operands, format, mode };
            let answer =
                if is_hurried { request.answer_if_quick() } else { Some(request.answer()) };
            let Some(answer) = answer else { return Ok(None) };
            answer?
        }
    };
    if answer.value.kind == Kind::QuietNan {
        return Ok(Some(nan()));
    }
    if part.is_negated {
        (answer.value.negative, answer.ternary) = (!answer.value.negative, -answer.ternary);
    }
    Ok(Some(answer))
}
