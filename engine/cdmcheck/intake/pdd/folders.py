"""Working through a folder of PDDs on every core."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from multiprocessing import get_context
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar

from cdmcheck.common.errors import InputError
from cdmcheck.intake.pdd.pdf import MAX_PDF_BYTES, refusal
from cdmcheck.intake.pdd.reading import Reading, read_pdd
from cdmcheck.readers.text import read_bytes

MAX_FILES = 20_000
_MOST_WORKERS = 8

Result = TypeVar("Result")


class Done(NamedTuple, Generic[Result]):
    # Its path within the folder.
    file: str
    result: Result | None
    error: str | None = None


def read_file(path: Path) -> Reading:
    return read_pdd(read_bytes(path, MAX_PDF_BYTES), str(path))


def pdfs_in(folder: Path) -> list[Path]:
    """Also in its subfolders, in the order of their names with numbers by size. Hidden files are left out."""
    paths: list[Path] = []
    for holder, subfolders, names in os.walk(folder):
        subfolders[:] = [name for name in subfolders if not name.startswith(".")]
        paths += [Path(holder, name) for name in names if name.lower().endswith(".pdf") and not name.startswith(".")]
        if len(paths) > MAX_FILES:
            raise refusal(str(folder), f"The folder holds more than the limit of {MAX_FILES:,} PDFs.", "Split it.")
    if not paths:
        raise refusal(str(folder), "The folder holds no PDF.", "Give a folder with files that end in .pdf.")
    return sorted(
        paths, key=lambda path: (path.parent, path.stem.zfill(12) if path.stem.isdigit() else path.stem.lower())
    )


def work_through(
    folder: Path, work: Callable[[Reading], Result], progress: Callable[[int, int], None] = lambda *_: None
) -> list[Done[Result]]:
    """`work` on the reading of each PDF. It and its result must be picklable."""
    paths = pdfs_in(folder)
    done: dict[Path, tuple[Result | None, str | None]] = {}

    def run(batch: Sequence[Path]) -> None:
        workers = min(len(batch), os.cpu_count() or 1, _MOST_WORKERS)
        pool = ProcessPoolExecutor(workers, get_context("spawn"))
        try:
            futures = {pool.submit(_attempt, path, work): path for path in batch}
            for future in as_completed(futures):
                if not isinstance(future.exception(), BrokenProcessPool):
                    done[futures[future]] = future.result()
                    progress(len(done), len(paths))
        finally:
            pool.shutdown(cancel_futures=True)

    while waiting := [path for path in paths if path not in done]:
        run(waiting)
        # A file that crashes PDFium takes the pool with it. It is among the first of those that are left.
        for path in [path for path in waiting if path not in done][:_MOST_WORKERS]:
            run([path])
            done.setdefault(path, (None, "The PDF is damaged: it stopped the PDF library. Print it to a new PDF."))
    return [Done(path.relative_to(folder).as_posix(), *done[path]) for path in paths]


def _attempt(path: Path, work: Callable[[Reading], Result]) -> tuple[Result | None, str | None]:
    try:
        return work(read_file(path)), None
    except InputError as error:
        return None, " ".join(f"{problem.message} {problem.fix}".strip() for problem in error.problems)
    except Exception as error:
        return None, f"cdmcheck failed on this file ({type(error).__name__}: {error}). Please report it."
