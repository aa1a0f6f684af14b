"""What a request asks for, with its fields checked, and the file that may answer it."""

import base64
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from clausework.audit.store import Store
from clausework.base import limits
from clausework.base.errors import InputError, Place, Problem, suggestion
from clausework.packs.library import Library
from clausework.projects.casefile import Case
from clausework.projects.project import Project, check_case
from clausework.quantities.systems import System
from clausework.schedules.covers import read_cover
from clausework.schedules.jobs import Job
from clausework.web.documents import case_of, case_text

UPLOAD_BYTES = limits.YAML_BYTES


@dataclass(frozen=True)
class Download:
    name: str
    content: bytes
    run: int | None = None  # its id in the record
    caveat: str = ""  # how it departs from what that run reported


def bad_request(message: str) -> InputError:
    return InputError(Problem("bad-request", message))


def label_of(name: str) -> str:
    """A file's name without its folders. It is only ever shown, never opened."""
    return "".join(filter(str.isprintable, re.split(r"[/\\]", name)[-1]))[-200:]


@dataclass(frozen=True)
class Ask:
    """`fields` are those of the JSON body, or of the query, and those of the route's path."""

    fields: Mapping[str, Any]
    library: Library
    store: Store

    def text(self, key: str, default: str | None = None) -> str:
        value = self.fields.get(key)
        value = default if value is None else value
        if not isinstance(value, str):
            raise bad_request(f"Give `{key}`, as text.")
        return value.encode(errors="replace").decode()  # JSON can hold half of a character

    def texts(self, key: str) -> list[str]:
        values = self.fields.get(key, [])
        if not isinstance(values, list) or not all(isinstance(value, str) for value in values):
            raise bad_request(f"Give `{key}` as a list of texts.")
        return values

    def word(self, key: str, words: tuple[str, ...]) -> str:
        """The first of the words serves if none is given."""
        word = self.text(key, "") or words[0]
        if word not in words:
            raise bad_request(f"`{key}` cannot be {word}.{suggestion(word, words)}")
        return word

    def count(self, key: str, default: int | None = None) -> int:
        value = str(self.fields.get(key, default))
        if not re.fullmatch("[0-9]{1,12}", value):
            raise bad_request(f"Give `{key}`, as a whole number.")
        return int(value)

    @property
    def units(self) -> System | None:
        if not self.fields.get("units"):
            return None
        return "si" if self.word("units", ("us", "si")) == "si" else "us"

    @property
    def file_name(self) -> str:
        return label_of(self.text("file", "")) or "case.yaml"

    def named(self, suffix: str, addition: str = "") -> str:
        return f"{self.file_name.rpartition('.')[0] or self.file_name}{addition}.{suffix}"

    def upload(self, key: str = "content") -> bytes:
        text = self.text(key)
        try:
            data = base64.b64decode(text, validate=True)
        except ValueError:
            raise bad_request(f"Give `{key}` in base64.") from None
        if len(data) > UPLOAD_BYTES:
            message = f"is over the limit of {UPLOAD_BYTES // 1_000_000} MB. Use the command line for it."
            raise InputError(Problem("limit", message, Place(self.file_name)))
        return data

    def document(self) -> dict[str, Any]:
        document = self.fields.get("case")
        if not isinstance(document, dict):
            raise bad_request("Give `case`: a case file, as a JSON object.")
        return document

    def case(self) -> Case:
        return case_of(self.document(), self.file_name)

    def case_file(self) -> bytes:
        return case_text(self.document(), self.text("source", ""), self.library).encode()

    def job(self) -> Job:
        """Of the case, or else of an uploaded file. A job holds its files, so running it opens none."""
        if "case" not in self.fields:
            return self._uploaded_job()
        name = self.named("yaml")
        return Job(name, {name: self.case_file()})

    def _uploaded_job(self) -> Job:
        name, code, type = self.file_name, self.text("code", ""), self.text("type", "")
        files = {name: self.upload()}
        if "schedule_content" in self.fields:
            cover, sent = read_cover(files[name], name, code, type), label_of(self.text("schedule_file"))
            if not cover or label_of(cover.schedule).casefold() != sent.casefold():
                raise bad_request(f"{name} does not name {sent} as its schedule. Open them one at a time.")
            files[str(cover.schedule)] = self.upload("schedule_content")
        return Job(name, files, code, type)

    def project(self) -> Project:
        return check_case(self.case(), self.library, self.units)

    def mark(self, case: Case | Project) -> str:
        """The check that is meant; by default the first."""
        marks = [item.mark for item in (case.entries if isinstance(case, Case) else case.checks)]
        return self.text("mark", "").strip() or next(iter(marks), "")
