//! Columns of integers in someone else's memory.

use super::strided::{Run, Strided};
use crate::number::Operand;
use crate::stages::lanes::{BLOCK, Excess, Raw, prefetch};

/// How many blocks ahead memory is asked for.
const BLOCKS_AHEAD: usize = 3;

/// A little-endian integer type, at any alignment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integer {
    /// 1, 2, 4 or 8, or 16 or 32 if it is signed.
    pub bytes: usize,
    pub signed: bool,
}

/// Arrow's validity bitmap: a row is null unless bit `offset` + row is set.
#[derive(Clone, Copy)]
pub struct Validity<'a> {
    pub bits: &'a [u8],
    pub offset: usize,
}

impl Validity<'_> {
    /// The bits from `row` on. Those past the end are arbitrary.
    #[inline(always)]
    fn word(self, row: usize) -> u64 {
        let (first, shift) = ((self.offset + row) / 8, (self.offset + row) % 8);
        let window = self.bits[first..].first_chunk().copied().unwrap_or_else(|| {
            std::array::from_fn(|i| self.bits.get(first + i).copied().unwrap_or(0))
        });
        (u128::from_le_bytes(window) >> shift) as u64
    }
}

pub enum Values<'a> {
    Contiguous(&'a [u8]),
    Strided(Strided<'a>),
}

pub struct Chunk<'a> {
    pub rows: usize,
    pub values: Values<'a>,
    pub validity: Option<Validity<'a>>,
}

impl<'a> Chunk<'a> {
    /// As many evenly spaced rows as there are from `row` on.
    #[inline(always)]
    fn run_from(&self, row: usize, bytes: usize) -> Run<'a> {
        match &self.values {
            Values::Contiguous(values) => Run::of_slice(&values[row * bytes..], bytes),
            Values::Strided(strided) => strided.run_from(row),
        }
    }
}

/// The values raw / 10^`scale`.
pub struct Column<'a> {
    pub scale: i64,
    integer: Integer,
    /// Each with its first row. None is empty.
    chunks: Vec<(usize, Chunk<'a>)>,
}

/// Up to [`BLOCK`] rows. The masks have a bit for each. The raw values after them are arbitrary.
pub struct Block<'a> {
    pub raws: &'a [Raw; BLOCK],
    pub valid: u64,
    /// The raw value is longer than 128 bits, and is cut in `raws`.
    pub too_long: u64,
}

/// The lowest `count` bits, from 1 to 64.
#[inline(always)]
pub fn first_bits(count: usize) -> u64 {
    u64::MAX >> (BLOCK - count)
}

impl<'a> Column<'a> {
    pub fn new(integer: Integer, scale: i64, chunks: impl IntoIterator<Item = Chunk<'a>>) -> Self {
        let mut rows = 0;
        let placed = chunks.into_iter().filter(|chunk| chunk.rows > 0).map(|chunk| {
            rows += chunk.rows;
            (rows - chunk.rows, chunk)
        });
        Self { scale, integer, chunks: placed.collect() }
    }

    pub fn empty() -> Self {
        Self::new(Integer { bytes: 1, signed: true }, 0, [])
    }

    pub fn has_validity(&self) -> bool {
        self.chunks.iter().any(|(_, chunk)| chunk.validity.is_some())
    }

    /// The chunk of a row, and the row's place in it.
    #[inline(always)]
    fn locate(&self, row: usize) -> (&Chunk<'a>, usize) {
        let (first, chunk) =
            &self.chunks[self.chunks.partition_point(|(first, _)| *first <= row) - 1];
        (chunk, row - first)
    }

