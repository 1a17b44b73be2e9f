"""A command for each analysis of the registry."""

import inspect
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Annotated, Any

import typer

from rpa.analyses.declaring import Analysis, Option
from rpa.analyses.registry import ANALYSES
from rpa.cli import reports, usage
from rpa.cli.request import FOLDER, LANGUAGE, PRINTING, SPECIES, Request
from rpa.output.folder import beside, check_writable
from rpa.wording import Message, say

Handler = Callable[[Analysis, Any, Request], None]


def application() -> typer.Typer:
    app = typer.Typer(
        cls=usage.Group,
        help=say("help.program"),
        epilog=say("help.example"),
        add_completion=False,
        pretty_exceptions_enable=False,
    )
    app.callback(invoke_without_command=True)(_top_options())
    for name, analysis in ANALYSES.items():
        app.command(name, cls=usage.Command, help=str(analysis.help))(_command(analysis))
    return app


def analyse(analysis: Analysis, given: str, request: Request) -> None:
    """Load, run, save and print: what most commands do."""
    folder = request.folder_for(given, analysis.name)
    check_writable(folder)
    request.listen()
    subject, extra = request.subject(given, analysis.subject.takes_data), {}
    if "journal" in inspect.signature(analysis.function).parameters:
        extra["journal"] = beside(folder, "journal")
    found = request.call_for_saving(analysis, subject, **extra)
    request.save(found, folder)
    request.show(found, folder)


def init(analysis: Analysis, given: str | None, request: Request) -> None:
    """It writes a species file, and no folder."""
    request.show(request.call(analysis, given))


def replay(analysis: Analysis, given: str, request: Request) -> None:
    request.listen()
    found = analysis.function(Path(given))
    if request.out:
        request.save(found, request.out)
    request.show(found, request.out)
    raise typer.Exit(0 if found.run["replay"]["identical"] else 1)


# A command's handler, the type of its argument, and the common options that it takes.
USUAL: tuple[Handler, Any, tuple[Option, ...]] = (analyse, str, (*SPECIES, *FOLDER, *PRINTING))
UNUSUAL: dict[str, tuple[Handler, Any, tuple[Option, ...]]] = {
    "init": (init, str | None, PRINTING),
    "replay": (replay, str, (*FOLDER, *PRINTING)),
    "report": (reports.report, list[str], (*reports.OPTIONS, *SPECIES, *FOLDER, *PRINTING)),
}


def _command(analysis: Analysis) -> Callable[..., None]:
    handler, subject_type, common = UNUSUAL.get(analysis.name, USUAL)
    subject = analysis.subject
    argument = typer.Argument(metavar=subject.metavar, help=str(subject.help), show_default=False)
    first = inspect.Parameter(
        "subject",
        inspect.Parameter.KEYWORD_ONLY,
        annotation=Annotated[subject_type, argument],
        default=None if subject_type == str | None else inspect.Parameter.empty,
    )
    parameters = [first, *map(_parameter, (*analysis.options, *common, LANGUAGE))]

    def command(subject: Any, **typed: Any) -> None:
        request = Request(options=_given(analysis.options, typed), **_given(common, typed))
        handler(analysis, subject, request)

    return _taking(parameters, command)


def _taking(parameters: list[inspect.Parameter], command: Any) -> Any:
    command.__signature__ = inspect.Signature(parameters)
    command.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return command


def _flags(option: Option) -> tuple[str, ...]:
    return option.flags or ("--" + option.name.replace("_", "-"),)


def _parameter(option: Option) -> inspect.Parameter:
    """An option as Typer wants it."""
    described = typer.Option(
        *_flags(option),
        metavar=option.metavar or None,
        help=say("help.repeatable", help=option.help) if option.repeats else str(option.help),
        rich_help_panel=str(option.panel) if option.panel else None,
        show_default=False,
    )
    # Numbers are read later, so that a mistake in one is told in the spoken language.
    kind: Any = str if option.type in (int, float) else option.type
    kind = list[kind] if option.repeats else kind
    return inspect.Parameter(
        option.name,
        inspect.Parameter.KEYWORD_ONLY,
        annotation=Annotated[kind if kind is bool else kind | None, described],
        default=False if kind is bool else None,
    )


def _given(options: tuple[Option, ...], typed: dict[str, Any]) -> dict[str, Any]:
    given = {}
    for option in options:
        value = typed[option.name]
        if value is None or value is False or value == []:
            continue
        if option.type in (int, float):
            read = partial(usage.number, kind=option.type, flag=_flags(option)[0])
            value = list(map(read, value)) if option.repeats else read(value)
        given[option.name] = option.read(value) if option.read else value
    return given


def _top_options() -> Any:
    def before_a_command(context: typer.Context, version: bool, language: str | None) -> None:
        if version:
            from importlib import metadata

            print(f"rpa {metadata.version('fish-rpa')}")
            raise typer.Exit
        if context.invoked_subcommand is None:
            print(context.get_help())

    options = (Option("version", bool, "", Message("help.options.version")), LANGUAGE)
    context = inspect.Parameter("context", inspect.Parameter.KEYWORD_ONLY, annotation=typer.Context)
    return _taking([context, *map(_parameter, options)], before_a_command)
