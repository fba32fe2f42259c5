# A second edition of the fictional standard, to compare it with.
id: canopy-draft
title: {de: Entwurf, en: Draft}
document: Draft
extends: canopy
compare_values: [site.pressure, k, F]
