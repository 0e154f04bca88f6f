//! Draws all that touches one tile, in order.

use std::sync::atomic::Ordering;

use fearless_simd::{Simd, dispatch};

use super::TILE;
use super::bin::Bin;
use super::cover::Blocks;
use super::line::{Figure, line};
use super::point::point;
use super::primitive::{Clear, Primitive, Rectangle, Setup, Shading, Shape};
use super::record::{Extras, Header, Vertex};
use super::surface::Surfaces;
use super::tile::Tile;
use super::triangle::Triangle;
use crate::image::Rect;
use crate::kernel::{ImageView, Memory, Scratch};
use crate::render::Face;

/// Primitive records wait for their kernel in this many words, which stay in the first-level cache.
const RECORD_WORDS: usize = 2048;

/// All that primitives refer to.
pub struct Scene<'a, 'target> {
    pub bins: &'a [Bin],
    pub setups: &'a [Setup],
    pub shadings: &'a [Shading],
    pub rectangles: &'a [Rectangle],
    pub clears: &'a [Clear],
    /// Uniform blocks, and the records of rectangles.
    pub words: &'a [u32],
    pub bitmaps: &'a [u8],
    pub images: &'a [ImageView<'a>],
    pub surfaces: &'a Surfaces<'target>,
}

/// One thread's memory for drawing tiles.
#[derive(Default)]
pub struct Painter {
    tile: Tile,
    blocks: Blocks,
    /// The records of the waiting blocks end at `blocks.primitive`.
    records: Vec<u32>,
    shading: u32,
    scratch: Scratch,
}

impl Painter {
    pub fn paint(&mut self, scene: &Scene, tile: [u8; 2]) {
        let origin = tile.map(|index| i32::from(index) * TILE);
        self.tile.begin(
            scene.surfaces,
            Rect::new(origin[0], origin[1], TILE as u32, TILE as u32).intersect(scene.surfaces.rect),
        );
        self.blocks.take();
        (self.blocks.origin, self.blocks.stride, self.blocks.primitive) = (origin, scene.surfaces.stride as u32, 0);
        for bin in scene.bins {
            if !bin.bounds.intersect(self.tile.area).is_empty() {
                dispatch!(crate::simd::level(), simd => self.paint_bin(simd, scene, bin, tile));
            }
        }
        self.shade(scene);
        self.tile.finish(scene.surfaces);
    }

    #[inline(always)]
    fn paint_bin<S: Simd>(&mut self, simd: S, scene: &Scene, bin: &Bin, tile: [u8; 2]) {
        let vertex = |record| Vertex::read(&bin.records, record);
        for group in 0..bin.group_count() {
            let mut touching = bin.touching(simd, group, tile);
            while touching != 0 {
                let primitive = &bin.primitives()[64 * group + touching.trailing_zeros() as usize];
                touching &= touching - 1;
                if let Shape::Clear(index) = primitive.shape {
                    self.shade(scene);
                    self.tile.clear(scene.surfaces, &scene.clears[index as usize]);
                    continue;
                }
                let setup = &scene.setups[primitive.setup as usize];
                let record_end = self.blocks.primitive as usize + setup.records.primitive_words();
                if setup.shading != self.shading || self.blocks.is_nearly_full() || record_end > self.records.len() {
                    self.start_run(scene, setup);
                }
                let waiting = self.blocks.len();
                let (figure, corners) = match primitive.shape {
                    Shape::Triangle { corners, boundary } => {
                        let vertices = [vertex(corners[0]), vertex(corners[1]), vertex(corners[2])];
                        let triangle = Triangle::new(vertices, boundary, setup);
                        triangle.cover(simd, &mut self.blocks, self.tile.area);
                        if self.blocks.len() != waiting {
                            // Reading the vertices again lets the triangle above stay in registers.
                            let extras = || Triangle::new(corners.map(vertex), boundary, setup).extras();
                            self.add_record(bin, primitive, setup, corners, triangle.header(), extras);
                        }
                        continue;
                    }
                    Shape::Line { ends: [a, b], stipple, .. } => {
                        (line(&[vertex(a), vertex(b)], stipple, setup), [a, b, a])
                    }
                    Shape::Point(centre) => (Some(point(&bin.records, centre, setup)), [centre; 3]),
                    Shape::Rectangle(index) => {
                        self.rectangle(scene, &scene.rectangles[index as usize], setup);
                        continue;
                    }
                    Shape::Clear(_) => continue,
                };
                let Some(Figure { edges, area, header, extras }) = figure else { continue };
                let area = area.intersect(setup.clip).intersect(self.tile.area);
                if !area.is_empty() {
                    self.blocks.cover(simd, &edges, area, setup.multisampling);
                }
                if self.blocks.len() != waiting {
                    self.add_record(bin, primitive, setup, corners, header, || extras);
                }
            }
        }
    }

