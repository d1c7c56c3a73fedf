"""Profiles: a client's house style, kept as a TOML guide that has the key `profile`.

The key holds a random id, by which a document finds its profile on any computer. Users see the
title. The file keeps its name for good, since rule ids and stored decisions contain it.
"""
