//! Packs the varyings that the fragment stage reads, scalar by scalar.

use rustc_hash::FxHashMap;

use super::Module;
use crate::shader::glsl::StageKind;
use crate::shader::glsl::limits::MAX_VARYING_FLOATS;
use crate::shader::glsl::log::{Log, Result, bail};
use crate::shader::glsl::tree::{Binding, Storage, VariableId};
use crate::shader::{Input, Output, Varying};

fn varyings(module: &Module) -> impl Iterator<Item = VariableId> {
    module.tree.globals.iter().copied().filter(|&id| matches!(module.tree[id].storage, Storage::Varying))
}

/// A varying that stays unbound is an ordinary variable, which starts at zero.
pub fn connect(modules: &mut [Module], log: &mut Log) -> Result<()> {
    let (vertex, fragment) = match modules {
        [vertex, fragment] => (vertex, fragment),
        [fragment] if fragment.stage == StageKind::Fragment => {
            for id in varyings(fragment).filter(|id| fragment.is_active[id.0]) {
                log.warn(
                    None,
                    format_args!("varying `{}` reads as zero without a vertex shader", fragment.tree[id].name),
                );
            }
            return Ok(());
        }
        _ => return Ok(()),
    };
    let written = varyings(vertex).filter(|&id| vertex.tree[id].is_assigned);
    let written: FxHashMap<_, _> = written.map(|id| (vertex.tree[id].name.clone(), id)).collect();
    let read: Vec<VariableId> = varyings(fragment).filter(|id| fragment.is_active[id.0]).collect();
    let mut used = 0;
    for id in read {
        let input = &mut fragment.tree[id];
        let Some(&output) = written.get(&input.name) else {
            log.lax(
                None,
                format_args!(
                    "the fragment shader reads varying `{}`, which the vertex shader does not write",
                    input.name
                ),
            );
            continue;
        };
        let scalars = used..used + input.ty.size();
        used = scalars.end;
        if used > MAX_VARYING_FLOATS {
            bail!(None, "the varyings have more than the limit of {MAX_VARYING_FLOATS} floats");
        }
        let places = scalars.map(|scalar| (Varying::User((scalar / 4) as u16), (scalar % 4) as u8));
        let as_input = if input.is_centroid { Input::CentroidVarying } else { Input::Varying };
        let inputs = places.clone().map(|(varying, component)| as_input(varying, component));
        let outputs = places.map(|(varying, component)| Output::Varying(varying, component));
        input.storage = Storage::Bound(Binding::Inputs(inputs.collect()));
        vertex.tree[output].storage = Storage::Bound(Binding::Outputs(outputs.collect()));
    }
    Ok(())
}
