//! Lets the caller stop a long computation.
//!
//! Once a stop is requested every long operation on balls returns the unbounded ball, which is
//! still a true enclosure, and the search reports the interruption.

use std::cell::Cell;
use std::time::{Duration, Instant};

use super::Error;

/// The tests are asked at every chance, so that they choose where the work stops.
const POLL_INTERVAL: Duration = Duration::from_millis(if cfg!(test) { 0 } else { 50 });

#[derive(Clone, Copy)]
enum State {
    Unwatched,
    Watched { should_stop: fn() -> bool, polled: Instant },
    Stopped,
}

thread_local! {
    static STATE: Cell<State> = const { Cell::new(State::Unwatched) };
}

struct Restore(State);

impl Drop for Restore {
    fn drop(&mut self) {
        STATE.set(self.0);
    }
}

/// Runs `work`, asking `should_stop` about twenty times a second. `None` if it said yes.
pub fn watch<T>(should_stop: fn() -> bool, work: impl FnOnce() -> T) -> Option<T> {
    let _outer = Restore(STATE.replace(State::Watched { should_stop, polled: Instant::now() }));
    let result = work();
    (!matches!(STATE.get(), State::Stopped)).then_some(result)
}

pub(crate) fn requested() -> bool {
    match STATE.get() {
        State::Stopped => true,
        State::Watched { should_stop, polled } if polled.elapsed() >= POLL_INTERVAL => {
            // A signal handler may call the library, and that call is not the one being watched.
            STATE.set(State::Unwatched);
            let stop = should_stop();
            let polled = Instant::now();
            STATE.set(if stop { State::Stopped } else { State::Watched { should_stop, polled } });
            stop
        }
        _ => false,
    }
}

pub(crate) fn check() -> Result<(), Error> {
    if requested() { Err(Error::Interrupted) } else { Ok(()) }
}
