//! Every cell of the table, one at a time.

use super::gains::Gains;
use crate::{Error, Monitor};

/// The rises along the last row. The monitor advances by `progress`.
pub(super) fn last_row(
    a: &[u32],
    b: &[u32],
    gains: Gains,
    monitor: &Monitor,
    progress: u64,
) -> Result<Vec<u32>, Error> {
    let mut row = vec![0_u64; b.len() + 1];
    let share = progress / a.len().max(1) as u64;

    for x in a {
        monitor.check()?;
        let (mut diagonal, mut left) = (0, 0);
        for (cell, y) in row[1..].iter_mut().zip(b) {
            let gain = if x == y { gains.matched } else { gains.mismatched };
            left = (diagonal + u64::from(gain)).max(*cell).max(left);
            diagonal = std::mem::replace(cell, left);
        }
        monitor.advance(share);
    }

    monitor.advance(progress - share * a.len() as u64);
    monitor.check()?;
    Ok(row.windows(2).map(|cells| (cells[1] - cells[0]) as u32).collect())
}
