"""Says whether the grammar derives each line of standard input, by NLTK's incremental left-corner parser. It builds no trees."""
import sys
from pathlib import Path

from nltk import CFG
from nltk.parse.earleychart import IncrementalLeftCornerChartParser

grammar = CFG.fromstring(Path(sys.argv[1]).read_text("latin-1"))
parser = IncrementalLeftCornerChartParser(grammar)


def derives(words: list[str]) -> bool:
    try:
        chart = parser.chart_parse(words)
    except ValueError:  # an unknown word
        return False
    return any(edge.start() == 0 and edge.lhs() == grammar.start() for edge in chart.select(end=len(words), is_complete=True))


for line in sys.stdin:
    print(derives(line.split()))
