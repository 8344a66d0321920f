//! What a call works out once, before its rows.

use smallvec::SmallVec;

use super::{Column, Input, Job, Subject};
use crate::evaluation::Erased;
use crate::formula::lanes::{BlockProgram, Kind};
use crate::number::{MOST_OPERANDS, Operand};
use crate::rounding::Mode;
use crate::stages::lanes::{
    BLOCK, Excess, Lanes, PowerOfTen, Raw, Rounding, Rows, SCALES, Scalar, Verdict,
};
use crate::support::cpu;

/// A block of each operand's raw values. A scalar's are ignored.
pub type Operands<'a> = &'a [&'a [Raw; BLOCK]];

/// A block for the lanes.
#[derive(Clone, Copy)]
pub struct Batch<'a> {
    pub raws: Operands<'a>,
    /// One for each operand, or none if no row has an excess.
    pub excesses: &'a [Option<&'a Excess>],
}

impl Batch<'_> {
    /// The rows that have an operand of more than 128 bits.
    #[inline(always)]
    pub fn long_rows(self) -> u64 {
        self.excesses.iter().flatten().fold(0, |rows, excess| rows | excess.rows)
    }
}

/// One item for each operand. Few calls have so many that it must allocate.
pub type PerOperand<T> = SmallVec<[T; 6]>;

/// How a block of rows is enclosed.
enum Kernel<'a> {
    Function(&'a Erased),
    Formula(BlockProgram<'a>),
}

pub enum Argument<'a> {
    Scalar(Scalar<'a>),
    Column {
        unit: PowerOfTen,
        /// The raw value of 1, or 0 if it has none.
        one: i128,
    },
}

pub struct Prepared<'a> {
    pub job: &'a Job<'a>,
    pub inputs: &'a [Input<'a>],
    pub arguments: Vec<Argument<'a>>,
    /// Each with its place among the operands.
    pub columns: Vec<(usize, &'a Column<'a>)>,
    /// `None` if the lanes cannot serve.
    lanes: Option<(Kernel<'a>, Rounding)>,
}

fn prepare_lanes<'a>(job: &Job<'a>, kinds: &[Kind]) -> Option<(Kernel<'a>, Rounding)> {
    let scale = job.capacity.scale;
    let (kernel, is_exact, least_gap) = match job.subject {
        Subject::Function(function) => {
            let exponents: Vec<_> = kinds.iter().map(|kind| kind.exponent()).collect();
            let is_exact = (function.last_place)(&exponents).is_some_and(|place| place >= -scale);
            (Kernel::Function(function), is_exact, 0.0)
        }
        Subject::Formula(formula) => {
            let program = BlockProgram::new(formula, kinds)?;
            let is_exact = program.grid.is_some_and(|grid| grid.fits_scale(scale));
            let least_gap = program.grid.map_or(0.0, |grid| grid.least_gap(scale));
            (Kernel::Formula(program), is_exact, least_gap)
        }
    };
    // If nothing is rounded, every mode is the one whose boundaries no result is near.
    let mode = if is_exact { Mode::HalfToEven } else { job.mode };
    Some((
        kernel,
        Rounding::new(mode, scale, job.capacity.about_largest()).with_least_gap(least_gap),
    ))
}

impl<'a> Prepared<'a> {
    /// No input is null throughout.
    pub fn new(job: &'a Job<'a>, inputs: &'a [Input<'a>]) -> Self {
        let argument = |input: &'a Input| match input {
            Input::Scalar(x) => Some((Argument::Scalar(Scalar::new(*x)), Kind::Scalar(*x))),
            Input::Column(column) => {
                let one = u32::try_from(column.scale).ok().and_then(|n| 10i128.checked_pow(n));
                let unit = PowerOfTen::new(-column.scale);
                Some((
                    Argument::Column { unit, one: one.unwrap_or(0) },
                    Kind::Column { exponent: -column.scale },
                ))
            }
            Input::Null => None,
        };
        let (arguments, kinds): (Vec<_>, Vec<_>) = inputs.iter().filter_map(argument).unzip();
        let can_serve = SCALES.contains(&job.capacity.scale) && cpu::rounds_to_nearest();
        let lanes = can_serve.then(|| prepare_lanes(job, &kinds)).flatten();
        let columns = inputs.iter().enumerate().filter_map(|(position, input)| match input {
            Input::Column(column) => Some((position, column)),
            _ => None,
        });
        Self { job, inputs, arguments, columns: columns.collect(), lanes }
    }

    pub fn rounding(&self) -> Option<&Rounding> {
        self.lanes.as_ref().map(|(_, rounding)| rounding)
    }

    #[inline(always)]
    pub fn rows<'b>(&'b self, raws: Operands<'b>) -> PerOperand<Rows<'b>> {
        let mut rows = PerOperand::new();
        for (argument, raws) in self.arguments.iter().zip(raws) {
            rows.push(match argument {
                Argument::Scalar(scalar) => Rows::scalar(scalar),
                Argument::Column { unit, .. } => Rows::column(raws, unit),
            });
        }
        rows
    }

    /// Rounds what that many `doubles` decide of a block. The verdict says why rows are open if it is
    /// to be `thorough`, or if more than one double leaves a `wanted` row.
    pub fn run_lanes(
        &self,
        doubles: usize,
        thorough: bool,
        batch: Batch,
        wanted: u64,
        results: (&mut [Raw; BLOCK], &mut Excess),
    ) -> Verdict {
        #[inline(always)]
        fn round<const N: usize>(
            (rounding, lanes): (&Rounding, Lanes<N>),
            (thorough, wanted): (bool, u64),
            (results, excess): (&mut [Raw; BLOCK], &mut Excess),
        ) -> Verdict {
            let quick =
                (!thorough).then(|| rounding.apply::<N, false>(&lanes, results, Some(excess)));
            let enough = quick.filter(|quick| N == 1 || wanted & !quick.decided == 0);
            enough.unwrap_or_else(|| rounding.apply::<N, true>(&lanes, results, Some(excess)))
        }
        let Some((kernel, rounding)) = &self.lanes else { return Verdict::default() };
        let mut rows = self.rows(batch.raws);
        for (rows, &excess) in rows.iter_mut().zip(batch.excesses) {
            *rows = rows.with_excess(excess);
        }
        macro_rules! run {
            ($enclose:ident) => {{
                let lanes = match kernel {
                    Kernel::Function(function) => (function.$enclose)(&rows),
                    Kernel::Formula(program) => program.enclose(&rows),
                };
                round((rounding, lanes), (thorough, wanted), results)
            }};
        }
        match doubles {
            1 => run!(enclose_single),
            2 => run!(enclose_paired),
            _ => run!(enclose_tripled),
        }
    }

    /// Passes the operands of one row to `use_them`.
    #[inline(always)]
    pub fn with_operands<T>(
        &self,
        raws: Operands,
        row: usize,
        use_them: impl FnOnce(&[Operand]) -> T,
    ) -> T {
        let rows = self.rows(raws);
        if rows.len() <= MOST_OPERANDS {
            return Rows::with_operands(&rows, row, use_them);
        }
        let mut stores = PerOperand::from_elem([0; 2], rows.len());
        let operands = rows.iter().zip(&mut stores).map(|(rows, store)| rows.operand(row, store));
        use_them(&operands.collect::<PerOperand<_>>())
    }
}
