# The comments and marks in a species file written by rpa init.
header: A first species file. Each line marked `assumed` is a default to replace with what you know.
life_cycle: The ages, and the stage that each belongs to. MVP counts the adult stage.
growth: Length in mm at each age.
survival: Mortality falls as fish grow. A table by_age may take its place.
maturity: The share of fish that breed.
fecundity: Eggs per female.
lengths: Habitat area is worked out from total length.
variation: How much mortality varies between years. MVP is very sensitive to this.
calibrate: First-year survival is solved to give this λ. Allowable harm depends on it.

assumed_hatch: "Fish hatch at {length:g} mm"
assumed_hatch_day: They hatch on 1 June, unless data.hatch_day says otherwise
assumed_linf: L∞ is the largest fish / 0.95, as the data cannot fix it
assumed_k: k is 3 / max_age
assumed_temperature: "Mortality follows from growth and a mean of {degrees:g} °C"
assumed_maturity: Fish mature at the length usual for their L∞ (Froese and Binohlan 2000)
assumed_cube: Eggs rise with the cube of length
assumed_eggs: "A newly mature female lays {eggs:g}; first-year survival is solved to match"
assumed_oldest: No fish outlives the oldest in the data
assumed_longevity: Fish live 3 / k years
assumed_conversion: A usual ratio to total length
assumed_variation: The values used for the Eastern Sand Darter
assumed_stable: The population is stable
