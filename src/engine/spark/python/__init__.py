"""The parts of a Spark job. `../library.ts` copies those that a recipe uses into one file.

So a top-level name must be unique across these modules, and a module may use only those listed
before it there.
"""
