"""The page's own files. Each is read at the start and has its own route, so no request names a path."""

from collections.abc import Iterator
from pathlib import Path

from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from clausework.reports.calculation import stylesheet

_FOLDER = Path(__file__).with_name("static")
# Stated here, since the Windows registry often calls a script plain text.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def asset_routes() -> Iterator[Route]:
    yield _route("/static/report.css", stylesheet().encode(), "text/css")
    for path in (path for path in _FOLDER.rglob("*") if path.suffix in _TYPES):
        name = path.relative_to(_FOLDER).as_posix()
        yield _route(
            "/" if name == "index.html" else f"/static/{name}", path.read_bytes(), _TYPES[path.suffix]
        )


def _route(address: str, content: bytes, media_type: str) -> Route:
    async def respond(_request: Request) -> Response:
        return Response(content, media_type=media_type)

    return Route(address, respond)
