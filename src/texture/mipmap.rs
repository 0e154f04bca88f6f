//! Derives a texture's smaller levels from its base level.

use super::reduce::{Reduction, reduce};
use super::{Description, Element, Level, Slot, Texture};
use crate::image::OutOfMemory;
use crate::pixel::{Offset, Operations, PixelBuffer, Pixels, Transferred};
use crate::render::{Renderer, TextureKind};

impl Texture {
    /// Follows every change of a level's texels.
    pub fn level_changed(&mut self, slot: Slot, renderer: &mut Renderer) -> Result<(), OutOfMemory> {
        match self.parameters.generate_mipmap && slot.level == self.parameters.base_level as usize {
            true => self.generate_mipmap(slot.face, renderer),
            false => Ok(()),
        }
    }

    /// Does nothing if the face has no base level.
    pub fn generate_mipmap(&mut self, face: usize, renderer: &mut Renderer) -> Result<(), OutOfMemory> {
        let Some(base) = self.base(face) else { return Ok(()) };
        let levels = self.mipmap_levels(base);
        // Compressed levels derive from exact texels, or each would add its error to the next.
        let mut exact: Option<PixelBuffer> = None;
        for level in levels.start() + 1..=(*levels.end()).min(self.kind.max_levels() - 1) {
            let slot = Slot { face, level };
            let Some(larger) = self.level(Slot { face, level: level - 1 }) else { break };
            renderer.settle(&larger.image);
            let mut smaller = Level::undefined(larger.description.halved(self.kind), self.level(slot), renderer)?;
            let image = larger.image.read();
            let source = exact.as_ref().map(PixelBuffer::view).or(larger.indices()).unwrap_or(image.view());
            exact = derive(self.kind, &larger.description, source, &mut smaller)?;
            drop(image);
            self.set_level(slot, smaller);
        }
        Ok(())
    }
}

/// Fills `smaller`. If it keeps its texels in another form than its image's, they are returned too.
fn derive(
    kind: TextureKind,
    larger: &Description,
    source: Pixels,
    smaller: &mut Level,
) -> Result<Option<PixelBuffer>, OutOfMemory> {
    let storage = smaller.storage();
    let reduction =
        Reduction { borders: larger.borders(kind), srgb: storage.is_srgb(), precision: storage.encoding().precision };
    if !storage.is_paletted() && !matches!(storage.element(), Some(Element::Compressed(_))) {
        reduce(source, smaller.image.write().view_mut(), &reduction);
        return Ok(None);
    }
    let size = smaller.description.size;
    let mut texels = PixelBuffer::zeroed(source.grid.layout, size)?;
    reduce(source, texels.view_mut(), &reduction);
    smaller.store(&Transferred::new(texels.view(), Operations::default()), Offset::ZERO)?;
    Ok(Some(texels))
}
