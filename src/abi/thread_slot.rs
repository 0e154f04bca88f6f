//! Where a thread's current context is kept.
//!
//! A shared library reaches a thread-local variable through a call, which doubles the cost of `glVertex`. Nearly all
//! programs draw on one thread, so one thread at a time also keeps its context in a plain static.

use std::cell::Cell;
use std::ptr;
use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering};

use crate::gl::Context;

const NOBODY: usize = 0;

/// The identity of the thread that uses `FAVOURED_CONTEXT`.
static FAVOURED_THREAD: AtomicUsize = AtomicUsize::new(NOBODY);
static FAVOURED_CONTEXT: AtomicPtr<Context> = AtomicPtr::new(ptr::null_mut());

thread_local! {
    // It has no destructor, so it stays usable in exit handlers.
    static CONTEXT: Cell<*mut Context> = const { Cell::new(ptr::null_mut()) };
    static FAVOUR: Favour = const { Favour };
}

/// Frees the static when a thread ends, since a later thread may have the same identity.
struct Favour;

impl Drop for Favour {
    fn drop(&mut self) {
        give_up_favour();
    }
}

fn give_up_favour() {
    if is_favoured() {
        FAVOURED_THREAD.store(NOBODY, Ordering::Release);
    }
}

/// A number that no other running thread has, where one instruction gives it.
#[inline(always)]
fn thread_identity() -> Option<usize> {
    #[cfg(all(target_os = "linux", target_arch = "x86_64"))]
    {
        let address;
        // SAFETY: the ABI puts the thread control block's own address in its first word.
        unsafe { std::arch::asm!("mov {}, fs:0", out(reg) address, options(nostack, readonly, preserves_flags)) };
        Some(address)
    }
    #[cfg(not(all(target_os = "linux", target_arch = "x86_64")))]
    None
}

#[inline(always)]
fn is_favoured() -> bool {
    thread_identity().is_some_and(|thread| FAVOURED_THREAD.load(Ordering::Relaxed) == thread)
}

#[inline(always)]
pub fn get() -> *mut Context {
    if is_favoured() { FAVOURED_CONTEXT.load(Ordering::Relaxed) } else { get_thread_local() }
}

/// Out of line, so that the compiler cannot look the variable up ahead of the test.
#[cfg_attr(all(target_os = "linux", target_arch = "x86_64"), cold, inline(never))]
fn get_thread_local() -> *mut Context {
    CONTEXT.get()
}

pub fn replace(context: *mut Context) -> *mut Context {
    give_up_favour();
    if let Some(thread) = thread_identity()
        && !context.is_null()
        && FAVOUR.try_with(|_| ()).is_ok()
        && FAVOURED_THREAD.compare_exchange(NOBODY, thread, Ordering::Acquire, Ordering::Relaxed).is_ok()
    {
        FAVOURED_CONTEXT.store(context, Ordering::Relaxed);
    }
    CONTEXT.replace(context)
}

#[cfg(test)]
mod tests {
    use std::thread;

    use super::*;

    #[test]
    fn a_thread_sees_only_its_own_context() {
        let bind_and_read = |number| {
            assert!(get().is_null());
            replace(ptr::without_provenance_mut(number));
            thread::yield_now();
            get().addr()
        };
        // Each round's threads end while bound, and the next round's get their stacks.
        for _ in 0..20 {
            let threads = [1, 2, 3].map(|number| thread::spawn(move || bind_and_read(number)));
            assert_eq!(threads.map(|thread| thread.join().unwrap()), [1, 2, 3]);
        }
    }
}
