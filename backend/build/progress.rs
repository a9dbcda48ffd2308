//! Tells the user how the web app's build is going.
//!
//! Cargo holds back a build script's output until the script ends, which here is minutes. So the
//! lines go straight to where cargo's own do.

use std::{
    fs::File,
    io::{self, BufRead, BufReader, Write},
    process::{Command, ExitStatus, Stdio},
    sync::mpsc::{self, RecvTimeoutError},
    thread,
    time::{Duration, Instant},
};

const LONGEST_SILENCE: Duration = Duration::from_secs(30);

pub struct Progress(Option<File>);

impl Progress {
    pub fn hidden() -> Self {
        Self(None)
    }

    /// Hidden too if cargo writes to a plain file, where two writers would overwrite each other.
    pub fn shown() -> Self {
        let open = |path: String| File::options().append(true).open(path).ok();
        let output = open(cargos_standard_error());
        Self(output.filter(|output| output.metadata().is_ok_and(|found| !found.is_file())))
    }

    pub fn say(&self, line: &str) {
        if let Some(mut output) = self.0.as_ref() {
            // The carriage return starts the line over cargo's own progress bar.
            _ = writeln!(output, "\r{line:<60}");
        }
    }

    /// Runs a command, and passes on its lines. When it is silent, `doing` is said instead.
    pub fn run(&self, doing: &str, command: &mut Command) -> io::Result<ExitStatus> {
        let started = Instant::now();
        let mut child = command.stderr(Stdio::piped()).spawn()?;
        let (sender, lines) = mpsc::channel();
        if let Some(output) = child.stderr.take() {
            let mut written = BufReader::new(output).lines().map_while(io::Result::ok);
            thread::spawn(move || written.try_for_each(|line| sender.send(line)));
        }

        self.say(doing);
        loop {
            match lines.recv_timeout(LONGEST_SILENCE) {
                Ok(line) => {
                    self.say(&line);
                    // Cargo shows this copy if the build fails.
                    eprintln!("{line}");
                }
                Err(RecvTimeoutError::Timeout) => {
                    self.say(&format!("{doing}: {} s so far", started.elapsed().as_secs()));
                }
                Err(RecvTimeoutError::Disconnected) => return child.wait(),
            }
        }
    }
}

#[cfg(target_os = "linux")]
fn cargos_standard_error() -> String {
    format!("/proc/{}/fd/2", std::os::unix::process::parent_id())
}

#[cfg(not(target_os = "linux"))]
fn cargos_standard_error() -> String {
    if cfg!(windows) { "CONOUT$" } else { "/dev/tty" }.to_owned()
}
