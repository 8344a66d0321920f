//! Which instructions the kernels may use. Results never depend on it.

use std::hint::black_box;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU8};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Portable,
    /// And the FMA, BMI2 and ADX instructions of the same processors.
    Avx2,
    Avx512,
}

static ADX: AtomicBool = AtomicBool::new(false);
static VECTORS: AtomicU8 = AtomicU8::new(Level::Portable as u8);

/// Allows what the processor has, up to `cap`. Until this is called, all code is portable.
pub fn select(cap: Level) {
    let (adx, vectors) = detect();
    ADX.store(adx && cap >= Level::Avx2, Relaxed);
    VECTORS.store(vectors.min(cap) as u8, Relaxed);
}

#[cfg(target_arch = "x86_64")]
fn detect() -> (bool, Level) {
    let avx2 = is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma");
    let avx512 = is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512dq");
    let vectors = match (avx2, avx512) {
        (true, true) => Level::Avx512,
        (true, false) => Level::Avx2,
        (false, _) => Level::Portable,
    };
    (is_x86_feature_detected!("bmi2") && is_x86_feature_detected!("adx"), vectors)
}

#[cfg(not(target_arch = "x86_64"))]
fn detect() -> (bool, Level) {
    (false, Level::Portable)
}

/// The vector instructions in use, which the processor is known to have.
#[inline(always)]
pub fn vectors() -> Level {
    match VECTORS.load(Relaxed) {
        0 => Level::Portable,
        1 => Level::Avx2,
        _ => Level::Avx512,
    }
}

/// Whether `mulx`, `adcx` and `adox` are in use.
#[inline(always)]
pub fn has_adx() -> bool {
    ADX.load(Relaxed)
}

/// Another library may have left doubles rounding in one direction, which the bounds of the lanes
/// and of the Fourier product do not allow for. New threads inherit the setting.
pub(crate) fn rounds_to_nearest() -> bool {
    let (one, tiny) = (black_box(1.0), black_box(f64::EPSILON / 16.0));
    one + tiny == one - tiny
}

/// Selects a level, which other tests cannot change while the guard lives.
#[cfg(test)]
pub(crate) fn hold(cap: Level) -> std::sync::MutexGuard<'static, ()> {
    static LOCK: std::sync::Mutex<()> = std::sync::Mutex::new(());
    let guard = LOCK.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
    select(cap);
    guard
}
