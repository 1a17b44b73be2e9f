"""A report's first page, to which each analysis adds a few sentences."""

from dataclasses import dataclass, field

from rpa.wording import say


@dataclass
class Advice:
    answers: list[tuple[str, str]] = field(default_factory=list)  # each topic, and its text
    assumptions: list[str] = field(default_factory=list)
    levers: list[str] = field(default_factory=list)  # what would change the answers

    def answer(self, topic: str, *sentences: str) -> None:
        self.answers.append((say(f"advice.topics.{topic}"), " ".join(sentences)))

    def assume(self, *sentences: str) -> None:
        self.assumptions.append(" ".join(sentences))

    def would_change(self, *sentences: str) -> None:
        self.levers.append(" ".join(sentences))
