//! What can be said of all the points of a ball, and balls that hold others.

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, Sign};

use super::Ball;
use crate::support::bits::two_to_the;

/// Doubles (below, above) around n · 2^`exponent`.
fn doubles_around(n: IBig, exponent: i128) -> (f64, f64) {
    let (sign, magnitude) = n.into_parts();
    let dropped = magnitude.bit_len().saturating_sub(52);
    let leading = u64::try_from(magnitude >> dropped).expect("it has 52 bits") as f64;
    let (least, most) = match exponent + dropped as i128 {
        _ if leading == 0.0 => (0.0, 0.0),
        ..-950 => (0.0, two_to_the(-890)),
        950.. => (two_to_the(950), f64::INFINITY),
        twos => (
            leading * two_to_the(twos as i64),
            (leading + f64::from(dropped > 0)) * two_to_the(twos as i64),
        ),
    };
    if sign == Sign::Negative { (-most, -least) } else { (least, most) }
}

impl Ball {
    /// Doubles with every point between them.
    pub fn bounds(&self) -> (f64, f64) {
        if !self.bounded {
            return (f64::NEG_INFINITY, f64::INFINITY);
        }
        let low = doubles_around(&self.mid - &self.radius, self.exponent).0;
        (low, doubles_around(&self.mid + &self.radius, self.exponent).1)
    }

    /// The bound that is nearer to zero, or 0 if the ball holds that.
    pub fn inner_bound(&self) -> f64 {
        let (low, high) = self.bounds();
        0f64.max(low).min(high)
    }

    pub fn is_positive(&self) -> bool {
        !self.is_negative() && self.least_magnitude().is_some()
    }

    /// Zero, give or take any point.
    pub fn spread(&self) -> Self {
        let radius = (&self.mid).unsigned_abs() + &self.radius;
        if self.bounded {
            Self::new(IBig::ZERO, radius, self.exponent, self.bits)
        } else {
            self.clone()
        }
    }

    /// Holds everything between a point of one and a point of the other.
    pub fn hull(self, other: Self) -> Self {
        let half_gap = (other - self.clone()).shifted(-1);
        self + half_gap.spread() + half_gap
    }
}
