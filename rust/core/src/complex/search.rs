//! Ziv's strategy for two outputs, each with its own target and mode. One that is decided stays so.

use std::cmp::Ordering;

use super::anchored::{Anchored, Depth};
use super::component::Component;
use super::formula::{Formula, OnLimbs, Operands, Stages};
use crate::evaluation::Function;
use crate::evaluation::attempts::round_limbs;
use crate::evaluation::schedule::{Progress, Schedule};
use crate::formula::round_beside;
use crate::functions::arithmetic::operations::Div;
use crate::interval::{Ball, Enclosure, Verdict};
use crate::number::{Operand, bits_of_digits, log2_of_power_of_ten, terminating_quotient};
use crate::rounding::{Mode, Rounded, Stage, Target, exact};
use crate::stages::limbs::Approx;
use crate::support::{DIGIT_LIMIT, Error};

/// About what a formula loses, and a few bits that make a second attempt rare.
const GUARD_BITS: usize = 16;

/// Of the series of anchored numbers. It grows by the first in each round, up to the second.
const ORDERS: (u32, u32) = (4, 12);

/// Beyond 10 to this power, or its reciprocal, a number is outside every target.
const FARTHEST_DECADE: u64 = 3_000_000_000_000_000_000;

#[derive(Clone, Copy)]
pub struct Goal {
    pub target: Target,
    pub mode: Mode,
}

type Outcome = Result<Rounded, Error>;

/// For each output. One that is not wanted has no goal, and gets no outcome.
type Goals = [Option<Goal>; 2];
type Outcomes = [Option<Outcome>; 2];

impl Goal {
    /// The bits of a result, if it is about 1.
    #[inline]
    fn bits(self) -> usize {
        let digits = self.target.digits.map_or(self.target.scale, i64::from);
        log2_of_power_of_ten(digits.clamp(0, DIGIT_LIMIT as i64)) as usize + 2
    }

    fn round_ball(self, ball: Ball) -> Progress<Outcome> {
        let Self { target, mode } = self;
        if ball.is_zero() {
            return Progress::Done(exact::round(Operand::ZERO, target, mode));
        }
        match ball.split(target, DIGIT_LIMIT) {
            Ok(Verdict::Open(missing)) => Progress::Open(missing),
            Ok(Verdict::Decided(split)) => {
                Progress::Done(Ok(split.round_to(target, mode, Stage::Balls)))
            }
            Err(error) => Progress::Done(Err(error)),
        }
    }

    /// Rounds `anchor` + `offset`, if the offset has a sign and reaches no boundary.
    fn round_beside(self, anchor: Operand, offset: &Ball) -> Option<Outcome> {
        let is_close = exact::no_boundary_within(anchor, offset.size(), self.target);
        let side = if offset.is_negative() { Ordering::Less } else { Ordering::Greater };
        (is_close && offset.has_sign()).then(|| round_beside(anchor, side, self.target, self.mode))
    }

    fn round_by_anchor(self, x: &Anchored) -> Option<Outcome> {
        let (term, denominator, rest) = x.leading()?;
        let exponent = i64::try_from(term.exponent).ok();
        let above = term.with_exponent(exponent.filter(|n| n.unsigned_abs() < FARTHEST_DECADE)?);
        let below = Operand::new(false, denominator.as_words(), 0);
        if rest.is_zero() {
            return Some(Div::evaluate(&[above, below], self.target, self.mode));
        }
        // A quotient with no end keeps its distance from every boundary.
        self.round_beside(terminating_quotient(above, below)?.operand(), &rest.ball())
    }
}

/// A formula and its operands.
#[derive(Clone, Copy)]
pub struct Search<'a> {
    stages: &'static Stages,
    operands: Operands<'a>,
}

impl<'a> Search<'a> {
    #[inline(always)]
    pub(super) fn new<F: Formula>(operands: Operands<'a>) -> Self {
        Self { stages: Stages::of::<F>(), operands }
    }

    /// Tries the limbs, and takes away the goals that they meet. Returns whether that is all of them.
    #[inline]
    pub fn on_limbs(&self, goals: &mut Goals, outcomes: &mut Outcomes) -> bool {
        let Stages { two_limbs, three_limbs, six_limbs, .. } = *self.stages;
        self.attempt(two_limbs, goals, outcomes)
            || self.attempt(three_limbs, goals, outcomes)
            || self.attempt(six_limbs, goals, outcomes)
    }

