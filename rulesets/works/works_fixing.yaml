format: 1
title: Fixing big rocks
order: 51
about: >-
  Rocks that are too big to remove cheaply are fixed in place. The manual says "big" and "large"; we
  take 1 m and 2 m across.
basis: published

inputs:
  site_failure: word
  block_size_m: m
  gradient: number
  ground: word
  talus: word
outputs:
  fixing_main:
    label: Fixing
    role: main
    type: words
    words: [supporting, rock_bolt, pc_anchor]
  fixing_alternative:
    label: Fixing, alternative
    role: alternative
    type: words
    words: [hanging, pc_anchor]

steps:
  fixing:
    kind: table
    hit: first
    overrides: yes
    output: [fixing_main, fixing_alternative]
    rules:
      not_a_fall:
        when: {site_failure: [cut_slope, embankment, landslide, debris_flow]}
        then: {}
        citation: Road-disaster manual, 12.3 (4)
        basis: assumed
        because: These rules fix single rocks. Anchors for a cut are chosen with its protection.
      talus:
        when: {talus: loose}
        then: {}
        citation: Road-disaster manual, Table 12-3
        basis: assumed
        because: A prop needs a firm base and an anchor needs bedrock, and loose talus gives neither.
      small:
        when: {block_size_m: "< 1"}
        then: {}
        citation: Road-disaster manual, 12.3 (4)
        basis: assumed
        because: Rocks under 1 m across can be scaled off.
      gentle:
        when: {gradient: ">= 1"}
        then:
          fixing_main: [supporting]
          fixing_alternative: [hanging]
        citation: Road-disaster manual, 12.4.1
        basis: assumed
        because: Big rocks on a gentle slope can be propped where they lie.
      in_soil:
        when: {ground: [collapsible_soil, sandy_soil, hard_soil, gravelly_sediment]}
        then:
          fixing_alternative: [hanging]
        citation: Road-disaster manual, 12.3 (3) and 12.4.3
        basis: assumed
        because: >-
          Steep soil gives neither a base for a prop nor bedrock for an anchor, so big rocks are
          removed. Cable lashing can hold them until then.
      blocks:
        when: {block_size_m: "[1..2)"}
        then:
          fixing_main: [rock_bolt]
          fixing_alternative: [pc_anchor]
        citation: Road-disaster manual, 12.4.2
        basis: assumed
        because: Blocks of 1 to 2 m are costly to remove, and bolts can hold them.
      boulders:
        when: {block_size_m: ">= 2"}
        then:
          fixing_main: [pc_anchor]
          fixing_alternative: [hanging]
        citation: Road-disaster manual, 12.4.2 and 12.4.3
        basis: assumed
        because: Boulders of 2 m or more need long, strong anchors; cable lashing serves only for a time.

tests:
  - {given: {site_failure: cut_slope, block_size_m: 3}, expect: {fixing_main: []}}
  - {given: {site_failure: fall, block_size_m: 0.99}, expect: {fixing_main: []}}
  - given: {site_failure: fall, block_size_m: 1, gradient: 1}
    expect: {fixing_main: [supporting]}
  - given: {site_failure: fall, block_size_m: 1, gradient: 0.9, ground: gravelly_sediment}
    expect: {fixing_main: [], fixing_alternative: [hanging]}
  - given: {site_failure: fall, block_size_m: 1, gradient: 0.99, ground: hard_rock}
    expect: {fixing_main: [rock_bolt]}
  - given: {site_failure: fall, block_size_m: 1.99, gradient: 0.3, ground: soft_rock}
    expect: {fixing_main: [rock_bolt]}
  - given: {site_failure: fall, block_size_m: 2, gradient: 0.3, ground: hard_rock}
    expect: {fixing_main: [pc_anchor], fixing_alternative: [hanging]}
  - {given: {site_failure: fall, block_size_m: 1, gradient: 1.4, talus: loose}, expect: {fixing_main: []}}
