//! The `RELICGL_*` environment variables, read on first use. `docs/settings.md` lists them.

use std::env;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::OnceLock;

use crate::log;
use crate::simd::InstructionSet;

const MAX_THREADS: usize = 256;

/// A setting as the launcher presents it.
pub struct Variable {
    pub name: &'static str,
    pub flag: &'static str,
    /// What stands for the value in the help. A switch has none.
    pub placeholder: Option<&'static str>,
    pub help: &'static str,
}

const fn variable(
    name: &'static str,
    flag: &'static str,
    placeholder: Option<&'static str>,
    help: &'static str,
) -> Variable {
    Variable { name, flag, placeholder, help }
}

#[rustfmt::skip]
pub const VARIABLES: &[Variable] = &[
    variable("RELICGL_THREADS", "threads", Some("N"), "Draw on this many threads"),
    variable("RELICGL_SIMD", "simd", Some("SET"), "Use this instruction set: sse2, sse4, avx2, avx512, neon"),
    variable("RELICGL_INTERPRET", "interpret", None, "Generate no machine code"),
    variable("RELICGL_LOG", "log", None, "Explain each GL error, and name what the program wants that is missing"),
    variable("RELICGL_STRICT", "strict", None, "Hold the program to the specification"),
    variable("RELICGL_MAX_EXTENSION_BYTES", "max-extension-bytes", Some("N"), "Cut the extension string short"),
    variable("RELICGL_HIDE_EXTENSIONS", "hide-extensions", Some("NAMES"), "Leave these out of the extension string"),
    variable("RELICGL_VERSION", "gl-version", Some("TEXT"), "Report this as GL_VERSION, and grant contexts up to it"),
    variable("RELICGL_VENDOR", "gl-vendor", Some("TEXT"), "Report this as GL_VENDOR"),
    variable("RELICGL_RENDERER", "gl-renderer", Some("TEXT"), "Report this as GL_RENDERER"),
    variable("RELICGL_OLD_CLAMP", "old-clamp", None, "Treat GL_CLAMP as GL_CLAMP_TO_EDGE, as early cards did"),
    variable("RELICGL_MAX_FPS", "max-fps", Some("N"), "Cap the frame rate"),
    variable("RELICGL_HUD", "hud", None, "Show the frame rate, frame time and triangle count"),
    variable("RELICGL_SCREENSHOT", "screenshot", Some("FILE"), "Save one frame as a PNG"),
    variable("RELICGL_FRAME", "frame", Some("N"), "The frame to save; the first by default"),
    variable("RELICGL_EXIT", "exit", None, "End the program once the screenshot is saved"),
    variable("RELICGL_HEADLESS", "headless", None, "Give the program a private Xvfb"),
];

impl Variable {
    /// Gives what was expected, if `value` is bad.
    pub fn check(&self, value: &str) -> Result<(), String> {
        let (_, mut complaints) = Settings::read(&|name| (name == self.name).then(|| value.to_owned()));
        complaints.pop().map_or(Ok(()), |complaint| Err(format!("expected {}", complaint.expected)))
    }
}

#[derive(Debug)]
pub struct Complaint {
    pub assignment: String,
    pub expected: String,
}

#[derive(Debug, Default, PartialEq)]
pub struct Settings {
    pub threads: Option<NonZeroUsize>,
    pub simd: Option<InstructionSet>,
    pub interpret: bool,
    /// Hold programs to the specification where we are otherwise lenient.
    pub strict: bool,
    pub log: bool,
    pub max_extension_bytes: Option<usize>,
    pub hidden_extensions: Vec<String>,
    pub version: Option<String>,
    pub vendor: Option<String>,
    pub renderer: Option<String>,
    /// `GL_CLAMP` acts as `GL_CLAMP_TO_EDGE`.
    pub old_clamp: bool,
    pub max_fps: Option<u32>,
    pub hud: bool,
    pub screenshot: Option<PathBuf>,
    /// From 1.
    pub screenshot_frame: Option<u64>,
    pub exits_after_screenshot: bool,
    /// Only the launcher heeds it.
    pub headless: bool,
}

pub fn settings() -> &'static Settings {
    static SETTINGS: OnceLock<Settings> = OnceLock::new();
    SETTINGS.get_or_init(|| {
        let (settings, complaints) = Settings::read(&|name| Some(env::var_os(name)?.to_string_lossy().into_owned()));
        for Complaint { assignment, expected } in complaints {
            log::always(format_args!("ignoring {assignment}: expected {expected}"));
        }
        settings
    })
}

