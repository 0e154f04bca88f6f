//! Shields us from the caller's floating-point mode: unmasked traps, rounding, flushing to zero, x87 precision.

/// Keeps the default mode in force while it lives. Where that is the caller's mode already, it costs one register read.
pub struct DefaultFloatMode {
    callers: Option<Mode>,
}

impl DefaultFloatMode {
    #[inline(always)]
    pub fn is_in_force() -> bool {
        Mode::read().is_default()
    }

    #[inline(always)]
    pub fn enter() -> Self {
        let mode = Mode::read();
        if mode.is_default() {
            return Self { callers: None };
        }
        Mode::DEFAULT.write();
        Self { callers: Some(mode) }
    }
}

impl Drop for DefaultFloatMode {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(mode) = self.callers {
            mode.write();
        }
    }
}

use processor::Mode;

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod processor {
    use std::arch::asm;
    use std::mem::MaybeUninit;

    const MXCSR_STATUS_FLAGS: u32 = 0x3f;
    /// Only 32-bit code computes on the x87.
    const USES_X87: bool = cfg!(target_arch = "x86");

    #[derive(Clone, Copy)]
    pub struct Mode {
        mxcsr: u32,
        x87_control: u16,
    }

    impl Mode {
        pub const DEFAULT: Self = Self { mxcsr: 0x1f80, x87_control: if cfg!(windows) { 0x027f } else { 0x037f } };

        #[inline(always)]
        pub fn read() -> Self {
            let mut mxcsr = MaybeUninit::<u32>::uninit();
            let mut x87_control = Self::DEFAULT.x87_control;
            // SAFETY: each instruction only stores a register to the variable given.
            unsafe {
                asm!("stmxcsr [{}]", in(reg) mxcsr.as_mut_ptr(), options(nostack, preserves_flags));
                if USES_X87 {
                    asm!("fnstcw [{}]", in(reg) &raw mut x87_control, options(nostack, preserves_flags));
                }
                Self { mxcsr: mxcsr.assume_init(), x87_control }
            }
        }

        #[inline(always)]
        pub fn is_default(self) -> bool {
            self.mxcsr & !MXCSR_STATUS_FLAGS == Self::DEFAULT.mxcsr && self.x87_control == Self::DEFAULT.x87_control
        }

        #[cold]
        #[inline(never)]
        pub fn write(self) {
            // SAFETY: the mode is the one that Rust assumes, or the caller's own just before we return to it.
            unsafe {
                asm!("ldmxcsr [{}]", in(reg) &raw const self.mxcsr, options(nostack));
                if USES_X87 {
                    // An exception that we left pending would be raised in the caller once it is unmasked.
                    asm!("fnclex", "fldcw [{}]", in(reg) &raw const self.x87_control, options(nostack));
                }
            }
        }
    }
}

#[cfg(target_arch = "aarch64")]
mod processor {
    use std::arch::asm;

    #[derive(Clone, Copy)]
    pub struct Mode {
        fpcr: u64,
    }

    impl Mode {
        pub const DEFAULT: Self = Self { fpcr: 0 };

        #[inline(always)]
        pub fn read() -> Self {
            let fpcr;
            // SAFETY: it only reads a register.
            unsafe { asm!("mrs {}, fpcr", out(reg) fpcr, options(nostack, preserves_flags)) };
            Self { fpcr }
        }

        #[inline(always)]
        pub fn is_default(self) -> bool {
            self.fpcr == Self::DEFAULT.fpcr
        }

        #[cold]
        #[inline(never)]
        pub fn write(self) {
            // SAFETY: the mode is the one that Rust assumes, or the caller's own just before we return to it.
            unsafe { asm!("msr fpcr, {}", in(reg) self.fpcr, options(nostack)) };
        }
    }
}
