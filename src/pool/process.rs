//! Threads that are good guests in a host process: deaf to its signals, and quiet while it forks.
#![allow(unsafe_code)]

use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering};
use std::thread::{Builder, JoinHandle};

#[cfg(windows)]
pub use windows::stay_loaded;

static GENERATION: AtomicU32 = AtomicU32::new(0);
static ACTIVITIES: AtomicUsize = AtomicUsize::new(0);

/// Changes in the child of a `fork`, and when the process `is_ending`: the threads of earlier generations no longer exist.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Generation(u32);

impl Generation {
    pub fn current() -> Self {
        Self(if is_ending() { u32::MAX } else { GENERATION.load(Ordering::Relaxed) })
    }
}

/// Whether the system has killed all other threads, as Windows does before it lets DLLs clean up.
#[inline]
pub fn is_ending() -> bool {
    #[cfg(windows)]
    return windows::is_ending();
    #[cfg(not(windows))]
    false
}

/// Work that may hold locks. A `fork` waits for it, so that the child finds none of them taken.
#[derive(Debug)]
pub struct Activity(());

impl Activity {
    pub fn begin() -> Self {
        ACTIVITIES.fetch_add(1, Ordering::SeqCst);
        Self(())
    }
}

impl Drop for Activity {
    fn drop(&mut self) {
        ACTIVITIES.fetch_sub(1, Ordering::SeqCst);
    }
}

/// Ends the process without its exit handlers, which might call GL in the middle of a command.
pub fn end(status: i32) -> ! {
    // SAFETY: null stands for all streams.
    unsafe {
        libc::fflush(std::ptr::null_mut());
        libc::_exit(status)
    }
}

/// Gives `start` the builder of a new thread.
fn start_thread<T>(name: &str, start: impl FnOnce(Builder) -> std::io::Result<T>) -> std::io::Result<T> {
    if is_ending() {
        return Err(std::io::ErrorKind::Unsupported.into());
    }
    #[cfg(unix)]
    let _inherited_by_the_thread = {
        unix::watch_forks();
        unix::BlockedSignals::new()
    };
    #[cfg(windows)]
    stay_loaded();
    start(Builder::new().name(name.into()))
}

pub fn spawn(name: &str, body: impl FnOnce() + Send + 'static) -> std::io::Result<JoinHandle<()>> {
    start_thread(name, |builder| builder.spawn(body))
}

/// Runs `work` on a thread with a stack of this size, and waits for it. A panic gives `Ok(None)`.
pub fn run_on_stack<T: Send>(name: &str, bytes: usize, work: impl FnOnce() -> T + Send) -> std::io::Result<Option<T>> {
    let _not_forking = Activity::begin();
    std::thread::scope(|scope| {
        let running = start_thread(name, |builder| builder.stack_size(bytes).spawn_scoped(scope, work))?;
        Ok(running.join().ok())
    })
}

#[cfg(unix)]
mod unix {
    use std::mem::MaybeUninit;
    use std::sync::Once;
    use std::sync::atomic::Ordering;
    use std::time::{Duration, Instant};

    use super::{ACTIVITIES, GENERATION};

    /// Other threads of the program may never stop drawing; the fork must still happen.
    const LONGEST_WAIT: Duration = Duration::from_secs(5);

    pub fn watch_forks() {
        extern "C" fn before() {
            let start = Instant::now();
            while ACTIVITIES.load(Ordering::SeqCst) != 0 && start.elapsed() < LONGEST_WAIT {
                std::thread::sleep(Duration::from_micros(100));
            }
        }
        extern "C" fn in_child() {
            ACTIVITIES.store(0, Ordering::SeqCst);
            GENERATION.fetch_add(1, Ordering::Relaxed);
        }
        static REGISTERED: Once = Once::new();
        // SAFETY: the handlers take no arguments, and the library is never unloaded.
        REGISTERED.call_once(|| unsafe {
            libc::pthread_atfork(Some(before), None, Some(in_child));
        });
    }

    /// Blocks the asynchronous signals on this thread until it is dropped.
    pub struct BlockedSignals(libc::sigset_t);

    impl BlockedSignals {
        pub fn new() -> Self {
            let (mut blocked, mut previous) = (MaybeUninit::uninit(), MaybeUninit::zeroed());
            // SAFETY: `sigfillset` initialises `blocked`, and a zeroed set is valid.
            unsafe {
                libc::sigfillset(blocked.as_mut_ptr());
                for fault in [libc::SIGSEGV, libc::SIGBUS, libc::SIGILL, libc::SIGFPE] {
                    libc::sigdelset(blocked.as_mut_ptr(), fault);
                }
                libc::pthread_sigmask(libc::SIG_BLOCK, blocked.as_ptr(), previous.as_mut_ptr());
                Self(previous.assume_init())
            }
        }
    }

    impl Drop for BlockedSignals {
        fn drop(&mut self) {
            // SAFETY: the set is the one that `new` saved.
            unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &self.0, std::ptr::null_mut()) };
        }
    }
}

#[cfg(windows)]
mod windows {
    use windows_sys::Win32::System::LibraryLoader::{
        GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, GET_MODULE_HANDLE_EX_FLAG_PIN, GetModuleHandleExW,
    };

    windows_link::link!("ntdll.dll" "system" fn RtlDllShutdownInProgress() -> u8);

    pub fn is_ending() -> bool {
        // SAFETY: it only reads a flag.
        unsafe { RtlDllShutdownInProgress() != 0 }
    }

    /// Our threads must not outlive our code, whatever the program frees.
    pub fn stay_loaded() {
        let flags = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN;
        // SAFETY: the address is inside this module, and the output is valid.
        unsafe { GetModuleHandleExW(flags, (&raw const super::GENERATION).cast(), &mut std::ptr::null_mut()) };
    }
}
