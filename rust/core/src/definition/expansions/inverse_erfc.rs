//! The y with erfc y = q, by Newton's method on the logarithm. The last step bounds its own error.
//!
//! g(y) = ln erfc y − ln q has the slope −h, where h = erf′ / erfc, and 0 < h′ < 2.

use super::midpoint_rule::erfc_and_gaussian;
use crate::interval::{Constant, Enclosure};

/// From `scripts/fit_inverse_erfc.py`. Nothing rests on them.
const PLAIN: [f64; 6] = [
    0.632890381209302,
    0.053665208933188026,
    -1.0323772679073469,
    1.0961581095373865,
    0.24321212479487478,
    -0.23217939346364236,
];
const LOGARITHMIC: [f64; 6] = [
    0.4999831185976073,
    -0.010134111230785458,
    0.6109337752544057,
    0.7266353546439477,
    -0.28736168456742295,
    -0.06986607449641022,
];

/// One step from the estimate gives about so many bits, and each further step twice as many.
const FIRST_STEP_BITS: usize = 55;

/// Newton's step d, and 1/h.
#[inline(never)]
fn step<E: Enclosure>(y: &E, logarithm: &E, precision: E::Precision) -> (E, E) {
    let about = y.to_ball().map_or(0.0, |y| y.inner_bound());
    let (tail, gaussian) = erfc_and_gaussian(y.clone(), about, precision);
    let slope = gaussian * E::constant(Constant::TwoOverRootPi, precision);
    let run = tail.clone() / slope;
    ((tail.ln() - logarithm.clone()) * run.clone(), run)
}

/// While |d / h| < 1/8, the root is within 2 · d² / h of y + d.
#[inline(always)]
fn certified<E: Enclosure>(y: E, logarithm: &E, precision: E::Precision) -> E {
    let (d, run) = step(&y, logarithm, precision);
    let bend = d.clone() * run;
    // This is below 1/8, and is the whole line unless the condition holds.
    let room = (E::integer(1, precision).scaled(-6) - bend.clone().square()).sqrt();
    (y + d.clone()).give_or_take(d * bend / room)
}

/// For q up to about 1. Its error is absolute.
#[inline(never)]
pub fn inverse_erfc<E: Enclosure>(q: E, precision: E::Precision) -> E {
    let logarithm = q.ln();
    let t = (E::constant(Constant::Ln2, precision) - logarithm.clone()).sqrt();
    let s = t.clone().reciprocal(precision);
    let fit = |coefficients| s.clone().about_polynomial(coefficients, precision);
    let mut y = (t.clone() - s.clone() * (fit(&PLAIN) + t.ln() * fit(&LOGARITHMIC))).centre();
    let mut bits = FIRST_STEP_BITS;
    while bits < E::bits(precision) {
        y = (step(&y, &logarithm, precision).0 + y).centre();
        bits *= 2;
    }
    certified(y, &logarithm, precision)
}

/// For q from 0 to 2, by erfc(−y) = 2 − erfc y.
#[inline(always)]
pub fn on_both_sides<E: Enclosure>(q: E, precision: E::Precision) -> E {
    let excess = E::integer(1, precision) - q.clone();
    let mirror = E::integer(2, precision) - q.clone();
    let smaller = q.replaced_if(excess.midpoint_is_negative(), mirror);
    inverse_erfc(smaller, precision).negated_if(excess.midpoint_is_negative())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::definition::expansions::midpoint_rule::erfc;
    use crate::definition::expansions::slack::slack;
    use crate::interval::Ball;

    /// From poor estimates on both sides, up to where the step refuses them.
    #[test]
    fn the_last_step_holds_the_root() {
        let (mut least, mut refused) = (i128::MAX, 0);
        for tenths in [0, 1, 5, 10, 30, 200] {
            let root = Ball::exact(tenths, 300).over(10).midpoint();
            let logarithm = erfc(root.clone(), root.inner_bound(), 300).ln();
            for (size, sign) in (0..40).flat_map(|size| [(size, 3), (size, -3)]) {
                let y = (root.clone() + Ball::exact(sign, 300).shifted(-size)).midpoint();
                match certified(y, &logarithm, 300) {
                    found if found.bounded => least = least.min(slack(found, root.clone())),
                    _ => refused += 1,
                }
            }
        }
        assert!(least < 5 && refused > 10, "{least} {refused}");
    }
}
