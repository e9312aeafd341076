"""The command line: its commands, the tables that they print, and the interview in a terminal."""

from palier.cli.app import app, main

__all__ = ["app", "main"]
