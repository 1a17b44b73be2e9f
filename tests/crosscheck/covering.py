"""A few combinations of options, among which every pair of options is found."""

import random
from itertools import combinations, product


def every_pair(options):
    return {
        ((first, a), (second, b))
        for first, second in combinations(options, 2)
        for a, b in product(options[first], options[second])
    }


def pairs_in(case):
    return set(combinations(case.items(), 2))


def covering_array(options, tried=pairs_in, impossible=frozenset()):
    """Greedy: each case starts from a missing pair, and improves one option at a time.

    `tried` gives the pairs that a case really puts to the test.
    """
    chance, missing, cases = random.Random(1), every_pair(options) - impossible, []
    for _ in range(1000):
        if not missing:
            break
        fixed = dict(chance.choice(sorted(missing, key=str)))
        case = {name: chance.choice(values) for name, values in options.items()} | fixed
        for name in 2 * [name for name in options if name not in fixed]:
            rivals = [case | {name: value} for value in options[name]]
            case = max(rivals, key=lambda rival: len(tried(rival) & missing))
        if tried(case) & missing:
            missing -= tried(case)
            cases.append(case)
    return cases


def label(case):
    return ",".join(f"{name}={value}" for name, value in case.items())
