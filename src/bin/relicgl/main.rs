//! The launcher: runs a program on relicgl, and describes the library.

mod info;
mod run;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use relicgl::settings::{VARIABLES, Variable};

fn main() -> ExitCode {
    let matches = command_line().get_matches();
    match matches.subcommand() {
        Some(("run", arguments)) => {
            let words: Vec<_> = arguments.get_many::<OsString>("command").into_iter().flatten().collect();
            let failure = run::run(words[0], &words[1..], settings(arguments));
            eprintln!("relicgl: {}", failure.message);
            failure.status.into()
        }
        _ => info::print(),
    }
}

fn command_line() -> Command {
    let program = Arg::new("command")
        .value_names(["PROGRAM", "ARGUMENTS"])
        .help("The program, and its arguments")
        .required(true)
        .num_args(1..)
        .trailing_var_arg(true)
        .value_parser(value_parser!(OsString));
    let run = Command::new("run")
        .about("Run a program on relicgl in place of the system's OpenGL")
        .override_usage("relicgl run [OPTIONS] PROGRAM [ARGUMENTS]...")
        .args(VARIABLES.iter().map(flag))
        .arg(program);
    let info = Command::new("info").about("Print the version, instruction set, threads and extensions");
    Command::new("relicgl")
        .version(env!("CARGO_PKG_VERSION"))
        .about("OpenGL 2.1 on the CPU")
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([run, info])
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
fn settings(arguments: &ArgMatches) -> impl Iterator<Item = (&str, &String)> {
    VARIABLES.iter().filter_map(|variable| Some((variable.name, arguments.get_one(variable.name)?)))
}
