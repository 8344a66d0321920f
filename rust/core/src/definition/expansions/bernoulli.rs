//! The coefficients of Stirling's series, cₖ = B₂ₖ / (2k · (2k − 1)).
//!
//! The first ones come from the tangent numbers, exactly. Those cost the cube of their count, so
//! the rest come from ζ(2k), whose sum is short by then.

use std::iter::repeat;

use dashu_int::UBig;

use crate::interval::{Ball, Constant, Enclosure};
use crate::support::interrupt;

/// c₁, c₂, …, each to its number of bits. Those do not rise.
///
/// After an interruption, the ones not yet computed are the whole line.
pub fn stirling_coefficients(precisions: &[usize]) -> Vec<Ball> {
    let needs_tangent = |(k, bits): &(usize, &usize)| **bits > 2 * k * k.ilog2() as usize;
    let exact = (1..).zip(precisions).take_while(needs_tangent).count();
    let tangents = tangent_numbers(exact).unwrap_or_default();

    // |cₖ| = Tₖ / ((2k − 1) · 4ᵏ · (4ᵏ − 1))
    let first = (1..).zip(tangents).zip(precisions).map(|((k, tangent), &bits)| {
        let divisor = UBig::ones(2 * k) * (2 * k - 1);
        (Ball::exact(tangent, bits) / Ball::exact(divisor, bits)).shifted(-2 * k as i128)
    });
    let sizes = first.chain(by_zeta(precisions, exact + 1));
    let sizes = sizes.chain(repeat(Ball::unbounded(64))).take(precisions.len());
    sizes.enumerate().map(|(index, size)| size.negated_if(index % 2 == 1)).collect()
}

/// 1, 2, 16, 272, …: the odd derivatives of the tangent at zero. `None` if it is interrupted.
pub fn tangent_numbers(count: usize) -> Option<Vec<UBig>> {
    let mut numbers = vec![UBig::ONE; count];
    for j in 1..count {
        numbers[j] = &numbers[j - 1] * j;
    }
    for k in 1..count {
        (!interrupt::requested()).then_some(())?;
        for j in k..count {
            let (before, rest) = numbers.split_at_mut(j);
            rest[0] *= j - k + 2;
            rest[0] += &before[j - 1] * (j - k);
        }
    }
    Some(numbers)
}

/// |cₖ| = 2 · (2k − 2)! · ζ(2k) / (2π)^2k, from k = `first`, for which `first`^-2k is below the last
/// place. The terms of ζ beyond that one then sum to less than a unit, and each floor drops less.
fn by_zeta(precisions: &[usize], first: usize) -> Vec<Ball> {
    let Some(mut places) = precisions.get(first - 1).copied() else { return Vec::new() };
    let power = |j: usize| (UBig::ONE << places) / UBig::from(j).pow(2 * first);
    let mut powers: Vec<_> =
        (1..=first).take_while(|_| !interrupt::requested()).map(power).collect();

    let tau = Ball::constant(Constant::Pi, precisions[0]).shifted(1);
    let step = tau.square().reciprocal(precisions[0]);
    let (mut factor, mut sizes) = (step.clone().shifted(1), Vec::new());
    for (k, &bits) in (1..).zip(precisions) {
        if interrupt::requested() {
            break;
        }
        factor = factor.with_bits(bits);
        if k >= first {
            // The floor of a floor's quotient is the floor of the true quotient.
            powers.iter_mut().for_each(|power| *power >>= places - bits);
            places = bits;
            let sum = powers.iter().rev().fold(UBig::ZERO, |sum, power| sum + power);
            sizes.push(&factor * &Ball::new(sum.into(), (first + 1).into(), -(bits as i128), bits));
            powers.iter_mut().zip(1usize..).for_each(|(power, j)| *power /= j * j);
            powers.truncate(powers.partition_point(|power| !power.is_zero()));
        }
        factor = factor.times((2 * k * (2 * k - 1)) as u64) * step.clone().with_bits(bits);
    }
    sizes
}

#[cfg(test)]
mod tests {
    use dashu_int::IBig;

    use super::*;

    fn agree(a: Ball, b: Ball, bits: usize) -> bool {
        let (size, difference) = (a.log2_upper(), a - b);
        difference.least_magnitude().is_none() && difference.log2_upper() < size - bits as i128 + 24
    }

    #[test]
    fn the_first_coefficients_are_the_known_fractions() {
        let known = [(1, 12), (-1, 360), (1, 1260), (-1, 1680), (1, 1188), (-691, 360_360)];
        for (c, (p, q)) in stirling_coefficients(&[200; 6]).into_iter().zip(known) {
            assert!(agree(c, Ball::exact(IBig::from(p), 200).over(q), 200), "{p}/{q}");
        }
    }

    #[test]
    fn zeta_encloses_what_the_tangent_numbers_give() {
        let falling: Vec<_> = (0..150).map(|k| 1000 - 6 * k).collect();
        let exact = stirling_coefficients(&[3000; 150]);
        let found = stirling_coefficients(&falling);
        assert_eq!(found.len(), 150);
        for ((c, exact), bits) in found.into_iter().zip(exact).zip(falling) {
            assert!(agree(c, exact, bits), "{bits}");
        }
    }
}
