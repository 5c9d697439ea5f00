"""A test that none of the papers made: their curves against the damage of Athens 1999."""
