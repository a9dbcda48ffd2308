//! Wilcoxon's signed-rank test, two-sided, with zero differences left out.

/// Up to this many differences, the p-value is exact; above, the normal approximation serves.
const MOST_EXACT: usize = 50;

/// Differences this close are tied, so that rounding in their subtraction cannot rank them.
const TOLERANCE: f64 = 1e-9;

/// The result of Wilcoxon's signed-rank test: whether one of two scorings does better on the same
/// pairs.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
pub struct SignedRank {
    /// How many differences are positive.
    pub better: usize,
    /// How many are negative.
    pub worse: usize,
    /// The smaller of the two rank sums.
    pub statistic: f64,
    /// The positive rank sum as a standard score, corrected for ties.
    pub z: f64,
    /// The chance of so lopsided a result if neither side were better.
    pub p_value: f64,
}

/// Tests whether paired differences lean to one side of zero. Those within 10⁻⁹ are tied.
pub fn signed_rank(differences: impl IntoIterator<Item = f64>) -> SignedRank {
    let mut differences: Vec<f64> =
        differences.into_iter().filter(|value| value.abs() > TOLERANCE).collect();
    differences.sort_unstable_by(|a, b| a.abs().total_cmp(&b.abs()));

    // Doubled, the mean rank of a tie is a whole number.
    let mut doubled_ranks = Vec::with_capacity(differences.len());
    for tie in differences.chunk_by(|a, b| b.abs() - a.abs() <= TOLERANCE) {
        let rank = 2 * doubled_ranks.len() + tie.len() + 1;
        doubled_ranks.resize(doubled_ranks.len() + tie.len(), rank);
    }

    let ranks = || doubled_ranks.iter().map(|&rank| rank as f64 / 2.0);
    let of_positive = ranks().zip(&differences).filter(|(_, value)| **value > 0.0);
    let positive = of_positive.fold(0.0, |sum, (rank, _)| sum + rank);
    let total = ranks().fold(0.0, |sum, rank| sum + rank);
    let deviation = ranks().map(|rank| rank * rank).sum::<f64>().sqrt() / 2.0;
    let z = if differences.is_empty() { 0.0 } else { (positive - total / 2.0) / deviation };
    let statistic = positive.min(total - positive);

    let tail = match differences.len() {
        ..=MOST_EXACT => exact_tail(&doubled_ranks, (2.0 * statistic) as usize),
        _ => normal_tail(z.abs()),
    };
    let better = differences.iter().filter(|&&value| value > 0.0).count();
    SignedRank {
        better,
        worse: differences.len() - better,
        statistic,
        z,
        p_value: (2.0 * tail).min(1.0),
    }
}

/// The chance that the ranks, each counted on the toss of a coin, sum to at most `most`.
fn exact_tail(ranks: &[usize], most: usize) -> f64 {
    let mut chances = vec![0.0; most + 1];
    chances[0] = 1.0;
    for &rank in ranks {
        for sum in (0..=most).rev() {
            let if_counted = sum.checked_sub(rank).map_or(0.0, |rest| chances[rest]);
            chances[sum] = (chances[sum] + if_counted) / 2.0;
        }
    }
    chances.iter().sum()
}

/// The chance that a standard normal value exceeds `z`, which is not negative.
fn normal_tail(z: f64) -> f64 {
    let density = (-z * z / 2.0).exp() / std::f64::consts::TAU.sqrt();
    if z < 3.0 {
        // The series z + z³/3 + z⁵/(3·5) + …, which loses its digits far out in the tail.
        let series = (1..60).rev().fold(1.0, |sum, k| 1.0 + sum * z * z / f64::from(2 * k + 1));
        0.5 - density * z * series
    } else {
        // Laplace's continued fraction.
        density / (1..100).rev().fold(z, |fraction, k| z + f64::from(k) / fraction)
    }
}
