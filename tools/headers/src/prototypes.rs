//! The library's exports as C declares them.

use std::collections::BTreeMap;
use std::error::Error;
use std::{env, fs, process};

pub struct Prototype {
    pub result: String,
    /// With the parentheses.
    pub parameters: String,
}

pub struct Exports {
    pub prototypes: BTreeMap<String, Prototype>,
    /// Lines of `#define`.
    pub defines: Vec<String>,
}

/// `shims` is the generated source of the `gl*` functions.
pub fn of_exports(shims: &str) -> Result<Exports, Box<dyn Error>> {
    let mut builder = cbindgen::Builder::new().with_config(cbindgen::Config::from_file("cbindgen.toml")?);
    let scratch = env::temp_dir().join(format!("relicgl-headers-{}", process::id()));
    fs::create_dir(&scratch)?;
    // cbindgen passes over `extern "system"`, which the headers spell GLAPIENTRY.
    for (name, source) in [("gl.rs", shims), ("osmesa.rs", &fs::read_to_string("src/winsys/osmesa/mod.rs")?)] {
        fs::write(scratch.join(name), source.replace("extern \"system\"", "extern \"C\""))?;
        builder = builder.with_src(scratch.join(name));
    }
    let bindings = builder.with_src("src/winsys/glx/mod.rs").with_src("src/winsys/egl/mod.rs").generate();
    fs::remove_dir_all(&scratch)?;
    let mut text = Vec::new();
    bindings?.write(&mut text);
    let text = String::from_utf8(text)?;
    let defines = text.lines().filter(|line| line.starts_with("#define")).map(str::to_owned).collect();
    Ok(Exports { prototypes: text.lines().filter_map(parse).collect(), defines })
}

fn parse(line: &str) -> Option<(String, Prototype)> {
    // We only read these, but the specification's prototypes do not say so.
    let line = line.replace("const XVisualInfo", "XVisualInfo");
    // Rust's names for parameters that are unused, or that are keywords.
    let line = line.replace("* ", "*").replace(" _", " ").replace("*_", "*").replace("_,", ",").replace("_)", ")");
    let line = line.replace("*const", "* const");
    let (head, parameters) = line.strip_suffix(';')?.split_at(line.find('(')?);
    let (result, name) = head.split_at(head.rfind([' ', '*'])? + 1);
    Some((name.to_owned(), Prototype { result: result.trim().to_owned(), parameters: parameters.to_owned() }))
}
