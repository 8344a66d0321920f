//! The arithmetic-geometric mean.

use super::elementary::sqrt;
use crate::interval::Ball;

/// The logarithm of the ratio halves in each step, and then the digits double.
const MOST_STEPS: usize = 256;

/// The limit lies between the two means of every step.
pub fn agm(mut a: Ball, mut b: Ball) -> Ball {
    if a.is_zero() || b.is_zero() {
        return a * b;
    }
    if !(a.is_positive() && b.is_positive()) {
        return Ball::unbounded(a.bits);
    }
    for _ in 0..MOST_STEPS {
        if (a.clone() - b.clone()).least_magnitude().is_none() {
            break;
        }
        (a, b) = ((a.clone() + b.clone()).shifted(-1), sqrt(&(a * b)));
    }
    a.hull(b)
}