    /// The value of a row, with its limbs kept in `store`. `None` for a null.
    pub fn value<'b>(&self, row: usize, store: &'b mut [u64; 4]) -> Option<Operand<'b>> {
        let ((chunk, row), bytes) = (self.locate(row), self.integer.bytes);
        chunk.validity.is_none_or(|validity| validity.word(row) & 1 == 1).then_some(())?;
        let stored = chunk.run_from(row, bytes).row(0);
        let negative = self.integer.signed && stored[bytes - 1] >= 0x80;
        let mut extended = [if negative { 0xff } else { 0 }; 32];
        extended[..bytes].copy_from_slice(stored);
        *store = std::array::from_fn(|i| u64::from_le_bytes(extended.as_chunks().0[i]));
        if negative {
            negate(store);
        }
        let len = store.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1);
        Some(Operand::new(negative, &store[..len], -self.scale))
    }

    /// `count` rows from `start`: where they are if the lanes can read them there, else in `staging`.
    #[inline]
    pub fn block<'b>(
        &'b self,
        start: usize,
        count: usize,
        staging: &'b mut [Raw; BLOCK],
    ) -> Block<'b> {
        let (bytes, mut filled, mut valid, mut too_long) = (self.integer.bytes, 0, 0, 0);
        while filled < count {
            let (chunk, row) = self.locate(start + filled);
            let run = chunk.run_from(row, bytes);
            let taken = run.rows().min(count - filled);
            valid |=
                (chunk.validity.map_or(!0, |bits| bits.word(row)) & first_bits(taken)) << filled;
            if let Some(values) = run.as_slice() {
                let ahead = BLOCKS_AHEAD * BLOCK * bytes;
                prefetch(values.get(ahead..ahead + taken * bytes).unwrap_or_default());
                if let (16, true, Some(raws)) =
                    (bytes, taken == count, values.as_chunks().0.first_chunk())
                {
                    return Block { raws, valid, too_long };
                }
            }
            too_long |= run.widen(self.integer, &mut staging[filled..][..taken]) << filled;
            filled += taken;
        }
        Block { raws: staging, valid, too_long }
    }

    /// The excess of that block, which has rows that are too long. The very largest values, whose
    /// excess would be 2^127, are left out.
    pub fn read_excess(&self, start: usize, count: usize, excess: &mut Excess) {
        let mut filled = 0;
        *excess = Excess::NONE;
        while filled < count {
            let (chunk, row) = self.locate(start + filled);
            let run = chunk.run_from(row, 32);
            let taken = run.rows().min(count - filled);
            run.convert(&mut excess.raws[filled..][..taken], |stored: [u8; 32]| {
                let [low, high] = [0, 1].map(|i| i128::from_le_bytes(stored.as_chunks().0[i]));
                let beyond = high.checked_sub(low >> 127).unwrap_or(0);
                excess.rows |= u64::from(beyond != 0) << filled;
                filled += 1;
                beyond
            });
        }
    }
}

/// Two's complement.
pub fn negate(limbs: &mut [u64]) {
    let mut carry = true;
    for limb in limbs {
        (*limb, carry) = (!*limb).carrying_add(0, carry);
    }
}

impl Run<'_> {
    /// Fills `to`, and returns a bit for each row that was cut.
    fn widen(&self, integer: Integer, to: &mut [Raw]) -> u64 {
        let (mut too_long, mut bit) = (0, 1u64);
        match (integer.bytes, integer.signed) {
            (1, true) => self.convert(to, |stored| i8::from_le_bytes(stored).into()),
            (1, false) => self.convert(to, |stored| u8::from_le_bytes(stored).into()),
            (2, true) => self.convert(to, |stored| i16::from_le_bytes(stored).into()),
            (2, false) => self.convert(to, |stored| u16::from_le_bytes(stored).into()),
            (4, true) => self.convert(to, |stored| i32::from_le_bytes(stored).into()),
            (4, false) => self.convert(to, |stored| u32::from_le_bytes(stored).into()),
            (8, true) => self.convert(to, |stored| i64::from_le_bytes(stored).into()),
            (8, false) => self.convert(to, |stored| u64::from_le_bytes(stored).into()),
            (16, _) => self.convert(to, i128::from_le_bytes),
            _ => self.convert(to, |stored: [u8; 32]| {
                let [low, high] = [0, 1].map(|i| i128::from_le_bytes(stored.as_chunks().0[i]));
                too_long |= if high == low >> 127 { 0 } else { bit };
                bit <<= 1;
                low
            }),
        }
        too_long
    }

    #[inline(always)]
    fn convert<const BYTES: usize>(
        &self,
        to: &mut [Raw],
        mut read: impl FnMut([u8; BYTES]) -> i128,
    ) {
        if let Some(values) = self.as_slice() {
            for (raw, stored) in to.iter_mut().zip(values.as_chunks().0) {
                *raw = read(*stored).to_le_bytes();
            }
            return;
        }
        for (i, raw) in to.iter_mut().enumerate() {
            *raw = read(self.row(i).try_into().expect("a row has its type's size")).to_le_bytes();
        }
    }
}
