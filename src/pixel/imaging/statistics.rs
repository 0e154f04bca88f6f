//! The histogram and minmax tables.

use crate::image::Channels;
use crate::pixel::{Layout, Pick, Rgba, Type};

#[derive(Clone, Debug, Default)]
pub struct Histogram {
    pub channels: Channels,
    pub sink: bool,
    /// All four components are counted; those that the format lacks are never returned.
    pub counts: Vec<[u32; 4]>,
}

impl Histogram {
    pub fn reset(&mut self) {
        self.counts.fill([0; 4]);
    }

    pub(super) fn record(&mut self, colors: &[Rgba]) {
        let Some(last) = self.counts.len().checked_sub(1) else { return };
        for color in colors {
            for (channel, value) in color.iter().enumerate() {
                let count = &mut self.counts[(value.clamp(0.0, 1.0) * last as f32 + 0.5) as usize][channel];
                *count = count.saturating_add(1);
            }
        }
    }

    /// Writes the counts as they are, each limited to the range of its type.
    pub fn pack(&self, layout: Layout, target: &mut [u8]) {
        let picks = self.channels.returned().then(layout.format.packing()).0;
        let size = layout.ty.size();
        for (counts, pixel) in self.counts.iter().zip(target.chunks_exact_mut(layout.bytes_in(1))) {
            let counts = picks.map(|pick| if let Pick::At(channel) = pick { counts[usize::from(channel)] } else { 0 });
            for (count, unit) in counts.into_iter().zip(pixel.chunks_exact_mut(size)) {
                let word = match layout.ty {
                    Type::F32 => (count as f32).to_bits(),
                    Type::F16 => half::f16::from_f32((count as f32).min(half::f16::MAX.into())).to_bits().into(),
                    Type::Packed(packing) => {
                        let fields = packing.fields().into_iter().zip(counts).take(packing.count());
                        fields.map(|(field, count)| count.min(field.max()) << field.shift).sum()
                    }
                    integer => count.min(integer.one()),
                };
                unit.copy_from_slice(&word.to_le_bytes()[..size]);
                if layout.swap_bytes {
                    unit.reverse();
                }
            }
        }
    }
}

#[derive(Clone, Debug)]
pub struct Minmax {
    pub channels: Channels,
    pub sink: bool,
    /// The minima, then the maxima.
    pub extremes: [Rgba; 2],
}

impl Default for Minmax {
    fn default() -> Self {
        Self { channels: Channels::Rgba, sink: false, extremes: [[f32::MAX; 4], [f32::MIN; 4]] }
    }
}

impl Minmax {
    pub fn reset(&mut self) {
        self.extremes = Self::default().extremes;
    }

    pub(super) fn record(&mut self, colors: &[Rgba]) {
        self.extremes = colors.iter().fold(self.extremes, |[least, most], color| {
            [
                std::array::from_fn(|channel| least[channel].min(color[channel])),
                std::array::from_fn(|channel| most[channel].max(color[channel])),
            ]
        });
    }
}
