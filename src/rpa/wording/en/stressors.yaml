errors:
  points: "a dose–response curve needs from 2 to {most:whole} doses, and this has {count:whole}."
  points_fix: Put the doses in the first column and their responses in the second.
  swapped: by their headers, the responses come before the doses.
  swapped_fix: Put the doses in the first column and their responses in the second.
  not_a_number: 'a dose and its response must both be numbers, and "{value}" is not one.'
  not_a_number_fix: Fill in the row, or remove it.
  ambiguous: "{value} could have a decimal mark or a thousands mark."
  ambiguous_fix: "Add decimal: point or decimal: comma beside the response's file."
  negative: "the response is {value:exact}, but it is a factor, and cannot be negative."
  negative_fix: Give what is left at each dose, such as 0.8 for a loss of 20%.
  dose_twice: "the dose {dose:exact} is given twice, with different responses."
  dose_twice_fix: Keep one row for each dose.
  shares_as_percent: the header of the responses says percent, but none is above 1. They may be shares, shown as percent.
  shares_as_percent_fix: Write them from 0 to 100, or take the percent out of their header.
  percent_as_shares: "a response is {value:exact}, which looks like percent, but its header does not say so."
  percent_as_shares_fix: Put % in the header of the second column, or write factors such as 0.8.
  no_response_today: "{key} is {dose:exact}, where the response is 0, so no factor can be measured against it."
  no_response_today_fix: Give the dose that the population bears today, or leave today out.
  log_of_zero: "{key} is log, which needs every dose of the response to be above 0."
  log_of_zero_fix: Use linear, or leave out the doses of 0 and less.

warnings:
  no_log: "{file} asks for a log scale of doses, but has a dose of 0 or less. The response was taken as linear between doses."

notes:
  spread_unused: "{file} gives an SD for its responses. Only their means are used."
  interaction_unused: "{file} combines with other stressors by the rule {interaction} in CEMPRA. Here the factors of events multiply."
  log: "{file} is read as linear in the log of the dose, as its sheet Main says."
