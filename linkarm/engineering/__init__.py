"""Parameter sets, and the pages that study a door or the whole range."""
