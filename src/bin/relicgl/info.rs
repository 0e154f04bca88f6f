//! `relicgl info`.

use std::io::{self, Write};
use std::process::ExitCode;

use relicgl::gl::strings::{EXTENSIONS, VERSION};
use relicgl::pool;
use relicgl::simd::InstructionSet;

use crate::run::library_folder;

pub fn print() -> ExitCode {
    let available: Vec<_> = InstructionSet::available().map(InstructionSet::name).collect();
    let rows = [
        ("relicgl", env!("CARGO_PKG_VERSION").to_owned()),
        ("OpenGL", format!("{}.{}", VERSION.0, VERSION.1)),
        ("Window systems", "GLX 1.4, EGL 1.5, OSMesa".to_owned()),
        ("Library", library_folder().map_or_else(|problem| problem, |folder| folder.display().to_string())),
        ("Instruction set", format!("{} (this CPU has {})", InstructionSet::chosen().name(), available.join(", "))),
        ("Threads", pool::thread_count().to_string()),
        ("Extensions", format!("{}\n  {}", EXTENSIONS.len(), EXTENSIONS.join("\n  "))),
    ];
    let text = rows.map(|(label, value)| format!("{label:17}{value}\n")).concat();
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => ExitCode::FAILURE,
        _ => ExitCode::SUCCESS,
    }
}
