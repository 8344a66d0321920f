//! Running sums and products, in which each row is its own exact value rounded once.

use super::product::{Product, Survey};
use super::rows::Rows;
use crate::aggregates::{Refusal, Sum, quotient};
use crate::number::Value;
use crate::rounding::{Mode, Rounded, Target, exact};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Running {
    Sum,
    Product,
}

/// Takes a row and its result, and may refuse it.
type Store<'a> = &'a mut dyn FnMut(usize, Result<Rounded, Refusal>) -> Result<(), Refusal>;

impl Running {
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "cumsum" => Some(Self::Sum),
            "cumprod" => Some(Self::Product),
            _ => None,
        }
    }

    /// Stores the result of each row that is not null, until one is refused. An error names that row.
    pub fn run(
        self,
        rows: &dyn Rows,
        target: Target,
        mode: Mode,
        store: Store,
    ) -> Result<(), (usize, Refusal)> {
        match self {
            Self::Sum => {
                let mut sum = Sum::default();
                store_each(rows, store, |_, x| {
                    sum.add(x);
                    match sum.sole_term() {
                        Some(term) => Ok(exact::round(
                            term.with_exponent(term.exponent as i64),
                            target,
                            mode,
                        )?),
                        None => quotient::round(&sum, target, mode),
                    }
                })
            }
            Self::Product => {
                let (mut product, mut survey) = (Product::new(rows), Survey::of_nothing());
                store_each(rows, store, |row, x| {
                    survey.add(row, x);
                    product.round(row + 1, &survey, target, mode)
                })
            }
        }
    }
}

fn store_each(
    rows: &dyn Rows,
    store: Store,
    mut result_of: impl FnMut(usize, Value) -> Result<Rounded, Refusal>,
) -> Result<(), (usize, Refusal)> {
    let mut outcome = Ok(());
    let scanned = rows.scan(0..rows.length(), &mut |row, x| {
        if outcome.is_ok() {
            outcome = store(row, result_of(row, x)).map_err(|refusal| (row, refusal));
        }
    });
    outcome.and(scanned.map_err(|error| (0, error.into())))
}
