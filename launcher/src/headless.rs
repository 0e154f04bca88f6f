//! A private X server, for `--headless`.

use std::io::{self, BufRead, BufReader};
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};

/// Gives the display's name. The server ends with this process, also after that has become the program.
pub fn start_server() -> Result<String, String> {
    let mut command = Command::new("Xvfb");
    command.args(["-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp", "-noreset"]);
    // In a group of its own, it outlasts a Ctrl-C for as long as the program needs to clean up.
    command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::null()).process_group(0);
    // SAFETY: `prctl` is safe to call between `fork` and `exec`.
    unsafe {
        command.pre_exec(|| match libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGTERM) {
            0 => Ok(()),
            _ => Err(io::Error::last_os_error()),
        })
    };
    let server = command.spawn().map_err(|error| match error.kind() {
        io::ErrorKind::NotFound => "--headless needs Xvfb, which Debian has in the package xvfb".to_owned(),
        _ => format!("cannot start Xvfb: {error}"),
    })?;
    let number = server.stdout.and_then(|output| BufReader::new(output).lines().next()?.ok());
    number.map(|number| format!(":{number}")).ok_or_else(|| "Xvfb ended before it opened a display".to_owned())
}
