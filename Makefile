PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test test-all test-lowest check site bench screenshot

run: .venv/run-ready
	$(BIN)/streamlit run app.py

test: .venv/dev-ready
	node --test tests/web/
	$(BIN)/python -m pytest -n 2 -m "not slow"

test-all: .venv/dev-ready node_modules
	$(BIN)/python -m pytest -n 2 -m slow

test-lowest: .venv-lowest/ready
	.venv-lowest/bin/python -m pytest -n 2 -m "not slow"

check: .venv/dev-ready node_modules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/python scripts/typecheck.py
	npx tsc
	npx eslint web tests/web
	npx prettier --check web tests/web

site: .venv/run-ready node_modules
	$(BIN)/python -m below2n.hosts.command.main site build/site

bench: .venv/dev-ready
	$(BIN)/python -m benchmarks.compare

screenshot: .venv/dev-ready
	$(BIN)/python -m scripts.screenshot

.venv/run-ready: requirements.txt
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install -r requirements.txt
	touch $@

.venv/dev-ready: .venv/run-ready pyproject.toml
	$(BIN)/pip install -e ".[dev]"
	touch $@

.venv-lowest/ready: requirements.txt pyproject.toml scripts/lowest.py
	$(PYTHON) -m venv --clear .venv-lowest
	$(PYTHON) scripts/lowest.py > .venv-lowest/requirements.txt
	.venv-lowest/bin/pip install -r .venv-lowest/requirements.txt
	touch $@

node_modules: package-lock.json
	npm ci
	touch $@
