//! Writes the constants of GLX and EGL.

use std::collections::BTreeMap;

use roxmltree::Document;

/// Every constant of a registry that fits C's `int`, or is that type's -1.
pub fn constants(xml: &[u8], prefix: &str) -> String {
    let text = std::str::from_utf8(xml).expect("the registry is UTF-8");
    let document = Document::parse(text).expect("the registry is well formed");
    let values: BTreeMap<_, _> = document
        .descendants()
        .filter(|node| node.has_tag_name("enum"))
        .filter_map(|node| Some((node.attribute("name")?, integer(node.attribute("value")?)?)))
        .filter(|(name, _)| name.starts_with(prefix))
        .collect();
    values.iter().map(|(name, value)| format!("pub const {name}: i32 = {value};\n")).collect()
}

fn integer(text: &str) -> Option<i32> {
    match text.strip_prefix("0x") {
        Some(hex) => u32::from_str_radix(hex, 16).ok().map(u32::cast_signed),
        None if text == "EGL_CAST(EGLint,-1)" => Some(-1),
        None => text.parse().ok(),
    }
}
