//! Γ(a, x), the integral of tᵃ⁻¹ · e⁻ᵗ from x on.

use super::gamma::Gamma;
use crate::functions::prelude::*;

pub struct GammaInc;

impl Definition for GammaInc {
    const INFO: Info =
        Info::new("gamma_inc", &["a", "x"], "the upper incomplete gamma function, not regularised")
            .defined_for("x > 0, or x = 0 and a in the domain of gamma")
            .poles_at("a = x = 0")
            .exact_at("x = 0 with a = 1, 2, 3, …")
            .limited_to("abs(a) <= 1e9")
            .slow_at_times()
            .costly();
    const HAS_KERNEL: bool = true;

    fn plan(operands: &[Operand]) -> Result<Plan, Error> {
        let (a, x) = (operands[0], operands[1]);
        if x.negative && !x.is_zero() {
            return Err(Error::Domain);
        }
        if is_beyond(a, 9) {
            return Err(Error::SizeLimit);
        }
        if x.is_zero() {
            return Gamma::plan(&[a]);
        }
        Ok(Plan::new((a.estimate() * estimate_log2(a)).max(4.0) as i64, KERNEL_LOSS))
    }

    fn settle(operands: &[Operand], target: Target) -> Option<Settled> {
        let (a, x) = (operands[0], operands[1]);
        match x.log2_upper() {
            _ if x.is_zero() => Gamma::settle(&[a], target),
            // It is below 2 · xᵃ⁻¹ · e⁻ˣ < 2⁻ˣ.
            44.. => settle::out_of_range(false, x.log2_lower(), target),
            -2.. => None,
            _ if a.is_zero() => None,
            _ if a.negative => beside_power(a, x, target),
            size => {
                // Γ(a) − Γ(a, x) < xᵃ / a
                let Settled::Exact(factorial) = Gamma::settle(&[a], target)? else { return None };
                settle::within(
                    factorial.operand(),
                    false,
                    (a.estimate() + 0.5) as i128 * size,
                    target,
                )
            }
        }
    }

    #[inline(always)]
    fn enclose<E: Enclosure>(operands: &[E::Operand<'_>], precision: E::Precision) -> E {
        E::by_kernel(
            |x, bits| kernels::incomplete_gamma::upper(&x[0], &x[1], bits),
            operands,
            precision,
        )
    }
}

impl Conventions for GammaInc {
    fn special(operands: &[Number]) -> Option<Special> {
        let (a, x) = (&operands[0], &operands[1]);
        let limit = match (a.is_infinite(), x.is_infinite()) {
            _ if special::any_nan(operands) => return None,
            _ if x.is_negative() && !x.is_zero() => Limit::Invalid,
            (true, true) if !a.is_negative() => Limit::Invalid,
            (_, true) => Limit::Zero,
            (true, _) if !a.is_negative() => Limit::Infinity,
            (true, _) if x.or_two().magnitude_against_one().is_ge() => Limit::Zero,
            (true, _) if x.is_zero() => Limit::Invalid,
            (true, _) => Limit::Infinity,
            _ => return special::pole_at_zero(operands).filter(|_| x.is_zero()),
        };
        limit.positive()
    }
}

/// For a = −s < 0 and x < 1/8. It is below xᵃ / s by less than 2 · x^min(1, s/2) times that.
fn beside_power(a: Operand, x: Operand, target: Target) -> Option<Settled> {
    let (s, smallness) = (-a.estimate(), -x.log2_upper() as f64 * (1.0 - 1e-12));
    // For s ≥ 1 the integral up to 2x is above (2x)ᵃ / 8.
    let overflow =
        settle::overflow_from((s * (smallness - 1.0)) as i128 - 3, target).filter(|_| s >= 1.0);
    overflow.or_else(|| {
        settle::below_power(x, a, a.abs(), 1 - (smallness * (s / 2.0).min(1.0)) as i128, target)
    })
}
