//! The weights of a sum of partial fractions.

use once_cell::race::OnceBox;

use super::Ball;

/// Of Σ Wₖ / ((2k + 1)² + s). There are fewer than 2^15, and all are positive.
#[derive(Clone)]
pub struct Weights {
    pub balls: Vec<Ball>,
    /// Each as three doubles and a radius. The lanes fill this in.
    pub doubles: OnceBox<Vec<[f64; 4]>>,
}
