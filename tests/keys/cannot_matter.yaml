# Why a key cannot matter to an analysis. An entry excuses its keys from every analysis but those
# under `only`, or from those under `not`. A key stands for all that is beneath it.

- keys: ["*"]
  not: [init]
  why: It writes a species file, and reads none.
- keys: ["*"]
  not: [report, replay]
  why: It runs other analyses, on the whole species.
- keys: ["*"]
  but: [uncertainty, "*.error", "populations.*.trend.se"]
  not: [sweep]
  why: It runs another analysis, on the whole species. What is not known is all that it reads itself.
- keys: ["*"]
  but: ["*.data", "populations.*.counts"]
  not: [fit]
  why: It shows the fits to data files, beside the life history of check.

- keys: ["*.data", "populations.*.counts", "events.*.response.*"]
  only: [check, fit]
  why: A file is read when the species is loaded. The others see only the keys that take its place.
- keys: [format]
  only: []
  why: It has one value.
- keys: [name, scientific_name, labels, date, references]
  only: []
  why: They are shown, in sentences and titles, and nothing is computed from them.
- keys: ["*.source", "*.inferred", "*.assumed", source, inferred, assumed, "scenarios.*.description"]
  only: [check]
  why: They are text, which check lists.
- keys: [published]
  only: []
  why: Only a report compares them with results. tests/commands/test_reports.py has that.
- keys: [uncertainty, "*.error"]
  only: [sweep]
  why: What is not known is drawn only by sweep --uncertainty.

- keys: [elasticity]
  only: [elasticity]
  why: &own They are one analysis's own settings.
- keys: [harm]
  only: [harm]
  why: *own
- keys: [mapv]
  only: [mapv]
  why: *own
- keys: [recovery]
  only: [recovery]
  why: *own
- keys: [harvest]
  only: [harvest]
  why: *own
- keys: [project]
  only: [project, status, check]
  why: *own
- keys: [project.years, project.threshold, project.target, project.sustained, "populations.*.target", mvp.runs, mvp.threshold, mvp.risk, mvp.years]
  not: [status]
  why: The criteria fix their own periods and threshold, and have no target.
- keys: [mvp]
  only: [mvp, mapv, recovery, project, status, check]
  why: The others use no MVP.
- keys: [mvp.group]
  only: [mvp, mapv, check]
  why: The others take their target from one population.
- keys: [habitat]
  only: [mapv]
  why: Area follows from numbers. Only a population's available_ha turns it back into fish.

- keys: [density.beta, density.spawners, density.removals]
  only: [harvest]
  why: They size the fished stock. A simulation is sized by its capacity.
- keys: [weight.by_age, weight.power, weight.length]
  only: [harvest]
  why: Only yields are weighed, unless eggs are a power of weight.
- keys: [catastrophes]
  not: [elasticity, harm, harvest]
  why: Growth and harm are between catastrophes, and harvest says that it has none.
- keys: [variation, simulation.seed, simulation.pool, simulation.measure, "*.sd", "*.sdlog"]
  not: [harvest]
  why: They are about random years, and harvest says that its years do not vary.
- keys: [variation, simulation, "*.sd", "*.sdlog", density.curve, mvp, project]
  not: [check]
  why: It simulates nothing, though its plan repeats some of them.
- keys: [variation.demographic, density.allee]
  not: [elasticity, harm]
  why: They describe a large population, in which single fish and missed mates do not count.
- keys: [variation.correlation.years, simulation.pool, simulation.measure, density.curve]
  not: [elasticity]
  why: It draws single matrices, with no crowding, and simulates no years.
- keys: [simulation.count]
  not: [elasticity, harvest]
  why: Elasticity counts no fish, and harvest counts spawners.
- keys: [life_cycle.census]
  only: [check, elasticity, harm, mvp]
  why: It is the same animal, which tests/crosscheck/test_same_animal.py holds to the same answers.
- keys: [growth.start_age]
  not: [harvest]
  why: Its first year comes from the recruitment curve.
- keys: [links.correlation, links.shared_catastrophes]
  not: [elasticity]
  why: The linked matrix is of central rates.
- keys: [life_cycle.stages]
  not: [harvest]
  why: It goes by maturity.
- keys: [groups]
  only: [elasticity, harm]
  why: They are names, which the others use only where another key does.

- keys: [populations]
  not: [elasticity, recovery, harvest, check]
  why: Without links, these describe the species and no one population.
- keys: [populations]
  but: ["populations.*.group"]
  not: [mapv]
  why: It gives one population's need, and says only how many share the range.
- keys: [populations]
  but: ["populations.*.size"]
  not: [harm]
  why: It turns a share into fish, by size alone.
- keys: ["populations.*.level", "populations.*.target"]
  not: [mvp]
  why: It gives the risk at the stated bounds, and its target is the MVP.
- keys: ["populations.*.trend"]
  only: [status, sweep]
  why: "The others follow it only under calibrate.target: trend. Those that give a risk warn of a faster fall."
