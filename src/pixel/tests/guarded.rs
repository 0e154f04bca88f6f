//! Bytes that end where an unmapped page begins, so that touching one byte more is a crash.
#![allow(unsafe_code)]

#[cfg(unix)]
pub fn with_guarded_copy<T>(bytes: &[u8], run: impl FnOnce(&mut [u8]) -> T) -> T {
    /// A multiple of every page size.
    const GUARD: usize = 1 << 16;
    let usable = bytes.len().next_multiple_of(GUARD);
    let (protection, flags) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
    // SAFETY: the mapping is new and ours alone, and the slice lies in its accessible part and does not outlive it.
    unsafe {
        let start = libc::mmap(std::ptr::null_mut(), usable + GUARD, protection, flags, -1, 0);
        assert_ne!(start, libc::MAP_FAILED);
        assert_eq!(libc::mprotect(start.byte_add(usable), GUARD, libc::PROT_NONE), 0);
        let copy = std::slice::from_raw_parts_mut(start.cast::<u8>().add(usable - bytes.len()), bytes.len());
        copy.copy_from_slice(bytes);
        let result = run(copy);
        libc::munmap(start, usable + GUARD);
        result
    }
}

#[cfg(not(unix))]
pub fn with_guarded_copy<T>(bytes: &[u8], run: impl FnOnce(&mut [u8]) -> T) -> T {
    run(&mut bytes.to_vec())
}
