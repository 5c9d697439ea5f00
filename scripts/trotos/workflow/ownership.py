"""Keeps a run from writing over files that it did not make."""

from collections.abc import Iterable
from pathlib import Path

from trotos.errors import InputError
from trotos.formats.documents import read_json, write_text

REGISTER = Path(".trotos-files")


def claim(outputs: list[str], inputs: Iterable[Path]) -> None:
    """Refuse if an output exists and is not ours, or is an input; else note the outputs as ours."""
    registered = set(REGISTER.read_text(encoding="utf-8").splitlines()) if REGISTER.is_file() else set()
    try:
        ours = registered | {"manifest.json", *read_json(Path("manifest.json"))["outputs"]}
    except (OSError, ValueError, LookupError, TypeError):
        ours = registered
    read = {path.resolve() for path in inputs}
    for name in outputs:
        if Path(name).resolve() in read:
            raise InputError(
                f"{name}: the study reads this file and the run would write over it. Choose another --out."
            )
        if (Path(name).exists() or Path(name).is_symlink()) and name not in ours:
            raise InputError(
                f"{Path.cwd() / name}: trotos did not write this file and "
                "will not overwrite it. Choose another --out, or move it."
            )
    if registered != set(outputs) | {name for name in registered if Path(name).exists()}:
        write_text(
            REGISTER,
            "".join(f"{name}\n" for name in sorted({*outputs, *(name for name in registered if Path(name).exists())})),
        )
