//! Reads `commands/`, and joins it with the registry.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use crate::registry::{Command, Registry};

/// A method of `Context`: one slot of the dispatch tables.
pub struct Method {
    /// What the spellings have in common, such as `glColor`.
    pub family: String,
    pub argument_types: Vec<String>,
    pub result_type: String,
    pub flags: Flags,
}

#[derive(Clone, Default, PartialEq)]
pub struct Flags {
    pub listing: Listing,
    /// The method that serves between Begin and End, if any may.
    pub inside_primitive: Option<String>,
    pub keeps_batch: bool,
    /// The method that is tried first, with no guards.
    pub quick: Option<String>,
    pub result_on_error: Option<String>,
}

/// What a command does while a display list is compiled.
#[derive(Clone, Default, PartialEq)]
pub enum Listing {
    #[default]
    Executed,
    Recorded,
    SavedBy(String),
}

/// An exported function.
pub struct Export {
    pub command: Command,
    pub target: Target,
}

pub enum Target {
    /// The arguments are Rust expressions.
    Method {
        name: String,
        arguments: Vec<String>,
    },
    Alias(String),
}

#[derive(Default)]
pub struct Api {
    pub methods: BTreeMap<String, Method>,
    pub exports: BTreeMap<String, Export>,
    /// In the order of the extension string.
    pub extensions: Vec<String>,
    /// Names that other GL libraries export, though the registry lacks them.
    pub unregistered: Vec<String>,
}

pub const VALUE_TYPE: &str = "Value";

impl Api {
    pub fn read(folder: &Path, registry: &Registry) -> Self {
        let mut api = Self {
            extensions: entries(&folder.join("extensions.list")),
            unregistered: entries(&folder.join("unregistered.list")),
            ..Self::default()
        };
        let files = fs::read_dir(folder).expect("the descriptions are readable");
        let mut paths: Vec<_> = files.map(|file| file.expect("the folder is readable").path()).collect();
        paths.sort();
        for path in paths.iter().filter(|path| path.extension().is_some_and(|extension| extension == "txt")) {
            for entry in entries(path) {
                api.add_entry(&entry, registry).unwrap_or_else(|why| panic!("{}: {why}\n  {entry}", path.display()));
            }
        }
        api.add_registry_aliases(registry);
        api
    }

    fn add_entry(&mut self, entry: &str, registry: &Registry) -> Result<(), String> {
        let (pattern, rest) = entry.split_once(' ').ok_or("nothing follows the command's name")?;
        for (name, choices) in expand(pattern) {
            let substitute =
                |text: String, (index, choice): (usize, &&str)| text.replace(&format!("${}", index + 1), choice);
            let rest = choices.iter().enumerate().fold(rest.trim().to_owned(), substitute);
            let look_up =
                |name: &str| registry.commands.get(name).cloned().ok_or(format!("the registry has no {name}"));
            let export = if let Some(original) = rest.strip_prefix("= ") {
                Export { command: look_up(original)?, target: Target::Alias(original.to_owned()) }
            } else {
                let (head, call) = rest.split_once("=>").ok_or("expected `=>` or `=`")?;
                let command = look_up(head.trim().strip_prefix("like ").unwrap_or(&name))?;
                let family = pattern.split('{').next().filter(|stem| stem.len() > 2).unwrap_or(&name);
                Export { target: self.add_call(call, &name, family, &command)?, command }
            };
            if self.exports.insert(name.clone(), export).is_some() {
                return Err(format!("{name} is described twice"));
            }
        }
        Ok(())
    }

    /// Takes `method(arguments) -> Value | flags`, of which only the method is required.
    fn add_call(&mut self, text: &str, spelling: &str, family: &str, command: &Command) -> Result<Target, String> {
        let (call, flags) = text.rsplit_once(" | ").unwrap_or((text, ""));
        let (call, gives_value) = call.trim().strip_suffix("-> Value").map_or((call, false), |call| (call, true));
        let (name, arguments) = match call.trim().split_once('(') {
            Some((name, list)) => (name, split_arguments(list.strip_suffix(')').ok_or("expected `)`")?)),
            None => {
                let inputs = &command.parameters[..command.parameters.len() - usize::from(gives_value)];
                (call.trim(), inputs.iter().map(|parameter| parameter.name.as_str()).collect())
            }
        };
        let arguments = arguments.into_iter().map(|text| argument(text, spelling, command));
        let (argument_types, arguments): (Vec<_>, _) = arguments.collect::<Result<_, _>>()?;
        let flags = parse_flags(flags, name)?;
        if flags.listing == Listing::Recorded && argument_types.iter().any(|name: &String| name.contains("ClientPtr")) {
            return Err("a list cannot hold a client pointer: pass a slice, or use `list=method`".to_owned());
        }
        let method = self.methods.entry(name.to_owned()).or_insert_with(|| Method {
            family: family.to_owned(),
            argument_types,
            result_type: if gives_value { VALUE_TYPE.to_owned() } else { command.result.returned() },
            flags: flags.clone(),
        });
        if method.flags != flags {
            return Err(format!("another entry gives {name} other flags"));
        }
        Ok(Target::Method { name: name.to_owned(), arguments })
    }

