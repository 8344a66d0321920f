//! What describes a hypergeometric series.

use crate::interval::Ball;

#[derive(Clone, Copy)]
pub enum Parameter<'a> {
    /// A numerator and a denominator.
    Ratio(i64, u8),
    Real(&'a Ball),
}

pub const fn whole(n: i64) -> Parameter<'static> {
    Parameter::Ratio(n, 1)
}

impl Parameter<'_> {
    pub fn bounds(self) -> (f64, f64) {
        match self {
            Self::Ratio(n, d) => {
                let about = n as f64 / f64::from(d);
                (about.next_down(), about.next_up())
            }
            Self::Real(x) => x.bounds(),
        }
    }
}

/// The sum has the precision of z.
pub struct Series<'a> {
    pub z: Ball,
    pub above: &'a [Parameter<'a>],
    pub below: &'a [Parameter<'a>],
}
