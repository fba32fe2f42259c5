section: {title: {de: Aufgabe, en: Job}, clause: "1"}

job:
  title: {de: Eingaben, en: Inputs}
  fields:
    subsoil: {title: {de: Untergrund, en: Subsoil}, input: text}
    a_g: {title: {de: Beschleunigung, en: Acceleration}, input: number, unit: m/s^2}
    T: {title: {de: Periode, en: Period}, input: number, unit: s}
    q: {title: {de: Verhaltensbeiwert, en: Behaviour factor}, input: number}
    M: {title: {de: Masse, en: Mass}, input: number, unit: t}
    R: {title: {de: Widerstand, en: Resistance}, input: number, unit: kN}

soil:
  title: {de: Untergrund, en: Soil}
  table:
    keys: {subsoil: {}}
    columns: {S: {}, T_B: {unit: s}, T_C: {unit: s}, T_D: {unit: s}}
    rows:
      - [A-R, 1.00, 0.05, 0.20, 2.0]
      - [B-R, 1.25, 0.05, 0.25, 2.0]
      - [C-R, 1.50, 0.05, 0.30, 2.0]
      - [B-T, 1.00, 0.1, 0.30, 2.0]
      - [C-T, 1.25, 0.1, 0.40, 2.0]
      - [C-S, 0.75, 0.1, 0.50, 2.0]

S_d:
  title: {de: Spektrum, en: Spectrum}
  unit: m/s^2
  cases:
    - when: job.T <= soil(job.subsoil).T_B
      then: job.a_g * soil(job.subsoil).S * (1 + job.T / soil(job.subsoil).T_B * (2.5 / job.q - 1))
    - when: job.T <= soil(job.subsoil).T_C
      then: job.a_g * soil(job.subsoil).S * 2.5 / job.q
    - when: job.T <= soil(job.subsoil).T_D
      then: job.a_g * soil(job.subsoil).S * 2.5 / job.q * soil(job.subsoil).T_C / job.T
    - then: >-
        job.a_g * soil(job.subsoil).S * 2.5 / job.q
        * soil(job.subsoil).T_C * soil(job.subsoil).T_D / job.T^2

F_b:
  title: {de: Gesamtkraft, en: Base shear}
  unit: kN
  value: S_d * job.M

resists:
  title: {de: Nachweis, en: Check}
  require: F_b <= job.R
  utilisation: yes
