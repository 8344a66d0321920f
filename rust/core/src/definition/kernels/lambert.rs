//! W(x), by Newton's method. A change of sign of w − x · e⁻ʷ certifies it.

use super::elementary::{exp, ln, one, sqrt, whole_bits};
use crate::interval::{Ball, Constant, Enclosure, Input};
use crate::number::Operand;

/// Far more than any start takes.
const MOST_STEPS: usize = 64;
const GUARD_BITS: usize = 16;

/// e · x + 1, which is zero at the branch point.
fn height(x: &Input, bits: usize) -> Ball {
    x.at(bits) * Ball::constant(Constant::E, bits) + one(bits)
}

/// No decimal is −1/e, so this ends.
pub fn is_below_branch_point(x: Operand) -> bool {
    let heights = (6..).map(|doublings| height(&Input::Exact(x), 1 << doublings));
    heights
        .into_iter()
        .find(|height| height.least_magnitude().is_some() || !height.bounded)
        .is_some_and(|height| height.is_negative())
}

/// A start above −1, and how many bits the steps lose.
fn estimate(x: &Input, bits: usize) -> Option<(Ball, usize)> {
    let rough = x.at(128);
    Some(match rough.inner_bound() {
        ..-0.25 => {
            let height = [bits, x.in_full(bits).bits]
                .into_iter()
                .map(|bits| height(x, bits))
                .find(Ball::is_positive)?;
            let lost = (-height.log2_upper()).max(0) as usize;
            let p = sqrt(&height.shifted(1).with_bits(lost + 128));
            (p.clone() - p.square().over(3) - one(64), lost)
        }
        3.0.. => {
            let logarithm = ln(&rough);
            let (second, lost) = (ln(&logarithm), whole_bits(&logarithm));
            (logarithm.clone() - second.clone() + second / logarithm, lost)
        }
        _ => (rough.clone() / (one(128) + rough), 0),
    })
}

/// Newton's step, to be taken off an exact w.
fn step(w: &Ball, x: &Ball) -> Ball {
    let image = x * &exp(&-w.clone());
    (w.clone() - image.clone()) / (one(w.bits) + image)
}

/// w · eʷ rises from −1 on, so the root is between two points at which the sign differs.
fn certified(w: Ball, x: &Ball, size: i128) -> Ball {
    let [low, high] =
        [-1, 1].map(|sign| (w.clone() + Ball::exact(sign, w.bits).shifted(size)).midpoint());
    let excess = |w: &Ball| w.clone() - x * &exp(&-w.clone());
    let holds = (low.clone() + one(w.bits)).is_positive()
        && (-excess(&low)).is_positive()
        && excess(&high).is_positive();
    if holds { low.hull(high) } else { Ball::unbounded(w.bits) }
}

pub fn lambert_w(x: &Input, bits: usize) -> Ball {
    let Some((mut w, lost)) = estimate(x, bits).filter(|(w, _)| w.bounded) else {
        return Ball::unbounded(bits);
    };
    let value = x.at(bits + lost);
    if value.is_zero() {
        return value;
    }
    // Each round takes the steps that are needed at its precision, which is usually one.
    for halvings in (0..=(bits / 160).max(1).ilog2()).rev() {
        let aim = (bits >> halvings) + GUARD_BITS * usize::from(halvings > 0);
        let short = value.clone().midpoint().with_bits(aim + lost);
        for _ in 0..MOST_STEPS {
            w = w.with_bits(aim + lost).midpoint();
            let step = step(&w, &short);
            let is_done = !step.bounded
                || 2 * (w.log2_upper().min(0) - step.log2_upper()) > (aim + lost) as i128;
            w = w - step.clone();
            if is_done || step.least_magnitude().is_none() {
                break;
            }
        }
    }
    let w = w.midpoint();
    let last = step(&w, &value);
    if last.bounded { certified(w, &value, last.log2_upper() + 1) } else { last }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::definition::expansions::slack::slack;

    #[test]
    fn only_an_interval_around_the_root_is_certified() {
        for eighths in [-7, -3, 1, 8, 800] {
            let root = Ball::exact(eighths, 400).shifted(-3);
            let (x, near) = (&root * &exp(&root), root.clone() + one(400).shifted(-40));
            assert!(slack(certified(near.clone(), &x, -39), root) < 3);
            assert!(!certified(near, &x, -41).bounded);
        }
        let other_branch = Ball::exact(-2, 400);
        assert!(
            !certified(other_branch.clone(), &(&other_branch * &exp(&other_branch)), -20).bounded
        );
    }
}
