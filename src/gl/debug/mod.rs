//! KHR_debug. Messages are always delivered at once, on the thread that caused them.

mod label;
mod volume;

use std::collections::VecDeque;
use std::sync::Arc;

use volume::{Identity, Kind, Pattern, Severity, Source, Volume};

use super::prelude::*;

/// With the terminator.
const MAX_MESSAGE_LENGTH: usize = 4096;
const MAX_LOGGED_MESSAGES: usize = 256;
/// With the default group.
const MAX_GROUP_DEPTH: usize = 64;

pub struct DebugState {
    output: bool,
    synchronous: bool,
    pub callback: DebugCallback,
    log: VecDeque<Message>,
    volume: Arc<Volume>,
    groups: Vec<Group>,
}

#[derive(Clone)]
struct Message {
    identity: Identity,
    severity: Severity,
    text: Vec<u8>,
}

struct Group {
    opening: Message,
    outer_volume: Arc<Volume>,
}

impl DebugState {
    pub fn new(is_debug_context: bool) -> Self {
        let (callback, log, volume, groups) = Default::default();
        Self { output: is_debug_context, synchronous: false, callback, log, volume, groups }
    }

    fn emit(&mut self, identity: Identity, severity: Severity, text: &[u8]) {
        if !self.output || !self.volume.allows(identity, severity) {
            return;
        }
        let text = &text[..text.len().min(MAX_MESSAGE_LENGTH - 1)];
        if self.callback.function_address() != 0 {
            self.callback.call(identity.source.to_gl(), identity.kind.to_gl(), identity.id, severity.to_gl(), text);
        } else if self.log.len() < MAX_LOGGED_MESSAGES {
            self.log.push_back(Message { identity, severity, text: text.to_vec() });
        }
    }
}

pub const TOPIC: Topic = Topic {
    state: state_table!(|Context { debug, .. }| {
        GL_DEBUG_LOGGED_MESSAGES => debug.log.len(),
        GL_DEBUG_NEXT_LOGGED_MESSAGE_LENGTH => debug.log.front().map_or(0, |message| message.text.len() + 1),
        GL_DEBUG_GROUP_STACK_DEPTH => debug.groups.len() + 1,
        GL_MAX_DEBUG_MESSAGE_LENGTH => MAX_MESSAGE_LENGTH,
        GL_MAX_DEBUG_LOGGED_MESSAGES => MAX_LOGGED_MESSAGES,
        GL_MAX_DEBUG_GROUP_STACK_DEPTH => MAX_GROUP_DEPTH,
        GL_MAX_LABEL_LENGTH => label::MAX_LABEL_LENGTH,
    }),
    is_enabled: |Context { debug, .. }, name| match name {
        GL_DEBUG_OUTPUT => Some(debug.output),
        GL_DEBUG_OUTPUT_SYNCHRONOUS => Some(debug.synchronous),
        _ => None,
    },
    set_enabled: |Context { debug, .. }, name, enabled| {
        *(if name == GL_DEBUG_OUTPUT { &mut debug.output } else { &mut debug.synchronous }) = enabled;
        Ok(())
    },
    ..Topic::EMPTY
};

/// Reads a string that must be shorter than `limit`.
fn limited_string<'a>(string: ClientPtr, length: GLsizei, limit: usize) -> Result<&'a [u8]> {
    let too_long = || invalid_value!("the string must be shorter than {limit} bytes");
    if usize::try_from(length).is_ok_and(|length| length >= limit) {
        return Err(too_long());
    }
    let text = string.string(length).ok_or_else(|| invalid_value!("the string cannot be NULL"))?;
    if text.len() < limit { Ok(text) } else { Err(too_long()) }
}

fn external_source(source: GLenum) -> Result<Source> {
    let is_external = |source: &Source| matches!(source, Source::Application | Source::ThirdParty);
    Source::from_gl(source).filter(is_external).ok_or_else(|| Error::bad_enum("source", source))
}

fn parse_or_any<T: EnumMap>(argument: &str, value: GLenum) -> Result<Option<T>> {
    (value != GL_DONT_CARE).then(|| T::parse(argument, value)).transpose()
}

impl Context {
    /// The message's ID is the error's code.
    pub fn debug_report_error(&mut self, command: &str, error: &Error) {
        if self.debug.output {
            let identity = Identity { source: Source::Api, kind: Kind::Error, id: error.code() };
            self.debug.emit(identity, Severity::High, format!("{command}: {error}").as_bytes());
        }
    }

