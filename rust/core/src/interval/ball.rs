//! Interval arithmetic on big integers.

use std::ops::{Add, Div, Mul, Neg, Sub};

use dashu_int::ops::{BitTest, UnsignedAbs};
use dashu_int::{IBig, Sign, UBig};

use crate::number::{integer_root, long};
use crate::support::interrupt;

/// The radius is cut to this length, and the midpoint with it: its lower bits mean nothing.
const RADIUS_BITS: usize = 48;

/// Operations on longer midpoints look for an interruption first.
pub const INTERRUPTIBLE_BITS: usize = 1 << 14;

/// The interval (`mid` ± `radius`) · 2^`exponent`, or the whole line if not `bounded`.
#[derive(Clone, Debug)]
pub struct Ball {
    pub mid: IBig,
    pub radius: UBig,
    pub exponent: i128,
    /// The longest midpoint that operations keep.
    pub bits: usize,
    pub bounded: bool,
}

pub fn length(n: &IBig) -> usize {
    let words = n.as_sign_words().1;
    words.last().map_or(0, |top| 64 * words.len() - top.leading_zeros() as usize)
}

fn has_bits_below(trailing_zeros: Option<usize>, position: usize) -> bool {
    trailing_zeros.is_some_and(|zeros| zeros < position)
}

/// |n| / 2^`shift`, rounded down. The lower limbs are not read.
fn magnitude_shifted(n: &IBig, shift: usize) -> UBig {
    UBig::from_words(n.as_sign_words().1.get(shift / 64..).unwrap_or(&[])) >> (shift % 64)
}

/// At least |n| / 2^`shift`.
fn magnitude_over(n: &IBig, shift: usize) -> UBig {
    magnitude_shifted(n, shift) + u8::from(shift > 0)
}

impl Ball {
    pub fn new(mid: IBig, radius: UBig, exponent: i128, bits: usize) -> Self {
        let excess = length(&mid).saturating_sub(bits);
        let excess = excess.max(radius.bit_len().saturating_sub(RADIUS_BITS));
        Self { mid, radius, exponent, bits, bounded: true }.at_exponent(exponent + excess as i128)
    }

    pub fn exact(n: impl Into<IBig>, bits: usize) -> Self {
        Self::new(n.into(), UBig::ZERO, 0, bits)
    }

    /// ±(0.`limbs` ± `radius` in its last place) · 2^`exponent`. A radius that is not finite gives the
    /// whole line.
    pub fn of_fraction(
        negative: bool,
        limbs: &[u64],
        exponent: i64,
        radius: f64,
        bits: usize,
    ) -> Self {
        let radius = match radius {
            0.0 => UBig::ZERO,
            ..1e18 => UBig::from(radius as u64 + 1),
            // Such a double is an integer.
            _ => match UBig::try_from(radius) {
                Ok(radius) => radius,
                Err(_) => return Self::unbounded(bits),
            },
        };
        let mid = IBig::from_parts(Sign::from(negative), UBig::from_words(limbs));
        Self::new(mid, radius, i128::from(exponent) - 64 * limbs.len() as i128, bits)
    }

    pub fn unbounded(bits: usize) -> Self {
        Self { bounded: false, ..Self::exact(0, bits) }
    }

    pub fn with_bits(self, bits: usize) -> Self {
        if self.bounded { Self::new(self.mid, self.radius, self.exponent, bits) } else { self }
    }

    /// Multiplies by 2^`twos`.
    pub fn shifted(self, twos: i128) -> Self {
        Self { exponent: self.exponent + twos, ..self }
    }

    /// Adds ±2^`size`.
    pub fn widened(self, size: i128) -> Self {
        let error = Self::below(size, self.bits);
        self + error
    }

    /// Zero, give or take 2^`size`.
    pub fn below(size: i128, bits: usize) -> Self {
        Self::new(IBig::ZERO, UBig::ONE, size, bits)
    }

