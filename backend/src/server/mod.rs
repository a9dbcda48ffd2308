//! The HTTP server: its state, its background threads, and how it starts and stops.

mod access;
mod assets;
mod collections;
mod extract;
mod middleware;
mod problem;
mod recent;
mod reference_page;
mod routes;
mod shelf;

use crate::{
    Error, Kind, Result,
    corpus::Corpus,
    jobs::Queue,
    store::Store,
    task::{Holdings, Library},
    texts::Anthology,
};
use collections::Collections;
use paronym_kernels::{Engine, Monitor};
use shelf::Shelf;
use std::{net::SocketAddr, path::PathBuf, sync::Arc, thread, time::Duration};
use tokio::{net::TcpListener, sync::Semaphore};

pub struct Settings {
    pub bind: SocketAddr,
    pub data_dir: PathBuf,
    pub token: Option<String>,
    pub corpora: Vec<Corpus>,
    pub upload_limit: u64,
    pub most_queued: usize,
    pub job_quota: u64,
    pub timeout: Duration,
}

/// Each has its own threads, so that no kind of work waits behind another.
pub struct Engines {
    /// Answers requests.
    pub live: Engine,
    pub jobs: Engine,
    pub tables: Engine,
}

pub struct App {
    shelf: Shelf,
    collections: Collections,
    queue: Queue,
    live: Engine,
    jobs: Engine,
    policy: access::Policy,
    upload_limit: u64,
    timeout: Duration,
    /// Bounds the requests that compute at once, and with that their memory.
    turns: Arc<Semaphore>,
    maps: routes::RecentMaps,
    texts: routes::RecentTexts,
}

impl App {
    /// Runs work off the server's threads. If the request is dropped, the monitor is cancelled.
    async fn compute<T: Send + 'static>(
        self: &Arc<Self>,
        work: impl FnOnce(&App, &Monitor) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        struct CancelOnDrop(Arc<Monitor>);
        impl Drop for CancelOnDrop {
            fn drop(&mut self) {
                self.0.cancel();
            }
        }
        let turn = Arc::clone(&self.turns).acquire_owned().await.map_err(Error::internal)?;
        let guard = CancelOnDrop(Arc::default());
        let (app, monitor) = (Arc::clone(self), Arc::clone(&guard.0));
        let outcome = tokio::task::spawn_blocking(move || (work(&app, &monitor), turn).0).await;
        outcome.map_err(|_| Error::internal("the request met a fault in Paronym; see the server's log"))?
    }
}

impl Library for App {
    fn corpus(&self, id: &str) -> Result<Arc<Corpus>> {
        self.shelf.corpus(id)
    }

    fn title(&self, id: &str) -> String {
        self.shelf.title(id)
    }
}

impl Holdings for App {
    fn anthology(&self, id: &str) -> Result<Arc<Anthology>> {
        self.collections.read(id)
    }
}

/// Serves until `shutdown` completes. `on_ready` is told the address once it is listening.
pub async fn serve(
    settings: Settings,
    Engines { live, jobs, tables }: Engines,
    on_ready: impl FnOnce(SocketAddr),
    shutdown: impl Future<Output = ()>,
) -> Result<()> {
    let store = Arc::new(Store::open(&settings.data_dir)?);
    let cannot_listen = |error| {
        Error::new(
            Kind::Conflict,
            format!("cannot listen on {}: {error}; choose another address with --bind", settings.bind),
        )
    };
    let listener = TcpListener::bind(settings.bind).await.map_err(cannot_listen)?;
    let app = Arc::new(App {
        shelf: Shelf::open(Arc::clone(&store), settings.corpora)?,
        collections: Collections::new(Arc::clone(&store)),
        queue: Queue::open(store, settings.most_queued, settings.job_quota)?,
        turns: Arc::new(Semaphore::new(4 * live.threads())),
        maps: Default::default(),
        texts: Default::default(),
        live,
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
        app.queue.work(&app.jobs, app);
    });

    on_ready(listener.local_addr()?);
    let (stop, stopped) = tokio::sync::oneshot::channel::<()>();
    let listener = axum::serve::ListenerExt::tap_io(listener, |stream| _ = stream.set_nodelay(true));
    let server =
        axum::serve(listener, routes::router(&app)).with_graceful_shutdown(async { _ = stopped.await });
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

fn spawn(app: &Arc<App>, work: impl FnOnce(&App) + Send + 'static) -> thread::JoinHandle<()> {
    let app = Arc::clone(app);
    thread::spawn(move || work(&app))
}

/// Lowers the calling thread's priority, on Linux, where a thread has its own. Much lower, and a
/// request may wait long for a lock, such as the allocator's, that this thread holds.
pub fn yield_to_requests() {
    #[cfg(target_os = "linux")]
    let _ = rustix::process::setpriority_process(None, 10);
}
