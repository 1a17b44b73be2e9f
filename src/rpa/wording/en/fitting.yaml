warnings:
  few_aged: "Only {count} fish are aged, so growth, mortality and the last age are very unsure."
  forced_growth: >-
    The curve through the hatch length fits much worse than a free one, whose L∞ is {linf:n} and k
    {k:n}. If fish were caught long after hatching season, add that part of the year to their ages, or
    give --dated (data.dated) to take it from a date column.
  outliers: "{file}: {count:whole} row(s) lie very far from the curve, and were kept (line {lines}). Check them."
  flat_growth: >-
    The growth fit lies on a flat ridge: these data barely fix L∞ ({linf:n} mm; the largest fish is
    {largest:n}), so do not trust L∞ or k. Supply a fixed L∞ (--linf, or data.linf) or a hatch length
    (--hatch-length, or data.hatch_length).
  implausible_hatch: >-
    The growth curve gives {length:n} mm at age 0, which is not a plausible hatch length. It cannot
    feed first-year survival or area until it is forced through one (--hatch-length, or
    data.hatch_length).
  flat_allometry: "These data do not show {what} rising with length (b = {b:n}). Supply a wider range of lengths."
  flat_maturity: "These data barely fix the maturity curve by {by}. Supply more fish near maturity."
  flat_catch_curve: "The catch curve's slope is under twice its standard error. Supply more ages or more fish."
  flat_depletion: "The catches decline too little to fix the abundance. Supply more passes."
  flat_recruitment: >-
    The recruitment fit lies on a flat ridge: very different values of a and b fit as well. Supply
    years with both small and large stocks.
  below_catch: "Below the {total:exact} fish that were caught, and so too low: {names}."
  uneven_catchability: >-
    The catches do not fit one catchability for every pass, so the removal estimate is less sure than
    its interval says.
  modes_overlap: Some modes overlap heavily or are mere spikes, so their estimates are unsure.
  zero_counts: "A count of 0 has no log, so it was taken as half the least count of its survey (year {years:g})."
  few_years: "With only {years} years, real change and survey error can hardly be told apart, and the trend is very unsure."

errors:
  short_series: "a trend needs one survey with counts in at least {least} years; this file has {years} year(s) in all."
  short_series_fix: Supply more years.
  long_series: "there are {rows:whole} counts, and a trend takes at most {most:whole}."
  long_series_fix: Give one count for each year and survey.
  all_zero: every count of a survey is 0.
  all_zero_fix: Remove that column.

notes:
  counts_used: "Each row was weighted by its number of fish, in the column {column}. If it is no count, give --column count=none."
  not_fitted: "Not fitted ({what}): {why}"
  normal_intervals: "With over {rows:whole} rows, intervals are the estimate ± 1.96 SE, not bootstrapped."
  points_thinned: "Figures and points.csv show {points:whole} of the rows; the fit used them all."
  limb: "The catch curve uses ages {first:g} to {last:g}. It assumes steady recruitment and equal catchability."
  m0_needs_growth: "For m0, give the growth curve: --linf, --k and --t0."
  needs_counts: "{estimator} needs counts of whole fish, and these are rates or weights, so it is left out."
  aged_dated: "{count:whole} unaged fish were aged from length and sampling date, taking day {day} of the year as hatching and 1 January as the birthday."
  aged_undated: "{count:whole} unaged fish were aged from length. With no sampling date, mid-year was assumed."
  equal_effort: There is no effort column, so every pass was taken to have the same effort.
  delury_needs_catches: DeLury's estimate is left out, as a pass caught nothing.
  no_regression: "The {estimator} regression does not decline, so it gives no estimate."
  modes_chosen: "{modes} mode(s) were chosen by BIC; --modes sets another number. A mode need not be an age."
