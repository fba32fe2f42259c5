# An overlay in format 1, with each way of changing a standard. Never edit it.
section:
  title: {de: Büroregeln, en: Office rules}
  document: Office
  standards: [din-4149]

building.parapet:
  title: {de: Attikahöhe, en: Parapet height}
  input: number
  unit: m

table_parapet:
  title: {de: Attika, en: Parapet}
  clause: "1"
  unit: m
  table:
    keys: {zone: {unit: ""}}
    rows: [["<= 1", 1.0], ["> 1", 0.5]]

parapet:
  title: {de: Attika, en: Parapet}
  clause: "1"
  require: building.parapet <= table_parapet(site.zone)
  utilisation: yes

gamma_I:
  replaces: yes
  title: {de: Bedeutungsbeiwert, en: Importance factor}
  clause: "2"
  value: 1.1

S:
  amends: yes
  cases_first:
    - {when: site.subsoil == "B-R", clause: "3", then: 1.3}
