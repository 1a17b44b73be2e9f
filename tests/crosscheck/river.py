"""The chub in the reaches of a river, with each kind of event and link."""

from chub import SIZES, allee, chub, crowding, merged

# Under three of the chub's generations, so that `decline` is over the whole span.
YEARS = 10

EVENTS = {
    "dated": {"bridge": {"scale": "survival.yoy", "by": 0.4, "years": "2-4", "in": "Upper"}},
    "past_one": {"refuge": {"scale": "survival.adult", "by": 1.8, "years": "2-", "every": 3}},
    "by_year": {"warming": {"scale": "survival.juvenile", "by": {"3": 1.1, "8": 0.6}}},
    "fecundity": {"weir": {"scale": "fecundity.all", "by": 0.3, "years": "3-", "every": 2}},
    "overlapping": {
        "spill": {"scale": "survival.all", "by": 0.7, "years": 3, "in": ["Upper", "Lower"]},
        "riffles": {"scale": "survival.yoy", "by": 1.6, "years": "2-6"},
    },
    "dose": {
        "silt": {
            "scale": "survival.yoy",
            "dose": {"2": 5, "9": 70},
            "today": 15,
            "response": {"10": 1, "20": 0.8, "60": 0.3},
        }
    },
    "capacity": {"dam": {"scale": "capacity", "by": 0.4, "years": "3-", "in": "Upper"}},
    "remove": {"bait": {"remove": 35, "stage": "adult", "every": 2, "in": "Upper"}},
    "remove_all": {"drain": {"remove": 5000, "stage": "juvenile", "years": 4}},
    "add": {
        "tank": {"add": 400, "stage": "juvenile", "years": "1-4", "survival": 0.5, "in": "Lower"}
    },
    "move": {
        "truck": {"move": 90, "from": "Upper", "to": "Lower", "years": "1-4", "survival": 0.7}
    },
    # Written in the reverse of the order in which they act, and the move finds too few fish.
    "in_order": {
        "tank": {"add": 200, "years": "2-3", "in": "Upper"},
        "truck": {"move": 120, "stage": "adult", "from": "Upper", "to": "Lower", "years": "2-3"},
        "bait": {"remove": 250, "years": "2-3", "in": "Upper"},
    },
    "barrier": {"culvert": {"scale": "dispersal.drift", "by": 0.1, "years": "3-"}},
    "fishway": {"ladder": {"scale": "dispersal.drift", "by": 2, "years": "2-7"}},
}

DRIFT = {"from": "Upper", "to": "Lower", "stage": "juvenile", "share": 0.2, "survival": 0.8}
ROUTES = {
    "none": {},
    "one_way": {"drift": DRIFT},
    "network": {
        "drift": DRIFT,
        "stray": {"from": "Upper", "to": "Side", "share": 0.15},
        "run": {"from": "Lower", "to": "Upper", "stage": "adult", "share": 0.3, "survival": 0.9},
    },
}
STARTS = ["known", "empty", "own_rates", "uncertain"]
CALIBRATIONS = {
    "none": {},
    "m0": {"calibrate": {"target": 1, "lever": "m0", "measure": "deterministic"}},
    "growing": {"calibrate": {"target": 1.06, "measure": "deterministic"}},
}

IMPOSSIBLE = {
    (("event", "capacity"), ("curve", None)),
    (("event", "barrier"), ("routes", "none")),
    (("event", "fishway"), ("routes", "none")),
}


def populations(case):
    size = SIZES[case["unit"]]
    reaches = {"Upper": {"size": size}, "Lower": {"size": size * 4 // 5}}
    if case["routes"] == "network":
        reaches["Side"] = {"size": size * 3 // 5}
    if case["curve"]:
        for reach in reaches.values():
            reach["capacity"] = 3 * size // 2

    if case["start"] == "empty":
        reaches["Lower"]["size"] = 0
    if case["start"] == "uncertain":
        reaches["Upper"] |= {"lower": 0.75 * size, "upper": 2 * size, "level": 0.8}
    if case["start"] == "own_rates":
        by_age = case["classes"] == "ages"
        key = "fecundity.by_age.3-6" if by_age else "fecundity.by_stage.adult"
        reaches["Lower"]["set"] = {key: 250}
    return reaches


def river(case, **noise):
    size = SIZES[case["unit"]]
    file = chub(
        case["census"],
        case["classes"],
        **noise,
        simulation={"count": case["unit"]},
        populations=populations(case),
        events=EVENTS[case["event"]],
        # Off the numbers that a count of whole fish could tie with.
        project={
            "years": YEARS,
            "threshold": 0.3 * size + 0.1,
            "target": 1.1 * size + 0.1,
            "sustained": 3,
        },
    )
    if ROUTES[case["routes"]]:
        file["links"] = {"dispersal": ROUTES[case["routes"]]}
    calibration = CALIBRATIONS[case["calibration"]]
    return merged(file, crowding(case["curve"]), allee(case["allee"]), calibration)
