"""Planning the stock from what has been sold."""
