//! Messages on standard error. The library is silent unless `RELICGL_LOG` is set, a setting is bad, or it has a bug.

use std::collections::BTreeSet;
use std::fmt::Arguments;
use std::io::{self, Write};
use std::panic;
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::Mutex;

use crate::settings::settings;

pub fn enabled() -> bool {
    settings().log
}

/// Prints whatever the settings say.
pub fn always(message: Arguments) {
    // One write keeps threads' lines apart. A closed standard error is no reason to fail.
    let _ = io::stderr().write_all(format!("relicgl: {message}\n").as_bytes());
}

pub fn line(message: Arguments) {
    if enabled() {
        always(message);
    }
}

/// Prints a message only the first time that it comes up.
pub fn once(message: Arguments) {
    static SEEN: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    if enabled() && SEEN.lock().insert(message.to_string()) {
        always(message);
    }
}

static HAS_PANICKED: AtomicBool = AtomicBool::new(false);

pub fn has_panicked() -> bool {
    HAS_PANICKED.load(Ordering::Relaxed)
}

/// Reports the first panic on any thread, and no later one. The hook belongs to our own copy of the standard library,
/// so a Rust program that loads us keeps its own.
pub fn install_panic_hook() {
    static INSTALLED: Once = Once::new();
    if cfg!(test) {
        return;
    }
    INSTALLED.call_once(|| {
        panic::set_hook(Box::new(|panic| {
            if !HAS_PANICKED.swap(true, Ordering::Relaxed) {
                always(format_args!("internal error, so the picture may be wrong: {panic}"));
            }
        }));
    });
}
