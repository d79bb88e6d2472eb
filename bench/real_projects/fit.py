"""Fits the typo model and writes engine/check/classify/model.inc. Run it by bench/fit."""

import math
import textwrap
import zlib
from collections import defaultdict
from typing import Any

from sklearn.ensemble import HistGradientBoostingClassifier  # type: ignore[import]

from harness import ROOT
from real_projects.corpus import fetch, projects
from real_projects.examples import Example, all_examples, feature_directions

MODEL = ROOT / "engine/check/classify/model.inc"
NAMES = list(feature_directions())
GATE_FEATURES = NAMES.index("kIsInString")
# The gate stops a word whose chance, from the word alone, is below this.
LEAST_CHANCE_AT_GATE = 0.012
FOLDS = 3

Node = tuple[str, int, float]


def fitted(examples: list[Example], width: int, trees: int) -> Any:
    """A model of the first `width` features."""
    model = HistGradientBoostingClassifier(
        max_iter=trees, max_leaf_nodes=14, learning_rate=18 / trees if trees > 90 else 0.2,
        min_samples_leaf=25, l2_regularization=3, max_bins=48, early_stopping=False,
        monotonic_cst=list(feature_directions().values())[:width], random_state=0)
    return model.fit([example.features[:width] for example in examples],
                     [example.is_typo for example in examples],
                     sample_weight=[example.weight for example in examples])


def fitted_chance(examples: list[Example]) -> Any:
    return fitted(examples, len(NAMES), 180)


def tree_in_preorder(nodes: Any, index: int = 0) -> list[Node]:
    node = nodes[index]
    if node["is_leaf"]:
        return [("kLeaf", 0, float(node["value"]))]
    first = tree_in_preorder(nodes, node["left"])
    return [(NAMES[node["feature_idx"]], len(first) + 1, float(node["num_threshold"])), *first,
            *tree_in_preorder(nodes, node["right"])]


def as_source(name: str, model: Any, shift: float = 0) -> str:
    """scikit-learn has no public way to read these trees."""
    nodes = [("kLeaf", 1, float(model._baseline_prediction.item()) + shift)]
    for (predictor,) in model._predictors:
        tree = tree_in_preorder(predictor.nodes)
        nodes += ((feature, skip or len(tree) - at, value)
                  for at, (feature, skip, value) in enumerate(tree))
    items = " ".join(f"{{{feature},{skip},{value:.3f}F}}," for feature, skip, value in nodes)
    return f"constexpr TreeNode {name}[] = {{\n{textwrap.fill(items, 100)}\n}};\n"


def held_out_chances(examples: list[Example]) -> list[tuple[Example, float]]:
    """Each from a model that has not seen the example's project."""
    chances: list[tuple[Example, float]] = []
    for fold in range(FOLDS):
        parts = defaultdict(list)
        for example in examples:
            parts[zlib.crc32(example.project.encode()) % FOLDS == fold].append(example)
        rows = [example.features for example in parts[True]]
        chances += zip(parts[True], fitted_chance(parts[False]).predict_proba(rows)[:, 1])
    return chances


def shifted(chance: float, shift: float) -> float:
    odds = chance * math.exp(shift)
    return odds / (odds + 1 - chance)


def calibrating_shift(chances: list[tuple[Example, float]]) -> float:
    """The planted typos make every chance too high. This change of the log odds undoes that."""
    real = [(example, chance) for example, chance in chances if example.source == "real"]
    low, high = -3.0, 3.0
    while high - low > 0.01:
        middle = (low + high) / 2
        excess = sum(example.weight * (shifted(chance, middle) - example.is_typo)
                     for example, chance in real)
        low, high = (low, middle) if excess > 0 else (middle, high)
    return low


def print_calibration(chances: list[tuple[Example, float]]) -> None:
    print("Chance given, and the share of real typos, on projects left out of the fit:")
    for low in (0, 0.05, 0.2, 0.4, 0.6, 0.8, 0.95):
        high = next(edge for edge in (0.05, 0.2, 0.4, 0.6, 0.8, 0.95, 1.01) if edge > low)
        band = [(example, chance) for example, chance in chances
                if example.source == "real" and low <= chance < high]
        weight = sum(example.weight for example, _ in band)
        given = sum(example.weight * chance for example, chance in band) / weight
        real = sum(example.weight * example.is_typo for example, _ in band) / weight
        print(f"{given:6.1%} {real:6.1%} of {weight:,.0f} words")


def write_model(examples: list[Example], shift: float) -> None:
    gate_shift = -math.log(LEAST_CHANCE_AT_GATE / (1 - LEAST_CHANCE_AT_GATE))
    MODEL.write_text("// Written by bench/fit. Do not edit.\n\n"
                     + as_source("kGateTrees", fitted(examples, GATE_FEATURES, 50), gate_shift)
                     + "\n" + as_source("kChanceTrees", fitted_chance(examples), shift))


def main() -> None:
    fetch(projects("fit", "quick", "foreign"))
    examples = all_examples()
    chances = held_out_chances(examples)
    shift = calibrating_shift(chances)
    print_calibration([(example, shifted(chance, shift)) for example, chance in chances])
    write_model(examples, shift)


if __name__ == "__main__":
    main()
