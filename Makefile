# Needs only Python 3.11 or later. Each target makes the environment in .venv if it is missing.
PYTHON ?= python3
BIN := .venv/bin
# The checkout under the names that it is installed by, for the tools that follow imports without running them.
VIEW := .venv/view

.PHONY: study demo test lint types layers unit slow benchmark install view clean

demo: install
	$(BIN)/regcap run sa-ccr examples/trades.csv examples/netting_sets.csv --rules basel-2023 --as-of 2026-12-31
	@echo
	$(BIN)/regcap explain sa-ccr examples/trades.csv examples/netting_sets.csv --rules basel-2023 --as-of 2026-12-31 \
	  --figure ead --key ALPINE-BANK

study: install
	$(BIN)/python examples/study/study.py

test: lint types layers unit

lint: .venv/tools
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

types: .venv/tools view
	MYPYPATH=$(VIEW) $(BIN)/mypy -p regcap
	MYPYPATH=$(VIEW) $(BIN)/mypy benchmarks examples $(wildcard .ci/*.py tools)

layers: .venv/tools view
	PYTHONPATH=$(VIEW) $(BIN)/lint-imports --no-cache

view: | $(BIN)/python
	@rm -rf $(VIEW) && mkdir -p $(VIEW)/regcap && ln -s "$(CURDIR)"/engine/* "$(CURDIR)"/validators $(VIEW)/regcap

unit: .venv/tools install
	$(BIN)/pytest --numprocesses=auto --maxprocesses=4 -m "not slow"

slow: .venv/tools install
	$(BIN)/pytest --numprocesses=auto --maxprocesses=4 -m slow

benchmark: .venv/tools install
	$(BIN)/python benchmarks/start_up.py
	$(BIN)/python benchmarks/sa_ccr.py
	$(BIN)/python benchmarks/excel.py
	$(BIN)/python benchmarks/frtb.py
	$(BIN)/python benchmarks/close.py
	$(BIN)/python benchmarks/simulation.py
	$(BIN)/python benchmarks/scale.py
	$(BIN)/python benchmarks/workbench.py

install: .venv/installed

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit("regcap needs Python 3.11 or later: make PYTHON=python3.11" if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@touch $@

.venv/tools: pyproject.toml | .venv/installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	@touch $@

clean:
	rm -rf .venv build *.egg-info
