"""A command for each analysis of the registry."""

import inspect
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer

from rpa.analyses.declaring import Analysis, Option
from rpa.analyses.registry import ANALYSES
from rpa.cli import reports
from rpa.cli.request import FOLDER, PRINTING, SPECIES, Request
from rpa.output.folder import beside, check_writable

Handler = Callable[[Analysis, Any, Request], None]


def application() -> typer.Typer:
    app = typer.Typer(
        help="Recovery Potential Assessments of freshwater fishes, from one YAML file per species.",
        epilog="Try: rpa mvp bull_trout",
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
    )
    app.callback()(_top_options)
    for name, analysis in ANALYSES.items():
        app.command(name, help=analysis.help)(_command(analysis))
    return app


def analyse(analysis: Analysis, given: str, request: Request) -> None:
    """Load, run, save and print: what most commands do."""
    folder = request.folder_for(given, analysis.name)
    check_writable(folder)
    request.listen()
    subject, extra = request.subject(given, analysis.subject.takes_data), {}
    if "journal" in inspect.signature(analysis.function).parameters:
        extra["journal"] = beside(folder, "journal")
    found = request.call(analysis, subject, **extra)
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
    argument = typer.Argument(metavar=subject.metavar, help=subject.help, show_default=False)
    first = inspect.Parameter(
        "subject",
        inspect.Parameter.KEYWORD_ONLY,
        annotation=Annotated[subject_type, argument],
        default=None if subject_type == str | None else inspect.Parameter.empty,
    )
    parameters = [first, *map(_parameter, (*analysis.options, *common))]

    def command(subject: Any, **typed: Any) -> None:
        request = Request(options=_given(analysis.options, typed), **_given(common, typed))
        handler(analysis, subject, request)

    command.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    command.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return command


def _parameter(option: Option) -> inspect.Parameter:
    """An option as Typer wants it."""
    flags = option.flags or ("--" + option.name.replace("_", "-"),)
    described = typer.Option(
        *flags,
        metavar=option.metavar or None,
        help=f"{option.help} Repeatable." if option.repeats else option.help,
        rich_help_panel=option.panel,
        show_default=False,
    )
    kind: Any = list[option.type] if option.repeats else option.type  # type: ignore[name-defined]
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
        if value is not None and value is not False and value != []:
            given[option.name] = option.read(value) if option.read else value
    return given


def _print_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"rpa {version('fish-rpa')}")
        raise typer.Exit


def _top_options(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
) -> None:
    pass
