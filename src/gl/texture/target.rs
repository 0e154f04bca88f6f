//! The `target` and `level` arguments of the image commands.

use crate::gl::prelude::*;
use crate::pixel::imaging::Convolution;
use crate::render::TextureKind;
use crate::texture::Slot;

enum_map!(TextureKind {
    GL_TEXTURE_1D => D1,
    GL_TEXTURE_2D => D2,
    GL_TEXTURE_3D => D3,
    GL_TEXTURE_CUBE_MAP => Cube,
    GL_TEXTURE_RECTANGLE => Rectangle,
});

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ImageTarget {
    pub kind: TextureKind,
    pub face: usize,
    pub proxy: bool,
}

impl ImageTarget {
    pub fn parse(target: GLenum) -> Result<Self> {
        let (kind, face, proxy) = match target {
            GL_TEXTURE_1D | GL_PROXY_TEXTURE_1D => (TextureKind::D1, 0, target != GL_TEXTURE_1D),
            GL_TEXTURE_2D | GL_PROXY_TEXTURE_2D => (TextureKind::D2, 0, target != GL_TEXTURE_2D),
            GL_TEXTURE_3D | GL_PROXY_TEXTURE_3D => (TextureKind::D3, 0, target != GL_TEXTURE_3D),
            GL_TEXTURE_RECTANGLE | GL_PROXY_TEXTURE_RECTANGLE => {
                (TextureKind::Rectangle, 0, target != GL_TEXTURE_RECTANGLE)
            }
            GL_PROXY_TEXTURE_CUBE_MAP => (TextureKind::Cube, 0, true),
            GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                (TextureKind::Cube, (target - GL_TEXTURE_CUBE_MAP_POSITIVE_X) as usize, false)
            }
            _ => return Err(Error::bad_enum("target", target)),
        };
        Ok(Self { kind, face, proxy })
    }

    pub(super) fn slot(self, level: GLint) -> Result<Slot> {
        let last = self.kind.max_levels() - 1;
        let level = usize::try_from(level)
            .ok()
            .filter(|&level| level <= last)
            .ok_or_else(|| invalid_value!("level must be from 0 to {last}, and is {level}"))?;
        Ok(Slot { face: self.face, level })
    }
}

/// How a command names an image, not yet checked.
#[derive(Clone, Copy, Debug)]
pub struct ImageName {
    /// The number in the command's name.
    pub dimensions: usize,
    pub target: GLenum,
    pub level: GLint,
}

impl ImageName {
    pub fn new(dimensions: usize, target: GLenum, level: GLint) -> Self {
        Self { dimensions, target, level }
    }

    pub(super) fn is_proxy(self) -> bool {
        ImageTarget::parse(self.target).is_ok_and(|target| target.proxy)
    }

    pub(super) fn check_allowing_proxy(self) -> Result<(ImageTarget, Slot)> {
        let target = ImageTarget::parse(self.target)?;
        if target.kind.dimensions() != self.dimensions {
            return Err(Error::bad_enum("target", self.target));
        }
        Ok((target, target.slot(self.level)?))
    }

    pub(super) fn check(self) -> Result<(TextureKind, Slot)> {
        if self.is_proxy() {
            return Err(Error::bad_enum("target", self.target));
        }
        self.check_allowing_proxy().map(|(target, slot)| (target.kind, slot))
    }

    /// The filters that apply to an image from memory.
    pub(super) fn convolution(self) -> Convolution {
        match self.dimensions {
            1 => Convolution::OneD,
            2 => Convolution::TwoD,
            _ => Convolution::None,
        }
    }

    /// One of three command names, by the dimensions.
    pub(super) fn command(self, names: [&'static str; 3]) -> &'static str {
        names[self.dimensions - 1]
    }
}
