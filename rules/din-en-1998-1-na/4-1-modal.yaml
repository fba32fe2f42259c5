section:
  title: {de: Multimodales Antwortspektrenverfahren, en: Modal response spectrum analysis}
  source: ziegel-guide

e_accidental:
  amends: yes
  cases_first:
    - {when: is_spatial, clause: NA.D.4 (2), then: e_1}

M_Ed_mid:
  amends: yes
  cases_first:
    - {when: method == "modal" and not is_restrained, source: mechanics, then: M_mid_modal}

M_Ed_head:
  amends: yes
  cases_first:
    - {when: method == "modal" and not is_restrained, source: mechanics, then: M_head_modal}
