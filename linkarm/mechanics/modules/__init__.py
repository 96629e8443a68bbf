"""From an arm's length to the parts on the shelf, and which parts the shelf should hold."""
