warnings:
  replay_differs: "The replay differs from the stored run in: {tables}. Changed versions: {versions}."

notes:
  replay_same: The replay gave the same tables as the stored run.
