//! A display's framebuffer configs, and how they are chosen.

use std::cmp::Reverse;
use std::ffi::c_int;

use super::constants::*;
use crate::gl::drawable::{ColorMode, Config};
use crate::render::limits::MAX_SIZE;
use crate::winsys::attributes::Rule::{AtLeast, Exact, Identifies, Ignored, Mask};
use crate::winsys::attributes::{Criterion, DONT_CARE, IntList, Wishes, criterion};
use crate::winsys::x11::Visual;

const COLOR_SIZES: [c_int; 4] = [GLX_RED_SIZE, GLX_GREEN_SIZE, GLX_BLUE_SIZE, GLX_ALPHA_SIZE];

/// Table 3.4 of GLX 1.4.
const CRITERIA: &[Criterion] = &[
    criterion(GLX_FBCONFIG_ID, Identifies, DONT_CARE),
    criterion(GLX_BUFFER_SIZE, AtLeast, 0),
    criterion(GLX_LEVEL, Exact, 0),
    criterion(GLX_DOUBLEBUFFER, Exact, DONT_CARE),
    criterion(GLX_STEREO, Exact, 0),
    criterion(GLX_AUX_BUFFERS, AtLeast, 0),
    criterion(GLX_RED_SIZE, AtLeast, 0),
    criterion(GLX_GREEN_SIZE, AtLeast, 0),
    criterion(GLX_BLUE_SIZE, AtLeast, 0),
    criterion(GLX_ALPHA_SIZE, AtLeast, 0),
    criterion(GLX_DEPTH_SIZE, AtLeast, 0),
    criterion(GLX_STENCIL_SIZE, AtLeast, 0),
    criterion(GLX_ACCUM_RED_SIZE, AtLeast, 0),
    criterion(GLX_ACCUM_GREEN_SIZE, AtLeast, 0),
    criterion(GLX_ACCUM_BLUE_SIZE, AtLeast, 0),
    criterion(GLX_ACCUM_ALPHA_SIZE, AtLeast, 0),
    criterion(GLX_SAMPLE_BUFFERS, AtLeast, 0),
    criterion(GLX_SAMPLES, AtLeast, 0),
    criterion(GLX_RENDER_TYPE, Mask, GLX_RGBA_BIT),
    criterion(GLX_DRAWABLE_TYPE, Mask, GLX_WINDOW_BIT),
    criterion(GLX_X_RENDERABLE, Exact, DONT_CARE),
    criterion(GLX_X_VISUAL_TYPE, Exact, DONT_CARE),
    criterion(GLX_CONFIG_CAVEAT, Exact, DONT_CARE),
    criterion(GLX_TRANSPARENT_TYPE, Exact, GLX_NONE),
    criterion(GLX_TRANSPARENT_INDEX_VALUE, Ignored, DONT_CARE),
    criterion(GLX_TRANSPARENT_RED_VALUE, Ignored, DONT_CARE),
    criterion(GLX_TRANSPARENT_GREEN_VALUE, Ignored, DONT_CARE),
    criterion(GLX_TRANSPARENT_BLUE_VALUE, Ignored, DONT_CARE),
    criterion(GLX_TRANSPARENT_ALPHA_VALUE, Ignored, DONT_CARE),
    criterion(GLX_MAX_PBUFFER_WIDTH, Ignored, DONT_CARE),
    criterion(GLX_MAX_PBUFFER_HEIGHT, Ignored, DONT_CARE),
    criterion(GLX_MAX_PBUFFER_PIXELS, Ignored, DONT_CARE),
    criterion(GLX_VISUAL_ID, Ignored, DONT_CARE),
    // Programs name these without checking for the extension, or carry them over from glXChooseVisual.
    criterion(GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB, Exact, DONT_CARE),
    criterion(GLX_USE_GL, Ignored, DONT_CARE),
    criterion(GLX_RGBA, Ignored, DONT_CARE),
];

#[derive(Clone, Copy)]
pub struct FbConfig {
    /// From 1, in the order of `FbConfig::all`.
    pub id: c_int,
    pub visual: Visual,
    pub buffers: Config,
}

impl FbConfig {
    /// Every visual that we can draw to gets a config, and the first of each sort gets one of every kind.
    ///
    /// Where a server has enough visuals of a sort, each kind has one to itself, so that a visual's ID tells the kind.
    pub fn all(visuals: &[Visual]) -> Vec<Self> {
        let sorts = Visual::sorts(visuals);
        let pairs = sorts.iter().flat_map(|sort| {
            let kinds = kinds(&sort[0]);
            let count = if kinds.is_empty() { 0 } else { kinds.len().max(sort.len()) };
            (0..count).map(move |index| (*sort.get(index).unwrap_or(&sort[0]), *kinds.get(index).unwrap_or(&kinds[0])))
        });
        pairs.zip(1..).map(|((visual, buffers), id)| Self { id, visual, buffers }).collect()
    }

    pub fn screen(&self) -> c_int {
        self.visual.info.screen
    }

    pub fn render_type(&self) -> c_int {
        if self.buffers.is_color_index() { GLX_COLOR_INDEX_TYPE } else { GLX_RGBA_TYPE }
    }

