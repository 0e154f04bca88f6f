//! `glGetString` and `glGetStringi`.

use std::ffi::{CStr, CString};
use std::sync::LazyLock;

use super::prelude::*;
use super::version::Version;
use crate::settings::{Settings, settings};

/// The OpenGL version that we offer, as major and minor.
pub const VERSION: (u32, u32) = (2, 1);

/// Oldest first.
pub const EXTENSIONS: &[&str] = &include!(concat!(env!("OUT_DIR"), "/extensions.rs"));

/// Those from before swap control.
const OLDEST_EXTENSIONS: usize = 4;

struct Strings {
    vendor: CString,
    renderer: CString,
    version: CString,
    extensions: CString,
}

static STRINGS: LazyLock<Strings> = LazyLock::new(|| {
    let settings = settings();
    let choose =
        |setting: &Option<String>, ours: &str| CString::new(setting.as_deref().unwrap_or(ours)).unwrap_or_default();
    Strings {
        vendor: choose(&settings.vendor, "relicgl"),
        renderer: choose(&settings.renderer, concat!("relicgl ", env!("CARGO_PKG_VERSION"))),
        // Programs split this at dots, so our own version goes in the renderer string.
        version: choose(&settings.version, &format!("{}.{} relicgl", VERSION.0, VERSION.1)),
        extensions: choose(&None, &extension_string(settings)),
    }
});

/// A space follows every name, the last too, because programs search for a name and a space.
fn extension_string(settings: &Settings) -> String {
    let mut text = String::new();
    // Quake 2 looks for this one here.
    let of_platform: &[&str] = if cfg!(windows) { &["WGL_EXT_swap_control"] } else { &[] };
    let (oldest, others) = EXTENSIONS.split_at(OLDEST_EXTENSIONS);
    for name in oldest
        .iter()
        .chain(of_platform)
        .chain(others)
        .filter(|name| !settings.hidden_extensions.iter().any(|hidden| hidden == *name))
    {
        if settings.max_extension_bytes.is_some_and(|cap| text.len() + name.len() + 1 > cap) {
            break;
        }
        text.extend([name, " "]);
    }
    text
}

/// The extension string, name by name.
pub fn extension_names() -> &'static [CString] {
    static NAMES: LazyLock<Vec<CString>> = LazyLock::new(|| {
        extension_string(settings()).split_terminator(' ').filter_map(|name| CString::new(name).ok()).collect()
    });
    &NAMES
}

impl Context {
    pub fn get_indexed_string(&mut self, name: GLenum, index: GLuint) -> Result<&'static CStr> {
        if Version::claimed_above_2().is_none() {
            return Err(invalid_operation!("it belongs to OpenGL 3.0, which is not offered"));
        }
        if name != GL_EXTENSIONS {
            return Err(Error::bad_enum("name", name));
        }
        let names = extension_names();
        let found = names.get(index as usize).map(CString::as_c_str);
        found.ok_or_else(|| invalid_value!("index must be below {}, and is {index}", names.len()))
    }

    pub fn get_string(&mut self, name: GLenum) -> Result<&'static CStr> {
        match name {
            GL_VENDOR => Ok(&STRINGS.vendor),
            GL_RENDERER => Ok(&STRINGS.renderer),
            GL_VERSION => Ok(&STRINGS.version),
            GL_EXTENSIONS => Ok(&STRINGS.extensions),
            GL_SHADING_LANGUAGE_VERSION => Ok(c"1.20"),
            GL_PROGRAM_ERROR_STRING_ARB => Ok(self.arb_error_string()),
            _ => Err(Error::bad_enum("name", name)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cap_falls_between_names() {
        let capped = |bytes| extension_string(&Settings { max_extension_bytes: Some(bytes), ..Settings::default() });
        assert_eq!(capped(19), "");
        assert_eq!(capped(20), "GL_ARB_multitexture ");
        assert_eq!(capped(40), "GL_ARB_multitexture ");
    }

    #[test]
    fn hiding_takes_whole_names_only() {
        let text =
            extension_string(&Settings { hidden_extensions: vec!["GL_EXT_texture".into()], ..Settings::default() });
        assert!(!text.contains("GL_EXT_texture ") && text.contains("GL_EXT_texture3D "));
    }
}
