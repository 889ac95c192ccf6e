import numpy as np

from hazardrules.methods.framework.sentences import Sentences


def test_sentences_agree_with_joining_each_rows_parts():
    random = np.random.default_rng(1)
    said, parts = Sentences.blank(60), [[] for _ in range(60)]
    for step in range(4):
        texts = [f"a{step}", "", f"b{step}", "" if step % 2 else "last"]
        rows = np.flatnonzero(random.random(60) < 0.5) if step else np.arange(60)
        codes = random.integers(-1, 3, len(rows))
        said.add(rows if step else slice(None), ", ", Sentences(codes, texts))
        for row, code in zip(rows, codes, strict=True):
            parts[row].append(texts[code])
    expected = [", ".join(filter(None, each)) or None for each in parts]
    assert None in expected
    assert said.or_none().tolist() == expected
