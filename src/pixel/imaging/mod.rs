//! The imaging subset: colour tables, convolution, histogram and minmax.

mod convolution;
mod statistics;

pub use self::convolution::{BorderMode, Filter, FilterParameters, Weights};
pub use self::statistics::{Histogram, Minmax};
use super::{ChannelTables, ColorOperation, Rgba, ScaleBias, Size};
use crate::image::Channels;

/// The three places at which a colour table applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    First,
    PostConvolution,
    PostColorMatrix,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilterKind {
    OneD,
    TwoD,
    Separable,
}

/// Which filters a call is subject to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Convolution {
    None,
    OneD,
    TwoD,
}

#[derive(Clone, Debug, Default)]
pub struct ColorTable {
    pub channels: Channels,
    /// Expanded as [`Channels::stored`] says.
    pub entries: Vec<Rgba>,
}

/// The switches and parameters, which are saved and restored apart from the tables' contents.
#[derive(Clone, Copy, Debug, Default)]
pub struct ImagingModes {
    /// By [`Stage`].
    pub table_enabled: [bool; 3],
    pub table_factors: [ScaleBias; 3],
    /// By [`FilterKind`].
    pub filter_enabled: [bool; 3],
    pub filter_parameters: [FilterParameters; 3],
    pub histogram_enabled: bool,
    pub minmax_enabled: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Imaging {
    pub modes: ImagingModes,
    /// By [`Stage`].
    pub tables: [ColorTable; 3],
    /// By [`FilterKind`].
    pub weights: [Weights; 3],
    pub histogram: Histogram,
    pub minmax: Minmax,
}

impl Imaging {
    pub(super) fn look_up(&self, stage: Stage) -> Option<ColorOperation> {
        let table = &self.tables[stage as usize];
        if !self.modes.table_enabled[stage as usize] || table.entries.is_empty() {
            return None;
        }
        let affected = table.channels.affected();
        let tables: [Vec<f32>; 4] = std::array::from_fn(|channel| {
            table.entries.iter().filter(|_| affected[channel]).map(|entry| entry[channel]).collect()
        });
        Some(ColorOperation::LookUp(ChannelTables::new(tables.each_ref().map(Vec::as_slice))))
    }

    pub(super) fn filter(&self, convolution: Convolution) -> Option<Filter<'_>> {
        let candidates: &[_] = match convolution {
            Convolution::None => &[],
            Convolution::OneD => &[FilterKind::OneD],
            Convolution::TwoD => &[FilterKind::TwoD, FilterKind::Separable],
        };
        let index = candidates.iter().map(|&kind| kind as usize).find(|&index| self.modes.filter_enabled[index])?;
        Some(Filter { weights: &self.weights[index], parameters: &self.modes.filter_parameters[index] })
    }

    pub fn convolves(&self, convolution: Convolution) -> bool {
        self.filter(convolution).is_some()
    }

    /// The size that a colour image has after the transfer.
    pub fn convolved_size(&self, size: Size, convolution: Convolution) -> Size {
        self.filter(convolution).map_or(size, |filter| filter.result_size(size))
    }

    pub(super) fn keeps_statistics(&self) -> bool {
        self.modes.histogram_enabled || self.modes.minmax_enabled
    }

    /// Feeds the histogram and minmax, and says whether one of them consumes the colours.
    pub(super) fn record(&mut self, colors: &[Rgba]) -> bool {
        if self.modes.histogram_enabled {
            self.histogram.record(colors);
            if self.histogram.sink {
                return true;
            }
        }
        if self.modes.minmax_enabled {
            self.minmax.record(colors);
            return self.minmax.sink;
        }
        false
    }
}
