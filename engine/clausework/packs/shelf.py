"""The files of the packs: built in, in a user's folders, or kept from an earlier run."""

from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from clausework.base import limits, resources, strict_yaml
from clausework.base.errors import InputError, PackError, Place, Problem
from clausework.base.files import decode, read_bytes


class Shelf:
    """A file is known by its key, such as `aci318-25/corbel.yaml`. Each is read once."""

    def __init__(self, folders: Iterable[str | Path] = (), files: Mapping[str, str] | None = None) -> None:
        self._kept = files is not None
        self._texts: dict[str, str | None] = dict(files or {})
        self._documents: dict[str, Any] = {}
        self._folders = {} if self._kept else dict(built_in())
        for folder in map(Path, folders):
            self._add(folder)

    def _add(self, folder: Path) -> None:
        found = {folder.resolve().name: folder} if (folder / "pack.yaml").is_file() else _packs_in(folder)
        if not found:
            message = "holds no pack. Name a folder that has a pack.yaml, or one that holds such folders."
            raise InputError(Problem("no-pack", message, Place(str(folder))))
        for code, path in found.items():
            if self._folders.setdefault(code, path).resolve() != path.resolve():
                message = f"there is already a pack called {code}. Rename the folder, and use based_on."
                raise InputError(Problem("repeated-pack", message, Place(str(path))))

    def codes(self) -> list[str]:
        kept = [key.partition("/")[0] for key in self._texts if key.endswith("/pack.yaml")]
        return sorted(kept if self._kept else self._folders)

    def listing(self, code: str, folder: str = "") -> list[str]:
        """The keys of the YAML files in a pack's folder, or in one below it."""
        start = f"{code}/{folder}".rstrip("/")
        if self._kept:
            return sorted(
                key for key, text in self._texts.items() if text and key.rpartition("/")[0] == start
            )
        return sorted(f"{start}/{path.name}" for path in (self._folders[code] / folder).glob("*.yaml"))

    def text(self, key: str) -> str | None:
        if key not in self._texts and not self._kept:
            path = self._path(key)
            self._texts[key] = decode(read_bytes(path, limits.YAML_BYTES), key) if path.is_file() else None
        return self._texts.get(key)

    def document(self, key: str) -> Any:
        """The file's YAML, or None if there is no such file. It is shared, so do not change it."""
        if key not in self._documents:
            text = self.text(key)
            try:
                self._documents[key] = None if text is None else strict_yaml.load(text, self.label(key))
            except InputError as error:
                raise PackError(*error.problems) from None
        return self._documents[key]

    def label(self, key: str) -> str:
        """The file's name in messages."""
        return key if self._kept or self.is_built_in(key) else str(self._path(key))

    @staticmethod
    def is_built_in(key: str) -> bool:
        return key.partition("/")[0] in built_in()

    def _path(self, key: str) -> Path:
        code, _, rest = key.partition("/")
        return self._folders[code] / rest if rest else resources.PROVISIONS / key


@cache
def built_in() -> dict[str, Path]:
    return _packs_in(resources.PROVISIONS)


def _packs_in(folder: Path) -> dict[str, Path]:
    return {path.parent.name: path.parent for path in folder.glob("*/pack.yaml")}
