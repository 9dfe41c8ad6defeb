//! Spreads the children of a node over threads, once the first few have shown that it pays.
//!
//! The threads end before the call does, so the process may fork between calls.

use super::{Cursor, Node, Stop};
use crate::control::{self, Limit};
use crate::error::Error;
use crate::integer::Int;
use crate::lattice::Vector;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

const SEQUENTIAL_TIME: Duration = Duration::from_millis(2);
/// A thread takes children in batches that last about this long.
const BATCH_TIME: Duration = Duration::from_micros(200);

/// Calls `visit` on the point of each child from the cursor on, with one of several accumulators,
/// which `merge` adds to `total`. Which accumulator sees which child is arbitrary.
pub(super) fn for_children<T: Default + Send>(
    node: &Node,
    mut cursor: Cursor,
    total: &mut T,
    visit: impl Fn(&[Int], &mut T) -> Result<(), Stop> + Sync,
    merge: impl Fn(&mut T, T),
) -> Result<(), Stop> {
    let started = may_share().then(Instant::now);
    loop {
        let Some(point) = cursor.point() else {
            return Ok(());
        };
        if started.is_some_and(|time| time.elapsed() > SEQUENTIAL_TIME) {
            break;
        }
        visit(point, total)?;
        cursor.advance(node.step());
    }

    let cursor = Mutex::new(cursor);
    let work = || {
        let (mut sum, mut batch, mut size) = (T::default(), Vec::<Vector>::new(), 1);
        loop {
            // A poisoned lock means that another thread has aborted.
            let mut cursor = cursor
                .lock()
                .unwrap_or_else(|_| control::abort(Error::Cancelled));
            while let Some(point) = cursor.point().filter(|_| batch.len() < size) {
                batch.push(point.clone());
                cursor.advance(node.step());
            }
            drop(cursor);
            if batch.is_empty() {
                return Ok(sum);
            }
            let started = Instant::now();
            for point in batch.drain(..) {
                visit(&point, &mut sum)?;
            }
            size = if started.elapsed() < BATCH_TIME {
                2 * size
            } else {
                size.div_ceil(2)
            };
        }
    };
    for sum in on_all_threads(work)? {
        merge(total, sum);
    }
    Ok(())
}

/// Decides who visits each subtree, when all threads walk the upper part of one tree in one order.
pub(super) struct Turns<'a> {
    /// The first subtree that nobody has taken.
    next: &'a AtomicUsize,
    mine: usize,
    seen: usize,
    /// When a thread that works alone gives up, and the checks until it looks at the clock.
    deadline: Option<Instant>,
    checks: u32,
    is_late: bool,
}

impl Turns<'_> {
    fn new(next: &AtomicUsize, deadline: Option<Instant>) -> Turns<'_> {
        Turns {
            next,
            mine: next.fetch_add(1, Relaxed),
            seen: 0,
            deadline,
            checks: 0,
            is_late: false,
        }
    }

    /// Whether this thread is to visit the next subtree, and then to [`finish`](Self::finish).
    pub fn is_mine(&mut self) -> bool {
        self.seen += 1;
        self.seen - 1 == self.mine
    }

    pub fn finish(&mut self) {
        self.mine = self.next.fetch_add(1, Relaxed);
    }

    /// After an error from this, the walk must forget what it found in the subtree that it is in.
    #[inline]
    pub fn check(&mut self) -> Result<(), Stop> {
        if let Some(deadline) = self.deadline {
            self.checks += 1;
            self.is_late = self.checks % 32 == 0 && Instant::now() > deadline;
        }
        if self.is_late {
            return Err(Stop::TooLong);
        }
        Ok(())
    }
}

/// Runs a walk that takes its subtrees in turns: alone at first, and on all threads if it lasts.
pub(super) fn in_turns<T: Default + Send>(
    walk: impl Fn(&mut Turns, &mut T) -> Result<(), Stop> + Sync,
) -> Result<Vec<T>, Stop> {
    let (next, mut first) = (AtomicUsize::new(0), T::default());
    let mut turns = Turns::new(&next, may_share().then(|| Instant::now() + SEQUENTIAL_TIME));
    let outcome = walk(&mut turns, &mut first);
    if !turns.is_late {
        return outcome.map(|()| vec![first]);
    }
    next.store(turns.mine, Relaxed);
    let mut parts = on_all_threads(|| {
        let mut part = T::default();
        walk(&mut Turns::new(&next, None), &mut part).map(|()| part)
    })?;
    parts.push(first);
    Ok(parts)
}

fn may_share() -> bool {
    !control::sharing() && Limit::Threads.get() > 1
}

/// Runs `work` once on each thread. The first to fail cancels the others.
fn on_all_threads<T: Send>(work: impl Fn() -> Result<T, Stop> + Sync) -> Result<Vec<T>, Stop> {
    let stop = &Arc::new(AtomicBool::new(false));
    let work = || work().inspect_err(|_| stop.store(true, Relaxed));
    let outcomes = std::thread::scope(|scope| {
        let caller = std::thread::current();
        let stack = Limit::StackBytes.size().saturating_add(1 << 18);
        // A thread that the system refuses is done without.
        let spawn = |_| {
            let (caller, work) = (caller.clone(), &work);
            let run = move || (control::share(stop, work), caller.unpark()).0;
            std::thread::Builder::new()
                .stack_size(stack)
                .spawn_scoped(scope, run)
                .ok()
        };
        let helpers: Vec<_> = (1..Limit::Threads.get().min(1024))
            .map_while(spawn)
            .collect();
        // The caller keeps polling while it waits, as only it may invoke the progress callback.
        let own = control::share(stop, || {
            let sum = work();
            while sum.is_ok() && !helpers.iter().all(|helper| helper.is_finished()) {
                std::thread::park_timeout(BATCH_TIME);
                control::poll();
            }
            sum
        });
        let joined = helpers.into_iter().map(|helper| helper.join());
        let joined =
            joined.map(|outcome| outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        std::iter::once(own).chain(joined).collect::<Vec<_>>()
    });

    // The threads that another one stopped report a cancellation, so that is the last cause to name.
    let (mut sums, mut error) = (Vec::new(), None);
    for outcome in outcomes {
        match outcome {
            Ok(sum) => sums.push(sum?),
            Err(Error::Cancelled) => error = error.or(Some(Error::Cancelled)),
            Err(cause) => error = Some(cause),
        }
    }
    error.map_or(Ok(sums), |error| control::abort(error))
}
