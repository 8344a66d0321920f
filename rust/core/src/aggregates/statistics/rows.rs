//! Data that can be read more than once, as products and quantiles must.

use std::ops::Range;

use crate::number::{Decimal, Fraction, Value};
use crate::support::{Error, interrupt};

const ROWS_BETWEEN_POLLS: usize = 64;

/// Two values that are next to each other in sorted order. The last is its own neighbour.
pub struct Neighbours {
    pub values: [Fraction; 2],
    /// Of any row.
    pub least_exponent: i64,
}

pub trait Rows: Sync {
    /// With the nulls.
    fn length(&self) -> usize;

    /// Passes each of those rows that is not null, with its index.
    fn scan(&self, rows: Range<usize>, visit: &mut dyn FnMut(usize, Value)) -> Result<(), Error>;

    /// The value at the rank that `choose` gives for the count of values, which is not zero.
    fn neighbours(
        &self,
        choose: &mut dyn FnMut(usize) -> usize,
    ) -> Result<Option<Neighbours>, Error> {
        Neighbours::of_any(self, choose)
    }
}

impl Neighbours {
    pub(crate) fn of_any(
        rows: &(impl Rows + ?Sized),
        choose: &mut dyn FnMut(usize) -> usize,
    ) -> Result<Option<Self>, Error> {
        let mut values = Vec::new();
        rows.scan(0..rows.length(), &mut |_, x| {
            let denominator = x.denominator.map(|_| Decimal::from(x.divisor()));
            values.push(Fraction { numerator: x.numerator.into(), denominator });
        })?;
        let exponents = values.iter().map(|x| x.numerator.exponent);
        let Some(least_exponent) = exponents.min() else { return Ok(None) };
        let rank = choose(values.len());
        let values = Neighbours::select(&mut values, rank, |a, b| a.value().compare(b.value()));
        Ok(Some(Neighbours { values, least_exponent }))
    }

    /// In linear time.
    pub(crate) fn select<T: Clone>(
        values: &mut [T],
        rank: usize,
        compare: impl Fn(&T, &T) -> std::cmp::Ordering,
    ) -> [T; 2] {
        let (_, chosen, above) = values.select_nth_unstable_by(rank, &compare);
        [chosen.clone(), above.iter().min_by(|a, b| compare(a, b)).unwrap_or(chosen).clone()]
    }
}

impl Rows for Vec<Option<Fraction>> {
    fn length(&self) -> usize {
        self.len()
    }

    fn scan(&self, rows: Range<usize>, visit: &mut dyn FnMut(usize, Value)) -> Result<(), Error> {
        for row in rows {
            if row % ROWS_BETWEEN_POLLS == ROWS_BETWEEN_POLLS - 1 {
                interrupt::check()?;
            }
            self[row].iter().for_each(|x| visit(row, x.value()));
        }
        Ok(())
    }
}
