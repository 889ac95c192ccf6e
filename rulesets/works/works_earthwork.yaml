format: 1
title: Earthwork and the families of measures for each failure
order: 50
about: >-
  What comes first on each kind of site. The chapters on landslides and debris flows are missing from our copy of the manual, so only the families of measures are named.
basis: published

inputs:
  site_failure: word
  overhang: word
  gradient: number
  slope_height_m: m
  river_scour: word
  talus: word
outputs:
  scoured: {label: Scour by a river is recorded, type: yes_no}
  earthwork_first:
    label: Earthwork, first
    role: first
    type: words
    words: [removal, refilling]
  earthwork_main:
    label: Earthwork, main
    role: main
    type: words
    words: [earth_removal, counterweight, hillside_work, torrent_work, sabo_work]
  earthwork_alternative:
    label: Earthwork, alternative
    role: alternative
    type: words
    words: [piling]
  cutting_back_main:
    label: Cutting back, main
    role: main
    type: words
    words: [recutting]
  cutting_back_alongside:
    label: Cutting back, alongside
    role: alongside
    type: words
    words: [trimming]
  cutting_back_alternative:
    label: Cutting back, alternative
    role: alternative
    type: words
    words: [recutting]
  scour_main:
    label: River scour, main
    role: main
    type: words
    words: [foot_protection]

steps:
  scoured:
    kind: table
    hit: first
    overrides: yes
    output: scoured
    citation: Road-disaster manual, 11.2 (5)
    rules:
      not_recorded: {when: {river_scour: [no, blank]}, then: no, basis: assumed}
      recorded: {when: any, then: yes}
  earthwork:
    kind: table
    hit: first
    overrides: yes
    output: [earthwork_first, earthwork_main, earthwork_alternative]
    rules:
      talus:
        when: {talus: loose}
        then: {}
        citation: hazardrules default
        basis: assumed
        because: Loose talus is not scaled, since each boulder that is taken off frees those above it.
      cut:
        when: {site_failure: cut_slope}
        then:
          earthwork_first: [removal]
        citation: Road-disaster manual, 10.2 (4)
        because: Unstable material comes off the face before any other measure.
      fill:
        when: {site_failure: embankment}
        then:
          earthwork_first: [refilling]
        citation: Road-disaster manual, 11.2 (4) and Table 11-1
        because: Any washed-out or broken part of the fill is rebuilt before it is covered.
      fall:
        when: {site_failure: fall}
        then:
          earthwork_first: [removal]
        citation: Road-disaster manual, 12.3 (3)
        because: Loose rock is scaled off before any other measure.
      landslide:
        when: {site_failure: landslide}
        then:
          earthwork_main: [earth_removal, counterweight]
          earthwork_alternative: [piling]
        citation: Road-disaster manual, Table 8-1
        basis: reconstructed
        because: >-
          This is one of the usual measures for a landslide. A specialist must choose among them and
          design it.
      debris_flow:
        when: {site_failure: debris_flow}
        then:
          earthwork_main: [hillside_work, torrent_work, sabo_work]
        citation: Road-disaster manual, 8.1.1 and the contents of chapter 14
        basis: reconstructed
        because: >-
          This is one of the usual measures for a debris flow. A specialist must choose among them and
          design it.
  cutting_back:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: [cutting_back_main, cutting_back_alongside, cutting_back_alternative]
    rules:
      overhang:
        when: {site_failure: fall, overhang: yes, slope_height_m: "<= 20"}
        then:
          cutting_back_main: [recutting]
        citation: Road-disaster manual, 12.3 (3)
        because: An overhang is cut back; the other measures are for the face that is left.
      high_overhang:
        when: {site_failure: fall, overhang: yes, slope_height_m: ["> 20", blank]}
        then:
          cutting_back_alongside: [trimming]
        citation: Road-disaster manual, 12.3 (3)
        basis: assumed
        because: >-
          A face over 20 m high would still shed rock if it were flattened, so only its overhang is
          cut back. The other measures are for the face that is left.
      near_vertical:
        when: {site_failure: fall, gradient: "< 0.2"}
        then:
          cutting_back_alternative: [recutting]
        citation: Road-disaster manual, 12.3 (3)
        basis: assumed
        because: A very steep face, which we take as steeper than 0.2:1, may be cut back instead.
  scour:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: scour_main
    rules:
      river:
        when: {site_failure: embankment, river_scour: yes}
        then: [foot_protection]
        citation: Road-disaster manual, 11.2 (5)
        because: A river undermines even a pitched slope unless its foot is protected.
      river_elsewhere:
        when: {site_failure: [cut_slope, landslide], scoured: yes}
        then: [foot_protection]
        citation: Road-disaster manual, Table 8-1 and 11.2 (5)
        basis: assumed
        because: >-
          The manual protects the foot of a fill from a river; we do the same for a cut or a
          landslide.

tests:
  - {given: {river_scour: no}, expect: {scoured: no}}
  - {given: {site_failure: cut_slope}, expect: {earthwork_first: [removal], earthwork_main: []}}
  - given: {site_failure: embankment, river_scour: yes}
    expect: {earthwork_first: [refilling], scour_main: [foot_protection]}
  - {given: {site_failure: embankment, river_scour: no}, expect: {scour_main: []}}
  - given: {site_failure: landslide, river_scour: yes}
    expect: {scour_main: [foot_protection]}
  - {given: {site_failure: cut_slope}, expect: {scour_main: []}}
  - given: {site_failure: fall, overhang: yes, slope_height_m: 20.1}
    expect: {cutting_back_main: [], cutting_back_alongside: [trimming]}
  - given: {site_failure: fall, overhang: yes, slope_height_m: 20}
    expect: {earthwork_first: [removal], cutting_back_main: [recutting]}
  - {given: {site_failure: fall, overhang: no}, expect: {cutting_back_main: []}}
  - {given: {site_failure: fall}, expect: {earthwork_first: [removal]}}
  - {given: {site_failure: fall, gradient: 0.19}, expect: {cutting_back_alternative: [recutting]}}
  - {given: {site_failure: fall, gradient: 0.2}, expect: {cutting_back_alternative: []}}
  - given: {site_failure: landslide}
    expect: {earthwork_main: [earth_removal, counterweight], earthwork_alternative: [piling]}
  - given: {site_failure: debris_flow}
    expect: {earthwork_main: [hillside_work, torrent_work, sabo_work]}
  - {given: {site_failure: fall, talus: loose}, expect: {earthwork_first: []}}
  - {given: {site_failure: fall, talus: oversteepened}, expect: {earthwork_first: [removal]}}
