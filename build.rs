//! Generates the entry points from the Khronos registry and `commands/`. See `docs/entry-points.md`.

#[path = "build/constants.rs"]
mod constants;
#[path = "build/description.rs"]
mod description;
#[path = "build/dispatch.rs"]
mod dispatch;
#[path = "build/registry.rs"]
mod registry;
#[path = "build/shims.rs"]
mod shims;
#[path = "build/winsys.rs"]
mod winsys;

use std::path::Path;
use std::{env, fs};

use description::Api;
use registry::Registry;

fn main() {
    println!("cargo::rerun-if-changed=commands");
    let registry = Registry::parse(khronos_api::GL_XML);
    let api = Api::read(Path::new("commands"), &registry);

    write_if_changed("constants.rs", &constants::constants(&registry, &api));
    write_if_changed("enum_names.rs", &constants::enum_names(&registry, &api));
    write_if_changed("extensions.rs", &constants::extensions(&api));
    write_if_changed("dispatch.rs", &dispatch::tables(&api));
    write_if_changed("shims.rs", &shims::shims(&api));
    write_if_changed("unsupported.rs", &shims::unsupported(&registry, &api));
    write_if_changed("glx_constants.rs", &winsys::constants(&Registry::parse(khronos_api::GLX_XML), "GLX_"));
    write_if_changed("egl_constants.rs", &winsys::constants(&Registry::parse(khronos_api::EGL_XML), "EGL_"));
    write_if_changed("wgl_constants.rs", &winsys::constants(&Registry::parse(khronos_api::WGL_XML), "WGL_"));

    if env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "windows") {
        // What links straight to the DLL asks the loader for this name.
        write_if_changed("name.def", "LIBRARY opengl32.dll\n");
        println!("cargo::rustc-cdylib-link-arg={}/name.def", env::var("OUT_DIR").expect("cargo sets OUT_DIR"));
    }
    if env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux") {
        // Symbolic binding, because old programs have global variables named like the functions that we hand out.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libGL.so.1,-Bsymbolic,-z,nodelete");
        if env::var("CARGO_CFG_TARGET_ENV").is_ok_and(|libc| libc == "gnu") {
            // Our own unwinder, because games bring an old libgcc_s that would be loaded in place of the system's.
            println!("cargo::rustc-link-lib=static:-bundle,+whole-archive=gcc_eh");
        }
    }
}

fn write_if_changed(name: &str, text: &str) {
    let path = Path::new(&env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join(name);
    if !fs::read_to_string(&path).is_ok_and(|old| old == text) {
        fs::write(&path, text).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    }
}
