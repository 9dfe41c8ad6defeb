//! Limits, cancellation and progress.
//!
//! Any integer operation can meet a limit or a cancellation, so these travel by unwinding, from
//! [`abort`] to the [`guard`] around each public call. Unwinding frees what the call held, and
//! caches are only ever filled with finished values, so every handle stays usable.

use crate::error::{Error, Result};
use std::cell::{Cell, RefCell};
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

/// A bound on what one call may use. Limits hold for the whole process.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// Generators of one presentation. 2,000 unless set.
    Generators,
    /// Bits of one integer. 2²² unless set.
    IntegerBits,
    /// Points of one stored orbit. 10⁷ unless set.
    OrbitSize,
    /// Representatives in one list. 10⁷ unless set.
    ListLength,
    /// Bytes of the calling thread's stack. 2²⁰ unless set.
    StackBytes,
    /// Threads of one call, the calling one included. The number of cores unless set.
    Threads,
    /// Degree of a matrix group, once its entries are written over the rationals. 256 unless set.
    Degree,
    /// Powers of generators in one word. 10⁶ unless set.
    WordLength,
    /// Zeros and poles of one zeta function, before any cancel. 4,096 unless set.
    ZetaDegree,
    /// Steps of the search for a polycyclic subgroup in a presented group. 10⁸ unless set.
    SearchSteps,
    /// Steps of one call on its own thread, as [`Progress::work`] counts them. 2⁶⁰ − 1 unless set,
    /// which no call reaches.
    Steps,
}

/// Zero stands for the default.
static LIMITS: [AtomicU64; 11] = [const { AtomicU64::new(0) }; 11];

impl Limit {
    /// The value in force.
    pub fn get(self) -> u64 {
        static CORES: OnceLock<u64> = OnceLock::new();
        match (LIMITS[self as usize].load(Relaxed), self) {
            (0, Limit::Generators) => 2000,
            (0, Limit::IntegerBits) => 1 << 22,
            (0, Limit::OrbitSize | Limit::ListLength) => 10_000_000,
            (0, Limit::StackBytes) => 1 << 20,
            (0, Limit::Degree) => 256,
            (0, Limit::WordLength) => 1_000_000,
            (0, Limit::ZetaDegree) => 4096,
            (0, Limit::SearchSteps) => 100_000_000,
            (0, Limit::Steps) => (1 << 60) - 1,
            (0, Limit::Threads) => *CORES
                .get_or_init(|| std::thread::available_parallelism().map_or(1, |n| n.get() as u64)),
            (value, _) => value,
        }
    }

    /// The value in force, as a bound on a size in memory.
    pub(crate) fn size(self) -> usize {
        usize::try_from(self.get()).unwrap_or(usize::MAX)
    }

    /// Sets the limit. Zero restores the default.
    pub fn set(self, value: u64) {
        LIMITS[self as usize].store(value, Relaxed);
    }

    /// Ends the call because `need` passes this limit.
    #[cold]
    pub(crate) fn exceeded(self, need: &str) -> ! {
        let message = format!("{need} (the limit {self:?} is {})", self.get());
        abort(Error::LimitExceeded {
            limit: self,
            message,
        })
    }
}

/// What a running call tells its progress callback.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// About how long the call has run.
    pub elapsed: Duration,
    /// The work done on the calling thread, in steps of about 10 to 20 ns.
    pub work: u64,
}

/// Receives progress, and returns whether the call may go on.
pub type ProgressCallback = Box<dyn FnMut(Progress) -> bool>;

/// Sets or removes the progress callback of the current thread. Calls made on this thread invoke
/// it, on this thread, about every 20 ms; when it returns `false` they end in [`Error::Cancelled`].
pub fn set_progress_callback(callback: Option<ProgressCallback>) {
    CALLBACK.set(callback);
}

const FUEL: u64 = 4096;
const REPORT_INTERVAL: Duration = Duration::from_millis(20);

#[derive(Clone, Copy)]
struct Clock {
    started: Instant,
    reported: Instant,
    work: u64,
}

thread_local! {
    static SPENT: Cell<u64> = const { Cell::new(0) };
    static DEADLINE: Cell<u64> = const { Cell::new(u64::MAX) };
    static STACK_BASE: Cell<usize> = const { Cell::new(0) };
    static CLOCK: Cell<Option<Clock>> = const { Cell::new(None) };
    static CALLBACK: RefCell<Option<ProgressCallback>> = const { RefCell::new(None) };
    static STOP: RefCell<Option<Arc<AtomicBool>>> = const { RefCell::new(None) };
}

/// Ends the current public call with `error`.
#[cold]
pub(crate) fn abort(error: Error) -> ! {
    resume_unwind(Box::new(error))
}

#[inline(always)]
fn stack_position() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(&marker) as usize
}

/// Runs one public call, and turns an [`abort`] inside it into its result.
pub(crate) fn guard<T>(call: impl FnOnce() -> Result<T>) -> Result<T> {
    let outermost = STACK_BASE.get() == 0;
    if outermost {
        STACK_BASE.set(stack_position());
        CLOCK.set(None);
        SPENT.set(0);
    }
    let outcome = catch_unwind(AssertUnwindSafe(call));
    if outermost {
        STACK_BASE.set(0);
    }
    outcome.unwrap_or_else(|payload| match payload.downcast::<Error>() {
        Ok(error) => Err(*error),
        Err(panic) => resume_unwind(panic),
    })
}

