"""Imports a rule file in two steps: a plan that the user can see and change, and saving it."""