    /// The same interval, or a slightly wider one, in units of 2^`exponent`.
    pub fn at_exponent(self, exponent: i128) -> Self {
        let shift = usize::try_from(exponent.abs_diff(self.exponent)).unwrap_or(usize::MAX);
        if shift == 0 {
            return self;
        }
        if exponent < self.exponent {
            return Self { mid: self.mid << shift, radius: self.radius << shift, exponent, ..self };
        }
        let lost = u8::from(has_bits_below(self.mid.trailing_zeros(), shift))
            + u8::from(has_bits_below(self.radius.trailing_zeros(), shift));
        let (sign, magnitude) = self.mid.into_parts();
        let mid = IBig::from_parts(sign, magnitude >> shift);
        Self { mid, radius: (self.radius >> shift) + lost, exponent, ..self }
    }

    /// As an exact number.
    pub fn midpoint(self) -> Self {
        Self { radius: UBig::ZERO, bounded: true, ..self }
    }

    pub fn is_zero(&self) -> bool {
        self.bounded && self.mid.is_zero() && self.radius.is_zero()
    }

    pub fn is_negative(&self) -> bool {
        self.mid.sign() == Sign::Negative
    }

    /// The limbs of a midpoint other than zero, and the radius, if words hold that and the exponent.
    #[inline]
    pub fn as_words(&self) -> Option<(&[u64], f64)> {
        let (limbs, radius) = (self.mid.as_sign_words().1, self.radius.as_words());
        let fits =
            self.bounded && !limbs.is_empty() && radius.len() <= 1 && self.exponent.abs() < 1 << 48;
        fits.then(|| (limbs, radius.first().map_or(0.0, |&radius| radius as f64)))
    }

    /// An n with |x| < 2^n throughout a bounded ball.
    pub fn log2_upper(&self) -> i128 {
        if self.is_zero() {
            return i64::MIN as i128 * 16;
        }
        self.exponent + length(&self.mid).max(self.radius.bit_len()) as i128 + 1
    }

    /// The least magnitude in the ball, in its units, if it is not zero.
    pub fn least_magnitude(&self) -> Option<UBig> {
        let magnitude = (&self.mid).unsigned_abs();
        (self.bounded && magnitude > self.radius).then(|| magnitude - &self.radius)
    }

    /// How many bits are worth computing in a result that has this ball's relative error.
    pub fn useful_bits(&self) -> usize {
        if self.radius.is_zero() { self.bits } else { self.bits.min(length(&self.mid) + 32) }
    }

    /// How many bits after the point are worth computing, given this ball's absolute error.
    pub fn useful_places(&self) -> usize {
        let places = if self.radius.is_zero() { i128::MAX } else { (-self.exponent).max(0) + 32 };
        places.min(self.bits as i128) as usize
    }

    /// The integer nearest to the midpoint.
    pub fn nearest_integer(&self) -> IBig {
        let halves = self.clone().at_exponent(-1).mid;
        (halves.signum() + halves) / 2
    }

    fn usable(&self) -> bool {
        self.bounded && !(length(&self.mid) > INTERRUPTIBLE_BITS && interrupt::requested())
    }

    pub fn times(self, n: u64) -> Self {
        if !self.bounded {
            return self;
        }
        Self::new(self.mid * n, self.radius * n, self.exponent, self.bits)
    }

    /// For n > 0. Each of the two quotients drops less than a unit.
    pub fn over(self, n: u64) -> Self {
        if !self.bounded || self.is_zero() {
            return self;
        }
        let room =
            if self.radius.is_zero() { self.bits.saturating_sub(length(&self.mid)) } else { 0 };
        let shift = room + n.ilog2() as usize + 3;
        let (mid, radius) = ((self.mid << shift) / n, (self.radius << shift) / n + 2u8);
        Self::new(mid, radius, self.exponent - shift as i128, self.bits)
    }

    /// The square or cube root of a positive ball.
    ///
    /// The derivative is largest at the lower end, so the root moves by at most
    /// root · radius / (n · (mid − radius)).
    pub fn root(self, n: usize) -> Self {
        if self.is_zero() {
            return self;
        }
        let least = self.least_magnitude().filter(|_| self.usable() && !self.is_negative());
        let Some(least) = least else { return Self::unbounded(self.bits) };
        let shift = (n * self.useful_bits()).saturating_sub(length(&self.mid)) as i128;
        let exponent = (self.exponent - shift).div_euclid(n as i128);
        let radicand = self.mid.unsigned_abs() << (self.exponent - exponent * n as i128) as usize;
        let root = integer_root(&radicand, n);
        let radius = (&root + 1u8) * self.radius / (least * n) + 2u8;
        Self::new(root.into(), radius, exponent, self.bits)
    }
}

