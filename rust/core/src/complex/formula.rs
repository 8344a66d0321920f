//! How the two parts of a result are enclosed.

use super::anchored::{Anchored, Depth};
use super::component::Component;
use super::operand::Complex;
use super::rectangle::Rectangle;
use crate::interval::Ball;
use crate::stages::limbs::Approx;

/// They are finite. A function of one operand ignores the second.
pub type Operands<'a> = [Complex<'a>; 2];

pub trait Formula {
    /// Whether the second output is the imaginary part less 1, which may be too small to add.
    const IS_BESIDE_ONE: bool = false;

    /// No subtraction in it cancels more digits than the operands have.
    fn enclose<E: Component>(operands: &Operands, precision: E::Precision) -> Rectangle<E>;

    /// For a function with rational values that [`Self::enclose`] reaches through irrational ones.
    fn anchor(operands: &Operands, depth: Depth) -> Rectangle<Anchored> {
        Self::enclose(operands, depth)
    }
}

pub type OnLimbs<const N: usize> = fn(&Operands, ()) -> Rectangle<Approx<N>>;

/// A [`Formula`] with its type erased.
pub struct Stages {
    pub two_limbs: OnLimbs<2>,
    pub three_limbs: OnLimbs<3>,
    pub six_limbs: OnLimbs<6>,
    pub balls: fn(&Operands, usize) -> Rectangle<Ball>,
    pub anchored: fn(&Operands, Depth) -> Rectangle<Anchored>,
    pub is_beside_one: bool,
}

impl Stages {
    #[inline(always)]
    pub fn of<F: Formula>() -> &'static Self {
        &const {
            Self {
                two_limbs: F::enclose,
                three_limbs: F::enclose,
                six_limbs: F::enclose,
                balls: F::enclose,
                anchored: F::anchor,
                is_beside_one: F::IS_BESIDE_ONE,
            }
        }
    }
}
