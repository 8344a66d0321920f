//! A complex enclosure, with one interval for each part.

use std::ops::{Add, Mul, Sub};

use super::component::Component;
use super::operand::Complex;

#[derive(Clone)]
pub struct Rectangle<E> {
    pub re: E,
    pub im: E,
}

impl<E: Component> Rectangle<E> {
    #[inline(always)]
    pub fn new(re: E, im: E) -> Self {
        Self { re, im }
    }

    #[inline(always)]
    pub fn of(z: Complex, precision: E::Precision) -> Self {
        Self::new(E::of(z.re, precision), E::of(z.im, precision))
    }

    #[inline(always)]
    pub fn real(re: E, precision: E::Precision) -> Self {
        Self::new(re, E::integer(0, precision))
    }

    pub fn whole_line(precision: E::Precision) -> Self {
        Self::new(E::whole_line(precision), E::whole_line(precision))
    }

    pub fn parts(self) -> [E; 2] {
        [self.re, self.im]
    }

    pub fn conjugate(self) -> Self {
        Self::new(self.re, -self.im)
    }

    pub fn negated_if(self, negate: bool) -> Self {
        Self::new(self.re.negated_if(negate), self.im.negated_if(negate))
    }

    pub fn halved(self) -> Self {
        Self::new(self.re.scaled(-1), self.im.scaled(-1))
    }

    /// Of the larger part.
    pub fn size(&self) -> i128 {
        self.re.size().max(self.im.size())
    }

    /// |z|²
    #[inline(never)]
    pub fn norm(self) -> E {
        self.re.square() + self.im.square()
    }

    /// |z|² − 1, for the enclosure of that z. It keeps all of a small part beside a unit.
    #[inline(never)]
    pub fn norm_beyond_one(self, z: Complex, precision: E::Precision) -> E {
        match z.parts().map(|x| x.against_one().is_eq()) {
            [true, _] => self.im.square(),
            [_, true] => self.re.square(),
            _ => self.norm() - E::integer(1, precision),
        }
    }

    #[inline(never)]
    pub fn times_real(self, factor: E) -> Self {
        Self::new(self.re * factor.clone(), self.im * factor)
    }

    #[inline(never)]
    pub fn over_real(self, divisor: E) -> Self {
        Self::new(self.re.divided_by(divisor.clone()), self.im.divided_by(divisor))
    }

    pub fn over(self, divisor: Self) -> Self {
        (self * divisor.clone().conjugate()).over_real(divisor.norm())
    }

    #[inline(never)]
    pub fn exp(self) -> Self {
        let (sin, cos) = self.im.circular();
        Self::new(cos, sin).times_real(self.re.growth())
    }

    /// One of the two square roots: the principal one if the real part is positive. Nothing cancels
    /// in t = √((|z| + |x|) / 2), and the other part is y / 2t.
    #[inline(never)]
    pub fn some_root(self) -> Self {
        let is_left = self.re.midpoint_is_negative();
        let modulus = self.clone().norm().square_root();
        let larger = (modulus + self.re.negated_if(is_left)).scaled(-1).square_root();
        let smaller = self.im.divided_by(larger.clone()).scaled(-1);
        if is_left { Self::new(smaller, larger) } else { Self::new(larger, smaller) }
    }
}

impl<E: Component> Add for Rectangle<E> {
    type Output = Self;

    #[inline(never)]
    fn add(self, other: Self) -> Self {
        Self::new(self.re + other.re, self.im + other.im)
    }
}

impl<E: Component> Sub for Rectangle<E> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(other.negated_if(true))
    }
}

impl<E: Component> Mul for Rectangle<E> {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let turned = Self::new(-self.im.clone(), self.re.clone());
        self.times_real(other.re) + turned.times_real(other.im)
    }
}
