"""Hausstil applies a house style to Word documents.

The public interface is the command line, the HTTP API and the rule files. Modules are internal.
"""

__version__ = "0.2.0"
