//! Where the libraries are: `lib` and `lib32` beside the launcher's `bin`.

use std::ffi::{CStr, OsStr, c_char};
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;
use std::{env, fs, io};

pub const LIBRARY: &str = "libGL.so.1";

pub struct Folders {
    pub native: PathBuf,
    /// For 32-bit x86, if it was built.
    pub narrow: Option<PathBuf>,
}

impl Folders {
    pub fn find() -> Result<Self, String> {
        let launcher = env::current_exe().or_else(|_| executed_file());
        let launcher = launcher.map_err(|error| format!("cannot tell where the launcher is: {error}"))?;
        let root = launcher.ancestors().nth(2).unwrap_or(&launcher);
        let (native, narrow) = (root.join("lib"), root.join("lib32"));
        if !native.join(LIBRARY).is_file() {
            return Err(format!("there is no {LIBRARY} in {}: run `make`, and use dist/bin/relicgl", native.display()));
        }
        if root.as_os_str().as_encoded_bytes().iter().any(|byte| b":;".contains(byte)) {
            return Err(format!("the loader cannot search {}, as the path has a colon or semicolon", native.display()));
        }
        Ok(Self { native, narrow: narrow.join(LIBRARY).is_file().then_some(narrow) })
    }

    /// The loader passes over the libraries of another word size.
    pub fn search_path(&self) -> impl Iterator<Item = &PathBuf> {
        [&self.native].into_iter().chain(&self.narrow)
    }

    /// An entry for `LD_PRELOAD` that holds even if a wrapper script replaces `LD_LIBRARY_PATH`, where that can be.
    pub fn preload(&self) -> PathBuf {
        match &self.narrow {
            // The variable cannot hold a space, but a bare name is looked for along the search path.
            _ if self.native.as_os_str().as_encoded_bytes().contains(&b' ') => LIBRARY.into(),
            // The loader puts in the CPU's name, for each of which there is a link to one of the two folders.
            Some(narrow) => narrow.join("platforms/$PLATFORM").join(LIBRARY),
            None => self.native.join(LIBRARY),
        }
    }
}

/// Finds the launcher without `/proc`, which a chroot often lacks.
fn executed_file() -> io::Result<PathBuf> {
    // SAFETY: the entry is null, or a string that lasts as long as the process.
    let path = unsafe {
        let path = libc::getauxval(libc::AT_EXECFN) as *const c_char;
        (!path.is_null()).then(|| CStr::from_ptr(path))
    };
    fs::canonicalize(OsStr::from_bytes(path.ok_or(io::ErrorKind::NotFound)?.to_bytes()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_executed_file_is_the_one_that_proc_names() {
        assert_eq!(executed_file().unwrap(), env::current_exe().unwrap());
    }
}
