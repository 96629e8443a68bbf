"""What the workshop picks, cuts and welds for a batch of released orders."""
