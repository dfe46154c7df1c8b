"""What a request brings. A case sent here reaches the files sent with it, and never one on the server."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from fastapi import Depends, Request
from pydantic import TypeAdapter, ValidationError
from starlette.datastructures import UploadFile

from cdmcheck.audit.auditing import audit_source
from cdmcheck.audit.findings import Audit
from cdmcheck.cases.case import Case
from cdmcheck.cases.loading import build_case, read_source
from cdmcheck.common.errors import Problem
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.limits import MAX_CASE_BYTES
from cdmcheck.readers.source import Source
from cdmcheck.web.guard import is_multipart
from cdmcheck.web.responses import bad_input

_BODY = "case.json"
_MOST_FILES = 200
_TEXTS = TypeAdapter(dict[str, str])


@dataclass(frozen=True, slots=True)
class Upload:
    name: str
    content: bytes


@dataclass(frozen=True, slots=True)
class Submission:
    parts: dict[str, Upload]
    # The parts called `files`, by file name.
    files: dict[str, bytes]
    rulesets: tuple[Path, ...]

    def part(self, name: str) -> Upload:
        if name not in self.parts:
            raise bad_input(f"The request has no part called '{name}'.", "Send the file under that name.", name)
        return self.parts[name]

    def texts(self, name: str) -> dict[str, str]:
        """A part that holds what was typed into a form, by the name of each box."""
        try:
            return _TEXTS.validate_json(self.part(name).content)
        except ValidationError:
            raise bad_input(f"The part '{name}' is not a JSON object of texts.", "Reload the page.", name) from None

    def source(self, problems: list[Problem]) -> Source:
        upload = self.part("case")
        return read_source(upload.content, upload.name, problems)

    def case(self) -> Case:
        problems: list[Problem] = []
        return self.built(self.source(problems), problems)

    def built(self, source: Source, problems: list[Problem]) -> Case:
        return build_case(source, Attachments.uploaded(self.files), self.rulesets, problems)

    def audited(self, source: Source, problems: list[Problem]) -> Audit:
        return audit_source(source, Attachments.uploaded(self.files), self.rulesets, problems)


async def _receive(request: Request) -> Submission:
    rulesets = request.app.state.rulesets
    if not is_multipart(request.headers):
        return Submission({"case": Upload(_BODY, await request.body())}, {}, rulesets)
    parts, files = {}, {}
    async with request.form(max_files=_MOST_FILES, max_part_size=MAX_CASE_BYTES) as form:
        for key, part in form.multi_items():
            if not isinstance(part, UploadFile):
                parts[key] = Upload(key, part.encode())
            elif key == "files":
                files[part.filename or key] = await part.read()
            else:
                parts[key] = Upload(part.filename or key, await part.read())
    return Submission(parts, files, rulesets)


Sent = Annotated[Submission, Depends(_receive)]
