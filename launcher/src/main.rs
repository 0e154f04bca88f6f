//! The launcher: runs a program on relicgl, and describes the library.

mod doctor;
mod folders;
mod headless;
mod info;
mod run;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{Arg, ArgAction, ArgMatches, Command, ValueHint, value_parser};
use clap_complete::Shell;
use relicgl::settings::{VARIABLES, Variable};

/// Why a command could not be carried out. The statuses are those of `env` and `nice`.
pub struct Failure {
    pub message: String,
    pub status: u8,
}

impl Failure {
    /// The fault is ours or the user's, not the program's.
    pub fn own(message: String) -> Self {
        Self { message, status: 125 }
    }
}

fn main() -> ExitCode {
    let outcome = match command_line().get_matches().subcommand() {
        Some(("run", arguments)) => {
            let words: Vec<_> = arguments.get_many::<OsString>("command").into_iter().flatten().collect();
            run::run(words[0], &words[1..], &settings(arguments)).map(|never| match never {})
        }
        Some(("doctor", arguments)) => {
            let program = arguments.get_one::<OsString>("program").expect("it is required");
            doctor::examine(program).and_then(|report| print(report.to_string()).map(|_| report.status()))
        }
        Some(("completions", arguments)) => {
            let (shell, mut script) = (*arguments.get_one::<Shell>("shell").expect("it is required"), Vec::new());
            clap_complete::generate(shell, &mut command_line(), "relicgl", &mut script);
            print(script)
        }
        Some(("manual", _)) => manual().map_err(|error| Failure::own(error.to_string())).and_then(print),
        _ => print(info::describe()),
    };
    outcome.unwrap_or_else(|failure| {
        eprintln!("relicgl: {}", failure.message);
        failure.status.into()
    })
}

fn print(text: impl AsRef<[u8]>) -> Result<ExitCode, Failure> {
    match io::stdout().write_all(text.as_ref()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Failure::own(error.to_string())),
        _ => Ok(ExitCode::SUCCESS),
    }
}

fn run_command() -> Command {
    let program = Arg::new("command")
        .value_names(["PROGRAM", "ARGUMENTS"])
        .help("The program, and its arguments")
        .required(true)
        .num_args(1..)
        .trailing_var_arg(true)
        .value_hint(ValueHint::CommandWithArguments)
        .value_parser(value_parser!(OsString));
    Command::new("run")
        .about("Run a program on relicgl in place of the system's OpenGL")
        .override_usage("relicgl run [OPTIONS] PROGRAM [ARGUMENTS]...")
        .args(VARIABLES.iter().map(flag))
        .arg(program)
}

fn command_line() -> Command {
    let info = Command::new("info").about("Print the version, instruction set, threads and extensions");
    let program = Arg::new("program").value_name("PROGRAM").help("A program, or a library that it loads");
    let doctor = Command::new("doctor")
        .about("Say whether a program will run, and what to do if not")
        .arg(program.required(true).value_hint(ValueHint::ExecutablePath).value_parser(value_parser!(OsString)));
    let completions = Command::new("completions")
        .about("Print a shell's completion script")
        .arg(Arg::new("shell").value_name("SHELL").required(true).value_parser(value_parser!(Shell)));
    Command::new("relicgl")
        .version(env!("CARGO_PKG_VERSION"))
        .about("OpenGL 2.1 on the CPU")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([run_command(), info, doctor, completions, Command::new("manual").hide(true)])
}

/// One page for all the commands.
fn manual() -> io::Result<Vec<u8>> {
    const REST: &str = r#".SH SYNOPSIS
\fBrelicgl run\fR [\fIOPTIONS\fR] \fIPROGRAM\fR [\fIARGUMENTS\fR]...
.br
\fBrelicgl doctor\fR \fIPROGRAM\fR
.br
\fBrelicgl info\fR
.br
\fBrelicgl completions\fR \fISHELL\fR
.SH DESCRIPTION
\fBrun\fR starts a program so that it draws with relicgl, on the CPU, in place of the system's OpenGL.
Each of its options is also the environment variable named beside it.
.PP
\fBdoctor\fR reads a program without running it, and says how it gets its OpenGL and whether relicgl has what it imports.
.PP
\fBinfo\fR prints the version, instruction set, threads and extensions.
.SH EXIT STATUS
\fBrun\fR ends as the program does, or with 127 if there is no such program, 126 if that cannot run, and 125 if relicgl
cannot be set up. \fBdoctor\fR ends with 1 if it finds an obstacle.
.SH EXAMPLE
relicgl run \-\-headless \-\-screenshot gears.png \-\-frame 100 \-\-exit glxgears
"#;
    let (mut page, whole) = (Vec::new(), clap_mangen::Man::new(command_line()));
    whole.render_title(&mut page)?;
    whole.render_name_section(&mut page)?;
    page.extend(REST.bytes());
    clap_mangen::Man::new(run_command()).render_options_section(&mut page)?;
    Ok(page)
}

fn flag(variable: &'static Variable) -> Arg {
    let flag = Arg::new(variable.name).long(variable.flag).help(format!("{} [{}]", variable.help, variable.name));
    match variable.placeholder {
        Some(placeholder) => {
            flag.value_name(placeholder).value_parser(|value: &str| variable.check(value).map(|()| value.to_owned()))
        }
        None => flag.action(ArgAction::Set).num_args(0).default_missing_value("1"),
    }
}

/// The variables that the flags stand for, with their values.
fn settings(arguments: &ArgMatches) -> Vec<(&'static str, String)> {
    VARIABLES.iter().filter_map(|variable| Some((variable.name, arguments.get_one(variable.name).cloned()?))).collect()
}
