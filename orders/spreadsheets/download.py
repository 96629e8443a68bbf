"""Tables as a file for the browser to save."""

from django.http import StreamingHttpResponse
from django.utils.http import content_disposition_header

from orders.spreadsheets.writing import Table, to_csv, to_xlsx

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def download(filename: str, table: Table, *more_sheets: Table) -> StreamingHttpResponse:
    """CSV, which holds the first table alone, if `filename` ends in .csv; otherwise a workbook."""
    if filename.endswith(".csv"):
        response = StreamingHttpResponse(to_csv(table), content_type="text/csv; charset=utf-8")
    else:
        response = StreamingHttpResponse(to_xlsx(table, *more_sheets), content_type=XLSX)
    response["Content-Disposition"] = content_disposition_header(True, filename) or ""
    return response
