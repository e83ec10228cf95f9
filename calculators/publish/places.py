"""Where the build finds its sources, and where it keeps what is slow to make."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

from platformdirs import user_cache_path

PACKAGE = Path(__file__).parents[1]
HANDBOOK = PACKAGE / "handbook" if (PACKAGE / "handbook").is_dir() else PACKAGE.parent
"""The folder with `mkdocs.yml` and `docs`: inside the package when installed, beside it in a checkout."""


def fingerprint(contents: Iterable[bytes | str]) -> str:
    digest = hashlib.sha256()
    for content in contents:
        digest.update(hashlib.sha256(content.encode() if isinstance(content, str) else content).digest())
    return digest.hexdigest()[:12]


def cached(name: str, fill: Callable[[Path], object]) -> Path:
    """The cache's folder of this name, which `fill` makes the first time. It appears whole or not at all."""
    cache = Path(os.environ.get("PIPEFLOW_CACHE") or user_cache_path("pipe-flow-handbook")).absolute()
    folder = cache / name
    if not folder.is_dir():
        cache.mkdir(parents=True, exist_ok=True)
        draft = Path(tempfile.mkdtemp(prefix="draft-", dir=cache))
        try:
            fill(draft)
            try:
                draft.rename(folder)
            except OSError:
                if not folder.is_dir():  # Unless another build got there first.
                    raise
        finally:
            shutil.rmtree(draft, ignore_errors=True)
    return folder
