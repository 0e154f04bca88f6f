//! The part of a header for one version or extension.

use std::collections::BTreeSet;

use crate::prototypes::{Exports, Prototype};
use crate::registry::{Feature, Registry};

pub struct Sections<'a> {
    registries: &'a [Registry],
    gl_extensions: &'a [String],
    /// Prototypes are taken out as they are declared.
    exports: Exports,
    /// The features and constants that were written.
    written: BTreeSet<&'a str>,
}

impl<'a> Sections<'a> {
    pub fn new(registries: &'a [Registry], gl_extensions: &'a [String], exports: Exports) -> Self {
        Self { registries, gl_extensions, exports, written: BTreeSet::new() }
    }

    pub fn undeclared(&self) -> Vec<&str> {
        self.exports.prototypes.keys().map(String::as_str).collect()
    }

    /// Takes names of features, `extensions` for all of GL's, and `functions:PREFIX` and `defines:PREFIX` for exports
    /// that are in no feature.
    ///
    /// After `if:MACRO`, prototypes need that macro; after `constants`, a feature gives nothing else.
    pub fn expand(&mut self, request: &str) -> Result<String, String> {
        let (mut text, mut guard, mut constants_only) = (String::new(), None, false);
        for word in request.split_whitespace() {
            match word.split_once(':').unwrap_or((word, "")) {
                ("if", name) => guard = Some(name),
                ("constants", _) => constants_only = true,
                ("functions", prefix) => {
                    let is_wanted = |name: &&String| name.starts_with(prefix) && !name.starts_with("glX");
                    let names: Vec<_> = self.exports.prototypes.keys().filter(is_wanted).cloned().collect();
                    text += &self.functions(&names, guard, prefix == "gl");
                }
                ("defines", prefix) => {
                    let wanted = self.exports.defines.iter().filter(|line| line.contains(prefix));
                    text.extend(wanted.map(|line| format!("{line}\n")));
                }
                ("extensions", _) => {
                    for name in self.gl_extensions {
                        text += &self.section(name, guard).unwrap_or_else(|_| format!("\n#define {name} 1\n"));
                    }
                }
                _ if constants_only => text += &self.constants(self.find(word)?.1),
                _ => text += &self.section(word, guard)?,
            }
        }
        Ok(text)
    }

    fn find(&self, name: &str) -> Result<(&'a String, &'a Feature), String> {
        let found = self.registries.iter().find_map(|registry| registry.features.get_key_value(name));
        found.ok_or_else(|| format!("no registry has {name}"))
    }

    fn section(&mut self, name: &str, guard: Option<&str>) -> Result<String, String> {
        let (name, feature) = self.find(name)?;
        if !self.written.insert(name) {
            return Ok(String::new());
        }
        // Programs link these, and some use the pointer types' names for their own.
        let is_always_linked = ["GL_VERSION_1_0", "GL_VERSION_1_1"].contains(&name.as_str());
        let body = self.constants(feature) + &self.functions(&feature.commands, guard, !is_always_linked);
        Ok(format!("\n#ifndef {name}\n#define {name} 1\n{body}#endif\n"))
    }

    fn constants(&mut self, feature: &'a Feature) -> String {
        let value = |name: &String| self.registries.iter().find_map(|registry| registry.enums.get(name));
        let define = |name: &String| {
            Some(match value(name)? {
                value @ ..10 => format!("#define {name} {value}\n"),
                value @ ..=0xffff_ffff => format!("#define {name} 0x{value:04X}\n"),
                value => format!("#define {name} 0x{value:X}ull\n"),
            })
        };
        feature.enums.iter().filter(|name| self.written.insert(name)).filter_map(define).collect()
    }

    fn functions(&mut self, names: &[String], guard: Option<&str>, with_pointer_types: bool) -> String {
        let (mut types, mut declarations) = (String::new(), String::new());
        for (name, Prototype { result, parameters }) in
            names.iter().filter_map(|name| self.exports.prototypes.remove_entry(name))
        {
            let (linkage, convention) = match &name[..3] {
                "glX" => ("extern", ""),
                "egl" => ("EGLAPI", "EGLAPIENTRY "),
                _ => ("GLAPI", "GLAPIENTRY "),
            };
            let result = if result.ends_with('*') { result } else { result + " " };
            if with_pointer_types {
                types += &format!("typedef {result}({convention}*PFN{}PROC){parameters};\n", name.to_uppercase());
            }
            declarations += &format!("{linkage} {result}{convention}{name}{parameters};\n");
        }
        match guard.filter(|_| !declarations.is_empty()) {
            Some(guard) => format!("{types}#ifdef {guard}\n{declarations}#endif\n"),
            None => types + &declarations,
        }
    }
}
