//! `relicgl doctor`: reads a program, without running it, for what would keep it from running on relicgl.

mod binary;
mod library;

use std::ffi::OsStr;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fmt, fs};

use object::Architecture;

use self::binary::Binary;
use self::library::{Library, Support};
use crate::Failure;
use crate::folders::{Folders, LIBRARY};

const GL_LIBRARIES: &[&str] = &["libGL.so", "libGLX.", "libOpenGL.", "libEGL.", "libOSMesa.", "opengl32."];
const TOOLKITS: &[&str] = &[
    "libSDL",
    "SDL",
    "libglfw",
    "glfw",
    "libglut",
    "glut",
    "freeglut",
    "libGLU.",
    "glu32",
    "libGLEW",
    "glew",
    "libepoxy",
    "libQt",
    "Qt",
    "libsfml",
    "liballeg",
    "libfltk_gl",
    "libgtkgl",
    "libwx_gtk",
    "libosg",
    "libOgre",
    "libIrrlicht",
    "libwaffle",
];
const OTHER_APIS: &[&str] = &["libGLES", "libvulkan", "vulkan-", "d3d"];
/// Of the functions in one row.
const MOST_NAMED: usize = 12;

#[derive(Default)]
pub struct Report {
    rows: Vec<(&'static str, String)>,
    /// Each says what to do about it.
    obstacles: Vec<String>,
    doubts: Vec<String>,
    command: String,
}

impl Report {
    pub fn status(&self) -> ExitCode {
        u8::from(!self.obstacles.is_empty()).into()
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let verdict = match (self.obstacles.is_empty(), self.doubts.is_empty()) {
            (false, _) => "It will not run as it is.".to_owned(),
            (true, false) => format!("It may run: {}", self.command),
            (true, true) => format!("It should run: {}", self.command),
        };
        let rows = self.rows.iter().map(|(label, text)| (*label, text));
        let obstacles = self.obstacles.iter().map(|text| ("Obstacle", text));
        let mut rows =
            rows.chain(obstacles).chain(self.doubts.iter().map(|text| ("Note", text))).chain([("Verdict", &verdict)]);
        rows.try_for_each(|(label, text)| writeln!(f, "{label:11}{text}"))
    }
}

fn locate(program: &OsStr) -> Option<PathBuf> {
    let search_path = env::var_os("PATH").filter(|_| !program.as_encoded_bytes().contains(&b'/')).unwrap_or_default();
    env::split_paths(&search_path)
        .map(|folder| folder.join(program))
        .chain([program.into()])
        .find(|path| path.is_file())
}

fn listed(names: &[&str]) -> String {
    let more = names.len().checked_sub(MOST_NAMED).filter(|&more| more > 0).map(|more| format!(", and {more} more"));
    names[..names.len().min(MOST_NAMED)].join(", ") + &more.unwrap_or_default()
}

pub fn examine(program: &OsStr) -> Result<Report, Failure> {
    let folders = Folders::find().map_err(Failure::own)?;
    let path = locate(program).ok_or(Failure { message: format!("there is no {}", program.display()), status: 127 })?;
    let unreadable =
        |reason: String| Failure { message: format!("cannot read {}: {reason}", path.display()), status: 126 };
    let bytes = fs::read(&path).map_err(|error| unreadable(error.to_string()))?;
    let mut report = Report { command: format!("relicgl run {}", program.display()), ..Report::default() };
    if bytes.starts_with(b"#!") {
        report.rows.push(("Program", format!("{}: a script", path.display())));
        report.doubts.push("relicgl reaches what a script starts. To learn more, ask about that program.".to_owned());
        return Ok(report);
    }
    let binary =
        Binary::parse(&bytes).map_err(|error| unreadable(format!("it is no Linux or Windows program ({error})")))?;
    let system = if binary.is_windows { "Windows" } else { "Linux" };
    report
        .rows
        .push(("Program", format!("{}: {}-bit {system}, for {:?}", path.display(), binary.bits, binary.architecture)));
    match binary.is_windows {
        true => report.check_windows(&binary),
        false => report.check_loading(&binary, &path, &folders),
    }
    report.check_route(&binary, &bytes);
    let library = Library::open(&folders.native.join(LIBRARY));
    report.check_imports(&binary, &library.ok_or(Failure::own(format!("cannot load {LIBRARY}")))?);
    Ok(report)
}

impl Report {
    fn check_windows(&mut self, binary: &Binary) {
        let folder = match binary.architecture {
            Architecture::X86_64 => "windows-x86_64",
            Architecture::I386 => "windows-i686",
            _ => return self.obstacles.push("There is no opengl32.dll for this processor.".to_owned()),
        };
        self.command = format!("`make windows`, then put dist/{folder}/opengl32.dll beside it");
    }

