//! Runs a loop on the shortest of four kinds of enclosure that has its bits.

use crate::interval::{Ball, Enclosure};
use crate::number::Operand;
use crate::stages::limbs::Approx;

/// Longer routines run on balls.
pub const MOST_LIMB_BITS: usize = 320;

pub trait Stage: Enclosure<Flag = bool> {
    fn of(x: &Ball, precision: Self::Precision) -> Self;
    fn whole(n: i128, precision: Self::Precision) -> Self;
    fn ball(self) -> Ball;
}

impl<const N: usize> Stage for Approx<N> {
    fn of(x: &Ball, (): ()) -> Self {
        match x.mid.is_zero() {
            true if x.is_zero() => Self::ZERO,
            true => Self::ZERO.give_or_take(Self::of_ball(
                &(x.clone() + Ball::exact(1, 64).shifted(x.log2_upper() + 1)),
                (),
            )),
            false => Self::of_ball(x, ()),
        }
    }

    #[inline(always)]
    fn whole(n: i128, (): ()) -> Self {
        crate::stages::limbs::from_integer(Operand::of_raw(n, 0, &mut [0; 2]).limbs)
            .negated_if(n < 0)
    }

    fn ball(self) -> Ball {
        self.into()
    }
}

impl Stage for Ball {
    fn of(x: &Ball, bits: usize) -> Self {
        x.clone().with_bits(bits)
    }

    fn whole(n: i128, bits: usize) -> Self {
        Self::exact(n, bits)
    }

    fn ball(self) -> Ball {
        self
    }
}

pub trait Routine<const RESULTS: usize> {
    fn run<S: Stage>(&self, precision: S::Precision) -> [S; RESULTS];

    /// Balls take over where a number is out of the Limbs' range.
    fn at(&self, bits: usize) -> [Ball; RESULTS] {
        let quick = match bits {
            ..=128 => self.run::<Approx<2>>(()).map(Stage::ball),
            129..=192 => self.run::<Approx<3>>(()).map(Stage::ball),
            193..=MOST_LIMB_BITS => self.run::<Approx<5>>(()).map(Stage::ball),
            _ => return self.run::<Ball>(bits),
        };
        if quick.iter().all(|x| x.bounded) {
            quick.map(|x| x.with_bits(bits))
        } else {
            self.run::<Ball>(bits)
        }
    }
}
