//! Powers that are rational, and the rational exponents that give them.

use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::anchored::{Anchored, Depth};
use super::component::Component;
use super::operand::{Complex, Coordinate};
use super::rectangle::Rectangle;
use crate::interval::{Ball, Enclosure, length};
use crate::number::{Factored, Operand, Term, coefficient_at, exact_root, long, power_of_ten};

/// A fraction ±p/q in lowest terms. No longer one gives a rational power within the limits.
#[derive(Clone, Copy, PartialEq)]
pub struct Exponent {
    pub negative: bool,
    pub p: u64,
    pub q: u64,
}

impl Exponent {
    pub const ZERO: Self = Self { negative: false, p: 0, q: 1 };

    pub fn of(x: Coordinate) -> Option<Self> {
        if x.is_zero() {
            return Some(Self::ZERO);
        }
        let (p, q) = Factored::new(x.magnitude.numerator).small_ratio()?;
        let q = q.checked_mul(x.magnitude.divisor().coefficient().try_into().ok()?)?;
        Some(Self { negative: x.negative, p, q })
    }

    /// The only one that a ball narrower than 2^-200 can hold: the last convergent of its midpoint.
    pub fn within(x: &Ball) -> Option<Self> {
        (x.size() <= 65 && x.size() > -70 && x.clone().midpoint().has_sign()).then_some(())?;
        let x = x.clone().at_exponent(-256);
        let (mut above, mut below) = ((&x.mid).unsigned_abs(), UBig::ONE << 256);
        let (mut last, mut earlier) = ((1u64, 0u64), (0, 1));
        while !below.is_zero() {
            let (quotient, remainder) = long::div_rem(&above, &below);
            let next = |last: u64, earlier: u64| u64::try_from(&quotient * last + earlier).ok();
            let Some(convergent) = next(last.0, earlier.0).zip(next(last.1, earlier.1)) else {
                break;
            };
            (last, earlier, above, below) = (convergent, last, below, remainder);
        }
        let (p, q) = last;
        let error = ((&x.mid).unsigned_abs() * q).as_ibig() - (IBig::from(p) << 256);
        let is_held = q > 0 && x.radius.bit_len() < 56 && error.unsigned_abs() <= &x.radius * q;
        is_held.then_some(Self { negative: x.is_negative(), p, q })
    }

    pub fn value(self, depth: Depth) -> Anchored {
        Anchored::ratio(self.p, self.q, depth).negated_if(self.negative)
    }
}

/// `root`^±p, unless that is too long for an anchor. The root has so many `bits`.
fn whole_power(
    root: Rectangle<Anchored>,
    bits: usize,
    Exponent { negative, p, .. }: Exponent,
) -> Option<Rectangle<Anchored>> {
    let depth = root.re.depth;
    (u128::from(p) * bits as u128 <= depth.longest as u128).then_some(())?;
    let one = Rectangle::real(Anchored::integer(1, depth), depth);
    let root = if negative { one.clone().over(root) } else { root };
    Some((0..u64::BITS - p.leading_zeros()).rev().fold(one, |power, bit| {
        let square = power.clone() * power;
        if p >> bit & 1 == 1 { square * root.clone() } else { square }
    }))
}

/// Of an exact positive number, if it is rational and short enough for an anchor.
pub fn real_power(x: &Anchored, exponent: Exponent) -> Option<Anchored> {
    let ((term, denominator), depth) = (x.as_exact()?, x.depth);
    let above = Factored::new(term.with_exponent(0));
    let below = Factored::new(Operand::new(false, denominator.as_words(), 0));
    let (twos, fives) = (above.twos - below.twos, above.fives - below.fives);
    let above = Factored { twos: twos + term.exponent, fives: fives + term.exponent, ..above };
    let above = above.root(exponent.q)?;
    let denominator = Factored { twos: 0, fives: 0, ..below }.root(exponent.q)?.rest;

    let decades = above.twos.min(above.fives);
    let digits = Factored { twos: above.twos - decades, fives: above.fives - decades, ..above };
    let coefficient = digits.decimal()?.coefficient;
    let bits = coefficient.bit_len() + denominator.bit_len() - 2;
    // Beyond this, the power is outside every target.
    (decades.unsigned_abs().checked_mul(exponent.p.into())? < 1 << 68).then_some(())?;
    let root = Term { coefficient: coefficient.into(), exponent: decades };
    let root = Rectangle::real(Anchored::exact(root, denominator, depth), depth);
    Some(whole_power(root, bits, exponent)?.re)
}

