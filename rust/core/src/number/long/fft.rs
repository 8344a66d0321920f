//! The product of two integers by a fast Fourier transform in doubles.
//!
//! The integers are polynomials in t = 2^16 with digits from −2^15 to 2^15. A product of fewer than
//! 2N digits is known from its remainder by tᴺ − i, whose imaginary parts are the upper digits. That
//! modulus splits again and again, as `twiddles` describes, down to leaves of 4 to 7 coefficients.
//!
//! Rounding errors move no coefficient by more than 0.38, so the nearest integers are exact.
//! `docs/error-analysis/long-integers.md` derives that.

#![allow(unsafe_code)]

use std::array::from_fn;

use super::complex::{Complex, Quad};
use super::twiddles::{self, MOST_LEVELS, Twiddles};
use crate::support::cpu;

/// The operands together have at most this many limbs. Their signed digits may take one more.
pub const MOST_LIMBS: usize = 2 * (7 << MOST_LEVELS) - 1;

/// Adding this to a number below 2^51 leaves the nearest integer in the last bits of the sum.
const ROUNDER: f64 = (3_u64 << 51) as f64;

/// Proof that the processor has the instructions, and rounds to nearest as the error bound assumes.
#[derive(Clone, Copy)]
pub struct Available(());

pub fn available() -> Option<Available> {
    #[cfg(target_arch = "x86_64")]
    let has_vectors = cpu::vectors() >= cpu::Level::Avx2;
    #[cfg(not(target_arch = "x86_64"))]
    let has_vectors = cfg!(target_arch = "aarch64");
    (has_vectors && cpu::rounds_to_nearest()).then_some(Available(()))
}

/// The limbs of a · b, or of a² if there is no `b`.
pub fn product(_: Available, a: &[u64], b: Option<&[u64]>) -> Vec<u64> {
    let limbs = a.len() + b.unwrap_or(a).len();
    assert!(limbs <= MOST_LIMBS);
    // SAFETY: the token shows that the processor has the instructions.
    let coefficients = unsafe { convolution(a, b, Size::for_limbs(limbs), ROUNDER) };
    let (mut product, mut carry) = (vec![0; limbs], 0);
    let integer = |sum: f64| sum.to_bits() as i64 - ROUNDER.to_bits() as i64;
    for (eighth, part) in product.chunks_mut(coefficients.len() / 4).enumerate() {
        for (limb, four) in part.iter_mut().zip(coefficients.as_chunks::<4>().0) {
            let Complex { re, im } = &four[eighth % 4];
            // Each is below 2^45.
            let [a, b, c, d] = if eighth < 4 { re } else { im }.lanes().map(integer);
            let sum = carry + i128::from(a + (b << 16)) + (i128::from(c + (d << 16)) << 32);
            (*limb, carry) = (sum as u64, sum >> 64);
        }
    }
    product
}

/// Each lane holds `leaf` · 2^`levels` complex coefficients.
#[derive(Clone, Copy)]
struct Size {
    leaf: usize,
    levels: u32,
}

impl Size {
    fn for_limbs(limbs: usize) -> Self {
        let least = (limbs / 2 + 1).max(16);
        let levels = (least - 1).ilog2().saturating_sub(2).max(2);
        match least.div_ceil(1 << levels) {
            8 => Self { leaf: 4, levels: levels + 1 },
            leaf => Self { leaf, levels },
        }
    }

    fn length(self) -> usize {
        self.leaf << self.levels
    }
}

/// The coefficients of the product, each plus `offset`. Entry 4i + j has in its real parts those of
/// limb i of eighth j of the product, and in its imaginary parts those of eighth j + 4.
#[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2,fma"))]
unsafe fn convolution(a: &[u64], b: Option<&[u64]>, size: Size, offset: f64) -> Vec<Complex> {
    let (table, length) = (twiddles::table(), size.length());
    let mut points = Vec::with_capacity(2 * length);
    for limbs in std::iter::once(a).chain(b) {
        spread(&mut points, limbs, length, &table[0]);
    }
    let (x, y) = points.split_at_mut(length);
    // SAFETY: the caller's promise of the instructions.
    unsafe {
        match size.leaf {
            4 => multiply::<4>(x, y, 1, table),
            5 => multiply::<5>(x, y, 1, table),
            6 => multiply::<6>(x, y, 1, table),
            _ => multiply::<7>(x, y, 1, table),
        }
    }

    let scale = Quad::new([1.0 / f64::from(4_u32 << size.levels); 4]);
    let offset = Quad::new([offset; 4]);
    for four in x.as_chunks_mut::<4>().0 {
        let quarters = join_four(Complex::transposed(*four), &table[0]);
        for (entry, Complex { re, im }) in four.iter_mut().zip(&quarters) {
            *entry = Complex {
                re: offset.plus_product(*re, scale),
                im: offset.plus_product(*im, scale),
            };
        }
    }
    points.truncate(length);
    points
}

