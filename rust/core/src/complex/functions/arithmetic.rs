//! Sums and products. Each part is an exact sum of products, rounded once.

use super::prelude::*;
use crate::complex::total::Total;

#[derive(Default)]
pub(super) struct Totals {
    re: Total,
    im: Total,
}

impl Totals {
    pub fn of_product(z: Complex, w: Complex) -> Self {
        let mut totals = Self::default();
        totals.add_product(z, w);
        totals
    }

    pub fn parts(self) -> [Total; 2] {
        [self.re, self.im]
    }

    fn add(&mut self, z: Complex) {
        self.add_product(z, Complex::real(Coordinate::ONE));
    }

    /// The imaginary part of a real operand is in no term, so it makes no NaN of an infinity.
    #[inline(never)]
    fn add_product(&mut self, z: Complex, w: Complex) {
        self.re.add_product(z.re, w.re);
        if !z.is_real {
            self.im.add_product(z.im, w.re);
        }
        if !w.is_real {
            self.im.add_product(z.re, w.im);
        }
        if !(z.is_real || w.is_real) {
            self.re.add_product(z.im.negated(), w.im);
        }
    }

    fn plan(self) -> Plan<'static> {
        Plan::known(Part::quotient(self.re, None), Part::quotient(self.im, None))
    }
}

pub fn sum(terms: &[Complex]) -> Plan<'static> {
    let mut totals = Totals::default();
    terms.iter().for_each(|&z| totals.add(z));
    totals.plan()
}

pub fn sub(z: Complex, w: Complex) -> Plan<'static> {
    sum(&[z, Complex { re: w.re.negated(), ..w.conjugate() }])
}

pub fn dot(left: &[Complex], right: &[Complex]) -> Plan<'static> {
    let mut totals = Totals::default();
    left.iter().zip(right).for_each(|(&z, &w)| totals.add_product(z, w));
    totals.plan()
}

pub fn fma(z: Complex, w: Complex, addend: Complex) -> Plan<'static> {
    dot(&[z, addend], &[w, Complex::real(Coordinate::ONE)])
}

/// Where z points. For an infinite z only the infinite parts count, and a NaN never does.
pub(super) fn direction(z: Complex) -> [f64; 2] {
    z.parts().map(|x| {
        let counts = if z.is_infinite() { x.is_infinite() } else { x.is_finite() && !x.is_zero() };
        f64::from(counts).copysign(x.stand_in())
    })
}

pub fn mul(z: Complex, w: Complex) -> Plan<'static> {
    if z.is_real || w.is_real {
        return dot(&[z], &[w]);
    }
    if let Some([re, im]) = special_product(z, w) {
        return Plan::known(Part::special(re), Part::special(im));
    }
    let mut totals = Totals::of_product(z, w);
    // As in GNU MPC.
    totals.re.count_as_cancelling();
    totals.im.count_as_cancelling();
    totals.plan()
}

/// An infinity times anything but zero is an infinity, even where each part has a NaN among its terms.
pub(super) fn special_product(z: Complex, w: Complex) -> Option<[f64; 2]> {
    (z.is_infinite() || w.is_infinite()).then_some(())?;
    let product = |[a, b]: [f64; 2], [c, d]: [f64; 2]| [a * c - b * d, a * d + b * c];
    let plain = product(z.parts().map(Coordinate::stand_in), w.parts().map(Coordinate::stand_in));
    Some(match plain.iter().all(|x| x.is_nan()) {
        true => product(direction(z), direction(w)).map(|x| x * f64::INFINITY),
        false => plain,
    })
}
