//! Word lists with their cognate sets, in the formats of historical linguistics.

mod cldf;
mod cldf_metadata;
mod columns;
mod newick;
mod nexus;
mod options;
mod phylip;
mod rows;
mod safe_names;
mod table;

pub use options::{ListFileOptions, ListFormat, NexusDialect};
pub use rows::{AlignedList, AlignedWord};

pub use cldf::CLDF_FILES;
pub(crate) use {
    cldf::{cldf_files, cldf_zip},
    newick::newick,
    nexus::nexus,
    phylip::phylip,
    safe_names::renamed_languages,
    table::list_table,
};