/// Cuts the limbs into digits, and splits the root of the tree among the lanes.
#[inline(always)]
fn spread(points: &mut Vec<Complex>, limbs: &[u64], length: usize, twiddles: &Twiddles) {
    // A zero comes before the first digit.
    let mut digits = vec![0; 8 * length + 1];
    for (four, limb) in digits[1..].as_chunks_mut::<4>().0.iter_mut().zip(limbs) {
        *four = from_fn(|i| (limb >> (16 * i)) as i16);
    }
    let eighths: [_; 8] = from_fn(|i| &digits[i * length..][..length + 1]);
    let room = points.spare_capacity_mut()[..length].as_chunks_mut::<4>().0;
    for (index, entries) in room.iter_mut().enumerate() {
        let quarters = [
            complex_digits(eighths[0], eighths[4], index),
            complex_digits(eighths[1], eighths[5], index),
            complex_digits(eighths[2], eighths[6], index),
            complex_digits(eighths[3], eighths[7], index),
        ];
        let [a, b, c, d] = Complex::transposed(split_four(quarters, twiddles));
        let [first, second, third, fourth] = entries;
        first.write(a);
        second.write(b);
        third.write(c);
        fourth.write(d);
    }
    // SAFETY: the length is a multiple of four, so that many entries were written.
    unsafe { points.set_len(points.len() + length) };
}

#[inline(always)]
fn complex_digits(lower: &[i16], upper: &[i16], limb: usize) -> Complex {
    let (re, im) = (lower[4 * limb..].first_chunk(), upper[4 * limb..].first_chunk());
    let (re, im) = re.zip(im).expect("the limb is within the eighth");
    Complex { re: Quad::balanced(re), im: Quad::balanced(im) }
}

/// From the quarters of a polynomial modulo t⁴ⁿ − r⁴, its remainders by tⁿ − r, tⁿ + r, tⁿ − ir and
/// tⁿ + ir.
#[inline(always)]
fn split_four([a, b, c, d]: [Complex; 4], [r, r2, r3]: &Twiddles) -> [Complex; 4] {
    let [even_sum, even_difference] = a.sum_and_difference(c.times(*r2));
    let [odd_sum, odd_difference] = b.times(*r).sum_and_difference(d.times(*r3));
    let [first, second] = even_sum.sum_and_difference(odd_sum);
    let [third, fourth] = even_difference.sum_and_difference_with_i(odd_difference);
    [first, second, third, fourth]
}

/// Four times the inverse of [`split_four`].
#[inline(always)]
fn join_four([first, second, third, fourth]: [Complex; 4], [r, r2, r3]: &Twiddles) -> [Complex; 4] {
    let [even_sum, odd_sum] = first.sum_and_difference(second);
    let [even_difference, i_odd_difference] = third.sum_and_difference(fourth);
    let [a, c] = even_sum.sum_and_difference(even_difference);
    let [d, b] = odd_sum.sum_and_difference_with_i(i_odd_difference);
    [a, b.times_conjugate(*r), c.times_conjugate(*r2), d.times_conjugate(*r3)]
}

/// Replaces the four quarters of `points`, one coefficient of each at a time.
#[inline(always)]
fn transform_quarters<const FORWARD: bool>(points: &mut [Complex], twiddles: &Twiddles) {
    let (quarter, twiddles) = (points.len() / 4, *twiddles);
    let (lower, upper) = points.split_at_mut(2 * quarter);
    let ((a, b), (c, d)) = (lower.split_at_mut(quarter), upper.split_at_mut(quarter));
    for ((a, b), (c, d)) in a.iter_mut().zip(b).zip(c.iter_mut().zip(d)) {
        let four = [*a, *b, *c, *d];
        [*a, *b, *c, *d] =
            if FORWARD { split_four(four, &twiddles) } else { join_four(four, &twiddles) };
    }
}

/// Multiplies x by y, or by itself if y is empty, modulo the polynomial of the node. The result is
/// too large by the number of leaves. Going depth first keeps the work in the nearest cache.
#[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2,fma"))]
unsafe fn multiply<const LEAF: usize>(
    x: &mut [Complex],
    y: &mut [Complex],
    node: usize,
    table: &[Twiddles],
) {
    let (twiddles, levels) = (&table[node], (x.len() / LEAF).ilog2());
    if levels == 2 {
        return multiply_four_leaves::<LEAF>(x, y, twiddles);
    }
    let parts = if levels % 2 == 1 { 2 } else { 4 };
    for points in [&mut *x, &mut *y] {
        if parts == 4 {
            transform_quarters::<true>(points, twiddles);
            continue;
        }
        let (lower, upper) = points.split_at_mut(points.len() / 2);
        for (a, b) in lower.iter_mut().zip(upper) {
            [*a, *b] = a.sum_and_difference(b.times(twiddles[1]));
        }
    }
    let (x_part, y_part) = (x.len() / parts, y.len() / parts);
    for part in 0..parts {
        let (x, y) = (&mut x[part * x_part..][..x_part], &mut y[part * y_part..][..y_part]);
        // SAFETY: the caller's promise of the instructions.
        unsafe { multiply::<LEAF>(x, y, parts * node + part, table) };
    }
    if parts == 4 {
        return transform_quarters::<false>(x, twiddles);
    }
    let (lower, upper) = x.split_at_mut(x_part);
    for (a, b) in lower.iter_mut().zip(upper) {
        let [sum, difference] = a.sum_and_difference(*b);
        [*a, *b] = [sum, difference.times_conjugate(twiddles[1])];
    }
}

