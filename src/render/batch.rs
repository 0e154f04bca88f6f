//! Recorded drawing for one target. Once it is queued, nothing in it changes.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::state::{SampledTexture, Target};
use crate::geometry::{Command, Stream};
use crate::image::{Access, QueuedImage, SharedImage};
use crate::raster::{Clear, Rectangle, Setup, Shading};

/// The elements of a geometry job: enough to be worth a thread, and few enough to stay in its cache.
const JOB_ELEMENTS: usize = 3072;

/// An image that kernels read.
pub(super) struct SourceImage {
    pub image: QueuedImage,
    pub bordered_axes: usize,
}

/// Commands that one thread takes through the geometry stages.
#[derive(Clone, Copy)]
pub(super) struct Job {
    pub first_command: usize,
    elements: usize,
    /// About what its bin will take.
    pub bytes: usize,
}

#[derive(Default)]
pub(super) struct Batch {
    pub target: Target,
    pub target_images: Vec<QueuedImage>,
    pub sources: Vec<SourceImage>,
    /// By address: the first of each texture's sources. Holding the texture keeps its address its own.
    textures: FxHashMap<usize, (Arc<SampledTexture>, u32)>,
    /// Uniform blocks, and the records of rectangles.
    pub words: Vec<u32>,
    pub bitmaps: Vec<u8>,
    pub shadings: Vec<Shading>,
    pub setups: Vec<Setup>,
    pub rectangles: Vec<Rectangle>,
    pub clears: Vec<Clear>,
    pub stream: Stream,
    pub commands: Vec<Command>,
    pub jobs: Vec<Job>,
    /// Bins to come, and images that nothing else holds.
    pub other_bytes: usize,
}

impl Batch {
    /// Lets go of all that it holds, but keeps its memory.
    pub fn clear(&mut self) {
        self.target = Target::default();
        self.target_images.clear();
        self.sources.clear();
        self.textures.clear();
        self.words.clear();
        self.bitmaps.clear();
        self.shadings.clear();
        self.setups.clear();
        self.rectangles.clear();
        self.clears.clear();
        self.stream.clear();
        self.commands.clear();
        self.jobs.clear();
        self.other_bytes = 0;
    }

    /// About the memory that it holds, and needs to run.
    pub fn bytes(&self) -> usize {
        self.other_bytes
            + self.stream.copied_bytes()
            + self.bitmaps.len()
            + size_of_val(&self.words[..])
            + size_of_val(&self.setups[..])
    }

    /// The batch is empty.
    pub fn set_target(&mut self, target: &Target) {
        self.target.clone_from(target);
        let attachments =
            target.colors.iter().map(|color| &color.attachment).chain(&target.depth).chain(&target.stencil);
        self.target_images.extend(attachments.map(|attachment| attachment.image.queue(Access::Write)));
    }

    pub fn add_source(&mut self, image: &SharedImage, bordered_axes: usize) -> u32 {
        self.sources.push(SourceImage { image: image.queue(Access::Read), bordered_axes });
        self.sources.len() as u32 - 1
    }

    /// Gives the first of its sources.
    pub fn add_texture(&mut self, texture: &Arc<SampledTexture>) -> u32 {
        let address = Arc::as_ptr(texture).addr();
        if let Some(&(_, first)) = self.textures.get(&address) {
            return first;
        }
        let first = self.sources.len() as u32;
        texture.images.iter().for_each(|image| _ = self.add_source(image, texture.bordered_axes()));
        self.textures.insert(address, (texture.clone(), first));
        first
    }

    /// `element_bytes` is about what each of the command's elements will take in a bin.
    pub fn push(&mut self, command: Command, element_bytes: usize) {
        let elements = if let Command::Piece(piece) = &command { piece.element_count() } else { 1 };
        let bytes = elements.saturating_mul(element_bytes).saturating_add(size_of::<Command>());
        match self.jobs.last_mut().filter(|job| job.elements < JOB_ELEMENTS) {
            Some(job) => {
                (job.elements, job.bytes) = (job.elements.saturating_add(elements), job.bytes.saturating_add(bytes))
            }
            None => self.jobs.push(Job { first_command: self.commands.len(), elements, bytes }),
        }
        self.other_bytes = self.other_bytes.saturating_add(bytes).min(isize::MAX as usize / 2);
        self.commands.push(command);
    }

    pub fn commands_of(&self, job: usize) -> &[Command] {
        let end = self.jobs.get(job + 1).map_or(self.commands.len(), |next| next.first_command);
        &self.commands[self.jobs[job].first_command..end]
    }
}
