use super::Routes;
use crate::{
    Error, Result,
    server::{
        App,
        extract::{Fields, JsonBody},
        lanes::Lane,
        visitor::{Owner, Visitor},
    },
    task::JobRequest,
};
use axum::{
    Json,
    extract::{Path, Request},
    http::{StatusCode, header},
    response::{
        IntoResponse, Response, Sse,
        sse::{Event, KeepAlive},
    },
};
use paronym_core::wire::{Job, Noted};
use serde::Deserialize;
use std::{sync::Arc, time::Duration};
use tower_http::services::ServeFile;
use utoipa::IntoParams;
use utoipa_axum::routes;

pub fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_jobs, submit_job))
        .routes(routes!(describe_job, cancel_job))
        .routes(routes!(watch_job))
        .routes(routes!(download_result))
}

#[derive(serde::Serialize, utoipa::ToSchema)]
struct JobList {
    /// The newest first.
    jobs: Vec<Noted<Job>>,
}

/// Every job.
#[utoipa::path(get, path = "/jobs", responses((status = OK, description = "The jobs", body = JobList)))]
async fn list_jobs(Owner(Visitor { app, .. }): Owner) -> Json<JobList> {
    Json(JobList { jobs: app.queue.jobs() })
}

/// Queues a job.
#[utoipa::path(post, path = "/jobs", request_body = JobRequest,
    responses((status = ACCEPTED, description = "The job", body = Noted<Job>)))]
async fn submit_job(
    Owner(owner): Owner,
    JsonBody(request): JsonBody<JobRequest>,
) -> Result<Response> {
    let job =
        owner.run(Lane::Question, move |owner, _| owner.app.queue.submit(&request, owner)).await?;
    Ok((
        StatusCode::ACCEPTED,
        [(header::LOCATION, format!("/api/v1/jobs/{}", job.reply.id))],
        Json(job),
    )
        .into_response())
}

/// A job's state and progress.
#[utoipa::path(get, path = "/jobs/{id}", params(("id" = String, Path)), responses((status = OK, description = "The job", body = Noted<Job>)))]
async fn describe_job(
    Owner(Visitor { app, .. }): Owner,
    Path(id): Path<String>,
) -> Result<Json<Noted<Job>>> {
    app.queue.job(&id).map(Json)
}

/// Cancels a job that is yet to finish, or removes a finished one with its files.
#[utoipa::path(delete, path = "/jobs/{id}", params(("id" = String, Path)), responses((status = NO_CONTENT, description = "Cancelled or removed")))]
async fn cancel_job(
    Owner(Visitor { app, .. }): Owner,
    Path(id): Path<String>,
) -> Result<StatusCode> {
    // It must not wait its turn behind requests that compute.
    tokio::task::spawn_blocking(move || app.queue.cancel_or_remove(&id))
        .await
        .map_err(Error::internal)??;
    Ok(StatusCode::NO_CONTENT)
}

/// The job as server-sent events: now, at each change, and last when it has finished.
#[utoipa::path(get, path = "/jobs/{id}/events", params(("id" = String, Path)),
    responses((status = OK, description = "Each event's data is the job", body = Noted<Job>, content_type = "text/event-stream")))]
async fn watch_job(Owner(Visitor { app, .. }): Owner, Path(id): Path<String>) -> Result<Response> {
    app.queue.job(&id)?;
    let events = futures_util::stream::unfold((app, id, None), async |(app, id, sent)| {
        let job = next_change(&app, &id, sent).await?;
        Some((Event::default().json_data(&job), (app, id, Some(job))))
    });
    Ok(([("x-accel-buffering", "no")], Sse::new(events).keep_alive(KeepAlive::default()))
        .into_response())
}

async fn next_change(app: &Arc<App>, id: &str, sent: Option<Noted<Job>>) -> Option<Noted<Job>> {
    let Some(sent) = sent else { return app.queue.job(id).ok() };
    while !sent.reply.state.is_finished() && !app.queue.is_stopping() {
        tokio::time::sleep(Duration::from_millis(150)).await;
        let job = app.queue.job(id).ok()?;
        if job != sent {
            return Some(job);
        }
    }
    None
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct ResultQuery {
    /// One of the job's `files`; the first unless given.
    file: Option<String>,
}

/// The file that the command line would write. Ranges are supported.
#[utoipa::path(get, path = "/jobs/{id}/result", params(("id" = String, Path), ResultQuery),
    responses((status = OK, description = "The file", content_type = "application/octet-stream")))]
async fn download_result(
    Owner(Visitor { app, .. }): Owner,
    Path(id): Path<String>,
    fields: Fields,
    request: Request,
) -> Result<Response> {
    let path = app.queue.file(&id, fields.rest::<ResultQuery>()?.file.as_deref())?;
    // The name is the task's own, never a user's text.
    let disposition =
        format!("attachment; filename=\"{}\"", path.file_name().unwrap_or_default().display());
    let file = ServeFile::new(&path).with_buf_chunk_size(1 << 18).try_call(request).await?;
    Ok(([(header::CONTENT_DISPOSITION, disposition)], file.map(axum::body::Body::new))
        .into_response())
}
