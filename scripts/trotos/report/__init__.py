"""Pictures and HTML. They read results and compute no science."""
