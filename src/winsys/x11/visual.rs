//! X visuals, as Xlib describes them to the program.

use x11_dl::xlib::{self, XVisualInfo};

use crate::gl::drawable::ColorMode;

#[derive(Clone, Copy)]
pub struct Visual {
    pub info: XVisualInfo,
    pub is_default: bool,
}

// SAFETY: the `Visual` pointer inside is never followed, only handed back to the program.
unsafe impl Send for Visual {}
// SAFETY: as above.
unsafe impl Sync for Visual {}

impl Visual {
    pub fn id(&self) -> u32 {
        self.info.visualid as u32
    }

    pub fn depth(&self) -> u8 {
        self.info.depth as u8
    }

    /// Groups the visuals that differ in nothing but their IDs, keeping their order.
    pub fn sorts(visuals: &[Self]) -> Vec<Vec<Self>> {
        let traits = |visual: &Self| (visual.info.screen, visual.info.class, visual.depth(), visual.color_masks());
        let mut sorts: Vec<Vec<Self>> = Vec::new();
        for visual in visuals {
            match sorts.iter_mut().find(|sort| traits(&sort[0]) == traits(visual)) {
                Some(sort) => sort.push(*visual),
                None => sorts.push(vec![*visual]),
            }
        }
        sorts
    }

    /// A compositor shows what is behind the window through such a visual's alpha.
    pub fn is_translucent(&self) -> bool {
        self.has_color_masks() && self.color_bits().iter().sum::<u8>() < self.depth()
    }

    /// The ways that GL can draw to it, plainest first.
    pub fn color_modes(&self) -> Vec<ColorMode> {
        let [red, green, blue] = self.color_bits().map(|bits| bits.min(8));
        let rgba = |alpha| ColorMode::Rgba { bits: [red, green, blue, alpha] };
        match self.info.class {
            xlib::TrueColor if self.is_translucent() => vec![rgba(8)],
            xlib::TrueColor => vec![rgba(0), rgba(8)],
            // Programs that find a DirectColor visual take it for gamma ramps, and do as well without.
            xlib::DirectColor => Vec::new(),
            _ if self.depth() == 8 => vec![ColorMode::Index],
            _ => Vec::new(),
        }
    }

    /// Whether a pixel holds red, green and blue, not one index.
    pub fn has_color_masks(&self) -> bool {
        matches!(self.info.class, xlib::TrueColor | xlib::DirectColor)
    }

    pub fn color_masks(&self) -> [u32; 3] {
        [self.info.red_mask, self.info.green_mask, self.info.blue_mask].map(|mask| mask as u32)
    }

    fn color_bits(&self) -> [u8; 3] {
        self.color_masks().map(|mask| mask.count_ones() as u8)
    }
}
