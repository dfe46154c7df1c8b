"""Every name that a program can rely on, one to a line. Run it under a release to record that release's surface."""

import contextlib
import inspect
import io
import json
import sys
from importlib.metadata import entry_points
from pathlib import Path

import typer

import cdmcheck
import cdmcheck.equations
from cdmcheck.cli.app import build_app, main
from cdmcheck.web.app import create_app

# Maps whose keys come from the case, not from the product.
_USERS_KEYS = ("facts", "selected", "switching_values", "tools")
# Classes of which only the members that the docs name are public.
_DOCUMENTED = {
    "Case": "methodology name sha256",
    "Assessment": "to_dict to_json",
    "Term": "named value printed_as",
    "Entry": "given key",
    "Period": "start end year days length_in_years",
    "Worksheet": "given constant evaluate rows history over for_length_of once",
    "Unknown": "",
}


def python_names():
    yield from _arguments("cdmcheck.cli.app.main", main)
    for module in (cdmcheck, cdmcheck.equations):
        for name in module.__all__:
            thing, path = getattr(module, name), f"{module.__name__}.{name}"
            yield path
            if name in _DOCUMENTED:
                fields = getattr(thing, "__annotations__", {})
                for member in _DOCUMENTED[name].split():
                    if member in fields or hasattr(thing, member):
                        yield f"{path}.{member}"
                    if inspect.isfunction(method := getattr(thing, member, None)):
                        yield from _arguments(f"{path}.{member}", method)
            elif callable(thing):
                yield from _arguments(path, thing)
    for script in entry_points(group="console_scripts", name="cdmcheck"):
        yield f"script {script.name} = {script.value}"


def _arguments(path, function):
    for position, argument in enumerate(inspect.signature(function).parameters.values()):
        where = "by name" if argument.kind is argument.KEYWORD_ONLY else f"at {position}"
        yield f"{path}({argument.name} {where})"
        if argument.default is not argument.empty:
            yield f"{path}({argument.name} optional)"


def flags(command=None, path="cdmcheck"):
    command = command or typer.main.get_command(build_app())
    yield path
    for parameter in command.params:
        if parameter.param_type_name == "option":
            yield from (f"{path} {flag}" for flag in (*parameter.opts, *parameter.secondary_opts))
    for name, below in getattr(command, "commands", {}).items():
        yield from flags(below, f"{path} {name}")


def routes(listed=None, prefix=""):
    for route in create_app().routes if listed is None else listed:
        if included := getattr(route, "original_router", None):
            yield from routes(included.routes, prefix + route.include_context.prefix)
        for method in getattr(route, "methods", None) or ():
            yield f"{method} {prefix}{route.path}"
            asked = getattr(getattr(route, "dependant", None), "query_params", ())
            yield from (f"{method} {prefix}{route.path}?{parameter.alias}" for parameter in asked)


def json_keys(release):
    """`release` is a folder with the release's scenarios and an IRR workbook."""
    scenarios = release / "scenarios"
    for *command, file in (
        ("evaluate", "am0115.yaml"),
        ("evaluate", "am0115-undetermined.yaml"),
        ("evaluate", "am0088.yaml"),
        ("evaluate", "am0038-programme.yaml"),
        ("audit", "am0115-flawed-pdd.yaml"),
        ("screen", "sites.csv"),
        ("risk", "--draws", "100", "am0115-risk.yaml"),
        ("grid", "grid-plants.csv"),
        ("cashflow", "../irr.xlsx"),
    ):
        yield from _keys(_printed(*command, scenarios / file), f"{command[0]} --json ")
    for command in ("list",), ("check", "TOOL01"), ("test", "TOOL02"):
        yield from _keys(_printed("rules", *command), f"rules {command[0]} --json ")


def _printed(*arguments):
    with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.suppress(SystemExit):
        main([*map(str, arguments), "--json"])
    return json.loads(out.getvalue())


def _keys(data, path):
    if isinstance(data, list):
        for item in data:
            yield from _keys(item, path)
    elif isinstance(data, dict):
        for key, value in data.items():
            yield f"{path}.{key}"
            if key not in _USERS_KEYS:
                yield from _keys(value, f"{path}.{key}")


def surface(release):
    return {*python_names(), *flags(), *routes(), *json_keys(release)}


if __name__ == "__main__":
    print("\n".join(sorted(surface(Path(sys.argv[1])))))
