//! The hint group.

use crate::gl::prelude::*;

const TARGETS: [GLenum; 8] = [
    GL_PERSPECTIVE_CORRECTION_HINT,
    GL_POINT_SMOOTH_HINT,
    GL_LINE_SMOOTH_HINT,
    GL_POLYGON_SMOOTH_HINT,
    GL_FOG_HINT,
    GL_GENERATE_MIPMAP_HINT,
    GL_TEXTURE_COMPRESSION_HINT,
    GL_FRAGMENT_SHADER_DERIVATIVE_HINT,
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Hint {
    #[default]
    DontCare,
    Fastest,
    Nicest,
}

enum_map!(Hint { GL_DONT_CARE => DontCare, GL_FASTEST => Fastest, GL_NICEST => Nicest });

pub type Hints = [Hint; TARGETS.len()];

pub const TOPIC: Topic = Topic {
    state: |context, name| Ok(context.hint_of(name).map(Value::from)),
    save: |context, mask| {
        save_group(mask & GL_HINT_BIT, || context.fixed.hints, |context, saved| context.fixed.hints = saved)
    },
    ..Topic::EMPTY
};

fn index_of(target: GLenum) -> Option<usize> {
    TARGETS.iter().position(|&known| known == target)
}

impl Context {
    pub fn hint(&mut self, target: GLenum, mode: GLenum) -> Result<()> {
        let index = index_of(target).ok_or_else(|| Error::bad_enum("target", target))?;
        self.fixed.hints[index] = Hint::parse("mode", mode)?;
        Ok(())
    }

    pub fn hint_of(&self, target: GLenum) -> Option<Hint> {
        index_of(target).map(|index| self.fixed.hints[index])
    }
}
