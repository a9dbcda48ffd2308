//! The data folder: one database, and a folder for each upload and each job.
//!
//! Files are synced before the row that names them is committed, and a row is deleted before its
//! files. So a crash can leave only files with no row, which the next start sweeps away.

mod data_folder;
mod database;
mod jobs;
mod uploads;

pub use data_folder::{Store, new_id};
pub use uploads::Upload;
