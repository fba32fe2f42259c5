# A fictional standard, small enough to work every limit by hand.
id: canopy
title: {de: Vordach, en: Canopy}
document: Canopy
routes: [sheltered, calculation]
decisive: calculation
compare_with: canopy-draft
compare_values: [site.gust, k, F]
