//! The product of many integers, in which factors of like length meet.

use dashu_int::UBig;
use dashu_int::ops::BitTest;

use crate::number::long;

/// Partial products, each less than half as long as the one before.
#[derive(Default)]
pub struct ProductTree(Vec<UBig>);

impl ProductTree {
    pub fn push(&mut self, mut factor: UBig) {
        while let Some(last) = self.0.pop_if(|last| last.bit_len() <= 2 * factor.bit_len().max(32))
        {
            factor = long::product(&last, &factor);
        }
        self.0.push(factor);
    }

    /// The product is at least 2 to this power. No factor is zero.
    pub fn least_bits(&self) -> usize {
        self.0.iter().map(|part| part.bit_len() - 1).sum()
    }

    pub fn product(&mut self) -> &UBig {
        let product = self.take();
        self.0.push(product);
        &self.0[0]
    }

    /// Leaves an empty product.
    pub fn take(&mut self) -> UBig {
        self.0.drain(..).rev().fold(UBig::ONE, |product, part| long::product(&part, &product))
    }
}
