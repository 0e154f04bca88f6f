//! What an ELF or PE file says of itself.

use std::collections::BTreeSet;

use object::read::elf::{Dyn, ElfFile, FileHeader, ProgramHeader};
use object::{Architecture, File, Object, elf};

pub struct Binary {
    pub is_windows: bool,
    pub architecture: Architecture,
    pub bits: u8,
    /// The loader of an ELF program.
    pub interpreter: Option<String>,
    pub libraries: BTreeSet<String>,
    pub imports: BTreeSet<String>,
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

impl Binary {
    pub fn parse(bytes: &[u8]) -> object::Result<Self> {
        let file = File::parse(bytes)?;
        let imports = file.imports()?;
        let mut binary = Self {
            is_windows: matches!(file, File::Pe32(_) | File::Pe64(_)),
            architecture: file.architecture(),
            bits: if file.is_64() { 64 } else { 32 },
            interpreter: None,
            libraries: imports.iter().map(|import| text(import.library())).filter(|name| !name.is_empty()).collect(),
            imports: imports.iter().map(|import| text(import.name())).collect(),
        };
        match &file {
            File::Elf32(file) => binary.add_needs(file)?,
            File::Elf64(file) => binary.add_needs(file)?,
            _ => {}
        }
        Ok(binary)
    }

    fn add_needs<Header: FileHeader>(&mut self, file: &ElfFile<Header>) -> object::Result<()> {
        let (endian, bytes, sections) = (file.endian(), file.data(), file.elf_section_table());
        for segment in file.elf_program_headers() {
            self.interpreter = segment.interpreter(endian, bytes)?.map(text).or(self.interpreter.take());
        }
        let Some((entries, names)) = sections.dynamic(endian, bytes)? else { return Ok(()) };
        let names = sections.strings(endian, bytes, names)?;
        for entry in entries.iter().filter(|entry| entry.tag32(endian) == Some(elf::DT_NEEDED)) {
            self.libraries.insert(text(entry.string(endian, names)?));
        }
        Ok(())
    }

    /// Those whose names start with one of `prefixes`, in any case.
    pub fn libraries_like(&self, prefixes: &[&str]) -> Vec<&str> {
        let is_like =
            |name: &&str| prefixes.iter().any(|prefix| name.to_lowercase().starts_with(&prefix.to_lowercase()));
        self.libraries.iter().map(String::as_str).filter(is_like).collect()
    }

    /// The functions of OpenGL and its window systems that it links.
    pub fn gl_imports(&self) -> impl Iterator<Item = &str> {
        let is_gl = |name: &&str| {
            let mut rests = ["gl", "egl", "OSMesa"].into_iter().filter_map(|prefix| name.strip_prefix(prefix));
            rests.any(|rest| rest.starts_with(|first: char| first.is_ascii_uppercase()))
        };
        self.imports.iter().map(String::as_str).filter(is_gl)
    }
}
