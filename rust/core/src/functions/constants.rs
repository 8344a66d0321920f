//! The constants, as functions of no operand.

use crate::functions::prelude::*;

/// A constant of the enclosures, times a power of two.
pub trait Named: 'static {
    const INFO: Info;
    const VALUE: (Constant, i32);
}

impl<C: Named> Definition for C {
    const INFO: Info = <C as Named>::INFO;

    fn plan(_: &[Operand]) -> Result<Plan, Error> {
        Ok(Plan::new(3, 0))
    }

    fn settle(_: &[Operand], _: Target) -> Option<Settled> {
        None
    }

    fn enclose<T: Enclosure>(_: &[T::Operand<'_>], precision: T::Precision) -> T {
        T::constant(C::VALUE.0, precision).scaled(C::VALUE.1)
    }
}

impl<C: Named> Conventions for C {
    fn special(_: &[Number]) -> Option<Special> {
        None
    }
}

pub struct Pi;

impl Named for Pi {
    const INFO: Info = Info::new("pi", &[], "pi, half a turn in radians");
    const VALUE: (Constant, i32) = (Constant::Pi, 0);
}

pub struct Tau;

impl Named for Tau {
    const INFO: Info = Info::new("tau", &[], "2 * pi, a whole turn in radians");
    const VALUE: (Constant, i32) = (Constant::Pi, 1);
}

pub struct E;

impl Named for E {
    const INFO: Info = Info::new("e", &[], "e, the base of the natural logarithm");
    const VALUE: (Constant, i32) = (Constant::E, 0);
}

pub struct Ln2;

impl Named for Ln2 {
    const INFO: Info = Info::new("ln2", &[], "the natural logarithm of 2");
    const VALUE: (Constant, i32) = (Constant::Ln2, 0);
}

pub struct Ln10;

impl Named for Ln10 {
    const INFO: Info = Info::new("ln10", &[], "the natural logarithm of 10");
    const VALUE: (Constant, i32) = (Constant::Ln10, 0);
}

/// A constant that has a routine of its own.
pub struct Computed<const IS_EULER: bool>;
pub type Euler = Computed<true>;
pub type Catalan = Computed<false>;

impl<const IS_EULER: bool> Definition for Computed<IS_EULER> {
    const INFO: Info = match IS_EULER {
        true => Info::new("euler", &[], "the Euler-Mascheroni constant, 0.577..."),
        false => Info::new("catalan", &[], "Catalan's constant, 0.915..."),
    }
    .costly();

    fn plan(_: &[Operand]) -> Result<Plan, Error> {
        Ok(Plan::new(0, 2))
    }

    fn settle(_: &[Operand], _: Target) -> Option<Settled> {
        None
    }

    fn enclose<T: Enclosure>(_: &[T::Operand<'_>], precision: T::Precision) -> T {
        let routine =
            if IS_EULER { crate::stages::balls::euler } else { kernels::catalan::catalan };
        T::of_ball(&routine(T::bits(precision) + 8), precision)
    }
}

impl<const IS_EULER: bool> Conventions for Computed<IS_EULER> {
    fn special(_: &[Number]) -> Option<Special> {
        None
    }
}
