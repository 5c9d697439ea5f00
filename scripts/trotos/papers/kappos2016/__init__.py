"""Kappos (2016): the hybrid method."""
