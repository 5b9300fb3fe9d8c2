"""Sends each row of the lexicon through the pipeline that reads it, in a carrier sentence: Apertium's testvoc."""

from .sweeping import sweep, sweep_own

__all__ = ["sweep", "sweep_own"]
