//! How large the answers about a corpus can be. A file stores a spelling once, but every answer
//! that lists one of its nodes has it again.

/// The totals from which an answer's memory is estimated.
#[derive(Debug, Default)]
pub struct Size {
    /// The segments of all the nodes together.
    pub segments: usize,
    /// An upper bound on the pronunciations of any one spelling.
    pub most_pronunciations: usize,
    /// The bytes of all the nodes' labels together.
    pub labels: usize,
    /// The bytes of the largest node's view.
    largest_view: usize,
    /// The bytes of all the nodes' views together.
    all_views: usize,
}

impl Size {
    pub(super) fn add_view(&mut self, bytes: usize) {
        self.largest_view = self.largest_view.max(bytes);
        self.all_views += bytes;
    }

    /// The most memory that the views of so many distinct nodes take.
    pub fn views(&self, count: usize) -> usize {
        self.largest_view.saturating_mul(count).min(self.all_views)
    }
}
