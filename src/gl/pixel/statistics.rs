//! The histogram and minmax commands.

use super::color_table::checked_width;
use super::{Output, imaging_channels};
use crate::gl::prelude::*;
use crate::image::Channels;
use crate::pixel::imaging::{Histogram, Minmax};
use crate::pixel::{Encoding, Size};
use crate::texture::ComponentBits;

const MAX_HISTOGRAM_WIDTH: usize = 65_536;

pub struct StatisticsFormats {
    histogram: GLenum,
    proxy_histogram: GLenum,
    proxy_width: usize,
    minmax: GLenum,
}

impl Default for StatisticsFormats {
    fn default() -> Self {
        Self { histogram: GL_RGBA, proxy_histogram: GL_RGBA, proxy_width: 0, minmax: GL_RGBA }
    }
}

fn statistics_channels(internal_format: GLenum) -> Result<Channels> {
    let channels = imaging_channels(internal_format)
        .ok()
        .filter(|&channels| channels != Channels::Intensity && internal_format > 4);
    channels.ok_or_else(|| Error::bad_enum("internalformat", internal_format))
}

fn require_target(target: GLenum, expected: GLenum) -> Result<()> {
    if target == expected { Ok(()) } else { Err(Error::bad_enum("target", target)) }
}

impl Context {
    pub fn histogram(&mut self, target: GLenum, width: GLsizei, internal_format: GLenum, sink: bool) -> Result<()> {
        let channels = statistics_channels(internal_format)?;
        let (width, formats) = (checked_width(width, MAX_HISTOGRAM_WIDTH), &mut self.pixel.statistics);
        if target == GL_PROXY_HISTOGRAM {
            (formats.proxy_histogram, formats.proxy_width) = match width {
                Err(error) if error.code() == GL_TABLE_TOO_LARGE => (0, 0),
                width => (internal_format, width?),
            };
            return Ok(());
        }
        require_target(target, GL_HISTOGRAM)?;
        self.pixel.transfer.imaging.histogram = Histogram { channels, sink, counts: vec![[0; 4]; width?] };
        formats.histogram = internal_format;
        Ok(())
    }

    pub fn save_histogram(
        &mut self,
        target: GLenum,
        width: GLsizei,
        internal_format: GLenum,
        sink: bool,
    ) -> Result<()> {
        let run = move |context: &mut Context| context.histogram(target, width, internal_format, sink);
        if target == GL_PROXY_HISTOGRAM {
            self.leave_batch().and_then(|()| run(self))
        } else {
            self.record("glHistogram", run)
        }
    }

    pub fn reset_histogram(&mut self, target: GLenum) -> Result<()> {
        require_target(target, GL_HISTOGRAM)?;
        self.pixel.transfer.imaging.histogram.reset();
        Ok(())
    }

    pub fn get_histogram(
        &mut self,
        target: GLenum,
        reset: bool,
        format: GLenum,
        ty: GLenum,
        pointer: ClientPtrMut,
    ) -> Result<()> {
        require_target(target, GL_HISTOGRAM)?;
        let (output, histogram) = (Output::of_colors(format, ty, pointer)?, &self.pixel.transfer.imaging.histogram);
        self.pack(output, Size::flat(histogram.counts.len(), 1), |mut target| {
            histogram.pack(target.grid.layout, target.row(0, 0))
        })?;
        if reset { self.reset_histogram(target) } else { Ok(()) }
    }

    pub fn get_histogram_parameter(&mut self, target: GLenum, name: GLenum) -> Result<Value> {
        let (formats, histogram) = (&self.pixel.statistics, &self.pixel.transfer.imaging.histogram);
        let (format, width) = match target {
            GL_HISTOGRAM => (formats.histogram, histogram.counts.len()),
            GL_PROXY_HISTOGRAM => (formats.proxy_histogram, formats.proxy_width),
            _ => return Err(Error::bad_enum("target", target)),
        };
        let channels = statistics_channels(format).ok().filter(|_| width > 0);
        let bits = channels.map(|channels| ComponentBits::of_channels(channels, u32::BITS)).unwrap_or_default();
        Ok(match name {
            GL_HISTOGRAM_FORMAT => format.into(),
            GL_HISTOGRAM_WIDTH => width.into(),
            GL_HISTOGRAM_RED_SIZE => bits.red.into(),
            GL_HISTOGRAM_GREEN_SIZE => bits.green.into(),
            GL_HISTOGRAM_BLUE_SIZE => bits.blue.into(),
            GL_HISTOGRAM_ALPHA_SIZE => bits.alpha.into(),
            GL_HISTOGRAM_LUMINANCE_SIZE => bits.luminance.into(),
            GL_HISTOGRAM_SINK if target == GL_HISTOGRAM => histogram.sink.into(),
            _ => return Err(Error::bad_enum("pname", name)),
        })
    }

    pub fn minmax(&mut self, target: GLenum, internal_format: GLenum, sink: bool) -> Result<()> {
        require_target(target, GL_MINMAX)?;
        self.pixel.transfer.imaging.minmax =
            Minmax { channels: statistics_channels(internal_format)?, sink, ..Minmax::default() };
        self.pixel.statistics.minmax = internal_format;
        Ok(())
    }

    pub fn reset_minmax(&mut self, target: GLenum) -> Result<()> {
        require_target(target, GL_MINMAX)?;
        self.pixel.transfer.imaging.minmax.reset();
        Ok(())
    }

    pub fn get_minmax(
        &mut self,
        target: GLenum,
        reset: bool,
        format: GLenum,
        ty: GLenum,
        pointer: ClientPtrMut,
    ) -> Result<()> {
        require_target(target, GL_MINMAX)?;
        let Minmax { channels, extremes, .. } = self.pixel.transfer.imaging.minmax;
        self.pack_entries(
            Output::of_colors(format, ty, pointer)?,
            &extremes,
            Size::flat(2, 1),
            channels,
            Encoding::CLAMPED,
        )?;
        if reset { self.reset_minmax(target) } else { Ok(()) }
    }

    pub fn get_minmax_parameter(&mut self, target: GLenum, name: GLenum) -> Result<Value> {
        require_target(target, GL_MINMAX)?;
        match name {
            GL_MINMAX_FORMAT => Ok(self.pixel.statistics.minmax.into()),
            GL_MINMAX_SINK => Ok(self.pixel.transfer.imaging.minmax.sink.into()),
            _ => Err(Error::bad_enum("pname", name)),
        }
    }
}
