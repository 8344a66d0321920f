//! From decimal operands and back to a target's units: one product with a power of ten each way.

use super::fraction_table::{ENTRY_ULPS, Table, recurrence};
use super::{Approx, Fraction, Sign};
use crate::interval::Ball;
use crate::number::{Operand, Remainder, Short, log2_of_power_of_ten};
use crate::rounding::{Magnitude, Split, Whole};
use crate::stages::radius::SLACK;
use crate::support::bits::{funnel_left, two_to_the};

/// The table covers the exponents up to this size: every scale of every width.
const REACH: i64 = 1232;

static POWERS_OF_TEN: Table = Table::new(|bits| {
    let first = Ball::exact(1, bits).times_power_of_ten(-REACH);
    let powers = recurrence(first, 2 * REACH as usize + 1, |power, _| power.clone().times(10));
    let mantissa = |(power, k): (Ball, i64)| power.shifted(-log2_of_power_of_ten(k) - 1);
    powers.into_iter().zip(-REACH..).map(mantissa).collect()
});

#[inline]
fn power_of_ten<const N: usize>(exponent: i64) -> Approx<N> {
    if !(-REACH..=REACH).contains(&exponent) {
        return far_power_of_ten(exponent);
    }
    tabulated_power_of_ten(exponent)
}

#[inline]
fn tabulated_power_of_ten<const N: usize>(exponent: i64) -> Approx<N> {
    Approx {
        mantissa: POWERS_OF_TEN.get().at((exponent + REACH) as usize),
        exponent: log2_of_power_of_ten(exponent) as i64 + 1,
        radius: ENTRY_ULPS,
        sign: Sign::Plus,
    }
}

/// By squaring, which doubles the relative error. The cap keeps exponents far from overflow.
#[cold]
fn far_power_of_ten<const N: usize>(exponent: i64) -> Approx<N> {
    if exponent.unsigned_abs() > 1 << 32 {
        return Approx::UNBOUNDED;
    }
    let root = power_of_ten::<N>(exponent / 2);
    root * root * tabulated_power_of_ten(exponent % 2)
}

/// The integer has no zero limb at the top.
#[inline]
pub fn from_integer<const N: usize>(limbs: &[u64]) -> Approx<N> {
    let Some(top) = limbs.last() else { return Approx::ZERO };
    let shift = top.leading_zeros();
    let from_top = |i: usize| limbs.get((limbs.len() - 1).wrapping_sub(i)).copied().unwrap_or(0);
    Approx {
        mantissa: Fraction::from_fn(|i| funnel_left(from_top(N - 1 - i), from_top(N - i), shift)),
        exponent: 64 * limbs.len() as i64 - i64::from(shift),
        radius: if limbs.len() > N { 1.0 } else { 0.0 },
        sign: Sign::Plus,
    }
}

#[inline]
pub fn from_decimal<const N: usize>(x: Operand) -> Approx<N> {
    inlined_from_decimal(x)
}

#[inline(always)]
pub fn inlined_from_decimal<const N: usize>(x: Operand) -> Approx<N> {
    if x.is_zero() {
        return Approx::ZERO;
    }
    Approx { sign: Sign::of(x.negative), ..from_integer(x.limbs) * power_of_ten(x.exponent) }
}

#[inline]
pub fn from_ball<const N: usize>(x: &Ball) -> Approx<N> {
    let Some((limbs, radius)) = x.as_words() else { return Approx::UNBOUNDED };
    let mid = from_integer::<N>(limbs);
    Approx {
        exponent: mid.exponent + x.exponent as i64,
        radius: (mid.radius + radius * two_to_the(64 * N as i64 - mid.exponent)) * SLACK,
        sign: Sign::of(x.is_negative()),
        ..mid
    }
}

impl<const N: usize> From<Approx<N>> for Ball {
    fn from(x: Approx<N>) -> Self {
        Self::of_fraction(x.is_negative(), &x.mantissa.0, x.exponent, x.radius, 64 * N)
    }
}

impl<const N: usize> Approx<N> {
    /// `None` if the enclosure holds a rounding boundary at that scale.
    #[inline]
    pub fn split(self, scale: i64) -> Option<Split<Fraction<N>>> {
        let units = self * power_of_ten(scale);
        // The boundaries are the integers among the doubled values. Below half a unit, the
        // mantissa stands in for the value: it is no further from 1 and relatively as far from 0.
        let shift = (units.exponent + 1).max(0);
        if shift >= 64 * N as i64 {
            return None;
        }
        let halves = units.mantissa.shifted_right(64 * N as u64 - shift as u64);
        let beyond = units.mantissa.shifted_left(shift as u32).1;
        let distance = beyond.inverted_if(beyond.is_normalised());
        let radius = units.radius * two_to_the(shift) * SLACK;
        distance.exceeds_ulps(radius).then(|| Split {
            scale,
            negative: units.is_negative(),
            whole: halves.shifted_right(1),
            remainder: Remainder::off_boundary(halves.0[0] & 1 == 1),
        })
    }
}

impl<const N: usize> From<Split<Fraction<N>>> for Split<Short> {
    #[inline]
    fn from(Split { scale, negative, whole, remainder }: Split<Fraction<N>>) -> Self {
        Self { scale, negative, whole: Short::from_array(whole.0), remainder }
    }
}

impl<const N: usize> Fraction<N> {
    /// Never true wrongly. It looks at one limb, the first that is large enough, less its last bit.
    #[inline]
    fn exceeds_ulps(self, ulps: f64) -> bool {
        for i in (0..N).rev() {
            if (self.0[i] >> 1) as i64 as f64 * two_to_the(64 * i as i64 + 1) > ulps {
                return true;
            }
        }
        false
    }
}

/// Here the limbs count whole units, and the top bit is clear.
impl<const N: usize> Whole for Fraction<N> {
    #[inline]
    fn limbs(&self) -> &[u64] {
        &self.0
    }

    #[inline]
    fn plus(self, one: bool) -> Magnitude {
        Magnitude::Short(Short::from_array(self.carrying_add(Self::ZERO, one).0.0))
    }
}
