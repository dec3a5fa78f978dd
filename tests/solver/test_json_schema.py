"""The JSON Schema, tried with a real validator on files as an ordinary YAML parser types them."""

import json
import re

import pytest
from jsonschema import Draft7Validator
from ruamel.yaml import YAML

from solver.problem import ProblemError, bundled_sources, load_problem
from solver.problem.json_schema import problem_schema, problem_schema_text
from tests.solver.test_author_guide import DOCS, EXAMPLES, OTHER_SUBJECTS

VALIDATOR = Draft7Validator(json.loads(problem_schema_text()))
CHIP = EXAMPLES["Chip in an air stream"]


def complaints(text):
    return [error.message for error in VALIDATOR.iter_errors(YAML(typ="safe", pure=True).load(text))]


def test_schema_is_valid_and_describes_every_entry():
    schema = problem_schema()
    Draft7Validator.check_schema(schema)
    models = (schema, *schema["definitions"].values())
    assert all(entry["description"] for model in models for entry in model["properties"].values())


def test_copy_in_the_docs_is_current():
    stale = "Run: python -m solver.problem.json_schema > docs/author/problem.schema.json"
    assert json.loads((DOCS / "author" / "problem.schema.json").read_text("utf-8")) == problem_schema(), stale


def test_bank_and_examples_pass():
    texts = {name: source.text for name, source in bundled_sources().items()} | EXAMPLES
    texts |= {path.stem: path.read_text("utf-8") for path in OTHER_SUBJECTS}
    assert len(texts) > 50
    assert {name: found for name, text in texts.items() if (found := complaints(text))} == {}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("format: 1", "# yaml-language-server: $schema=problem.schema.json\nformat: '1'"),
        ("title: Chip in an air stream", "title: 42\nsource:"),
        ("step: 0.5}", "step: '5e-1', hidden: no}"),
        ("ask: Find the heat flux.", "ask: Find it., tolerance: 0.03, graph: true, weight: '2'"),
    ],
)
def test_schema_takes_what_the_loader_takes(old, new):
    assert old in CHIP
    assert load_problem(CHIP.replace(old, new), "chip.yaml").parts
    assert complaints(CHIP.replace(old, new)) == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("format: 1", "format: 2"),
        ("topic: convection\n", ""),
        ("range: [3, 6]", "range: [3, 6, 9]"),
        ("range: [3, 6]", "range: [3 mm, 6 mm]"),
        ("step: 0.5", "step: -1"),
        ("step: 0.5", "step: 0.5, hidden: perhaps"),
        ("{answer: q,", "{answer: q, weight: 1.5,"),
    ],
)
def test_schema_refuses_what_the_loader_refuses(old, new):
    with pytest.raises(ProblemError):
        load_problem(CHIP.replace(old, new), "chip.yaml")
    assert complaints(CHIP.replace(old, new))


@pytest.mark.parametrize(
    "key",
    [
        "conclusion",
        "values",
        "figures",
        "equations",
        "when",
        "hint",
        "correct",
        "instead",
        "alt",
        "wavy",
        "minor",
        "place",
    ],
)
def test_misspelt_entry_fails_at_any_depth(key):
    text = next(text for text in EXAMPLES.values() if re.search(rf"\b{key}:", text))
    assert complaints(re.sub(rf"\b{key}:", f"{key}x:", text))
