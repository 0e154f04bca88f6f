//! The capabilities that are flags in the `RenderState`.

use crate::gl::prelude::*;
use crate::render::limits::{CLIP_PLANES, LIGHTS};
use crate::render::{PolygonMode, RenderState};

/// Makes the reader, the writer and the list of names from one table. An indexed row stands for consecutive enums.
macro_rules! capabilities {
    (
        |$state:ident| { $($name:ident => $flag:expr,)+ }
        |$index:ident| { $($first:ident + $count:ident => $indexed_flag:expr,)+ }
    ) => {
        fn read($state: &RenderState, name: GLenum) -> Option<bool> {
            match name {
                $($name => Some($flag),)+
                _ => None$(.or_else(|| enum_index(name, $first, $count).map(|$index| $indexed_flag)))+,
            }
        }

        fn write($state: &mut RenderState, name: GLenum, enabled: bool) {
            match name {
                $($name => $flag = enabled,)+
                _ => {$(
                    if let Some($index) = enum_index(name, $first, $count) {
                        $indexed_flag = enabled;
                    }
                )+}
            }
        }

        fn names() -> impl Iterator<Item = GLenum> {
            [$($name),+].into_iter()$(.chain(($first..).take($count)))+
        }

        /// One bit for each of `names`.
        fn pack($state: &RenderState) -> u64 {
            let (mut bits, mut next) = (0, 1);
            let mut push = |flag| {
                bits |= if flag { next } else { 0 };
                next <<= 1;
            };
            $(push($flag);)+
            $((0..$count).for_each(|$index| push($indexed_flag));)+
            bits
        }
    };
}

capabilities! {
    |state| {
        GL_ALPHA_TEST => state.color.alpha_test,
        GL_BLEND => state.color.blend,
        GL_COLOR_LOGIC_OP => state.color.color_logic_op,
        GL_COLOR_MATERIAL => state.lighting.color_material.enabled,
        GL_COLOR_SUM => state.fog.color_sum,
        GL_CULL_FACE => state.polygon.cull,
        GL_DEPTH_CLAMP => state.transform.depth_clamp,
        GL_DEPTH_TEST => state.depth.test,
        GL_DITHER => state.color.dither,
        GL_FOG => state.fog.enabled,
        GL_INDEX_LOGIC_OP => state.color.index_logic_op,
        GL_LIGHTING => state.lighting.enabled,
        GL_LINE_SMOOTH => state.line.smooth,
        GL_LINE_STIPPLE => state.line.stipple,
        GL_MULTISAMPLE => state.multisample.enabled,
        GL_NORMALIZE => state.transform.normalize,
        GL_POINT_SMOOTH => state.point.smooth,
        GL_POINT_SPRITE => state.point.sprite,
        GL_POLYGON_OFFSET_FILL => state.polygon.offset_enabled[PolygonMode::Fill as usize],
        GL_POLYGON_OFFSET_LINE => state.polygon.offset_enabled[PolygonMode::Line as usize],
        GL_POLYGON_OFFSET_POINT => state.polygon.offset_enabled[PolygonMode::Point as usize],
        GL_POLYGON_SMOOTH => state.polygon.smooth,
        GL_POLYGON_STIPPLE => state.polygon.stipple,
        GL_RESCALE_NORMAL => state.transform.rescale_normal,
        GL_SAMPLE_ALPHA_TO_COVERAGE => state.multisample.alpha_to_coverage,
        GL_SAMPLE_ALPHA_TO_ONE => state.multisample.alpha_to_one,
        GL_SAMPLE_COVERAGE => state.multisample.sample_coverage,
        GL_SCISSOR_TEST => state.scissor.enabled,
        GL_STENCIL_TEST => state.stencil.test,
        GL_STENCIL_TEST_TWO_SIDE_EXT => state.stencil.two_side,
        GL_VERTEX_PROGRAM_POINT_SIZE => state.point.program_size,
        GL_VERTEX_PROGRAM_TWO_SIDE => state.lighting.program_two_sided,
    }
    |index| {
        GL_LIGHT0 + LIGHTS => state.lighting.lights[index].enabled,
        GL_CLIP_PLANE0 + CLIP_PLANES => state.transform.clip_planes[index].enabled,
    }
}

pub const TOPIC: Topic = Topic {
    is_enabled: |context, name| read(&context.state, name),
    set_enabled: |context, name, enabled| {
        set(context, name, enabled);
        Ok(())
    },
    save: |context, mask| save_group(mask & GL_ENABLE_BIT, || pack(&context.state), unpack),
    ..Topic::EMPTY
};

fn set(context: &mut Context, name: GLenum, enabled: bool) {
    if name == GL_COLOR_MATERIAL {
        context.track_color_material();
    }
    write(&mut context.state, name, enabled);
}

fn unpack(context: &mut Context, bits: u64) {
    let mut changed = bits ^ pack(&context.state);
    while changed != 0 {
        let bit = changed.trailing_zeros();
        changed &= changed - 1;
        if let Some(name) = names().nth(bit as usize) {
            set(context, name, bits >> bit & 1 != 0);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_capability_has_a_flag_and_a_bit_of_its_own() {
        let mut state = RenderState::default();
        names().for_each(|name| write(&mut state, name, false));
        for (bit, name) in names().enumerate() {
            write(&mut state, name, true);
            assert_eq!(Some(pack(&state)), 1_u64.checked_shl(bit as u32), "{}", EnumName(name));
            write(&mut state, name, false);
        }
    }
}
