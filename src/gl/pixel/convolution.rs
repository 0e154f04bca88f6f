//! Convolution filters.

use super::{Accepts, ClientFormat, ClientImage, Output, Shape, checked_size, imaging_channels, to_entries};
use crate::gl::prelude::*;
use crate::image::Channels;
use crate::pixel::imaging::{BorderMode, FilterKind, Weights};
use crate::pixel::{Encoding, Operations, Pixels, Rgba, Size, Swizzle};

pub const MAX_FILTER_SIZE: usize = 128;

enum_map!(FilterKind { GL_CONVOLUTION_1D => OneD, GL_CONVOLUTION_2D => TwoD, GL_SEPARABLE_2D => Separable });
enum_map!(BorderMode { GL_REDUCE => Reduce, GL_CONSTANT_BORDER => Constant, GL_REPLICATE_BORDER => Replicate });

/// The arguments that every definition of a filter has.
#[derive(Clone, Copy)]
pub struct FilterArguments {
    /// The filter that the command defines.
    kind: FilterKind,
    target: GLenum,
    internal_format: GLenum,
}

impl FilterArguments {
    pub fn new(kind: FilterKind, target: GLenum, internal_format: GLenum) -> Self {
        Self { kind, target, internal_format }
    }

    fn check(self, size: Size) -> Result<Channels> {
        if self.target != self.kind.to_gl() {
            return Err(Error::bad_enum("target", self.target));
        }
        let channels = imaging_channels(self.internal_format)?;
        if size.width.max(size.height) > MAX_FILTER_SIZE {
            return Err(invalid_value!("a filter's sides can be at most {MAX_FILTER_SIZE}, and it is {size}"));
        }
        Ok(channels)
    }
}

impl Context {
    pub fn convolution_filter(&mut self, filter: FilterArguments, image: ClientImage) -> Result<()> {
        let (client, size) = image.check(Accepts::Colors)?;
        let channels = filter.check(size)?;
        let values = self.unpack_weights(filter.kind, &image, client, size, channels)?;
        self.set_filter(filter, channels, size, values);
        Ok(())
    }

    pub fn save_convolution_filter(&mut self, filter: FilterArguments, image: ClientImage) -> Result<()> {
        let image = self.capture_image(image, Shape::Flat, MAX_FILTER_SIZE);
        self.record("glConvolutionFilter", move |context| context.convolution_filter(filter, image.clone()))
    }

    pub fn separable_filter(&mut self, filter: FilterArguments, row: ClientImage, column: ClientImage) -> Result<()> {
        let ((client, row_size), (_, column_size)) = (row.check(Accepts::Colors)?, column.check(Accepts::Colors)?);
        let size = Size::flat(row_size.width, column_size.width);
        let channels = filter.check(size)?;
        let mut values = self.unpack_weights(filter.kind, &row, client, row_size, channels)?;
        values.extend(self.unpack_weights(filter.kind, &column, client, column_size, channels)?);
        self.set_filter(filter, channels, size, values);
        Ok(())
    }

    pub fn save_separable_filter(
        &mut self,
        filter: FilterArguments,
        row: ClientImage,
        column: ClientImage,
    ) -> Result<()> {
        let [row, column] = [row, column].map(|image| self.capture_image(image, Shape::Flat, MAX_FILTER_SIZE));
        self.record("glSeparableFilter2D", move |context| context.separable_filter(filter, row.clone(), column.clone()))
    }

    pub fn copy_convolution_filter(
        &mut self,
        filter: FilterArguments,
        corner: [GLint; 2],
        size: [GLsizei; 3],
    ) -> Result<()> {
        let size = checked_size(size)?;
        let channels = filter.check(size)?;
        let reading = self.read_colors(corner, size)?;
        let values = reading.with_pixels(|pixels| self.to_weights(filter.kind, pixels, reading.swizzle, channels));
        self.set_filter(filter, channels, size, values);
        Ok(())
    }

    pub fn convolution_parameter(&mut self, target: GLenum, name: GLenum, params: Params) -> Result<()> {
        let kind = FilterKind::parse("target", target)?;
        let parameters = &mut self.pixel.transfer.imaging.modes.filter_parameters[kind as usize];
        match name {
            GL_CONVOLUTION_BORDER_MODE => parameters.border_mode = BorderMode::parse("params", params.enumerant())?,
            GL_CONVOLUTION_BORDER_COLOR => parameters.border_color = params.color()?,
            GL_CONVOLUTION_FILTER_SCALE => parameters.factors.scale = params.floats()?,
            GL_CONVOLUTION_FILTER_BIAS => parameters.factors.bias = params.floats()?,
            _ => return Err(Error::bad_enum("pname", name)),
        }
        Ok(())
    }

