//! `relicgl info`.

use relicgl::gl::strings::{EXTENSIONS, VERSION};
use relicgl::pool;
use relicgl::simd::InstructionSet;

use crate::folders::Folders;

pub fn describe() -> String {
    let list = |folders: Folders| folders.search_path().map(|path| path.display().to_string()).collect::<Vec<_>>();
    let available: Vec<_> = InstructionSet::available().map(InstructionSet::name).collect();
    let rows = [
        ("relicgl", env!("CARGO_PKG_VERSION").to_owned()),
        ("OpenGL", format!("{}.{}", VERSION.0, VERSION.1)),
        ("Window systems", "GLX 1.4, EGL 1.5, OSMesa".to_owned()),
        ("Library", Folders::find().map_or_else(|problem| problem, |folders| list(folders).join(", "))),
        ("Instruction set", format!("{} (this CPU has {})", InstructionSet::chosen().name(), available.join(", "))),
        ("Threads", pool::thread_count().to_string()),
        ("Extensions", format!("{}\n  {}", EXTENSIONS.len(), EXTENSIONS.join("\n  "))),
    ];
    rows.map(|(label, value)| format!("{label:17}{value}\n")).concat()
}
