"""The problem file as a JSON Schema, so that a text editor can complete and check one.

The loader reads every scalar as text. An editor's YAML parser does not, so the schema takes each scalar in any type
that such a parser may give it. `python -m solver.problem.json_schema` prints the schema.
"""

import json
import sys
from functools import cache

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema as core

from solver.problem.loading import schema as entries

_SCALAR = ("string", "number", "boolean")
# YAML 1.1 takes 1e5 for text, and YAML 1.2 takes yes for text.
_NUMBER_AS_TEXT = r"^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?$"
_WHOLE_NUMBER_AS_TEXT = r"^\+?[0-9]+$"
_BOOLEAN_AS_TEXT = "^([Tt]rue|TRUE|[Ff]alse|FALSE|[Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF)$"

_STROKE = {
    "ink": "The colour of its lines and text.",
    "dashed": "Draw it with a dashed line.",
    "thick": "Draw it with a thick line.",
    "reveal": "Show it only in the solution. It may then use steps.",
}
_DESCRIPTIONS: dict[type, dict[str, str]] = {
    entries.ProblemFile: {
        "format": "The version of the file format: 1.",
        "title": "What students and teachers see the problem called.",
        "topic": "Any word or two, by which problems are grouped.",
        "difficulty": "How hard it is. This sets the points that it starts with in an assignment.",
        "source": "Whom to credit.",
        "given": "The data, by name. A bare quantity, such as 0.6 W/(m*K), is the same in every variant.",
        "symbols": "Free variables, by name, for formulas and calculus.",
        "statement": "The question, in Markdown with $TeX$. {{L}} prints a given, and {{L=}} its symbol too.",
        "tables": "Property tables to show with the statement.",
        "figure": "A drawing, placed and labelled by expressions.",
        "steps": "The worked solution, in order, by the name of each result. A bare expression is a formula.",
        "require": "Conditions that every variant must meet. One that fails is drawn again.",
        "parts": "What is asked. Each has exactly one of answer, formula and choices.",
        "mistakes": "Wrong methods to recognise, and what to tell a student who uses one.",
        "conclusion": "What the result means. It closes the solution.",
        "checks": "Known results of the reference case, by name, to 0.1 %.",
    },
    entries.SymbolEntry: {
        "unit": "The unit that it is shown in, such as W/(m^2*K).",
        "tex": "TeX for its symbol, if its name does not print as you want.",
        "difference": "It is a difference of temperatures, not a reading.",
    },
    entries.GivenEntry: {
        "value": "A number and its unit. It sets the reference case, and the unit of range, step and values.",
        "range": "The lowest and highest values to draw. It needs a step.",
        "step": "The spacing of the values in a range, or the multiple to which a derived given is rounded.",
        "values": "The values to draw from.",
        "is": "An expression in the givens above, whose rounded result the student is told.",
        "figures": "The significant figures to which a derived given is rounded.",
        "one_of": "Rows, of which one is drawn whole. Each has a name and the same quantities.",
        "hidden": "The text need not tell it, because the student reads it from the figure or works it out.",
    },
    entries.VariableEntry: {"range": "The lowest and highest values at which formulas are compared, in its unit."},
    entries.CaseEntry: {
        "name": "What the case is called, such as laminar.",
        "when": "The condition under which it applies. The last case has none.",
        "is": "The step's formula in this case.",
    },
    entries.StepEntry: {
        "is": "The formula, in givens and earlier steps.",
        "gives": "An equal, tidier form, to show and go on with.",
        "cases": "Formulas, of which the first whose condition holds is used.",
        "solve": "An equation, left = right, whose root is this step. It needs between.",
        "between": "The lowest and highest values at which to look for the root, with their units.",
        "unknowns": "The unknowns of a linear system, by name, each with its unit.",
        "equations": "The system's equations, one for each unknown and in the same order.",
        "why": "The reason for the step, shown above its working.",
        "heading": "Start a section of the solution with this title.",
    },
    entries.ChoiceEntry: {
        "say": "The words of the choice.",
        "correct": "true, or the condition under which this choice is right.",
    },
    entries.PartEntry: {
        "ask": "The question. It can print givens, but not steps.",
        "hint": "Help that the student may open.",
        "why": "Shown beside the answer in the solution.",
        "weight": "Its share of the problem's points, relative to the other parts.",
        "name": "For a formula or a choice: the name under which answers are stored.",
        "answer": "The step whose number is asked for.",
        "tolerance": "The margin as a share of the key: 2 % by default, 0 for a count.",
        "within": "A least margin, such as 0.5 K.",
        "measured_from": "For a temperature reading: the tolerance is a share of the difference from this.",
        "graph": "The answer comes from a graph, so its tolerance may reach 10 % or more.",
        "avoid_givens": "Draw again whenever a given, typed back, would pass for the answer.",
        "formula": "The formula asked for: a step's name, or an expression.",
        "using": "The symbols that the student's formula may use.",
        "label": "TeX for the left of the formula's box.",
        "numbers": "The student writes their own numbers as coefficients, in SI. It implies rounded.",
        "rounded": "Accept a formula within 1 %.",
        "choices": "What to choose from. Bare text is a wrong choice.",
        "several": "Any number of the choices may be right.",
        "same_for_all": "The conditions are meant to give every variant the same answer.",
    },
    entries.MistakeEntry: {
        "instead": "Steps or givens, by name, each with the wrong expression that replaces it.",
        "say": "Plain text for a student whose number this explains.",
    },
    entries.AxisEntry: {
        "label": "The title of the axis.",
        "unit": "The unit of its numbers.",
        "range": "Its two ends, with their units.",
        "step": "The spacing of its numbers, as a pure number in its unit.",
        "minor": "How many divisions of the grid make a step.",
    },
    entries.CurveEntry: {
        **_STROKE,
        "is": "The curve's height, as an expression in the plot's variable.",
        "label": "Text beside the curve.",
        "at": "The value of the variable at which the label stands.",
        "place": "The side of the curve on which the label stands.",
    },
    entries.ShapeEntry: {
        **_STROKE,
        "rect": "A rectangle: x, y, width, height.",
        "circle": "A circle: x, y, radius.",
        "ellipse": "An ellipse: x, y, two radii.",
        "arc": "An arc: x, y, two radii, start and end in degrees anticlockwise.",
        "line": "A line through points: x, y, x, y, …",
        "polygon": "A closed shape: x, y, x, y, …",
        "arrow": "An arrow through points, ending at its tip: x, y, x, y, …",
        "dimension": "A dimension line between two points: x, y, x, y.",
        "label": "Text at a point: x, y.",
        "image": "A picture: x, y, width, height. It needs file.",
        "plot": "A graph in a frame: x, y, width, height. It needs variable, x, y and curves.",
        "file": "The name of a PNG or JPEG that is uploaded with the problem, or lies beside its file.",
        "text": "The words of a label or a dimension. // breaks a line.",
        "align": "Which part of the text is at its point.",
        "to": "Points to which a label's leader lines run: x, y, …",
        "offset": "How far a dimension line stands from its points. Positive is down or right.",
        "fill": "What the shape is filled with.",
        "wavy": "Draw the arrow as a wave, for radiation.",
        "repeat": "Draw it this many times, with i counting from 0.",
        "when": "Draw it only under this condition.",
        "variable": "A new name for the quantity along the plot's x axis.",
        "x": "The plot's horizontal axis.",
        "y": "The plot's vertical axis.",
        "curves": "The plot's curves.",
    },
    entries.FigureEntry: {
        "alt": "What the figure shows, for somebody who cannot see it.",
        "size": "Its width and height. Text is 15 high.",
        "let": "Named expressions for the shapes to use.",
        "draw": "The shapes, back to front. y runs downwards.",
    },
}


