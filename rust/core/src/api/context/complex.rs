//! One call of a complex function: its plan, the two rounded parts, and their signals.

use super::format::{Format, LARGEST_QUICK, UNINTERRUPTED_BITS};
use super::{Answer, Request, Signals};
use crate::complex::{Complex, Coordinate, Function, Goal, Output, Part, Plan, Source};
use crate::number::{FiniteNumeral, Kind, Operand};
use crate::rounding::{Mode, Rounded, exact};
use crate::support::{DIGIT_LIMIT, Error};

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

    /// The usual call, which needs few of `decimal`'s rules: the limbs decide both parts, and both are
    /// well within their range. They are then inexact. The operands are short, and none of their parts
    /// is zero.
    #[inline(always)]
    pub fn answer_if_usual<T>(
        &self,
        deliver: impl FnOnce([FiniteNumeral; 2], [i8; 2]) -> Option<T>,
    ) -> Option<T> {
        let is_moderate = |x: &Coordinate| x.magnitude.numerator.exponent <= LARGEST_QUICK as i64;
        self.operands.iter().all(|z| z.parts().iter().all(is_moderate)).then_some(())?;
        let planned = (self.function.plan)(self.operands, self.formats[1].1);
        let plan = planned.as_ref().ok()?;
        let [Source::Output(first), Source::Output(second)] =
            plan.parts.each_ref().map(|x| &x.source)
        else {
            return None;
        };
        let (mut goals, mut outcomes) = (self.goals(plan), [None, None]);
        plan.search.as_ref()?.on_limbs(&mut goals, &mut outcomes).then_some(())?;
        let [Some(Ok(re)), Some(Ok(im))] = [&outcomes[*first], &outcomes[*second]] else {
            return None;
        };
        let signed = |rounded: &Rounded, part: &Part| match part.is_negated {
            true => (!rounded.negative, -rounded.ternary),
            false => (rounded.negative, rounded.ternary),
        };
        let signs = [signed(re, &plan.parts[0]), signed(im, &plan.parts[1])];
        let fits = |x: FiniteNumeral, format| match format {
            Format::Digits(range) => range.holds_as_it_is(x),
            Format::Places(_) => true,
        };
        (!re.raw().is_zero() && !im.raw().is_zero()).then_some(())?;
        FiniteNumeral::with(re.value().with_sign(signs[0].0), |re| {
            FiniteNumeral::with(im.value().with_sign(signs[1].0), |im| {
                (fits(re, self.formats[0].0) && fits(im, self.formats[1].0)).then_some(())?;
                deliver([re, im], [signs[0].1, signs[1].1])
            })
        })
    }

    /// A part is rounded before it is negated.
    #[inline(always)]
    fn format_of(&self, plan: &Plan, index: usize) -> (Format, Mode) {
        let (format, mode) = self.formats[index];
        (format, if plan.parts[index].is_negated { mode.mirrored() } else { mode })
    }

    /// For the outputs of the plan's formula.
    #[inline(always)]
    fn goals(&self, plan: &Plan) -> [Option<Goal>; 2] {
        let mut goals = [None; 2];
        for (index, part) in plan.parts.iter().enumerate() {
            if let Source::Output(output) = part.source {
                let (format, mode) = self.format_of(plan, index);
                goals[output] = Some(Goal { target: format.target(), mode });
            }
        }
        goals
    }

    #[inline(never)]
    fn answer_within(&self, is_hurried: bool) -> Result<Option<[Answer; 2]>, Error> {
        let plan = (self.function.plan)(self.operands, self.formats[1].1)?;
        let (mut goals, mut outcomes) = (self.goals(&plan), [None, None]);
        if let Some(search) = plan.search.as_ref().filter(|_| goals.iter().any(Option::is_some))
            && !search.on_limbs(&mut goals, &mut outcomes)
        {
            if is_hurried {
                return Ok(None);
            }
            search.on_balls(&mut goals, &mut outcomes)?;
        }

        let answer =
            |i| answer_part(&plan.parts[i], self.format_of(&plan, i), &outcomes, is_hurried);
        let Some(first) = answer(0)? else { return Ok(None) };
        let second = match self.function.output {
            Output::Real => Some(Answer::infinity(false, Signals::NONE)),
            _ => answer(1)?,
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
    part: &Part,
    (format, mode): (Format, Mode),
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
        Source::Zero => format.fit_real(
            &exact::round(Operand::ZERO, format.target(), mode),
            mode,
            DIGIT_LIMIT,
        )?,
        Source::Infinity => Answer::infinity(false, Signals::NONE),
        Source::Pole => Answer::infinity(false, Signals::DIVISION_BY_ZERO),
        Source::Nan => nan(),
        Source::Rational(quotient) => {
            let outcome = quotient.round(format.target(), mode);
            let is_negative = |x: &Rounded| x.is_negative_or(|| quotient.zero_is_negative(mode));
            format.fit(&outcome, mode, DIGIT_LIMIT, is_negative, || quotient.ideal_exponent())?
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
