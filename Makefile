# make        builds the report of every species/*.yaml whose inputs changed, side by side
# make test   runs the tests        make bench  runs the benchmark
# make lint   runs the checkers     make docs   rewrites the generated docs

PYTHON ?= $(if $(filter Windows_NT,$(OS)),python,python3)
BIN := .venv/$(if $(filter Windows_NT,$(OS)),Scripts,bin)

SPECIES := $(wildcard species/*.yaml)
REPORTS := $(SPECIES:species/%.yaml=outputs/%/report/report.html)
under = $(foreach path,$(wildcard $1/*),$(call under,$(path)) $(filter %.py %.yaml %.html %.css,$(path)))
PROGRAM := $(call under,src/rpa)

# One bad species must not stop the others; the status still says that it failed.
MAKEFLAGS += --keep-going

# Species are built side by side unless -j says otherwise, and each one's output is kept together.
ifeq ($(filter-out all,$(MAKECMDGOALS)),)
ifneq ($(filter output-sync,$(.FEATURES)),)
JOBS ?= $(shell $(PYTHON) -c "import os; print(min(os.cpu_count() or 1, 4))")
MAKEFLAGS += --jobs=$(or $(JOBS),1) --output-sync=target
endif
endif
TERMINAL := $(filter /dev/%,$(MAKE_TERMERR))

.PHONY: all test bench lint docs
all: $(REPORTS) $(if $(word 2,$(SPECIES)),outputs/index.html)

outputs/%/report/report.html: species/%.yaml $(PROGRAM) .venv/installed
	$(if $(TERMINAL),-@echo Building $@ > $(TERMINAL))
	$(BIN)/rpa report $< --depfile outputs/$*/.data.d

outputs/index.html: $(REPORTS)
	$(BIN)/rpa report --if-changed $(SPECIES)
	@$(BIN)/python -c "import os; os.utime('$@')"

# The data files that each species names.
-include $(wildcard outputs/*/.data.d)

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable .
	@echo done > $@

.venv/installed-dev: .venv/installed
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	@echo done > $@

test: .venv/installed-dev
	$(BIN)/python -m pytest -q -n auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder

bench: .venv/installed
	$(BIN)/python benchmarks/run.py $(PARTS)

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/installed
	$(BIN)/python scripts/write_docs.py
