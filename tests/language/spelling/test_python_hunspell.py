from hunspell import Hunspell

from hausstil.language.spelling import python_hunspell


def test_it_answers_as_the_compiled_hunspell_does(tmp_path):
    (tmp_path / "a.aff").write_text("SET UTF-8\nSFX s Y 1\nSFX s 0 e .\n", "utf-8")
    (tmp_path / "a.dic").write_text("2\nGrüss/s\ngut/s\n", "utf-8")
    kinds = (Hunspell, python_hunspell.Hunspell)
    compiled, pure = (kind("a", str(tmp_path), system_encoding="UTF-8") for kind in kinds)
    for word in ("Grüsse", "grüsse", "gute", "Gute", "gutes"):
        assert (pure.spell(word), pure.stem(word)) == (compiled.spell(word), compiled.stem(word))
