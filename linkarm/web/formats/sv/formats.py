from linkarm.web.formats.en.formats import DATE_FORMAT, DATE_INPUT_FORMATS, DATETIME_FORMAT

__all__ = ["DATETIME_FORMAT", "DATE_FORMAT", "DATE_INPUT_FORMATS"]