    pub fn get_convolution_parameter(&mut self, target: GLenum, name: GLenum) -> Result<Value> {
        let index = FilterKind::parse("target", target)? as usize;
        let imaging = &self.pixel.transfer.imaging;
        let (parameters, weights) = (&imaging.modes.filter_parameters[index], &imaging.weights[index]);
        Ok(match name {
            GL_CONVOLUTION_BORDER_MODE => parameters.border_mode.into(),
            GL_CONVOLUTION_BORDER_COLOR => Value::normalized(parameters.border_color),
            GL_CONVOLUTION_FILTER_SCALE => parameters.factors.scale.into(),
            GL_CONVOLUTION_FILTER_BIAS => parameters.factors.bias.into(),
            GL_CONVOLUTION_FORMAT => self.pixel.filter_formats[index].into(),
            GL_CONVOLUTION_WIDTH => weights.width.into(),
            GL_CONVOLUTION_HEIGHT => weights.height.into(),
            GL_MAX_CONVOLUTION_WIDTH | GL_MAX_CONVOLUTION_HEIGHT => MAX_FILTER_SIZE.into(),
            _ => return Err(Error::bad_enum("pname", name)),
        })
    }

    pub fn get_convolution_filter(
        &mut self,
        target: GLenum,
        format: GLenum,
        ty: GLenum,
        pointer: ClientPtrMut,
    ) -> Result<()> {
        let kind = FilterKind::from_gl(target).filter(|&kind| kind != FilterKind::Separable);
        let index = kind.ok_or_else(|| Error::bad_enum("target", target))? as usize;
        let Weights { channels, width, height, values, .. } = self.pixel.transfer.imaging.weights[index].clone();
        let output = Output::of_colors(format, ty, pointer)?;
        self.pack_entries(output, &values, Size::flat(width, height), channels, Encoding::UNCLAMPED)
    }

    pub fn get_separable_filter(
        &mut self,
        target: GLenum,
        format: GLenum,
        ty: GLenum,
        row: ClientPtrMut,
        column: ClientPtrMut,
    ) -> Result<()> {
        if target != GL_SEPARABLE_2D {
            return Err(Error::bad_enum("target", target));
        }
        let Weights { channels, width, height, values, .. } =
            self.pixel.transfer.imaging.weights[FilterKind::Separable as usize].clone();
        let row = Output::of_colors(format, ty, row)?;
        let column = Output { pointer: column, ..row };
        self.check_output(column, Size::flat(height, 1))?;
        self.pack_entries(row, &values[..width], Size::flat(width, 1), channels, Encoding::UNCLAMPED)?;
        self.pack_entries(column, &values[width..], Size::flat(height, 1), channels, Encoding::UNCLAMPED)
    }

    fn unpack_weights(
        &self,
        kind: FilterKind,
        image: &ClientImage,
        client: ClientFormat,
        size: Size,
        channels: Channels,
    ) -> Result<Vec<Rgba>> {
        Ok(match self.unpack(&image.input, client, size, Shape::Flat)? {
            Some(pixels) => self.to_weights(kind, pixels.view(), Swizzle::IDENTITY, channels),
            None => vec![[0.0; 4]; size.area()],
        })
    }

    fn to_weights(&self, kind: FilterKind, pixels: Pixels, swizzle: Swizzle, channels: Channels) -> Vec<Rgba> {
        let factors = self.pixel.transfer.imaging.modes.filter_parameters[kind as usize].factors;
        to_entries(pixels, &Operations::scaled(swizzle, factors), channels, Encoding::UNCLAMPED)
    }

    fn set_filter(&mut self, filter: FilterArguments, channels: Channels, size: Size, values: Vec<Rgba>) {
        let (index, separable) = (filter.kind as usize, filter.kind == FilterKind::Separable);
        self.pixel.filter_formats[index] = filter.internal_format;
        self.pixel.transfer.imaging.weights[index] =
            Weights { channels, width: size.width, height: size.height, separable, values };
    }
}