/// Whether a public call is running on this thread, so that there is a guard to abort to.
pub(crate) fn guarded() -> bool {
    STACK_BASE.get() != 0
}

/// Every recursion whose depth grows with the input calls this.
#[inline]
pub(crate) fn check_stack() {
    let base = STACK_BASE.get();
    let used = base.abs_diff(stack_position()) as u64;
    if used > 1 << 14 && base != 0 && used > Limit::StackBytes.get() {
        Limit::StackBytes.exceeded("the recursion is too deep");
    }
}

/// Accounts for `work` where the call must not end. A step is about 10 to 20 ns.
#[inline]
pub(crate) fn spend(work: u64) {
    SPENT.set(SPENT.get().saturating_add(work));
}

/// Accounts for `work`, and may end the call. Every loop whose length grows with the input calls this.
#[inline]
pub(crate) fn tick(work: u64) {
    spend(work);
    if SPENT.get() >= FUEL {
        poll();
    }
}

/// Accounts for memory that stays in use, whose fresh pages cost more than what is written to them.
pub(crate) fn tick_memory(bytes: usize) {
    tick(bytes as u64 / 24);
}

/// The steps of the running call so far, on this thread.
pub(crate) fn steps() -> u64 {
    let polled = CLOCK.get().map_or(0, |clock| clock.work);
    polled.saturating_add(SPENT.get())
}

/// Reports progress if it is due, and aborts if the call is to stop.
#[cold]
pub(crate) fn poll() {
    let spent = SPENT.replace(0);
    if !guarded() {
        return;
    }
    if STOP.with_borrow(|stop| stop.as_ref().is_some_and(|stop| stop.load(Relaxed))) {
        abort(Error::Cancelled);
    }
    let now = Instant::now();
    let mut clock = CLOCK.get().unwrap_or(Clock {
        started: now,
        reported: now,
        work: 0,
    });
    clock.work = clock.work.saturating_add(spent);
    let due = now - clock.reported >= REPORT_INTERVAL;
    if due {
        clock.reported = now;
    }
    CLOCK.set(Some(clock));
    if steps() > Limit::Steps.get() {
        Limit::Steps.exceeded("the call takes too many steps");
    }
    if steps() > DEADLINE.get() {
        Limit::SearchSteps.exceeded("an attempt takes too many steps");
    }
    // The callback leaves its slot while it runs, so that it may call the library.
    if let Some(mut callback) = due.then(|| CALLBACK.take()).flatten() {
        let deadline = DEADLINE.replace(u64::MAX);
        let go_on = callback(Progress {
            elapsed: now - clock.started,
            work: clock.work,
        });
        DEADLINE.set(deadline);
        CALLBACK.with_borrow_mut(|slot| {
            slot.get_or_insert(callback);
        });
        if !go_on {
            abort(Error::Cancelled);
        }
    }
}

/// The result of one attempt of a search, unless it takes more than about so many steps or meets a
/// limit on its size. Attempts may be nested.
pub(crate) fn attempt<T>(allowed: u64, work: impl FnOnce() -> T) -> Option<T> {
    let outer = DEADLINE.replace(DEADLINE.get().min(steps().saturating_add(allowed)));
    let outcome = catch_unwind(AssertUnwindSafe(|| guard(|| Ok(work()))));
    DEADLINE.set(outer);
    match outcome.unwrap_or_else(|panic| resume_unwind(panic)) {
        Ok(value) => Some(value),
        Err(Error::LimitExceeded { limit, .. }) if limit != Limit::Steps => None,
        Err(error) => abort(error),
    }
}

/// What the innermost [`attempt`] may still take.
pub(crate) fn steps_left() -> u64 {
    DEADLINE.get().saturating_sub(steps())
}

/// Runs one thread's share of a parallel section, which raising `stop` cancels.
pub(crate) fn share<T>(stop: &Arc<AtomicBool>, work: impl FnOnce() -> T) -> Result<T> {
    let outer = STOP.replace(Some(stop.clone()));
    let outcome = catch_unwind(AssertUnwindSafe(|| guard(|| Ok(work()))));
    STOP.set(outer);
    if !matches!(outcome, Ok(Ok(_))) {
        stop.store(true, Relaxed);
    }
    outcome.unwrap_or_else(|panic| resume_unwind(panic))
}

/// Makes room for `more` entries in a list whose size depends on the answer.
pub(crate) fn reserve<T>(list: &mut Vec<T>, more: usize) {
    if list.try_reserve(more).is_err() {
        abort(Error::OutOfMemory);
    }
}

/// The value in `cell`, computed if need be. Nothing is locked meanwhile, so `compute` may abort
/// or re-enter; it must be deterministic, as two threads may both run it.
#[inline]
pub(crate) fn cached<T>(cell: &OnceLock<T>, compute: impl FnOnce() -> T) -> &T {
    cell.get().unwrap_or_else(|| {
        let value = compute();
        cell.get_or_init(|| value)
    })
}
