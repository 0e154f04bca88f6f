//! Old 32-bit callers align the stack to 4 bytes, where Rust on Linux counts on 16.

/// Makes the function that this is inlined into align its own frame, and so those of all that it calls.
///
/// `make test-cross` checks in the machine code that every export does so, or needs no stack.
#[inline(always)]
pub fn realign_stack() {
    #[cfg(all(target_arch = "x86", unix))]
    {
        /// More aligned than the compiler believes the stack to be.
        #[repr(align(32))]
        struct Aligned(#[expect(dead_code)] u8);
        let local = std::mem::MaybeUninit::<Aligned>::uninit();
        // SAFETY: it is no instruction at all.
        unsafe { std::arch::asm!("/* {} */", in(reg) &local, options(nostack, preserves_flags)) };
    }
}
