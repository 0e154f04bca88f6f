//! Writes `include/`. Run it from the project's root, with the folder to write to.
//!
//! cbindgen turns the exports into prototypes. The Khronos registries give the constants, and say which version or
//! extension each name belongs to. A line `@ NAME...` in a template stands for those versions and extensions.

#[path = "../../../build/description.rs"]
#[allow(dead_code)]
mod description;
mod prototypes;
#[path = "../../../build/registry.rs"]
#[allow(dead_code)]
mod registry;
mod sections;
#[path = "../../../build/shims.rs"]
#[allow(dead_code)]
mod shims;

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use description::Api;
use registry::Registry;
use sections::Sections;

/// In this order, since a name goes to the first header that asks for it.
const HEADERS: [&str; 7] =
    ["GL/gl.h", "GL/glext.h", "GL/osmesa.h", "GL/glx.h", "GL/glxext.h", "EGL/egl.h", "EGL/eglext.h"];

fn main() -> Result<(), Box<dyn Error>> {
    let folder = env::args_os().nth(1).ok_or("usage: relicgl-headers FOLDER")?;
    let registries = [khronos_api::GL_XML, khronos_api::GLX_XML, khronos_api::EGL_XML].map(Registry::parse);
    let api = Api::read(Path::new("commands"), &registries[0]);
    let exports = prototypes::of_exports(&shims::shims(&api))?;
    let mut sections = Sections::new(&registries, &api.extensions, exports);
    for header in HEADERS {
        let template = fs::read_to_string(Path::new("tools/headers/templates").join(header))?;
        let mut text =
            format!("/* Written by `make headers` from tools/headers/templates/{header}. MIT OR Apache-2.0. */\n");
        for line in template.lines() {
            text += &match line.strip_prefix("@ ") {
                Some(request) => sections.expand(request)?,
                None => format!("{line}\n"),
            };
        }
        let path = Path::new(&folder).join(header);
        fs::create_dir_all(path.parent().ok_or("a header is in a folder")?)?;
        fs::write(path, text)?;
    }
    match sections.undeclared().as_slice() {
        [] => Ok(()),
        names => Err(format!("no header declares {}", names.join(", ")).into()),
    }
}
