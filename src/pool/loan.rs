//! Lends a closure to other threads. Unlike a scope, it waits only for those that have begun to run it.
//!
//! A thread that is woken while every core is busy starts milliseconds late, when the work is long done.
#![allow(unsafe_code)]

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::{Arc, Mutex, PoisonError, RwLock};

type Work<'a> = &'a (dyn Fn() + Sync);

pub struct Loan {
    /// Borrowers hold it for reading while they work.
    work: RwLock<Option<Work<'static>>>,
    panic: Mutex<Option<Box<dyn Any + Send>>>,
}

impl Loan {
    /// Does nothing once the loan has ended.
    pub fn run(&self) {
        let work = self.work.read().unwrap_or_else(PoisonError::into_inner);
        if let Some(Err(panic)) = work.map(|work| catch_unwind(AssertUnwindSafe(work))) {
            *self.panic.lock().unwrap_or_else(PoisonError::into_inner) = Some(panic);
        }
    }
}

struct EndOnDrop<'a>(&'a Loan);

impl Drop for EndOnDrop<'_> {
    fn drop(&mut self) {
        *self.0.work.write().unwrap_or_else(PoisonError::into_inner) = None;
    }
}

/// The loan lasts while `lender` runs. A borrower's panic comes out here.
pub fn lend(work: Work, lender: impl FnOnce(&Arc<Loan>)) {
    // SAFETY: the reference is used only under the lock, and `EndOnDrop` takes it out before this returns or unwinds.
    let work = unsafe { std::mem::transmute::<Work, Work<'static>>(work) };
    let loan = Arc::new(Loan { work: RwLock::new(Some(work)), panic: Mutex::default() });
    let end = EndOnDrop(&loan);
    lender(&loan);
    drop(end);
    let panic = loan.panic.lock().unwrap_or_else(PoisonError::into_inner).take();
    if let Some(panic) = panic {
        resume_unwind(panic);
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;
    use std::sync::atomic::{AtomicU32, Ordering};
    use std::time::Duration;

    use super::*;

    fn borrow_elsewhere(loan: &Arc<Loan>) -> std::thread::JoinHandle<()> {
        let loan = loan.clone();
        std::thread::spawn(move || loan.run())
    }

    #[test]
    fn a_late_borrower_does_nothing() {
        let (runs, mut kept) = (AtomicU32::new(0), None);
        lend(&|| _ = runs.fetch_add(1, Ordering::Relaxed), |loan| {
            loan.run();
            kept = Some(loan.clone());
        });
        kept.unwrap().run();
        assert_eq!(runs.into_inner(), 1);
    }

    #[test]
    fn a_borrower_that_has_begun_is_waited_for() {
        let (begun, finished) = (Barrier::new(2), AtomicU32::new(0));
        let work = || {
            begun.wait();
            std::thread::sleep(Duration::from_millis(20));
            finished.store(1, Ordering::Relaxed);
        };
        lend(&work, |loan| {
            borrow_elsewhere(loan);
            begun.wait();
        });
        assert_eq!(finished.into_inner(), 1);
    }

    #[test]
    fn a_panic_reaches_the_lender() {
        let work = || resume_unwind(Box::new(7));
        let outcome = catch_unwind(|| lend(&work, |loan| borrow_elsewhere(loan).join().unwrap()));
        assert_eq!(outcome.unwrap_err().downcast_ref(), Some(&7));
    }
}
