"""Typer's own words, in its help and about a mistyped command line, in the spoken language."""

from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

from rpa.core.errors import InputError, brief, suggest
from rpa.wording import Message, say

# By way of a subclass, as Typer takes it from Click in some versions and has its own in others.
UsageError: Any = typer.BadParameter.__base__


class _Worded:
    def format_usage(self: Any, context: Any, formatter: Any) -> None:
        pieces = " ".join(self.collect_usage_pieces(context))
        formatter.write_usage(context.command_path, pieces, say("help.usage"))

    def get_help_option(self, context: Any) -> Any:
        option = super().get_help_option(context)  # type: ignore[misc]
        if option:
            option.help = say("help.options.help")
        return option

    def format_help(self, context: Any, formatter: Any) -> None:
        from typer import rich_utils

        rich_utils.ARGUMENTS_PANEL_TITLE = say("help.panels.arguments")
        rich_utils.OPTIONS_PANEL_TITLE = say("help.panels.options")
        rich_utils.COMMANDS_PANEL_TITLE = say("help.panels.commands")
        rich_utils.REQUIRED_LONG_STRING = say("help.required")
        super().format_help(context, formatter)  # type: ignore[misc]


class Command(_Worded, TyperCommand):
    def parse_args(self, context: Any, typed: list[str]) -> list[str]:
        try:
            context.allow_extra_args = True
            extra = super().parse_args(context, typed)
        except UsageError as error:
            raise _mistake(error, self, context) from None
        if extra:
            problem = Message("help.errors.extra", words=brief(" ".join(extra)))
            raise InputError(problem, _see_help(context), context.command_path)
        return extra


class Group(_Worded, TyperGroup):
    def parse_args(self, context: Any, typed: list[str]) -> list[str]:
        try:
            return super().parse_args(context, typed)
        except UsageError as error:
            raise _mistake(error, self, context) from None

    def resolve_command(self, context: Any, typed: list[str]) -> Any:
        if typed[0] not in self.commands:
            problem = Message("help.errors.no_command", name=brief(typed[0]))
            raise InputError(problem, suggest(typed[0], self.commands), context.command_path)
        return super().resolve_command(context, typed)


def number(text: str, kind: type, flag: str) -> Any:
    """An option's text as an int or a float."""
    try:
        return kind(text)
    except ValueError:
        template = "help.errors.not_whole" if kind is int else "help.errors.not_a_number"
        raise InputError(Message(template, value=brief(text)), place=flag) from None


def _mistake(error: Any, command: Any, context: Any) -> InputError:
    options = {flag: each for each in command.get_params(context) for flag in each.opts}
    flag, fix = getattr(error, "option_name", None), _see_help(context)
    if flag in options:
        template = "takes_no_value" if options[flag].is_flag else "needs_value"
        problem = Message(f"help.errors.{template}", name=flag)
    elif flag:
        problem = Message("help.errors.no_option", name=brief(flag))
        fix = suggest(flag, [known for known in options if known.startswith("--")])
    elif hasattr(error, "param_type"):
        problem = Message("help.errors.missing", name=error.param.metavar)
    else:
        return InputError(error.format_message(), fix, context.command_path)
    return InputError(problem, fix, context.command_path)


def _see_help(context: Any) -> Message:
    return Message("help.errors.see_help", command=context.command_path)
