//! Shares tasks between threads that live as long as the call, so a `fork` leaves nothing behind.

use std::cell::OnceCell;
use std::num::NonZero;
use std::panic::resume_unwind;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Duration;

use super::interrupt;

const WAIT: Duration = Duration::from_millis(20);

thread_local! {
    /// In a helper thread: whether the caller's thread was interrupted.
    static STOP: OnceCell<Arc<AtomicBool>> = const { OnceCell::new() };
}

fn told_to_stop() -> bool {
    STOP.with(|stop| stop.get().is_some_and(|stop| stop.load(Relaxed)))
}

/// Rows that a thread takes at a time: enough to dwarf the start of a thread.
pub const TASK_ROWS: usize = 1 << 14;

/// How many threads are worth starting for so many rows. The default `most` is one for each core.
pub fn helpers_for(rows: usize, most: Option<NonZero<usize>>) -> usize {
    match rows / (2 * TASK_ROWS) {
        ..2 => 0,
        worthwhile => {
            let most = most.or_else(|| thread::available_parallelism().ok());
            most.map_or(1, NonZero::get).min(worthwhile) - 1
        }
    }
}

/// Runs `work` on this thread and `helpers` more. Each takes tasks, in order, until they run out or
/// this thread is interrupted.
pub fn share<Task, T: Send>(
    tasks: impl Iterator<Item = Task> + Send,
    helpers: usize,
    work: impl Fn(&mut dyn Iterator<Item = Task>) -> T + Sync,
) -> Vec<T> {
    let tasks = Mutex::new(tasks);
    let take_tasks = || {
        let next = || (!interrupt::requested()).then(|| tasks.lock().ok()?.next())?;
        work(&mut std::iter::from_fn(next))
    };
    if helpers == 0 {
        return vec![take_tasks()];
    }
    let (stop, (running, all_done)) = (Arc::new(AtomicBool::new(false)), channel::<()>());
    thread::scope(|scope| {
        // A thread that the system refuses leaves its share to the others.
        let spawned: Vec<_> = (0..helpers)
            .map_while(|_| {
                let (stop, running, take_tasks) = (stop.clone(), running.clone(), &take_tasks);
                let help = move || {
                    let _running = running;
                    STOP.with(|cell| drop(cell.set(stop)));
                    interrupt::watch(told_to_stop, take_tasks)
                };
                thread::Builder::new().spawn_scoped(scope, help).ok()
            })
            .collect();
        drop(running);
        let own = take_tasks();
        loop {
            stop.store(interrupt::requested(), Relaxed);
            if all_done.recv_timeout(WAIT) != Err(RecvTimeoutError::Timeout) {
                break;
            }
        }
        let joined = spawned.into_iter().map(|helper| helper.join());
        let others =
            joined.filter_map(|outcome| outcome.unwrap_or_else(|panic| resume_unwind(panic)));
        others.chain([own]).collect()
    })
}
