"""From post-earthquake damage surveys to fragility curves and losses, with an audit trail."""

__version__ = "0.1.0"
