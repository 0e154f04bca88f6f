//! `relicgl run`.

use std::env;
use std::ffi::{OsStr, OsString};
use std::io;
use std::path::{Path, PathBuf};
use std::process::Command;

const LIBRARY: &str = "libGL.so.1";

/// Why the program did not start. The statuses are those of `env` and `nice`.
pub struct Failure {
    pub message: String,
    pub status: u8,
}

/// Becomes the program, so that its signals, process ID and exit status are the caller's own to deal with.
pub fn run<'a>(
    program: &OsStr,
    arguments: &[&OsString],
    settings: impl Iterator<Item = (&'a str, &'a String)>,
) -> Failure {
    let folder = match library_folder() {
        Ok(folder) => folder,
        Err(message) => return Failure { message, status: 125 },
    };
    let mut command = Command::new(program);
    command.args(arguments).envs(settings);
    // The path serves every name that a program may link or open. The preload outranks a copy that it brings along.
    command.env("LD_LIBRARY_PATH", prepend(folder.as_os_str(), "LD_LIBRARY_PATH"));
    command.env("LD_PRELOAD", prepend(preload_name(&folder).as_os_str(), "LD_PRELOAD"));
    let error = replace_process(&mut command);
    let status = if error.kind() == io::ErrorKind::NotFound { 127 } else { 126 };
    Failure { message: format!("cannot run {}: {error}", program.display()), status }
}

/// The `lib` beside the launcher's `bin`.
pub fn library_folder() -> Result<PathBuf, String> {
    let launcher = env::current_exe().map_err(|error| format!("cannot tell where the launcher is: {error}"))?;
    let folder = launcher.ancestors().nth(2).unwrap_or(&launcher).join("lib");
    if !folder.join(LIBRARY).is_file() {
        return Err(format!("there is no {LIBRARY} in {}: run `make`, and use dist/bin/relicgl", folder.display()));
    }
    if folder.as_os_str().as_encoded_bytes().iter().any(|byte| b":;".contains(byte)) {
        return Err(format!("the loader cannot search {}, as the path has a colon or semicolon", folder.display()));
    }
    Ok(folder)
}

/// `LD_PRELOAD` cannot hold a space, but a bare name is looked for along `LD_LIBRARY_PATH`.
fn preload_name(folder: &Path) -> PathBuf {
    if folder.as_os_str().as_encoded_bytes().contains(&b' ') { LIBRARY.into() } else { folder.join(LIBRARY) }
}

fn prepend(entry: &OsStr, variable: &str) -> OsString {
    // An empty entry would mean the working directory.
    let rest = env::var_os(variable).filter(|rest| !rest.is_empty());
    rest.map_or_else(|| entry.to_owned(), |rest| [entry, &rest].join(OsStr::new(":")))
}

#[cfg(unix)]
fn replace_process(command: &mut Command) -> io::Error {
    std::os::unix::process::CommandExt::exec(command)
}

#[cfg(not(unix))]
fn replace_process(_: &mut Command) -> io::Error {
    io::Error::new(io::ErrorKind::Unsupported, "put opengl32.dll beside the program instead")
}
