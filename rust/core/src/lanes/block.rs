//! A block of enclosures, and the loop that takes a kernel over it.

use std::marker::PhantomData;

use super::real::{Pair, Real, unit_error};
use super::register::{Pass, Register, dispatch};
use super::tables::Tables;
use super::vector::{Vector, two_to_the};

/// Rows in a block: a word has a bit for each.
pub const BLOCK: usize = 64;

/// No radius is smaller. It covers every underflow, and keeps radii from causing any.
pub const LEAST_RADIUS: f64 = two_to_the(-500);

/// A kernel takes no radius above this share of the distance over which its slope changes.
pub const NARROW: f64 = 1.0 / 256.0;

/// Within that, the slope is at most this many times the one at the midpoint.
pub const STEEPER: f64 = 1.01;

/// A midpoint of N doubles and a radius for each row. The whole line has a radius that is infinite
/// or NaN. Radii are rounded to nearest, which [`super::Rounding`] makes up for.
#[derive(Clone)]
#[repr(C, align(64))]
pub struct Lanes<const N: usize> {
    pub midpoint: [[f64; BLOCK]; N],
    pub radius: [f64; BLOCK],
}

/// The rows of a block that one vector holds.
#[derive(Clone, Copy)]
pub struct Lane<R, const N: usize> {
    pub value: Real<R, N>,
    pub radius: Vector<R>,
}

impl<R: Register, const N: usize> Lane<R, N> {
    #[inline(always)]
    pub fn size(self) -> Vector<R> {
        self.value.hi.abs()
    }

    /// The whole line, except where a < b.
    #[inline(always)]
    pub fn provided(self, a: Vector<R>, b: impl Into<Vector<R>>) -> Self {
        Self { radius: a.if_less(b, self.radius, f64::INFINITY), ..self }
    }
}

impl<const N: usize> Lanes<N> {
    #[inline(always)]
    pub fn filled(Pair(hi, lo): Pair) -> Self {
        let radius = hi.abs() * unit_error(N) + LEAST_RADIUS;
        Self { midpoint: std::array::from_fn(|i| [[hi, lo][i]; BLOCK]), radius: [radius; BLOCK] }
    }

    #[inline(always)]
    pub fn at<R: Register>(&self, row: usize) -> Lane<R, N> {
        let (hi, lo) = (&self.midpoint[0][row..], &self.midpoint[N - 1][row..]);
        let value = Real { hi: Vector::load(hi), lo: Vector::load(lo) };
        Lane { value, radius: Vector::load(&self.radius[row..]) }
    }

    #[inline(always)]
    pub fn set<R: Register>(&mut self, row: usize, lane: Lane<R, N>) {
        lane.value.hi.store(&mut self.midpoint[0][row..]);
        if N == 2 {
            lane.value.lo.store(&mut self.midpoint[N - 1][row..]);
        }
        lane.radius.store(&mut self.radius[row..]);
    }

    #[inline(always)]
    pub fn map<K: Unary>(mut self) -> Self {
        dispatch(Map::<K, N>(&mut self, PhantomData));
        self
    }

    #[inline(always)]
    pub fn zip<K: Binary>(mut self, other: &Self) -> Self {
        dispatch(Zip::<K, N>(&mut self, other, PhantomData));
        self
    }
}

/// Repeats `$body` for the first `$row` of each vector in a block.
macro_rules! for_each_vector {
    ($row:ident, $register:ty, $body:block) => {
        for index in 0..BLOCK / Vector::<$register>::LANES {
            let $row = index * Vector::<$register>::LANES;
            $body
        }
    };
}
pub(super) use for_each_vector;

pub trait Unary {
    fn apply<R: Register, const N: usize>(x: Lane<R, N>, tables: &Tables) -> Lane<R, N>;
}

pub trait Binary {
    fn apply<R: Register, const N: usize>(
        x: Lane<R, N>,
        y: Lane<R, N>,
        tables: &Tables,
    ) -> Lane<R, N>;
}

struct Map<'a, K, const N: usize>(&'a mut Lanes<N>, PhantomData<K>);

impl<K: Unary, const N: usize> Pass for Map<'_, K, N> {
    type Output = ();

    #[inline(always)]
    fn run<R: Register>(self) {
        let tables = Tables::get();
        for_each_vector!(row, R, {
            self.0.set::<R>(row, K::apply(self.0.at(row), tables));
        });
    }
}

struct Zip<'a, K, const N: usize>(&'a mut Lanes<N>, &'a Lanes<N>, PhantomData<K>);

impl<K: Binary, const N: usize> Pass for Zip<'_, K, N> {
    type Output = ();

    #[inline(always)]
    fn run<R: Register>(self) {
        let tables = Tables::get();
        for_each_vector!(row, R, {
            self.0.set::<R>(row, K::apply(self.0.at(row), self.1.at(row), tables));
        });
    }
}
