//! Argument reduction by factors 1 + t or 1 + i·t, where each t is one word: a rung of the ladder
//! gains 6.4 bits for one word product and one table entry.

use super::table::{Table, limbs_of};
use super::{MAX_WIDE_LIMBS, rows, words};
use crate::balls::{Ball, Curve, arctangent_of_ratio};
use crate::limbs::{funnel_right, two_to_the};

/// Makes an index computed in doubles certain not to be too high.
pub const INDEX_BIAS: f64 = 1.0 - two_to_the(-40);

/// Enough that no series needs more terms than one word has room for.
#[inline]
const fn rung_count(limbs: usize) -> usize {
    limbs / 2 + 3
}

/// The steps t = k / 2^`places`, for k below `size`.
#[derive(Clone, Copy)]
pub struct Rung {
    pub places: usize,
    size: usize,
    /// Of the entry for k = 0 in a table.
    start: usize,
}

/// Ten rungs to a limb, so that no step straddles two.
static RUNGS: [Rung; rung_count(MAX_WIDE_LIMBS)] = {
    let (mut rungs, mut j, mut start) = ([Rung { places: 0, size: 0, start: 0 }; _], 0, 0);
    while j < rungs.len() {
        let (before, places) = (j * 64 / 10, (j + 1) * 64 / 10);
        // What a rung leaves may be a little above its unit.
        let spare = match j {
            1 => 8,
            _ if j % 10 == 0 => 0,
            _ => 3,
        };
        rungs[j] = Rung { places, size: (1 << (places - before)) + spare, start };
        start += rungs[j].size;
        j += 1;
    }
    rungs
};

#[inline]
pub fn rungs(limbs: usize) -> &'static [Rung] {
    &RUNGS[..rung_count(limbs)]
}

/// x · 2^`places` to 52 places, for a fixed-point x, whose last limb is its integer part. Bits
/// above 2^11 are ignored: a kernel checks in the end that what is left is small.
#[inline(always)]
pub fn window(x: &[u64], places: usize) -> f64 {
    window_bits(x, places) as i64 as f64 * two_to_the(-52)
}

#[inline(always)]
fn window_bits(x: &[u64], places: usize) -> u64 {
    let position = 64 * (x.len() - 1) - places - 52;
    funnel_right(x[position / 64 + 1], x[position / 64], position as u32) << 1 >> 1
}

/// t = `word` / 2^(64 · `limbs`)
#[derive(Clone, Copy)]
pub struct Step {
    word: u64,
    limbs: usize,
    entry: usize,
}

/// Takes from a fixed-point x ≥ 0 the angle of a step on every rung, and gives those steps.
/// `early_step` is a little less than the step whose angle is its argument; later ones are near
/// enough to their angles.
#[inline(always)]
pub fn descend<const C: usize>(
    x: &mut [u64],
    curve: Curve,
    early_step: fn(f64) -> f64,
) -> impl Iterator<Item = Step> + use<C> {
    let (n, angles, mut taken) =
        (x.len() - 1, Angles::<C>::on(curve), [0; rung_count(MAX_WIDE_LIMBS)]);
    for (j, (rung, k)) in rungs(n).iter().zip(&mut taken).enumerate() {
        *k = if j < 2 {
            rung.index(early_step(window(x, 0)) * INDEX_BIAS * two_to_the(rung.places as i64))
        } else {
            (window_bits(x, rung.places) >> 52).min(rung.size as u64 - 1) as u8
        };
        words::sub(x, angles.of(rung.nth(*k), n));
    }
    rungs(n).iter().zip(taken).map(|(rung, k)| rung.nth(k))
}

impl Rung {
    #[inline(always)]
    fn index(self, units: f64) -> u8 {
        (units as u8).min(self.size as u8 - 1)
    }

    #[inline(always)]
    fn nth(self, k: u8) -> Step {
        Step {
            word: u64::from(k) << (self.places.wrapping_neg() % 64),
            limbs: self.places.div_ceil(64),
            entry: self.start + usize::from(k),
        }
    }

    /// The largest step of at most `units`.
    #[inline(always)]
    pub fn step(self, units: f64) -> Step {
        self.nth(self.index(units))
    }
}

impl Step {
    /// The limbs of x that reach t · x, and what the one below them carries in.
    #[inline(always)]
    fn reach(self, x: &[u64]) -> (&[u64], u64) {
        (&x[self.limbs..], x[self.limbs - 1].carrying_mul(self.word, 0).1)
    }

    /// `sum` += t · x, less than 2 ulps too little.
    #[inline(always)]
    pub fn add_times(self, sum: &mut [u64], x: &[u64]) {
        let (x, carry) = self.reach(x);
        words::add_multiple(sum, x, self.word, carry);
    }

    /// `difference` −= t · x, less than 2 ulps too little.
    #[inline(always)]
    pub fn sub_times(self, difference: &mut [u64], x: &[u64]) {
        let (x, borrow) = self.reach(x);
        words::sub_multiple(difference, x, self.word, borrow);
    }

