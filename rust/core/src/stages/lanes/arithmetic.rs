//! The four operations and the square root.

use super::prelude::*;

/// [`Vector::reciprocal_bound`] holds below this.
const LARGEST_DIVISOR: f64 = two_to_the(1000);

pub struct Sum<const SUBTRACT: bool>;

impl<const SUBTRACT: bool> Binary for Sum<SUBTRACT> {
    #[inline(always)]
    fn apply<R: Register, const N: usize>(x: Lane<R, N>, y: Lane<R, N>, _: &Tables) -> Lane<R, N> {
        let value = if SUBTRACT { x.value - y.value } else { x.value + y.value };
        Lane {
            value,
            radius: (x.magnitude() + y.magnitude()).mul_add(unit_error(N), x.radius + y.radius),
        }
    }
}

/// x, give or take y.
pub struct Remainder;

impl Binary for Remainder {
    #[inline(always)]
    fn apply<R: Register, const N: usize>(x: Lane<R, N>, y: Lane<R, N>, _: &Tables) -> Lane<R, N> {
        Lane { radius: y.magnitude().mul_add(STEEPER, x.radius + y.radius), ..x }
    }
}

pub struct Product;

impl Binary for Product {
    #[inline(always)]
    fn apply<R: Register, const N: usize>(x: Lane<R, N>, y: Lane<R, N>, _: &Tables) -> Lane<R, N> {
        let value = x.value * y.value;
        let own = value.hi.abs().mul_add(unit_error(N), LEAST_RADIUS);
        // The product of the radii counts twice, so that their own roundings never compound.
        let reach = y.radius.mul_add(2.0, y.magnitude());
        let radius = x.magnitude().mul_add(y.radius, reach.mul_add(x.radius, own));
        Lane { value, radius }
    }
}

pub struct Square;

impl Unary for Square {
    #[inline(always)]
    fn apply<R: Register, const N: usize>(x: Lane<R, N>, tables: &Tables) -> Lane<R, N> {
        Product::apply(x, x, tables)
    }
}

pub struct Quotient;

impl Binary for Quotient {
    #[inline(always)]
    fn apply<R: Register, const N: usize>(x: Lane<R, N>, y: Lane<R, N>, _: &Tables) -> Lane<R, N> {
        let value = x.value / y.value;
        let own = value.hi.abs().mul_add(unit_error(N), LEAST_RADIUS);
        let inherited = value.hi.abs().mul_add(y.radius, x.radius) * STEEPER;
        Lane { value, radius: inherited.mul_add(y.magnitude().reciprocal_bound(), own) }
            .provided(y.radius, y.magnitude() * NARROW)
            .provided(y.magnitude(), LARGEST_DIVISOR)
    }
}

pub struct SquareRoot;

impl Unary for SquareRoot {
    #[inline(always)]
    fn apply<R: Register, const N: usize>(x: Lane<R, N>, _: &Tables) -> Lane<R, N> {
        let value = x.value.sqrt();
        let inherited = x.radius * (STEEPER / 2.0) * value.hi.reciprocal_bound();
        Lane { value, radius: value.hi.mul_add(unit_error(N), inherited) }
            .provided(x.radius, x.value.hi * NARROW)
    }
}
