//! Spreads the children of a node over threads, once the first few have shown that it pays.
//!
//! A thread that runs out of children frees its place, and a node further down takes it up. So
//! the load stays balanced where the nodes have few children, and their subtrees differ in size.
//!
//! The threads end before the call does, so the process may fork between calls.

use super::{Cursor, Node, Stop};
use crate::control::{self, Limit};
use crate::error::Error;
use crate::integer::Int;
use crate::lattice::Vector;
use std::cell::RefCell;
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
    let started = (Limit::Threads.get() > 1).then(Instant::now);
    let team = loop {
        let Some(point) = cursor.point() else {
            return Ok(());
        };
        let is_long = started.is_some_and(|time| time.elapsed() > SEQUENTIAL_TIME);
        if let Some(team) = is_long.then(Team::with_idle_threads).flatten() {
            break team;
        }
        visit(point, total)?;
        cursor.advance(node.step());
    };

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
    for sum in team.run(work)? {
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
    let team = Team::with_idle_threads();
    let mut turns = Turns::new(
        &next,
        team.as_ref().map(|_| Instant::now() + SEQUENTIAL_TIME),
    );
    let outcome = walk(&mut turns, &mut first);
    let Some(team) = team.filter(|_| turns.is_late) else {
        return outcome.map(|()| vec![first]);
    };
    next.store(turns.mine, Relaxed);
    let mut parts = team.run(|| {
        let mut part = T::default();
        walk(&mut Turns::new(&next, None), &mut part).map(|()| part)
    })?;
    parts.push(first);
    Ok(parts)
}

/// The threads of one call.
struct Team {
    /// Raised by the first to fail, which cancels the others.
    stop: Arc<AtomicBool>,
    /// How many more may run.
    idle: AtomicUsize,
}

thread_local! {
    static TEAM: RefCell<Option<Arc<Team>>> = const { RefCell::new(None) };
}

impl Team {
    /// This thread's team, or a new one if it has none, unless no more threads may run.
    fn with_idle_threads() -> Option<Arc<Team>> {
        let team = TEAM.with_borrow(Option::clone).unwrap_or_else(|| {
            Arc::new(Team {
                stop: Arc::default(),
                idle: AtomicUsize::new(Limit::Threads.size().min(1024) - 1),
            })
        });
        (team.idle.load(Relaxed) > 0).then_some(team)
    }

    /// Runs `work` as a member. The outer error is that of an abort.
    fn enter<T>(self: &Arc<Self>, work: impl FnOnce() -> T) -> crate::Result<T> {
        struct Leave(Option<Arc<Team>>);
        impl Drop for Leave {
            fn drop(&mut self) {
                TEAM.set(self.0.take());
            }
        }
        let _leave = Leave(TEAM.replace(Some(self.clone())));
        control::share(&self.stop, work)
    }

    /// Runs `work` once on this thread, and once on each that is idle.
    fn run<T: Send>(
        self: &Arc<Self>,
        work: impl Fn() -> Result<T, Stop> + Sync,
    ) -> Result<Vec<T>, Stop> {
        // The last to finish leaves its place to this thread, and the others free theirs.
        let wanted = self.idle.swap(0, Relaxed);
        let running = AtomicUsize::new(1);
        let work = || {
            let outcome = work().inspect_err(|_| self.stop.store(true, Relaxed));
            if running.fetch_sub(1, Relaxed) > 1 {
                self.idle.fetch_add(1, Relaxed);
            }
            outcome
        };
        let outcomes = std::thread::scope(|scope| {
            let caller = std::thread::current();
            let stack = Limit::StackBytes.size().saturating_add(1 << 18);
            // A thread that the system refuses is done without.
            let spawn = |_| {
                let (caller, work) = (caller.clone(), &work);
                let run = move || (self.enter(work), caller.unpark()).0;
                running.fetch_add(1, Relaxed);
                let helper = std::thread::Builder::new()
                    .stack_size(stack)
                    .spawn_scoped(scope, run);
                helper
                    .inspect_err(|_| _ = running.fetch_sub(1, Relaxed))
                    .ok()
            };
            let helpers: Vec<_> = (0..wanted).map_while(spawn).collect();
            // The caller keeps polling while it waits, as only it may invoke the progress callback.
            let own = self.enter(|| {
                let sum = work();
                while sum.is_ok() && !helpers.iter().all(|helper| helper.is_finished()) {
                    std::thread::park_timeout(BATCH_TIME);
                    control::poll();
                }
                sum
            });
            let joined = helpers.into_iter().map(|helper| helper.join());
            let joined = joined
                .map(|outcome| outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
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
}
