//! What identifies a debug message, and which messages are enabled.

use rustc_hash::FxHashMap;

use crate::gl::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Source {
    Api,
    WindowSystem,
    ShaderCompiler,
    ThirdParty,
    Application,
    Other,
}

enum_map!(Source {
    GL_DEBUG_SOURCE_API => Api,
    GL_DEBUG_SOURCE_WINDOW_SYSTEM => WindowSystem,
    GL_DEBUG_SOURCE_SHADER_COMPILER => ShaderCompiler,
    GL_DEBUG_SOURCE_THIRD_PARTY => ThirdParty,
    GL_DEBUG_SOURCE_APPLICATION => Application,
    GL_DEBUG_SOURCE_OTHER => Other,
});

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Error,
    Deprecated,
    Undefined,
    Portability,
    Performance,
    Marker,
    PushGroup,
    PopGroup,
    Other,
}

enum_map!(Kind {
    GL_DEBUG_TYPE_ERROR => Error,
    GL_DEBUG_TYPE_DEPRECATED_BEHAVIOR => Deprecated,
    GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR => Undefined,
    GL_DEBUG_TYPE_PORTABILITY => Portability,
    GL_DEBUG_TYPE_PERFORMANCE => Performance,
    GL_DEBUG_TYPE_MARKER => Marker,
    GL_DEBUG_TYPE_PUSH_GROUP => PushGroup,
    GL_DEBUG_TYPE_POP_GROUP => PopGroup,
    GL_DEBUG_TYPE_OTHER => Other,
});

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    High,
    Medium,
    Low,
    Notification,
}

enum_map!(Severity {
    GL_DEBUG_SEVERITY_HIGH => High,
    GL_DEBUG_SEVERITY_MEDIUM => Medium,
    GL_DEBUG_SEVERITY_LOW => Low,
    GL_DEBUG_SEVERITY_NOTIFICATION => Notification,
});

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Identity {
    pub source: Source,
    pub kind: Kind,
    pub id: GLuint,
}

/// The messages that `glDebugMessageControl` names without listing them. `None` stands for all.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pattern {
    pub source: Option<Source>,
    pub kind: Option<Kind>,
    pub severity: Option<Severity>,
}

/// Whether a message is enabled, by `Severity`.
type Switches = [bool; Severity::Notification as usize + 1];

#[derive(Clone)]
pub struct Volume {
    /// By `Source` and `Kind`, for the messages that were never listed.
    unlisted: [[Switches; Kind::Other as usize + 1]; Source::Other as usize + 1],
    listed: FxHashMap<Identity, Switches>,
}

impl Default for Volume {
    fn default() -> Self {
        let switches = std::array::from_fn(|severity| severity != Severity::Low as usize);
        Self { unlisted: [[switches; _]; _], listed: FxHashMap::default() }
    }
}

impl Volume {
    pub fn allows(&self, message: Identity, severity: Severity) -> bool {
        let unlisted = &self.unlisted[message.source as usize][message.kind as usize];
        self.listed.get(&message).unwrap_or(unlisted)[severity as usize]
    }

    pub fn set_one(&mut self, message: Identity, enabled: bool) {
        self.listed.insert(message, [enabled; _]);
    }

    pub fn set_all(&mut self, pattern: Pattern, enabled: bool) {
        let set = |source: usize, kind: usize, switches: &mut Switches| {
            if pattern.source.is_none_or(|wanted| wanted as usize == source)
                && pattern.kind.is_none_or(|wanted| wanted as usize == kind)
            {
                match pattern.severity {
                    Some(severity) => switches[severity as usize] = enabled,
                    None => switches.fill(enabled),
                }
            }
        };
        for (source, kinds) in self.unlisted.iter_mut().enumerate() {
            kinds.iter_mut().enumerate().for_each(|(kind, switches)| set(source, kind, switches));
        }
        for (message, switches) in &mut self.listed {
            set(message.source as usize, message.kind as usize, switches);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MARKER: Identity = Identity { source: Source::Application, kind: Kind::Marker, id: 7 };

    #[test]
    fn the_last_command_that_names_a_message_decides() {
        let mut volume = Volume::default();
        assert!(volume.allows(MARKER, Severity::High) && !volume.allows(MARKER, Severity::Low));
        volume.set_one(MARKER, false);
        assert!(!volume.allows(MARKER, Severity::High) && volume.allows(Identity { id: 8, ..MARKER }, Severity::High));
        volume.set_all(Pattern { source: Some(Source::Api), ..Pattern::default() }, true);
        assert!(!volume.allows(MARKER, Severity::High));
        volume.set_all(Pattern { severity: Some(Severity::High), ..Pattern::default() }, true);
        assert!(volume.allows(MARKER, Severity::High) && !volume.allows(MARKER, Severity::Medium));
    }
}
