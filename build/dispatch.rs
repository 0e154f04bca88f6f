//! Writes the dispatch tables, one for each mode of a context.

use crate::description::{Api, Listing, Method};

pub fn tables(api: &Api) -> String {
    let slot = |(name, method): (&String, &Method)| {
        format!(
            "    pub {name}: fn(&mut Context, {}) -> Result<{}>,\n",
            method.argument_types.join(", "),
            method.result_type
        )
    };
    let table = |table: &str, entry: fn(&str, &Method) -> String| {
        let entries: String =
            api.methods.iter().map(|(name, method)| format!("    {name}: {},\n", entry(name, method))).collect();
        format!("static {table}: Table = Table {{\n{entries}}};\n")
    };
    [
        format!("pub struct Table {{\n{}}}\n", api.methods.iter().map(slot).collect::<String>()),
        table("IDLE", idle),
        table("BATCHING", batching),
        table("PRIMITIVE", primitive),
        table("COMPILING", compiling),
    ]
    .concat()
}

fn argument_names(method: &Method) -> String {
    (0..method.argument_types.len()).map(|index| format!(", a{index}")).collect()
}

fn idle(name: &str, _: &Method) -> String {
    format!("Context::{name}")
}

fn batching(name: &str, method: &Method) -> String {
    if method.flags.keeps_batch {
        return idle(name, method);
    }
    let arguments = argument_names(method);
    format!("|c{arguments}| {{ c.flush_vertices(); (IDLE.{name})(c{arguments}) }}")
}

fn primitive(_: &str, method: &Method) -> String {
    match &method.flags.inside_primitive {
        Some(name) => idle(name, method),
        None => format!("|_{}| Err(not_allowed_in_primitive())", ", _".repeat(method.argument_types.len())),
    }
}

fn compiling(name: &str, method: &Method) -> String {
    let arguments = argument_names(method);
    match &method.flags.listing {
        Listing::Executed => format!("|c{arguments}| (c.execution().{name})(c{arguments})"),
        Listing::SavedBy(saver) => idle(saver, method),
        Listing::Recorded => {
            let (mut copies, mut replayed) = (String::new(), String::new());
            for (index, rust_type) in method.argument_types.iter().enumerate() {
                if rust_type.starts_with('&') {
                    copies += &format!("let a{index} = a{index}.to_owned(); ");
                    replayed += &format!(", &a{index}");
                } else {
                    replayed += &format!(", a{index}");
                }
            }
            let family = &method.family;
            format!(
                "|c{arguments}| {{ {copies}c.record_boxed({family:?}, Box::new(move |c| (c.execution().{name})(c{replayed}))) }}"
            )
        }
    }
}
