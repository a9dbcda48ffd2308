use super::{
    console::{interruption, print},
    flags::{EngineFlags, ReadFlags},
};
use crate::{
    Error, Result, footprint,
    server::{self, Engines, Settings},
};
use std::{
    io::IsTerminal,
    net::{SocketAddr, ToSocketAddrs},
    path::PathBuf,
    time::Duration,
};
use tracing_subscriber::EnvFilter;

/// Serve the web app and the HTTP API
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  paronym serve\n  paronym serve --bind 127.0.0.1:8080 --corpus examples/lexicon.csv"
)]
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
    #[arg(long, value_name = "SIZE", default_value = "256MiB", env = "PARONYM_MAX_UPLOAD", value_parser = size)]
    max_upload: u64,
    /// The most memory that requests and jobs may take the server to
    #[arg(long, value_name = "SIZE", default_value = "1GB", env = "PARONYM_MAX_MEMORY", value_parser = memory_size)]
    max_memory: u64,
    /// The most jobs that may wait
    #[arg(long, value_name = "N", default_value_t = 100, env = "PARONYM_MAX_QUEUED")]
    max_queued: usize,
    /// The most that one job may write
    #[arg(long, value_name = "SIZE", default_value = "20GB", env = "PARONYM_JOB_QUOTA", value_parser = size)]
    job_quota: u64,
    /// Seconds for one request; an upload gets 20 times as long
    #[arg(long, value_name = "S", default_value_t = 30, env = "PARONYM_TIMEOUT", value_parser = clap::value_parser!(u32).range(1..))]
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
    text.to_socket_addrs()
        .ok()
        .and_then(|mut found| found.next())
        .ok_or("give a host and a port, such as 127.0.0.1:3000")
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
        let filter =
            EnvFilter::try_from_env("PARONYM_LOG").unwrap_or_else(|_| EnvFilter::new("info"));
        let log = tracing_subscriber::fmt()
            .with_env_filter(filter)
            .with_writer(std::io::stderr)
            .with_target(false);
        let log = log.with_ansi(std::io::stderr().is_terminal()).log_internal_errors(false);
        if self.log_json {
            log.json().flatten_event(true).init()
        } else {
            log.init()
        }

        let default_dir = dirs::data_local_dir().map(|folder| folder.join("paronym"));
        let settings = Settings {
            bind: self.bind,
            data_dir: self
                .data_dir
                .or(default_dir)
                .ok_or(Error::usage("there is no home folder; give --data-dir"))?,
            token: self
                .token
                .map(|token| token.trim().to_owned())
                .filter(|token| !token.is_empty()),
            corpora: self
                .corpus
                .iter()
                .map(|name| self.reading.read(name))
                .collect::<Result<_>>()?,
            upload_limit: self.max_upload,
            memory_limit: self.max_memory,
            most_queued: self.max_queued,
            job_quota: self.job_quota,
            timeout: Duration::from_secs(self.timeout.into()),
        };
        let background = || {
            self.engine.engine_with(|_, options| {
                options.on_thread_start = server::yield_to_requests;
                options.on_fallback = |reason| tracing::warn!(reason, "carrying on with the CPU");
            })
        };
        let questions = self.engine.host_engine_with(|options| {
            options.on_thread_start = server::yield_to_look_ups;
            options.stripe_bytes = footprint::REQUEST_STRIPE;
        })?;
        let engines = Engines {
            look_ups: self.engine.host_engine()?,
            questions,
            jobs: background()?,
            tables: background()?,
        };
        let (backend, device) = (engines.jobs.backend(), engines.jobs.device());
        tracing::info!(backend, device, no_card = engines.jobs.cuda_problem(), "back end chosen");
        let data_dir = settings.data_dir.clone();
        let announce = |address| {
            tracing::info!(%address, data_dir = %data_dir.display(), version = crate::VERSION, "listening");
            _ = print(format!("Paronym is at http://{address}"));
        };
        let runtime = tokio::runtime::Runtime::new()?;
        let outcome = runtime
            .block_on(async { server::serve(settings, engines, announce, interruption()).await });
        runtime.shutdown_background();
        outcome
    }
}
