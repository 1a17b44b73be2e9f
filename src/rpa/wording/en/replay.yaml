warnings:
  replay_differs: "The replay differs from the stored run in: {tables}. Changed versions: {versions}."

notes:
  redrawn: >-
    Correlated years now get other random numbers than in the first release. If that release stored this run, what
    rests on them differs by Monte Carlo error, as with another seed.
  replay_same: The replay gave the same tables as the stored run.

errors:
  not_a_result: this is not a result that rpa wrote, or it has been edited.
  not_a_result_fix: Give the result.json of an output folder.
  moved: "{file} has changed since this run, or is not here."
  moved_fix: Restore it, and replay from the folder that holds it.