impl Settings {
    /// Also gives a complaint for each bad value.
    pub fn read(variable: &dyn Fn(&str) -> Option<String>) -> (Self, Vec<Complaint>) {
        let mut reader = Reader { variable, complaints: Vec::new() };
        let settings = Self {
            threads: reader.parse("RELICGL_THREADS", &format!("a number from 1 to {MAX_THREADS}"), |text| {
                text.parse().ok().filter(|count: &NonZeroUsize| count.get() <= MAX_THREADS)
            }),
            simd: reader.parse(
                "RELICGL_SIMD",
                &format!("one of {}", InstructionSet::ALL.map(InstructionSet::name).join(", ")),
                |text| InstructionSet::ALL.into_iter().find(|set| set.name() == text),
            ),
            interpret: reader.switch("RELICGL_INTERPRET"),
            strict: reader.switch("RELICGL_STRICT"),
            log: reader.switch("RELICGL_LOG"),
            max_extension_bytes: reader
                .parse("RELICGL_MAX_EXTENSION_BYTES", "a number of bytes", |text| text.parse().ok()),
            hidden_extensions: reader.names("RELICGL_HIDE_EXTENSIONS"),
            version: reader.text("RELICGL_VERSION"),
            vendor: reader.text("RELICGL_VENDOR"),
            renderer: reader.text("RELICGL_RENDERER"),
            old_clamp: reader.switch("RELICGL_OLD_CLAMP"),
            max_fps: reader.parse("RELICGL_MAX_FPS", "a whole number of frames a second, at least 1", |text| {
                text.parse().ok().filter(|&rate| rate > 0)
            }),
            hud: reader.switch("RELICGL_HUD"),
            // Games change their working directory.
            screenshot: reader.text("RELICGL_SCREENSHOT").and_then(|path| std::path::absolute(path).ok()),
            screenshot_frame: reader.parse("RELICGL_FRAME", "a frame's number, from 1", |text| {
                text.parse().ok().filter(|&frame| frame > 0)
            }),
            exits_after_screenshot: reader.switch("RELICGL_EXIT"),
            headless: reader.switch("RELICGL_HEADLESS"),
        };
        (settings, reader.complaints)
    }
}

struct Reader<'a> {
    variable: &'a dyn Fn(&str) -> Option<String>,
    complaints: Vec<Complaint>,
}

impl Reader<'_> {
    /// An empty variable counts as unset.
    fn text(&self, name: &str) -> Option<String> {
        (self.variable)(name).filter(|text| !text.is_empty())
    }

    fn names(&self, name: &str) -> Vec<String> {
        self.text(name).unwrap_or_default().replace(',', " ").split_whitespace().map(str::to_owned).collect()
    }

    fn parse<T>(&mut self, name: &str, expected: &str, parse: impl FnOnce(&str) -> Option<T>) -> Option<T> {
        let text = self.text(name)?;
        let value = parse(&text.trim().to_ascii_lowercase());
        if value.is_none() {
            self.complaints.push(Complaint { assignment: format!("{name}={text}"), expected: expected.to_owned() });
        }
        value
    }

    fn switch(&mut self, name: &str) -> bool {
        let parse = |text: &str| match text {
            "1" | "true" | "yes" | "on" => Some(true),
            "0" | "false" | "no" | "off" => Some(false),
            _ => None,
        };
        self.parse(name, "0 or 1", parse).unwrap_or(false)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(name: &str, value: &str) -> (Settings, Vec<Complaint>) {
        Settings::read(&|asked| (asked == name).then(|| value.to_owned()))
    }

    #[test]
    fn good_values_are_read() {
        assert_eq!(read("RELICGL_THREADS", "3").0.threads, NonZeroUsize::new(3));
        assert_eq!(read("RELICGL_SIMD", "AVX2").0.simd, Some(InstructionSet::Avx2));
        assert_eq!(read("RELICGL_HIDE_EXTENSIONS", "GL_A, GL_B GL_C").0.hidden_extensions, ["GL_A", "GL_B", "GL_C"]);
    }

    #[test]
    fn a_bad_value_is_ignored_with_one_message() {
        let (settings, complaints) = read("RELICGL_THREADS", "0");
        assert_eq!(settings, Settings::default());
        assert_eq!(complaints.len(), 1);
        assert_eq!(VARIABLES[0].check("0").unwrap_err(), "expected a number from 1 to 256");
    }

    #[test]
    fn an_empty_variable_is_unset() {
        let (settings, complaints) = read("RELICGL_LOG", "");
        assert!(!settings.log && complaints.is_empty());
    }

    #[test]
    fn every_variable_has_an_effect_and_is_documented() {
        let manual = include_str!("../docs/settings.md");
        for Variable { name, flag, .. } in VARIABLES {
            assert!(["1", "sse2"].iter().any(|value| read(name, value).0 != Settings::default()), "{name}");
            assert!(manual.contains(&format!("| `{name}` | `--{flag}` |")), "{name}");
        }
    }
}
