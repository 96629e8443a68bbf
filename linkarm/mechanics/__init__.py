"""The mechanism as pure functions of numpy. Millimetres, degrees and newtons unless named."""
