//! The end of Ziv's strategy: balls of growing precision, until one decides the result.

use dashu_int::UBig;

use super::schedule::{Progress, Schedule, TRIAL_THRESHOLD};
use crate::interval::{Ball, Verdict};
use crate::number::{Operand, bits_of_digits, log2_of_power_of_ten};
use crate::rounding::{Split, Target};
use crate::support::Error;

/// A function of a huge angle is taken to start with fewer zero bits than the angle has bits, plus
/// these. That decides only whether a call is refused.
const CHANCE_ZERO_BITS: i128 = 333;

pub struct BallSearch<'a> {
    pub operands: &'a [Operand<'a>],
    /// The bits that the function loses, as its plan has them.
    pub loss: i64,
    /// The bits that reach the result.
    pub needed: i64,
    /// The most digits in a result.
    pub limit: usize,
    pub target: Target,
}

impl BallSearch<'_> {
    /// Splits the value that is 10^`decades` times the one that `enclose` encloses.
    pub fn run(&self, enclose: &dyn Fn(usize) -> Ball, decades: i64) -> Result<Split<UBig>, Error> {
        if self.is_refused_at_once() {
            return Err(Error::DigitLimit);
        }
        let Target { scale, ceiling, .. } = self.target;
        let target = Target {
            scale: scale + decades,
            ceiling: ceiling.saturating_sub(decades),
            ..self.target
        };
        let schedule = Schedule {
            longest: self.operands.iter().map(|x| x.bit_length()).max().unwrap_or(0),
            loss: self.loss,
            needed: self.needed.min(target.bits.min(bits_of_digits(self.limit)) as i64),
            limit: self.limit,
        };
        schedule.run(|bits| {
            Ok(match enclose(bits).split(target, self.limit)? {
                Verdict::Decided(split) => {
                    Progress::Done(Split { scale: split.scale - decades, ..split })
                }
                Verdict::Open(missing) => Progress::Open(missing),
            })
        })
    }

    /// Even a short ball would take long to show the size of a function of a huge angle.
    fn is_refused_at_once(&self) -> bool {
        let ([x], TRIAL_THRESHOLD..) = (self.operands, self.loss) else { return false };
        let surplus = log2_of_power_of_ten(self.target.scale - self.limit as i64);
        let has_too_many_places = self.target.digits.is_none()
            && x.log2_estimate() > TRIAL_THRESHOLD.into()
            && surplus > x.bit_length() as i128 + CHANCE_ZERO_BITS;
        has_too_many_places || self.target.is_past(self.limit)
    }
}
