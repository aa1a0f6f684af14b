"""The application: the table of routes, and how a request reaches one."""

import json
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Any
from urllib.parse import quote

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from clausework.audit.store import Store
from clausework.base.errors import ClauseworkError, Problem
from clausework.packs.library import Library
from clausework.web.asking import UPLOAD_BYTES, Ask, Download
from clausework.web.assets import asset_routes
from clausework.web.guards import Guard, refusal
from clausework.web.routes import browsing, checking, editions, files, record, schedules, sizing

Handler = Callable[[Ask], dict[str, Any] | Download]
BODY_BYTES = UPLOAD_BYTES * 3 // 2  # room for base64

ROUTES: dict[str, Handler] = {
    "GET /api/codes": browsing.codes,
    "GET /api/codes/{code}": browsing.types,
    "GET /api/codes/{code}/{type}": browsing.provisions,
    "GET /api/codes/{code}/{type}/form": browsing.form,
    "GET /api/codes/{code}/{type}/sizing": sizing.choices,
    "GET /api/search": browsing.search,
    "GET /api/diff": editions.differences,
    "POST /api/impact": editions.comparison,
    "POST /api/check": checking.check,
    "POST /api/live": checking.live,
    "POST /api/working": checking.working,
    "POST /api/explain": checking.explanation,
    "POST /api/cures": sizing.cures,
    "POST /api/capacity": sizing.capacity,
    "POST /api/design": sizing.design,
    "POST /api/open": files.open_case,
    "POST /api/save": files.save_case,
    "POST /api/report": files.report,
    "POST /api/schedule": schedules.results,
    "POST /api/schedule/case": schedules.row_as_case,
    "GET /api/runs": record.runs,
    "GET /api/runs/verify": record.verification,
    "GET /api/runs/{id}": record.run,
    "POST /api/runs/{id}/replay": record.replayed,
    "POST /api/runs/{id}/report": record.report,
}


def create_app(library: Library, store: Path) -> Starlette:
    """`store` is the record of runs, the only file that a request can cause to be written."""

    def endpoint(handler: Handler) -> Callable[[Request], Awaitable[Response]]:
        async def respond(request: Request) -> Response:
            fields = await _body(request) if request.method == "POST" else dict(request.query_params)
            ask = Ask(fields | request.path_params, library, Store(store))
            return await run_in_threadpool(_answer, handler, ask)

        return respond

    routes = [Route(key.split()[1], endpoint(ROUTES[key]), methods=key.split()[:1]) for key in ROUTES]
    return Starlette(
        routes=[*asset_routes(), *routes],
        middleware=[Middleware(Guard)],
        exception_handlers={HTTPException: _refused, Exception: _broken},
    )


async def _body(request: Request) -> dict[str, Any]:
    # A form on another site cannot send this type without asking first.
    if request.headers.get("content-type", "").partition(";")[0].strip().lower() != "application/json":
        raise HTTPException(415, "Send the request as application/json.")
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > BODY_BYTES:
            raise HTTPException(413, f"The request is over the limit of {BODY_BYTES // 1_000_000} MB.")
    try:
        fields = json.loads(body)
    except (ValueError, RecursionError):
        fields = None
    if not isinstance(fields, dict):
        raise HTTPException(400, "Send a JSON object.")
    return fields


def _answer(handler: Handler, ask: Ask) -> Response:
    try:
        answer = handler(ask)
    except ClauseworkError as error:
        return refusal(422, *error.problems)
    if not isinstance(answer, Download):
        return Response(json.dumps(answer, allow_nan=False), media_type="application/json")
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(answer.name, safe='')}"}
    headers |= {"Clausework-Run": str(answer.run)} if answer.run else {}
    headers |= {"Clausework-Caveat": quote(answer.caveat)} if answer.caveat else {}
    return Response(answer.content, headers=headers, media_type="application/octet-stream")


def _refused(_request: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    return refusal(error.status_code, Problem("bad-request", error.detail))


def _broken(_request: Request, _error: Exception) -> Response:
    message = "clausework has met a fault of its own. The terminal that runs it shows the details."
    return refusal(500, Problem("internal", message))
