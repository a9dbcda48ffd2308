//! A card is trusted only once it has agreed with the reference on a small sample.

use super::{TextPairs, card::CardShare, device::Device, stripe::TextStripe};
use crate::{Error, InstructionSet, Monitor, Width, simd::Simd, stripes::Budget};
use paronym_core::texts::{Collection, Embeddings, Method, TextSettings, Vectors, Weighting};

/// The lines in each text of the sample.
const LINE_COUNTS: [usize; 5] = [37, 0, 70, 1, 20];

/// A kind of vectors, on which a card is checked.
#[derive(Clone, Copy)]
pub struct Sample {
    subject: &'static str,
    /// `None` for embeddings.
    weighting: Option<Weighting>,
}

impl Sample {
    pub fn like(vectors: &Vectors) -> Self {
        let (subject, weighting) = match vectors {
            Vectors::Ngrams(ngrams) if ngrams.weighting() == Weighting::Sqrt => {
                ("texts of root counts", Some(Weighting::Sqrt))
            }
            Vectors::Ngrams(_) => ("texts of n-grams", Some(Weighting::Plain)),
            Vectors::Embeddings(_) => ("texts of embeddings", None),
        };
        Self { subject, weighting }
    }

    /// Fails unless the card agrees with the reference on it.
    pub fn check(self, share: CardShare) -> Result<(), Error> {
        share.card.check_once(self.subject, || {
            let (texts, method) =
                sample(self.weighting).map_err(|error| Error::Backend(error.to_string()))?;
            let pairs = &TextPairs::within(&texts, &method);
            let monitor = &Monitor::default();
            let budget = &Budget::new(usize::MAX);

            let rows = || pairs.sources();
            let on = |device| TextStripe { pairs, device, rows: rows(), monitor, budget }.compute();
            let simd = Simd { instructions: InstructionSet::best(), least_lane: Width::Bits8 };
            Ok(on(Device::Cuda(share, simd))? == on(Device::Reference)?)
        })
    }
}

/// Texts whose lines have common and rare n-grams. If `weighting` is `None`, they are embeddings
/// that are wider than a tile of the kernel.
fn sample(weighting: Option<Weighting>) -> Result<(Collection, Method), paronym_core::Error> {
    let threshold = Some(0.1);
    let uncut = Some(0.0);
    let settings = TextSettings {
        threshold,
        weighting,
        min_sim_raw: uncut,
        min_sim_side: uncut,
        ..Default::default()
    };
    let method = Method::new(&settings)?;

    let mut state = 1_u32;
    let mut draw = |below: u32| {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        (state >> 16) % below
    };

    let texts = if weighting.is_some() {
        let mut letter = |at| char::from_u32('一' as u32 + draw(if at < 12 { 4 } else { 50 }));
        let mut line = |_| (0..40).filter_map(&mut letter).collect::<String>();
        let lines = LINE_COUNTS.map(|count| (0..count).map(&mut line).collect::<Vec<_>>());
        Collection::from_lines(lines, &method)
    } else {
        let values =
            (0..45 * LINE_COUNTS.iter().sum::<usize>()).map(|_| draw(1000) as f32 / 7.0 - 70.0);
        Collection::from_embeddings(&LINE_COUNTS, Embeddings::new(values.collect(), 45)?)
    };
    Ok((texts?, method))
}
