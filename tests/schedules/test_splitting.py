from hypothesis import given
from hypothesis import strategies as st

from clausework.schedules.grids import Grid

rows = st.lists(
    st.lists(st.sampled_from(["", "1", "11", "a 1"]), min_size=3, max_size=3), min_size=1, max_size=9
)


@given(rows, st.lists(st.sampled_from(["", "1", "x"]), max_size=3))
def test_lines_that_end_alike_are_split_into_the_cells_that_were_written(rows, ending):
    rows = [row + ending for row in rows]
    grid = Grid("f", delimiter=",").fill_from_lines([",".join(row) for row in rows])
    assert [grid.row(number) for number in range(len(grid))] == rows
