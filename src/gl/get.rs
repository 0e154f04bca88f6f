//! `glGet*` and the capabilities, which ask each topic in turn.

use super::prelude::*;
use super::topic::TOPICS;

impl Context {
    pub fn get(&mut self, name: GLenum) -> Result<Value> {
        for topic in TOPICS {
            if let Some(value) = (topic.state)(self, name)? {
                return Ok(value);
            }
        }
        self.capability(name).map(|(_, enabled)| enabled.into()).ok_or_else(|| Error::bad_enum("pname", name))
    }

    pub fn is_enabled(&mut self, capability: GLenum) -> Result<bool> {
        self.capability(capability).map(|(_, enabled)| enabled).ok_or_else(|| Error::bad_enum("cap", capability))
    }

    pub fn enable(&mut self, capability: GLenum) -> Result<()> {
        self.set_capability(capability, true)
    }

    pub fn disable(&mut self, capability: GLenum) -> Result<()> {
        self.set_capability(capability, false)
    }

    fn set_capability(&mut self, capability: GLenum, enabled: bool) -> Result<()> {
        let (topic, was_enabled) = self.capability(capability).ok_or_else(|| Error::bad_enum("cap", capability))?;
        if enabled == was_enabled {
            return Ok(());
        }
        self.flush_vertices();
        (topic.set_enabled)(self, capability, enabled)
    }

    /// The topic that owns a capability, and whether it is enabled.
    fn capability(&self, capability: GLenum) -> Option<(&'static Topic, bool)> {
        TOPICS.iter().find_map(|topic| Some((topic, (topic.is_enabled)(self, capability)?)))
    }
}
