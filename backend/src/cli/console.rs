//! Results go to standard output, and progress and warnings to standard error.

use crate::{
    Error, Result,
    input::Source,
    outputs::Outputs,
    small_files::{self, DecodeOptions, Holds},
    task::Task,
};
use indicatif::{HumanDuration, ProgressBar, ProgressStyle};
use paronym_core::render;
use paronym_kernels::{Engine, Monitor};
use std::{
    fmt::Display,
    io::{self, IsTerminal, Write},
    path::Path,
    time::{Duration, Instant},
};

/// Unlike `println!`, it does not panic when the reader has gone.
pub fn print(text: impl Display) -> Result<()> {
    Ok(writeln!(io::stdout(), "{text}")?)
}

pub fn print_json(value: &impl serde::Serialize) -> Result<()> {
    print(serde_json::to_string(value)?)
}

pub fn note(text: impl Display) {
    _ = writeln!(io::stderr(), "{text}");
}

pub fn warn(text: impl Display) {
    note(format_args!("warning: {text}"));
}

/// The text of a file in any encoding, with a warning of what had to be guessed.
pub fn read_text(path: &Path, holds: Holds) -> Result<String> {
    read_text_with(path, &DecodeOptions { holds, ..DecodeOptions::default() })
}

/// The same, from a named sheet or in a named encoding.
pub fn read_text_with(path: &Path, options: &DecodeOptions) -> Result<String> {
    let file = small_files::decode(&Source::open(path)?, options)?;
    file.warnings.iter().for_each(|warning| warn(format!("{}: {warning}", path.display())));
    Ok(file.text)
}

/// Rows as columns of text, each as wide as its widest cell.
pub fn columns(rows: &[Vec<String>]) -> String {
    let count = rows.iter().map(Vec::len).max().unwrap_or(0);
    let widths: Vec<usize> = (0..count)
        .map(|at| {
            rows.iter()
                .filter_map(|row| row.get(at))
                .map(|cell| render::width(cell))
                .max()
                .unwrap_or(0)
        })
        .collect();
    let padded = |(cell, width): (&String, &usize)| {
        format!("{cell}{}", " ".repeat(width - render::width(cell) + 2))
    };
    let line = |row: &Vec<String>| {
        row.iter().zip(&widths).map(padded).collect::<String>().trim_end().to_owned()
    };
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}

/// Completes on Ctrl-C or on a request to terminate, which from this call on no longer end the process.
pub fn interruption() -> impl Future<Output = ()> {
    #[cfg(unix)]
    {
        use tokio::signal::unix::{SignalKind, signal};
        let signals =
            signal(SignalKind::interrupt()).ok().zip(signal(SignalKind::terminate()).ok());
        async {
            let Some((mut interrupt, mut terminate)) = signals else {
                return std::future::pending().await;
            };
            tokio::select! { _ = interrupt.recv() => {}, _ = terminate.recv() => {} }
        }
    }
    #[cfg(not(unix))]
    async {
        _ = tokio::signal::ctrl_c().await;
    }
}

/// Runs `work` under a progress bar. An interruption cancels it, so that it can clean up.
pub fn with_progress<T>(work: impl FnOnce(&Monitor) -> Result<T>) -> Result<T> {
    let monitor = Monitor::default();
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
    let (finished, watching) = tokio::sync::oneshot::channel::<()>();
    let interrupted = async {
        interruption().await;
        monitor.cancel();
        // Work that is stuck on a pipe cannot notice.
        tokio::time::sleep(Duration::from_secs(3)).await;
        std::process::exit(130)
    };
    std::thread::scope(|scope| {
        scope.spawn(|| runtime.block_on(async { tokio::select! { _ = watching => {}, () = show_progress(&monitor) => {}, () = interrupted => {} } }));
        (work(&monitor), drop(finished)).0
    })
}

/// A bar on a terminal, and a line now and then in a log.
async fn show_progress(monitor: &Monitor) {
    let started = Instant::now();
    let is_terminal = io::stderr().is_terminal();
    tokio::time::sleep(Duration::from_millis(if is_terminal { 300 } else { 2000 })).await;
    let style = ProgressStyle::with_template("{wide_bar} {msg}")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar =
        ProgressBar::new(1000).with_style(style).with_finish(indicatif::ProgressFinish::AndClear);
    loop {
        let left = monitor
            .seconds_left(started.elapsed())
            .and_then(|seconds| Duration::try_from_secs_f64(seconds.ceil()).ok());
        let left =
            left.map_or(String::new(), |left| format!(", about {} left", HumanDuration(left)));
        let message = format!("{:3.0}%{left}", monitor.fraction() * 100.0);
        bar.set_position((monitor.fraction() * 1000.0) as u64);
        if is_terminal {
            bar.set_message(message)
        } else {
            note(message)
        }
        tokio::time::sleep(Duration::from_millis(if is_terminal { 100 } else { 15_000 })).await;
    }
}

/// Runs a task into its files.
pub fn run_task(task: &dyn Task, engine: &Engine, mut outputs: Outputs) -> Result<()> {
    let started = Instant::now();
    task.notes().iter().for_each(warn);
    outputs.reserve(task.bytes())?;
    outputs.open()?;
    let backend = with_progress(|monitor| task.run(engine, &mut outputs, monitor))?;
    let is_file = outputs.is_file();
    if let Some((path, bytes)) = outputs.finish()?.first().filter(|_| is_file) {
        let (size, seconds) =
            (paronym_core::export::byte_size(*bytes), started.elapsed().as_secs_f64());
        // Only a problem that the user can mend is worth a mention. `doctor` gives the advice.
        let problem = engine.card_problem().filter(|problem| problem.advice.is_some());
        let no_card = problem.map(|problem| format!("; {}", problem.cause));
        note(format!(
            "wrote {} ({size}) in {seconds:.2} s on {backend}{}",
            path.display(),
            no_card.unwrap_or_default()
        ));
    }
    Ok(())
}

/// Outputs at `path`, unless that would overwrite one of the inputs.
pub fn outputs_sparing(
    path: &Path,
    inputs: impl IntoIterator<Item = impl AsRef<Path>>,
) -> Result<Outputs<'static>> {
    if path.extension().is_some_and(|ending| {
        ["xlsx", "xls", "ods"].iter().any(|name| ending.eq_ignore_ascii_case(name))
    }) {
        return Err(Error::usage(
            "workbooks are read but not written; end the name in .csv, which Excel opens",
        ));
    }
    let file = |path: &Path| path.canonicalize().ok().filter(|path| path.is_file());
    match file(path).is_some_and(|output| {
        inputs.into_iter().any(|input| file(input.as_ref()).as_ref() == Some(&output))
    }) {
        true => Err(Error::usage(format!("{} is an input; write to another name", path.display()))),
        false => Ok(Outputs::new(path)),
    }
}
