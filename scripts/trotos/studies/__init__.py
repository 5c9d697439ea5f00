"""Which method is applied to which table of a user's study."""
