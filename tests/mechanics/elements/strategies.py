import math

from hypothesis import strategies as st


def values(argument):
    """Values within the argument's range: its ends, and any order of magnitude between."""
    if argument.choices:
        return st.sampled_from(argument.choices)
    least, greatest = argument.between.least, argument.between.greatest
    exponents = st.floats(math.log(least or 1e-12), math.log(greatest))
    numbers = st.sampled_from([least, greatest, least + 5e-324]) | exponents.map(math.exp)
    return st.lists(numbers, min_size=1, max_size=2) if argument.many else numbers
