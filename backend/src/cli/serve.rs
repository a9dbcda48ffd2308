//! `paronym serve`

use super::{
    console::print,
    flags::{EngineFlags, ReadFlags},
    progress::interruption,
};
use crate::{
    Error, Result, VERSION,
    server::{self, Engines, Settings},
};
use std::{
    env,
    io::{self, IsTerminal},
    net::{SocketAddr, ToSocketAddrs},
    path::PathBuf,
    time::Duration,
};
use tracing::Level;
use tracing_subscriber::{filter::Targets, prelude::*};

/// The results that a request's search holds at once. A job's engine holds more, and is faster.
const REQUEST_STRIPE_BYTES: usize = 4 << 20;

#[derive(clap::Args)]
pub struct Args {
    /// The address to listen on. Port 0 takes any free one
    #[arg(long, default_value = "127.0.0.1:3000", env = "PARONYM_BIND", value_parser = address)]
    bind: SocketAddr,
    /// Where uploads, jobs and caches are kept [default: paronym in your data folder]
    #[arg(long, value_name = "DIR", env = "PARONYM_DATA_DIR")]
    data_dir: Option<PathBuf>,
    /// Also offer this lexicon to every visitor; may be repeated
    #[arg(long, value_name = "FILE")]
    corpus: Vec<String>,
    /// The bearer token that uploads and jobs then need
    #[arg(long, env = "PARONYM_TOKEN", hide_env_values = true)]
    token: Option<String>,
    /// The largest upload, also after unzipping
    #[arg(long, value_name = "SIZE", value_parser = size)]
    #[arg(default_value = "256MiB", env = "PARONYM_MAX_UPLOAD")]
    max_upload: u64,
    /// The most memory that requests and jobs may take the server to
    #[arg(long, value_name = "SIZE", value_parser = memory_size)]
    #[arg(default_value = "1GB", env = "PARONYM_MAX_MEMORY")]
    max_memory: u64,
    /// The most jobs that may wait
    #[arg(long, value_name = "N", default_value_t = 100, env = "PARONYM_MAX_QUEUED")]
    max_queued: usize,
    /// The most that one job may write
    #[arg(long, value_name = "SIZE", value_parser = size)]
    #[arg(default_value = "20GB", env = "PARONYM_JOB_QUOTA")]
    job_quota: u64,
    /// Seconds for one request; an upload gets 20 times as long
    #[arg(long, value_name = "S", value_parser = clap::value_parser!(u32).range(1..))]
    #[arg(default_value_t = 30, env = "PARONYM_TIMEOUT")]
    timeout: u32,
    /// Log one JSON object a line. PARONYM_LOG sets the level
    #[arg(long, env = "PARONYM_LOG_JSON")]
    log_json: bool,
    #[command(flatten)]
    engine: EngineFlags,
    #[command(flatten)]
    reading: ReadFlags,
}

fn address(text: &str) -> Result<SocketAddr, &'static str> {
    let found = text.to_socket_addrs().ok().and_then(|mut found| found.next());
    found.ok_or("give a host and a port, such as 127.0.0.1:3000")
}

fn size(text: &str) -> Result<u64, &'static str> {
    parse_size::parse_size(text).map_err(|_| "give a size such as 500kB, 64MiB or 2GB")
}

fn memory_size(text: &str) -> Result<u64, &'static str> {
    const LEAST_MEMORY: u64 = 500_000_000;
    let bytes = size(text)?;
    if bytes < LEAST_MEMORY { Err("the server needs at least 500MB") } else { Ok(bytes) }
}

impl Args {
    pub fn run(self) -> Result<()> {
        paronym_kernels::allocator::return_large_blocks();
        start_log(self.log_json);
        let settings = self.settings()?;
        let engines = self.engines()?;
        tracing::info!(
            backend = engines.jobs.backend(),
            device = engines.jobs.device(),
            no_card = engines.jobs.unusable_card().map(ToString::to_string),
            "back end chosen"
        );

        let data_dir = settings.data_dir.display().to_string();
        let announce = |address| {
            tracing::info!(%address, %data_dir, version = VERSION, "listening");
            _ = print(format!("Paronym is at http://{address}"));
        };
        let runtime = tokio::runtime::Runtime::new()?;
        // The signals can be listened for only within the runtime.
        let serve = async { server::serve(settings, engines, announce, interruption()).await };
        let outcome = runtime.block_on(serve);
        runtime.shutdown_background();
        outcome
    }

    fn settings(&self) -> Result<Settings> {
        let default_dir = dirs::data_local_dir().map(|folder| folder.join("paronym"));
        let data_dir = self.data_dir.clone().or(default_dir);
        let token = self.token.as_deref().map(str::trim).filter(|token| !token.is_empty());
        let corpora = self.corpus.iter().map(|name| self.reading.read(name));
        Ok(Settings {
            bind: self.bind,
            data_dir: data_dir.ok_or(Error::usage("there is no home folder; give --data-dir"))?,
            token: token.map(str::to_owned),
            corpora: corpora.collect::<Result<_>>()?,
            upload_limit: self.max_upload,
            memory_limit: self.max_memory,
            most_queued: self.max_queued,
            job_quota: self.job_quota,
            timeout: Duration::from_secs(self.timeout.into()),
        })
    }

    fn engines(&self) -> Result<Engines> {
        let background = || {
            self.engine.engine_with(|_, options| {
                options.on_thread_start = server::yield_to_requests;
                options.on_fallback = |reason| tracing::warn!(reason, "carrying on with the CPU");
            })
        };
        let questions = self.engine.host_engine_with(|options| {
            options.on_thread_start = server::yield_to_look_ups;
            options.stripe_bytes = REQUEST_STRIPE_BYTES;
        })?;
        let look_ups = self.engine.host_engine()?;
        Ok(Engines { look_ups, questions, jobs: background()?, tables: background()? })
    }
}

/// `PARONYM_LOG` is a level such as `debug`, or a list such as `warn,paronym=debug`.
fn start_log(as_json: bool) {
    let asked = env::var("PARONYM_LOG").ok().and_then(|text| text.parse::<Targets>().ok());
    let filter = asked.unwrap_or_else(|| Targets::new().with_default(Level::INFO));
    let lines = tracing_subscriber::fmt::layer()
        .with_writer(io::stderr)
        .with_target(false)
        .with_ansi(io::stderr().is_terminal())
        .log_internal_errors(false);

    let log = tracing_subscriber::registry().with(filter);
    if as_json {
        log.with(lines.json().flatten_event(true)).init();
    } else {
        log.with(lines).init();
    }
}
