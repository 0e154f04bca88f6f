//! The library's threads: a private pool that starts on first use and again after `fork`.

mod loan;
pub mod process;

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, OnceLock, PoisonError};

/// Unless a setting asks for more: a frame has too few tiles for them.
const MOST_THREADS: usize = 32;

/// The threads that share a piece of work, its caller included.
pub fn thread_count() -> usize {
    static COUNT: OnceLock<usize> = OnceLock::new();
    // The standard library's count honours affinity masks and cgroup quotas.
    let available = || std::thread::available_parallelism().map_or(1, usize::from).min(MOST_THREADS);
    *COUNT.get_or_init(|| crate::settings::settings().threads.map_or_else(available, usize::from))
}

struct Pool {
    threads: rayon::ThreadPool,
    idle: AtomicUsize,
}

impl Pool {
    /// `None` with one thread, or if no thread can be started.
    fn get() -> Option<&'static Self> {
        static POOL: Mutex<Option<(process::Generation, Option<&'static Pool>)>> = Mutex::new(None);
        let helpers = thread_count().checked_sub(1).filter(|&helpers| helpers > 0)?;
        let _not_forking = process::Activity::begin();
        let mut slot = POOL.lock().unwrap_or_else(PoisonError::into_inner);
        let generation = process::Generation::current();
        slot.take_if(|(started_in, _)| *started_in != generation);
        slot.get_or_insert_with(|| (generation, Self::start(helpers))).1
    }

    /// A pool is leaked: after `fork` its threads are gone, and dropping it would wait for them.
    fn start(helpers: usize) -> Option<&'static Self> {
        let builder = rayon::ThreadPoolBuilder::new()
            .num_threads(helpers)
            .spawn_handler(|thread| process::spawn("relicgl-pool", || thread.run()).map(drop));
        Some(Box::leak(Box::new(Self { threads: builder.build().ok()?, idle: AtomicUsize::new(helpers) })))
    }

    /// Only idle threads are given work, so that requests for help never pile up.
    fn claim(&self) -> Option<Claim<'_>> {
        let claimed = self.idle.fetch_update(Ordering::Relaxed, Ordering::Relaxed, |idle| idle.checked_sub(1));
        claimed.ok().map(|_| Claim(self))
    }
}

struct Claim<'a>(&'a Pool);

impl Drop for Claim<'_> {
    fn drop(&mut self) {
        self.0.idle.fetch_add(1, Ordering::Relaxed);
    }
}

/// Runs `work` on every item, on the calling thread and on any that are idle. `work` must not lock images.
///
/// Waking a thread takes tens of microseconds: do small jobs in a plain loop.
pub fn for_each<I>(items: I, work: impl Fn(I::Item) + Sync)
where
    I: IntoIterator<IntoIter: ExactSizeIterator + Send>,
{
    let items = items.into_iter();
    let Some(pool) = (items.len() > 1).then(Pool::get).flatten() else {
        return items.for_each(work);
    };
    let items = Mutex::new(items);
    let next = || {
        let mut items = items.lock().unwrap_or_else(PoisonError::into_inner);
        items.next().map(|item| (item, items.len()))
    };
    let help = || std::iter::from_fn(&next).for_each(|(item, _)| work(item));
    loan::lend(&help, |loan| {
        let mut helpers = 0;
        while let Some((item, remaining)) = next() {
            while helpers < remaining
                && let Some(claim) = pool.claim()
            {
                helpers += 1;
                let loan = loan.clone();
                pool.threads.spawn(move || {
                    loan.run();
                    drop(claim);
                });
            }
            work(item);
        }
    });
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_item_is_worked_on_once() {
        let mut counts = vec![0; 1000];
        super::for_each(counts.chunks_mut(7), |chunk| chunk.iter_mut().for_each(|count| *count += 1));
        assert_eq!(counts, vec![1; 1000]);
    }
}
