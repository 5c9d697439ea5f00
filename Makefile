# Needs Python 3.11+ and make. uv is installed into .tools and builds .venv from the lock.
PYTHON ?= python3
UV = .tools/bin/uv
SYNC = $(UV) sync --locked --inexact --compile-bytecode --python "$$($(PYTHON) -c 'import sys; print(sys.executable)')"

.PHONY: report test lint dev

report: .venv/.ready
	.venv/bin/python -m snakemake

test: dev
	.venv/bin/python -m pytest -n 2 --dist loadfile

lint: dev
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/python -m mypy
	.venv/bin/snakefmt --check Snakefile rules

dev: $(UV)
	$(SYNC) --group dev --group opensees

.venv/.ready: $(UV) uv.lock pyproject.toml
	$(SYNC)
	touch $@

$(UV):
	$(PYTHON) -m venv .tools
	.tools/bin/python -m pip install --quiet "uv>=0.9"
