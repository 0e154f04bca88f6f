//! Writes the exported functions and the `GetProcAddress` table.

use std::collections::BTreeSet;

use crate::description::{Api, Export, Method, Target, VALUE_TYPE};
use crate::registry::{Command, Parameter, Registry};

pub fn shims(api: &Api) -> String {
    let functions: String = api.exports.iter().map(|(name, export)| shim(api, name, export)).collect();
    let entries: String =
        api.exports.keys().map(|name| format!("    ({name:?}, {name} as *const GLvoid),\n")).collect();
    format!("{functions}const ADDRESSES: &[(&str, *const GLvoid)] = &[\n{entries}];\n")
}

/// Every other name that a program may link against.
pub fn unsupported(registry: &Registry, api: &Api) -> String {
    let names: BTreeSet<_> = registry.commands.keys().chain(&api.unregistered).collect();
    let stub = |name: &String| format!("#[unsafe(no_mangle)] extern \"C\" fn {name}() -> u64 {{ refuse({name:?}) }}\n");
    names.into_iter().filter(|name| !api.exports.contains_key(*name)).map(stub).collect()
}

fn shim(api: &Api, name: &str, Export { command, target }: &Export) -> String {
    let declare = |parameter: &Parameter| format!("{}: {}", parameter.name, parameter.c_type.exported());
    let parameters = command.parameters.iter().map(declare).collect::<Vec<_>>().join(", ");
    let result = if command.result.is_void() { String::new() } else { format!(" -> {}", command.result.exported()) };
    let body = match target {
        Target::Alias(original) => {
            let arguments: String =
                command.parameters.iter().map(|parameter| format!("{} as _, ", parameter.name)).collect();
            format!("    {original}({arguments}){}\n", if command.result.is_void() { "" } else { " as _" })
        }
        Target::Method { name: method, arguments } => {
            method_call(name, command, method, &api.methods[method], arguments)
        }
    };
    format!(
        "#[unsafe(no_mangle)]\npub unsafe extern \"system\" fn {name}({parameters}){result} {{\n    realign_stack();\n{body}}}\n"
    )
}

fn method_call(name: &str, command: &Command, slot: &str, method: &Method, arguments: &[String]) -> String {
    let mut prologue: String = command.parameters.iter().filter_map(conversion).collect();
    let arguments = arguments.join(", ");
    let call = format!("(context.dispatch().{slot})(context, {})", arguments.replace('?', ".or_null_error()?"));
    let capture = if command.result.is_void() { "move " } else { "" };
    let entered =
        |statement: &str| format!("    enter({name:?}, &mut {capture}|context| {{ {statement}; Ok(()) }});\n");
    if let Some(quick) = &method.flags.quick {
        prologue += &first_try(command, quick, &arguments);
    }
    if method.result_type == VALUE_TYPE {
        let output = &command.parameters.last().expect("a query has an output").name;
        prologue + &entered(&format!("{call}?.write_to({output})"))
    } else if command.result.is_void() {
        prologue + &entered(&format!("{call}?"))
    } else {
        let fallback = method.flags.result_on_error.as_deref().unwrap_or("0 as _");
        let address = if command.result.is_const { ".as_ptr()" } else { "" };
        let assignment = entered(&format!("result = {call}?{address} as _"));
        format!("{prologue}    let mut result: {} = {fallback};\n{assignment}    result\n", command.result.exported())
    }
}

fn first_try(command: &Command, quick: &str, arguments: &str) -> String {
    // These become floats by a copy or a look-up, so the floating-point mode has no say.
    let is_exact =
        |parameter: &Parameter| ["GLfloat", "GLubyte", "GLboolean"].contains(&parameter.c_type.base.as_str());
    let computes = !command.parameters.last().is_none_or(is_exact);
    format!(
        "    let first_try = identity(#[inline(always)] move || Some(unguarded({computes})?.{quick}({arguments})));\n    \
         if let Some(true) = first_try() {{ return; }}\n"
    )
}

fn conversion(Parameter { name, c_type }: &Parameter) -> Option<String> {
    if c_type.pointer_depth > 0 {
        Some(format!("    let {name} = <{}>::new({name} as _);\n", c_type.argument()))
    } else {
        c_type.is_boolean().then(|| format!("    let {name} = {name} != 0;\n"))
    }
}
