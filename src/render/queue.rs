//! Runs a context's work in order: on a thread of its own, or on the caller when that would only wait.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::JoinHandle;

use super::batch::Batch;
use super::execute::{Damage, Executor};
use crate::pool::process::{self, Activity, Generation};

/// The caller waits while more than this is queued behind the job that is running.
const MOST_WAITING_BYTES: usize = 16 << 20;
const MOST_WAITING_JOBS: usize = 64;
const MOST_SPARE_BATCHES: usize = 4;

pub(super) enum Job {
    Draw(Box<Batch>),
    Call(Box<dyn FnOnce() + Send>),
}

#[derive(Default)]
struct State {
    waiting: VecDeque<(Job, Activity)>,
    /// Whoever runs jobs takes it.
    executor: Option<Box<Executor>>,
    #[allow(clippy::vec_box, reason = "batches move between threads in their boxes")]
    spare_batches: Vec<Box<Batch>>,
    is_closed: bool,
}

impl State {
    fn is_idle(&self) -> bool {
        self.waiting.is_empty() && self.executor.is_some()
    }

    fn is_full(&self) -> bool {
        let bytes = self.waiting.iter().map(|(job, _)| if let Job::Draw(batch) = job { batch.bytes() } else { 0 });
        self.waiting.len() > MOST_WAITING_JOBS || bytes.fold(0, usize::saturating_add) > MOST_WAITING_BYTES
    }
}

// The standard library's locks keep no list of waiters, which a forked child would inherit.
struct Shared {
    state: Mutex<State>,
    has_work: Condvar,
    has_progressed: Condvar,
    damage: Damage,
}

impl Shared {
    fn new(damage: Damage) -> Arc<Self> {
        let state = Mutex::new(State { executor: Some(Box::default()), ..State::default() });
        Arc::new(Self { state, has_work: Condvar::new(), has_progressed: Condvar::new(), damage })
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs all that waits, unless another thread is doing so.
    fn drain<'a>(&'a self, mut state: MutexGuard<'a, State>) -> MutexGuard<'a, State> {
        let Some(mut executor) = state.executor.take() else { return state };
        let mut running = None;
        while let Some((job, activity)) = state.waiting.pop_front() {
            drop(state);
            running = Some(activity);
            self.has_progressed.notify_all();
            let spare = catch_unwind(AssertUnwindSafe(|| self.run(job, &mut executor))).unwrap_or(None);
            state = self.lock();
            if state.spare_batches.len() < MOST_SPARE_BATCHES {
                state.spare_batches.extend(spare);
            }
        }
        state.executor = Some(executor);
        self.has_progressed.notify_all();
        drop(running);
        state
    }

    /// Gives a batch whose memory is worth keeping.
    fn run(&self, job: Job, executor: &mut Executor) -> Option<Box<Batch>> {
        match job {
            Job::Call(call) => {
                call();
                None
            }
            Job::Draw(mut batch) => {
                executor.draw(&batch, &self.damage);
                let is_outsized = batch.stream.copied_bytes() > MOST_WAITING_BYTES;
                batch.clear();
                (!is_outsized).then_some(batch)
            }
        }
    }

    fn serve(&self) {
        let mut state = self.lock();
        loop {
            state = self.drain(state);
            if state.is_closed {
                return;
            }
            state = self.has_work.wait(state).unwrap_or_else(PoisonError::into_inner);
        }
    }
}

pub(super) struct Queue {
    shared: Arc<Shared>,
    thread: Option<JoinHandle<()>>,
    generation: Generation,
    pub damage: Damage,
}

impl Default for Queue {
    fn default() -> Self {
        let damage = Damage::default();
        Self { shared: Shared::new(damage.clone()), thread: None, generation: Generation::current(), damage }
    }
}

impl Queue {
    /// A fork leaves the queue empty, and the child without its thread.
    fn shared(&mut self) -> &Shared {
        if self.generation != Generation::current() {
            self.generation = Generation::current();
            std::mem::forget((
                self.thread.take(),
                std::mem::replace(&mut self.shared, Shared::new(self.damage.clone())),
            ));
        }
        &self.shared
    }

    pub fn is_idle(&mut self) -> bool {
        self.shared().lock().is_idle()
    }

    /// `start` or `finish` follows.
    pub fn push(&mut self, job: Job) {
        self.shared().lock().waiting.push_back((job, Activity::begin()));
    }

    pub fn spare_batch(&mut self) -> Box<Batch> {
        self.shared().lock().spare_batches.pop().unwrap_or_default()
    }

    /// Has the waiting jobs run, and waits only if there are too many.
    pub fn start(&mut self) {
        if self.shared().lock().waiting.is_empty() {
            return;
        }
        if self.thread.is_none() && crate::pool::thread_count() > 1 {
            let shared = self.shared.clone();
            self.thread = process::spawn("relicgl-queue", move || shared.serve()).ok();
        }
        if self.thread.is_none() {
            return self.finish();
        }
        self.shared.has_work.notify_one();
        drop(self.shared.has_progressed.wait_while(self.shared.lock(), |state| state.is_full()));
    }

    pub fn finish(&mut self) {
        let shared = self.shared();
        drop(shared.has_progressed.wait_while(shared.drain(shared.lock()), |state| !state.is_idle()));
    }
}

impl Drop for Queue {
    fn drop(&mut self) {
        self.finish();
        self.shared.lock().is_closed = true;
        self.shared.has_work.notify_one();
        if let Some(thread) = self.thread.take() {
            let _ = thread.join();
        }
    }
}