#[inline(always)]
fn multiply_four_leaves<const LEAF: usize>(x: &mut [Complex], y: &mut [Complex], r: &Twiddles) {
    let x = &mut x[..4 * LEAF];
    transform_quarters::<true>(x, r);
    if !y.is_empty() {
        transform_quarters::<true>(&mut y[..4 * LEAF], r);
    }
    let zero = Quad::new([0.0; 4]);
    let zero = Complex { re: zero, im: zero };
    let [[_, minus_r], [ir, minus_ir]] =
        [zero.sum_and_difference(r[0]), zero.sum_and_difference_with_i(r[0])];
    let (leaves, others) = (x.as_chunks_mut::<LEAF>().0, y.as_chunks::<LEAF>().0);
    for (index, &modulus) in [r[0], minus_r, ir, minus_ir].iter().enumerate() {
        let leaf = &mut leaves[index];
        let product = leaf_product(leaf, others.get(index).unwrap_or(leaf), modulus);
        #[allow(clippy::manual_memcpy, reason = "that would move the sums through memory")]
        for i in 0..LEAF {
            leaf[i] = product[i];
        }
    }
    transform_quarters::<false>(x, r);
}

/// x · y modulo t^LEAF − `modulus`, term by term.
#[inline(always)]
fn leaf_product<const LEAF: usize>(
    x: &[Complex; LEAF],
    y: &[Complex; LEAF],
    modulus: Complex,
) -> [Complex; LEAF] {
    let (mut sums, mut wrapped) = ([modulus; LEAF], [modulus; LEAF]);
    // The compiler would leave loops here, and then keep the sums in memory.
    macro_rules! for_each_term {
        ($index:ident, $body:block) => {
            for_each_term!($index, $body, 0 1 2 3 4 5 6)
        };
        ($index:ident, $body:block, $($value:literal)*) => {$(
            let $index: usize = $value;
            if $index < LEAF $body
        )*};
    }
    for_each_term!(k, {
        (sums[k], wrapped[k]) = (y[k].times(x[0]), y[k].times(modulus));
    });
    for_each_term!(i, {
        for k in 0..LEAF * usize::from(i > 0) {
            let term = if k >= i { y[k - i] } else { wrapped[LEAF + k - i] };
            sums[k] = sums[k].plus_product(x[i], term);
        }
    });
    sums
}

#[cfg(test)]
mod tests {
    use dashu_int::UBig;

    use super::*;
    use crate::number::long::samples;
    use crate::support::cpu;

    fn capacities() -> impl Iterator<Item = usize> {
        (2..=MOST_LEVELS).flat_map(|levels| (4..8).map(move |leaf| 2 * (leaf << levels) - 1))
    }

    #[test]
    fn products_are_exact_where_each_size_is_full_and_just_past_it() {
        let _level = cpu::hold(cpu::Level::Avx2);
        let Some(fft) = available() else { return };
        let lengths = capacities().flat_map(|limbs| [limbs, limbs + 1]).chain(2..40);
        for limbs in lengths.filter(|&limbs| limbs <= MOST_LIMBS) {
            for shorter in [1, limbs / 2] {
                let others = samples::of_length(shorter);
                for (a, b) in samples::of_length(limbs - shorter).iter().zip(&others) {
                    assert!(
                        UBig::from_words(&product(fft, a.as_words(), Some(b.as_words()))) == a * b
                    );
                    assert!(UBig::from_words(&product(fft, b.as_words(), None)) == b.sqr());
                }
            }
        }
    }

    /// The bound is 110 · 2^-53 · ‖x‖ · ‖y‖, and a norm is at most 2^15 times the root of the length.
    #[test]
    fn coefficients_keep_their_error_bound() {
        let _level = cpu::hold(cpu::Level::Avx2);
        let bound = |limbs: usize| 110.0 * 2_f64.powi(-23) * (2 * limbs + 1) as f64;
        assert!(bound(MOST_LIMBS) < 0.38);
        for limbs in capacities().filter(|_| available().is_some()) {
            for pattern in [0x7fff_7fff_7fff_7fff, 0x8000_7fff_8000_7fff, 0x8000_8000_7fff_7fff] {
                let a = vec![pattern; limbs / 2];
                // SAFETY: the transform is available.
                let entries = unsafe { convolution(&a, None, Size::for_limbs(limbs), 0.0) };
                let coefficients = entries.iter().flat_map(|x| [x.re, x.im]).flat_map(Quad::lanes);
                let worst = coefficients.map(|x| (x - x.round()).abs()).fold(0.0, f64::max);
                assert!(0.0 < worst && worst < bound(limbs) / 4.0, "{limbs} limbs: {worst}");
            }
        }
    }
}
