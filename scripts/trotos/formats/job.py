"""What a job may read and write. Every access is checked against the DAG and recorded for the audit trail."""

from pathlib import Path
from typing import Any

from trotos.formats.documents import read_json, read_yaml, write_text


class Job:
    """Files go by portable names: raw/..., report/..., study/... and results/..."""

    def __init__(self, spec: dict) -> None:
        self.spec = spec
        self.arguments: dict[str, Any] = spec["arguments"]
        self.folder = "" if spec["group"] in ("", "study") else f"{spec['group']}/"
        self.trails: dict[str, dict] = {}
        self.begin()

    def begin(self, function: object = None) -> None:
        """Start a fresh trail, for a job that makes several independent outputs."""
        self.files_read: set[str] = set()
        self.settings_read: set[str] = set()
        self.function = function

    def has(self, name: str) -> bool:
        return name in self.spec["inputs"]

    def inputs(self, prefix: str = "", suffix: str = "") -> list[str]:
        return [name for name in self.spec["inputs"] if name.startswith(prefix) and name.endswith(suffix)]

    def outputs(self, suffix: str = "") -> list[str]:
        """Declared outputs, relative to the results folder."""
        return [name.removeprefix("results/") for name in self.spec["outputs"] if name.endswith(suffix)]

    def path(self, name: str) -> Path:
        if not self.has(name):
            raise LookupError(f"{self.spec['name']} reads {name}, which its rule does not declare")
        self.files_read.add(name)
        return Path(self.spec["inputs"][name])

    def yaml(self, name: str) -> Any:
        return read_yaml(self.path(name), name)

    def json(self, name: str) -> Any:
        return read_json(self.path(name))

    def setting(self, key: str) -> Any:
        """A config value by its dotted key."""
        self.settings_read.add(key)
        return self.spec["settings"][key]

    def target(self, name: str) -> Path:
        """Where an output goes. Its trail is what has been read so far."""
        self.trails[f"results/{name}"] = {
            "reads": sorted(self.files_read),
            "settings": sorted(self.settings_read),
            "function": self.function,
        }
        return Path(self.spec["outputs"][f"results/{name}"])

    def write_text(self, name: str, text: str) -> None:
        write_text(self.target(name), text)
