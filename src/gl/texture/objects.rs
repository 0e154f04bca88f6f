//! Texture objects and their names.

use std::ops::Deref;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use parking_lot::{MappedMutexGuard, Mutex, MutexGuard};

use crate::gl::prelude::*;
use crate::render::{Renderer, SampledTexture, TextureKind};
use crate::texture::{Environment, Texture};

pub struct TextureObject {
    /// Zero for a context's default texture.
    pub name: GLuint,
    pub kind: TextureKind,
    contents: Mutex<Contents>,
}

struct Contents {
    texture: Texture,
    /// What `Texture::freeze` gave, until the texture changes.
    frozen: Option<Option<Arc<SampledTexture>>>,
}

impl TextureObject {
    pub(super) fn new(name: GLuint, kind: TextureKind) -> Arc<Self> {
        Arc::new(Self { name, kind, contents: Mutex::new(Contents { texture: Texture::new(kind), frozen: None }) })
    }

    pub fn lock(&self) -> impl Deref<Target = Texture> {
        MutexGuard::map(self.contents.lock(), |contents| &mut contents.texture)
    }

    /// Locks the texture for a change, which every context of the share group will notice.
    pub fn edit(&self, group: &SharedTextures) -> MappedMutexGuard<'_, Texture> {
        let mut contents = self.contents.lock();
        contents.frozen = None;
        group.version.fetch_add(1, Ordering::Release);
        MutexGuard::map(contents, |contents| &mut contents.texture)
    }

    pub(super) fn sampled(
        &self,
        environment: Environment,
        renderer: &mut Renderer,
    ) -> Result<Option<Arc<SampledTexture>>> {
        let mut contents = self.contents.lock();
        if let Some(frozen) = &contents.frozen {
            return Ok(frozen.clone());
        }
        let frozen = contents.texture.freeze(environment, renderer)?;
        // A paletted texture also depends on the shared palette, which is the context's.
        contents.frozen = (!contents.texture.is_paletted()).then(|| frozen.clone());
        Ok(frozen)
    }
}

/// The textures of a share group.
#[derive(Default)]
pub struct SharedTextures {
    pub names: Mutex<NameTable<Arc<TextureObject>>>,
    version: AtomicU64,
}

impl SharedTextures {
    pub fn get(&self, name: GLuint) -> Option<Arc<TextureObject>> {
        self.names.lock().get(name).cloned()
    }

    /// Changes whenever one of the textures does. Any of their images may then have been replaced.
    #[inline]
    pub fn version(&self) -> u64 {
        self.version.load(Ordering::Acquire)
    }

    pub(super) fn get_or_create(&self, name: GLuint, kind: TextureKind) -> Arc<TextureObject> {
        self.names.lock().get_or_create(name, || TextureObject::new(name, kind)).clone()
    }
}

fn read_names<'a>(count: GLsizei, names: ClientPtr<GLuint>) -> Result<std::borrow::Cow<'a, [GLuint]>> {
    Ok(names.read(non_negative("n", count)?).unwrap_or_default())
}

impl Context {
    pub fn gen_textures(&mut self, count: GLsizei, names: ClientPtrMut<GLuint>) -> Result<()> {
        self.shared.textures.names.lock().generate(count, names)
    }

    pub fn delete_textures(&mut self, count: GLsizei, names: ClientPtr<GLuint>) -> Result<()> {
        for &name in read_names(count, names)?.iter() {
            let Some(object) = self.shared.textures.names.lock().remove(name) else { continue };
            self.textures.unbind(&object);
            self.detach(&object);
        }
        Ok(())
    }

    pub fn is_texture(&mut self, name: GLuint) -> Result<bool> {
        Ok(self.shared.textures.get(name).is_some())
    }

    /// Every texture is resident, so the array of answers is never written.
    pub fn are_textures_resident(&mut self, count: GLsizei, names: ClientPtr<GLuint>) -> Result<bool> {
        match read_names(count, names)?.iter().find(|&&name| self.shared.textures.get(name).is_none()) {
            Some(name) => Err(invalid_value!("{name} is not a texture")),
            None => Ok(true),
        }
    }

    pub fn prioritize_textures(&mut self, count: GLsizei, names: &[GLuint], priorities: &[f32]) -> Result<()> {
        non_negative("n", count)?;
        for (&name, priority) in names.iter().zip(priorities) {
            if let Some(object) = self.shared.textures.get(name) {
                object.edit(&self.shared.textures).parameters.priority = priority.clamp(0.0, 1.0);
            }
        }
        Ok(())
    }
}
