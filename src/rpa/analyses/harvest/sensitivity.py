"""How an unfished stock moves with a 1% rise in each parameter."""

from dataclasses import replace

from rpa.analyses.harvest.tables import SENSITIVITY
from rpa.core.arrays import Values
from rpa.core.findings import Findings
from rpa.footing.footing import Footing
from rpa.model.rates import Rate
from rpa.model.stock import Stock
from rpa.schema.values import central, each_age

RISE = 0.01
UP = 1 + RISE


def add_sensitivities(found: Findings, footing: Footing, stock: Stock) -> None:
    stocks = _with_each_raised(footing, stock)
    for output, before in stock.outputs().items():
        for parameter, changed in stocks.items():
            found.add(
                SENSITIVITY,
                scenario=footing.scenario.name,
                output=output,
                parameter=parameter,
                sensitivity=(changed.outputs()[output] / before - 1) / RISE,
            )


def _with_each_raised(footing: Footing, stock: Stock) -> dict[str, Stock]:
    rates, ages = stock.rates, range(len(stock.grams))

    def scaled(field: str, factors: dict[int, Values]) -> Stock:
        changes = {Rate(field, age): factor for age, factor in factors.items()}
        return replace(stock, rates=rates.scaled_each(changes))

    harder = {age: rates.survival[age] ** RISE for age in ages} | {0: stock.later_survival**RISE}
    stocks = {
        "alpha": scaled("survival", {0: UP}),
        "beta": replace(stock, beta=stock.beta * UP),
        "mortality": replace(scaled("survival", harder), later_survival=stock.later_survival**UP),
        "mortality_from_age_2": scaled("survival", {age: harder[age] for age in ages[2:]}),
        "early_maturity": scaled("maturity", {age: UP for age in ages if rates.maturity[age] < 1}),
    }
    _, block = footing.spec.block(next(iter(footing.spec.shares())), "fecundity")
    stocks["a" if block.power else "eggs"] = scaled("eggs", dict.fromkeys(ages, UP))
    if block.power:
        # Eggs are a x^b, so raising b multiplies them by (eggs / a) to the power of the rise.
        tabled, a = each_age(block.by_age), central(block.power.a)
        factors = {age: (rates.eggs[age] / a) ** RISE for age in ages if age not in tabled}
        stocks["b"] = scaled("eggs", factors)
    return stocks
