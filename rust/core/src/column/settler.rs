//! Settles, one by one, the rows that the lanes leave open.

use super::prepared::{Argument, Prepared};
use super::{Census, MOST_OPERANDS, Sink};
use crate::rounding::Rest;
use crate::{Error, Operand, interrupt};

/// A row whose operands are longer than this may take long enough to be interrupted.
const BRIEF_LIMBS: usize = 16;

type RawOperands = [i128; MOST_OPERANDS];

pub struct Settler<'a> {
    prepared: &'a Prepared<'a>,
    /// The results where every column holds 0, 1 or −1: most functions have their exact values, their
    /// poles and the ends of their domains there. Each is worked out when it is first met.
    landmarks: [Option<Result<i128, Error>>; 3usize.pow(MOST_OPERANDS as u32)],
    pub census: Census,
    /// Within the sink.
    pub first_bad: Option<usize>,
}

impl<'a> Settler<'a> {
    pub fn new(prepared: &'a Prepared<'a>) -> Self {
        Self { prepared, landmarks: [None; _], census: Census::default(), first_bad: None }
    }

    /// For a row that has no result.
    #[inline(always)]
    pub fn refuse(&mut self, row: usize, sink: &mut Sink) {
        if self.prepared.job.nullify { sink.put_null(row) } else { self.stop_at(row) }
    }

    fn stop_at(&mut self, row: usize) {
        self.first_bad = Some(self.first_bad.map_or(row, |earlier| earlier.min(row)));
    }

    /// Whether a quick test settled the row. `boundary` is from a [`crate::lanes::Verdict`]: the
    /// nearest integer, and whether the midpoint is below it.
    #[inline(always)]
    pub fn take_shortcut(
        &mut self,
        row: usize,
        raws: RawOperands,
        boundary: Option<(i128, bool)>,
        sink: &mut Sink,
    ) -> bool {
        let prepared = self.prepared;
        let outcome = self.at_landmark(raws).or_else(|| {
            prepared.with_operands(raws, |operands| match boundary {
                Some((nearest, below)) => self.on_boundary(operands, nearest, below).map(Ok),
                None => {
                    (!(prepared.job.function.is_defined)(operands)).then_some(Err(Error::Domain))
                }
            })
        });
        match outcome {
            Some(Ok(raw)) => sink.put_small(row, raw),
            Some(Err(_)) => self.refuse(row, sink),
            None => return false,
        }
        self.census.shortcut += 1;
        true
    }

    #[inline(always)]
    fn at_landmark(&mut self, raws: RawOperands) -> Option<Result<i128, Error>> {
        let mut index = 0;
        for (argument, raw) in self.prepared.arguments.iter().zip(raws) {
            if let Argument::Column { one, .. } = *argument {
                (raw == 0 || raw.unsigned_abs() == one as u128).then_some(())?;
                index = 3 * index + (raw.signum() + 1) as usize;
            }
        }
        self.landmarks[index].or_else(|| self.find_landmark(index, raws))
    }

    #[cold]
    fn find_landmark(&mut self, index: usize, raws: RawOperands) -> Option<Result<i128, Error>> {
        let job = self.prepared.job;
        self.landmarks[index] = match self.prepared.with_operands(raws, |x| job.evaluate(x)) {
            Ok(rounded) => rounded.raw().small_coefficient().map(Ok),
            Err(error) => error.is_bad_input().then_some(Err(error)),
        };
        self.landmarks[index]
    }

    /// The result, if the true value is the boundary that its enclosure holds.
    #[inline(always)]
    fn on_boundary(&self, operands: &[Operand], nearest: i128, below: bool) -> Option<i128> {
        let (job, store) = (self.prepared.job, &mut [0; 2]);
        let (equals, exponent) = (job.function.equals, -job.capacity.scale);
        if !self.prepared.rounding.as_ref()?.ties_matter() {
            return equals(operands, Operand::of_raw(nearest, exponent, store)).then_some(nearest);
        }
        let floor = nearest - i128::from(below);
        equals(operands, Operand::of_raw(10 * floor + 5, exponent - 1, store)).then_some(())?;
        let negative = floor < 0;
        let whole = Operand::of_raw(floor + i128::from(negative), 0, store);
        Some(
            floor + i128::from(job.mode.rounds_away(negative, whole.limbs, Rest::Half) != negative),
        )
    }

    /// The way of a lone number.
    pub fn evaluate(&mut self, row: usize, raws: RawOperands, sink: &mut Sink) {
        let prepared = self.prepared;
        prepared.with_operands(raws, |operands| self.evaluate_operands(row, operands, sink));
    }

    /// The same for a row that is too long for the lanes, of a sink that starts at `offset`.
    pub fn evaluate_long(&mut self, offset: usize, row: usize, sink: &mut Sink) {
        let (inputs, mut stores) = (self.prepared.inputs, [[0; 4]; MOST_OPERANDS]);
        let mut operands = [Operand::ZERO; MOST_OPERANDS];
        for ((input, store), operand) in inputs.iter().zip(&mut stores).zip(&mut operands) {
            *operand = input.value(offset + row, store).expect("the row is not null");
        }
        self.evaluate_operands(row, &operands[..inputs.len()], sink);
    }

    fn evaluate_operands(&mut self, row: usize, operands: &[Operand], sink: &mut Sink) {
        let job = self.prepared.job;
        self.census.scalar += 1;
        if self.first_bad.is_some_and(|bad| bad < row)
            || (operands.iter().any(|x| x.limbs.len() > BRIEF_LIMBS) && interrupt::requested())
        {
            return;
        }
        if let Some(units) = (job.function.exact_units)(operands, job.capacity.scale)
            && job.capacity.holds(Operand::of_raw(units, 0, &mut [0; 2]))
        {
            return sink.put_small(row, units);
        }
        match job.evaluate(operands) {
            Ok(rounded) => sink.put(row, rounded.raw()),
            Err(error) if error.is_bad_input() => self.refuse(row, sink),
            Err(_) => self.stop_at(row),
        }
    }
}
