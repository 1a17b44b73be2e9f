"""A document as one HTML file that asks for nothing from the network."""

from base64 import b64encode
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from rpa.output.report.document import Document
from rpa.wording import language, say


def render(document: Document) -> bytes:
    loader = FileSystemLoader(Path(__file__).parent / "templates")
    templates = Environment(
        loader=loader,
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters["base64"] = lambda content: b64encode(content).decode()
    page = templates.get_template("page.html")
    return page.render(
        document=document, language=language(), contents=say("report.contents")
    ).encode()
