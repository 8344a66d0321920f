//! Constants by binary splitting, kept for later calls.

use once_cell::race::OnceBox;

use super::Curve;
use super::splitting::{self, Term};
use crate::interval::{Ball, Constant};

/// Four precisions to an octave, from 256 bits to beyond any that the search asks for.
const LEVELS: usize = 80;

fn bits_at(level: usize) -> usize {
    (4 + level % 4) << (6 + level / 4)
}

/// A constant at several precisions. It takes no lock, so a `fork` can never catch one held.
pub struct Cache {
    levels: [OnceBox<Ball>; LEVELS],
    compute: fn(usize) -> Ball,
}

impl Cache {
    pub const fn new(compute: fn(usize) -> Ball) -> Self {
        Self { levels: [const { OnceBox::new() }; LEVELS], compute }
    }

    pub fn get(&self, bits: usize) -> Ball {
        let Some(level) = (0..LEVELS).find(|&level| bits_at(level) >= bits) else {
            return (self.compute)(bits);
        };
        if let Some(known) = self.levels[level..].iter().find_map(OnceBox::get) {
            return known.clone().with_bits(bits);
        }
        let ball = (self.compute)(bits_at(level) + 16);
        if ball.bounded {
            // Losing the race to another thread is harmless.
            let _ = self.levels[level].set(Box::new(ball.clone()));
        }
        ball.with_bits(bits)
    }
}

static PI: Cache = Cache::new(pi);
static E: Cache = Cache::new(e);
static LN2: Cache = Cache::new(ln2);
static LN10: Cache = Cache::new(ln10);

pub fn get(constant: Constant, bits: usize) -> Ball {
    let exact = |n: u8| Ball::exact(n, bits);
    match constant {
        Constant::Pi => PI.get(bits),
        Constant::E => E.get(bits),
        Constant::Ln2 => LN2.get(bits),
        Constant::Ln10 => LN10.get(bits),
        Constant::Log2E => exact(1) / LN2.get(bits),
        Constant::Log10E => exact(1) / LN10.get(bits),
        Constant::TwoOverPi => exact(2) / PI.get(bits),
        Constant::DegreesPerRadian => exact(180) / PI.get(bits),
        Constant::RadiansPerDegree => PI.get(bits) / exact(180),
        Constant::RootHalf => exact(2).root(2).shifted(-1),
        Constant::TwoOverRootPi => exact(2) / PI.get(bits).root(2),
    }
}

/// The sum of a series whose tail after `terms` terms is below 2^-`bits`.
fn sum(terms: usize, bits: usize, term: impl Fn(i128) -> Term) -> Ball {
    splitting::sum(terms, &Ball::exact(1, bits), term).widened(-(bits as i128))
}

/// The Chudnovskys' series. |p / q| < 2^-47 and the weight is below 2^30 · (k + 1); the terms
/// alternate and shrink, so the tail is below its first term.
fn pi(bits: usize) -> Ball {
    let series = sum(bits / 47 + 3, bits, |k| Term {
        weight: 13_591_409 + 545_140_134 * k,
        p: if k == 0 { 1 } else { -(6 * k - 5) * (2 * k - 1) * (6 * k - 1) },
        q: if k == 0 { 1 } else { k * k * k * (640_320_i128.pow(3) / 24) },
    });
    Ball::exact(10_005, bits).root(2).times(426_880) / series
}

/// Σ 1/k!. The tail after n terms is below 2/n!.
fn e(bits: usize) -> Ball {
    let (mut terms, mut factorial_bits) = (1_usize, 0);
    while factorial_bits <= bits {
        terms += 1;
        factorial_bits += terms.ilog2() as usize;
    }
    sum(terms, bits, |k| Term { weight: 1, p: 1, q: k.max(1) })
}

/// atan r or atanh r = Σ (∓1)ᵏ · r^(2k + 1) / (2k + 1), for r = a / b ≤ 1/2. The tail after k terms
/// is below r^(2k).
pub fn arctangent_of_ratio(a: i128, b: i128, curve: Curve, bits: usize) -> Ball {
    let square = if curve == Curve::Circle { -a * a } else { a * a };
    sum(bits / (b * b / (a * a)).ilog2() as usize + 1, bits, |k| Term {
        weight: 1,
        p: if k == 0 { a } else { (2 * k - 1) * square },
        q: if k == 0 { b } else { (2 * k + 1) * b * b },
    })
}

/// 2 · atanh(1/n) is ln(16/15), ln(25/24) and ln(81/80) for n = 31, 49 and 161.
fn smooth_logarithm(multiples: [u64; 3], bits: usize) -> Ball {
    let parts = [31, 49, 161].into_iter().zip(multiples);
    parts.fold(Ball::exact(0, bits), |sum, (n, m)| {
        sum + arctangent_of_ratio(1, n, Curve::Hyperbola, bits).times(2 * m)
    })
}

/// 2 = (16/15)^7 · (25/24)^5 · (81/80)^3
fn ln2(bits: usize) -> Ball {
    smooth_logarithm([7, 5, 3], bits)
}

/// 10 = (16/15)^23 · (25/24)^17 · (81/80)^10
fn ln10(bits: usize) -> Ball {
    smooth_logarithm([23, 17, 10], bits)
}