    pub fn attribute(&self, name: c_int) -> Option<c_int> {
        let buffers = &self.buffers;
        if let Some(channel) = COLOR_SIZES.iter().position(|&size| size == name) {
            return Some(buffers.color.rgba_bits()[channel].into());
        }
        Some(match name {
            GLX_FBCONFIG_ID => self.id,
            GLX_VISUAL_ID => self.visual.id() as c_int,
            GLX_SCREEN => self.screen(),
            GLX_USE_GL | GLX_X_RENDERABLE => 1,
            GLX_RGBA => (!buffers.is_color_index()).into(),
            GLX_RENDER_TYPE if buffers.is_color_index() => GLX_COLOR_INDEX_BIT,
            GLX_RENDER_TYPE => GLX_RGBA_BIT,
            GLX_DRAWABLE_TYPE => GLX_WINDOW_BIT | GLX_PIXMAP_BIT | GLX_PBUFFER_BIT,
            GLX_X_VISUAL_TYPE => match self.visual.info.class {
                x11_dl::xlib::TrueColor => GLX_TRUE_COLOR,
                x11_dl::xlib::PseudoColor => GLX_PSEUDO_COLOR,
                x11_dl::xlib::StaticColor => GLX_STATIC_COLOR,
                x11_dl::xlib::GrayScale => GLX_GRAY_SCALE,
                _ => GLX_STATIC_GRAY,
            },
            GLX_BUFFER_SIZE => buffers.color.total_bits().into(),
            GLX_DOUBLEBUFFER => buffers.double_buffered.into(),
            GLX_DEPTH_SIZE => buffers.depth_bits() as c_int,
            GLX_STENCIL_SIZE => buffers.stencil_bits() as c_int,
            GLX_ACCUM_RED_SIZE..=GLX_ACCUM_ALPHA_SIZE => buffers.accumulation_bits() as c_int,
            GLX_SAMPLE_BUFFERS => buffers.multisampled.into(),
            GLX_SAMPLES => buffers.samples() as c_int,
            GLX_CONFIG_CAVEAT | GLX_TRANSPARENT_TYPE => GLX_NONE,
            GLX_MAX_PBUFFER_WIDTH | GLX_MAX_PBUFFER_HEIGHT => MAX_SIZE as c_int,
            GLX_MAX_PBUFFER_PIXELS => (MAX_SIZE * MAX_SIZE) as c_int,
            GLX_LEVEL
            | GLX_STEREO
            | GLX_AUX_BUFFERS
            | GLX_TRANSPARENT_INDEX_VALUE..=GLX_TRANSPARENT_ALPHA_VALUE
            | GLX_OPTIMAL_PBUFFER_WIDTH_SGIX
            | GLX_OPTIMAL_PBUFFER_HEIGHT_SGIX
            | GLX_FRAMEBUFFER_SRGB_CAPABLE_ARB => 0,
            _ => return None,
        })
    }
}

/// The kind that a visual stands for until a program asks for another comes first.
fn kinds(visual: &Visual) -> Vec<Config> {
    let mut kinds = Vec::new();
    for multisampled in [false, true] {
        for color in visual.color_modes().into_iter().filter(|&color| !multisampled || color != ColorMode::Index) {
            kinds.extend([true, false].map(|double_buffered| Config::complete(color, double_buffered, multisampled)));
        }
    }
    // Some programs, such as glmark2, refuse a config with a stencil buffer that they did not ask for.
    let plain = kinds.iter().filter(|kind| kind.double_buffered && !kind.multisampled && !kind.is_color_index());
    let without_stencil: Vec<Config> = plain.map(|&kind| Config { stencil: false, ..kind }).collect();
    [kinds, without_stencil].concat()
}

/// Reads the list of `glXChooseFBConfig`.
pub fn config_wishes(list: IntList) -> Option<Wishes> {
    let mut wishes = Wishes::new(CRITERIA).with(list.reader(0))?;
    if wishes.get(GLX_DRAWABLE_TYPE) & GLX_WINDOW_BIT == 0 {
        wishes.set(GLX_X_VISUAL_TYPE, DONT_CARE);
    }
    Some(wishes)
}

/// Reads the list of `glXChooseVisual`, where booleans have no value, and are false unless named.
pub fn visual_wishes(list: IntList) -> Option<Wishes> {
    let mut wishes = Wishes::new(CRITERIA).with([(GLX_DOUBLEBUFFER, 0), (GLX_RENDER_TYPE, GLX_COLOR_INDEX_BIT)])?;
    let mut reader = list.reader(0);
    while let Some(name) = reader.name() {
        match name {
            GLX_USE_GL => Some(()),
            GLX_RGBA => wishes.set(GLX_RENDER_TYPE, GLX_RGBA_BIT),
            GLX_DOUBLEBUFFER | GLX_STEREO => wishes.set(name, 1),
            _ => wishes.set(name, reader.value()?),
        }?;
    }
    let ignored = if wishes.get(GLX_RENDER_TYPE) == GLX_RGBA_BIT { &[GLX_BUFFER_SIZE][..] } else { &COLOR_SIZES };
    ignored.iter().try_for_each(|&name| wishes.set(name, DONT_CARE))?;
    Some(wishes)
}

/// The configs that meet the wishes, in the order of section 3.3.3. The rules left out never tell ours apart.
pub fn choose<'a>(configs: impl Iterator<Item = &'a FbConfig>, wishes: &Wishes) -> Vec<&'a FbConfig> {
    let mut matches: Vec<_> = configs.filter(|config| wishes.are_met(|name| config.attribute(name))).collect();
    matches.sort_by_cached_key(|config| {
        let Config { color, double_buffered, multisampled, stencil, .. } = config.buffers;
        // Last of all, as on other libraries: programs that have not asked for it would turn see-through.
        let is_translucent = config.visual.is_translucent();
        let wanted_bits = Reverse(wishes.wanted_bits(COLOR_SIZES, color.rgba_bits()));
        (
            is_translucent,
            wanted_bits,
            color.total_bits(),
            double_buffered,
            multisampled,
            // The specification wants fewer bits first, but programs use stencil without asking for it.
            !stencil,
            config.attribute(GLX_X_VISUAL_TYPE),
        )
    });
    matches
}
