import pytest

SOUND = """
    inputs:
      x: {label: x, unit: in, above: 0}
    provisions:
      - id: k
        clause: "1"
        says: s
        cases:
          - {when: x < 4 in, value: 1}
          - {when: x >= 4 in, value: 2}
      - {id: small, clause: "2", says: s, require: k * x <= 10 in}
    template: {x: 3 in}
    """
EXAMPLES = """
    - {name: short, inputs: {x: 3.9 in}, expect: {k: 1}, statuses: {small: pass}}
    - {name: long, inputs: {x: 5.2 in}, expect: {k: 2}, statuses: {small: fail}}
    - {name: limit, inputs: {x: 4 in}, expect: {k: 2}}
    """


def test_a_sound_pack_is_clean(run, pack, write):
    folder = pack(SOUND)
    write("demo/part.examples.yaml", EXAMPLES)
    assert run("lint", "demo", "--provisions", folder).exit_code == 0
    assert run("verify", "demo", "--provisions", folder).exit_code == 0


@pytest.mark.parametrize(
    ("old", "new", "kind", "line", "words"),
    [
        ("<= 10 in", "<= 10 kip", "dimension-clash", 12, "k * x is a length, but 10 kip is a force"),
        ("k * x", "kk * x", "unknown-name", 12, "Did you mean k?"),
        ("value: 2", "value: k", "cycle", 6, "k -> k"),
        ("k * x", "x", "unused-name", 6, "nothing uses k"),
        ("    provisions:", "      y: {label: y, above: 0}\n    provisions:", "unread-input", 5, "input y"),
        ("x >= 4 in", "x > 4 in", "case-gap", 10, "x = 4 in"),
        ("x < 4 in", "x <= 4 in", "case-overlap", 11, "x = 4 in"),
        ('clause: "2", ', "", "missing-clause", 12, "clause is missing"),
        ("value: 2", "value: sqrt(9 - x / 1 in)", "unguarded", 6, "no solution with x = "),
        ("{x: 3 in}", "{x: -3 in}", "out-of-range", 13, "more than 0"),
    ],
)
def test_lint_names_each_kind_of_fault_with_its_line(run, pack, old, new, kind, line, words):
    done = run("lint", "demo", "--provisions", pack(SOUND.replace(old, new)), "--format", "json")
    (finding,) = done.json()["findings"]
    assert (done.exit_code, finding["kind"], finding["line"]) == (1, kind, line)
    assert words in finding["message"]


def test_lint_finds_a_renumbering_that_matches_nothing(run, pack, write):
    write(
        "next/pack.yaml", "{title: N, based_on: demo, standing: source, keep_numbers: true, renumber: {9: 8}}"
    )
    done = run("lint", "next", "--provisions", pack(SOUND).parent)
    assert "[unmatched-overlay] 9 matches nothing" in done.stdout


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("{k: 1}", "{k: 1.001}", "k is 1, not 1.001"),
        ("{small: fail}", "{small: pass}", "small is fail, not pass"),
        (", statuses: {small: fail}", "", "no example states small as not met"),
        ("{x: 3.9 in}, expect: {k: 1}", "{x: 4.5 in}, expect: {k: 2}", "takes the branch: x < 4 in"),
        (", expect: {k: 2}}", "}", "expects nothing"),
        (", expect: {k: 2}}", ", refused: x}", "x was not refused"),
    ],
)
def test_verify_reports_wrong_answers_and_what_no_example_shows(run, pack, write, old, new, words):
    write("demo/part.examples.yaml", EXAMPLES.replace(old, new))
    done = run("verify", "demo", "--provisions", pack(SOUND))
    assert done.exit_code == 1
    assert words in done.stdout


def test_mutation_lists_the_changes_that_no_example_notices(run, pack, write):
    write("demo/part.examples.yaml", EXAMPLES.replace("5.2 in", "8 in"))
    done = run("verify", "demo", "--mutate", "--provisions", pack(SOUND), "--format", "json")
    (found,) = done.json()["codes"]
    assert (done.exit_code, found["mutants"]) == (1, 8)
    assert [item["message"] for item in found["survivors"]] == [
        "in small, no example notices 10 in becoming 11 in."
    ]
