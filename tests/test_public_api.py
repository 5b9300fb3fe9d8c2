"""What users may rely on. A name here may be joined by others, and is never taken away or changed."""

import dataclasses
import inspect
import json
from importlib.resources import files
from pathlib import Path

import typer

import zhja_logic
from zhja_repl.cli import app

PINNED = Path(__file__).with_name("public_api.txt")


def signature(function):
    parameters = [p.replace(annotation=p.empty) for p in inspect.signature(function).parameters.values()]
    for index, parameter in enumerate(parameters):
        place = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else index
        yield f"{parameter} at {place}"


def members(name, thing, samples):
    if inspect.isfunction(thing):
        yield from (f"{name}({parameter})" for parameter in signature(thing))
    elif issubclass(thing, Exception):
        yield from (f"{name} is {base.__name__}" for base in thing.__mro__[1:-2])
    else:
        fields = [field.name for field in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
        attributes = [key for sample in samples if isinstance(sample, thing) for key in vars(sample)]
        for member in {*fields, *attributes, *dir(thing)}:
            if not member.startswith("_") or member == "_repr_html_" or (name, member) == ("Analyzer", "__init__"):
                yield f"{name}.{member}"
                if inspect.isfunction(method := getattr(thing, member, None)):
                    yield from (f"{name}.{member}({parameter})" for parameter in signature(method))


def json_fields(schema, path):
    for key, value in (
        schema.items() if isinstance(schema, dict) else enumerate(schema) if isinstance(schema, list) else ()
    ):
        yield from (f"json {path} {field}" for field in value if key == "properties") if key == "properties" else ()
        yield from json_fields(value, path if key in ("properties", "items", "$defs") else f"{path}.{key}")


def surface(analyzer):
    samples = [
        analyzer.analyze("他来了"),
        analyzer.translate("他来了"),
        analyzer.order("verb=来"),
        analyzer.review("他来了"),
    ]
    for name in zhja_logic.__all__:
        yield name
        yield from members(name, getattr(zhja_logic, name), samples)
    group = typer.main.get_command(app)
    for name, command in {"": group, **group.commands}.items():
        yield from (f"zhja {name} {flag}" for parameter in command.params for flag in parameter.opts)
    for file in files("zhja_logic").joinpath("schemas").iterdir():
        yield from json_fields(json.loads(file.read_text(encoding="utf-8")), file.name.removesuffix(".json"))


def test_the_public_surface_is_the_pinned_one(analyzer):
    pinned, current = set(PINNED.read_text(encoding="utf-8").splitlines()), set(surface(analyzer))
    assert sorted(pinned - current) == [], "these were promised to users"
    assert sorted(current - pinned) == [], f"add these to {PINNED.name}, if they are meant to be public"
