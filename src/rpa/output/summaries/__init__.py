"""For each command, its answer in sentences and the tables worth reading."""

from importlib import import_module

from rpa.output.views import Summary
from rpa.result import Result


def summarise(result: Result) -> Summary:
    summary = Summary()
    import_module(f"{__name__}.{result.run['command']}").fill(summary, result)
    return summary
