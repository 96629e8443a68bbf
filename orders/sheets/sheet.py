"""What one order's pages are drawn from."""

from dataclasses import dataclass
from enum import StrEnum

from orders.content import Content


class Mark(StrEnum):
    """Why steel must not be cut from a sheet."""

    DRAFT = "draft"
    SUPERSEDED = "superseded"
    CANCELLED = "cancelled"


@dataclass(frozen=True)
class Sheet:
    content: Content
    mark: Mark | None
    url: str  # what the QR code opens
    was_released: bool  # which the mark does not tell of a cancelled order
