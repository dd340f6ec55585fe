"""Builds english.bin in the folder named second: a foma analyser of the WordNet roots in the folder named first, with 80 affixes."""
import re
import subprocess
import sys
from pathlib import Path

PREFIXES = "un non re anti de pre over in sub dis inter mis hyper super semi under co micro out en"
SUFFIXES = {
    "N": "al:A ial:A ic:A ical:A ous:A ful:A less:A like:A ish:A y:A ly:A esque:A ary:A oid:A ian:A ese:A some:A ward:R "
         "wise:R ize:V ise:V ify:V ate:V ism:N ist:N ship:N hood:N dom:N ess:N ette:N let:N ling:N ery:N age:N ite:N eer:N ster:N",
    "V": "er:N or:N ee:N ment:N ation:N ion:N al:N ance:N ence:N ure:N age:N ant:A ent:A able:A ible:A ive:A ative:A ory:A "
         "atory:A ing:N ed:A",
    "A": "ness:N ity:N ism:N ist:N cy:N ly:R ish:A ize:V ise:V ify:V en:V",
    "R": "",
}
ENDINGS = {"N": "s", "V": "s ed ing", "A": "er est", "R": ""}
SCRIPT = """read lexc english.lexc
define Lex;
define Vw [a|e|i|o|u];
define Cn [b|c|d|f|g|h|j|k|l|m|n|p|q|r|s|t|v|w|x|z];
define Bil {le} -> {il} || b _ "^" {ity};
define Es [..] -> e || [s|x|z|{ch}|{sh}] "^" _ s .#.;
define Ies y -> {ie} || Cn _ "^" s .#.;
define Yi y -> i || Cn _ "^" \\i;
define Dbl b (->) {bb}, d (->) {dd}, g (->) {gg}, l (->) {ll}, m (->) {mm}, n (->) {nn}, p (->) {pp}, r (->) {rr}, t (->) {tt} || Cn Vw _ "^" [Vw|y];
define Edel e -> 0 || _ "^" [Vw|y];
define Clean "^" -> 0;
regex Lex .o. Bil .o. Es .o. Ies .o. Yi .o. Dbl .o. Edel .o. Clean;
save stack english.bin
"""


def lexicon(wordnet: Path) -> list[str]:
    lines = ["Multichar_Symbols +N +V +A +R", "LEXICON Root", *(f"{prefix}%-:{prefix} Root;" for prefix in PREFIXES.split()), "Stem;", "LEXICON Stem"]
    for name, category in zip(["noun", "verb", "adj", "adv"], "NVAR"):
        index = (wordnet / f"index.{name}").read_text()
        lines += [f"{word}+{category}:{word} {category};" for word in re.findall(r"^([a-z]{3,}) ", index, re.M)]
    for category, suffixes in SUFFIXES.items():
        lines += [f"LEXICON {category}", "#;"]
        lines += [f"%-{suffix}+{result}:%^{suffix} {result};" for suffix, result in (pair.split(":") for pair in suffixes.split())]
        lines += [f"%={ending}:%^{ending} #;" for ending in ENDINGS[category].split()]
    return lines


folder = Path(sys.argv[2])
(folder / "english.lexc").write_text("\n".join(lexicon(Path(sys.argv[1]))) + "\n")
(folder / "english.foma").write_text(SCRIPT)
subprocess.run(["foma", "-f", "english.foma"], cwd=folder, stdout=subprocess.DEVNULL, check=True)
