//! Where results go.

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use super::source::negate;
use crate::number::{Operand, compare_limbs, power_of_ten};
use crate::rounding::{Rounded, Target};
use crate::stages::lanes::{BLOCK, Excess, Raw, set_bits};
use crate::support::Error;

/// The results that a column can hold.
pub struct Capacity {
    pub scale: i64,
    /// The largest magnitude of a positive raw value, and of a negative one.
    largest: [UBig; 2],
}

impl Capacity {
    /// At most `precision` digits, and at most what a signed integer of `bits` holds.
    pub fn new(scale: i64, precision: usize, bits: Option<usize>) -> Self {
        let nines = &*power_of_ten(precision) - 1u8;
        let bound = |extra: u8| {
            bits.map_or(nines.clone(), |bits| (UBig::ones(bits - 1) + extra).min(nines.clone()))
        };
        Self { scale, largest: [bound(0), bound(1)] }
    }

    pub fn target(&self) -> Target {
        Target::fixed(self.scale, self.largest[1].bit_len() as u64 + 1)
    }

    #[inline]
    pub fn holds(&self, raw: Operand) -> bool {
        compare_limbs(raw.limbs, self.largest[usize::from(raw.negative)].as_words()).is_le()
    }

    /// It holds every raw value up to this size.
    pub(crate) fn largest_small(&self) -> u128 {
        u128::try_from(&self.largest[0]).unwrap_or(u128::MAX)
    }

    /// An overflow unless it holds the result.
    #[inline]
    pub fn checked(&self, rounded: Rounded) -> Result<Rounded, Error> {
        let negative = rounded.negative;
        if self.holds(rounded.raw()) { Ok(rounded) } else { Err(Error::Overflow { negative }) }
    }

    pub(super) fn about_largest(&self) -> f64 {
        self.largest[0].to_f64().value()
    }
}

/// Rows of signed little-endian integers of 4, 8, 16 or 32 `bytes`, and a validity bit for each.
pub struct Sink<'a> {
    pub bytes: usize,
    pub values: &'a mut [u8],
    pub validity: &'a mut [u64],
}

impl<'a> Sink<'a> {
    pub fn rows(&self) -> usize {
        self.values.len() >> self.bytes.trailing_zeros()
    }

    /// Consecutive parts of `rows` each, a multiple of 64.
    pub(crate) fn parts(self, rows: usize) -> impl Iterator<Item = Sink<'a>> + Send {
        let Self { bytes, values, validity } = self;
        let parts = values.chunks_mut(rows * bytes).zip(validity.chunks_mut(rows / BLOCK));
        parts.map(move |(values, validity)| Sink { bytes, values, validity })
    }

    /// Has `fill` write the block from `start`: in its place if it can, else through `staging`.
    #[inline(always)]
    pub(super) fn write_block<T>(
        &mut self,
        start: usize,
        staging: &mut [Raw; BLOCK],
        fill: impl FnOnce(&mut [Raw; BLOCK]) -> T,
    ) -> T {
        let values = &mut self.values[start * self.bytes..];
        let in_place = values.as_chunks_mut().0.first_chunk_mut().filter(|_| self.bytes == 16);
        if let Some(raws) = in_place {
            return fill(raws);
        }
        let outcome = fill(staging);
        match self.bytes {
            4 => resize::<4>(staging, values),
            8 => resize::<8>(staging, values),
            16 => resize::<16>(staging, values),
            _ => resize::<32>(staging, values),
        }
        outcome
    }

    /// For raw values that fit, each with its row.
    #[inline(always)]
    pub(super) fn put_each(&mut self, results: impl Iterator<Item = (usize, Raw)>) {
        #[inline(always)]
        fn put<const BYTES: usize>(results: impl Iterator<Item = (usize, Raw)>, to: &mut [u8]) {
            results.for_each(|(row, raw)| resize::<BYTES>(&[raw], &mut to[row * BYTES..]));
        }
        match self.bytes {
            4 => put::<4>(results, self.values),
            8 => put::<8>(results, self.values),
            16 => put::<16>(results, self.values),
            _ => put::<32>(results, self.values),
        }
    }

    /// Completes those of the `written` rows of a block that have an excess.
    #[inline(always)]
    pub(super) fn add_excess(
        &mut self,
        excess: &Excess,
        written: u64,
        row_of: impl Fn(usize) -> usize,
    ) {
        for i in set_bits(written & excess.rows) {
            assert_eq!(self.bytes, 32, "the capacity allows no longer result");
            let upper = &mut self.values.as_chunks_mut().0[2 * row_of(i) + 1];
            *upper =
                (i128::from_le_bytes(*upper) + i128::from_le_bytes(excess.raws[i])).to_le_bytes();
        }
    }

    #[inline(always)]
    pub(crate) fn put_small(&mut self, row: usize, raw: i128) {
        self.put_each([(row, raw.to_le_bytes())].into_iter());
    }

    /// For a raw value that fits.
    pub fn put(&mut self, row: usize, raw: Operand) {
        if let Some(small) = raw.small_coefficient() {
            return self.put_small(row, small);
        }
        let mut limbs: [u64; 4] = std::array::from_fn(|i| raw.limbs.get(i).copied().unwrap_or(0));
        if raw.negative {
            negate(&mut limbs);
        }
        let stored = limbs.map(u64::to_le_bytes);
        self.values[row * self.bytes..][..self.bytes]
            .copy_from_slice(&stored.as_flattened()[..self.bytes]);
    }

    #[inline(always)]
    pub fn put_null(&mut self, row: usize) {
        self.validity[row / BLOCK] &= !(1 << (row % BLOCK));
        self.put_small(row, 0);
    }
}

/// Cuts or extends as many raw values as `to` has room for.
#[inline(always)]
fn resize<const BYTES: usize>(from: &[Raw], to: &mut [u8]) {
    for (stored, raw) in to.as_chunks_mut::<BYTES>().0.iter_mut().zip(from) {
        *stored = [(raw[15] as i8 >> 7) as u8; BYTES];
        stored[..BYTES.min(16)].copy_from_slice(&raw[..BYTES.min(16)]);
    }
}