    fn check_loading(&mut self, binary: &Binary, path: &Path, folders: &Folders) {
        const SET_USER_OR_GROUP: u32 = 0o6000;
        let mut obstacle = |text: &str| self.obstacles.push(text.to_owned());
        match (binary.architecture, env::consts::ARCH) {
            (Architecture::X86_64, "x86_64") | (Architecture::Aarch64, "aarch64") | (Architecture::I386, "x86") => {}
            (Architecture::I386, "x86_64") if folders.narrow.is_some() => {}
            (Architecture::I386, "x86_64") => obstacle("The 32-bit library is missing. Build it with `make linux32`."),
            _ => {
                obstacle("It is for another processor. Run it, and a relicgl built for that, on one or in an emulator.")
            }
        }
        if let Some(loader) = binary.interpreter.as_ref().filter(|loader| !Path::new(loader).exists()) {
            obstacle(&format!(
                "Its loader, {loader}, is missing. Install the C library for its word size (libc6:i386)."
            ));
        }
        if binary.interpreter.is_none() && binary.libraries.is_empty() {
            obstacle("It is linked statically, so no library can be put under it. Link it again, with -lGL.");
        }
        if fs::metadata(path).is_ok_and(|metadata| metadata.permissions().mode() & SET_USER_OR_GROUP != 0) {
            obstacle("It is set-user-ID or set-group-ID, so the loader ignores relicgl. Run a plain copy of it.");
        }
    }

    fn check_route(&mut self, binary: &Binary, bytes: &[u8]) {
        let mentions =
            |name: &&str| bytes.windows(name.len()).any(|window| window.eq_ignore_ascii_case(name.as_bytes()));
        let (linked, toolkits) = (binary.libraries_like(GL_LIBRARIES), binary.libraries_like(TOOLKITS));
        let opened: Vec<&str> = GL_LIBRARIES.iter().copied().filter(|_| linked.is_empty()).filter(mentions).collect();
        let opened: Vec<&str> = opened.iter().map(|name| name.trim_end_matches('.')).collect();
        let routes = [("links", linked), ("opens, by the look of it,", opened), ("uses", toolkits)];
        let routes: Vec<String> = routes
            .iter()
            .filter(|(_, names)| !names.is_empty())
            .map(|(verb, names)| format!("{verb} {}", names.join(", ")))
            .collect();
        if routes.is_empty() {
            self.doubts
                .push("It shows no sign of OpenGL. If a library or plug-in draws for it, ask about that.".to_owned());
        } else {
            self.rows.push(("OpenGL", format!("it {}", routes.join(", and "))));
        }
        if let others @ [_, ..] = &binary.libraries_like(OTHER_APIS)[..] {
            let others = others.join(", ");
            self.doubts.push(format!(
                "It links {others}, which relicgl does not replace. Choose its desktop OpenGL renderer."
            ));
        }
    }

    fn check_imports(&mut self, binary: &Binary, library: &Library) {
        let with = |support| binary.gl_imports().filter(|name| library.support(name) == support).collect::<Vec<_>>();
        let (offered, inert, absent) = (with(Support::Offered), with(Support::OnlyExported), with(Support::Absent));
        let count = offered.len() + inert.len() + absent.len();
        self.rows.push(("Functions", format!("{count} imported, {} of them offered", offered.len())));
        if !inert.is_empty() {
            self.rows.push(("Lacking", listed(&inert)));
            self.doubts.push(
                "Those do nothing here. Many programs call them only on a newer OpenGL: `relicgl run --log` tells. \
                 If this one does, choose its OpenGL 2.1 or legacy renderer."
                    .to_owned(),
            );
        }
        if !absent.is_empty() {
            self.rows.push(("Unknown", listed(&absent)));
            self.doubts.push("Unless another of its libraries has those, it will stop when it needs one.".to_owned());
        }
    }
}
