//! Finds an interval around each root other than 0, by halving.

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::expansion::{LIMB_BITS, Settings, is_accurate};
use super::polynomial::{Origin, Polynomial};
use crate::aggregates::Refusal;
use crate::interval::{Ball, length};

const FIRST_ORDER: usize = 6;
pub const LARGEST_ORDER: usize = 96;

/// A search gives up after so many intervals, or at one that is 2^`depth` times narrower than
/// 1 / degree. It may be closing in on a multiple root, and would never end.
#[derive(Clone, Copy)]
pub struct Patience {
    intervals: usize,
    depth: i128,
}

impl Patience {
    pub const ENDLESS: Self = Self { intervals: usize::MAX, depth: i128::MAX };
    /// For as long as the Limbs serve.
    pub const SHORT: Self = Self { intervals: usize::MAX, depth: 48 };

    /// For about as long as it takes to look for a multiple root.
    pub fn usual(terms: usize) -> Self {
        Self { intervals: terms.clamp(100, 2000), depth: 12 }
    }
}

/// An interval with exactly one root, which is simple and is not at an end.
#[derive(Clone)]
pub struct Bracket {
    pub interval: Ball,
    /// Whether f is negative below the root.
    pub is_rising: bool,
    /// With these the slope is known to two bits throughout.
    pub settings: Settings,
}

/// (`mid` ± `radius`) · 2^`exponent`, exactly.
fn interval(mid: IBig, radius: UBig, exponent: i128) -> Ball {
    Ball { bits: length(&mid) + 1, mid, radius, exponent, bounded: true }
}

impl Polynomial {
    /// The two intervals that meet at 0 and hold every root.
    pub fn both_sides(&self) -> Vec<Ball> {
        let [below, above] = self.reach();
        vec![
            interval(IBig::NEG_ONE, UBig::ONE, below - 1),
            interval(IBig::ONE, UBig::ONE, above - 1),
        ]
    }

    /// The roots in these intervals, which are in rising order and have 0 at most as an end.
    /// `None` if the patience runs out.
    pub fn isolate(
        &self,
        intervals: Vec<Ball>,
        origin: &Origin,
        patience: Patience,
    ) -> Result<Option<Vec<Bracket>>, Refusal> {
        let first = Settings { pivot: 0, order: FIRST_ORDER, bits: LIMB_BITS };
        let mut pending: Vec<_> = intervals.into_iter().rev().map(|each| (each, first)).collect();
        let (mut brackets, mut visited, effort) = (Vec::new(), 0, self.effort());
        while let Some((interval, mut settings)) = pending.pop() {
            if interval.log2_upper() <= origin.clearance {
                continue;
            }
            visited += 1;
            settings.pivot = self.pivot_at(&interval);
            let expansion = self.expand(&interval, settings)?;
            // Below 0, every term changes by less than a factor of e over the radius.
            let depth =
                -interval.exponent - (interval.radius.bit_len() + self.degree().bit_len()) as i128;
            if expansion.has_no_root() {
                continue;
            } else if is_accurate(&expansion.slope, 2) {
                brackets.extend(self.bracket(interval, settings, origin)?);
            } else if visited > patience.intervals || depth > patience.depth {
                return Ok(None);
            } else if !is_accurate(&expansion.value, 8) {
                if settings.bits > effort {
                    return Err(Refusal::Undecided);
                }
                pending.push((interval, Settings { bits: 2 * settings.bits, ..settings }));
            } else if expansion.is_cut_short && depth >= 0 && settings.order < LARGEST_ORDER {
                pending.push((interval, Settings { order: 2 * settings.order, ..settings }));
            } else {
                let Ball { mid, radius, exponent, .. } = interval;
                let half = |mid| (self::interval(mid, radius.clone(), exponent - 1), settings);
                pending.extend([half(2 * &mid + &radius), half(2 * &mid - &radius)]);
            }
        }
        Ok(Some(brackets))
    }

    /// For an interval with at most one root.
    fn bracket(
        &self,
        around: Ball,
        settings: Settings,
        origin: &Origin,
    ) -> Result<Option<Bracket>, Refusal> {
        if (&around.mid).unsigned_abs() == around.radius && origin.multiplicity > 0 {
            return Ok(None);
        }
        let is_negative_at = |mid: IBig| match mid.is_zero() {
            true => Ok(origin.is_negative),
            false => self
                .is_negative_at(&interval(mid, UBig::ZERO, around.exponent), settings.bits)?
                .ok_or(Refusal::Undecided),
        };
        let is_rising = is_negative_at(&around.mid - &around.radius)?;
        let has_root = is_rising != is_negative_at(&around.mid + &around.radius)?;
        Ok(has_root.then_some(Bracket { interval: around, is_rising, settings }))
    }
}
