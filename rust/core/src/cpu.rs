//! Which instructions the kernels may use. Results never depend on it.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Portable,
    /// And the BMI2 and ADX instructions of the same processors.
    Avx2,
    Avx512,
}

static ADX: AtomicBool = AtomicBool::new(false);

/// Allows what the processor has, up to `cap`. Until this is called, all code is portable.
pub fn select(cap: Level) {
    #[cfg(target_arch = "x86_64")]
    let present = is_x86_feature_detected!("bmi2") && is_x86_feature_detected!("adx");
    #[cfg(not(target_arch = "x86_64"))]
    let present = false;
    ADX.store(present && cap >= Level::Avx2, Relaxed);
}

/// Whether `mulx`, `adcx` and `adox` are in use.
#[inline(always)]
pub fn has_adx() -> bool {
    ADX.load(Relaxed)
}