/// A Gaussian integer and an n that make z, which is on no axis, as their product with 10^n.
fn written_out(z: Complex) -> ([IBig; 2], i64) {
    let parts = z.parts().map(|x| x.value().numerator);
    let exponent = parts[0].exponent.min(parts[1].exponent);
    let whole =
        |x: Operand| IBig::from(coefficient_at(x, exponent)) * dashu_int::Sign::from(x.negative);
    (parts.map(whole), exponent)
}

fn product([a, b]: &[IBig; 2], [c, d]: &[IBig; 2]) -> [IBig; 2] {
    let times = long::signed_product;
    [times(a, c) - times(b, d), times(a, d) + times(b, c)]
}

fn norm([x, y]: &[IBig; 2]) -> UBig {
    (long::signed_product(x, x) + long::signed_product(y, y)).unsigned_abs()
}

/// The principal root of a Gaussian integer in the upper half-plane, if that is one too.
fn gaussian_root(z: [IBig; 2], order: u64) -> Option<[IBig; 2]> {
    if order == 1 {
        return Some(z);
    }
    let square = exact_root(&norm(&z), order)?;
    let bits = square.bit_len() / 2 + 96;
    let [x, y] = z.each_ref().map(|n| Ball::exact(n.clone(), bits));
    let (sin, cos) = Ball::angle(y, x).over(order).circular();
    let root = Rectangle::new(cos, sin).times_real(Ball::exact(square, bits).sqrt());
    let root = root.parts().map(|part| part.nearest_integer());
    let power = (0..order.ilog2()).rev().fold(root.clone(), |power, bit| {
        let square = product(&power, &power);
        if order >> bit & 1 == 1 { product(&square, &root) } else { square }
    });
    (power == z).then_some(root)
}

/// The principal power of a z above the real axis and on no axis or diagonal, if both its parts are
/// rational and short enough for anchors.
pub fn complex_power(z: Complex, exponent: Exponent, depth: Depth) -> Option<Rectangle<Anchored>> {
    let (whole, decades) = written_out(z);
    // The root has an odd prime in its norm, so that of z has at least 5^q.
    let length_of = |z: &[IBig; 2]| length(&z[0]).max(length(&z[1]));
    let order = Some(exponent.q as i64).filter(|_| exponent.q <= length_of(&whole) as u64)?;
    let padding = power_of_ten(decades.rem_euclid(order) as usize);
    let root = gaussian_root(whole.map(|n| n * &*padding), exponent.q)?;
    let bits = length_of(&root);
    let term = |coefficient| Term { coefficient, exponent: decades.div_euclid(order).into() };
    (u128::from(decades.div_euclid(order).unsigned_abs()) * u128::from(exponent.p) < 1 << 67)
        .then_some(())?;
    let [re, im] = root.map(|n| Anchored::exact(term(n), UBig::ONE, depth));
    whole_power(Rectangle::new(re, im), bits, exponent)
}

/// Without the rational factors that its parts share.
fn primitive(z: [IBig; 2]) -> [IBig; 2] {
    let common = (&z[0]).gcd(&z[1]);
    z.map(|n| n / &common)
}

/// Whether q · arg z ∓ p · arg w is a multiple of π/4, for numbers on no axis or diagonal. It is if
/// they have the same odd Gaussian primes, or conjugate ones, in that proportion.
pub fn have_angles_in_ratio(z: Complex, w: Complex, ratio: Exponent, depth: Depth) -> bool {
    let w = if ratio.negative { w.conjugate() } else { w };
    let [z, w] = [z, w].map(|z| primitive(written_out(z).0));
    let odd = |n: UBig| &n >> n.trailing_zeros().unwrap_or(0);
    let [own, other] = [&z, &w].map(|z| Anchored::ratio(odd(norm(z)), 1u8, depth));
    let power = real_power(&other, Exponent { negative: false, ..ratio });
    // A prime of one whose conjugate divides the other leaves a rational factor in the product.
    let [x, y] = product(&z, &w);
    power.is_some_and(|power| (power - own).is_zero()) && odd(x.gcd(y)).is_one()
}
