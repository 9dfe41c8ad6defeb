//! Spreads the children of a node over threads, once the first few have shown that it pays.
//!
//! The threads end before the call does, so the process may fork between calls.

use super::{Cursor, Node, Stop};
use crate::control::{self, Limit};
use crate::error::Error;
use crate::integer::Int;
use crate::lattice::Vector;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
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
    let started = (!control::sharing() && Limit::Threads.get() > 1).then(Instant::now);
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

    let (cursor, stop) = (Mutex::new(cursor), Arc::new(AtomicBool::new(false)));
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
            let outcome = batch
                .drain(..)
                .try_for_each(|point| visit(&point, &mut sum));
            outcome.inspect_err(|_| stop.store(true, Relaxed))?;
            size = if started.elapsed() < BATCH_TIME {
                2 * size
            } else {
                size.div_ceil(2)
            };
        }
    };
    let outcomes = std::thread::scope(|scope| {
        let caller = std::thread::current();
        let stack = Limit::StackBytes.size().saturating_add(1 << 18);
        // A thread that the system refuses is done without.
        let spawn = |_| {
            let (caller, stop, work) = (caller.clone(), &stop, &work);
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
        let own = control::share(&stop, || {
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
    let mut error = None;
    for outcome in outcomes {
        match outcome {
            Ok(sum) => merge(total, sum?),
            Err(Error::Cancelled) => error = error.or(Some(Error::Cancelled)),
            Err(cause) => error = Some(cause),
        }
    }
    error.map_or(Ok(()), |error| control::abort(error))
}
