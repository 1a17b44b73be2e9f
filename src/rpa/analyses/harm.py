"""How much harm a population can bear, or how much help it needs."""

from rpa.analyses.common import Scenarios, begin, chosen, matrix_model, matrix_notes, with_options
from rpa.analyses.harms.chronic import add_chronic, trend
from rpa.analyses.harms.transient import add_transient
from rpa.result import Result
from rpa.species.loading import Species
from rpa.wording import say


def harm(
    species: Species,
    *,
    scenario: Scenarios = None,
    runs: int | None = None,
    seed: int | None = None,
) -> Result:
    """Chronic harm or recovery effort, transient harm, and repeated harm."""
    species = with_options(species, "harm", runs=runs, seed=seed)
    names = chosen(species, scenario, species.base.harm.scenarios, species.scenarios)
    result = begin("harm", species, scenario=names)
    for name in names:
        spec = species.spec(name)
        with species.located(name):
            model = matrix_model(spec)
            add_chronic(result, model, name)
            add_transient(result, model, name)
            state = trend(model.growth)
            # A population that declines unharmed needs no simulation to say that it will decline.
            if spec.harm.repeated.rates != [] and (state != "declining" or spec.density.regulation):
                from rpa.analyses.harms.repeated import add_repeated

                add_repeated(result, spec, name, model.growth)
        values = {"scenario": name, "growth": model.growth, "fastest": model.max_growth}
        if state == "declining":
            result.note(say("harm.notes.no_harm_declining", **values))
        if state == "growing":
            result.note(say("harm.notes.harm_rests_on_growth"))
        if model.max_growth and model.growth > model.max_growth * 1.01:
            result.note(say("harm.warnings.faster_than_max", **values))
        result.note(*matrix_notes(model, name))
    result.note(say("harm.notes.harm_intervals"))
    return result
