//! Functions that are computed on balls alone, whatever stage asks for them.

use dashu_int::IBig;

use super::Ball;
use crate::number::Operand;

/// Aims at a relative error of about 2^-bits. Outside its domain it gives the whole line.
pub type Kernel = fn(&[Input], usize) -> Ball;

/// An operand of a kernel. An exact one can be had at any precision.
#[derive(Clone)]
pub enum Input<'a> {
    Exact(Operand<'a>),
    /// It is bounded.
    Enclosed(Ball),
}

impl Input<'_> {
    pub fn at(&self, bits: usize) -> Ball {
        match self {
            Self::Exact(x) => Ball::from_decimal(*x, bits),
            Self::Enclosed(x) => x.clone().with_bits(bits),
        }
    }

    /// With enough more bits that a difference from an integer keeps so many.
    pub fn in_full(&self, bits: usize) -> Ball {
        match self {
            Self::Exact(x) => {
                let value = self.at(bits + x.bit_length() + 8);
                // Zeros after the point leave an integer with a radius.
                let is_inexact_integer = x.exponent < 0 && x.fits_scale(0);
                if is_inexact_integer {
                    Ball::exact(value.nearest_integer(), value.bits)
                } else {
                    value
                }
            }
            Self::Enclosed(x) => self.at(bits.max(x.bits)),
        }
    }

    /// x − n
    pub fn minus(&self, n: i64, bits: usize) -> Ball {
        (self.in_full(bits) - Ball::exact(n, bits)).with_bits(bits)
    }

    /// The nearest integer and the difference from it, unless x is so large that those mean nothing.
    pub fn beside_integer(&self, bits: usize) -> Option<(IBig, Ball)> {
        let x = Some(self.in_full(bits)).filter(|x| x.log2_upper() <= x.bits as i128 + 1)?;
        let (n, all_bits) = (x.nearest_integer(), x.bits + 2);
        Some((n.clone(), (x - Ball::exact(n, all_bits)).with_bits(bits)))
    }

    /// The value, if it is known to be a short integer.
    pub fn whole(&self) -> Option<i64> {
        let (n, offset) = self.beside_integer(128)?;
        i64::try_from(n).ok().filter(|_| offset.is_zero())
    }
}
