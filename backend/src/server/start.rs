//! Starts the server and its background threads, and stops them.

use super::{
    access::Policy,
    app::App,
    collections::Collections,
    corpora::Corpora,
    lanes::{Lanes, yield_to_requests},
    recent::Recent,
    router::router,
    visitor::Visitor,
};
use crate::{Error, Kind, Result, jobs::Queue, store::Store};
use axum::serve::ListenerExt;
use paronym_analysis::{
    corpus::{Corpus, Vocabulary},
    memory::Pool,
};
use paronym_kernels::Engine;
use std::{net::SocketAddr, path::PathBuf, sync::Arc, thread, time::Duration};
use tokio::{net::TcpListener, sync::oneshot};

/// How long requests may take to finish at the end. A stalled download must not hold the process.
const GRACE: Duration = Duration::from_secs(5);

/// As the flags of `serve` give them.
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
    /// For the neighbour tables.
    pub tables: Engine,
}

/// Serves until `shutdown` completes. `on_ready` is told the address once it is listening.
pub async fn serve(
    settings: Settings,
    engines: Engines,
    on_ready: impl FnOnce(SocketAddr),
    shutdown: impl Future<Output = ()>,
) -> Result<()> {
    let store = Arc::new(Store::open(&settings.data_dir)?);
    let listener = listen(settings.bind).await?;
    let pool = Pool::new(settings.memory_limit);
    let app = Arc::new(App {
        corpora: Corpora::open(Arc::clone(&store), Arc::clone(&pool), settings.corpora)?,
        collections: Collections::new(Arc::clone(&store), Arc::clone(&pool)),
        queue: Queue::open(store, settings.most_queued, settings.job_quota)?,
        recent: Recent::new(Arc::clone(&pool)),
        lanes: Lanes::new(engines.look_ups.threads()),
        pool,
        policy: Policy::new(settings.bind.ip(), settings.token.as_deref()),
        upload_limit: settings.upload_limit,
        timeout: settings.timeout,
        look_up_engine: engines.look_ups,
        question_engine: engines.questions,
        job_engine: engines.jobs,
    });

    spawn(&app, move |app| prepare_corpora(app, &engines.tables));
    let worker = spawn(&app, |app| {
        yield_to_requests();
        app.queue.work(&app.job_engine, || Visitor::for_job(app));
    });

    on_ready(listener.local_addr()?);
    let (stop, stopped) = oneshot::channel::<()>();
    let listener = listener.tap_io(|stream| _ = stream.set_nodelay(true));
    // Given the router itself, axum would copy every route and its data for each new connection.
    let server = axum::serve(listener, router(&app).into_make_service());
    let server = server.with_graceful_shutdown(async { _ = stopped.await });
    let server = tokio::spawn(server.into_future());

    shutdown.await;
    tracing::info!("stopping");
    app.queue.stop();
    drop(stop);
    _ = tokio::time::timeout(GRACE, server).await;
    _ = worker.join();
    Ok(())
}

async fn listen(address: SocketAddr) -> Result<TcpListener> {
    TcpListener::bind(address).await.map_err(|error| {
        let advice = "choose another address with --bind";
        Error::new(Kind::Conflict, format!("cannot listen on {address}: {error}; {advice}"))
    })
}

/// Reads and indexes the corpora that come with the server, and then builds their tables.
fn prepare_corpora(app: &App, engine: &Engine) {
    // One after another, so that French, which the first page needs, has a core to itself.
    for entry in app.corpora.built_in() {
        if let Ok(corpus) = app.corpora.read(&entry, Vocabulary::WHOLE) {
            corpus.prepare();
        }
    }
    yield_to_requests();
    for entry in app.corpora.built_in().iter().filter(|entry| entry.is_embedded()) {
        if let Ok(everyday) = app.corpora.read(entry, Vocabulary::COMMON) {
            everyday.prepare();
        }
    }
    if let Err(error) = app.corpora.build_tables(engine) {
        tracing::warn!(%error, "no neighbour table; neighbours are computed live");
    }
}

fn spawn(app: &Arc<App>, work: impl FnOnce(&Arc<App>) + Send + 'static) -> thread::JoinHandle<()> {
    let app = Arc::clone(app);
    thread::spawn(move || work(&app))
}