    #[inline(never)]
    fn attempt<const N: usize>(
        &self,
        enclose: OnLimbs<N>,
        goals: &mut Goals,
        outcomes: &mut Outcomes,
    ) -> bool {
        if goals.iter().flatten().any(|goal| goal.bits() + GUARD_BITS > 64 * N) {
            return false;
        }
        let mut values = enclose(&self.operands, ()).parts();
        if self.stages.is_beside_one
            && let Some(goal) = goals[1]
        {
            outcomes[1] = goal.round_beside(Operand::ONE, &values[1].into());
            goals[1] = goals[1].filter(|_| outcomes[1].is_none());
            values[1] = values[1] + Approx::integer(1, ());
        }
        for ((value, goal), outcome) in values.iter().zip(&mut *goals).zip(outcomes) {
            if let Some(Goal { target, mode }) = *goal {
                *outcome = Some(round_limbs(value, target, mode, &|| Err(Error::Undecided)));
                *goal = goal.filter(|_| matches!(outcome, Some(Err(_))));
            }
        }
        goals.iter().all(Option::is_none)
    }

    /// Meets the goals that are left, by balls, and by anchored numbers where no ball would do.
    #[inline(never)]
    pub fn on_balls(&self, goals: &mut Goals, outcomes: &mut Outcomes) -> Result<(), Error> {
        let coordinates = self.operands.iter().flat_map(|z| z.parts());
        let longest = coordinates.map(|x| x.bit_length()).max().unwrap_or(0);
        let needed = goals.iter().flatten().map(|goal| goal.bits()).max().unwrap_or(0);
        let most = bits_of_digits(DIGIT_LIMIT) as i64;
        let schedule =
            Schedule { longest, loss: 0, needed: most.min(needed as i64), limit: DIGIT_LIMIT };
        // A ball would refuse such a target at once, though an exact result may meet it.
        let is_past_limit = goals.iter().flatten().any(|goal| goal.target.is_past(DIGIT_LIMIT));
        let mut order = 0;
        schedule.run(|bits| {
            if !is_past_limit {
                match self.by_balls(bits, goals, outcomes) {
                    Progress::Open(missing) if order == 0 || missing <= Some(bits / 2) => {}
                    progress => return Ok(progress),
                }
            }
            order = (order + ORDERS.0).min(ORDERS.1);
            let gap = (needed + 64).max(bits / 4).max(2 * longest);
            let depth = Depth { bits, gap, order, longest: 8 * (bits + needed) + 64 * longest };
            Ok(self.by_anchors(depth, goals, outcomes))
        })
    }

    fn by_balls(&self, bits: usize, goals: &mut Goals, outcomes: &mut Outcomes) -> Progress<()> {
        let values = (self.stages.balls)(&self.operands, bits).parts();
        settle(goals, outcomes, &|index, goal| {
            if !(self.stages.is_beside_one && index == 1) {
                return goal.round_ball(values[index].clone());
            }
            let sum = || goal.round_ball(values[1].clone() + Ball::exact(1, bits));
            goal.round_beside(Operand::ONE, &values[1]).map_or_else(sum, Progress::Done)
        })
    }

    fn by_anchors(&self, depth: Depth, goals: &mut Goals, outcomes: &mut Outcomes) -> Progress<()> {
        let mut values = (self.stages.anchored)(&self.operands, depth).parts();
        if self.stages.is_beside_one {
            values[1] = values[1].clone() + Anchored::integer(1, depth);
        }
        settle(goals, outcomes, &|index, goal| {
            let by_ball = || goal.round_ball(values[index].ball());
            goal.round_by_anchor(&values[index]).map_or_else(by_ball, Progress::Done)
        })
    }

    /// Whether each output, neither of which is zero, is negative.
    pub(super) fn signs(&self) -> Result<[bool; 2], Error> {
        let farthest = FARTHEST_DECADE as i64 / 2;
        let target = Target::floating(1, -farthest, farthest, DIGIT_LIMIT);
        let (mut goals, mut outcomes) =
            ([Some(Goal { target, mode: Mode::Trunc }); 2], [None, None]);
        if !self.on_limbs(&mut goals, &mut outcomes) {
            self.on_balls(&mut goals, &mut outcomes)?;
        }
        let [re, im] = outcomes.map(|outcome| outcome.expect("it had a goal"));
        Ok([re?.negative, im?.negative])
    }
}

/// Rounds each output that has a goal left.
fn settle(
    goals: &mut Goals,
    outcomes: &mut Outcomes,
    round: &dyn Fn(usize, Goal) -> Progress<Outcome>,
) -> Progress<()> {
    let mut most_missing = None;
    for (index, (goal, outcome)) in goals.iter_mut().zip(outcomes).enumerate() {
        match goal.map(|goal| round(index, goal)) {
            Some(Progress::Done(result)) => (*goal, *outcome) = (None, Some(result)),
            Some(Progress::Open(missing)) => most_missing = most_missing.max(Some(missing)),
            None => {}
        }
    }
    most_missing.map_or(Progress::Done(()), Progress::Open)
}
