//! Writes the constants, their names, and the extension list.

use std::collections::{BTreeMap, BTreeSet};

use crate::description::Api;
use crate::registry::Registry;

/// The constants of every GL version and of our extensions. Where two share a value, the usual name is first.
fn known<'a>(registry: &'a Registry, api: &'a Api) -> impl Iterator<Item = (&'a str, u64)> {
    let versions = registry.features.keys().filter(|name| name.starts_with("GL_VERSION_"));
    let features = versions.chain(&api.extensions).filter_map(|name| registry.features.get(name));
    features.flat_map(|feature| &feature.enums).filter_map(|name| Some((name.as_str(), *registry.enums.get(name)?)))
}

pub fn constants(registry: &Registry, api: &Api) -> String {
    let definition = |(name, value): (&str, u64)| {
        let rust_type = if u32::try_from(value).is_ok() { "u32" } else { "u64" };
        format!("pub const {name}: {rust_type} = {value:#06x};\n")
    };
    known(registry, api).collect::<BTreeSet<_>>().into_iter().map(definition).collect()
}

pub fn enum_names(registry: &Registry, api: &Api) -> String {
    let mut names = BTreeMap::new();
    // Small values have too many meanings to be named.
    for (name, value) in
        known(registry, api).filter(|(name, value)| (0x100..0x2_0000).contains(value) && !name.ends_with("_BIT"))
    {
        names.entry(value).or_insert(name);
    }
    let values: Vec<_> = names.keys().collect();
    let names = names.values().copied().collect::<Vec<_>>().join(" ");
    format!("static VALUES: &[u32] = &{values:?};\nstatic NAMES: &str = {names:?};\n")
}

pub fn extensions(api: &Api) -> String {
    format!("{:?}", api.extensions)
}
