//! Holds swaps to the swap interval and to the frame-rate cap.

use std::sync::atomic::{AtomicU32, Ordering};
use std::time::{Duration, Instant};

use parking_lot::Mutex;

/// No vertical blank reaches us, so intervals count frames of this rate.
const REFRESH_HERTZ: u32 = 60;

#[derive(Default)]
pub struct Pacer {
    interval: AtomicU32,
    last_swap: Mutex<Option<Instant>>,
}

impl Pacer {
    pub const MAX_INTERVAL: u32 = 1000;

    pub fn interval(&self) -> u32 {
        self.interval.load(Ordering::Relaxed)
    }

    pub fn set_interval(&self, interval: u32) {
        self.interval.store(interval.min(Self::MAX_INTERVAL), Ordering::Relaxed);
    }

    /// Sleeps out the rest of the frame.
    pub fn wait(&self) {
        let second = Duration::from_secs(1);
        let cap = crate::settings::settings().max_fps.and_then(|rate| second.checked_div(rate));
        let period = cap.unwrap_or_default().max(second * self.interval() / REFRESH_HERTZ);
        if period.is_zero() {
            return;
        }
        let now = Instant::now();
        let due = {
            let mut last_swap = self.last_swap.lock();
            let due = last_swap.map_or(now, |last| now.max(last + period));
            *last_swap.insert(due)
        };
        std::thread::sleep(due - now);
    }
}
