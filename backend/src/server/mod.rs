//! The HTTP server: its state, its background threads, and how it starts and stops.

mod access;
mod assets;
mod collections;
mod extract;
mod form;
mod lanes;
mod middleware;
mod problem;
mod recent;
mod reference_page;
mod reply;
mod routes;
mod shelf;
mod visitor;

pub use lanes::{yield_to_look_ups, yield_to_requests};

use crate::{Error, Kind, Result, corpus::Corpus, jobs::Queue, memory::Pool, store::Store};
use collections::Collections;
use lanes::{Lane, Lanes};
use paronym_kernels::{Engine, Monitor};
use shelf::Shelf;
use std::{net::SocketAddr, path::PathBuf, sync::Arc, thread, time::Duration};
use tokio::net::TcpListener;
use visitor::Visitor;

pub struct Settings {
    pub bind: SocketAddr,
    pub data_dir: PathBuf,
    pub token: Option<String>,
    pub corpora: Vec<Corpus>,
    pub upload_limit: u64,
    pub memory_limit: u64,
    pub most_queued: usize,
    pub job_quota: u64,
    pub timeout: Duration,
}

/// Each has its own threads, so that no kind of work waits behind another.
pub struct Engines {
    pub look_ups: Engine,
    /// For requests that may take seconds.
    pub questions: Engine,
    pub jobs: Engine,
    pub tables: Engine,
}

pub struct App {
    shelf: Shelf,
    collections: Collections,
    queue: Queue,
    look_ups: Engine,
    questions: Engine,
    jobs: Engine,
    policy: access::Policy,
    upload_limit: u64,
    timeout: Duration,
    lanes: Lanes,
    pool: Arc<Pool>,
    maps: routes::RecentMaps,
    texts: routes::RecentTexts,
}

impl App {
    /// The engine for the work of a lane. Bulk work may go to a card, as jobs do.
    fn engine(&self, lane: Lane) -> &Engine {
        match lane {
            Lane::Typing | Lane::LookUp => &self.look_ups,
            Lane::Question => &self.questions,
            Lane::Bulk => &self.jobs,
        }
    }
}

/// Serves until `shutdown` completes. `on_ready` is told the address once it is listening.
pub async fn serve(
    settings: Settings,
    Engines { look_ups, questions, jobs, tables }: Engines,
    on_ready: impl FnOnce(SocketAddr),
    shutdown: impl Future<Output = ()>,
) -> Result<()> {
    let store = Arc::new(Store::open(&settings.data_dir)?);
    let cannot_listen = |error| {
        Error::new(
            Kind::Conflict,
            format!(
                "cannot listen on {}: {error}; choose another address with --bind",
                settings.bind
            ),
        )
    };
    let listener = TcpListener::bind(settings.bind).await.map_err(cannot_listen)?;
    let pool = Pool::new(settings.memory_limit);
    let app = Arc::new(App {
        shelf: Shelf::open(Arc::clone(&store), Arc::clone(&pool), settings.corpora)?,
        collections: Collections::new(Arc::clone(&store), Arc::clone(&pool)),
        queue: Queue::open(store, settings.most_queued, settings.job_quota)?,
        lanes: Lanes::new(look_ups.threads()),
        pool,
        maps: Default::default(),
        texts: Default::default(),
        look_ups,
        questions,
        jobs,
        policy: access::Policy::new(settings.bind.ip(), settings.token.as_deref()),
        upload_limit: settings.upload_limit,
        timeout: settings.timeout,
    });

    spawn(&app, move |app| {
        // One after another, so that French, which the first page needs, has a core to itself.
        for volume in app.shelf.volumes().into_iter().filter(|volume| !volume.is_upload()) {
            _ = app.shelf.read(&volume).map(|corpus| corpus.prepare());
        }
        yield_to_requests();
        if let Err(error) = app.shelf.build_tables(&tables, &Monitor::default()) {
            tracing::warn!(%error, "no neighbour table; neighbours are computed live");
        }
    });
    let worker = spawn(&app, |app| {
        yield_to_requests();
        app.queue.work(&app.jobs, || Visitor::for_job(app));
    });

    on_ready(listener.local_addr()?);
    let (stop, stopped) = tokio::sync::oneshot::channel::<()>();
    let listener =
        axum::serve::ListenerExt::tap_io(listener, |stream| _ = stream.set_nodelay(true));
    let server = axum::serve(listener, routes::router(&app))
        .with_graceful_shutdown(async { _ = stopped.await });
    let server = tokio::spawn(server.into_future());
    shutdown.await;
    tracing::info!("stopping");
    app.queue.stop();
    drop(stop);
    // Requests in flight may finish, but a stalled download must not hold the process.
    _ = tokio::time::timeout(Duration::from_secs(5), server).await;
    _ = worker.join();
    Ok(())
}

fn spawn(app: &Arc<App>, work: impl FnOnce(&Arc<App>) + Send + 'static) -> thread::JoinHandle<()> {
    let app = Arc::clone(app);
    thread::spawn(move || work(&app))
}
