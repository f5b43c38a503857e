"""The data folder: the embedded database and the keys."""

import os
import secrets
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from platformdirs import user_data_path


def default(*, example: bool) -> Path:
    return user_data_path("labunc", appauthor=False) / ("example" if example else "laboratory")


def folder() -> Path:
    path = Path(os.environ.get("LABUNC_DATA_DIR") or default(example=False)).expanduser().absolute()
    try:
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise SystemExit(f"The data folder {path} cannot be made: {error.strerror}.") from None
    return path


def variable(name: str) -> str:
    return f"LABUNC_{name.upper().replace('-', '_')}"


def given(name: str) -> str:
    """LABUNC_<NAME>, else what is in the file that LABUNC_<NAME>_FILE names, else nothing."""
    file = os.environ.get(f"{variable(name)}_FILE")
    return os.environ.get(variable(name)) or (_read(Path(file)) if file else "")


def count(name: str, *, default: int) -> int:
    """LABUNC_<NAME> as a whole number from 1."""
    text = os.environ.get(variable(name), "").strip() or str(default)
    if not (text.isascii() and text.isdecimal() and 1 <= int(text) <= 100_000):
        raise SystemExit(f"{variable(name)} must be a whole number from 1 to 100000, and is “{text}”.")
    return int(text)


def secret(name: str, *, length: int = 48) -> str:
    """The one that is given, else one kept in the data folder."""
    if value := given(name):
        return value
    path = folder() / name
    try:
        if not path.exists():
            # Linked, not renamed, so that two processes starting at once end up with one key.
            with suppress(FileExistsError), drafted(path, place=os.link) as file:
                file.write(f"{secrets.token_urlsafe(length)}\n".encode())
    except OSError as error:
        raise SystemExit(f"The key file {path} cannot be used: {error.strerror}.") from None
    return _read(path)


def keep(name: str, value: str) -> Path | None:
    """Gives where a key that was there is set aside. It is never lost: another database may depend on it."""
    path, content, aside = folder() / name, f"{value}\n".encode(), None
    if path.exists() and path.read_bytes().strip() != content.strip():
        aside = path.rename(path.with_name(f"{name}.replaced-{secrets.token_hex(4)}"))
    with drafted(path) as file:
        file.write(content)
    return aside


@contextmanager
def drafted(path: Path, place: Callable[[Path, Path], None] = os.replace) -> Iterator[IO[bytes]]:
    """A file for its owner alone, which gets its name only once it is whole and on the disk."""
    handle, name = tempfile.mkstemp(prefix=f"{path.name}.", suffix=".partial", dir=path.parent)
    try:
        with os.fdopen(handle, "wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        place(Path(name), path)
        _sync(path.parent)
    finally:
        Path(name).unlink(missing_ok=True)


def _sync(directory: Path) -> None:
    """So that a new name outlasts a power cut. Not every system can open a folder."""
    with suppress(OSError):
        handle = os.open(directory, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)


def _read(path: Path) -> str:
    try:
        value = path.read_text(encoding="utf-8").strip()
    except OSError as error:
        raise SystemExit(f"The key file {path} cannot be used: {error.strerror}.") from None
    if not value:
        raise SystemExit(f"The key file {path} is empty. Restore it from a backup.")
    return value
