//! Elementary functions of balls, by the Limbs where those are long enough.

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use super::routine::{Routine, Stage};
use crate::interval::{Ball, Constant, Enclosure};

enum Call<'a> {
    Exp(&'a Ball),
    Ln(&'a Ball),
    Sqrt(&'a Ball),
    Sin(&'a Ball),
    Cos(&'a Ball),
}

impl Routine<1> for Call<'_> {
    fn run<S: Stage>(&self, precision: S::Precision) -> [S; 1] {
        let (Self::Exp(x) | Self::Ln(x) | Self::Sqrt(x) | Self::Sin(x) | Self::Cos(x)) = self;
        let x = S::of(x, precision);
        [match self {
            Self::Exp(_) => x.exp(),
            Self::Ln(_) => x.ln(),
            Self::Sqrt(_) => x.sqrt(),
            Self::Sin(_) => x.sin(),
            Self::Cos(_) => x.cos(),
        }]
    }
}

fn call(call: Call, bits: usize) -> Ball {
    let [value] = call.at(bits);
    value
}

pub fn exp(x: &Ball) -> Ball {
    if x.log2_upper() > 80 && x.bounds().1 < -2e24 {
        return vanishing(x.bits);
    }
    call(Call::Exp(x), x.bits)
}

/// Near 1 its error is absolute.
pub fn ln(x: &Ball) -> Ball {
    call(Call::Ln(x), x.bits)
}

pub fn sqrt(x: &Ball) -> Ball {
    call(Call::Sqrt(x), x.bits)
}

/// Only the Balls keep the relative error of a small x.
pub fn sin(x: &Ball) -> Ball {
    if x.log2_upper() < -4 { x.clone().sin() } else { call(Call::Sin(x), x.bits) }
}

pub fn cos(x: &Ball) -> Ball {
    call(Call::Cos(x), x.bits)
}

pub fn pi(bits: usize) -> Ball {
    Ball::constant(Constant::Pi, bits)
}

pub fn one(bits: usize) -> Ball {
    Ball::exact(1, bits)
}

/// sin πx, for x = n + `offset`.
pub fn sin_pi((n, offset): &(IBig, Ball)) -> Ball {
    sin(&(&pi(offset.bits) * offset)).negated_if(n.bit(0))
}

pub fn power(x: &Ball, n: u32) -> Ball {
    (0..u32::BITS - n.leading_zeros()).rev().fold(one(x.bits), |power, bit| {
        if n >> bit & 1 == 1 { &(&power * &power) * x } else { &power * &power }
    })
}

/// The bits of the whole part of x, which an exponential or a sine of x loses.
pub fn whole_bits(x: &Ball) -> usize {
    x.log2_upper().clamp(0, 1 << 40) as usize
}

/// For a result that is below 2^-(2^80) in size, which is beyond every target.
pub fn vanishing(bits: usize) -> Ball {
    Ball::below(-1 << 80, bits)
}
