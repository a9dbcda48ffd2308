//! Gets the files out of a file input or a drop, folders included.

use js_sys::{Array, Promise};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    DataTransfer, File, FileList, FileSystemDirectoryEntry, FileSystemEntry, FileSystemFileEntry,
};

/// The files of a list, if there is one.
pub fn listed_files(list: Option<FileList>) -> Vec<File> {
    let Some(list) = list else { return Vec::new() };
    (0..list.length()).filter_map(|at| list.get(at)).collect()
}

/// The files of a drop. If it holds a folder, each file is named by its path.
///
/// Call it in the event's handler, since the browser empties the transfer once that returns.
pub fn dropped_files(transfer: &DataTransfer) -> impl Future<Output = Vec<File>> + use<> {
    let loose_files = listed_files(transfer.files());
    let items = transfer.items();
    let entry = |at| items.get(at)?.webkit_get_as_entry().ok()?;
    let entries: Vec<FileSystemEntry> = (0..items.length()).filter_map(entry).collect();

    async move {
        if entries.iter().any(FileSystemEntry::is_directory) {
            files_below(entries).await.unwrap_or(loose_files)
        } else {
            loose_files
        }
    }
}

async fn files_below(mut entries: Vec<FileSystemEntry>) -> Result<Vec<File>, JsValue> {
    let mut files = Vec::new();
    while let Some(entry) = entries.pop() {
        if entry.is_file() {
            files.push(file_named_by_path(entry.unchecked_ref()).await?);
        } else {
            entries.extend(folder_entries(entry.unchecked_ref()).await?);
        }
    }
    Ok(files)
}

async fn file_named_by_path(entry: &FileSystemFileEntry) -> Result<File, JsValue> {
    let pending =
        Promise::new(&mut |done, failed| entry.file_with_callback_and_callback(&done, &failed));
    let content = Array::of1(&JsFuture::from(pending).await?);
    File::new_with_blob_sequence(&content, entry.full_path().trim_start_matches('/'))
}

async fn folder_entries(
    folder: &FileSystemDirectoryEntry,
) -> Result<Vec<FileSystemEntry>, JsValue> {
    let reader = folder.create_reader();
    let mut entries = Vec::new();
    // A reader gives a hundred entries at a time, and then none.
    loop {
        let pending = Promise::new(&mut |done, failed| {
            _ = reader.read_entries_with_callback_and_callback(&done, &failed);
        });
        let batch = Array::from(&JsFuture::from(pending).await?);
        if batch.length() == 0 {
            return Ok(entries);
        }
        entries.extend(batch.iter().map(JsCast::unchecked_into));
    }
}