    /// Offers the extensions' own spellings of the commands that are described.
    fn add_registry_aliases(&mut self, registry: &Registry) {
        let features = self.extensions.iter().filter_map(|extension| registry.features.get(extension));
        for name in features.flat_map(|feature| &feature.commands) {
            let command = &registry.commands[name];
            if let Some(original) = command.alias_of.clone().filter(|original| self.exports.contains_key(original)) {
                let export = Export { command: command.clone(), target: Target::Alias(original) };
                self.exports.entry(name.clone()).or_insert(export);
            }
        }
    }
}

/// A file's entries, without comments. An indented line continues the entry above it.
fn entries(path: &Path) -> Vec<String> {
    let text = fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    let mut entries: Vec<String> = Vec::new();
    for line in text.lines().filter(|line| !line.trim().is_empty() && !line.trim_start().starts_with('#')) {
        match entries.last_mut() {
            Some(entry) if line.starts_with(' ') => *entry += &format!(" {}", line.trim()),
            _ => entries.push(line.trim().to_owned()),
        }
    }
    entries
}

/// Expands braces as a shell does, and gives each name with the choices that made it.
fn expand(pattern: &str) -> Vec<(String, Vec<&str>)> {
    let Some((head, (choices, tail))) =
        pattern.split_once('{').and_then(|(head, rest)| Some((head, rest.split_once('}')?)))
    else {
        return vec![(pattern.to_owned(), Vec::new())];
    };
    let mut names = Vec::new();
    for choice in choices.split(',') {
        for (ending, later_choices) in expand(tail) {
            names.push((format!("{head}{choice}{ending}"), [vec![choice], later_choices].concat()));
        }
    }
    names
}

fn split_arguments(list: &str) -> Vec<&str> {
    let mut depth = 0;
    let is_separator = |character| {
        depth += i32::from("([{".contains(character)) - i32::from(")]}".contains(character));
        character == ',' && depth == 0
    };
    list.split(is_separator).map(str::trim).filter(|text| !text.is_empty()).collect()
}

/// Turns `name`, `name: Type` or `name: Type = expression` into a type and an expression.
fn argument(text: &str, spelling: &str, command: &Command) -> Result<(String, String), String> {
    let Some((name, typed)) = text.split_once(':') else {
        let parameter = command.parameters.iter().find(|parameter| parameter.name == text);
        let parameter = parameter.ok_or(format!("{spelling} has no parameter named {text}"))?;
        return Ok((parameter.c_type.argument(), text.to_owned()));
    };
    let (rust_type, expression) = match typed.split_once('=') {
        Some((rust_type, expression)) => (rust_type.trim(), expression.trim().to_owned()),
        None if typed.trim() == "Params" => ("Params", params(command)),
        None => (typed.trim(), format!("{name} as {}", typed.trim())),
    };
    let expression = if expression.contains("COMPONENTS") {
        expression.replace("COMPONENTS", &components(spelling, command))
    } else {
        expression
    };
    Ok((rust_type.to_owned(), expression))
}

fn params(command: &Command) -> String {
    let last = command.parameters.last().expect("the command has a parameter");
    match last.c_type.pointer_depth {
        0 => format!("Params::scalar({})", last.name),
        _ => format!("read_params(pname, {})?", last.name),
    }
}

/// An array of as many trailing values as the digit in the command's name says.
fn components(spelling: &str, command: &Command) -> String {
    let count = spelling.chars().rev().find_map(|character| character.to_digit(10)).unwrap_or(1) as usize;
    let names: Vec<_> = command.parameters.iter().map(|parameter| parameter.name.as_str()).collect();
    match command.parameters.last() {
        Some(last) if last.c_type.pointer_depth > 0 => format!("{}.read_array::<{count}>()?", last.name),
        _ => format!("[{}]", names[names.len() - count..].join(", ")),
    }
}

fn parse_flags(text: &str, method: &str) -> Result<Flags, String> {
    let mut flags = Flags::default();
    for word in text.split_whitespace() {
        match word.split_once('=').map_or((word, None), |(flag, value)| (flag, Some(value))) {
            ("list", None) => flags.listing = Listing::Recorded,
            ("list", Some(saver)) => flags.listing = Listing::SavedBy(saver.to_owned()),
            ("begin", other) => flags.inside_primitive = Some(other.unwrap_or(method).to_owned()),
            ("keeps_batch", None) => flags.keeps_batch = true,
            ("per_vertex", None) => {
                flags.inside_primitive.get_or_insert_with(|| method.to_owned());
                flags.keeps_batch = true;
            }
            ("quick", Some(quick)) => flags.quick = Some(quick.to_owned()),
            ("error", Some(result)) => flags.result_on_error = Some(result.to_owned()),
            _ => return Err(format!("unknown flag {word}")),
        }
    }
    Ok(flags)
}