    /// Passes on the log of a compilation or link, unless it is empty. The message's ID is the object's name.
    pub fn debug_report_compiler_log(&mut self, name: GLuint, has_failed: bool, log: &str) {
        let (kind, severity) = if has_failed { (Kind::Error, Severity::High) } else { (Kind::Other, Severity::Medium) };
        if !log.is_empty() {
            self.debug.emit(Identity { source: Source::ShaderCompiler, kind, id: name }, severity, log.as_bytes());
        }
    }

    pub fn debug_message_callback(&mut self, callback: DebugCallback) -> Result<()> {
        self.debug.callback = callback;
        Ok(())
    }

    pub fn debug_message_control(
        &mut self,
        source: GLenum,
        kind: GLenum,
        severity: GLenum,
        count: GLsizei,
        ids: ClientPtr<GLuint>,
        enabled: bool,
    ) -> Result<()> {
        let (source, kind) = (parse_or_any("source", source)?, parse_or_any("type", kind)?);
        let pattern = Pattern { source, kind, severity: parse_or_any("severity", severity)? };
        match (non_negative("count", count)?, pattern) {
            (0, _) => Arc::make_mut(&mut self.debug.volume).set_all(pattern, enabled),
            (count, Pattern { source: Some(source), kind: Some(kind), severity: None }) => {
                let ids = ids.read(count).ok_or_else(|| invalid_value!("ids cannot be NULL"))?;
                let volume = Arc::make_mut(&mut self.debug.volume);
                ids.iter().for_each(|&id| volume.set_one(Identity { source, kind, id }, enabled));
            }
            _ => return Err(invalid_operation!("a list of IDs needs a source and a type, and no severity")),
        }
        Ok(())
    }

    pub fn debug_message_insert(
        &mut self,
        source: GLenum,
        kind: GLenum,
        id: GLuint,
        severity: GLenum,
        length: GLsizei,
        text: ClientPtr,
    ) -> Result<()> {
        let identity = Identity { source: external_source(source)?, kind: Kind::parse("type", kind)?, id };
        let severity = Severity::parse("severity", severity)?;
        self.debug.emit(identity, severity, limited_string(text, length, MAX_MESSAGE_LENGTH)?);
        Ok(())
    }

    #[expect(clippy::too_many_arguments, reason = "the command has as many")]
    pub fn get_debug_message_log(
        &mut self,
        count: GLuint,
        capacity: GLsizei,
        sources: ClientPtrMut<GLenum>,
        kinds: ClientPtrMut<GLenum>,
        ids: ClientPtrMut<GLuint>,
        severities: ClientPtrMut<GLenum>,
        lengths: ClientPtrMut<GLsizei>,
        texts: ClientPtrMut,
    ) -> Result<GLuint> {
        let capacity = if texts.is_null() { usize::MAX } else { non_negative("bufSize", capacity)? };
        let (mut fetched, mut all_texts) = (0, Vec::new());
        for Message { identity, severity, text } in self.debug.log.iter().take(count as usize) {
            if all_texts.len() + text.len() >= capacity {
                break;
            }
            all_texts.extend(text.iter().chain(&[0]));
            sources.write_at(fetched, identity.source.to_gl());
            kinds.write_at(fetched, identity.kind.to_gl());
            ids.write_at(fetched, identity.id);
            severities.write_at(fetched, severity.to_gl());
            lengths.write_at(fetched, text.len() as GLsizei + 1);
            fetched += 1;
        }
        texts.write(&all_texts);
        self.debug.log.drain(..fetched);
        Ok(fetched as GLuint)
    }

    pub fn push_debug_group(&mut self, source: GLenum, id: GLuint, length: GLsizei, text: ClientPtr) -> Result<()> {
        let identity = Identity { source: external_source(source)?, kind: Kind::PushGroup, id };
        let text = limited_string(text, length, MAX_MESSAGE_LENGTH)?.to_vec();
        let debug = &mut self.debug;
        if debug.groups.len() + 1 == MAX_GROUP_DEPTH {
            return Err(Error::new(
                GL_STACK_OVERFLOW,
                format_args!("debug groups nest at most {MAX_GROUP_DEPTH} deep"),
            ));
        }
        let opening = Message { identity, severity: Severity::Notification, text };
        debug.emit(identity, opening.severity, &opening.text);
        debug.groups.push(Group { opening, outer_volume: Arc::clone(&debug.volume) });
        Ok(())
    }

    pub fn pop_debug_group(&mut self) -> Result<()> {
        let underflow = || Error::new(GL_STACK_UNDERFLOW, format_args!("no debug group is open"));
        let Group { opening, outer_volume } = self.debug.groups.pop().ok_or_else(underflow)?;
        self.debug.volume = outer_volume;
        self.debug.emit(Identity { kind: Kind::PopGroup, ..opening.identity }, opening.severity, &opening.text);
        Ok(())
    }
}
