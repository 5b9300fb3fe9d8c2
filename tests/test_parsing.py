"""Trees, rival readings, the glossary and the 是 network."""

import pytest
from command import zhja

from zhja_logic import Analyzer, InputError


def links(tree):
    for child in tree.children:
        yield child.text, child.relation
        yield from links(child)


@pytest.mark.parametrize(
    ("text", "link"),
    [
        ("来找你的人走了。", ("来找你的", "modifier")),
        ("他把车停在门口。", ("把车", "adjunct")),
        ("老师叫我们翻译文献。", ("翻译文献", "then")),
        ("我知道他在北京工作。", ("他在北京工作", "clause")),
        ("我买了苹果和香蕉。", ("和香蕉", "conjunct")),
        ("他跑得很快。", ("得很快", "state")),
        ("我去过两次北京。", ("两次", "quantity")),
    ],
)
def test_trees(analyzer, text, link):
    (tree,) = analyzer.analyze(text).tree
    assert link in links(tree)


def test_with_no_full_parse_the_pieces_are_given_and_owned_up_to(analyzer):
    trees = analyzer.analyze("的把他了从").tree
    assert ({tree.relation for tree in trees}, "".join(tree.text for tree in trees)) == ({"piece"}, "的把他了从")
    assert "no full parse" in analyzer.translate("的把他了从").notes[0]


def test_a_rival_reading_is_compared(analyzer):
    answer = analyzer.analyze("我看他写的书。").why("why does 他 not depend on 看?")
    (contest,) = answer.proof.children
    assert (answer.holds, [side.holds for side in contest.children]) == (False, [True, False])
    assert "kb/facts/parsing/weight.tsv" in str(answer)


def test_a_clause_past_the_limit_is_refused(analyzer):
    with pytest.raises(InputError, match="limit"):
        analyzer.review("他看书" * 80)


def test_a_glossary_of_ones_own(analyzer, folder):
    text = "我们采用防丢失算法。"
    own = Analyzer(kb=folder(**{"glossary.tsv": "chinese\tjapanese\n防丟失算法\t紛失防止アルゴリズム\n"}))
    assert "防丢失算法" not in [word.text for word in analyzer.analyze(text).words]
    assert "防丢失算法" in [word.text for word in own.analyze(text).words]
    assert "紛失防止アルゴリズムを" in own.translate(text).translation


def score(analyzer):
    return analyzer.analyze("熊猫是动物。").copulas[0].score


def test_the_network_grows_only_when_asked_to(analyzer, folder):
    before = score(analyzer)
    learner = Analyzer(kb=folder(), learning=True)
    assert [score(analyzer), score(learner), score(learner)] == [before, before, before + 1]
    assert learner.save_network() == 1
    assert score(Analyzer(kb=folder())) == before + 2


def test_the_command_saves_the_network(folder):
    for _ in range(2):
        assert zhja("analyze", "熊猫是动物。", "--learn", "--save", "--kb", folder())[0] == 0
    assert (folder() / "head_pair.tsv").read_text(encoding="utf-8").splitlines()[1:] == ["熊猫\t动物\t2"]


def test_saving_follows_the_columns_of_the_users_table(folder):
    root = folder(**{"head_pair.tsv": "# mine\nCount\tright\tleft\n2\t动物\t熊猫\n"})
    learner = Analyzer(kb=root, learning=True)
    list(learner.analyze_many(["熊猫是动物。", "苹果是水果。"]))
    assert learner.save_network() == 2
    saved = (root / "head_pair.tsv").read_text(encoding="utf-8").splitlines()
    assert saved == ["# mine", "Count\tright\tleft", "3\t动物\t熊猫", "1\t水果\t苹果"]
