//! `relicgl run`.

use std::convert::Infallible;
use std::env;
use std::ffi::{OsStr, OsString};
use std::io;
use std::os::unix::process::CommandExt;
use std::process::Command;

use relicgl::settings::{Complaint, Settings};

use crate::folders::Folders;
use crate::{Failure, headless};

/// Becomes the program, so that its signals, process ID and exit status are the caller's own to deal with.
pub fn run(program: &OsStr, arguments: &[&OsString], flags: &[(&str, String)]) -> Result<Infallible, Failure> {
    let (folders, settings) = (Folders::find().map_err(Failure::own)?, checked_settings(flags)?);
    let mut command = Command::new(program);
    command.args(arguments).envs(flags.iter().map(|(name, value)| (name, value)));
    // The path serves every name that a program may link or open. The preload outranks a copy that it brings along.
    command.env("LD_LIBRARY_PATH", prepend(folders.search_path(), "LD_LIBRARY_PATH"));
    command.env("LD_PRELOAD", prepend([folders.preload()], "LD_PRELOAD"));
    if let Some(path) = &settings.screenshot {
        // Wrapper scripts change their working directory.
        command.env("RELICGL_SCREENSHOT", path);
    }
    if settings.headless {
        command.env("DISPLAY", headless::start_server().map_err(Failure::own)?).env_remove("WAYLAND_DISPLAY");
    }
    let error = command.exec();
    let status = if error.kind() == io::ErrorKind::NotFound { 127 } else { 126 };
    Err(Failure { message: format!("cannot run {}: {error}", program.display()), status })
}

/// What the flags and the environment come to.
fn checked_settings(flags: &[(&str, String)]) -> Result<Settings, Failure> {
    let from_flag = |name: &str| flags.iter().find(|(flagged, _)| *flagged == name).map(|(_, value)| value.clone());
    let from_environment = |name: &str| Some(env::var_os(name)?.to_string_lossy().into_owned());
    let (settings, complaints) = Settings::read(&|name| from_flag(name).or_else(|| from_environment(name)));
    let problem = match (&complaints[..], &settings.screenshot) {
        ([Complaint { assignment, expected }, ..], _) => format!("{assignment} is bad: expected {expected}"),
        (_, None) if settings.exits_after_screenshot || settings.screenshot_frame.is_some() => {
            "--frame and --exit need --screenshot".to_owned()
        }
        (_, Some(path)) if path.is_dir() || !path.parent().is_some_and(|folder| folder.is_dir()) => {
            format!("--screenshot {} names no file in a folder that exists", path.display())
        }
        _ => return Ok(settings),
    };
    Err(Failure::own(problem))
}

fn prepend(entries: impl IntoIterator<Item: AsRef<OsStr>>, variable: &str) -> OsString {
    // An empty entry would mean the working directory.
    let rest = env::var_os(variable).filter(|rest| !rest.is_empty());
    let entries: Vec<OsString> = entries.into_iter().map(|entry| entry.as_ref().to_owned()).chain(rest).collect();
    entries.join(OsStr::new(":"))
}
