"""What every page shares: form fields, template tags, downloads and PDF."""