impl Neg for Ball {
    type Output = Self;

    fn neg(self) -> Self {
        Self { mid: -self.mid, ..self }
    }
}

impl Add for Ball {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let bits = self.bits.max(other.bits);
        if !(self.bounded && other.bounded) {
            return Self::unbounded(bits);
        }
        if self.is_zero() || other.is_zero() {
            return Self { bits, ..if self.is_zero() { other } else { self } };
        }
        let last_kept = self.log2_upper().max(other.log2_upper()) - bits as i128 - 4;
        let exponent = self.exponent.min(other.exponent).max(last_kept);
        let (a, b) = (self.at_exponent(exponent), other.at_exponent(exponent));
        Self::new(a.mid + b.mid, a.radius + b.radius, exponent, bits)
    }
}

impl Sub for Ball {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul<&Ball> for &Ball {
    type Output = Ball;

    /// |xy − ab| ≤ |a| · s + (|b| + s) · r for x = a ± r and y = b ± s.
    fn mul(self, other: &Ball) -> Ball {
        let bits = self.bits.max(other.bits);
        if !(self.usable() && other.usable()) {
            return Ball::unbounded(bits);
        }
        // The radius is counted in units of 2^`cut`, so only the top of a midpoint is needed for it.
        let reach = |a: &Ball, b: &Ball| if b.radius.is_zero() { 0 } else { length(&a.mid) };
        let cut = reach(self, other).max(reach(other, self)).saturating_sub(128);
        let spread = |a: &Ball, b: &Ball| match b.radius.is_zero() {
            true => UBig::ZERO,
            false => magnitude_over(&a.mid, cut) * &b.radius,
        };
        let both = magnitude_over((&self.radius * &other.radius).as_ibig(), cut);
        let radius = spread(self, other) + spread(other, self) + both;

        let (mid, exponent) =
            (long::signed_product(&self.mid, &other.mid), self.exponent + other.exponent);
        if cut == 0 {
            return Ball::new(mid, radius, exponent, bits);
        }
        let excess =
            length(&mid).saturating_sub(bits + cut).max(radius.bit_len() - RADIUS_BITS + 1);
        let mid = IBig::from_parts(mid.sign(), magnitude_shifted(&mid, cut + excess));
        Ball::new(mid, (radius >> excess) + 2u8, exponent + (cut + excess) as i128, bits)
    }
}

impl Mul for Ball {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        &self * &other
    }
}

impl Div for Ball {
    type Output = Self;

    /// |x/y − a/b| ≤ (r + s · |a/b|) / (|b| − s) for x = a ± r and y = b ± s.
    fn div(self, other: Self) -> Self {
        let bits = self.bits.max(other.bits);
        let least = other.least_magnitude().filter(|_| self.usable() && other.usable());
        let Some(least) = least else { return Self::unbounded(bits) };
        if self.is_zero() {
            return self;
        }
        let useful = |x: &Self| if x.radius.is_zero() { bits } else { x.useful_bits() };
        let wanted = useful(&self).min(useful(&other));
        let shift = (wanted + length(&other.mid)).saturating_sub(length(&self.mid));

        let ((sign, dividend), (other_sign, divisor)) =
            (self.mid.into_parts(), other.mid.into_parts());
        let (quotient, remainder) = long::div_rem(&(dividend << shift), &divisor);
        let spread = (self.radius << shift) + (&quotient + 1u8) * other.radius;
        let roundings = u8::from(!spread.is_zero()) + u8::from(!remainder.is_zero());
        let exponent = self.exponent - other.exponent - shift as i128;
        Self::new(
            IBig::from_parts(sign * other_sign, quotient),
            spread / least + roundings,
            exponent,
            bits,
        )
    }
}
