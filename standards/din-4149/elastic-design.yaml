# This folder is read after the chapters, so the choice of 7.1 (2) precedes every material's factor.
section:
  title: {de: Linear-elastischer Nachweis, en: Linear elastic verification}

q:
  amends: yes
  cases_first:
    - {when: "otherwise(analysis.elastic, false)", clause: 7.1 (2), readings: G13, then: 1.0}

q_v:
  amends: yes
  cases_first:
    - {when: "otherwise(analysis.elastic, false)", clause: 7.1 (2), then: 1.0}
