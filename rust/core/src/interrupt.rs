//! Lets the caller stop a long computation.
//!
//! Once a stop is requested every long operation on balls returns the unbounded ball, which is
//! still a true enclosure, and the pipeline reports the interruption.

use std::cell::Cell;
use std::time::{Duration, Instant};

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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::table::{self, Visitor};
    use crate::{Error, Function, Group, Mode, Operand, Target};

    thread_local! {
        static POLLS_LEFT: Cell<u64> = const { Cell::new(0) };
    }

    fn polls_are_spent() -> bool {
        POLLS_LEFT.replace(POLLS_LEFT.get().saturating_sub(1)) == 0
    }

    /// Stops each function at later and later polls, until it ends by itself.
    struct Stopper {
        scale: i64,
        stops: usize,
    }

    impl Visitor for Stopper {
        fn function<F: Function>(&mut self, _: Group) {
            let first = if F::INFO.name == "acosh" { &[17] } else { &[7] };
            let all = [Operand::new(false, first, -1), Operand::new(false, &[3], 0), Operand::TWO];
            let evaluate = || {
                let target = Target::unbounded(self.scale);
                let result = F::evaluate(&all[..F::INFO.operands.len()], target, Mode::Floor);
                result.map(|rounded| rounded.raw().limbs.to_vec())
            };
            let (mut polls, mut early) = (0, Vec::new());
            POLLS_LEFT.set(polls);
            while watch(polls_are_spent, || early.push(evaluate())).is_none() {
                polls += polls / 4 + 1;
                POLLS_LEFT.set(polls);
            }
            let whole = early.pop().expect("it has run");
            assert!(whole.is_ok(), "{}", F::INFO.name);
            for result in &early {
                assert!(*result == Err(Error::Interrupted) || *result == whole, "{}", F::INFO.name);
            }
            self.stops += early.len();
        }
    }

    #[test]
    fn a_stop_at_any_point_gives_no_wrong_result_and_spoils_no_later_one() {
        for (scale, least_stops) in [(140, 10), (700, 10), (5100, 500)] {
            let mut stopper = Stopper { scale, stops: 0 };
            table::visit(&mut stopper);
            assert!(stopper.stops >= least_stops, "{scale}: {}", stopper.stops);
        }
    }
}
