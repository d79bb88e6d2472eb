"""Top-1 / top-5 in percent, ignoring case, on public sets of real misspellings (credited in
[suggestions.md](suggestions.md)). Nothing is trained on them. The constants of ranking were chosen
on their first 2,500 lines, so the later lines show what to expect on other text. Times are for five
suggestions on one thread, in a process that caches no answer."""

from statistics import mean, quantiles

from chart import Point, accuracy_chart
from harness import BUILD, ROOT, Report, Row, duration, speed_row
from misspellings import Trial, ask, read_cases

TITLE = "Suggestions in English"
PACKAGES = ["aspell-en", "hunspell-en-us"]
TARGETS = ["suggest_bench", "dictionaries"]

GOALS = {"en-toefl": (90, 96.1), "en-github": (87, 95.7), "en-birkbeck": (56, 71.8),
         "en-ewt-context": (93, 97.1)}
GOAL_LINES = 1000
TUNING_LINES = 2500

CHART = "images/suggestions.svg"
CHART_SETS = ["en-toefl", "en-github", "en-birkbeck"]
CHART_LINES = 200  # Hunspell and Nuspell would take minutes over whole sets.
ASPELL_MODES = ["ultra", "fast", "normal", "slow", "bad-spellers"]


def lead_row(work: str, ours: Trial, theirs: Trial, start: int, target: int) -> Row:
    lead = ours.top(1, start) - theirs.top(1, start)
    return Row(work, ours.scores(start), f"Aspell: {theirs.scores(start)}", f"{lead:+.1f}",
               f"+{target}", lead >= target)


def draw_chart() -> str:
    """Writes the chart, and returns the Markdown that shows it."""
    cases = [case for name in CHART_SETS for case in read_cases(name)[-CHART_LINES:]]
    trials = {"Emend": ask("emend", "en_US", cases, 2)}
    for mode in ASPELL_MODES:
        trials[f"Aspell, {mode}"] = ask(f"aspell-{mode}", "en_US", cases, 2)
    for name in ("Hunspell", "Nuspell"):
        trials[name] = ask(name.lower(), "/usr/share/hunspell/en_US", cases)
    points = [Point(name, mean(trial.seconds), trial.top(1)) for name, trial in trials.items()]
    (ROOT / "docs" / CHART).write_text(accuracy_chart(points), encoding="utf-8")
    figures = "; ".join(f"{point.name}: {point.percent:.1f}% in {duration(point.seconds)}"
                        for point in points)
    return (f"![Accuracy against time. {figures}]({CHART})\n\n"
            f"In the chart, every engine has the same {len(cases)} words, none of them tuned on: "
            f"the last {CHART_LINES} of each of {', '.join(CHART_SETS)}.")


def run() -> Report:
    rows: list[Row] = []
    our_times: list[float] = []
    their_times: list[float] = []
    for name, (first, five) in GOALS.items():
        cases = read_cases(name)
        ours, theirs = ask("emend", "en_US", cases, 2), ask("aspell-normal", "en_US", cases, 2)
        our_times += ours.seconds
        their_times += theirs.seconds
        head = min(len(cases), GOAL_LINES)
        lead = ours.top(1, 0, head) - theirs.top(1, 0, head)
        rows.append(Row(f"{name}, first {head:,}", ours.scores(0, head),
                        f"Aspell: {theirs.scores(0, head)}",
                        f"{lead:+.1f}", f"{first} / {five}",
                        ours.top(1, 0, head) >= first and ours.top(5, 0, head) >= five))
        if len(cases) > TUNING_LINES:
            work = f"{name}, the {len(cases) - TUNING_LINES:,} not tuned on"
            rows.append(lead_row(work, ours, theirs, TUNING_LINES, 10))
        else:
            rows.append(lead_row(f"{name}, lead with context", ours, theirs, 0, 15))

    average, slow = mean(our_times), quantiles(our_times, n=100)[-1]
    size = (BUILD / "share/emend/dictionaries/en_US.emd").stat().st_size / 1e6
    return Report([
        *rows,
        speed_row("Five suggestions, mean", average, "Aspell (normal)", mean(their_times), 3),
        Row("The same, 99th percentile", duration(slow), "", f"{slow / average:.1f}× the mean",
            "under 10×", slow < 10 * average),
        Row("en_US with its models", f"{size:.1f} MB", "", "", "under 40 MB", size < 40),
    ], draw_chart())