    fn start_run(&mut self, scene: &Scene, setup: &Setup) {
        self.shade(scene);
        self.shading = setup.shading;
        self.records.resize(self.records.len().max(RECORD_WORDS).max(setup.records.primitive_words()), 0);
    }

    /// Runs the kernel on the waiting blocks.
    fn shade(&mut self, scene: &Scene) {
        let blocks = {
            self.blocks.primitive = 0;
            self.blocks.take()
        };
        if blocks.is_empty() {
            return;
        }
        let shading = &scene.shadings[self.shading as usize];
        let Some(stage) = &shading.pipeline.fragment else { return };
        self.tile.prepare(scene.surfaces, stage.reads, stage.writes);
        let uniforms = &scene.words[shading.uniforms.clone()];
        let memory =
            Memory { blocks, planes: &mut self.tile.planes, uniforms, primitives: &self.records, images: scene.images };
        let passed = stage.code.kernel.run(memory, &mut self.scratch);
        if let Some(counter) = &shading.counter {
            counter.fetch_add(passed, Ordering::Relaxed);
        }
    }

    #[inline(always)]
    fn next_record(&mut self, words: usize) -> &mut [u32] {
        self.blocks.primitive += words as u32;
        &mut self.records[self.blocks.primitive as usize - words..][..words]
    }

    #[inline(always)]
    fn add_record(
        &mut self,
        bin: &Bin,
        primitive: &Primitive,
        setup: &Setup,
        corners: [u32; 3],
        mut header: Header,
        extras: impl FnOnce() -> Extras,
    ) {
        let layout = &setup.records;
        let record = self.next_record(layout.primitive_words());
        header.front_facing = u32::from(primitive.face == Face::Front).wrapping_neg();
        layout.write_head(record, &header, extras);

        let count = layout.padded_varyings();
        let floats: &[f32] = bytemuck::cast_slice(&bin.records);
        let varyings = |corner: u32| floats[corner as usize + layout.varying(0)..][..count].as_chunks::<4>().0;
        let (first, steps) =
            bytemuck::cast_slice_mut::<_, f32>(&mut record[layout.primitive_varyings(0)..]).split_at_mut(count);
        let (to_second, to_third) = steps.split_at_mut(count);
        let outputs = first
            .as_chunks_mut::<4>()
            .0
            .iter_mut()
            .zip(to_second.as_chunks_mut::<4>().0)
            .zip(to_third.as_chunks_mut::<4>().0);
        for (((first, to_second), to_third), ((&a, b), c)) in
            outputs.zip(varyings(corners[0]).iter().zip(varyings(corners[1])).zip(varyings(corners[2])))
        {
            let step = |to: &[f32; 4]| [to[0] - a[0], to[1] - a[1], to[2] - a[2], to[3] - a[3]];
            (*first, *to_second, *to_third) = (a, step(b), step(c));
        }

        let back_colors = layout.back_color(0).filter(|_| primitive.face == Face::Back);
        if setup.flat_shading || back_colors.is_some() {
            let [a, b, c] = if setup.flat_shading { [primitive.provoking; 3] } else { corners };
            for index in 0..layout.colors {
                let color = |corner: u32| floats[corner as usize + back_colors.unwrap_or(layout.varying(0)) + index];
                (first[index], to_second[index], to_third[index]) =
                    (color(a), color(b) - color(a), color(c) - color(a));
            }
        }
    }

    fn rectangle(&mut self, scene: &Scene, rectangle: &Rectangle, setup: &Setup) {
        let area = rectangle.area.intersect(setup.clip).intersect(self.tile.area);
        if area.is_empty() {
            return;
        }
        match rectangle.bits {
            None => self.blocks.cover_pixels(area, |_, _| u16::MAX),
            Some(first) => {
                self.blocks.cover_pixels(area, |x, y| bitmap_lanes(&scene.bitmaps[first..], rectangle.area, x, y))
            }
        }
        let words = setup.records.primitive_words();
        self.next_record(words).copy_from_slice(&scene.words[rectangle.record..][..words]);
        if rectangle.bits.is_none() {
            // A run's blocks may be shaded together, from one image.
            self.shade(scene);
        }
    }
}

/// The bits of the block at `x`, `y`. Those outside the bitmap's `area` are arbitrary.
#[inline(always)]
fn bitmap_lanes(bits: &[u8], area: Rect, x: i32, y: i32) -> u16 {
    let row_bits = area.width().next_multiple_of(8) as isize;
    (0..4).fold(0, |lanes, row| {
        let first = (y + row - area.bottom) as isize * row_bits + (x - area.left) as isize;
        let byte = |index: isize| u16::from(bits.get(index as usize).copied().unwrap_or(0));
        let pair = byte(first >> 3) | byte((first >> 3) + 1) << 8;
        lanes | (pair >> (first & 7) & 15) << (4 * row)
    })
}
