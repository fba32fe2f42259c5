# The small job of the benchmarks: a table, a four-branch spectrum, a product and a comparison.
id: small
title: {de: Kleine Aufgabe, en: Small job}
document: Benchmark
routes: [resists]
