"""The wiring, and the apps that every other part rests on."""

__version__ = "1.1.0.dev0"
