//! What a call works out once, before its rows.

use super::{Column, Input, Job, MOST_OPERANDS};
use crate::lanes::{BLOCK, PowerOfTen, Raw, Rounding, Rows, SCALES, Scalar, Verdict};
use crate::{Mode, Operand};

pub enum Argument<'a> {
    Scalar(Scalar<'a>),
    Column {
        column: &'a Column<'a>,
        unit: PowerOfTen,
        /// The raw value of 1, or 0 if it has none.
        one: i128,
    },
}

pub struct Prepared<'a> {
    pub job: &'a Job<'a>,
    pub inputs: &'a [Input<'a>],
    pub arguments: Vec<Argument<'a>>,
    /// `None` if the scale is out of the lanes' range.
    pub rounding: Option<Rounding>,
}

impl<'a> Prepared<'a> {
    /// No input is null throughout.
    pub fn new(job: &'a Job<'a>, inputs: &'a [Input<'a>]) -> Self {
        let argument = |input: &'a Input| match input {
            Input::Scalar(x) => Some((Argument::Scalar(Scalar::new(*x)), x.exponent)),
            Input::Column(column) => {
                let one = u32::try_from(column.scale).ok().and_then(|n| 10i128.checked_pow(n));
                let unit = PowerOfTen::new(-column.scale);
                Some((Argument::Column { column, unit, one: one.unwrap_or(0) }, -column.scale))
            }
            Input::Null => None,
        };
        let (arguments, exponents): (Vec<_>, Vec<_>) = inputs.iter().filter_map(argument).unzip();
        let scale = job.capacity.scale;
        // If nothing is rounded, every mode is the one whose boundaries no result is near.
        let exact = (job.function.last_place)(&exponents).is_some_and(|place| place >= -scale);
        let mode = if exact { Mode::HalfToEven } else { job.mode };
        let rounding = SCALES
            .contains(&scale)
            .then(|| Rounding::new(mode, scale, job.capacity.about_largest()));
        Self { job, inputs, arguments, rounding }
    }

    /// For each operand, its column if it has one.
    #[inline(always)]
    pub fn columns(&self) -> impl Iterator<Item = Option<&'a Column<'a>>> {
        self.arguments.iter().map(|argument| match argument {
            Argument::Column { column, .. } => Some(*column),
            Argument::Scalar(_) => None,
        })
    }

    /// Rounds what the lanes decide of a block. A scalar's raw values are ignored, here and below.
    pub fn run_lanes(
        &self,
        paired: bool,
        raws: [&[Raw; BLOCK]; MOST_OPERANDS],
        results: &mut [Raw; BLOCK],
    ) -> Verdict {
        let Some(rounding) = &self.rounding else { return Verdict::default() };
        let rows: [_; MOST_OPERANDS] =
            std::array::from_fn(|i| match self.arguments.get(i).unwrap_or(&self.arguments[0]) {
                Argument::Scalar(scalar) => Rows::scalar(scalar),
                Argument::Column { unit, .. } => Rows::column(raws[i], unit),
            });
        let (function, rows) = (self.job.function, &rows[..self.arguments.len()]);
        if paired {
            rounding.apply(&(function.enclose_paired)(rows), results)
        } else {
            rounding.apply(&(function.enclose_single)(rows), results)
        }
    }

    /// Passes the operands of one row to `use_them`.
    #[inline(always)]
    pub fn with_operands<T>(
        &self,
        raws: [i128; MOST_OPERANDS],
        use_them: impl FnOnce(&[Operand]) -> T,
    ) -> T {
        let (mut stores, mut operands) = ([[0; 2]; MOST_OPERANDS], [Operand::ZERO; MOST_OPERANDS]);
        for (((argument, raw), store), operand) in
            self.arguments.iter().zip(raws).zip(&mut stores).zip(&mut operands)
        {
            *operand = match argument {
                Argument::Scalar(scalar) => scalar.exact,
                Argument::Column { unit, .. } => Operand::of_raw(raw, unit.exponent, store),
            };
        }
        use_them(&operands[..self.arguments.len()])
    }
}