    /// x += t · x, less than 2 ulps too little.
    #[inline(always)]
    pub fn grow(self, x: &mut [u64]) {
        let (carry, reach) = (self.reach(x).1, x.len() - self.limbs);
        let carry = rows::add_own_multiple(x, self.limbs, self.word, carry);
        words::add_word(&mut x[reach..], carry);
    }

    /// x −= t, for a fixed-point x.
    #[inline(always)]
    pub fn sub_from(self, x: &mut [u64]) {
        let position = x.len() - 1 - self.limbs;
        words::sub_word(&mut x[position..], self.word);
    }
}

/// ln(1 + t) on the hyperbola, or atan t on the circle, for every step.
#[derive(Clone, Copy)]
pub struct Angles<const C: usize>(&'static [[u64; C]]);

impl<const C: usize> Angles<C> {
    #[inline(always)]
    pub fn on(curve: Curve) -> Self {
        static TABLES: [Table; 2] = [Table::new(), Table::new()];
        Self(TABLES[curve as usize].get(|| build(curve, C)))
    }

    /// The first `limbs` limbs after the point.
    #[inline(always)]
    pub fn of(self, step: Step, limbs: usize) -> &'static [u64] {
        &self.0[step.entry][C - limbs..]
    }
}

#[cold]
fn build(curve: Curve, limbs: usize) -> Vec<u64> {
    let (first, later) = rungs(limbs - 1).split_first().expect("there are rungs");
    // The first rung's series would be too slow, so it adds up the angles between neighbours.
    let (bits, unit) = (64 * limbs + 32, first.size as i128);
    let (mut table, mut sum) = (vec![0; limbs], Ball::exact(0, bits));
    for k in 1..unit {
        sum = sum
            + match curve {
                Curve::Circle => arctangent_of_ratio(unit, unit * unit + k * (k - 1), curve, bits),
                Curve::Hyperbola => {
                    arctangent_of_ratio(1, 2 * (unit + k) - 1, curve, bits).shifted(1)
                }
            };
        table.extend(limbs_of(sum.clone(), limbs));
    }

    let reciprocals: Vec<_> = (1..=13 * limbs as u64 + 1)
        .map(|i| {
            let mut fixed = [vec![0; limbs], vec![1]].concat();
            words::WordDivisor::new(i).divide(&mut fixed);
            fixed
        })
        .collect();
    for rung in later {
        for k in 0..rung.size {
            let depth = rung.places - k.max(1).ilog2() as usize - 1;
            table.extend(series(rung.nth(k as u8), depth, curve, &reciprocals));
        }
    }
    table
}

/// t − t²/2 + t³/3 − …, or t − t³/3 + …, for t < 2^-`depth`, by Horner's rule: a word product a term.
fn series(t: Step, depth: usize, curve: Curve, reciprocals: &[Vec<u64>]) -> Vec<u64> {
    let limbs = reciprocals[0].len() - 1;
    let (mut sum, mut next) = (vec![0; limbs + 1], vec![0; limbs + 1]);
    for i in (0..=64 * limbs / depth).rev() {
        // This sum is multiplied by tⁱ, so its last limbs do not count.
        let dropped = (i * depth / 64).min(limbs - t.limbs);
        if i == 0 || (curve == Curve::Circle && i % 2 == 0) {
            next[dropped..].fill(0);
            t.add_times(&mut next[dropped..], &sum[dropped..]);
        } else {
            next[dropped..].copy_from_slice(&reciprocals[i - 1][dropped..]);
            t.sub_times(&mut next[dropped..], &sum[dropped..]);
        }
        std::mem::swap(&mut sum, &mut next);
    }
    sum.truncate(limbs);
    sum
}

#[cfg(test)]
mod tests {
    use dashu_int::UBig;

    use super::*;
    use crate::enclosure::Enclosure;
    use crate::wide::CAPACITIES;

    #[test]
    fn entries_are_right_far_into_their_spare_limb() {
        for (limbs, curve) in
            CAPACITIES.into_iter().flat_map(|c| [(c, Curve::Circle), (c, Curve::Hyperbola)])
        {
            let (table, bits) = (build(curve, limbs), 64 * limbs + 64);
            for (rung, k) in
                rungs(limbs - 1).iter().flat_map(|rung| (1..rung.size).map(move |k| (rung, k)))
            {
                let (t, one) =
                    (Ball::exact(k, bits).shifted(-(rung.places as i128)), Ball::exact(1, bits));
                let truth =
                    if curve == Curve::Circle { Ball::angle(t, one) } else { (one + t).ln() };
                let entry = UBig::from_words(&table[(rung.start + k) * limbs..][..limbs]);
                let error = truth.shifted(64 * limbs as i128) - Ball::exact(entry, bits);
                assert!(error.size() <= 16, "{limbs} limbs, {} places, step {k}", rung.places);
            }
        }
    }
}
