//! Exposes the lanes' enclosures, one row at a time, in the last lane of a block.

use super::buffer::Doubles;
use super::rows::{PowerOfTen, Rows};
use super::{BLOCK, Lanes, Rounding};
use crate::{Erased, Mode, probe};

/// (hi, lo, radius). One double has no `lo`.
pub type Enclosed = (f64, f64, f64);

const ROW: usize = BLOCK - 1;

fn lanes<const N: usize>((hi, lo, radius): Enclosed) -> Lanes<N> {
    let mut lanes = Lanes::arbitrary();
    *lanes.0 = Doubles { hi: [hi; _], lo: [lo; _], radius: [radius; _] };
    lanes
}

fn enclosed<const N: usize>(x: Lanes<N>) -> Enclosed {
    (x.0.hi[ROW], if N == 2 { x.0.lo[ROW] } else { 0.0 }, x.0.radius[ROW])
}

pub fn kernel(name: &str, operands: &[Enclosed], paired: bool) -> Option<Enclosed> {
    fn run<const N: usize>(name: &str, operands: &[Enclosed]) -> Option<Enclosed> {
        probe::apply(name, operands.iter().map(|&x| Some(lanes::<N>(x)))).map(enclosed)
    }
    if paired { run::<2>(name, operands) } else { run::<1>(name, operands) }
}

/// Each operand is a raw value and its scale.
pub fn formula(function: &Erased, operands: &[(i128, i64)], paired: bool) -> Option<Enclosed> {
    (operands.len() == function.info.operands.len()).then_some(())?;
    let block = |&(raw, scale): &(i128, i64)| ([raw.to_le_bytes(); BLOCK], PowerOfTen::new(-scale));
    let blocks: Vec<_> = operands.iter().map(block).collect();
    let rows: Vec<_> = blocks.iter().map(|(raws, unit)| Rows::column(raws, unit)).collect();
    Some(match paired {
        true => enclosed((function.enclose_paired)(&rows)),
        false => enclosed((function.enclose_single)(&rows)),
    })
}

/// The raw result, if the enclosure decides it.
pub fn round(x: Enclosed, scale: i64, mode: Mode, paired: bool) -> Option<i128> {
    let (rounding, mut results) = (Rounding::new(mode, scale, 1e38), [[0; 16]; BLOCK]);
    let verdict = match paired {
        true => rounding.apply::<2, false>(&lanes(x), &mut results),
        false => rounding.apply::<1, false>(&lanes(x), &mut results),
    };
    (verdict.decided >> ROW == 1).then(|| i128::from_le_bytes(results[ROW]))
}
