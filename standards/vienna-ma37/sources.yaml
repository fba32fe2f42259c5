en-1998-1-lambda:
  kind: second-hand
  name:
    de: Korrekturbeiwert λ der EN 1998-1 aus den Paketen streng und ourocode und dem JRC-Bericht EUR 25204
    en: Correction factor λ of EN 1998-1 from the packages streng and ourocode and JRC report EUR 25204
