//! The version and extensions that a shader asks for.

use std::fmt::Display;

use super::log::Log;
use super::source::Offset;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Version {
    #[default]
    V110 = 110,
    V120 = 120,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extension {
    DrawBuffers,
    TextureRectangle,
    ShaderTextureLod,
}

impl Extension {
    pub const ALL: [Extension; 3] = [Self::DrawBuffers, Self::TextureRectangle, Self::ShaderTextureLod];

    pub fn name(self) -> &'static str {
        match self {
            Self::DrawBuffers => "GL_ARB_draw_buffers",
            Self::TextureRectangle => "GL_ARB_texture_rectangle",
            Self::ShaderTextureLod => "GL_ARB_shader_texture_lod",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Behavior {
    Enable,
    Warn,
    Disable,
}

#[derive(Clone, Copy, Debug)]
pub struct Language {
    pub version: Version,
    /// Where `#pragma STDGL invariant(all)` stands.
    pub all_invariant: Option<Offset>,
    behaviors: [Behavior; Extension::ALL.len()],
}

impl Default for Language {
    fn default() -> Self {
        // The two extensions that are older than `#extension` need no directive.
        let behaviors = Extension::ALL.map(|extension| match extension {
            Extension::DrawBuffers | Extension::TextureRectangle => Behavior::Enable,
            Extension::ShaderTextureLod => Behavior::Disable,
        });
        Language { version: Version::default(), all_invariant: None, behaviors }
    }
}

impl Language {
    pub fn set_behavior(&mut self, extension: Extension, behavior: Behavior) {
        self.behaviors[extension as usize] = behavior;
    }

    /// Reports the use of `feature` in a 1.10 shader.
    pub fn need_120(&self, at: Offset, feature: impl Display, log: &mut Log) {
        if self.version == Version::V110 {
            log.lax(at, format_args!("{feature} needs `#version 120`"));
        }
    }

    /// Reports the use of `feature` in a shader that did not enable `extension`.
    pub fn need_extension(&self, extension: Extension, at: Offset, feature: impl Display, log: &mut Log) {
        let name = extension.name();
        match self.behaviors[extension as usize] {
            Behavior::Enable => {}
            Behavior::Warn => log.warn(at, format_args!("{feature} comes from {name}")),
            Behavior::Disable => log.lax(at, format_args!("{feature} needs `#extension {name} : enable`")),
        }
    }
}
