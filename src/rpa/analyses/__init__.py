"""One folder for each analysis, and the registry that lists them.

In a folder, `__init__.py` declares the analysis, `tables.py` its tables, `run.py` computes them,
and `summary.py` and `figures.py` show them. An analysis prints nothing.
"""
