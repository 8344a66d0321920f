//! [`Lanes`] as an [`Enclosure`].

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::arithmetic::{Product, Quotient, Remainder, Square, SquareRoot, Sum};
use super::dispatch::dispatch;
use super::prelude::*;
use super::register::{Pass, operations};
use super::rows::{Flags, Rows, set_bits};
use super::{angle, exp, ln, series, sin, tables};
use crate::interval::{Ball, Enclosure, Weights};
use crate::stages::limbs::Approx;

impl<const N: usize> Add for Lanes<N> {
    type Output = Self;

    operations! { add(self, other: Self) -> Self = self.zip::<Sum<false>>(&other); }
}

impl<const N: usize> Sub for Lanes<N> {
    type Output = Self;

    operations! { sub(self, other: Self) -> Self = self.zip::<Sum<true>>(&other); }
}

impl<const N: usize> Mul for Lanes<N> {
    type Output = Self;

    operations! { mul(self, other: Self) -> Self = self.zip::<Product>(&other); }
}

impl<const N: usize> Div for Lanes<N> {
    type Output = Self;

    operations! { div(self, other: Self) -> Self = self.zip::<Quotient>(&other); }
}

impl<const N: usize> Neg for Lanes<N> {
    type Output = Self;

    operations! { neg(self) -> Self = self.negated_if(Flags { set: !0, unknown: 0 }); }
}

impl<const N: usize> Enclosure for Lanes<N> {
    type Precision = ();
    type Flag = Flags;
    type Operand<'a> = Rows<'a>;

    operations! {
        decimal(x: Rows, (): ()) -> Self = Self::of(x);
        integer(n: u32, (): ()) -> Self = Self::filled(Triple::exact(n.into()));
        constant(constant: Constant, (): ()) -> Self = Self::filled(Tables::get().constant(constant));
        of_ball(x: &Ball, (): ()) -> Self = Self::filled_with(tables::enclosed_triple(Approx::of_ball(x, ())));
        bits((): ()) -> usize = [53, 102, 150][N - 1];

        square(self) -> Self = self.map::<Square>();
        sqrt(self) -> Self = self.map::<SquareRoot>();
        cbrt(self) -> Self = (self.ln() * Self::filled(const { series::reciprocal(3) })).exp();
        exp(self) -> Self = self.map::<exp::Exp<true>>();
        exp2(self) -> Self = (self * Self::constant(Constant::Ln2, ())).exp();
        ln(self) -> Self = self.map::<ln::Ln>();
        sin(self) -> Self = self.map::<sin::Sine<0>>();
        cos(self) -> Self = self.map::<sin::Sine<8>>();
        tan(self) -> Self = self.clone().sin() / self.cos();
        angle(y: Self, x: Self) -> Self = y.zip::<angle::Angle>(&x);

        whole_line((): ()) -> Self = Self::from_parts((0.0, 0.0, 0.0, f64::INFINITY));
        give_or_take(self, bound: Self) -> Self = self.zip::<Remainder>(&bound);
        replaced_if(self, flags: Flags, other: Self) -> Self = self.replaced_in(flags.set, &other).except(flags.unknown);
        partial_fractions(self, weights: &Weights, (): ()) -> Self = self.sum_of_fractions(weights);
        about_polynomial(self, coefficients: &[f64], (): ()) -> Self = self.polynomial_in_doubles(coefficients);
    }

    fn centre(mut self) -> Self {
        self.0.radius = [LEAST_RADIUS; BLOCK];
        self
    }

    #[inline(always)]
    fn scaled(mut self, twos: i32) -> Self {
        dispatch(Scale::<N> { lanes: &mut self.0, power: two_to_the(twos.into()), negated: 0 });
        self
    }

    fn requiring_integer(self, n: Rows) -> Self {
        self.except(n.is_odd(!0).unknown)
    }

    fn requiring_odd(self, n: Rows, condition: Flags) -> Self {
        self.except(condition.set & !n.is_odd(condition.set).set)
    }

    fn midpoint_is_negative(&self) -> Flags {
        Flags { set: self.sign_masks()[2], unknown: 0 }
    }

    #[inline(always)]
    fn negated_if(mut self, flags: Flags) -> Self {
        if flags.set != 0 {
            dispatch(Scale::<N> { lanes: &mut self.0, power: 1.0, negated: flags.set });
        }
        self.except(flags.unknown)
    }
}

impl<const N: usize> Lanes<N> {
    /// With the whole line in those `rows`.
    #[inline(always)]
    pub fn except(mut self, rows: u64) -> Self {
        set_bits(rows).for_each(|row| self.0.radius[row] = f64::INFINITY);
        self
    }

    /// In one pass, since a product alone is mostly loads and stores.
    pub fn exp_of_product(self, other: &Self) -> Self {
        self.zip::<exp::ExpOfProduct<true>>(other)
    }

    /// For n ≥ 1.
    pub fn power(self, n: u32) -> Self {
        match n {
            1 => self,
            _ if n.is_multiple_of(2) => self.square().power(n / 2),
            _ => self.clone().power(n - 1) * self,
        }
    }
}

/// Multiplies by a power of two, and by −1 in the rows that are `negated`.
struct Scale<'a, const N: usize> {
    lanes: &'a mut Doubles,
    power: f64,
    negated: u64,
}

impl<const N: usize> Pass for Scale<'_, N> {
    type Output = ();

    #[inline(always)]
    fn run<R: Register>(self) {
        for_each_vector!(row, R, {
            let x = self.lanes.at::<R, N>(row);
            let value = x.value.scaled(Vector::signs(self.negated >> row) | self.power);
            self.lanes.set(row, Lane { value, radius: x.radius.mul_add(self.power, LEAST_RADIUS) });
        });
    }
}
