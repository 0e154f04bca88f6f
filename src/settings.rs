//! The `RELICGL_*` environment variables, read on first use. `docs/settings.md` lists them.

use std::env;
use std::num::NonZeroUsize;
use std::sync::OnceLock;

use crate::log;

const MAX_THREADS: usize = 256;

/// An instruction set that the user asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SimdChoice {
    Scalar,
    Sse2,
    Sse4,
    Avx2,
    Avx512,
    Neon,
}

#[derive(Debug, Default, PartialEq)]
pub struct Settings {
    pub threads: Option<NonZeroUsize>,
    pub simd: Option<SimdChoice>,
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
    pub max_fps: Option<f64>,
}

pub fn settings() -> &'static Settings {
    static SETTINGS: OnceLock<Settings> = OnceLock::new();
    SETTINGS.get_or_init(|| {
        let (settings, complaints) = Settings::read(&|name| Some(env::var_os(name)?.to_string_lossy().into_owned()));
        complaints.iter().for_each(|complaint| log::always(format_args!("{complaint}")));
        settings
    })
}

impl Settings {
    /// Also gives a message for each bad value.
    fn read(variable: &dyn Fn(&str) -> Option<String>) -> (Self, Vec<String>) {
        let mut reader = Reader { variable, complaints: Vec::new() };
        let settings = Self {
            threads: reader.parse("RELICGL_THREADS", &format!("a number from 1 to {MAX_THREADS}"), |text| {
                text.parse().ok().filter(|count: &NonZeroUsize| count.get() <= MAX_THREADS)
            }),
            simd: reader.parse("RELICGL_SIMD", "scalar, sse2, sse4.2, avx2, avx512 or neon", simd_choice),
            strict: reader.switch("RELICGL_STRICT"),
            log: reader.switch("RELICGL_LOG"),
            max_extension_bytes: reader
                .parse("RELICGL_MAX_EXTENSION_BYTES", "a number of bytes", |text| text.parse().ok()),
            hidden_extensions: reader.names("RELICGL_HIDE_EXTENSIONS"),
            version: reader.text("RELICGL_VERSION"),
            vendor: reader.text("RELICGL_VENDOR"),
            renderer: reader.text("RELICGL_RENDERER"),
            old_clamp: reader.switch("RELICGL_OLD_CLAMP"),
            max_fps: reader.parse("RELICGL_MAX_FPS", "a number of frames a second, at least 1", |text| {
                text.parse().ok().filter(|rate: &f64| rate.is_finite() && *rate >= 1.0)
            }),
        };
        (settings, reader.complaints)
    }
}

fn simd_choice(text: &str) -> Option<SimdChoice> {
    match text {
        "scalar" => Some(SimdChoice::Scalar),
        "sse2" => Some(SimdChoice::Sse2),
        "sse4.2" => Some(SimdChoice::Sse4),
        "avx2" => Some(SimdChoice::Avx2),
        "avx512" => Some(SimdChoice::Avx512),
        "neon" => Some(SimdChoice::Neon),
        _ => None,
    }
}

struct Reader<'a> {
    variable: &'a dyn Fn(&str) -> Option<String>,
    complaints: Vec<String>,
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
            self.complaints.push(format!("ignoring {name}={text}: expected {expected}"));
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

    fn read(name: &str, value: &str) -> (Settings, Vec<String>) {
        Settings::read(&|asked| (asked == name).then(|| value.to_owned()))
    }

    #[test]
    fn good_values_are_read() {
        assert_eq!(read("RELICGL_THREADS", "3").0.threads, NonZeroUsize::new(3));
        assert_eq!(read("RELICGL_SIMD", "AVX2").0.simd, Some(SimdChoice::Avx2));
        assert_eq!(read("RELICGL_HIDE_EXTENSIONS", "GL_A, GL_B GL_C").0.hidden_extensions, ["GL_A", "GL_B", "GL_C"]);
    }

    #[test]
    fn a_bad_value_is_ignored_with_one_message() {
        let (settings, complaints) = read("RELICGL_THREADS", "0");
        assert_eq!(settings, Settings::default());
        assert_eq!(complaints, ["ignoring RELICGL_THREADS=0: expected a number from 1 to 256"]);
    }

    #[test]
    fn an_empty_variable_is_unset() {
        assert_eq!(read("RELICGL_LOG", ""), (Settings::default(), Vec::new()));
    }
}
