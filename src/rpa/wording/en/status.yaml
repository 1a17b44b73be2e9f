answers:
  meets: "{species} ({scenario}): {whose} meets {parts:and}."
  meets_none: "{species} ({scenario}): {whose} meets none of the limits that could be screened."
  endangered: "the limit for Endangered under {criteria:and}"
  threatened: "the limit for Threatened under {criteria:and}"
  lacks: "The data are lacking for {criteria:and}."
  screen: >-
    This is a screen, not a status decision. The limits are the IUCN's, on which COSEWIC bases its own, and are meant for
    a whole designatable unit.
  projected: A3 and E come from the projection, with its events.
  criteria: The criteria, with each limit and the chance that it is met
  each: The criteria that each population would meet on its own
  swept: "the value of {criterion} for {whose}"

values:
  size: "{value:whole} mature"
  risk: "{value:pct2} in {years:n2} years"
  fall: "down {share:pct2} in {years:n2} years"
  rise: "up {share:pct2} in {years:n2} years"
  met: met
  not_met: not met
  both_limits: "{size} and {decline:pct}"
  verdict: "{verdict} ({limit})"
  verdict_with_chance: "{verdict} ({limit}; chance {chance:pct2})"
  lacks_trend: no trend
  lacks_fish: no fish now

warnings:
  short_series: >-
    The counts of {populations:and} span less than the {years:n2} years of criterion A2, so that decline is extrapolated.
  adults_or_mature: >-
    For {populations:and}, the adults and the mature fish lie on different sides of a limit of C1 or D1. The table uses
    the mature fish. If the stated sizes are already of all mature fish, set those against the limits instead.

notes:
  no_trend: "A2 and C1 need a trend, and there are no counts for {populations:and}. A total needs those of all its populations."
  mature: "The criteria count mature fish of both sexes: {ratio:n} for each of the {unit} that the file counts."
  trend_not_projected: >-
    In scenario {scenario}, A3 and E do not follow the counts' trend.[[ To project it, calibrate
    with target: trend.]]
  not_screened: >-
    Criteria A1, A4, B, C2 and D2 need data on causes, range and fluctuations that a species file does not hold, and are
    not screened.
