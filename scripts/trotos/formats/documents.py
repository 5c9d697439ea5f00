"""YAML, JSON and checksums. Light enough for the Snakefile to import."""

import hashlib
import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import yaml

from trotos.errors import InputError


class Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """YAML would let a repeated key silently replace the first."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.YAMLError(f"line {key.start_mark.line + 1} repeats the key '{key.value}'; join the two")
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


def read_yaml(path: Path, name: str | None = None) -> Any:
    try:
        return yaml.load(path.read_bytes(), Loader)
    except OSError as error:
        raise InputError(f"{name or path}: {error.strerror}. Check its name and folder.") from None
    except yaml.YAMLError as error:
        raise InputError(f"{name or path}: it is not valid YAML in UTF-8 ({' '.join(str(error).split())}).") from None


def read_json(path: Path) -> Any:
    return json.loads(path.read_text(encoding="utf-8"))


def json_text(content: object) -> str:
    return json.dumps(content, indent=1, sort_keys=True, ensure_ascii=False) + "\n"


def sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A path to write to, which takes the place of the real one only once it is whole."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.partial")
    try:
        yield partial
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_text(path: Path, text: str) -> None:
    with replacing(path) as partial:
        partial.write_bytes(text.encode("utf-8"))


def spreadsheet_safe(cell: Any) -> Any:
    """A leading apostrophe keeps a spreadsheet from running text that starts like a formula."""
    return "'" + cell if isinstance(cell, str) and cell.startswith(("=", "+", "-", "@", "\t", "\r")) else cell