class _ForEditors(GenerateJsonSchema):
    """Draft 7, which is the one that editors agree on."""

    def str_schema(self, schema: core.StringSchema) -> JsonSchemaValue:
        may_be_blank = () if schema.get("min_length") else ("null",)
        return super().str_schema(schema) | {"type": [*_SCALAR, *may_be_blank]}

    def float_schema(self, schema: core.FloatSchema) -> JsonSchemaValue:
        return super().float_schema(schema) | {"type": ["number", "string"], "pattern": _NUMBER_AS_TEXT}

    def int_schema(self, schema: core.IntSchema) -> JsonSchemaValue:
        return super().int_schema(schema) | {"type": ["integer", "string"], "pattern": _WHOLE_NUMBER_AS_TEXT}

    def bool_schema(self, schema: core.BoolSchema) -> JsonSchemaValue:
        return {"type": ["boolean", "string"], "pattern": _BOOLEAN_AS_TEXT}

    def literal_schema(self, schema: core.LiteralSchema) -> JsonSchemaValue:
        words = schema["expected"]
        return {"enum": [*(int(word) for word in words if word.isdigit()), *words]}

    def tuple_schema(self, schema: core.TupleSchema) -> JsonSchemaValue:
        """Every tuple in the format is a pair of one type."""
        pair = super().tuple_schema(schema)
        items = pair.pop("prefixItems")[0]
        return pair | {"items": items}

    def nullable_schema(self, schema: core.NullableSchema) -> JsonSchemaValue:
        """None stands for an entry that is left out; it cannot be written."""
        return self.generate_inner(schema["schema"])

    def function_before_schema(self, schema: core.BeforeValidatorFunctionSchema) -> JsonSchemaValue:
        """A short form."""
        return {"anyOf": [{"type": list(_SCALAR)}, self.generate_inner(schema["schema"])]}

    def default_schema(self, schema: core.WithDefaultSchema) -> JsonSchemaValue:
        """An editor would offer an empty default, which is often not valid when written."""
        return super().default_schema(schema) if schema.get("default") else self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: object) -> bool:
        return False

    def model_schema(self, schema: core.ModelSchema) -> JsonSchemaValue:
        described = {
            key: text for cls in schema["cls"].__mro__[::-1] for key, text in _DESCRIPTIONS.get(cls, {}).items()
        }
        model = super().model_schema(schema)
        for key, entry in model["properties"].items():
            # Draft 7 ignores whatever stands beside a $ref.
            own = {"allOf": [entry]} if "$ref" in entry else entry
            model["properties"][key] = own | {"description": described[key]}
        return model


def problem_schema() -> JsonSchemaValue:
    schema = entries.ProblemFile.model_json_schema(ref_template="#/definitions/{model}", schema_generator=_ForEditors)
    definitions = schema.pop("$defs")
    head = {"$schema": "http://json-schema.org/draft-07/schema#"}
    return head | schema | {"title": "Heatwork problem, format 1", "definitions": definitions}


@cache
def problem_schema_text() -> str:
    return json.dumps(problem_schema(), indent=2) + "\n"


if __name__ == "__main__":
    sys.stdout.write(problem_schema_text())
